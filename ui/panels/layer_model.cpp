#include "panels/layer_model.h"

#include "style/icons.h"
#include "style/quantities.h"
#include "style/theme.h"

#include <QFont>
#include <QMimeData>
#include <QPainter>
#include <QPixmap>

#include <algorithm>
#include <utility>

namespace leeward::ui {
namespace {

constexpr const char* draggedAreasType = "application/x-leeward-selected-areas";

/// Filled for exclusions, and an outline for regions.
QIcon layerSwatch(const LayerEntry& entry)
{
    QPixmap pixmap(32, 32);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(entry.color, 3, entry.limits ? Qt::SolidLine : Qt::DotLine));
    if (entry.areas == AreaKind::Exclusion && entry.limits) {
        painter.setBrush(entry.color.lighter(125));
    }
    painter.drawRoundedRect(QRectF(5, 5, 22, 22), 4, 4);
    painter.end();
    // The highlight would tint it.
    QIcon swatch(pixmap);
    swatch.addPixmap(pixmap, QIcon::Selected);
    return swatch;
}

bool hasSameRows(const LayerEntry& a, const LayerEntry& b)
{
    return a.id == b.id && std::ranges::equal(a.items, b.items, {}, &LayerItem::index, &LayerItem::index);
}

} // namespace

LayerModel::LayerModel(Requests requests, QObject* parent)
    : QAbstractItemModel(parent), requests_(std::move(requests))
{
}

bool LayerModel::setEntries(std::vector<LayerEntry> entries)
{
    if (!std::ranges::equal(entries, entries_, hasSameRows)) {
        beginResetModel();
        entries_ = std::move(entries);
        endResetModel();
        return true;
    }
    if (entries != entries_) {
        entries_ = std::move(entries);
        announceRows();
    }
    return false;
}

void LayerModel::setActiveLayer(int id)
{
    if (std::exchange(activeLayer_, id) != id) {
        announceRows();
    }
}

void LayerModel::announceRows()
{
    const auto announce = [this](const QModelIndex& parent) {
        if (const int rows = rowCount(parent); rows > 0) {
            emit dataChanged(index(0, 0, parent), index(rows - 1, ColumnCount - 1, parent));
        }
    };
    announce({});
    for (int row = 0; row < rowCount(); ++row) {
        announce(index(row, 0));
    }
}

// An index's id is 0 for an entry, and for an item one more than its entry's row.

const LayerEntry& LayerModel::entryAt(const QModelIndex& index) const
{
    return entries_.at(index.internalId() > 0 ? index.internalId() - 1 : static_cast<quintptr>(index.row()));
}

const LayerItem* LayerModel::itemAt(const QModelIndex& index) const
{
    return index.internalId() > 0 ? &entryAt(index).items.at(static_cast<std::size_t>(index.row())) : nullptr;
}

QModelIndex LayerModel::indexOf(const EntryId& id) const
{
    return index(static_cast<int>(std::ranges::find(entries_, id, &LayerEntry::id) - entries_.begin()), 0);
}

QModelIndex LayerModel::index(int row, int column, const QModelIndex& parent) const
{
    return hasIndex(row, column, parent)
               ? createIndex(row, column, parent.isValid() ? static_cast<quintptr>(parent.row()) + 1 : 0)
               : QModelIndex();
}

QModelIndex LayerModel::parent(const QModelIndex& child) const
{
    return child.internalId() > 0 ? index(static_cast<int>(child.internalId() - 1), 0) : QModelIndex();
}

int LayerModel::rowCount(const QModelIndex& parent) const
{
    if (!parent.isValid()) {
        return static_cast<int>(entries_.size());
    }
    return parent.internalId() == 0 && parent.column() == 0 ? static_cast<int>(entryAt(parent).items.size())
                                                            : 0;
}

QVariant LayerModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid()) {
        return {};
    }
    const LayerEntry& entry = entryAt(index);
    const LayerItem* item = itemAt(index);
    if (index.column() == DetailColumn) {
        switch (role) {
        case Qt::DisplayRole:
            return item != nullptr ? item->detail : entry.detail;
        case Qt::ForegroundRole:
            return currentTheme().mutedText;
        case Qt::TextAlignmentRole:
            return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
        default:
            return {};
        }
    }
    if (item == nullptr) {
        return index.column() == NameColumn ? nameData(entry, role) : lockData(entry, role);
    }
    if (index.column() == NameColumn && (role == Qt::DisplayRole || role == Qt::EditRole)) {
        return item->name.isEmpty() && role == Qt::DisplayRole ? tr("Without a name") : item->name;
    }
    return {};
}

QVariant LayerModel::nameData(const LayerEntry& entry, int role) const
{
    switch (role) {
    case Qt::DisplayRole:
        return entry.items.size() > 1 ? entry.title + QStringLiteral(" (%L1)").arg(entry.items.size())
                                      : entry.title;
    case Qt::EditRole:
        return entry.title;
    case Qt::ToolTipRole:
        return plainToolTip(entry.title);
    case Qt::CheckStateRole:
        return entry.view.visible ? Qt::Checked : Qt::Unchecked;
    case Qt::DecorationRole:
        return entry.id.kind == EntryId::Kind::Layer ? layerSwatch(entry) : icon(entry.icon);
    case Qt::FontRole:
        if (entry.id == EntryId{EntryId::Kind::Layer, activeLayer_}) {
            QFont font;
            font.setBold(true);
            return font;
        }
        return {};
    default:
        return {};
    }
}

QVariant LayerModel::lockData(const LayerEntry& entry, int role)
{
    if (entry.lockable && role == Qt::DecorationRole) {
        return entry.view.locked ? icon("lock") : icon("unlock", withAlpha(currentTheme().mutedText, 120));
    }
    if (entry.lockable && (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole)) {
        return entry.view.locked ? tr("Locked: nothing in it can be moved. Click to unlock.")
                                 : tr("Not locked. Click to lock.");
    }
    return {};
}

bool LayerModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    // A request may bring new entries, so it gets copies.
    const LayerEntry entry = entryAt(index);
    if (role == Qt::CheckStateRole) {
        requests_.show(entry, value.toInt() == Qt::Checked);
    } else if (role == Qt::EditRole) {
        const bool isItem = itemAt(index) != nullptr;
        requests_.rename(entry, isItem ? &entry.items[static_cast<std::size_t>(index.row())] : nullptr,
                         value.toString());
    }
    return role == Qt::CheckStateRole || role == Qt::EditRole;
}

Qt::ItemFlags LayerModel::flags(const QModelIndex& index) const
{
    if (!index.isValid()) {
        return {};
    }
    const bool ofLayer = entryAt(index).id.kind == EntryId::Kind::Layer;
    const bool isItem = itemAt(index) != nullptr;
    Qt::ItemFlags all = Qt::ItemIsEnabled | Qt::ItemIsSelectable;
    all.setFlag(Qt::ItemIsUserCheckable, !isItem && index.column() == NameColumn);
    all.setFlag(Qt::ItemIsEditable, ofLayer && index.column() == NameColumn);
    all.setFlag(Qt::ItemIsDragEnabled, ofLayer && isItem && !entryAt(index).view.locked);
    all.setFlag(Qt::ItemIsDropEnabled, ofLayer);
    all.setFlag(Qt::ItemNeverHasChildren, isItem);
    return all;
}

QStringList LayerModel::mimeTypes() const
{
    return {draggedAreasType};
}

QMimeData* LayerModel::mimeData(const QModelIndexList& /*indexes*/) const
{
    auto* data = new QMimeData;
    data->setData(draggedAreasType, {});
    return data;
}

bool LayerModel::canDropMimeData(const QMimeData* data, Qt::DropAction /*action*/, int /*row*/,
                                 int /*column*/, const QModelIndex& parent) const
{
    return data->hasFormat(draggedAreasType) && parent.isValid() && requests_.takes(entryAt(parent));
}

bool LayerModel::dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                              const QModelIndex& parent)
{
    const bool taken = canDropMimeData(data, action, row, column, parent);
    if (taken) {
        requests_.drop(entryAt(parent));
    }
    return taken;
}

} // namespace leeward::ui
