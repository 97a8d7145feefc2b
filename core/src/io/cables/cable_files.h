#pragma once

#include "io/reading.h"

// Substations, cable types and networks, into and out of files.

namespace leeward::io {

struct Node;
struct Writing;
class Table;
class YamlWriter;

/// The one place that point:X,Y gives.
inline constexpr std::string_view pointPrefix = "point:";
void surveyPoint(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey);
void readPoint(Reading& reading);

/// Nothing else tells a file of substations from one of turbines.
bool namesSubstations(const std::filesystem::path& path);

inline constexpr std::array substationProperties = {"most_feeders", "most_load"};
/// As setTurbineProperty(), with the load in MW.
std::string setSubstationProperty(Substation& substation, std::string_view quantity, std::string_view cell,
                                  std::optional<double> number);

bool looksLikeCableTypes(const Table& table);
void readCableTable(const Table& table, Reading& reading);

/// After the farm's turbines, the first of which has this index in the result's layout.
void readWindIoCables(const Node& farm, std::size_t firstTurbine, Reading& reading);
/// Nothing without a substation.
void writeWindIoCables(YamlWriter& yaml, Writing& writing);

/// For a type that a file gives no voltage. It says so.
double assumedVoltageKv(Reading& reading);

/// Returns them as the project has them now. It must have cables.
std::vector<Substation> mergeSubstations(Project& project, const std::vector<Substation>& imported,
                                         Merge merge);

/// After the import's turbines have become the last of the project's.
void applyCables(Project& project, const Import& import, Merge merge);

} // namespace leeward::io
