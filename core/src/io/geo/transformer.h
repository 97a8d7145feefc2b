#pragma once

#include "io/geo/gdal.h"
#include "leeward/site.h"

#include <optional>

class OGRCoordinateTransformation;

namespace leeward::io {

/// Converts places from one coordinate system to another. Making one takes milliseconds. Like the GdalScope
/// in it, it must be a local variable.
class Transformer {
public:
    /// Throws Error if the systems are unknown, or no way leads from one to the other.
    Transformer(std::string from, std::string to);
    ~Transformer();
    Transformer(const Transformer&) = delete;
    Transformer& operator=(const Transformer&) = delete;

    /// Nothing where either system is not defined.
    [[nodiscard]] std::optional<Point> find(Point place) const;
    /// Throws Error there.
    [[nodiscard]] Point moved(Point place) const;

private:
    GdalScope scope_;
    std::string from_;
    std::string to_;
    std::unique_ptr<OGRCoordinateTransformation> transformation_;
};

} // namespace leeward::io
