#include "energy/resource_raster.h"

#include "base/parallel.h"
#include "wind/rose.h"

namespace leeward {
namespace {

constexpr double rasterCellsAcross = 160;

/// Gross energy and a typical wake's loss under a Weibull distribution of unit probability, tabulated
/// against its scale and shape.
class WeibullYield {
public:
    WeibullYield(const EnergyModel& energy, const RotorKind& kind)
    {
        const std::vector<double>& speedsMs = energy.directions().front().speedsMs;
        for (std::size_t node = 0; node < scales * shapes; ++node) {
            const std::size_t row = node / scales;
            const WeibullSector sector{1, scaleStepMs * static_cast<double>(node % scales),
                                       leastShape + shapeStep * static_cast<double>(row)};
            const std::vector<double> probability =
                binProbabilities(sector, speedsMs, energy.wind().speedStepMs);
            Point& yield = yields_.emplace_back();
            for (std::size_t i = 0; i < speedsMs.size(); ++i) {
                yield = yield + probability[i] * Point{(*kind.power)(speedsMs[i] * kind.freeRatio),
                                                       typicalLossKw(kind, speedsMs[i])};
            }
        }
    }

    /// Gross as x, loss as y.
    [[nodiscard]] Point of(const WeibullSector& sector) const
    {
        const double u = std::clamp(sector.scaleMs / scaleStepMs, 0.0, scales - 1.001);
        const double v = std::clamp((sector.shape - leastShape) / shapeStep, 0.0, shapes - 1.001);
        const Point* low = &yields_[static_cast<std::size_t>(v) * scales + static_cast<std::size_t>(u)];
        const double s = u - std::floor(u);
        const double t = v - std::floor(v);
        return sector.probability * ((1 - t) * ((1 - s) * low[0] + s * low[1]) +
                                     t * ((1 - s) * low[scales] + s * low[scales + 1]));
    }

private:
    static constexpr std::size_t scales = 100;
    static constexpr std::size_t shapes = 17;
    static constexpr double scaleStepMs = 0.25;
    static constexpr double leastShape = 0.8;
    static constexpr double shapeStep = 0.25;
    std::vector<Point> yields_;
};

} // namespace

ResourceRaster::ResourceRaster(const EnergyModel& energy, const RotorKind& kind,
                               const DirectionLattice& lattice, const Box& extent)
    : corner_(extent.low), cellM_(std::max({extent.size().x, extent.size().y, 1.0}) / rasterCellsAcross),
      columns_(static_cast<std::size_t>(extent.size().x / cellM_) + 2),
      rows_(static_cast<std::size_t>(extent.size().y / cellM_) + 2)
{
    const WeibullRose mean = meanRose(std::get<ResourceGrid>(energy.wind().rose));
    sectors_ = mean.sectors.size();
    const double sectorDeg = 360 / static_cast<double>(sectors_);
    for (std::size_t direction = 0; direction < lattice.count; ++direction) {
        const double directionDeg = lattice.firstDeg + lattice.stepDeg() * static_cast<double>(direction);
        const double turnedDeg = wrapDegrees(directionDeg - mean.firstDirectionDeg + sectorDeg / 2);
        sectorOf_.push_back(static_cast<std::size_t>(turnedDeg / sectorDeg) % sectors_);
    }

    const WeibullYield yield(energy, kind);
    std::vector<Point> meanYields;
    double meanGross = 0;
    for (const WeibullSector& sector : mean.sectors) {
        meanGross += meanYields.emplace_back(yield.of(sector)).x;
    }
    factors_.resize(columns_ * rows_ * (sectors_ + 1));
    parallelFor(rows_, [&](std::size_t row) {
        for (std::size_t column = 0; column < columns_; ++column) {
            const WeibullRose rose = energy.localRose(
                corner_ + cellM_ * Point{static_cast<double>(column), static_cast<double>(row)});
            float* factors = &factors_[(row * columns_ + column) * (sectors_ + 1)];
            for (std::size_t sector = 0; sector < sectors_; ++sector) {
                const Point local = yield.of(rose.sectors[sector]);
                factors[sector] = static_cast<float>(local.y / std::max(meanYields[sector].y, 1e-12));
                factors[sectors_] += static_cast<float>(local.x / std::max(meanGross, 1e-12));
            }
        }
    });
}

double ResourceRaster::factorsAt(Point place, std::span<float> lossFactors) const
{
    const double u = std::clamp((place.x - corner_.x) / cellM_, 0.0, static_cast<double>(columns_) - 1.001);
    const double v = std::clamp((place.y - corner_.y) / cellM_, 0.0, static_cast<double>(rows_) - 1.001);
    const std::size_t width = sectors_ + 1;
    const float* low =
        &factors_[(static_cast<std::size_t>(v) * columns_ + static_cast<std::size_t>(u)) * width];
    const float* high = low + columns_ * width;
    const auto s = static_cast<float>(u - std::floor(u));
    const auto t = static_cast<float>(v - std::floor(v));
    const auto blend = [&](std::size_t i) {
        return (1 - t) * ((1 - s) * low[i] + s * low[width + i]) +
               t * ((1 - s) * high[i] + s * high[width + i]);
    };
    std::size_t sector = sectors_;
    float factor = 0;
    for (std::size_t i = 0; i < lossFactors.size(); ++i) {
        if (i >= sectorOf_.size()) {
            factor = lossFactors[i - sectorOf_.size()];
        } else if (sectorOf_[i] != sector) {
            sector = sectorOf_[i];
            factor = blend(sector);
        }
        lossFactors[i] = factor;
    }
    return blend(sectors_);
}

} // namespace leeward
