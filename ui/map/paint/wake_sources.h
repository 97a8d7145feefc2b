#pragma once

#include "inner/evaluation.h"
#include "map/map_data.h"
#include "map/paint/scene.h"

#include <QString>

#include <string>
#include <vector>

class QPainter;

namespace leeward::ui {

/// Who wakes one turbine, and from which directions. Losses are in percent of its gross energy.
struct WakeSources {
    struct Source {
        QString name;
        Point position;
        double lossPercent = 0;
    };
    std::string turbineId;
    double lossPercent = 0;
    /// The largest few, largest first.
    std::vector<Source> sources;
    std::vector<Petal> lossByDirection;
};

/// As slow as an evaluation can be. Throws Error.
WakeSources findWakeSources(const Evaluator& evaluator, const Project& project, std::size_t turbine);

/// A line from each source, as wide as its share.
void paintWakeLinks(QPainter& painter, const Scene& scene, const WakeSources& wakes);

inline constexpr double wakeCardHeight = 116;
void paintWakeCard(QPainter& painter, const Scene& scene, const WakeSources& wakes, const QRectF& card);

} // namespace leeward::ui
