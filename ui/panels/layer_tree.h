#pragma once

#include "inner/basics.h"
#include "panels/layer_entries.h"

#include <QCoreApplication>
#include <QTreeView>

#include <functional>
#include <optional>
#include <set>

class QLineEdit;
class QMenu;

namespace leeward::ui {

class Form;
class LayerModel;
struct Workspace;

/// The layers and all else on the map. Its selected items are the document's selection. A row at the top is
/// picked instead, which selects nothing.
class LayerTree : public QTreeView {
    Q_DECLARE_TR_FUNCTIONS(LayerTree)
public:
    /// It is to be a row of `form`, which shows what it refuses and is refreshed after what it does.
    LayerTree(Workspace& workspace, Form& form, QLineEdit& search);

    /// Catches up with the project and its selection.
    void refresh();
    /// Whether there is enough in it to search.
    [[nodiscard]] bool isLong() const;

    [[nodiscard]] std::optional<EntryId> picked() const { return picked_; }
    /// Null unless a layer's own row is picked.
    [[nodiscard]] const SiteLayer* pickedLayer() const;

    /// These act on the picked entry, or else on the selection, and may throw Error.
    void zoomToChosen();
    void deleteChosen();
    [[nodiscard]] bool canZoom() const;
    [[nodiscard]] bool canDelete() const;
    /// Adds a layer with these areas, and lets the user name it.
    void addLayerWith(LayerKind kind, const std::set<AreaRef>& areas);
    void askForColor();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    [[nodiscard]] const Project& project() const;
    [[nodiscard]] QString sought() const;
    [[nodiscard]] const LayerEntry* pickedEntry() const;
    /// Those that the search leaves listed.
    [[nodiscard]] Selection thingsOf(const LayerEntry& entry) const;
    [[nodiscard]] Selection chosenThings() const;
    [[nodiscard]] leeward::Box chosenBounds() const;

    void attempt(const std::function<void()>& action);
    void searchAgain();
    void listEntries();
    void showSelection();
    void pick(std::optional<EntryId> id);
    void setShown(const LayerEntry& entry, bool visible);
    void addEntryActions(QMenu& menu, const LayerEntry& entry);
    void addAreaActions(QMenu& menu);
    QAction* offer(QMenu& menu, const QString& text, const std::function<void()>& action);

    Workspace& workspace_;
    Form& form_;
    QLineEdit* search_;
    LayerModel* model_;
    std::optional<EntryId> picked_;
    /// What the user has opened. A search opens everything for a while.
    std::set<EntryId> opened_;
    /// The selection that the rows stand for.
    Selection listed_;
    /// The project has changed since the rows were listed.
    bool stale_ = true;
    /// The rows or their selection are being changed, here or by the user.
    bool updating_ = false;
};

} // namespace leeward::ui
