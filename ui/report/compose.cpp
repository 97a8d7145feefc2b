#include "report/compose.h"

#include "inner/basics.h"
#include "inner/inputs.h"
#include "map/map_picture.h"
#include "report/sections.h"
#include "style/text.h"
#include "widgets/refusal.h"

#include <QDate>
#include <QObject>

#include <algorithm>
#include <atomic>
#include <functional>

namespace leeward::ui::report {
namespace {

std::atomic<ChapterReviser> chapterReviser;

using SectionMaker = std::function<Section(const Subject&)>;

/// The section, with those of the project's stand-ins that are in the `basis` of its figures.
SectionMaker restingOn(StandIns basis, SectionMaker make)
{
    return [basis, make = std::move(make)](const Subject& subject) {
        Section section = make(subject);
        markStandIns(section, standInsOf(subject.project) & basis);
        return section;
    };
}

std::vector<SectionMaker> sectionsInOrder(const Project& project)
{
    std::vector<SectionMaker> makers = {summarySection,
                                        restingOn({.wind = true}, windSection),
                                        restingOn({.turbine = true}, turbineTypesSection),
                                        restingOn(energyBasis, energySection),
                                        restingOn(energyBasis, uncertaintySection),
                                        restingOn(moneyBasis, economicsSection),
                                        restingOn({.turbine = true}, constraintsSection),
                                        restingOn({.turbine = true}, layersSection)};
    for (const auto& known : knownTerms()) {
        const auto found =
            std::ranges::find(project.terms.list, std::string_view(known->key()), &TermSettings::key);
        if (found == project.terms.list.end()) {
            continue;
        }
        const auto term = static_cast<std::size_t>(found - project.terms.list.begin());
        makers.emplace_back([term](const Subject& subject) {
            Section section = termSection(subject, term);
            if (const ChapterReviser revise = chapterReviser) {
                revise(subject.project.terms.list[term]->key(), subject, section);
            }
            markStandIns(section, standInsOf(subject.project) & energyBasis);
            return section;
        });
    }
    makers.push_back(restingOn(moneyBasis, wakeModelsSection));
    for (const auto make : {layoutsSection, countSection, priceSection, raceSection, stagesSection}) {
        makers.push_back(restingOn(moneyBasis, make));
    }
    makers.insert(makers.end(),
                  {turbineStudySection, restingOn(energyBasis, turbineListSection), assumptionsSection});
    return makers;
}

} // namespace

void markStandIns(Section& section, StandIns standIns)
{
    if (standIns.any() && !section.blocks.empty()) {
        section.blocks.insert(section.blocks.begin(),
                              Paragraph{toQt(standInCaution(standIns)), Tone::Caution});
    }
}

void reviseChaptersWith(ChapterReviser reviser)
{
    chapterReviser = reviser;
}

Report compose(const Project& project, const std::stop_token& stop, const BasemapPtr& basemap)
{
    const QString date = QDate::currentDate().toString(Qt::ISODate);
    Report report{project.name.empty() ? QObject::tr("Wind farm") : toQt(project.name),
                  QObject::tr("Layout report · %1 · Leeward %2").arg(date, toQt(programVersion()))};
    const Evaluator evaluator(project);
    const std::optional<Evaluation> evaluation = evaluator.evaluate(project.layout, stop);
    const std::vector<SectionMaker> makers = sectionsInOrder(project);
    for (std::size_t i = 0; i < makers.size() && evaluation && !stop.stop_requested(); ++i) {
        if (Section section = makers[i]({project, evaluator, *evaluation, stop, basemap});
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
    const auto paint = [=](QPainter& painter, const QRectF& frame) {
        paintMap(painter, frame, project, evaluation ? &*evaluation : nullptr, settings, lightTheme());
    };
    return withCaution({toQt(project.name), {1100, 760}, paint},
                       toQt(standInCaution(standInsOf(project) & energyBasis)));
}

} // namespace leeward::ui::report
