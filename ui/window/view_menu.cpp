#include "window/menus.h"

#include "basemap/basemap_dialog.h"
#include "map/map_view.h"
#include "widgets/prompts.h"
#include "window/application.h"
#include "window/language.h"

#include <QMenu>

namespace leeward::ui {
namespace {

struct ViewMenu {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::ViewMenu)
public:
    static void addZoom(QMenu* menu, const MenuContext& context);
    static void addOverlays(QMenu* menu, const MenuContext& context);
    static void addLayers(QMenu* menu, const MenuContext& context);
    static void addBasemap(QMenu* menu, const MenuContext& context);
    static void addAids(QMenu* menu, const MenuContext& context);
    static void addThemes(QMenu* menu, const MenuContext& context);
    static void addLanguages(QMenu* menu, const MenuContext& context);
};

/// More than all terms have together.
constexpr std::size_t termOverlaySlots = 16;

void toggle(std::set<Layer>& layers, Layer layer)
{
    if (layers.erase(layer) == 0) {
        layers.insert(layer);
    }
}

/// Stands for whichever of the terms' overlays has this place in their list.
ActionSet::Entry termOverlayEntry(const MenuContext& context, std::size_t slot)
{
    ViewState& view = context.workspace.view;
    const auto quantity = [&overlays = context.map.layers().termOverlays(), slot] {
        return slot < overlays.size() ? overlays[slot].quantity : Quantity();
    };
    const int digit = static_cast<int>(Overlay::Term) + static_cast<int>(slot);
    const auto choose = [&view, quantity] {
        view.change([&](MapSettings& settings) {
            settings.overlay = Overlay::Term;
            settings.termOverlay = quantity().key;
        });
    };
    return {.name = "overlay-term-" + QString::number(slot),
            .run = choose,
            .key = digit <= 9 ? QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_0 + digit))
                              : QKeySequence(),
            .checked =
                [&view, quantity] {
                    return view.settings().overlay == Overlay::Term &&
                           view.settings().termOverlay == quantity().key;
                },
            .liveText =
                [quantity] {
                    const char* label = quantity().label;
                    return *label == '\0' ? QString() : menuText(QString::fromStdString(leeward::tr(label)));
                }};
}

void ViewMenu::addZoom(QMenu* menu, const MenuContext& context)
{
    MapView& map = context.map;
    ActionSet& actions = context.actions;
    const Selection& selection = context.workspace.document.selection();
    actions.add(menu, {.name = "zoom-in",
                       .text = tr("Zoom &In"),
                       .run = [&] { map.zoomBy(1.5); },
                       .icon = "zoom-in",
                       .key = Qt::CTRL | Qt::Key_Plus,
                       .otherKey = Qt::CTRL | Qt::Key_Equal});
    actions.add(menu, {.name = "zoom-out",
                       .text = tr("Zoom &Out"),
                       .run = [&] { map.zoomBy(1 / 1.5); },
                       .icon = "zoom-out",
                       .key = Qt::CTRL | Qt::Key_Minus});
    actions.add(menu, {.name = "fit-site",
                       .text = tr("&Fit Site"),
                       .run = [&] { map.fitSite(); },
                       .icon = "fit",
                       .key = Qt::Key_F});
    actions.add(menu, {.name = "fit-selection",
                       .text = tr("Fit &Selection"),
                       .run = [&] { map.fitSelection(); },
                       .key = Qt::SHIFT | Qt::Key_F,
                       .enabled = [&] { return !selection.empty(); }});
}

void ViewMenu::addOverlays(QMenu* menu, const MenuContext& context)
{
    ViewState& view = context.workspace.view;
    const Document& document = context.workspace.document;
    const auto entry = [&](Overlay overlay, const QString& name, const QString& text, const QString& help) {
        return ActionSet::Entry{
            .name = name,
            .text = text,
            .run = [&view,
                    overlay] { view.change([=](MapSettings& settings) { settings.overlay = overlay; }); },
            .key = Qt::CTRL | static_cast<Qt::Key>(Qt::Key_0 + static_cast<int>(overlay)),
            .help = help,
            .enabled =
                [&document, overlay] {
                    return overlay != Overlay::Resource ||
                           std::holds_alternative<ResourceGrid>(document.project().wind.rose);
                },
            .checked = [&view, overlay] { return view.settings().overlay == overlay; }};
    };
    std::vector entries = {
        entry(Overlay::None, "overlay-none", tr("&No Overlay"), {}),
        entry(Overlay::WindSpeed, "overlay-wind", tr("&Wind Speed"),
              tr("The wakes at hub height, for one direction and speed.")),
        entry(Overlay::WakeLoss, "overlay-loss", tr("&Mean Wake Loss"),
              tr("What a turbine at each place would lose over the whole rose.")),
        entry(Overlay::Resource, "overlay-resource", tr("&Resource Grid"),
              tr("The mean wind speed of an imported resource grid.")),
        entry(Overlay::Placement, "overlay-placement", tr("&Placement Map"),
              tr("The objective with the selected turbine at each place, or else with one more."))};
    for (std::size_t slot = 0; slot < termOverlaySlots; ++slot) {
        entries.push_back(termOverlayEntry(context, slot));
    }
    context.actions.addChoice(menu, entries);
    const auto turn = [&view](double degrees) {
        return [&view, degrees] {
            view.change([=](MapSettings& settings) {
                settings.overlay = Overlay::WindSpeed;
                settings.directionDeg = wrapDegrees(settings.directionDeg + degrees);
            });
        };
    };
    menu->addSeparator();
    context.actions.add(
        menu, {.name = "veer", .text = tr("Turn the Wind Clockwise"), .run = turn(5), .key = Qt::Key_Period});
    context.actions.add(menu, {.name = "back",
                               .text = tr("Turn the Wind Counterclockwise"),
                               .run = turn(-5),
                               .key = Qt::Key_Comma});
}

void ViewMenu::addLayers(QMenu* menu, const MenuContext& context)
{
    ViewState& view = context.workspace.view;
    const auto show = [&](Layer layer, const QString& name, const QString& text) {
        context.actions.add(
            menu,
            {.name = "show-" + name,
             .text = text,
             .run = [&view,
                     layer] { view.change([=](MapSettings& settings) { toggle(settings.hidden, layer); }); },
             .checked = [&view, layer] { return view.settings().shows(layer); }});
    };
    show(Layer::Labels, "labels", tr("&Labels"));
    show(Layer::SpacingRings, "rings", tr("&Spacing Rings"));
    show(Layer::Buildable, "buildable", tr("&Buildable Area"));
    show(Layer::Grid, "grid", tr("&Grid"));
}

void ViewMenu::addBasemap(QMenu* menu, const MenuContext& context)
{
    Workspace& workspace = context.workspace;
    QWidget* window = &context.window;
    const auto isOn = [&workspace] { return workspace.view.settings().basemap != nullptr; };
    context.actions.add(menu,
                        {.name = "basemap",
                         .text = tr("&Basemap"),
                         .run = [&workspace, window, isOn] { showBasemap(window, workspace, !isOn()); },
                         .help = tr("A map or aerial pictures under the site, from a file or a server."),
                         .checked = isOn});
    context.actions.add(menu, {.name = "choose-basemap",
                               .text = tr("&Choose Basemap…"),
                               .run = [&workspace, window] { askForBasemap(window, workspace); }});
}

void ViewMenu::addAids(QMenu* menu, const MenuContext& context)
{
    ToolOptions& options = context.map.toolOptions();
    context.actions.add(menu, {.name = "snap",
                               .text = tr("S&nap"),
                               .run = [&] { options.snap = !options.snap; },
                               .icon = "snap",
                               .key = Qt::Key_S,
                               .help = tr("To vertices, edges and the grid. Holding Ctrl inverts it."),
                               .checked = [&] { return options.snap; }});
    context.actions.add(menu,
                        {.name = "placement-while-dragging",
                         .text = tr("Placement Map While &Dragging"),
                         .run = [&] { options.placementWhileDragging = !options.placementWhileDragging; },
                         .checked = [&] { return options.placementWhileDragging; }});
}

void ViewMenu::addThemes(QMenu* menu, const MenuContext& context)
{
    const auto entry = [](bool dark, const QString& name, const QString& text) {
        return ActionSet::Entry{.name = name,
                                .text = text,
                                .run = [dark] { chooseTheme(dark); },
                                .checked = [dark] { return currentTheme().dark == dark; },
                                .withoutProject = true};
    };
    context.actions.addChoice(
        menu, {entry(false, "theme-light", tr("&Light")), entry(true, "theme-dark", tr("&Dark"))});
}

void ViewMenu::addLanguages(QMenu* menu, const MenuContext& context)
{
    const auto chosen = std::make_shared<QString>(chosenLanguage());
    const auto entry = [&](const QString& code, const QString& text) {
        const auto choose = [code, chosen, window = &context.window] {
            if (std::exchange(*chosen, code) != code) {
                chooseLanguage(code);
                showRemarks(window, tr("The language changes at the next start."),
                            tr("Translations are model-made, and may have mistakes."));
            }
        };
        return ActionSet::Entry{.name = "language-" + code,
                                .text = text,
                                .run = choose,
                                .checked = [code, chosen] { return *chosen == code; },
                                .withoutProject = true};
    };
    std::vector<ActionSet::Entry> entries = {entry({}, tr("As the &Desktop"))};
    for (const Language& language : languages()) {
        entries.push_back(entry(language.code, language.code == u"en"
                                                   ? language.name
                                                   : tr("%1 (model-made translation)").arg(language.name)));
    }
    context.actions.addChoice(menu, entries);
}

} // namespace

void fillViewMenu(QMenu* menu, const MenuContext& context)
{
    ViewMenu::addZoom(menu, context);
    menu->addSeparator();
    ViewMenu::addOverlays(menu->addMenu(ViewMenu::tr("O&verlay")), context);
    QMenu* layers = menu->addMenu(ViewMenu::tr("S&how"));
    layers->setObjectName("layers");
    ViewMenu::addLayers(layers, context);
    ViewMenu::addBasemap(menu, context);
    ViewMenu::addAids(menu, context);
    menu->addSeparator();
    ViewMenu::addThemes(menu->addMenu(ViewMenu::tr("&Theme")), context);
    ViewMenu::addLanguages(menu->addMenu(ViewMenu::tr("L&anguage")), context);
}

} // namespace leeward::ui
