#pragma once

#include "io/files.h"
#include "leeward/project.h"
#include "leeward/wind.h"

#include <string>
#include <vector>

namespace leeward::io {

class YamlWriter;

/// One export on its way out. A writer adds its files, which are written together once it has succeeded.
struct Writing {
    const Project& project;
    const std::filesystem::path& path;
    std::vector<OutputFile> files;
    /// Files of an earlier export that would mislead beside the new ones.
    std::vector<std::filesystem::path> stale;
    std::vector<std::string> warnings;
    /// Not the turbines alone.
    bool wholePlan = false;
};

void writeLayoutCsv(Writing& writing);
void writeLayoutDxf(Writing& writing);
void writeLayoutXlsx(Writing& writing);
void writeLayoutGeoJson(Writing& writing);
void writeLayoutKml(Writing& writing);
void writeLayoutKmz(Writing& writing);
void writeLayoutShapefile(Writing& writing);
void writeLayoutGeoPackage(Writing& writing);

void writeIea37(Writing& writing);
void writeWindIo(Writing& writing);
/// As windIO has them.
void writeCoordinates(YamlWriter& yaml, const std::vector<Point>& points, const std::string& crs);
void writeFloris(Writing& writing);
void writeTab(Writing& writing);
void writeStates(Writing& writing);

/// The wind as the engine runs it: from grid north, spread and blurred, on one axis of speeds. Throws Error
/// if there is none.
TableRose spreadRose(Writing& writing);

/// A type as one or more turbines have it, with their own hub height and rotor built in.
struct TypesInUse {
    std::vector<TurbineType> types;
    /// For each turbine.
    std::vector<std::size_t> indices;
};
TypesInUse typesInUse(const Project& project, const Layout& layout);

/// Rows between which straight lines follow a type's curves, steps included.
struct CurveRows {
    std::vector<double> speedsMs;
    std::vector<double> powerKw;
    std::vector<double> ct;
};
CurveRows curveRows(const TurbineType& type, const Project& project);

/// Warns of those that the project has: neighbors, and losses other than wakes.
void warnOfNeighbors(Writing& writing);
void warnOfLosses(Writing& writing);
/// For formats that hold the rose as it was given: they cannot say which north it means, or blur it.
void warnOfDirections(Writing& writing);

} // namespace leeward::io
