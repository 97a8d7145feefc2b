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

const ColorScale& landScale(bool dark)
{
    static const ColorScale onLight{0x7fae88, 0xa9c495, 0xd6d3a2, 0xecdcbb, 0xfbf4ea};
    static const ColorScale onDark{0x1d3328, 0x35492f, 0x5a5c3a, 0x80704f, 0xa8957c};
    return dark ? onDark : onLight;
}

const ColorScale& seaScale(bool dark)
{
    static const ColorScale onLight{0xe6f5f3, 0xb3dfe0, 0x7cbdd6, 0x4f92c2, 0x35619f};
    static const ColorScale onDark{0x4d8f9b, 0x357189, 0x255374, 0x1a3859, 0x101f3a};
    return dark ? onDark : onLight;
}

const ColorScale& impactScale(bool dark)
{
    static const ColorScale onLight{0xe4ecf6, 0xb7c8e6, 0x9a9bd1, 0x8d62b2, 0x7a2a8a};
    static const ColorScale onDark{0x232c45, 0x3c4578, 0x6a5aa6, 0xa572c4, 0xe0a0dc};
    return dark ? onDark : onLight;
}

} // namespace leeward::ui
