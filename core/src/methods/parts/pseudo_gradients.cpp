#include "methods/parts/pseudo_gradients.h"

namespace leeward {

PseudoGradients::PseudoGradients(const Problem& problem, const RotorKind& kind)
    : neighborCount_(problem.energy().neighborCount()),
      firstDeg_(problem.energy().directions().front().directionDeg),
      nearestM_(std::max(problem.nearestM(), kind.diameterM)), lossesMwh_(directions)
{
    double weightedSpeedMs = 0;
    double totalWeight = 0;
    for (const WindDirection& direction : problem.energy().directions()) {
        auto& losses = lossesMwh_[static_cast<std::size_t>(
            std::lround(wrapDegrees(direction.directionDeg - firstDeg_) / stepDeg) % directions)];
        for (std::size_t speed = 0; speed < direction.speedsMs.size(); ++speed) {
            const double freeMs = direction.speedsMs[speed] * kind.freeRatio;
            for (std::size_t step = 0; step <= lossSteps; ++step) {
                const double wakedMs = freeMs * (1 - static_cast<double>(step) / lossSteps);
                losses[step] += annualMwhPerKw * direction.probability[speed] *
                                std::max(0.0, (*kind.power)(freeMs) - (*kind.power)(wakedMs));
            }
            const double weight =
                direction.probability[speed] * (typicalLossKw(kind, direction.speedsMs[speed]) + 1e-9);
            weightedSpeedMs += weight * direction.speedsMs[speed];
            totalWeight += weight;
        }
    }
    for (int direction = 0; direction < directions; ++direction) {
        crosswind_.push_back(unitToward(firstDeg_ + direction * stepDeg + 90));
    }
    sampleWakes(problem, *kind.thinned, weightedSpeedMs / totalWeight);
}

void PseudoGradients::sampleWakes(const Problem& problem, const RotorKind& kind, double speedMs)
{
    constexpr double fadedDeficit = 1e-3;
    const double farthestM = 2 * length(problem.area().bounds().size()) + nearestM_;
    Farm pair{{{}, {}}, {&kind, &kind}};
    FlowSolution flow;
    while (static_cast<double>(wakes_.size()) <= ringsPerOctave * std::log2(farthestM / nearestM_)) {
        const double distanceM = nearestM_ * std::exp2(static_cast<double>(wakes_.size()) / ringsPerOctave);
        std::vector<double>& wake = wakes_.emplace_back();
        for (int subStep = 0; subStep < subSteps * directions / 4; ++subStep) {
            pair.positions[1] = distanceM * unitToward(180 + subStep * stepDeg / subSteps);
            solveFlow(problem.energy().setup(), pair, 0, std::span(&speedMs, 1), flow);
            const double deficit = 1 - flow.rotorSpeedMs[flow.stride] / flow.rotorSpeedMs[0];
            if (deficit < fadedDeficit) {
                break;
            }
            wake.push_back(deficit * deficit);
        }
    }
}

template <class Visit> void PseudoGradients::forFan(Point offset, const Visit& visit) const
{
    const double ring = ringsPerOctave * std::log2(std::max(length(offset) / nearestM_, 1.0)) + 0.5;
    const std::vector<double>& wake = wakes_[std::min(static_cast<std::size_t>(ring), wakes_.size() - 1)];
    // A turn is added so that the fan starts above zero.
    const auto axis = static_cast<int>(
        std::lround((wrapDegrees(bearingDeg(-1 * offset) - firstDeg_) + 360) / stepDeg * subSteps));
    const auto reach = static_cast<int>(wake.size());
    for (int direction = (axis - reach) / subSteps + 1; direction * subSteps < axis + reach; ++direction) {
        visit(static_cast<std::size_t>(direction % directions),
              wake[static_cast<std::size_t>(std::abs(direction * subSteps - axis))]);
    }
}

double PseudoGradients::lossMwh(std::size_t direction, double deficit) const
{
    const double position = std::min(deficit, 0.999) * lossSteps;
    const auto step = static_cast<std::size_t>(position);
    const auto& losses = lossesMwh_[direction];
    return losses[step] + (position - static_cast<double>(step)) * (losses[step + 1] - losses[step]);
}

PseudoGradients::Pushes PseudoGradients::of(const Farm& farm) const
{
    Pushes pushes;
    pushes.fill(std::vector<Point>(farm.size()));
    struct Share {
        std::size_t source = 0;
        std::size_t direction = 0;
        double squaredDeficit = 0;
    };
    std::vector<Share> shares;
    std::vector<Point> aways(farm.size());
    for (std::size_t waked = neighborCount_; waked < farm.size(); ++waked) {
        std::array<double, directions> sums{};
        shares.clear();
        for (std::size_t source = 0; source < farm.size(); ++source) {
            const Point offset = farm.positions[waked] - farm.positions[source];
            if (dot(offset, offset) > 0) {
                aways[source] = (1 / length(offset)) * offset;
                forFan(offset, [&](std::size_t direction, double squaredDeficit) {
                    sums[direction] += squaredDeficit;
                    shares.push_back({source, direction, squaredDeficit});
                });
            }
        }
        std::array<double, directions> mwhPerShare{};
        for (std::size_t direction = 0; direction < sums.size(); ++direction) {
            mwhPerShare[direction] =
                sums[direction] > 0 ? lossMwh(direction, std::sqrt(sums[direction])) / sums[direction] : 0;
        }
        Point away;
        Point across;
        for (const Share& share : shares) {
            const Point push = (share.squaredDeficit * mwhPerShare[share.direction]) * aways[share.source];
            away = away + push;
            across = across + dot(push, crosswind_[share.direction]) * crosswind_[share.direction];
            pushes[PushBack][share.source] = pushes[PushBack][share.source] - push;
        }
        pushes[PushAway][waked] = away;
        pushes[PushCross][waked] = across;
    }
    return pushes;
}

} // namespace leeward
