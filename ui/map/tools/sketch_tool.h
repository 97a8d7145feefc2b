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

protected:
    /// Where the pointer's point goes. By default it snaps to outlines, and Shift keeps to steps of 15°.
    [[nodiscard]] virtual Snap aim(const Pointer& pointer) const;
    /// The points have changed.
    virtual void update() {}
    virtual void complete(const std::vector<Point>& points) = 0;

    [[nodiscard]] Form form() const { return form_; }
    [[nodiscard]] const std::vector<Point>& fixedPoints() const { return points_; }
    /// The fixed points, and then the pointer's.
    [[nodiscard]] std::vector<Point> sketch() const;
    void paintAim(QPainter& painter, const Scene& scene) const;

private:
    [[nodiscard]] bool closes(Point place) const;
    void deliver();

    Form form_;
    std::vector<Point> points_;
    std::optional<Snap> aim_;
    Point pressedAt_;
};

} // namespace leeward::ui
