#pragma once

#include "document/latest_job.h"
#include "map/overlay.h"

#include <QTimer>

#include <functional>
#include <memory>

namespace leeward::ui {

/// Keeps an overlay's picture up to date off the GUI thread: a coarse one at once, and a sharp one when
/// things come to rest. Each has as many samples as its time allows.
class OverlayFeed {
public:
    /// What else needs the processor, and comes first.
    enum class Rival { None, Drag, Search };

    struct Request {
        OverlaySubject subject;
        Viewport view;
        double pixelRatio = 1;
        bool dark = false;
        Rival rival = Rival::None;
        /// With `under`, the picture comes composed with them. A placement map is cut to the buildable ground
        /// of `over`.
        GroundLayers layers;
    };

    explicit OverlayFeed(std::function<void()> changed);
    ~OverlayFeed();

    /// Does nothing if the picture would be the same.
    void request(Request request);
    /// Null while there is nothing to show.
    [[nodiscard]] const OverlayPicture* picture() const { return picture_.get(); }
    /// No better picture is on its way.
    [[nodiscard]] bool isSettled() const { return state_ == State::Settled; }

private:
    enum class State { Settled, Coarse, Resting, Sharp };
    struct Shared;

    void start(State pass);
    void receive(std::shared_ptr<const OverlayPicture> picture, int ms);

    std::function<void()> changed_;
    Request request_;
    /// The request is newer than the pass under way.
    bool outdated_ = false;
    State state_ = State::Settled;
    std::shared_ptr<const OverlayPicture> picture_;
    QTimer rest_;
    std::shared_ptr<Shared> shared_;
    LatestJob job_;
};

} // namespace leeward::ui
