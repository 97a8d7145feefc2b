#include "methods/methods.h"
#include "methods/parts/coarse_energy.h"
#include "methods/parts/extended_pattern_search.h"
#include "methods/parts/options.h"
#include "methods/parts/working_farm.h"

// The extended pattern search of DuPont and Cagan (2013) on the project's own objective.

namespace leeward {
namespace {

/// Prices moves on the surrogate. That shares its wakes among sizes, so sizes go by the thinned model.
class FarmObjective final : public EpsObjective {
public:
    FarmObjective(Trial& trial, const CoarseEnergy& energy, bool resizes)
        : trial_(trial), energy_(energy), resizes_(resizes)
    {
    }

    double score(const Farm& farm) override
    {
        trial_.spend(energy_.effortNs(farm.size()));
        return trial_.problem.goal().scored(farm, energy_.totalMwh(farm)).score;
    }

    std::vector<double> yieldsMwh(const Farm& farm) override
    {
        std::vector<double> yields(farm.size());
        for (const std::size_t turbine : work_->freeIds()) {
            const PricedPlace back = work_->take(turbine);
            yields[turbine] = work_->ownMwh(back.place, back.kind);
            work_->put(turbine, back);
        }
        return yields;
    }

    void beginSweep(const Farm& farm) override
    {
        work_.reset();
        const auto isKnown = [this](const RotorKind* kind) { return std::ranges::count(fitted_, kind) > 0; };
        if (resizes_ && !std::ranges::all_of(farm.kinds, isKnown)) {
            constexpr double fittingNs = 1e7;
            const Problem& problem = trial_.problem;
            fitted_ = farm.kinds;
            surrogate_.emplace(problem.energy(), farm, fitted_, problem.area().bounds(), problem.nearestM());
            trial_.spend(fittingNs);
        }
        work_.emplace(trial_, farm, Steering::Surrogate, surrogate_ ? &*surrogate_ : nullptr);
    }

    std::optional<Point> firstGain(const Farm& /*farm*/, std::size_t turbine,
                                   std::span<const Point> places) override
    {
        const PricedPlace back = work_->take(turbine);
        for (const Point place : places) {
            if (const PricedPlace priced = work_->price(place, back.kind); work_->beats(priced, back)) {
                work_->put(turbine, priced);
                return place;
            }
        }
        work_->put(turbine, back);
        return std::nullopt;
    }

private:
    Trial& trial_;
    const CoarseEnergy& energy_;
    bool resizes_;
    std::vector<const RotorKind*> fitted_;
    std::optional<SurrogateModel> surrogate_;
    std::optional<WorkingFarm> work_;
};

Farm runEps(Search& search, Random& random)
{
    EpsSettings shared = epsSettingsOf(search.parameters());
    const Problem& problem = search.problem();
    const RunSetup setup(search, random);
    shared.pitchM = setup.pitchM();
    // The sub-searches take some fifty evaluations for each turbine.
    const double longestNs = setup.threadNs() / (100 * static_cast<double>(setup.likelyCount()));
    const std::size_t turbines = problem.fixedCount() + setup.likelyCount();
    const CoarseEnergy energy(problem, shared.resizes()
                                           ? CoarseEnergy::affordableDirections(
                                                 problem, turbines, EpsSettings::sizingDirections, longestNs)
                                           : problem.energy().directions().size());
    const auto attempt = [&](Trial& trial) {
        EpsSettings settings = shared;
        settings.progress = [&trial] { return trial.progress(); };
        // The start is random already. It is drawn this way because dense sites need pushing.
        const auto present = trial.present();
        auto start = epsStart(problem, present ? *present : setup.scattered(trial.count, trial.random),
                              settings, true, trial.random);
        FarmObjective objective(trial, energy, settings.resizes());
        return start ? extendedPatternSearch(problem, std::move(*start), objective, settings, trial.random)
                     : Farm{};
    };
    StartPlan plan;
    if (shared.resizes()) {
        // The setup's surrogate knows no other sizes.
        plan.judge = [&energy](const Farm& farm) { return energy.totalMwh(farm); };
    }
    return bestOfStarts(setup, random, attempt, plan);
}

} // namespace

Method epsMethod()
{
    const std::string heights = tr("With both bounds at 0, turbines keep their hub height.");
    const std::string radii =
        tr("With both bounds at 0, turbines keep their rotor. Power follows the swept area.");
    return {
        .info = {"eps",
                 tr("Extended pattern search"),
                 coordinatesGroup(),
                 tr("Steps and pops turbines, and can size each tower and rotor (DuPont and Cagan 2013)."),
                 {realParameter("least_hub_height_m", tr("Least hub height (m)"), heights, 0, 0, 500),
                  realParameter("most_hub_height_m", tr("Greatest hub height (m)"), heights, 0, 0, 500),
                  realParameter("least_rotor_radius_m", tr("Least rotor radius (m)"), radii, 0, 0, 250),
                  realParameter("most_rotor_radius_m", tr("Greatest rotor radius (m)"), radii, 0, 0, 250),
                  wholeParameter("sizes", tr("Sizes"),
                                 tr("The evenly spaced heights, and radii, to choose from."), 9, 2, 33),
                  realParameter("tip_clearance_m", tr("Tip clearance (m)"),
                                tr("The least height of a resized turbine's blades above the ground."), 20, 0,
                                200),
                  wholeParameter("popped", tr("Turbines popped"),
                                 tr("The worst turbines that try random places after each step size."), 10, 0,
                                 5000),
                  wholeParameter("pop_attempts", tr("Places for each pop"),
                                 tr("The random places that a popped turbine tries."), 100, 1, 1e4),
                  startsParameter()}},
        .run = runEps,
        .promisesForm = [](const Search& search) { return epsSettingsOf(search.parameters()).resizes(); }};
}

} // namespace leeward
