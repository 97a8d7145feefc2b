#pragma once

#include <functional>

namespace leeward {
struct GroundSurvey;
}

namespace leeward::ui {

class Form;
class LayerTree;
struct Workspace;

/// The tree with its search and its buttons.
LayerTree& addLayerTree(Form& form, Workspace& workspace);

/// A section for the layer that is picked in the tree. `survey` gives null while there is none.
void addLayerSection(Form& form, Workspace& workspace, LayerTree& tree,
                     const std::function<const GroundSurvey*()>& survey);
/// The same for a background picture.
void addPictureSection(Form& form, Workspace& workspace, const LayerTree& tree);

} // namespace leeward::ui
