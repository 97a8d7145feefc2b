#include "methods/methods.h"
#include "methods/parts/climb.h"
#include "methods/parts/options.h"
#include "methods/parts/patterns.h"
#include "optimize/board.h"

// Stanley and Ning (2019): a grid in four variables, alone or inside a ring of turbines along the boundary
// in a fifth. A start settles which nodes hold a turbine, and SQP then moves the pattern as a whole.

namespace leeward {
namespace {

enum Variable : std::uint8_t { Along, Across, Offset, Bearing, Shift };

struct Pattern {
    std::vector<double> values = std::vector<double>(Shift + 1);
    Point origin;
    std::vector<Perimeter::Slot> slots;
    std::vector<LatticeNode> nodes;

    [[nodiscard]] RowLattice lattice(std::span<const double> x) const
    {
        return RowLattice::rows(origin, x[Bearing], x[Along], x[Across], x[Offset]);
    }
};

class RowSearch {
public:
    RowSearch(const Groundwork& groundwork, bool ringed)
        : groundwork_(groundwork), problem_(groundwork.problem()), perimeter_(problem_.area().polygons()),
          walls_(problem_.area().polygons()), energy_(roseForGradients(groundwork)), ringed_(ringed),
          laneM_(groundwork.search().parameter("lane_width_m")),
          bearingDeg_(groundwork.search().parameter("lane_bearing_deg"))
    {
    }

    [[nodiscard]] Farm run(Trial& trial) const
    {
        // The first start has to find a pattern however short the budget is.
        constexpr std::size_t stubbornDraws = 200;
        const std::size_t draws = trial.wholeParameter("draws");
        Scored best;
        Pattern pattern;
        for (std::size_t drawn = 0; !trial.stopped(); ++drawn) {
            const bool needy = trial.index == 0 && best.farm.size() == 0 && drawn < stubbornDraws;
            if (!needy && (drawn >= draws || trial.progress() > 0.25)) {
                break;
            }
            trial.spend(2 * groundwork_.farmNs());
            Farm farm;
            if (auto candidate = draw(trial, drawn % 2 == 0, drawn > 10 && best.farm.size() == 0, farm)) {
                if (Scored scored = trial.estimate(std::move(farm)); scored.score > best.score) {
                    best = std::move(scored);
                    pattern = std::move(*candidate);
                    trial.show(best);
                }
            }
        }
        if (best.farm.size() == 0) {
            return {};
        }
        constexpr int evaluations = 60;
        return climb(trial, best.farm, variablesOf(pattern),
                     {.energy = energy_, .walls = walls_, .tolerance = 2e-4}, evaluations)
            .farm;
    }

private:
    /// Sets the ring, leaving gaps where it would break the spacing.
    void drawRing(Trial& trial, bool crowded, Pattern& pattern, Board& board) const
    {
        const double room = perimeter_.lengthM() / std::max(problem_.spacingM(), 1.0);
        const double wanted = trial.parameter("boundary_share") * static_cast<double>(trial.count);
        const double count =
            crowded ? trial.random.uniform(0, std::min(room, 2.0 * static_cast<double>(trial.count)))
                    : std::min(std::round(wanted), room);
        pattern.values[Shift] = trial.random.uniform();
        for (const Perimeter::Slot& slot : perimeter_.slots(static_cast<std::size_t>(count))) {
            const Point place = perimeter_.at(slot, pattern.values[Shift]).place;
            if (board.freeCount() < trial.count &&
                board.hasRoom(place, *groundwork_.kindAfter(board.freeCount()))) {
                board.add(place, groundwork_.kindAfter(board.freeCount()));
                pattern.slots.push_back(slot);
            }
        }
    }

    /// A random pattern of the trial's count, and its farm. It has the paper's proportions or any. A site
    /// that has proved crowded gets the densest, and any number on the boundary.
    [[nodiscard]] std::optional<Pattern> draw(Trial& trial, bool usual, bool crowded, Farm& farm) const
    {
        Random& random = trial.random;
        Pattern pattern{.origin = problem_.area().bounds().center() +
                                  groundwork_.pitchM() * random.uniform() * random.direction()};
        Board board(problem_, problem_.fixed());
        if (ringed_) {
            drawRing(trial, crowded, pattern, board);
        }
        constexpr double densest = std::numbers::sqrt3 / 2;
        double ratio = (ringed_ ? 4 : random.chance(0.5) ? 2 : 1) * random.uniform(0.9, 1.1);
        double stagger = ratio * std::tan(toRadians(20)) * random.uniform(0.9, 1.1);
        if (!usual) {
            ratio = std::exp(random.uniform(std::log(densest), std::log(4.0)));
            stagger = random.uniform();
        } else if (crowded) {
            ratio = densest;
            stagger = 0.5;
        }
        pattern.values[Bearing] = bearingDeg_ >= 0 ? bearingDeg_ : random.uniform(0, 180);
        const auto latticeAt = [&](double alongM) {
            pattern.values[Along] = alongM;
            pattern.values[Across] = std::max(ratio * alongM, laneM_);
            pattern.values[Offset] = stagger * alongM;
            return pattern.lattice(pattern.values);
        };
        const std::size_t count = trial.count - board.freeCount();
        const RotorKind& kind = *groundwork_.kindAfter(trial.count - 1);
        auto fitted = widestLattice(
            latticeAt, problem_.area().bounds(),
            [&](Point place) { return problem_.area().contains(place) && board.hasRoom(place, kind); }, count,
            problem_.pitchM(trial.count));
        if (!fitted) {
            return std::nullopt;
        }
        latticeAt(fitted->scaleM);
        pattern.nodes = std::move(fitted->nodes);
        for (const LatticeNode& node : pattern.nodes) {
            if (!board.hasRoom(node.place, *groundwork_.kindAfter(board.freeCount()))) {
                return std::nullopt;
            }
            board.add(node.place, groundwork_.kindAfter(board.freeCount()));
        }
        farm = board.farm();
        return pattern;
    }

    [[nodiscard]] LayoutVariables variablesOf(const Pattern& pattern) const
    {
        const std::vector<double>& x = pattern.values;
        const double turnDeg = bearingDeg_ >= 0 ? 0 : 20;
        const double slide = pattern.slots.empty() ? 0 : 1;
        LayoutVariables variables{.start = x,
                                  .lower = {0.7 * x[Along], std::max(0.7 * x[Across], laneM_),
                                            x[Offset] - x[Along], x[Bearing] - turnDeg, x[Shift] - slide},
                                  .upper = {1.4 * x[Along], 1.4 * x[Across], x[Offset] + x[Along],
                                            x[Bearing] + turnDeg, x[Shift] + slide},
                                  .reachM = groundwork_.pitchM(),
                                  .rigid = true};
        for (std::size_t at = 0; at < pattern.slots.size() + pattern.nodes.size(); ++at) {
            variables.moved.push_back(problem_.fixedCount() + at);
            if (at >= pattern.slots.size()) {
                variables.walled.push_back(variables.moved.back());
            }
        }
        variables.place = [this, &pattern](auto values, auto& positions, auto& levers) {
            place(pattern, values, positions, levers);
        };
        return variables;
    }

    void place(const Pattern& pattern, std::span<const double> x, std::vector<Point>& positions,
               std::vector<Levers>& levers) const
    {
        std::size_t turbine = problem_.fixedCount();
        for (const Perimeter::Slot& slot : pattern.slots) {
            const Perimeter::Station station = perimeter_.at(slot, x[Shift]);
            positions[turbine] = station.place;
            levers[turbine++] = {{{Shift, station.velocity}}};
        }
        const RowLattice lattice = pattern.lattice(x);
        const Point way = unitToward(x[Bearing]);
        const auto clockwise = [](Point vector) { return Point{vector.y, -vector.x}; };
        for (const LatticeNode& node : pattern.nodes) {
            positions[turbine] = lattice.at(node.column, node.row);
            levers[turbine] = {{{Along, node.column * way},
                                {Across, node.row * clockwise(way)},
                                {Offset, node.row * way},
                                {Bearing, toRadians(1) * clockwise(positions[turbine] - pattern.origin)}}};
            ++turbine;
        }
    }

    const Groundwork& groundwork_;
    const Problem& problem_;
    Perimeter perimeter_;
    Walls walls_;
    CoarseEnergy energy_;
    bool ringed_;
    double laneM_;
    /// Negative if it is free.
    double bearingDeg_;
};

Method rowMethod(MethodInfo info, bool ringed)
{
    info.parameters.insert(
        info.parameters.end(),
        {realParameter("lane_bearing_deg", tr("Lane bearing (°)"),
                       tr("The compass bearing of the rows and the lanes between them. -1 leaves it free."),
                       -1, -1, 360),
         realParameter("lane_width_m", tr("Least lane width (m)"),
                       tr("The least distance between two rows, from hub line to hub line."), 0, 0, 1e5),
         drawsParameter(100), directionsParameter(48), startsParameter(100)});
    return {std::move(info),
            [ringed](Search& search, Random& random) {
                const Groundwork groundwork(search, random);
                const RowSearch rows(groundwork, ringed);
                return bestOfStarts(groundwork, random, [&](Trial& trial) { return rows.run(trial); });
            },
            needsGradients, [](const Search&) { return true; }};
}

} // namespace

Method gridMethod()
{
    return rowMethod({"grid", tr("Grid"), rowsGroup(),
                      tr("Straight, evenly spaced rows with lanes between them (Stanley and Ning 2019).")},
                     false);
}

Method boundaryGridMethod()
{
    return rowMethod(
        {"boundary-grid",
         tr("Boundary and grid"),
         rowsGroup(),
         tr("A ring of turbines along the boundary around straight rows (Stanley and Ning 2019)."),
         {realParameter("boundary_share", tr("Share on the boundary"),
                        tr("The share of the turbines in the ring, as far as the site allows."), 0.45, 0,
                        1)}},
        true);
}

} // namespace leeward
