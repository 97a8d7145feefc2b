#include "study/fingerprint.h"

#include "base/random.h"
#include "project/project_fields.h"
#include "site/site_layers.h"
#include "term/settings.h"

#include <bit>
#include <charconv>

// Fingerprints are saved, so they must come out the same on every machine and in every later version.

namespace leeward {
namespace {

using Hash = std::uint64_t;

Hash joined(Hash before, Hash next)
{
    return Random(before).bits() ^ next;
}

template <class T> Hash hashOf(const T& value);

template <class... Values> Hash hashOfAll(const Values&... values)
{
    Hash hash = 0;
    ((hash = joined(hash, hashOf(values))), ...);
    return joined(hash, 0);
}

template <class Record> Hash hashOfFields(const Record& record)
{
    Hash hash = 0;
    forEachField(record, [&](std::string_view key, const auto& member, bool, const Setting*) {
        // Owning up to a stand-in changes no figure.
        hash ^= key == "stand_in" ? 0 : hashOfAll(key, member);
    });
    return hash;
}

template <class T> Hash hashOf(const T& value)
{
    if constexpr (Is<T, double>) {
        // Adding zero makes the two zeros one.
        return std::bit_cast<Hash>(value + 0.0);
    } else if constexpr (Is<T, char>) {
        return static_cast<unsigned char>(value);
    } else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
        return static_cast<Hash>(value);
    } else if constexpr (Is<T, Point>) {
        return hashOfAll(value.x, value.y);
    } else if constexpr (Is<T, WeibullSector>) {
        return hashOfAll(value.probability, value.scaleMs, value.shape);
    } else if constexpr (Is<T, ChoiceRef>) {
        return value.get(value.value);
    } else if constexpr (Is<T, RecordRef>) {
        return hashOfFields(value) ^ hashOfFields(value.atDefaults());
    } else if constexpr (Is<T, ListRef>) {
        Hash hash = value.size();
        for (std::size_t index = 0; index < value.size(); ++index) {
            hash = joined(hash, hashOf(value[index]));
        }
        return hash;
    } else if constexpr (isA<T, std::pair>) {
        return hashOfAll(value.first, value.second);
    } else if constexpr (isA<T, Shared>) {
        return hashOf(*value);
    } else if constexpr (isA<T, std::optional>) {
        return value ? hashOfAll(*value) : 0;
    } else if constexpr (isA<T, std::variant>) {
        return std::visit([&](const auto& alternative) { return hashOfAll(value.index(), alternative); },
                          value);
    } else if constexpr (std::ranges::range<T>) {
        Hash hash = value.size();
        for (const auto& item : value) {
            hash = joined(hash, hashOf(item));
        }
        return hash;
    } else {
        // Members at their defaults cancel, so one that a later version adds makes no study stale.
        static const Hash ofDefaults = hashOfFields(T());
        return hashOfFields(value) ^ ofDefaults;
    }
}

Hash hashOfAreas(const Site& site, LayerKind kind)
{
    Hash hash = 0;
    for (const Area& area : areasOfKind(site, kind)) {
        hash = hashOfAll(hash, area.shape, area.holes, area.bufferM) ^ hashOf(area.blocksCables);
        // A layer counts only by what the buffer does not say, so grouping makes no study stale.
        const SiteLayer* layer = findLayer(site, area.layer);
        if (layer != nullptr && !area.ownSetback && layer->setback.value > 0 &&
            (goesBySize(*layer) || kind == LayerKind::Regions)) {
            hash = hashOfAll(hash, layer->setback.value, layer->setback.unit);
        }
    }
    return hash;
}

/// What every search depends on.
Hash hashOfSetting(const Project& project)
{
    // A study has turbines of its own, so a multiple counts as such and not in meters.
    const Site site = limitingSite(project.site, TurbineSize());
    Layout pinned = pinnedOf(project.layout);
    for (Turbine& turbine : pinned) {
        // Searches choose it, even for a pinned turbine.
        turbine.state.clear();
    }
    Hash hash = hashOfAll(hashOfAreas(site, LayerKind::Regions), hashOfAreas(site, LayerKind::Exclusions),
                          site.boundarySetbackM, site.exclusionSetbackM, project.wind, project.turbineTypes,
                          project.neighbors, project.wakeModel, project.constraints.spacing,
                          project.constraints.capacityCapMw, pinned);
    if (project.wind.north == North::True) {
        hash = hashOfAll(hash, std::string_view(site.crs));
    }
    for (const auto& term : project.terms.list) {
        hash = hashOfAll(hash, std::string_view(term->key()), term->record());
    }
    return hash;
}

Hash hashOfEconomics(Economics economics, Objective objective)
{
    // None of these changes a search.
    economics.currency.clear();
    economics.kind = FarmKind::Unstated;
    economics.uncertainties = {};
    economics.plain.source.clear();
    economics.plain.priceYear.reset();
    for (Loss& loss : economics.losses) {
        loss.group = LossGroup::Other;
    }
    return objective == Objective::Aep ? hashOf(economics.losses) : hashOf(economics);
}

std::string textOf(Hash hash)
{
    std::array<char, 16> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), hash, 16).ptr};
}

} // namespace

std::string inputsOf(const Project& project, const CountPlan& /*plan*/)
{
    if (project.terms.list.empty()) {
        return textOf(hashOfSetting(project));
    }
    // The study is also asked about other prices, so it outlasts a change of that one.
    Economics economics = project.economics;
    economics.pricePerMwh = 0;
    return textOf(hashOfAll(hashOfSetting(project), hashOfEconomics(economics, Objective::Profit)));
}

std::string inputsOf(const Project& project, const RacePlan& plan)
{
    // The runs start afresh, so of the layout only the sizes count, and only while they fix the farm's.
    const auto present = static_cast<int>(project.layout.size());
    const CountRange count = project.constraints.count.value_or(CountRange{present, present});
    const Hash usual =
        hashOf(Turbine{.type = project.turbineTypes.empty() ? "" : project.turbineTypes.front().name});
    Hash sizes = 0;
    for (const Turbine& turbine : project.layout) {
        sizes += hashOf(Turbine{.type = turbine.type,
                                .hubHeightM = turbine.hubHeightM,
                                .rotorDiameterM = turbine.rotorDiameterM}) -
                 usual;
    }
    return textOf(hashOfAll(hashOfSetting(project), count, sizes,
                            hashOfEconomics(project.economics, plan.options.objective)));
}

std::string inputsOf(const Project& project, const NoisePlan& /*plan*/)
{
    // Its points keep their costs and profits.
    return inputsOf(project, RacePlan{.options = {.objective = Objective::Profit}});
}

std::string inputsOf(const Project& project, const TurbinePlan& plan)
{
    // Adopting a choice adds a type, puts it first and changes the count, none of which the study depends on.
    Project setting = bareCopy(project);
    std::erase_if(setting.turbineTypes, [&, others = neighborTurbines(project),
                                         pinned = pinnedOf(project.layout)](const TurbineType& type) {
        return std::ranges::count(others, type.name, &Turbine::type) +
                   std::ranges::count(pinned, type.name, &Turbine::type) ==
               0;
    });
    std::ranges::sort(setting.turbineTypes, {}, &TurbineType::name);
    for (const TurbineType& type : plan.types) {
        const auto own = std::ranges::find(project.turbineTypes, type.name, &TurbineType::name);
        setting.turbineTypes.push_back(own != project.turbineTypes.end() ? *own : type);
    }
    return textOf(
        hashOfAll(hashOfSetting(setting), hashOfEconomics(project.economics, plan.options.objective)));
}

std::string inputsOf(const Project& project, const StagePlan& plan)
{
    Hash plots = 0;
    for (const Area& region : project.site.regions) {
        plots = hashOfAll(plots, plan.way == StageWay::Plots ? region.stage : 0);
    }
    const Objective counted = plan.unit == StageUnit::Capital ? Objective::Profit : plan.options.objective;
    return textOf(hashOfAll(hashOfSetting(project), plots, project.layout,
                            hashOfEconomics(project.economics, counted)));
}

} // namespace leeward
