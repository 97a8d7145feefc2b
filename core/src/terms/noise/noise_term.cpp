#include "base/parallel.h"
#include "energy/energy_model.h"
#include "leeward/error.h"
#include "terms/noise/noise_search.h"
#include "terms/noise/noise_tables.h"

#include <set>

namespace leeward {
namespace {

constexpr Unit decibelsA{trLater("dB(A)"), 2};
constexpr Unit decibels{trLater("dB"), 2};
constexpr Unit metersPerSecond{trLater("m/s"), 1};
/// Far below what a level is stated to, and above what the rounding of coordinates in a file changes.
constexpr double toleranceDb = 1e-4;
/// A dwelling with less room is marked on the map, and is named as one that binds.
constexpr double nearDb = 1;

using Levels = NoiseModel::Levels;

TermCell finiteCell(double value)
{
    return std::isfinite(value) ? TermCell(value) : TermCell();
}

std::string decibelText(double value)
{
    return formatNumber(std::round(100 * value) / 100);
}

class NoiseTerm final : public Term {
public:
    NoiseTerm(const NoiseSettings& settings, const TermContext& context)
        : context_(context), model_(std::make_shared<const NoiseModel>(context.project, settings))
    {
    }

    [[nodiscard]] TermResult evaluate(const Layout& layout, std::span<const double> /*wakedMwh*/,
                                      const std::stop_token& stop) const override
    {
        TermResult result;
        const Farm farm = context_.energy.farmOf(layout);
        addModes(farm, result);
        if (model_->dwellings().empty()) {
            return result;
        }
        const std::vector<Levels> levels = levelsOf(farm, stop);
        result.tables.push_back(tableOf(levels));
        for (std::size_t dwelling = 0; dwelling < levels.size(); ++dwelling) {
            addDwelling(dwelling, levels[dwelling], result);
        }
        const double loudestDba = std::ranges::max(levels, {}, [](const Levels& each) {
                                      return each.night.levelDba;
                                  }).night.levelDba;
        const auto tightest = std::ranges::min_element(levels, {}, &Levels::marginDb);
        const auto known = [](double value) {
            return std::isfinite(value) ? std::optional(value) : std::nullopt;
        };
        result.figures.push_back(
            {{"loudest_dwelling_dba", trLater("Loudest dwelling by night"), decibelsA, -1},
             known(loudestDba)});
        if (model_->hasLimits()) {
            result.figures.push_back({{"least_noise_margin_db", trLater("Least noise margin"), decibels, 1},
                                      known(tightest->marginDb())});
            result.figures.push_back(
                {{"dwellings_over_noise", trLater("Dwellings too loud"), units::count, -1},
                 static_cast<double>(result.violations.size())});
            result.limits.push_back(
                {"noise", tr("Noise"), tr("Each dwelling's limits by day and by night"),
                 farm.size() == 0
                     ? tr("No turbines")
                     : tr("Least margin %1 dB, at \"%2\"", decibelText(tightest->marginDb()),
                          model_->dwellings()[static_cast<std::size_t>(tightest - levels.begin())].name)});
        }
        addWarnings(farm, result.warnings);
        warnOfFreeModes(farm, result.warnings);
        return result;
    }

    [[nodiscard]] std::vector<TermOverlay> overlays() const override
    {
        std::set<double> limitsDba;
        for (const Dwelling& dwelling : model_->dwellings()) {
            if (const auto limit =
                    dwelling.nightLimitDba ? dwelling.nightLimitDba : model_->settings().nightLimitDba) {
                limitsDba.insert(*limit);
            }
        }
        if (limitsDba.empty() && model_->settings().nightLimitDba) {
            limitsDba.insert(*model_->settings().nightLimitDba);
        }
        const auto samplerFor = [this](const Layout& layout) -> TermOverlay::Sampler {
            return [map = std::make_shared<const NoiseMap>(model_, context_.energy.farmOf(layout))](
                       std::span<const Point> places) {
                std::vector<double> levelsDba(places.size());
                std::ranges::transform(places, levelsDba.begin(),
                                       [&](Point place) { return map->levelDba(place); });
                return levelsDba;
            };
        };
        return {{.quantity = {"noise", trLater("Noise by night"), decibelsA, -1},
                 .samplerFor = samplerFor,
                 .followsLayout = true,
                 .range = std::pair(30.0, 55.0),
                 .limits = {limitsDba.begin(), limitsDba.end()}}};
    }

    [[nodiscard]] TermTraits traits() const override
    {
        return {.limits = model_->hasLimits(), .ownMoves = model_->hasLimits()};
    }

    [[nodiscard]] std::shared_ptr<const TermSearch> search(const SearchSpace& space) const override
    {
        if (space.area != nullptr && !violations({}).empty()) {
            throw Error(tr("The existing turbines alone are too loud, so no layout can keep the limits. %1 "
                           "Give such a dwelling a limit of its own.",
                           violations({}).front().message));
        }
        return noiseSearch(model_, context_, space);
    }

    [[nodiscard]] std::string whyInfeasible(const Layout& layout) const override
    {
        const std::vector<Levels> levels = levelsOf(context_.energy.farmOf(layout), {});
        std::vector<std::pair<double, std::size_t>> tight;
        for (std::size_t dwelling = 0; dwelling < levels.size(); ++dwelling) {
            if (levels[dwelling].marginDb() < nearDb) {
                tight.emplace_back(levels[dwelling].marginDb(), dwelling);
            }
        }
        std::ranges::sort(tight);
        std::vector<std::string> names;
        names.reserve(tight.size());
        for (const auto& [marginDb, dwelling] : tight) {
            const std::string& name = model_->dwellings()[dwelling].name;
            names.push_back(marginDb < -toleranceDb ? tr("\"%1\" by %2 dB", name, formatNumber(-marginDb, 2))
                                                    : tr("\"%1\"", name));
        }
        return names.empty() ? "" : tr("The limits on noise bind at %1.", firstFew(names));
    }

private:
    [[nodiscard]] std::vector<Levels> levelsOf(const Farm& farm, const std::stop_token& stop) const
    {
        constexpr std::size_t pathsPerBatch = 2000;
        std::vector<Levels> levels(model_->dwellings().size());
        const NoiseModel::Sources sources = levels.empty() ? NoiseModel::Sources() : model_->sourcesOf(farm);
        const std::size_t batches = std::min(levels.size(), 1 + levels.size() * farm.size() / pathsPerBatch);
        parallelFor(batches, [&](std::size_t batch) {
            for (std::size_t dwelling = batch; dwelling < levels.size() && !stop.stop_requested();
                 dwelling += batches) {
                levels[dwelling] = model_->levelsAt(sources, dwelling);
            }
        });
        return levels;
    }

    void addModes(const Farm& farm, TermResult& result) const
    {
        const EnergyModel& energy = context_.energy;
        TermColumn byNight{{"mode", trLater("Mode by night")}};
        TermColumn byDay{{"day_mode", trLater("Mode by day")}};
        std::map<const RotorKind*, double> lostByKind;
        double lostMwh = 0;
        for (std::size_t turbine = energy.neighborCount(); turbine < farm.size(); ++turbine) {
            const RotorKind& kind = *farm.kinds[turbine];
            const std::vector<OperatingMode>& modes = model_->types()[kind.type].modes;
            byNight.cells.push_back(modes.empty() ? TermCell() : modes[kind.nightMode].name);
            byDay.cells.push_back(modes.empty() ? TermCell() : modes[kind.dayMode].name);
            if (const auto [lost, isNew] = lostByKind.try_emplace(&kind);
                &kind != kind.base() && (isNew || energy.windVaries())) {
                lost->second = energy.grossMwh(*kind.base(), farm.positions[turbine]) -
                               energy.grossMwh(kind, farm.positions[turbine]);
            }
            lostMwh += lostByKind[&kind];
        }
        result.forgoneMwh = lostMwh;
        result.turbineColumns = {std::move(byNight), std::move(byDay)};
        result.figures.push_back(
            {{"mode_loss_mwh", trLater("Lost to modes, gross"), units::energy, -1}, lostMwh});
    }

    [[nodiscard]] TermTable tableOf(const std::vector<Levels>& levels) const
    {
        TermTable table{dwellingTableKey, tr("Dwellings")};
        const auto add = [&](const Quantity& quantity, const auto& valueOf) {
            TermColumn& column = table.columns.emplace_back(TermColumn{quantity});
            for (const Levels& each : levels) {
                column.cells.push_back(finiteCell(valueOf(each)));
            }
        };
        add({"noise_dba", trLater("Noise by night"), decibelsA, -1},
            [](const Levels& each) { return each.night.levelDba; });
        add({"night_limit_dba", trLater("Limit by night"), decibelsA},
            [](const Levels& each) { return each.night.limitDba; });
        add({"day_noise_dba", trLater("Noise by day"), decibelsA, -1},
            [](const Levels& each) { return each.day.levelDba; });
        add({"day_limit_dba", trLater("Limit by day"), decibelsA},
            [](const Levels& each) { return each.day.limitDba; });
        add({"noise_margin_db", trLater("Noise margin"), decibels, 1},
            [](const Levels& each) { return each.marginDb(); });
        if (!model_->settings().backgrounds.empty()) {
            add({"tightest_speed_ms", trLater("At wind speed"), metersPerSecond}, [&](const Levels& each) {
                return model_->speedMs(
                    (each.day.marginDb < each.night.marginDb ? each.day : each.night).tightestCase);
            });
        }
        return table;
    }

    void addDwelling(std::size_t index, const Levels& levels, TermResult& result) const
    {
        const Dwelling& dwelling = model_->dwellings()[index];
        const bool byDay = levels.day.marginDb < levels.night.marginDb;
        const NoiseModel::Period& period = byDay ? levels.day : levels.night;
        if (!std::isfinite(period.marginDb)) {
            result.features.push_back(featureOf(
                dwelling, TermFeature::Status::Plain,
                std::isfinite(period.levelDba) ? tr("%1 dB(A) by night", decibelText(period.levelDba)) : ""));
            return;
        }
        const std::string level = decibelText(period.limitDba - period.marginDb);
        const std::string limit = decibelText(period.limitDba);
        std::string text = byDay ? tr("%1 dB(A) by day, limit %2", level, limit)
                                 : tr("%1 dB(A) by night, limit %2", level, limit);
        if (!dwelling.background.empty()) {
            text = tr("%1 at %2 m/s", text, formatNumber(model_->speedMs(period.tightestCase), 3));
        }
        const bool over = period.marginDb < -toleranceDb;
        if (over) {
            result.violations.push_back({Violation::Kind::Term,
                                         {},
                                         -period.marginDb,
                                         tr("The dwelling \"%1\" is %2 dB too loud: %3.", dwelling.name,
                                            formatNumber(-period.marginDb, 2), text),
                                         "noise"});
        }
        result.features.push_back(featureOf(dwelling,
                                            over                       ? TermFeature::Status::Bad
                                            : period.marginDb < nearDb ? TermFeature::Status::Near
                                                                       : TermFeature::Status::Good,
                                            std::move(text)));
    }

    void addWarnings(const Farm& farm, std::vector<std::string>& warnings) const
    {
        std::set<std::size_t> generated;
        std::set<std::size_t> resized;
        for (const RotorKind* kind : farm.kinds) {
            const TurbineType& type = model_->types()[kind->type];
            if ((type.modes[kind->dayMode].approximate || type.modes[kind->nightMode].approximate) &&
                generated.insert(kind->type).second) {
                warnings.push_back(tr("The modes and the sound of \"%1\" are generated, not measured. A "
                                      "permit needs the maker's.",
                                      type.name));
            }
            if (kind->diameterM != type.rotorDiameterM && resized.insert(kind->type).second) {
                warnings.push_back(tr(
                    "Turbines of the type \"%1\" that have another rotor keep the type's sound.", type.name));
            }
        }
    }

    /// Quiet that costs nothing is a sign of a missing or outdated power curve, and every search would take
    /// it.
    void warnOfFreeModes(const Farm& farm, std::vector<std::string>& warnings) const
    {
        const EnergyModel& energy = context_.energy;
        const auto loudestDba = [](const OperatingMode& mode) {
            return mode.sound.empty() ? 0 : totalDbaOf(std::ranges::max(mode.sound, {}, totalDbaOf));
        };
        std::set<std::pair<std::size_t, std::size_t>> seen;
        for (std::size_t turbine = energy.neighborCount(); turbine < farm.size(); ++turbine) {
            const RotorKind& kind = *farm.kinds[turbine];
            const TurbineType& type = model_->types()[kind.type];
            const auto grossMwh = [&](std::size_t mode) {
                return energy.grossMwh(*energy.inModes(kind, mode, mode), farm.positions[turbine]);
            };
            for (const std::size_t mode : {kind.dayMode, kind.nightMode}) {
                if (seen.emplace(kind.type, mode).second &&
                    loudestDba(type.modes[mode]) < loudestDba(type.modes[0]) &&
                    grossMwh(mode) >= grossMwh(0)) {
                    warnings.push_back(tr("The mode \"%1\" of \"%2\" is quieter than \"%3\" but yields no "
                                          "less energy. Check its power curve.",
                                          type.modes[mode].name, type.name, type.modes[0].name));
                }
            }
        }
    }

    TermContext context_;
    std::shared_ptr<const NoiseModel> model_;
};

} // namespace

std::shared_ptr<const Term> NoiseSettings::prepare(const TermContext& context) const
{
    return std::make_shared<NoiseTerm>(*this, context);
}

} // namespace leeward
