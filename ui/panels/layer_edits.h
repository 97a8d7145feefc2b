#pragma once

#include "document/selection.h"

#include <QString>

#include <functional>
#include <optional>
#include <set>

// The edits of layers. Each is one undo step, and throws Error if it is refused.

namespace leeward::ui {

class Document;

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
/// With its areas, and the user is told. Refuses a locked one.
void deleteLayer(Document& document, int id);

std::set<AreaRef> areasOfLayer(const Site& site, int id);
/// The kind of layer that can hold them all. Nothing if they are none, or of both kinds.
std::optional<LayerKind> layerKindOf(const std::set<AreaRef>& areas);

} // namespace leeward::ui
