#include "window/menus.h"

#include "dialogs/imports.h"
#include "document/commands.h"
#include "map/map_view.h"

#include <QMenu>

namespace leeward::ui {
namespace {

struct SiteMenu {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::SiteMenu)
public:
    static void addTools(QMenu* menu, const MenuContext& context);
    static void addOutlines(QMenu* menu, const MenuContext& context);
    static void addAreaEdits(QMenu* menu, const MenuContext& context);
};

void SiteMenu::addTools(QMenu* menu, const MenuContext& context)
{
    ViewState& view = context.workspace.view;
    const auto entry = [&](Tool tool, const QString& name, Qt::Key key, const QString& text,
                           const QString& help) {
        return ActionSet::Entry{.name = name,
                                .text = text,
                                .run = [&view, tool] { view.setTool(tool); },
                                .icon = name,
                                .key = key,
                                .help = help,
                                .checked = [&view, tool] { return view.tool() == tool; }};
    };
    context.actions.addChoice(
        menu,
        {entry(Tool::Select, "select", Qt::Key_V, tr("&Select"),
               tr("Picks, moves and rotates turbines and areas.")),
         entry(Tool::Region, "region", Qt::Key_R, tr("Draw &Region"), tr("Ground where turbines may stand.")),
         entry(Tool::Exclusion, "exclusion", Qt::Key_E, tr("Draw &Exclusion"),
               tr("Ground that turbines must keep out of.")),
         entry(Tool::Hole, "hole", Qt::Key_H, tr("Cut &Hole"),
               tr("Takes a piece out of a region or an exclusion.")),
         entry(Tool::Road, "road", Qt::Key_L, tr("Buffer a &Line"),
               tr("An exclusion along a road, a cable or a river.")),
         entry(Tool::House, "house", Qt::Key_B, tr("Buffer a &Point"),
               tr("An exclusion around a house, a mast or a wreck.")),
         entry(Tool::Turbine, "turbine", Qt::Key_T, tr("Add &Turbine"), tr("Places turbines one by one.")),
         entry(Tool::Row, "row", Qt::Key_W, tr("Add Ro&w"), tr("Places turbines along a line.")),
         entry(Tool::Grid, "grid", Qt::Key_G, tr("Add &Grid"),
               tr("Fills the buildable ground in a box with turbines.")),
         entry(Tool::Measure, "measure", Qt::Key_M, tr("&Measure"), tr("Distances and bearings."))});
    for (const char* first : {"region", "turbine", "measure"}) {
        menu->insertSeparator(context.actions[first]);
    }
}

void SiteMenu::addOutlines(QMenu* menu, const MenuContext& context)
{
    ViewState& view = context.workspace.view;
    const auto entry = [&](Outline outline, const QString& name, const QString& text) {
        const auto choose = [&view, outline] {
            view.setOutline(outline);
            if (view.tool() != Tool::Exclusion && view.tool() != Tool::Hole) {
                view.setTool(Tool::Region);
            }
        };
        return ActionSet::Entry{
            .name = name, .text = text, .run = choose, .icon = name, .checked = [&view, outline] {
                return view.outline() == outline;
            }};
    };
    context.actions.addChoice(menu, {entry(Outline::Polygon, "polygon", tr("&Polygon")),
                                     entry(Outline::Rectangle, "rectangle", tr("&Rectangle")),
                                     entry(Outline::Circle, "circle", tr("&Circle"))});
}

void SiteMenu::addAreaEdits(QMenu* menu, const MenuContext& context)
{
    Workspace& workspace = context.workspace;
    MapView& map = context.map;
    const Selection& selection = workspace.document.selection();
    const auto editVertices = [&] {
        workspace.view.setTool(Tool::Select);
        map.tool().finish();
        map.setFocus();
        map.update();
    };
    context.actions.add(menu,
                        {.name = "vertices",
                         .text = tr("Edit &Vertices"),
                         .run = editVertices,
                         .icon = "edit",
                         .enabled = [&] { return selection.areas.size() == 1 && selection.size() == 1; }});

    const MapData& mapData = map.layers().mapData();
    const auto repair = [&] {
        // The crossings can be a moment behind the site.
        if (mapData.project->site == workspace.document.project().site) {
            Commands(workspace.document).repair(mapData.crossings.front().area);
        }
    };
    context.actions.add(menu, {.name = "repair",
                               .text = tr("Repair &Outline"),
                               .run = repair,
                               .help = tr("Replaces an outline that crosses itself with valid ones."),
                               .enabled = [&] { return !mapData.crossings.empty(); }});
}

} // namespace

void fillSiteMenu(QMenu* menu, const MenuContext& context)
{
    SiteMenu::addTools(menu, context);
    menu->addSeparator();
    SiteMenu::addOutlines(menu->addMenu(SiteMenu::tr("&Draw As")), context);
    SiteMenu::addAreaEdits(menu, context);
    menu->addSeparator();
    context.actions.add(
        menu,
        {.name = "import-ground",
         .text = SiteMenu::tr("&Import Elevation or Water Depth…"),
         .run =
             [context] {
                 askAndImportAny(&context.window, context.workspace, SiteMenu::tr("Elevation or water depth"),
                                 {io::Role::Elevation, io::Role::Depth});
             },
         .icon = "ground",
         .help = SiteMenu::tr("A raster, for limits on slope and depth and for the cost of foundations.")});
}

} // namespace leeward::ui
