#include "io/geo/line_closing.h"

#include "io/files.h"
#include "io/geo/place_words.h"
#include "io/geo/placing.h"
#include "io/geo/rings.h"
#include "io/geo/turbine_places.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <set>
#include <tuple>

namespace leeward::io {
namespace {

double pathLength(const std::vector<Point>& path)
{
    double sum = 0;
    for (std::size_t at = 1; at < path.size(); ++at) {
        sum += distance(path[at - 1], path[at]);
    }
    return sum;
}

struct OpenLine {
    Line* line;
    const std::string* layer;
};

/// The end 2i is where line i starts, and 2i + 1 where it stops.
Point endOf(const std::vector<OpenLine>& lines, std::size_t end)
{
    const std::vector<Point>& points = lines[end / 2].line->points;
    return end % 2 == 0 ? points.front() : points.back();
}

constexpr std::size_t noEnd = std::string::npos;

/// For each end, the one other that lies on it.
std::vector<std::size_t> meetingEnds(const std::vector<OpenLine>& lines, double reach)
{
    using Cell = std::tuple<double, double, std::string_view>;
    const auto cellOf = [&](std::size_t end, int east, int north) {
        const Point place = endOf(lines, end);
        return Cell{std::floor(place.x / reach) + east, std::floor(place.y / reach) + north,
                    *lines[end / 2].layer};
    };
    std::map<Cell, std::vector<std::size_t>> cells;
    for (std::size_t end = 0; end < 2 * lines.size(); ++end) {
        // Three in one cell are a fork already.
        if (auto& cell = cells[cellOf(end, 0, 0)]; cell.size() < 3) {
            cell.push_back(end);
        }
    }
    std::vector<std::size_t> partners(2 * lines.size(), noEnd);
    for (std::size_t end = 0; end < partners.size(); ++end) {
        std::size_t met = 0;
        for (int near = 0; near < 9; ++near) {
            const auto cell = cells.find(cellOf(end, near % 3 - 1, near / 3 - 1));
            for (std::size_t at = 0; cell != cells.end() && at < cell->second.size(); ++at) {
                const std::size_t other = cell->second[at];
                if (other / 2 != end / 2 && distance(endOf(lines, end), endOf(lines, other)) <= reach) {
                    partners[end] = ++met == 1 ? other : noEnd;
                }
            }
        }
    }
    for (std::size_t end = 0; end < partners.size(); ++end) {
        if (partners[end] != noEnd && partners[partners[end]] != end) {
            partners[end] = noEnd;
        }
    }
    return partners;
}

std::size_t joinChains(const std::vector<OpenLine>& lines, const std::vector<std::size_t>& partners,
                       bool evenIfOpen)
{
    std::vector<bool> visited(lines.size());
    std::size_t joined = 0;
    // Chains from their free ends first. What is left are rings.
    for (const bool rings : {false, true}) {
        for (std::size_t first = 0; first < partners.size(); ++first) {
            if (!rings && partners[first] != noEnd) {
                continue;
            }
            Line whole;
            std::vector<Line*> pieces;
            for (std::size_t end = first; end != noEnd && !visited[end / 2]; end = partners[end ^ 1U]) {
                visited[end / 2] = true;
                const std::vector<Point>& points = pieces.emplace_back(lines[end / 2].line)->points;
                const std::ptrdiff_t shared = pieces.size() > 1 ? 1 : 0;
                end % 2 == 0
                    ? whole.points.insert(whole.points.end(), points.begin() + shared, points.end())
                    : whole.points.insert(whole.points.end(), points.rbegin() + shared, points.rend());
            }
            if (rings && !pieces.empty()) {
                whole.points.back() = whole.points.front();
            }
            if (pieces.size() > 1 && (evenIfOpen || isNearlyClosed(whole))) {
                for (Line* piece : pieces) {
                    piece->points.clear();
                }
                *pieces[0] = std::move(whole);
                joined += pieces.size();
            }
        }
    }
    return joined;
}

/// The nearest name that tells anything holds: a lake stays one in a file of roads.
std::optional<bool> isPathByName(const Feature& feature, const Reading& reading)
{
    for (const std::string& name : {feature.name, feature.layer, reading.path.stem().string()}) {
        if (namesPaths(name) || namesGround(name)) {
            return namesPaths(name);
        }
    }
    return std::nullopt;
}

} // namespace

bool isClosed(const Line& line)
{
    return line.points.size() >= 4 && line.points.front() == line.points.back();
}

bool isNearlyClosed(const Line& line)
{
    // A line that runs out and back encloses nothing.
    constexpr double thinnest = 1e-3;
    const double length = pathLength(line.points);
    return isClosed(line) ||
           (line.points.size() >= 4 && distance(line.points.front(), line.points.back()) <= length / 50 &&
            ringArea(line.points) > thinnest * length * length);
}

std::size_t joinLines(std::vector<Feature>& features, bool evenIfOpen)
{
    std::vector<OpenLine> lines;
    std::vector<double> lengths;
    for (Feature& feature : features) {
        for (Line& line : feature.lines) {
            if (const double length = pathLength(line.points);
                length > 0 && std::isfinite(length) && !isNearlyClosed(line)) {
                lines.push_back({&line, &feature.layer});
                lengths.push_back(length);
            }
        }
    }
    if (lines.size() < 2) {
        return 0;
    }
    const std::size_t joined = joinChains(lines, meetingEnds(lines, 1e-3 * medianOf(lengths)), evenIfOpen);
    for (Feature& feature : features) {
        std::erase_if(feature.lines, [](const Line& line) { return line.points.empty(); });
    }
    return joined;
}

void closeLines(std::vector<Feature>& features, Reading& reading)
{
    const auto isOpen = [](const Feature& feature) { return !std::ranges::all_of(feature.lines, isClosed); };
    if (std::ranges::none_of(features, isOpen)) {
        return;
    }
    // With a buffer, lines are roads and their like, whose loops enclose nothing forbidden.
    const auto isPath = [&](const Feature& feature) {
        return !isOpen(feature) || isPathByName(feature, reading) == true;
    };
    const bool buffered = reading.options.bufferM.value_or(0) > 0 ||
                          (reading.options.role == Role::Exclusions && std::ranges::all_of(features, isPath));
    const std::string answer = reading.ask(
        {"close",
         tr("Open lines"),
         {{"near", tr("Close small gaps")}, {"all", tr("Close all")}, {"none", tr("Leave them open")}},
         buffered ? "none" : "near"},
        "", Doubt::Slight);
    if (answer == "none") {
        return;
    }
    if (const std::size_t joined = joinLines(features, answer == "all")) {
        reading.assume(tr("Lines that run end to end were joined: %1 (--answer close=none).", joined));
    }
    std::size_t closed = 0;
    Point widest;
    Box around;
    for (Feature& feature : features) {
        for (Line& line : feature.lines) {
            const Point gap = line.points.back() - line.points.front();
            if (gap != Point() && (answer == "all" ? line.points.size() >= 3 : isNearlyClosed(line))) {
                if (length(gap) > length(widest)) {
                    widest = gap;
                    around = boundsOf(Area{.shape = line});
                }
                line.points.push_back(line.points.front());
                ++closed;
            }
        }
    }
    if (closed > 0) {
        const Point meters = metersPerUnit(reading, around);
        const double gapM = length({meters.x * widest.x, meters.y * widest.y});
        reading.assume(tr("Open lines were closed: %1. The widest gap was %2 m (--answer close=none).",
                          closed, gapM < 10 ? formatNumber(gapM, 2) : formatNumber(std::round(gapM))));
    }
}

std::vector<bool> settleClosedLines(const std::vector<Feature>& features, Reading& reading)
{
    std::set<std::string> withOpenLines;
    for (const Feature& feature : features) {
        if (!std::ranges::all_of(feature.lines, isClosed)) {
            withOpenLines.insert(feature.layer);
        }
    }
    // A drawing has no polygons, so there a closed line is the usual way to give an area.
    const bool drawing = endingOf(reading.path) == ".dxf";
    const bool buffered = reading.options.bufferM.value_or(0) > 0;
    std::vector<bool> asLines(features.size());
    std::ptrdiff_t lines = 0;
    std::ptrdiff_t outlines = 0;
    for (std::size_t at = 0; at < features.size(); ++at) {
        if (const auto closed = std::ranges::count_if(features[at].lines, isClosed)) {
            asLines[at] = isPathByName(features[at], reading)
                              .value_or(!drawing && (buffered || withOpenLines.contains(features[at].layer)));
            (asLines[at] ? lines : outlines) += closed;
        }
    }
    if (lines + outlines == 0) {
        return asLines;
    }
    const std::string answer = reading.ask(
        {"closed",
         tr("Closed lines"),
         {{"lines", tr("Stay lines")}, {"areas", tr("Enclose areas")}, {"names", tr("Go by their names")}},
         outlines == 0 ? "lines"
         : lines == 0  ? "areas"
                       : "names"},
        outlines == 0 ? tr("Closed lines stay lines, and the ground within them is free: %1.", lines)
        : lines == 0
            ? tr("Closed lines were read as the outlines of areas: %1.", outlines)
            : tr("Closed lines were read as roads or their like, %1, and as the outlines of areas, %2.",
                 lines, outlines),
        Doubt::Slight);
    return answer == "names" ? asLines : std::vector<bool>(features.size(), answer == "lines");
}

void dropTracedOutlines(std::vector<Feature>& features)
{
    struct Extent {
        Box box;
        double area;
        /// Tells apart the two halves of a rectangle.
        Point inside;
    };
    const auto extentOf = [](const Ring& ring) {
        return Extent{boundsOfPath(ring), ringArea(ring), pointWithin(ring)};
    };
    const auto hasLines = [](const Feature& feature) {
        return !feature.lines.empty() || !feature.circles.empty();
    };
    if (std::ranges::none_of(features, hasLines)) {
        return;
    }
    // By a sum of both coordinates, since parcels in a row share one.
    const auto keyOfBox = [](const Box& box) { return box.low.x + 0.618 * box.low.y; };
    std::multimap<double, Extent> rings;
    const auto add = [&](const Ring& ring) {
        if (const Extent extent = extentOf(ring); std::isfinite(keyOfBox(extent.box))) {
            rings.emplace(keyOfBox(extent.box), extent);
        }
    };
    for (const Feature& feature : features) {
        for (const Polygon& polygon : feature.polygons) {
            add(polygon.outline);
            std::ranges::for_each(polygon.holes, add);
        }
    }
    const auto isTraced = [&](const Extent& own) {
        constexpr int mostTried = 50;
        const double slack = 1e-4 * length(own.box.size());
        auto ring = rings.lower_bound(keyOfBox(own.box) - 2 * slack);
        for (int tried = 0; tried < mostTried && ring != rings.end(); ++tried, ++ring) {
            const Extent& other = ring->second;
            if (distance(other.box.low, own.box.low) <= slack &&
                distance(other.box.high, own.box.high) <= slack &&
                std::abs(other.area - own.area) <= 1e-3 * own.area &&
                distance(other.inside, own.inside) <= 10 * slack) {
                return true;
            }
        }
        return false;
    };
    for (Feature& feature : features) {
        std::erase_if(feature.lines,
                      [&](const Line& line) { return isClosed(line) && isTraced(extentOf(line.points)); });
        std::erase_if(feature.circles, [&](const Circle& circle) {
            return isTraced({boundsOf(Area{.shape = circle}),
                             std::numbers::pi * circle.radiusM * circle.radiusM, circle.center});
        });
    }
}

} // namespace leeward::io
