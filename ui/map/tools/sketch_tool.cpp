#include "map/tools/sketch_tool.h"

#include <utility>

namespace leeward::ui {

void SketchTool::press(const Pointer& pointer)
{
    aim_ = aim(pointer);
    pressedAt_ = pointer.ground;
    if (closes(pointer.ground)) {
        deliver();
    } else if (points_.empty() || isDrag(points_.back(), aim_->place)) {
        points_.push_back(aim_->place);
        retracted_.clear();
        if (form_ == Form::OnePoint || (form_ == Form::TwoPoints && points_.size() == 2)) {
            deliver();
        }
    }
    update();
}

void SketchTool::move(const Pointer& pointer)
{
    aim_ = closes(pointer.ground) ? Snap{points_.front(), Snap::Kind::Vertex} : aim(pointer);
    update();
}

void SketchTool::release(const Pointer& pointer)
{
    if (form_ == Form::TwoPoints && points_.size() == 1 && isDrag(pressedAt_, pointer.ground)) {
        press(pointer);
    }
}

void SketchTool::doubleClick(const Pointer& /*pointer*/)
{
    if (form_ == Form::OpenPath || form_ == Form::ClosedPath) {
        finish();
    }
}

void SketchTool::leave()
{
    aim_.reset();
    update();
}

bool SketchTool::finish()
{
    if (points_.empty()) {
        return false;
    }
    if (form_ == Form::TwoPoints) {
        context().notify(tr("Click the second point, or press Esc."));
    } else if (points_.size() >= (form_ == Form::ClosedPath ? 3 : 2)) {
        deliver();
        update();
    } else {
        context().notify(form_ == Form::ClosedPath
                             ? tr("An outline needs three corners. Click to add more, or press Esc.")
                             : tr("A line needs two points. Click to add one, or press Esc."));
    }
    return true;
}

bool SketchTool::retract()
{
    if (points_.empty()) {
        // One Delete too many must not take the shape that was drawn before, and is still selected.
        if (!retracted_.empty()) {
            context().notify(tr("The outline has no point left. Press Esc to stop drawing."));
        }
        return !retracted_.empty();
    }
    retracted_.push_back(points_.back());
    retractedAtStep_ = document().history().index();
    points_.pop_back();
    update();
    return true;
}

bool SketchTool::cancel()
{
    const bool begun = !points_.empty();
    resume({});
    return begun;
}

void SketchTool::resume(std::vector<Point> points)
{
    points_ = std::move(points);
    retracted_.clear();
    update();
}

bool SketchTool::isFinishable() const
{
    return points_.size() >= (form_ == Form::ClosedPath ? 3 : 2) && objection(points_).isEmpty();
}

bool SketchTool::canRestorePoint() const
{
    return !retracted_.empty() && document().history().index() >= retractedAtStep_;
}

void SketchTool::restorePoint()
{
    points_.push_back(retracted_.back());
    retracted_.pop_back();
    update();
}

Snap SketchTool::aim(const Pointer& pointer) const
{
    if (pointer.constrained() && !points_.empty()) {
        return {at15Deg(points_.back(), pointer.ground)};
    }
    return snapToOutlines(context(), pointer);
}

std::vector<Point> SketchTool::sketch() const
{
    std::vector<Point> points = points_;
    if (aim_ && (points.empty() || aim_->place != points.back())) {
        points.push_back(aim_->place);
    }
    return points;
}

void SketchTool::paintAim(QPainter& painter, const Scene& scene) const
{
    if (aim_) {
        paintSnap(painter, scene, *aim_);
    }
}

bool SketchTool::closes(Point place) const
{
    return form_ == Form::ClosedPath && points_.size() >= 3 && distance(place, points_.front()) <= reachM();
}

void SketchTool::deliver()
{
    if (const QString reason = objection(points_); !reason.isEmpty()) {
        refuse(points_, reason);
        // Only a path waits to be finished.
        if (form_ == Form::OnePoint || form_ == Form::TwoPoints) {
            points_.pop_back();
        }
        return;
    }
    retracted_.clear();
    complete(std::exchange(points_, {}));
}

} // namespace leeward::ui
