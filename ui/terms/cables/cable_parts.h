#pragma once

#include "terms/cables/cable_settings.h"
#include "terms/term_views.h"

// What cableView() is made of.

namespace leeward::ui {

/// The names of the two tools.
inline constexpr const char* substationTool = "substation";
inline constexpr const char* linkTool = "reconnect";

/// Empty if the project has none.
const std::vector<Substation>& substationsOf(const Project& project);
/// It has both turbines and a substation.
bool hasNetwork(const Project& project);

/// Moves and deletes substations, and keeps the network valid within each edit where that is quick.
TermEditor cableEditor();
/// Repairs the network after the other edits, on a worker, and joins that to their undo step.
void followSlowEdits(Workspace& workspace, QObject& owner);

/// Each is one undo step, or else tells why not by Document::editRefused(). A large network takes a moment on
/// a worker.
void reconnect(Document& document, const std::string& turbineId, const std::string& toId);
/// Those of the selected turbines.
void lockLinks(Document& document, bool locked);
[[nodiscard]] bool areLinksLocked(const Document& document);

[[nodiscard]] std::vector<std::size_t> selectedExclusions(const Document& document);
/// Of the selected exclusions.
[[nodiscard]] bool blockCables(const Document& document);
void setBlockCables(Document& document, bool blocking);

std::unique_ptr<MapTool> makeLinkTool(const ToolContext& context);

[[nodiscard]] bool canRoute(const Workspace& workspace);
/// Both show their progress over the window, and make one undo step.
void routeCables(Workspace& workspace, QWidget& window);
/// Of the selected substations, or else of all.
void findBestPlaces(Workspace& workspace, QWidget& window);

void addCableRows(Form& form, Workspace& workspace);
QWidget* makeCableDetails(Workspace& workspace);

} // namespace leeward::ui
