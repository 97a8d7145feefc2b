#include "map/paint/basemap_credit.h"

#include "map/paint/decorations.h"
#include "map/paint/marks.h"

#include <QPainter>

namespace leeward::ui {

void paintBasemapCredit(QPainter& painter, const Scene& scene, const BasemapPicture& basemap)
{
    const QString text = (basemap.notice + u'\n' + basemap.credit).trimmed();
    if (text.isEmpty()) {
        return;
    }
    // Between the scale bar and the legends. A narrow map has it above the scale bar, over all else.
    const double side = decorationsMargins.right();
    const bool fitsBetween = scene.view.size.width() > 3 * side;
    const QRectF room = scene.view.frame().marginsRemoved(fitsBetween ? QMarginsF(side + 6, 0, side, 13)
                                                                      : QMarginsF(16, 0, 16, 52));
    constexpr int flags = Qt::AlignRight | Qt::AlignBottom | Qt::TextWordWrap;
    const QRectF lines = QFontMetricsF(mapFont(10)).boundingRect(room, flags, text);
    const QRectF card = lines.adjusted(-6, -3, 6, 3);
    stamp(painter, qHashMulti(11, text, room.width()), card, [&](QPainter& own) {
        paintCard(own, scene.theme, card, 4);
        own.setFont(mapFont(10));
        own.setPen(scene.theme.text);
        own.drawText(room, flags, text);
    });
}

} // namespace leeward::ui
