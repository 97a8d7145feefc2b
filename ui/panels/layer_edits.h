#pragma once

#include "document/selection.h"

#include <QString>

#include <functional>
#include <optional>
#include <set>

// The edits of the layer tree. Each is one undo step, and throws Error if it is refused.

namespace leeward::ui {

class Document;
struct LayerEntry;
struct LayerItem;

void changeLayer(Document& document, const QString& step, int id,
                 const std::function<void(SiteLayer&)>& change);
/// Refuses an empty name.
void setLayerName(SiteLayer& layer, const QString& name);
/// Keeps the distance that the setback stands for.
void setSetbackUnit(Project& project, int id, SetbackUnit unit);

/// Moves the areas into it, whose setbacks stay as they are. Returns its id.
int addGroup(Document& document, LayerKind kind, const std::set<AreaRef>& areas = {});
/// Those without a setback of their own take the layer's, and the user is told.
void moveToLayer(Document& document, const std::set<AreaRef>& areas, int id);

void setEntryLocked(Document& document, const LayerEntry& entry, bool locked);
/// Of a layer, or with an `item` of that feature.
void renameEntry(Document& document, const LayerEntry& entry, const LayerItem* item, const QString& name);
/// Layers, neighbors, pictures and rasters are.
bool isDeletableEntry(const LayerEntry& entry);
/// Tells the user what went with it. Refuses a locked layer.
void deleteEntry(Document& document, const LayerEntry& entry);

std::set<AreaRef> areasOfLayer(const Site& site, int id);
/// The kind of layer that can hold them all. Nothing if they are none, or of both kinds.
std::optional<LayerKind> layerKindOf(const std::set<AreaRef>& areas);

} // namespace leeward::ui
