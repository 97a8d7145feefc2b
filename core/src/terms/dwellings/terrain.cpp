#include "terms/dwellings/terrain.h"

#include "terms/ground/height_grid.h"

#include <span>

namespace leeward {
namespace {

constexpr double spotRadiusM = 1;
constexpr int profileSteps = 200;
/// Polders lie above it.
constexpr double deepestLandM = -7;

double meanHeightM(const HeightGrid& grid)
{
    double sumM = 0;
    double known = 0;
    for (const double heightM : grid.heightsM) {
        sumM += std::isnan(heightM) ? 0 : heightM;
        known += std::isnan(heightM) ? 0 : 1;
    }
    return sumM / std::max(known, 1.0);
}

} // namespace

Terrain::Terrain(std::shared_ptr<const HeightGrid> grid, std::vector<SpotHeight> spots,
                 std::optional<double> levelM)
    : grid_(std::move(grid)), spots_(std::move(spots))
{
    std::ranges::stable_sort(spots_, {}, [](const SpotHeight& spot) { return spot.place.x; });
    const double meanM = grid_ ? meanHeightM(*grid_) : 0;
    water_ = meanM < deepestLandM &&
             std::ranges::none_of(spots_, [](const SpotHeight& spot) { return spot.groundM < deepestLandM; });
    for (const double heightM : grid_ ? std::span(grid_->heightsM) : std::span<const double>()) {
        highestM_ = heightM > highestM_ ? heightM : highestM_;
    }
    if (levelM && !grid_) {
        levelM_ = levelM;
    } else if (spots_.empty()) {
        levelM_ = water_ ? 0 : meanM;
    } else if (std::ranges::count(spots_, spots_.front().groundM, &SpotHeight::groundM) ==
               std::ssize(spots_)) {
        levelM_ = spots_.front().groundM;
    }
}

double Terrain::gridHeightM(Point place) const
{
    const double heightM = grid_->heightOrEdgeM(place);
    return water_ && heightM < 0 ? 0 : heightM;
}

bool Terrain::lacks(Point place) const
{
    return grid_ && std::isnan(grid_->heightM(place));
}

double Terrain::heightM(Point place) const
{
    std::optional<double> surveyedM;
    double nearestM = spotRadiusM;
    for (auto spot = std::ranges::lower_bound(spots_, place.x - spotRadiusM, {},
                                              [](const SpotHeight& each) { return each.place.x; });
         spot != spots_.end() && spot->place.x <= place.x + spotRadiusM; ++spot) {
        if (distance(spot->place, place) <= nearestM) {
            nearestM = distance(spot->place, place);
            surveyedM = spot->groundM;
        }
    }
    if (surveyedM) {
        return *surveyedM;
    }
    if (const double gridM = grid_ ? gridHeightM(place) : std::nan(""); !std::isnan(gridM)) {
        return gridM;
    }
    if (levelM_) {
        return *levelM_;
    }
    // Shepard's interpolation. Under the fourth power, a far village does not outweigh one near spot.
    double sumM = 0;
    double weights = 0;
    for (const SpotHeight& spot : spots_) {
        const double squared = dot(spot.place - place, spot.place - place);
        const double weight = 1 / (squared * squared);
        sumM += weight * spot.groundM;
        weights += weight;
    }
    return sumM / weights;
}

bool Terrain::hides(const Receiver& receiver, const Tower& tower) const
{
    const double riseM = tower.hubAboveSeaM() + tower.diameterM / 2 - receiver.aboveSeaM();
    for (int step = 0; grid_ && step < profileSteps; ++step) {
        const double share = (step + 0.5) / profileSteps;
        const double rayM = receiver.aboveSeaM() + share * riseM;
        if (rayM > highestM_ && riseM > 0) {
            break;
        }
        if (rayM < gridHeightM(receiver.place + share * (tower.place - receiver.place))) {
            return true;
        }
    }
    return false;
}

Terrain::Sightline Terrain::sightline(const Receiver& receiver, const Tower& tower) const
{
    if (!grid_) {
        return {};
    }
    const Point level = tower.place - receiver.place;
    const double riseM = tower.hubAboveSeaM() - receiver.aboveSeaM();
    Sightline sightline;
    for (int step = 0; step < profileSteps; ++step) {
        const double share = (step + 0.5) / profileSteps;
        const double gridM = gridHeightM(receiver.place + share * level);
        const double groundM = std::isnan(gridM) ? std::lerp(receiver.groundM, tower.groundM, share) : gridM;
        const double clearanceM = receiver.aboveSeaM() + share * riseM - groundM;
        sightline.tipHidden = sightline.tipHidden || clearanceM + share * tower.diameterM / 2 < 0;
        sightline.meanClearanceM += clearanceM / profileSteps;
    }
    sightline.meanClearanceM *= length(level) / std::max(std::hypot(length(level), riseM), 1e-9);
    return sightline;
}

} // namespace leeward
