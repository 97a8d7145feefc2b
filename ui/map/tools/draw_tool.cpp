#include "document/commands.h"
#include "document/drawing_layer.h"
#include "document/locks.h"
#include "inner/layers.h"
#include "map/paint/marks.h"
#include "map/tools/sketch_tool.h"
#include "style/quantities.h"

#include <QPainter>

#include <algorithm>

namespace leeward::ui {
namespace {

SketchTool::Form formOf(Tool tool, Outline outline)
{
    using Form = SketchTool::Form;
    if (tool == Tool::House) {
        return Form::OnePoint;
    }
    if (tool == Tool::Road) {
        return Form::OpenPath;
    }
    return outline == Outline::Polygon ? Form::ClosedPath : Form::TwoPoints;
}

/// A hole is always a ring, so a circle becomes one that encloses it.
Ring asRing(const Shape& shape)
{
    const auto* circle = std::get_if<Circle>(&shape);
    if (circle == nullptr) {
        return std::get<Ring>(shape);
    }
    constexpr int corners = 48;
    Ring ring;
    for (int i = 0; i < corners; ++i) {
        ring.push_back(circle->center + circle->radiusM / std::cos(std::numbers::pi / corners) *
                                            unitToward(360.0 * i / corners));
    }
    return ring;
}

/// Draws regions, exclusions and holes, and buffers roads and houses.
class DrawTool : public SketchTool {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::DrawTool)
public:
    DrawTool(const ToolContext& context, Tool tool, Outline outline)
        : SketchTool(context, formOf(tool, outline)), tool_(tool), outline_(outline)
    {
    }

    [[nodiscard]] QString hint() const override
    {
        if (form() == Form::OnePoint) {
            return tr("Click a house to keep turbines away from it · Esc ends");
        }
        if (form() == Form::TwoPoints) {
            return outline_ == Outline::Circle
                       ? tr("Drag from the center to the rim · Ctrl inverts snapping · Esc cancels")
                       : tr("Drag from corner to corner · Shift makes a square · Esc cancels");
        }
        if (!fixedPoints().empty()) {
            return tr("Click adds a point · Enter or right-click finishes · Backspace retracts · Shift keeps "
                      "to 15° · Esc cancels");
        }
        if (tool_ == Tool::Road) {
            return tr("Click along the road · Ctrl inverts snapping · Esc ends");
        }
        return tool_ == Tool::Hole
                   ? tr("Click the hole's corners, inside a region or an exclusion · Esc ends")
                   : tr("Click the first corner · Ctrl inverts snapping · Esc ends");
    }

    [[nodiscard]] QString tag() const override
    {
        const std::vector<Point> points = sketch();
        if (points.size() < 2) {
            return tool_ == Tool::Hole || points.empty() ? QString() : layerTag(points.front());
        }
        const Point step = points.back() - points[points.size() - 2];
        if (form() != Form::TwoPoints) {
            return tr("%1 toward %2")
                .arg(lengthText(length(step)), directionText(std::round(bearingDeg(step))));
        }
        return outline_ == Outline::Circle
                   ? tr("Radius %1").arg(lengthText(length(step)))
                   : tr("%1 × %2").arg(lengthText(std::abs(step.x)), lengthText(std::abs(step.y)));
    }

    void paint(QPainter& painter, const Scene& scene) const override
    {
        const std::vector<Point> points = sketch();
        const QColor color = tool_ == Tool::Region ? scene.theme.region : scene.theme.exclusion;
        if (points.size() >= (form() == Form::OnePoint ? 1 : 2)) {
            const Area area = areaFrom(points);
            const QPainterPath path = screenPath(scene.view, area);
            const double buffer = area.bufferM * scene.view.pixelsPerMeter;
            if (tool_ == Tool::Road) {
                painter.strokePath(
                    path, QPen(withAlpha(color, 45), 2 * buffer, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            } else if (tool_ == Tool::House) {
                painter.setPen(QPen(color, 1));
                painter.setBrush(withAlpha(color, 45));
                painter.drawEllipse(scene.view.toScreen(points.front()), buffer, buffer);
            } else {
                painter.fillPath(path, withAlpha(color, 35));
            }
            strokeOutline(painter, path, color, 1.6);
        }
        for (const Point point : fixedPoints()) {
            paintHandle(painter, scene.theme, scene.view.toScreen(point));
        }
        paintAim(painter, scene);
    }

private:
    [[nodiscard]] AreaKind kind() const
    {
        return tool_ == Tool::Region ? AreaKind::Region : AreaKind::Exclusion;
    }

    [[nodiscard]] QString layerTag(Point place) const
    {
        const Shape shape = areaFrom(std::vector(form() == Form::OnePoint ? 1 : 2, place)).shape;
        return tr("Into the layer “%1”")
            .arg(QString::fromStdString(
                drawingLayerName(project().site, kind(), shape, context().workspace.view.activeLayer())));
    }

    [[nodiscard]] Snap aim(const Pointer& pointer) const override
    {
        if (form() == Form::TwoPoints && outline_ == Outline::Rectangle && pointer.constrained() &&
            !fixedPoints().empty()) {
            const Point size = pointer.ground - fixedPoints().front();
            const double side = std::max(std::abs(size.x), std::abs(size.y));
            return {fixedPoints().front() + Point{std::copysign(side, size.x), std::copysign(side, size.y)}};
        }
        return SketchTool::aim(pointer);
    }

    [[nodiscard]] Area areaFrom(const std::vector<Point>& points) const
    {
        const ToolOptions& options = context().options;
        const Point a = points.front();
        const Point b = points.back();
        switch (form()) {
        case Form::OnePoint:
            return {
                .name = tr("House").toStdString(), .shape = Line{points}, .bufferM = options.houseBufferM};
        case Form::OpenPath:
            return {.name = tr("Road").toStdString(), .shape = Line{points}, .bufferM = options.roadBufferM};
        case Form::TwoPoints:
        case Form::ClosedPath:
            break;
        }
        Area area{.name = (tool_ == Tool::Region ? tr("Region") : tr("Exclusion")).toStdString(),
                  .shape = points};
        if (outline_ == Outline::Circle) {
            area.shape = Circle{a, distance(a, b)};
        } else if (outline_ == Outline::Rectangle) {
            area.shape = Ring{a, {b.x, a.y}, b, {a.x, b.y}};
        }
        return area;
    }

    [[nodiscard]] QString objection(const std::vector<Point>& points) const override
    {
        const bool flat = points.front().x == points.back().x || points.front().y == points.back().y;
        if (form() == Form::TwoPoints && outline_ == Outline::Rectangle && flat) {
            return tr("A rectangle needs both a width and a height.");
        }
        if (tool_ != Tool::Hole) {
            return {};
        }
        const std::optional<AreaRef> holder = holderOf(asRing(areaFrom(points).shape));
        return holder ? lockReason(project(), {.areas = {*holder}})
                      : tr("A hole must lie wholly inside one region or exclusion. To cut across an "
                           "edge, draw an exclusion.");
    }

    void refuse(const std::vector<Point>& points, const QString& reason) override
    {
        if (const auto holder = tool_ == Tool::Hole ? holderOf(asRing(areaFrom(points).shape)) : std::nullopt;
            holder && !isPickable(project().site, areaAt(project().site, *holder))) {
            document().select({.areas = {*holder}});
            Commands(document()).tellLocks();
        } else {
            SketchTool::refuse(points, reason);
        }
    }

    void complete(const std::vector<Point>& points) override
    {
        if (tool_ != Tool::Hole) {
            Commands(document())
                .addArea(tool_ == Tool::Region ? tr("Draw Region") : tr("Draw Exclusion"), kind(),
                         areaFrom(points), context().workspace.view.activeLayer());
            return;
        }
        const Ring hole = asRing(areaFrom(points).shape);
        const AreaRef holder = *holderOf(hole);
        if (document().edit(tr("Cut Hole"),
                            [&](Project& changed) { areaAt(changed.site, holder).holes.push_back(hole); })) {
            document().select({.areas = {holder}});
        }
    }

    /// The topmost area that holds all of it, or the selected one if that does.
    [[nodiscard]] std::optional<AreaRef> holderOf(const Ring& hole) const
    {
        std::optional<AreaRef> chosen;
        for (const Selection& thing : thingsAt(context(), hole.front())) {
            for (const AreaRef ref : thing.areas) {
                const Area& area = areaAt(project().site, ref);
                const Area bare{.shape = area.shape, .holes = area.holes};
                const bool holds =
                    std::ranges::all_of(hole, [&](Point corner) { return covers(bare, corner); });
                if (holds && (!chosen || document().selection().areas.contains(ref))) {
                    chosen = ref;
                }
            }
        }
        return chosen;
    }

    Tool tool_;
    Outline outline_;
};

} // namespace

std::unique_ptr<MapTool> makeDrawTool(const ToolContext& context, Tool tool, Outline outline)
{
    return std::make_unique<DrawTool>(context, tool, outline);
}

} // namespace leeward::ui
