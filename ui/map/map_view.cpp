#include "map/map_view.h"

#include "document/commands.h"
#include "document/term_editor.h"
#include "map/map_picture.h"
#include "map/paint/decorations.h"
#include "map/paint/marks.h"
#include "map/tools/picking.h"
#include "style/quantities.h"

#include <QKeyEvent>
#include <QPainter>

namespace leeward::ui {
namespace {

/// Where a project with nothing in it starts.
constexpr Box blankGround{{0, 0}, {7000, 5000}};

std::unique_ptr<MapTool> makeTool(const ToolContext& context)
{
    const ViewState& view = context.workspace.view;
    switch (view.tool()) {
    case Tool::Select:
        return makeSelectTool(context);
    case Tool::Measure:
        return makeMeasureTool(context);
    case Tool::Turbine:
    case Tool::Row:
    case Tool::Grid:
        return makePlaceTool(context, view.tool());
    default:
        return makeDrawTool(context, view.tool(), view.outline());
    }
}

std::optional<Point> arrowDirection(int key)
{
    switch (key) {
    case Qt::Key_Left:
        return Point{-1, 0};
    case Qt::Key_Right:
        return Point{1, 0};
    case Qt::Key_Up:
        return Point{0, 1};
    case Qt::Key_Down:
        return Point{0, -1};
    default:
        return std::nullopt;
    }
}

Qt::KeyboardModifier modifierOf(int key)
{
    return key == Qt::Key_Shift     ? Qt::ShiftModifier
           : key == Qt::Key_Control ? Qt::ControlModifier
                                    : Qt::NoModifier;
}

} // namespace

MapView::MapView(Workspace& workspace)
    : workspace_(workspace), view_{.size = size()}, layers_(workspace, view_, [this] { schedulePaint(); }),
      context_{workspace, view_, layers_.mapData(), options_,
               [this](const QString& text) { emit notified(text); }},
      tool_(makeTool(context_))
{
    setAccessibleName(tr("Map"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(360, 260);
    setMouseTracking(true);
    frameWait_.setSingleShot(true);
    frameWait_.setTimerType(Qt::PreciseTimer);
    connect(&frameWait_, &QTimer::timeout, this, qOverload<>(&QWidget::update));

    const Document& document = workspace.document;
    connect(&workspace.view, &ViewState::toolChanged, this, &MapView::switchTool);
    connect(&workspace.view, &ViewState::revealRequested, this, &MapView::reveal);
    connect(&workspace.view, &ViewState::zoomRequested, this, [this](Point low, Point high) {
        fit({low, high});
    });
    connect(&document, &Document::selectionChanged, this, &MapView::refresh);
    connect(&document, &Document::gestureEnded, this, &MapView::refresh);
    connect(&document, &Document::inputWanted, this, [this] {
        if (const QString news = unfinished_.complete(); !news.isEmpty()) {
            // Later, since a run clears the banner as it starts.
            QTimer::singleShot(0, this, [this, news] { emit notified(news); });
        }
        refresh();
    });
    connect(&document, &Document::aboutToReset, this, [this] { unfinished_.forget(); });
    connect(&document, &Document::edited, this, [this](const Project& before) {
        // Its points mean nothing in another system.
        if (!before.site.crs.empty() && before.site.crs != workspace_.document.project().site.crs) {
            unfinished_.forget();
        }
    });
    // What a project without a site has to show is known only with its figures.
    connect(&workspace.evaluation, &LiveEvaluation::updated, this, [this] {
        const bool blank = fitted_ && fitted_->low == blankGround.low && fitted_->high == blankGround.high;
        if (blank && !layers_.termOverlays().empty() && boundsOf(workspace_.document.project()).empty()) {
            fitSite();
        }
    });
    connect(&document, &Document::wasReset, this, [this] {
        workspace_.view.change([this](MapSettings& settings) {
            settings.directionDeg = prevailingDirectionDeg(workspace_.document.project().wind);
            settings.ghostLayout.clear();
        });
        workspace_.view.setTool(Tool::Select);
        switchTool();
        fitSite();
    });
    fitSite();
}

MapView::~MapView() = default;

std::optional<Point> MapView::pointerPlace() const
{
    return position_ ? std::optional(view_.toWorld(*position_)) : std::nullopt;
}

void MapView::fitSite()
{
    // The layers of a project that has just been opened do not know its points yet.
    std::vector<TermFeature> points;
    for (const auto& [point, place] : termPointsOf(workspace_.document.project())) {
        points.push_back({.points = {place}});
    }
    Features features = layers_.features();
    for (const TermFeature& point : points) {
        features.push_back(&point);
    }
    const Box bounds = withNearFeatures(boundsOf(workspace_.document.project()), features);
    const std::vector<TermOverlay>& overlays = layers_.termOverlays();
    const Box covered = overlays.empty() ? Box() : overlays.front().extent;
    fit(!bounds.empty() ? bounds : covered.empty() ? blankGround : covered);
}

void MapView::fitSelection()
{
    const Selection& things = workspace_.document.selection();
    if (const Box bounds = boundsOf(workspace_.document.project(), things); !bounds.empty()) {
        fit(bounds);
    }
}

void MapView::zoomBy(double factor)
{
    zoomAt(factor, view_.frame().center());
}

void MapView::selectAll()
{
    const Box everywhere = Box{{0, 0}, {0, 0}}.grown(std::numeric_limits<double>::infinity());
    workspace_.document.select(thingsIn(workspace_.document.project(), everywhere));
}

void MapView::deleteSelected()
{
    if (!tool_->retract()) {
        Commands(workspace_.document).remove();
    }
    refresh();
}

void MapView::undo()
{
    if (!unfinished_.undo()) {
        workspace_.document.undo();
    }
    refresh();
}

void MapView::redo()
{
    if (!unfinished_.redo()) {
        workspace_.document.redo();
    }
    refresh();
}

bool MapView::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::PaletteChange:
        layers_.viewChanged();
        break;
    case QEvent::Leave:
        position_.reset();
        tool_->leave();
        refresh();
        break;
    case QEvent::FocusOut:
        // The release of a key or a button may now go elsewhere.
        spaceHeld_ = false;
        panButton_ = Qt::NoButton;
        if (std::exchange(grab_, Grab::None) == Grab::Tool) {
            tool_->interrupt();
        }
        refresh();
        break;
    case QEvent::NativeGesture:
        if (const auto* pinch = static_cast<QNativeGestureEvent*>(event);
            pinch->gestureType() == Qt::ZoomNativeGesture) {
            zoomAt(1 + pinch->value(), pinch->position());
            return true;
        }
        break;
    case QEvent::ContextMenu:
        if (const auto* request = static_cast<QContextMenuEvent*>(event);
            request->reason() == QContextMenuEvent::Keyboard) {
            emit menuRequested(request->globalPos());
        }
        return true;
    default:
        break;
    }
    return QWidget::event(event);
}

void MapView::paintEvent(QPaintEvent* /*event*/)
{
    const Scene scene{layers_.project(), workspace_.view.settings(), currentTheme(), view_};
    QPainter painter(this);
    layers_.paintMap(painter, scene);
    if (workspace_.view.preview() == nullptr) {
        tool_->paint(painter, scene);
    }
    layers_.paintDecorations(painter, scene, workspace_.view.tool() == Tool::Select);
    if (position_ && grab_ != Grab::Dial && panButton_ == Qt::NoButton) {
        QString text = isOnDial() ? tr("Drag to turn the wind") : tool_->tag();
        if (text.isEmpty() && grab_ == Grab::None) {
            text = layers_.readout(*pointerPlace());
        }
        paintTag(painter, scene, *position_, text);
    }
}

void MapView::resizeEvent(QResizeEvent* /*event*/)
{
    view_.size = size();
    if (fitted_) {
        view_.fit(*fitted_, decorationsMargins);
    }
    layers_.viewChanged();
}

void MapView::mousePressEvent(QMouseEvent* event)
{
    track(*event);
    if (event->button() != Qt::MiddleButton && !spaceHeld_ && !isOnDial()) {
        workspace_.view.endPreview();
    }
    if (event->button() == Qt::MiddleButton || (event->button() == Qt::LeftButton && spaceHeld_)) {
        panButton_ = event->button();
    } else if (event->button() == Qt::LeftButton && isOnDial()) {
        grab_ = Grab::Dial;
        turnDial();
    } else if (event->button() == Qt::LeftButton) {
        grab_ = Grab::Tool;
        tool_->press(pointer());
    } else if (event->button() == Qt::RightButton && grab_ == Grab::None) {
        if (workspace_.view.tool() == Tool::Select || !tool_->finish()) {
            openMenu(event->globalPosition().toPoint());
        }
    }
    refresh();
}

void MapView::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF step = event->position() - position_.value_or(event->position());
    track(*event);
    if (panButton_ != Qt::NoButton || (spaceHeld_ && grab_ == Grab::Tool)) {
        fitted_.reset();
        view_.pan(step);
        layers_.viewChanged();
    } else if (grab_ == Grab::Dial) {
        turnDial();
    } else {
        tool_->move(pointer());
    }
    refresh();
}

void MapView::mouseReleaseEvent(QMouseEvent* event)
{
    track(*event);
    if (event->button() == panButton_) {
        panButton_ = Qt::NoButton;
    } else if (event->button() == Qt::LeftButton && std::exchange(grab_, Grab::None) == Grab::Tool) {
        tool_->release(pointer());
    }
    refresh();
}

void MapView::mouseDoubleClickEvent(QMouseEvent* event)
{
    track(*event);
    if (event->button() != Qt::LeftButton || spaceHeld_ || isOnDial()) {
        mousePressEvent(event);
        return;
    }
    grab_ = Grab::Tool;
    tool_->doubleClick(pointer());
    refresh();
}

void MapView::wheelEvent(QWheelEvent* event)
{
    track(*event);
    zoomAt(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
}

void MapView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    keys_ = event->modifiers() | modifierOf(key);
    if (key == Qt::Key_Space) {
        spaceHeld_ = true;
    } else if (key == Qt::Key_Escape) {
        escape();
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        if (!tool_->finish() && workspace_.view.tool() == Tool::Select && grab_ == Grab::None) {
            emit coordinatesRequested();
        }
    } else if (key == Qt::Key_Backspace) {
        tool_->retract();
    } else if (key == Qt::Key_Delete) {
        deleteSelected();
    } else if (const auto direction = arrowDirection(key)) {
        nudge(*direction);
    } else if (modifierOf(key) != Qt::NoModifier) {
        repeatMove();
    } else {
        QWidget::keyPressEvent(event);
    }
    refresh();
}

void MapView::keyReleaseEvent(QKeyEvent* event)
{
    keys_ = event->modifiers() & ~Qt::KeyboardModifiers(modifierOf(event->key()));
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        spaceHeld_ = false;
    } else if (modifierOf(event->key()) != Qt::NoModifier) {
        repeatMove();
    }
    refresh();
}

Pointer MapView::pointer() const
{
    return {*pointerPlace(), keys_};
}

bool MapView::isOnDial() const
{
    const QRectF dial = roseDialRect(view_);
    return position_ && grab_ != Grab::Tool &&
           QLineF(dial.center(), *position_).length() <= dial.width() / 2 + 5;
}

void MapView::track(const QSinglePointEvent& event)
{
    position_ = event.position();
    keys_ = event.modifiers();
}

void MapView::switchTool()
{
    workspace_.document.endGesture();
    grab_ = Grab::None;
    unfinished_.leaveTool();
    tool_ = workspace_.view.tool() == Tool::Term ? termTools_.at(workspace_.view.termTool())(context_)
                                                 : makeTool(context_);
    unfinished_.enterTool(*tool_);
    repeatMove();
    setFocus();
    refresh();
}

void MapView::fit(const Box& box)
{
    // A lone turbine is shown with some ground around it.
    const double extentM = std::max(box.size().x, box.size().y);
    fitted_ = extentM < 100 ? box.grown(1000) : box;
    view_.fit(*fitted_, decorationsMargins);
    layers_.viewChanged();
    repeatMove();
}

void MapView::reveal(const Selection& things)
{
    const Box bounds = boundsOf(workspace_.document.project(), things);
    if (bounds.empty()) {
        fitSite();
        return;
    }
    const QRectF room = view_.frame().marginsRemoved(decorationsMargins).adjusted(-1, -1, 1, 1);
    const QRectF needed = view_.toScreen(bounds);
    if (needed.width() > room.width() || needed.height() > room.height()) {
        fit(bounds);
    } else if (!room.contains(needed.topLeft()) || !room.contains(needed.bottomRight())) {
        fitted_.reset();
        view_.pan(room.center() - needed.center());
        layers_.viewChanged();
    }
}

void MapView::zoomAt(double factor, QPointF fixed)
{
    fitted_.reset();
    view_.zoom(factor, fixed);
    layers_.viewChanged();
    repeatMove();
    refresh();
}

void MapView::turnDial()
{
    const QPointF arm = *position_ - roseDialRect(view_).center();
    const double bearing = bearingDeg({arm.x(), -arm.y()});
    workspace_.view.change([&](MapSettings& settings) {
        settings.overlay = Overlay::WindSpeed;
        settings.directionDeg =
            wrapDegrees(pointer().constrained() ? nearest15Deg(bearing) : std::round(bearing));
    });
}

void MapView::openMenu(const QPoint& globalPosition)
{
    Document& document = workspace_.document;
    const Selection& selection = document.selection();
    const std::vector<Selection> things = thingsAt(context_, *pointerPlace());
    if (!things.empty()) {
        // The ground of a region does not take the menu away from selected turbines or points.
        const Selection& top = things.front();
        const bool keep = !top.turbines.empty() ? selection.turbines.contains(*top.turbines.begin())
                          : !top.points.empty() ? selection.points.contains(*top.points.begin())
                                                : selection.size() > selection.areas.size() ||
                                                      selection.areas.contains(*top.areas.begin());
        if (!keep) {
            document.select(top);
        }
    }
    emit menuRequested(globalPosition);
}

void MapView::escape()
{
    grab_ = Grab::None;
    workspace_.view.endPreview();
    if (unfinished_.discard()) {
        emit discarded(tr("The unfinished outline was discarded."));
    } else if (!tool_->cancel()) {
        workspace_.document.select({});
        workspace_.view.setTool(Tool::Select);
    }
}

void MapView::nudge(Point direction)
{
    if (grab_ != Grab::None) {
        return;
    }
    const Point offset =
        roundStep(view_.meters(0.8)) * (keys_.testFlag(Qt::ShiftModifier) ? 10 : 1) * direction;
    if (const auto vertex = tool_->activeVertex()) {
        tool_->moveActiveVertex(*vertex + offset);
    } else if (!workspace_.document.selection().empty()) {
        Commands(workspace_.document).nudge(offset);
    } else {
        fitted_.reset();
        view_.pan({-60 * direction.x, 60 * direction.y});
        layers_.viewChanged();
    }
}

void MapView::repeatMove()
{
    if (position_) {
        tool_->move(pointer());
    }
}

void MapView::refresh()
{
    layers_.showPlacementFor(options_.placementWhileDragging ? tool_->draggedTurbine() : std::string());
    if (const Tool tool = workspace_.view.tool(); tool == Tool::Turbine || tool == Tool::Row ||
                                                  tool == Tool::Grid ||
                                                  !workspace_.document.selection().turbines.empty()) {
        layers_.prepareSnapping();
    }
    if (panButton_ != Qt::NoButton) {
        setCursor(Qt::ClosedHandCursor);
    } else if (spaceHeld_) {
        setCursor(Qt::OpenHandCursor);
    } else {
        setCursor(isOnDial() || grab_ == Grab::Dial ? Qt::PointingHandCursor : tool_->cursor());
    }
    schedulePaint();
}

/// In a drag, figures that come quickly share their frame with the move instead of waiting behind it, and all
/// else waits for the next such frame.
void MapView::schedulePaint()
{
    const LiveEvaluation& evaluation = workspace_.evaluation;
    const bool current = evaluation.isCurrent();
    const bool justMoved = std::exchange(figuresWereCurrent_, current) && !current;
    const FiguresPtr figures = evaluation.figures();
    if (!workspace_.document.inGesture() || (current && std::exchange(framedFigures_, figures) != figures)) {
        frameWait_.stop();
        update();
    } else if (justMoved || !frameWait_.isActive()) {
        frameWait_.start(current ? 25 : 16);
    }
    emit stateChanged();
}

} // namespace leeward::ui

#include "moc_map_view.cpp" // NOLINT(bugprone-suspicious-include)
