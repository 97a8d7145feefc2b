#pragma once

#include "leeward/evaluate.h"
#include "map/legend.h"
#include "map/paint/scene.h"

#include <optional>
#include <span>
#include <vector>

class QPainter;

namespace leeward::ui {

/// What an evaluation says of the turbines on the map, in their order.
struct FarmMarks {
    /// Absent for a turbine that has not been evaluated yet.
    std::vector<std::optional<TurbineYield>> yields;
    std::vector<Violation> violations;
    /// Absent if no turbine has a yield.
    std::optional<Legend> legend;
    /// May be null.
    std::shared_ptr<const TermResults> terms;
};

/// Matches by id, since the figures of `evaluated` can lag behind `shown`. `evaluation` may be null.
FarmMarks farmMarks(const Layout& shown, const Layout& evaluated, const Evaluation* evaluation);

/// The rotor to scale, but never too small to see and grab.
double turbineRadius(const Scene& scene, const Turbine& turbine);

bool showsTurbines(const Scene& scene);

/// The neighbors, the ghost layout, and the turbines with their pins, labels and violations.
void paintFarm(QPainter& painter, const Scene& scene, const FarmMarks& marks);

/// The limits that the `moving` turbines' hubs must keep out of, around the turbines near them.
void paintSpacingRings(QPainter& painter, const Scene& scene, std::span<const Turbine> moving);

enum class Plan { Allowed, Refused, Later };

/// A turbine that is yet to be placed, or to be built.
void paintPlanned(QPainter& painter, const Scene& scene, const Turbine& turbine, Plan plan);

} // namespace leeward::ui
