#include "panels/layer_edits.h"

#include "document/document.h"
#include "inner/files.h"
#include "inner/inputs.h"
#include "inner/layers.h"
#include "panels/layer_entries.h"
#include "style/text.h"
#include "widgets/refusal.h"

#include <algorithm>
#include <cmath>
#include <filesystem>

namespace leeward::ui {
namespace {

SiteLayer& layerToChange(Project& project, int id)
{
    SiteLayer* layer = findLayer(project.site, id);
    if (layer == nullptr) {
        refuse(Text::tr("That layer is no longer there."));
    }
    return *layer;
}

/// The record knows a file by its name alone.
std::string recordedFileOf(const SiteLayer& layer)
{
    return std::filesystem::path(layer.source.file).filename().string();
}

void deleteLayer(Document& document, int id)
{
    const std::size_t features = areasOfLayer(document.project().site, id).size();
    QString name;
    document.editOrThrow(Text::tr("Delete Layer"), [&](Project& project) {
        const SiteLayer& layer = layerToChange(project, id);
        name = toQt(layer.name);
        if (layer.locked && features > 0) {
            refuse(Text::tr("The layer “%1” is locked. Unlock it to delete it.").arg(name));
        }
        const std::string file = recordedFileOf(layer);
        removeLayer(project.site, id);
        // One file can bring several layers, and of both kinds.
        if (!file.empty() && std::ranges::count(project.site.layers, file, recordedFileOf) == 0) {
            io::forgetSource(project, io::Role::Boundary, file);
            io::forgetSource(project, io::Role::Exclusions, file);
        }
    });
    if (features > 0) {
        document.tell(Text::tr("The layer “%1” was deleted. Features that went with it: %2.")
                          .arg(name, QString::number(features)));
    }
}

/// Its term cannot be evaluated without it, and so goes too.
void deleteRaster(Document& document, const LayerEntry& entry)
{
    const TermSettings* term = findTerm(document.project().terms, entry.id.term);
    if (term == nullptr) {
        refuse(Text::tr("That layer is no longer there."));
    }
    const QString page = toQt(term->title());
    document.editOrThrow(Text::tr("Delete Raster"), [&](Project& project) {
        removeTerm(project.terms, entry.id.term);
        io::forgetSource(project, io::Role::Elevation);
    });
    document.tell(Text::tr("The raster was deleted, and with it all settings of the page “%1”.").arg(page));
}

} // namespace

void changeLayer(Document& document, const QString& step, int id,
                 const std::function<void(SiteLayer&)>& change)
{
    document.editOrThrow(step, [&](Project& project) { change(layerToChange(project, id)); });
}

void setLayerName(SiteLayer& layer, const QString& name)
{
    if (name.trimmed().isEmpty()) {
        refuse(Text::tr("A layer needs a name."));
    }
    layer.name = name.trimmed().toStdString();
}

void setSetbackUnit(Project& project, int id, SetbackUnit unit)
{
    Setback& setback = layerToChange(project, id).setback;
    const TurbineSize size = setbackSizeOf(project);
    const double unitM = metersOf({1, unit}, size);
    if (unitM <= 0) {
        refuse(Text::tr("Choose a turbine type first."));
    }
    // Rounding to micrometers lets a round distance come back as such.
    setback = {std::round(metersOf(setback, size) * 1e6) / 1e6 / unitM, unit};
}

int addGroup(Document& document, LayerKind kind, const std::set<AreaRef>& areas)
{
    int id = 0;
    document.editOrThrow(Text::tr("New Layer"), [&](Project& project) {
        Site& site = project.site;
        SiteLayer group{.name = Text::tr("New layer").toStdString(), .kind = kind};
        if (const SiteLayer* from =
                areas.empty() ? nullptr : findLayer(site, areaAt(site, *areas.begin()).layer)) {
            const Area& first = areaAt(site, *areas.begin());
            group.setback = first.ownSetback ? Setback{first.bufferM} : from->setback;
            group.limits = from->limits;
            group.locked = from->locked;
        }
        id = addLayer(site, group).id;
        for (const AreaRef ref : areas) {
            Area& area = areaAt(site, ref);
            const SiteLayer& from = layerToChange(project, area.layer);
            const bool alike = (area.ownSetback ? Setback{area.bufferM} : from.setback) == group.setback;
            if (from.limits != group.limits || (!alike && kind == LayerKind::Regions)) {
                refuse(Text::tr(
                    "These areas limit turbines in different ways. Add an empty layer, and move them "
                    "there."));
            }
            joinLayer(area, id);
            area.ownSetback = !alike;
        }
    });
    return id;
}

void moveToLayer(Document& document, const std::set<AreaRef>& areas, int id)
{
    bool affected = false;
    SiteLayer target;
    document.editOrThrow(Text::tr("Move to Layer"), [&](Project& project) {
        target = layerToChange(project, id);
        if (layerKindOf(areas) != target.kind) {
            refuse(Text::tr("A layer holds either regions or exclusions."));
        }
        for (const AreaRef ref : areas) {
            Area& area = areaAt(project.site, ref);
            const SiteLayer& from = layerToChange(project, area.layer);
            affected = affected || from.limits != target.limits ||
                       (!area.ownSetback && from.setback != target.setback);
            area.layer = id;
        }
    });
    if (affected) {
        document.tell(target.limits
                          ? Text::tr("What was moved to “%1” now has its setback of %2.")
                                .arg(toQt(target.name), toQt(setbackText(target.setback)))
                          : Text::tr("“%1” is off, so what was moved there does not limit turbines.")
                                .arg(toQt(target.name)));
    }
}

void setEntryLocked(Document& document, const LayerEntry& entry, bool locked)
{
    document.editOrThrow(locked ? Text::tr("Lock Layer") : Text::tr("Unlock Layer"), [&](Project& project) {
        if (entry.id.kind == EntryId::Kind::Layer) {
            layerToChange(project, entry.id.number).locked = locked;
        } else {
            setView(project.site, entry.viewKey, {entry.view.visible, locked});
        }
    });
}

void renameEntry(Document& document, const LayerEntry& entry, const LayerItem* item, const QString& name)
{
    if (item == nullptr) {
        changeLayer(document, Text::tr("Rename Layer"), entry.id.number,
                    [&](SiteLayer& layer) { setLayerName(layer, name); });
    } else if (item->index < areasOf(document.project().site, entry.areas).size()) {
        document.editOrThrow(Text::tr("Rename Feature"), [&](Project& project) {
            areaAt(project.site, {entry.areas, item->index}).name = name.trimmed().toStdString();
        });
    }
}

bool isDeletableEntry(const LayerEntry& entry)
{
    using Kind = EntryId::Kind;
    return entry.id.kind == Kind::Layer || entry.id.kind == Kind::Neighbor ||
           entry.id.kind == Kind::Backdrop || !entry.overlay.empty();
}

void deleteEntry(Document& document, const LayerEntry& entry)
{
    const EntryId id = entry.id;
    if (id.kind == EntryId::Kind::Layer) {
        deleteLayer(document, id.number);
    } else if (id.kind == EntryId::Kind::Neighbor) {
        document.editOrThrow(Text::tr("Remove Neighbor"), [&](Project& project) {
            project.neighbors.erase(project.neighbors.begin() + id.number);
            if (project.neighbors.empty()) {
                io::forgetSource(project, io::Role::Neighbors);
            }
        });
    } else if (id.kind == EntryId::Kind::Backdrop) {
        document.editOrThrow(Text::tr("Remove Picture"), [&](Project& project) {
            project.site.backdrops.erase(project.site.backdrops.begin() + id.number);
            if (project.site.backdrops.empty()) {
                io::forgetSource(project, io::Role::Backdrop);
            }
        });
    } else if (!entry.overlay.empty()) {
        deleteRaster(document, entry);
    }
}

std::set<AreaRef> areasOfLayer(const Site& site, int id)
{
    std::set<AreaRef> found;
    if (const SiteLayer* layer = findLayer(site, id)) {
        const std::vector<Area>& areas = areasOfKind(site, layer->kind);
        for (std::size_t index = 0; index < areas.size(); ++index) {
            if (areas[index].layer == id) {
                found.insert(found.end(), {areaKindOf(*layer), index});
            }
        }
    }
    return found;
}

std::optional<LayerKind> layerKindOf(const std::set<AreaRef>& areas)
{
    if (areas.empty() || areas.begin()->kind != areas.rbegin()->kind) {
        return std::nullopt;
    }
    return areas.begin()->kind == AreaKind::Region ? LayerKind::Regions : LayerKind::Exclusions;
}

} // namespace leeward::ui
