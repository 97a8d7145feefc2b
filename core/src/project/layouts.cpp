#include "project/layouts.h"

#include "base/text.h"
#include "leeward/error.h"
#include "site/outlines.h"
#include "site/site_layers.h"

#include <algorithm>
#include <charconv>

namespace leeward {

std::size_t typeIndex(const std::vector<TurbineType>& types, std::string_view name)
{
    const auto found = std::ranges::find(types, name, &TurbineType::name);
    if (found == types.end()) {
        throw Error(tr("The project has no turbine type \"%1\".", name));
    }
    return static_cast<std::size_t>(found - types.begin());
}

const TurbineType& typeOf(const Project& project, const Turbine& turbine)
{
    return project.turbineTypes[typeIndex(project.turbineTypes, turbine.type)];
}

double hubHeightM(const Project& project, const Turbine& turbine)
{
    return turbine.hubHeightM ? *turbine.hubHeightM : typeOf(project, turbine).hubHeightM;
}

double rotorDiameterM(const Project& project, const Turbine& turbine)
{
    return turbine.rotorDiameterM ? *turbine.rotorDiameterM : typeOf(project, turbine).rotorDiameterM;
}

double ratedPowerKw(const Project& project, const Turbine& turbine)
{
    const TurbineType& type = typeOf(project, turbine);
    const double scale = rotorDiameterM(project, turbine) / type.rotorDiameterM;
    return type.ratedPowerKw * scale * scale;
}

void giveType(Turbine& turbine, const std::string& type)
{
    if (turbine.type != type) {
        turbine.type = type;
        turbine.hubHeightM.reset();
        turbine.rotorDiameterM.reset();
    }
}

std::vector<std::string> freshIds(const Layout& layout, std::size_t count)
{
    std::uint64_t last = 0;
    for (const Turbine& turbine : layout) {
        const std::string& id = turbine.id;
        std::int64_t number = 0;
        if (id.starts_with('T') && std::from_chars(&id[1], id.data() + id.size(), number).ec == std::errc() &&
            number > 0) {
            last = std::max(last, static_cast<std::uint64_t>(number));
        }
    }
    std::vector<std::string> ids;
    ids.reserve(count);
    while (ids.size() < count) {
        ids.push_back("T" + std::to_string(++last));
    }
    return ids;
}

Box siteBounds(const Site& site, const Layout& layout)
{
    Box box = boundsOf(site.regions);
    for (const Turbine& turbine : layout) {
        box.include(turbine.position);
    }
    return box;
}

Layout pinnedOf(Layout layout)
{
    std::erase_if(layout, [](const Turbine& turbine) { return !turbine.pinned; });
    return layout;
}

void forgetLostViews(Project& project)
{
    std::erase_if(project.site.views, [&](const auto& view) {
        const std::string& key = view.first;
        const auto isLost = [&](const auto& things, std::string (*entryOf)(std::string_view)) {
            return key.starts_with(entryOf("")) && std::ranges::none_of(things, [&](const auto& thing) {
                       return entryOf(thing.name) == key;
                   });
        };
        return isLost(project.neighbors, neighborEntry) || isLost(project.site.backdrops, backdropEntry);
    });
}

Layout neighborTurbines(const Project& project)
{
    Layout turbines;
    for (const NamedLayout& farm : project.neighbors) {
        turbines.insert(turbines.end(), farm.turbines.begin(), farm.turbines.end());
    }
    return turbines;
}

} // namespace leeward
