#include "turbine/sound.h"

#include <algorithm>

namespace leeward {

Octaves octavesDbaOf(const SoundPower& sound)
{
    Octaves levels{};
    for (std::size_t band = 0; band < levels.size(); ++band) {
        levels[band] =
            sound.totalDba ? *sound.totalDba + referenceSpectrumDb[band] : sound.octavesDba.at(band);
    }
    return levels;
}

double totalDbaOf(const SoundPower& sound)
{
    double energy = 0;
    for (const double levelDba : sound.octavesDba) {
        energy += energyOf(levelDba);
    }
    return sound.totalDba.value_or(levelOf(energy));
}

Octaves octavesDbaAt(const OperatingMode& mode, double speedMs)
{
    const auto above = std::ranges::upper_bound(mode.sound, speedMs, {}, &SoundPower::speedMs);
    if (above == mode.sound.begin() || above == mode.sound.end()) {
        return octavesDbaOf(above == mode.sound.begin() ? mode.sound.front() : mode.sound.back());
    }
    const SoundPower& below = *(above - 1);
    const double share = (speedMs - below.speedMs) / (above->speedMs - below.speedMs);
    Octaves levels = octavesDbaOf(below);
    std::ranges::transform(levels, octavesDbaOf(*above), levels.begin(),
                           [share](double from, double to) { return std::lerp(from, to, share); });
    return levels;
}

} // namespace leeward
