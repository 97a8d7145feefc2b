#include "terms/noise/noise_model.h"

#include "leeward/error.h"
#include "project/layouts.h"
#include "terms/noise/noise_method.h"

#include <set>

namespace leeward {
namespace {

constexpr double noLimit = std::numeric_limits<double>::infinity();
/// IEC 61400-11 standardizes speeds with this roughness.
constexpr double standardRoughnessM = 0.05;

double backgroundAt(const std::vector<double>& speedsMs, const std::vector<double>& levelsDba, double speedMs)
{
    const auto above =
        static_cast<std::size_t>(std::ranges::upper_bound(speedsMs, speedMs) - speedsMs.begin());
    if (above == 0 || above == speedsMs.size()) {
        return above == 0 ? levelsDba.front() : levelsDba.back();
    }
    return std::lerp(levelsDba[above - 1], levelsDba[above],
                     (speedMs - speedsMs[above - 1]) / (speedsMs[above] - speedsMs[above - 1]));
}

/// Null if the dwelling has none.
const Background* backgroundOf(const Dwelling& dwelling, const NoiseSettings& settings)
{
    if (dwelling.background.empty()) {
        return nullptr;
    }
    const auto found = std::ranges::find(settings.backgrounds, dwelling.background, &Background::name);
    if (found == settings.backgrounds.end()) {
        throw Error(
            tr("The dwelling \"%1\" names the background \"%2\", which the noise settings do not have.",
               dwelling.name, dwelling.background));
    }
    for (const std::vector<double>* levels : {&found->dayDba, &found->nightDba}) {
        if ((!levels->empty() && levels->size() != found->speedsMs.size()) ||
            found->dayDba.size() + found->nightDba.size() == 0) {
            throw Error(tr("The background \"%1\" has %2 levels for %3 wind speeds.", found->name,
                           levels->size(), found->speedsMs.size()));
        }
    }
    return &*found;
}

} // namespace

NoiseModel::NoiseModel(const Project& project, const NoiseSettings& settings)
    : settings_(settings), types_(project.turbineTypes), dwellings_(dwellingsOf(project)),
      terrain_(terrainOf(project)), propagation_(propagationOf(settings))
{
    for (const Dwelling& dwelling : dwellings_) {
        receivers_.push_back({dwelling.place,
                              dwelling.groundM ? *dwelling.groundM : terrain_.heightM(dwelling.place),
                              dwelling.heightM.value_or(settings.usualHeightM())});
    }
    listSpeeds(project);
    setLimits();
}

double NoiseModel::hubSpeedRatio(double hubHeightM) const
{
    return settings_.standardizedSpeeds && !settings_.backgrounds.empty()
               ? std::log(std::max(hubHeightM, 1.0) / standardRoughnessM) / std::log(10 / standardRoughnessM)
               : 1;
}

void NoiseModel::listSpeeds(const Project& project)
{
    std::set<double> speedsMs;
    const Layout neighbors = neighborTurbines(project);
    for (const TurbineType& type : types_) {
        std::set<double> ratios{hubSpeedRatio(type.hubHeightM)};
        for (const Layout* layout : {&project.layout, &neighbors}) {
            for (const Turbine& turbine : *layout) {
                if (turbine.type == type.name && turbine.hubHeightM) {
                    // Every hub of a farm on hills may have its own height, and a few speeds serve them all.
                    ratios.insert(hubSpeedRatio(10 * std::round(*turbine.hubHeightM / 10)));
                }
            }
        }
        for (const OperatingMode& mode : type.modes) {
            for (const SoundPower& row : mode.sound) {
                for (const double ratio : ratios) {
                    speedsMs.insert(row.speedMs / ratio);
                }
            }
        }
    }
    for (const Background& background : settings_.backgrounds) {
        speedsMs.insert(background.speedsMs.begin(), background.speedsMs.end());
        // The limit also bends where it leaves the fixed one. Permits list it at whole speeds.
        for (int whole = 1; !background.speedsMs.empty() && whole < background.speedsMs.back(); ++whole) {
            if (whole > background.speedsMs.front()) {
                speedsMs.insert(whole);
            }
        }
    }
    speedsMs_.assign(speedsMs.begin(), speedsMs.end());
    speedsMs_.resize(std::max<std::size_t>(speedsMs_.size(), 1));
}

void NoiseModel::setLimits()
{
    for (const Dwelling& dwelling : dwellings_) {
        const Background* background = backgroundOf(dwelling, settings_);
        for (std::size_t soundCase = 0; soundCase < caseCount(); ++soundCase) {
            const bool night = atNight(soundCase);
            const std::optional<double> own = night ? dwelling.nightLimitDba : dwelling.dayLimitDba;
            std::optional<double> limit = own ? own : night ? settings_.nightLimitDba : settings_.dayLimitDba;
            if (background != nullptr && !(night ? background->nightDba : background->dayDba).empty()) {
                const double backgroundDba =
                    backgroundAt(background->speedsMs, night ? background->nightDba : background->dayDba,
                                 speedMs(soundCase));
                limit = std::max(limit.value_or(-noLimit), backgroundDba + settings_.backgroundMarginDb);
            }
            limitsDba_.push_back(limit.value_or(noLimit));
        }
    }
}

double NoiseModel::limitDba(std::size_t dwelling, std::size_t soundCase) const
{
    return limitsDba_[dwelling * caseCount() + soundCase];
}

bool NoiseModel::hasLimits() const
{
    return std::ranges::any_of(limitsDba_, [](double limit) { return limit < noLimit; });
}

NoiseModel::Powers NoiseModel::powersOf(const RotorKind& kind) const
{
    const TurbineType& type = types_[kind.type];
    if (type.modes.empty()) {
        throw Error(tr("The turbine type \"%1\" has no sound data, so the noise at the dwellings is unknown. "
                       "Import a table of its sound power for each mode: a total or octaves, by wind speed.",
                       type.name));
    }
    Powers powers;
    for (std::size_t soundCase = 0; soundCase < caseCount(); ++soundCase) {
        const OperatingMode& mode = type.modes[atNight(soundCase) ? kind.nightMode : kind.dayMode];
        if (mode.sound.empty()) {
            throw Error(tr("The mode \"%1\" of the turbine type \"%2\" has no sound data. Import a table of "
                           "its sound power: a total or octaves, by wind speed.",
                           mode.name, type.name));
        }
        Octaves& power =
            powers.emplace_back(octavesDbaAt(mode, speedMs(soundCase) * hubSpeedRatio(kind.hubHeightM)));
        for (double& band : power) {
            band = energyOf(band + mode.offsetDb.value_or(settings_.usualOffsetDb()));
        }
    }
    return powers;
}

std::vector<std::vector<double>> NoiseModel::gapsDb(std::span<const Powers> sources) const
{
    std::vector<std::vector<double>> gaps(caseCount());
    for (std::size_t first = 0; first < caseCount(); ++first) {
        for (std::size_t second = 0; second < caseCount(); ++second) {
            double ratio = 0;
            for (const Powers& powers : sources) {
                for (std::size_t band = 0; band < octavesHz.size(); ++band) {
                    ratio = std::max(ratio, powers[first][band] / powers[second][band]);
                }
            }
            gaps[first].push_back(levelOf(ratio));
        }
    }
    return gaps;
}

NoiseModel::Sources NoiseModel::sourcesOf(const Farm& farm) const
{
    Sources sources;
    std::map<const RotorKind*, std::size_t> known;
    for (std::size_t turbine = 0; turbine < farm.size(); ++turbine) {
        const auto [entry, isNew] = known.try_emplace(farm.kinds[turbine], known.size());
        if (isNew) {
            sources.powers.push_back(powersOf(*farm.kinds[turbine]));
        }
        sources.kinds.push_back(entry->second);
        sources.towers.push_back(towerOf(farm.positions[turbine], *farm.kinds[turbine]));
    }
    return sources;
}

std::vector<double> NoiseModel::energies(const Sources& sources, const Receiver& receiver) const
{
    std::vector<Octaves> byKind(sources.powers.size());
    for (std::size_t turbine = 0; turbine < sources.towers.size(); ++turbine) {
        Octaves& sum = byKind[sources.kinds[turbine]];
        std::ranges::transform(sum, propagation_.transmission(sources.towers[turbine], receiver, terrain_),
                               sum.begin(), std::plus());
    }
    std::vector<double> found(caseCount());
    for (std::size_t kind = 0; kind < byKind.size(); ++kind) {
        for (std::size_t soundCase = 0; soundCase < found.size(); ++soundCase) {
            found[soundCase] += heardOf(sources.powers[kind][soundCase], byKind[kind]);
        }
    }
    return found;
}

NoiseModel::Levels NoiseModel::levelsAt(const Sources& sources, std::size_t dwelling) const
{
    const std::vector<double> found = energies(sources, receivers_[dwelling]);
    Levels levels{.night = {.loudestCase = speedsMs_.size(), .tightestCase = speedsMs_.size()}};
    for (std::size_t soundCase = 0; soundCase < found.size(); ++soundCase) {
        Period& period = atNight(soundCase) ? levels.night : levels.day;
        const double levelDba = levelOf(found[soundCase]);
        if (levelDba > period.levelDba) {
            period.levelDba = levelDba;
            period.loudestCase = soundCase;
        }
        if (const double limit = limitDba(dwelling, soundCase);
            limit - levelDba < period.marginDb || period.limitDba == noLimit) {
            period.marginDb = limit - levelDba;
            period.limitDba = limit;
            period.tightestCase = soundCase;
        }
    }
    return levels;
}

NoiseModel::Shares NoiseModel::sharesAt(const Sources& sources, std::size_t dwelling) const
{
    const std::size_t loudest = levelsAt(sources, dwelling).night.loudestCase;
    Shares shares;
    for (std::size_t turbine = 0; turbine < sources.towers.size(); ++turbine) {
        const Octaves& power = sources.powers[sources.kinds[turbine]][loudest];
        const Octaves transmission =
            propagation_.transmission(sources.towers[turbine], receivers_[dwelling], terrain_);
        shares.byTurbineDba.push_back(levelOf(heardOf(power, transmission)));
        for (std::size_t band = 0; band < power.size(); ++band) {
            shares.byOctaveDba[band] += power[band] * transmission[band];
        }
    }
    std::ranges::transform(shares.byOctaveDba, shares.byOctaveDba.begin(), levelOf);
    return shares;
}

} // namespace leeward
