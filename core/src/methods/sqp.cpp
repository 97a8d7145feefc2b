#include "methods/methods.h"
#include "methods/parts/coordinate_sqp.h"
#include "methods/parts/options.h"
#include "optimize/lattice.h"

// The direct method of Stanley and Ning (2019): SQP on all coordinates from many random starts, which
// sweep the count as in Stanley et al. (2021), section 5.4.

namespace leeward {
namespace {

Farm randomStart(Trial& trial)
{
    bool regular = false;
    return trial.bestDrawn(trial.wholeParameter("draws"), [&] {
        regular = !regular;
        const auto lattice = regular ? latticeFarm(trial.problem, trial.count, trial.random) : std::nullopt;
        return lattice ? *lattice : trial.setup.scattered(trial.count, trial.random);
    });
}

Farm runSqp(Search& search, Random& random)
{
    const RunSetup setup(search, random);
    const CoordinateSqp sqp(setup);
    return sqp.bestRefined(random, [&](Trial& trial) {
        const auto present = trial.present();
        return sqp.optimized(trial, present ? *present : randomStart(trial), sqp.settings());
    });
}

} // namespace

Method sqpMethod()
{
    return {{"sqp",
             tr("Sequential quadratic programming"),
             gradientGroup(),
             tr("Follows exact gradients from many random starts (Stanley and Ning 2019)."),
             {drawsParameter(20), directionsParameter(48), blockParameter(), startsParameter()}},
            runSqp,
            needsGradients};
}

} // namespace leeward
