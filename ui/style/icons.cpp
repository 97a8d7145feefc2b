#include "style/icons.h"

#include "style/theme.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

#include <utility>

namespace leeward::ui {
namespace {

class TintedSvg : public QIconEngine {
public:
    TintedSvg(QString name, const QColor& color) : name_(std::move(name)), color_(color) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedSvg(name_, color_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square,
                            pixmap(square.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        const QColor color = colorFor(mode, state);
        const QString key =
            QStringLiteral("icon/%1/%2/%3x%4").arg(name_, color.name()).arg(size.width()).arg(size.height());
        QPixmap result;
        if (!size.isEmpty() && !QPixmapCache::find(key, &result)) {
            result = QPixmap(size);
            result.fill(Qt::transparent);
            QFile file(QStringLiteral(":/icons/%1.svg").arg(name_));
            if (file.open(QIODevice::ReadOnly)) {
                QPainter painter(&result);
                QSvgRenderer renderer(file.readAll().replace("currentColor", color.name().toLatin1()));
                renderer.setAspectRatioMode(Qt::KeepAspectRatio);
                renderer.render(&painter);
            }
            QPixmapCache::insert(key, result);
        }
        return result;
    }

    /// A window's icon is offered to the desktop in these sizes.
    QList<QSize> availableSizes(QIcon::Mode, QIcon::State) override
    {
        return {{32, 32}, {64, 64}, {128, 128}};
    }

private:
    [[nodiscard]] QColor colorFor(QIcon::Mode mode, QIcon::State state) const
    {
        const Theme& theme = currentTheme();
        if (mode == QIcon::Disabled) {
            return theme.dark ? theme.border.lighter(130) : theme.border.darker(112);
        }
        if (mode == QIcon::Selected) {
            return theme.onAccent;
        }
        if (color_.isValid()) {
            return color_;
        }
        return state == QIcon::On ? theme.accent : theme.text;
    }

    QString name_;
    QColor color_;
};

} // namespace

QIcon icon(const QString& name, const QColor& color)
{
    return QIcon(new TintedSvg(name, color));
}

} // namespace leeward::ui
