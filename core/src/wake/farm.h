#pragma once

#include "leeward/wake_model.h"
#include "leeward/wind.h"
#include "turbine/curves.h"

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

// Turbines as the wake solver sees them.

namespace leeward {

struct RotorPoint {
    double sideM = 0;
    double upM = 0;
    double weight = 1;
};

/// The rotor speeds over which a turbine's power is flat and its thrust never rises. Empty if there are none.
struct RatedRange {
    double fromMs = 0;
    double toMs = 0;
    /// The most power there, and the most by which it falls short of that.
    double powerKw = 0;
    double swingKw = 0;
};

RatedRange ratedRangeOf(const Curve& power, const Curve& thrust);

/// A turbine type at one hub height, under one wake model and shear.
///
/// Wakes are summed in cells. Each point is a cell of its own, unless the rotor is pooled: then one cell
/// takes the weighted sum of each wake over the points.
struct RotorKind {
    double diameterM = 0;
    double hubHeightM = 0;
    std::vector<RotorPoint> points;
    bool pooled = false;
    /// The points are RotorSampling::Grid9's, row by row from the bottom.
    bool squareGrid = false;
    /// A Gaussian's mean over the disc comes from a series, and `points` holds only the hub.
    bool wholeDisc = false;
    /// Nothing farther from the hub feels a wake.
    double reachM = 0;
    /// Ascending. AddedTurbulence::DiscOverlap centers the rotor on the nearest of them.
    std::vector<double> sideOffsetsM;
    /// For each cell: its free speed, and the speed that a whole deficit takes from it, as multiples of
    /// the speed at the rose's height.
    std::vector<double> inflow;
    std::vector<double> deficitScale;
    /// The same multiple for the rotor speed without wakes.
    double freeRatio = 1;
    double jensenDecay = 0;
    double ratedPowerKw = 0;
    /// Outside this range of speeds at the rose's height, it yields nothing however it is waked.
    double runsFromMs = 0;
    double runsToMs = 0;
    /// Without a thrust curve, the rotor is a probe that casts no wake.
    std::shared_ptr<const Curve> thrust;
    std::shared_ptr<const Curve> power;
    /// The same turbine at Fidelity::Thinned, and the gross energy that thinning leaves out.
    std::shared_ptr<const RotorKind> thinned;
    double thinnedOffsetMwh = 0;
    /// Indices of its type among the project's, and of its modes among the type's.
    std::size_t type = 0;
    std::size_t dayMode = 0;
    std::size_t nightMode = 0;
    /// Set where the two modes differ: the same turbine in either mode all year. Its own curves are then the
    /// year's mean, which only steers.
    const RotorKind* byDay = nullptr;
    const RotorKind* byNight = nullptr;
    /// Set if this is another kind's turbine, run in another way that a term may choose.
    const RotorKind* variantOf = nullptr;
    /// The points are those of wake::discRings, whose mean of a Gaussian also comes from a series.
    bool discRings = false;
    RatedRange rated;

    /// The turbine that is bought, however it is run.
    [[nodiscard]] const RotorKind* base() const { return variantOf != nullptr ? variantOf : this; }
};

enum class Fidelity {
    Exact,
    /// At most a dozen rotor points and eight speeds a direction: for steering only.
    Thinned,
};

/// Leaves the curves unset. Of the wind, only the shear counts.
RotorKind shapeRotor(double diameterM, double hubHeightM, const WakeModel& model, const Wind& wind,
                     Fidelity fidelity = Fidelity::Exact);

class TermState;

struct Farm {
    std::vector<Point> positions;
    /// One for each position. Whoever makes the farm keeps the kinds alive.
    std::vector<const RotorKind*> kinds;
    /// What terms held when a search last had this farm, such as a cable tree. Edits of the farm do not
    /// update it, so it is only where they start from.
    std::vector<std::shared_ptr<const TermState>> termStates;

    [[nodiscard]] std::size_t size() const { return positions.size(); }
    void add(Point position, const RotorKind* kind)
    {
        positions.push_back(position);
        kinds.push_back(kind);
    }
    /// The last turbine takes the place of the removed one in the order.
    void remove(std::size_t index)
    {
        positions[index] = positions.back();
        kinds[index] = kinds.back();
        positions.pop_back();
        kinds.pop_back();
    }
};

/// The farm by day or by night: `period` is RotorKind::byDay or RotorKind::byNight.
Farm inPeriod(Farm farm, const RotorKind* RotorKind::*period);

/// The speeds at the rose's height outside which none of the turbines runs.
std::pair<double, double> runningRangeMs(const Farm& farm);

} // namespace leeward
