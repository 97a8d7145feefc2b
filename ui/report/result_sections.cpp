#include "report/sections.h"

#include "basemap/basemap_source.h"
#include "inner/inputs.h"
#include "inner/layers.h"
#include "map/map_picture.h"
#include "style/quantities.h"
#include "style/text.h"
#include "widgets/number_text.h"

#include <QPainter>

#include <algorithm>

namespace leeward::ui::report {
namespace {

Illustrations mapOf(const Subject& subject)
{
    const MapSettings settings{.directionDeg = prevailingDirectionDeg(subject.project.wind)};
    const QString credit = subject.basemap ? subject.basemap->credit() : QString();
    return {{mapIllustration(subject, settings, Text::tr("Map of the farm"))},
            Text::tr("Wakes at hub height with the prevailing wind, from %1 at %2 m/s. Each turbine's color "
                     "is its wake "
                     "loss over the whole year.")
                    .arg(directionText(settings.directionDeg), typedText(settings.speedMs)) +
                (credit.isEmpty() ? credit : u' ' + Text::tr("Basemap: %1").arg(credit))};
}

Paragraph verdictOf(const Evaluation& evaluation)
{
    if (evaluation.feasible()) {
        return {Text::tr("The layout keeps every constraint."), Tone::Good};
    }
    return {Text::tr("The layout cannot be built as it stands. Constraints broken: %L1.")
                .arg(evaluation.violations.size()),
            Tone::Bad};
}

QString tightestPairOf(const Subject& subject)
{
    const std::optional<TightestPair> pair = subject.evaluator.tightestPair(subject.project.layout);
    return pair ? Text::tr("Tightest pair %1 apart, of %2 needed")
                      .arg(lengthText(pair->apartM), lengthText(pair->neededM))
                : QString();
}

QString spacingRule(const Spacing& spacing)
{
    if (!spacing.alongDiameters) {
        return Text::tr("At least %1 rotor diameters").arg(typedText(spacing.diameters));
    }
    return Text::tr("At least %1 D along %2° and %3 D across")
        .arg(typedText(*spacing.alongDiameters), typedText(spacing.bearingDeg), typedText(spacing.diameters));
}

} // namespace

Illustration mapIllustration(const Subject& subject, const MapSettings& settings, const QString& title)
{
    constexpr double scale = 0.8;
    MapSettings shown = settings;
    shown.basemap = subject.basemap;
    const auto paint = [shown, project = subject.project,
                        evaluation = subject.evaluation](QPainter& painter, const QRectF& frame) {
        painter.translate(frame.topLeft());
        painter.scale(scale, scale);
        paintMap(painter, QRectF({}, frame.size() / scale), project, &evaluation, shown, lightTheme());
    };
    return {.picture = {title, {pageWidth, 540}, paint}, .raster = true};
}

Section summarySection(const Subject& subject)
{
    const StandIns standIns = standInsOf(subject.project);
    KeyFigures figures;
    for (const Measure measure : {Measure::Aep, Measure::WakeLoss, Measure::Coe,
                                  subject.evaluation.npv ? Measure::Npv : Measure::Profit, Measure::Turbines,
                                  Measure::Capacity, Measure::CapacityFactor, Measure::CapitalCost}) {
        const MeasureStyle style = subject.style(measure);
        figures.items.push_back({style.title + ((standIns & basisOf(quantityOf(measure))).any() ? " *" : ""),
                                 style.number(valueOf(measure, subject.evaluation)), style.unit});
    }
    const QString lead =
        subject.project.layout.empty()
            ? Text::tr("The project has no turbines yet.")
            : ((standIns & energyBasis).any()
                   ? Text::tr("This is no estimate of a real farm's yield. With the stand-ins, this farm of "
                              "%1 would "
                              "deliver %2 a year, after wakes have taken %3 of its gross energy. The wake "
                              "model is %4.")
                   : Text::tr(
                         "This farm of %1 is expected to deliver %2 a year, after wakes have taken %3 of its "
                         "gross energy. "
                         "The wake model is %4."))
                  .arg(subject.figure(Measure::Capacity), subject.figure(Measure::Aep),
                       subject.figure(Measure::WakeLoss), titleOf(subject.project.wakeModel));
    Section section{Text::tr("Summary"),
                    {Paragraph{lead}, figures, verdictOf(subject.evaluation), mapOf(subject)}};
    if (standIns.any()) {
        section.blocks.emplace(section.blocks.begin() + 2,
                               Paragraph{"* " + toQt(standInCaution(standIns)), Tone::Caution});
    }
    for (const std::string& warning : subject.evaluation.warnings) {
        section.blocks.emplace_back(Paragraph{toQt(warning), Tone::Caution});
    }
    if (const auto warning = fineRoseWarning(subject.project, subject.evaluation)) {
        section.blocks.emplace_back(Paragraph{toQt(*warning), Tone::Caution});
    }
    return section;
}

Section constraintsSection(const Subject& subject)
{
    constexpr std::size_t mostListed = 40;
    using Kind = Violation::Kind;
    const Site site = limitingSite(subject.project);
    const Constraints& limits = subject.project.constraints;
    const std::vector<Violation>& violations = subject.evaluation.violations;
    Table table{{Text::tr("Constraint"), Text::tr("Rule"), Text::tr("In this project"), Text::tr("Result")},
                "llll"};
    const auto addRow = [&](std::string_view key, const std::string& title, const QString& rule,
                            const QString& fact) {
        const auto broken =
            std::ranges::count_if(violations, [&](const Violation& each) { return keyOf(each) == key; });
        table.rows.push_back(
            {toQt(title), rule, fact, broken == 0 ? Text::tr("Kept") : Text::tr("Broken: %L1").arg(broken)});
    };
    const auto add = [&](Kind kind, const QString& rule, const QString& fact) {
        addRow(keyOf(kind), leeward::titleOf(kind), rule, fact);
    };
    const auto isPositive = [](double meters) { return meters > 0; };
    if (!site.regions.empty()) {
        const GroundSurvey survey = surveyGround(subject.project, subject.stop);
        add(Kind::Boundary,
            std::ranges::any_of(site.regions, isPositive, &Area::layerSetbackM)
                ? Text::tr("The layers' setbacks")
            : site.boundarySetbackM > 0 ? Text::tr("Hubs %1 inside").arg(lengthText(site.boundarySetbackM))
                                        : Text::tr("Hubs inside or on it"),
            Text::tr("%1, of which %2 buildable")
                .arg(areaText(survey.regionsM2), areaText(survey.buildableM2)));
    }
    if (!site.exclusions.empty()) {
        add(Kind::Exclusion,
            std::ranges::any_of(site.exclusions, isPositive, &Area::bufferM)
                ? Text::tr("The layers' setbacks")
            : site.exclusionSetbackM > 0 ? Text::tr("Hubs %1 away").arg(lengthText(site.exclusionSetbackM))
                                         : Text::tr("Hubs outside"),
            Text::tr("Excluded areas: %L1").arg(site.exclusions.size()));
    }
    add(Kind::Spacing, spacingRule(limits.spacing), tightestPairOf(subject));
    if (limits.count) {
        add(Kind::Count,
            limits.count->least == limits.count->most
                ? Text::tr("Exactly %L1").arg(limits.count->most)
                : Text::tr("%L1 to %L2").arg(limits.count->least).arg(limits.count->most),
            subject.figure(Measure::Turbines));
    }
    if (limits.capacityCapMw) {
        add(Kind::Capacity, Text::tr("At most %1 MW").arg(typedText(*limits.capacityCapMw)),
            subject.figure(Measure::Capacity));
    }

    for (const TermResult& term : termResultsOf(subject.evaluation)) {
        for (const LimitCheck& limit : term.limits) {
            addRow(limit.key, limit.title, toQt(limit.rule), toQt(limit.fact));
        }
    }

    Section section{Text::tr("Constraint check"), {table}};
    if (site.regions.empty()) {
        section.blocks.emplace_back(
            Paragraph{Text::tr("The project has no boundary to check against."), Tone::Note});
    }
    if (!violations.empty()) {
        Bullets list;
        for (std::size_t i = 0; i < std::min(violations.size(), mostListed); ++i) {
            list.items << toQt(violations[i].message);
        }
        if (violations.size() > mostListed) {
            list.items << Text::tr("Not listed: %L1 more.").arg(violations.size() - mostListed);
        }
        section.blocks.insert(section.blocks.end(), {verdictOf(subject.evaluation), list});
    }
    return section;
}

Section turbineListSection(const Subject& subject)
{
    const Project& project = subject.project;
    if (project.layout.empty()) {
        return {};
    }
    Table table{{Text::tr("ID"), Text::tr("Type"), Text::tr("x\n(m)"), Text::tr("y\n(m)"),
                 Text::tr("Hub\n(m)"), Text::tr("Rotor\n(m)"), Text::tr("Stage"), Text::tr("Gross\n(MWh)"),
                 Text::tr("Wake loss\n(%)"), Text::tr("Net\n(MWh)")},
                "llrrrrrrrr"};
    for (std::size_t i = 0; i < project.layout.size(); ++i) {
        const Turbine& turbine = project.layout[i];
        const TurbineYield& yield = subject.evaluation.turbines[i];
        table.rows.push_back({toQt(turbine.id) + (turbine.pinned ? " *" : ""), toQt(turbine.type),
                              numberText(turbine.position.x, 1), numberText(turbine.position.y, 1),
                              numberText(hubHeightM(project, turbine), 1),
                              numberText(rotorDiameterM(project, turbine), 1), QString::number(turbine.stage),
                              numberText(yield.grossAepMwh, 0), numberText(yield.wakeLossPercent, 2),
                              numberText(yield.aepMwh, 0)});
    }
    const Evaluation& farm = subject.evaluation;
    table.strongRow = table.rows.size();
    table.rows.push_back({Text::tr("Farm"),
                          {},
                          {},
                          {},
                          {},
                          {},
                          {},
                          numberText(farm.grossAepMwh, 0),
                          numberText(farm.wakeLossPercent, 2),
                          numberText(farm.aepMwh, 0)});
    Section section{Text::tr("Turbine positions and yields"), {table}};
    if (std::ranges::any_of(project.layout, &Turbine::pinned)) {
        section.blocks.emplace_back(
            Paragraph{Text::tr("* Pinned: the optimizer may not move it."), Tone::Note});
    }
    return section;
}

} // namespace leeward::ui::report
