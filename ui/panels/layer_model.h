#pragma once

#include "panels/layer_entries.h"

#include <QAbstractItemModel>
#include <QCoreApplication>

#include <functional>
#include <vector>

namespace leeward::ui {

/// Shows entries, with their items below them. It changes no project, but passes on what the user asks for.
class LayerModel : public QAbstractItemModel {
    Q_DECLARE_TR_FUNCTIONS(LayerModel)
public:
    enum Column { NameColumn, DetailColumn, LockColumn, ColumnCount };

    struct Requests {
        std::function<void(const LayerEntry&, bool visible)> show;
        /// The item is null for the layer itself.
        std::function<void(const LayerEntry&, const LayerItem*, const QString& name)> rename;
        /// Both are about the selected areas, which are being dragged.
        std::function<bool(const LayerEntry&)> takes;
        std::function<void(const LayerEntry&)> drop;
    };

    LayerModel(Requests requests, QObject* parent);

    /// Returns whether rows came, went or moved, which resets the model.
    bool setEntries(std::vector<LayerEntry> entries);
    [[nodiscard]] const std::vector<LayerEntry>& entries() const { return entries_; }
    /// The layer that is written in bold.
    void setActiveLayer(int id);

    /// The row's own entry, or that of its parent.
    [[nodiscard]] const LayerEntry& entryAt(const QModelIndex& index) const;
    /// Null for an entry's own row.
    [[nodiscard]] const LayerItem* itemAt(const QModelIndex& index) const;
    /// Invalid if it is not listed.
    [[nodiscard]] QModelIndex indexOf(const EntryId& id) const;

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/ = {}) const override { return ColumnCount; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;

    [[nodiscard]] Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }
    [[nodiscard]] QStringList mimeTypes() const override;
    [[nodiscard]] QMimeData* mimeData(const QModelIndexList& indexes) const override;
    [[nodiscard]] bool canDropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                                       const QModelIndex& parent) const override;
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

private:
    [[nodiscard]] QVariant nameData(const LayerEntry& entry, int role) const;
    [[nodiscard]] static QVariant lockData(const LayerEntry& entry, int role);
    void announceRows();

    Requests requests_;
    std::vector<LayerEntry> entries_;
    int activeLayer_ = 0;
};

} // namespace leeward::ui
