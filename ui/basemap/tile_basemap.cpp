#include "basemap/tile_basemap.h"

#include "basemap/tile_client.h"
#include "style/text.h"
#include "widgets/refusal.h"

#include <QPainter>

#include <algorithm>
#include <atomic>

namespace leeward::ui {
namespace {

/// Enough for a 4K screen, and for an export at about a screen's sharpness.
constexpr int mostScreenTiles = 180;
constexpr int mostExportTiles = 48;
/// How many levels coarser a tile may be that stands in for one that the server lacks.
constexpr int mostCoarserLevels = 3;
constexpr std::chrono::milliseconds partialPicturePace(200);
constexpr std::chrono::seconds exportPatience(15);

/// The tiles of one level around a frame. Columns go on beyond the date line.
struct TileBlock {
    int zoom = 0;
    QRect tiles;

    [[nodiscard]] Box boundsOf(const QRect& part) const
    {
        const double side = std::ldexp(1, -zoom);
        return {side * Point{1.0 * part.left(), 1.0 * part.top()},
                side * Point{part.right() + 1.0, part.bottom() + 1.0}};
    }
    [[nodiscard]] TileId idAt(QPoint place, int levelsUp) const
    {
        const int count = 1 << zoom;
        return {zoom - levelsUp, ((place.x() % count + count) % count) >> levelsUp, place.y() >> levelsUp};
    }
};

TileBlock tileBlockFor(const io::Warp& warp, int finestZoom, int mostTiles)
{
    const Box& reach = warp.reach();
    if (reach.empty() || reach.high.y < 0 || reach.low.y > 1) {
        return {};
    }
    const double matching = std::round(-std::log2(Tile::side * warp.pixelSide()));
    for (int zoom = static_cast<int>(std::clamp<double>(matching, 0, finestZoom));; --zoom) {
        const double count = std::ldexp(1, zoom);
        const auto at = [count](Point place) {
            return QPoint(static_cast<int>(std::floor(place.x * count)),
                          static_cast<int>(std::clamp(place.y * count, 0.0, count - 1)));
        };
        const QRect tiles(at(reach.low), at(reach.high));
        if (zoom == 0 || 1.0 * tiles.width() * tiles.height() <= mostTiles) {
            return {zoom, tiles};
        }
    }
}

/// Gathers the tiles that a frame shows into one picture.
class TileMosaic {
public:
    TileMosaic(const io::Warp& warp, const TileBlock& block)
        : block_(block), image_(Tile::side * block.tiles.size(), QImage::Format_ARGB32_Premultiplied)
    {
        image_.fill(Qt::transparent);
        for (int y = block.tiles.top(); y <= block.tiles.bottom(); ++y) {
            for (int x = block.tiles.left(); x <= block.tiles.right(); ++x) {
                if (warp.shows(block.boundsOf({x, y, 1, 1}))) {
                    open_.emplace_back(x, y);
                }
            }
        }
        std::ranges::sort(open_, {},
                          [&](QPoint place) { return (place - block.tiles.center()).manhattanLength(); });
    }

    /// Takes what has come. Returns the tiles still to wait for, from the middle outward.
    std::vector<TileId> collect(TileClient& client)
    {
        std::vector<TileId> awaited;
        std::erase_if(open_, [&](QPoint place) {
            for (int up = 0; up <= std::min(mostCoarserLevels, block_.zoom); ++up) {
                const std::optional<Tile> tile = client.find(block_.idAt(place, up));
                if (!tile) {
                    awaited.push_back(block_.idAt(place, up));
                    return false;
                }
                if (!tile->isAbsent()) {
                    put(place, *tile, up);
                    return true;
                }
            }
            return true;
        });
        return awaited;
    }

    /// None while it has no tile.
    [[nodiscard]] std::vector<io::Pixel> warped(const io::Warp& warp) const
    {
        const std::span pixels(reinterpret_cast<const io::Pixel*>(image_.constBits()),
                               static_cast<std::size_t>(image_.sizeInBytes()) / sizeof(io::Pixel));
        return filled_ > 0 ? warp.apply(pixels, image_.width(), block_.boundsOf(block_.tiles))
                           : std::vector<io::Pixel>();
    }
    [[nodiscard]] int filled() const { return filled_; }
    [[nodiscard]] const QString& failure() const { return failure_; }

private:
    void put(QPoint place, const Tile& tile, int levelsUp)
    {
        if (tile.image.isNull()) {
            failure_ = tile.failure;
            return;
        }
        const int side = Tile::side >> levelsUp;
        const TileId id = block_.idAt(place, 0);
        QPainter painter(&image_);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(QRect(Tile::side * (place - block_.tiles.topLeft()), QSize(Tile::side, Tile::side)),
                          tile.image,
                          QRect(id.x % (1 << levelsUp) * side, id.y % (1 << levelsUp) * side, side, side));
        ++filled_;
    }

    TileBlock block_;
    QImage image_;
    std::vector<QPoint> open_;
    int filled_ = 0;
    QString failure_;
};

class TileBasemap final : public BasemapSource {
    Q_DECLARE_TR_FUNCTIONS(TileBasemap)
public:
    explicit TileBasemap(const TileServer& server) : server_(server), client_(server.address) {}

    [[nodiscard]] QString title() const override
    {
        return server_.title.isEmpty() ? tileUrl(server_.address, {}).host() : server_.title;
    }
    [[nodiscard]] QString credit() const override
    {
        return server_.credit.isEmpty() ? tr("Tiles from %1").arg(title()) : server_.credit;
    }
    [[nodiscard]] bool isOnline() const override { return true; }

private:
    using Clock = std::chrono::steady_clock;

    [[nodiscard]] BasemapPicture render(const BasemapRequest& request) const override
    {
        const io::Warp warp(request.frame, io::tilePlane());
        const TileBlock block =
            tileBlockFor(warp, server_.finestZoom, request.forExport ? mostExportTiles : mostScreenTiles);
        if (block.tiles.isEmpty()) {
            return {.notice = tr("The basemap has no tiles for this place.")};
        }
        TileMosaic mosaic(warp, block);
        const bool complete = gather(mosaic, warp, request);
        if (request.stop.stop_requested()) {
            return {};
        }
        const QString failure =
            complete ? mosaic.failure() : TileClient::tr("The server takes too long to answer.");
        const QString notice = !failure.isEmpty() ? tr("Tiles of the basemap are missing. %1").arg(failure)
                               : mosaic.filled() == 0 ? tr("The basemap has no tiles for this place.")
                                                      : QString();
        BasemapPicture picture = pictureOf(request.frame, mosaic.warped(warp), notice);
        picture.worthRetrying = !failure.isEmpty();
        return picture;
    }

    /// False if it gave up waiting.
    bool gather(TileMosaic& mosaic, const io::Warp& warp, const BasemapRequest& request) const
    {
        const Clock::time_point began = Clock::now();
        Clock::time_point shown = began - partialPicturePace;
        std::pair shownState(0, false);
        TileClient::Wish wish(client_);
        while (!request.stop.stop_requested()) {
            std::vector<TileId> awaited = mosaic.collect(client_);
            const Clock::time_point now = Clock::now();
            if (awaited.empty()) {
                return true;
            }
            if (request.forExport && now > began + exportPatience) {
                // A report has several maps, which need not each find that out.
                exportsWaitFrom_ = now + 2 * exportPatience;
            }
            if (request.forExport && now < exportsWaitFrom_.load()) {
                return false;
            }
            wish.set(std::move(awaited));
            const std::pair state(mosaic.filled(), now > began + std::chrono::seconds(1));
            if (request.showPart && state != shownState && now >= shown + partialPicturePace) {
                request.showPart(pictureOf(request.frame, mosaic.warped(warp),
                                           state.second ? tr("Loading the basemap…") : QString()));
                shown = Clock::now();
                shownState = state;
            }
            wish.wait(request.stop, partialPicturePace);
        }
        return false;
    }

    TileServer server_;
    mutable TileClient client_;
    mutable std::atomic<Clock::time_point> exportsWaitFrom_{};
};

} // namespace

std::vector<TileServer> presetTileServers()
{
    return {{"OpenStreetMap", "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
             Text::tr("© OpenStreetMap contributors, openstreetmap.org/copyright"), 19,
             "https://operations.osmfoundation.org/policies/tiles/"}};
}

void checkTileAddress(const QString& address)
{
    const QUrl url = tileUrl(address, {});
    if (!address.startsWith("https://", Qt::CaseInsensitive) &&
        !address.startsWith("http://", Qt::CaseInsensitive)) {
        refuse(Text::tr("The address must begin with https:// or http://."));
    }
    if (!address.contains("{z}") || !address.contains("{x}") ||
        !(address.contains("{y}") || address.contains("{-y}"))) {
        refuse(Text::tr(
            "The address must hold {z}, {x} and {y}, which stand for a tile's level, column and row."));
    }
    if (address.count(u'{') !=
        address.count("{z}") + address.count("{x}") + address.count("{y}") + address.count("{-y}")) {
        refuse(Text::tr("Only {z}, {x}, {y} and {-y} are filled in. Write the rest of the address out."));
    }
    if (!url.isValid() || url.host().isEmpty() ||
        url.authority() != tileUrl(address, {2, 1, 1}).authority()) {
        refuse(Text::tr("The address must name one server."));
    }
}

BasemapPtr tileBasemap(const TileServer& server)
{
    checkTileAddress(server.address);
    return std::make_shared<const TileBasemap>(server);
}

} // namespace leeward::ui
