#pragma once

#include "energy/move_pricer.h"
#include "energy/surrogate_model.h"

#include <span>

namespace leeward {

/// The search evaluator. It keeps each turbine's summed wakes by direction, in single precision, so that a
/// move touches one fan of directions for each other turbine. Rounding errors add up: reset() it now and
/// then. Its const functions may run on several threads at once.
class SurrogatePricer final : public MovePricer {
public:
    explicit SurrogatePricer(const SurrogateModel& model);

    double reset(const Farm& farm) override;
    void remove(std::size_t index) override;
    void add(Point place, const RotorKind* kind) override;
    [[nodiscard]] double price(Point place, const RotorKind* kind) const override;

    struct Quote {
        double grossMwh = 0;
        double ownLossMwh = 0;
        double othersLossMwh = 0;
    };
    /// The parts of price().
    [[nodiscard]] Quote quote(Point place, const RotorKind* kind) const;

    /// What a turbine loses in the mean wind to others of its kind at these offsets. It needs no farm.
    [[nodiscard]] static double lossAmong(const SurrogateModel& model, std::span<const Point> offsets,
                                          const RotorKind* kind);

    /// Roughly the nanoseconds that one core needs for a price among this many turbines.
    static double effortNs(std::size_t turbines) { return 500 + 30 * static_cast<double>(turbines); }

    /// What the kernel works on.
    struct State {
        const SurrogateModel* model = nullptr;
        /// From the model's origin, padded to whole vectors.
        AlignedVector<float> x;
        AlignedVector<float> y;
        std::vector<SurrogateModel::Slot> slots;
        /// A row has a margin, a full turn, the start of another so that no blade wraps, and a margin.
        static constexpr std::size_t margin = PairTable::blade;
        std::size_t stride = 0;
        AlignedVector<float> sums;
        /// Where the wind varies, each turbine's factors on its losses, in the same layout.
        AlignedVector<float> lossFactors;
    };

private:
    State state_;
    std::vector<double> grossMwh_;
};

} // namespace leeward
