#pragma once

#include "energy/energy_model.h"
#include "energy/move_pricer.h"

namespace leeward {

/// Prices a move by solving the whole farm, which small farms under few directions can afford.
class ExactPricer final : public MovePricer {
public:
    ExactPricer(const EnergyModel& energy, Fidelity fidelity) : energy_(energy), fidelity_(fidelity) {}

    double reset(const Farm& farm) override
    {
        farm_ = farm;
        totalMwh_.reset();
        return totalMwh();
    }

    void remove(std::size_t index) override
    {
        farm_.remove(index);
        totalMwh_.reset();
    }

    void add(Point place, const RotorKind* kind) override
    {
        farm_.add(place, kind);
        totalMwh_.reset();
    }

    [[nodiscard]] double price(Point place, const RotorKind* kind) const override
    {
        Farm larger = farm_;
        larger.add(place, kind);
        return energy_.totalMwh(larger, {}, fidelity_) - totalMwh();
    }

private:
    [[nodiscard]] double totalMwh() const
    {
        if (!totalMwh_) {
            totalMwh_ = energy_.totalMwh(farm_, {}, fidelity_);
        }
        return *totalMwh_;
    }

    const EnergyModel& energy_;
    Fidelity fidelity_;
    Farm farm_;
    mutable std::optional<double> totalMwh_;
};

} // namespace leeward
