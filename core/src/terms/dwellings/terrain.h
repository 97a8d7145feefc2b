#pragma once

#include "leeward/site.h"

#include <memory>
#include <optional>
#include <vector>

namespace leeward {

struct HeightGrid;

struct Tower {
    Point place;
    double groundM = 0;
    double hubHeightM = 0;
    double diameterM = 0;

    [[nodiscard]] double hubAboveSeaM() const { return groundM + hubHeightM; }
};

/// An ear or a window.
struct Receiver {
    Point place;
    double groundM = 0;
    double heightM = 0;
    /// A window sees only the half of the sky about this bearing.
    std::optional<double> facingDeg;

    [[nodiscard]] double aboveSeaM() const { return groundM + heightM; }
};

/// The ground's height at one place, as surveyed.
struct SpotHeight {
    Point place;
    double groundM = 0;
    bool operator==(const SpotHeight&) const = default;
};

/// The ground between turbines and dwellings. Safe to share between threads.
class Terrain {
public:
    /// Without a grid, the ground hides nothing. It then lies at `levelM`, or else passes through the spot
    /// heights.
    explicit Terrain(std::shared_ptr<const HeightGrid> grid = {}, std::vector<SpotHeight> spots = {},
                     std::optional<double> levelM = {});

    /// A spot height holds over the grid within a meter of its place.
    [[nodiscard]] double heightM(Point place) const;
    [[nodiscard]] bool hasGrid() const { return grid_ != nullptr; }
    /// Whether there is a grid, but it has no data there.
    [[nodiscard]] bool lacks(Point place) const;

    struct Sightline {
        bool tipHidden = false;
        /// The area between the ray to the hub and the ground, over the ray's length.
        double meanClearanceM = 0;
    };
    [[nodiscard]] Sightline sightline(const Receiver& receiver, const Tower& tower) const;
    /// Sightline::tipHidden alone, which comes sooner.
    [[nodiscard]] bool hides(const Receiver& receiver, const Tower& tower) const;

private:
    [[nodiscard]] double gridHeightM(Point place) const;

    std::shared_ptr<const HeightGrid> grid_;
    /// From west to east.
    std::vector<SpotHeight> spots_;
    /// The grid is mostly a seabed, and no spot height lies below zero. Sound and light then pass over the
    /// water.
    bool water_ = false;
    double highestM_ = 0;
    /// The ground is this high wherever nothing says otherwise.
    std::optional<double> levelM_;
};

} // namespace leeward
