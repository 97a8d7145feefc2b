#include "terms/flicker/sun_tracks.h"

#include <numeric>

namespace leeward {
namespace {

constexpr float minutesPerDay = 1440;
constexpr auto minutesPerRad = static_cast<float>(minutesPerDay / (2 * std::numbers::pi));

/// A linear function of the direction to the sun, along a track and near the hour angle of a hub: at an angle
/// h from there, it is value + slope h - bend h² / 2.
struct Along {
    float value;
    float slope;
    float bend;
};

/// The same on all tracks: its parts along the pole, toward the hub's meridian, and westward from there.
struct Form {
    float pole;
    float meridian;
    float west;

    [[nodiscard]] Along on(float sine, float cosine) const
    {
        return {pole * sine + meridian * cosine, west * cosine, meridian * cosine};
    }
};

} // namespace

SunTracks::SunTracks(const Shadows& shadows)
    : sky_(shadows.sun().key().place), tilting_(shadows.tilting()),
      leastUp_(std::sin(toRadians(shadows.sun().key().leastElevationDeg)))
{
    const SunYear& sun = shadows.sun();
    const Weather& weather = shadows.weather();
    std::vector<std::size_t> days(sun.days());
    std::iota(days.begin(), days.end(), 0);
    std::ranges::sort(days, {}, [&](std::size_t day) { return sun.declinationRad(day); });
    for (std::size_t index = 0; index < count; ++index) {
        Track& track = tracks_[index];
        double sumRad = 0;
        for (std::size_t at = index * days.size() / count; at < (index + 1) * days.size() / count; ++at) {
            sumRad += sun.declinationRad(days[at]);
            track.days += 1;
            track.sunnyDays +=
                weather.sunshine.empty() ? 1 : static_cast<float>(weather.sunshine[sun.monthOf(days[at])]);
        }
        track.sine = static_cast<float>(std::sin(sumRad / track.days));
        track.cosine = static_cast<float>(std::cos(sumRad / track.days));
        const double setting =
            (leastUp_ - sky_.pole.z * track.sine) / std::max(sky_.noon.z * track.cosine, 1e-12);
        // Under the midnight sun, a stretch may run on past midnight.
        track.daylightMinutes = setting <= -1
                                    ? minutesPerDay
                                    : minutesPerRad * static_cast<float>(std::acos(std::min(setting, 1.0)));
    }
    for (std::size_t sector = 0; !weather.sunshine.empty() && sector < weather.running.size(); ++sector) {
        running_.push_back(weather.running[sector] * unitToward(360 * static_cast<double>(sector) /
                                                                static_cast<double>(weather.running.size())));
    }
}

double SunTracks::runningShare(Point toward) const
{
    double share = 0;
    for (const Point sector : running_) {
        share += std::abs(dot(sector, toward));
    }
    return share;
}

bool SunTracks::cast(const Receiver& receiver, const Rotor& rotor, Shadow& shadow,
                     const Negligible& negligible) const
{
    const Point offset = rotor.tower.place - receiver.place;
    const double radiusM = rotor.tower.diameterM / 2;
    const double apartM = length(offset);
    if (apartM > rotor.rangeM || radiusM <= 0) {
        return false;
    }
    const Point ahead = apartM > 0 ? (1 / apartM) * offset : Point{0, 1};
    const double levelM = std::max(apartM, 1.2 * radiusM);
    const double riseM = rotor.tower.hubAboveSeaM() - receiver.aboveSeaM();
    const double slantM = std::sqrt(levelM * levelM + riseM * riseM);
    const Vector3 hub{ahead.x * levelM / slantM, ahead.y * levelM / slantM, riseM / slantM};
    // Sines change no faster than their angles.
    const double spread = 1.05 * radiusM / slantM;
    const double hubSine = dot(hub, sky_.pole);
    if (hubSine - spread > tracks_.back().sine || hubSine + spread < tracks_.front().sine ||
        hub.z + spread < leastUp_) {
        return false;
    }
    shadow.first = static_cast<std::size_t>(
        std::ranges::lower_bound(tracks_, hubSine - spread, {}, &Track::sine) - tracks_.begin());
    shadow.end = static_cast<std::size_t>(
        std::ranges::upper_bound(tracks_, hubSine + spread, {}, &Track::sine) - tracks_.begin());

    const double longestMinutes = 2 * spread * minutesPerRad / tracks_.front().cosine;
    if (longestMinutes < negligible.dayMinutes &&
        longestMinutes / 60 * tracks_.back().days * static_cast<double>(shadow.end - shadow.first) <
            negligible.hours) {
        return false;
    }

    const double hubCosine = std::sqrt(std::max(1 - hubSine * hubSine, 1e-12));
    const Point hour{dot(hub, sky_.noon) / hubCosine, dot(hub, sky_.west) / hubCosine};
    const float hubMinutes =
        minutesPerRad * std::atan2(static_cast<float>(hour.y), static_cast<float>(hour.x));
    const auto formOf = [&](const Vector3& v) {
        const Point equatorial{dot(v, sky_.noon), dot(v, sky_.west)};
        return Form{static_cast<float>(dot(v, sky_.pole)), static_cast<float>(dot(hour, equatorial)),
                    static_cast<float>(cross(hour, equatorial))};
    };
    // The sun is hidden within a cone: side² + up² <= depth². A rotor that follows the sun's azimuth looks a
    // little wider, and in the mean a little lower, than one that faces the receiver.
    const double sideScale =
        std::sqrt((tilting_ ? slantM * slantM : levelM * levelM) - radiusM * radiusM) / radiusM;
    const double aimM = tilting_ ? riseM : riseM * (1 + 0.25 * radiusM * radiusM / (levelM * levelM));
    const double upScale = tilting_ ? sideScale / slantM : 1 / radiusM;
    const Form side = formOf({sideScale * ahead.y, -sideScale * ahead.x, 0});
    const Form up = formOf({-upScale * aimM * ahead.x, -upScale * aimM * ahead.y, upScale * levelM});
    const Form depth = formOf(tilting_ ? hub : Vector3{ahead.x, ahead.y, 0});
    const Point facing = receiver.facingDeg ? unitToward(*receiver.facingDeg) : Point{};
    const Form front = formOf({facing.x, facing.y, 0});

    shadow.earliest = 2 * minutesPerDay;
    shadow.latest = -2 * minutesPerDay;
    shadow.hours = shadow.mostMinutes = shadow.expectedHours = 0;
    for (std::size_t index = shadow.first; index < shadow.end; ++index) {
        const Track& track = tracks_[index];
        const Along s = side.on(track.sine, track.cosine);
        const Along u = up.on(track.sine, track.cosine);
        const Along d = depth.on(track.sine, track.cosine);
        const auto curvature = [](const Along& f) { return f.slope * f.slope - f.value * f.bend; };
        const float a = std::max(curvature(s) + curvature(u) - curvature(d), 1e-3F);
        const float b = s.value * s.slope + u.value * u.slope - d.value * d.slope;
        const float c = s.value * s.value + u.value * u.value - d.value * d.value;
        const float root = std::sqrt(std::max(b * b - a * c, 0.0F));
        float fromRad = (-b - root) / a;
        float toRad = (-b + root) / a;
        if (receiver.facingDeg) {
            const Along f = front.on(track.sine, track.cosine);
            const float edgeRad = -f.value / (f.slope != 0 ? f.slope : 1e-9F);
            fromRad = f.slope >= 0 ? std::max(fromRad, edgeRad) : fromRad;
            toRad = f.slope >= 0 ? toRad : std::min(toRad, edgeRad);
        }
        const float from = std::max(hubMinutes + minutesPerRad * fromRad, -track.daylightMinutes);
        const float to = std::max(from, std::min(hubMinutes + minutesPerRad * toRad, track.daylightMinutes));
        shadow.from[index] = from;
        shadow.to[index] = to;
        if (to > from) {
            shadow.earliest = std::min(shadow.earliest, from);
            shadow.latest = std::max(shadow.latest, to);
            shadow.mostMinutes = std::max(shadow.mostMinutes, to - from);
            shadow.hours += track.days * (to - from);
            shadow.expectedHours += track.sunnyDays * (to - from);
        }
    }
    shadow.hours /= 60;
    shadow.expectedHours *= static_cast<float>(runningShare(ahead) / 60);
    return shadow.hours > 0;
}

double SunTracks::uncovered(const Shadow& shadow, std::span<const Shadow* const> others,
                            ByTrack& minutes) const
{
    struct Overlap {
        const Shadow* other;
        /// A whole day, where the two lie on either side of midnight.
        float shift;
    };
    thread_local std::vector<Overlap> overlapScratch;
    thread_local std::vector<std::pair<float, float>> coveredScratch;
    auto& overlaps = overlapScratch;
    auto& covered = coveredScratch;
    overlaps.clear();
    for (const Shadow* other : others) {
        const float ahead = other->earliest - shadow.earliest;
        const float shift = std::abs(ahead) > minutesPerDay / 2 ? -std::copysign(minutesPerDay, ahead) : 0;
        if (other != &shadow && other->first < shadow.end && shadow.first < other->end &&
            other->earliest + shift < shadow.latest && shadow.earliest < other->latest + shift) {
            overlaps.push_back({other, shift});
        }
    }
    float total = 0;
    for (std::size_t track = shadow.first; track < shadow.end; ++track) {
        const float from = shadow.from[track];
        const float to = shadow.to[track];
        covered.clear();
        for (const auto& [other, shift] : overlaps) {
            if (track >= other->first && track < other->end && other->from[track] + shift < to &&
                other->to[track] + shift > from) {
                covered.emplace_back(other->from[track] + shift, std::min(other->to[track] + shift, to));
            }
        }
        if (covered.size() > 1) {
            std::ranges::sort(covered);
        }
        float open = 0;
        float reached = from;
        for (const auto& [begin, end] : covered) {
            open += std::max(begin - reached, 0.0F);
            reached = std::max(reached, end);
        }
        minutes[track] = open + (to - reached);
        total += tracks_[track].days * minutes[track];
    }
    return total / 60;
}

} // namespace leeward
