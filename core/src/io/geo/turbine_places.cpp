#include "io/geo/turbine_places.h"

#include "base/plane.h"
#include "io/geo/placing.h"
#include "io/text/strings.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace leeward::io {
namespace {

std::vector<Choice> keepOrLeaveOut()
{
    return {{"drop", tr("Leave them out")}, {"keep", tr("Keep them")}};
}

std::string labelOfTurbine(const Layout& layout, std::size_t index)
{
    return layout[index].id.empty() ? tr("no. %1", index + 1) : layout[index].id;
}

/// In meters from the middle of the farm.
struct GroundOffsets {
    std::vector<Point> offsetsM;
    bool ofDegrees = false;
};

GroundOffsets groundOffsets(const Layout& layout, const Reading& reading)
{
    std::vector<Point> places(layout.size());
    std::ranges::transform(layout, places.begin(), &Turbine::position);
    const Bulk bulk = bulkOf(places);
    const Point meters = metersPerUnit(reading, Box{bulk.center, bulk.center}.grown(bulk.radius));
    const bool degrees = meters.y > 100'000;
    for (Point& place : places) {
        const Point offset = place - bulk.center;
        place = {meters.x * (degrees ? std::remainder(offset.x, 360) : offset.x), meters.y * offset.y};
    }
    return {std::move(places), degrees};
}

void markStrays(const Layout& layout, const std::vector<Point>& offsets, bool degrees,
                std::vector<bool>& dropped, Reading& reading)
{
    constexpr double nearM = 20'000;
    constexpr double elsewhereM = 100'000;
    constexpr double radii = 15;
    std::vector<double> distancesM(offsets.size());
    std::ranges::transform(offsets, distancesM.begin(), [](Point offset) { return length(offset); });
    const double farM = std::max(nearM, radii * medianOf(distancesM));
    std::vector<std::size_t> strays;
    std::vector<std::string> names;
    double nearestM = std::numeric_limits<double>::infinity();
    bool allZero = true;
    for (std::size_t at = 0; at < layout.size(); ++at) {
        if (distancesM[at] > farM) {
            strays.push_back(at);
            names.push_back(labelOfTurbine(layout, at));
            nearestM = std::min(nearestM, distancesM[at]);
            allZero = allZero && layout[at].position == Point();
        }
    }
    // More than a few are another farm, unless they stand for empty cells.
    const bool few = allZero || strays.size() <= std::max<std::size_t>(2, layout.size() / 20);
    if (strays.empty() || (!few && reading.result.role == Role::Neighbors)) {
        return;
    }
    // A turbine that is kept shows as a violation. In degrees, though, it would decide the farm's zone.
    const bool drop =
        allZero || (degrees && few && nearestM > elsewhereM && reading.result.role != Role::Neighbors);
    const double km = std::round(nearestM / 1000);
    if (reading.ask({"strays", tr("Turbines far from the rest"), keepOrLeaveOut(), drop ? "drop" : "keep"},
                    drop ? tr("Turbines far from the rest, by %1 km or more, were left out: %2 (%3).", km,
                              strays.size(), someOf(names))
                         : tr("Turbines far from the rest, by %1 km or more, were kept: %2 (%3).", km,
                              strays.size(), someOf(names))) == "drop") {
        for (const std::size_t at : strays) {
            dropped[at] = true;
        }
    }
}

void markDoubles(const Layout& layout, const std::vector<Point>& offsets, std::vector<bool>& dropped,
                 Reading& reading)
{
    // Anything wider would take a whole farm in kilometers for one spot.
    constexpr double sameM = 0.01;
    std::vector<std::size_t> doubles;
    // Different turbines on one spot break the spacing, which must show.
    bool repeats = true;
    std::vector<std::string> names;
    for (std::size_t at = 1; at < layout.size(); ++at) {
        for (std::size_t first = 0; first < at && !dropped[at]; ++first) {
            if (std::abs(offsets[at].x - offsets[first].x) < sameM &&
                (layout[at].position == layout[first].position ||
                 (distance(offsets[at], offsets[first]) < sameM && length(offsets[at]) > 1))) {
                doubles.push_back(at);
                repeats = repeats && !layout[at].id.empty() && layout[at].id == layout[first].id;
                names.push_back(labelOfTurbine(layout, at) + " = " + labelOfTurbine(layout, first));
                break;
            }
        }
    }
    if (!doubles.empty() &&
        reading.ask(
            {"doubles", tr("Turbines on the spot of another"), keepOrLeaveOut(), repeats ? "drop" : "keep"},
            repeats ? tr("Turbines on the spot of an earlier one were left out: %1 (%2).", doubles.size(),
                         someOf(names))
                    : tr("Turbines on the spot of an earlier one were kept: %1 (%2).", doubles.size(),
                         someOf(names))) == "drop") {
        for (const std::size_t at : doubles) {
            dropped[at] = true;
        }
    }
}

} // namespace

double medianOf(std::vector<double> values)
{
    const auto middle = values.begin() + (std::ssize(values) - 1) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

Bulk bulkOf(const std::vector<Point>& places)
{
    const auto median = [&](const auto& valueOf) {
        std::vector<double> values(places.size());
        std::ranges::transform(places, values.begin(), valueOf);
        return medianOf(std::move(values));
    };
    const Point center{median(&Point::x), median(&Point::y)};
    return {center, median([&](Point place) { return distance(place, center); })};
}

bool isSiteSized(const Circle& circle)
{
    return circle.radiusM > 200;
}

void checkTurbinePlaces(Layout& layout, Reading& reading)
{
    const auto isFinite = [](const Turbine& turbine) { return std::isfinite(length(turbine.position)); };
    if (layout.size() < 2 || !std::ranges::all_of(layout, isFinite)) {
        return;
    }
    const auto [offsets, degrees] = groundOffsets(layout, reading);
    std::vector<bool> dropped(layout.size());
    if (layout.size() > 2) {
        markStrays(layout, offsets, degrees, dropped, reading);
    }
    markDoubles(layout, offsets, dropped, reading);
    Layout kept;
    for (std::size_t at = 0; at < layout.size(); ++at) {
        if (!dropped[at]) {
            kept.push_back(std::move(layout[at]));
        }
    }
    layout = std::move(kept);
}

std::optional<double> crowdedSpacingM(const Layout& layout, double smallestRotorM)
{
    constexpr std::size_t enough = 200;
    std::vector<double> nearestM;
    for (std::size_t at = 0; layout.size() > 1 && at < layout.size(); at += 1 + layout.size() / enough) {
        double& nearest = nearestM.emplace_back(std::numeric_limits<double>::infinity());
        for (const Turbine& other : layout) {
            const double apartM = distance(other.position, layout[at].position);
            nearest = apartM > 0 ? std::min(nearest, apartM) : nearest;
        }
    }
    const double usualM = nearestM.empty() ? smallestRotorM : medianOf(nearestM);
    return usualM < smallestRotorM ? std::optional(usualM) : std::nullopt;
}

} // namespace leeward::io
