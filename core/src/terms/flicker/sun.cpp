#include "terms/flicker/sun.h"

#include "base/plane.h"

#include <chrono>
#include <mutex>
#include <numeric>

namespace leeward {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;
constexpr int secondsPerDay = 86'400;
constexpr std::size_t yearsShared = 3;

/// An angle in the middle of each of the equal steps of a turn, without a call for its sine each time.
struct Turning {
    Turning(double fromRad, double turnRad, double steps)
        : cosine(std::cos(fromRad + turnRad / steps / 2)), sine(std::sin(fromRad + turnRad / steps / 2)),
          step{std::cos(turnRad / steps), std::sin(turnRad / steps)}
    {
    }
    void advance()
    {
        const double next = cosine * step.x - sine * step.y;
        sine = sine * step.x + cosine * step.y;
        cosine = next;
    }

    double cosine;
    double sine;
    Point step;
};

} // namespace

SkyAxes::SkyAxes(const PlaceOnEarth& place)
{
    const Point north = unitToward(-place.gridNorthDeg);
    const double sine = std::sin(toRadians(place.latitudeDeg));
    const double cosine = std::cos(toRadians(place.latitudeDeg));
    pole = {cosine * north.x, cosine * north.y, sine};
    noon = {-sine * north.x, -sine * north.y, cosine};
    west = {-north.y, north.x, 0};
}

SunAngles sunAt(double days, double longitudeDeg)
{
    const double anomaly = toRadians(357.528 + 0.9856003 * days);
    const double ecliptic =
        toRadians(280.460 + 0.9856474 * days + 1.915 * std::sin(anomaly) + 0.020 * std::sin(2 * anomaly));
    const double tilt = toRadians(23.439 - 4e-7 * days);
    const double siderealTime = toRadians(280.46061837 + 360.98564736629 * days + longitudeDeg);
    const double rightAscension = std::atan2(std::cos(tilt) * std::sin(ecliptic), std::cos(ecliptic));
    return {std::asin(std::sin(tilt) * std::sin(ecliptic)),
            std::remainder(siderealTime - rightAscension, fullTurn)};
}

SunYear::SunYear(const Key& key)
    : key_(key), stepsPerDay_(static_cast<std::uint32_t>(secondsPerDay / key.stepSeconds)),
      starts_(columnCount * rowCount + 1)
{
    using namespace std::chrono;
    const SkyAxes sky(key.place);
    const double leastUp = std::sin(toRadians(key.leastElevationDeg));
    std::vector<std::pair<std::uint32_t, Sample>> byTime;
    const sys_days first = year(key.year) / January / 1;
    for (sys_days date = first; year_month_day(date).year() == year(key.year); date += std::chrono::days(1)) {
        const double midnight = static_cast<double>((date - sys_days(2000y / January / 1)).count()) - 0.5 -
                                key.place.longitudeDeg / 360;
        const SunAngles from = sunAt(midnight, key.place.longitudeDeg);
        const SunAngles to = sunAt(midnight + 1, key.place.longitudeDeg);
        // Within a day both angles are linear in time, to a thousandth of a degree.
        const double turn = fullTurn + std::remainder(to.hourAngleRad - from.hourAngleRad, fullTurn);
        Turning hour(from.hourAngleRad, turn, stepsPerDay_);
        Turning declination(from.declinationRad, to.declinationRad - from.declinationRad, stepsPerDay_);
        for (std::uint32_t step = 0; step < stepsPerDay_; ++step, hour.advance(), declination.advance()) {
            const auto part = [&](double Vector3::*axis) {
                return declination.sine * sky.pole.*axis +
                       declination.cosine * (hour.cosine * sky.noon.*axis + hour.sine * sky.west.*axis);
            };
            const Vector3 sun{part(&Vector3::x), part(&Vector3::y), part(&Vector3::z)};
            if (sun.z < leastUp) {
                continue;
            }
            const double level = std::max(length({sun.x, sun.y}), 1e-9);
            const auto column = static_cast<std::size_t>(bearingDeg({sun.x, sun.y}) / 360 * columnCount);
            const std::size_t cell = column % columnCount * rowCount + rowOf(sun.z / level);
            ++starts_[cell];
            byTime.emplace_back(
                cell, Sample{static_cast<float>(sun.x / level), static_cast<float>(sun.y / level),
                             static_cast<float>(sun.z / level), static_cast<std::uint32_t>(steps()) + step});
        }
        declinationsRad_.push_back((from.declinationRad + to.declinationRad) / 2);
        months_.push_back(static_cast<std::uint8_t>(static_cast<unsigned>(year_month_day(date).month()) - 1));
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    samples_.resize(byTime.size());
    for (const auto& [cell, sample] : byTime) {
        samples_[--starts_[cell]] = sample;
    }
}

std::shared_ptr<const SunYear> SunYear::of(const Key& key)
{
    static std::mutex mutex;
    static std::vector<std::shared_ptr<const SunYear>> recent;
    const std::scoped_lock lock(mutex);
    if (const auto known = std::ranges::find(recent, key, &SunYear::key_); known != recent.end()) {
        return *known;
    }
    if (recent.size() == yearsShared) {
        recent.erase(recent.begin());
    }
    return recent.emplace_back(std::make_shared<const SunYear>(key));
}

SunYear::Window SunYear::windowOf(const Vector3& center, double radius)
{
    const double level = length({center.x, center.y});
    if (level <= radius) {
        return {0, columnCount, 0, rowCount};
    }
    // A little wider than the sphere, for the samples' single precision.
    constexpr double slack = 1e-5;
    const double sideways = (std::asin(radius / level) + slack) / fullTurn * columnCount;
    const double middle = bearingDeg({center.x, center.y}) / 360 * columnCount + columnCount;
    const auto firstColumn = static_cast<std::size_t>(middle - sideways);
    const double elevation = std::atan2(center.z, level);
    const double upward = std::asin(radius / std::sqrt(dot(center, center))) + slack;
    const auto rowAt = [](double angle) { return rowOf(std::tan(std::clamp(angle, 0.0, 1.57))); };
    return {firstColumn, static_cast<std::size_t>(middle + sideways) - firstColumn + 1,
            rowAt(elevation - upward), rowAt(elevation + upward) + 1};
}

std::size_t SunYear::rowOf(double rise)
{
    return rise > 0 ? std::min(static_cast<std::size_t>(rise / (1 + rise) * rowCount), rowCount - 1) : 0;
}

} // namespace leeward
