#include "terms/cables/cable_parts.h"

#include "dialogs/imports.h"
#include "document/commands.h"
#include "forms/bindings.h"
#include "terms/cables/cable_defaults.h"
#include "terms/cables/stored_network.h"
#include "widgets/grid.h"

#include <QMenu>

namespace leeward::ui {
namespace {

/// More would make a list that nobody reads. The map's tool reaches any turbine.
constexpr std::size_t mostLinkChoices = 12;

void addSubstationList(Form& form, Workspace& workspace)
{
    Document& document = workspace.document;
    auto* list = new Grid(Text::tr("Substations"));
    list->setSelectionBehavior(QAbstractItemView::SelectRows);
    list->fitRows(4);
    list->setEmptyText(Text::tr("Place a substation, and its cables appear."));
    form.add(list, [&document, list] {
        const std::vector<Substation>& rows = substationsOf(document.project());
        list->setContent({{{.title = Text::tr("Substation"), .text = true},
                           {Text::tr("x, east (m)"), 0},
                           {Text::tr("y, north (m)"), 0}},
                          static_cast<int>(rows.size()),
                          [rows](int row, int column) {
                              return column == 0   ? QVariant(toQt(rows[row].id))
                                     : column == 1 ? rows[row].position.x
                                                   : rows[row].position.y;
                          }});
        const std::vector<std::size_t> selected = document.selection().pointsOf(CableSettings::key);
        list->showSelected({selected.begin(), selected.end()});
    });
    QObject::connect(list, &Grid::rowsPicked, list, [&document, list] {
        Selection picked;
        for (const int row : list->selectedRows()) {
            picked.points.insert({CableSettings::key, static_cast<std::size_t>(row)});
        }
        document.select(picked);
    });
    QObject::connect(list, &Grid::doubleClicked, list,
                     [&workspace] { workspace.view.reveal(workspace.document.selection()); });
    QObject::connect(list, &Grid::deleteRequested, list, [&document] {
        document.select({.points = document.selection().points});
        Commands(document).remove();
    });
}

void addCableButtons(Form& form, Workspace& workspace)
{
    auto* add = new QMenu(&form);
    add->addAction(Text::tr("Place a substation"), add,
                   [&workspace] { workspace.view.setTermTool(substationTool); });
    add->addAction(Text::tr("Import substations…"), add,
                   [&] { askAndImport(form.window(), workspace, {io::Role::Substations}); });
    const auto routable = [&workspace] { return canRoute(workspace); };
    form.buttons({{.text = Text::tr("Add"), .menu = add},
                  {Text::tr("Route"), [&] { routeCables(workspace, *form.window()); }, routable},
                  {Text::tr("Best place"), [&] { findBestPlaces(workspace, *form.window()); }, routable}});
    QObject::connect(&workspace.runs, &RunController::runningChanged, &form, &Form::refresh);
}

void addTypeButtons(Form& form, Workspace& workspace)
{
    auto* types = new QMenu(&form);
    for (const auto& [text, preset] : {std::pair{Text::tr("Onshore defaults, 33 kV"), CablePreset::Onshore},
                                       {Text::tr("Offshore defaults, 66 kV"), CablePreset::Offshore}}) {
        types->addAction(text, types, [&workspace, preset = preset] {
            workspace.document.edit(Text::tr("Replace Cable Types"), [&](Project& project) {
                changeTerm<CableSettings>(project,
                                          [&](CableSettings& settings) { useCableTypes(settings, preset); });
            });
        });
    }
    types->addAction(Text::tr("Import…"), types,
                     [&] { askAndImport(form.window(), workspace, {io::Role::CableTypes}); });
    form.buttons({{.text = Text::tr("Replace cable types"), .menu = types}});
}

void addSelectedSubstation(Form& form, Document& document)
{
    const auto selected = [&document] { return document.selection().pointsOf(CableSettings::key); };
    const auto bind = [&document, selected]<class T>(const auto& get, const auto& set, const T& /*type*/) {
        return bindWith<T>(
            document,
            [=](const Project& project) {
                return T(std::invoke(get, substationsOf(project).at(selected().at(0))));
            },
            [=](Project& project, const T& value) {
                // A field may finish its edit after the selection has moved on.
                if (selected().size() == 1) {
                    changeTerm<CableSettings>(project, [&](CableSettings& settings) {
                        set(settings.substations[selected().front()], value, project.layout);
                    });
                }
            });
    };
    using Limit = std::optional<double>;
    form.onlyIf([selected] { return selected().size() == 1; });
    form.text(Text::tr("Substation id"),
              bind(
                  &Substation::id,
                  [](Substation& substation, const std::string& id, Layout& layout) {
                      cables::renameNode(layout, substation.id, id);
                      substation.id = id;
                  },
                  std::string()));
    form.number(Text::tr("Most feeders"), {.least = 1, .most = 5000, .whole = true},
                bind(
                    &Substation::mostFeeders,
                    [](Substation& substation, Limit most, Layout&) { substation.mostFeeders = most; },
                    Limit()),
                Text::tr("no limit"));
    form.number(Text::tr("Most load"), {.unit = Text::tr("MW"), .least = 0, .step = 10},
                bind(
                    &Substation::mostLoadMw,
                    [](Substation& substation, Limit most, Layout&) { substation.mostLoadMw = most; },
                    Limit()),
                Text::tr("no limit"));
}

/// The substations, the nearest turbines and the present link.
Options linkChoices(const Project& project, const Turbine& turbine)
{
    std::vector<const Turbine*> others;
    for (const Turbine& other : project.layout) {
        if (other.id != turbine.id) {
            others.push_back(&other);
        }
    }
    std::ranges::stable_sort(
        others, {}, [&](const Turbine* other) { return distance(other->position, turbine.position); });
    Options options;
    for (const Substation& substation : substationsOf(project)) {
        options.push_back({toQt(substation.id), toQt(substation.id)});
    }
    for (std::size_t i = 0; i < others.size(); ++i) {
        if (i < mostLinkChoices || others[i]->id == cables::linkOf(turbine)) {
            options.push_back({toQt(others[i]->id), toQt(others[i]->id)});
        }
    }
    return options;
}

void addSelectedLink(Form& form, Document& document)
{
    const auto turbine = [&document]() -> const Turbine& {
        return document.project().layout[document.selection().onlyIndexIn(document.project().layout).value()];
    };
    form.onlyIf(
        [&document] { return hasNetwork(document.project()) && document.selection().turbines.size() == 1; });
    form.choice(Text::tr("Turbine connects to"),
                [&document, turbine] { return linkChoices(document.project(), turbine()); },
                {[turbine] { return toQt(cables::linkOf(turbine())); },
                 [&document, turbine](const QVariant& to, const EditName&) {
                     reconnect(document, turbine().id, to.toString().toStdString());
                 }});
    form.onlyIf(
        [&document] { return hasNetwork(document.project()) && !document.selection().turbines.empty(); });
    form.flag(Text::tr("Lock link"),
              {[&document] { return areLinksLocked(document); },
               [&document](bool locked, const EditName&) { lockLinks(document, locked); }});
    form.explain(Text::tr("Routing and repairs keep a locked link."));
}

void addObstacleRows(Form& form, Document& document)
{
    form.onlyIf([&document] { return !selectedExclusions(document).empty(); });
    form.flag(Text::tr("The selected exclusion blocks cables"),
              {[&document] { return blockCables(document); },
               [&document](bool blocking, const EditName&) { setBlockCables(document, blocking); }});
    form.onlyIf([&document] { return !document.project().site.exclusions.empty(); });
    form.note([&document] {
        constexpr qsizetype mostNamed = 5;
        QStringList names;
        for (const Area& area : document.project().site.exclusions) {
            if (area.blocksCables && names.size() <= mostNamed) {
                names << (names.size() < mostNamed ? toQt(area.name) : QStringLiteral("…"));
            }
        }
        return names.isEmpty() ? Text::tr("No exclusion blocks cables. Select one to change that.")
                               : Text::tr("Cables go around: %1").arg(names.join(", "));
    });
}

} // namespace

void addCableRows(Form& form, Workspace& workspace)
{
    addSubstationList(form, workspace);
    addCableButtons(form, workspace);
    addSelectedSubstation(form, workspace.document);
    addSelectedLink(form, workspace.document);
    addObstacleRows(form, workspace.document);
    form.onlyIf();
    addTypeButtons(form, workspace);
}

} // namespace leeward::ui
