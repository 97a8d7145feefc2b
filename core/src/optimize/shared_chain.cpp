#include "optimize/shared_chain.h"

#include "base/parallel.h"
#include "energy/surrogate_pricer.h"
#include "site/geos.h"

#include <algorithm>
#include <iterator>
#include <limits>

namespace leeward {
namespace {

/// In a narrower strip, too many turbines would stand at its sides.
constexpr std::size_t leastTurbinesPerStrip = 16;
/// In a longer leg, a strip dodges wakes that the others no longer cast. A shorter one spends too much on
/// starting up.
constexpr double sweepsPerLeg = 3;
/// Even a few sweeps need the seams in different places.
constexpr double leastLegs = 4;

/// A warm turbine has far more room inside the site than in a row along its rim, and a row that has set takes
/// no more. So a quick chain would leave the rim too thin, unless it favors a band there, this many pitches
/// wide.
constexpr double rimFavor = 5;
constexpr double rimPitches = 0.08;

/// The site's convex hull, less that band. A sample of the edge will do, however many vertices it has.
PolygonIndex withinRim(const Problem& problem, std::size_t freeCount, Random& random)
{
    std::vector<Point> onEdge(2000);
    std::ranges::generate(onEdge, [&] { return problem.area().sampleEdge(random); });
    const double bandM = rimPitches * problem.pitchM(freeCount);
    return PolygonIndex(Geometry::points(onEdge).convexHull().buffered(-bandM, bandM / 10).polygons());
}

/// Gives each leg a strip with an equal share of the free turbines.
void cutStrips(const Problem& problem, const Farm& farm, std::vector<Leg>& legs, Random& random)
{
    const Point along = random.direction();
    std::vector<double> distancesM;
    for (std::size_t index = problem.fixedCount(); index < farm.size(); ++index) {
        distancesM.push_back(dot(problem.spacing().isotropic(farm.positions[index]), along));
    }
    std::ranges::sort(distancesM);
    double seamM = -std::numeric_limits<double>::infinity();
    for (std::size_t strip = 0; strip < legs.size(); ++strip) {
        const std::size_t next = distancesM.size() * (strip + 1) / legs.size();
        legs[strip].along = along;
        legs[strip].lowM = seamM;
        seamM = next < distancesM.size() ? (distancesM[next - 1] + distancesM[next]) / 2
                                         : std::numeric_limits<double>::infinity();
        legs[strip].highM = seamM;
    }
}

/// Each leg's own turbines, shuffled, since a leg may end before it has visited the last.
Farm joinedStrips(const Problem& problem, const std::vector<Farm>& farms, const std::vector<Leg>& legs,
                  Random& random)
{
    std::vector<std::pair<Point, const RotorKind*>> turbines;
    for (std::size_t strip = 0; strip < legs.size(); ++strip) {
        const Farm& farm = farms[strip];
        for (std::size_t index = problem.fixedCount(); index < farm.size(); ++index) {
            if (legs[strip].holds(problem, farm.positions[index])) {
                turbines.emplace_back(farm.positions[index], farm.kinds[index]);
            }
        }
    }
    random.shuffle(turbines);
    Farm joined = problem.fixed();
    for (const auto& [place, kind] : turbines) {
        joined.add(place, kind);
    }
    return joined;
}

} // namespace

std::size_t threadsForOneChain(const Search& search, std::size_t freeCount)
{
    const Problem& problem = search.problem();
    if (problem.leastFree() < problem.mostFree() || !problem.goal().terms().empty()) {
        return 1;
    }
    return std::clamp<std::size_t>(freeCount / leastTurbinesPerStrip, 1, search.plannedThreads());
}

Farm runSharedChain(Search& search, Farm farm, const SurrogateModel& surrogate, const Rates& rates,
                    Schedule schedule, double share, double sweeps, Random& random)
{
    const Problem& problem = search.problem();
    const PolygonIndex inner = withinRim(problem, problem.freeCount(farm), random);
    schedule.favor = [&inner](Point place) { return inner.contains(place) ? 0 : rimFavor; };
    std::vector<Leg> legs(threadsForOneChain(search, problem.freeCount(farm)));
    std::vector<SurrogatePricer> energies(legs.size(), SurrogatePricer(surrogate));
    std::vector<Farm> farms(legs.size());
    std::vector<Random> streams;
    std::generate_n(std::back_inserter(streams), legs.size(), [&] { return random.split(); });

    const double busyShare = static_cast<double>(legs.size()) / static_cast<double>(search.plannedThreads());
    const double legShare = share / std::max(busyShare * sweeps / sweepsPerLeg, leastLegs);
    const double end = std::max(search.left() - share, 0.0);
    for (bool last = share <= 0; !last;) {
        // Once stopped or late, there is nothing left, and a last leg settles the farm.
        const double left = std::max(search.left() - end, 0.0);
        last = left < 1.5 * legShare;
        const double taken = last ? left : legShare;
        cutStrips(problem, farm, legs, random);
        parallelFor(legs.size(), [&](std::size_t strip) {
            Leg& leg = legs[strip];
            leg.from = 1 - left / share;
            leg.to = leg.from + taken / share;
            GoalPricer pricer(problem.goal(), energies[strip], rates);
            farms[strip] = runLeg(search, farm, pricer, schedule, leg, search.allowJob(taken, legs.size()),
                                  streams[strip]);
        });
        farm = joinedStrips(problem, farms, legs, random);
    }
    return farm;
}

} // namespace leeward
