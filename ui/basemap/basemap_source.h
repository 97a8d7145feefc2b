#pragma once

#include "document/map_settings.h"
#include "inner/basemaps.h"

#include <QImage>
#include <QString>

#include <filesystem>
#include <functional>
#include <stop_token>

namespace leeward::ui {

/// A basemap as it lies in a project's coordinates.
struct BasemapPicture {
    /// Null if there is nothing to show.
    QImage image;
    Box box;
    /// Plain text that must stand wherever the image does.
    QString credit;
    /// Why some of it is missing, or empty.
    QString notice;
    /// Asking again later may bring what is missing.
    bool worthRetrying = false;
};

struct BasemapRequest {
    io::MapFrame frame;
    /// An export makes do with fewer tiles, and does not wait long for them.
    bool forExport = false;
    std::stop_token stop;
    /// May be empty. Gets what there is while tiles are on their way.
    std::function<void(BasemapPicture)> showPart;
};

/// Where a basemap comes from. Safe to share between threads.
class BasemapSource {
public:
    virtual ~BasemapSource() = default;

    [[nodiscard]] virtual QString title() const = 0;
    [[nodiscard]] virtual QString credit() const = 0;
    /// Drawing it tells a server where the map is.
    [[nodiscard]] virtual bool isOnline() const = 0;

    /// Slow, so never call it on the GUI thread. What goes wrong is in the picture's notice.
    [[nodiscard]] BasemapPicture draw(const BasemapRequest& request) const;

protected:
    [[nodiscard]] BasemapPicture pictureOf(const io::MapFrame& frame, std::vector<io::Pixel> pixels,
                                           const QString& notice) const;

private:
    /// May throw Error.
    [[nodiscard]] virtual BasemapPicture render(const BasemapRequest& request) const = 0;
};

/// An MBTiles file or a GeoTIFF. Without a `credit` it has the one that it states. Throws Error.
BasemapPtr fileBasemap(const std::filesystem::path& path, const QString& credit);

/// The same basemap, which waits for nothing once a stop is requested. Null if `source` is.
BasemapPtr stoppedBy(const std::stop_token& stop, const BasemapPtr& source);

/// For an exported map of this size. Empty if `source` is null.
BasemapPicture printedBasemap(const BasemapPtr& source, const std::string& crs, const Box& box, QSizeF size);

/// For a project without a coordinate system.
QString whyNoBasemap();

} // namespace leeward::ui
