#include "report/sections.h"

#include "charts/study_tables.h"
#include "inner/files.h"
#include "inner/searches.h"
#include "style/quantities.h"
#include "style/text.h"

namespace leeward::ui::report {
namespace {

constexpr QSize halfWidth(pageWidth / 2, 230);

Table tableOf(const TextTable& table)
{
    return {table.titles, u'l' + QString(table.titles.size() - 1, u'r'), table.rows};
}

std::vector<std::string> withRoseWarning(std::vector<std::string> warnings, const Project& project)
{
    if (const auto coarse = coarseRoseWarning(project.wind)) {
        warnings.push_back(*coarse);
    }
    return warnings;
}

} // namespace

Section studySection(const QString& title, bool stale, const std::vector<std::string>& warnings)
{
    Section section{title};
    if (stale) {
        section.blocks.emplace_back(
            Paragraph{Text::tr("Stale: the inputs have changed since this study, so its figures are not "
                               "those of the project in this report."),
                      Tone::Caution});
    }
    if (!warnings.empty()) {
        section.blocks.emplace_back(Paragraph{toQt(io::joined(warnings, " ")), Tone::Caution});
    }
    return section;
}

Paragraph provenance(const QString& methods, const OptimizeOptions& options, const StudyRecord& record)
{
    return {Text::tr("Made with %1 from seed %2, in %3 s and %4 evaluations, by Leeward %5.")
                .arg(methods, QString::number(options.seed), numberText(record.seconds, 1),
                     numberText(static_cast<double>(record.evaluations), 0), toQt(record.programVersion)),
            Tone::Note};
}

Section countSection(const Subject& subject)
{
    const Project& project = subject.project;
    const std::optional<CountStudy>& study = studiesOf(project).count;
    if (!study || study->points.empty()) {
        return {};
    }
    const std::vector<Evaluation> figures = figuresOf(*study, project.economics);
    const CountView view{project.economics, figures, project.layout.empty() ? nullptr : &subject.evaluation};
    const auto chart = [&](std::size_t at) {
        return illustrationOf(countPlot(view, countMeasures.at(at)), halfWidth);
    };
    const QString how =
        study->costsByPlace
            ? Text::tr("The objective decides the size of the farm. Each count from %L1 to %L2 was optimized "
                       "for energy, cost and profit.")
            : Text::tr("The objective decides the size of the farm. Each count from %L1 to %L2 was "
                       "optimized for energy, and then priced.");
    Section section =
        studySection(Text::tr("How many turbines"), isStale(*study, project),
                     withRoseWarning(warningsOf(*study, project.economics, project.terms), project));
    section.blocks.insert(
        section.blocks.end(),
        {Paragraph{
             how.arg(study->plan.turbines.least).arg(study->plan.turbines.most) + u' ' +
             Text::tr("The counts shared the time, so a search for one objective may find a better farm.")},
         tableOf(optimaTable(view)), Illustrations{{illustrationOf(frontPlot(view), {pageWidth, 210})}},
         Illustrations{{chart(0), chart(1)}},
         Illustrations{{chart(2), chart(3)}, Text::tr("The marks are those of the first chart.")},
         provenance(toQt(study->plan.options.method), study->plan.options, study->record)});
    return section;
}

Section priceSection(const Subject& subject)
{
    const Project& project = subject.project;
    const Studies& studies = studiesOf(project);
    const std::vector<PricePoint> curve = studies.count
                                              ? priceCurve(*studies.count, project.economics, studies.price)
                                              : std::vector<PricePoint>();
    if (curve.empty()) {
        return {};
    }
    QString text = Text::tr("The most profitable of the count study's layouts, at each price of energy.");
    if (studies.price.leastAepMwh) {
        text += u' ' + Text::tr("Only those with at least %1 a year compete.")
                           .arg(energyText(*studies.price.leastAepMwh));
    }
    Section section = studySection(Text::tr("The price of energy"), isStale(*studies.count, project),
                                   warningsOf(*studies.count, curve));
    section.blocks.insert(
        section.blocks.end(),
        {Paragraph{text},
         Illustrations{
             {illustrationOf(pricePlot(curve, Measure::Turbines, Measure::Aep, project.economics), halfWidth),
              illustrationOf(pricePlot(curve, Measure::Profit, Measure::Coe, project.economics),
                             halfWidth)}}});
    return section;
}

Section turbineStudySection(const Subject& subject)
{
    const Project& project = subject.project;
    const std::optional<TurbineStudy>& study = studiesOf(project).turbines;
    const std::vector<RankedChoice> ranking =
        study ? rankingOf(*study, project.economics) : std::vector<RankedChoice>();
    if (ranking.empty()) {
        return {};
    }
    Section section = studySection(Text::tr("Which turbine"), isStale(*study, project),
                                   withRoseWarning(warningsOf(*study, project), project));
    Table table = tableOf(choiceTable(*study, ranking, project.economics));
    table.strongRow = 0;
    section.blocks.insert(
        section.blocks.end(),
        {Paragraph{Text::tr("Each type and hub height got its own best layout and count, on an equal budget. "
                            "The objective was “%1”, and the best choice for it is %2.")
                       .arg(ui::titleOf(study->plan.options.objective),
                            toQt(leeward::titleOf(study->choices[ranking.front().index])))},
         table,
         Illustrations{{illustrationOf(choicePlot(*study, ranking, project.economics), {pageWidth, 250})}},
         provenance(toQt(study->plan.options.method), study->plan.options, study->record)});
    markStandIns(section, standInsOf(*study, project));
    return section;
}

Section raceSection(const Subject& subject)
{
    const Project& project = subject.project;
    const std::optional<RaceStudy>& study = studiesOf(project).methods;
    if (!study) {
        return {};
    }
    const std::vector<Standing> standings = standingsOf(*study);
    QStringList methods;
    for (const std::string& method : study->plan.methods) {
        methods << toQt(method);
    }
    Section section = studySection(Text::tr("Optimization methods compared"), isStale(*study, project),
                                   withRoseWarning(warningsOf(*study, project.terms), project));
    section.blocks.insert(
        section.blocks.end(),
        {Paragraph{
             Text::tr("Each method ran from the same random layouts, on one core and on the same budget.")},
         tableOf(raceTable(*study, standings, project.economics)),
         Illustrations{
             {illustrationOf(raceCurves(*study, standings, project.economics), {pageWidth * 2 / 3, 260}),
              illustrationOf(raceSpread(*study, standings, project.economics), {pageWidth / 3, 260})}},
         provenance(methods.join(", "), study->plan.options, study->record)});
    return section;
}

Section stagesSection(const Subject& subject)
{
    const Project& project = subject.project;
    if (std::ranges::adjacent_find(project.layout, std::not_equal_to(), &Turbine::stage) ==
        project.layout.end()) {
        return {};
    }
    Section section{
        Text::tr("Building in stages"),
        {Paragraph{Text::tr("What each stage adds, and the figures of the farm as it then stands. The list "
                            "of turbines gives each one's stage.")},
         tableOf(stageTable(buildOut(subject.evaluator, project.layout, subject.stop), project.economics))}};
    if (const std::optional<StageStudy>& study = studiesOf(project).stages;
        study && isStale(*study, project)) {
        section.blocks.emplace_back(Paragraph{Text::tr("Stale: the layout or its inputs have changed since "
                                                       "the stages were optimized. The table is up to date."),
                                              Tone::Caution});
    } else if (study) {
        for (const std::string& warning :
             withRoseWarning(warningsOf(*study, project.layout, project.terms), project)) {
            section.blocks.emplace_back(Paragraph{toQt(warning), Tone::Caution});
        }
        section.blocks.emplace_back(Paragraph{
            study->plan.way == StageWay::Plots
                ? Text::tr("Each stage was kept to its own plot, and the farms after all stages were "
                           "optimized together.")
                : Text::tr(
                      "The full farm was optimized first, and each earlier stage was picked from the next."),
            Tone::Note});
        section.blocks.emplace_back(
            provenance(toQt(study->plan.options.method), study->plan.options, study->record));
    }
    return section;
}

} // namespace leeward::ui::report
