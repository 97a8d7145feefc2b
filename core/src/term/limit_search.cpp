#include "term/limit_search.h"

#include "energy/energy_model.h"

namespace leeward {
namespace {

// A limit's penalty is an augmented Lagrangian: its multiplier learns what the limit is worth, so the
// quadratic part can stay soft, and a turbine can cross ground that is slightly too loud on its way to a
// better place. All are in the energy of one turbine, for each share of the limit.
constexpr double firstStiffness = 1;
constexpr double lastStiffness = 4;
/// After each sweep, a multiplier takes this share of the step that would balance its limit at once.
constexpr double learningRate = 0.1;
constexpr double greatestMultiplier = 30;

struct Multipliers final : TermState {
    std::map<const TermSearch*, std::vector<double>> bySearch;
};

struct WithinLimits final : TermState {
    std::vector<Point> positions;
    std::vector<const RotorKind*> kinds;
};

class LimitPricer final : public TermPricer {
public:
    LimitPricer(const TermSearch& owner, double turbineMwh)
        : owner_(owner), loads_(owner.loads()), turbineMwh_(turbineMwh)
    {
    }

    void reset(const Farm& farm) override
    {
        loads_->reset(farm);
        const auto* learned = stateOf<Multipliers>(farm);
        multipliers_ = learned != nullptr && learned->bySearch.contains(&owner_)
                           ? learned->bySearch.at(&owner_)
                           : std::vector<double>();
        multipliers_.resize(loads_->excesses().size());
        stiffen(0);
    }
    void remove(std::size_t index) override { loads_->remove(index); }
    void add(Point place, const RotorKind* kind) override { loads_->add(place, kind); }

    [[nodiscard]] Charge price(Point place, const RotorKind* kind) const override
    {
        thread_local std::vector<Loads::Rise> scratch;
        std::vector<Loads::Rise>& rises = scratch;
        rises.clear();
        loads_->rises(place, kind, freeUpTo_, rises);
        const std::span<const double> excesses = loads_->excesses();
        double sum = 0;
        for (const auto& [limit, by] : rises) {
            sum += squaredOver(limit, excesses[limit] + by) - squaredOver(limit, excesses[limit]);
        }
        return {.penaltyMwh = turbineMwh_ * stiffness_ / 2 * sum};
    }

    [[nodiscard]] Charge total() const override
    {
        double sum = 0;
        for (std::size_t limit = 0; const double excess : loads_->excesses()) {
            sum += squaredOver(limit, excess) - squaredOver(limit, 0);
            ++limit;
        }
        return {.penaltyMwh = turbineMwh_ * stiffness_ / 2 * sum};
    }

    std::uint64_t afterSweep(const Cooling& cooling, Random& /*random*/) override
    {
        std::ranges::transform(
            multipliers_, loads_->excesses(), multipliers_.begin(), [&](double multiplier, double excess) {
                return std::clamp(multiplier + learningRate * stiffness_ * std::min(excess, 0.2), 0.0,
                                  greatestMultiplier);
            });
        stiffen(cooling.progress);
        return 0;
    }

    void saveState(Farm& farm) const override
    {
        const auto* others = stateOf<Multipliers>(farm);
        const auto all =
            others != nullptr ? std::make_shared<Multipliers>(*others) : std::make_shared<Multipliers>();
        all->bySearch[&owner_] = multipliers_;
        putState<Multipliers>(farm, all);
    }

private:
    [[nodiscard]] double squaredOver(std::size_t limit, double excess) const
    {
        const double over = std::max(excess - freeUpTo_[limit], 0.0);
        return over * over;
    }

    void stiffen(double progress)
    {
        stiffness_ = firstStiffness * std::pow(lastStiffness / firstStiffness, progress);
        freeUpTo_.resize(multipliers_.size());
        std::ranges::transform(multipliers_, freeUpTo_.begin(),
                               [&](double multiplier) { return -multiplier / stiffness_; });
    }

    const TermSearch& owner_;
    std::unique_ptr<Loads> loads_;
    double turbineMwh_;
    double stiffness_ = firstStiffness;
    std::vector<double> multipliers_;
    /// The excess at which each limit's penalty sets in.
    std::vector<double> freeUpTo_;
};

double loneTurbineMwh(const SearchSpace& space, const TermContext& context)
{
    const Turbine typical = space.startTurbines.empty()
                                ? Turbine{.type = context.project.turbineTypes.front().name}
                                : space.startTurbines.back();
    return std::max(context.energy.grossMwh(*context.energy.kindOf(typical)->base(), space.extent.center()),
                    1.0);
}

} // namespace

LimitSearch::LimitSearch(const SearchSpace& space, const TermContext& context)
    : TermSearch(space), turbineMwh_(loneTurbineMwh(space, context))
{
}

std::unique_ptr<TermPricer> LimitSearch::pricer(const Rates& /*rates*/) const
{
    return std::make_unique<LimitPricer>(*this, turbineMwh_);
}

Charge LimitSearch::charge(const Farm& farm, const Rates& /*rates*/, std::span<Point> /*slopesMwh*/) const
{
    if (isMarkedWithinLimits(farm)) {
        return {};
    }
    const std::unique_ptr<Loads> held = loads();
    held->reset(farm);
    const std::span<const double> estimates = held->excesses();
    // Nothing but its rank depends on how far a farm is over.
    const bool plainlyOver = std::ranges::any_of(estimates, [](double excess) { return excess > 1; });
    double over = 0;
    for (const double excess :
         plainlyOver ? std::vector(estimates.begin(), estimates.end()) : held->exactExcesses(farm)) {
        over += std::max(excess, 0.0);
    }
    return {.penaltyMwh = over > 0 ? turbineMwh_ * static_cast<double>(farm.size()) * (2 + over) : 0};
}

void markWithinLimits(Farm& farm)
{
    const auto mark = std::make_shared<WithinLimits>();
    mark->positions = farm.positions;
    mark->kinds = farm.kinds;
    putState<WithinLimits>(farm, mark);
}

bool isMarkedWithinLimits(const Farm& farm)
{
    const auto* mark = stateOf<WithinLimits>(farm);
    return mark != nullptr && mark->positions == farm.positions && mark->kinds == farm.kinds;
}

} // namespace leeward
