#pragma once

#include "inner/evaluation.h"
#include "inner/inputs.h"

#include <functional>

class QWidget;

// The pages that any term gets. The caller owns them.

namespace leeward::ui {

class Form;
struct GridContent;
struct Workspace;

/// The term's figures and settings. `addOwn` may put rows of its own before them, and `cleanUp` completes the
/// edit that removes the term.
QWidget* makeTermPanel(Workspace& workspace, const std::shared_ptr<const TermSettings>& term,
                       const std::function<void(Form&, Workspace&)>& addOwn = {},
                       const std::function<void(Project&)>& cleanUp = {});

/// The term's tables, side by side.
QWidget* makeTermTablesPanel(Workspace& workspace, const std::string& key);

/// `owner` keeps the table alive.
GridContent gridContentOf(const std::shared_ptr<const TermResult>& owner, const TermTable& table,
                          const Economics& economics);

/// Null until the figures have arrived, and if they lack the term.
std::shared_ptr<const TermResult> termResultOf(const Workspace& workspace, std::string_view key);

} // namespace leeward::ui
