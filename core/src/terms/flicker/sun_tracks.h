#pragma once

#include "base/plane.h"
#include "terms/flicker/shadows.h"

namespace leeward {

/// The search's view of shadow flicker. Days of nearly equal declination share one track of the sun, and a
/// rotor hides one stretch of each track, which is found in closed form. So the hours are smooth in a
/// turbine's place, and take a fiftieth of the time that counting minutes does. Safe to share between
/// threads.
class SunTracks {
public:
    static constexpr std::size_t count = 61;
    using ByTrack = std::array<float, count>;

    /// The stretches that one rotor hides from one receiver, in minutes from noon.
    struct Shadow {
        /// Only these tracks are filled in.
        std::size_t first = 0;
        std::size_t end = 0;
        ByTrack from;
        ByTrack to;
        /// All stretches lie within.
        float earliest = 0;
        float latest = 0;
        /// As if no other rotor shaded.
        float hours = 0;
        float mostMinutes = 0;
        float expectedHours = 0;
    };

    explicit SunTracks(const Shadows& shadows);

    /// A shadow that is short of both need not be found.
    struct Negligible {
        double hours = 0;
        double dayMinutes = 0;
    };
    /// False if the rotor never shades the receiver. The terrain between them is not looked at.
    bool cast(const Receiver& receiver, const Rotor& rotor, Shadow& shadow,
              const Negligible& negligible) const;
    /// Whether the two are so near each other that cast() is only a guess.
    [[nodiscard]] static bool isRough(const Rotor& rotor, const Receiver& receiver)
    {
        return distance(rotor.tower.place, receiver.place) < 1.5 * rotor.tower.diameterM;
    }
    /// For each of the shadow's tracks, the minutes that none of the others covers. Returns their hours a
    /// year.
    double uncovered(const Shadow& shadow, std::span<const Shadow* const> others, ByTrack& minutes) const;

    /// The days of a year that follow a track.
    [[nodiscard]] double days(std::size_t track) const { return tracks_[track].days; }

private:
    struct Track {
        float sine = 0;
        float cosine = 1;
        /// The sun is high enough for this long before and after noon.
        float daylightMinutes = 0;
        float days = 0;
        /// Each day counts by its share of sunshine.
        float sunnyDays = 0;
    };
    /// The expected share of the worst case, for a rotor in that direction.
    [[nodiscard]] double runningShare(Point toward) const;

    SkyAxes sky_;
    bool tilting_;
    double leastUp_;
    /// By ascending declination.
    std::array<Track, count> tracks_{};
    /// Each sector's direction, as long as its share of the year.
    std::vector<Point> running_;
};

} // namespace leeward
