#include "terms/cables/cable_parts.h"

#include "map/tools/sketch_tool.h"
#include "style/quantities.h"
#include "style/text.h"
#include "terms/cables/stored_network.h"

#include <QPainter>

namespace leeward::ui {
namespace {

/// Joins two nodes of the network, by a drag or by two clicks.
class LinkTool : public SketchTool {
public:
    explicit LinkTool(const ToolContext& context) : SketchTool(context, Form::TwoPoints) {}

    [[nodiscard]] QString hint() const override
    {
        return Text::tr(
            "Drag from a turbine to another or to a substation · The new link is locked · Esc ends");
    }

    [[nodiscard]] QString tag() const override
    {
        const std::vector<Point> ends = sketch();
        if (ends.size() != 2 || !nodeNear(ends[0]) || !nodeNear(ends[1])) {
            return {};
        }
        return Text::tr("%1 to %2 · %3")
            .arg(toQt(nodeNear(ends[0])->id), toQt(nodeNear(ends[1])->id),
                 lengthText(distance(ends[0], ends[1])));
    }

    void paint(QPainter& painter, const Scene& scene) const override
    {
        if (const std::vector<Point> ends = sketch(); ends.size() == 2) {
            painter.setPen(QPen(scene.theme.selection, 2, Qt::DashLine));
            painter.drawLine(scene.view.toScreen(ends[0]), scene.view.toScreen(ends[1]));
        }
        paintAim(painter, scene);
    }

private:
    struct End {
        std::string id;
        Point place;
        bool isTurbine = false;
    };

    [[nodiscard]] std::optional<End> nodeNear(Point place) const
    {
        if (!hasNetwork(project())) {
            return std::nullopt;
        }
        const CableSettings& cabling = *settingsOf<CableSettings>(project());
        const std::vector<Point> nodes = cables::nodesOf(project().layout, cabling);
        const auto nearest =
            std::ranges::min_element(nodes, {}, [&](Point node) { return distance(node, place); });
        if (distance(*nearest, place) > 2 * reachM()) {
            return std::nullopt;
        }
        const auto node = static_cast<int>(nearest - nodes.begin());
        return End{cables::idOf(node, project().layout, cabling), *nearest,
                   node < std::ssize(project().layout)};
    }

    [[nodiscard]] Snap aim(const Pointer& pointer) const override
    {
        const std::optional<End> node = nodeNear(pointer.ground);
        return node ? Snap{node->place, Snap::Kind::Vertex} : Snap{pointer.ground};
    }

    void complete(const std::vector<Point>& points) override
    {
        std::optional<End> from = nodeNear(points[0]);
        std::optional<End> to = nodeNear(points[1]);
        if (from && !from->isTurbine) {
            std::swap(from, to);
        }
        if (!from || !to || !from->isTurbine) {
            context().notify(Text::tr("A cable runs from a turbine to another or to a substation."));
            return;
        }
        reconnect(document(), from->id, to->id);
    }
};

} // namespace

std::unique_ptr<MapTool> makeLinkTool(const ToolContext& context)
{
    return std::make_unique<LinkTool>(context);
}

} // namespace leeward::ui
