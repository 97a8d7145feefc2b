#pragma once

#include "document/workspace.h"
#include "map/map_data.h"
#include "map/paint/scene.h"
#include "map/tools/tool_options.h"

#include <QCoreApplication>

#include <memory>
#include <optional>
#include <span>

class QPainter;

namespace leeward::ui {

/// How near, in pixels, the pointer must come to grab or to snap.
inline constexpr double reachPixels = 7;

struct Pointer {
    Point ground;
    Qt::KeyboardModifiers keys;

    [[nodiscard]] bool constrained() const { return keys.testFlag(Qt::ShiftModifier); }
};

/// What the map lends its tools.
struct ToolContext {
    Workspace& workspace;
    const Viewport& view;
    const MapData& mapData;
    const ToolOptions& options;
    /// Tells the user why nothing happened.
    std::function<void(const QString&)> notify;
};

/// One mode of the map. It gets the left button's events and the keys that concern it.
class MapTool {
public:
    explicit MapTool(const ToolContext& context) : context_(context) {}
    virtual ~MapTool() = default;

    /// What the mouse and the keys do now.
    [[nodiscard]] virtual QString hint() const = 0;
    [[nodiscard]] virtual Qt::CursorShape cursor() const { return Qt::CrossCursor; }
    /// Shown beside the pointer.
    [[nodiscard]] virtual QString tag() const { return {}; }
    /// The turbine that is being dragged on its own, or an empty string.
    [[nodiscard]] virtual std::string draggedTurbine() const { return {}; }
    virtual void paint(QPainter& painter, const Scene& scene) const = 0;

    virtual void press(const Pointer& pointer) = 0;
    /// With or without the button down.
    virtual void move(const Pointer& pointer) = 0;
    virtual void release(const Pointer& /*pointer*/) {}
    virtual void doubleClick(const Pointer& /*pointer*/) {}
    /// The pointer has left the map.
    virtual void leave() {}

    // Each of these returns whether the tool had a use for it.
    /// Enter or the right button.
    virtual bool finish() { return false; }
    /// Backspace or Delete.
    virtual bool retract() { return false; }
    /// Esc.
    virtual bool cancel() = 0;
    /// The map has lost the focus while the button was down.
    virtual void interrupt() { cancel(); }

    /// The vertex that typed coordinates and the arrow keys apply to, rather than to the selection.
    [[nodiscard]] virtual std::optional<Point> activeVertex() const { return std::nullopt; }
    virtual void moveActiveVertex(Point /*place*/) {}

protected:
    [[nodiscard]] const ToolContext& context() const { return context_; }
    [[nodiscard]] Document& document() const { return context_.workspace.document; }
    [[nodiscard]] const Project& project() const { return document().project(); }
    [[nodiscard]] const MapSettings& settings() const { return context_.workspace.view.settings(); }
    [[nodiscard]] double reachM() const { return context_.view.meters(reachPixels); }
    /// The pointer has moved far enough from `start` for a press to be a drag.
    [[nodiscard]] bool isDrag(Point start, Point now) const
    {
        return distance(start, now) > context_.view.meters(4);
    }

private:
    const ToolContext& context_;
};

std::unique_ptr<MapTool> makeSelectTool(const ToolContext& context);
/// For the tools Region, Exclusion, Hole, Road and House.
std::unique_ptr<MapTool> makeDrawTool(const ToolContext& context, Tool tool, Outline outline);
/// For the tools Turbine, Row and Grid.
std::unique_ptr<MapTool> makePlaceTool(const ToolContext& context, Tool tool);
std::unique_ptr<MapTool> makeMeasureTool(const ToolContext& context);

struct PointPlacing {
    /// The term's key. Its TermEditor must have points.
    std::string_view term;
    QString hint;
    /// The name of the undo step.
    QString step;
    /// Appends a point, and adds the term if the project lacks it.
    std::function<void(Project&, Point)> add;
};

/// Adds one of a term's points with each click, and selects it.
std::unique_ptr<MapTool> makePointTool(const ToolContext& context, PointPlacing placing);

using ToolMaker = std::function<std::unique_ptr<MapTool>(const ToolContext&)>;

} // namespace leeward::ui
