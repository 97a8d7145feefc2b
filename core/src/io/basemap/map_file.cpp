#include "io/basemap/map_file.h"

#include "base/text.h"
#include "io/files.h"
#include "io/geo/picture.h"
#include "io/text/strings.h"
#include "leeward/error.h"

#include <gdal_priv.h>

namespace leeward::io {
namespace {

Dataset openMapFile(GdalScope& scope, const std::filesystem::path& path)
{
    const std::string ending = endingOf(path);
    if (!isOneOf(ending, {".mbtiles", ".tif", ".tiff"})) {
        throw Error(tr("A basemap must be an MBTiles file or a GeoTIFF."));
    }
    if (std::error_code error; !std::filesystem::is_regular_file(path, error)) {
        throw Error(tr("There is no such file."));
    }
    if (ending != ".mbtiles") {
        return openDataset(scope, gdalPath(path), "GTiff");
    }
    try {
        return openDataset(scope, gdalPath(path), "MBTiles");
    } catch (const Error& error) {
        throw Error(tr("%1 Its tiles must be pictures, not vector tiles.", error.what()));
    }
}

/// The pixels that the warp needs, at about the frame's own resolution.
PictureWindow windowFor(const Warp& warp, GDALDataset& picture, const MapFrame& frame)
{
    const auto within = [](double value, int size) {
        return static_cast<int>(std::clamp<double>(value, 0, size));
    };
    const Box reach = warp.reach().grown(2 + warp.pixelSide());
    PictureWindow window{within(reach.low.x, picture.GetRasterXSize()),
                         within(reach.low.y, picture.GetRasterYSize())};
    window.columns = within(reach.high.x, picture.GetRasterXSize()) - window.left;
    window.rows = within(reach.high.y, picture.GetRasterYSize()) - window.top;
    // A turned frame needs more pixels than it has, but never many times more.
    const double mostPixels = 4.0 * frame.width * frame.height;
    const double reduction =
        std::max({1.0, warp.pixelSide(), std::sqrt(1.0 * window.columns * window.rows / mostPixels)});
    window.width = static_cast<int>(std::ceil(window.columns / reduction));
    window.height = static_cast<int>(std::ceil(window.rows / reduction));
    window.hasty = reduction > 4 && picture.GetRasterBand(1)->GetOverviewCount() == 0;
    return window;
}

} // namespace

MapFile::MapFile(const std::filesystem::path& path)
{
    GdalScope scope;
    dataset_ = namingFile(path.filename(), [&] {
        Dataset picture = openMapFile(scope, path);
        if (picture->GetRasterCount() == 0) {
            throw Error(tr("The file holds no picture."));
        }
        std::array<double, 6> toCrs{};
        plane_.crs = rasterCrs(*picture, path);
        if (plane_.crs.empty() || picture->GetGeoTransform(toCrs.data()) != CE_None ||
            GDALInvGeoTransform(toCrs.data(), plane_.fromCrs.data()) == 0) {
            throw Error(tr("The picture does not state its coordinate system and its place in it."));
        }
        return picture;
    });
    for (const char* key : {"TIFFTAG_COPYRIGHT", "attribution"}) {
        if (const char* stated = dataset_->GetMetadataItem(key)) {
            attribution_ = stated;
        }
    }
}

MapFile::~MapFile()
{
    const GdalScope scope;
    dataset_.reset();
}

std::vector<Pixel> MapFile::draw(const MapFrame& frame, const std::stop_token& stop) const
{
    const Warp warp(frame, plane_);
    const std::scoped_lock lock(mutex_);
    const GdalScope scope;
    if (!warp.shows({{0, 0}, {1.0 * dataset_->GetRasterXSize(), 1.0 * dataset_->GetRasterYSize()}})) {
        return {};
    }
    PictureWindow window = windowFor(warp, *dataset_, frame);
    window.stop = stop;
    const auto [red, green, blue, opacity] = readColors(scope, *dataset_, window);
    std::vector<Pixel> pixels(opacity.size());
    for (std::size_t at = 0; at < pixels.size(); ++at) {
        const Pixel alpha = opacity[at];
        pixels[at] = alpha << 24U | (red[at] * alpha / 255) << 16U | (green[at] * alpha / 255) << 8U |
                     blue[at] * alpha / 255;
    }
    const Point corner{1.0 * window.left, 1.0 * window.top};
    return warp.apply(pixels, window.width,
                      {corner, corner + Point{1.0 * window.columns, 1.0 * window.rows}});
}

} // namespace leeward::io
