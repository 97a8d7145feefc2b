#include "io/geo/features.h"

#include "base/limits.h"
#include "io/dwellings/dwelling_reader.h"
#include "io/table/cells.h"
#include "io/text/strings.h"
#include "turbine/modes.h"

#include <algorithm>

namespace leeward::io {
namespace {

bool isClosed(const Line& line)
{
    return line.points.size() >= 4 && line.points.front() == line.points.back();
}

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

} // namespace

void FeatureSet::add(Feature feature)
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
    features_.push_back(std::move(feature));
}

std::vector<Role> FeatureSet::roles() const
{
    return rolesOfGeometry(areas_ + closedLines_ > 0, points_ + circles_ > 0);
}

void FeatureSet::moveInto(Reading& reading)
{
    if (vertices_ == 0) {
        throw Error(tr("There are no polygons, lines or points to read."));
    }
    if (reading.options.role == Role::Boundary && areas_ + closedLines_ == 0) {
        throw Error(
            tr("A boundary needs polygons or closed lines, but there are only %1 open lines and %2 points.",
               openLines_, points_));
    }
    Import& result = reading.result;
    switch (reading.settleRole(roles())) {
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
    const bool buffered = excluding && reading.options.bufferM.value_or(0) > 0;
    if (const std::size_t thin = openLines_ + points_; thin > 0 && !buffered) {
        if (excluding && reading.options.role) {
            throw Error(
                tr("%1 lines and %2 points cover no ground. Give them a buffer (--buffer), or choose other "
                   "layers or features.",
                   openLines_, points_));
        }
        reading.warn(tr("%1 open lines and %2 points were left out, since they cover no ground.", openLines_,
                        points_));
    }
    if (closedLines_ > 0) {
        reading.assume(tr("Closed lines were read as the outlines of areas: %1.", closedLines_));
    }
    for (Feature& feature : features_) {
        if (!excluding && reading.options.features.empty() && contains(lowered(feature.name), "exclusion")) {
            reading.warn(
                tr("Features named as exclusions were read as regions. Choose the features (--feature) to "
                   "keep them apart."));
        }
        for (Polygon& polygon : feature.polygons) {
            areas.push_back(areaOf(feature.name, std::move(polygon)));
        }
        for (const Circle& circle : feature.circles) {
            areas.push_back({feature.name, circle});
        }
        for (Line& line : feature.lines) {
            if (isClosed(line)) {
                areas.push_back(areaOf(feature.name, {std::move(line.points)}));
            } else if (buffered) {
                areas.push_back({feature.name, std::move(line)});
            }
        }
        for (std::size_t at = 0; buffered && at < feature.points.size(); ++at) {
            areas.push_back({feature.name, Line{{feature.points[at]}}});
        }
    }
}

Layout FeatureSet::takeTurbines(Reading& reading)
{
    // Drawings often mark a turbine with a circle alone.
    const bool fromCircles = points_ == 0;
    requireTurbineLimit(fromCircles ? circles_ : points_);
    if (fromCircles) {
        reading.assume(tr("The centers of the circles were read as turbines."));
    }
    if (const std::size_t others = areas_ + closedLines_ + openLines_ - (fromCircles ? circles_ : 0)) {
        reading.warn(tr("Polygons and lines were left out, since only points are turbines: %1.", others));
    }
    Layout layout;
    for (Feature& feature : features_) {
        for (std::size_t at = 0; fromCircles && at < feature.circles.size(); ++at) {
            feature.points.push_back(feature.circles[at].center);
        }
        for (const Point point : feature.points) {
            Turbine& turbine = layout.emplace_back(feature.turbine);
            turbine.id = feature.name;
            turbine.position = point;
        }
    }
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
