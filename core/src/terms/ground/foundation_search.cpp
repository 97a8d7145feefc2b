#include "terms/ground/foundation_search.h"

namespace leeward {
namespace {

class FoundationPricer final : public TermPricer {
public:
    FoundationPricer(const HeightGrid& grid, const FoundationCurve& curve, std::size_t neighborCount)
        : grid_(grid), curve_(curve), neighborCount_(neighborCount)
    {
    }

    void reset(const Farm& farm) override
    {
        costs_.assign(std::min(neighborCount_, farm.size()), 0);
        total_ = 0;
        for (std::size_t index = costs_.size(); index < farm.size(); ++index) {
            add(farm.positions[index], farm.kinds[index]);
        }
    }
    void remove(std::size_t index) override
    {
        total_ -= costs_[index];
        costs_[index] = costs_.back();
        costs_.pop_back();
    }
    void add(Point place, const RotorKind* kind) override
    {
        total_ += costs_.emplace_back(price(place, kind).capital);
    }
    [[nodiscard]] Charge price(Point place, const RotorKind* kind) const override
    {
        return {foundationAt(grid_, curve_, place, kind->base()->ratedPowerKw).amount};
    }
    [[nodiscard]] Charge total() const override { return {total_}; }

private:
    const HeightGrid& grid_;
    const FoundationCurve& curve_;
    std::size_t neighborCount_;
    std::vector<double> costs_;
    double total_ = 0;
};

class FoundationSearch final : public TermSearch {
public:
    FoundationSearch(const SearchSpace& space, std::shared_ptr<const HeightGrid> grid, FoundationCurve curve)
        : TermSearch(space), grid_(std::move(grid)), curve_(std::move(curve))
    {
    }

    [[nodiscard]] std::unique_ptr<TermPricer> pricer(const Rates& /*rates*/) const override
    {
        return std::make_unique<FoundationPricer>(*grid_, curve_, space().neighborCount);
    }
    [[nodiscard]] double effortNs(std::size_t /*turbines*/) const override { return 25; }

    [[nodiscard]] Charge charge(const Farm& farm, const Rates& rates,
                                std::span<Point> slopesMwh) const override
    {
        Charge total;
        for (std::size_t index = space().neighborCount; index < farm.size(); ++index) {
            const Point place = farm.positions[index];
            const auto cost = foundationAt(*grid_, curve_, place, farm.kinds[index]->base()->ratedPowerKw);
            total.capital += cost.amount;
            if (!slopesMwh.empty() && index >= space().fixedCount) {
                slopesMwh[index] =
                    slopesMwh[index] - rates.mwhPerCapital * cost.perMeter * grid_->heightGradient(place);
            }
        }
        return total;
    }

private:
    std::shared_ptr<const HeightGrid> grid_;
    FoundationCurve curve_;
};

} // namespace

std::shared_ptr<const TermSearch> makeFoundationSearch(const SearchSpace& space,
                                                       std::shared_ptr<const HeightGrid> grid,
                                                       const FoundationCurve& curve)
{
    return std::make_shared<FoundationSearch>(space, std::move(grid), curve);
}

FoundationCurve::Cost foundationAt(const HeightGrid& grid, const FoundationCurve& curve, Point place,
                                   double ratedPowerKw)
{
    const double heightM = grid.heightM(place);
    if (std::isnan(heightM)) {
        return {curve.at(curve.deepestM(), ratedPowerKw).amount};
    }
    return curve.at(-heightM, ratedPowerKw);
}

} // namespace leeward
