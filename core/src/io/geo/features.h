#pragma once

#include "io/reading.h"
#include "site/outlines.h"

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace leeward::io {

/// One record of a GIS file, a drawing or a table of places.
struct Feature {
    std::string name;
    std::vector<Polygon> polygons;
    std::vector<Circle> circles;
    std::vector<Line> lines;
    std::vector<Point> points;
    /// What a turbine there would have besides its id and position.
    Turbine turbine;
    /// The same for a substation.
    Substation substation;
    std::string layer;
    /// Its polygons come from a format that cannot tell an outline from a hole.
    bool bareOutlines = false;
};

/// Visits each outline, hole and line, and the list of points.
void forEachPath(auto& feature, const auto& visit)
{
    for (auto& polygon : feature.polygons) {
        visit(polygon.outline);
        for (auto& hole : polygon.holes) {
            visit(hole);
        }
    }
    for (auto& line : feature.lines) {
        visit(line.points);
    }
    visit(feature.points);
}

std::size_t vertexCount(const Feature& feature);
Box boundsOf(const Feature& feature);

/// Gathers the features of a file within the limits, and turns them into what the role asks for.
class FeatureSet {
public:
    void add(Feature feature);

    [[nodiscard]] std::vector<Role> roles() const;

    /// Settles the role and fills the result. `likely` serves if the user chose none.
    void moveInto(Reading& reading, std::optional<Role> likely = {});

private:
    void count(const Feature& feature);
    void mendOutlines(Reading& reading);
    void moveAreas(Reading& reading, std::vector<Area>& areas);
    Layout takeTurbines(Reading& reading);
    std::vector<Substation> takeSubstations(Reading& reading);

    std::vector<Feature> features_;
    std::size_t vertices_ = 0;
    std::size_t areas_ = 0;
    std::size_t circles_ = 0;
    std::size_t closedLines_ = 0;
    std::size_t openLines_ = 0;
    std::size_t points_ = 0;
};

/// The likeliest comes first. Anything can be an exclusion.
std::vector<Role> rolesOfGeometry(bool hasAreas, bool hasPlaces);

/// Ignores letter case. A * in the pattern stands for any text.
bool matchesPattern(std::string_view text, std::string_view pattern);

inline constexpr std::array turbineProperties = {"type",  "hub_height", "rotor_diameter", "pinned",
                                                 "stage", "mode",       "day_mode"};

/// Sets one of the turbine's properties from a cell. `number` is the cell as a number in
/// meters, if it is one. Returns the rule that the cell breaks, or an empty string.
std::string setTurbineProperty(Turbine& turbine, std::string_view quantity, std::string_view cell,
                               std::optional<double> number);

/// Whether the cell is the name of one of the project's types. A bare number could be anything.
bool namesTurbineType(std::string_view cell, const Project& project);

/// The ring without repeated vertices, the closing one included.
Ring withoutRepeats(Ring ring);

void requireVertexLimit(std::size_t vertices);
void requireTurbineLimit(std::size_t turbines);

} // namespace leeward::io
