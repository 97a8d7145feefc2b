#include "site/geos.h"

#include "base/text.h"
#include "leeward/error.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

namespace leeward {
namespace {

struct Context {
    Context()
    {
        GEOSContext_setErrorMessageHandler_r(
            handle, [](const char* message, void* self) { static_cast<Context*>(self)->lastError = message; },
            this);
    }
    ~Context() { GEOS_finish_r(handle); }
    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;

    GEOSContextHandle_t handle = GEOS_init_r();
    std::string lastError;
};

Context& context()
{
    thread_local Context instance;
    return instance;
}

GEOSContextHandle_t geos()
{
    return context().handle;
}

GEOSCoordSequence* sequenceOf(const std::vector<Point>& points, bool closed)
{
    const auto size = static_cast<unsigned>(points.size() + (closed ? 1 : 0));
    GEOSCoordSequence* sequence = GEOSCoordSeq_create_r(geos(), size, 2);
    for (unsigned i = 0; i < size; ++i) {
        const Point point = points[i % points.size()];
        GEOSCoordSeq_setXY_r(geos(), sequence, i, point.x, point.y);
    }
    return sequence;
}

Ring ringOf(const GEOSGeometry* ring)
{
    const GEOSCoordSequence* sequence = GEOSGeom_getCoordSeq_r(geos(), ring);
    unsigned size = 0;
    GEOSCoordSeq_getSize_r(geos(), sequence, &size);
    Ring points(size > 0 ? size - 1 : 0);
    for (unsigned i = 0; i < points.size(); ++i) {
        GEOSCoordSeq_getXY_r(geos(), sequence, i, &points[i].x, &points[i].y);
    }
    return points;
}

std::pair<Point, Point> endsOf(const GEOSCoordSequence* sequence)
{
    unsigned size = 0;
    GEOSCoordSeq_getSize_r(geos(), sequence, &size);
    std::pair<Point, Point> ends;
    GEOSCoordSeq_getXY_r(geos(), sequence, 0, &ends.first.x, &ends.first.y);
    GEOSCoordSeq_getXY_r(geos(), sequence, size - 1, &ends.second.x, &ends.second.y);
    return ends;
}

void collectPolygons(const GEOSGeometry* geometry, std::vector<Polygon>& polygons)
{
    const int type = GEOSGeomTypeId_r(geos(), geometry);
    if (type == GEOS_MULTIPOLYGON || type == GEOS_GEOMETRYCOLLECTION) {
        for (int i = 0; i < GEOSGetNumGeometries_r(geos(), geometry); ++i) {
            collectPolygons(GEOSGetGeometryN_r(geos(), geometry, i), polygons);
        }
    } else if (type == GEOS_POLYGON && GEOSisEmpty_r(geos(), geometry) == 0) {
        Polygon& polygon = polygons.emplace_back();
        polygon.outline = ringOf(GEOSGetExteriorRing_r(geos(), geometry));
        for (int i = 0; i < GEOSGetNumInteriorRings_r(geos(), geometry); ++i) {
            polygon.holes.push_back(ringOf(GEOSGetInteriorRingN_r(geos(), geometry, i)));
        }
    }
}

} // namespace

void Geometry::Destroy::operator()(GEOSGeom_t* geometry) const
{
    GEOSGeom_destroy_r(geos(), geometry);
}

Geometry::Geometry(GEOSGeom_t* owned) : geometry_(owned)
{
    if (owned == nullptr) {
        throw Error(tr("The site's outlines cannot be combined: %1", context().lastError));
    }
}

Geometry Geometry::ring(const Ring& ring)
{
    if (ring.size() < 3) {
        return Geometry(GEOSGeom_createEmptyPolygon_r(geos()));
    }
    return Geometry(GEOSGeom_createPolygon_r(
        geos(), GEOSGeom_createLinearRing_r(geos(), sequenceOf(ring, true)), nullptr, 0));
}

Geometry Geometry::disjoint(std::span<const Polygon> polygons)
{
    const auto closed = [](const Ring& ring) {
        return GEOSGeom_createLinearRing_r(geos(), sequenceOf(ring, true));
    };
    std::vector<GEOSGeometry*> parts;
    for (const Polygon& polygon : polygons) {
        if (polygon.outline.size() < 3) {
            continue;
        }
        std::vector<GEOSGeometry*> holes;
        for (const Ring& hole : polygon.holes) {
            if (hole.size() >= 3) {
                holes.push_back(closed(hole));
            }
        }
        parts.push_back(GEOSGeom_createPolygon_r(geos(), closed(polygon.outline), holes.data(),
                                                 static_cast<unsigned>(holes.size())));
    }
    return Geometry(GEOSGeom_createCollection_r(geos(), GEOS_MULTIPOLYGON, parts.data(),
                                                static_cast<unsigned>(parts.size())));
}

Geometry Geometry::path(const std::vector<Point>& points)
{
    if (points.size() == 1) {
        return Geometry(GEOSGeom_createPointFromXY_r(geos(), points[0].x, points[0].y));
    }
    return Geometry(GEOSGeom_createLineString_r(geos(), sequenceOf(points, false)));
}

Geometry Geometry::points(const std::vector<Point>& points)
{
    std::vector<GEOSGeometry*> parts;
    parts.reserve(points.size());
    for (const Point point : points) {
        parts.push_back(GEOSGeom_createPointFromXY_r(geos(), point.x, point.y));
    }
    return Geometry(GEOSGeom_createCollection_r(geos(), GEOS_MULTIPOINT, parts.data(),
                                                static_cast<unsigned>(parts.size())));
}

Geometry Geometry::unionOf(std::vector<Geometry> parts)
{
    std::erase_if(parts,
                  [](const Geometry& part) { return GEOSisEmpty_r(geos(), part.geometry_.get()) != 0; });
    if (parts.size() <= 1) {
        return parts.empty() ? ring({}) : std::move(parts.front());
    }
    std::vector<GEOSGeometry*> released;
    released.reserve(parts.size());
    for (Geometry& part : parts) {
        released.push_back(part.geometry_.release());
    }
    const Geometry collection(GEOSGeom_createCollection_r(geos(), GEOS_GEOMETRYCOLLECTION, released.data(),
                                                          static_cast<unsigned>(released.size())));
    return Geometry(GEOSUnaryUnion_r(geos(), collection.geometry_.get()));
}

Geometry Geometry::madeValid() const
{
    if (GEOSisValid_r(geos(), geometry_.get()) == 1) {
        return Geometry(GEOSGeom_clone_r(geos(), geometry_.get()));
    }
    GEOSMakeValidParams* parameters = GEOSMakeValidParams_create_r(geos());
    GEOSMakeValidParams_setMethod_r(geos(), parameters, GEOS_MAKE_VALID_STRUCTURE);
    GEOSMakeValidParams_setKeepCollapsed_r(geos(), parameters, 0);
    GEOSGeometry* valid = GEOSMakeValidWithParams_r(geos(), geometry_.get(), parameters);
    GEOSMakeValidParams_destroy_r(geos(), parameters);
    return Geometry(valid);
}

Geometry Geometry::buffered(double distanceM, double toleranceM) const
{
    if (distanceM == 0) {
        return Geometry(GEOSGeom_clone_r(geos(), geometry_.get()));
    }
    // GEOS puts an arc's vertices on the circle, so its chords cut inside: aim that much farther out. It
    // rounds the number of chords in a corner, which can stretch one by half.
    const double reach = std::abs(distanceM) + toleranceM;
    const double chordAngle = 2 * std::acos(1 - 0.9 * toleranceM / reach) / 1.5;
    const int chordsPerQuarter = static_cast<int>(std::ceil(std::numbers::pi / 2 / chordAngle));
    return Geometry(GEOSBuffer_r(geos(), geometry_.get(), std::copysign(reach, distanceM), chordsPerQuarter));
}

Geometry Geometry::simplifiedInward(double toleranceM) const
{
    const Geometry simple =
        Geometry(GEOSTopologyPreserveSimplify_r(geos(), geometry_.get(), toleranceM)).madeValid();
    // Mitered corners add no vertices. GEOS smooths what it buffers by a hundredth of the distance.
    constexpr double miterLimit = 2;
    return Geometry(GEOSBufferWithStyle_r(geos(), simple.geometry_.get(), -1.05 * toleranceM, 1,
                                          GEOSBUF_CAP_FLAT, GEOSBUF_JOIN_MITRE, miterLimit));
}

Geometry Geometry::without(const Geometry& other) const
{
    return Geometry(GEOSDifference_r(geos(), geometry_.get(), other.geometry_.get()));
}

Geometry Geometry::within(const Geometry& other) const
{
    return disjoint(Geometry(GEOSIntersection_r(geos(), geometry_.get(), other.geometry_.get())).polygons());
}

Geometry Geometry::convexHull() const
{
    return Geometry(GEOSConvexHull_r(geos(), geometry_.get()));
}

std::vector<std::pair<Point, Point>> Geometry::delaunayEdges() const
{
    const Geometry lines(GEOSDelaunayTriangulation_r(geos(), geometry_.get(), 0, 1));
    std::vector<std::pair<Point, Point>> edges(GEOSGetNumGeometries_r(geos(), lines.geometry_.get()));
    for (int i = 0; auto& edge : edges) {
        edge = endsOf(GEOSGeom_getCoordSeq_r(geos(), GEOSGetGeometryN_r(geos(), lines.geometry_.get(), i++)));
    }
    return edges;
}

std::pair<Point, Point> Geometry::gapTo(const Geometry& other) const
{
    GEOSCoordSequence* line = GEOSNearestPoints_r(geos(), geometry_.get(), other.geometry_.get());
    const Geometry owner(line != nullptr ? GEOSGeom_createLineString_r(geos(), line) : nullptr);
    return endsOf(GEOSGeom_getCoordSeq_r(geos(), owner.geometry_.get()));
}

std::optional<Point> Geometry::invalidAt() const
{
    char* reason = nullptr;
    GEOSGeometry* location = nullptr;
    GEOSisValidDetail_r(geos(), geometry_.get(), 0, &reason, &location);
    GEOSFree_r(geos(), reason);
    if (location == nullptr) {
        return std::nullopt;
    }
    const Geometry owner(location);
    Point point;
    GEOSGeomGetX_r(geos(), location, &point.x);
    GEOSGeomGetY_r(geos(), location, &point.y);
    return point;
}

std::vector<Polygon> Geometry::polygons() const
{
    std::vector<Polygon> polygons;
    collectPolygons(geometry_.get(), polygons);
    return polygons;
}

} // namespace leeward
