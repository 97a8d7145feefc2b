#include "panels/site_sections.h"

#include "dialogs/imports.h"
#include "document/workspace.h"
#include "forms/bindings.h"
#include "inner/basics.h"
#include "inner/inputs.h"
#include "style/quantities.h"
#include "style/text.h"
#include "widgets/table_editor.h"

#include <QHeaderView>
#include <QMenu>

#include <memory>

namespace leeward::ui {
namespace {

AreaRef areaInRow(const Site& site, int row)
{
    const auto index = static_cast<std::size_t>(row);
    return index < site.regions.size() ? AreaRef{AreaKind::Region, index}
                                       : AreaRef{AreaKind::Exclusion, index - site.regions.size()};
}

QStringList kindTitles()
{
    return {Text::tr("Region"), Text::tr("Exclusion")};
}

void addArea(Workspace& workspace, AreaKind kind, const std::function<Area(Point center, double size)>& make)
{
    Document& document = workspace.document;
    const Box box = leeward::boundsOf(document.project().site.regions);
    const Point middle = box.empty() ? Point{} : box.center();
    const double extent = box.empty() ? 4000 : length(box.size());
    Area area = make({std::round(middle.x), std::round(middle.y)},
                     roundStep(extent / (kind == AreaKind::Region ? 4 : 30)));
    const bool added = document.edit(Text::tr("Add area"), [&](Project& project) {
        std::vector<Area>& areas = areasOf(project.site, kind);
        area.name = unusedName(kindTitles().at(static_cast<int>(kind)).toStdString(), areas);
        areas.push_back(area);
    });
    if (added) {
        document.select({.areas = {{kind, areasOf(document.project().site, kind).size() - 1}}});
        workspace.view.reveal();
    }
}

QMenu* makeAddMenu(Form& form, Workspace& workspace)
{
    auto* menu = new QMenu(&form);
    const auto tool = [&](const QString& text, Tool which) {
        menu->addAction(text, menu, [&workspace, which] { workspace.view.setTool(which); });
    };
    const auto typed = [&](const QString& text, AreaKind kind, Area (*make)(Point, double)) {
        menu->addAction(text, menu, [&workspace, kind, make] { addArea(workspace, kind, make); });
    };
    const auto square = [](Point c, double s) {
        return Area{.shape = Ring{c + Point{-s, -s}, c + Point{s, -s}, c + Point{s, s}, c + Point{-s, s}}};
    };
    const auto circle = [](Point center, double size) { return Area{.shape = Circle{center, size}}; };
    tool(Text::tr("Draw a Region"), Tool::Region);
    tool(Text::tr("Draw an Exclusion"), Tool::Exclusion);
    tool(Text::tr("Cut a Hole"), Tool::Hole);
    menu->addSeparator();
    typed(Text::tr("Region by Coordinates"), AreaKind::Region, square);
    typed(Text::tr("Circular Region"), AreaKind::Region, circle);
    typed(Text::tr("Exclusion by Coordinates"), AreaKind::Exclusion, square);
    typed(Text::tr("Circular Exclusion"), AreaKind::Exclusion, circle);
    typed(Text::tr("Buffered Line"), AreaKind::Exclusion, [](Point c, double s) {
        return Area{.shape = Line{{c - Point{4 * s, 0}, c + Point{4 * s, 0}}}, .bufferM = s / 4};
    });
    menu->addSeparator();
    for (const auto& [text, role] : {std::pair(Text::tr("Regions from a File…"), io::Role::Boundary),
                                     {Text::tr("Exclusions from a File…"), io::Role::Exclusions}}) {
        menu->addAction(text, menu, [&form, &workspace, as = role] { askAndImport(&form, workspace, {as}); });
    }
    return menu;
}

void removeSelectedAreas(Document& document)
{
    const std::set<AreaRef> selected = document.selection().areas;
    document.edit(Text::tr("Delete areas"), [&](Project& project) {
        std::for_each(selected.rbegin(), selected.rend(), [&](AreaRef area) {
            std::vector<Area>& areas = areasOf(project.site, area.kind);
            areas.erase(areas.begin() + static_cast<std::ptrdiff_t>(area.index));
        });
    });
}

/// The selected area, and which of its paths the table shows: the outline is 0, and the holes follow.
class AreaFocus {
public:
    explicit AreaFocus(Document& document) : document_(document) {}

    [[nodiscard]] bool exists() const { return document_.selection().areas.size() == 1; }
    [[nodiscard]] AreaRef ref() const { return *document_.selection().areas.begin(); }
    [[nodiscard]] const Area& area() const { return areaAt(document_.project().site, ref()); }
    [[nodiscard]] bool isCircle() const { return std::holds_alternative<Circle>(area().shape); }
    [[nodiscard]] bool isLine() const { return std::holds_alternative<Line>(area().shape); }

    [[nodiscard]] std::size_t path() const
    {
        return pathOf_ == ref() && path_ <= area().holes.size() ? path_ : 0;
    }
    void choosePath(std::size_t path)
    {
        path_ = path;
        pathOf_ = ref();
    }

    template <class AnyProject> auto& vertices(AnyProject& project) const
    {
        auto& chosen = areaAt(project.site, ref());
        if (path() > 0) {
            return chosen.holes[path() - 1];
        }
        return isLine() ? std::get<Line>(chosen.shape).points : std::get<Ring>(chosen.shape);
    }

private:
    Document& document_;
    std::size_t path_ = 0;
    AreaRef pathOf_;
};

void addVertexTable(Form& form, Document& document, const std::shared_ptr<AreaFocus>& focus)
{
    form.onlyIf([focus] { return !focus->area().holes.empty(); });
    const auto paths = [focus] {
        QStringList titles = {Text::tr("Outline")};
        while (static_cast<std::size_t>(titles.size()) <= focus->area().holes.size()) {
            titles << Text::tr("Hole %1").arg(titles.size());
        }
        return Form::numbered(titles);
    };
    form.choice(Text::tr("Vertices of"), paths,
                Form::asVariant<std::size_t>(
                    {[focus] { return focus->path(); },
                     [focus](std::size_t path, const EditName&) { focus->choosePath(path); }}));

    form.onlyIf([focus] { return focus->path() > 0 || !focus->isCircle(); });
    const auto write = [&document, focus](const TableRows& rows) {
        if (!focus->exists()) {
            return;
        }
        Ring points;
        points.reserve(rows.size());
        for (const TableRow& row : rows) {
            points.push_back({row[0].toDouble(), row[1].toDouble()});
        }
        if (!focus->isLine() && points.size() > 3 && points.front() == points.back()) {
            points.pop_back();
        }
        editOrRefuse(document, {Text::tr("Edit vertices")},
                     [&](Project& project) { focus->vertices(project) = points; });
    };
    const auto halfway = [](const TableRows& rows, std::size_t position) {
        if (rows.empty()) {
            return TableRow{0.0, 0.0};
        }
        const TableRow& a = rows[position - 1];
        const TableRow& b = rows[position % rows.size()];
        return TableRow{(a[0].toDouble() + b[0].toDouble()) / 2, (a[1].toDouble() + b[1].toDouble()) / 2};
    };
    auto* table = new TableEditor(Text::tr("Vertices"), write, halfway);
    table->grid().fitRows(7);
    form.add(table, [&document, focus, table] {
        const ProjectPtr project = document.snapshot();
        const Ring* points = &focus->vertices(*project);
        table->grid().setContent({{{Text::tr("x, east (m)"), 2, true}, {Text::tr("y, north (m)"), 2, true}},
                                  static_cast<int>(points->size()),
                                  [project, points](int row, int column) {
                                      return column == 0 ? (*points)[row].x : (*points)[row].y;
                                  }});
    });

    form.onlyIf([focus] { return focus->path() > 0; });
    form.buttons({{Text::tr("Fill this hole"), [&document, focus] {
                       editOrRefuse(document, {Text::tr("Fill hole")}, [&](Project& project) {
                           std::vector<Ring>& holes = areaAt(project.site, focus->ref()).holes;
                           holes.erase(holes.begin() + static_cast<std::ptrdiff_t>(focus->path() - 1));
                       });
                   }}});
}

void changeKind(Document& document, AreaRef from, AreaKind kind, const EditName& name)
{
    editOrRefuse(document, name, [&](Project& project) {
        std::vector<Area>& areas = areasOf(project.site, from.kind);
        Area& moved = areasOf(project.site, kind).emplace_back(areas[from.index]);
        moved.bufferM = 0;
        moved.stage = 0;
        areas.erase(areas.begin() + static_cast<std::ptrdiff_t>(from.index));
    });
    document.select({.areas = {{kind, areasOf(document.project().site, kind).size() - 1}}});
}

} // namespace

std::vector<CrossingNote> findCrossings(const Site& site)
{
    std::vector<CrossingNote> crossings;
    for (int row = 0; row < static_cast<int>(site.regions.size() + site.exclusions.size()); ++row) {
        const AreaRef ref = areaInRow(site, row);
        if (const std::optional<Point> place = findSelfCrossing(areaAt(site, ref))) {
            crossings.push_back({ref, Text::tr("The outline of “%1” crosses itself near x = %2, y = %3.")
                                          .arg(toQt(areaAt(site, ref).name), numberText(place->x, 0),
                                               numberText(place->y, 0))});
        }
    }
    return crossings;
}

void addAreaList(Form& form, Workspace& workspace)
{
    Document& document = workspace.document;
    auto* list = new Grid(Text::tr("Regions and exclusions"));
    list->setSelectionBehavior(QAbstractItemView::SelectRows);
    list->horizontalHeader()->hide();
    list->fitRows(6);
    list->setEmptyText(Text::tr("Draw a region on the map, or drop a GIS file on the window."));
    form.add(list, [&document, list] {
        const ProjectPtr project = document.snapshot();
        const Site& site = project->site;
        list->setContent(
            {{{.title = Text::tr("Name"), .text = true}, {.title = Text::tr("Kind"), .text = true}},
             static_cast<int>(site.regions.size() + site.exclusions.size()),
             [project](int row, int column) {
                 const AreaRef ref = areaInRow(project->site, row);
                 return column == 0 ? toQt(areaAt(project->site, ref).name)
                                    : kindTitles().at(static_cast<int>(ref.kind));
             }});
        std::vector<int> rows;
        for (const AreaRef ref : document.selection().areas) {
            rows.push_back(
                static_cast<int>(ref.index + (ref.kind == AreaKind::Region ? 0 : site.regions.size())));
        }
        list->showSelected(rows);
    });
    QObject::connect(list, &Grid::rowsPicked, list, [&document, list] {
        Selection selection;
        for (const int row : list->selectedRows()) {
            selection.areas.insert(areaInRow(document.project().site, row));
        }
        document.select(selection);
    });
    const auto reveal = [&workspace] { workspace.view.reveal(workspace.document.selection()); };
    const auto remove = [&document] { removeSelectedAreas(document); };
    const auto anySelected = [&document] { return !document.selection().areas.empty(); };
    QObject::connect(list, &Grid::doubleClicked, list, reveal);
    QObject::connect(list, &Grid::deleteRequested, list, remove);
    form.buttons({{.text = Text::tr("Add"), .menu = makeAddMenu(form, workspace)},
                  {Text::tr("Show"), reveal, anySelected},
                  {Text::tr("Delete"), remove, anySelected}});
}

void addAreaSection(Form& form, Document& document)
{
    const auto focus = std::make_shared<AreaFocus>(document);
    const auto area = [focus](auto& project) -> auto& { return areaAt(project.site, focus->ref()); };
    const auto circle = [area](auto& project) -> auto& { return std::get<Circle>(area(project).shape); };
    const NumberFormat meters{.unit = Text::tr("m"), .step = 10, .decimals = 3};

    form.section(Text::tr("Selected area"), Form::Fold::Open, [focus] { return focus->exists(); });
    form.text(Text::tr("Area name"), bindAt(document, area, &Area::name));
    form.onlyIf([focus] { return !focus->isLine(); });
    form.choice<AreaKind>(Text::tr("Serves as"), kindTitles(),
                          {[focus] { return focus->ref().kind; },
                           [&document, focus](AreaKind kind, const EditName& name) {
                               changeKind(document, focus->ref(), kind, name);
                           }});
    form.onlyIf([focus] { return focus->isCircle(); });
    form.number(Text::tr("Center x"), meters, bindAt(document, circle, &Circle::center, &Point::x));
    form.number(Text::tr("Center y"), meters, bindAt(document, circle, &Circle::center, &Point::y));
    form.number(Text::tr("Radius"), meters, bindAt(document, circle, &Circle::radiusM));
    form.onlyIf([focus] { return focus->ref().kind == AreaKind::Exclusion; });
    form.number(Text::tr("Buffer"), {.unit = meters.unit, .least = 0, .step = 10},
                bindAt(document, area, &Area::bufferM));
    form.explain(Text::tr("The ground within this distance of the shape is excluded too."));
    form.onlyIf([focus] { return focus->ref().kind == AreaKind::Region; });
    form.number(Text::tr("Plot of stage"), {.least = 0, .most = limits::turbines, .whole = true},
                asNumber(bindAt(document, area, &Area::stage)));
    form.explain(Text::tr("The build stage that this region is kept for, or 0 for any."));
    addVertexTable(form, document, focus);
}

} // namespace leeward::ui
