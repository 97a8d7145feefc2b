#include "methods/methods.h"
#include "methods/parts/candidate_grid.h"
#include "methods/parts/options.h"
#include "methods/parts/patterns.h"
#include "methods/parts/trial.h"

// Add-remove-move greedy on the pre-averaged model, Thomas et al. (2023), section 2.6.

namespace leeward {
namespace {

/// The paper has 8,200 places for 81 turbines.
constexpr double cellPitches = 0.1;

/// What two turbines alone take from each other over the whole rose, by their offset. The table is polar,
/// in the taxicab metric, which spares a look-up all trigonometry.
class PreAveragedModel {
public:
    explicit PreAveragedModel(const RunSetup& setup)
    {
        const Box& bounds = setup.problem().area().bounds();
        const RotorKind* kind = setup.kindAfter(setup.likelyCount() - 1);
        ringsPerRootM_ = (rings - 1) / std::sqrt(bounds.size().x + bounds.size().y + 1);
        Farm one;
        one.add(bounds.center(), kind);
        SurrogatePricer prices(setup.surrogate());
        prices.reset(one);
        for (std::size_t ring = 0; ring <= rings; ++ring) {
            for (std::size_t spoke = 0; spoke <= spokes; ++spoke) {
                const double east = 2 * static_cast<double>(spoke) / spokes - 1;
                const Point offset =
                    std::pow(static_cast<double>(ring) / ringsPerRootM_, 2) * Point{east, 1 - std::abs(east)};
                lossesMwh_.push_back(
                    static_cast<float>(prices.quote(bounds.center() + offset, kind).ownLossMwh +
                                       prices.quote(bounds.center() - offset, kind).ownLossMwh));
            }
        }
    }

    [[nodiscard]] double lossMwh(Point offset) const
    {
        const double radiusM = std::abs(offset.x) + std::abs(offset.y) + 1e-9;
        const double ring = std::sqrt(radiusM) * ringsPerRootM_;
        const auto inner = static_cast<int>(ring);
        // Opposite offsets lose alike, so the table spans half a turn.
        const double east = std::copysign(1.0, offset.y) * offset.x / radiusM;
        const auto spoke = static_cast<int>((east * spokes + spokes + 1) / 2);
        const float* cell =
            &lossesMwh_[static_cast<std::size_t>(inner) * (spokes + 1) + static_cast<std::size_t>(spoke)];
        return cell[0] + (ring - inner) * (cell[spokes + 1] - cell[0]);
    }

private:
    static constexpr std::size_t rings = 64;
    static constexpr std::size_t spokes = 180;
    double ringsPerRootM_ = 0;
    std::vector<float> lossesMwh_;
};

class Adremog {
public:
    explicit Adremog(const RunSetup& setup)
        : problem_(setup.problem()), model_(setup), crowdingMwh_(1e6 * setup.lossMwh()),
          widestM_(problem_.widestRotorM())
    {
        const CandidateGrid grid(setup, cellPitches * setup.pitchM(), 3e4);
        std::vector<Point> places = grid.places();
        // Much of a farm stands on its edge, which a grid misses.
        const Perimeter perimeter(problem_.area().polygons());
        for (const Perimeter::Slot& slot : perimeter.slots(std::min(
                 static_cast<std::size_t>(perimeter.lengthM() / grid.cellM()), grid.size() + 1000))) {
            places.push_back(perimeter.at(slot, 0).place);
        }
        const IndexedFarm pins(problem_, problem_.fixed());
        SurrogatePricer energy(setup.surrogate());
        GoalPricer prices(problem_.goal(), energy, setup.rates());
        prices.reset(problem_.fixed());
        const RotorKind* widest = *std::ranges::max_element(problem_.kinds(), {}, &RotorKind::diameterM);
        for (const Point place : places) {
            if (pins.hasRoom(place, *widest)) {
                places_.push_back(place);
                isotropic_.push_back(problem_.spacing().isotropic(place));
                emptyCostsMwh_.push_back(-prices.price(place, setup.kindAfter(0)).gain /
                                         setup.rates().scorePerMwh);
            }
        }
    }

    [[nodiscard]] Farm run(Trial& trial) const
    {
        if (places_.empty()) {
            return trial.completed(problem_.fixed());
        }
        // What a turbine at each place would cost the farm.
        std::vector<double> costsMwh = emptyCostsMwh_;
        std::vector<std::size_t> nodes;
        const auto present = trial.present();
        const std::size_t count = present ? problem_.freeCount(*present) : trial.count;
        while (nodes.size() < count && !trial.over()) {
            const std::size_t node =
                present ? nearestFree(costsMwh, present->positions[problem_.fixedCount() + nodes.size()])
                : nodes.empty() ? trial.random.below(places_.size())
                                : cheapest(costsMwh);
            if (isCrowded(costsMwh[node])) {
                break;
            }
            nodes.push_back(node);
            spread(trial, node, 1, costsMwh, costsMwh);
        }

        std::vector<double> withoutMwh(costsMwh.size());
        // The table's rounding makes the two ways of a pair differ a little, so moves could go in circles.
        constexpr int mostSweeps = 50;
        bool moved = true;
        for (int sweep = 0; moved && sweep < mostSweeps; ++sweep) {
            moved = false;
            for (std::size_t at = 0; at < nodes.size() && !trial.over(); ++at) {
                spread(trial, nodes[at], -1, costsMwh, withoutMwh);
                const std::size_t node = cheapest(withoutMwh);
                if (withoutMwh[node] <
                    withoutMwh[nodes[at]] - trial.setup.leastGain() / trial.setup.rates().scorePerMwh) {
                    nodes[at] = node;
                    spread(trial, node, 1, withoutMwh, costsMwh);
                    moved = true;
                }
            }
        }
        std::vector<Point> chosen(nodes.size());
        std::ranges::transform(nodes, chosen.begin(), [this](std::size_t node) { return places_[node]; });
        return trial.completed(trial.setup.farmAt(chosen));
    }

private:
    [[nodiscard]] bool isCrowded(double costMwh) const { return costMwh > crowdingMwh_ / 2; }

    static std::size_t cheapest(const std::vector<double>& costsMwh)
    {
        return static_cast<std::size_t>(std::ranges::min_element(costsMwh) - costsMwh.begin());
    }

    [[nodiscard]] std::size_t nearestFree(std::vector<double> costsMwh, Point place) const
    {
        for (std::size_t node = 0; node < places_.size(); ++node) {
            costsMwh[node] = isCrowded(costsMwh[node]) ? std::numeric_limits<double>::infinity()
                                                       : distance(places_[node], place);
        }
        return cheapest(costsMwh);
    }

    /// Adds a turbine's losses to every place's cost, or takes them away.
    void spread(Trial& trial, std::size_t source, double sign, const std::vector<double>& before,
                std::vector<double>& after) const
    {
        const Point place = places_[source];
        const Point isotropic = isotropic_[source];
        for (std::size_t node = 0; node < places_.size(); ++node) {
            after[node] = before[node] +
                          sign * (problem_.spacing().crowds(isotropic_[node] - isotropic, widestM_, widestM_)
                                      ? crowdingMwh_
                                      : model_.lossMwh(places_[node] - place));
        }
        constexpr double lookUpNs = 8;
        trial.spend(lookUpNs * static_cast<double>(places_.size()));
    }

    const Problem& problem_;
    PreAveragedModel model_;
    /// Stands for the paper's infinite loss, which could not be taken away again.
    double crowdingMwh_;
    double widestM_;
    std::vector<Point> places_;
    std::vector<Point> isotropic_;
    /// Among the fixed turbines alone, with what terms charge there as the energy that it is worth.
    std::vector<double> emptyCostsMwh_;
};

} // namespace

Method adremogMethod()
{
    return {{"adremog",
             tr("Add-remove-move greedy (ADREMOG)"),
             candidatesGroup(),
             tr("Places and moves greedily on wake losses averaged beforehand (Thomas et al. 2023)."),
             {cellParameter(), startsParameter()}},
            [](Search& search, Random& random) {
                const RunSetup setup(search, random);
                const Adremog adremog(setup);
                return bestOfStarts(setup, random, [&](Trial& trial) { return adremog.run(trial); });
            }};
}

} // namespace leeward
