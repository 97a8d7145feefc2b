#pragma once

#include "terms/cables/routing/cable_ground.h"
#include "terms/cables/routing/network.h"

#include <cstdint>

namespace leeward::cables {

/// Gives each link of a tree its shortest course that crosses no other, bending at turbines and at the
/// ground's corners. Cables have no width, so one can always squeeze past another: what counts is their order
/// around each point. For one thread.
class CableLayer {
public:
    CableLayer(const CableGround& ground, const std::vector<Point>& nodes);

    /// A link for each turbine, to its parent. One that finds no way runs straight, and makes complete()
    /// false.
    [[nodiscard]] std::vector<Link> lay(const std::vector<int>& parents);
    [[nodiscard]] bool complete() const { return complete_; }
    /// The steps of all searches so far, as a measure of time that repeats.
    [[nodiscard]] std::uint64_t effort() const { return effort_; }

private:
    /// A leg as seen from one of its ends. The arms of one strand are joined at the point.
    struct Arm {
        double angle = 0;
        int far = 0;
        int strand = 0;
    };
    /// Gap i lies before arm i. The strands divide a point's surroundings into faces, and a new cable may
    /// pass between any two gaps of one face.
    struct Junction {
        Point place;
        /// Counterclockwise.
        std::vector<Arm> arms;
        /// By gap; empty until needed.
        std::vector<int> faces;
        /// The faces that the present search has reached.
        std::vector<int> reached;
    };
    /// A point that a search has reached, and the leg that led there.
    struct Visit {
        int point = 0;
        /// Or anyFace.
        int face = 0;
        int previous = 0;
        int leftByGap = 0;
        int cameByGap = 0;
        double lengthM = 0;
    };

    [[nodiscard]] int pointAt(Point place);
    [[nodiscard]] bool isLeg(int from, int to);
    [[nodiscard]] bool cutsLaid(int from, int to) const;
    [[nodiscard]] int faceOf(int point, int gap);
    [[nodiscard]] bool opensOnNode(int point, int face);
    /// The first gap toward the other point, and the number of cables that already run there.
    [[nodiscard]] std::pair<int, int> corridor(int point, int far) const;

    bool layStraight(int from, int to);
    bool layAround(int from, int to, std::vector<Point>& bends);
    bool search(int from, int to, double mostM);
    void follow(int visit, int next);
    void record(std::vector<Point>& bends);

    const CableGround& ground_;
    std::vector<Junction> points_;
    std::vector<int> pointOfNode_;
    SegmentGrid pointGrid_;
    /// What isLeg() has found, by pair of points.
    std::vector<std::uint8_t> knownLegs_;
    std::vector<std::pair<int, int>> legs_;
    SegmentGrid legGrid_;
    std::vector<Visit> visits_;
    int strands_ = 0;
    bool complete_ = true;
    std::uint64_t effort_ = 0;
};

} // namespace leeward::cables
