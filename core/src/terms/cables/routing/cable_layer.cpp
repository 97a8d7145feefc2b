#include "terms/cables/routing/cable_layer.h"

#include <queue>

namespace leeward::cables {
namespace {

/// The strand of all cables that end at a point.
constexpr int endingStrand = 0;
/// A cable may start in any face that opens on its node.
constexpr int anyFace = -1;
/// A leg that passes a point this closely bends there instead, so that no check can see it otherwise.
constexpr double passingM = 1.5 * touchingM;
constexpr std::size_t mostPointsToRemember = 2500;
/// Among more points than this, a search heads for its goal and may miss the very shortest way.
constexpr std::size_t mostPointsToExhaust = 150;

Box boundsOf(const std::vector<Point>& points)
{
    Box bounds;
    for (const Point point : points) {
        bounds.include(point);
    }
    return bounds;
}

} // namespace

CableLayer::CableLayer(const CableGround& ground, const std::vector<Point>& nodes)
    : ground_(ground), pointGrid_(boundsOf(nodes), nodes.size() + ground.corners().size()),
      legGrid_(boundsOf(nodes), nodes.size())
{
    for (const Point node : nodes) {
        pointOfNode_.push_back(pointAt(node));
    }
    for (const CableGround::Corner& corner : ground.corners()) {
        (void)pointAt(corner.place);
    }
    if (points_.size() <= mostPointsToRemember) {
        knownLegs_.resize(points_.size() * points_.size());
    }
}

int CableLayer::pointAt(Point place)
{
    for (const int point : pointGrid_.near(place, place)) {
        if (distance(points_[point].place, place) <= touchingM) {
            return point;
        }
    }
    pointGrid_.add(static_cast<int>(points_.size()), place, place);
    points_.push_back({place});
    return static_cast<int>(points_.size()) - 1;
}

/// Whether the straight line stays on the ground and passes no third point.
bool CableLayer::isLeg(int from, int to)
{
    const auto test = [&] {
        const Point a = points_[std::min(from, to)].place;
        const Point b = points_[std::max(from, to)].place;
        const double spanM = distance(a, b);
        const auto passed = [&](int point) {
            const Point offset = points_[point].place - a;
            return std::abs(cross(b - a, offset)) <= passingM * spanM && point != from && point != to &&
                   dot(b - a, offset) > 0 && dot(b - a, offset) < spanM * spanM;
        };
        return !pointGrid_.any(a, b, passed) && ground_.clear(a, b);
    };
    if (knownLegs_.empty()) {
        return test();
    }
    std::uint8_t& known = knownLegs_[std::min(from, to) * points_.size() + std::max(from, to)];
    if (known == 0) {
        known = test() ? 1 : 2;
    }
    return known == 1;
}

bool CableLayer::cutsLaid(int from, int to) const
{
    const Point a = points_[from].place;
    const Point b = points_[to].place;
    return legGrid_.any(a, b, [&](int leg) {
        const auto [first, second] = legs_[leg];
        return first != from && first != to && second != from && second != to &&
               cutEachOther(a, b, points_[first].place, points_[second].place);
    });
}

int CableLayer::faceOf(int point, int gap)
{
    Junction& junction = points_[point];
    const auto count = static_cast<int>(junction.arms.size());
    if (count < 2) {
        return 0;
    }
    if (junction.faces.empty()) {
        junction.faces.assign(count, anyFace);
        for (int first = 0; first < count; ++first) {
            // A face's rim runs in along one arm and out along the one before it in the same strand.
            for (int at = first; junction.faces[at] == anyFace;) {
                junction.faces[at] = first;
                int before = (at + count - 1) % count;
                while (junction.arms[before].strand != junction.arms[at].strand) {
                    before = (before + count - 1) % count;
                }
                at = (before + 1) % count;
            }
        }
    }
    return junction.faces[gap % count];
}

bool CableLayer::opensOnNode(int point, int face)
{
    bool anyEnds = false;
    for (int arm = 0; arm < std::ssize(points_[point].arms); ++arm) {
        if (points_[point].arms[arm].strand == endingStrand) {
            if (faceOf(point, arm) == face) {
                return true;
            }
            anyEnds = true;
        }
    }
    return !anyEnds;
}

std::pair<int, int> CableLayer::corridor(int point, int far) const
{
    const double angle = angleRank(points_[far].place - points_[point].place);
    std::pair<int, int> result{0, 0};
    for (const Arm& arm : points_[point].arms) {
        result.first += arm.angle < angle ? 1 : 0;
        result.second += arm.far == far ? 1 : 0;
    }
    return result;
}

/// Visits `next` in each face that a leg from the visited point can reach, beside or between other cables.
void CableLayer::follow(int visit, int next)
{
    const Visit here = visits_[visit];
    const auto [firstGap, lanes] = corridor(here.point, next);
    const int firstGapThere = corridor(next, here.point).first;
    std::vector<int>& reached = points_[next].reached;
    bool free = lanes > 0;
    for (int lane = 0; lane <= lanes; ++lane) {
        const int face = faceOf(here.point, firstGap + lane);
        // What is counterclockwise at one end of a corridor is clockwise at the other.
        const int gapThere = firstGapThere + lanes - lane;
        const int faceThere = faceOf(next, gapThere);
        if ((here.face == anyFace ? !opensOnNode(here.point, face) : face != here.face) ||
            std::ranges::find(reached, faceThere) != reached.end()) {
            continue;
        }
        if (!free && (cutsLaid(here.point, next) || !isLeg(here.point, next))) {
            return;
        }
        free = true;
        reached.push_back(faceThere);
        visits_.push_back({next, faceThere, visit, firstGap + lane, gapThere,
                           here.lengthM + distance(points_[here.point].place, points_[next].place)});
    }
}

/// A*. If it succeeds, the last visit is that of the goal.
bool CableLayer::search(int from, int to, double mostM)
{
    std::vector<std::pair<int, double>> within;
    for (int point = 0; point < std::ssize(points_); ++point) {
        const double toGoM = distance(points_[point].place, points_[to].place);
        if (distance(points_[from].place, points_[point].place) + toGoM <= mostM && point != from) {
            within.emplace_back(point, toGoM);
            points_[point].reached.clear();
        }
    }
    effort_ += points_.size() / 8;
    const double haste = within.size() > mostPointsToExhaust ? 1.1 : 1;
    std::priority_queue<std::tuple<double, int, int>, std::vector<std::tuple<double, int, int>>,
                        std::greater<>>
        legs;
    visits_.assign(1, {from, anyFace});
    for (int expanded = 0;;) {
        for (; expanded < std::ssize(visits_); ++expanded) {
            const Visit here = visits_[expanded];
            if (here.point == to && opensOnNode(to, here.face)) {
                visits_.resize(expanded + 1);
                return true;
            }
            effort_ += within.size() / 4;
            for (const auto& [next, toGoM] : within) {
                const double thereM = here.lengthM + distance(points_[here.point].place, points_[next].place);
                if (thereM + toGoM <= mostM && next != here.point) {
                    legs.emplace(thereM + haste * toGoM, expanded, next);
                }
            }
        }
        if (legs.empty()) {
            return false;
        }
        const auto [estimateM, visit, next] = legs.top();
        legs.pop();
        follow(visit, next);
        effort_ += 2;
    }
}

/// Adds the way to the last visit to the laid cables.
void CableLayer::record(std::vector<Point>& bends)
{
    struct NewArm {
        int point;
        int gap;
        Arm arm;
    };
    std::vector<NewArm> arms;
    int strand = endingStrand;
    for (int at = static_cast<int>(visits_.size()) - 1; at != 0; at = visits_[at].previous) {
        const Visit& visit = visits_[at];
        const int before = visits_[visit.previous].point;
        const Point way = points_[visit.point].place - points_[before].place;
        arms.push_back({visit.point, visit.cameByGap, {angleRank(-1 * way), before, strand}});
        strand = visit.previous == 0 ? endingStrand : ++strands_;
        arms.push_back({before, visit.leftByGap, {angleRank(way), visit.point, strand}});
        if (visit.previous != 0) {
            bends.push_back(points_[before].place);
        }
        legGrid_.add(static_cast<int>(legs_.size()), points_[before].place, points_[visit.point].place);
        legs_.emplace_back(before, visit.point);
    }
    std::ranges::reverse(bends);
    // From the last gap backward, so that each number still means the gap that the search saw.
    std::ranges::sort(arms, std::greater(),
                      [](const NewArm& arm) { return std::pair(arm.gap, arm.arm.angle); });
    for (const NewArm& arm : arms) {
        Junction& junction = points_[arm.point];
        junction.arms.insert(junction.arms.begin() + arm.gap, arm.arm);
        junction.faces.clear();
    }
}

bool CableLayer::layStraight(int from, int to)
{
    effort_ += 4;
    visits_.assign(1, {from, anyFace});
    points_[to].reached.clear();
    follow(0, to);
    while (visits_.size() > 1 && !opensOnNode(to, visits_.back().face)) {
        visits_.pop_back();
    }
    std::vector<Point> none;
    record(none);
    return visits_.size() > 1;
}

bool CableLayer::layAround(int from, int to, std::vector<Point>& bends)
{
    const double straightM = distance(points_[from].place, points_[to].place);
    // Most detours are short, and few points lie near enough for those.
    for (const double stretch : {1.01, 1.04, 1.15, 1.5, 3.0, 10.0, std::numeric_limits<double>::infinity()}) {
        if (search(from, to, stretch * straightM)) {
            record(bends);
            return true;
        }
    }
    return false;
}

std::vector<Link> CableLayer::lay(const std::vector<int>& parents)
{
    for (Junction& junction : points_) {
        junction.arms.clear();
        junction.faces.clear();
    }
    legs_.clear();
    legGrid_.clear();
    strands_ = endingStrand;
    complete_ = true;

    const auto turbines = static_cast<int>(parents.size());
    std::vector<Link> links;
    std::vector<std::pair<double, int>> byLength;
    for (int turbine = 0; turbine < turbines; ++turbine) {
        links.push_back({turbine, parents[turbine]});
        const double spanM =
            distance(points_[pointOfNode_[turbine]].place, points_[pointOfNode_[parents[turbine]]].place);
        if (spanM > 0) {
            byLength.emplace_back(spanM, turbine);
        }
    }
    std::ranges::sort(byLength);
    // Feeders come last: they are long, so a detour adds least to them.
    for (const bool feeders : {false, true}) {
        std::vector<int> blocked;
        for (const auto& [spanM, turbine] : byLength) {
            if ((parents[turbine] >= turbines) == feeders &&
                !layStraight(pointOfNode_[turbine], pointOfNode_[parents[turbine]])) {
                blocked.push_back(turbine);
            }
        }
        for (const int turbine : blocked) {
            complete_ &=
                layAround(pointOfNode_[turbine], pointOfNode_[parents[turbine]], links[turbine].bends);
        }
    }
    return links;
}

} // namespace leeward::cables
