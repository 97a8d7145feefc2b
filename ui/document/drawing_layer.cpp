#include "document/drawing_layer.h"

#include "inner/layers.h"

#include <QCoreApplication>

#include <algorithm>

namespace leeward::ui {
namespace {

struct DrawingLayers {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::DrawingLayers)
};

std::string usualDrawingLayer(AreaKind kind, const Shape& shape)
{
    const auto* line = std::get_if<Line>(&shape);
    return (kind == AreaKind::Region  ? DrawingLayers::tr("Drawn regions")
            : line == nullptr         ? DrawingLayers::tr("Drawn exclusions")
            : line->points.size() > 1 ? DrawingLayers::tr("Drawn lines")
                                      : DrawingLayers::tr("Drawn points"))
        .toStdString();
}

LayerKind layerKindFor(AreaKind kind)
{
    return kind == AreaKind::Region ? LayerKind::Regions : LayerKind::Exclusions;
}

/// Null if one has to be added.
const SiteLayer* findDrawingLayer(const Site& site, AreaKind kind, const Shape& shape, int wanted)
{
    const std::string usual = usualDrawingLayer(kind, shape);
    // A reload would drop what was drawn into a file's layer.
    const auto isOpen = [&](const SiteLayer& layer) {
        return layer.kind == layerKindFor(kind) && layer.visible && !layer.locked &&
               layer.source.file.empty();
    };
    if (const SiteLayer* layer = findLayer(site, wanted); layer != nullptr && isOpen(*layer)) {
        // A pond is not to have the setback of the road that was drawn before it.
        const std::vector<Area>& areas = areasOf(site, kind);
        const auto member = std::ranges::find(areas, wanted, &Area::layer);
        if (member == areas.end() || usualDrawingLayer(kind, member->shape) == usual) {
            return layer;
        }
    }
    const auto found = std::ranges::find_if(site.layers, [&](const SiteLayer& layer) {
        return isOpen(layer) && layer.limits && layer.name.starts_with(usual);
    });
    return found != site.layers.end() ? &*found : nullptr;
}

} // namespace

std::string drawingLayerName(const Site& site, AreaKind kind, const Shape& shape, int wanted)
{
    const SiteLayer* layer = findDrawingLayer(site, kind, shape, wanted);
    return layer != nullptr ? layer->name : usualDrawingLayer(kind, shape);
}

void addToDrawingLayer(Site& site, AreaKind kind, Area area, int wanted)
{
    const SiteLayer* layer = findDrawingLayer(site, kind, area.shape, wanted);
    if (layer == nullptr) {
        layer = &addLayer(site, {.name = usualDrawingLayer(kind, area.shape),
                                 .kind = layerKindFor(kind),
                                 .setback = {area.bufferM}});
    }
    joinLayer(area, layer->id);
    if (area.bufferM > 0 && layer->setback != Setback{area.bufferM}) {
        setOwnSetback(area, area.bufferM);
    }
    areasOf(site, kind).push_back(std::move(area));
}

std::string addCopyOfArea(Site& site, AreaKind kind, Area area, const Site& origin)
{
    // An id from another project means nothing here.
    const SiteLayer* was = findLayer(origin, area.layer);
    const SiteLayer* is = findLayer(site, area.layer);
    if (was != nullptr && is != nullptr && was->name == is->name && was->kind == is->kind &&
        isPickable(site, area)) {
        areasOf(site, kind).push_back(std::move(area));
        return {};
    }
    addToDrawingLayer(site, kind, std::move(area), 0);
    Area& copy = areasOf(site, kind).back();
    const SiteLayer& layer = *findLayer(site, copy.layer);
    if (kind == AreaKind::Exclusion && layer.setback != Setback{copy.bufferM}) {
        setOwnSetback(copy, copy.bufferM);
    }
    return layer.name;
}

} // namespace leeward::ui
