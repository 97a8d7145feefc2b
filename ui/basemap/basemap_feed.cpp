#include "basemap/basemap_feed.h"

#include "document/workspace.h"
#include "inner/files.h"
#include "style/text.h"
#include "widgets/refusal.h"

#include <QPainter>

namespace leeward::ui {
namespace {

/// A view that is only passed through asks for no tiles.
constexpr int basemapPaceMs = 180;

std::optional<Point> degreesOfSite(const Project& project)
{
    std::optional<Point> place = project.site.crs.empty() ? std::nullopt : io::middleOfProject(project);
    const auto convert = [&] { io::reproject({&*place, 1}, project.site.crs, io::wgs84); };
    return place && refusalOf(convert).isEmpty() ? place : std::nullopt;
}

/// What the last picture had shows where tiles are still to come, or have failed.
BasemapPicture overEarlier(BasemapPicture part, const BasemapPicture& earlier)
{
    if (earlier.image.isNull()) {
        return part;
    }
    if (part.image.isNull()) {
        return {earlier.image, earlier.box, earlier.credit, part.notice, part.worthRetrying};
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
    retry_.setSingleShot(true);
    connect(&retry_, &QTimer::timeout, this, &BasemapFeed::schedule);
    // The user has agreed to tell a server where one site is, not where the next one is.
    connect(&workspace.document, &Document::aboutToReset, this, &BasemapFeed::dropServer);
    connect(&workspace.document, &Document::changed, this, [this](Parts parts) {
        if (parts.testFlag(Part::Site) || (!agreedPlace_ && !workspace_.document.inGesture())) {
            followSite();
        }
    });
}

void BasemapFeed::followSite()
{
    const BasemapPtr& chosen = workspace_.view.settings().chosenBasemap;
    const std::optional<Point> place =
        chosen && chosen->isOnline() ? degreesOfSite(workspace_.document.project()) : std::nullopt;
    if (!place || !agreedPlace_) {
        agreedPlace_ = place ? place : agreedPlace_;
        return;
    }
    // Half a degree of latitude is 56 km, which no edit within a site comes near.
    const Point apart{std::remainder(place->x - agreedPlace_->x, 360) * std::cos(toRadians(place->y)),
                      place->y - agreedPlace_->y};
    if (length(apart) > 0.5) {
        const bool wasOn = source_ != nullptr;
        dropServer();
        if (wasOn) {
            take({.notice = Text::tr("The basemap went off, since the site is now somewhere else.")}, true);
            QTimer::singleShot(std::chrono::seconds(10), this, [this] {
                if (!source_) {
                    take({}, true);
                }
            });
        }
    }
}

void BasemapFeed::dropServer()
{
    agreedPlace_.reset();
    workspace_.view.change([](MapSettings& settings) {
        for (BasemapPtr* basemap : {&settings.basemap, &settings.chosenBasemap}) {
            if (*basemap && (*basemap)->isOnline()) {
                basemap->reset();
            }
        }
    });
}

void BasemapFeed::take(const BasemapPicture& picture, bool whole)
{
    picture_ = picture;
    settled_ = whole && !pace_.isActive();
    if (picture.worthRetrying) {
        // Ever more seldom, since nobody may be looking.
        retry_.start(std::chrono::seconds(20 << std::min(retries_++, 6)));
    } else if (whole) {
        retries_ = 0;
        retry_.stop();
    }
    changed_();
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
    if (std::exchange(source_, source) != source && source) {
        agreedPlace_ = source->isOnline() ? degreesOfSite(workspace_.document.project()) : std::nullopt;
    }
    // The view's numbers may be those of the old system, so the map must tell them again.
    frame_ = {crs};
    if (matters) {
        pace_.stop();
        retry_.stop();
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
            deliver([this, picture, whole] { take(picture, whole); });
        };
        const auto showPart = [&](BasemapPicture part) {
            hand(overEarlier(std::move(part), earlier), false);
        };
        const BasemapPicture picture = source->draw({.frame = frame, .stop = stop, .showPart = showPart});
        hand(picture.worthRetrying ? overEarlier(picture, earlier) : picture, true);
    });
}

} // namespace leeward::ui
