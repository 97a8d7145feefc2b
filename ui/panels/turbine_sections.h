#pragma once

#include "widgets/table_editor.h"

#include <cstddef>

class QWidget;

namespace leeward {
struct TurbineType;
}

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
/// The same for its operating modes.
void openModeEditor(QWidget* parent, Workspace& workspace, std::size_t type);

/// A curve as a table of two columns, and back in the order of its speeds.
GridContent curveContent(const GridColumn& column, const std::vector<double>& speedsMs,
                         const std::vector<double>& values);
void writeCurve(const TableRows& rows, std::vector<double>& speedsMs, std::vector<double>& values);

/// Shows a dialog that makes a type from headline figures and adds it to the project.
void openTurbineGenerator(QWidget* parent, Document& document);

} // namespace leeward::ui
