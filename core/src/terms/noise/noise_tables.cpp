#include "terms/noise/noise_tables.h"

namespace leeward {
namespace {

/// A source that gives less than this share of a place's energy has its path's terrain terms left out of
/// maps.
constexpr double faintShare = 5e-4;

} // namespace

EnergyByDistance::EnergyByDistance(const Propagation& propagation, const Octaves& power, double hubHeightM,
                                   double receiverHeightM)
{
    for (std::int32_t node = 0; node <= steps; ++node) {
        const double squaredM2 = std::bit_cast<float>(nearestBits + (node << shift));
        const double levelM = std::sqrt(std::max(squaredM2 - std::pow(hubHeightM - receiverHeightM, 2), 0.0));
        const double energy = heardOf(
            power, propagation.transmission(levelM, std::sqrt(squaredM2), hubHeightM, receiverHeightM));
        energies_.push_back(static_cast<float>(energy));
        bound_ = std::max(bound_, static_cast<float>(1.01 * energy * squaredM2));
    }
}

std::vector<std::size_t> bindingCases(std::span<const double> limitsDba,
                                      const std::vector<std::vector<double>>& gapsDb)
{
    const auto covers = [&](std::size_t worse, std::size_t other) {
        return gapsDb[other][worse] <= limitsDba[other] - limitsDba[worse] + 1e-9;
    };
    std::vector<std::size_t> kept;
    for (std::size_t next = 0; next < limitsDba.size(); ++next) {
        if (std::isfinite(limitsDba[next]) &&
            std::ranges::none_of(kept, [&](std::size_t known) { return covers(known, next); })) {
            std::erase_if(kept, [&](std::size_t known) { return covers(next, known); });
            kept.push_back(next);
        }
    }
    return kept;
}

NoiseMap::NoiseMap(std::shared_ptr<const NoiseModel> model, const Farm& farm)
    : model_(std::move(model)), sources_(model_->sourcesOf(farm)), tables_(sources_.powers.size())
{
    std::vector<double> alike;
    alike.reserve(model_->caseCount());
    for (std::size_t soundCase = 0; soundCase < model_->caseCount(); ++soundCase) {
        alike.push_back(model_->atNight(soundCase) ? 0 : std::numeric_limits<double>::infinity());
    }
    const std::vector<std::size_t> loudest = bindingCases(alike, model_->gapsDb(sources_.powers));
    for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
        const std::size_t kind = sources_.kinds[turbine];
        while (tables_[kind].size() < loudest.size()) {
            tables_[kind].emplace_back(
                model_->propagation(), sources_.powers[kind][loudest[tables_[kind].size()]],
                sources_.towers[turbine].hubHeightM, model_->settings().usualHeightM());
        }
    }
}

double NoiseMap::levelDba(Point place) const
{
    if (tables_.empty()) {
        return std::nan("");
    }
    const Receiver receiver{place, model_->terrain().heightM(place), model_->settings().usualHeightM()};
    const auto energyFrom = [&](std::size_t turbine, std::size_t soundCase) {
        const Tower& tower = sources_.towers[turbine];
        const double riseM = tower.hubAboveSeaM() - receiver.aboveSeaM();
        return tables_[sources_.kinds[turbine]][soundCase].at(
            static_cast<float>(dot(tower.place - place, tower.place - place) + riseM * riseM));
    };
    thread_local std::vector<double> scratch;
    std::vector<double>& energies = scratch;
    energies.assign(tables_.front().size(), 0);
    for (std::size_t turbine = 0; turbine < sources_.towers.size(); ++turbine) {
        for (std::size_t soundCase = 0; soundCase < energies.size(); ++soundCase) {
            energies[soundCase] += energyFrom(turbine, soundCase);
        }
    }
    const double faint = faintShare * energies.front();
    for (std::size_t turbine = 0; model_->propagation().terrainTerms && turbine < sources_.towers.size();
         ++turbine) {
        const double extraDb =
            energyFrom(turbine, 0) > faint
                ? model_->propagation().terrainDb(sources_.towers[turbine], receiver, model_->terrain())
                : 0;
        for (std::size_t soundCase = 0; extraDb != 0 && soundCase < energies.size(); ++soundCase) {
            energies[soundCase] += (energyOf(extraDb) - 1) * energyFrom(turbine, soundCase);
        }
    }
    return levelOf(std::ranges::max(energies));
}

} // namespace leeward
