#include "terms/cables/cable_view.h"

#include "style/text.h"
#include "terms/cables/cable_defaults.h"
#include "terms/cables/cable_parts.h"

#include <QWidget>

namespace leeward::ui {
namespace {

std::unique_ptr<MapTool> makeSubstationTool(const ToolContext& context)
{
    return makePointTool(context, {CableSettings::key,
                                   Text::tr("Click to place a substation · Ctrl inverts snapping · Esc ends"),
                                   Text::tr("Add Substation"), addSubstation});
}

std::vector<TermCommand> cableCommands(Workspace& workspace, QWidget& window)
{
    Document& document = workspace.document;
    const auto toggleLocks = [&document] { lockLinks(document, !areLinksLocked(document)); };
    return {
        {.name = substationTool,
         .text = Text::tr("Add S&ubstation"),
         .makeTool = makeSubstationTool,
         .icon = "substation",
         .key = Qt::Key_U,
         .help = Text::tr("Connects the turbines by cables, and prices those."),
         .startsTerm = true},
        {.name = linkTool,
         .text = Text::tr("Re&connect"),
         .makeTool = makeLinkTool,
         .icon = "cables",
         .key = Qt::Key_C,
         .help = Text::tr("Draws a turbine's cable by hand."),
         .enabled = [&] { return hasNetwork(document.project()); }},
        {.name = "lock-link",
         .text = Text::tr("Loc&k Link"),
         .run = toggleLocks,
         .key = Qt::Key_K,
         .help = Text::tr("Routing and repairs keep a locked link."),
         .enabled = [&] { return hasNetwork(document.project()) && !document.selection().turbines.empty(); },
         .checked = [&] { return areLinksLocked(document); },
         .inMapMenu = true},
        {.name = "block-cables",
         .text = Text::tr("&Block Cables"),
         .run = [&] { setBlockCables(document, !blockCables(document)); },
         .help = Text::tr("Cables go around the selected exclusions."),
         .enabled = [&] { return !selectedExclusions(document).empty(); },
         .checked = [&] { return blockCables(document); },
         .inMapMenu = true},
        {.name = "route",
         .text = Text::tr("Route &Cables"),
         .run = [&] { routeCables(workspace, window); },
         .icon = "cables",
         .key = Qt::Key_F8,
         .help = Text::tr("Searches for the cheapest network, and moves no turbine."),
         .enabled = [&] { return canRoute(workspace); },
         .menu = TermCommand::Menu::Optimize},
        {.name = "best-place",
         .text = Text::tr("&Best Place for Substation"),
         .run = [&] { findBestPlaces(workspace, window); },
         .icon = "substation",
         .help = Text::tr("Moves the selected substations, or else all, to where the network is cheapest."),
         .enabled =
             [&] {
                 const Selection& selection = document.selection();
                 return canRoute(workspace) &&
                        (selection.empty() || !selection.pointsOf(CableSettings::key).empty());
             },
         .menu = TermCommand::Menu::Optimize,
         .inMapMenu = true}};
}

} // namespace

TermView cableView()
{
    return {.key = CableSettings::key,
            .icon = "cables",
            .addRows = addCableRows,
            .makeDetails = makeCableDetails,
            .editor = cableEditor(),
            .commands = [](Workspace& workspace, QWidget& window) {
                followSlowEdits(workspace, window);
                return cableCommands(workspace, window);
            }};
}

} // namespace leeward::ui
