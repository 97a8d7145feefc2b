#include "report/sections.h"

#include "inner/layers.h"
#include "style/quantities.h"
#include "style/text.h"

#include <algorithm>

namespace leeward::ui::report {
namespace {

QString setbackCellOf(const LayerFigures& figures)
{
    const SiteLayer& layer = figures.layer;
    QStringList lines = {toQt(setbackText(layer.setback))};
    if (goesBySize(layer)) {
        lines << Text::tr("up to %1").arg(lengthText(figures.setbackM));
    }
    if (figures.differing > 0) {
        lines << Text::tr("own setbacks: %L1").arg(figures.differing);
    }
    if (!layer.limits) {
        lines << Text::tr("off");
    }
    return lines.join(u'\n');
}

QStringList cellsOfCost(const GroundCost& cost)
{
    return {numberText(cost.coveredM2 / 1e4, 2), numberText(cost.aloneM2 / 1e4, 2)};
}

QStringList cellsOfNearest(const std::optional<NearestTurbine>& nearest)
{
    return nearest ? QStringList{toQt(nearest->id), numberText(nearest->distanceM, 1),
                                 numberText(nearest->neededM, 1)}
                   : QStringList(3);
}

bool takesGround(const LayerFigures& figures)
{
    return figures.layer.kind == LayerKind::Exclusions || figures.cost.coveredM2 > 0;
}

QStringList rowOfLayer(const LayerFigures& figures)
{
    return QStringList{toQt(figures.layer.name), numberText(static_cast<double>(figures.features), 0),
                       setbackCellOf(figures)} +
           (takesGround(figures) ? cellsOfCost(figures.cost) : QStringList(2)) +
           cellsOfNearest(figures.nearest);
}

QStringList rowOfClosed(const ClosedFigures& closed)
{
    return QStringList{
               toQt(closed.title), {}, closed.setbackM ? toQt(setbackText({*closed.setbackM})) : QString()} +
           cellsOfCost(closed.cost) + cellsOfNearest(closed.nearest);
}

} // namespace

Section layersSection(const Subject& subject)
{
    const GroundSurvey survey = surveyLayers(subject.project, subject.stop);
    if (std::ranges::none_of(survey.layers, takesGround) && survey.closed.empty()) {
        return {};
    }
    Table table{{Text::tr("Layer"), Text::tr("Features"), Text::tr("Setback"), Text::tr("Covers\n(ha)"),
                 Text::tr("Costs\n(ha)"), Text::tr("Nearest\nturbine"), Text::tr("Distance\n(m)"),
                 Text::tr("Needed\n(m)")},
                "lrlrrlrr"};
    for (const LayerFigures& figures : survey.layers) {
        table.rows.push_back(rowOfLayer(figures));
    }
    for (const ClosedFigures& closed : survey.closed) {
        table.rows.push_back(rowOfClosed(closed));
    }
    Section section{
        Text::tr("Layers and setbacks"),
        {Paragraph{Text::tr("Of the regions' %1, %2 are buildable.")
                       .arg(areaText(survey.regionsM2), areaText(survey.buildableM2))},
         table,
         Paragraph{
             Text::tr("A layer covers the ground within its setback, inside the regions. It costs the part "
                      "that no other limit covers: what turning it off would gain, or turning it on would "
                      "lose. For regions, both are about the strip along the boundary. Distances run from "
                      "the hub to the shape, and what is needed includes the site's own setback."),
             Tone::Note}}};
    if (std::ranges::any_of(survey.layers, goesBySize, &LayerFigures::layer)) {
        section.blocks.emplace_back(Paragraph{
            Text::tr("Each turbine keeps the multiple of its own size. The areas are those for the largest."),
            Tone::Note});
    }
    return section;
}

} // namespace leeward::ui::report
