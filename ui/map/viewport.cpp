#include "map/viewport.h"

#include "style/quantities.h"

#include <algorithm>

namespace leeward::ui {
namespace {

double clampedScale(double pixelsPerMeter)
{
    return std::clamp(pixelsPerMeter, 1e-4, 100.0);
}

} // namespace

double Viewport::gridStepM() const
{
    return roundStep(meters(60));
}

void Viewport::pan(QPointF pixels)
{
    center = center + Point{-meters(pixels.x()), meters(pixels.y())};
}

void Viewport::zoom(double factor, QPointF fixed)
{
    const Point ground = toWorld(fixed);
    pixelsPerMeter = clampedScale(pixelsPerMeter * factor);
    pan(fixed - toScreen(ground));
}

void Viewport::fit(const Box& box, const QMarginsF& margins)
{
    const QRectF inner = frame().marginsRemoved(margins);
    const QRectF room =
        inner.width() > size.width() / 3 && inner.height() > size.height() / 3 ? inner : frame();
    pixelsPerMeter = clampedScale(
        std::min(room.width() / std::max(box.size().x, 1.0), room.height() / std::max(box.size().y, 1.0)));
    center = box.center();
    pan(room.center() - frame().center());
}

} // namespace leeward::ui
