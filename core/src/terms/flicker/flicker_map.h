#pragma once

#include "terms/flicker/flicker_model.h"
#include "terms/flicker/sun_tracks.h"

namespace leeward {

/// The worst-case hours a year anywhere, with all turbines running, for a point at the settings' height that
/// sees all round. Within about 2% or an hour of the exact count, but rough within 1.5 diameters of a
/// turbine. Safe to share between threads.
class FlickerMap {
public:
    FlickerMap(std::shared_ptr<const FlickerModel> model, const Farm& farm);

    [[nodiscard]] double hours(Point place) const;

private:
    std::shared_ptr<const FlickerModel> model_;
    SunTracks tracks_;
    std::vector<Rotor> rotors_;
};

} // namespace leeward
