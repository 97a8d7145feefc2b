#include "methods/parts/region_filler.h"

#include "optimize/indexed_farm.h"

#include <array>

namespace leeward {
namespace {

/// Adds the `count` samples that are, one after another, farthest from all places.
void addFarthest(std::vector<Point>& places, const std::vector<Point>& samples, std::size_t count)
{
    std::vector<double> squaredGaps(samples.size(), std::numeric_limits<double>::infinity());
    for (std::size_t seen = 0; count > 0; --count) {
        for (; seen < places.size(); ++seen) {
            for (std::size_t sample = 0; sample < samples.size(); ++sample) {
                const Point offset = samples[sample] - places[seen];
                squaredGaps[sample] = std::min(squaredGaps[sample], dot(offset, offset));
            }
        }
        places.push_back(
            samples[static_cast<std::size_t>(std::ranges::max_element(squaredGaps) - squaredGaps.begin())]);
    }
}

} // namespace

RegionFiller::RegionFiller(const RunSetup& setup, Random& random)
    : setup_(setup), perimeter_(setup.problem().area().polygons())
{
    const double pitchM = setup.pitchM();
    for (const Polygon& polygon : setup.problem().area().polygons()) {
        const std::vector<Polygon> alone{polygon};
        room_.push_back(areaM2(alone) / (pitchM * pitchM) + perimeter_.lengthsM()[room_.size()] / pitchM / 2);
        const PolygonIndex index(alone);
        const Box& box = index.bounds();
        const auto wanted = static_cast<std::size_t>(std::min(16 * room_.back(), 1e4)) + 4;
        std::vector<Point>& inside = insides_.emplace_back(1, polygon.outline.front());
        for (std::size_t attempt = 0; attempt < 20 * wanted && inside.size() < wanted; ++attempt) {
            const Point place{random.uniform(box.low.x, box.high.x), random.uniform(box.low.y, box.high.y)};
            if (index.contains(place)) {
                inside.push_back(place);
            }
        }
        findShelter(sheltered_.size());
    }
}

void RegionFiller::findShelter(std::size_t region)
{
    const BuildableArea& area = setup_.problem().area();
    const double pitchM = setup_.pitchM();
    std::vector<bool>& sheltered = sheltered_.emplace_back();
    const auto stretches = static_cast<std::size_t>(4 * perimeter_.lengthsM()[region] / pitchM) + 1;
    for (const Perimeter::Slot& slot : perimeter_.slotsOn(region, stretches)) {
        const Perimeter::Station station = perimeter_.at(slot, 0.5);
        Point outward = (1 / slot.gapM) * Point{station.velocity.y, -station.velocity.x};
        outward = area.contains(station.place + 0.01 * outward) ? -1 * outward : outward;
        sheltered.push_back(std::ranges::any_of(std::array{0.5, 1.0, 1.5, 2.0, 3.0}, [&](double pitches) {
            return area.contains(station.place + (pitches * pitchM) * outward);
        }));
    }
}

std::vector<Point> RegionFiller::borderPlaces(std::size_t region, const Plan& plan, std::size_t count) const
{
    const std::vector<bool>& sheltered = sheltered_[region];
    const auto stretches = static_cast<double>(sheltered.size());
    const double stretchM = perimeter_.lengthsM()[region] / stretches;
    const double total =
        stretches - (1 - plan.shelteredDensity) *
                        static_cast<double>(std::count(sheltered.begin(), sheltered.end(), true));
    const double gap = std::max(total / (std::round(plan.borderShare * static_cast<double>(count)) + 1e-9),
                                setup_.problem().spacingM() / stretchM);
    const auto fitting = std::min(static_cast<std::size_t>(total / gap + 1e-6), count);
    std::vector<Point> places;
    double passed = 0;
    for (std::size_t stretch = 0; stretch < sheltered.size(); ++stretch) {
        const double density = sheltered[stretch] ? plan.shelteredDensity : 1;
        while (places.size() < fitting) {
            const double within =
                ((static_cast<double>(places.size()) + plan.shift) * total / static_cast<double>(fitting) -
                 passed) /
                density;
            if (within > 1) {
                break;
            }
            places.push_back(perimeter_.at({region, static_cast<double>(stretch), stretchM}, within).place);
        }
        passed += density;
    }
    return places;
}

RegionFiller::Plan RegionFiller::randomPlan(Random& random)
{
    return {std::exp(0.15 * random.normal()), random.uniform(0.5, 1), random.uniform(),
            random.uniform(0.2, 1)};
}

Farm RegionFiller::fill(std::span<const Plan> plans, std::size_t count, Random& random) const
{
    const Problem& problem = setup_.problem();
    std::vector<double> weights(room_.size());
    std::ranges::transform(room_, plans, weights.begin(),
                           [](double room, const Plan& plan) { return room * plan.weight; });
    const std::vector<std::size_t> counts = apportion(count, weights);

    std::vector<Point> places;
    for (std::size_t region = 0; region < counts.size(); ++region) {
        std::vector<Point> own = borderPlaces(region, plans[region], counts[region]);
        addFarthest(own, insides_[region], counts[region] - own.size());
        places.insert(places.end(), own.begin(), own.end());
    }
    IndexedFarm indexed(problem, setup_.farmAt(places));
    if (!indexed.relax(random, 20)) {
        indexed.dropCrowded();
    }
    return indexed.farm();
}

} // namespace leeward
