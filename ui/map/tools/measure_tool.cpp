#include "map/paint/marks.h"
#include "map/tools/sketch_tool.h"
#include "style/quantities.h"

#include <QPainter>

namespace leeward::ui {
namespace {

/// Measures along a path, which stays on the map until the next is begun.
class MeasureTool : public SketchTool {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::MeasureTool)
public:
    explicit MeasureTool(const ToolContext& context) : SketchTool(context, Form::OpenPath) {}

    [[nodiscard]] QString hint() const override
    {
        return tr("Click the points to measure between · Enter or right-click finishes · Backspace retracts "
                  "· Esc clears");
    }

    [[nodiscard]] QString tag() const override
    {
        return fixedPoints().empty() ? QString() : describe(sketch());
    }

    void paint(QPainter& painter, const Scene& scene) const override
    {
        const std::vector<Point> points = fixedPoints().empty() ? finished_ : sketch();
        QPainterPath path;
        addChain(path, scene.view, {points, false});
        strokeOutline(painter, path, scene.theme.selection, 1.6);
        for (const Point point : points) {
            paintHandle(painter, scene.theme, scene.view.toScreen(point));
        }
        if (fixedPoints().empty() && !finished_.empty()) {
            paintTag(painter, scene, scene.view.toScreen(finished_.back()), describe(finished_));
        }
        paintAim(painter, scene);
    }

    /// A drag measures one stretch.
    void release(const Pointer& pointer) override
    {
        if (fixedPoints().size() == 1 && distance(fixedPoints().front(), pointer.ground) > 3 * reachM()) {
            press(pointer);
            finish();
        }
    }

    bool cancel() override
    {
        const bool shown = !std::exchange(finished_, {}).empty();
        return SketchTool::cancel() || shown;
    }

private:
    [[nodiscard]] Snap aim(const Pointer& pointer) const override
    {
        const std::vector<Selection> things = thingsAt(context(), pointer.ground);
        if (!things.empty() && context().options.snap != pointer.keys.testFlag(Qt::ControlModifier)) {
            if (const auto index = things.front().onlyIndexIn(project().layout)) {
                return {project().layout[*index].position, Snap::Kind::Vertex};
            }
        }
        return SketchTool::aim(pointer);
    }

    void complete(const std::vector<Point>& points) override { finished_ = points; }

    [[nodiscard]] QString describe(const std::vector<Point>& points) const
    {
        if (points.size() < 2) {
            return {};
        }
        const Point last = points.back() - points[points.size() - 2];
        QString text = tr("%1 toward %2").arg(lengthText(length(last)), directionText(bearingDeg(last)));
        if (const auto& types = project().turbineTypes; !types.empty()) {
            text += u'\n' +
                    tr("%1 rotor diameters").arg(numberText(length(last) / types.front().rotorDiameterM, 2));
        }
        if (points.size() > 2) {
            double total = 0;
            for (std::size_t i = 1; i < points.size(); ++i) {
                total += distance(points[i - 1], points[i]);
            }
            text += u'\n' + tr("%1 in all").arg(lengthText(total));
        }
        return text;
    }

    std::vector<Point> finished_;
};

} // namespace

std::unique_ptr<MapTool> makeMeasureTool(const ToolContext& context)
{
    return std::make_unique<MeasureTool>(context);
}

} // namespace leeward::ui
