#pragma once

#include "document/live_evaluation.h"
#include "document/map_settings.h"
#include "inner/evaluation.h"
#include "map/legend.h"
#include "map/viewport.h"

#include <QImage>

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace leeward::ui {

struct SitePicture;

/// Those of all the project's terms.
std::vector<TermOverlay> termOverlaysOf(const Evaluator& evaluator);
/// The key of the term that has the overlay with this key, or an empty string.
std::string termOfOverlay(const Evaluator& evaluator, std::string_view key);
/// Null if there is none with this key.
std::shared_ptr<const TermOverlay> findTermOverlay(const std::vector<TermOverlay>& overlays,
                                                   std::string_view key);

/// All that an overlay's values depend on.
struct OverlaySubject {
    Overlay kind = Overlay::None;
    FiguresPtr figures;
    /// The wake field follows this project's layout, which can be newer than the figures.
    ProjectPtr project;
    double directionDeg = 0;
    double speedMs = 0;
    /// The turbine that a placement map moves, or empty for one more.
    std::string movedId;
    /// Of Overlay::Term. It comes from the figures' evaluator, and is null if that has none of the key
    /// wanted.
    std::shared_ptr<const TermOverlay> term;

    [[nodiscard]] std::string_view termKey() const { return term ? term->quantity.key : ""; }
    /// There is something to show.
    [[nodiscard]] bool isValid() const;
    /// The same values everywhere. A placement map does not depend on where its own turbine stands.
    [[nodiscard]] bool sameValues(const OverlaySubject& other) const;
};

struct OverlaySample {
    /// Not finite where the overlay has no value.
    double value = 0;
    /// Of a placement map: a turbine there keeps all limits.
    bool allowed = true;
};

/// An overlay ready to be sampled. Making one can take tens of milliseconds, and throws Error.
struct OverlayField {
    explicit OverlayField(OverlaySubject of);

    OverlaySubject subject;
    std::function<std::vector<OverlaySample>(std::span<const Point>)> sample;
    /// Where it can have values; empty for everywhere.
    Box extent;
};

/// What lies under and over an overlay on the screen.
struct GroundLayers {
    QImage under;
    double opacity = 1;
    /// May be null.
    std::shared_ptr<const SitePicture> over;

    [[nodiscard]] bool sameAs(const GroundLayers& other) const
    {
        return under.cacheKey() == other.under.cacheKey() && opacity == other.opacity && over == other.over;
    }
};

/// An overlay's values on a raster, and their colors.
struct OverlayPicture {
    OverlaySubject subject;
    Box box;
    /// In rows from the north. The image may have more pixels.
    QSize cells;
    std::vector<OverlaySample> samples;
    QImage image;
    /// The image at the size that it has in `scaledFor`, if the worker has taken that job off the GUI thread.
    QImage scaled;
    Viewport scaledFor;
    /// The scaled image between `layers`, if the worker has done that too.
    QImage composed;
    GroundLayers layers;
    Legend legend;
    /// Of a placement map.
    std::optional<Point> bestPlace;

    /// The value at a place with its name and unit, or an empty string. A placement map also gives the change
    /// from `present`.
    [[nodiscard]] QString readout(Point place, const Figures* present) const;
};

/// Samples what is visible of the field at no more than `mostSamples` places and `finestPixels` apart. Gives
/// up once `abandoned` holds, or if none of the field is visible.
std::optional<OverlayPicture> renderOverlay(const OverlayField& field, const Viewport& view,
                                            double mostSamples, double finestPixels, bool dark,
                                            const std::function<bool()>& abandoned = {});

} // namespace leeward::ui
