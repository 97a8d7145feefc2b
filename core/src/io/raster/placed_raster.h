#pragma once

#include "io/geo/placing.h"
#include "io/raster/raster.h"
#include "terms/ground/height_grid.h"

namespace leeward::io {

/// Where a raster's cells lie in a project. A cell's column and row, as a Point, is its "index".
class PlacedRaster {
public:
    /// Settles the coordinate systems, and notes them.
    PlacedRaster(const Raster& raster, Reading& reading);

    [[nodiscard]] const std::string& crs() const { return conversion_.to; }
    /// The cells are already in rows and columns of the project's coordinates.
    [[nodiscard]] bool isAligned() const;

    /// The cells that cover a box of the project, if any.
    [[nodiscard]] std::optional<CellRange> cellsCovering(const Box& box) const;
    /// From a box that no cell covers to the nearest cell.
    [[nodiscard]] double gapM(const Box& box) const;

    /// `byIndex` has the indices for its coordinates. An aligned raster keeps its nodes.
    [[nodiscard]] HeightGrid inProject(HeightGrid byIndex, const Box& wanted) const;

private:
    [[nodiscard]] Point placeOf(Point index) const;
    [[nodiscard]] std::vector<Point> indicesOf(std::vector<Point> places) const;
    [[nodiscard]] std::vector<Point> placesOf(std::vector<Point> indices) const;
    [[nodiscard]] HeightGrid resampled(const HeightGrid& byIndex, const Box& wanted) const;

    /// The outer edges of the cells, as indices.
    Box extent_;
    /// As in Raster, but scaled and flipped.
    Point first_;
    Point columnStep_;
    Point rowStep_;
    Conversion conversion_;
    bool inDegrees_ = false;
};

} // namespace leeward::io
