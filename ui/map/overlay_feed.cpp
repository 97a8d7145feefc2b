#include "map/overlay_feed.h"

#include "inner/basics.h"
#include "map/paint/site_picture.h"

#include <QElapsedTimer>
#include <QPainter>
#include <QtMath>

#include <algorithm>
#include <map>

namespace leeward::ui {
namespace {

constexpr double coarseSeconds = 0.006;
constexpr double sharpSeconds = 0.11;
constexpr double coarsePixels = 3;
constexpr double sharpPixels = 1;
constexpr double leastSamples = 4000;
constexpr int restMs = 50;
/// Longer than the pauses in a pan or a zoom, whose frames a sharp picture would hold up in vain.
constexpr int restAfterMoveMs = 160;
/// Beside a rival, the pause after a picture as a multiple of its duration.
constexpr int pauseFactor = 2;

/// Qt hands a taller piece to its thread pool, where the GUI thread's painting would queue behind it.
void paintInStrips(QImage& image, const std::function<void(QPainter&)>& paint)
{
    constexpr int stripHeight = 16;
    const QSizeF size = image.deviceIndependentSize();
    QPainter painter(&image);
    for (int top = 0; top < size.height(); top += stripHeight) {
        painter.setClipRect(0, top, qCeil(size.width()), stripHeight);
        paint(painter);
    }
}

void scaleToScreen(OverlayPicture& picture, const OverlayFeed::Request& request)
{
    const QRect pixels = request.view.toScreen(picture.box).toRect();
    picture.scaled = QImage(pixels.size() * request.pixelRatio, QImage::Format_ARGB32_Premultiplied);
    if (picture.scaled.isNull()) {
        return;
    }
    picture.scaled.setDevicePixelRatio(request.pixelRatio);
    picture.scaledFor = request.view;
    const GroundLayers& layers = request.layers;
    const bool cut = picture.subject.kind == Overlay::Placement && layers.over;
    paintInStrips(picture.scaled, [&](QPainter& painter) {
        painter.setCompositionMode(QPainter::CompositionMode_Source);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(QRectF(QPointF(), picture.scaled.deviceIndependentSize()), picture.image);
    });
    if (cut) {
        cutToBuildable(picture.scaled, picture.box, *layers.over);
    }
    if (layers.under.isNull()) {
        return;
    }
    picture.layers = layers;
    picture.composed = QImage(layers.under.size(), layers.under.format());
    picture.composed.setDevicePixelRatio(layers.under.devicePixelRatio());
    paintInStrips(picture.composed, [&](QPainter& painter) {
        painter.drawImage(0, 0, layers.under);
        painter.setOpacity(layers.opacity);
        painter.drawImage(pixels.topLeft(), picture.scaled);
        painter.setOpacity(1);
        if (layers.over) {
            layers.over->paint(painter, request.view);
        }
    });
}

} // namespace

/// Touched only by the worker.
struct OverlayFeed::Shared {
    std::optional<OverlayField> field;
    /// As last measured.
    std::map<std::tuple<Overlay, std::string, Rival>, double> samplesPerSecond;

    std::optional<OverlayPicture> render(const Request& request, bool sharp, const std::stop_token& stop)
    {
        QElapsedTimer clock;
        clock.start();
        if (!field || !field->subject.sameValues(request.subject)) {
            field = OverlayField(request.subject);
        }
        // A field that was slow to set up leaves less time for its first picture.
        const double firstSeconds =
            std::max(coarseSeconds - 1e-3 * static_cast<double>(clock.restart()), coarseSeconds / 3);
        double& rate =
            samplesPerSecond[{request.subject.kind, std::string(request.subject.termKey()), request.rival}];
        auto picture =
            sharp ? renderOverlay(*field, request.view,
                                  std::max(rate * sharpSeconds * (request.rival == Rival::None ? 1 : 0.4),
                                           8 * leastSamples),
                                  sharpPixels, request.dark, [&] { return stop.stop_requested(); })
                  : renderOverlay(*field, request.view, std::max(rate * firstSeconds, leastSamples),
                                  coarsePixels, request.dark);
        if (picture) {
            rate = static_cast<double>(picture->samples.size()) * 1e9 /
                   static_cast<double>(clock.nsecsElapsed() + 1);
            scaleToScreen(*picture, request);
        }
        return picture;
    }
};

OverlayFeed::OverlayFeed(std::function<void()> changed)
    : changed_(std::move(changed)), shared_(std::make_shared<Shared>())
{
    rest_.setSingleShot(true);
    rest_.callOnTimeout([this] { start(outdated_ ? State::Coarse : State::Sharp); });
}

OverlayFeed::~OverlayFeed() = default;

void OverlayFeed::request(Request request)
{
    const bool same =
        request.subject.sameValues(request_.subject) && request.view == request_.view &&
        request.dark == request_.dark && request.pixelRatio == request_.pixelRatio &&
        (request.subject.kind != Overlay::Placement || request.layers.over == request_.layers.over);
    const bool otherOverlay = !request.subject.isValid() || request.subject.kind != request_.subject.kind ||
                              request.subject.movedId != request_.subject.movedId ||
                              request.subject.termKey() != request_.subject.termKey();
    request_ = std::move(request);
    if (same) {
        return;
    }
    if (otherOverlay) {
        job_.cancel();
        rest_.stop();
        state_ = State::Settled;
        if (std::exchange(picture_, nullptr)) {
            changed_();
        }
    }
    if (state_ == State::Coarse || (state_ == State::Resting && request_.rival != Rival::None)) {
        outdated_ = true;
    } else if (request_.subject.isValid()) {
        start(State::Coarse);
    }
}

void OverlayFeed::start(State pass)
{
    rest_.stop();
    state_ = pass;
    outdated_ = false;
    const bool alone = request_.rival == Rival::None && (!picture_ || picture_->scaledFor == request_.view);
    job_.replace([this, alone, request = request_, shared = shared_, sharp = pass == State::Sharp](
                     const std::stop_token& stop, const LatestJob::Deliver& deliver) {
        QElapsedTimer clock;
        clock.start();
        std::shared_ptr<const OverlayPicture> picture;
        try {
            withThreads(alone ? 0 : std::max(threadCount() / 2, 1), [&] {
                if (auto rendered = shared->render(request, sharp, stop)) {
                    picture = std::make_shared<const OverlayPicture>(std::move(*rendered));
                }
            });
        } catch (const std::exception&) {
            // The layout is ahead of its evaluator, as with a new turbine type. New figures bring a new
            // request.
            picture = nullptr;
        }
        deliver([this, picture, ms = clock.elapsed()] { receive(picture, static_cast<int>(ms)); });
    });
}

void OverlayFeed::receive(std::shared_ptr<const OverlayPicture> picture, int ms)
{
    const bool viewMoved = picture_ && picture && picture_->scaledFor != picture->scaledFor;
    picture_ = std::move(picture);
    if (state_ == State::Sharp) {
        state_ = State::Settled;
    } else if (outdated_ && request_.rival == Rival::None) {
        start(State::Coarse);
    } else {
        state_ = State::Resting;
        rest_.start(request_.rival != Rival::None ? std::max(pauseFactor * ms, restMs / 2)
                    : viewMoved                   ? restAfterMoveMs
                                                  : restMs);
    }
    changed_();
}

} // namespace leeward::ui
