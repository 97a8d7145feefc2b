#include "dialogs/import_effects.h"

#include "inner/files.h"
#include "inner/inputs.h"
#include "inner/layers.h"
#include "leeward/evaluate.h"
#include "style/quantities.h"
#include "style/text.h"

#include <QLocale>

namespace leeward::ui {
namespace {

/// Each is empty where the project has no such figure.
struct FigureTexts {
    QString area;
    QString energy;
    QString brokenLimits;
    /// Why it has none, if it is unfinished.
    QString obstacle;
};

bool isQuickToEvaluate(const Project& project)
{
    constexpr std::size_t mostTurbines = 300;
    constexpr std::size_t mostPairs = 20'000;
    const std::size_t turbines = project.layout.size() + neighborTurbines(project).size();
    return turbines <= mostTurbines && turbines * dwellingsOf(project).size() <= mostPairs;
}

FigureTexts figureTextsOf(const Project& project, bool withEnergy, const std::stop_token& stop)
{
    FigureTexts texts;
    try {
        if (!project.site.regions.empty() && !stop.stop_requested()) {
            texts.area = areaText(surveyGround(project, stop).buildableM2);
        }
        if (withEnergy && !project.layout.empty() && !stop.stop_requested()) {
            const Evaluation evaluation = evaluate(project);
            const QString mark = toQt(standInMark(standInsOf(project) & energyBasis));
            texts.energy = energyText(evaluation.aepMwh) + (mark.isEmpty() ? "" : " (" + mark + ")");
            texts.brokenLimits = QLocale().toString(static_cast<qulonglong>(evaluation.violations.size()));
        }
    } catch (const Error& error) {
        texts.obstacle = QString::fromUtf8(error.what());
    }
    return texts;
}

} // namespace

QStringList differenceLines(const std::vector<io::Difference>& differences, io::Difference::Kind kind)
{
    QStringList lines;
    for (const io::Difference& each : differences) {
        if (each.kind == kind) {
            lines << toQt(each.detail.empty() ? each.subject : each.subject + ": " + each.detail);
        }
    }
    return lines;
}

QStringList figureLines(const Project& before, const Project& after, const std::stop_token& stop)
{
    const bool withEnergy = isQuickToEvaluate(before) && isQuickToEvaluate(after);
    const FigureTexts was = figureTextsOf(before, withEnergy, stop);
    const FigureTexts is = figureTextsOf(after, withEnergy, stop);
    QStringList lines;
    const auto add = [&](const QString& title, QString FigureTexts::*figure) {
        const auto shown = [](const QString& text) { return text.isEmpty() ? Text::tr("none") : text; };
        if (was.*figure != is.*figure) {
            lines << title + ": " + shown(was.*figure) + " → " + shown(is.*figure);
        } else if (!(is.*figure).isEmpty()) {
            lines << Text::tr("%1: stays %2").arg(title, is.*figure);
        }
    };
    add(Text::tr("Buildable area"), &FigureTexts::area);
    add(Text::tr("Energy a year"), &FigureTexts::energy);
    add(Text::tr("Broken limits"), &FigureTexts::brokenLimits);
    if (!is.obstacle.isEmpty() && is.obstacle != was.obstacle) {
        lines << is.obstacle;
    }
    return lines;
}

} // namespace leeward::ui
