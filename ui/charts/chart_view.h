#pragma once

#include "charts/picture.h"

#include <QWidget>

#include <filesystem>
#include <string>

namespace leeward::ui {

/// The base of every chart on screen. It saves the chart as PNG or SVG and its data as CSV, from a context
/// menu and from the File menu, which lists whatever charts are showing.
class ChartView : public QWidget {
    Q_OBJECT
public:
    [[nodiscard]] virtual bool isEmpty() const = 0;
    /// In the light theme, with its title.
    [[nodiscard]] virtual Picture picture() const = 0;
    [[nodiscard]] virtual std::string csv() const = 0;

    /// What to say while there is nothing to show.
    void setEmptyText(const QString& text);

    /// The ending picks the format. Throws Error.
    void save(const std::filesystem::path& path) const;
    /// Asks for a file first.
    void saveAs();

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    /// Paints the text for an empty chart.
    void paintEvent(QPaintEvent* event) override;

private:
    QString emptyText_;
};

} // namespace leeward::ui
