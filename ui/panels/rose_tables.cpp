#include "panels/rose_tables.h"

#include "forms/bindings.h"
#include "inner/basics.h"
#include "inner/inputs.h"
#include "panels/rose_edits.h"
#include "style/text.h"
#include "widgets/refusal.h"
#include "widgets/table_editor.h"

#include <array>
#include <map>

namespace leeward::ui {
namespace {

GridColumn percentColumn(const QString& title, int decimals)
{
    return {.title = title, .decimals = decimals, .editable = true, .scale = 100};
}

/// `read` gives the columns, the row count and cells that may refer to the rose; `write` takes the rows back.
template <class Kind>
void addTable(Form& form, Document& document, const QString& name, int mostRows,
              GridContent (*read)(const Kind&), void (*write)(Kind&, const TableRows&),
              const TableEditor::NewRow& newRow)
{
    const auto apply = [&document, write](const TableRows& rows) {
        editOrRefuse(document, {Text::tr("Edit wind rose")}, [&](Project& project) {
            if (auto* rose = std::get_if<Kind>(&project.wind.rose)) {
                write(*rose, rows);
            }
        });
    };
    auto* table = new TableEditor(name, apply, newRow);
    table->grid().fitRows(mostRows);
    form.onlyIf([&document] { return std::holds_alternative<Kind>(document.project().wind.rose); });
    form.add(table, [&document, table, read] {
        const ProjectPtr owner = document.snapshot();
        GridContent content = read(std::get<Kind>(owner->wind.rose));
        content.cell = [owner, cell = content.cell](int row, int column) { return cell(row, column); };
        table->grid().setContent(std::move(content));
    });
}

GridContent sectorContent(const WeibullRose& rose)
{
    const auto count = static_cast<int>(rose.sectors.size());
    return {{{Text::tr("From\n(°)"),
              count > 0 && 360 % count == 0 && std::fmod(rose.firstDirectionDeg, 1) == 0 ? 0 : 1},
             percentColumn(Text::tr("Time\n(%)"), 2),
             {Text::tr("A\n(m/s)"), 2, true},
             {Text::tr("k"), 2, true},
             {Text::tr("Mean\n(m/s)"), 2, true}},
            count,
            [&rose, count](int row, int column) {
                const WeibullSector& sector = rose.sectors[row];
                return std::array{wrapDegrees(rose.firstDirectionDeg + 360.0 * row / count),
                                  sector.probability, sector.scaleMs, sector.shape, meanSpeedMs(sector)}
                    .at(column);
            }};
}

void writeSectors(WeibullRose& rose, const TableRows& rows)
{
    for (std::size_t i = 0; i < std::min(rows.size(), rose.sectors.size()); ++i) {
        const WeibullSector old = rose.sectors[i];
        WeibullSector& sector =
            rose.sectors[i] = {rows[i][1].toDouble(), rows[i][2].toDouble(), rows[i][3].toDouble()};
        const double meanMs = rows[i][4].toDouble();
        if (sector.scaleMs == old.scaleMs && meanMs != meanSpeedMs(old)) {
            sector.scaleMs = weibullScaleForMean(meanMs, sector.shape);
        }
    }
}

GridContent matrixContent(const TableRose& rose)
{
    std::vector<GridColumn> columns = {{Text::tr("From\n(°)"), {}, true}};
    for (const double speedMs : rose.speedsMs) {
        columns.push_back(
            percentColumn(Text::tr("%1 m/s\n(%)").arg(typedText(std::round(speedMs * 100) / 100)), 3));
    }
    return {columns, static_cast<int>(rose.directionsDeg.size()), [&rose](int row, int column) {
                return column == 0 ? rose.directionsDeg[row] : rose.probability[row][column - 1];
            }};
}

void writeMatrix(TableRose& rose, const TableRows& rows)
{
    std::map<double, std::vector<double>> byDirection;
    for (const TableRow& row : rows) {
        const auto [entry, isNew] = byDirection.try_emplace(wrapDegrees(row[0].toDouble()));
        if (!isNew) {
            refuse(Text::tr("The table would have two rows for %1°.").arg(typedText(entry->first)));
        }
        for (qsizetype column = 1; column < row.size(); ++column) {
            entry->second.push_back(row[column].toDouble());
        }
    }
    rose.directionsDeg.clear();
    rose.probability.clear();
    for (auto& [directionDeg, probabilities] : byDirection) {
        rose.directionsDeg.push_back(directionDeg);
        rose.probability.push_back(std::move(probabilities));
    }
}

GridContent speedContent(const TableRose& rose)
{
    return {{{Text::tr("Centers of the speed bins (m/s)"), {}, true}},
            static_cast<int>(rose.speedsMs.size()),
            [&rose](int row, int) { return rose.speedsMs[row]; }};
}

void writeSpeeds(TableRose& rose, const TableRows& rows)
{
    std::vector<double> speedsMs(rows.size());
    std::ranges::transform(rows, speedsMs.begin(), [](const TableRow& row) { return row[0].toDouble(); });
    rose = withSpeeds(rose, speedsMs);
}

GridContent stateContent(const StateRose& rose)
{
    return {{{Text::tr("From (°)"), {}, true},
             {Text::tr("Speed (m/s)"), 2, true},
             percentColumn(Text::tr("Time (%)", "short, for a column"), 3)},
            static_cast<int>(rose.states.size()),
            [&rose](int row, int column) {
                const WindState& state = rose.states[row];
                return std::array{state.directionDeg, state.speedMs, state.probability}.at(column);
            }};
}

void writeStates(StateRose& rose, const TableRows& rows)
{
    rose.states.clear();
    for (const TableRow& row : rows) {
        rose.states.push_back({row[0].toDouble(), row[1].toDouble(), row[2].toDouble()});
    }
}

} // namespace

void addRoseTables(Form& form, Document& document)
{
    const auto emptyDirection = [&document](const TableRows& rows, std::size_t position) {
        const auto* rose = std::get_if<TableRose>(&document.project().wind.rose);
        TableRow row(static_cast<qsizetype>(rose != nullptr ? rose->speedsMs.size() : 0) + 1, 0.0);
        if (position > 0) {
            const double next =
                position < rows.size() ? rows[position][0].toDouble() : rows[0][0].toDouble() + 360;
            row[0] = (rows[position - 1][0].toDouble() + next) / 2;
        }
        return row;
    };
    addTable(form, document, Text::tr("Weibull sectors"), 16, sectorContent, writeSectors, {});
    addTable(form, document, Text::tr("Time by direction and speed"), 12, matrixContent, writeMatrix,
             emptyDirection);
    addTable(form, document, Text::tr("Speed bins"), 4, speedContent, writeSpeeds,
             TableEditor::interpolating({10.0}));
    addTable(form, document, Text::tr("Wind states"), 12, stateContent, writeStates,
             [](const TableRows&, std::size_t) {
                 return TableRow{0.0, 10.0, 0.0};
             });
}

} // namespace leeward::ui
