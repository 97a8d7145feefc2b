#pragma once

#include "charts/chart_data.h"
#include "charts/picture.h"

#include <QByteArray>
#include <QString>
#include <QStringList>

#include <optional>
#include <string>
#include <variant>
#include <vector>

// A report as plain text, tables and pictures, which the PDF and the HTML writer each lay out in their way.

namespace leeward::ui::report {

/// The width of the text on a page, in the pixels of an ordinary screen.
inline constexpr int pageWidth = 680;

struct Paragraph {
    enum class Tone { Plain, Note, Good, Caution, Bad };
    QString text;
    Tone tone = Tone::Plain;
};

using Tone = Paragraph::Tone;

struct Subheading {
    QString text;
};

struct Bullets {
    QStringList items;
};

struct KeyFigures {
    struct Item {
        QString title;
        QString value;
        QString unit;
    };
    std::vector<Item> items;
};

struct Table {
    /// Empty for a table without a header.
    QStringList titles;
    /// A letter for each column: l for text at the left, r for numbers at the right.
    QString alignment;
    std::vector<QStringList> rows;
    /// The row that stands out, such as a total.
    std::optional<std::size_t> strongRow;
};

struct Illustration {
    Picture picture;
    /// Waits for drawPlots(), which makes it the picture.
    std::optional<Plot> plot;
    /// Whatever is too rich for SVG goes into HTML as pixels.
    bool raster = false;
    /// Of a plot, once it is drawn.
    QByteArray svg;
};

/// Side by side. Their widths add up to at most the page's.
struct Illustrations {
    std::vector<Illustration> items;
    QString caption;
};

using Block = std::variant<Paragraph, Subheading, Bullets, KeyFigures, Table, Illustrations>;

struct Section {
    QString title;
    std::vector<Block> blocks;
};

struct Report {
    QString title;
    QString subtitle;
    std::vector<Section> sections;
};

Illustration illustrationOf(const Plot& plot, QSize size);
Illustration illustrationOf(const RoseChart& rose, QSize size);

/// The one step that needs the GUI thread, since Qt Charts draws the plots. It takes some milliseconds a
/// plot.
void drawPlots(Report& report);

/// Both need drawPlots() first, and may then run on any thread.
std::string htmlOf(const Report& report);
std::string pdfOf(const Report& report);

} // namespace leeward::ui::report
