#include "io/export/layers.h"
#include "io/text/strings.h"
#include "project/layouts.h"
#include "project/mode_edits.h"
#include "turbine/modes.h"

#include <algorithm>
#include <charconv>
#include <cmath>

// The columns and rows that layers are made of, and the table of turbines.

namespace leeward::io {
namespace {

double toThousandths(double value)
{
    return std::round(value * 1000) / 1000;
}

} // namespace

std::string LayoutColumn::textAt(std::size_t row) const
{
    const auto spell = [&]<class T>(const std::vector<T>& cells) {
        if constexpr (std::is_arithmetic_v<T>) {
            return std::isfinite(cells[row]) ? exactText(cells[row]) : std::string();
        } else {
            return cells[row];
        }
    };
    return std::visit(spell, values);
}

void addColumn(std::vector<LayoutColumn>& columns, const std::string& name, LayoutColumn::Values values)
{
    if (std::ranges::count(columns, name, &LayoutColumn::name) == 0) {
        columns.push_back(
            {name, shortColumnName(name, collected(columns, &LayoutColumn::shortName)), std::move(values)});
    }
}

void addTermColumn(const TermColumn& column, std::vector<LayoutColumn>& columns)
{
    const auto textOf = [](const TermCell& cell) {
        const auto* text = std::get_if<std::string>(&cell);
        return text != nullptr ? *text : std::string();
    };
    const auto numberOf = [](const TermCell& cell) {
        const auto* number = std::get_if<double>(&cell);
        return number != nullptr ? toThousandths(*number) : std::numeric_limits<double>::quiet_NaN();
    };
    if (std::ranges::none_of(column.cells, [](const TermCell& cell) {
            return std::holds_alternative<std::vector<Point>>(cell);
        })) {
        addColumn(columns, column.quantity.key,
                  column.holdsText() ? LayoutColumn::Values(collected(column.cells, textOf))
                                     : collected(column.cells, numberOf));
    }
}

ExportLayer turbineLayer(const Project& project, const Layout& layout, const Evaluation* evaluation)
{
    ExportLayer layer{.name = plan_part::turbines,
                      .shape = ExportLayer::Shape::Point,
                      .isTable = true,
                      .style = {.color = "#0b6bb5", .labelColumn = "id"}};
    for (const Turbine& turbine : layout) {
        layer.rows.push_back({turbine.id, {{turbine.position}}});
    }
    std::vector<LayoutColumn>& columns = layer.columns;
    addColumn(columns, "id", collected(layout, &Turbine::id));
    addColumn(columns, "x", collected(layout, [](const Turbine& turbine) { return turbine.position.x; }));
    addColumn(columns, "y", collected(layout, [](const Turbine& turbine) { return turbine.position.y; }));
    addColumn(columns, "type", collected(layout, &Turbine::type));
    addColumn(columns, "hub_height_m",
              collected(layout, [&](const Turbine& turbine) { return hubHeightM(project, turbine); }));
    addColumn(columns, "rotor_diameter_m",
              collected(layout, [&](const Turbine& turbine) { return rotorDiameterM(project, turbine); }));
    addColumn(columns, "pinned",
              collected(layout, [](const Turbine& turbine) { return turbine.pinned ? 1 : 0; }));
    addColumn(columns, "stage", collected(layout, &Turbine::stage));
    if (evaluation != nullptr) {
        const auto figure = [&](double TurbineYield::*member) {
            return collected(evaluation->turbines,
                             [&](const TurbineYield& yield) { return toThousandths(yield.*member); });
        };
        columns.push_back({"aep_mwh", "aep_mwh", figure(&TurbineYield::aepMwh)});
        columns.push_back({"gross_aep_mwh", "gross_mwh", figure(&TurbineYield::grossAepMwh)});
        columns.push_back({"wake_loss_percent", "wake_loss", figure(&TurbineYield::wakeLossPercent)});
        for (const TermResult& result : termResultsOf(*evaluation)) {
            for (const TermColumn& column : result.turbineColumns) {
                addTermColumn(column, columns);
            }
        }
    }
    for (const char* key : {nightModeKey, dayModeKey}) {
        if (namesModes(layout)) {
            addColumn(columns, key, collected(layout, [&](const Turbine& turbine) {
                          return modeNameOf(project, turbine, key);
                      }));
        }
    }
    return layer;
}

ExportLayer::Row rowOf(const std::string& label, Polygon polygon)
{
    polygon.holes.insert(polygon.holes.begin(), std::move(polygon.outline));
    for (Ring& ring : polygon.holes) {
        ring.push_back(ring.front());
    }
    return {label, std::move(polygon.holes)};
}

void addWindings(ExportLayer& layer)
{
    addColumn(layer.columns, "winding", collected(layer.rows, [](const ExportLayer::Row& row) {
                  std::string letters;
                  for (const std::vector<Point>& path : row.paths) {
                      if (path.size() > 3 && path.front() == path.back()) {
                          letters += windingOf(path);
                      }
                  }
                  return letters;
              }));
}

std::array<int, 3> channelsOf(const std::string& color)
{
    std::array<int, 3> channels{};
    for (std::size_t at = 0; color.size() == 7 && at < channels.size(); ++at) {
        std::from_chars(&color[1 + 2 * at], &color[1 + 2 * at] + 2, channels.at(at), 16);
    }
    return channels;
}

} // namespace leeward::io
