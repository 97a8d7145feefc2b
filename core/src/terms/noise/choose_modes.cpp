#include "terms/noise/choose_modes.h"

#include "base/parallel.h"
#include "energy/energy_model.h"
#include "leeward/error.h"
#include "project/evaluator.h"
#include "terms/noise/knapsack.h"
#include "terms/noise/noise_tables.h"
#include "turbine/modes.h"

#include <chrono>
#include <numeric>

namespace leeward {
namespace {

/// A mode changes the wakes on others, so the values of the modes are found again about each choice.
constexpr int valuingRounds = 4;
/// What an evaluation of Effort stands for, and what an addition in the knapsack takes.
constexpr double nsPerEvaluation = 1000;
constexpr double nsPerAddition = 2;

/// By day or by night, each of which has its own limits and so is a problem of its own.
class PeriodChoice {
public:
    /// With `allDay`, the one choice must keep the limits of both.
    PeriodChoice(const Farm& farm, const NoiseModel& noise, const EnergyModel& energy, bool night,
                 bool allDay)
        : noise_(noise), energy_(energy), night_(night), first_(energy.neighborCount()), farm_(farm)
    {
        for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
            const RotorKind& kind = *farm.kinds[turbine];
            const std::size_t present = night ? kind.nightMode : kind.dayMode;
            const std::vector<OperatingMode>& modes = noise.types()[kind.type].modes;
            farm_.kinds[turbine] = energy.inModes(kind, present, present);
            std::vector<const RotorKind*>& options = options_.emplace_back(1, farm_.kinds[turbine]);
            for (std::size_t mode = 0; turbine >= first_ && mode < modes.size(); ++mode) {
                if (mode != present && !modes[mode].sound.empty()) {
                    options.push_back(energy.inModes(kind, mode, mode));
                }
            }
        }
        fillKnapsack(allDay);
    }

    /// The mode of each of our turbines.
    std::vector<std::size_t> choose(double budgetNs, const std::function<bool()>& stopped)
    {
        std::pair<double, Farm> best{-std::numeric_limits<double>::infinity(), {}};
        for (int round = 0; round < valuingRounds && (round == 0 || !stopped()); ++round) {
            valueOptions(budgetNs / valuingRounds / 2);
            const auto choice =
                solveKnapsack(knapsack_, budgetNs / valuingRounds / 2 / nsPerAddition, stopped);
            if (!choice && round == 0) {
                throw Error(whyNone());
            }
            const Farm before = farm_;
            for (std::size_t item = 0; choice && item < choice->size(); ++item) {
                farm_.kinds[first_ + item] = options_[first_ + item][(*choice)[item]];
            }
            if (const double totalMwh = energy_.totalMwh(farm_); totalMwh > best.first) {
                best = {totalMwh, farm_};
            }
            if (farm_.kinds == before.kinds) {
                break;
            }
        }
        std::vector<std::size_t> modes;
        for (std::size_t turbine = first_; turbine < farm_.size(); ++turbine) {
            modes.push_back(best.second.kinds[turbine]->nightMode);
        }
        return modes;
    }

private:
    void fillKnapsack(bool allDay)
    {
        Farm all;
        for (std::size_t turbine = 0; turbine < farm_.size(); ++turbine) {
            for (const RotorKind* kind : options_[turbine]) {
                all.add(farm_.positions[turbine], kind);
            }
            if (turbine >= first_) {
                knapsack_.items.emplace_back(options_[turbine].size());
            }
        }
        const NoiseModel::Sources sources = noise_.sourcesOf(all);
        const auto gapsDb = noise_.gapsDb(sources.powers);
        std::vector<double> limitsDba(noise_.caseCount());
        for (std::size_t dwelling = 0; dwelling < noise_.dwellings().size(); ++dwelling) {
            for (std::size_t soundCase = 0; soundCase < limitsDba.size(); ++soundCase) {
                limitsDba[soundCase] = allDay || noise_.atNight(soundCase) == night_
                                           ? noise_.limitDba(dwelling, soundCase)
                                           : std::numeric_limits<double>::infinity();
            }
            for (const std::size_t soundCase : bindingCases(limitsDba, gapsDb)) {
                addRow(sources, dwelling, soundCase);
            }
        }
    }

    /// Unless even the loudest modes keep that limit.
    void addRow(const NoiseModel::Sources& sources, std::size_t dwelling, std::size_t soundCase)
    {
        const double allowed = energyOf(noise_.limitDba(dwelling, soundCase));
        std::vector<float> loads;
        double least = 0;
        double most = 0;
        for (const std::vector<const RotorKind*>& options : options_) {
            const Octaves transmission = noise_.propagation().transmission(
                sources.towers[loads.size()], noise_.receivers()[dwelling], noise_.terrain());
            for (std::size_t option = 0; option < options.size(); ++option) {
                loads.push_back(static_cast<float>(
                    heardOf(sources.powers[sources.kinds[loads.size()]][soundCase], transmission) / allowed));
            }
            const auto [quietest, loudest] = std::ranges::minmax(std::span(loads).last(options.size()));
            least += quietest;
            most += loudest;
        }
        if (most <= 1) {
            return;
        }
        if (least > 1) {
            hopelessDb_[dwelling] = std::max(hopelessDb_[dwelling], levelOf(least));
        }
        auto load = loads.begin() + static_cast<std::ptrdiff_t>(first_);
        knapsack_.taken.push_back(std::accumulate(loads.begin(), load, 0.0));
        for (std::vector<Knapsack::Option>& options : knapsack_.items) {
            for (Knapsack::Option& option : options) {
                option.loads.push_back(*load++);
            }
        }
    }

    /// By what a mode changes in the whole farm's energy if that can be afforded, and else in the turbine's
    /// own.
    void valueOptions(double budgetNs)
    {
        double optionCount = 0;
        for (const auto& options : knapsack_.items) {
            optionCount += static_cast<double>(options.size());
        }
        const bool exactly = optionCount * energy_.effortNs(farm_.size()) < budgetNs;
        const bool whole = !knapsack_.taken.empty() &&
                           optionCount * energy_.effortNs(farm_.size(), Fidelity::Thinned) < budgetNs;
        const std::vector<double> wakedMwh = whole ? std::vector<double>() : energy_.wakedMwh(farm_).value();
        parallelFor(knapsack_.items.size(), [&](std::size_t item) {
            const std::size_t turbine = first_ + item;
            const Point place = farm_.positions[turbine];
            const double wakedShare =
                whole ? 1 : (wakedMwh[turbine] + 1) / (energy_.grossMwh(*farm_.kinds[turbine], place) + 1);
            Farm changed = farm_;
            for (std::size_t option = 0; option < options_[turbine].size(); ++option) {
                changed.kinds[turbine] = options_[turbine][option];
                knapsack_.items[item][option].value =
                    whole ? energy_.totalMwh(changed, {}, exactly ? Fidelity::Exact : Fidelity::Thinned)
                          : wakedShare * energy_.grossMwh(*changed.kinds[turbine], place);
            }
        });
    }

    [[nodiscard]] std::string whyNone() const
    {
        std::vector<std::pair<std::size_t, double>> worst(hopelessDb_.begin(), hopelessDb_.end());
        std::ranges::stable_sort(worst, std::greater(), &std::pair<std::size_t, double>::second);
        std::vector<std::string> names;
        names.reserve(worst.size());
        for (const auto& [dwelling, excessDb] : worst) {
            names.push_back(
                tr("\"%1\" by %2 dB", noise_.dwellings()[dwelling].name, formatNumber(excessDb, 2)));
        }
        return names.empty() ? tr("No choice of modes was found that keeps all limits on noise at once. Move "
                                  "or remove turbines.")
                             : tr("Even the quietest modes are too loud: at %1. Move or remove turbines.",
                                  firstFew(names));
    }

    const NoiseModel& noise_;
    const EnergyModel& energy_;
    bool night_;
    std::size_t first_;
    Farm farm_;
    /// For each turbine of the farm. The present mode comes first, and is a neighbor's only one.
    std::vector<std::vector<const RotorKind*>> options_;
    Knapsack knapsack_;
    /// By dwelling: the excess that remains in the quietest modes.
    std::map<std::size_t, double> hopelessDb_;
};

} // namespace

Layout chooseModes(Layout layout, const NoiseModel& noise, const EnergyModel& energy, const Effort& effort)
{
    const Farm farm = energy.farmOf(layout);
    const bool allNight = energy.wind().nightShare == 1;
    const double budgetNs = (effort.evaluations ? nsPerEvaluation * static_cast<double>(*effort.evaluations)
                                                : 1e9 * effort.seconds) /
                            (allNight ? 1 : 2);
    const auto choose = [&](bool night) {
        const auto end =
            std::chrono::steady_clock::now() + std::chrono::duration<double, std::nano>(budgetNs);
        return PeriodChoice(farm, noise, energy, night, allNight).choose(budgetNs, [&] {
            return (effort.stopped && effort.stopped()) ||
                   (!effort.evaluations && std::chrono::steady_clock::now() > end);
        });
    };
    const std::vector<std::size_t> byNight = choose(true);
    const std::vector<std::size_t> byDay = allNight ? byNight : choose(false);
    for (std::size_t turbine = 0; turbine < layout.size(); ++turbine) {
        setModes(layout[turbine], noise.types()[farm.kinds[energy.neighborCount() + turbine]->type],
                 {byDay[turbine], byNight[turbine]});
    }
    return layout;
}

Layout chooseModes(const Project& project, const Effort& effort)
{
    const auto* settings = settingsOf<NoiseSettings>(project);
    if (settings == nullptr || dwellingsOf(project).empty()) {
        throw Error(tr(
            "Modes are chosen to keep limits on noise, and the project has no dwellings with such limits."));
    }
    if (project.layout.empty()) {
        throw Error(tr("There are no turbines to choose modes for. Place some first."));
    }
    const Evaluator evaluator(project);
    return chooseModes(project.layout, NoiseModel(project, *settings), evaluator.energy(), effort);
}

} // namespace leeward
