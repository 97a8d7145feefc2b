#pragma once

#include "document/selection.h"
#include "leeward/site.h"

#include <QString>

#include <vector>

namespace leeward::ui {

class Document;
class Form;
struct Workspace;

struct CrossingNote {
    AreaRef area;
    QString message;
};

/// The areas whose outlines cross themselves. Slow on a large site.
std::vector<CrossingNote> findCrossings(const Site& site);

/// The list of regions and exclusions, which shares the map's selection, and its buttons.
void addAreaList(Form& form, Workspace& workspace);
/// A section for the one selected area: its name, its measures and its vertices.
void addAreaSection(Form& form, Document& document);

} // namespace leeward::ui
