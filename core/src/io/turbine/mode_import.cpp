#include "io/turbine/mode_import.h"

#include "io/merge/merge_lists.h"
#include "io/text/strings.h"
#include "project/layouts.h"
#include "turbine/modes.h"
#include "turbine/sound.h"

#include <algorithm>
#include <cmath>

namespace leeward::io {

double speedAtHubMs(double speedMs, double heightM, double hubHeightM)
{
    constexpr double roughnessM = 0.05;
    return std::round(1000 * speedMs * std::log(hubHeightM / roughnessM) / std::log(heightM / roughnessM)) /
           1000;
}

double loudestDbaOf(const OperatingMode& mode)
{
    return mode.sound.empty() ? 0 : totalDbaOf(std::ranges::max(mode.sound, {}, totalDbaOf));
}

std::string bareModeName(const std::string& name)
{
    std::string key = lowered(name);
    std::erase_if(key, [](char c) { return c == ' ' || c == '_'; });
    key.resize(key.size() - (key.ends_with('.') ? 1 : 0));
    return key.starts_with("mode") ? key.substr(4) : key;
}

const OperatingMode* findMode(const std::vector<OperatingMode>& modes, const std::string& name)
{
    auto found = std::ranges::find(modes, name, &OperatingMode::name);
    if (found == modes.end()) {
        found = std::ranges::find_if(
            modes, [&](const OperatingMode& mode) { return bareModeName(mode.name) == bareModeName(name); });
    }
    return found == modes.end() ? nullptr : &*found;
}

void fitModes(Turbine& turbine, const TurbineType& type, Reading& reading)
{
    for (const char* key : {nightModeKey, dayModeKey}) {
        const auto named = turbine.state.find(key);
        if (named == turbine.state.end()) {
            continue;
        }
        const OperatingMode* mode = findMode(type.modes, named->second);
        if (mode == nullptr && !std::ranges::all_of(type.modes, &OperatingMode::approximate)) {
            std::vector<std::string> names(type.modes.size());
            std::ranges::transform(type.modes, names.begin(), &OperatingMode::name);
            throw Error(tr("The turbine at (%1, %2) runs in the mode %3, but %4 has only these: %5.",
                           std::round(turbine.position.x), std::round(turbine.position.y),
                           inQuotes(named->second), inQuotes(type.name), someOf(names)));
        }
        if (mode == nullptr) {
            reading.warn(tr("%1 has no mode %2, so those turbines run at full power. Import its modes first.",
                            inQuotes(type.name), inQuotes(named->second)));
        }
        if (mode == nullptr || mode == type.modes.data()) {
            turbine.state.erase(named);
        } else {
            named->second = mode->name;
        }
    }
}

void mergeModes(Project& project, const std::map<std::string, std::vector<OperatingMode>>& modesByType,
                Merge merge)
{
    for (const auto& [type, imported] : modesByType) {
        std::vector<OperatingMode>& modes = project.turbineTypes[typeIndex(project.turbineTypes, type)].modes;
        std::erase_if(modes, [](const OperatingMode& mode) { return mode.approximate; });
        mergeByName(modes, imported, merge);
        if (!modes.empty() && findMode(imported, modes.front().name) != nullptr) {
            const auto loudest = std::ranges::max_element(modes, {}, loudestDbaOf);
            std::rotate(modes.begin(), loudest, loudest + 1);
        }
    }
}

} // namespace leeward::io
