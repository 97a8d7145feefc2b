#pragma once

#include "base/plane.h"
#include "terms/dwellings/terrain.h"
#include "terms/flicker/sun.h"

#include <optional>

// Shadow flicker counted minute by minute, as in the German guideline (LAI 2020).

namespace leeward {

struct Rotor {
    Tower tower;
    /// On the level. Beyond it, the blades cover too little of the sun.
    double rangeM = 0;
    /// It is ours, so it can be shut down.
    bool ours = true;
};

/// Where a blade of that width covers a fifth of the sun, measured on the level.
double shadowRangeM(double bladeWidthM, double hubHeightM);

struct Exposure {
    double hours = 0;
    double worstDayMinutes = 0;
    int days = 0;
    /// Zero unless the weather is known.
    double expectedHours = 0;
};

struct FlickerLimits {
    std::optional<double> hours;
    std::optional<double> dayMinutes;
    std::optional<double> expectedHours;

    [[nodiscard]] bool exceededBy(const Exposure& exposure) const;
};

/// What turns the worst case into the expected one.
struct Weather {
    /// For each month, the share of its daylight in which the sun shines. Empty if that is not known.
    std::vector<double> sunshine;
    /// For equal sectors, the first about grid north: the share of the year in which turbines run in its
    /// wind.
    std::vector<double> running;
};

/// A set of the steps of a SunYear.
class StepSet {
public:
    /// Empty, with room for the steps below `steps`.
    explicit StepSet(std::size_t steps) : words_(steps / 64 + 1) {}

    [[nodiscard]] bool contains(std::uint32_t step) const
    {
        return (words_[step / 64] >> (step % 64) & 1U) != 0;
    }
    void insert(std::uint32_t step, bool wanted = true)
    {
        words_[step / 64] |= std::uint64_t{wanted} << (step % 64);
    }
    /// Ascending.
    [[nodiscard]] std::vector<std::uint32_t> steps() const;

private:
    std::vector<std::uint64_t> words_;
};

/// Safe to share between threads. The terrain must outlive it.
class Shadows {
public:
    /// Opposite sectors turn a rotor alike, and count as one.
    static constexpr std::size_t mostRotorHeadings = 64;

    /// With `tilting`, a rotor also tilts toward the sun, so that it shades like a sphere.
    Shadows(std::shared_ptr<const SunYear> sun, const Terrain& terrain, Weather weather, bool tilting);

    /// `stops` is empty, or has for each rotor the steps in which it stands still.
    [[nodiscard]] Exposure exposure(const Receiver& receiver, std::span<const Rotor> rotors,
                                    std::span<const StepSet> stops = {}) const;
    /// The worst case of one rotor.
    [[nodiscard]] StepSet shadedSteps(const Receiver& receiver, const Rotor& rotor) const;

    /// Adds to `stops` what a controller would: it lets a day's and the year's allowance pass, and then stops
    /// each of our rotors while it would shade the receiver. The others' shadows come out of the allowance
    /// first.
    void stopFor(const Receiver& receiver, const FlickerLimits& limits, std::span<const Rotor> rotors,
                 std::span<StepSet> stops) const;
    /// The time for which a rotor really stands still: only while the sun shines, where that is known.
    [[nodiscard]] double realHours(const StepSet& stops) const;

    /// Whether the receiver lies within the rotor's range.
    [[nodiscard]] static bool reaches(const Rotor& rotor, const Receiver& receiver)
    {
        const Point offset = rotor.tower.place - receiver.place;
        return dot(offset, offset) <= rotor.rangeM * rotor.rangeM;
    }
    [[nodiscard]] const SunYear& sun() const { return *sun_; }
    [[nodiscard]] const Terrain& terrain() const { return terrain_; }
    [[nodiscard]] const Weather& weather() const { return weather_; }
    [[nodiscard]] bool tilting() const { return tilting_; }

private:
    struct Heading {
        Point axis;
        double share = 0;
    };
    /// One step in which a rotor's sphere hides the sun.
    struct Hit {
        std::uint32_t step = 0;
        bool worstCase = false;
        /// A bit for each heading in which the rotor shades.
        std::uint64_t headings = 0;
    };
    /// Valid until this thread's next call.
    [[nodiscard]] std::span<const Hit> hits(const Receiver& receiver, const Rotor& rotor,
                                            bool withHeadings) const;
    /// What the step adds to the expected hours, if rotors shade in these headings.
    [[nodiscard]] double expectedHours(std::uint32_t step, std::uint64_t headings) const;
    [[nodiscard]] double sunshineAt(std::uint32_t step) const;

    std::shared_ptr<const SunYear> sun_;
    const Terrain& terrain_;
    Weather weather_;
    bool tilting_;
    /// Empty unless the weather is known.
    std::vector<Heading> headings_;
};

} // namespace leeward
