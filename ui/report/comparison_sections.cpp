#include "report/sections.h"

#include "inner/inputs.h"
#include "style/quantities.h"
#include "style/text.h"

#include <algorithm>
#include <set>

namespace leeward::ui::report {
namespace {

/// The project's own, then the first preset of each deficit model, and the Park2 that yield reports use. The
/// other presets only repeat a paper's quirks.
std::vector<WakeModel> modelsToCompare(const Project& project)
{
    const WakeModel& own = project.wakeModel;
    const std::string park2 = project.economics.kind == FarmKind::Offshore ? "park2_offshore" : "park2";
    std::vector<WakeModel> models = {own};
    std::set<Deficit> seen;
    for (const WakePreset& preset : wakePresets()) {
        if ((seen.insert(preset.model.deficit).second || preset.name == park2) && preset.model != own) {
            models.push_back(preset.model);
        }
    }
    return models;
}

/// The first few saved layouts that differ from the present one.
std::vector<const NamedLayout*> rivalsOf(const Project& project)
{
    constexpr std::size_t most = 4;
    std::vector<const NamedLayout*> rivals;
    for (const NamedLayout& saved : project.savedLayouts) {
        if (rivals.size() < most && !saved.turbines.empty() && saved.turbines != project.layout) {
            rivals.push_back(&saved);
        }
    }
    return rivals;
}

double percentAbove(double value, double reference)
{
    return reference > 0 ? 100 * (value / reference - 1) : 0;
}

void addFigures(QStringList& row, const Subject& subject, const Evaluation& evaluation,
                const std::vector<Measure>& measures)
{
    for (const Measure measure : measures) {
        row << subject.style(measure).number(valueOf(measure, evaluation));
    }
}

Table comparisonTableOf(const QString& first, const Subject& subject, const std::vector<Measure>& measures,
                        const QStringList& last)
{
    Table table{.titles = {first}, .strongRow = 0};
    for (const Measure measure : measures) {
        table.titles << subject.style(measure).columnTitle();
    }
    table.titles << last;
    table.alignment = u'l' + QString(table.titles.size() - 1, u'r');
    return table;
}

QString verdictOnGain(const QString& name, const std::vector<double>& gains)
{
    const auto [least, most] = std::ranges::minmax(gains);
    // What rounds to zero in the table is no gain and no loss.
    constexpr double tie = 0.005;
    if (least > -tie && most < tie) {
        return Text::tr("Every model finds the same energy as in “%1”.").arg(name);
    }
    const QString pattern =
        least >= tie   ? Text::tr("Every model finds more energy than in “%1”: from %2% to %3%.")
        : most <= -tie ? Text::tr("Every model finds less energy than in “%1”: from %2% to %3%.")
        : least > -tie ? Text::tr("No model finds less energy than in “%1”: from %2% to %3%.")
        : most < tie   ? Text::tr("No model finds more energy than in “%1”: from %2% to %3%.")
                     : Text::tr("The models disagree on whether the layout beats “%1”: from %2% to %3%.");
    return pattern.arg(name, signedText(least, 2), signedText(most, 2));
}

void addGainsOnFineRose(Table& gains, Bullets& verdicts, const Subject& subject,
                        const std::vector<const NamedLayout*>& rivals)
{
    const std::optional<Wind> wind = finelySpread(subject.project.wind);
    if (!wind) {
        return;
    }
    Project fine = subject.project;
    fine.wind = *wind;
    const Evaluator evaluator(fine);
    const auto aepOf = [&](const Layout& layout) {
        return evaluator.evaluate(layout, subject.stop).value_or(Evaluation()).aepMwh;
    };
    const double ownMwh = aepOf(fine.layout);
    gains.rows.push_back({Text::tr("%1, rose spread finely").arg(titleOf(fine.wakeModel))});
    for (const NamedLayout* rival : rivals) {
        gains.rows.back() << signedText(percentAbove(ownMwh, aepOf(rival->turbines)), 2);
    }
    verdicts.items << Text::tr("The rose's directions lie so far apart that turbines can hide between them. "
                               "The last row shows how much of the gain remains.");
}

} // namespace

QString titleOf(const WakeModel& model)
{
    const std::vector<WakePreset> presets = wakePresets();
    const auto preset = std::ranges::find(presets, model, &WakePreset::model);
    return preset != presets.end() ? toQt(preset->title) : Text::tr("Custom");
}

Section wakeModelsSection(const Subject& subject)
{
    const Project& project = subject.project;
    if (project.layout.empty()) {
        return {};
    }
    const std::vector<Measure> measures = {Measure::WakeLoss, Measure::Aep, Measure::Coe, Measure::Profit};
    const std::vector<const NamedLayout*> rivals = rivalsOf(project);
    Table scores = comparisonTableOf(Text::tr("Wake model"), subject, measures,
                                     {Text::tr("AEP against\nthis report (%)")});
    Table gains = comparisonTableOf(Text::tr("Wake model"), subject, {}, {});
    std::vector<std::vector<double>> gainsByRival(rivals.size());
    std::vector<double> departures;
    Project variant = project;
    for (const WakeModel& model : modelsToCompare(project)) {
        variant.wakeModel = model;
        const bool isOwn = departures.empty();
        const Evaluator evaluator = isOwn ? subject.evaluator : Evaluator(variant);
        const std::optional<Evaluation> evaluation =
            isOwn ? subject.evaluation : evaluator.evaluate(project.layout, subject.stop);
        if (!evaluation) {
            return {};
        }
        departures.push_back(percentAbove(evaluation->aepMwh, subject.evaluation.aepMwh));
        const QString title = isOwn ? Text::tr("%1 (this report)").arg(titleOf(model)) : titleOf(model);
        addFigures(scores.rows.emplace_back(QStringList{title}), subject, *evaluation, measures);
        scores.rows.back() << (isOwn ? QString() : signedText(departures.back(), 2));
        gains.rows.push_back({title});
        for (std::size_t i = 0; i < rivals.size(); ++i) {
            const double rivalMwh =
                evaluator.evaluate(rivals[i]->turbines, subject.stop).value_or(Evaluation()).aepMwh;
            gains.rows.back() << signedText(
                gainsByRival[i].emplace_back(percentAbove(evaluation->aepMwh, rivalMwh)), 2);
        }
    }

    const auto [least, most] = std::ranges::minmax(departures);
    Section section{
        Text::tr("The same layout under each wake model"),
        {Paragraph{
             Text::tr("The models' answers span %1% of the net energy. Treat a smaller gain with caution, "
                      "unless all models agree on it. The others use their usual constants, and none "
                      "was calibrated for this site. They sample the rotor differently, so their gross "
                      "energy can differ too.")
                 .arg(numberText(most - least, 2))},
         scores}};
    if (!rivals.empty()) {
        Bullets verdicts;
        for (std::size_t i = 0; i < rivals.size(); ++i) {
            gains.titles << Text::tr("Over %1 (%)").arg(toQt(rivals[i]->name));
            gains.alignment += u'r';
            verdicts.items << verdictOnGain(toQt(rivals[i]->name), gainsByRival[i]);
        }
        addGainsOnFineRose(gains, verdicts, subject, rivals);
        section.blocks.insert(
            section.blocks.end(),
            {Subheading{Text::tr("Gain in net energy over saved layouts")}, gains, verdicts});
    }
    return section;
}

Section layoutsSection(const Subject& subject)
{
    if (subject.project.savedLayouts.empty()) {
        return {};
    }
    const std::vector<Measure> measures = {Measure::Turbines, Measure::Capacity, Measure::WakeLoss,
                                           Measure::Aep,      Measure::Coe,      Measure::Profit};
    Table table = comparisonTableOf(Text::tr("Layout"), subject, measures, {Text::tr("Constraints")});
    const auto add = [&](const QString& name, const Evaluation& evaluation) {
        addFigures(table.rows.emplace_back(QStringList{name}), subject, evaluation, measures);
        table.rows.back() << (evaluation.feasible()
                                  ? Text::tr("Kept")
                                  : Text::tr("Broken: %L1").arg(evaluation.violations.size()));
    };
    add(Text::tr("This report"), subject.evaluation);
    for (const NamedLayout& saved : subject.project.savedLayouts) {
        add(toQt(saved.name),
            subject.evaluator.evaluate(saved.turbines, subject.stop).value_or(Evaluation()));
    }
    return {Text::tr("Layouts compared"),
            {table, Paragraph{Text::tr("All are scored with the same site, wind, wake model and costs."),
                              Paragraph::Tone::Note}}};
}

} // namespace leeward::ui::report
