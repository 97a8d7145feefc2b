#include "map/map_picture.h"

#include "document/area_geometry.h"
#include "inner/layers.h"
#include "leeward/error.h"
#include "map/paint/basemap_credit.h"
#include "map/paint/contour_labels.h"
#include "map/paint/decorations.h"
#include "map/paint/farm.h"
#include "map/paint/features.h"
#include "map/paint/ground.h"
#include "map/paint/key.h"
#include "map/paint/site.h"

#include <QPainter>

#include <algorithm>

namespace leeward::ui {
namespace {

std::optional<OverlayField> fieldOf(const MapSettings& settings, const ProjectPtr& project,
                                    const Evaluation* evaluation)
{
    OverlaySubject subject{settings.overlay, nullptr, project, settings.directionDeg, settings.speedMs};
    try {
        if (settings.overlay == Overlay::Term) {
            subject.figures = std::make_shared<const Figures>(Figures{project, Evaluator(*project)});
            subject.term = findTermOverlay(termOverlaysOf(subject.figures->evaluator), settings.termOverlay);
        } else if (evaluation != nullptr && settings.overlay != Overlay::None) {
            subject.figures =
                std::make_shared<const Figures>(Figures{project, Evaluator(*project), *evaluation});
        }
        return subject.isValid() ? std::make_optional<OverlayField>(subject) : std::nullopt;
    } catch (const Error&) {
        // The map of an unfinished project has no overlay.
        return std::nullopt;
    }
}

std::optional<OverlayPicture> overlayOf(const OverlayField& field, const Scene& scene)
{
    // Fine enough for print, and done within seconds for the largest farm.
    const auto& term = field.subject.term;
    const auto turbines = static_cast<double>(scene.project.layout.size() + 1);
    const double samples = !term ? 3e8 / turbines : term->followsLayout ? 4e6 / turbines : 1e6;
    try {
        return renderOverlay(field, scene.view, std::clamp(samples, 1e4, 1e6), 0.7, scene.theme.dark);
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

void paintMap(QPainter& painter, const QRectF& frame, const Project& project, const Evaluation* evaluation,
              const MapSettings& settings, const Theme& theme)
{
    const auto snapshot = std::make_shared<Project>(project);
    settleSetbacks(*snapshot);
    const MapData mapData = deriveMapData(snapshot);
    const FarmMarks marks = farmMarks(project.layout, project.layout, evaluation);
    const Features features = featuresToShow(project.site, mapData, marks.terms.get());
    Viewport view{.size = frame.size()};
    const std::optional<OverlayField> field = fieldOf(settings, snapshot, evaluation);
    const Box held = withNearFeatures(boundsOf(project), features);
    if (const Box bounds = held.empty() && field ? field->extent : held; !bounds.empty()) {
        view.fit(bounds.size() == Point() ? bounds.grown(1000) : bounds,
                 decorationsMargins + QMarginsF(0, 0, 0, 16));
    }
    const Scene scene{*snapshot, settings, theme, view};
    const std::optional<OverlayPicture> overlay = field ? overlayOf(*field, scene) : std::nullopt;

    painter.save();
    painter.translate(frame.topLeft());
    painter.setClipRect(view.frame(), Qt::IntersectClip);
    painter.setRenderHint(QPainter::Antialiasing);
    const BasemapPicture basemap =
        printedBasemap(settings.basemap, project.site.crs, view.visible(), view.size);
    paintGround(painter, scene, mapData, basemap);
    std::vector<const Legend*> legends;
    if (marks.legend && showsTurbines(scene)) {
        legends.push_back(&*marks.legend);
    }
    if (overlay) {
        paintOverlay(painter, scene, mapData, *overlay);
        legends.push_back(&overlay->legend);
    }
    paintSite(painter, scene, mapData);
    paintFeatures(painter, scene, features);
    paintFarm(painter, scene, marks);
    paintFeatureLabels(painter, scene, features);
    if (overlay) {
        paintContourLabels(painter, scene, *overlay, features);
    }
    if (overlay && overlay->bestPlace) {
        paintBestPlace(painter, scene, *overlay->bestPlace);
    }
    paintDecorations(painter, scene, mapData.rose, legends);
    paintKey(painter, scene, groundKeyOf(scene, mapData, features));
    paintLayerKey(painter, scene, legends.size());
    paintBasemapCredit(painter, scene, basemap);
    painter.restore();
}

double prevailingDirectionDeg(const Wind& wind)
{
    const std::vector<Petal> petals = frequencyPetals(wind);
    return petals.empty() ? MapSettings().directionDeg
                          : std::ranges::max(petals, {}, &Petal::size).directionDeg;
}

} // namespace leeward::ui
