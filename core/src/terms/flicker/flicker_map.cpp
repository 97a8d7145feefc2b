#include "terms/flicker/flicker_map.h"

#include <deque>

namespace leeward {

FlickerMap::FlickerMap(std::shared_ptr<const FlickerModel> model, const Farm& farm)
    : model_(std::move(model)), tracks_(model_->shadows()), rotors_(model_->rotorsOf(farm))
{
}

double FlickerMap::hours(Point place) const
{
    const Terrain& terrain = model_->shadows().terrain();
    const Receiver receiver{place, terrain.heightM(place), model_->settings().heightM};
    thread_local std::deque<SunTracks::Shadow> shadows(1);
    thread_local std::vector<const SunTracks::Shadow*> cast;
    cast.clear();
    SunTracks::ByTrack minutes;
    double total = 0;
    for (const Rotor& rotor : rotors_) {
        if (Shadows::reaches(rotor, receiver) && tracks_.cast(receiver, rotor, shadows[cast.size()], {}) &&
            !terrain.hides(receiver, rotor.tower)) {
            total += tracks_.uncovered(shadows[cast.size()], cast, minutes);
            cast.push_back(&shadows[cast.size()]);
            shadows.resize(std::max(shadows.size(), cast.size() + 1));
        }
    }
    return total;
}

} // namespace leeward
