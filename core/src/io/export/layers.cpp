#include "io/export/layers.h"

#include "io/crs.h"
#include "io/plan/placed_lists.h"
#include "io/text/strings.h"
#include "project/evaluator.h"
#include "project/layouts.h"
#include "project/measures.h"
#include "project/setbacks.h"
#include "project/stand_ins.h"
#include "site/layer_grouping.h"
#include "term/term.h"

#include <algorithm>
#include <set>

namespace leeward::io {
namespace {

/// In every row, since rows get copied out of their table.
void addStandInColumn(ExportLayer& layer, const Project& project, StandIns basis = energyBasis)
{
    if (const StandIns standIns = standInsOf(project) & basis; standIns.any()) {
        addColumn(layer.columns, "stand_ins", std::vector(layer.rows.size(), standInCell(standIns)));
    }
}

/// Modes have columns in any export.
void addStateColumns(ExportLayer& layer, const Layout& layout, std::vector<std::string>& keys)
{
    for (const Turbine& turbine : layout) {
        for (const auto& entry : turbine.state) {
            const std::string& key = entry.first;
            if (std::ranges::count(layer.columns, key, &LayoutColumn::name) > 0) {
                continue;
            }
            addColumn(layer.columns, key, collected(layout, [&](const Turbine& each) {
                          return each.state.contains(key) ? each.state.at(key) : std::string();
                      }));
            if (std::ranges::count(keys, key) == 0) {
                keys.push_back(key);
            }
        }
    }
}

ExportLayer neighborLayer(const Project& project, std::vector<std::string>& stateKeys)
{
    const Layout turbines = neighborTurbines(project);
    ExportLayer layer = turbineLayer(project, turbines, nullptr);
    layer.name = plan_part::neighbors;
    layer.style.color = "#5f6b78";
    std::vector<std::string> farms;
    std::vector<int> numbers;
    for (int number = 0; const NamedLayout& farm : project.neighbors) {
        farms.insert(farms.end(), farm.turbines.size(), farm.name);
        numbers.insert(numbers.end(), farm.turbines.size(), ++number);
    }
    addColumn(layer.columns, "farm", std::move(farms));
    addColumn(layer.columns, "farm_no", std::move(numbers));
    addStateColumns(layer, turbines, stateKeys);
    return layer;
}

ExportLayer figureTable(const Project& project, const Evaluation& evaluation)
{
    std::vector<Figure> figures;
    for (const Measure measure : allMeasures()) {
        figures.push_back({quantityOf(measure), valueOf(measure, evaluation)});
    }
    for (const TermResult& result : termResultsOf(evaluation)) {
        figures.insert(figures.end(), result.figures.begin(), result.figures.end());
    }
    figures.push_back(
        {{"violations", trLater("Violations")}, static_cast<double>(evaluation.violations.size())});
    std::erase_if(figures, [](const Figure& figure) { return !figure.value; });
    ExportLayer table{
        .name = "figures", .rows = std::vector<ExportLayer::Row>(figures.size()), .isTable = true};
    const auto add = [&](const char* name, const auto& get) {
        addColumn(table.columns, name, collected(figures, get));
    };
    add("key", [](const Figure& figure) { return std::string(figure.quantity.key); });
    add("figure", [](const Figure& figure) { return tr(figure.quantity.label); });
    add("value", [](const Figure& figure) { return figure.value.value_or(0); });
    add("unit", [&](const Figure& figure) {
        return unitText(figure.quantity.unit.symbol, project.economics.currency);
    });
    addStandInColumn(table, project, moneyBasis);
    return table;
}

/// For the formats that have no shapes. A circle and a point stand in their own rows.
ExportLayer vertexTable(const std::vector<ExportLayer>& layers)
{
    std::vector<std::string> parts;
    std::vector<int> numbers;
    std::vector<int> rings;
    std::vector<int> order;
    std::vector<Point> places;
    for (const ExportLayer& layer : layers) {
        const auto numbered = std::ranges::find(layer.columns, "number", &LayoutColumn::name);
        for (std::size_t at = 0; numbered != layer.columns.end() && at < layer.rows.size(); ++at) {
            const ExportLayer::Row& row = layer.rows[at];
            for (std::size_t ring = row.circle ? 1 : 0; ring < row.paths.size() && row.paths[ring].size() > 1;
                 ++ring) {
                places.insert(places.end(), row.paths[ring].begin(), row.paths[ring].end());
                parts.resize(places.size(), layer.name);
                numbers.resize(places.size(), std::get<std::vector<int>>(numbered->values)[at]);
                rings.resize(places.size(), static_cast<int>(ring));
                for (int vertex = 1; order.size() < places.size(); ++vertex) {
                    order.push_back(vertex);
                }
            }
        }
    }
    ExportLayer table{
        .name = plan_part::vertices, .rows = std::vector<ExportLayer::Row>(places.size()), .isTable = true};
    addColumn(table.columns, "of", std::move(parts));
    addColumn(table.columns, "number", std::move(numbers));
    addColumn(table.columns, "ring", std::move(rings));
    addColumn(table.columns, "vertex", std::move(order));
    addColumn(table.columns, "x", collected(places, &Point::x));
    addColumn(table.columns, "y", collected(places, &Point::y));
    return table;
}

/// What a plan needs of the project besides its rows. Wind, costs and the paths of files stay behind.
Project settingsForPlan(const Project& project)
{
    Project kept{.name = project.name,
                 .site = {.crs = project.site.crs,
                          .boundarySetbackM = project.site.boundarySetbackM,
                          .exclusionSetbackM = project.site.exclusionSetbackM,
                          .layers = project.site.layers},
                 .constraints = {.spacing = project.constraints.spacing}};
    for (SiteLayer& layer : kept.site.layers) {
        layer.source = {};
    }
    const Layout neighbors = neighborTurbines(project);
    for (const TurbineType& type : project.turbineTypes) {
        if (kept.turbineTypes.empty() || std::ranges::count(project.layout, type.name, &Turbine::type) > 0 ||
            std::ranges::count(neighbors, type.name, &Turbine::type) > 0) {
            kept.turbineTypes.push_back(type);
        }
    }
    for (const NamedLayout& farm : project.neighbors) {
        kept.neighbors.push_back({farm.name});
    }
    for (const auto& term : project.terms.list) {
        if (belongsToPlan(*term)) {
            putTerm(kept.terms, withEmptyLists(*term));
        } else {
            kept.assumptions.push_back(
                tr("\"%1\" is no part of a plan. Import it from its own file.", term->title()));
        }
    }
    return kept;
}

/// As much of the text as has room, on one line and without blanks at its ends.
std::string fittedText(std::string_view text, TextRoom room)
{
    // A number that tells two apart may follow, and in a drawing the column's name comes first.
    std::size_t left = room == TextRoom::Ample ? 30'000 : room == TextRoom::Shapefile ? 240 : 200;
    std::string fitted;
    while (!text.empty()) {
        const std::size_t length = std::max<std::size_t>(utf8Length(text), 1);
        const bool escaped = room == TextRoom::Drawing && (length > 1 || contains("\\^%", text.substr(0, 1)));
        const std::size_t needed = escaped ? std::string_view("\\U+0000").size() : length;
        if (needed > left) {
            break;
        }
        left -= needed;
        const bool unfit = static_cast<unsigned char>(text[0]) < ' ' || (escaped && length == 4);
        fitted += unfit ? " " : text.substr(0, length);
        text.remove_prefix(length);
    }
    return std::string(trimmed(fitted));
}

void fitTexts(std::vector<ExportLayer>& layers, TextRoom room, std::map<std::string, std::string>& exactTexts)
{
    std::set<std::string> taken;
    std::vector<std::string*> unfit;
    const auto note = [&](std::string& text) {
        if (!taken.contains(text) && fittedText(text, room) != text) {
            unfit.push_back(&text);
        } else {
            taken.insert(text);
        }
    };
    for (ExportLayer& layer : layers) {
        for (ExportLayer::Row& row : layer.rows) {
            note(row.label);
        }
        for (LayoutColumn& column : layer.columns) {
            if (auto* texts = std::get_if<std::vector<std::string>>(&column.values)) {
                std::ranges::for_each(*texts, note);
            }
        }
    }
    std::map<std::string, std::string> standIns;
    for (std::string* text : unfit) {
        std::string& standIn = standIns[*text];
        // The mark keeps it apart from numbers, and from all that the file will hold as it is.
        for (std::size_t number = standIns.size(); standIn.empty(); ++number) {
            const std::string marked = fittedText(*text, room) + "~" + std::to_string(number);
            standIn = taken.insert(marked).second ? marked : "";
        }
        exactTexts[standIn] = *text;
        *text = standIn;
    }
}

/// Fit for a file on any system and for a table, and unlike any other in either case of its letters.
void fitLayerNames(std::vector<ExportLayer>& layers)
{
    constexpr std::size_t mostBytes = 60;
    std::set<std::string> taken = {"layer_styles", manifestMark};
    // The site's layers are named by the user, and give way.
    for (const bool named : {false, true}) {
        for (ExportLayer& layer : layers) {
            if (named != (layer.part != layer.name)) {
                continue;
            }
            std::string stem;
            for (std::string_view rest = layer.name; !rest.empty() && stem.size() < mostBytes;) {
                const std::string_view letter = rest.substr(0, std::max<std::size_t>(utf8Length(rest), 1));
                const bool fit = letter.size() > 1 || !keyOf(letter).empty() ||
                                 (!stem.empty() && contains(" -()", letter));
                stem += fit ? letter : "_";
                rest.remove_prefix(letter.size());
            }
            const bool reserved =
                std::ranges::any_of(std::array{"gpkg", "sqlite_", "rtree_"},
                                    [&](const char* lead) { return lowered(stem).starts_with(lead); });
            stem = (reserved ? "_" : "") + std::string(trimmed(stem));
            layer.name = stem;
            for (int twin = 2; !taken.insert(lowered(withoutAccents(layer.name))).second; ++twin) {
                layer.name = stem + " " + std::to_string(twin);
            }
        }
    }
}

void addPlanLayers(Writing& writing, LayersFor purpose, const Evaluator* evaluator,
                   const Evaluation* evaluation, ExportContents& contents)
{
    // As the window shows it.
    Project project = writing.project;
    groupIntoLayers(project.site, true);
    settleSetbacks(project);
    std::vector<ExportLayer>& layers = contents.layers;
    PlanManifest& manifest = contents.manifest.emplace(PlanManifest{settingsForPlan(project)});
    addStateColumns(layers[0], project.layout, manifest.stateKeys);
    if (evaluation != nullptr) {
        layers.push_back(figureTable(project, *evaluation));
    }
    layers.push_back(neighborLayer(project, manifest.stateKeys));
    const std::size_t firstOfTerms = layers.size();
    addLayersOfTerms(project, evaluation, layers);
    for (std::size_t term = 0;
         purpose == LayersFor::Map && evaluation != nullptr && term < evaluator->terms().size(); ++term) {
        try {
            for (const TermOverlay& overlay : evaluator->terms()[term].term->overlays()) {
                layers.push_back(contourLayer(overlay, project));
            }
        } catch (const Error& error) {
            writing.warnings.push_back(tr("Contours were left out: %1", error.what()));
        }
    }
    for (ExportLayer& layer :
         std::span(layers).subspan(evaluation != nullptr ? firstOfTerms : layers.size())) {
        addStandInColumn(layer, project);
    }
    addSiteLayers(project, purpose, layers);
    try {
        if (purpose == LayersFor::Map) {
            addDerivedGround(project, layers);
        }
    } catch (const Error& error) {
        writing.warnings.push_back(tr("The plan has no buildable area: %1", error.what()));
    }
    if (purpose == LayersFor::Tables) {
        layers.push_back(vertexTable(layers));
    }
    const auto isLeftOut = [&](const ExportLayer& layer) {
        return layer.rows.empty() ||
               (purpose == LayersFor::Map ? layer.shape == ExportLayer::Shape::None : !layer.isTable);
    };
    layers.erase(std::remove_if(layers.begin() + 1, layers.end(), isLeftOut), layers.end());
    for (ExportLayer& layer : layers) {
        layer.part = layer.part.empty() ? layer.name : layer.part;
        addColumn(layer.columns, partColumn, std::vector(layer.rows.size(), layer.part));
    }
    fitLayerNames(layers);
}

} // namespace

ExportContents contentsOf(Writing& writing, LayersFor purpose, TextRoom room)
{
    const Project& project = writing.project;
    std::optional<Evaluator> evaluator;
    std::optional<Evaluation> evaluation;
    try {
        evaluation = evaluator.emplace(project).evaluate(project.layout);
    } catch (const Error& error) {
        writing.warnings.push_back(writing.wholePlan
                                       ? tr("The plan has no figures and no contours: %1", error.what())
                                       : tr("The yields were left out: %1", error.what()));
    }
    ExportContents contents{{turbineLayer(project, project.layout, evaluation ? &*evaluation : nullptr)}};
    addStandInColumn(contents.layers[0], project);
    if (writing.wholePlan) {
        addPlanLayers(writing, purpose, evaluator ? &*evaluator : nullptr,
                      evaluation ? &*evaluation : nullptr, contents);
        fitTexts(contents.layers, room, contents.manifest->texts);
    }
    return contents;
}

ExportContents contentsInDegrees(Writing& writing)
{
    const std::string& crs = writing.project.site.crs;
    if (crs.empty()) {
        throw Error(tr("This format holds longitude and latitude, but the project has no coordinate "
                       "system. Set site.crs, "
                       "or export CSV, Shapefile, GeoPackage or DXF."));
    }
    ExportContents contents = contentsOf(writing, LayersFor::Map);
    std::vector<Point*> places;
    for (ExportLayer& layer : contents.layers) {
        for (ExportLayer::Row& row : layer.rows) {
            for (std::vector<Point>& path : row.paths) {
                for (Point& point : path) {
                    places.push_back(&point);
                }
            }
        }
    }
    std::vector<Point> points = collected(places, [](const Point* place) { return *place; });
    reproject(points, crs, wgs84);
    for (std::size_t at = 0; at < points.size(); ++at) {
        *places[at] = points[at];
    }
    return contents;
}

} // namespace leeward::io
