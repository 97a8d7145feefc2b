#include "widgets/table_editor.h"

#include "widgets/labels.h"
#include "widgets/refusal.h"
#include "widgets/typing.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QToolButton>

#include <algorithm>
#include <cmath>

namespace leeward::ui {
namespace {

bool holdsNumber(const QStringList& cells)
{
    return std::ranges::any_of(cells,
                               [](QString cell) { return parseNumber(cell.remove(u'%')).has_value(); });
}

} // namespace

TableEditor::TableEditor(const QString& name, Write write, NewRow newRow)
    : grid_(new Grid(name)), refusal_(new Notice(Notice::Kind::Error)), write_(std::move(write)),
      newRow_(std::move(newRow))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(grid_, 1);
    layout->addWidget(refusal_);
    refusal_->setObjectName("refusal");
    connect(grid_, &Grid::entered, this, [this](int row, int column, const TextBlock& block) {
        change([&](TableRows& rows) { enter(rows, row, column, block); });
    });
    if (!newRow_) {
        return;
    }

    auto* bar = new QHBoxLayout;
    layout->addLayout(bar);
    const auto addButton = [&](const QString& text, const QString& help, void (TableEditor::*action)()) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setToolTip(help);
        button->setAccessibleName(tr("%1: %2").arg(name, text));
        button->setAutoRaise(true);
        button->setFont(scaledFont(font(), 0.92));
        connect(button, &QToolButton::clicked, this, action);
        bar->addWidget(button);
    };
    addButton(tr("Add row"), tr("Adds a row after the selected one"), &TableEditor::addRow);
    addButton(tr("Remove"), tr("Removes the selected rows"), &TableEditor::removeRows);
    bar->addStretch();
    addButton(tr("Paste table"), tr("Replaces all rows with those copied from a spreadsheet"),
              &TableEditor::replaceFromClipboard);
    connect(grid_, &Grid::deleteRequested, this, &TableEditor::removeRows);
}

TableEditor::NewRow TableEditor::interpolating(TableRow first)
{
    return [first = std::move(first)](const TableRows& rows, std::size_t position) {
        if (position == 0) {
            return first;
        }
        TableRow row = rows[position - 1];
        if (position == rows.size()) {
            const double step = position > 1 ? row[0].toDouble() - rows[position - 2][0].toDouble() : 1;
            row[0] = row[0].toDouble() + step;
            return row;
        }
        for (qsizetype column = 0; column < row.size(); ++column) {
            row[column] = (row[column].toDouble() + rows[position][column].toDouble()) / 2;
        }
        return row;
    };
}

void TableEditor::hideEvent(QHideEvent* /*event*/)
{
    refusal_->setText({});
}

void TableEditor::change(const std::function<void(TableRows&)>& edit)
{
    const QString reason = refusalOf([&] {
        const GridContent& content = grid_->content();
        TableRows rows(content.rows, TableRow());
        for (int row = 0; row < content.rows; ++row) {
            rows[row].reserve(static_cast<qsizetype>(content.columns.size()));
            for (int column = 0; column < static_cast<int>(content.columns.size()); ++column) {
                rows[row] << content.cell(row, column);
            }
        }
        edit(rows);
        write_(rows);
    });
    refusal_->setText(reason);
    if (!reason.isEmpty()) {
        noteRefusal();
    }
}

void TableEditor::enter(TableRows& rows, std::size_t row, int column, const TextBlock& block) const
{
    const std::vector<GridColumn>& columns = grid_->content().columns;
    // Copied tables often bring their titles along.
    auto line = std::ranges::find_if(block, holdsNumber);
    if (line == block.end() || std::ranges::all_of(columns, &GridColumn::text)) {
        line = block.begin();
    }
    const auto room = static_cast<qsizetype>(columns.size()) - column;
    if (const auto count = static_cast<std::size_t>(block.end() - line);
        !newRow_ && row + count > rows.size()) {
        refuse(tr("%1 rows were pasted, but only %2 fit from here on.").arg(count).arg(rows.size() - row));
    }
    for (; line != block.end(); ++line, ++row) {
        if (line->size() > room) {
            refuse(tr("%1 columns were pasted, but only %2 fit from here on.").arg(line->size()).arg(room));
        }
        if (row == rows.size()) {
            rows.push_back(newRow_(rows, row));
        }
        for (int offset = 0; offset < line->size(); ++offset) {
            const GridColumn& format = columns[column + offset];
            const QVariant value = grid_->valueOf(line->at(offset), column + offset);
            QVariant& cell = rows[row][column + offset];
            if (format.editable) {
                cell = value;
            } else if (std::abs(value.toDouble() - cell.toDouble()) > 0.05) {
                refuse(tr("The column “%1” cannot be changed here.").arg(format.title.simplified()));
            }
        }
    }
}

void TableEditor::addRow()
{
    const std::vector<int> selected = grid_->selectedRows();
    change([&](TableRows& rows) {
        const std::size_t position = selected.empty() ? rows.size() : selected.back() + 1;
        TableRow row = newRow_(rows, position);
        rows.insert(rows.begin() + static_cast<std::ptrdiff_t>(position), std::move(row));
    });
}

void TableEditor::removeRows()
{
    const std::vector<int> selected = grid_->selectedRows();
    change([&](TableRows& rows) {
        if (selected.empty()) {
            refuse(tr("Select the rows to remove first."));
        }
        for (const int row : selected) {
            rows[row].clear();
        }
        std::erase_if(rows, [](const TableRow& row) { return row.isEmpty(); });
    });
    grid_->clearSelection();
}

void TableEditor::replaceFromClipboard()
{

    const std::vector<GridColumn>& columns = grid_->content().columns;
    const auto needed = std::ranges::count(columns, false, &GridColumn::optional);
    const TextBlock block = splitBlock(QApplication::clipboard()->text(), needed > 1);
    change([&](TableRows& rows) {
        if (block.empty()) {
            refuse(tr("The clipboard holds no table. Copy the cells in a spreadsheet first."));
        }
        for (const QStringList& cells : block) {
            if (cells.size() < needed && holdsNumber(cells)) {
                refuse(tr("The table needs %1 columns, but the row “%2” has %3.")
                           .arg(QString::number(needed), cells.join(u' '), QString::number(cells.size())));
            }
        }
        rows.clear();
        enter(rows, 0, 0, block);
    });
}

} // namespace leeward::ui
