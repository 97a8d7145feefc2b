#pragma once

#include "document/area_geometry.h"
#include "map/tools/picking.h"

namespace leeward::ui {

/// The handles of one area, which the select tool shows after a double click.
class VertexEditor : public MapTool {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::VertexEditor)
public:
    VertexEditor(const ToolContext& context, AreaRef area);

    /// Its area is still all that is selected, and is loose.
    [[nodiscard]] bool applies() const;
    /// A press there is for this editor.
    [[nodiscard]] bool claims(Point place) const;

    [[nodiscard]] QString hint() const override;
    [[nodiscard]] Qt::CursorShape cursor() const override;
    [[nodiscard]] QString tag() const override;
    void paint(QPainter& painter, const Scene& scene) const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    bool retract() override;
    bool cancel() override;
    [[nodiscard]] std::optional<Point> activeVertex() const override;
    void moveActiveVertex(Point place) override;

private:
    enum class State { Idle, Pressed, MovingVertex, Resizing };

    [[nodiscard]] const Area& area() const { return areaAt(project().site, area_); }
    /// Absent if an undo has taken the vertex away.
    [[nodiscard]] std::optional<Point> placeOf(std::optional<VertexRef> vertex) const;
    void change(const QString& step, const std::function<void(Area&)>& change, const QString& mergeKey = {});

    AreaRef area_;
    State state_ = State::Idle;
    std::optional<VertexRef> active_;
    std::optional<VertexRef> hovered_;
    std::optional<EdgePoint> hoveredEdge_;
    Point pressedAt_;
    Point vertexStart_;
    Snap snap_;
};

} // namespace leeward::ui
