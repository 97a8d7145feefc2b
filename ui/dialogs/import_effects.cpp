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

bool isQuickToEvaluate(const Project& project)
{
    constexpr std::size_t mostTurbines = 300;
    constexpr std::size_t mostPairs = 20'000;
    const std::size_t turbines = project.layout.size() + neighborTurbines(project).size();
    return turbines <= mostTurbines && turbines * dwellingsOf(project).size() <= mostPairs;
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

FigureComparison::Texts FigureComparison::textsOf(const Project& project, bool withEnergy,
                                                  const std::stop_token& stop)
{
    Texts texts;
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

QStringList FigureComparison::lines(const std::shared_ptr<const Project>& before, const Project& after,
                                    const std::stop_token& stop)
{
    const bool withEnergy = isQuickToEvaluate(*before) && isQuickToEvaluate(after);
    if (known_ != before || knownWithEnergy_ != withEnergy) {
        known_ = nullptr;
        was_ = textsOf(*before, withEnergy, stop);
        // A stop request may have cut them short.
        if (stop.stop_requested()) {
            return {};
        }
        known_ = before;
        knownWithEnergy_ = withEnergy;
    }
    const Texts is = textsOf(after, withEnergy, stop);
    QStringList listed;
    const auto add = [&](const QString& title, QString Texts::*figure) {
        const auto shown = [](const QString& text) { return text.isEmpty() ? Text::tr("none") : text; };
        if (was_.*figure != is.*figure) {
            listed << title + ": " + shown(was_.*figure) + " → " + shown(is.*figure);
        } else if (!(is.*figure).isEmpty()) {
            listed << Text::tr("%1: stays %2").arg(title, is.*figure);
        }
    };
    add(Text::tr("Buildable area"), &Texts::area);
    add(Text::tr("Energy a year"), &Texts::energy);
    add(Text::tr("Broken limits"), &Texts::brokenLimits);
    if (!is.obstacle.isEmpty() && is.obstacle != was_.obstacle) {
        listed << is.obstacle;
    }
    return listed;
}

} // namespace leeward::ui
