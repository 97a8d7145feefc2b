#include "site/ground_cover.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <utility>

namespace leeward {
namespace {

constexpr double scanLineCount = 4096;
/// A small parcel far from the others still gets this many.
constexpr double leastScanLines = 32;
/// An edge along the lines would be missed by up to half their gap, and surveyors like north and east.
constexpr double scanBearingDeg = 58.2825;

struct Chord {
    double from = std::numeric_limits<double>::infinity();
    double to = -std::numeric_limits<double>::infinity();

    void include(double at)
    {
        from = std::min(from, at);
        to = std::max(to, at);
    }
};

void mergeChords(std::vector<Chord>& chords)
{
    std::ranges::sort(chords, {}, &Chord::from);
    std::size_t kept = 0;
    for (const Chord chord : chords) {
        if (kept > 0 && chord.from <= chords[kept - 1].to) {
            chords[kept - 1].include(chord.to);
        } else {
            chords[kept++] = chord;
        }
    }
    chords.resize(kept);
}

/// Where the segment meets the line at `y`, if it does. Of its ends, only the lower one counts.
std::optional<double> crossingAt(Point a, Point b, double y)
{
    return (a.y <= y) != (b.y <= y) ? std::optional(a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x))
                                    : std::nullopt;
}

/// Collects chords in a frame whose x runs along the lines.
class ScanLines {
public:
    explicit ScanLines(const std::vector<Polygon>& ground) : origin_(ground.front().outline.front())
    {
        std::vector<Chord> bands;
        for (const Polygon& polygon : ground) {
            Chord& band = bands.emplace_back();
            for (const Point vertex : polygon.outline) {
                band.include(turned(vertex).y);
                bounds_.include(vertex);
            }
        }
        mergeChords(bands);
        double totalM = 0;
        for (const Chord band : bands) {
            totalM += band.to - band.from;
        }
        for (const Chord band : bands) {
            const double widthM = band.to - band.from;
            const double count = std::max(std::round(scanLineCount * widthM / totalM), leastScanLines);
            for (int line = 0; line < static_cast<int>(count); ++line) {
                ys_.push_back(band.from + (line + 0.5) * widthM / count);
                gapsM_.push_back(widthM / count);
            }
        }
        chords_.resize(ys_.size());
    }

    [[nodiscard]] const std::vector<double>& gapsM() const { return gapsM_; }

    void add(const Polygon& polygon)
    {
        std::vector<std::pair<std::size_t, double>> crossings;
        forEachEdge(polygon, [&](Point a, Point b) {
            forLinesIn(std::min(a.y, b.y), std::max(a.y, b.y), [&](std::size_t line) {
                if (const std::optional<double> x = crossingAt(a, b, ys_[line])) {
                    crossings.emplace_back(line, *x);
                }
            });
        });
        std::ranges::sort(crossings);
        for (std::size_t at = 1; at < crossings.size(); at += 2) {
            put(crossings[at].first, {crossings[at - 1].second, crossings[at].second});
        }
    }

    void add(const Area& area)
    {
        if (!overlap(boundsOf(area), bounds_)) {
            return;
        }
        const auto* circle = std::get_if<Circle>(&area.shape);
        if (circle != nullptr && area.holes.empty()) {
            addStroke(turned(circle->center), turned(circle->center), circle->radiusM + area.bufferM);
        } else if (const auto* line = std::get_if<Line>(&area.shape)) {
            const std::vector<Point>& points = line->points;
            for (std::size_t at = points.size() > 1 ? 1 : 0; at < points.size(); ++at) {
                addStroke(turned(points[at > 0 ? at - 1 : 0]), turned(points[at]), area.bufferM);
            }
        } else {
            for (const Polygon& polygon : coveredPolygons({{.shape = area.shape, .holes = area.holes}})) {
                add(polygon);
                forEachEdge(polygon, [&](Point a, Point b) { addStroke(a, b, area.bufferM); });
            }
        }
    }

    /// Calls `visit(line, chord)` for the disjoint chords of all that was added, and forgets them.
    template <class Visit> void drain(const Visit& visit)
    {
        for (std::size_t line = 0; line < chords_.size(); ++line) {
            mergeChords(chords_[line]);
            for (const Chord chord : chords_[line]) {
                visit(line, chord);
            }
            chords_[line].clear();
        }
    }

private:
    [[nodiscard]] Point turned(Point place) const
    {
        return {dot(along_, place - origin_), cross(along_, place - origin_)};
    }

    template <class Visit> void forEachEdge(const Polygon& polygon, const Visit& visit) const
    {
        const auto visitRing = [&](const Ring& ring) {
            for (std::size_t at = 0; at < ring.size(); ++at) {
                visit(turned(ring[at]), turned(ring[(at + 1) % ring.size()]));
            }
        };
        visitRing(polygon.outline);
        std::ranges::for_each(polygon.holes, visitRing);
    }

    template <class Visit> void forLinesIn(double low, double high, const Visit& visit) const
    {
        for (auto y = std::ranges::lower_bound(ys_, low); y != ys_.end() && *y <= high; ++y) {
            visit(static_cast<std::size_t>(y - ys_.begin()));
        }
    }

    /// The ground within `radiusM` of a segment. It is convex, so each line has one chord of it.
    void addStroke(Point a, Point b, double radiusM)
    {
        if (radiusM <= 0) {
            return;
        }
        const Point side = a == b ? Point{} : (radiusM / distance(a, b)) * Point{a.y - b.y, b.x - a.x};
        forLinesIn(std::min(a.y, b.y) - radiusM, std::max(a.y, b.y) + radiusM, [&](std::size_t line) {
            const double y = ys_[line];
            Chord chord;
            for (const Point end : {a, b}) {
                if (const double squared = radiusM * radiusM - (y - end.y) * (y - end.y); squared > 0) {
                    const double halfM = std::sqrt(squared);
                    chord.include(end.x - halfM);
                    chord.include(end.x + halfM);
                }
            }
            for (const Point offset : {side, -1 * side}) {
                if (const std::optional<double> x = crossingAt(a + offset, b + offset, y)) {
                    chord.include(*x);
                }
            }
            put(line, chord);
        });
    }

    void put(std::size_t line, Chord chord)
    {
        if (chord.from >= chord.to) {
            return;
        }
        // The edges of one shape mostly overlap their predecessors.
        std::vector<Chord>& chords = chords_[line];
        if (!chords.empty() && chord.from <= chords.back().to && chord.to >= chords.back().from) {
            chords.back().include(chord.from);
            chords.back().include(chord.to);
        } else {
            chords.push_back(chord);
        }
    }

    Point origin_;
    Point along_ = unitToward(scanBearingDeg);
    Box bounds_;
    std::vector<double> ys_;
    std::vector<double> gapsM_;
    std::vector<std::vector<Chord>> chords_;
};

/// Where a line enters or leaves a cover, or the ground.
struct CoverEdge {
    double x = 0;
    /// One past the last cover for the ground.
    std::size_t cover = 0;
    bool enters = false;
};

/// Walks along the lines and sums what lies between their edges.
class CoverTally {
public:
    explicit CoverTally(const std::vector<Cover>& covers) : covers_(covers), shares_(covers.size()) {}

    void addLine(std::vector<CoverEdge>& edges, double gapM)
    {
        std::ranges::sort(edges, {}, &CoverEdge::x);
        for (std::size_t at = 0; at < edges.size(); ++at) {
            if (onGround_) {
                advance((edges[at].x - edges[at - 1].x) * gapM);
            }
            pass(edges[at]);
        }
    }

    /// Scaled to the ground's true area, so that ground without covers comes out exactly.
    [[nodiscard]] CoverShares result(double trueM2) const
    {
        const auto scaled = [&](double m2) { return m2 > 0 ? trueM2 * (m2 / groundM2_) : 0; };
        CoverShares result{scaled(openM2_)};
        for (const CoverShare& share : shares_) {
            result.shares.push_back({scaled(share.coveredM2), scaled(share.aloneM2)});
        }
        return result;
    }

private:
    void advance(double m2)
    {
        groundM2_ += m2;
        if (closers_ == 0) {
            openM2_ += m2;
        } else if (closers_ == 1) {
            shares_[onlyCloser_].aloneM2 += m2;
        }
    }

    void pass(const CoverEdge& edge)
    {
        if (edge.cover == covers_.size()) {
            onGround_ = edge.enters;
            return;
        }
        // A cover's share is what the running totals gain between its edges.
        CoverShare& share = shares_[edge.cover];
        share.coveredM2 += edge.enters ? -groundM2_ : groundM2_;
        if (covers_[edge.cover].closes) {
            closers_ += edge.enters ? 1 : -1;
            onlyCloser_ ^= edge.cover;
        } else {
            share.aloneM2 += edge.enters ? -openM2_ : openM2_;
        }
    }

    const std::vector<Cover>& covers_;
    std::vector<CoverShare> shares_;
    double groundM2_ = 0;
    double openM2_ = 0;
    bool onGround_ = false;
    int closers_ = 0;
    /// The exclusive or of the closers' indices, which is the index while there is one.
    std::size_t onlyCloser_ = 0;
};

} // namespace

CoverShares measureCovers(const std::vector<Polygon>& ground, const std::vector<Cover>& covers,
                          const std::stop_token& stop)
{
    if (ground.empty()) {
        return {0, std::vector<CoverShare>(covers.size())};
    }
    ScanLines lines(ground);
    std::vector<std::vector<CoverEdge>> edges(lines.gapsM().size());
    const auto scan = [&](const Cover& cover, std::size_t index) {
        for (std::size_t at = 0; at < cover.areas.size() && !stop.stop_requested(); ++at) {
            lines.add(cover.areas[at]);
        }
        for (const Polygon& polygon : cover.polygons) {
            lines.add(polygon);
        }
        lines.drain([&](std::size_t line, Chord chord) {
            edges[line].push_back({chord.from, index, true});
            edges[line].push_back({chord.to, index, false});
        });
    };
    for (std::size_t index = 0; index < covers.size(); ++index) {
        scan(covers[index], index);
    }
    scan({.polygons = ground}, covers.size());
    CoverTally tally(covers);
    for (std::size_t line = 0; line < edges.size(); ++line) {
        tally.addLine(edges[line], lines.gapsM()[line]);
    }
    return tally.result(areaM2(ground));
}

} // namespace leeward
