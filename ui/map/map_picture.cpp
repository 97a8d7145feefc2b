#include "map/map_picture.h"

#include "document/area_geometry.h"
#include "leeward/error.h"
#include "map/paint/decorations.h"
#include "map/paint/farm.h"
#include "map/paint/ground.h"

#include <QPainter>

#include <algorithm>

namespace leeward::ui {
namespace {

std::optional<OverlayPicture> overlayOf(const Scene& scene, const ProjectPtr& project,
                                        const Evaluation* evaluation)
{
    const MapSettings& settings = scene.settings;
    OverlaySubject subject{settings.overlay, nullptr, project, settings.directionDeg, settings.speedMs};
    try {
        if (evaluation != nullptr && settings.overlay != Overlay::None) {
            subject.figures =
                std::make_shared<const Figures>(Figures{project, Evaluator(*project), *evaluation});
        }
        if (subject.isValid()) {
            // Fine enough for print, and done within seconds for the largest farm.
            const double samples = std::min(1e6, 3e8 / static_cast<double>(project->layout.size() + 1));
            return renderOverlay(OverlayField(subject), scene.view, samples, 0.7, scene.theme.dark);
        }
    } catch (const Error&) {
        // The map of an unfinished project has no overlay.
        return {};
    }
    return std::nullopt;
}

} // namespace

void paintMap(QPainter& painter, const QRectF& frame, const Project& project, const Evaluation* evaluation,
              const MapSettings& settings, const Theme& theme)
{
    Viewport view{.size = frame.size()};
    if (const Box bounds = boundsOf(project); !bounds.empty()) {
        view.fit(bounds.size() == Point() ? bounds.grown(1000) : bounds,
                 decorationsMargins + QMarginsF(0, 0, 0, 16));
    }
    const Scene scene{project, settings, theme, view};
    const auto snapshot = std::make_shared<const Project>(project);
    const MapData mapData = deriveMapData(snapshot);
    const std::optional<OverlayPicture> overlay = overlayOf(scene, snapshot, evaluation);
    const FarmMarks marks = farmMarks(project.layout, project.layout, evaluation);

    painter.save();
    painter.translate(frame.topLeft());
    painter.setClipRect(view.frame(), Qt::IntersectClip);
    painter.setRenderHint(QPainter::Antialiasing);
    paintGround(painter, scene, mapData);
    std::vector<const Legend*> legends;
    if (marks.legend && settings.shows(Layer::Turbines)) {
        legends.push_back(&*marks.legend);
    }
    if (overlay) {
        paintOverlay(painter, scene, mapData, *overlay);
        legends.push_back(&overlay->legend);
    }
    paintSite(painter, scene, mapData);
    paintFarm(painter, scene, marks);
    if (overlay && overlay->bestPlace) {
        paintBestPlace(painter, scene, *overlay->bestPlace);
    }
    paintDecorations(painter, scene, mapData.rose, legends);
    painter.restore();
}

double prevailingDirectionDeg(const Wind& wind)
{
    const std::vector<Petal> petals = frequencyPetals(wind);
    return petals.empty() ? MapSettings().directionDeg
                          : std::ranges::max(petals, {}, &Petal::size).directionDeg;
}

} // namespace leeward::ui
