#include "energy/energy_model.h"

#include "base/parallel.h"
#include "base/plane.h"
#include "base/text.h"
#include "leeward/error.h"
#include "turbine/modes.h"
#include "wake/constants.h"
#include "wake/presets.h"
#include "wind/local_probabilities.h"
#include "wind/rose.h"

#include <numeric>
#include <utility>

namespace leeward {
namespace {

/// Half the step of the central difference in the local wind, which is linear between a grid's nodes.
constexpr double resourceStepM = 0.01;
/// A turbine's own rose, then those a step east, west, north and south of it.
constexpr std::array<Point, 5> resourceSteps{
    {{0, 0}, {resourceStepM, 0}, {-resourceStepM, 0}, {0, resourceStepM}, {0, -resourceStepM}}};

/// Directions are tallied in this many batches at most, however many threads there are, so that the sums
/// round alike.
constexpr std::size_t mostBatches = 24;
/// A batch should outweigh the cost of waking a thread.
constexpr double leastBatchNs = 100'000;

/// A FlowMemory holds five to seven numbers for each turbine and wind state, up to some 200 MB, and as many
/// for the night.
constexpr std::size_t mostRememberedStates = 4'000'000;

/// The most, as a share of a turbine's gross energy, that the speeds which are left unsolved may be off by
/// where its rated power is not quite flat.
constexpr double mostUnsolvedError = 1e-6;

constexpr std::size_t fewSpeeds = 8;
/// A deficit typical of a wake within a farm, at which thinned speeds match the loss.
constexpr double typicalDeficit = 0.2;

/// Where the wind varies, a speed that is rare on average may be common somewhere, so all are kept.
void dropEmptyStates(std::vector<WindDirection>& directions, bool keepSpeeds)
{
    for (WindDirection& direction : directions) {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < direction.speedsMs.size(); ++i) {
            if (direction.speedsMs[i] > 0 && (direction.probability[i] > 0 || keepSpeeds)) {
                direction.speedsMs[kept] = direction.speedsMs[i];
                direction.probability[kept++] = direction.probability[i];
            }
        }
        direction.speedsMs.resize(kept);
        direction.probability.resize(kept);
    }
    std::erase_if(directions, [](const WindDirection& direction) {
        return std::ranges::none_of(direction.probability,
                                    [](double probability) { return probability > 0; });
    });
}

Curve scaled(const Curve& curve, double factor)
{
    std::vector<Curve::Piece> pieces = curve.pieces();
    for (Curve::Piece& piece : pieces) {
        for (double& coefficient : piece.coefficients) {
            coefficient *= factor;
        }
    }
    return Curve(std::move(pieces));
}

void setRunningRange(RotorKind& kind, const TurbineType& type, const WakeModel& model, const Wind& wind)
{
    const std::vector<Curve::Piece>& pieces = kind.power->pieces();
    const auto first = std::ranges::find_if(
        pieces, [](const Curve::Piece& piece) { return piece.coefficients != std::array<double, 4>{}; });
    kind.runsFromMs =
        (first != pieces.end() ? first->from : pieces.back().from) / kind.freeRatio * (1 - 1e-9);
    // In a storm, the wakes of parked rotors can bring others back under their cut-out speed.
    const double stormDeficit = std::min(0.5, 3 * (*kind.thrust)(pieces.back().from + 1));
    kind.runsToMs = pieces.back().from / kind.freeRatio / (1 - stormDeficit);
    kind.rated = ratedRangeOf(*kind.power, *kind.thrust);
    if (const auto* law = std::get_if<CubicPower>(&type.power); law != nullptr && model.doubleShear) {
        // The program that shears twice stops the farm by the speed that it has sheared once.
        kind.runsFromMs =
            std::max(kind.runsFromMs, law->cutInMs / shearFactor(wind, kind.hubHeightM) * (1 + 1e-12));
    }
}

/// Gives a kind the mean curves of a year in which it runs like `other` for that share of the time.
void mixIn(RotorKind& kind, const RotorKind& other, double share)
{
    kind.power = std::make_shared<const Curve>(mixed(*kind.power, *other.power, share));
    kind.thrust = std::make_shared<const Curve>(mixed(*kind.thrust, *other.thrust, share));
    kind.runsFromMs = std::min(kind.runsFromMs, other.runsFromMs);
    kind.runsToMs = std::max(kind.runsToMs, other.runsToMs);
    kind.rated = ratedRangeOf(*kind.power, *kind.thrust);
}

/// The first and the count of the speeds within a range.
std::pair<std::size_t, std::size_t> speedsWithin(const WindDirection& direction, double fromMs, double toMs)
{
    const auto first = std::ranges::lower_bound(direction.speedsMs, fromMs);
    const auto end = std::upper_bound(first, direction.speedsMs.end(), toMs);
    return {first - direction.speedsMs.begin(), end - first};
}

/// A direction's speeds in the order in which they are solved: first the storms, above some turbine's
/// RatedRange, and then the others from the slowest, so that those which may need no solving come last.
struct SolvingOrder {
    std::vector<double> speedsMs;
    std::size_t storms = 0;
    std::size_t needed = 0;

    /// The place of one of `speedsMs` among the ascending ones.
    [[nodiscard]] std::size_t ascendingIndex(std::size_t at) const
    {
        return at < storms ? at + speedsMs.size() - storms : at - storms;
    }

    /// `probability` is null where it varies over the site.
    void arrange(std::span<const double> ascendingMs, const double* probability,
                 std::span<const RotorKind* const> kinds)
    {
        std::size_t calmer = ascendingMs.size();
        for (const RotorKind* kind : kinds) {
            while (calmer > 0 && ascendingMs[calmer - 1] * kind->freeRatio >= kind->rated.toMs) {
                --calmer;
            }
        }
        storms = ascendingMs.size() - calmer;
        speedsMs.resize(ascendingMs.size());
        std::ranges::rotate_copy(ascendingMs, ascendingMs.begin() + static_cast<std::ptrdiff_t>(calmer),
                                 speedsMs.begin());

        std::size_t kept = 1;
        for (const RotorKind* kind : kinds) {
            if (kind->rated.swingKw == 0) {
                continue;
            }
            double allowedKw = 0;
            for (std::size_t at = 0; at < calmer && probability != nullptr; ++at) {
                allowedKw +=
                    mostUnsolvedError * probability[at] * (*kind->power)(ascendingMs[at] * kind->freeRatio);
            }
            std::size_t end = calmer;
            for (; end > kept && probability != nullptr; --end) {
                allowedKw -= probability[end - 1] * kind->rated.swingKw;
                if (allowedKw < 0) {
                    break;
                }
            }
            kept = std::max(kept, end);
        }
        needed = storms + kept;
    }
};

double dotProduct(const double* a, const double* b, std::size_t count)
{
    return std::transform_reduce(a, a + count, b, 0.0);
}

bool fewHaveMoved(const Farm& before, const Farm& farm)
{
    if (before.kinds != farm.kinds) {
        return false;
    }
    std::size_t moved = 0;
    for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
        moved += before.positions[turbine] != farm.positions[turbine] ? 1 : 0;
    }
    return 8 * moved <= farm.size();
}

} // namespace

struct EnergyModel::Job {
    WakeSetup setup;
    Farm farm;
    /// Each of the farm's once.
    std::vector<const RotorKind*> kinds;
    double fromMs = 0;
    double toMs = 0;
    /// Where the wind varies: for each turbine, the roses at the first `steps` of resourceSteps.
    std::vector<WeibullRose> roses;
    std::size_t steps = 1;
    /// Where the turbines stood in the flow to revise. Empty to solve it afresh.
    std::vector<Point> placesBefore;
};

struct EnergyModel::Tally {
    std::vector<double> powerKw;
    std::vector<Point> gradient;
    /// Under each of Job::roses.
    LocalProbabilities local;
};

EnergyModel::EnergyModel(const Wind& wind, std::vector<TurbineType> types, const WakeModel& model,
                         Layout neighbors)
    : wind_(wind), types_(std::move(types)),
      setup_{model, std::max(wind.turbulenceIntensity, wake::leastIntensity)},
      neighbors_(std::move(neighbors)), directions_(discretize(wind))
{
    if (const auto* grid = std::get_if<ResourceGrid>(&wind.rose)) {
        resource_.emplace(*grid);
    }
    dropEmptyStates(directions_, windVaries());
    if (directions_.empty()) {
        throw Error(tr("The project has no wind: its rose is empty. Draw or import one first."));
    }
    if (types_.empty()) {
        return;
    }
    const TurbineType& first = types_.front();
    const RotorKind reference =
        makeKind(inMode(first, 0), first.rotorDiameterM, first.hubHeightM, Fidelity::Thinned);
    for (const WindDirection& direction : directions_) {
        // A resource grid needs its speed bins as they are.
        thinDirections_.push_back(resource_ ? direction : withFewSpeeds(direction, reference));
    }
    firstKind_ = kindOf({.type = first.name});
    if (PairwiseEnergy::serves(model) && PairwiseEnergy::serves(directions_) && !resource_) {
        pairwise_.emplace(model, *firstKind_, directions_);
    }
}

RotorKind EnergyModel::makeKind(const TurbineType& type, double diameterM, double hubHeightM,
                                Fidelity fidelity) const
{
    const WakeModel& model = setup_.model;
    const double areaRatio = std::pow(diameterM / type.rotorDiameterM, 2);
    RotorKind kind = shapeRotor(diameterM, hubHeightM, model, wind_, fidelity);
    kind.ratedPowerKw = type.ratedPowerKw * areaRatio;
    kind.power = std::make_shared<const Curve>(scaled(powerCurve(type, wind_.airDensityKgM3), areaRatio));
    kind.thrust = std::make_shared<const Curve>(
        model.fixedThrust ? Curve(std::vector{Curve::Piece{0, {*model.fixedThrust}}}) : thrustCurve(type));
    setRunningRange(kind, type, model, wind_);
    return kind;
}

const RotorKind* EnergyModel::kindOf(const Turbine& turbine) const
{
    const auto type = std::ranges::find(types_, turbine.type, &TurbineType::name);
    if (type == types_.end()) {
        throw Error(tr("The project has no turbine type \"%1\".", turbine.type));
    }
    const Modes modes = modesOf(turbine, *type);
    return kindOf(static_cast<std::size_t>(type - types_.begin()),
                  turbine.rotorDiameterM.value_or(type->rotorDiameterM),
                  turbine.hubHeightM.value_or(type->hubHeightM), modes.day, modes.night);
}

const RotorKind* EnergyModel::inModes(const RotorKind& kind, std::size_t dayMode, std::size_t nightMode) const
{
    return kindOf(kind.type, kind.diameterM, kind.hubHeightM, dayMode, nightMode);
}

const RotorKind* EnergyModel::kindOf(std::size_t type, double diameterM, double hubHeightM,
                                     std::size_t dayMode, std::size_t nightMode) const
{
    // A year without days has no use for their mode.
    dayMode = wind_.nightShare < 1 ? dayMode : nightMode;
    const bool changes = dayMode != nightMode;
    const RotorKind* byDay = changes ? kindOf(type, diameterM, hubHeightM, dayMode, dayMode) : nullptr;
    const RotorKind* byNight = changes ? kindOf(type, diameterM, hubHeightM, nightMode, nightMode) : nullptr;
    const RotorKind* usual = dayMode + nightMode > 0 ? kindOf(type, diameterM, hubHeightM, 0, 0) : nullptr;
    const std::tuple key{(dayMode * types_[type].modes.size() + nightMode) * types_.size() + type, diameterM,
                         hubHeightM};
    const std::scoped_lock lock(kindsMutex_);
    auto found = kinds_.find(key);
    if (found == kinds_.end()) {
        const auto make = [&](Fidelity fidelity) {
            RotorKind kind = makeKind(inMode(types_[type], dayMode), diameterM, hubHeightM, fidelity);
            kind.ratedPowerKw =
                types_[type].ratedPowerKw * std::pow(diameterM / types_[type].rotorDiameterM, 2);
            kind.type = type;
            kind.dayMode = dayMode;
            kind.nightMode = nightMode;
            if (changes) {
                mixIn(kind, fidelity == Fidelity::Thinned ? *byNight->thinned : *byNight, wind_.nightShare);
            }
            return kind;
        };
        RotorKind kind = make(Fidelity::Exact);
        kind.byDay = byDay;
        kind.byNight = byNight;
        kind.variantOf = usual;
        kind.thinned = std::make_shared<const RotorKind>(make(Fidelity::Thinned));
        kind.thinnedOffsetMwh =
            freeMwh(kind, {}, Fidelity::Exact) - freeMwh(*kind.thinned, {}, Fidelity::Thinned);
        found = kinds_.emplace(key, std::move(kind)).first;
    }
    return &found->second;
}

Farm EnergyModel::farmOf(const Layout& layout) const
{
    Farm farm;
    for (const Layout* turbines : {&neighbors_, &layout}) {
        for (const Turbine& turbine : *turbines) {
            farm.add(turbine.position, kindOf(turbine));
        }
    }
    return farm;
}

WeibullRose EnergyModel::localRose(Point place) const
{
    return resource_ ? resource_->roseAt(place) : WeibullRose{};
}

std::vector<double> EnergyModel::probabilityAt(const WindDirection& direction, const WeibullRose& rose) const
{
    if (rose.sectors.empty()) {
        return direction.probability;
    }
    LocalProbabilities local;
    local.turnTo(direction, {&rose, 1}, wind_.speedStepMs);
    return {local.under(0), local.under(0) + direction.speedsMs.size()};
}

double EnergyModel::grossMwh(const RotorKind& kind, Point place) const
{
    return freeMwh(kind, localRose(place), Fidelity::Exact);
}

double EnergyModel::freeMwh(const RotorKind& kind, const WeibullRose& rose, Fidelity fidelity) const
{
    double totalKw = 0;
    double directionKw = 0;
    const WindDirection* previous = nullptr;
    const std::span<const WeibullRose> roses(&rose, rose.sectors.empty() ? 0 : 1);
    LocalProbabilities local;
    for (const WindDirection& direction : directions(fidelity)) {
        if (!resource_ || previous == nullptr || direction.sectors != previous->sectors) {
            local.turnTo(direction, roses, wind_.speedStepMs);
            const double* probability = roses.empty() ? direction.probability.data() : local.under(0);
            const auto [first, count] = speedsWithin(direction, kind.runsFromMs, kind.runsToMs);
            directionKw = 0;
            for (std::size_t at = first; at < first + count; ++at) {
                directionKw += probability[at] * (*kind.power)(direction.speedsMs[at] * kind.freeRatio);
            }
        }
        totalKw += directionKw;
        previous = &direction;
    }
    return annualMwhPerKw * totalKw;
}

void EnergyModel::tallyDirection(const Job& job, const WindDirection& direction, Tally& tally,
                                 FlowMemory::Direction* memory) const
{
    const auto [first, count] = speedsWithin(direction, job.fromMs, job.toMs);
    if (count == 0) {
        return;
    }
    tally.local.turnTo(direction, job.roses, wind_.speedStepMs);
    thread_local FlowSolution flow;
    thread_local AlignedVector<double> weights;
    thread_local std::vector<double> powerKw;
    thread_local SolvingOrder order;
    const std::span<const double> freeSpeedsMs = std::span(direction.speedsMs).subspan(first, count);
    order.arrange(freeSpeedsMs, resource_ ? nullptr : &direction.probability[first], job.kinds);
    const bool revises = memory != nullptr && !job.placesBefore.empty();
    if (memory != nullptr) {
        std::swap<RotorStates>(flow, memory->states);
        memory->statePowersKw.resize(job.farm.size() * count);
        memory->powerKw.resize(job.farm.size());
    }
    if (revises) {
        reviseFlow(job.setup, job.farm, job.placesBefore, direction.directionDeg, order.speedsMs, flow,
                   order.needed);
    } else {
        solveFlow(job.setup, job.farm, direction.directionDeg, order.speedsMs, flow, order.needed);
    }
    const bool withGradient = !tally.gradient.empty();
    weights.assign(withGradient ? flow.rotorSpeedMs.size() : 0, 0);
    powerKw.resize(count);
    const std::size_t solved = flow.solved;
    const std::size_t storms = order.storms;
    const RotorKind* previous = nullptr;
    for (std::size_t turbine = neighborCount(); turbine < job.farm.size(); ++turbine) {
        if (revises && flow.revised[turbine] == 0) {
            tally.powerKw[turbine] += memory->powerKw[turbine];
            continue;
        }
        const auto probability = [&, from = first](std::size_t step) {
            return (resource_ ? tally.local.under(turbine * job.steps + step)
                              : direction.probability.data()) +
                   from;
        };
        const RotorKind* kind = job.farm.kinds[turbine];
        const Curve& power = *kind->power;
        if (std::exchange(previous, kind) != kind) {
            for (std::size_t at = solved - storms; at < count - storms; ++at) {
                powerKw[at] = power(freeSpeedsMs[at] * kind->freeRatio);
            }
        }
        const double* speedsMs = &flow.rotorSpeedMs[turbine * flow.stride];
        std::transform(speedsMs, speedsMs + storms, powerKw.data() + count - storms, std::cref(power));
        // Half the lookups would only find the rated power.
        const double flatFromMs = kind->rated.swingKw == 0 ? kind->rated.fromMs : kind->rated.toMs;
        std::transform(speedsMs + storms, speedsMs + solved, powerKw.data(),
                       [&, flatKw = kind->rated.powerKw](double speedMs) {
                           return speedMs >= flatFromMs ? flatKw : power(speedMs);
                       });
        const double meanKw = dotProduct(powerKw.data(), probability(0), count);
        tally.powerKw[turbine] += meanKw;
        if (memory != nullptr) {
            std::ranges::copy(powerKw, &memory->statePowersKw[turbine * count]);
            memory->powerKw[turbine] = meanKw;
        }
        if (!withGradient) {
            continue;
        }
        for (std::size_t at = 0; at < solved; ++at) {
            weights[turbine * flow.stride + at] =
                probability(0)[order.ascendingIndex(at)] * power.slope(speedsMs[at]);
        }
        if (resource_) {
            const auto rise = [&, speeds = count](std::size_t step) {
                return dotProduct(powerKw.data(), probability(step), speeds) -
                       dotProduct(powerKw.data(), probability(step + 1), speeds);
            };
            tally.gradient[turbine] =
                tally.gradient[turbine] + (0.5 / resourceStepM) * Point{rise(1), rise(3)};
        }
    }
    if (withGradient) {
        addFlowGradient(job.setup, job.farm, flow, weights, tally.gradient);
    }
    if (memory != nullptr) {
        std::swap<RotorStates>(flow, memory->states);
    }
}

EnergyModel::Tally EnergyModel::tally(const Farm& farm, bool withGradient, Fidelity fidelity, double widening,
                                      const std::stop_token& stop, FlowMemory* memory) const
{
    if (fidelity == Fidelity::Thinned ||
        std::ranges::count(farm.kinds, nullptr, &RotorKind::byNight) == std::ssize(farm.kinds)) {
        return tallyPeriod(farm, withGradient, fidelity, widening, stop, memory);
    }
    const auto period = [&](const RotorKind* RotorKind::*mode, FlowMemory* own) {
        return tallyPeriod(inPeriod(farm, mode), withGradient, fidelity, widening, stop, own);
    };
    if (memory != nullptr) {
        memory->night.resize(1);
    }
    Tally total = period(&RotorKind::byDay, memory);
    const Tally night = period(&RotorKind::byNight, memory != nullptr ? memory->night.data() : nullptr);
    const double share = wind_.nightShare;
    std::ranges::transform(total.powerKw, night.powerKw, total.powerKw.begin(),
                           [share](double a, double b) { return std::lerp(a, b, share); });
    std::ranges::transform(total.gradient, night.gradient, total.gradient.begin(),
                           [share](Point a, Point b) { return a + share * (b - a); });
    return total;
}

EnergyModel::Tally EnergyModel::tallyPeriod(const Farm& farm, bool withGradient, Fidelity fidelity,
                                            double widening, const std::stop_token& stop,
                                            FlowMemory* memory) const
{
    Tally total{std::vector<double>(farm.size()), std::vector<Point>(withGradient ? farm.size() : 0)};
    // The shortcut cannot be stopped, so very large farms go the long way.
    if (pairwise_ && farm.size() <= 1500 &&
        std::ranges::all_of(farm.kinds, [this](const RotorKind* kind) { return kind == firstKind_; })) {
        total.powerKw = pairwise_->meanPowerKw(farm.positions, neighborCount(), widening, total.gradient);
        return total;
    }

    Job job{.setup = setup_, .farm = farm, .steps = withGradient ? resourceSteps.size() : 1};
    job.setup.widening = widening;
    std::tie(job.fromMs, job.toMs) = runningRangeMs(farm);
    for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
        if (fidelity == Fidelity::Thinned) {
            job.farm.kinds[turbine] = farm.kinds[turbine]->thinned.get();
            total.powerKw[turbine] =
                turbine < neighborCount() ? 0 : farm.kinds[turbine]->thinnedOffsetMwh / annualMwhPerKw;
        }
        for (std::size_t step = 0; resource_ && step < job.steps; ++step) {
            job.roses.push_back(localRose(farm.positions[turbine] + resourceSteps[step]));
        }
    }
    job.kinds = job.farm.kinds;
    std::ranges::sort(job.kinds);
    job.kinds.erase(std::ranges::unique(job.kinds).begin(), job.kinds.end());
    const std::vector<WindDirection>& all = directions(fidelity);
    if (memory != nullptr) {
        // It remembers nothing until every direction is done.
        if (Farm before = std::exchange(memory->farm, {}); fewHaveMoved(before, farm)) {
            job.placesBefore = std::move(before.positions);
        }
        memory->directions.resize(all.size());
    }
    const auto worthwhile = static_cast<std::size_t>(effortNs(farm.size(), fidelity) / leastBatchNs);
    std::vector<Tally> batches(std::clamp<std::size_t>(worthwhile, 1, std::min(mostBatches, all.size())),
                               {std::vector<double>(farm.size()), total.gradient});
    parallelFor(batches.size(), [&](std::size_t batch) {
        const std::size_t end = all.size() * (batch + 1) / batches.size();
        for (std::size_t i = all.size() * batch / batches.size(); i < end && !stop.stop_requested(); ++i) {
            tallyDirection(job, all[i], batches[batch], memory != nullptr ? &memory->directions[i] : nullptr);
        }
        batches[batch].local = {};
    });
    if (memory != nullptr && !stop.stop_requested()) {
        memory->farm = farm;
    }
    for (const Tally& batch : batches) {
        std::ranges::transform(total.powerKw, batch.powerKw, total.powerKw.begin(), std::plus());
        std::ranges::transform(total.gradient, batch.gradient, total.gradient.begin(),
                               [](Point a, Point b) { return a + b; });
    }
    return total;
}

std::optional<std::vector<double>> EnergyModel::wakedMwh(const Farm& farm, const std::stop_token& stop,
                                                         FlowMemory* memory) const
{
    if (memory != nullptr &&
        farm.size() * directions_.size() * directions_.front().speedsMs.size() > mostRememberedStates) {
        *std::exchange(memory, nullptr) = {};
    }
    std::vector<double> energy = tally(farm, false, Fidelity::Exact, 1, stop, memory).powerKw;
    if (stop.stop_requested()) {
        return std::nullopt;
    }
    for (double& value : energy) {
        value *= annualMwhPerKw;
    }
    return energy;
}

double EnergyModel::totalMwh(const Farm& farm, std::span<Point> gradient, Fidelity fidelity,
                             double widening) const
{
    if (!gradient.empty() && !setup_.gaussian()) {
        throw Error(tr("A top-hat wake has no gradient. Choose a Gaussian wake model or another method."));
    }
    const Tally result = tally(farm, !gradient.empty(), fidelity, widening, {});
    std::ranges::transform(result.gradient, gradient.begin(),
                           [](Point slope) { return annualMwhPerKw * slope; });
    return annualMwhPerKw * std::accumulate(result.powerKw.begin(), result.powerKw.end(), 0.0);
}

double EnergyModel::effortNs(std::size_t turbines, Fidelity fidelity) const
{
    const auto count = static_cast<double>(turbines);
    const auto angles = static_cast<double>(directions_.size());
    if (pairwise_) {
        return count * count * (30 + angles / 4) + 5 * count * angles;
    }
    if (firstKind_ == nullptr) {
        return 0;
    }
    const std::size_t speeds =
        speedsWithin(directions(fidelity).front(), firstKind_->runsFromMs, firstKind_->runsToMs).second;
    const auto vectors = static_cast<double>(paddedCount<double>(speeds + (speeds == 0 ? 1 : 0))) / 8;
    const RotorKind& kind = fidelity == Fidelity::Thinned ? *firstKind_->thinned : *firstKind_;
    // The series for a disc's rings takes about as long as two points.
    const auto points = static_cast<double>(kind.discRings ? 2 : kind.points.size());
    const double pairsInReach = count * (0.07 * count + std::sqrt(count) / 2);
    const double pairNs = 30 + 5 * points + (conservesMomentum(setup_.model) ? 40 : 0);
    return angles * vectors * (300 * count + pairsInReach * pairNs);
}

double typicalLossKw(const RotorKind& kind, double speedMs)
{
    const double freeMs = speedMs * kind.freeRatio;
    return std::max(0.0, (*kind.power)(freeMs) - (*kind.power)(freeMs * (1 - typicalDeficit)));
}

WindDirection withFewSpeeds(const WindDirection& direction, const RotorKind& kind)
{
    if (direction.speedsMs.size() <= fewSpeeds) {
        return direction;
    }

    std::vector<double> losses;
    losses.reserve(direction.speedsMs.size());
    for (std::size_t i = 0; i < direction.speedsMs.size(); ++i) {
        losses.push_back(direction.probability[i] * typicalLossKw(kind, direction.speedsMs[i]));
    }
    const double share = std::accumulate(losses.begin(), losses.end(), 0.0) / fewSpeeds;
    if (share <= 0) {
        return direction;
    }
    // Each new speed is the center of an equal share of the loss.
    WindDirection thin{.directionDeg = direction.directionDeg};
    std::size_t next = 0;
    while (thin.speedsMs.size() < fewSpeeds) {
        double speedMs = 0;
        for (double wanted = share; wanted > 0 && next < losses.size(); next += losses[next] <= 0 ? 1 : 0) {
            const double taken = std::min(wanted, losses[next]);
            speedMs += taken / share * direction.speedsMs[next];
            wanted -= taken;
            losses[next] -= taken;
        }
        thin.speedsMs.push_back(speedMs);
        thin.probability.push_back(
            typicalLossKw(kind, speedMs) > 0 ? std::min(1.0, share / typicalLossKw(kind, speedMs)) : 0);
    }
    return thin;
}

} // namespace leeward
