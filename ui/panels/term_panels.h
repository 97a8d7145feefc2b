#pragma once

#include "term/result.h"
#include "term/settings.h"

#include <functional>

class QWidget;

// The pages that any term gets. The caller owns them.

namespace leeward::ui {

class Form;
struct Workspace;

/// The term's figures and settings. `addOwn` may put rows of its own before them.
QWidget* makeTermPanel(Workspace& workspace, const std::shared_ptr<const TermSettings>& term,
                       const std::function<void(Form&, Workspace&)>& addOwn = {});

/// The term's tables, side by side.
QWidget* makeTermTablesPanel(Workspace& workspace, const std::string& key);

/// Null until the figures have arrived, and if they lack the term.
std::shared_ptr<const TermResult> termResultOf(const Workspace& workspace, std::string_view key);

} // namespace leeward::ui
