#include "io/plan/plan_project.h"

#include "io/plan/placed_lists.h"
#include "io/text/strings.h"
#include "project/project_fields.h"
#include "site/site_layers.h"
#include "terms/cables/cable_result.h"
#include "terms/cables/stored_network.h"
#include "terms/term_list.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <set>

namespace leeward::io {
namespace {

/// What is nearer than this has not been moved in another program.
constexpr double unmovedM = 1e-3;

using PlanRowList = std::vector<const PlanRow*>;

/// In the order of their numbers, since a site's areas are spread over several tables. New ones come last.
PlanRowList rowsOfPart(const std::vector<PlanRow>& rows, const std::string& part)
{
    std::vector<std::pair<int, const PlanRow*>> numbered;
    for (const PlanRow& row : rows) {
        if (row.part() == part) {
            numbered.emplace_back(row.whole("number", 1'000'000'000), &row);
        }
    }
    std::ranges::sort(numbered);
    PlanRowList list;
    list.reserve(numbered.size());
    for (const auto& entry : numbered) {
        list.push_back(entry.second);
    }
    return list;
}

/// The cells are more exact than degrees, but a shape that was moved has the last word.
Point placeOfRow(const PlanRow& row, std::optional<Point> drawn)
{
    const auto x = row.number("x");
    const auto y = row.number("y");
    if (!drawn && (!x || !y)) {
        row.refuse(x ? "y" : "x", "", tr("it must be a number"));
    }
    const bool agree =
        x && y && (!drawn || (distance({*x, *y}, *drawn) < unmovedM && distance({*x, *y}, *drawn) > 1e-8));
    return agree ? Point{*x, *y} : *drawn;
}

Point placeOfRow(const PlanRow& row)
{
    const std::vector<Point>& points = row.feature.points;
    if (points.size() > 1 || vertexCount(row.feature) > points.size()) {
        row.refuse(partColumn, row.part(), tr("its shape must be one point"));
    }
    return placeOfRow(row, points.empty() ? std::nullopt : std::optional(points[0]));
}

Ring ringAsWound(Ring ring, const std::string& windings, std::size_t index)
{
    ring = withoutRepeats(std::move(ring));
    if (index < windings.size() && !ring.empty() && windingOf(ring) != windings[index]) {
        std::reverse(ring.begin() + 1, ring.end());
    }
    return ring;
}

/// The circle that the ring stands for, unless its vertices were edited. In a table it has none.
std::optional<Circle> circleOfRow(const PlanRow& row, const Ring& ring)
{
    const auto radiusM = row.number("radius_m");
    if (!radiusM) {
        return std::nullopt;
    }
    const Point center =
        placeOfRow(row, ring.empty() ? std::nullopt : std::optional(boundsOf(Area{.shape = ring}).center()));
    if (ring.empty()) {
        return Circle{center, *radiusM};
    }
    // As with a point, the cell is more exact, but the shape has the last word.
    for (const double triedM : {*radiusM, distance(ring.front(), center)}) {
        const auto isOnRim = [&](Point vertex) {
            return std::abs(distance(vertex, center) - triedM) < 2 * unmovedM;
        };
        if (ring.size() > 100 && std::ranges::all_of(ring, isOnRim)) {
            return Circle{center, triedM};
        }
    }
    return std::nullopt;
}

/// One, unless another program has given the row several parts.
std::vector<Area> shapesOfRow(const PlanRow& row)
{
    const std::string kind = row.text("shape");
    const std::string windings = row.text("winding");
    const Feature& feature = row.feature;
    std::vector<Area> areas;
    areas.reserve(feature.circles.size());
    for (const Circle& circle : feature.circles) {
        areas.push_back({.shape = circle});
    }
    for (const Line& line : feature.lines) {
        // A drawing's areas are closed lines.
        const bool outline =
            kind != "line" && line.points.size() > 3 && line.points.front() == line.points.back();
        areas.push_back({.shape = outline ? Shape(ringAsWound(line.points, windings, 0)) : Shape(line)});
    }
    for (const Point point : feature.points) {
        areas.push_back({.shape = Line{{point}}});
    }
    for (const Polygon& polygon : feature.polygons) {
        if (kind == "line" && feature.polygons.size() == 1 && polygon.holes.empty()) {
            areas.push_back({.shape = Line{polygon.outline}});
        } else if (!polygon.outline.empty() || areas.empty()) {
            const auto circle = circleOfRow(row, polygon.outline);
            areas.push_back(
                {.shape = circle ? Shape(*circle) : Shape(ringAsWound(polygon.outline, windings, 0))});
        }
        for (const Ring& hole : polygon.holes) {
            areas.back().holes.push_back(ringAsWound(hole, windings, areas.back().holes.size() + 1));
        }
    }
    if (areas.empty()) {
        const auto circle = circleOfRow(row, {});
        if (!circle && kind != "point" && !kind.empty()) {
            row.refuse("shape", kind, tr("its vertices are missing"));
        }
        areas.push_back({.shape = circle ? Shape(*circle) : Shape(Line{{placeOfRow(row)}})});
    }
    return areas;
}

Setback setbackOfRow(const PlanRow& row, Setback setback)
{
    setback.value = row.number("setback").value_or(setback.value);
    if (const std::string unit = row.text("setback_unit"); !unit.empty()) {
        const auto& units = names<SetbackUnit>;
        const auto* found = std::ranges::find(units, unit);
        if (found == units.end()) {
            row.refuse("setback_unit", unit,
                       tr("it must be one of %1", joined({units.begin(), units.end()})));
        }
        setback.unit = static_cast<SetbackUnit>(found - units.begin());
    }
    return setback;
}

/// Formats keep 15 digits.
bool nearlyEqual(double one, double other)
{
    return std::abs(one - other) <= 1e-12 * std::abs(other);
}

bool isSameSetback(const Setback& one, const Setback& other)
{
    return one.unit == other.unit && nearlyEqual(one.value, other.value);
}

/// Takes what the row says otherwise than the `exported` layer.
void takeLayerEdits(const PlanRow& row, const SiteLayer& exported, SiteLayer& layer)
{
    if (const Setback setback = setbackOfRow(row, exported.setback);
        !isSameSetback(setback, exported.setback)) {
        layer.setback = setback;
    }
    if (const bool limits = row.whole("limits", exported.limits ? 1 : 0) != 0; limits != exported.limits) {
        layer.limits = limits;
    }
}

void readLayerRow(const PlanRow& row, const Site& exported, Site& site)
{
    const SiteLayer* before = findLayer(exported, row.whole("layer_id"));
    if (SiteLayer* layer = findLayer(site, row.whole("layer_id")); layer != nullptr && before != nullptr) {
        takeLayerEdits(row, *before, *layer);
        layer->name = row.text("name").empty() ? layer->name : row.text("name");
        layer->color = row.text("color");
    }
}

/// Each feature repeats its layer's settings. A change counts if all of them have it.
void followEditedLayer(const PlanRowList& rows, SiteLayer& layer, Reading& reading)
{
    std::optional<SiteLayer> edited;
    for (const PlanRow* row : rows) {
        if (row->text("site_layer") != layer.name || row->whole("layer_id") != layer.id ||
            row->text("setback").empty()) {
            continue;
        }
        SiteLayer own{.limits = layer.limits, .setback = layer.setback};
        takeLayerEdits(*row, layer, own);
        if (edited && *edited != own) {
            reading.warn(
                tr("The features of the layer %1 disagree on its setback or on whether it limits, so it "
                   "keeps what it had. A feature's own setback belongs in the column setback_m.",
                   inQuotes(layer.name)));
            return;
        }
        edited = own;
    }
    if (edited) {
        layer.setback = edited->setback;
        layer.limits = edited->limits;
    }
}

/// The id of the layer that the row names, which is added if there is none. 0 if it names none.
int layerIdOfRow(const PlanRow& row, LayerKind kind, Site& site)
{
    const std::string name = row.text("site_layer");
    const auto named = std::ranges::find(site.layers, name, &SiteLayer::name);
    if (named != site.layers.end() && named->kind != kind) {
        row.refuse("site_layer", name, tr("a layer holds either regions or exclusions"));
    }
    if (named != site.layers.end() || name.empty()) {
        return named != site.layers.end() ? named->id : 0;
    }
    return addLayer(site, {.name = name,
                           .kind = kind,
                           .locked = true,
                           .limits = row.whole("limits", 1) != 0,
                           .setback = setbackOfRow(row, {})})
        .id;
}

/// What another program has changed in one of two places that say the same.
void noteContradictions(const std::vector<PlanRow>& rows, Reading& reading)
{
    std::size_t moved = 0;
    std::map<std::string, std::string> layerOfTable;
    for (const PlanRow& row : rows) {
        const auto x = row.number("x");
        const auto y = row.number("y");
        moved +=
            x && y && row.feature.points.size() == 1 && distance({*x, *y}, row.feature.points[0]) > unmovedM
                ? 1
                : 0;
        const std::string table = row.text("layer").empty() ? row.feature.layer : row.text("layer");
        if (const std::string layer = row.text("site_layer");
            !layer.empty() && table != row.part() &&
            layerOfTable.try_emplace(table, layer).first->second != layer) {
            reading.warn(
                tr("The features in %1 name different layers in the column site_layer, which decides.",
                   inQuotes(table)));
        }
    }
    if (moved > 0) {
        reading.assume(tr("Points that do not lie at their x and y were read where they lie: %1.", moved));
    }
}

/// Nothing tells whether the cell or the shape was edited.
void warnOfOtherRadius(const PlanRow& row, const Shape& shape, Reading& reading)
{
    const auto radiusM = row.number("radius_m");
    const auto* circle = std::get_if<Circle>(&shape);
    if (radiusM && (circle == nullptr || std::abs(circle->radiusM - *radiusM) > unmovedM)) {
        reading.warn(
            tr("%1, %2: radius_m is %3, but the shape is no such circle, and was read as it is drawn.",
               row.feature.layer, inQuotes(row.text(row.text("name").empty() ? "number" : "name")),
               row.text("radius_m")));
    }
}

void readAreaRow(const PlanRow& row, LayerKind kind, Site& site, Reading& reading)
{
    const int id = layerIdOfRow(row, kind, site);
    for (Area& area : shapesOfRow(row)) {
        warnOfOtherRadius(row, area.shape, reading);
        area.name = row.text("name");
        area.layer = id;
        area.layerSetbackM = row.number("layer_setback_m").value_or(0);
        if (kind == LayerKind::Regions) {
            area.stage = row.whole("stage");
        } else {
            area.bufferM = row.number("setback_m").value_or(area.layerSetbackM);
            area.ownSetback = row.whole("own_setback") != 0;
            area.blocksCables = row.whole("blocks_cables") != 0;
        }
        areasOfKind(site, kind).push_back(std::move(area));
    }
}

Turbine turbineOfRow(const PlanRow& row, const PlanManifest& manifest)
{
    Turbine turbine{.id = row.text("id"), .position = placeOfRow(row)};
    for (const std::string quantity : turbineProperties) {
        const bool isLength = quantity == "hub_height" || quantity == "rotor_diameter";
        const std::string column = isLength ? quantity + "_m" : quantity;
        const auto number = isLength || quantity == "stage" ? row.number(column) : std::nullopt;
        if (const std::string rule = setTurbineProperty(turbine, quantity, row.text(column), number);
            !rule.empty()) {
            row.refuse(column, row.text(column), rule);
        }
    }
    // A type may be called NA.
    turbine.type = row.text("type");
    const std::vector<TurbineType>& types = manifest.project.turbineTypes;
    if (const auto type = std::ranges::find(types, turbine.type, &TurbineType::name); type != types.end()) {
        for (const auto& [own, usual] : {std::pair(&turbine.hubHeightM, type->hubHeightM),
                                         {&turbine.rotorDiameterM, type->rotorDiameterM}}) {
            *own = *own && nearlyEqual(**own, usual) ? usual : *own;
        }
    }
    for (const std::string& key : manifest.stateKeys) {
        if (std::string value = row.text(lowered(key)); !value.empty()) {
            turbine.state[key] = std::move(value);
        }
    }
    return turbine;
}

void readNeighborRows(const PlanRowList& rows, const PlanManifest& manifest, std::vector<NamedLayout>& farms)
{
    for (const PlanRow* row : rows) {
        const std::string name = row->text("farm");
        const auto number = static_cast<std::size_t>(row->whole("farm_no"));
        const auto farm = number >= 1 && number <= farms.size() && farms[number - 1].name == name
                              ? farms.begin() + static_cast<std::ptrdiff_t>(number - 1)
                              : std::ranges::find(farms, name, &NamedLayout::name);
        (farm != farms.end() ? *farm : farms.emplace_back(NamedLayout{name}))
            .turbines.push_back(turbineOfRow(*row, manifest));
    }
    std::erase_if(farms, [](const NamedLayout& farm) { return farm.turbines.empty(); });
}

void readPlacedRow(const PlanRow& row, const PlacedRecord& record)
{
    const Point place = placeOfRow(row);
    *record.x = place.x;
    *record.y = place.y;
    std::vector<std::string> shortNames;
    for (const Field& field : record.cells) {
        const std::string shortName = shortColumnName(field.key, shortNames);
        shortNames.push_back(shortName);
        if (std::string* const* text = std::get_if<std::string*>(&field.value)) {
            **text = row.text(field.key, shortName);
        } else if (const auto number = row.number(field.key, shortName)) {
            checkRange(row.feature.layer + ", " + field.key, *number, field.about);
            const bool counts = std::holds_alternative<int*>(field.value) ||
                                std::holds_alternative<std::optional<int>*>(field.value);
            if (counts && *number != std::floor(*number)) {
                row.refuse(field.key, row.text(field.key, shortName), tr("it must be a whole number"));
            }
            putNumber(field.value, number);
        } else if (field.required) {
            row.refuse(field.key, "", tr("it must be a number"));
        }
    }
}

void readPlacedList(const PlacedList& placed, const std::vector<PlanRow>& all)
{
    const PlanRowList rows = rowsOfPart(all, placed.name);
    std::map<std::string, const PlanRow*> outlines;
    for (const PlanRow* row : rowsOfPart(all, placed.outlinesName())) {
        outlines[row->text("number")] = row;
    }
    placed.list.reset(rows.size());
    for (std::size_t at = 0; at < rows.size(); ++at) {
        const PlacedRecord record(placed.list[at]);
        readPlacedRow(*rows[at], record);
        if (const auto walls = outlines.extract(rows[at]->text("number"));
            walls && record.outline != nullptr) {
            const std::vector<Area> shapes = shapesOfRow(*walls.mapped());
            if (shapes.size() != 1 || !std::holds_alternative<Ring>(shapes[0].shape)) {
                walls.mapped()->refuse(partColumn, placed.outlinesName(),
                                       tr("its shape must be one polygon"));
            }
            *record.outline = std::get<Ring>(shapes[0].shape);
        }
    }
}

void readTermRows(const std::vector<PlanRow>& rows, Terms& terms)
{
    for (const auto& known : knownTerms()) {
        const TermSettings* stated = findTerm(terms, known->key());
        const std::shared_ptr<TermSettings> term = (stated != nullptr ? *stated : *known).copy();
        bool holdsAny = false;
        for (const PlacedList& placed : placedListsOf(*term)) {
            readPlacedList(placed, rows);
            holdsAny = holdsAny || placed.list.size() > 0;
        }
        if (holdsAny) {
            putTerm(terms, term);
        }
    }
}

/// The cables' rows show the network as it was evaluated, perhaps repaired, so they cannot overrule the
/// turbines.
void noteOtherCableEnds(const std::vector<PlanRow>& rows, const Project& project, Reading& reading)
{
    const auto nameOfLink = [](const std::string& one, const std::string& other) {
        return std::min(one, other) + " – " + std::max(one, other);
    };
    std::set<std::string> listed;
    bool evaluated = false;
    for (const PlanRow& row : rows) {
        if (row.part() == cables::table::cables) {
            listed.insert(nameOfLink(row.text("from"), row.text("to")));
        }
        evaluated = evaluated || !row.text("aep_mwh").empty();
    }
    const auto* settings = settingsOf<CableSettings>(project);
    // Such a plan never had those rows.
    if (listed.empty() && (!evaluated || settings == nullptr || settings->substations.empty())) {
        return;
    }
    std::set<std::string> stored;
    for (const Turbine& turbine : project.layout) {
        if (const std::string to = cables::linkOf(turbine); !to.empty()) {
            stored.insert(nameOfLink(turbine.id, to));
        }
    }
    std::vector<std::string> differing;
    std::ranges::set_symmetric_difference(listed, stored, std::back_inserter(differing));
    if (differing.empty()) {
        return;
    }
    if (stored.empty()) {
        reading.assume(
            tr("The plan's cables were not read, since no turbine has a link in the column cable_to."));
    } else {
        reading.warn(tr("The plan's cables differ from the turbines' column cable_to, which decides: %1.",
                        someOf(differing)));
    }
}

/// The turbines' state holds the network. A cable that was redrawn in another program changes it.
void followRedrawnCables(const PlanRowList& rows, Project& project)
{
    const auto* settings = settingsOf<CableSettings>(project);
    if (settings == nullptr) {
        return;
    }
    std::map<std::pair<std::string, std::string>, std::vector<Point>> drawn;
    for (const PlanRow* row : rows) {
        if (const auto& lines = row->feature.lines; lines.size() == 1 && lines[0].points.size() >= 2) {
            drawn[{row->text("from"), row->text("to")}] = {lines[0].points.begin() + 1,
                                                           lines[0].points.end() - 1};
        }
    }
    std::vector<cables::Link> links = cables::readNetwork(project.layout, *settings).links;
    std::erase_if(links, [](const cables::Link& link) { return link.to == cables::noNode; });
    bool redrawn = false;
    for (cables::Link& link : links) {
        const Turbine& from = project.layout[link.from];
        const auto bends = drawn.find({from.id, cables::linkOf(from)});
        const auto unmoved = [](Point one, Point other) { return distance(one, other) < unmovedM; };
        if (bends != drawn.end() && !std::ranges::equal(bends->second, link.bends, unmoved)) {
            link.bends = bends->second;
            redrawn = true;
        }
    }
    if (redrawn) {
        cables::writeNetwork(links, *settings, project.layout);
    }
}

} // namespace

bool isReadPart(const std::string& part)
{
    using namespace plan_part;
    return isOneOf(part, {turbines, neighbors, regions, exclusions, layers, cables::table::cables}) ||
           std::ranges::any_of(knownTerms(), [&](const auto& term) {
               return std::ranges::any_of(placedListsOf(*term), [&](const PlacedList& placed) {
                   return part == placed.name || part == placed.outlinesName();
               });
           });
}

Project projectOfPlan(const PlanManifest& manifest, const std::vector<PlanRow>& rows, Reading& reading)
{
    Project project = manifest.project;
    if (!project.turbineTypes.empty()) {
        // Without the manifest, x and y are in a system that is not known.
        noteContradictions(rows, reading);
    }
    for (const LayerKind kind : {LayerKind::Regions, LayerKind::Exclusions}) {
        const PlanRowList areas =
            rowsOfPart(rows, kind == LayerKind::Regions ? plan_part::regions : plan_part::exclusions);
        for (SiteLayer& layer : project.site.layers) {
            followEditedLayer(areas, layer, reading);
        }
        for (const PlanRow* row : areas) {
            readAreaRow(*row, kind, project.site, reading);
        }
    }
    for (const PlanRow* row : rowsOfPart(rows, plan_part::layers)) {
        readLayerRow(*row, manifest.project.site, project.site);
    }
    for (const PlanRow* row : rowsOfPart(rows, plan_part::turbines)) {
        project.layout.push_back(turbineOfRow(*row, manifest));
        requireTurbineLimit(project.layout.size());
    }
    readNeighborRows(rowsOfPart(rows, plan_part::neighbors), manifest, project.neighbors);
    readTermRows(rows, project.terms);
    if (reading.wants(Role::Layout)) {
        noteOtherCableEnds(rows, project, reading);
    }
    followRedrawnCables(rowsOfPart(rows, cables::table::cables), project);
    return project;
}

} // namespace leeward::io
