
#include "methods/methods.h"
#include "methods/parts/grid_farm.h"
#include "methods/parts/options.h"

#include <numeric>
#include <utility>

// The discrete perturbation algorithm, Thomas et al. (2023), section 2.8: perturb many turbines at once, then
// move back those that yield less than before, until the farm is better or three tests have failed.

namespace leeward {
namespace {

/// The paper's cells are 10 to 50 m, where the pitch is 670 m.
constexpr double dpaCellPitches = 0.03;
constexpr int jumpAttempts = 24;
/// A jump must promise this share of a typical turbine's wake losses.
constexpr double jumpTolerance = 0.01;
constexpr int mostTests = 3;
/// A start ends once each turbine has been perturbed this often without a gain.
constexpr std::size_t patience = 100;

/// The legal places, from the windiest to the calmest.
struct WindyList {
    WindyList(const RunSetup& setup, const CandidateGrid& grid) : nodes(grid.size()), grossMwh(grid.size())
    {
        const Problem& problem = setup.problem();
        SurrogatePricer energy(setup.surrogate());
        GoalPricer empty(problem.goal(), energy, setup.rates());
        empty.reset(problem.fixed());
        const bool varies = problem.energy().windVaries() || !problem.goal().terms().empty();
        const RotorKind* kind = setup.kindAfter(0);
        for (std::size_t node = 0; node < grid.size(); ++node) {
            grossMwh[node] =
                node == 0 || varies
                    ? empty.priced(grid[node], kind, energy.quote(grid[node], kind).grossMwh).gain /
                          setup.rates().scorePerMwh
                    : grossMwh[0];
        }
        std::iota(nodes.begin(), nodes.end(), 0);
        std::ranges::stable_sort(nodes, std::greater(), [this](std::size_t node) { return grossMwh[node]; });
    }

    /// How many places would yield more without wakes.
    [[nodiscard]] std::size_t above(double mwh) const
    {
        return static_cast<std::size_t>(
            std::ranges::partition_point(nodes, [&](std::size_t node) { return grossMwh[node] > mwh; }) -
            nodes.begin());
    }

    std::vector<std::size_t> nodes;
    /// By node, less what terms charge there, as in WorkingFarm::ownMwh().
    std::vector<double> grossMwh;
};

class Perturber {
public:
    Perturber(Trial& trial, const CandidateGrid& grid, const WindyList& list,
              const std::vector<std::size_t>& nodes)
        : trial_(trial), grid_(grid), list_(list), work_(trial, farmOf(nodes))
    {
        for (const std::size_t node : nodes) {
            turbines_.push_back({trial.problem.fixedCount() + turbines_.size(), node});
        }
    }

    Farm run()
    {
        // The paper perturbs every turbine every time. As gains get rare, some loss always hides them, so
        // fewer are perturbed after a failure and more after a success.
        const auto count = static_cast<double>(turbines_.size());
        double batch = count;
        for (std::size_t idle = 0, unrefreshed = 0; idle < patience * turbines_.size() && !trial_.over();) {
            const auto size = static_cast<std::size_t>(batch);
            const bool gained = perturb(size);
            batch = std::clamp(batch * (gained ? 1.3 : 0.9), std::min(count, 2.0), count);
            idle = gained ? 0 : idle + size;
            if (unrefreshed += size; unrefreshed > 2 * turbines_.size()) {
                work_.refresh();
                unrefreshed = 0;
            }
        }
        return work_.farm();
    }

private:
    /// In cells.
    using Step = std::pair<int, int>;
    struct Mover {
        std::size_t id = 0;
        std::size_t node = 0;
        /// Its last step, if that was a success.
        std::optional<Step> momentum;
    };
    struct Move {
        Mover* mover = nullptr;
        std::size_t node = 0;
        std::optional<Step> step;
        double ownBeforeMwh = 0;
    };

    [[nodiscard]] Farm farmOf(const std::vector<std::size_t>& nodes) const
    {
        std::vector<Point> places(nodes.size());
        std::ranges::transform(nodes, places.begin(), [this](std::size_t node) { return grid_[node]; });
        return trial_.setup.farmAt(places);
    }

    /// A jump to a place where it would yield more, or else a small step.
    std::optional<Move> propose(Mover& mover, const PricedPlace& back)
    {
        Random& random = trial_.random;
        const double ownMwh = work_.ownMwh(back.place, back.kind);
        const std::size_t windier =
            list_.above(ownMwh * trial_.setup.kindAfter(0)->ratedPowerKw / back.kind->ratedPowerKw);
        const double wantedMwh = ownMwh + jumpTolerance * trial_.setup.lossMwh();
        for (int attempt = 0; attempt < jumpAttempts && windier > 0 && !mover.momentum; ++attempt) {
            const std::size_t node = list_.nodes[random.below(windier)];
            if (work_.hasRoom(grid_[node], back.kind) && work_.ownMwh(grid_[node], back.kind) > wantedMwh) {
                return Move{&mover, node, std::nullopt, ownMwh};
            }
        }
        for (int attempt = 0; attempt < jumpAttempts; ++attempt) {
            const Point way = (1 + 2 * random.exponential()) * random.direction();
            const Step step = std::exchange(mover.momentum, std::nullopt)
                                  .value_or(Step{static_cast<int>(std::lround(way.x)),
                                                 static_cast<int>(std::lround(way.y))});
            const auto node = grid_.neighbor(mover.node, step.first, step.second);
            if (node && work_.hasRoom(grid_[*node], back.kind)) {
                return Move{&mover, *node, step, ownMwh};
            }
        }
        return std::nullopt;
    }

    /// Every new place keeps its distance from all old ones too, so that any turbine can move back.
    std::vector<Move> applyMoves(std::size_t count)
    {
        std::vector<Move> moves;
        for (std::size_t at = 0; at < count && !trial_.over(); ++at) {
            Mover& mover = turbines_[next_++ % turbines_.size()];
            const PricedPlace back = work_.take(mover.id);
            if (const auto move = propose(mover, back)) {
                moves.push_back(*move);
            }
            work_.put(mover.id, back);
        }
        std::erase_if(moves, [this](const Move& move) {
            const PricedPlace back = work_.take(move.mover->id);
            const bool fits = work_.hasRoom(grid_[move.node], back.kind);
            work_.put(move.mover->id, fits ? work_.price(grid_[move.node], back.kind) : back);
            return !fits;
        });
        return moves;
    }

    bool perturb(std::size_t count)
    {
        const double wanted = work_.score() + trial_.setup.leastGain() * static_cast<double>(count);
        std::vector<Move> moves = applyMoves(count);
        for (int test = 0; !moves.empty(); ++test) {
            if (work_.score() > wanted) {
                for (const Move& move : moves) {
                    move.mover->node = move.node;
                    move.mover->momentum = move.step;
                }
                return true;
            }
            const auto movedBack = std::erase_if(moves, [&](const Move& move) {
                const PricedPlace moved = work_.take(move.mover->id);
                const bool stays =
                    test < mostTests && work_.ownMwh(moved.place, moved.kind) > move.ownBeforeMwh;
                work_.put(move.mover->id, stays ? moved : work_.price(grid_[move.mover->node], moved.kind));
                return !stays;
            });
            // Testing the same layout again would change nothing.
            test = movedBack > 0 ? test : mostTests;
        }
        if (next_ >= turbines_.size()) {
            trial_.random.shuffle(turbines_);
            next_ = 0;
        }
        return false;
    }

    Trial& trial_;
    const CandidateGrid& grid_;
    const WindyList& list_;
    WorkingFarm work_;
    std::vector<Mover> turbines_;
    std::size_t next_ = 0;
};

/// The windiest places that keep the spacing. Where the wind is the same everywhere, any will do.
std::vector<std::size_t> windiestNodes(Trial& trial, const CandidateGrid& grid, const WindyList& list)
{
    IndexedFarm indexed(trial.problem, trial.problem.fixed());
    std::vector<std::size_t> nodes;
    if (!trial.problem.energy().windVaries()) {
        grid.fill(indexed, trial.count, trial.random, nodes);
        if (nodes.size() == trial.count) {
            return nodes;
        }
        indexed = IndexedFarm(trial.problem, trial.problem.fixed());
        nodes.clear();
    }
    for (std::size_t at = 0; at < grid.size() && nodes.size() < trial.count; ++at) {
        const RotorKind* kind = trial.setup.kindAfter(nodes.size());
        if (indexed.hasRoom(grid[list.nodes[at]], *kind)) {
            indexed.add(grid[list.nodes[at]], kind);
            nodes.push_back(list.nodes[at]);
        }
    }
    return nodes;
}

Farm runDpa(Search& search, Random& random)
{
    const RunSetup setup(search, random);
    // Listing a place costs about a third of a microsecond.
    const CandidateGrid grid(setup, dpaCellPitches * setup.pitchM(),
                             std::clamp(setup.threadNs() / 1e4, 2500.0, 3e5));
    const WindyList list(setup, grid);
    return bestOfStarts(setup, random, [&](Trial& trial) {
        const auto present = trial.present();
        return trial.completed(
            Perturber(trial, grid, list, present ? grid.snap(*present) : windiestNodes(trial, grid, list))
                .run());
    });
}

} // namespace

Method dpaMethod()
{
    return {{"dpa",
             tr("Discrete perturbation (DPA)"),
             candidatesGroup(),
             tr("Perturbs many turbines at once and moves back those that lose (Thomas et al. 2023)."),
             {cellParameter(), startsParameter()}},
            runDpa};
}

} // namespace leeward
