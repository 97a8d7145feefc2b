#include "panels/site_sections.h"

#include "document/drawing_layer.h"
#include "document/locks.h"
#include "document/workspace.h"
#include "forms/bindings.h"
#include "inner/basics.h"
#include "inner/inputs.h"
#include "inner/layers.h"
#include "panels/layer_edits.h"
#include "style/quantities.h"
#include "style/text.h"
#include "widgets/labels.h"
#include "widgets/table_editor.h"

#include <QMenu>

#include <memory>
#include <optional>
#include <type_traits>

namespace leeward::ui {
namespace {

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
        area.name =
            unusedName(kindTitles().at(static_cast<int>(kind)).toStdString(), areasOf(project.site, kind));
        addToDrawingLayer(project.site, kind, area, workspace.view.activeLayer());
    });
    if (added) {
        document.select({.areas = {{kind, areasOf(document.project().site, kind).size() - 1}}});
        workspace.view.reveal();
    }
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

    /// To change its shape, which its layer's lock refuses, pass a project that is not const.
    template <class AnyProject> auto& shapeOwner(AnyProject& project) const
    {
        if constexpr (!std::is_const_v<AnyProject>) {
            requireLoose(project, {.areas = {ref()}});
        }
        return areaAt(project.site, ref());
    }

    template <class AnyProject> auto& vertices(AnyProject& project) const
    {
        auto& chosen = shapeOwner(project);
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
    form.onlyIf([focus] { return focus->exists() && !focus->area().holes.empty(); });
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

    form.onlyIf([focus] { return focus->exists() && (focus->path() > 0 || !focus->isCircle()); });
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

    form.onlyIf([focus] { return focus->exists() && focus->path() > 0; });
    form.buttons({{Text::tr("Fill this hole"), [&document, focus] {
                       editOrRefuse(document, {Text::tr("Fill hole")}, [&](Project& project) {
                           std::vector<Ring>& holes = focus->shapeOwner(project).holes;
                           holes.erase(holes.begin() + static_cast<std::ptrdiff_t>(focus->path() - 1));
                       });
                   }}});
}

void changeKind(Document& document, AreaRef from, AreaKind kind, const EditName& name)
{
    const Area before = areaAt(document.project().site, from);
    editOrRefuse(document, name, [&](Project& project) {
        requireLoose(project, {.areas = {from}});
        std::vector<Area>& areas = areasOf(project.site, from.kind);
        areas.erase(areas.begin() + static_cast<std::ptrdiff_t>(from.index));
        addToDrawingLayer(project.site, kind, {before.name, before.shape, before.holes}, 0);
    });
    document.select({.areas = {{kind, areasOf(document.project().site, kind).size() - 1}}});
    if (before.layerSetbackM > 0 || before.stage > 0 || before.blocksCables) {
        document.tell(
            (kind == AreaKind::Region
                 ? Text::tr("“%1” is now a region, which has left its setback behind and blocks no cables.")
                 : Text::tr("“%1” is now an exclusion, which has left its setback and its stage behind."))
                .arg(toQt(before.name)));
    }
}

/// What `read` gives for all the selected areas. Nothing if they differ.
template <class Read> auto commonValueOf(const Document& document, const Read& read)
{
    std::optional<decltype(read(Area()))> common;
    for (const AreaRef ref : document.selection().areas) {
        const auto own = read(areaAt(document.project().site, ref));
        if (common && *common != own) {
            return decltype(common)();
        }
        common = own;
    }
    return common;
}

void addLayerChoice(Form& form, Document& document)
{
    const auto kind = [&document] { return layerKindOf(document.selection().areas); };
    const auto layers = [&document, kind] {
        Options options;
        for (const SiteLayer& layer : document.project().site.layers) {
            if (layer.kind == kind()) {
                options.push_back({toQt(layer.name), layer.id});
            }
        }
        return options;
    };
    const auto shared = [&document] {
        return QVariant(commonValueOf(document, [](const Area& area) { return area.layer; }).value_or(0));
    };
    const auto move = [&document](const QVariant& id, const EditName&) {
        moveToLayer(document, document.selection().areas, id.toInt());
    };
    form.onlyIf([kind] { return kind().has_value(); });
    form.choice(Text::tr("Layer"), layers, {shared, move}, Text::tr("Several"));
}

void addOwnSetback(Form& form, Document& document)
{
    using Meters = std::optional<double>;
    const auto own = [&document] {
        return commonValueOf(
            document, [](const Area& area) { return area.ownSetback ? Meters(area.bufferM) : Meters(); });
    };
    const auto set = [&document](const Meters& setbackM, const EditName& name) {
        editOrRefuse(document, name, [&](Project& project) {
            for (const AreaRef ref : document.selection().areas) {
                Area& area = areaAt(project.site, ref);
                if (setbackM) {
                    setOwnSetback(area, *setbackM);
                } else {
                    joinLayer(area, area.layer);
                }
            }
        });
    };
    form.onlyIf([&document] { return layerKindOf(document.selection().areas) == LayerKind::Exclusions; });
    NumberField* field = form.number(Text::tr("Own setback"), {.unit = Text::tr("m"), .least = 0, .step = 10},
                                     {[own] { return own().value_or(Meters()); }, set}, {});
    form.alsoUpdate([&document, field, own] {
        const Meters layersM = commonValueOf(document, [](const Area& area) { return area.bufferM; });
        field->setPlaceholderText(own() && layersM
                                      ? Text::tr("%1 m, by its layer").arg(numberText(*layersM, 0))
                                      : Text::tr("Several"));
    });
    form.explain(Text::tr("Takes the place of the layer's setback. Leave it empty to have that again."));
}

} // namespace

std::vector<CrossingNote> findCrossings(const Site& site)
{
    std::vector<CrossingNote> crossings;
    for (const AreaKind kind : {AreaKind::Region, AreaKind::Exclusion}) {
        for (std::size_t index = 0; index < areasOf(site, kind).size(); ++index) {
            const Area& area = areaAt(site, {kind, index});
            if (const std::optional<Point> place = findSelfCrossing(area)) {
                crossings.push_back(
                    {{kind, index},
                     Text::tr("The outline of “%1” crosses itself near x = %2, y = %3.")
                         .arg(toQt(area.name), numberText(place->x, 0), numberText(place->y, 0))});
            }
        }
    }
    return crossings;
}

void addShapeActions(QMenu& menu, Workspace& workspace)
{
    const auto tool = [&](const QString& text, Tool which) {
        menu.addAction(text, &menu, [&workspace, which] { workspace.view.setTool(which); });
    };
    const auto typed = [&](const QString& text, AreaKind kind, Area (*make)(Point, double)) {
        menu.addAction(text, &menu, [&workspace, kind, make] { addArea(workspace, kind, make); });
    };
    const auto square = [](Point c, double s) {
        return Area{.shape = Ring{c + Point{-s, -s}, c + Point{s, -s}, c + Point{s, s}, c + Point{-s, s}}};
    };
    const auto circle = [](Point center, double size) { return Area{.shape = Circle{center, size}}; };
    tool(Text::tr("Draw a Region"), Tool::Region);
    tool(Text::tr("Draw an Exclusion"), Tool::Exclusion);
    tool(Text::tr("Cut a Hole"), Tool::Hole);
    menu.addSeparator();
    typed(Text::tr("Region by Coordinates"), AreaKind::Region, square);
    typed(Text::tr("Circular Region"), AreaKind::Region, circle);
    typed(Text::tr("Exclusion by Coordinates"), AreaKind::Exclusion, square);
    typed(Text::tr("Circular Exclusion"), AreaKind::Exclusion, circle);
    typed(Text::tr("Buffered Line"), AreaKind::Exclusion, [](Point c, double s) {
        return Area{.shape = Line{{c - Point{4 * s, 0}, c + Point{4 * s, 0}}}, .bufferM = s / 4};
    });
}

void addAreaSection(Form& form, Document& document)
{
    const auto focus = std::make_shared<AreaFocus>(document);
    const auto area = [focus](auto& project) -> auto& { return areaAt(project.site, focus->ref()); };
    const auto circle = [focus](auto& project) -> auto& {
        return std::get<Circle>(focus->shapeOwner(project).shape);
    };
    const NumberFormat meters{.unit = Text::tr("m"), .step = 10, .decimals = 3};

    form.section(Text::tr("Selected areas"), Form::Fold::Open,
                 [&document] { return !document.selection().areas.empty(); });
    form.onlyIf([focus] { return focus->exists(); });
    form.text(Text::tr("Area name"), bindAt(document, area, &Area::name));
    addLayerChoice(form, document);
    addOwnSetback(form, document);
    form.onlyIf([focus] { return focus->exists() && focus->ref().kind == AreaKind::Region; });
    form.number(Text::tr("Plot of stage"), {.least = 0, .most = limits::turbines, .whole = true},
                asNumber(bindAt(document, area, &Area::stage)));
    form.explain(Text::tr("The build stage that this region is kept for, or 0 for any."));

    form.onlyIf([focus] { return focus->exists(); });
    auto* lock = new Notice(Notice::Kind::Info);
    lock->setAction(Text::tr("Unlock"), [&document] {
        document.edit(Text::tr("Unlock Layer"), [&](Project& project) {
            setLayersLocked(project, {.areas = document.selection().areas}, false);
        });
    });
    form.add(lock,
             [&document] { return lockReason(document.project(), {.areas = document.selection().areas}); });
    form.onlyIf([focus] { return focus->exists() && !focus->isLine(); });
    form.choice<AreaKind>(Text::tr("Serves as"), kindTitles(),
                          {[focus] { return focus->ref().kind; },
                           [&document, focus](AreaKind kind, const EditName& name) {
                               changeKind(document, focus->ref(), kind, name);
                           }});
    form.onlyIf([focus] { return focus->exists() && focus->isCircle(); });
    form.number(Text::tr("Center x"), meters, bindAt(document, circle, &Circle::center, &Point::x));
    form.number(Text::tr("Center y"), meters, bindAt(document, circle, &Circle::center, &Point::y));
    form.number(Text::tr("Radius"), meters, bindAt(document, circle, &Circle::radiusM));
    addVertexTable(form, document, focus);
}

} // namespace leeward::ui
