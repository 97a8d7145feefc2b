#pragma once

#include "charts/chart_data.h"
#include "inner/files.h"
#include "style/theme.h"

#include <QImage>
#include <QStringList>

namespace leeward::ui {

/// What an import would bring. Only the pictures that suit its role are filled in.
struct ImportPreview {
    QString summary;
    /// The project as it would become.
    QImage map;
    RoseChart rose;
    Plot plot;
    /// As FigureComparison gives them.
    QStringList figures;
};

/// Slow for a large file, and safe on any thread. `merged` is the project with the import in it.
ImportPreview previewOf(const io::Import& import, const Project& merged, QSize mapSize, double pixelRatio,
                        const Theme& theme);

} // namespace leeward::ui
