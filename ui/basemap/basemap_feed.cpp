#include "basemap/basemap_feed.h"

#include "document/workspace.h"

#include <QPainter>

namespace leeward::ui {
namespace {

/// A view that is only passed through asks for no tiles.
constexpr int basemapPaceMs = 180;

/// What the last picture had shows where tiles are still to come.
BasemapPicture overEarlier(BasemapPicture part, const BasemapPicture& earlier)
{
    if (earlier.image.isNull()) {
        return part;
    }
    if (part.image.isNull()) {
        return {earlier.image, earlier.box, earlier.credit, part.notice};
    }
    const auto pixelsOf = [](const BasemapPicture& picture, const Box& box) {
        const double perMeter = picture.image.width() / picture.box.size().x;
        return QRectF(perMeter * (box.low.x - picture.box.low.x),
                      perMeter * (picture.box.high.y - box.high.y), perMeter * box.size().x,
                      perMeter * box.size().y);
    };
    const QRectF target = pixelsOf(part, earlier.box).intersected(part.image.rect());
    if (!target.isEmpty()) {
        const QRectF source = pixelsOf(earlier, part.box).intersected(earlier.image.rect());
        QPainter painter(&part.image);
        painter.setCompositionMode(QPainter::CompositionMode_DestinationOver);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(target, earlier.image, source);
    }
    return part;
}

} // namespace

BasemapFeed::BasemapFeed(Workspace& workspace, std::function<void()> changed)
    : workspace_(workspace), changed_(std::move(changed))
{
    pace_.setSingleShot(true);
    connect(&pace_, &QTimer::timeout, this, &BasemapFeed::request);
    connect(&workspace.view, &ViewState::settingsChanged, this, &BasemapFeed::followWorkspace);
    connect(&workspace.document, &Document::changed, this, &BasemapFeed::followWorkspace);
    // The user has agreed to tell a server where one site is, not where the next one is.
    connect(&workspace.document, &Document::aboutToReset, this, [this] {
        workspace_.view.change([](MapSettings& settings) {
            for (BasemapPtr* basemap : {&settings.basemap, &settings.chosenBasemap}) {
                if (*basemap && (*basemap)->isOnline()) {
                    basemap->reset();
                }
            }
        });
    });
}

void BasemapFeed::show(const Box& box, QSizeF pixels)
{
    const QSize size = pixels.toSize();
    if (box.low != frame_.box.low || box.high != frame_.box.high ||
        size != QSize(frame_.width, frame_.height)) {
        frame_ = {frame_.crs, box, size.width(), size.height()};
        schedule();
    }
}

void BasemapFeed::followWorkspace()
{
    const BasemapPtr& source = workspace_.view.settings().basemap;
    const std::string& crs = workspace_.document.project().site.crs;
    if (source == source_ && crs == frame_.crs) {
        return;
    }
    const bool matters = source || source_;
    source_ = source;
    // The view's numbers may be those of the old system, so the map must tell them again.
    frame_ = {crs};
    if (matters) {
        pace_.stop();
        job_.cancel();
        picture_ = {};
        settled_ = !source_;
        changed_();
    }
}

void BasemapFeed::schedule()
{
    settled_ = !source_;
    if (source_ && !pace_.isActive()) {
        pace_.start(basemapPaceMs);
    }
}

void BasemapFeed::request()
{
    job_.replace([this, source = source_, frame = frame_,
                  earlier = picture_](const std::stop_token& stop, const LatestJob::Deliver& deliver) {
        const auto hand = [&](const BasemapPicture& picture, bool whole) {
            deliver([this, picture, whole] {
                picture_ = picture;
                settled_ = whole && !pace_.isActive();
                changed_();
            });
        };
        const auto showPart = [&](BasemapPicture part) {
            hand(overEarlier(std::move(part), earlier), false);
        };
        hand(source->draw({.frame = frame, .stop = stop, .showPart = showPart}), true);
    });
}

} // namespace leeward::ui
