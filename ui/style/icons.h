#pragma once

#include <QIcon>
#include <QString>

namespace leeward::ui {

/// resources/icons/<name>.svg, sharp at any size. Its `currentColor` is the theme's text color at the time of
/// painting, or else `color`.
QIcon icon(const QString& name, const QColor& color = {});

} // namespace leeward::ui
