#include "terms/cables/routing/router.h"

#include "base/parallel.h"
#include "terms/cables/routing/construction.h"
#include "terms/cables/routing/network_search.h"

#include <atomic>
#include <deque>
#include <numeric>
#include <thread>

namespace leeward::cables {
namespace {

using Clock = std::chrono::steady_clock;

// Temperatures in typical links. Feeders lose their shape at the second. Only the first does away with a long
// feeder, whose saving comes with its last turbine.
constexpr double dissolving = 0.65;
constexpr double melting = 0.3;
constexpr double settling = 0.05;

/// Of the budget: for runs on the whole network, and for the last changes of single links.
constexpr double foundersShare = 0.3;
constexpr double easingShare = 0.03;
constexpr std::size_t mostFounders = 64;
constexpr double founderEvaluationsPerTurbine = 4000;
constexpr double patchTurbines = 70;
constexpr double patchEvaluationsPerTurbine = 700;
constexpr std::size_t finalistCount = 4;
/// A farm is large for its budget if laying one network takes more than this share.
constexpr double slowLayingShare = 0.005;
/// Roughly, on one core. A plan by the clock would change with every hiccup of the machine.
constexpr double evaluationsPerSecond = 1e6;
/// Under a limit on evaluations, the plan must not depend on the machine.
constexpr int plannedLanes = 2;

// A repair's evaluations: for each turbine that it works on, and at most.
constexpr double repairEvaluationsPerTurbine = 150;
constexpr double mostRepairEvaluations = 200'000;

std::vector<int> allTurbines(const RoutingProblem& problem)
{
    std::vector<int> turbines(problem.loads.size());
    std::iota(turbines.begin(), turbines.end(), 0);
    return turbines;
}

double heatOf(Random& random)
{
    return random.chance(0.3) ? dissolving : melting;
}

std::vector<Wiring> settle(NetworkSearch& search, const std::vector<Wiring>& wirings,
                           std::vector<int> turbines, double heat)
{
    if (turbines.empty()) {
        return wirings;
    }
    Random random(1);
    const double evaluations =
        std::min(repairEvaluationsPerTurbine * static_cast<double>(turbines.size()), mostRepairEvaluations);
    return search.anneal(wirings, {std::move(turbines), heat, evaluations}, random).front();
}

/// The start completed, and brought within the limits if a short search can do that.
std::vector<Wiring> construct(NetworkSearch& search, const Candidates& candidates,
                              const std::vector<int>& start)
{
    std::vector<Wiring> wirings = mergeBySavings(search.wirer(), candidates, start);
    wirings = settle(search, wirings, search.troubled(wirings), settling);
    if (search.troubled(wirings).empty()) {
        return wirings;
    }
    const std::vector<Wiring> sectors = sweepSectors(search.wirer());
    return settle(search, sectors, allTurbines(search.wirer().problem()), melting);
}

class Router {
public:
    Router(const RoutingProblem& problem, const RoutingBudget& budget)
        : problem_(problem), budget_(budget), candidates_(candidatesOf(problem)), random_(budget.seed)
    {
        for (int lane = 0; lane < (budget.evaluations ? plannedLanes : threadCount()); ++lane) {
            lanes_.emplace_back(problem, candidates_);
        }
    }

    Routing run(const std::vector<int>& start)
    {
        NetworkSearch& first = lanes_.front();
        std::vector<Wiring> wirings = construct(first, candidates_, start);
        const double evaluationsBefore = first.evaluations();
        best_ = first.lay(std::move(wirings));
        const double layingEvaluations = first.evaluations() - evaluationsBefore;
        layingShare_ = layingEvaluations / (budget_.evaluations ? static_cast<double>(*budget_.evaluations)
                                                                : evaluationsPerSecond * budget_.seconds);

        const double end = 1 - easingShare - 3 * layingShare_;
        const auto turbines = static_cast<double>(problem_.turbines());
        if (layingShare_ > slowLayingShare) {
            // There is time for little more than one run.
            heat(end - 2 * layingShare_, std::vector(lanes_.size(), &best_),
                 [&](const LaidNetwork& /*start*/, Random& /*random*/) {
                     return Heating{allTurbines(problem_), 2 * melting / 3,
                                    std::numeric_limits<double>::infinity()};
                 });
        } else {
            found(founderEvaluationsPerTurbine * turbines);
            // A patch must be worth the laying of its results.
            improvePatches(end - 10 * layingShare_,
                           std::max(patchTurbines * patchEvaluationsPerTurbine, 40 * layingEvaluations));
        }
        first.easeDetours(best_, [&] { return spent() < 1 - 2 * layingShare_ && goOn(); });
        return {best_.network, static_cast<std::uint64_t>(evaluations()), stopped_};
    }

private:
    /// Melts the whole network again and again. The runs differ in what a patch cannot change, such as the
    /// number of feeders at each substation.
    void found(double evaluations)
    {
        // Sectors have the fewest feeders, which merging often misses.
        const std::array starts{best_.wirings, sweepSectors(lanes_.front().wirer())};
        do {
            std::vector<LaidNetwork*> members;
            while (members.size() < lanes_.size()) {
                pool_.push_back({starts[pool_.size() % starts.size()]});
                members.push_back(&pool_.back());
            }
            heat(pool_.size() == lanes_.size() ? 0.8 : foundersShare + 0.2, members,
                 [&](const LaidNetwork& /*start*/, Random& random) {
                     return Heating{allTurbines(problem_), heatOf(random), evaluations, {}, finalistCount};
                 });
        } while (spent() < foundersShare && pool_.size() < mostFounders && goOn());
    }

    /// Melts a few neighboring feeders at a time, in ever fewer of the best networks.
    void improvePatches(double untilShare, double evaluations)
    {
        const double fromShare = spent();
        const auto founders = static_cast<double>(pool_.size());
        for (std::size_t turn = 0; spent() < untilShare - 0.005 && goOn();) {
            const double done = (spent() - fromShare) / (untilShare - fromShare);
            std::ranges::stable_sort(pool_, {}, &LaidNetwork::rank);
            const auto kept =
                static_cast<std::size_t>(std::max(std::round(std::pow(founders, 1 - 1.3 * done)), 1.0));
            pool_.resize(std::min(kept, pool_.size()));
            if (kept == 1) {
                pool_.front() = best_;
            }
            std::vector<LaidNetwork*> members;
            while (members.size() < lanes_.size()) {
                members.push_back(&pool_[turn++ % pool_.size()]);
            }
            heat(untilShare, members, [&](const LaidNetwork& start, Random& random) {
                const double size = evaluations / patchEvaluationsPerTurbine * random.uniform(0.5, 1.5);
                return Heating{patchOf(start, size, random), heatOf(random), evaluations, {}, finalistCount};
            });
        }
    }

    [[nodiscard]] double evaluations()
    {
        return std::accumulate(lanes_.begin(), lanes_.end(), 0.0,
                               [](double sum, NetworkSearch& lane) { return sum + lane.evaluations(); });
    }

    [[nodiscard]] double seconds() const
    {
        return std::chrono::duration<double>(Clock::now() - began_).count();
    }

    /// The share of the budget. Not while the lanes run.
    [[nodiscard]] double spent()
    {
        return budget_.evaluations ? evaluations() / static_cast<double>(*budget_.evaluations)
                                   : seconds() / budget_.seconds;
    }

    bool goOn() { return goOn(spent()); }

    bool goOn(double share)
    {
        if (budget_.progress && std::this_thread::get_id() == caller_ && seconds() >= nextReportSeconds_ &&
            !stopped_) {
            nextReportSeconds_ = seconds() + 0.04;
            stopped_ = !budget_.progress(std::min(share, 1.0), best_.network);
        }
        return !stopped_;
    }

    /// The turbines of the feeders nearest to a random one.
    [[nodiscard]] std::vector<int> patchOf(const LaidNetwork& network, double size, Random& random) const
    {
        const Point center = problem_.nodes[random.below(problem_.loads.size())];
        std::vector<std::pair<double, const Wiring*>> byDistance;
        for (const Wiring& wiring : network.wirings) {
            double leastM = std::numeric_limits<double>::infinity();
            for (const int turbine : wiring.turbines) {
                leastM = std::min(leastM, distance(center, problem_.nodes[turbine]));
            }
            byDistance.emplace_back(leastM, &wiring);
        }
        std::ranges::sort(byDistance);
        std::vector<int> turbines;
        for (auto next = byDistance.begin(); next != byDistance.end() && std::ssize(turbines) < size;
             ++next) {
            turbines.insert(turbines.end(), next->second->turbines.begin(), next->second->turbines.end());
        }
        return turbines;
    }

    /// Each lane anneals one of the members and improves it, until this share of the budget is spent at the
    /// latest.
    template <class Plan>
    void heat(double untilShare, const std::vector<LaidNetwork*>& members, const Plan& plan)
    {
        const double fromShare = spent();
        std::vector<Random> streams;
        while (streams.size() < lanes_.size()) {
            streams.push_back(random_.split());
        }
        std::vector<LaidNetwork> results(lanes_.size());
        parallelFor(lanes_.size(), [&](std::size_t lane) {
            Heating heating = plan(*members[lane], streams[lane]);
            results[lane] = *members[lane];
            double perEvaluation = 0;
            if (budget_.evaluations) {
                perEvaluation = plannedLanes / static_cast<double>(*budget_.evaluations);
                heating.evaluations =
                    std::min(heating.evaluations, std::max((untilShare - fromShare) / perEvaluation, 1.0));
            } else {
                heating.deadline = began_ + std::chrono::duration_cast<Clock::duration>(
                                                std::chrono::duration<double>(untilShare * budget_.seconds));
            }
            heating.goOn = [&](double done) {
                return goOn(budget_.evaluations ? fromShare + done * heating.evaluations * perEvaluation
                                                : spent());
            };
            NetworkSearch& search = lanes_[lane];
            for (std::vector<Wiring>& wirings :
                 search.anneal(members[lane]->wirings, heating, streams[lane])) {
                search.cross(results[lane], search.lay(std::move(wirings)));
            }
        });
        for (std::size_t lane = 0; lane < lanes_.size(); ++lane) {
            if (results[lane].rank < members[lane]->rank) {
                lanes_.front().cross(*members[lane], results[lane]);
                lanes_.front().cross(best_, results[lane]);
            }
        }
    }

    Clock::time_point began_ = Clock::now();
    std::thread::id caller_ = std::this_thread::get_id();
    const RoutingProblem& problem_;
    const RoutingBudget& budget_;
    Candidates candidates_;
    Random random_;
    std::deque<NetworkSearch> lanes_;
    LaidNetwork best_;
    std::deque<LaidNetwork> pool_;
    /// The share of the budget that it takes to lay one network.
    double layingShare_ = 0;
    double nextReportSeconds_ = 0;
    std::atomic<bool> stopped_ = false;
};

} // namespace

Routing route(const RoutingProblem& problem, const std::vector<int>& start, const RoutingBudget& budget)
{
    return problem.loads.empty() ? Routing{{.valid = true}} : Router(problem, budget).run(start);
}

Network repair(const RoutingProblem& problem, const std::vector<int>& start, const std::vector<int>& touched)
{
    if (problem.loads.empty()) {
        return {.valid = true};
    }
    const Candidates candidates = candidatesOf(problem);
    NetworkSearch search(problem, candidates);
    std::vector<Wiring> wirings = construct(search, candidates, start);

    const std::vector<int> parents = parentsOf(wirings, problem.turbines());
    std::vector<bool> near(parents.size(), false);
    for (int turbine = 0; turbine < problem.turbines(); ++turbine) {
        if (parents[turbine] != start[turbine] || std::ranges::find(touched, turbine) != touched.end()) {
            near[turbine] = true;
            std::ranges::for_each(candidates[turbine], [&](int other) { near[other] = true; });
        }
    }
    std::vector<int> turbines = allTurbines(problem);
    std::erase_if(turbines, [&](int turbine) { return !near[turbine]; });
    for (Wiring& wiring : wirings) {
        if (std::ranges::find_first_of(wiring.turbines, touched) != wiring.turbines.end()) {
            search.wirer().wire(std::vector(wiring.turbines), problem.limited() ? wiring.substation : noNode,
                                wiring);
        }
    }
    // Without heat, only gains are taken, so the cables do not flicker during a drag.
    const bool fresh = std::ranges::all_of(start, [](int parent) { return parent == noNode; });
    return search.lay(settle(search, wirings, std::move(turbines), fresh ? melting / 2 : 0)).network;
}

} // namespace leeward::cables
