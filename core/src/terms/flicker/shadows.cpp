#include "terms/flicker/shadows.h"

#include <bit>
#include <utility>

namespace leeward {
namespace {

/// At this many of its widths, a blade covers a fifth of the sun.
constexpr double rangePerBladeWidth = 681.4;
/// For sums of many steps that meet a limit exactly.
constexpr double roundoff = 1e-9;

/// For each step of a year, the headings in which any rotor shades. It is cleared in the time that it took to
/// fill.
class HeadingsByStep {
public:
    void restart(std::size_t steps)
    {
        for (const std::uint32_t step : touched_) {
            headings_[step] = 0;
        }
        touched_.clear();
        headings_.resize(std::max(steps, headings_.size()));
    }
    void add(std::uint32_t step, std::uint64_t headings)
    {
        if (headings != 0 && std::exchange(headings_[step], headings_[step] | headings) == 0) {
            touched_.push_back(step);
        }
    }
    [[nodiscard]] std::uint64_t at(std::uint32_t step) const { return headings_[step]; }
    [[nodiscard]] const std::vector<std::uint32_t>& touched() const { return touched_; }

private:
    std::vector<std::uint64_t> headings_;
    std::vector<std::uint32_t> touched_;
};

} // namespace

double shadowRangeM(double bladeWidthM, double hubHeightM)
{
    return std::sqrt(std::max(0.0, std::pow(rangePerBladeWidth * bladeWidthM, 2) - hubHeightM * hubHeightM));
}

bool FlickerLimits::exceededBy(const Exposure& exposure) const
{
    const auto over = [](double value, std::optional<double> limit) {
        return limit && value > *limit + roundoff;
    };
    return over(exposure.hours, hours) || over(exposure.worstDayMinutes, dayMinutes) ||
           over(exposure.expectedHours, expectedHours);
}

std::vector<std::uint32_t> StepSet::steps() const
{
    std::vector<std::uint32_t> found;
    for (std::size_t word = 0; word < words_.size(); ++word) {
        for (std::uint64_t bits = words_[word]; bits != 0; bits &= bits - 1) {
            found.push_back(static_cast<std::uint32_t>(64 * word + std::countr_zero(bits)));
        }
    }
    return found;
}

Shadows::Shadows(std::shared_ptr<const SunYear> sun, const Terrain& terrain, Weather weather, bool tilting)
    : sun_(std::move(sun)), terrain_(terrain), weather_(std::move(weather)), tilting_(tilting)
{
    const std::size_t sectors = weather_.sunshine.empty() ? 0 : weather_.running.size();
    headings_.resize(sectors % 2 == 0 ? sectors / 2 : sectors);
    for (std::size_t sector = 0; sector < sectors; ++sector) {
        Heading& heading = headings_[sector % headings_.size()];
        heading.axis = unitToward(360 * static_cast<double>(sector) / static_cast<double>(sectors));
        heading.share += weather_.running[sector];
    }
}

std::span<const Shadows::Hit> Shadows::hits(const Receiver& receiver, const Rotor& rotor,
                                            bool withHeadings) const
{
    thread_local std::vector<Hit> scratch;
    std::vector<Hit>& found = scratch;
    if (!reaches(rotor, receiver)) {
        return {};
    }
    const Point level = rotor.tower.place - receiver.place;
    const Vector3 hub{level.x, level.y, rotor.tower.hubAboveSeaM() - receiver.aboveSeaM()};
    const double radiusM = rotor.tower.diameterM / 2;
    // A ray that passes the hub at more than the radius has covered less than this toward it, squared.
    const double leastAlong = dot(hub, hub) - radiusM * radiusM;
    const std::optional<Point> front =
        receiver.facingDeg ? std::optional(unitToward(*receiver.facingDeg)) : std::nullopt;
    const std::size_t headings = withHeadings ? headings_.size() : 0;

    std::size_t count = 0;
    sun_->nearSphere(hub, radiusM, [&](std::span<const SunYear::Sample> samples) {
        found.resize(std::max(found.size(), count + samples.size()));
        Hit* next = found.data() + count;
        for (const SunYear::Sample& sample : samples) {
            const Point bearing{sample.x, sample.y};
            const double ahead = dot(bearing, level);
            const double along = ahead + sample.rise * hub.z;
            const double squaredLength = dot(bearing, bearing) + double{sample.rise} * sample.rise;
            if (along * along < leastAlong * squaredLength || (front && dot(bearing, *front) <= 0)) {
                continue;
            }
            // The ray meets the plane square to an axis after toHub / toSun of its own lengths.
            const auto throughDisc = [&](double toHub, double toSun) {
                const double outside =
                    toHub * (toHub * squaredLength - 2 * toSun * along) + toSun * toSun * leastAlong;
                return std::max(outside, -toHub * toSun) < 0;
            };
            std::uint64_t shading = 0;
            for (std::size_t at = 0; at < headings; ++at) {
                const Point axis = headings_[at].axis;
                shading |= std::uint64_t{throughDisc(dot(axis, level), dot(axis, bearing))} << at;
            }
            *next++ = {sample.step, tilting_ ? along > 0 : throughDisc(ahead, dot(bearing, bearing)),
                       shading};
        }
        count = static_cast<std::size_t>(next - found.data());
    });
    if (count == 0 || terrain_.hides(receiver, rotor.tower)) {
        return {};
    }
    return {found.data(), count};
}

double Shadows::sunshineAt(std::uint32_t step) const
{
    return weather_.sunshine.empty() ? 1 : weather_.sunshine[sun_->monthOf(step / sun_->stepsPerDay())];
}

double Shadows::expectedHours(std::uint32_t step, std::uint64_t headings) const
{
    double share = 0;
    for (; headings != 0; headings &= headings - 1) {
        share += headings_[static_cast<std::size_t>(std::countr_zero(headings))].share;
    }
    return share * sunshineAt(step) * sun_->stepMinutes() / 60;
}

Exposure Shadows::exposure(const Receiver& receiver, std::span<const Rotor> rotors,
                           std::span<const StepSet> stops) const
{
    thread_local HeadingsByStep headingsScratch;
    HeadingsByStep& headings = headingsScratch;
    StepSet shaded(sun_->steps());
    std::vector<int> stepsByDay(sun_->days());
    const double daysPerStep = 1.0 / sun_->stepsPerDay();
    headings.restart(headings_.empty() ? 0 : sun_->steps());
    for (std::size_t index = 0; index < rotors.size(); ++index) {
        for (const Hit& hit : hits(receiver, rotors[index], true)) {
            if (!stops.empty() && stops[index].contains(hit.step)) {
                continue;
            }
            const int day = static_cast<int>((hit.step + 0.5) * daysPerStep);
            stepsByDay[day] += int{hit.worstCase} & int{!shaded.contains(hit.step)};
            shaded.insert(hit.step, hit.worstCase);
            headings.add(hit.step, hit.headings);
        }
    }
    Exposure exposure;
    int total = 0;
    for (const int steps : stepsByDay) {
        total += steps;
        exposure.worstDayMinutes = std::max(exposure.worstDayMinutes, steps * sun_->stepMinutes());
        exposure.days += steps > 0 ? 1 : 0;
    }
    exposure.hours = total * sun_->stepMinutes() / 60;
    for (const std::uint32_t step : headings.touched()) {
        exposure.expectedHours += expectedHours(step, headings.at(step));
    }
    return exposure;
}

StepSet Shadows::shadedSteps(const Receiver& receiver, const Rotor& rotor) const
{
    StepSet shaded(sun_->steps());
    for (const Hit& hit : hits(receiver, rotor, false)) {
        shaded.insert(hit.step, hit.worstCase);
    }
    return shaded;
}

void Shadows::stopFor(const Receiver& receiver, const FlickerLimits& limits, std::span<const Rotor> rotors,
                      std::span<StepSet> stops) const
{
    struct Side {
        StepSet worstCase{0};
        HeadingsByStep headings;
    };
    thread_local std::array<Side, 2> scratch;
    auto& [theirs, ours] = scratch;
    const bool expects = limits.expectedHours && !headings_.empty();
    for (Side& side : scratch) {
        side.worstCase = StepSet(sun_->steps());
        side.headings.restart(expects ? sun_->steps() : 0);
    }
    StepSet wanted(sun_->steps());
    std::vector<std::pair<std::size_t, std::uint32_t>> stoppable;
    for (std::size_t index = 0; index < rotors.size(); ++index) {
        Side& side = rotors[index].ours ? ours : theirs;
        for (const Hit& hit : hits(receiver, rotors[index], expects)) {
            if ((!hit.worstCase && hit.headings == 0) || stops[index].contains(hit.step)) {
                continue;
            }
            side.worstCase.insert(hit.step, hit.worstCase);
            side.headings.add(hit.step, hit.headings);
            if (rotors[index].ours) {
                wanted.insert(hit.step);
                stoppable.emplace_back(index, hit.step);
            }
        }
    }

    Exposure used;
    std::vector<double> minutesByDay(sun_->days());
    for (const std::uint32_t step : theirs.worstCase.steps()) {
        used.hours += sun_->stepMinutes() / 60;
        minutesByDay[step / sun_->stepsPerDay()] += sun_->stepMinutes();
    }
    for (const std::uint32_t step : theirs.headings.touched()) {
        used.expectedHours += expectedHours(step, theirs.headings.at(step));
    }
    StepSet forbidden(sun_->steps());
    for (const std::uint32_t step : wanted.steps()) {
        double& dayMinutes = minutesByDay[step / sun_->stepsPerDay()];
        const double minutes =
            ours.worstCase.contains(step) && !theirs.worstCase.contains(step) ? sun_->stepMinutes() : 0;
        const double expected =
            expects ? expectedHours(step, ours.headings.at(step) & ~theirs.headings.at(step)) : 0;
        // A limit that the step leaves untouched does not forbid it.
        if (limits.exceededBy({.hours = minutes > 0 ? used.hours + minutes / 60 : 0,
                               .worstDayMinutes = minutes > 0 ? dayMinutes + minutes : 0,
                               .expectedHours = expected > 0 ? used.expectedHours + expected : 0})) {
            forbidden.insert(step);
        } else {
            used.hours += minutes / 60;
            used.expectedHours += expected;
            dayMinutes += minutes;
        }
    }
    for (const auto& [index, step] : stoppable) {
        if (forbidden.contains(step)) {
            stops[index].insert(step);
        }
    }
}

double Shadows::realHours(const StepSet& stops) const
{
    double steps = 0;
    for (const std::uint32_t step : stops.steps()) {
        steps += sunshineAt(step);
    }
    return steps * sun_->stepMinutes() / 60;
}

} // namespace leeward
