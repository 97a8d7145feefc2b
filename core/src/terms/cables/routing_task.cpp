#include "terms/cables/routing_task.h"

#include <map>
#include <numeric>
#include <set>

namespace leeward::cables {
namespace {

/// The most steps of load up to the strongest cable's capacity, which bounds the table of prices.
constexpr double mostLoadSteps = 50'000;

/// The turbines that a cable can serve. The others get a violation for each cause.
std::vector<int> servedTurbines(const CablePlant& plant, const Layout& layout,
                                std::vector<Violation>& obstacles)
{
    const CableGround& ground = plant.site().ground();
    const std::vector<Substation>& substations = plant.settings().substations;
    const std::vector<double> ratingsKw = plant.ratingsKw(layout);
    std::vector<int> served;
    std::vector<int> tooStrong;
    std::map<std::string, std::vector<int>> byCause;
    for (int turbine = 0; turbine < std::ssize(layout); ++turbine) {
        const Point place = layout[turbine].position;
        const auto reaches = [&](const Substation& substation) {
            return ground.partAt(substation.position) && ground.shortestPath(place, substation.position);
        };
        if (!fitsIn(ratingsKw[turbine], plant.capacityKw())) {
            tooStrong.push_back(turbine);
        } else if (!plant.site().withinLand({place})) {
            byCause
                [trLater(
                     "No cable can reach %1: cables must stay inside the site, which does not extend there.")]
                    .push_back(turbine);
        } else if (!ground.partAt(place)) {
            byCause[trLater("No cable can reach %1: an exclusion that blocks cables covers the place.")]
                .push_back(turbine);
        } else if (std::ranges::none_of(substations, reaches)) {
            byCause
                [trLater(
                     "No cable can reach %1: exclusions that block cables close every way to a substation.")]
                    .push_back(turbine);
        } else {
            served.push_back(turbine);
        }
    }
    if (!tooStrong.empty()) {
        const double ratingKw = ratingsKw[tooStrong.front()];
        obstacles.push_back(violationOf(limit::capacity, tooStrong, layout,
                                        (ratingKw - plant.capacityKw()) / 1000,
                                        tr("No cable type is strong enough for %1: the turbine has %2 MW, "
                                           "and the strongest type carries %3 MW.",
                                           someIds(tooStrong, layout), formatNumber(ratingKw / 1000, 5),
                                           formatNumber(plant.capacityKw() / 1000, 5))));
    }
    for (const auto& [cause, turbines] : byCause) {
        obstacles.push_back(violationOf(limit::connection, turbines, layout,
                                        static_cast<double>(turbines.size()),
                                        tr(cause.c_str(), someIds(turbines, layout))));
    }
    return served;
}

/// Takes the locks one by one, as long as they can hold together.
class LockSieve {
public:
    explicit LockSieve(const RoutingProblem& problem)
        : problem_(problem), clusters_(problem.nodes.size()), loads_(problem.loads),
          fed_(loads_.size(), false), degrees_(problem.nodes.size(), 0)
    {
        std::iota(clusters_.begin(), clusters_.end(), 0);
    }

    /// Null if the lock is taken, and otherwise a message with room for the two ids.
    const char* objectionTo(int turbine, int node)
    {
        const bool feeder = node >= problem_.turbines();
        const int own = clusters_[turbine];
        const int other = clusters_[node];
        if (!problem_.ground->partAt(problem_.nodes[node]) ||
            !problem_.ground->shortestPath(problem_.nodes[turbine], problem_.nodes[node])) {
            return trLater(
                "The locked link from %1 to %2 cannot be kept: no way leads from one to the other.");
        }
        if (own == other || (fed_[own] && (feeder || fed_[other]))) {
            return trLater(
                "The locked link from %1 to %2 cannot be kept: with other locked links it closes a ring.");
        }
        if (!feeder && loads_[own] + loads_[other] > problem_.capacity()) {
            return trLater("The locked link from %1 to %2 cannot be kept: it joins more power than the "
                           "strongest cable type carries.");
        }
        if (problem_.radial && (degrees_[turbine] == 2 || (!feeder && degrees_[node] == 2))) {
            return trLater("The locked link from %1 to %2 cannot be kept: it would branch a radial network.");
        }
        if (feeder && degrees_[node] == problem_.limits[node - problem_.turbines()].feeders) {
            return trLater(
                "The locked link from %1 to %2 cannot be kept: the substation has no feeder left.");
        }
        ++degrees_[turbine];
        ++degrees_[node];
        fed_[own] = feeder || fed_[own] || fed_[other];
        if (!feeder) {
            loads_[own] += loads_[other];
            std::ranges::replace(clusters_, other, own);
        }
        return nullptr;
    }

private:
    const RoutingProblem& problem_;
    std::vector<int> clusters_;
    std::vector<int> loads_;
    std::vector<bool> fed_;
    std::vector<int> degrees_;
};

/// Compares the load in one part of the ground with what the substations there can take.
std::optional<Violation> shortageIn(std::size_t part, const RoutingProblem& problem,
                                    const CableSettings& settings, double unitKw)
{
    double load = 0;
    int turbines = 0;
    int smallest = unlimited;
    for (int turbine = 0; turbine < problem.turbines(); ++turbine) {
        if (problem.ground->partAt(problem.nodes[turbine]) == part) {
            load += problem.loads[turbine];
            smallest = std::min(smallest, problem.loads[turbine]);
            ++turbines;
        }
    }
    double feeders = 0;
    double room = 0;
    std::string ids;
    for (int index = 0; index < problem.substations(); ++index) {
        if (problem.ground->partAt(settings.substations[index].position) == part) {
            const SubstationLimits& limits = problem.limits[index];
            feeders += limits.feeders;
            room += std::min<double>(limits.load, 1.0 * limits.feeders * problem.capacity());
            ids += (ids.empty() ? "" : ", ") + settings.substations[index].id;
        }
    }
    if (turbines == 0) {
        return std::nullopt;
    }
    const int perFeeder = problem.capacity() / smallest;
    const double needed =
        std::max(std::ceil(load / problem.capacity()), std::ceil(1.0 * turbines / perFeeder));
    if (needed > feeders) {
        return violationOf(
            limit::feeders, {}, {}, needed - feeders,
            tr("Too few feeders at %1: %2 turbines of %3 MW in all need at least %4 with the strongest "
               "cable type, and the limit is %5.",
               ids, turbines, formatNumber(load * unitKw / 1000, 6), needed, feeders));
    }
    if (load > room) {
        return violationOf(
            limit::load, {}, {}, (load - room) * unitKw / 1000,
            tr("Too much load for %1: the turbines have %2 MW, and the limits leave room for %3 MW.", ids,
               formatNumber(load * unitKw / 1000, 6), formatNumber(room * unitKw / 1000, 6)));
    }
    return std::nullopt;
}

} // namespace

LoadScale::LoadScale(const CablePlant& plant, const std::vector<double>& ratingsKw)
{
    if (ratingsKw.empty()) {
        return;
    }
    if (std::ranges::min(ratingsKw) == std::ranges::max(ratingsKw)) {
        unitKw_ = ratingsKw.front();
    } else {
        std::int64_t measureKw = 0;
        for (const double ratingKw : ratingsKw) {
            measureKw = std::gcd(measureKw, static_cast<std::int64_t>(std::ceil(ratingKw - 1e-6)));
        }
        unitKw_ = static_cast<double>(measureKw);
    }
    unitKw_ =
        std::max(unitKw_, std::min(plant.capacityKw(), 5000 * std::ranges::max(ratingsKw)) / mostLoadSteps);
}

int LoadScale::loadOf(double ratingKw) const
{
    return std::max(static_cast<int>(std::ceil(ratingKw / unitKw_ - 1e-10)), 1);
}

int LoadScale::capacityOf(double capacityKw) const
{
    return static_cast<int>(std::min<double>(capacityKw / unitKw_ * (1 + 1e-10), unlimited - 1));
}

RoutingProblem LoadScale::problem(const CablePlant& plant, double mostKw, double capitalPerMwh) const
{
    RoutingProblem result{.ground = &plant.site().ground(),
                          .radial = plant.settings().topology == CableTopology::Radial};
    for (const Substation& substation : plant.settings().substations) {
        result.limits.push_back(
            {substation.mostFeeders.value_or(unlimited),
             substation.mostLoadMw ? capacityOf(1000 * *substation.mostLoadMw) : unlimited});
    }
    for (int load = 0; load <= std::max(capacityOf(std::min(plant.capacityKw(), mostKw)), 1); ++load) {
        const auto [price, lossMwh] = plant.priceAndLossMwhPerM(load * unitKw_);
        result.pricesPerM.push_back(price + capitalPerMwh * lossMwh);
    }
    return result;
}

RoutingTask::RoutingTask(const CablePlant& plant, const Layout& layout, const StoredNetwork& stored)
{
    const CableSettings& settings = plant.settings();
    for (const Substation& substation : settings.substations) {
        if (!plant.site().ground().partAt(substation.position)) {
            obstacles.push_back(violationOf(
                limit::connection, {}, layout, 1,
                tr("The substation %1 stands in an exclusion that blocks cables.", substation.id)));
        }
    }
    layoutNodes = servedTurbines(plant, layout, obstacles);
    const std::vector<double> allRatingsKw = plant.ratingsKw(layout);
    std::vector<double> ratingsKw;
    std::ranges::transform(layoutNodes, std::back_inserter(ratingsKw),
                           [&](int turbine) { return allRatingsKw[turbine]; });
    const LoadScale scale(plant, ratingsKw);
    double totalKw = 0;
    for (const double ratingKw : ratingsKw) {
        totalKw += scale.loadOf(ratingKw) * scale.unitKw();
    }
    problem = scale.problem(plant, totalKw, plant.capitalPerMwh());
    for (const double ratingKw : ratingsKw) {
        problem.loads.push_back(std::min(scale.loadOf(ratingKw), problem.capacity()));
    }

    const std::vector<Point> nodes = nodesOf(layout, settings);
    for (std::size_t node = layout.size(); node < nodes.size(); ++node) {
        layoutNodes.push_back(static_cast<int>(node));
    }
    problemNodes.assign(nodes.size(), noNode);
    for (const int node : layoutNodes) {
        problemNodes[node] = static_cast<int>(problem.nodes.size());
        problem.nodes.push_back(nodes[node]);
    }

    for (std::size_t part = 0; problem.limited() && part < problem.ground->parts().size(); ++part) {
        if (auto shortage = shortageIn(part, problem, settings, scale.unitKw())) {
            obstacles.push_back(std::move(*shortage));
            std::ranges::fill(problem.limits, SubstationLimits{});
        }
    }

    LockSieve sieve(problem);
    std::set<std::pair<int, int>> seen;
    for (const auto& [from, to] : stored.locks) {
        if (problemNodes[from] == noNode || problemNodes[to] == noNode ||
            !seen.insert(std::minmax(from, to)).second) {
            continue;
        }
        if (const char* objection = sieve.objectionTo(problemNodes[from], problemNodes[to])) {
            obstacles.push_back(violationOf(limit::lock, {from, to}, layout, 1,
                                            tr(objection, layout[from].id, idOf(to, layout, settings))));
        } else {
            problem.locks.emplace_back(problemNodes[from], problemNodes[to]);
        }
    }

    for (int turbine = 0; turbine < problem.turbines(); ++turbine) {
        const int to = stored.links[layoutNodes[turbine]].to;
        start.push_back(to == noNode ? noNode : problemNodes[to]);
    }
    // A walk that is longer than the farm goes round a ring.
    for (int turbine = 0; turbine < problem.turbines(); ++turbine) {
        int node = turbine;
        for (int steps = 0; node != noNode && node < problem.turbines(); node = start[node]) {
            if (++steps > problem.turbines()) {
                start[node] = noNode;
            }
        }
    }
}

std::vector<Link> RoutingTask::inLayout(std::vector<Link> links) const
{
    for (Link& link : links) {
        link.from = layoutNodes[link.from];
        link.to = layoutNodes[link.to];
    }
    return links;
}

} // namespace leeward::cables
