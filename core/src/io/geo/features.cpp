#include "io/geo/features.h"

#include "base/limits.h"
#include "io/dwellings/dwelling_reader.h"
#include "io/geo/line_closing.h"
#include "io/geo/rings.h"
#include "io/geo/turbine_places.h"
#include "io/table/cells.h"
#include "io/text/strings.h"
#include "turbine/modes.h"

#include <algorithm>
#include <set>

namespace leeward::io {
namespace {

Area areaOf(const std::string& name, Polygon polygon)
{
    Ring outline = withoutRepeats(std::move(polygon.outline));
    if (outline.size() < 3) {
        throw Error(tr("The outline %1 has %2 distinct vertices; it needs at least 3.", inQuotes(name),
                       outline.size()));
    }
    Area area{name, std::move(outline)};
    for (Ring& hole : polygon.holes) {
        hole = withoutRepeats(std::move(hole));
        if (hole.size() >= 3) {
            area.holes.push_back(std::move(hole));
        }
    }
    return area;
}

int numberOfFileLayer(const std::string& name, std::vector<std::string>& layers)
{
    const auto index = std::ranges::find(layers, name) - layers.begin();
    if (index == std::ssize(layers)) {
        layers.push_back(name);
    }
    return static_cast<int>(index) + 1;
}

/// Those show rotors or spacing, and are no loss.
std::size_t circlesAroundPoints(const std::vector<Feature>& features)
{
    std::set<std::pair<double, double>> places;
    for (const Feature& feature : features) {
        for (const Point point : feature.points) {
            if (std::isfinite(point.x + point.y)) {
                places.emplace(point.x, point.y);
            }
        }
    }
    std::size_t count = 0;
    for (const Feature& feature : features) {
        for (const Circle& circle : feature.circles) {
            count += places.count({circle.center.x, circle.center.y});
        }
    }
    return count;
}

/// Puts a point at each turbine that circles mark. A tower and its rotor share one, and a circle that is far
/// larger than the others is the site. Returns how many circles mark a turbine.
std::size_t markCenters(std::vector<Feature>& features)
{
    const bool anySmall = std::ranges::any_of(
        features, [](const Feature& feature) { return !std::ranges::all_of(feature.circles, isSiteSized); });
    std::set<std::pair<double, double>> centers;
    std::size_t used = 0;
    for (const bool large : {false, true}) {
        for (Feature& feature : features) {
            for (const Circle& circle : feature.circles) {
                const std::pair center(circle.center.x, circle.center.y);
                if (isSiteSized(circle) != large || !std::isfinite(center.first + center.second)) {
                    continue;
                }
                if (!(large && anySmall) && centers.insert(center).second) {
                    feature.points.push_back(circle.center);
                }
                used += centers.count(center);
            }
        }
    }
    return used;
}

} // namespace

std::size_t vertexCount(const Feature& feature)
{
    std::size_t count = feature.circles.size();
    forEachPath(feature, [&](const std::vector<Point>& path) { count += path.size(); });
    return count;
}

Box boundsOf(const Feature& feature)
{
    Box box;
    forEachPath(feature, [&](const std::vector<Point>& path) {
        for (const Point point : path) {
            box.include(point);
        }
    });
    for (const auto& [center, radiusM] : feature.circles) {
        box.include(center - Point{radiusM, radiusM});
        box.include(center + Point{radiusM, radiusM});
    }
    return box;
}

void FeatureSet::add(Feature feature)
{
    count(features_.emplace_back(std::move(feature)));
}

void FeatureSet::count(const Feature& feature)
{
    for (const Polygon& polygon : feature.polygons) {
        vertices_ += polygon.outline.size() - (polygon.outline.empty() ? 0 : 1);
        for (const Ring& hole : polygon.holes) {
            vertices_ += hole.size() - (hole.empty() ? 0 : 1);
        }
    }
    for (const Line& line : feature.lines) {
        vertices_ += line.points.size() - (isClosed(line) ? 1 : 0);
        ++(isClosed(line) ? closedLines_ : openLines_);
    }
    vertices_ += feature.points.size() + feature.circles.size();
    requireVertexLimit(vertices_);
    areas_ += feature.polygons.size() + feature.circles.size();
    circles_ += feature.circles.size();
    points_ += feature.points.size();
}

void FeatureSet::mendOutlines(Reading& reading)
{
    closeLines(features_, reading);
    dropTracedOutlines(features_);
    vertices_ = areas_ = circles_ = closedLines_ = openLines_ = points_ = 0;
    for (const Feature& feature : features_) {
        count(feature);
    }
}

std::vector<Role> FeatureSet::roles() const
{
    return rolesOfGeometry(areas_ + closedLines_ > 0, points_ + circles_ > 0);
}

void FeatureSet::moveInto(Reading& reading, std::optional<Role> likely)
{
    if (vertices_ == 0) {
        throw Error(tr("There are no polygons, lines or points to read."));
    }
    const std::optional<Role> wanted = reading.options.role ? reading.options.role : likely;
    if (!wanted || wanted == Role::Boundary || wanted == Role::Exclusions) {
        mendOutlines(reading);
    }
    if (wanted == Role::Boundary && areas_ + closedLines_ == 0) {
        const std::string problem =
            tr("A boundary needs polygons or closed lines, but there are only %1 open lines and %2 points.",
               openLines_, points_);
        if (openLines_ == 0) {
            throw Error(problem);
        }
        throw OpenQuestion(problem + " " + tr("The lines can be closed (--answer close=all)."),
                           reading.result.questions);
    }
    Import& result = reading.result;
    std::vector<Role> possible = roles();
    std::ranges::stable_partition(possible, [&](Role role) { return role == wanted; });
    switch (reading.settleRole(possible)) {
    case Role::Boundary:
        moveAreas(reading, result.regions);
        break;
    case Role::Exclusions:
        moveAreas(reading, result.exclusions);
        break;
    case Role::Substations:
        result.substations = takeSubstations(reading);
        break;
    case Role::Dwellings: {
        DwellingReader dwellings(reading, {});
        for (Feature& feature : features_) {
            dwellings.add({.shape = [&] { return feature; }, .name = feature.name});
        }
        dwellings.finish();
        break;
    }
    default:
        result.layout = takeTurbines(reading);
    }
}

void FeatureSet::moveAreas(Reading& reading, std::vector<Area>& areas)
{
    const bool excluding = reading.result.role == Role::Exclusions;
    if (!excluding && openLines_ + points_ > 0) {
        reading.warn(tr("%1 open lines and %2 points were left out, since they cover no ground.", openLines_,
                        points_));
    }
    const std::vector<bool> asLines =
        excluding ? settleClosedLines(features_, reading) : std::vector<bool>(features_.size());
    if (!excluding && closedLines_ > 0) {
        reading.assume(tr("Closed lines were read as the outlines of areas: %1.", closedLines_));
    }
    std::vector<std::size_t> bare;
    for (std::size_t index = 0; index < features_.size(); ++index) {
        Feature& feature = features_[index];
        const std::size_t first = areas.size();
        if (!excluding && reading.options.features.empty() && contains(lowered(feature.name), "exclusion")) {
            reading.warn(
                tr("Features named as exclusions were read as regions. Choose the features (--feature) to "
                   "keep them apart."));
        }
        for (Polygon& polygon : feature.polygons) {
            if (feature.bareOutlines) {
                bare.push_back(areas.size());
            }
            areas.push_back(areaOf(feature.name, std::move(polygon)));
        }
        for (const Circle& circle : feature.circles) {
            areas.push_back({feature.name, circle});
        }
        for (Line& line : feature.lines) {
            if (isClosed(line) && !asLines[index]) {
                bare.push_back(areas.size());
                areas.push_back(areaOf(feature.name, {std::move(line.points)}));
            } else if (excluding) {
                areas.push_back({feature.name, std::move(line)});
            }
        }
        for (std::size_t at = 0; excluding && at < feature.points.size(); ++at) {
            areas.push_back({feature.name, Line{{feature.points[at]}}});
        }
        for (std::size_t at = first; excluding && at < areas.size(); ++at) {
            areas[at].layer = numberOfFileLayer(feature.layer, reading.fileLayers);
        }
    }
    if (!excluding) {
        settleInnerOutlines(areas, bare, reading);
    }
}

Layout FeatureSet::takeTurbines(Reading& reading)
{
    // Drawings often mark a turbine with a circle alone.
    const bool fromCircles = points_ == 0;
    std::size_t others = areas_ + closedLines_ + openLines_;
    if (fromCircles) {
        reading.assume(tr("The centers of the circles were read as turbines."));
        others -= markCenters(features_);
    } else {
        others -= circlesAroundPoints(features_);
    }
    if (others > 0) {
        reading.warn(tr("Polygons and lines were left out, since only points are turbines: %1.", others));
    }
    Layout layout;
    for (Feature& feature : features_) {
        requireTurbineLimit(layout.size() + feature.points.size());
        for (const Point point : feature.points) {
            Turbine& turbine = layout.emplace_back(feature.turbine);
            turbine.id = feature.name;
            turbine.position = point;
        }
    }
    checkTurbinePlaces(layout, reading);
    return layout;
}

std::vector<Substation> FeatureSet::takeSubstations(Reading& reading)
{
    // Maps often show a substation as its yard.
    const bool fromAreas = points_ == 0;
    if (fromAreas) {
        reading.assume(tr("The middles of the areas were read as substations."));
    }
    if (const std::size_t others = openLines_ + (fromAreas ? 0 : areas_ + closedLines_)) {
        reading.warn(tr("Polygons and lines were left out, since only points are substations: %1.", others));
    }
    const auto middleOf = [](const Ring& outline) { return boundsOf(Area{.shape = outline}).center(); };
    std::vector<Substation> substations;
    for (Feature& feature : features_) {
        if (fromAreas) {
            std::ranges::transform(feature.circles, std::back_inserter(feature.points), &Circle::center);
            std::ranges::transform(feature.polygons, std::back_inserter(feature.points), middleOf,
                                   &Polygon::outline);
            for (const Line& line : feature.lines) {
                if (isClosed(line)) {
                    feature.points.push_back(middleOf(line.points));
                }
            }
        }
        for (const Point point : feature.points) {
            Substation& substation = substations.emplace_back(feature.substation);
            substation.id = feature.name;
            substation.position = point;
        }
    }
    return substations;
}

std::vector<Role> rolesOfGeometry(bool hasAreas, bool hasPlaces)
{
    std::vector<Role> roles;
    if (hasAreas) {
        roles = {Role::Boundary, Role::Exclusions};
    }
    if (hasPlaces) {
        roles.insert(roles.end(), {Role::Layout, Role::Neighbors});
    }
    if (!hasAreas) {
        roles.push_back(Role::Exclusions);
    }
    if (hasAreas || hasPlaces) {
        roles.push_back(Role::Dwellings);
        roles.push_back(Role::Substations);
    }
    return roles;
}

bool matchesPattern(std::string_view text, std::string_view pattern)
{
    const std::string subject = lowered(text);
    const std::string wanted = lowered(pattern);
    const auto parts = split(wanted, '*');
    if (parts.size() == 1 || !subject.starts_with(parts.front())) {
        return subject == wanted;
    }
    std::size_t at = parts.front().size();
    for (std::size_t part = 1; part + 1 < parts.size(); ++part) {
        at = subject.find(parts[part], at);
        if (at == std::string::npos) {
            return false;
        }
        at += parts[part].size();
    }
    return std::string_view(subject).substr(at).ends_with(parts.back());
}

std::string setTurbineProperty(Turbine& turbine, std::string_view quantity, std::string_view cell,
                               std::optional<double> number)
{
    if (cell.empty() || isGapFlag(cell) || (number && *number <= -999)) {
        return {};
    }
    const auto orLeaveOut = [&](const std::string& rule) {
        return tr("%1, or be left out (--column %2=)", rule, quantity);
    };
    if (quantity == "type") {
        turbine.type = cell;
    } else if (quantity == nightModeKey || quantity == dayModeKey) {
        turbine.state[std::string(quantity)] = cell;
    } else if (quantity == "hub_height" || quantity == "rotor_diameter") {
        if (!number || *number <= 0) {
            return orLeaveOut(tr("it must be a length above 0"));
        }
        (quantity == "hub_height" ? turbine.hubHeightM : turbine.rotorDiameterM) = number;
    } else if (quantity == "pinned") {
        turbine.pinned = isOneOf(lowered(cell), {"1", "true", "yes", "y", "x", "wahr"});
        if (!turbine.pinned && !isOneOf(lowered(cell), {"0", "false", "no", "n", "falsch"})) {
            return orLeaveOut(tr("it must be true or false"));
        }
    } else {
        if (!number || *number < 1 || *number > 1e6 || *number != std::floor(*number)) {
            return orLeaveOut(tr("it must be a whole number from 1"));
        }
        turbine.stage = static_cast<int>(*number);
    }
    return {};
}

bool namesTurbineType(std::string_view cell, const Project& project)
{
    const std::string key = keyOf(cell);
    return !key.empty() && !parseNumber(cell) &&
           std::ranges::any_of(project.turbineTypes,
                               [&](const TurbineType& type) { return keyOf(type.name) == key; });
}

Ring withoutRepeats(Ring ring)
{
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back()) {
        ring.pop_back();
    }
    return ring;
}

void requireVertexLimit(std::size_t vertices)
{
    if (vertices > limits::boundaryVertices) {
        throw Error(tr("There are more vertices than the limit of %1.", limits::boundaryVertices));
    }
}

void requireTurbineLimit(std::size_t turbines)
{
    if (turbines > limits::turbines) {
        throw Error(tr("There are more turbines than the limit of %1.", limits::turbines));
    }
}

} // namespace leeward::io
