#include "io/export/contours.h"
#include "io/export/layers.h"
#include "io/plan/placed_lists.h"
#include "project/layouts.h"
#include "term/settings.h"

#include <algorithm>
#include <limits>
#include <numeric>

// What the terms add to a plan. None is named here.

namespace leeward::io {
namespace {

/// Points are the rows of a table that lists their places; lines, of one that lists points for each.
bool describesLayer(const TermTable& table, const ExportLayer& layer)
{
    const auto cellsOf = [&](std::string_view key) {
        const auto found = std::ranges::find_if(
            table.columns, [&](const TermColumn& column) { return column.quantity.key == key; });
        return found != table.columns.end() ? found->cells : std::vector<TermCell>();
    };
    if (layer.shape == ExportLayer::Shape::Line) {
        return std::ranges::any_of(table.columns, [&](const TermColumn& column) {
            return !layer.rows.empty() && column.cells.size() == layer.rows.size() &&
                   std::holds_alternative<std::vector<Point>>(column.cells.front());
        });
    }
    const auto holds = [&](std::string_view key, double Point::*coordinate) {
        return std::ranges::equal(cellsOf(key), layer.rows, {}, {}, [&](const ExportLayer::Row& row) {
            return TermCell(row.paths[0][0].*coordinate);
        });
    };
    return !layer.rows.empty() && holds("x", &Point::x) && holds("y", &Point::y);
}

/// A feature that is the row of a table takes its cells. The others have only their labels.
std::vector<ExportLayer> resultLayersOf(const std::string& key, const std::vector<TermTable>& tables,
                                        const std::vector<TermFeature>& features)
{
    constexpr std::array lineColors = {"#56b4e9", "#0072b2", "#332288", "#000000"};
    std::vector<ExportLayer> added = {{key + "_points", ExportLayer::Shape::Point},
                                      {key + "_lines", ExportLayer::Shape::Line}};
    added[1].style = {.color = lineColors[1], .widthPx = 2, .kindColumn = "legend"};
    std::vector<std::string> legends;
    for (const TermFeature& feature : features) {
        if (feature.symbol == TermFeature::Symbol::Line) {
            const auto rank = std::min(static_cast<std::size_t>(feature.rank), lineColors.size() - 1);
            added[1].rows.push_back({feature.label, {feature.points}, {}, lineColors.at(rank)});
            legends.push_back(feature.legend);
        } else {
            added[0].rows.push_back({feature.label, {feature.points}});
            added[0].style.color = feature.symbol == TermFeature::Symbol::House ? "#882255" : "#e69f00";
        }
    }
    for (const TermTable& table : tables) {
        const std::size_t rows = table.columns.empty() ? 0 : table.columns.front().cells.size();
        const auto drawn = std::ranges::find_if(
            added, [&](const ExportLayer& layer) { return !layer.isTable && describesLayer(table, layer); });
        ExportLayer& layer =
            drawn != added.end()
                ? *drawn
                : added.emplace_back(ExportLayer{.rows = std::vector<ExportLayer::Row>(rows)});
        layer.name = table.key;
        layer.isTable = true;
        for (const TermColumn& column : table.columns) {
            addTermColumn(column, layer.columns);
        }
    }
    addColumn(added[1].columns, "legend", std::move(legends));
    for (ExportLayer& layer : added) {
        if (!layer.isTable) {
            addColumn(layer.columns, "name", collected(layer.rows, &ExportLayer::Row::label));
        }
    }
    return added;
}

/// Each record with all that was set for it, and nothing rounded.
ExportLayer placedLayerOf(const PlacedList& placed, ExportLayer& outlines)
{
    ExportLayer layer{.name = placed.name, .shape = ExportLayer::Shape::Point, .isTable = true};
    std::vector<PlacedRecord> records;
    std::vector<int> outlined;
    for (std::size_t at = 0; at < placed.list.size(); ++at) {
        const PlacedRecord& record = records.emplace_back(placed.list[at]);
        std::string* const* name =
            record.cells.empty() ? nullptr : std::get_if<std::string*>(&record.cells[0].value);
        layer.rows.push_back({name != nullptr ? **name : "", {{{*record.x, *record.y}}}});
        if (record.outline != nullptr && !record.outline->empty()) {
            outlines.rows.push_back(rowOf("", {*record.outline}));
            outlined.push_back(static_cast<int>(at) + 1);
        }
    }
    const std::vector<Field> fields = PlacedRecord(placed.list.item).cells;
    for (std::size_t field = 0; field < fields.size(); ++field) {
        const auto textOf = [&](const PlacedRecord& record) {
            return *std::get<std::string*>(record.cells[field].value);
        };
        const auto numberOf = [&](const PlacedRecord& record) {
            return numberIn(record.cells[field].value).value_or(std::numeric_limits<double>::quiet_NaN());
        };
        const bool isText = std::holds_alternative<std::string*>(fields[field].value);
        addColumn(layer.columns, fields[field].key,
                  isText ? LayoutColumn::Values(collected(records, textOf)) : collected(records, numberOf));
        if (field == 0) {
            layer.style.labelColumn = isText ? fields[0].key : "";
            addColumn(layer.columns, "x",
                      collected(records, [](const PlacedRecord& record) { return *record.x; }));
            addColumn(layer.columns, "y",
                      collected(records, [](const PlacedRecord& record) { return *record.y; }));
        }
    }
    std::vector<int> numbers(records.size());
    std::iota(numbers.begin(), numbers.end(), 1);
    addColumn(layer.columns, "number", std::move(numbers));
    addColumn(outlines.columns, "number", std::move(outlined));
    addWindings(outlines);
    return layer;
}

/// The results for the same things join their settings. A limit that was set, and the one that applies in
/// the end, share a key.
void joinResults(ExportLayer& layer, std::vector<ExportLayer>& results)
{
    const auto same = std::ranges::find_if(results, [&](const ExportLayer& result) {
        return result.shape == ExportLayer::Shape::Point &&
               std::ranges::equal(result.rows, layer.rows, {}, &ExportLayer::Row::paths,
                                  &ExportLayer::Row::paths);
    });
    if (same == results.end()) {
        return;
    }
    layer.style.color = same->style.color;
    for (LayoutColumn& column : same->isTable ? std::span(same->columns) : std::span<LayoutColumn>()) {
        const bool repeats = std::ranges::count(layer.columns, column.name, &LayoutColumn::name) > 0;
        if (!repeats ||
            (column.name != layer.style.labelColumn && column.name != "x" && column.name != "y")) {
            addColumn(layer.columns, (repeats ? "applied_" : "") + column.name, std::move(column.values));
        }
    }
    results.erase(same);
}

Box contourBox(const TermOverlay& overlay, const Project& project)
{
    // What a turbine does to its neighbors has faded by then.
    constexpr double reachM = 2500;
    const Box box = siteBounds(project.site, project.layout);
    return !overlay.extent.empty() || box.empty() ? overlay.extent : box.grown(reachM);
}

} // namespace

void addLayersOfTerms(const Project& project, const Evaluation* evaluation, std::vector<ExportLayer>& layers)
{
    const auto results = evaluation != nullptr ? termResultsOf(*evaluation) : std::span<const TermResult>();
    for (const auto& term : project.terms.list) {
        const auto found = std::ranges::find(results, std::string(term->key()), &TermResult::key);
        const TermResult none;
        const TermResult& result = found != results.end() ? *found : none;
        std::vector<ExportLayer> added = resultLayersOf(
            term->key(), result.tables, result.features.empty() ? term->features(project) : result.features);
        for (const PlacedList& placed :
             belongsToPlan(*term) ? placedListsOf(*term) : std::vector<PlacedList>()) {
            ExportLayer outlines{
                .name = placed.outlinesName(), .shape = ExportLayer::Shape::Area, .isTable = true};
            ExportLayer layer = placedLayerOf(placed, outlines);
            joinResults(layer, added);
            outlines.style = {.color = layer.style.color, .fillOpacity = 0.5};
            layers.push_back(std::move(layer));
            layers.push_back(std::move(outlines));
        }
        std::ranges::move(added, std::back_inserter(layers));
    }
}

ExportLayer contourLayer(const TermOverlay& overlay, const Project& project)
{
    ExportLayer layer{std::string(overlay.quantity.key) + "_contours", ExportLayer::Shape::Line};
    layer.style = {.color = "#6f62c4", .visible = false};
    const Box box = contourBox(overlay, project);
    if (box.empty() || box.size().x * box.size().y <= 0) {
        return layer;
    }
    const std::string unit = unitText(overlay.quantity.unit.symbol, project.economics.currency);
    std::vector<TermCell> levels;
    std::vector<int> limits;
    for (Contour& contour : contoursOf(overlay, project.layout, box)) {
        layer.rows.push_back({formatNumber(contour.level) + " " + unit, {std::move(contour.points)}});
        levels.emplace_back(contour.level);
        limits.push_back(static_cast<int>(std::ranges::count(overlay.limits, contour.level) > 0));
    }
    addTermColumn({{"level"}, std::move(levels)}, layer.columns);
    addColumn(layer.columns, "unit", std::vector(layer.rows.size(), unit));
    addColumn(layer.columns, "is_limit", std::move(limits));
    return layer;
}

} // namespace leeward::io
