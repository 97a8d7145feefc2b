#pragma once

#include "io/basemap/warp.h"
#include "io/geo/gdal.h"

#include <filesystem>
#include <mutex>
#include <stop_token>

namespace leeward::io {

/// An MBTiles file or a GeoTIFF of any size, of which only what a frame shows is read. Safe to share between
/// threads.
class MapFile {
public:
    /// Throws Error, naming the file, unless it holds a picture with a place on Earth.
    explicit MapFile(const std::filesystem::path& path);
    ~MapFile();
    MapFile(const MapFile&) = delete;
    MapFile& operator=(const MapFile&) = delete;

    /// As the file states it, which may be in HTML.
    [[nodiscard]] const std::string& attribution() const { return attribution_; }

    /// The frame's pixels, or none if it shows nothing of the file. Throws Error if the file is damaged, and
    /// after a stop request.
    [[nodiscard]] std::vector<Pixel> draw(const MapFrame& frame, const std::stop_token& stop) const;

private:
    mutable std::mutex mutex_;
    Dataset dataset_;
    PicturePlane plane_;
    std::string attribution_;
};

} // namespace leeward::io
