#pragma once

#include "widgets/number_text.h"

#include <QTableView>
#include <QVariant>

#include <functional>
#include <optional>
#include <vector>

namespace leeward::ui {

struct GridColumn {
    /// With its unit.
    QString title;
    /// Without it, numbers show as they would be typed.
    std::optional<int> decimals;
    bool editable = false;
    /// Holds text, not numbers.
    bool text = false;
    /// Shown value per stored value.
    double scale = 1;
    /// A cell may be left empty.
    bool optional = false;
    /// Of a text, the values to pick from while editing it.
    QStringList choices;
    bool operator==(const GridColumn&) const = default;
};

/// Cells are fetched only as they come into view, so the functions must own what they read.
struct GridContent {
    std::vector<GridColumn> columns;
    int rows = 0;
    /// A double, a QString or nothing.
    std::function<QVariant(int row, int column)> cell;
    std::function<QIcon(int row)> icon;
};

/// A compact table of any size, which copies to and pastes from spreadsheets.
class Grid : public QTableView {
    Q_OBJECT
public:
    explicit Grid(const QString& name);

    /// Keeps the selection and the scroll position while the columns stay the same.
    void setContent(GridContent content);
    [[nodiscard]] const GridContent& content() const;
    /// The stored value that `text` stands for in a column. Throws Error if it stands for none.
    [[nodiscard]] QVariant valueOf(const QString& text, int column) const;

    /// Hands `take` the stored value of each editable cell in a block that was entered. Throws Error if one
    /// is not
    /// allowed, or if the block does not fit.
    void readBlock(int row, int column, const TextBlock& block,
                   const std::function<void(int row, int column, const QVariant&)>& take) const;
    /// While a cell is open, the rows must keep their order.
    [[nodiscard]] bool isEditing() const { return state() == EditingState; }
    /// At which no column is cut off.
    [[nodiscard]] int neededWidth() const;

    /// Makes the table as tall as its rows, up to `most` of them.
    void fitRows(int most);
    /// What to say while there are no rows.
    void setEmptyText(const QString& text);

    /// Ascending.
    [[nodiscard]] std::vector<int> selectedRows() const;
    /// Takes ascending rows, and does not emit rowsPicked().
    void showSelected(const std::vector<int>& rows);

signals:
    /// Typed into one cell, or pasted with that cell as the corner.
    void entered(int row, int column, const leeward::ui::TextBlock& block);
    void rowsPicked();
    void deleteRequested();
    void editingEnded();

protected:
    bool event(QEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    class Model;

    void copy(bool wholeTable) const;
    void paste();
    [[nodiscard]] std::vector<int> neededWidths() const;
    void fitSize();

    Model* model_;
    QString emptyText_;
    std::vector<int> fitted_;
    int mostRows_ = 0;
    bool updating_ = false;
};

} // namespace leeward::ui
