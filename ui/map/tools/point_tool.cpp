#include "document/locks.h"
#include "document/term_editor.h"
#include "map/tools/sketch_tool.h"

namespace leeward::ui {
namespace {

class PointTool : public SketchTool {
public:
    PointTool(const ToolContext& context, PointPlacing placing)
        : SketchTool(context, Form::OnePoint), placing_(std::move(placing))
    {
    }

    [[nodiscard]] QString hint() const override { return placing_.hint; }
    void paint(QPainter& painter, const Scene& scene) const override { paintAim(painter, scene); }

private:
    void complete(const std::vector<Point>& points) override
    {
        document().endGesture();
        if (document().edit(placing_.step, [&](Project& changed) {
                placing_.add(changed, points.front());
                showLayersOf(changed, {.points = {{placing_.term}}});
            })) {
            document().select({.points = {{placing_.term, placesOf(project(), placing_.term).size() - 1}}});
        }
    }

    PointPlacing placing_;
};

} // namespace

std::unique_ptr<MapTool> makePointTool(const ToolContext& context, PointPlacing placing)
{
    return std::make_unique<PointTool>(context, std::move(placing));
}

} // namespace leeward::ui
