#include "map/tools/vertex_editor.h"

#include "inner/layers.h"
#include "map/paint/marks.h"
#include "style/quantities.h"

#include <QPainter>

namespace leeward::ui {

VertexEditor::VertexEditor(const ToolContext& context, AreaRef area) : MapTool(context), area_(area) {}

bool VertexEditor::applies() const
{
    return document().selection() == Selection{.areas = {area_}} && isPickable(project().site, area());
}

bool VertexEditor::claims(Point place) const
{
    return vertexNear(chainsOf(area()), place, reachM()) || edgeNear(area(), place, reachM());
}

QString VertexEditor::hint() const
{
    if (std::holds_alternative<Circle>(area().shape)) {
        return tr("Drag the center to move the circle, or the rim to resize it · Enter types coordinates · "
                  "Esc ends");
    }
    return tr("Drag a vertex · Double-click an edge to insert one · Delete removes it · Enter types "
              "coordinates · Esc ends");
}

Qt::CursorShape VertexEditor::cursor() const
{
    return hovered_ || hoveredEdge_ ? Qt::CrossCursor : Qt::ArrowCursor;
}

QString VertexEditor::tag() const
{
    if (const auto* circle = std::get_if<Circle>(&area().shape);
        circle != nullptr && state_ == State::Resizing) {
        return tr("Radius %1").arg(lengthText(circle->radiusM));
    }
    const auto place = placeOf(state_ == State::Idle ? hovered_ : active_);
    return place ? tr("x %1 m\ny %2 m").arg(numberText(place->x, 1), numberText(place->y, 1)) : QString();
}

void VertexEditor::paint(QPainter& painter, const Scene& scene) const
{
    const Viewport& view = scene.view;
    int budget = 3000;
    for (const Chain& chain : chainsOf(area())) {
        QPointF last(-1e9, -1e9);
        for (const Point point : chain.points) {
            const QPointF at = view.toScreen(point);
            if (view.frame().contains(at) && (at - last).manhattanLength() > 8 && budget-- > 0) {
                paintHandle(painter, scene.theme, at);
                last = at;
            }
        }
    }
    if (const auto* circle = std::get_if<Circle>(&area().shape)) {
        for (const double bearing : {0, 90, 180, 270}) {
            paintHandle(painter, scene.theme,
                        view.toScreen(circle->center + circle->radiusM * unitToward(bearing)));
        }
    }
    if (hoveredEdge_ && state_ == State::Idle) {
        painter.setPen(QPen(scene.theme.selection, 1.2));
        painter.setBrush(scene.theme.surface);
        painter.drawEllipse(view.toScreen(hoveredEdge_->place), 3, 3);
    }
    for (const auto& vertex : {hovered_, active_}) {
        if (const auto place = placeOf(vertex)) {
            paintHandle(painter, scene.theme, view.toScreen(*place), true);
        }
    }
    paintSnap(painter, scene, snap_);
}

void VertexEditor::press(const Pointer& pointer)
{
    state_ = State::Idle;
    move(pointer);
    active_ = hovered_;
    pressedAt_ = pointer.ground;
    if (active_) {
        vertexStart_ = *placeOf(active_);
        document().beginGesture(tr("Move Vertex"));
        state_ = State::Pressed;
    } else if (hoveredEdge_ && !hoveredEdge_->before) {
        document().beginGesture(tr("Resize Circle"));
        state_ = State::Pressed;
    }
}

void VertexEditor::move(const Pointer& pointer)
{
    snap_ = {};
    if (state_ == State::Idle || !document().inGesture()) {
        state_ = State::Idle;
        hovered_ = vertexNear(chainsOf(area()), pointer.ground, reachM());
        hoveredEdge_ = hovered_ ? std::nullopt : edgeNear(area(), pointer.ground, reachM());
        return;
    }
    if (state_ == State::Pressed && isDrag(pressedAt_, pointer.ground)) {
        state_ = active_ ? State::MovingVertex : State::Resizing;
    }
    if (state_ == State::MovingVertex) {
        const Point offset = pointer.ground - pressedAt_;
        snap_ = pointer.constrained()
                    ? Snap{vertexStart_ + alongAxis(offset)}
                    : snapToOutlines(context(), {vertexStart_ + offset, pointer.keys}, {area_});
        moveActiveVertex(snap_.place);
    } else if (state_ == State::Resizing) {
        snap_ = snapToOutlines(context(), pointer, {area_});
        change({}, [&](Area& resized) {
            auto& circle = std::get<Circle>(resized.shape);
            circle.radiusM = std::max(distance(circle.center, snap_.place), 1.0);
        });
    }
}

void VertexEditor::doubleClick(const Pointer& pointer)
{
    move(pointer);
    if (hoveredEdge_ && hoveredEdge_->before) {
        change(tr("Insert Vertex"),
               [&](Area& changed) { insertVertex(changed, *hoveredEdge_->before, hoveredEdge_->place); });
    }
    press(pointer);
}

bool VertexEditor::retract()
{
    if (!placeOf(active_)) {
        context().notify(
            tr("Click a vertex to delete it. Press Esc and then Delete to remove the whole shape."));
        return true;
    }
    document().endGesture();
    change(tr("Delete Vertex"), [&](Area& changed) {
        if (removeVertex(changed, *active_)) {
            active_ = hovered_ = std::nullopt;
        } else {
            context().notify(
                tr("The shape needs this vertex. Press Esc and then Delete to remove the whole shape."));
        }
    });
    return true;
}

bool VertexEditor::cancel()
{
    const bool dragging = document().inGesture();
    document().cancelGesture();
    state_ = State::Idle;
    snap_ = {};
    return dragging;
}

std::optional<Point> VertexEditor::activeVertex() const
{
    return placeOf(active_);
}

void VertexEditor::moveActiveVertex(Point place)
{
    if (placeOf(active_)) {
        change(
            tr("Move Vertex"), [&](Area& changed) { vertexAt(changed, *active_) = place; },
            QStringLiteral("vertex/%1/%2/%3/%4")
                .arg(static_cast<int>(area_.kind))
                .arg(area_.index)
                .arg(active_->chain)
                .arg(active_->index));
    }
}

std::optional<Point> VertexEditor::placeOf(std::optional<VertexRef> vertex) const
{
    const std::vector<Chain> chains = chainsOf(area());
    if (!vertex || vertex->chain >= chains.size() || vertex->index >= chains[vertex->chain].points.size()) {
        return std::nullopt;
    }
    return chains[vertex->chain].points[vertex->index];
}

void VertexEditor::change(const QString& step, const std::function<void(Area&)>& change,
                          const QString& mergeKey)
{
    document().edit(
        step, [&](Project& changed) { change(areaAt(changed.site, area_)); }, mergeKey);
}

} // namespace leeward::ui
