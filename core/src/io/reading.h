#pragma once

#include "base/text.h"
#include "io/import.h"
#include "leeward/error.h"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace leeward::io {

/// How much it matters that the user has not answered a question.
enum class Doubt {
    /// The file offers a choice, and the answer taken is the natural one.
    Slight,
    /// The answer taken is the likeliest, but another may well be right.
    Serious
};

/// One file on its way in. A format's reader fills `result` in the file's own coordinates, with whatever ids
/// and type names the file has; readImport() then fits those to the project.
struct Reading {
    const std::filesystem::path& path;
    const ImportOptions& options;
    const Project& target;
    Import result;
    /// The coordinate system that the file states.
    std::string statedCrs;
    /// The coordinates are called longitude and latitude.
    bool inDegrees = false;
    /// The length unit that the file states apart from a coordinate system.
    std::optional<double> statedUnitM;
    /// The file's own layers that the exclusions lie on, where it has no SiteLayer for them. Area::layer
    /// counts these from 1.
    std::vector<std::string> fileLayers;

    /// Sets the result's role to the one asked for, or else to the first of those that the file can serve.
    Role settleRole(const std::vector<Role>& possible);
    /// Whether this part of a plant is to be read.
    [[nodiscard]] bool wants(Role part) const { return result.role == part || result.role == Role::Plant; }

    void assume(const std::string& sentence);
    void warn(const std::string& sentence);

    /// Gives the name of the user's answer, or else `question.taken`. In that case `sentence`, which tells
    /// what was taken and why, becomes an assumption or a warning that names the flag; an empty one is left
    /// out. With nothing taken, it is thrown as OpenQuestion.
    std::string ask(Question question, const std::string& sentence, Doubt doubt = Doubt::Serious);
};

/// A family of files. To add one, write these two functions and list them in formats.cpp.
struct Format {
    void (*survey)(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey);
    void (*read)(Reading& reading);
};

/// By the file's first bytes and its ending.
Format formatOf(const std::filesystem::path& path);

} // namespace leeward::io
