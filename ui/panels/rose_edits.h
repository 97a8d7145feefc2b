#pragma once

#include "charts/chart_data.h"
#include "leeward/wind.h"

#include <vector>

// What the rose editor does to a rose of any kind.

namespace leeward::ui {

/// In the order of the alternatives of Rose.
enum class RoseKind { Weibull, Table, States, Grid };

RoseKind kindOf(const Rose& rose);
/// The same wind as another kind of rose. Only a file can give a resource grid.
Rose converted(const Rose& rose, RoseKind kind, double speedStepMs);

/// Zero for discrete states.
int sectorCount(const Rose& rose);
/// Weibull sectors or a table in `count` even sectors, the first centered on north.
Rose withSectorCount(const Rose& rose, int count);

/// The directions within `petal` get `probability`, and the others make up the difference in proportion.
Rose withPetal(Rose rose, const RosePetal& petal, double probability);
Rose normalized(Rose rose);
/// Scales every speed.
Rose withMeanSpeed(Rose rose, double meanMs);
/// A column whose speed stays, or merely changes, keeps its probabilities; a new one is empty.
TableRose withSpeeds(const TableRose& table, std::vector<double> speedsMs);

struct RosePreset {
    QString title;
    Rose rose;
};
std::vector<RosePreset> rosePresets();

} // namespace leeward::ui
