// The shape of one turbine's wake under each deficit model, and its derivatives. Compiled once for each
// instruction set.

#if defined(LEEWARD_WAKE_DEFICIT_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef LEEWARD_WAKE_DEFICIT_INL_H
#undef LEEWARD_WAKE_DEFICIT_INL_H
#else
#define LEEWARD_WAKE_DEFICIT_INL_H
#endif

#include "wake/constants.h"
#include "wake/paired_lanes-inl.h"
#include "wake/solver.h"

#include <cmath>

HWY_BEFORE_NAMESPACE();
namespace LEEWARD_WAKE_NAMESPACE {

/// The derivatives of a quantity in what a wake depends on.
struct Slopes {
    Vec byThrust;
    Vec byIntensity;
    Vec byDown;
};

/// The radius of the expanded stream tube in rotor radii, with thrust held at `limit`.
HWY_INLINE Vec tubeExpansion(Vec thrust, double limit)
{
    const Vec s = hn::Sqrt(all(1) - hn::Min(thrust, all(limit)));
    return hn::Sqrt((all(1) + s) / (s + s));
}

HWY_INLINE Vec tubeExpansionByThrust(Vec thrust, double limit)
{
    const Vec squared = all(1) - hn::Min(thrust, all(limit));
    const Vec slope = tubeExpansion(thrust, limit) / (all(4) * squared * (all(1) + hn::Sqrt(squared)));
    return hn::IfThenElseZero(thrust < all(limit), slope);
}

/// Two discs whose centers lie `apartM` apart.
struct Overlap {
    HWY_INLINE Overlap(double rotorRadiusM, Vec wakeRadiusM, Vec apartM)
    {
        const Vec radius = all(rotorRadiusM);
        const Vec apart = hn::Max(apartM, all(1e-9));
        const Vec squared = wakeRadiusM * wakeRadiusM;
        const Vec toChord = (squared - radius * radius + apart * apart) / (apart + apart);
        // Clamping the cosines also covers discs that lie apart or within each other.
        const Vec wakeAngle = hn::Acos(Doubles(), hn::Clamp(toChord / wakeRadiusM, all(-1), all(1)));
        const Vec rotorAngle = hn::Acos(Doubles(), hn::Clamp((apart - toChord) / radius, all(-1), all(1)));
        const Vec halfChord = hn::Sqrt(hn::Max(all(0), squared - toChord * toChord));
        const Vec perArea = all(std::numbers::inv_pi / (rotorRadiusM * rotorRadiusM));
        share = hn::Max(all(0),
                        (squared * wakeAngle + radius * radius * rotorAngle - apart * halfChord) * perArea);
        byApart = all(-2) * halfChord * perArea;
        byWakeRadius = all(2) * wakeRadiusM * wakeAngle * perArea;
    }

    /// Of the rotor's area.
    Vec share;
    Vec byApart;
    Vec byWakeRadius;
};

/// log(1 + exp(x)), good to 1e-10.
HWY_INLINE Vec softPlus(Vec x)
{
    if (none(x < all(23))) {
        return x;
    }
    const Vec tail = expOf(hn::Neg(hn::Abs(x)));
    if (!none(tail > all(0.02))) {
        return hn::Max(x, all(0)) + logOf(all(1) + tail);
    }
    Vec series = hn::MulAdd(tail, all(1.0 / 5), all(-1.0 / 4));
    series = hn::MulAdd(series, tail, all(1.0 / 3));
    series = hn::MulAdd(series, tail, all(-1.0 / 2));
    return hn::MulAdd(hn::MulAdd(series, tail, all(1)), tail, hn::Max(x, all(0)));
}

/// Vermeulen's (1980) length of the near wake, in diameters. His fit has a pole at a thrust of 0.966, so the
/// thrust is held below that.
struct NearWakeLength {
    HWY_INLINE NearWakeLength(Vec thrust, Vec intensity)
        : slowing(all(1) / rootOf(all(1) - hn::Min(thrust, all(wake::mostWideningThrust)))),
          upper(rootOf(hn::MulAdd(all(0.144), slowing, all(0.214)))),
          lower(rootOf(hn::MulAdd(all(0.124), slowing, all(0.134)))),
          byAir(hn::MulAdd(all(2.5), intensity, all(0.005))),
          shear((slowing - all(1)) / (all(9.76) * (slowing + all(1)))),
          squaredMixing(byAir * byAir + shear * shear * (slowing + all(1.49)) +
                        all(wake::bladeMixing * wake::bladeMixing)),
          diameters(upper * (all(1) - lower) * rootOf(all(0.125) * (slowing + all(1))) /
                    ((all(1) - upper) * lower * rootOf(squaredMixing)))
    {
    }

    /// Of the length's logarithm.
    [[nodiscard]] HWY_INLINE Slopes logSlopes(Vec thrust) const
    {
        const Vec perSum = all(1) / (slowing + all(1));
        const Vec mixingBySlowing = shear * (shear + all(4 / 9.76) * perSum * perSum * (slowing + all(1.49)));
        const Vec bySlowing = all(0.072) / (upper * upper * (all(1) - upper)) -
                              all(0.062) / (lower * lower * (all(1) - lower)) +
                              all(0.5) * (perSum - mixingBySlowing / squaredMixing);
        return {hn::IfThenElseZero(thrust < all(wake::mostWideningThrust),
                                   all(0.5) * bySlowing * slowing * slowing * slowing),
                all(-2.5) * byAir / squaredMixing, all(0)};
    }

    /// The free speed over that in the expanded stream tube.
    Vec slowing;
    Vec upper;
    Vec lower;
    Vec byAir;
    Vec shear;
    Vec squaredMixing;
    Vec diameters;
};

/// WakeCone::holds() for a vector of places.
HWY_INLINE Mask within(const WakeCone& cone, Vec downM, Vec sideM)
{
    return sideM <
           hn::Max(hn::MulAdd(all(cone.slope), downM, all(cone.halfWidthM)), all(cone.leastHalfWidthM));
}

/// In the widest vectors, the root instruction would queue behind the division that gave the loading.
HWY_INLINE Vec gaussianDepth(Vec loading)
{
    return all(1) -
           (nativeLanes < 8 ? hn::Sqrt(hn::Max(all(1) - loading, all(0))) : rootOf(all(1) - loading));
}

/// One turbine's wake, for a vector of operating states.
struct Wake {
    HWY_INLINE Wake(const WakeSetup& setup, const RotorKind& kind, Vec thrustIn, Vec intensityIn)
        : thrust(thrustIn), intensity(intensityIn), root(hn::Sqrt(all(1) - thrustIn)),
          depthFactor(thrustIn * all(kind.diameterM * kind.diameterM / 8)), startWidth(all(0)),
          growth(all(setup.model.expansion)), farStart(all(0)), nearWidth(all(0)), nearGrowth(all(0)),
          model(setup.model), diameterM(kind.diameterM), perDiameter(1 / kind.diameterM),
          frozen(setup.model.nearWake == NearWake::Frozen)
    {
        switch (model.deficit) {
        case Deficit::Gaussian2016:
            shape2016();
            break;
        case Deficit::Iea37:
            startWidth = all(wake::farWakeStartWidth * diameterM);
            break;
        case Deficit::Bastankhah2014:
            startWidth = all(model.initialWidth * diameterM) * tubeExpansion(thrust, wideningLimit());
            break;
        case Deficit::Niayifar2016:
            growth = hn::MulAdd(all(model.ka), intensity, all(model.kb));
            startWidth = all(model.initialWidth * diameterM) * tubeExpansion(thrust, wideningLimit());
            break;
        case Deficit::Zong2020:
            // Here nearGrowth is the growth over a diameter, and farStart is in diameters.
            growth = hn::MulAdd(all(model.ka), intensity, all(model.kb));
            nearGrowth = growth * all(diameterM);
            startWidth = all(model.initialWidth * diameterM);
            farStart = NearWakeLength(thrust, intensity).diameters;
            break;
        case Deficit::TurbOPark:
            // Here growth is the paper's beta per meter, and nearGrowth the factor on its integral.
            intensity = all(setup.ambientIntensity);
            growth = all(wake::turbOParkC2 / diameterM) * intensity / hn::Sqrt(thrust);
            nearGrowth = all(model.expansion) * intensity / growth;
            nearWidth = all(model.initialWidth * diameterM) * tubeExpansion(thrust, wideningLimit());
            startWidth = nearWidth - nearGrowth * turbOParkIntegral(all(0));
            break;
        case Deficit::Jensen:
            startWidth =
                all(diameterM / 2) * (model.expandedRadius ? tubeExpansion(thrust, wideningLimit()) : all(1));
            growth = all(kind.jensenDecay);
            depthFactor = (all(1) - root) * startWidth * startWidth;
            break;
        }
    }

    /// A Gaussian's standard deviation, or a top hat's radius.
    [[nodiscard]] HWY_INLINE Vec widthAt(Vec downM) const
    {
        if (model.deficit == Deficit::TurbOPark) {
            return hn::MulAdd(nearGrowth, turbOParkIntegral(downM), startWidth);
        }
        if (model.deficit == Deficit::Zong2020) {
            return hn::MulAdd(nearGrowth, softPlus(pastNearWake(downM)), startWidth);
        }
        return model.deficit == Deficit::Gaussian2016 ? kinkedWidthAt(downM) : farWidthAt(downM);
    }

    /// What widthAt() is from `farStart` on, unless the wake curves.
    [[nodiscard]] HWY_INLINE Vec farWidthAt(Vec downM) const { return hn::MulAdd(growth, downM, startWidth); }

    /// What widthAt() is unless the wake curves.
    [[nodiscard]] HWY_INLINE Vec kinkedWidthAt(Vec downM) const
    {
        const Vec far = farWidthAt(downM);
        return frozen ? hn::Max(far, nearWidth)
                      : hn::IfThenElse(downM < farStart, hn::MulAdd(nearGrowth, downM, nearWidth), far);
    }

    /// The share of the thrust that has come to act on the wake.
    [[nodiscard]] HWY_INLINE double onsetAt(double downM) const
    {
        return setsIn(downM) ? 0.5 + 0.5 * std::erf(downM / diameterM) : 1;
    }

    [[nodiscard]] HWY_INLINE double onsetByDown(double downM) const
    {
        const double diameters = downM / diameterM;
        return setsIn(downM) ? std::numbers::inv_sqrtpi / diameterM * std::exp(-diameters * diameters) : 0;
    }

    /// The deficit on the axis.
    [[nodiscard]] HWY_INLINE Vec depthAt(Vec perWidthSquared, Vec onset) const
    {
        const Vec loading = depthFactor * onset * perWidthSquared;
        return model.deficit == Deficit::Jensen ? loading : gaussianDepth(loading);
    }

    /// A cone that is at least `widths` times widthAt() everywhere, in every lane.
    [[nodiscard]] HWY_INLINE WakeCone cone(double widths) const
    {
        Vec start = startWidth;
        Vec slope = growth;
        double leastM = 0;
        if (model.deficit == Deficit::Gaussian2016) {
            leastM = wake::nearWakeWidth / std::numbers::sqrt2 * diameterM;
        } else if (model.deficit == Deficit::Zong2020) {
            start = hn::MulAdd(nearGrowth, all(std::numbers::ln2), start);
        } else if (model.deficit == Deficit::TurbOPark) {
            // Its growth only slows, so any tangent will do. This one stays close both near and far.
            const Vec downM = all(30 * diameterM);
            slope = turbOParkSlope(downM);
            start = hn::NegMulAdd(slope, downM, widthAt(downM));
        }
        return {widths * largestOf(start), widths * largestOf(slope), widths * leastM};
    }

    /// What widthSlopes() needs at any distance: the slopes of `farStart` if the model has a near wake, or
    /// else those of the width at the rotor.
    [[nodiscard]] HWY_INLINE Slopes startSlopes() const
    {
        if (model.deficit == Deficit::Gaussian2016) {
            const Vec perMixing = all(1) / mixing();
            return {farStart * all(-0.5) / root * (all(1) / (all(1) + root) + all(model.beta) * perMixing),
                    farStart * all(-model.alpha) * perMixing, all(0)};
        }
        if (model.deficit == Deficit::Zong2020) {
            const Slopes ofLog = NearWakeLength(thrust, intensity).logSlopes(thrust);
            return {farStart * ofLog.byThrust, farStart * ofLog.byIntensity, all(0)};
        }
        const double factorM = model.deficit == Deficit::Iea37 ? 0 : model.initialWidth * diameterM;
        return {all(factorM) * tubeExpansionByThrust(thrust, wideningLimit()), all(0), all(0)};
    }

    /// Gaussian models only. `width` is widthAt(downM), and `start` is startSlopes().
    [[nodiscard]] HWY_INLINE Slopes widthSlopes(Vec downM, Vec width, const Slopes& start) const
    {
        if (model.deficit == Deficit::Gaussian2016) {
            return widthSlopes2016(downM, width, start.byThrust, start.byIntensity);
        }
        if (model.deficit == Deficit::Zong2020) {
            const Vec share = all(1) / (all(1) + expOf(hn::Neg(pastNearWake(downM))));
            const Vec byStart = hn::Neg(nearGrowth * share);
            const Vec byGrowth = (width - startWidth) / hn::Max(growth, all(1e-30));
            return {byStart * start.byThrust, byStart * start.byIntensity + all(model.ka) * byGrowth,
                    growth * share};
        }
        if (model.deficit != Deficit::TurbOPark) {
            return {start.byThrust, all(model.deficit == Deficit::Niayifar2016 ? model.ka : 0) * downM,
                    growth};
        }
        const Vec byDown = turbOParkSlope(downM);
        return {start.byThrust + (width - nearWidth - downM * byDown) / (thrust + thrust), all(0), byDown};
    }

    Vec thrust;
    Vec intensity;
    /// sqrt(1 - thrust).
    Vec root;
    Vec depthFactor;
    /// The far wake's line, taken back to the rotor.
    Vec startWidth;
    Vec growth;
    Vec farStart;
    Vec nearWidth;
    Vec nearGrowth;
    const WakeModel& model;
    double diameterM;
    double perDiameter;
    bool frozen;

private:
    [[nodiscard]] HWY_INLINE double wideningLimit() const
    {
        return model.deficit == Deficit::Bastankhah2014 || model.deficit == Deficit::Niayifar2016
                   ? wake::mostWideningThrust2014
                   : wake::mostWideningThrust;
    }

    [[nodiscard]] HWY_INLINE bool setsIn(double downM) const
    {
        return model.deficit == Deficit::Zong2020 && downM < wake::fullThrustDiameters * diameterM;
    }

    [[nodiscard]] HWY_INLINE Vec pastNearWake(Vec downM) const
    {
        return hn::MulSub(downM, all(perDiameter), farStart);
    }

    [[nodiscard]] HWY_INLINE Vec mixing() const
    {
        return all(model.alpha) * intensity + all(model.beta) * (all(1) - root);
    }

    HWY_INLINE void shape2016()
    {
        const Vec farWidth = all(wake::farWakeStartWidth * diameterM);
        growth = hn::MulAdd(all(model.ka), intensity, all(model.kb));
        const Vec startFactor = all(diameterM * (std::numbers::sqrt2 / 2)) * (all(1) + root);
        farStart = startFactor / mixing();
        startWidth = farWidth - growth * farStart;
        if (model.nearWake == NearWake::Frozen) {
            nearWidth = farWidth * (all(2) - hn::Sqrt(all(2) - thrust));
        } else {
            nearWidth = all(wake::nearWakeWidth * diameterM) * hn::Sqrt(all(0.5) * thrust);
            nearGrowth = (farWidth - nearWidth) * mixing() / startFactor;
        }
    }

    [[nodiscard]] HWY_INLINE Slopes widthSlopes2016(Vec downM, Vec width, Vec startByThrust,
                                                    Vec startByIntensity) const
    {
        const Slopes far{hn::Neg(growth * startByThrust),
                         all(model.ka) * (downM - farStart) - growth * startByIntensity, growth};
        Slopes near{all(0), all(0), nearGrowth};
        Mask inNear = downM < farStart;
        if (model.nearWake == NearWake::Frozen) {
            inNear = width <= nearWidth;
            near.byThrust = all(wake::farWakeStartWidth * diameterM / 2) / hn::Sqrt(all(2) - thrust);
        } else {
            const Vec along = downM / farStart;
            near.byThrust =
                nearWidth / (thrust + thrust) * (all(1) - along) - nearGrowth * along * startByThrust;
            near.byIntensity = hn::Neg(nearGrowth * along * startByIntensity);
        }
        return {hn::IfThenElse(inNear, near.byThrust, far.byThrust),
                hn::IfThenElse(inNear, near.byIntensity, far.byIntensity),
                hn::IfThenElse(inNear, near.byDown, far.byDown)};
    }

    [[nodiscard]] HWY_INLINE Vec turbOParkArgument(Vec downM) const
    {
        return hn::MulAdd(growth, downM, all(wake::turbOParkC1) * intensity);
    }

    [[nodiscard]] HWY_INLINE Vec turbOParkSlope(Vec downM) const
    {
        const Vec t = turbOParkArgument(downM);
        return nearGrowth * growth * hn::Sqrt(hn::MulAdd(t, t, all(1))) / t;
    }

    /// The antiderivative of sqrt(1 + 1 / t^2).
    [[nodiscard]] HWY_INLINE Vec turbOParkIntegral(Vec downM) const
    {
        const Vec t = turbOParkArgument(downM);
        const Vec hypotenuse = hn::Sqrt(hn::MulAdd(t, t, all(1)));
        return hypotenuse - logOfRatio(hypotenuse + all(1), t);
    }
};

/// A turbine's speed as a multiple of the rose's, where deficits are fractions of it; otherwise 1.
HWY_INLINE Vec strengthOf(const WakeModel& model, Vec rotorSpeedMs, Vec freeSpeedMs)
{
    return model.reference == DeficitReference::SourceRotor ? rotorSpeedMs / freeSpeedMs : all(1);
}

/// The radius, at the rotor, of the disc by which AddedTurbulence::DiscOverlap weighs a wake.
HWY_INLINE Vec turbulenceDiscStart(const Wake& source)
{
    return all(2 * wake::turbulenceDiscWidth * source.diameterM) *
           tubeExpansion(source.thrust, wake::mostWideningThrust);
}

} // namespace LEEWARD_WAKE_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
