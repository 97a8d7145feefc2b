#include "document/commands.h"
#include "document/locks.h"
#include "document/term_editor.h"
#include "inner/inputs.h"
#include "inner/layers.h"
#include "map/paint/farm.h"
#include "map/paint/marks.h"
#include "map/paint/site.h"
#include "map/tools/vertex_editor.h"
#include "style/quantities.h"

#include <QPainter>

#include <algorithm>

namespace leeward::ui {
namespace {

bool includes(const Selection& all, const Selection& some)
{
    return std::ranges::includes(all.turbines, some.turbines) &&
           std::ranges::includes(all.areas, some.areas) && std::ranges::includes(all.points, some.points);
}

Selection united(Selection a, const Selection& b)
{
    a.turbines.insert(b.turbines.begin(), b.turbines.end());
    a.areas.insert(b.areas.begin(), b.areas.end());
    a.points.insert(b.points.begin(), b.points.end());
    return a;
}

Selection without(Selection a, const Selection& b)
{
    std::erase_if(a.turbines, [&](const std::string& id) { return b.turbines.contains(id); });
    std::erase_if(a.areas, [&](AreaRef area) { return b.areas.contains(area); });
    std::erase_if(a.points, [&](PointRef point) { return b.points.contains(point); });
    return a;
}

/// A box is meant for the turbines in it, or without any for the points, or else for the areas.
Selection foremostOf(const Selection& things)
{
    return !things.turbines.empty() ? Selection{.turbines = things.turbines}
           : !things.points.empty() ? Selection{.points = things.points}
                                    : things;
}

/// Picks, boxes, moves and rotates, and hands an area's vertices to a VertexEditor.
class SelectTool : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::SelectTool)
public:
    using MapTool::MapTool;

    [[nodiscard]] QString hint() const override
    {
        if (const VertexEditor* editor = vertices()) {
            return editor->hint();
        }
        if (state() == State::Moving) {
            return tr("Shift keeps to an axis · Ctrl inverts snapping · Esc cancels");
        }
        if (state() == State::Rotating) {
            return tr("Shift turns in steps of 15° · Esc cancels");
        }
        if (state() == State::Boxing) {
            return tr("Turbines in the box come first · Ctrl takes all that is not locked · Esc cancels");
        }
        if (!document().selection().empty() && loose().empty()) {
            return tr("The selection is locked or hidden · Right-click to unlock it · Esc deselects");
        }
        if (const std::set<AreaRef>& areas = document().selection().areas;
            !areas.empty() && areas.begin()->kind == AreaKind::Region) {
            return tr("Drag the cross to move · Double-click to edit the vertices · Arrow keys nudge · Esc "
                      "deselects");
        }
        if (!document().selection().areas.empty()) {
            return tr("Drag to move · Double-click to edit the vertices · Arrow keys nudge · Esc deselects");
        }
        if (!document().selection().turbines.empty()) {
            return tr("Drag to move · Arrow keys nudge · P pins · Shift+click adds · Right-click for more");
        }
        if (!document().selection().points.empty()) {
            return tr("Drag to move · Arrow keys nudge · Shift+click adds · Right-click for more");
        }
        return tr(
            "Click to select · Drag a turbine, or a box around several · Wheel zooms · Space+drag pans");
    }

    [[nodiscard]] Qt::CursorShape cursor() const override
    {
        if (const VertexEditor* editor = vertices(); editor != nullptr && onVertices_) {
            return editor->cursor();
        }
        if (state() == State::Rotating || onRotationHandle_) {
            return Qt::PointingHandCursor;
        }
        return state() == State::Moving || (state() == State::Idle && (grabs_ || onMoveHandle_))
                   ? Qt::SizeAllCursor
                   : Qt::ArrowCursor;
    }

    [[nodiscard]] QString tag() const override
    {
        if (const VertexEditor* editor = vertices(); editor != nullptr && onVertices_) {
            return editor->tag();
        }
        if (state() == State::Rotating) {
            return tr("%1°").arg(signedText(angleDeg_, 1));
        }
        if (state() == State::Idle && !target_.turbines.empty()) {
            return describe(*target_.turbines.begin());
        }
        if (state() == State::Idle && targetArea() != nullptr && onOutline_) {
            return describe(*targetArea());
        }
        return {};
    }

    [[nodiscard]] std::string draggedTurbine() const override
    {
        const bool alone = state() == State::Moving && moved_.turbines.size() == 1 && moved_.size() == 1;
        return alone ? *moved_.turbines.begin() : std::string();
    }

    void paint(QPainter& painter, const Scene& scene) const override
    {
        if (state() == State::Idle && !onVertices_) {
            paintHover(painter, scene);
        } else if (state() == State::Boxing) {
            painter.setPen(QPen(scene.theme.accent, 1));
            painter.setBrush(withAlpha(scene.theme.accent, 30));
            painter.drawRect(scene.view.toScreen(box_));
        } else if (state() == State::Moving || state() == State::Rotating) {
            Layout moving;
            for (const std::size_t index : moved_.indicesIn(project().layout)) {
                moving.push_back(project().layout[index]);
            }
            paintSpacingRings(painter, scene, moving);
            paintSnap(painter, scene, snap_);
        }
        if (const VertexEditor* editor = vertices()) {
            editor->paint(painter, scene);
        } else if (const auto handle = rotationHandle(); handle && state() == State::Idle) {
            paintRotationHandle(painter, scene, *handle);
            if (const auto cross = moveHandle()) {
                paintMoveHandle(painter, scene, *cross);
            }
        }
    }

    void press(const Pointer& pointer) override
    {
        state_ = State::Idle;
        move(pointer);
        if (onVertices_) {
            vertices_->press(pointer);
            return;
        }
        pressed_ = pointer;
        selectionBefore_ = document().selection();
        if (onRotationHandle_) {
            beginMotion(tr("Rotate"));
            anchor_ = boundsOf(project(), moved_).center();
            state_ = State::Rotating;
        } else if (onMoveHandle_) {
            beginMotion(tr("Move"));
            anchor_ = anchorOn(areaAt(project().site, *moved_.areas.begin()));
            state_ = State::PressedThing;
        } else if (grabs_) {
            grab();
        } else {
            state_ = State::PressedGround;
        }
    }

    void move(const Pointer& pointer) override
    {
        state_ = state();
        if (state_ == State::Idle) {
            hover(pointer);
            return;
        }
        if ((state_ == State::PressedGround || state_ == State::PressedThing) &&
            isDrag(pressed_.ground, pointer.ground)) {
            state_ = state_ == State::PressedThing ? State::Moving : State::Boxing;
        }
        if (state_ == State::Boxing) {
            box_ = {};
            box_.include(pressed_.ground);
            box_.include(pointer.ground);
            const Selection boxed = thingsIn(project(), box_);
            document().select(united(pointer.keys.testFlag(Qt::ControlModifier) ? boxed : foremostOf(boxed),
                                     pressed_.constrained() ? selectionBefore_ : Selection()));
        } else if (state_ == State::Moving) {
            const Point offset = pointer.ground - pressed_.ground;
            const Pointer aim{anchor_ + offset, pointer.keys};
            const bool onlyTurbines = moved_.size() == moved_.turbines.size();
            snap_ = pointer.constrained() ? Snap{anchor_ + alongAxis(offset)}
                    : onlyTurbines        ? snapToBuildable(context(), aim)
                                          : snapToOutlines(context(), aim, moved_.areas);
            applyMotion([this](Point p) { return snap_.place + (p - anchor_); });
        } else if (state_ == State::Rotating) {
            angleDeg_ = std::remainder(
                bearingDeg(pointer.ground - anchor_) - bearingDeg(pressed_.ground - anchor_), 360);
            angleDeg_ = pointer.constrained() ? nearest15Deg(angleDeg_) : angleDeg_;
            applyMotion(angleDeg_ == 0 ? shift({}) : rotation(anchor_, angleDeg_));
        }
    }

    void release(const Pointer& pointer) override
    {
        const State was = state();
        const bool click = (was == State::PressedGround || was == State::PressedThing) && !onMoveHandle_;
        state_ = State::Idle;
        document().endGesture();
        if (was == State::Moving || was == State::Rotating) {
            Commands(document()).tellLocks();
        } else if (was == State::Boxing && document().selection().empty() && pullsAtLocked()) {
            document().select(target_);
            Commands(document()).tellLocks();
        } else if (click && pressed_.constrained()) {
            document().select(includes(selectionBefore_, target_) ? without(selectionBefore_, target_)
                                                                  : united(selectionBefore_, target_));
        } else if (click) {
            document().select(target_);
        }
        hover(pointer);
    }

    void doubleClick(const Pointer& pointer) override
    {
        hover(pointer);
        if (onVertices_) {
            vertices_->doubleClick(pointer);
        } else if (const std::vector<Selection> things = thingsAt(context(), pointer.ground);
                   !things.empty() && !things.front().areas.empty() && pointer.keys == Qt::NoModifier) {
            document().select(things.front());
            finish();
        } else {
            press(pointer);
        }
    }

    void leave() override
    {
        if (state() == State::Idle) {
            target_ = {};
        }
    }

    bool finish() override
    {
        const Selection& selection = document().selection();
        if (vertices() != nullptr || state() != State::Idle || selection.areas.size() != 1 ||
            selection.size() != 1) {
            return false;
        }
        if (Commands(document()).mayChange()) {
            vertices_.emplace(context(), *selection.areas.begin());
        }
        return true;
    }

    bool retract() override { return vertices() != nullptr && vertices_->retract(); }

    bool cancel() override
    {
        if (state() != State::Idle) {
            state_ = State::Idle;
            document().cancelGesture();
            document().select(moved_.empty() ? selectionBefore_ : document().selection());
            return true;
        }
        const bool editing = vertices() != nullptr;
        if (editing && !vertices_->cancel()) {
            vertices_.reset();
        }
        return editing;
    }

    [[nodiscard]] std::optional<Point> activeVertex() const override
    {
        return vertices() != nullptr ? vertices_->activeVertex() : std::nullopt;
    }

    void moveActiveVertex(Point place) override
    {
        if (vertices() != nullptr) {
            vertices_->moveActiveVertex(place);
        }
    }

private:
    enum class State { Idle, PressedGround, Boxing, PressedThing, Moving, Rotating };

    /// A gesture can also be ended from outside, as by undo.
    [[nodiscard]] State state() const
    {
        return state_ >= State::PressedThing && !document().inGesture() ? State::Idle : state_;
    }

    [[nodiscard]] Selection loose() const { return looseOf(project(), document().selection()); }

    /// The drag began on a locked thing, and not merely in the ground that it covers.
    [[nodiscard]] bool pullsAtLocked() const
    {
        // An undo during the drag may have taken the area away.
        const bool exists = target_.areas.empty() ? !target_.empty() : targetArea() != nullptr;
        return exists && looseOf(project(), target_).empty() &&
               (target_.areas.empty() || onOutline_ || includes(selectionBefore_, target_));
    }

    [[nodiscard]] const VertexEditor* vertices() const
    {
        return vertices_ && vertices_->applies() ? &*vertices_ : nullptr;
    }

    [[nodiscard]] const Area* targetArea() const
    {
        if (target_.areas.empty()) {
            return nullptr;
        }
        const AreaRef area = *target_.areas.begin();
        return area.index < areasOf(project().site, area.kind).size() ? &areaAt(project().site, area)
                                                                      : nullptr;
    }

    void hover(const Pointer& pointer)
    {
        snap_ = {};
        moved_ = {};
        if (vertices() == nullptr) {
            vertices_.reset();
        } else {
            vertices_->move(pointer);
        }
        onVertices_ = vertices_ && (document().inGesture() || vertices_->claims(pointer.ground));
        const auto handle = rotationHandle();
        onRotationHandle_ = !vertices_ && handle && distance(*handle, pointer.ground) <= 1.4 * reachM();
        const auto cross = moveHandle();
        onMoveHandle_ = !vertices_ && cross && distance(*cross, pointer.ground) <= 1.4 * reachM();

        const std::vector<Selection> things = thingsAt(context(), pointer.ground);
        const auto selected = std::ranges::find(things, document().selection());
        const bool cycles = pointer.keys.testFlag(Qt::AltModifier) && selected != things.end() &&
                            selected + 1 != things.end();
        target_ = cycles                                                 ? *(selected + 1)
                  : things.empty() || onRotationHandle_ || onMoveHandle_ ? Selection()
                                                                         : things.front();
        const Area* area = targetArea();
        const bool region = area != nullptr && target_.areas.begin()->kind == AreaKind::Region;
        onOutline_ = area != nullptr && isOnOutline(context(), *area, pointer.ground);
        // A click beside a turbine must not leave the whole region to the next Delete or arrow key.
        if (region && !onOutline_ && !pointer.keys.testFlag(Qt::AltModifier)) {
            target_ = {};
        }
        // A box can start anywhere in a region, which moves by its handle alone, and on an exclusion until
        // that is selected.
        grabs_ = !region && !looseOf(project(), target_).empty() &&
                 (area == nullptr || includes(document().selection(), target_));
    }

    /// The gesture begins with the press, so that a running search cannot pull the turbine from under the
    /// pointer.
    void grab()
    {
        const bool keepsOthers = pressed_.constrained() || includes(selectionBefore_, target_);
        document().select(keepsOthers ? united(selectionBefore_, target_) : target_);
        const Selection& selection = document().selection();
        const bool oneTurbine = selection.turbines.size() == 1 && selection.size() == 1;
        beginMotion(oneTurbine ? tr("Move Turbine") : tr("Move"));
        const Area* area = targetArea();
        anchor_ = area != nullptr ? anchorOn(*area) : boundsOf(project(), target_).center();
        state_ = State::PressedThing;
    }

    /// Its vertex nearest to the press.
    [[nodiscard]] Point anchorOn(const Area& area) const
    {
        const std::vector<Chain> chains = chainsOf(area);
        const auto vertex = vertexNear(chains, pressed_.ground, std::numeric_limits<double>::max());
        return vertex ? chains[vertex->chain].points[vertex->index] : pressed_.ground;
    }

    void beginMotion(const QString& step)
    {
        moved_ = loose();
        document().beginGesture(step);
        start_ = document().snapshot();
        angleDeg_ = 0;
    }

    void applyMotion(const Motion& motion)
    {
        document().edit({}, [&](Project& changed) {
            Parts parts = Part::Layout;
            parts.setFlag(Part::Site, !moved_.areas.empty()).setFlag(Part::Terms, !moved_.points.empty());
            copyParts(parts, *start_, changed);
            moveThings(changed, moved_, motion);
        });
    }

    [[nodiscard]] std::optional<Point> rotationHandle() const
    {
        const Selection selection = loose();
        if (selection.areas.empty() && selection.size() < 2) {
            return std::nullopt;
        }
        const Box box = boundsOf(project(), selection);
        return Point{box.center().x, box.high.y + context().view.meters(26)};
    }

    [[nodiscard]] std::optional<Point> moveHandle() const
    {
        const std::optional<Point> beside = loose().areas.empty() ? std::nullopt : rotationHandle();
        return beside ? std::optional(*beside + Point{context().view.meters(24), 0}) : std::nullopt;
    }

    void paintMoveHandle(QPainter& painter, const Scene& scene, Point handle) const
    {
        const QPointF at = scene.view.toScreen(handle);
        painter.setPen(QPen(scene.theme.selection, 1.3));
        painter.setBrush(onMoveHandle_ ? scene.theme.selection : scene.theme.surface);
        painter.drawRoundedRect(squareAround(at, 7.5), 3, 3);
        painter.setPen(QPen(onMoveHandle_ ? scene.theme.surface : scene.theme.selection, 1.1));
        for (const QPointF arm : {QPointF(5, 0), QPointF(-5, 0), QPointF(0, 5), QPointF(0, -5)}) {
            const QPointF barb = 0.3 * QPointF(arm.y(), arm.x());
            painter.drawLine(at, at + arm);
            painter.drawPolyline(QPolygonF({0.7 * arm + barb, arm, 0.7 * arm - barb}).translated(at));
        }
    }

    void paintRotationHandle(QPainter& painter, const Scene& scene, Point handle) const
    {
        const QPointF at = scene.view.toScreen(handle);
        const QRectF frame = scene.view.toScreen(boundsOf(project(), loose())).adjusted(-10, -10, 10, 10);
        painter.setPen(QPen(withAlpha(scene.theme.selection, 130), 0, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(frame.intersected(scene.view.frame().adjusted(-2, -2, 2, 2)));
        painter.setPen(QPen(scene.theme.selection, 1.3));
        painter.drawLine(at, QPointF(at.x(), frame.top()));
        painter.setBrush(onRotationHandle_ ? scene.theme.selection : scene.theme.surface);
        painter.drawEllipse(at, 7.5, 7.5);
        painter.setPen(QPen(onRotationHandle_ ? scene.theme.surface : scene.theme.selection, 1.3));
        painter.drawArc(QRectF(at - QPointF(3.5, 3.5), QSizeF(7, 7)), 30 * 16, 280 * 16);
        painter.drawPolyline(QPolygonF({{4, -4.5}, {3.6, -1.4}, {0.6, -1.6}}).translated(at));
    }

    void paintHover(QPainter& painter, const Scene& scene) const
    {
        const QColor color = withAlpha(scene.theme.selection, 110);
        if (const auto index = target_.onlyIndexIn(project().layout)) {
            const Turbine& turbine = project().layout[*index];
            const double radius = turbineRadius(scene, turbine) + 2.5;
            painter.setPen(QPen(color, 3));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(scene.view.toScreen(turbine.position), radius, radius);
        } else if (const std::vector<Point> places = placesOf(project(), target_.points); !places.empty()) {
            painter.setPen(QPen(color, 3));
            painter.setBrush(Qt::NoBrush);
            painter.drawRoundedRect(squareAround(scene.view.toScreen(places.front()), 9.5), 3, 3);
        } else if (const Area* area = targetArea()) {
            const QColor own = colorOf(scene, target_.areas.begin()->kind, area->layer);
            strokeOutline(painter, screenPath(scene.view, *area), grabs_ ? color : withAlpha(own, 70), 4);
        }
    }

    [[nodiscard]] QString describe(const Area& area) const
    {
        QStringList facts;
        if (const SiteLayer* layer = findLayer(project().site, area.layer)) {
            if (layer->name != area.name) {
                facts << QString::fromStdString(layer->name);
            }
            if (area.bufferM > 0) {
                facts << tr("setback %1").arg(lengthText(area.bufferM));
            }
            if (!layer->limits) {
                facts << tr("not a limit");
            }
            if (layer->locked) {
                facts << tr("locked");
            }
        }
        return (QString::fromStdString(area.name) + u'\n' + facts.join(QStringLiteral(" · "))).trimmed();
    }

    [[nodiscard]] QString describe(const std::string& id) const
    {
        const auto turbine = std::ranges::find(project().layout, id, &Turbine::id);
        if (turbine == project().layout.end()) {
            return {};
        }
        QString text = tr("%1 · %2 · hub %3")
                           .arg(QString::fromStdString(id), QString::fromStdString(turbine->type),
                                lengthText(hubHeightM(project(), *turbine)));
        if (namesModes(project().layout) && !typeOf(project(), *turbine).modes.empty()) {
            text += u'\n' + tr("%1 by day · %2 by night")
                                .arg(QString::fromStdString(modeNameOf(project(), *turbine, dayModeKey)),
                                     QString::fromStdString(modeNameOf(project(), *turbine, nightModeKey)));
        }
        if (const FiguresPtr figures = context().workspace.evaluation.figures()) {
            if (const auto index = target_.onlyIndexIn(figures->project->layout)) {
                const TurbineYield& yield = figures->evaluation.turbines[*index];
                text += (figures->estimate ? QStringLiteral("\n≈ ") : QStringLiteral("\n")) +
                        tr("%1 a year · %2% wake loss")
                            .arg(energyText(yield.aepMwh), numberText(yield.wakeLossPercent, 1));
            }
        }
        return text;
    }

    State state_ = State::Idle;
    /// What a click would pick, and whether a drag would move it.
    Selection target_;
    bool grabs_ = false;
    bool onOutline_ = false;
    bool onRotationHandle_ = false;
    bool onMoveHandle_ = false;
    bool onVertices_ = false;
    std::optional<VertexEditor> vertices_;

    Pointer pressed_;
    Selection selectionBefore_;
    Box box_;
    Selection moved_;
    ProjectPtr start_;
    /// The point that snaps in a move; the pivot of a rotation.
    Point anchor_;
    double angleDeg_ = 0;
    Snap snap_;
};

} // namespace

std::unique_ptr<MapTool> makeSelectTool(const ToolContext& context)
{
    return std::make_unique<SelectTool>(context);
}

} // namespace leeward::ui
