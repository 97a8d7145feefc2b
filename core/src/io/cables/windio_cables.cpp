#include "io/cables/cable_files.h"

#include "io/export/writers.h"
#include "io/export/yaml_writer.h"
#include "io/plant/plants.h"
#include "io/text/strings.h"
#include "terms/cables/cable_defaults.h"
#include "terms/cables/cable_result.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

// An edge is [from, to, type]. Turbines count from 0, and substations back from -1, which is the last.

namespace leeward::io {
namespace {

void readWindIoSubstations(const Node& list, Reading& reading)
{
    for (const Node* item : list.asList()) {
        // windIO 1 had one set of coordinates for all.
        const Node& entry =
            item->find("electrical_substation") != nullptr ? item->at("electrical_substation") : *item;
        const Node& coordinates = entry.at("coordinates");
        noteCrs(coordinates, reading);
        for (const Point place : pointsOf(coordinates.at("x"), coordinates.at("y"))) {
            reading.result.substations.push_back(
                {.position = place, .mostLoadMw = entry.numberAt("capacity")});
        }
    }
}

/// Empty if the key is absent.
std::vector<double> onePerCable(const Node& cables, const char* key, std::size_t count)
{
    const Node* list = cables.find(key);
    std::vector<double> values = list != nullptr ? list->numberList() : std::vector<double>();
    if (list != nullptr && values.size() != count) {
        list->fail(tr("There are %1 values here for %2 cable types.", values.size(), count));
    }
    return values;
}

/// Between the usual types, by capacity.
double usualPricePerM(const CableSettings& usual, double capacityKw)
{
    std::size_t upper = 1;
    while (upper + 1 < usual.types.size() && usual.capacityKw(usual.types[upper]) < capacityKw) {
        ++upper;
    }
    const CableType& low = usual.types[upper - 1];
    const CableType& high = usual.types[upper];
    const double share =
        (capacityKw - usual.capacityKw(low)) / (usual.capacityKw(high) - usual.capacityKw(low));
    return std::round(std::lerp(low.pricePerM, high.pricePerM, std::clamp(share, 0.0, 1.0)));
}

void readWindIoCableTypes(const Node& cables, const std::vector<TurbineType>& turbineTypes, Reading& reading)
{
    const std::vector<const Node*> names = cables.at("cable_type").asList();
    const auto list = [&](const char* key) { return onePerCable(cables, key, names.size()); };
    const std::vector<double> sections = list("cross_section");
    const std::vector<double> prices = list("cost");
    std::vector<double> currents = list("current_capacity");
    std::vector<double> turbines = list("turbines_supplied");
    std::vector<double> capacities = list("capacity");
    // The format leaves the unit of a capacity open.
    double mwPerUnit = 1;
    if (!capacities.empty()) {
        const double most = std::ranges::max(capacities);
        const bool counts = most <= 20 && std::ranges::all_of(capacities, [](double value) {
                                return value == std::floor(value);
                            });
        const bool amperes = most > 200 && most <= 3000;
        mwPerUnit = most > 3e5 ? 1e-6 : most > 3000 ? 1e-3 : 1;
        reading.assume(counts ? tr("The cables' capacities were taken to count turbines.")
                              : tr("The cables' capacities were taken to be in %1.", amperes       ? "A"
                                                                                     : most > 3e5  ? "W"
                                                                                     : most > 3000 ? "kW"
                                                                                                   : "MW"));
        if (counts || amperes) {
            (counts ? turbines : currents) = std::exchange(capacities, {});
        }
    }
    if (capacities.empty() && currents.empty() && (turbines.empty() || turbineTypes.empty())) {
        cables.fail(tr("The cables have no capacity."));
    }
    CableSettings usual;
    useCableTypes(usual, likelyCablePreset({.turbineTypes = turbineTypes}));
    const double voltageKv = assumedVoltageKv(reading);
    for (std::size_t at = 0; at < names.size(); ++at) {
        CableType type{.name = names[at]->text(), .voltageKv = voltageKv};
        if (parseNumber(type.name)) {
            const bool sized =
                !sections.empty() && sections[at] > 0 && std::ranges::count(sections, sections[at]) == 1;
            type.name = sized ? formatNumber(sections[at], 6) + " mm²" : tr("Cable %1", type.name);
        }
        if (!capacities.empty()) {
            type.capacityMw = mwPerUnit * capacities[at];
        } else if (!turbines.empty() && !turbineTypes.empty()) {
            type.capacityMw = turbines[at] *
                              std::ranges::max(turbineTypes, {}, &TurbineType::ratedPowerKw).ratedPowerKw /
                              1000;
        }
        // A current that the assumed voltage makes too weak must not overrule the stated capacity.
        if (!currents.empty() && usual.capacityKw({.voltageKv = voltageKv, .currentA = currents[at]}) >=
                                     1000 * type.capacityMw.value_or(0)) {
            type.currentA = currents[at];
        }
        type.pricePerM = prices.empty() ? usualPricePerM(usual, usual.capacityKw(type)) : prices[at];
        reading.result.cableTypes.push_back(type);
    }
    reading.warn(tr("The cables have no resistance, so they lose nothing."));
    if (!prices.empty() && reading.target.economics.currency != "$") {
        reading.warn(tr("%1 is not in the project's currency, %2. Nothing was converted.", "cost (USD/m)",
                        reading.target.economics.currency));
    }
    if (prices.empty()) {
        reading.warn(
            tr("The cables have no prices. Those of like capacity stand in, from %1.", usual.typesSource));
    }
}

void readWindIoEdges(const Node& edges, std::size_t firstTurbine, std::size_t firstSubstation,
                     Reading& reading)
{
    Import& result = reading.result;
    const auto turbines = static_cast<double>(result.layout.size() - firstTurbine);
    const auto substations = static_cast<double>(result.substations.size() - firstSubstation);
    const auto endOf = [&](const Node& node) {
        const double number = node.number();
        if (number != std::floor(number) || number < -substations || number >= turbines + substations) {
            node.fail(tr("There is no node %1 among %2 turbines and %3 substations.", number, turbines,
                         substations));
        }
        if (number < 0 && substations > 1) {
            reading.assume(tr("In the cables' edges, -1 was taken to be the last substation."));
        }
        const double substation = number < 0 ? substations + number : number - turbines;
        return substation < 0 ? static_cast<int>(firstTurbine) + static_cast<int>(number)
                              : -1 - static_cast<int>(firstSubstation) - static_cast<int>(substation);
    };
    for (const Node* edge : edges.asList()) {
        const std::vector<const Node*> ends = edge->asList();
        if (ends.size() < 2) {
            edge->fail(tr("An edge must name two nodes."));
        }
        result.links.emplace_back(endOf(*ends[0]), endOf(*ends[1]));
    }
    if (static_cast<double>(edges.items.size()) != turbines) {
        reading.warn(tr("There are %1 cables for %2 turbines, so the network is repaired.",
                        edges.items.size(), turbines));
    }
    reading.assume(
        tr("Each link gets the cheapest cable type that carries its load, whichever the file names."));
}

const std::vector<TermCell>& cableCells(const Evaluation& evaluation, std::string_view column)
{
    const std::span<const TermResult> results = termResultsOf(evaluation);
    const std::vector<TermTable>& tables =
        std::ranges::find(results, CableSettings::key, &TermResult::key)->tables;
    const auto links = std::ranges::find(tables, std::string_view(cables::table::cables), &TermTable::key);
    return std::ranges::find_if(links->columns,
                                [&](const TermColumn& one) { return one.quantity.key == column; })
        ->cells;
}

/// The number before "mm" in a type's name, or 0.
double crossSectionOf(const std::string& name)
{
    const std::size_t unit = name.rfind("mm");
    const std::string_view before =
        trimmed(std::string_view(name).substr(0, unit == std::string::npos ? 0 : unit));
    return parseNumber(before.substr(before.find_last_not_of("0123456789.") + 1)).value_or(0);
}

std::vector<std::vector<double>> windIoEdgesOf(const CableSettings& settings, Writing& writing)
{
    std::map<std::string, double> nodes;
    for (double node = 0; const Turbine& turbine : writing.project.layout) {
        nodes[turbine.id] = node++;
    }
    for (auto node = -static_cast<double>(settings.substations.size());
         const Substation& substation : settings.substations) {
        nodes[substation.id] = node++;
    }
    const Evaluation evaluation = evaluate(writing.project);
    const auto text = [&](const char* column, std::size_t row) {
        return std::get<std::string>(cableCells(evaluation, column)[row]);
    };
    std::vector<std::vector<double>> edges;
    std::size_t bent = 0;
    for (const TermCell& bends : cableCells(evaluation, "bends")) {
        const std::size_t row = edges.size();
        const auto type = std::ranges::find(settings.types, text("type", row), &CableType::name);
        edges.push_back({nodes.at(text("from", row)), nodes.at(text("to", row)),
                         static_cast<double>(type - settings.types.begin())});
        bent += std::get<std::vector<Point>>(bends).empty() ? 0 : 1;
    }
    if (bent > 0) {
        writing.warnings.push_back(
            tr("The format's cables run straight, so detours were left out: %1.", bent));
    }
    return edges;
}

} // namespace

void readWindIoCables(const Node& farm, std::size_t firstTurbine, Reading& reading)
{
    Import& result = reading.result;
    const std::size_t firstSubstation = result.substations.size();
    if (const Node* list = farm.find("electrical_substations");
        list != nullptr && reading.wants(Role::Substations)) {
        readWindIoSubstations(*list, reading);
    }
    if (const Node* cables = farm.findPath("electrical_collection_array/cables");
        cables != nullptr && reading.wants(Role::CableTypes) && result.cableTypes.empty()) {
        readWindIoCableTypes(*cables,
                             result.turbineTypes.empty() ? reading.target.turbineTypes : result.turbineTypes,
                             reading);
    }
    if (const Node* edges = farm.findPath("electrical_collection_array/edges");
        edges != nullptr && result.role == Role::Plant) {
        if (result.substations.size() > firstSubstation) {
            readWindIoEdges(*edges, firstTurbine, firstSubstation, reading);
        } else {
            reading.warn(tr("The cables' edges were left out, since the farm has no substation."));
        }
    }
}

void writeWindIoCables(YamlWriter& yaml, Writing& writing)
{
    const auto* settings = settingsOf<CableSettings>(writing.project);
    if (settings == nullptr || settings->substations.empty()) {
        return;
    }
    yaml.map("electrical_substations", [&] {
        for (const Substation& substation : settings->substations) {
            yaml.item([&] {
                yaml.map("electrical_substation", [&] {
                    yaml.map("coordinates", [&] {
                        writeCoordinates(yaml, {substation.position}, writing.project.site.crs);
                    });
                    if (substation.mostLoadMw) {
                        yaml.number("capacity", *substation.mostLoadMw);
                    }
                });
            });
        }
    });
    const auto byType = [&](const auto& value) {
        std::vector<double> values;
        std::ranges::transform(settings->types, std::back_inserter(values), value);
        return values;
    };
    yaml.map("electrical_collection_array", [&] {
        yaml.rows("edges", windIoEdgesOf(*settings, writing));
        yaml.map("cables", [&] {
            yaml.numbers("cable_type", byType([&](const CableType& type) {
                             return static_cast<double>(&type - settings->types.data());
                         }));
            yaml.numbers("cross_section",
                         byType([](const CableType& type) { return crossSectionOf(type.name); }));
            yaml.numbers("capacity", byType([&](const CableType& type) {
                             return std::ceil(1000 * settings->capacityKw(type));
                         }));
            yaml.numbers("cost", byType(&CableType::pricePerM));
        });
    });
    writing.warnings.push_back(
        tr("The format has no place for the cables' voltage, resistance and rules. Their capacities are "
           "in W, and a cross section that a type's name does not give is 0."));
}

} // namespace leeward::io
