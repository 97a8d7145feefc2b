#include "methods/methods.h"
#include "methods/parts/layout_sqp.h"
#include "methods/parts/options.h"
#include "methods/parts/patterns.h"
#include "optimize/indexed_farm.h"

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
    RowSearch(const RunSetup& setup, bool ringed)
        : setup_(setup), problem_(setup.problem()), perimeter_(problem_.area().polygons()),
          boundary_(problem_.area().polygons()), energy_(roseForGradients(setup)), ringed_(ringed),
          laneM_(setup.search().parameter("lane_width_m")),
          bearingDeg_(setup.search().parameter("lane_bearing_deg"))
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
            trial.spend(2 * setup_.farmNs());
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
        return solveBySqp(trial, best.farm, variablesOf(pattern),
                          {.energy = energy_, .boundary = boundary_, .tolerance = 2e-4}, evaluations)
            .farm;
    }

private:
    /// Sets the ring, leaving gaps where it would break the spacing.
    void drawRing(Trial& trial, bool crowded, Pattern& pattern, IndexedFarm& indexed) const
    {
        const double room = perimeter_.lengthM() / std::max(problem_.spacingM(), 1.0);
        const double wanted = trial.parameter("boundary_share") * static_cast<double>(trial.count);
        const double count =
            crowded ? trial.random.uniform(0, std::min(room, 2.0 * static_cast<double>(trial.count)))
                    : std::min(std::round(wanted), room);
        pattern.values[Shift] = trial.random.uniform();
        for (const Perimeter::Slot& slot : perimeter_.slots(static_cast<std::size_t>(count))) {
            const Point place = perimeter_.at(slot, pattern.values[Shift]).place;
            if (indexed.freeCount() < trial.count &&
                indexed.hasRoom(place, *setup_.kindAfter(indexed.freeCount()))) {
                indexed.add(place, setup_.kindAfter(indexed.freeCount()));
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
                                  setup_.pitchM() * random.uniform() * random.direction()};
        IndexedFarm indexed(problem_, problem_.fixed());
        if (ringed_) {
            drawRing(trial, crowded, pattern, indexed);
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
        const std::size_t count = trial.count - indexed.freeCount();
        const RotorKind& kind = *setup_.kindAfter(trial.count - 1);
        auto fitted = widestLattice(
            latticeAt, problem_.area().bounds(),
            [&](Point place) { return problem_.area().contains(place) && indexed.hasRoom(place, kind); },
            count, problem_.pitchM(trial.count));
        if (!fitted) {
            return std::nullopt;
        }
        latticeAt(fitted->scaleM);
        pattern.nodes = std::move(fitted->nodes);
        for (const LatticeNode& node : pattern.nodes) {
            if (!indexed.hasRoom(node.place, *setup_.kindAfter(indexed.freeCount()))) {
                return std::nullopt;
            }
            indexed.add(node.place, setup_.kindAfter(indexed.freeCount()));
        }
        farm = indexed.farm();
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
                                  .reachM = setup_.pitchM(),
                                  .rigid = true};
        for (std::size_t at = 0; at < pattern.slots.size() + pattern.nodes.size(); ++at) {
            variables.moved.push_back(problem_.fixedCount() + at);
            if (at >= pattern.slots.size()) {
                variables.bounded.push_back(variables.moved.back());
            }
        }
        variables.place = [this, &pattern](auto values, auto& positions, auto& derivatives) {
            place(pattern, values, positions, derivatives);
        };
        return variables;
    }

    void place(const Pattern& pattern, std::span<const double> x, std::vector<Point>& positions,
               std::vector<PositionDerivatives>& derivatives) const
    {
        std::size_t turbine = problem_.fixedCount();
        for (const Perimeter::Slot& slot : pattern.slots) {
            const Perimeter::Station station = perimeter_.at(slot, x[Shift]);
            positions[turbine] = station.place;
            derivatives[turbine++] = {{{Shift, station.velocity}}};
        }
        const RowLattice lattice = pattern.lattice(x);
        const Point way = unitToward(x[Bearing]);
        const auto clockwise = [](Point vector) { return Point{vector.y, -vector.x}; };
        for (const LatticeNode& node : pattern.nodes) {
            positions[turbine] = lattice.at(node.column, node.row);
            derivatives[turbine] = {
                {{Along, node.column * way},
                 {Across, node.row * clockwise(way)},
                 {Offset, node.row * way},
                 {Bearing, toRadians(1) * clockwise(positions[turbine] - pattern.origin)}}};
            ++turbine;
        }
    }

    const RunSetup& setup_;
    const Problem& problem_;
    Perimeter perimeter_;
    BoundaryConstraints boundary_;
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
                const RunSetup setup(search, random);
                const RowSearch rows(setup, ringed);
                return bestOfStarts(setup, random, [&](Trial& trial) { return rows.run(trial); });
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
