#pragma once

#include <cstddef>

class QWidget;

namespace leeward::ui {

class Document;
class Form;
struct Workspace;

/// A section for the selected turbines: coordinates, type, hub height, stage and pin.
void addSelectedTurbines(Form& form, Document& document);
/// A section for the farms that cast wakes but are not ours.
void addNeighbors(Form& form, Document& document);

/// Shows a window that edits the curves of one of the project's types, undoably and with a live plot.
void openCurveEditor(QWidget* parent, Workspace& workspace, std::size_t type);
/// Shows a dialog that makes a type from headline figures and adds it to the project.
void openTurbineGenerator(QWidget* parent, Document& document);

} // namespace leeward::ui
