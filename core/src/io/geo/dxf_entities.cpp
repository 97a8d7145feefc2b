#include "io/geo/dxf_entities.h"

#include "io/geo/drawn_curves.h"
#include "io/geo/rings.h"
#include "io/text/encoding.h"
#include "io/text/strings.h"

#include <algorithm>
#include <charconv>
#include <numbers>
#include <utility>

namespace leeward::io {
namespace {

constexpr double fullTurnRad = 2 * std::numbers::pi;

/// Counterclockwise, and a whole turn if the angles are the same.
double sweepBetween(double startRad, double endRad)
{
    const double sweep = toRadians(wrapDegrees(toDegrees(endRad - startRad)));
    return sweep < 1e-6 ? fullTurnRad : sweep;
}

struct BulgedVertex {
    Point place;
    /// Of the stretch that starts here.
    double bulge = 0;
};

std::vector<Point> bulgedPath(const std::vector<BulgedVertex>& vertices, bool closed)
{
    std::vector<Point> path;
    double bulge = 0;
    for (const BulgedVertex& vertex : vertices) {
        appendBulge(path, vertex.place, std::exchange(bulge, vertex.bulge));
        requireVertexLimit(path.size() / 2);
    }
    if (closed && !path.empty() && path.back() != path.front()) {
        appendBulge(path, path.front(), bulge);
    }
    return path;
}

/// `code` is that of x.
std::vector<BulgedVertex> verticesIn(std::span<const DxfGroup> groups, int code = 10)
{
    std::vector<BulgedVertex> vertices;
    for (const DxfGroup& group : groups) {
        if (group.code == code) {
            vertices.push_back({{group.number(), 0}});
        } else if (group.code == code + 10 && !vertices.empty()) {
            vertices.back().place.y = group.number();
        } else if (group.code == 42 && !vertices.empty()) {
            vertices.back().bulge = group.number();
        }
    }
    return vertices;
}

std::vector<Point> dxfPoints(std::span<const DxfGroup> groups, int code)
{
    std::vector<Point> points;
    std::ranges::transform(verticesIn(groups, code), std::back_inserter(points), &BulgedVertex::place);
    return points;
}

std::vector<Point> splinePath(const DxfEntity& entity, int degreeCode, int weightCode, bool closed)
{
    Spline spline{.degree = static_cast<std::size_t>(std::clamp(entity.number(degreeCode, 3), 0.0, 99.0)),
                  .controls = dxfPoints(entity.groups, 10),
                  .fits = dxfPoints(entity.groups, 11),
                  .closed = closed};
    requireVertexLimit(10 * (spline.controls.size() + spline.fits.size()));
    for (const DxfGroup& group : entity.groups) {
        if (group.code == 40 || group.code == weightCode) {
            (group.code == 40 ? spline.knots : spline.weights).push_back(group.number());
        }
    }
    return splineChords(spline);
}

/// One for each group with the code, with those that follow it.
std::vector<DxfEntity> cutAt(const std::vector<DxfGroup>& groups, int code)
{
    std::vector<DxfEntity> pieces;
    for (const DxfGroup& group : groups) {
        if (group.code == code) {
            pieces.emplace_back();
        }
        if (!pieces.empty()) {
            pieces.back().groups.push_back(group);
        }
    }
    return pieces;
}

std::vector<Point> hatchEdge(const DxfEntity& edge)
{
    const double type = edge.number(72);
    if (type == 1) {
        return {edge.point(10), edge.point(11)};
    }
    if (type == 4) {
        return splinePath(edge, 94, 42, false);
    }
    // The angles of a clockwise edge count clockwise. An ellipse's are true angles, not its parameter.
    const Point major = type == 2 ? Point{edge.number(40), 0} : edge.point(11);
    const double ratio = type == 2 ? 1 : edge.number(40);
    const auto parameter = [&](int code) {
        const double angle = toRadians(edge.number(code));
        return std::atan2(std::sin(angle), ratio * std::cos(angle));
    };
    const double way = edge.number(73, 1) != 0 ? 1 : -1;
    return arcChords(edge.point(10), major, way * ratio * Point{-major.y, major.x}, parameter(50),
                     sweepBetween(parameter(50), parameter(51)));
}

Ring hatchRing(const DxfEntity& path)
{
    constexpr int polyline = 2;
    if (path.hasFlag(92, polyline)) {
        return bulgedPath(verticesIn(path.groups), true);
    }
    Ring ring;
    std::size_t edges = 0;
    for (const DxfEntity& edge : cutAt(path.groups, 72)) {
        std::vector<Point> points = hatchEdge(edge);
        if (points.empty()) {
            return {};
        }
        // Edges come in their order, but not all in one direction.
        const auto gapTo = [&](Point end) {
            return std::min(distance(end, points.front()), distance(end, points.back()));
        };
        if (++edges == 2 && gapTo(ring.front()) < gapTo(ring.back()) - 1e-6) {
            std::ranges::reverse(ring);
        }
        if (edges > 1 && distance(ring.back(), points.back()) < distance(ring.back(), points.front())) {
            std::ranges::reverse(points);
        }
        const bool touches = edges > 1 && distance(ring.back(), points.front()) < 1e-3;
        ring.insert(ring.end(), points.begin() + (touches ? 1 : 0), points.end());
        requireVertexLimit(ring.size());
    }
    if (ring.size() > 1 && distance(ring.front(), ring.back()) < 1e-3) {
        ring.back() = ring.front();
    }
    return ring;
}

std::optional<Feature> hatchOf(const DxfEntity& entity)
{
    // The pattern and its seed points follow the paths, and use the same codes.
    const auto first = std::ranges::find(entity.groups, 92, &DxfGroup::code);
    const auto last = std::find_if(first, entity.groups.end(), [](const DxfGroup& group) {
        return group.code == 75 || group.code == 76 || group.code == 98;
    });
    constexpr int aroundText = 8;
    std::vector<Ring> rings;
    for (const DxfEntity& path : cutAt({first, last}, 92)) {
        if (!path.hasFlag(92, aroundText) && rings.emplace_back(hatchRing(path)).size() < 3) {
            return std::nullopt;
        }
    }
    Feature feature{.polygons = nestedPolygons(std::move(rings))};
    if (entity.type == "MPOLYGON") {
        Placement{DxfEntity{.groups = {last, entity.groups.end()}}.point(11)}.apply(feature);
    }
    return feature.polygons.empty() ? std::nullopt : std::optional(std::move(feature));
}

std::vector<Point> oldPolylinePath(const DxfEntity& entity)
{
    constexpr int meshes = 16 | 64;
    constexpr int splineFrame = 16;
    std::vector<BulgedVertex> vertices;
    for (const DxfEntity& vertex : entity.parts) {
        if (!entity.hasFlag(70, meshes) && !vertex.hasFlag(70, splineFrame)) {
            vertices.push_back({vertex.point(10), vertex.number(42)});
        }
    }
    return bulgedPath(vertices, entity.hasFlag(70, 1));
}

/// Of the entities that are one path. Empty for others.
std::vector<Point> pathOfEntity(const DxfEntity& entity)
{
    const std::string_view type = entity.type;
    if (type == "LINE") {
        return {entity.point(10), entity.point(11)};
    }
    if (type == "LWPOLYLINE") {
        return bulgedPath(verticesIn(entity.groups), entity.hasFlag(70, 1));
    }
    if (type == "POLYLINE") {
        return oldPolylinePath(entity);
    }
    if (type == "ARC") {
        const double startRad = toRadians(entity.number(50));
        return arcChords(entity.point(10), {entity.number(40), 0}, {0, entity.number(40)}, startRad,
                         sweepBetween(startRad, toRadians(entity.number(51))));
    }
    if (type == "ELLIPSE") {
        const Point major = entity.point(11);
        const double way = entity.number(230, 1) < 0 ? -1 : 1;
        return arcChords(entity.point(10), major, way * entity.number(40) * Point{-major.y, major.x},
                         entity.number(41), sweepBetween(entity.number(41), entity.number(42)));
    }
    if (type == "SPLINE") {
        return splinePath(entity, 71, 41, entity.hasFlag(70, 1));
    }
    std::vector<Point> path = type == "MLINE" ? dxfPoints(entity.groups, 11) : std::vector<Point>();
    if (!path.empty() && entity.hasFlag(71, 2)) {
        path.push_back(path.front());
    }
    return path;
}

std::optional<Feature> shapeInOwnPlane(const DxfEntity& entity)
{
    const std::string_view type = entity.type;
    if (type == "POINT") {
        return Feature{.points = {entity.point(10)}};
    }
    if (type == "CIRCLE" && entity.number(40) > 0) {
        return Feature{.circles = {{entity.point(10), entity.number(40)}}};
    }
    if (type == "HATCH" || type == "MPOLYGON") {
        return hatchOf(entity);
    }
    if (isOneOf(type, {"SOLID", "TRACE", "3DFACE"})) {
        Ring corners = {entity.point(10), entity.point(11), entity.point(12),
                        entity.point(entity.text(13).empty() ? 12 : 13)};
        if (type != "3DFACE") {
            std::swap(corners[2], corners[3]);
        }
        corners = withoutRepeats(std::move(corners));
        return corners.size() < 3 ? std::nullopt : std::optional(Feature{.polygons = {{corners}}});
    }
    std::vector<Point> path = pathOfEntity(entity);
    return path.empty() ? std::nullopt : std::optional(Feature{.lines = {{std::move(path)}}});
}

} // namespace

double DxfGroup::number() const
{
    const auto parsed = parseNumber(value);
    if (!parsed) {
        throw Error(tr("Line %1: %2 is not a number.", line, inQuotes(value)));
    }
    return *parsed;
}

std::string_view DxfEntity::text(int code) const
{
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return found == groups.end() ? std::string_view() : found->value;
}

double DxfEntity::number(int code, double absent) const
{
    const auto found = std::ranges::find(groups, code, &DxfGroup::code);
    return found == groups.end() ? absent : found->number();
}

bool DxfEntity::hasFlag(int code, int bit) const
{
    return (static_cast<int>(std::clamp(number(code), 0.0, 1e9)) & bit) != 0;
}

void DxfReader::advance()
{
    constexpr int comment = 999;
    for (ahead_.reset(); !ahead_ && !trimmed(rest_.substr(0, 64)).empty();) {
        const std::string_view code = trimmed(takeLine(rest_));
        DxfGroup group{.value = trimmed(takeLine(rest_)), .line = line_ += 2};
        const auto [end, error] = std::from_chars(code.data(), code.data() + code.size(), group.code);
        if (error != std::errc() || end != code.data() + code.size()) {
            throw Error(tr("The file cannot be read as %1.", "DXF") + " " +
                        tr("Line %1: %2 is not a group code.", line_ - 1, inQuotes(code)));
        }
        if (group.code != comment) {
            ahead_ = group;
        }
        if (group.code == 0 && group.value == "EOF") {
            rest_ = {};
        }
    }
}

DxfEntity DxfReader::take()
{
    constexpr int embeddedObject = 101;
    DxfEntity entity{ahead_->value};
    bool own = true;
    for (advance(); ahead_ && ahead_->code != 0; advance()) {
        own = own && ahead_->code != embeddedObject;
        if (own) {
            entity.groups.push_back(*ahead_);
        }
    }
    return entity;
}

bool DxfReader::next(DxfEntity& entity)
{
    if (!ahead_) {
        return false;
    }
    entity = take();
    while (ahead_ && isOneOf(ahead_->value, {"VERTEX", "ATTRIB", "SEQEND"})) {
        if (DxfEntity part = take(); part.type != "SEQEND") {
            entity.parts.push_back(std::move(part));
        }
    }
    return true;
}

Placement Placement::after(const Placement& inner) const
{
    const Placement turn{{}, xAxis, yAxis};
    return {(*this)(inner.origin), turn(inner.xAxis), turn(inner.yAxis)};
}

void Placement::apply(Feature& feature) const
{
    const double scale = length(xAxis);
    if (std::abs(length(yAxis) - scale) > 1e-6 * scale ||
        std::abs(dot(xAxis, yAxis)) > 1e-6 * scale * scale) {
        for (const auto& [center, radius] : std::exchange(feature.circles, {})) {
            feature.lines.push_back({arcChords(center, {radius, 0}, {0, radius}, 0, fullTurnRad)});
        }
    }
    for (Circle& circle : feature.circles) {
        circle = {(*this)(circle.center), scale * circle.radiusM};
    }
    forEachPath(feature,
                [&](std::vector<Point>& path) { std::ranges::transform(path, path.begin(), *this); });
}

Placement planeOf(const DxfEntity& entity)
{
    const double size = std::hypot(entity.number(210), entity.number(220), entity.number(230, 1));
    if (!(size > 0)) {
        return {};
    }
    const Point across = (1 / size) * entity.point(210);
    const double up = entity.number(230, 1) / size;
    const double elevation = entity.number(entity.type == "LWPOLYLINE" ? 38 : 30);
    // The format's "arbitrary axis algorithm", of which only the view from above is needed.
    if (std::max(std::abs(across.x), std::abs(across.y)) < 1.0 / 64) {
        const double norm = std::hypot(up, across.x);
        return {elevation * across, {up / norm, 0}, {-across.x * across.y / norm, norm}};
    }
    const Point xAxis = (1 / length(across)) * Point{-across.y, across.x};
    return {elevation * across, xAxis, up * Point{-xAxis.y, xAxis.x}};
}

std::optional<Feature> shapeOf(const DxfEntity& entity)
{
    constexpr int inSpace = 8;
    std::optional<Feature> feature = shapeInOwnPlane(entity);
    if (feature &&
        (isOneOf(entity.type, {"CIRCLE", "ARC", "LWPOLYLINE", "HATCH", "MPOLYGON", "SOLID", "TRACE"}) ||
         (entity.type == "POLYLINE" && !entity.hasFlag(70, inSpace)))) {
        planeOf(entity).apply(*feature);
    }
    return feature;
}

std::string plainDxfText(std::string_view text, bool formatted)
{
    constexpr std::size_t escapeLength = 7;
    std::string plain;
    while (!text.empty()) {
        unsigned code = 0;
        std::size_t used = 1;
        if (text.starts_with("\\U+") && text.size() >= escapeLength &&
            std::from_chars(text.data() + 3, text.data() + escapeLength, code, 16).ptr ==
                text.data() + escapeLength &&
            code >= ' ' && (code < 0xD800 || code > 0xDFFF)) {
            plain +=
                decodeText({'\xFE', '\xFF', static_cast<char>(code >> 8), static_cast<char>(code & 255)});
            used = escapeLength;
        } else if (text.starts_with("^ ")) {
            plain += '^';
            used = 2;
        } else if (formatted && text.size() > 1 && text[0] == '\\') {
            const std::string_view letter = text.substr(1, 1);
            plain += contains("P~", letter) ? " " : contains("\\{}", letter) ? letter : "";
            used = contains("ACFHQTWcfp", letter) ? std::min(text.find(';'), text.size() - 1) + 1 : 2;
        } else if (!formatted || (text[0] != '{' && text[0] != '}')) {
            plain += text[0];
        }
        text.remove_prefix(used);
    }
    return plain;
}

} // namespace leeward::io
