#include "style/color_scale.h"

#include <algorithm>
#include <cmath>

namespace leeward::ui {

ColorScale::ColorScale(std::initializer_list<QRgb> stops)
{
    for (std::size_t i = 0; i < table_.size(); ++i) {
        const double place =
            static_cast<double>(i * (stops.size() - 1)) / static_cast<double>(table_.size() - 1);
        const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
        const auto channel = [&](int (*of)(QRgb)) {
            return qRound(std::lerp(of(stops.begin()[below]), of(stops.begin()[below + 1]), place - below));
        };
        table_[i] = qRgb(channel(qRed), channel(qGreen), channel(qBlue));
    }
}

const ColorScale& lossScale()
{
    static const ColorScale scale{0xfff6c2, 0xfdd06a, 0xf79540, 0xdf4a2c, 0x96122f};
    return scale;
}

const ColorScale& valueScale()
{
    static const ColorScale scale{0x41175e, 0x3d508c, 0x268c8d, 0x62c468, 0xf7e635};
    return scale;
}

const ColorScale& wakeScale(bool dark)
{
    static const ColorScale onLight{0x16306b, 0x255da3, 0x4b90c6, 0x97c3e3, 0xfafbfc};
    static const ColorScale onDark{0xd6efff, 0x7cbcec, 0x3f86c2, 0x245080, 0x12161b};
    return dark ? onDark : onLight;
}

} // namespace leeward::ui
