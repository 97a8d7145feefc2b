#include "report/compose.h"

#include "base/version.h"
#include "map/map_picture.h"
#include "report/sections.h"
#include "widgets/refusal.h"
#include "widgets/text.h"

#include <QDate>
#include <QObject>

#include <array>

namespace leeward::ui::report {
namespace {

constexpr std::array sectionsInOrder = {
    summarySection,     windSection,       turbineTypesSection, energySection,     economicsSection,
    constraintsSection, wakeModelsSection, layoutsSection,      countSection,      priceSection,
    raceSection,        stagesSection,     turbineListSection,  assumptionsSection};

} // namespace

Report compose(const Project& project, const std::stop_token& stop)
{
    const QString date = QDate::currentDate().toString(Qt::ISODate);
    Report report{project.name.empty() ? QObject::tr("Wind farm") : toQt(project.name),
                  QObject::tr("Layout report · %1 · Leeward %2").arg(date, toQt(programVersion()))};
    const Evaluator evaluator(project);
    const std::optional<Evaluation> evaluation = evaluator.evaluate(project.layout, stop);
    for (std::size_t i = 0; i < sectionsInOrder.size() && evaluation && !stop.stop_requested(); ++i) {
        if (Section section = sectionsInOrder.at(i)({project, evaluator, *evaluation, stop});
            !section.blocks.empty()) {
            report.sections.push_back(std::move(section));
        }
    }
    return report;
}

Picture mapPicture(const Project& project, const MapSettings& settings)
{
    std::optional<Evaluation> evaluation;
    // A site without wind still has a map.
    refusalOf([&] { evaluation = evaluate(project); });
    return {toQt(project.name), {1100, 760}, [=](QPainter& painter, const QRectF& frame) {
                paintMap(painter, frame, project, evaluation ? &*evaluation : nullptr, settings,
                         lightTheme());
            }};
}

} // namespace leeward::ui::report
