#include "map/term_shading.h"

#include "style/color_scale.h"
#include "style/quantities.h"
#include "style/theme.h"

#include <array>
#include <cmath>

namespace leeward::ui {
namespace {

const ColorScale& scaleOf(const TermOverlay& overlay, bool dark)
{
    return overlay.relief > 0           ? landScale(dark)
           : overlay.relief < 0         ? seaScale(dark)
           : overlay.quantity.sense > 0 ? valueScale()
                                        : impactScale(dark);
}

/// A value with the four next to it, each of which falls back on the value itself.
struct Neighborhood {
    Neighborhood(const ValueRaster& raster, int column, int row)
    {
        const int width = raster.size.width();
        const float* at = &raster.values[static_cast<std::size_t>(row) * width + column];
        value = *at;
        const auto beside = [&](bool exists, int offset) {
            return exists && !std::isnan(at[offset]) ? at[offset] : value;
        };
        around = {beside(column > 0, -1), beside(column + 1 < width, 1), beside(row > 0, -width),
                  beside(row + 1 < raster.size.height(), width)};
    }

    /// For each cell, toward the east and the north.
    [[nodiscard]] Point rise() const { return {(around[1] - around[0]) / 2, (around[2] - around[3]) / 2}; }

    /// How much of this cell a contour covers that is so many cells wide. Level ground at the very value of
    /// the contour gets only an outline.
    [[nodiscard]] double coverage(double level, double width) const
    {
        double nearest = 1;
        for (const float other : around) {
            if ((other > level) != (value > level)) {
                nearest = std::min(nearest, (level - value) / (other - value));
            }
        }
        return nearest < 1 ? std::clamp((width + 1) / 2 - nearest, 0.0, 1.0) : 0;
    }

    float value = 0;
    /// West, east, north, south.
    std::array<float, 4> around{};
};

/// What turns a rise between cells into light. Gentle ground, as on a seabed, is exaggerated until it shows.
double reliefGain(const ValueRaster& raster)
{
    constexpr int stride = 3;
    constexpr double mostExaggeration = 25;
    double squares = 0;
    double count = 0;
    for (int row = 0; row < raster.size.height(); row += stride) {
        for (int column = 0; column < raster.size.width(); column += stride) {
            if (const Neighborhood here(raster, column, row); !std::isnan(here.value)) {
                squares += dot(here.rise(), here.rise());
                ++count;
            }
        }
    }
    return squares > 0 ? std::min(0.16 / std::sqrt(squares / count), mostExaggeration / raster.cellM) : 0;
}

/// Both colors are premultiplied, and the first is opaque.
QRgb laidOver(QRgb ink, QRgb under, double opacity)
{
    const auto share = static_cast<int>(256 * opacity);
    const auto mixed = [&](int (*channel)(QRgb)) {
        return (channel(ink) * share + channel(under) * (256 - share)) / 256;
    };
    return qRgba(mixed(qRed), mixed(qGreen), mixed(qBlue), mixed(qAlpha));
}

} // namespace

ValueRaster ValueRaster::enlarged(int factor) const
{
    ValueRaster fine{size * factor, {}, cellM / factor};
    fine.values.reserve(values.size() * factor * factor);
    const auto between = [factor](int index, int count) {
        const double at = std::clamp((index + 0.5) / factor - 0.5, 0.0, count - 1.0);
        const int first = static_cast<int>(at);
        return std::tuple(first, std::min(first + 1, count - 1), static_cast<float>(at - first));
    };
    for (int row = 0; row < fine.size.height(); ++row) {
        const auto [top, bottom, down] = between(row, size.height());
        const float* above = &values[static_cast<std::size_t>(top) * size.width()];
        const float* below = &values[static_cast<std::size_t>(bottom) * size.width()];
        for (int column = 0; column < fine.size.width(); ++column) {
            const auto [left, right, across] = between(column, size.width());
            const float upper = above[left] + across * (above[right] - above[left]);
            const float lower = below[left] + across * (below[right] - below[left]);
            fine.values.push_back(upper + down * (lower - upper));
        }
    }
    return fine;
}

Legend termLegend(const TermOverlay& overlay, const std::string& currency, double low, double high, bool dark)
{
    std::tie(low, high) = overlay.range.value_or(std::pair(low, high));
    const double leastStep = std::pow(10.0, -overlay.quantity.unit.decimals);
    const double step = roundStep(std::max((high - low) / 12, leastStep));
    if (!overlay.range) {
        // Round ends with a round middle, which also keep the colors steady while the map is panned.
        low = step * std::floor(low / step);
        high = low + 2 * step * std::max(std::ceil((high - low) / (2 * step)), 1.0);
    }
    const QString label = QString::fromStdString(tr(overlay.quantity.label));
    const QString unit = QString::fromStdString(unitText(overlay.quantity.unit.symbol, currency));
    const auto ramp = [&scale = scaleOf(overlay, dark), opaque = overlay.relief != 0](double fraction) {
        // Where there is little to worry about, the map shows through.
        const double opacity = opaque ? 0.88 : std::clamp(4 * fraction, 0.0, 0.72);
        return withAlpha(scale.color(fraction), static_cast<int>(255 * opacity)).rgba();
    };
    return {
        unit.isEmpty() ? label : label + QStringLiteral(", ") + unit, low, high, ramp, step, overlay.limits};
}

QImage shadedImage(const ValueRaster& raster, const TermOverlay& overlay, const Legend& legend, bool dark,
                   bool draft)
{
    const Theme& theme = dark ? darkTheme() : lightTheme();
    const QRgb contourInk = theme.text.rgb();
    const QRgb limitInk = theme.bad.rgb();
    std::array<QRgb, 256> colors{};
    for (std::size_t i = 0; i < colors.size(); ++i) {
        colors[i] = qPremultiply(legend.ramp(static_cast<double>(i) / 255));
    }
    const double perUnit = 255 / (legend.high - legend.low);
    const double step = legend.contourStep;
    const double gain = overlay.relief != 0 ? overlay.relief * reliefGain(raster) : 0;
    QImage image(raster.size, QImage::Format_ARGB32_Premultiplied);
    auto* pixel = reinterpret_cast<QRgb*>(image.bits());
    for (int row = 0; row < image.height(); ++row) {
        for (int column = 0; column < image.width(); ++column, ++pixel) {
            const Neighborhood here(raster, column, row);
            if (std::isnan(here.value)) {
                *pixel = 0;
                continue;
            }
            QRgb color = colors[static_cast<std::size_t>(
                std::clamp((here.value - legend.low) * perUnit + 0.5, 0.0, 255.0))];
            if (gain != 0) {
                // The light comes from the northwest, as on all maps.
                const double light = gain * (here.rise().x - here.rise().y);
                color = laidOver(light > 0 ? 0xffffffff : 0xff000000, color,
                                 std::min(std::abs(light), 0.5) * (light > 0 && dark ? 0.4 : 0.8));
            }
            const double level = step * std::floor(here.value / step + 0.5);
            const bool onScale = !overlay.range || (level >= legend.low && level <= legend.high);
            if (const double cover = draft || !onScale ? 0 : here.coverage(level, 1); cover > 0) {
                color = laidOver(contourInk, color, 0.3 * cover);
            }
            for (const double limit : overlay.limits) {
                if (const double cover = here.coverage(limit, draft ? 1 : 2); cover > 0) {
                    color = laidOver(limitInk, color, cover);
                }
            }
            *pixel = color;
        }
    }
    return image;
}

} // namespace leeward::ui
