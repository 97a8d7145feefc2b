#include "terms/cables/joint_search.h"

#include "energy/energy_model.h"
#include "leeward/error.h"
#include "site/buildable_area.h"
#include "terms/cables/design.h"
#include "terms/cables/routing/moving_network.h"
#include "terms/cables/routing_task.h"

#include <map>
#include <utility>

namespace leeward::cables {
namespace {

/// A tree sets at about this temperature, in typical links, and would hold the turbines in place long before
/// their wakes do. In a hotter chain cables count for less, down to the given weight.
constexpr double settingLinks = 0.05;
constexpr double leastCableWeight = 0.3;

/// The tree of a farm's own turbines, as MovingNetwork numbers them.
struct TreeState final : TermState {
    std::vector<Point> places;
    std::vector<int> parents;
};

/// The state's links among the turbines that are still there, at about their places.
std::vector<int> parentsFrom(const TreeState* state, std::span<const Point> places, double nearM)
{
    const auto count = static_cast<int>(places.size());
    std::vector<int> parents(count, noNode);
    if (state == nullptr) {
        return parents;
    }
    const auto before = static_cast<int>(state->places.size());
    std::map<std::pair<double, double>, int> turbineAt;
    for (int turbine = 0; turbine < count; ++turbine) {
        turbineAt[{places[turbine].x, places[turbine].y}] = turbine;
    }
    std::vector<int> successors(before, noNode);
    std::vector<bool> taken(count, false);
    for (const bool exactly : {true, false}) {
        for (int old = 0; old < before; ++old) {
            const auto same = turbineAt.find({state->places[old].x, state->places[old].y});
            const int turbine = !exactly ? old : same != turbineAt.end() ? same->second : count;
            if (successors[old] == noNode && turbine < count && !taken[turbine] &&
                distance(places[turbine], state->places[old]) <= nearM) {
                successors[old] = turbine;
                taken[turbine] = true;
            }
        }
    }
    for (int old = 0; old < before; ++old) {
        if (const int parent = state->parents[old]; successors[old] != noNode && parent != noNode) {
            parents[successors[old]] = parent >= before ? parent - before + count : successors[parent];
        }
    }
    return parents;
}

std::vector<double> ratingsToExpect(const CablePlant& plant, const Project& project, const Layout& start)
{
    std::vector<double> ratingsKw = plant.ratingsKw(start);
    const std::optional<CountRange>& count = project.constraints.count;
    if (!project.turbineTypes.empty() && (start.empty() || (count && count->most > std::ssize(start)))) {
        ratingsKw.push_back(project.turbineTypes.front().ratedPowerKw);
    }
    return ratingsKw;
}

class JointSearch final : public TermSearch {
public:
    JointSearch(const CablePlant& plant, const Project& project, const SearchSpace& space)
        : TermSearch(space), plant_(plant), ratingsKw_(ratingsToExpect(plant, project, space.startTurbines)),
          scale_(plant, ratingsKw_), largestKw_(ratingsKw_.empty() ? 1 : std::ranges::max(ratingsKw_)),
          roomKw_(plant.roomKw(
              ratingsKw_.empty() || std::ranges::min(ratingsKw_) < largestKw_ ? scale_.unitKw() : largestKw_))
    {
        if (!fitsIn(largestKw_, plant.capacityKw())) {
            throw Error(
                tr("No cable type is strong enough for a turbine of %1 MW: the strongest carries %2 MW.",
                   formatNumber(largestKw_ / 1000, 5), formatNumber(plant.capacityKw() / 1000, 5)));
        }
        // Free turbines trade places, so only the locks among the pinned ones mean anything to a search.
        const Layout pinned(space.startTurbines.begin(),
                            space.startTurbines.begin() + static_cast<std::ptrdiff_t>(pinnedCount()));
        const RoutingTask task(plant, pinned, readNetwork(pinned, plant.settings()));
        for (const auto& [turbine, node] : task.problem.locks) {
            locks_.emplace_back(task.layoutNodes[turbine], task.layoutNodes[node]);
        }
    }

    [[nodiscard]] std::unique_ptr<TermPricer> pricer(const Rates& rates) const override;
    [[nodiscard]] double effortNs(std::size_t turbines) const override
    {
        return 2500 + 4.0 * static_cast<double>(turbines);
    }

    [[nodiscard]] Charge charge(const Farm& farm, const Rates& rates,
                                std::span<Point> slopesMwh) const override
    {
        const MovingNetwork network = networkOf(farm, rates);
        const std::vector<Point> slopes = network.slopes();
        for (std::size_t index = space().fixedCount; index < slopesMwh.size(); ++index) {
            slopesMwh[index] = slopesMwh[index] + rates.mwhPerCapital * slopes[index - space().neighborCount];
        }
        return {network.cost(), 0, excessMwh(ratingKwOf(farm))};
    }

    void settle(Farm& farm, const Rates& rates, Random& random) const override
    {
        if (excessMwh(ratingKwOf(farm)) == 0) {
            MovingNetwork network = networkOf(farm, rates);
            network.settle(random);
            save(network, farm);
        }
    }

    void loadState(Farm& start) const override
    {
        const Layout& turbines = space().startTurbines;
        const auto state = std::make_shared<TreeState>();
        std::ranges::transform(turbines, std::back_inserter(state->places), &Turbine::position);
        state->parents.assign(turbines.size(), noNode);
        for (const Link& link : currentNetwork(plant_, turbines).links) {
            state->parents[link.from] = link.to;
        }
        putState<TreeState>(start, state);
    }

    /// Without the detours, which routing or a repair adds.
    void writeState(const Farm& farm, std::span<Turbine* const> turbines) const override
    {
        const std::span<Turbine* const> own = turbines.subspan(space().neighborCount);
        for (std::size_t index = 0;
             const int parent : parentsFrom(stateOf<TreeState>(farm), placesOf(farm), linkM(own.size()))) {
            Turbine& turbine = *own[index++];
            const std::string toId = isLocked(turbine)  ? linkOf(turbine)
                                     : parent == noNode ? ""
                                     : parent < std::ssize(own)
                                         ? own[parent]->id
                                         : plant_.settings().substations[parent - own.size()].id;
            setLink(turbine, toId, isLocked(turbine));
        }
    }

    /// Its capital includes the capital that the losses are worth.
    [[nodiscard]] MovingNetwork networkOf(const Farm& farm, const Rates& rates) const
    {
        RoutingProblem problem =
            scale_.problem(plant_, 5000 * largestKw_,
                           rates.mwhPerCapital > 0 ? 1 / rates.mwhPerCapital : plant_.capitalPerMwh());
        const std::span<const Point> places = placesOf(farm);
        problem.nodes.assign(places.begin(), places.end());
        std::ranges::transform(plant_.settings().substations, std::back_inserter(problem.nodes),
                               &Substation::position);
        for (const RotorKind* kind : std::span(farm.kinds).subspan(space().neighborCount)) {
            problem.loads.push_back(loadOf(*kind));
        }
        const auto pinned = static_cast<int>(pinnedCount());
        for (const auto& [turbine, node] : locks_) {
            problem.locks.emplace_back(turbine, node < pinned ? node : node - pinned + problem.turbines());
        }
        return {problem, parentsFrom(stateOf<TreeState>(farm), places, linkM(places.size())),
                linkM(places.size())};
    }

    void save(const MovingNetwork& network, Farm& farm) const
    {
        const auto state = std::make_shared<TreeState>();
        state->places.assign(placesOf(farm).begin(), placesOf(farm).end());
        state->parents = network.parents();
        putState<TreeState>(farm, state);
    }

    [[nodiscard]] int loadOf(const RotorKind& kind) const { return scale_.loadOf(kind.base()->ratedPowerKw); }
    [[nodiscard]] std::size_t neighborCount() const { return space().neighborCount; }

    /// Power beyond all that the substations take is charged twice what it could yield.
    [[nodiscard]] double excessMwh(double ratingKw) const
    {
        return fitsIn(ratingKw, roomKw_)
                   ? 0
                   : 2 * annualMwhPerKw * largestKw_ * std::ceil((ratingKw - roomKw_) / largestKw_ - 1e-9);
    }

private:
    [[nodiscard]] std::size_t pinnedCount() const { return space().fixedCount - space().neighborCount; }
    [[nodiscard]] std::span<const Point> placesOf(const Farm& farm) const
    {
        return std::span(farm.positions).subspan(space().neighborCount);
    }

    [[nodiscard]] double ratingKwOf(const Farm& farm) const
    {
        double totalKw = 0;
        for (const RotorKind* kind : std::span(farm.kinds).subspan(space().neighborCount)) {
            totalKw += kind->base()->ratedPowerKw;
        }
        return totalKw;
    }

    /// Links follow the rows of a farm, in which turbines stand closer than on average.
    [[nodiscard]] double linkM(std::size_t turbines) const
    {
        const Point size = space().extent.size();
        const double areaM2 = space().area != nullptr ? space().area->areaM2() : size.x * size.y;
        return std::max(0.7 * std::sqrt(areaM2 / static_cast<double>(turbines + 1)), 100.0);
    }

    const CablePlant& plant_;
    std::vector<double> ratingsKw_;
    LoadScale scale_;
    double largestKw_;
    double roomKw_;
    /// Substations are numbered from the count of the pinned turbines on.
    std::vector<std::pair<int, int>> locks_;
};

class JointPricer final : public TermPricer {
public:
    JointPricer(const JointSearch& search, const Rates& rates) : search_(search), rates_(rates) {}

    void reset(const Farm& farm) override
    {
        network_.emplace(search_.networkOf(farm, rates_));
        ratingsKw_.clear();
        totalKw_ = 0;
        weight_ = 1;
        for (const RotorKind* kind : std::span(farm.kinds).subspan(search_.neighborCount())) {
            totalKw_ += ratingsKw_.emplace_back(kind->base()->ratedPowerKw);
        }
    }

    void remove(std::size_t index) override
    {
        const std::size_t turbine = index - search_.neighborCount();
        network_->remove(turbine);
        totalKw_ -= std::exchange(ratingsKw_[turbine], ratingsKw_.back());
        ratingsKw_.pop_back();
    }

    void add(Point place, const RotorKind* kind) override
    {
        network_->add(place, search_.loadOf(*kind));
        totalKw_ += ratingsKw_.emplace_back(kind->base()->ratedPowerKw);
    }

    [[nodiscard]] Charge price(Point place, const RotorKind* kind) const override
    {
        return {weight_ * network_->price(place, search_.loadOf(*kind)), 0,
                search_.excessMwh(totalKw_ + kind->base()->ratedPowerKw) - search_.excessMwh(totalKw_)};
    }

    [[nodiscard]] Charge total() const override { return {network_->cost(), 0, search_.excessMwh(totalKw_)}; }

    std::uint64_t afterSweep(const Cooling& cooling, Random& random) override
    {
        const double temperature =
            rates_.mwhPerCapital > 0 ? cooling.temperatureMwh / rates_.mwhPerCapital : 0;
        const double setting = settingLinks * network_->linkCost();
        weight_ = temperature > setting ? std::max(setting / temperature, leastCableWeight) : 1;
        network_->rebalance(ratingsKw_.size(), temperature, random);
        return ratingsKw_.size();
    }

    void saveState(Farm& farm) const override { search_.save(*network_, farm); }

private:
    const JointSearch& search_;
    Rates rates_;
    std::optional<MovingNetwork> network_;
    std::vector<double> ratingsKw_;
    double totalKw_ = 0;
    double weight_ = 1;
};

std::unique_ptr<TermPricer> JointSearch::pricer(const Rates& rates) const
{
    return std::make_unique<JointPricer>(*this, rates);
}

} // namespace

std::shared_ptr<const TermSearch> jointSearch(const CablePlant& plant, const Project& project,
                                              const SearchSpace& space)
{
    return std::make_shared<JointSearch>(plant, project, space);
}

} // namespace leeward::cables
