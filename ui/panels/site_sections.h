#pragma once

#include "document/selection.h"
#include "leeward/site.h"

#include <QString>

#include <vector>

class QMenu;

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

/// The ways to draw an area, or to type one.
void addShapeActions(QMenu& menu, Workspace& workspace);
/// A section for the selected areas: their layer and setback, and of a single one its name and its shape.
void addAreaSection(Form& form, Document& document);

} // namespace leeward::ui
