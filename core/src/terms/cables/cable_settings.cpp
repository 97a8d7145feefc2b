#include "terms/cables/cable_settings.h"

#include "base/limits.h"
#include "energy/energy_model.h"
#include "leeward/error.h"
#include "project/setbacks.h"
#include "term/relocation.h"
#include "terms/cables/cable_site.h"
#include "terms/cables/cable_term.h"
#include "terms/cables/stored_network.h"

#include <set>

namespace leeward {
namespace {

constexpr std::size_t mostSubstations = 200;
constexpr std::size_t mostCableTypes = 100;

void checkSubstations(const std::vector<Substation>& substations, const Project& project)
{
    if (substations.size() > mostSubstations) {
        throw Error(
            tr("The project has %1 substations; the limit is %2.", substations.size(), mostSubstations));
    }
    std::set<std::string> ids;
    for (const Substation& substation : substations) {
        if (substation.id.empty()) {
            throw Error(tr("A substation has no id."));
        }
        if (!ids.insert(substation.id).second) {
            throw Error(tr("Two substations have the id \"%1\".", substation.id));
        }
        // NaN is within no range.
        const auto onEarth = [](double coordinate) { return std::abs(coordinate) <= limits::coordinateM; };
        if (!onEarth(substation.position.x) || !onEarth(substation.position.y)) {
            throw Error(tr("The substation \"%1\" lies at no place on Earth.", substation.id));
        }
    }
    for (const Turbine& turbine : project.layout) {
        if (ids.contains(turbine.id)) {
            throw Error(tr("A substation and a turbine both have the id \"%1\".", turbine.id));
        }
    }
}

void checkCableTypes(const std::vector<CableType>& types)
{
    if (types.size() > mostCableTypes) {
        throw Error(tr("The project has %1 cable types; the limit is %2.", types.size(), mostCableTypes));
    }
    std::set<std::string> seen;
    for (const CableType& type : types) {
        if (!type.name.empty() && !seen.insert(type.name).second) {
            throw Error(tr("Two cable types have the name \"%1\".", type.name));
        }
    }
}

} // namespace

void CableType::describe(FieldList& field)
{
    field.required("name", name, {.label = trLater("Name")});
    field("voltage_kv", voltageKv,
          {.label = trLater("Voltage"), .unit = trLater("kV"), .least = 0, .most = 1500, .aboveLeast = true});
    field("current_a", currentA,
          {.label = trLater("Rated current"),
           .unit = trLater("A"),
           .least = 0,
           .most = 1e5,
           .aboveLeast = true,
           .step = 10,
           .whenEmpty = trLater("by capacity")});
    field("capacity_mw", capacityMw,
          {.label = trLater("Capacity"),
           .unit = trLater("MW"),
           .least = 0,
           .most = 1e5,
           .aboveLeast = true,
           .whenEmpty = trLater("by current")});
    field("resistance_ohm_per_km", resistanceOhmPerKm,
          {.label = trLater("Resistance"),
           .unit = trLater("Ω/km"),
           .least = 0,
           .most = 100,
           .step = 0.01,
           .help = trLater("Of one conductor.")});
    field.required("price_per_m", pricePerM,
                   {.label = trLater("Installed price"),
                    .unit = trLater("%1/m"),
                    .least = 0,
                    .most = 1e9,
                    .aboveLeast = true,
                    .step = 10});
}

void Substation::describe(FieldList& field)
{
    field.required("id", id, {.label = trLater("Id")});
    field.required("position", position, {.label = trLater("Position"), .unit = trLater("m")});
    field("most_feeders", mostFeeders,
          {.label = trLater("Most feeders"),
           .least = 1,
           .most = limits::turbines,
           .whenEmpty = trLater("no limit")});
    field("most_load_mw", mostLoadMw,
          {.label = trLater("Most load"),
           .unit = trLater("MW"),
           .least = 0,
           .most = 1e6,
           .aboveLeast = true,
           .step = 10,
           .whenEmpty = trLater("no limit")});
}

void CableSettings::describe(FieldList& field)
{
    field("substations", substations, {.label = trLater("Substations")});
    field("substation_clearance_m", substationClearanceM,
          {.label = trLater("Clearance from turbines"),
           .unit = trLater("m"),
           .least = 0,
           .most = 1e4,
           .step = 50,
           .help = trLater("No turbine may stand closer to a substation.")});

    field.group(trLater("Network"));
    field("topology", topology,
          {.label = trLater("Topology"),
           .choices = {trLater("Branched"), trLater("Radial")},
           .help = trLater("A radial network has strings that never branch.")});
    field("inside_site", insideSite,
          {.label = trLater("Stay inside the site"),
           .help = trLater("Either way, cables go around the exclusions that block them.")});
    field("corridor_width_m", corridorWidthM,
          {.label = trLater("Corridors between regions"),
           .unit = trLater("m"),
           .least = 1,
           .most = 1e5,
           .step = 50,
           .help = trLater("Strips this wide join separate regions, and substations outside them, across the "
                           "shortest gaps."),
           .applies = insideSite});

    field.group(trLater("Cable types"));
    field("types", types, {.label = trLater("Cable types")});
    field("types_source", typesSource, {.label = trLater("Source")});
    field("power_factor", powerFactor,
          {.label = trLater("Power factor"), .least = 0.5, .most = 1, .step = 0.01});

    field.group(trLater("Not counted twice"));
    field(
        "replaced_capital_percent", replacedCapitalPercent,
        {.label = trLater("Cables in the cost model"),
         .unit = "%",
         .least = 0,
         .most = 50,
         .step = 0.5,
         .help = trLater("This share of the cost model's capital stands for array cables, and is taken out."),
         .appliesIn = costsHaveNoLines});
    field(
        "replaced_loss", replacedLoss,
        {.label = trLater("Flat loss replaced"),
         .help = trLater(
             "The name of the loss that stands for the array cables. Their computed loss takes its place.")});
}

void CableSettings::check(const Project& project) const
{
    checkSubstations(substations, project);
    checkCableTypes(types);
}

Replaced CableSettings::replaced(const Project& project) const
{
    Replaced result;
    if (!substations.empty()) {
        result.capitalShare = replacedCapitalPercent / 100;
        result.lines = {CostLine::Cables};
        // Cables that lose nothing cannot stand in for a flat loss.
        const bool lossy =
            std::ranges::any_of(types, [](const CableType& type) { return type.resistanceOhmPerKm > 0; });
        if (lossy && !replacedLoss.empty() &&
            std::ranges::count(project.economics.losses, replacedLoss, &Loss::name) > 0) {
            result.losses.push_back(replacedLoss);
        }
    }
    return result;
}

std::vector<ExcludedGround> CableSettings::excludedGround(const Project& project) const
{
    std::vector<ExcludedGround> grounds;
    if (substations.empty()) {
        return grounds;
    }
    if (substationClearanceM > 0) {
        std::vector<Area> circles;
        circles.reserve(substations.size());
        for (const Substation& substation : substations) {
            circles.push_back(
                {.shape = Circle{substation.position, substationClearanceM + cables::chordErrorM}});
        }
        grounds.push_back({tr("Near a substation"), coveredPolygons(circles)});
    }
    if (std::vector<Polygon> cutOff = cables::siteFor(limitingSite(project), *this)->cutOffFrom(substations);
        !cutOff.empty()) {
        grounds.push_back({tr("No way for a cable"), std::move(cutOff)});
    }
    return grounds;
}

std::vector<TermFeature> CableSettings::features(const Project& /*project*/) const
{
    std::vector<TermFeature> result;
    result.reserve(substations.size());
    for (const Substation& substation : substations) {
        result.push_back(
            {.points = {substation.position}, .legend = tr("Substation"), .label = substation.id});
    }
    return result;
}

std::vector<std::string> CableSettings::remarks(const Project& project) const
{
    std::vector<std::string> result{
        tr("Each turbine has one path to a substation, and cables never cross. They have no width: they may "
           "share "
           "a trench, and a detour bends at a turbine or at the corner of an obstacle. Lengths are "
           "horizontal, "
           "without slack or risers."),
        tr("A cable must carry the rated power of all turbines behind it. Of the types that can, it gets the "
           "one "
           "with the least price plus discounted loss. The loss follows from the mean of the squared power "
           "over "
           "all wind states, with wakes, and reduces the net AEP."),
        tr("Substations, transformers and the export cable are neither priced nor given a loss here.")};
    const Replaced taken = replaced(project);
    if (!taken.lines.empty() && !costsHaveNoLines(project)) {
        result.push_back(tr("The priced cables replace the cost model's line for array cables."));
    } else if (taken.capitalShare > 0) {
        result.push_back(tr(
            "Array cables were taken to be %1% of the cost model's capital, which the priced cables replace.",
            replacedCapitalPercent));
    }
    if (!taken.losses.empty()) {
        result.push_back(
            tr("The loss \"%1\" was taken to be that of the array cables, whose computed loss replaces it.",
               replacedLoss));
    }
    if (!typesSource.empty()) {
        result.push_back(tr("Source of the cable types: %1.", typesSource));
    }
    return result;
}

std::vector<std::string> CableSettings::turbineLinks(const Project& /*project*/) const
{
    return {cables::toKey};
}

void CableSettings::relocate(Relocation& relocation)
{
    for (Substation& substation : substations) {
        substation.position = relocation.moved(substation.position);
    }
    for (Layout* layout : relocation.layouts) {
        cables::moveBends(*layout, relocation.moved);
    }
}

std::shared_ptr<const Term> CableSettings::prepare(const TermContext& context) const
{
    return cableTerm(*this, context);
}

double CableSettings::capacityKw(const CableType& type) const
{
    constexpr double none = std::numeric_limits<double>::infinity();
    return std::min(std::numbers::sqrt3 * type.voltageKv * type.currentA.value_or(none) * powerFactor,
                    1000 * type.capacityMw.value_or(none));
}

double CableSettings::lossMwhPerMKw2(const CableType& type) const
{
    // Ohms times squared amperes are watts, and kW over kV are amperes.
    return annualMwhPerKw * 1e-6 * type.resistanceOhmPerKm / std::pow(type.voltageKv * powerFactor, 2);
}

} // namespace leeward
