#include "panels/layer_tree.h"

#include "basemap/basemap_dialog.h"
#include "dialogs/imports.h"
#include "document/commands.h"
#include "document/workspace.h"
#include "inner/layers.h"
#include "map/overlay.h"
#include "panels/layer_edits.h"
#include "panels/layer_model.h"
#include "style/text.h"
#include "widgets/form.h"

#include <QColorDialog>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTimer>

#include <algorithm>
#include <array>
#include <utility>

namespace leeward::ui {
namespace {

using EntryKind = EntryId::Kind;

bool isTreeKey(const QKeyEvent& key)
{
    constexpr std::array keys = {Qt::Key_Up,   Qt::Key_Down, Qt::Key_Left,   Qt::Key_Right, Qt::Key_Space,
                                 Qt::Key_Home, Qt::Key_End,  Qt::Key_Delete, Qt::Key_F2};
    return std::ranges::count(keys, key.key()) > 0 || key.matches(QKeySequence::SelectAll);
}

bool isSelectedItem(const Selection& selection, const LayerEntry& entry, const LayerItem& item)
{
    return entry.id.kind == EntryKind::Layer ? selection.areas.contains({entry.areas, item.index})
                                             : selection.points.contains({entry.id.term, item.index});
}

} // namespace

LayerTree::LayerTree(Workspace& workspace, Form& form, QLineEdit& search)
    : workspace_(workspace), form_(form), search_(&search),
      model_(new LayerModel(
          {.show = [this](const LayerEntry& entry, bool on) { attempt([&] { setShown(entry, on); }); },
           .rename =
               [this](const LayerEntry& entry, const LayerItem* item, const QString& name) {
                   attempt([&] { renameEntry(workspace_.document, entry, item, name); });
               },
           .takes =
               [this](const LayerEntry& entry) {
                   const SiteLayer* layer = entry.id.kind == EntryKind::Layer
                                                ? findLayer(project().site, entry.id.number)
                                                : nullptr;
                   return layer != nullptr &&
                          layerKindOf(workspace_.document.selection().areas) == layer->kind;
               },
           .drop =
               [this](const LayerEntry& entry) {
                   Document& document = workspace_.document;
                   attempt(
                       [&, id = entry.id.number] { moveToLayer(document, document.selection().areas, id); });
               }},
          this))
{
    setModel(model_);
    setAccessibleName(tr("Layers"));
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIndentation(14);
    // Names differ at their ends, where the count stands too.
    setTextElideMode(Qt::ElideMiddle);
    setIconSize({16, 16});
    setSelectionMode(ExtendedSelection);
    setEditTriggers(EditKeyPressed);
    setExpandsOnDoubleClick(false);
    setDragDropMode(InternalMove);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(1);
    header()->setSectionResizeMode(LayerModel::NameColumn, QHeaderView::Stretch);
    header()->resizeSection(LayerModel::LockColumn, 24);

    const auto remember = [this](const QModelIndex& index, bool open) {
        if (updating_ || !sought().isEmpty()) {
            return;
        }
        if (open) {
            opened_.insert(model_->entryAt(index).id);
        } else {
            opened_.erase(model_->entryAt(index).id);
        }
    };
    connect(this, &QTreeView::expanded, this,
            [remember](const QModelIndex& index) { remember(index, true); });
    connect(this, &QTreeView::collapsed, this,
            [remember](const QModelIndex& index) { remember(index, false); });
    connect(&workspace.document, &Document::changed, this, [this](Parts parts) {
        stale_ |= parts.testAnyFlags(Part::Site | Part::Layers | Part::Terms | Part::Neighbors);
    });
    connect(&workspace.view, &ViewState::settingsChanged, this, [this] { stale_ = true; });
    connect(&workspace.document, &Document::wasReset, this, [this] {
        opened_.clear();
        pick(std::nullopt);
        search_->clear();
    });
    connect(search_, &QLineEdit::textChanged, this, &LayerTree::searchAgain);
}

const Project& LayerTree::project() const
{
    return workspace_.document.project();
}

void LayerTree::attempt(const std::function<void()>& action)
{
    form_.attempt(this, action);
}

void LayerTree::refresh()
{
    if (!updating_) {
        const QScopedValueRollback guard(updating_, true);
        if (std::exchange(stale_, false)) {
            listEntries();
        }
        showSelection();
    }
}

void LayerTree::listEntries()
{
    const int scrolled = verticalScrollBar()->value();
    if (model_->setEntries(layerEntriesOf(project(), workspace_.view.settings(), sought()))) {
        for (const LayerEntry& entry : model_->entries()) {
            const bool found = !sought().isEmpty() && !entry.title.contains(sought(), Qt::CaseInsensitive);
            setExpanded(model_->indexOf(entry.id), sought().isEmpty() ? opened_.contains(entry.id) : found);
        }
        executeDelayedItemsLayout();
        verticalScrollBar()->setValue(scrolled);
    }
    int detailWidth = 0;
    for (const LayerEntry& entry : model_->entries()) {
        const auto own = std::ranges::max_element(entry.items, {},
                                                  [](const LayerItem& item) { return item.detail.size(); });
        for (const QString& detail : {entry.detail, own != entry.items.end() ? own->detail : QString()}) {
            detailWidth = std::max(detailWidth, fontMetrics().horizontalAdvance(detail));
        }
    }
    header()->resizeSection(LayerModel::DetailColumn, detailWidth + 10);
    if (sought().isEmpty()) {
        constexpr int spareRows = 2;
        const int rows = std::clamp(model_->rowCount() + spareRows, 5, 10);
        setFixedHeight(rows * std::max(sizeHintForRow(0), fontMetrics().height()) + 2 * frameWidth());
    }
    if (picked_ && pickedEntry() == nullptr) {
        pick(std::nullopt);
    }
}

void LayerTree::showSelection()
{
    const Selection& selection = workspace_.document.selection();
    const bool isNew = std::exchange(listed_, selection) != selection;
    if (isNew && !selection.empty()) {
        picked_.reset();
        // Drawing goes on in the active layer, though each new shape is selected.
        if (selection.areas.empty() ||
            areaAt(project().site, *selection.areas.begin()).layer != workspace_.view.activeLayer()) {
            pick(std::nullopt);
        }
    }
    QItemSelection rows;
    for (const LayerEntry& entry : model_->entries()) {
        const QModelIndex parent = model_->indexOf(entry.id);
        if (entry.id == picked_) {
            rows.select(parent, parent.siblingAtColumn(LayerModel::LockColumn));
        }
        const auto isSelected = [&](const LayerItem& item) { return isSelectedItem(selection, entry, item); };
        const auto rowOf = [&](auto item) { return static_cast<int>(item - entry.items.begin()); };
        for (auto first = std::ranges::find_if(entry.items, isSelected); first != entry.items.end();) {
            const auto end = std::find_if_not(first, entry.items.end(), isSelected);
            rows.select(model_->index(rowOf(first), 0, parent),
                        model_->index(rowOf(end) - 1, LayerModel::LockColumn, parent));
            first = std::find_if(end, entry.items.end(), isSelected);
        }
    }
    if (rows != selectionModel()->selection()) {
        selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    }
    if (!rows.isEmpty() && (isNew || !currentIndex().isValid())) {
        const QModelIndex first = rows.front().topLeft();
        // Making a row current would also open its layer and scroll there.
        const bool scrolls = hasAutoScroll();
        setAutoScroll(false);
        selectionModel()->setCurrentIndex(first, QItemSelectionModel::NoUpdate);
        setAutoScroll(scrolls);
        if (isNew && first.parent().isValid()) {
            opened_.insert(model_->entryAt(first).id);
            scrollTo(first);
        }
    }
    model_->setActiveLayer(workspace_.view.activeLayer());
}

void LayerTree::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QTreeView::selectionChanged(selected, deselected);
    if (updating_ || stale_) {
        return;
    }
    Selection things;
    std::optional<EntryId> entry;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            const QModelIndex index = model_->index(row, 0, range.parent());
            if (const LayerItem* item = model_->itemAt(index)) {
                model_->entryAt(index).addTo(things, *item);
            } else if (!entry || index == currentIndex().siblingAtColumn(0)) {
                entry = model_->entryAt(index).id;
            }
        }
    }
    const QScopedValueRollback guard(updating_, true);
    pick(things.empty() ? entry : std::nullopt);
    listed_ = things;
    attempt([&] { workspace_.document.select(things); });
    // Of several rows at the top, only one stays picked.
    QTimer::singleShot(0, this, &LayerTree::refresh);
}

void LayerTree::pick(std::optional<EntryId> id)
{
    picked_ = id;
    workspace_.view.setActiveLayer(id && id->kind == EntryKind::Layer ? id->number : 0);
    model_->setActiveLayer(workspace_.view.activeLayer());
}

QString LayerTree::sought() const
{
    return search_->text().trimmed();
}

void LayerTree::searchAgain()
{
    {
        // The same rows may have to open or close.
        const QScopedValueRollback guard(updating_, true);
        model_->setEntries({});
    }
    stale_ = true;
    form_.refresh();
}

bool LayerTree::isLong() const
{
    constexpr std::size_t rowsAtAGlance = 12;
    std::size_t rows = 0;
    for (const LayerEntry& entry : model_->entries()) {
        rows += 1 + entry.items.size();
    }
    return rows > rowsAtAGlance || !sought().isEmpty();
}

const LayerEntry* LayerTree::pickedEntry() const
{
    const QModelIndex index = picked_ ? model_->indexOf(*picked_) : QModelIndex();
    return index.isValid() ? &model_->entryAt(index) : nullptr;
}

const SiteLayer* LayerTree::pickedLayer() const
{
    return picked_ && picked_->kind == EntryKind::Layer ? findLayer(project().site, picked_->number)
                                                        : nullptr;
}

Selection LayerTree::thingsOf(const LayerEntry& entry) const
{
    Selection things;
    for (const LayerItem& item : entry.items) {
        entry.addTo(things, item);
    }
    if (entry.id.kind == EntryKind::Turbines) {
        for (const Turbine& turbine : project().layout) {
            things.turbines.insert(turbine.id);
        }
    }
    return things;
}

Selection LayerTree::chosenThings() const
{
    const LayerEntry* entry = pickedEntry();
    return entry != nullptr ? thingsOf(*entry) : workspace_.document.selection();
}

leeward::Box LayerTree::chosenBounds() const
{
    const LayerEntry* entry = pickedEntry();
    if (entry != nullptr && !entry->overlay.empty()) {
        const FiguresPtr figures = workspace_.evaluation.figures();
        const auto raster =
            figures ? findTermOverlay(termOverlaysOf(figures->evaluator), entry->overlay) : nullptr;
        return raster ? raster->extent : leeward::Box();
    }
    leeward::Box box = boundsOf(project(), chosenThings());
    const auto index = static_cast<std::size_t>(entry != nullptr ? entry->id.number : 0);
    if (entry != nullptr && entry->id.kind == EntryKind::Neighbor && index < project().neighbors.size()) {
        for (const Turbine& turbine : project().neighbors[index].turbines) {
            box.include(turbine.position);
        }
    } else if (entry != nullptr && entry->id.kind == EntryKind::Backdrop &&
               index < project().site.backdrops.size()) {
        box.include(project().site.backdrops[index].southWest);
        box.include(project().site.backdrops[index].northEast);
    }
    return box;
}

bool LayerTree::canZoom() const
{
    return !chosenBounds().empty();
}

void LayerTree::zoomToChosen()
{
    if (const leeward::Box box = chosenBounds(); !box.empty()) {
        workspace_.view.zoomTo(box.low, box.high);
    }
}

bool LayerTree::canDelete() const
{
    if (picked_) {
        const LayerEntry* entry = pickedEntry();
        return entry != nullptr && isDeletableEntry(*entry);
    }
    // Turbines have no rows here.
    const Selection& selection = workspace_.document.selection();
    return !selection.empty() && selection.turbines.empty();
}

void LayerTree::deleteChosen()
{
    Document& document = workspace_.document;
    if (!canDelete()) {
        return;
    }
    if (!picked_) {
        Commands(document).remove();
        return;
    }
    // A copy, since the edit may bring new entries.
    deleteEntry(document, LayerEntry(*pickedEntry()));
    pick(std::nullopt);
}

void LayerTree::addLayerWith(LayerKind kind, const std::set<AreaRef>& areas)
{
    const EntryId id{EntryKind::Layer, addGroup(workspace_.document, kind, areas)};
    workspace_.document.select({});
    // A search would hide it.
    search_->clear();
    pick(id);
    refresh();
    if (const QModelIndex index = model_->indexOf(id); index.isValid()) {
        setFocus();
        setCurrentIndex(index);
        scrollTo(index);
        edit(index);
    }
}

void LayerTree::askForColor()
{
    const SiteLayer* layer = pickedLayer();
    if (layer == nullptr) {
        return;
    }
    auto* dialog = new QColorDialog(shownColorOf(*layer), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QColorDialog::colorSelected, this, [this, id = layer->id](const QColor& color) {
        attempt([&] {
            changeLayer(workspace_.document, tr("Change Color"), id,
                        [&](SiteLayer& changed) { changed.color = color.name().toStdString(); });
        });
    });
    dialog->open();
}

void LayerTree::setShown(const LayerEntry& entry, bool visible)
{
    const QString step = visible ? tr("Show Layer") : tr("Hide Layer");
    if (entry.id.kind == EntryKind::Basemap) {
        showBasemap(this, workspace_, visible);
    } else if (entry.id.kind == EntryKind::Layer) {
        changeLayer(workspace_.document, step, entry.id.number,
                    [&](SiteLayer& layer) { layer.visible = visible; });
    } else if (entry.overlay.empty() || visible) {
        workspace_.document.editOrThrow(step, [&](Project& changed) {
            setView(changed.site, entry.viewKey, {visible, entry.view.locked});
        });
    }
    // The map has one overlay at a time.
    if (!entry.overlay.empty()) {
        workspace_.view.change([&](MapSettings& settings) {
            settings.overlay = visible ? Overlay::Term : Overlay::None;
            settings.termOverlay = entry.overlay;
        });
    }
}

bool LayerTree::event(QEvent* event)
{
    // Here these keys are about rows, not about the map.
    if (event->type() == QEvent::ShortcutOverride && isTreeKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QTreeView::event(event);
}

void LayerTree::keyPressEvent(QKeyEvent* event)
{
    refresh();
    if (event->key() == Qt::Key_Delete) {
        attempt([this] { deleteChosen(); });
    } else if (event->matches(QKeySequence::SelectAll)) {
        // All that is listed of the current entry, which after a search is what was found.
        if (currentIndex().isValid()) {
            attempt([this] { workspace_.document.select(thingsOf(model_->entryAt(currentIndex()))); });
        }
    } else {
        QTreeView::keyPressEvent(event);
    }
}

void LayerTree::mousePressEvent(QMouseEvent* event)
{
    // This very click may have committed a typed value.
    refresh();
    const QModelIndex index = indexAt(event->position().toPoint());
    if (event->button() == Qt::LeftButton && index.column() == LayerModel::LockColumn &&
        model_->itemAt(index) == nullptr && model_->entryAt(index).lockable) {
        attempt([this, entry = model_->entryAt(index)] {
            setEntryLocked(workspace_.document, entry, !entry.view.locked);
        });
    } else {
        QTreeView::mousePressEvent(event);
    }
}

void LayerTree::mouseDoubleClickEvent(QMouseEvent* event)
{
    const QPoint place = event->position().toPoint();
    const QModelIndex index = indexAt(place);
    // The arrow, the box and the lock take quick clicks one by one.
    const int textLeft = visualRect(index.siblingAtColumn(0)).left() + (index.parent().isValid() ? 0 : 22);
    if (!index.isValid() || index.column() == LayerModel::LockColumn || place.x() < textLeft) {
        mousePressEvent(event);
    } else if (model_->entryAt(index).id.kind == EntryKind::Basemap) {
        askForBasemap(this, workspace_);
    } else {
        zoomToChosen();
    }
}

QAction* LayerTree::offer(QMenu& menu, const QString& text, const std::function<void()>& action)
{
    return menu.addAction(text, this, [this, action] { attempt(action); });
}

void LayerTree::contextMenuEvent(QContextMenuEvent* event)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    offer(*menu, tr("Zoom To"), [this] { zoomToChosen(); })->setEnabled(canZoom());
    if (const LayerEntry* entry = pickedEntry()) {
        addEntryActions(*menu, *entry);
    } else {
        addAreaActions(*menu);
    }
    if (const QPersistentModelIndex name = currentIndex().siblingAtColumn(LayerModel::NameColumn);
        name.flags().testFlag(Qt::ItemIsEditable) && selectionModel()->isSelected(name)) {
        offer(*menu, tr("Rename"), [this, name] { edit(name); });
    }
    menu->addSeparator();
    offer(*menu, tr("Delete"), [this] { deleteChosen(); })->setEnabled(canDelete());
    menu->popup(event->globalPos());
}

void LayerTree::addEntryActions(QMenu& menu, const LayerEntry& entry)
{
    if (const Selection things = thingsOf(entry); !things.empty()) {
        offer(menu, tr("Select Its Features"), [this, things] { workspace_.document.select(things); });
    }
    if (entry.lockable) {
        offer(menu, entry.view.locked ? tr("Unlock") : tr("Lock"),
              [this, entry] { setEntryLocked(workspace_.document, entry, !entry.view.locked); });
    }
    if (entry.id.kind == EntryKind::Basemap) {
        offer(menu, tr("Choose a Basemap…"), [this] { askForBasemap(this, workspace_); });
    }
    if (const SiteLayer* layer = pickedLayer()) {
        offer(menu, tr("Color…"), [this] { askForColor(); });
        if (!layer->source.file.empty()) {
            offer(menu, tr("Reload"), [this, name = layer->name] { reloadLayer(this, workspace_, name); });
        }
        offer(menu, tr("Reload From…"),
              [this, name = layer->name] { askAndReloadLayer(this, workspace_, name); });
    }
}

void LayerTree::addAreaActions(QMenu& menu)
{
    const std::set<AreaRef> areas = workspace_.document.selection().areas;
    const std::optional<LayerKind> kind = layerKindOf(areas);
    if (!kind) {
        return;
    }
    QMenu* targets = menu.addMenu(tr("Move to Layer"));
    offer(*targets, tr("New Layer"), [this, areas, holds = *kind] { addLayerWith(holds, areas); });
    targets->addSeparator();
    for (const SiteLayer& layer : project().site.layers) {
        if (layer.kind == kind) {
            offer(*targets, toQt(layer.name).replace(u'&', "&&"),
                  [this, areas, id = layer.id] { moveToLayer(workspace_.document, areas, id); });
        }
    }
}

} // namespace leeward::ui
