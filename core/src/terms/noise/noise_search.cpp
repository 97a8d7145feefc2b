#include "terms/noise/noise_search.h"

#include "energy/energy_model.h"
#include "project/layouts.h"
#include "term/limit_search.h"
#include "terms/dwellings/path_cache.h"
#include "terms/noise/noise_tables.h"
#include "turbine/modes.h"

#include <utility>

namespace leeward {
namespace {

/// The terrain's terms as grades of a PathCache.
constexpr double quietestTerrainDb = -2;
constexpr double terrainGradeDb = 0.5;
constexpr std::size_t terrainGrades = 11;
/// An estimate can miss a valley, which doubles a path's energy.
constexpr double plainlyKept = -0.5;

/// One dwelling in one case.
struct NoiseLimit {
    std::size_t dwelling = 0;
    std::size_t soundCase = 0;
    /// Which of a source's tables serves it.
    std::size_t table = 0;
    /// From the middle of the search's extent.
    float x = 0;
    float y = 0;
    float aboveSeaM = 0;
    /// One over the sound energy that is allowed.
    float perEnergy = 0;
};

struct NoiseSource {
    const RotorKind* kind = nullptr;
    std::vector<const EnergyByDistance*> tables;
    float bound = 0;
    /// Null without terrain terms.
    const PathCache* paths = nullptr;
};

class NoiseSearch final : public LimitSearch {
public:
    NoiseSearch(std::shared_ptr<const NoiseModel> model, const TermContext& context, const SearchSpace& space)
        : LimitSearch(space, context), model_(std::move(model)), origin_(space.extent.center())
    {
        listKinds(context);
        listLimits();
        for (std::size_t grade = 0; grade < terrainGrades; ++grade) {
            terrainFactors_[grade] =
                static_cast<float>(energyOf(quietestTerrainDb + terrainGradeDb * static_cast<double>(grade)));
        }
    }

    [[nodiscard]] std::unique_ptr<Loads> loads() const override;
    [[nodiscard]] double effortNs(std::size_t /*turbines*/) const override
    {
        // With its share in taking and putting turbines, and in the steps that end on edges of the site.
        return 2000 + 12 * static_cast<double>(limits_.size());
    }

    [[nodiscard]] std::span<const RotorKind* const> variantsOf(const RotorKind& kind) const override
    {
        const auto found = variants_.find(kind.base());
        return found != variants_.end() ? std::span(found->second) : std::span<const RotorKind* const>();
    }

    void writeState(const Farm& farm, std::span<Turbine* const> turbines) const override
    {
        for (std::size_t index = 0; index < farm.size(); ++index) {
            if (const RotorKind& kind = *farm.kinds[index]; turbines[index] != nullptr) {
                setModes(*turbines[index], model_->types()[kind.type], {kind.dayMode, kind.nightMode});
            }
        }
    }

    /// Calls `visit(limit, rise)` for each limit that `matters(limit, bound)` with a bound on its rise.
    template <class Matters, class Visit>
    void forEachRise(Point place, const RotorKind& kind, const Matters& matters, const Visit& visit) const
    {
        const NoiseSource& source = sourceOf(kind);
        const auto x = static_cast<float>(place.x - origin_.x);
        const auto y = static_cast<float>(place.y - origin_.y);
        const auto hubM = static_cast<float>(model_->towerOf(place, kind).hubAboveSeaM());
        const float most = source.paths != nullptr ? terrainFactors_.back() : 1;
        for (std::size_t index = 0; index < limits_.size(); ++index) {
            const NoiseLimit& limit = limits_[index];
            const float squaredM2 = (x - limit.x) * (x - limit.x) + (y - limit.y) * (y - limit.y) +
                                    (hubM - limit.aboveSeaM) * (hubM - limit.aboveSeaM);
            if (!matters(index, most * source.bound * limit.perEnergy / squaredM2)) {
                continue;
            }
            const float rise = source.tables[limit.table]->at(squaredM2) * limit.perEnergy;
            if (matters(index, most * rise)) {
                // The path from far away is not worth its walk.
                const bool walks = source.paths != nullptr && rise > 1e-3F;
                visit(index, walks ? rise * terrainFactors_[static_cast<std::size_t>(
                                                source.paths->at(limit.dwelling, place))]
                                   : rise);
            }
        }
    }

    [[nodiscard]] const NoiseModel& model() const { return *model_; }
    [[nodiscard]] const std::vector<NoiseLimit>& limits() const { return limits_; }

private:
    /// A kind that the search was not told of sounds like the one nearest in its type, mode and height.
    [[nodiscard]] const NoiseSource& sourceOf(const RotorKind& kind) const
    {
        if (const auto own = std::ranges::find(sources_, &kind, &NoiseSource::kind); own != sources_.end()) {
            return *own;
        }
        return *std::ranges::min_element(sources_, {}, [&](const NoiseSource& source) {
            return std::tuple(source.kind->type != kind.type, source.kind->nightMode != kind.nightMode,
                              std::abs(source.kind->hubHeightM - kind.hubHeightM));
        });
    }

    void know(const RotorKind* kind)
    {
        if (std::ranges::count(sources_, kind, &NoiseSource::kind) == 0) {
            sources_.push_back({kind});
            powers_.push_back(model_->powersOf(*kind));
        }
    }

    /// The least and the most by which any dwelling's limit by day lies above that by night.
    [[nodiscard]] std::pair<double, double> dayAllowancesDb() const
    {
        std::pair range{std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};
        const std::size_t speeds = model_->caseCount() / 2;
        for (std::size_t at = 0; at < model_->dwellings().size() * speeds; ++at) {
            const double aboveDb = model_->limitDba(at / speeds, at % speeds) -
                                   model_->limitDba(at / speeds, speeds + at % speeds);
            if (!std::isnan(aboveDb)) {
                range = {std::min(range.first, aboveDb), std::max(range.second, aboveDb)};
            }
        }
        return range;
    }

    /// The pairs of modes that can be the best. Pairs grow with the square of the modes, so a day's mode is
    /// no quieter, and no louder, than the limits by day can call for beside the night's.
    [[nodiscard]] std::vector<const RotorKind*> modePairs(const RotorKind& base,
                                                          const EnergyModel& energy) const
    {
        struct Mode {
            std::size_t index;
            double levelDb;
            double grossMwh;
        };
        std::vector<Mode> modes;
        for (std::size_t index = 0; index < model_->types()[base.type].modes.size(); ++index) {
            if (!model_->types()[base.type].modes[index].sound.empty()) {
                const RotorKind& kind = *energy.inModes(base, index, index);
                double loudest = 0;
                for (const Octaves& power : model_->powersOf(kind)) {
                    loudest = std::max(loudest,
                                       heardOf(power, model_->propagation().transmission(700, 700, 100, 4)));
                }
                modes.push_back({index, levelOf(loudest), energy.grossMwh(kind, origin_)});
            }
        }
        const auto [leastDb, mostDb] = dayAllowancesDb();
        std::vector<const RotorKind*> pairs;
        for (const Mode& night : modes) {
            // The best of the modes that surely do by day, if this one does by night.
            const Mode* sure = nullptr;
            for (const Mode& day : modes) {
                if (day.levelDb <= night.levelDb + leastDb + 1e-9 &&
                    (sure == nullptr || day.grossMwh > sure->grossMwh)) {
                    sure = &day;
                }
            }
            for (const Mode& day : modes) {
                const bool better = sure == nullptr || day.grossMwh > sure->grossMwh;
                const RotorKind* kind =
                    &day == sure || (better && (day.levelDb <= night.levelDb + mostDb || sure == nullptr))
                        ? energy.inModes(base, day.index, night.index)
                        : nullptr;
                if (kind != nullptr && std::ranges::count(pairs, kind) == 0) {
                    pairs.push_back(kind);
                }
            }
        }
        return pairs;
    }

    void listKinds(const TermContext& context)
    {
        for (const Turbine& turbine : neighborTurbines(context.project)) {
            know(context.energy.kindOf(turbine));
        }
        Layout ours = space().startTurbines;
        const std::optional<CountRange> count = context.project.constraints.count;
        if (ours.empty() || space().area == nullptr || (count && count->most > std::ssize(ours))) {
            const TurbineType& added = context.project.turbineTypes.front();
            if (space().area != nullptr || !added.modes.empty() || ours.empty()) {
                ours.push_back({.type = added.name});
            }
        }
        for (const Turbine& turbine : ours) {
            const RotorKind* kind = context.energy.kindOf(turbine);
            know(kind);
            know(kind->base());
            if (!variants_.contains(kind->base())) {
                std::ranges::for_each(variants_[kind->base()] = modePairs(*kind->base(), context.energy),
                                      [&](const RotorKind* each) { know(each); });
            }
        }
    }

    void listLimits()
    {
        const auto gapsDb = model_->gapsDb(powers_);
        std::vector<std::pair<std::size_t, double>> uses;
        std::vector<double> limitsDba(model_->caseCount());
        for (std::size_t dwelling = 0; dwelling < model_->dwellings().size(); ++dwelling) {
            const Receiver& receiver = model_->receivers()[dwelling];
            for (std::size_t soundCase = 0; soundCase < limitsDba.size(); ++soundCase) {
                limitsDba[soundCase] = model_->limitDba(dwelling, soundCase);
            }
            for (const std::size_t soundCase : bindingCases(limitsDba, gapsDb)) {
                // Dwellings of nearly one height share their tables.
                const std::pair use{soundCase, std::round(2 * std::min(receiver.heightM, 12.0)) / 2};
                const auto table = static_cast<std::size_t>(std::ranges::find(uses, use) - uses.begin());
                uses.resize(std::max(uses.size(), table + 1), use);
                limits_.push_back({dwelling, soundCase, table,
                                   static_cast<float>(receiver.place.x - origin_.x),
                                   static_cast<float>(receiver.place.y - origin_.y),
                                   static_cast<float>(receiver.aboveSeaM()),
                                   static_cast<float>(energyOf(-limitsDba[soundCase]))});
            }
        }
        for (std::size_t index = 0; index < sources_.size(); ++index) {
            NoiseSource& source = sources_[index];
            for (const auto& [soundCase, heightM] : uses) {
                const Octaves& power = powers_[index][soundCase];
                const double hubM = source.kind->hubHeightM;
                source.tables.push_back(
                    &tables_.try_emplace({power, hubM, heightM}, model_->propagation(), power, hubM, heightM)
                         .first->second);
                source.bound = std::max(source.bound, source.tables.back()->bound());
            }
            if (model_->propagation().terrainTerms && model_->terrain().hasGrid()) {
                const auto grade = [this, kind = source.kind](std::size_t dwelling, Point place) {
                    const double extraDb = model_->propagation().terrainDb(
                        model_->towerOf(place, *kind), model_->receivers()[dwelling], model_->terrain());
                    return static_cast<int>(std::lround((extraDb - quietestTerrainDb) / terrainGradeDb));
                };
                // Neighbors never move, so theirs stays tiny.
                const bool ours = variants_.contains(source.kind->base());
                source.paths =
                    &paths_
                         .try_emplace(source.kind->base(), ours ? space().extent : Box{origin_, origin_},
                                      model_->receivers().size(), grade)
                         .first->second;
            }
        }
    }

    std::shared_ptr<const NoiseModel> model_;
    Point origin_;
    std::vector<NoiseSource> sources_;
    /// For each of the sources.
    std::vector<NoiseModel::Powers> powers_;
    std::map<const RotorKind*, std::vector<const RotorKind*>> variants_;
    std::vector<NoiseLimit> limits_;
    std::map<std::tuple<Octaves, double, double>, EnergyByDistance> tables_;
    std::map<const RotorKind*, PathCache> paths_;
    std::array<float, terrainGrades> terrainFactors_{};
};

class NoiseLoads final : public Loads {
public:
    explicit NoiseLoads(const NoiseSearch& search) : search_(search), excesses_(search.limits().size(), -1) {}

    void reset(const Farm& farm) override
    {
        std::ranges::fill(excesses_, -1);
        farm_ = {};
        for (std::size_t index = 0; index < farm.size(); ++index) {
            add(farm.positions[index], farm.kinds[index]);
        }
    }

    void remove(std::size_t index) override
    {
        shift(farm_.positions[index], *farm_.kinds[index], -1);
        farm_.remove(index);
    }

    void add(Point place, const RotorKind* kind) override
    {
        shift(place, *kind, 1);
        farm_.add(place, kind);
    }

    [[nodiscard]] std::span<const double> excesses() const override { return excesses_; }

    [[nodiscard]] std::vector<double> exactExcesses(const Farm& farm) const override
    {
        const NoiseModel& model = search_.model();
        const NoiseModel::Sources sources = model.sourcesOf(farm);
        std::vector<double> exact = excesses_;
        std::vector<double> energies;
        std::optional<std::size_t> heard;
        for (std::size_t index = 0; index < exact.size(); ++index) {
            const NoiseLimit& limit = search_.limits()[index];
            if (exact[index] > (model.propagation().terrainTerms ? plainlyKept : plainlyKept / 4)) {
                if (std::exchange(heard, limit.dwelling) != limit.dwelling) {
                    energies = model.energies(sources, model.receivers()[limit.dwelling]);
                }
                exact[index] = energies[limit.soundCase] * limit.perEnergy - 1;
            }
        }
        return exact;
    }

    void rises(Point place, const RotorKind* kind, std::span<const double> ignoredUpTo,
               std::vector<Rise>& found) const override
    {
        search_.forEachRise(
            place, *kind,
            [&](std::size_t limit, float rise) { return excesses_[limit] + rise > ignoredUpTo[limit]; },
            [&](std::size_t limit, float rise) {
                found.push_back({limit, rise});
            });
    }

private:
    void shift(Point place, const RotorKind& kind, double sign)
    {
        search_.forEachRise(
            place, kind, [](std::size_t /*limit*/, float /*rise*/) { return true; },
            [&](std::size_t limit, float rise) { excesses_[limit] += sign * rise; });
    }

    const NoiseSearch& search_;
    Farm farm_;
    std::vector<double> excesses_;
};

std::unique_ptr<Loads> NoiseSearch::loads() const
{
    return std::make_unique<NoiseLoads>(*this);
}

} // namespace

std::shared_ptr<const TermSearch> noiseSearch(std::shared_ptr<const NoiseModel> model,
                                              const TermContext& context, const SearchSpace& space)
{
    return std::make_shared<NoiseSearch>(std::move(model), context, space);
}

} // namespace leeward
