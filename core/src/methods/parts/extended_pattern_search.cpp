#include "methods/parts/extended_pattern_search.h"

#include "base/text.h"
#include "leeward/error.h"
#include "optimize/farm_spacing.h"
#include "project/layout_rules.h"

#include <numeric>

namespace leeward {
namespace {

// In pitches. The step halves from the first down to the last.
constexpr double firstPatternStep = 1;
constexpr double lastStep = 0.005;

constexpr std::array<Point, 4> compassPattern{{{0, 1}, {-1, 0}, {0, -1}, {1, 0}}};

const BuildableArea& plotOf(const Problem& problem, const EpsSettings& settings, std::size_t turbine)
{
    return settings.plotOf ? settings.plotOf(turbine) : problem.area();
}

/// Among the first `count` of the farm. An IndexedFarm would not do, since rotors may outgrow its cells.
bool hasRoom(const Problem& problem, const Farm& farm, std::size_t count, std::size_t turbine, Point place)
{
    const RotorKind& kind = *farm.kinds[turbine];
    // A turbine may outgrow the size for which the buildable area was cut.
    const LayoutRules& rules = problem.evaluator().rules();
    return hasRoomAmong(problem.spacing(), farm, count, {place, kind.diameterM}, turbine) &&
           (!rules.goesBySize() || rules.allows(place, turbineSize(kind.hubHeightM, kind.diameterM)));
}

/// The first rung that is not below `value`, or the last.
std::ptrdiff_t rungOf(const std::vector<double>& ladder, double value)
{
    return std::lower_bound(ladder.begin(), ladder.end() - 1, value - 1e-9) - ladder.begin();
}

/// The kind with this rotor, on this tower or the lowest allowed one that clears the ground. Null if none
/// does.
const RotorKind* sized(const Problem& problem, const EpsSettings& settings, const RotorKind& kind,
                       double radiusM, double hubHeightM)
{
    const double lowestM = radiusM + settings.tipClearanceM;
    if (const std::vector<double>& heightsM = settings.hubHeightsM; !heightsM.empty()) {
        hubHeightM = heightsM[static_cast<std::size_t>(rungOf(heightsM, std::max(hubHeightM, lowestM)))];
    }
    return hubHeightM >= lowestM - 1e-9 ? problem.resized(kind, 2 * radiusM, hubHeightM) : nullptr;
}

/// Evenly spaced sizes between the two parameters of this name, or none if both are 0.
std::vector<double> ladderOf(const std::map<std::string, double>& parameters, const std::string& name)
{
    const double leastM = parameters.at("least_" + name);
    const double mostM = parameters.at("most_" + name);
    if (leastM == 0 && mostM == 0) {
        return {};
    }
    if (leastM < 1 || mostM < leastM) {
        throw Error(tr("The parameters \"least_%1\" and \"most_%1\" are %2 and %3. Set both to 0, or to a "
                       "range from 1 m up.",
                       name, leastM, mostM));
    }
    std::vector<double> ladder(leastM < mostM ? static_cast<std::size_t>(parameters.at("sizes")) : 1, leastM);
    for (std::size_t rung = 1; rung < ladder.size(); ++rung) {
        ladder[rung] =
            std::lerp(leastM, mostM, static_cast<double>(rung) / static_cast<double>(ladder.size() - 1));
    }
    return ladder;
}

class PatternSearch {
public:
    PatternSearch(const Problem& problem, Farm farm, EpsObjective& objective, const EpsSettings& settings,
                  Random& random)
        : problem_(problem), farm_(std::move(farm)), objective_(objective), settings_(settings),
          random_(random), order_(problem.freeCount(farm_))
    {
        std::iota(order_.begin(), order_.end(), problem.fixedCount());
    }

    Farm run()
    {
        const int levels = 1 + static_cast<int>(std::log2(firstPatternStep / lastStep));
        const double began = settings_.progress();
        for (int level = 0; level < levels && settings_.progress() < 1; ++level) {
            const double stepM = std::ldexp(firstPatternStep * settings_.pitchM, -level);
            const auto allowUpTo = [&](double part) {
                until_ = std::lerp(began, 1.0, (level + part) / levels);
            };
            allowUpTo(settings_.resizes() ? 0.3 : 1);
            settle(stepM);
            allowUpTo(settings_.resizes() ? 0.4 : 1);
            if (pop()) {
                settle(stepM);
            }
            allowUpTo(1);
            resize(level);
        }
        return farm_;
    }

private:
    [[nodiscard]] bool late() const { return settings_.progress() >= until_; }

    bool tryPlaces(std::size_t turbine, std::vector<Point> places)
    {
        std::erase_if(places, [&](Point place) {
            return place == farm_.positions[turbine] ||
                   !hasRoom(problem_, farm_, farm_.size(), turbine, place);
        });
        const auto better = places.empty() ? std::nullopt : objective_.firstGain(farm_, turbine, places);
        farm_.positions[turbine] = better.value_or(farm_.positions[turbine]);
        return better.has_value();
    }

    /// Sweeps the turbines in random order until none gains by a step.
    void settle(double stepM)
    {
        for (bool moved = true; moved && !late();) {
            moved = false;
            objective_.beginSweep(farm_);
            random_.shuffle(order_);
            for (std::size_t at = 0; at < order_.size() && !late(); ++at) {
                std::vector<Point> places(compassPattern.size());
                std::ranges::transform(compassPattern, places.begin(), [&](Point way) {
                    return plotOf(problem_, settings_, order_[at])
                        .project(farm_.positions[order_[at]] + stepM * way);
                });
                moved = tryPlaces(order_[at], std::move(places)) || moved;
            }
        }
    }

    bool pop()
    {
        if (late() || settings_.popped == 0) {
            return false;
        }
        objective_.beginSweep(farm_);
        const std::vector<double> yieldsMwh = objective_.yieldsMwh(farm_);
        std::ranges::stable_sort(order_, {}, [&](std::size_t turbine) { return yieldsMwh[turbine]; });
        bool moved = false;
        for (std::size_t at = 0; at < std::min(settings_.popped, order_.size()) && !late(); ++at) {
            std::vector<Point> places(settings_.popAttempts);
            std::ranges::generate(
                places, [&] { return plotOf(problem_, settings_, order_[at]).sampleInside(random_); });
            moved = tryPlaces(order_[at], std::move(places)) || moved;
        }
        return moved;
    }

    /// The sub-searches on hub height and rotor radius, whose strides halve with the step.
    void resize(int level)
    {
        if (!settings_.resizes() || late()) {
            return;
        }
        double score = objective_.score(farm_);
        random_.shuffle(order_);
        for (const std::size_t turbine : order_) {
            for (const bool rotor : {false, true}) {
                const auto rungs = static_cast<std::ptrdiff_t>(
                    (rotor ? settings_.rotorRadiiM : settings_.hubHeightsM).size());
                const std::ptrdiff_t stride = std::max<std::ptrdiff_t>(rungs >> (level + 1), 2);
                const std::array strides{stride, -stride, stride / 2, -stride / 2};
                while (rungs > 1 && std::ranges::any_of(strides, [&](std::ptrdiff_t by) {
                           return trySize(turbine, rotor, by, score);
                       })) {
                }
            }
        }
    }

    bool trySize(std::size_t turbine, bool rotor, std::ptrdiff_t stride, double& score)
    {
        const RotorKind* own = farm_.kinds[turbine];
        const std::vector<double>& ladder = rotor ? settings_.rotorRadiiM : settings_.hubHeightsM;
        const std::ptrdiff_t rung = rungOf(ladder, rotor ? own->diameterM / 2 : own->hubHeightM) + stride;
        if (rung < 0 || rung >= std::ssize(ladder) || late()) {
            return false;
        }
        const double valueM = ladder[static_cast<std::size_t>(rung)];
        const RotorKind* kind = sized(problem_, settings_, *own, rotor ? valueM : own->diameterM / 2,
                                      rotor ? own->hubHeightM : valueM);
        if (kind == nullptr || kind == own) {
            return false;
        }
        farm_.kinds[turbine] = kind;
        if (problem_.allowsSize(farm_) &&
            hasRoom(problem_, farm_, farm_.size(), turbine, farm_.positions[turbine])) {
            if (const double resized = objective_.score(farm_); resized > score) {
                score = resized;
                return true;
            }
        }
        farm_.kinds[turbine] = own;
        return false;
    }

    const Problem& problem_;
    Farm farm_;
    EpsObjective& objective_;
    const EpsSettings& settings_;
    Random& random_;
    std::vector<std::size_t> order_;
    double until_ = 1;
};

} // namespace

EpsSettings epsSettingsOf(const std::map<std::string, double>& parameters)
{
    EpsSettings settings{.popped = static_cast<std::size_t>(parameters.at("popped")),
                         .popAttempts = static_cast<std::size_t>(parameters.at("pop_attempts")),
                         .hubHeightsM = ladderOf(parameters, "hub_height_m"),
                         .rotorRadiiM = ladderOf(parameters, "rotor_radius_m"),
                         .tipClearanceM = parameters.at("tip_clearance_m")};
    if (!settings.hubHeightsM.empty() && !settings.rotorRadiiM.empty() &&
        settings.hubHeightsM.back() < settings.rotorRadiiM.front() + settings.tipClearanceM) {
        throw Error(
            tr("A rotor radius of %1 m on a hub height of %2 m leaves less than the tip clearance of %3 m.",
               settings.rotorRadiiM.front(), settings.hubHeightsM.back(), settings.tipClearanceM));
    }
    return settings;
}

const RotorKind* epsFirstSize(const Problem& problem, const EpsSettings& settings, const RotorKind& kind)
{
    const RotorKind* first = settings.rotorRadiiM.empty()
                                 ? sized(problem, settings, kind, kind.diameterM / 2, kind.hubHeightM)
                                 : nullptr;
    for (const double radiusM : settings.rotorRadiiM) {
        const RotorKind* next = sized(problem, settings, kind, radiusM, kind.hubHeightM);
        first = next != nullptr && (first == nullptr || 2 * radiusM <= kind.diameterM) ? next : first;
    }
    return first;
}

std::optional<Point> EpsObjective::firstGain(const Farm& farm, std::size_t turbine,
                                             std::span<const Point> places)
{
    const double before = score(farm);
    Farm moved = farm;
    const auto found = std::ranges::find_if(places, [&](Point place) {
        moved.positions[turbine] = place;
        return score(moved) > before;
    });
    return found != places.end() ? std::optional(*found) : std::nullopt;
}

std::optional<Farm> epsStart(const Problem& problem, Farm farm, const EpsSettings& settings, bool keepPlaces,
                             Random& random)
{
    constexpr int attempts = 500;
    for (std::size_t turbine = problem.fixedCount(); turbine < farm.size(); ++turbine) {
        if (settings.resizes()) {
            farm.kinds[turbine] = epsFirstSize(problem, settings, *farm.kinds[turbine]);
        }
        if (farm.kinds[turbine] == nullptr) {
            return std::nullopt;
        }
        const BuildableArea& plot = plotOf(problem, settings, turbine);
        Point& place = farm.positions[turbine];
        place = keepPlaces ? plot.project(place) : plot.sampleInside(random);
        for (int attempt = 0; !hasRoom(problem, farm, turbine, turbine, place); ++attempt) {
            if (attempt == attempts) {
                return std::nullopt;
            }
            place = plot.sampleInside(random);
        }
    }
    return problem.allowsSize(farm) ? std::optional(farm) : std::nullopt;
}

Farm extendedPatternSearch(const Problem& problem, Farm farm, EpsObjective& objective,
                           const EpsSettings& settings, Random& random)
{
    return PatternSearch(problem, std::move(farm), objective, settings, random).run();
}

} // namespace leeward
