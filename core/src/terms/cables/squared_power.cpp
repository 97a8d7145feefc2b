#include "terms/cables/squared_power.h"

#include "base/parallel.h"
#include "wind/local_probabilities.h"

#include <utility>

namespace leeward::cables {
namespace {

/// Directions are summed in this many fixed batches, so that the sums round alike on any number of threads.
constexpr std::size_t directionBatches = 8;

/// For turbines that keep one mode all the time.
class SquaredPowers {
public:
    SquaredPowers(const EnergyModel& energy, const Farm& farm, const Forest& forest, const FlowMemory* memory)
        : energy_(energy), farm_(farm), forest_(forest), first_(energy.neighborCount()),
          memory_(memory != nullptr && memory->farm.positions == farm.positions &&
                          memory->farm.kinds == farm.kinds
                      ? memory
                      : nullptr)
    {
        std::tie(fromMs_, toMs_) = runningRangeMs(farm);
        for (std::size_t turbine = first_; energy.windVaries() && turbine < farm.size(); ++turbine) {
            roses_.push_back(energy.localRose(farm.positions[turbine]));
        }
    }

    void addTo(std::vector<double>& means, double share, const std::stop_token& stop) const
    {
        const std::size_t directions = energy_.directions().size();
        std::vector<std::vector<double>> batches(directionBatches, std::vector<double>(means.size()));
        parallelFor(batches.size(), [&](std::size_t batch) {
            Work work;
            const std::size_t end = directions * (batch + 1) / batches.size();
            for (std::size_t i = directions * batch / batches.size(); i < end && !stop.stop_requested();
                 ++i) {
                addDirection(i, work, batches[batch]);
            }
        });
        for (const std::vector<double>& batch : batches) {
            std::ranges::transform(means, batch, means.begin(),
                                   [&](double sum, double part) { return sum + share * part; });
        }
    }

private:
    struct Work {
        FlowSolution flow;
        std::vector<double> statePowersKw;
        std::vector<double> powersKw;
        LocalProbabilities local;
    };

    void solvePowers(double directionDeg, std::span<const double> speedsMs, Work& work) const
    {
        solveFlow(energy_.setup(), farm_, directionDeg, speedsMs, work.flow);
        work.statePowersKw.resize(farm_.size() * speedsMs.size());
        for (std::size_t turbine = first_; turbine < farm_.size(); ++turbine) {
            const double* rotorMs = &work.flow.rotorSpeedMs[turbine * work.flow.stride];
            std::transform(rotorMs, rotorMs + speedsMs.size(), &work.statePowersKw[turbine * speedsMs.size()],
                           std::cref(*farm_.kinds[turbine]->power));
        }
    }

    void addDirection(std::size_t index, Work& work, std::vector<double>& sums) const
    {
        const WindDirection& direction = energy_.directions()[index];
        const auto slowest = std::ranges::lower_bound(direction.speedsMs, fromMs_);
        const auto firstSpeed = static_cast<std::size_t>(slowest - direction.speedsMs.begin());
        const auto speeds =
            static_cast<std::size_t>(std::upper_bound(slowest, direction.speedsMs.end(), toMs_) - slowest);
        if (speeds == 0) {
            return;
        }
        if (memory_ == nullptr) {
            solvePowers(direction.directionDeg, std::span(direction.speedsMs).subspan(firstSpeed, speeds),
                        work);
        }
        work.local.turnTo(direction, roses_, energy_.wind().speedStepMs);
        const std::vector<double>& statePowersKw =
            memory_ != nullptr ? memory_->directions[index].statePowersKw : work.statePowersKw;
        work.powersKw.assign(forest_.parent.size() * speeds, 0);
        for (std::size_t left = forest_.outward.size(); left > 0; --left) {
            const int turbine = forest_.outward[left - 1];
            const double* ownKw = &statePowersKw[(first_ + turbine) * speeds];
            const double* probability =
                (roses_.empty() ? direction.probability.data() : work.local.under(turbine)) + firstSpeed;
            const double* behindKw = &work.powersKw[turbine * speeds];
            double* onwardKw = &work.powersKw[forest_.parent[turbine] * speeds];
            double sum = 0;
            for (std::size_t at = 0; at < speeds; ++at) {
                const double carriedKw = behindKw[at] + ownKw[at];
                onwardKw[at] += carriedKw;
                sum += probability[at] * carriedKw * carriedKw;
            }
            sums[turbine] += sum;
        }
    }

    const EnergyModel& energy_;
    const Farm& farm_;
    const Forest& forest_;
    std::size_t first_;
    const FlowMemory* memory_;
    /// The speeds at which any turbine runs, which are those that a FlowMemory holds.
    double fromMs_ = std::numeric_limits<double>::infinity();
    double toMs_ = 0;
    std::vector<WeibullRose> roses_;
};

} // namespace

std::vector<double> meanSquaredPowers(const EnergyModel& energy, const Layout& layout, const Forest& forest,
                                      const FlowMemory* memory, const std::stop_token& stop)
{
    const Farm farm = energy.farmOf(layout);
    const Farm day = inPeriod(farm, &RotorKind::byDay);
    const Farm night = inPeriod(farm, &RotorKind::byNight);
    std::vector<double> means(layout.size());
    const double nightShare = day.kinds == night.kinds ? 0 : energy.wind().nightShare;
    SquaredPowers(energy, day, forest, memory).addTo(means, 1 - nightShare, stop);
    if (nightShare > 0) {
        const FlowMemory* nightMemory =
            memory != nullptr && !memory->night.empty() ? &memory->night.front() : nullptr;
        SquaredPowers(energy, night, forest, nightMemory).addTo(means, nightShare, stop);
    }
    return means;
}

} // namespace leeward::cables
