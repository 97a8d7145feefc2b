#pragma once

#include <QColor>

#include <array>
#include <initializer_list>

namespace leeward::ui {

/// A ramp whose lightness runs one way, so that it reads with any color vision and in gray.
class ColorScale {
public:
    /// The stops are evenly spaced.
    ColorScale(std::initializer_list<QRgb> stops);

    /// `fraction` is clamped to [0, 1].
    [[nodiscard]] QRgb rgb(double fraction) const
    {
        return table_[fraction > 0 ? static_cast<std::size_t>((fraction < 1 ? fraction : 1) * 255) : 0];
    }
    [[nodiscard]] QColor color(double fraction) const { return QColor::fromRgb(rgb(fraction)); }

private:
    std::array<QRgb, 256> table_{};
};

/// Pale yellow to dark red, for wake losses.
const ColorScale& lossScale();
/// Dark violet through green to yellow, for wind speeds and for gains.
const ColorScale& valueScale();
/// From the deepest wake to the free stream, which is close to the ground of a light or a dark map.
const ColorScale& wakeScale(bool dark);
/// Muted, so that turbines stand out on them: from lowland to summit, from shallow to deep water, and from a
/// slight impact to a grave one.
const ColorScale& landScale(bool dark);
const ColorScale& seaScale(bool dark);
const ColorScale& impactScale(bool dark);

} // namespace leeward::ui
