#pragma once

#include "widgets/grid.h"

#include <QCoreApplication>
#include <QWidget>

#include <functional>
#include <vector>

namespace leeward::ui {

class Notice;

using TableRow = QVariantList;
using TableRows = std::vector<TableRow>;

/// A table whose cells can be typed and pasted, and whose rows can be added and removed.
class TableEditor : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TableEditor)
public:
    /// Takes the whole table after an edit. Throws Error to refuse it.
    using Write = std::function<void(const TableRows&)>;
    /// Makes the row that goes in at `position`.
    using NewRow = std::function<TableRow(const TableRows&, std::size_t position)>;

    /// Without `newRow` the number of rows is fixed.
    TableEditor(const QString& name, Write write, NewRow newRow = {});

    [[nodiscard]] Grid& grid() const { return *grid_; }

    /// Makes numbers halfway between their neighbors; at the end, it continues the first column.
    static NewRow interpolating(TableRow first);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void change(const std::function<void(TableRows&)>& edit);
    void enter(TableRows& rows, std::size_t row, int column, const TextBlock& block) const;
    void addRow();
    void removeRows();
    void replaceFromClipboard();

    Grid* grid_;
    Notice* refusal_;
    Write write_;
    NewRow newRow_;
};

} // namespace leeward::ui
