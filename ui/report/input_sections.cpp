#include "report/sections.h"

#include "charts/project_charts.h"
#include "forms/setting_rows.h"
#include "inner/basics.h"
#include "inner/files.h"
#include "inner/inputs.h"
#include "inner/searches.h"
#include "style/quantities.h"
#include "style/text.h"
#include "widgets/number_text.h"
#include "widgets/refusal.h"

#include <algorithm>

namespace leeward::ui::report {
namespace {

QString describe(const Rose& rose)
{
    if (const auto* weibull = std::get_if<WeibullRose>(&rose)) {
        return Text::tr("%L1 Weibull sectors").arg(weibull->sectors.size());
    }
    if (const auto* table = std::get_if<TableRose>(&rose)) {
        return (table->discreteDirections ? Text::tr("a table of %L1 exact directions by %L2 speeds")
                                          : Text::tr("a table of %L1 sectors by %L2 speeds"))
            .arg(table->directionsDeg.size())
            .arg(table->speedsMs.size());
    }
    if (const auto* listed = std::get_if<StateRose>(&rose)) {
        return Text::tr("discrete states, %L1 in all").arg(listed->states.size());
    }
    const auto& grid = std::get<ResourceGrid>(rose);
    return Text::tr("a resource grid of %L1 nodes with %L2 sectors each, whose mean is shown")
        .arg(grid.nodes->size())
        .arg(grid.sectorCount);
}

Table sectorTable(const WeibullRose& rose)
{
    Table table{{Text::tr("Wind from"), Text::tr("Time (%)"), Text::tr("Weibull A (m/s)"),
                 Text::tr("Weibull k"), Text::tr("Mean speed (m/s)")},
                "lrrrr"};
    for (std::size_t i = 0; i < rose.sectors.size(); ++i) {
        const WeibullSector& sector = rose.sectors[i];
        if (sector.probability > 0) {
            table.rows.push_back(
                {directionText(rose.firstDirectionDeg +
                               360.0 * static_cast<double>(i) / static_cast<double>(rose.sectors.size())),
                 numberText(100 * sector.probability, 2), numberText(sector.scaleMs, 2),
                 numberText(sector.shape, 2), numberText(meanSpeedMs(sector), 2)});
        }
    }
    return table;
}

/// The type that most turbines have.
const TurbineType* mainType(const Project& project)
{
    const auto type = std::ranges::max_element(project.turbineTypes, {}, [&](const TurbineType& each) {
        return std::ranges::count(project.layout, each.name, &Turbine::type);
    });
    return type != project.turbineTypes.end() ? &*type : nullptr;
}

Table costTable(const Project& project)
{
    const Economics& economics = project.economics;
    // The first group is the revenue and the last the uncertainties, which their chapters give.
    const std::vector<SettingGroup> groups = settingGroups(sourceOf(&Project::economics));
    Table table = settingsTable(project, {{Text::tr("Kind of farm"), toQt(leeward::titleOf(economics.kind))}},
                                {groups.begin() + 1, groups.end() - 1});
    if (economics.costModel == CostModel::Plain) {
        for (const TypePrice& price : economics.plain.typePrices) {
            table.rows.push_back(
                {Text::tr("Price of %1").arg(toQt(price.type)),
                 Text::tr("%1 %2/kW").arg(typedText(price.perKw), toQt(economics.currency))});
        }
    }
    if (economics.costModel == CostModel::Stanley2021) {
        for (const BalanceOfStationRow& row : economics.stanley2021.balanceOfStation) {
            table.rows.push_back(
                {Text::tr("Balance of station at %1 MW").arg(typedText(row.capacityMw)),
                 Text::tr("%1 %2/kW").arg(typedText(row.costPerKw), toQt(economics.currency))});
        }
    }
    return table;
}

Table siteTable(const Project& project)
{
    QString crs =
        project.site.crs.empty() ? Text::tr("Local meters, x east and y north") : toQt(project.site.crs);
    if (!project.site.crs.empty()) {
        // A system that is unknown here shows as it was given.
        refusalOf([&] { crs = toQt(io::describeCrs(project.site.crs).name); });
    }
    QStringList neighbors;
    for (const NamedLayout& farm : project.neighbors) {
        neighbors
            << Text::tr("%1 (turbines: %2)").arg(toQt(farm.name), QString::number(farm.turbines.size()));
    }
    return settingsTable(
        project,
        {{Text::tr("Coordinate system"), crs},
         {Text::tr("Neighboring farms"), neighbors.isEmpty() ? Text::tr("None") : neighbors.join(", ")},
         {Text::tr("Height of the wind data"), Text::tr("%1 m").arg(typedText(project.wind.heightM))}},
        titledGroups(sourceOf(&Project::wind)));
}

void addMethod(Section& section, const Project& project)
{
    section.blocks.emplace_back(Subheading{Text::tr("Method")});
    Table table{.alignment = "ll"};
    const std::optional<RunRecord>& run = project.lastRun;
    const bool optimized = run && !run->method.empty();
    if (optimized) {
        const std::vector<MethodInfo> methods = methodList();
        const auto method = std::ranges::find(methods, run->method, &MethodInfo::name);
        table.rows = {
            {Text::tr("Optimizer"),
             toQt(method != methods.end() ? method->title + " (" + run->method + ")" : run->method)},
            {Text::tr("Objective"), ui::titleOf(run->objective)},
            {Text::tr("Seed"), QString::number(run->seed)},
            {Text::tr("Evaluations"), numberText(static_cast<double>(run->evaluations), 0)},
            {Text::tr("Search time"), Text::tr("%1 s").arg(numberText(run->seconds, 1))},
            {Text::tr("Optimized with"), "Leeward " + toQt(run->programVersion)}};
        for (const auto& [name, value] : project.optimization.parameters) {
            if (project.optimization.method == run->method) {
                // The record does not hold those of the run.
                table.rows.push_back(
                    {Text::tr("Option %1, as it is set now").arg(toQt(name)), typedText(value)});
            }
        }
    }
    table.rows.push_back({Text::tr("Evaluated with"), "Leeward " + toQt(programVersion())});
    section.blocks.insert(
        section.blocks.end(),
        {table,
         Paragraph{!optimized
                       ? Text::tr("No optimizer run is on record: the layout was placed by hand or imported.")
                   : run->places.empty()
                       ? Text::tr("This is the project's latest run. The layout may have been edited since; "
                                  "every figure here is that of the layout as it stands.")
                   : movedSince(*run, project.layout)
                       ? Text::tr("The layout has been edited or replaced since this run, so it is not the "
                                  "run's result. "
                                  "Every figure here is that of the layout as it stands.")
                       : Text::tr("The turbines stand where this run put them."),
                   Tone::Note}});
    for (const std::string& note : run ? notesOf(*run, project) : std::vector<std::string>()) {
        section.blocks.emplace_back(Paragraph{toQt(note), Tone::Note});
    }
}

} // namespace

Section windSection(const Subject& subject)
{
    constexpr QSize roseSize(pageWidth / 2, 270);
    const Wind& wind = subject.project.wind;
    const TurbineType* type = mainType(subject.project);
    QString lead =
        Text::tr("The wind is given as %1. Its mean speed is %2 m/s at %3 m.")
            .arg(describe(wind.rose), numberText(meanSpeedMs(wind.rose), 2), typedText(wind.heightM));
    Illustrations roses{{illustrationOf(frequencyRose(wind.rose), roseSize)}};
    if (type != nullptr && type->hubHeightM != wind.heightM) {
        lead += u' ' + Text::tr("At the hub height of %1 m it is %2 m/s.")
                           .arg(typedText(type->hubHeightM),
                                numberText(meanSpeedMs(wind.rose) * shearFactor(wind, type->hubHeightM), 2));
    }
    if (const std::string note = northNote(subject.project); !note.empty()) {
        lead += u' ' + toQt(note);
    }
    if (type != nullptr) {
        roses.items.push_back(illustrationOf(energyRose(wind, *type), roseSize));
        roses.caption = Text::tr("North is up, and petals point to where the wind comes from. Energy is that "
                                 "of one unwaked %1.")
                            .arg(toQt(type->name));
    }
    Section section{Text::tr("Wind"),
                    {Paragraph{lead}, roses,
                     Illustrations{{illustrationOf(speedDistribution(wind, type), {pageWidth, 250})}}}};
    if (const auto* weibull = std::get_if<WeibullRose>(&wind.rose);
        weibull != nullptr && weibull->sectors.size() <= 36) {
        section.blocks.emplace_back(sectorTable(*weibull));
    } else if (const auto* table = std::get_if<TableRose>(&wind.rose);
               table != nullptr ? table->speedsMs.size() > 2
                                : !std::holds_alternative<StateRose>(wind.rose)) {
        section.blocks.insert(
            section.blocks.end(),
            {sectorTable(fitWeibull(wind.rose, 12)),
             Paragraph{
                 Text::tr(
                     "These sectors are fitted as a summary. The calculation uses the wind as it was given."),
                 Tone::Note}});
    }
    return section;
}

Section turbineTypesSection(const Subject& subject)
{
    const Project& project = subject.project;
    const Layout neighbors = neighborTurbines(project);
    Table table{{Text::tr("Type"), Text::tr("Turbines"), Text::tr("Rated power\n(kW)"),
                 Text::tr("Rotor\n(m)"), Text::tr("Hub\n(m)"), Text::tr("Curves hold at\n(kg/m³)"),
                 Text::tr("Curves")},
                "lrrrrrr"};
    std::vector<Block> curves;
    for (const TurbineType& type : project.turbineTypes) {
        const auto count = std::ranges::count(project.layout, type.name, &Turbine::type);
        if (count + std::ranges::count(neighbors, type.name, &Turbine::type) == 0) {
            continue;
        }
        table.rows.push_back({toQt(type.name), count > 0 ? QString::number(count) : Text::tr("neighbors"),
                              numberText(type.ratedPowerKw, 0), numberText(type.rotorDiameterM, 1),
                              numberText(type.hubHeightM, 1), numberText(type.airDensityKgM3, 3),
                              type.standIn       ? Text::tr("Stand-in")
                              : type.derated     ? Text::tr("Derated")
                              : type.approximate ? Text::tr("Approximate")
                                                 : Text::tr("As supplied")});
        curves.emplace_back(Illustrations{
            {illustrationOf(turbineCurves(type), {pageWidth, 270})},
            type.approximate
                ? Text::tr("These curves were generated from headline figures. They are not a maker's.")
                : QString()});
    }
    if (!curves.empty()) {
        curves.insert(curves.begin(), table);
    }
    return {Text::tr("Turbine types"), curves};
}

Section assumptionsSection(const Subject& subject)
{
    const Project& project = subject.project;
    Section section{Text::tr("Method and assumptions")};
    addMethod(section, project);
    if (const std::vector<std::string> assumptions = assumptionsOf(project); !assumptions.empty()) {
        Bullets assumed;
        for (const std::string& assumption : assumptions) {
            assumed.items << toQt(assumption);
        }
        section.blocks.insert(section.blocks.end(),
                              {Subheading{Text::tr("Assumed about the data")}, assumed});
    }
    section.blocks.insert(
        section.blocks.end(),
        {Subheading{Text::tr("Site and air")}, siteTable(project), Subheading{Text::tr("Wake model")},
         settingsTable(project, {{Text::tr("Preset"), titleOf(project.wakeModel)}},
                       settingGroups(sourceOf(&Project::wakeModel))),
         Subheading{Text::tr("Costs")}, costTable(project), Subheading{Text::tr("Not modeled")},
         Paragraph{Text::tr("Flow over terrain, blockage and loads are not modeled, nor is any other concern "
                            "that has no "
                            "chapter here. The figures are long-term means for a year of 8,760 hours.") +
                   (hasUncertainties(project.economics)
                        ? QString()
                        : u' ' + Text::tr("They make no allowance for the uncertainty of the wind data."))}});
    return section;
}

} // namespace leeward::ui::report
