#include "widgets/grid.h"

#include "inner/files.h"
#include "style/quantities.h"
#include "widgets/labels.h"
#include "widgets/refusal.h"
#include "widgets/typing.h"

#include <QAbstractTableModel>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <algorithm>
#include <numeric>

namespace leeward::ui {
namespace {

constexpr int cellPadding = 12;
constexpr int widestText = 170;

QString spreadsheetCell(const QString& text)
{
    return QString::fromStdString(io::csvText(text.toStdString()));
}

bool isTableKey(const QKeyEvent& key)
{
    return key.matches(QKeySequence::Copy) || key.matches(QKeySequence::Paste) ||
           key.matches(QKeySequence::Delete) || key.matches(QKeySequence::SelectAll);
}

/// Offers a column's choices, if it has any.
class CellEditors : public QStyledItemDelegate {
public:
    explicit CellEditors(Grid* grid) : QStyledItemDelegate(grid), grid_(grid) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override
    {
        const QStringList& choices = grid_->content().columns[index.column()].choices;
        if (choices.isEmpty()) {
            return QStyledItemDelegate::createEditor(parent, option, index);
        }
        auto* box = new QComboBox(parent);
        box->addItems(choices);
        box->view()->setMinimumWidth(box->sizeHint().width());
        // Qt hands out editors from a const function, but its signals are not const.
        auto* self = const_cast<CellEditors*>(this);
        connect(box, &QComboBox::activated, self, [self, box] {
            emit self->commitData(box);
            emit self->closeEditor(box);
        });
        return box;
    }

private:
    const Grid* grid_;
};

} // namespace

class Grid::Model : public QAbstractTableModel {
public:
    explicit Model(Grid* grid) : QAbstractTableModel(grid), grid_(grid) {}

    [[nodiscard]] const GridContent& content() const { return content_; }

    void replace(GridContent content, bool announceValues)
    {
        const int before = content_.rows;
        const int after = content.rows;
        if (content.columns != content_.columns) {
            beginResetModel();
            content_ = std::move(content);
            endResetModel();
            return;
        }
        if (after > before) {
            beginInsertRows({}, before, after - 1);
            content_ = std::move(content);
            endInsertRows();
        } else if (after < before) {
            beginRemoveRows({}, after, before - 1);
            content_ = std::move(content);
            endRemoveRows();
        } else {
            content_ = std::move(content);
        }
        if (announceValues && after > 0) {
            emit dataChanged(index(0, 0), index(after - 1, columnCount({}) - 1));
        }
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : content_.rows;
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(content_.columns.size());
    }

    [[nodiscard]] QString text(int row, int column, bool rounded) const
    {
        const QVariant value = content_.cell(row, column);
        if (value.typeId() != QMetaType::Double) {
            return value.toString();
        }
        const GridColumn& format = content_.columns[column];
        const double shown = value.toDouble() * format.scale;
        return rounded && format.decimals ? numberText(shown, *format.decimals) : typedText(shown);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        switch (role) {
        case Qt::DisplayRole:
        case Qt::EditRole:
            return text(index.row(), index.column(), role == Qt::DisplayRole);
        case Qt::ToolTipRole:
            return content_.columns[index.column()].text
                       ? plainToolTip(text(index.row(), index.column(), true))
                       : QVariant();
        case Qt::TextAlignmentRole:
            return alignment(index.column(), Qt::AlignVCenter);
        case Qt::DecorationRole:
            return content_.icon && index.column() == 0 ? content_.icon(index.row()) : QVariant();
        default:
            return {};
        }
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (orientation == Qt::Vertical || section >= columnCount({})) {
            return QAbstractTableModel::headerData(section, orientation, role);
        }
        if (role == Qt::DisplayRole) {
            return content_.columns[section].title;
        }
        return role == Qt::TextAlignmentRole ? alignment(section, Qt::AlignTop) : QVariant();
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        return QAbstractTableModel::flags(index).setFlag(
            Qt::ItemIsEditable, index.isValid() && content_.columns[index.column()].editable);
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override
    {
        if (value.toString() != text(index.row(), index.column(), false)) {
            emit grid_->entered(index.row(), index.column(), {{value.toString()}});
        }
        return true;
    }

private:
    [[nodiscard]] QVariant alignment(int column, Qt::Alignment vertical) const
    {
        return (vertical | (content_.columns[column].text ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }

    Grid* grid_;
    GridContent content_;
};

Grid::Grid(const QString& name) : model_(new Model(this))
{
    guardInput();
    setModel(model_);
    setItemDelegate(new CellEditors(this));
    setAccessibleName(name);
    setWordWrap(false);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setMinimumSectionSize(24);
    horizontalHeader()->setFont(scaledFont(font(), 0.92));
}

void Grid::setContent(GridContent content)
{
    const QScopedValueRollback guard(updating_, true);
    const bool reshaped = content.rows != this->content().rows || content.columns != this->content().columns;
    // Announcing new values would overwrite what the user is typing.
    model_->replace(std::move(content), state() != EditingState);
    viewport()->update();
    // Columns grow with their values, but do not twitch as those change.
    const auto suffices = [](int needed, int fitted) {
        return needed <= fitted && (needed > 0 || fitted == 0);
    };
    if (reshaped || !std::ranges::equal(neededWidths(), fitted_, suffices)) {
        fitSize();
    }
}

const GridContent& Grid::content() const
{
    return model_->content();
}

QVariant Grid::valueOf(const QString& text, int column) const
{
    const GridColumn& format = content().columns.at(column);
    if (format.text) {
        return text.trimmed();
    }
    if (format.optional && text.trimmed().isEmpty()) {
        return {};
    }
    QString digits = text.trimmed();
    if (digits.endsWith(u'%') || digits.endsWith(u'°')) {
        digits.chop(1);
    }
    const std::optional<double> number = parseNumber(digits);
    if (!number) {
        refuse(tr("“%1” is not a number, which the column “%2” needs.").arg(text, format.title.simplified()));
    }
    return *number / format.scale;
}

void Grid::readBlock(int row, int column, const TextBlock& block,
                     const std::function<void(int row, int column, const QVariant&)>& take) const
{
    const std::vector<GridColumn>& columns = content().columns;
    if (!columns.at(column).editable) {
        refuse(tr("The column “%1” cannot be changed here.").arg(columns[column].title.simplified()));
    }
    if (row + std::ssize(block) > content().rows) {
        refuse(tr("%1 rows were pasted, but only %2 fit from here on.")
                   .arg(block.size())
                   .arg(content().rows - row));
    }
    for (const QStringList& cells : block) {
        if (const qsizetype room = std::ssize(columns) - column; cells.size() > room) {
            refuse(tr("%1 columns were pasted, but only %2 fit from here on.").arg(cells.size()).arg(room));
        }
        for (int at = column; at < column + cells.size(); ++at) {
            // Whole rows bring their results along, which are computed anew.
            if (columns[at].editable) {
                take(row, at, valueOf(cells[at - column], at));
            }
        }
        ++row;
    }
}

int Grid::neededWidth() const
{
    const std::vector<int> widths = neededWidths();
    return std::accumulate(widths.begin(), widths.end(),
                           2 * frameWidth() + verticalScrollBar()->sizeHint().width());
}

void Grid::fitRows(int most)
{
    mostRows_ = most;
    fitSize();
}

void Grid::setEmptyText(const QString& text)
{
    emptyText_ = text;
    viewport()->update();
}

std::vector<int> Grid::neededWidths() const
{
    const GridContent& shown = content();
    const int count = static_cast<int>(shown.columns.size());
    const int sortMark = horizontalHeader()->isSortIndicatorShown() ? 6 : 0;
    const int sample = std::max(1, shown.rows / 12);
    std::vector<int> widths;
    for (int column = 0; column < count; ++column) {
        int width = horizontalHeader()->fontMetrics().size(0, shown.columns[column].title).width() + sortMark;
        for (int row = 0; row < shown.rows; row += sample) {
            const int iconWidth = shown.icon && column == 0 ? 22 : 0;
            const int needed = fontMetrics().horizontalAdvance(model_->text(row, column, true)) + iconWidth;
            width = std::max(width, std::min(needed, widestText));
        }
        widths.push_back(isColumnHidden(column) ? 0 : width + cellPadding);
    }
    return widths;
}

void Grid::fitSize()
{
    const GridContent& shown = content();
    const int count = static_cast<int>(shown.columns.size());
    std::vector<int> widths = fitted_ = neededWidths();

    // Spare room is shared out. A lack of it is taken from the widest text, as far as that stays legible.
    int spare = viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0);
    int widest = -1;
    for (int column = 0; column < count; ++column) {
        if (shown.columns[column].text && (widest < 0 || widths[column] > widths[widest])) {
            widest = column;
        }
    }
    if (spare < 0 && widest >= 0 && widths[widest] + spare >= 80) {
        widths[widest] += std::exchange(spare, 0);
    }
    const int showing = count - horizontalHeader()->hiddenSectionCount();
    for (int column = 0, place = 0; column < count; ++column) {
        if (!isColumnHidden(column)) {
            setColumnWidth(column, widths[column] + (spare > 0 ? (spare + place++) / showing : 0));
        }
    }

    if (mostRows_ > 0) {
        const int header = horizontalHeader()->isHidden() ? 0 : horizontalHeader()->sizeHint().height();
        const int rows = shown.rows == 0 ? 2 : std::min(shown.rows, mostRows_);
        setVerticalScrollBarPolicy(shown.rows > mostRows_ ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
        setFixedHeight(header + rows * verticalHeader()->defaultSectionSize() + 2 * frameWidth() +
                       (spare < 0 ? horizontalScrollBar()->sizeHint().height() : 0));
    }
}

std::vector<int> Grid::selectedRows() const
{
    std::vector<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.push_back(row);
        }
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

void Grid::showSelected(const std::vector<int>& rows)
{
    if (rows == selectedRows()) {
        return;
    }
    const QScopedValueRollback guard(updating_, true);
    QItemSelection selection;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1) {
            ++last;
        }
        selection.select(model_->index(rows[first], 0),
                         model_->index(rows[last], model_->columnCount({}) - 1));
    }
    // Clearing first spares Qt a comparison of every old range with every new one.
    selectionModel()->clearSelection();
    selectionModel()->select(selection, QItemSelectionModel::Select);
    if (rows.size() == 1 && state() != EditingState) {
        const QModelIndex cell = model_->index(rows.front(), std::max(0, currentIndex().column()));
        selectionModel()->setCurrentIndex(cell, QItemSelectionModel::NoUpdate);
        scrollTo(cell);
    }
}

void Grid::copy(bool wholeTable) const
{
    const GridContent& shown = content();
    std::vector<int> rows = selectedRows();
    int left = static_cast<int>(shown.columns.size());
    int right = -1;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        left = std::min(left, range.left());
        right = std::max(right, range.right());
    }
    QStringList lines;
    if (wholeTable) {
        rows.resize(shown.rows);
        std::iota(rows.begin(), rows.end(), 0);
        left = 0;
        right = static_cast<int>(shown.columns.size()) - 1;
        QStringList titles;
        for (const GridColumn& column : shown.columns) {
            titles << spreadsheetCell(column.title.simplified());
        }
        lines << titles.join(u'\t');
    }
    for (const int row : rows) {
        QStringList cells;
        for (int column = left; column <= right; ++column) {
            const QString text = model_->text(row, column, false);
            cells << (shown.cell(row, column).typeId() == QMetaType::QString ? spreadsheetCell(text) : text);
        }
        lines << cells.join(u'\t');
    }
    QApplication::clipboard()->setText(lines.join(u'\n') + u'\n');
}

void Grid::paste()
{
    const TextBlock block = splitBlock(QApplication::clipboard()->text());
    if (block.empty() || std::ranges::none_of(content().columns, &GridColumn::editable)) {
        return;
    }
    const QItemSelection selection = selectionModel()->selection();
    const bool byCell = selectionBehavior() == SelectItems && !selection.isEmpty();
    const QModelIndex corner = byCell ? QModelIndex(selection.front().topLeft()) : currentIndex();
    emit entered(std::max(0, corner.row()), std::max(0, corner.column()), block);
}

bool Grid::event(QEvent* event)
{
    // In a table these keys are about cells, not about the map's selection.
    if (event->type() == QEvent::ShortcutOverride && isTableKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QTableView::event(event);
}

void Grid::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    QTableView::closeEditor(editor, hint);
    emit editingEnded();
}

void Grid::keyPressEvent(QKeyEvent* event)
{
    if (event->matches(QKeySequence::Copy)) {
        copy(false);
    } else if (event->matches(QKeySequence::Paste)) {
        paste();
    } else if (event->matches(QKeySequence::Delete)) {
        emit deleteRequested();
    } else {
        QTableView::keyPressEvent(event);
    }
}

void Grid::contextMenuEvent(QContextMenuEvent* event)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Copy"), this, [this] { copy(false); })->setEnabled(selectionModel()->hasSelection());
    menu->addAction(tr("Copy Whole Table"), this, [this] { copy(true); });
    if (std::ranges::any_of(content().columns, &GridColumn::editable)) {
        menu->addAction(tr("Paste"), this, &Grid::paste);
    }
    menu->popup(event->globalPos());
}

void Grid::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (content().rows == 0) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect().adjusted(8, 0, -8, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         emptyText_);
    }
}

void Grid::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        fitSize();
    }
}

void Grid::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    if (updating_) {
        viewport()->update();
        return;
    }
    QTableView::selectionChanged(selected, deselected);
    emit rowsPicked();
}

} // namespace leeward::ui
