#include "io/geo/transformer.h"

#include "base/text.h"
#include "io/crs.h"
#include "leeward/error.h"

#include <ogr_spatialref.h>

#include <cmath>

namespace leeward::io {

Transformer::Transformer(std::string from, std::string to) : from_(std::move(from)), to_(std::move(to))
{
    const OGRSpatialReference source = spatialReference(from_);
    const OGRSpatialReference target = spatialReference(to_);
    transformation_.reset(OGRCreateCoordinateTransformation(&source, &target));
    if (!transformation_) {
        scope_.fail(tr("%1 cannot be converted to %2.", describeCrs(from_).name, describeCrs(to_).name));
    }
}

Transformer::~Transformer() = default;

std::optional<Point> Transformer::find(Point place) const
{
    const bool found =
        transformation_->Transform(1, &place.x, &place.y) != 0 && std::isfinite(place.x + place.y);
    return found ? std::optional(place) : std::nullopt;
}

Point Transformer::moved(Point place) const
{
    if (const std::optional<Point> found = find(place)) {
        return *found;
    }
    throw Error(tr("The place (%1, %2) cannot be converted from %3 to %4. Check the coordinate system.",
                   place.x, place.y, describeCrs(from_).name, describeCrs(to_).name));
}

} // namespace leeward::io
