#pragma once

namespace leeward::ui {

class Form;
struct Workspace;

/// The field for the project's coordinate system. A changed code asks whether to reproject or to relabel.
void addCoordinateSystem(Form& form, Workspace& workspace);

} // namespace leeward::ui
