#include "optimize/limit_climber.h"

#include "optimize/farm_spacing.h"
#include "optimize/indexed_farm.h"
#include "term/limit_search.h"

namespace leeward {
namespace {

constexpr double endless = std::numeric_limits<double>::infinity();
/// A limit with more room than this is out of one step's reach.
constexpr double nearExcess = -0.12;
/// Room for the rounding of coordinates in files.
constexpr double leastMargin = 2e-5;
constexpr int stepsToGetWithin = 10;

} // namespace

LimitClimber::LimitClimber(const Problem& problem, Farm farm, Random& random)
    : problem_(problem), farm_(std::move(farm)), random_(random), longestStepM_(problem.widestRotorM() / 5)
{
    for (const auto& term : problem.goal().terms()) {
        if (std::unique_ptr<Loads> loads = term->loads()) {
            const std::size_t count = loads->excesses().size();
            limits_.push_back(
                {std::move(loads), std::vector<double>(count), std::vector(count, leastMargin)});
        }
    }
    load();
}

void LimitClimber::load()
{
    for (Limits& limits : limits_) {
        limits.loads->reset(farm_);
    }
    prices_ += farm_.size();
}

double LimitClimber::overload() const
{
    double sum = 0;
    for (const Limits& limits : limits_) {
        for (std::size_t limit = 0; limit < limits.errors.size(); ++limit) {
            sum += std::max(limits.excess(limit) - leastMargin, 0.0);
        }
    }
    return sum;
}

bool LimitClimber::calibrate()
{
    bool kept = true;
    for (Limits& limits : limits_) {
        const std::vector<double> exact = limits.loads->exactExcesses(farm_);
        std::ranges::transform(exact, limits.loads->excesses(), limits.errors.begin(), std::minus());
        kept = kept && std::ranges::all_of(exact, [](double excess) { return excess <= 0; });
    }
    prices_ += 30 * farm_.size();
    return kept;
}

void LimitClimber::boundByLimits(LinearSteps& steps)
{
    const double probeM = longestStepM_ / 20;
    std::vector<Loads::Rise> rises;
    for (Limits& limits : limits_) {
        std::vector<double> ignoredUpTo(limits.errors.size(), endless);
        std::vector<std::pair<std::size_t, LinearSteps::Bound>> bounds;
        for (std::size_t limit = 0; limit < ignoredUpTo.size(); ++limit) {
            if (limits.excess(limit) > nearExcess) {
                ignoredUpTo[limit] = -endless;
                bounds.push_back({limit, {.most = -limits.excess(limit)}});
            }
        }
        std::vector<Point> slopes(ignoredUpTo.size());
        // From the back, since a turbine that is put back goes to the end.
        for (std::size_t turbine = farm_.size(); !bounds.empty() && turbine-- > problem_.fixedCount();) {
            limits.loads->remove(turbine);
            for (const Point way : {Point{1, 0}, Point{-1, 0}, Point{0, 1}, Point{0, -1}}) {
                rises.clear();
                limits.loads->rises(farm_.positions[turbine] + probeM * way, farm_.kinds[turbine],
                                    ignoredUpTo, rises);
                for (const auto& [limit, by] : rises) {
                    slopes[limit] = slopes[limit] + (by / (2 * probeM)) * way;
                }
            }
            limits.loads->add(farm_.positions[turbine], farm_.kinds[turbine]);
            for (auto& [limit, bound] : bounds) {
                if (const Point slope = std::exchange(slopes[limit], {});
                    length(slope) * longestStepM_ > leastMargin / 10) {
                    bound.slopes.emplace_back(turbine, slope);
                }
            }
        }
        for (auto& [limit, bound] : bounds) {
            // What no step can mend is mended by parts, or the steps would fly off.
            double reach = 0;
            for (const auto& [turbine, slope] : bound.slopes) {
                reach += length(slope) * longestStepM_;
            }
            bound.most = std::max(bound.most, -reach / 2);
            steps.add(std::move(bound));
        }
    }
    prices_ += 3 * problem_.freeCount(farm_);
}

void LimitClimber::boundBySpacing(LinearSteps& steps) const
{
    const SpacingRule& spacing = problem_.spacing();
    spacing.forEachPair(hubsOf(farm_), 2 * longestStepM_, [&](const SpacingRule::Pair& pair) {
        const Point offset = spacing.isotropic(farm_.positions[pair.second] - farm_.positions[pair.first]);
        const Point apart = spacing.isotropic((1 / std::max(length(offset), 1e-9)) * offset);
        steps.add({{{pair.first, apart}, {pair.second, -1 * apart}}, pair.gapM - 10 * SpacingRule::marginM});
        return true;
    });
}

std::vector<Point> LimitClimber::step(std::vector<Point> wished, std::vector<double> yields)
{
    std::fill_n(wished.begin(), problem_.fixedCount(), Point{});
    std::fill_n(yields.begin(), problem_.fixedCount(), 0);
    LinearSteps steps(std::move(wished), std::move(yields));
    boundByLimits(steps);
    boundBySpacing(steps);
    IndexedFarm moved(problem_, farm_);
    // An edge becomes a bound once a step has crossed it.
    for (int round = 0, crossed = 1; round < 4 && crossed > 0; ++round) {
        crossed = 0;
        const std::vector<Point> solved = steps.solve();
        for (std::size_t turbine = problem_.fixedCount(); turbine < farm_.size(); ++turbine) {
            const Point from = farm_.positions[turbine];
            const Point to = from + std::min(1.0, longestStepM_ / std::max(length(solved[turbine]), 1e-12)) *
                                        solved[turbine];
            const Point allowed = problem_.area().project(to);
            moved.move(turbine, allowed);
            if (const double beyondM = distance(to, allowed); beyondM > 1e-3) {
                const Point outward = (1 / beyondM) * (to - allowed);
                steps.add({{{turbine, outward}}, dot(outward, allowed - from)});
                ++crossed;
            }
        }
    }
    std::vector<Point> taken(farm_.size());
    if (moved.relax(random_, 50)) {
        std::ranges::transform(moved.farm().positions, farm_.positions, taken.begin(),
                               [](Point to, Point from) { return to - from; });
        farm_.positions = moved.farm().positions;
    }
    load();
    return taken;
}

bool LimitClimber::climb(std::span<const Point> slopes)
{
    if (strides_.empty()) {
        double steepest = 1e-300;
        for (const Point slope : slopes.subspan(problem_.fixedCount())) {
            steepest = std::max(steepest, length(slope));
        }
        strides_.assign(farm_.size(), longestStepM_ / 3 / steepest);
        headings_.resize(farm_.size());
    }
    std::vector<Point> wished(farm_.size());
    for (std::size_t turbine = 0; turbine < farm_.size(); ++turbine) {
        // A limit may take up most of a slope, so the wish may be longer than any step.
        strides_[turbine] =
            std::min(strides_[turbine], 4 * longestStepM_ / std::max(length(slopes[turbine]), 1e-300));
        wished[turbine] = strides_[turbine] * slopes[turbine];
    }
    // Only their ratios matter, and scores come in any unit.
    std::vector<double> yields = strides_;
    const double greatest = std::ranges::max(std::span(yields).subspan(problem_.fixedCount()));
    std::ranges::for_each(yields, [&](double& yield) { yield /= greatest; });
    const std::vector<Point> taken = step(std::move(wished), std::move(yields));
    double longestM = 0;
    for (std::size_t turbine = problem_.fixedCount(); turbine < farm_.size(); ++turbine) {
        const double lengthM = length(taken[turbine]);
        const Point heading = lengthM > 1e-4 ? (1 / lengthM) * taken[turbine] : Point{};
        const double turn = dot(heading, std::exchange(headings_[turbine], heading));
        strides_[turbine] *= turn < -0.2 ? 0.45 : turn > 0.3 && lengthM < longestStepM_ / 2 ? 1.4 : 1;
        longestM = std::max(longestM, lengthM);
    }
    return longestM > longestStepM_ / 500;
}

bool LimitClimber::stepWithin()
{
    for (Limits& limits : limits_) {
        std::ranges::fill(limits.margins, leastMargin);
    }
    double before = endless;
    for (int steps = 0, stalls = 0; steps < stepsToGetWithin && stalls < 3; ++steps) {
        // Exact values are dear, and of no use while the estimates are far over.
        const bool near = overload() < 0.02;
        if (near && calibrate()) {
            return true;
        }
        for (Limits& limits : limits_) {
            for (std::size_t limit = 0; near && limit < limits.margins.size(); ++limit) {
                // Exact values may move in jumps, which a step of the same size would miss.
                if (const double over = limits.excess(limit) - limits.margins[limit]; over > 0) {
                    limits.margins[limit] =
                        2 * limits.margins[limit] + (steps > 0 ? std::min(over, 0.01) : 0);
                }
            }
        }
        step(std::vector<Point>(farm_.size()), std::vector(farm_.size(), 1.0));
        stalls += overload() > std::max(0.8 * before, 1e-4) ? 1 : 0;
        before = overload();
    }
    return overload() < 0.02 && calibrate();
}

bool LimitClimber::relieve(bool mayRemove)
{
    std::vector<std::vector<double>> ignoredUpTo;
    for (const Limits& limits : limits_) {
        std::vector<double>& own = ignoredUpTo.emplace_back(limits.errors.size());
        std::ranges::transform(limits.errors, limits.margins, own.begin(),
                               [](double error, double margin) { return -error - margin; });
    }
    std::vector<Loads::Rise> rises;
    const auto overloadFrom = [&](Point place, const RotorKind* kind) {
        double sum = 0;
        for (std::size_t term = 0; term < limits_.size(); ++term) {
            rises.clear();
            limits_[term].loads->rises(place, kind, ignoredUpTo[term], rises);
            for (const auto& [limit, by] : rises) {
                sum += std::clamp(limits_[term].excess(limit) + by, 0.0, by);
            }
        }
        ++prices_;
        return sum;
    };
    std::map<const RotorKind*, double> grossMwh;
    const auto grossOf = [&](const RotorKind* kind) {
        const auto [known, isNew] = grossMwh.try_emplace(kind);
        return isNew ? known->second = problem_.energy().grossMwh(*kind, problem_.area().bounds().center())
                     : known->second;
    };
    struct Change {
        double merit = 0;
        std::size_t turbine = 0;
        /// Null to remove it.
        const RotorKind* kind = nullptr;
    } best;
    for (std::size_t turbine = farm_.size(); turbine-- > problem_.energy().neighborCount();) {
        const Point place = farm_.positions[turbine];
        const RotorKind* present = farm_.kinds[turbine];
        std::ranges::for_each(limits_, [&](Limits& limits) { limits.loads->remove(turbine); });
        const double caused = overloadFrom(place, present);
        const auto consider = [&](const RotorKind* kind) {
            const double relief = caused - (kind != nullptr ? overloadFrom(place, kind) : 0);
            const double merit =
                relief / std::max(grossOf(present) - (kind != nullptr ? grossOf(kind) : 0), 1e-3);
            best = relief > leastMargin && merit > best.merit ? Change{merit, turbine, kind} : best;
        };
        if (caused > 0) {
            std::ranges::for_each(problem_.goal().variantsOf(*present), consider);
        }
        if (mayRemove && turbine >= problem_.fixedCount()) {
            consider(nullptr);
        }
        std::ranges::for_each(limits_, [&](Limits& limits) { limits.loads->add(place, present); });
    }
    if (best.kind != nullptr) {
        farm_.kinds[best.turbine] = best.kind;
    } else if (best.merit > 0) {
        farm_.remove(best.turbine);
    }
    load();
    return best.merit > 0;
}

bool LimitClimber::settle(std::size_t leastFree, const std::function<bool()>& hurried)
{
    for (int late = 0; !stepWithin();) {
        // Changes come several at a time, until half of the overload is gone or, in a hurry, all of it.
        late += hurried() ? 1 : 0;
        const double enough = late > 0 ? 0 : overload() / 2;
        int changes = 0;
        while (late < 3 && (changes == 0 || overload() > enough) &&
               relieve(problem_.freeCount(farm_) > leastFree)) {
            ++changes;
        }
        if (changes == 0) {
            return false;
        }
    }
    markWithinLimits(farm_);
    return true;
}

} // namespace leeward
