#include "document/commands.h"
#include "inner/basics.h"
#include "inner/inputs.h"
#include "leeward/error.h"
#include "map/paint/farm.h"
#include "map/paint/marks.h"
#include "map/tools/sketch_tool.h"
#include "style/quantities.h"

#include <QPainter>

#include <algorithm>

namespace leeward::ui {
namespace {

/// From `from` toward `to`, as many as fit.
std::vector<Point> rowPlaces(Point from, Point to, double stepM)
{
    const double lengthM = distance(from, to);
    const auto steps = static_cast<std::size_t>(std::min(lengthM / stepM + 1e-9, double{limits::turbines}));
    std::vector<Point> places{from};
    for (std::size_t i = 1; i <= steps; ++i) {
        places.push_back(from + static_cast<double>(i) * stepM / lengthM * (to - from));
    }
    return places;
}

/// The nodes of a lattice through `corner` that lie in the box up to `opposite`. Stops soon after the limit.
std::vector<Point> gridPlaces(Point corner, Point opposite, const ToolOptions& options, double diameterM)
{
    Box box;
    box.include(corner);
    box.include(opposite);
    const Point along = options.spacingInRow * diameterM * unitToward(options.rowBearingDeg);
    const Point across = options.spacingOfRows * diameterM * unitToward(options.rowBearingDeg + 90);
    const auto reach = [&](Point step) {
        return static_cast<int>(std::min(length(box.size()) / length(step), 500.0)) + 1;
    };
    std::vector<Point> places;
    for (int row = -reach(across); row <= reach(across) && places.size() <= limits::turbines; ++row) {
        const double stagger = options.staggered && row % 2 != 0 ? 0.5 : 0;
        for (int i = -reach(along); i <= reach(along); ++i) {
            const Point place = corner + row * across + (i + stagger) * along;
            if (box.grown(1e-6).contains(place)) {
                places.push_back(place);
            }
        }
    }
    return places;
}

/// Adds one turbine anywhere, or a row or a grid of those that the site and the spacing allow.
class PlaceTool : public SketchTool {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::PlaceTool)
public:
    PlaceTool(const ToolContext& context, Tool tool)
        : SketchTool(context, tool == Tool::Turbine ? Form::OnePoint : Form::TwoPoints), tool_(tool)
    {
    }

    [[nodiscard]] QString hint() const override
    {
        if (tool_ == Tool::Turbine) {
            return tr("Click to place a turbine · Ctrl inverts snapping · Esc ends");
        }
        return tool_ == Tool::Row ? tr("Drag along the row · Shift keeps to 15° · Places that break a limit "
                                       "stay empty · Esc cancels")
                                  : tr("Drag a box over the ground to fill · Places that break a limit stay "
                                       "empty · Esc cancels");
    }

    [[nodiscard]] QString tag() const override
    {
        if (fixedPoints().empty()) {
            return {};
        }
        if (tooMany_) {
            return tr("More than %1 turbines").arg(numberText(limits::turbines, 0));
        }
        return tr("Turbines: %1").arg(numberText(static_cast<double>(std::ranges::count(allowed_, true)), 0));
    }

    void paint(QPainter& painter, const Scene& scene) const override
    {
        if (const std::vector<Point> points = sketch(); points.size() == 2) {
            painter.setPen(QPen(scene.theme.accent, 0, Qt::DashLine));
            painter.setBrush(Qt::NoBrush);
            const QLineF diagonal(scene.view.toScreen(points[0]), scene.view.toScreen(points[1]));
            if (tool_ == Tool::Row) {
                painter.drawLine(diagonal);
            } else {
                painter.drawRect(QRectF(diagonal.p1(), diagonal.p2()));
            }
        }
        // An undo can take the type away from under a resting pointer.
        if (planned_.size() == 1 && type() != nullptr && type()->name == planned_.front().type) {
            paintSpacingRings(painter, scene, planned_);
        }
        for (std::size_t i = 0; i < planned_.size(); ++i) {
            paintPlanned(painter, scene, planned_[i], allowed_[i] ? Plan::Allowed : Plan::Refused);
        }
        paintAim(painter, scene);
    }

private:
    [[nodiscard]] const TurbineType* type() const
    {
        const std::vector<TurbineType>& types = project().turbineTypes;
        return types.empty() ? nullptr : &types.front();
    }

    [[nodiscard]] Snap aim(const Pointer& pointer) const override
    {
        if (tool_ == Tool::Row && pointer.constrained() && !fixedPoints().empty()) {
            return SketchTool::aim(pointer);
        }
        return snapToBuildable(context(), pointer);
    }

    void update() override { plan(sketch()); }

    void plan(const std::vector<Point>& points)
    {
        std::vector<Point> places = points;
        if (type() == nullptr) {
            places.clear();
        } else if (points.size() == 2 && tool_ == Tool::Row) {
            places = rowPlaces(points[0], points[1], context().options.spacingInRow * type()->rotorDiameterM);
        } else if (points.size() == 2) {
            places = gridPlaces(points[0], points[1], context().options, type()->rotorDiameterM);
        }
        tooMany_ = project().layout.size() + places.size() > limits::turbines;
        planned_.clear();
        const std::vector<std::string> ids = freshIds(project().layout, tooMany_ ? 0 : places.size());
        for (std::size_t i = 0; i < ids.size(); ++i) {
            planned_.push_back({ids[i], places[i], type()->name});
        }
        checkPlanned();
    }

    /// Of two planned turbines that stand too close, the first stays.
    void checkPlanned()
    {
        allowed_.assign(planned_.size(), true);
        const FiguresPtr figures = context().workspace.evaluation.figures();
        if (!figures || planned_.empty()) {
            return;
        }
        Layout all = project().layout;
        const std::size_t first = all.size();
        all.insert(all.end(), planned_.begin(), planned_.end());
        std::vector<Violation> violations;
        try {
            violations = figures->evaluator.violations(all);
        } catch (const Error&) {
            return; // The evaluator does not know a new type yet.
        }
        for (Violation& violation : violations) {
            std::ranges::sort(violation.turbines);
        }
        std::ranges::sort(violations, {}, [](const Violation& v) {
            return std::pair(v.turbines.size(), v.turbines.empty() ? 0 : v.turbines.back());
        });
        const auto stands = [&](std::size_t index) { return index < first || allowed_[index - first]; };
        for (const Violation& violation : violations) {
            const bool applies =
                violation.kind != Violation::Kind::Boundary || !project().site.regions.empty();
            const std::vector<std::size_t>& involved = violation.turbines;
            if (applies && !involved.empty() && involved.back() >= first &&
                std::ranges::all_of(involved, stands)) {
                allowed_[involved.back() - first] = false;
            }
        }
    }

    void complete(const std::vector<Point>& points) override
    {
        plan(points);
        Layout added;
        for (std::size_t i = 0; i < planned_.size(); ++i) {
            if (allowed_[i] || tool_ == Tool::Turbine) {
                added.push_back(planned_[i]);
            }
        }
        if (!added.empty()) {
            Commands(document()).addTurbines(std::move(added));
        } else if (type() == nullptr) {
            context().notify(tr("The project has no turbine type. Add one in the Turbines panel."));
        } else if (tooMany_) {
            context().notify(tr("A farm can have at most %1 turbines.").arg(numberText(limits::turbines, 0)));
        } else {
            context().notify(tr("None of those places keeps to the site and the spacing."));
        }
        // The ghost would show as too close to the turbine that it has just become.
        leave();
    }

    Tool tool_;
    Layout planned_;
    std::vector<bool> allowed_;
    bool tooMany_ = false;
};

} // namespace

std::unique_ptr<MapTool> makePlaceTool(const ToolContext& context, Tool tool)
{
    return std::make_unique<PlaceTool>(context, tool);
}

} // namespace leeward::ui
