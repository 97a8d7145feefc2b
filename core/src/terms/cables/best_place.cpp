#include "leeward/error.h"
#include "project/setbacks.h"
#include "site/buildable_area.h"
#include "terms/cables/design.h"
#include "terms/cables/routing_task.h"

#include <chrono>
#include <utility>

namespace leeward::cables {
namespace {

/// The search for the place has this share of the budget, in as many trials. The rest routes the result.
constexpr double placingShare = 0.75;
constexpr int placingTrials = 36;

double secondsSince(std::chrono::steady_clock::time_point then)
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - then).count();
}

RoutingBudget partOf(const RoutingBudget& budget, double share)
{
    RoutingBudget part{share * budget.seconds, budget.evaluations, budget.seed};
    if (part.evaluations) {
        part.evaluations = 1 + static_cast<std::uint64_t>(share * static_cast<double>(*budget.evaluations));
    }
    return part;
}

struct Placement {
    Point place;
    /// Empty if no valid network was found.
    std::vector<Link> links;
    std::uint64_t evaluations = 0;
};

/// Routes the network from the best one so far with the substation at one place after another: first far and
/// wide, then ever nearer to the best place.
class Placer {
public:
    Placer(const Project& project, std::size_t substation, const RoutingBudget& budget)
        : plant_(project), layout_(project.layout),
          task_(plant_, layout_, readNetwork(layout_, plant_.settings())),
          node_(task_.problem.turbines() + static_cast<int>(substation)), budget_(budget),
          random_(budget.seed), parents_(task_.start),
          place_(plant_.settings().substations.at(substation).position)
    {
        if (const Site site = limitingSite(project); !site.regions.empty()) {
            area_.emplace(site);
        }
        if (task_.problem.turbines() == 0) {
            throw Error(task_.obstacles.empty() ? tr("The layout has no turbine to connect.")
                                                : task_.obstacles.front().message);
        }
    }

    Placement run()
    {
        attempt(place_);
        Box bounds;
        std::for_each_n(task_.problem.nodes.begin(), task_.problem.turbines(),
                        [&](Point node) { bounds.include(node); });
        const double widestM = std::max(length(bounds.size()) / 4, 100.0);
        const double finestM = widestM / std::sqrt(task_.problem.turbines()) / 2;
        for (int trial = 1; trial < placingTrials && goOn(trial); ++trial) {
            const double radiusM = widestM * std::pow(finestM / widestM, 1.0 * trial / placingTrials);
            attempt(trial == 1       ? medianOf(false)
                    : trial % 4 == 3 ? medianOf(true)
                                     : place_ + radiusM * random_.uniform(0.3, 1) * random_.direction());
        }
        return {place_, task_.inLayout(best_.links), evaluations_};
    }

private:
    bool goOn(int trial)
    {
        return budget_.progress(1.0 * trial / placingTrials, {}) &&
               (budget_.evaluations || trial == 1 || secondsSince(began_) < budget_.seconds);
    }

    /// Weiszfeld's iteration toward the place nearest in sum to the substation's turbines, or to those with
    /// its feeders. A substation that has none goes to the turbine farthest from any.
    [[nodiscard]] Point medianOf(bool feedersOnly) const
    {
        const RoutingProblem& problem = task_.problem;
        std::vector<Point> ends;
        std::pair<double, int> farthest{0, 0};
        for (int turbine = 0; turbine < problem.turbines(); ++turbine) {
            int node = parents_[turbine];
            while (!feedersOnly && node != noNode && node < problem.turbines()) {
                node = parents_[node];
            }
            if (node == node_ || (node == noNode && !feedersOnly)) {
                ends.push_back(problem.nodes[turbine]);
            } else if (node >= problem.turbines()) {
                farthest =
                    std::max(farthest, {distance(problem.nodes[turbine], problem.nodes[node]), turbine});
            }
        }
        Point median = ends.empty() ? problem.nodes[farthest.second] : place_;
        for (int step = 0; step < 100 && !ends.empty(); ++step) {
            Point pull;
            double weights = 0;
            for (const Point end : ends) {
                const double weight = 1 / std::max(distance(end, median), 1.0);
                pull = pull + weight * (end - median);
                weights += weight;
            }
            median = median + (1 / weights) * pull;
        }
        return median;
    }

    /// A place nearby where the substation may stand, if a few pushes find one.
    [[nodiscard]] std::optional<Point> allowedNear(Point place)
    {
        const double clearanceM = std::max(plant_.settings().substationClearanceM, 1.0);
        for (int push = 0; push < 8; ++push) {
            place = area_ ? area_->project(place) : place;
            const auto near = std::ranges::find_if(layout_, [&](const Turbine& turbine) {
                return distance(turbine.position, place) < clearanceM;
            });
            if (near == layout_.end()) {
                return plant_.site().ground().partAt(place) ? std::optional(place) : std::nullopt;
            }
            const Point away = place - near->position + 0.01 * random_.direction();
            place = near->position + ((clearanceM + 0.01) * (1 + 0.05 * push) / length(away)) * away;
        }
        return std::nullopt;
    }

    void attempt(Point wanted)
    {
        // A substation that stands outside the site by choice must earn its move.
        const bool present = wanted == place_ && checkClearance(plant_.settings(), layout_).empty();
        const std::optional<Point> place = present ? wanted : allowedNear(wanted);
        const CableGround& ground = plant_.site().ground();
        if (!place || ground.partAt(*place) != ground.partAt(task_.problem.nodes[node_])) {
            return;
        }
        RoutingProblem problem = task_.problem;
        problem.nodes[node_] = *place;
        RoutingBudget trial = partOf(budget_, 1.0 / placingTrials);
        trial.seed = random_.bits();
        auto [network, evaluations, stopped] = route(problem, parents_, trial);
        evaluations_ += evaluations;
        if (network.valid && (!best_.valid || network.cost < best_.cost)) {
            best_ = std::move(network);
            place_ = *place;
            std::ranges::transform(best_.links, parents_.begin(), &Link::to);
        }
    }

    std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
    CablePlant plant_;
    const Layout& layout_;
    RoutingTask task_;
    int node_;
    const RoutingBudget& budget_;
    Random random_;
    std::optional<BuildableArea> area_;
    std::vector<int> parents_;
    Point place_;
    Network best_;
    std::uint64_t evaluations_ = 0;
};

} // namespace

std::uint64_t moveToBestPlaces(Project& project, const std::vector<std::size_t>& substations,
                               const RoutingBudget& budget)
{
    const auto began = std::chrono::steady_clock::now();
    Project moved = project;
    std::uint64_t evaluations = 0;
    double done = 0;
    bool going = true;
    const auto take = [&](double share) {
        RoutingBudget part = partOf(budget, share);
        part.progress = [&, from = std::exchange(done, done + share), share](double own,
                                                                             const Network& /*best*/) {
            return going = going && (!budget.progress || budget.progress(from + share * own, {}));
        };
        return part;
    };
    // Each place depends on the others, so several substations take two turns.
    const std::size_t turns = substations.size() * std::min<std::size_t>(substations.size(), 2);
    for (std::size_t turn = 0; turn < turns && going; ++turn) {
        const std::size_t substation = substations[turn % substations.size()];
        const CablePlant plant(moved);
        const Site site = limitingSite(moved);
        if (const Point place = plant.settings().substations.at(substation).position;
            !site.regions.empty() && !plant.site().ground().partAt(place)) {
            // No network exists while it stands in an obstacle.
            const Point outside = BuildableArea(site).project(place);
            changeTerm<CableSettings>(
                moved, [&](CableSettings& settings) { settings.substations[substation].position = outside; });
        }
        const Placement found =
            Placer(moved, substation, take(placingShare / static_cast<double>(turns))).run();
        evaluations += found.evaluations;
        changeTerm<CableSettings>(
            moved, [&](CableSettings& settings) { settings.substations[substation].position = found.place; });
        if (!found.links.empty()) {
            writeNetwork(found.links, *settingsOf<CableSettings>(moved), moved.layout);
        }
    }
    RoutingBudget rest = take(1 - placingShare);
    rest.seconds = std::max(budget.seconds - secondsSince(began), 1e-3);
    RoutedLayout result = routed(CablePlant(moved), moved.layout, rest);
    moved.layout = std::move(result.layout);
    project = std::move(moved);
    return evaluations + result.evaluations;
}

} // namespace leeward::cables
