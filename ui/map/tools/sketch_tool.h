#pragma once

#include "map/tools/picking.h"

#include <vector>

namespace leeward::ui {

/// A tool that collects points: one by a click, two by a drag or by two clicks, or a path of any number.
class SketchTool : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::SketchTool)
public:
    enum class Form { OnePoint, TwoPoints, OpenPath, ClosedPath };

    SketchTool(const ToolContext& context, Form form) : MapTool(context), form_(form) {}

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    void leave() override;
    bool finish() override;
    bool retract() override;
    bool cancel() override;
    /// The points stay.
    void interrupt() override {}

    [[nodiscard]] const std::vector<Point>& fixedPoints() const { return points_; }
    /// Goes on with these.
    void resume(std::vector<Point> points);
    /// finish() would make something of the points.
    [[nodiscard]] bool isFinishable() const;
    /// A retracted point can come back, until another is placed.
    [[nodiscard]] bool canRestorePoint() const;
    void restorePoint();

protected:
    /// Where the pointer's point goes. By default it snaps to outlines, and Shift keeps to steps of 15°.
    [[nodiscard]] virtual Snap aim(const Pointer& pointer) const;
    /// The points have changed.
    virtual void update() {}
    /// Why the points will not do, or an empty string. They then stay, to be mended.
    [[nodiscard]] virtual QString objection(const std::vector<Point>& /*points*/) const { return {}; }
    virtual void refuse(const std::vector<Point>& /*points*/, const QString& reason)
    {
        context().notify(reason);
    }
    virtual void complete(const std::vector<Point>& points) = 0;

    [[nodiscard]] Form form() const { return form_; }
    /// The fixed points, and then the pointer's.
    [[nodiscard]] std::vector<Point> sketch() const;
    void paintAim(QPainter& painter, const Scene& scene) const;

private:
    [[nodiscard]] bool closes(Point place) const;
    void deliver();

    Form form_;
    std::vector<Point> points_;
    std::vector<Point> retracted_;
    /// Where the history stood then. Steps that were undone since are to be redone first.
    int retractedAtStep_ = 0;
    std::optional<Snap> aim_;
    Point pressedAt_;
};

} // namespace leeward::ui
