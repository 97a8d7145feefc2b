#include "methods/methods.h"
#include "methods/parts/options.h"
#include "methods/parts/region_filler.h"
#include "methods/parts/working_farm.h"

// Generalized pattern search, Thomas et al. (2023), section 2.3: poll each coordinate both ways on one mesh,
// which doubles at the first gain and halves after a poll without one.

namespace leeward {
namespace {

constexpr std::array<Point, 4> pollWays{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
// In pitches.
constexpr double widestMesh = 4;
constexpr double finestMesh = 0.002;

bool pollTurbine(Trial& trial, WorkingFarm& work, std::size_t id, double meshM)
{
    const PricedPlace back = work.take(id);
    for (const Point way : pollWays) {
        // No axis runs along a slanted edge, so points beyond it are drawn back onto it.
        const Point place = trial.problem.area().project(back.place + meshM * way);
        if (work.hasRoom(place, back.kind)) {
            if (const PricedPlace priced = work.price(place, back.kind); work.beats(priced, back)) {
                work.put(id, priced);
                return true;
            }
        }
    }
    work.put(id, back);
    return false;
}

/// The paper's start, with many turbines on the boundary, was made by hand.
Farm perimeterStart(Trial& trial, const RegionFiller& filler)
{
    return trial.bestDrawn(trial.wholeParameter("draws"), [&] {
        std::vector<RegionFiller::Plan> plans(filler.regionCount());
        std::ranges::generate(plans, [&] { return RegionFiller::randomPlan(trial.random); });
        trial.spend(trial.setup.farmNs());
        return trial.setup.repaired(filler.fill(plans, trial.count, trial.random), trial.count, trial.random);
    });
}

Farm searchPattern(Trial& trial, const RegionFiller& filler)
{
    const auto present = trial.present();
    WorkingFarm work(trial, present ? *present : perimeterStart(trial, filler));
    const std::vector<std::size_t> ids = work.freeIds();
    const double pitchM = trial.setup.pitchM();
    std::size_t next = 0;
    for (double mesh = 1; mesh > finestMesh && !trial.over();) {
        bool gained = false;
        for (std::size_t polled = 0; polled < ids.size() && !gained && !trial.over(); ++polled) {
            // Each poll goes on where the last one ended, or the first turbines would take all the moves.
            gained = pollTurbine(trial, work, ids[next++ % ids.size()], mesh * pitchM);
            if (next % (4 * ids.size()) == 0) {
                work.refresh();
            }
        }
        mesh = gained ? std::min(2 * mesh, widestMesh) : mesh / 2;
    }
    return work.farm();
}

} // namespace

Method patternSearchMethod()
{
    return {{"pattern-search",
             tr("Generalized pattern search"),
             coordinatesGroup(),
             tr("Polls steps along the axes, from a start with a full boundary (Thomas et al. 2023)."),
             {drawsParameter(100), startsParameter()}},
            [](Search& search, Random& random) {
                const RunSetup setup(search, random);
                const RegionFiller filler(setup, random);
                return bestOfStarts(setup, random,
                                    [&](Trial& trial) { return searchPattern(trial, filler); });
            }};
}

} // namespace leeward
