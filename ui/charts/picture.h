#pragma once

#include <QByteArray>
#include <QFont>
#include <QImage>
#include <QRectF>
#include <QString>

#include <filesystem>
#include <functional>

class QPainter;

namespace leeward::ui {

/// A drawing that can go to any device.
struct Picture {
    QString title;
    /// In the pixels of an ordinary screen.
    QSize size;
    std::function<void(QPainter& painter, const QRectF& frame)> paint;
};

/// The application's font at a size that no device's resolution changes.
QFont pictureFont(int pixels, QFont::Weight weight = QFont::Normal);

QByteArray svgOf(const Picture& picture);
QImage imageOf(const Picture& picture, double scale);

/// As SVG if the path ends in .svg, and otherwise as PNG. Throws Error, and then leaves any old file whole.
void savePicture(const Picture& picture, const std::filesystem::path& path);

} // namespace leeward::ui
