#pragma once

#include "energy/loss_curves.h"
#include "energy/pair_table.h"
#include "energy/resource_raster.h"

#include <optional>
#include <vector>

namespace leeward {

/// A pairwise model fitted to the exact one, on which a move has a price. It only steers optimizers and
/// shades maps. Safe to share between threads.
class SurrogateModel {
public:
    /// `typical` is a farm like those to be priced; `otherKinds` are any more kinds that they may hold.
    /// Turbines will stand within `extent` and at least `nearestM` apart.
    SurrogateModel(const EnergyModel& energy, const Farm& typical,
                   const std::vector<const RotorKind*>& otherKinds, Box extent, double nearestM);

    /// Where a kind's tables are. Farms of many kinds share the wakes of the few commonest.
    struct Slot {
        std::uint32_t wake = 0;
        std::uint32_t losses = 0;
    };
    [[nodiscard]] Slot slotOf(const RotorKind* kind) const;

    [[nodiscard]] const PairTable& pairs() const { return pairs_; }
    [[nodiscard]] const LossCurves& losses(Slot slot) const { return losses_[slot.losses]; }
    [[nodiscard]] const std::optional<ResourceRaster>& resource() const { return resource_; }

    [[nodiscard]] bool polynomial() const { return polynomial_; }
    /// One kind of turbine, no neighbors and the same wind everywhere: the case with the fastest kernel.
    [[nodiscard]] bool plain() const { return kinds_.size() == 1 && neighborCount_ == 0 && !resource_; }
    [[nodiscard]] std::size_t neighborCount() const { return neighborCount_; }
    /// Single precision suffices for positions measured from here.
    [[nodiscard]] Point origin() const { return origin_; }

private:
    /// Commonest first.
    std::vector<const RotorKind*> kinds_;
    std::vector<const RotorKind*> wakeKinds_;
    std::vector<Slot> slots_;
    PairTable pairs_;
    std::vector<LossCurves> losses_;
    std::optional<ResourceRaster> resource_;

    bool polynomial_ = true;
    std::size_t neighborCount_;
    Point origin_;
};

} // namespace leeward
