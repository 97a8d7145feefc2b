#pragma once

#include "map/paint/marks.h"

#include <QPainter>
#include <QWidget>

namespace leeward::ui {

/// Controls that float over the map, in the look of its legends.
class MapCard : public QWidget {
public:
    explicit MapCard(QWidget* map) : QWidget(map)
    {
        setAttribute(Qt::WA_NoMousePropagation);
        setCursor(Qt::ArrowCursor);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        paintCard(painter, currentTheme(), rect());
    }
};

} // namespace leeward::ui
