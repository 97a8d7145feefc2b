#include "terms/cables/routing/network.h"
#include "terms/cables/routing/segment_grid.h"

#include <map>
#include <set>
#include <utility>

namespace leeward::cables {
namespace {

/// Equations modulo 2, each of which says whether an odd number of some unknowns is true.
class ParitySystem {
public:
    using Unknown = std::pair<int, int>;
    struct Equation {
        std::set<Unknown> unknowns;
        bool odd = false;

        void toggle(Unknown unknown)
        {
            if (unknowns.erase(unknown) == 0) {
                unknowns.insert(unknown);
            }
        }
    };

    /// False, and the equation is left out, if it contradicts those before it.
    bool add(Equation equation)
    {
        while (!equation.unknowns.empty()) {
            const auto [row, isNew] = rows_.try_emplace(*equation.unknowns.rbegin(), equation);
            if (isNew) {
                return true;
            }
            for (const Unknown& unknown : row->second.unknowns) {
                equation.toggle(unknown);
            }
            equation.odd = equation.odd != row->second.odd;
        }
        return !equation.odd;
    }

private:
    /// By their last unknown.
    std::map<Unknown, Equation> rows_;
};

class CrossingFinder {
public:
    CrossingFinder(const std::vector<Link>& links, const std::vector<Point>& nodes)
    {
        std::vector<std::vector<Point>> courses;
        for (const Link& link : links) {
            for (const Point point : courses.emplace_back(courseOf(link, nodes))) {
                bounds_.include(point);
            }
        }
        SegmentGrid grid(bounds_, links.size());
        std::vector<std::vector<int>> stops(links.size());
        for (std::size_t link = 0; link < links.size(); ++link) {
            for (const Point point : courses[link]) {
                stops[link].push_back(placeOf(point, grid));
            }
        }
        for (int link = 0; link < std::ssize(links); ++link) {
            for (std::size_t stop = 1; stop < stops[link].size(); ++stop) {
                addLegs(link, stops[link][stop - 1], stops[link][stop], grid);
            }
        }
    }

    std::vector<Crossing> find()
    {
        findBetweenPlaces();
        findAtPlaces();
        return std::move(found_);
    }

private:
    /// A straight part of a link from one place to the next that it touches.
    struct Leg {
        int link;
        int from;
        int to;
    };
    /// A leg as seen from one of its ends.
    struct Arm {
        int leg;
        int far;
    };
    /// What runs through a place and must not be cut: one cable, or two that are joined there.
    using Strand = std::pair<Arm, Arm>;

    int placeOf(Point point, SegmentGrid& grid)
    {
        for (const int place : grid.near(point, point)) {
            if (distance(places_[place], point) <= touchingM) {
                return place;
            }
        }
        grid.add(static_cast<int>(places_.size()), point, point);
        places_.push_back(point);
        return static_cast<int>(places_.size()) - 1;
    }

    void addLegs(int link, int from, int to, const SegmentGrid& grid)
    {
        if (from == to) {
            return;
        }
        const double spanM = distance(places_[from], places_[to]);
        const Point unit = (1 / spanM) * (places_[to] - places_[from]);
        std::vector<std::pair<double, int>> passed{{spanM, to}};
        for (const int place : grid.near(places_[from], places_[to])) {
            const Point offset = places_[place] - places_[from];
            const double alongM = dot(unit, offset);
            if (place != to && alongM > 0 && alongM < spanM && std::abs(cross(unit, offset)) <= touchingM) {
                passed.emplace_back(alongM, place);
            }
        }
        std::ranges::sort(passed);
        for (const auto& [alongM, place] : passed) {
            legs_.push_back({link, std::exchange(from, place), place});
        }
    }

    void report(int firstLeg, int secondLeg, Point place)
    {
        const auto [first, second] = std::minmax(legs_[firstLeg].link, legs_[secondLeg].link);
        if (reported_.emplace(first, second).second) {
            found_.push_back({first, second, place});
        }
    }

    void findBetweenPlaces()
    {
        SegmentGrid grid(bounds_, legs_.size());
        for (int index = 0; const Leg& leg : legs_) {
            const Point a = places_[leg.from];
            const Point b = places_[leg.to];
            for (const int other : grid.near(a, b)) {
                const Point c = places_[legs_[other].from];
                const Point d = places_[legs_[other].to];
                if (a != c && a != d && b != c && b != d && cutEachOther(a, b, c, d)) {
                    report(index, other, a + (cross(c - a, d - c) / cross(b - a, d - c)) * (b - a));
                }
            }
            grid.add(index++, a, b);
        }
    }

    void findAtPlaces()
    {
        std::vector<std::vector<Strand>> passing(places_.size());
        std::vector<std::vector<Arm>> ending(places_.size());
        for (int index = 0; index < std::ssize(legs_); ++index) {
            const Leg& leg = legs_[index];
            if (index == 0 || legs_[index - 1].link != leg.link) {
                ending[leg.from].push_back({index, leg.to});
            }
            if (index + 1 < std::ssize(legs_) && legs_[index + 1].link == leg.link) {
                passing[leg.to].push_back({{index, leg.from}, {index + 1, legs_[index + 1].to}});
            } else {
                ending[leg.to].push_back({index, leg.from});
            }
        }
        for (int place = 0; place < std::ssize(places_); ++place) {
            for (std::size_t strand = 0; strand < passing[place].size(); ++strand) {
                for (std::size_t other = 0; other < strand; ++other) {
                    keepApart(place, passing[place][strand], passing[place][other]);
                }
                for (std::size_t arm = 1; arm < ending[place].size(); ++arm) {
                    keepApart(place, passing[place][strand], {ending[place][arm], ending[place][0]});
                }
            }
        }
    }

    /// Two strands cross if their arms alternate around the place, which is when an odd number of the four
    /// pairs of arms ascend in angle. Of two legs in one corridor either may be the left one, so their order
    /// is an unknown that the corridor's two ends must agree on.
    void keepApart(int place, const Strand& one, const Strand& other)
    {
        ParitySystem::Equation uncrossed;
        for (const Arm& a : {one.first, one.second}) {
            for (const Arm& b : {other.first, other.second}) {
                if (a.far == b.far) {
                    uncrossed.toggle(std::minmax(a.leg, b.leg));
                    uncrossed.odd ^= (a.leg < b.leg) != (place < a.far);
                } else {
                    uncrossed.odd ^= angleRank(places_[a.far] - places_[place]) <
                                     angleRank(places_[b.far] - places_[place]);
                }
            }
        }
        if (!orders_.add(std::move(uncrossed))) {
            report(one.first.leg, other.first.leg, places_[place]);
        }
    }

    Box bounds_;
    std::vector<Point> places_;
    std::vector<Leg> legs_;
    ParitySystem orders_;
    std::set<std::pair<int, int>> reported_;
    std::vector<Crossing> found_;
};

} // namespace

std::vector<Crossing> findCrossings(const std::vector<Link>& links, const std::vector<Point>& nodes)
{
    return CrossingFinder(links, nodes).find();
}

} // namespace leeward::cables
