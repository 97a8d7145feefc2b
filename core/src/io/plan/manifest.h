#pragma once

#include "leeward/project.h"

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What the writers and the reader of a whole plan agree on. A plan is a set of tables, whose rows hold all
// that has a place, so that edits in other programs count. The manifest holds the rest.

namespace leeward::io {

/// The column that says what a row is. It fits a shapefile's ten letters.
inline constexpr const char* partColumn = "plan_part";
/// Names the manifest within a file, and a drawing's application.
inline constexpr const char* manifestMark = "leeward_plan";

/// Values of that column, besides the names of the terms' lists and tables.
namespace plan_part {
inline constexpr const char* turbines = "turbines";
inline constexpr const char* neighbors = "neighbors";
inline constexpr const char* regions = "regions";
inline constexpr const char* exclusions = "exclusions";
inline constexpr const char* layers = "layers";
/// The shapes of other rows, where a format has none or no holes. `of` and `number` name that row.
inline constexpr const char* vertices = "vertices";
inline constexpr const char* holes = "holes";
} // namespace plan_part

struct PlanManifest {
    /// The name, the system, the layers, the types, the spacing and the terms' settings. Nothing with a
    /// place.
    Project project;
    /// From what stands in the file to the text that the format could not hold.
    std::map<std::string, std::string> texts;
    /// The columns of turbines that are their state.
    std::vector<std::string> stateKeys;
    /// Those in files of their own, beside the first.
    std::vector<std::string> tables;
};

std::string manifestToText(const PlanManifest& manifest);
/// Throws Error if it is damaged.
PlanManifest manifestFromText(const std::string& text);

/// Numbered words of at most this many plain letters, which any format keeps as they are.
std::vector<std::string> piecesOf(const std::string& text, std::size_t letters);
/// Finds those words anywhere in the bytes. Empty if there are none; throws Error if some are missing.
std::string joinPieces(std::string_view bytes);

/// For formats of one table a file: the manifest and a table beside the plan's first file.
std::filesystem::path manifestBeside(const std::filesystem::path& first);
std::filesystem::path tableBeside(const std::filesystem::path& first, const std::string& table);

/// At most ten letters, for shapefiles, and none of those that are taken.
std::string shortColumnName(const std::string& name, const std::vector<std::string>& taken);

/// A letter for each ring: l if it runs to the left, else r. Formats turn rings their own way.
char windingOf(const Ring& ring);

} // namespace leeward::io
