#include "panels/layer_sections.h"

#include "dialogs/imports.h"
#include "document/workspace.h"
#include "forms/bindings.h"
#include "inner/layers.h"
#include "panels/layer_edits.h"
#include "panels/layer_tree.h"
#include "panels/site_sections.h"
#include "style/quantities.h"
#include "style/text.h"
#include "widgets/labels.h"

#include <QFileInfo>
#include <QLineEdit>
#include <QMenu>

#include <algorithm>

namespace leeward::ui {
namespace {

QMenu* makeAddMenu(Form& form, Workspace& workspace, LayerTree& tree)
{
    auto* menu = new QMenu(&form);
    for (const auto& [text, role] : {std::pair(Text::tr("Exclusions from a File…"), io::Role::Exclusions),
                                     {Text::tr("Regions from a File…"), io::Role::Boundary}}) {
        menu->addAction(text, menu, [&form, &workspace, as = role] { askAndImport(&form, workspace, {as}); });
    }
    const auto group = [&](const QString& text, const std::function<void()>& add) {
        return menu->addAction(text, menu, [&form, &tree, add] { form.attempt(&tree, add); });
    };
    group(Text::tr("Empty Layer of Exclusions"), [&tree] { tree.addLayerWith(LayerKind::Exclusions, {}); });
    group(Text::tr("Empty Layer of Regions"), [&tree] { tree.addLayerWith(LayerKind::Regions, {}); });
    QAction* grouping = group(Text::tr("Layer of the Selected Areas"), [&workspace, &tree] {
        const std::set<AreaRef> areas = workspace.document.selection().areas;
        if (const std::optional<LayerKind> kind = layerKindOf(areas)) {
            tree.addLayerWith(*kind, areas);
        }
    });
    QObject::connect(menu, &QMenu::aboutToShow, grouping, [&workspace, grouping] {
        grouping->setEnabled(layerKindOf(workspace.document.selection().areas).has_value());
    });
    menu->addSeparator();
    addShapeActions(*menu, workspace);
    return menu;
}

QString meaningOfMultiple(const Project& project, const SiteLayer& layer)
{
    return Text::tr("That is %1 for the largest turbine. Each turbine is checked by its own size.")
        .arg(lengthText(metersOf(layer.setback, setbackSizeOf(project))));
}

std::size_t countOwnSetbacks(const Site& site, int id)
{
    return static_cast<std::size_t>(std::ranges::count_if(
        site.exclusions, [id](const Area& area) { return area.layer == id && area.ownSetback; }));
}

void addSetbackRows(Form& form, Document& document, const LayerTree& tree)
{
    const auto id = [&tree] { return tree.pickedLayer()->id; };
    const auto layer = [id](auto& project) -> auto& { return *findLayer(project.site, id()); };
    NumberField* field = form.number(Text::tr("Setback"), {.least = 0, .decimals = 3},
                                     bindAt(document, layer, &SiteLayer::setback, &Setback::value));
    form.alsoUpdate(
        [field, &tree] { field->setUnit(goesBySize(*tree.pickedLayer()) ? "×" : Text::tr("m")); });
    form.explain(
        Text::tr("Hubs keep this far from the layer's exclusions, or this far inside the boundary of "
                 "its regions."));
    form.choice(Text::tr("Measured in"),
                {Text::tr("Meters"), Text::tr("Tip heights"), Text::tr("Rotor diameters")},
                bindWith<SetbackUnit>(
                    document, [layer](const Project& project) { return layer(project).setback.unit; },
                    [id](Project& project, SetbackUnit unit) { setSetbackUnit(project, id(), unit); }));
    form.onlyIf([&tree] { return goesBySize(*tree.pickedLayer()); });
    form.note([&document, &tree] { return meaningOfMultiple(document.project(), *tree.pickedLayer()); });

    const auto differing = [&document, id] { return countOwnSetbacks(document.project().site, id()); };
    auto* notice = new Notice(Notice::Kind::Info);
    notice->setAction(Text::tr("Reset"), [&document, id] {
        document.edit(Text::tr("Reset Setbacks"), [id = id()](Project& project) {
            for (const AreaRef area : areasOfLayer(project.site, id)) {
                joinLayer(areaAt(project.site, area), id);
            }
        });
    });
    form.onlyIf();
    form.add(notice, [differing] {
        return differing() > 0 ? Text::tr("Features with a setback of their own: %L1").arg(differing())
                               : QString();
    });
    form.flag(Text::tr("Limits where turbines stand"), bindAt(document, layer, &SiteLayer::limits));
    form.explain(Text::tr("A layer that is off is still shown, but neither excludes nor allows any ground."));
}

} // namespace

LayerTree& addLayerTree(Form& form, Workspace& workspace)
{
    auto* search = new QLineEdit;
    search->setAccessibleName(Text::tr("Search the layers"));
    search->setPlaceholderText(search->accessibleName());
    search->setClearButtonEnabled(true);
    auto* tree = new LayerTree(workspace, form, *search);
    form.onlyIf([tree] {
        tree->refresh();
        return tree->isLong();
    });
    form.add(search);
    form.onlyIf();
    form.add(tree, [tree] { tree->refresh(); });
    form.buttons(
        {{.text = Text::tr("Add"), .menu = makeAddMenu(form, workspace, *tree)},
         {Text::tr("Zoom to"), [tree] { tree->zoomToChosen(); }, [tree] { return tree->canZoom(); }},
         {Text::tr("Delete"), [tree] { tree->deleteChosen(); }, [tree] { return tree->canDelete(); }}});
    form.onlyIf([&workspace] { return workspace.document.project().site.layers.empty(); });
    form.note(Text::tr("Draw a region on the map, or drop a GIS file on the window."));
    form.onlyIf();
    return *tree;
}

void addLayerSection(Form& form, Workspace& workspace, LayerTree& tree,
                     const std::function<const GroundSurvey*()>& survey)
{
    Document& document = workspace.document;
    form.section(Text::tr("Selected layer"), Form::Fold::Open,
                 [&tree] { return tree.pickedLayer() != nullptr; });
    form.text(Text::tr("Layer name"),
              bindWith<std::string>(
                  document, [&tree](const Project&) { return tree.pickedLayer()->name; },
                  [&tree](Project& project, const std::string& name) {
                      setLayerName(*findLayer(project.site, tree.pickedLayer()->id), toQt(name));
                  }));
    addSetbackRows(form, document, tree);

    form.onlyIf([&tree] {
        const SiteLayer& layer = *tree.pickedLayer();
        return layer.kind == LayerKind::Exclusions || (layer.limits && layer.setback.value > 0);
    });
    form.readout(Text::tr("Area that it costs"), [&tree, survey] {
        const GroundSurvey* known = survey();
        for (std::size_t at = 0; known != nullptr && at < known->layers.size(); ++at) {
            if (known->layers[at].layer.id == tree.pickedLayer()->id) {
                return areaText(known->layers[at].cost.aloneM2);
            }
        }
        return QString("…");
    });
    form.explain(
        Text::tr("The ground that this layer alone takes from the buildable area, or would take if it "
                 "were on."));
    form.onlyIf();
    const auto hasFile = [&tree] { return !tree.pickedLayer()->source.file.empty(); };
    const auto reload = [&form, &workspace, &tree] {
        reloadLayer(&form, workspace, std::string(tree.pickedLayer()->name));
    };
    const auto reloadFrom = [&form, &workspace, &tree] {
        askAndReloadLayer(&form, workspace, std::string(tree.pickedLayer()->name));
    };
    form.buttons({{Text::tr("Color…"), [&tree] { tree.askForColor(); }},
                  {Text::tr("Reload"), reload, hasFile},
                  {Text::tr("Reload from…"), reloadFrom}});
    form.onlyIf(hasFile);
    form.note([&tree] {
        return Text::tr("Read from %1").arg(QFileInfo(toQt(tree.pickedLayer()->source.file)).fileName());
    });
}

void addPictureSection(Form& form, Workspace& workspace, const LayerTree& tree)
{
    Document& document = workspace.document;
    const auto index = [&tree] {
        const EntryId id = tree.picked().value_or(EntryId());
        return static_cast<std::size_t>(id.kind == EntryId::Kind::Backdrop ? id.number : -1);
    };
    const auto picture = [index](auto& project) -> auto& { return project.site.backdrops[index()]; };
    const NumberFormat meters{.unit = Text::tr("m"), .step = 10, .decimals = 2};
    form.section(Text::tr("Selected picture"), Form::Fold::Open,
                 [&document, index] { return index() < document.project().site.backdrops.size(); });
    form.number(Text::tr("West edge"), meters, bindAt(document, picture, &Backdrop::southWest, &Point::x));
    form.number(Text::tr("East edge"), meters, bindAt(document, picture, &Backdrop::northEast, &Point::x));
    form.number(Text::tr("South edge"), meters, bindAt(document, picture, &Backdrop::southWest, &Point::y));
    form.number(Text::tr("North edge"), meters, bindAt(document, picture, &Backdrop::northEast, &Point::y));
}

} // namespace leeward::ui
