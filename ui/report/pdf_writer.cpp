#include "report/report.h"

#include "style/theme.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace leeward::ui::report {
namespace {

constexpr double topMargin = 58;
constexpr double bottomMargin = 72;
constexpr double blockGap = 10;
constexpr double tableCellPadding = 6;

struct Type {
    QFont font;
    QColor color;
};

Type typeOf(int pixels, const QColor& color, QFont::Weight weight = QFont::Normal)
{
    QFont font = pictureFont(pixels, weight);
    font.setHintingPreference(QFont::PreferNoHinting);
    return {font, color};
}

void drawText(QPainter& painter, const QRectF& frame, const Type& type, const QString& text,
              Qt::Alignment alignment = Qt::AlignLeft)
{
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    painter.setFont(type.font);
    painter.setPen(type.color);
    painter.drawText(frame, text, option);
}

/// A slice of a page that is never split.
struct Strip {
    double height = 0;
    /// With the origin at the strip's top left.
    std::function<void(QPainter&)> paint;
    /// Dropped at the top of a page.
    double gapBefore = 0;
    bool keepWithNext = false;
    /// The strip that must come first if this one opens a page: its table's header.
    std::optional<std::size_t> header;
};

/// Cuts a report into strips.
class Typesetter {
public:
    /// Measures text with `painter`.
    explicit Typesetter(QPainter& painter) : painter_(painter) {}

    std::vector<Strip> set(const Report& report)
    {
        addText(report.title, typeOf(28, theme_.text, QFont::DemiBold), 0);
        addText(report.subtitle, typeOf(12, theme_.mutedText), 4);
        strips_.push_back(
            {3, [color = theme_.accent](QPainter& painter) { painter.fillRect(0, 0, pageWidth, 3, color); },
             blockGap});
        int number = 0;
        for (const Section& section : report.sections) {
            addText(QString::number(++number) + ". " + section.title,
                    typeOf(18, theme_.accent, QFont::DemiBold), 26)
                .keepWithNext = true;
            for (const Block& block : section.blocks) {
                std::visit([this](const auto& each) { add(each); }, block);
            }
        }
        return std::move(strips_);
    }

private:
    [[nodiscard]] QSizeF sizeOf(const QString& text, const Type& type, double width) const
    {
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        painter_.setFont(type.font);
        return painter_.boundingRect(QRectF(0, 0, width, 1e5), text.isEmpty() ? " " : text, option).size();
    }

    Strip& addText(const QString& text, const Type& type, double gap, double indent = 0)
    {
        const QRectF frame(indent, 0, pageWidth - indent,
                           sizeOf(text, type, pageWidth - indent).height() + 1);
        return strips_.emplace_back(
            Strip{frame.height(), [=](QPainter& painter) { drawText(painter, frame, type, text); }, gap});
    }

    void add(const Paragraph& paragraph)
    {
        if (paragraph.tone == Tone::Plain || paragraph.tone == Tone::Note) {
            addText(paragraph.text, paragraph.tone == Tone::Note ? note_ : body_, blockGap - 2).keepWithNext =
                paragraph.tone == Tone::Plain;
            return;
        }
        const QColor color = paragraph.tone == Tone::Good      ? theme_.good
                             : paragraph.tone == Tone::Caution ? theme_.warning
                                                               : theme_.bad;
        const double height = sizeOf(paragraph.text, body_, pageWidth - 24).height() + 14;
        const auto paint = [=, type = body_, ground = theme_.window](QPainter& painter) {
            painter.fillRect(QRectF(0, 0, pageWidth, height), ground);
            painter.fillRect(QRectF(0, 0, 4, height), color);
            drawText(painter, {14, 7, pageWidth - 24, height}, type, paragraph.text);
        };
        // A caution below a title is about what follows.
        strips_.push_back({height, paint, blockGap, !strips_.empty() && strips_.back().keepWithNext});
    }

    void add(const Subheading& heading)
    {
        addText(heading.text, typeOf(13, theme_.text, QFont::DemiBold), 16).keepWithNext = true;
    }

    void add(const Bullets& bullets)
    {
        for (const QString& item : bullets.items) {
            Strip& strip = addText(item, body_, 4, 16);
            strip.paint = [text = strip.paint, type = body_](QPainter& painter) {
                drawText(painter, {3, 0, 12, 20}, type, "•");
                text(painter);
            };
        }
    }

    void add(const KeyFigures& figures)
    {
        constexpr std::size_t perRow = 4;
        constexpr double gap = 8;
        constexpr double width = (pageWidth - (perRow - 1) * gap) / perRow;
        constexpr double height = 54;
        const Type value = typeOf(20, theme_.text, QFont::DemiBold);
        for (std::size_t first = 0; first < figures.items.size(); first += perRow) {
            const auto paint = [=, label = note_, ground = theme_.window](QPainter& painter) {
                for (std::size_t i = first; i < std::min(first + perRow, figures.items.size()); ++i) {
                    const KeyFigures::Item& item = figures.items[i];
                    const double left = static_cast<double>(i - first) * (width + gap);
                    painter.setPen(Qt::NoPen);
                    painter.setBrush(ground);
                    painter.drawRoundedRect(QRectF(left, 0, width, height), 4, 4);
                    drawText(painter, {left + 10, 7, width - 14, 16}, label, item.title);
                    painter.drawText(
                        QPointF(left + 14 + QFontMetricsF(value.font).horizontalAdvance(item.value), 43),
                        item.unit);
                    painter.setFont(value.font);
                    painter.setPen(value.color);
                    painter.drawText(QPointF(left + 10, 43), item.value);
                }
            };
            strips_.push_back({height, paint, first == 0 ? blockGap : gap});
        }
    }

    /// As each column needs. Spare room is shared out, and a lack of it is taken from the widest.
    [[nodiscard]] std::vector<double> columnWidths(const Table& table) const
    {
        std::vector<double> widths(table.alignment.size());
        const QFontMetricsF metrics(strong_.font, painter_.device());
        const auto include = [&](const QStringList& cells) {
            for (qsizetype column = 0; column < cells.size(); ++column) {
                for (const QString& line : cells[column].split(u'\n')) {
                    widths[column] =
                        std::max(widths[column], metrics.horizontalAdvance(line) + 2 * tableCellPadding + 1);
                }
            }
        };
        include(table.titles);
        std::ranges::for_each(table.rows, include);
        double spare = pageWidth - std::accumulate(widths.begin(), widths.end(), 0.0);
        while (spare < 0) {
            double& widest = *std::ranges::max_element(widths);
            spare += widest - std::min<double>(widest - 4, pageWidth);
            widest = std::min<double>(widest - 4, pageWidth);
        }
        for (double& width : widths) {
            width += spare / static_cast<double>(widths.size());
        }
        if (table.titles.isEmpty() && widths.size() == 2 &&
            std::max(widths[0], widths[1]) - spare / 2 < pageWidth / 2.0) {
            // Lists of settings line up with each other.
            widths = {pageWidth / 2.0, pageWidth / 2.0};
        }
        return widths;
    }

    [[nodiscard]] Strip rowOf(const Table& table, const QStringList& cells, const std::vector<double>& widths,
                              const Type& type, bool isHeader) const
    {
        const QFontMetricsF metrics(type.font, painter_.device());
        double height = metrics.height();
        for (qsizetype column = 0; column < cells.size(); ++column) {
            const double room = widths[column] - 2 * tableCellPadding;
            if (cells[column].contains(u'\n') || metrics.horizontalAdvance(cells[column]) > room) {
                height = std::max(height, sizeOf(cells[column], type, room).height());
            }
        }
        height = std::ceil(height) + 6;
        return {height, [=, alignment = table.alignment, &theme = theme_](QPainter& painter) {
                    if (isHeader) {
                        painter.fillRect(QRectF(0, 0, pageWidth, height), theme.window);
                    }
                    painter.fillRect(QRectF(0, height - 0.6, pageWidth, 0.6),
                                     isHeader ? theme.border : theme.gridLine);
                    double left = 0;
                    for (qsizetype column = 0; column < cells.size(); left += widths[column++]) {
                        drawText(painter,
                                 {left + tableCellPadding, 2.5, widths[column] - 2 * tableCellPadding,
                                  height - 5.5},
                                 type, cells[column],
                                 (alignment[column] == u'r' ? Qt::AlignRight : Qt::AlignLeft) |
                                     (isHeader ? Qt::AlignBottom : Qt::AlignTop));
                    }
                }};
    }

    void add(const Table& table)
    {
        constexpr std::size_t keptWhole = 16;
        const std::vector<double> widths = columnWidths(table);
        const std::size_t first = strips_.size();
        std::optional<std::size_t> header;
        if (!table.titles.isEmpty()) {
            header = first;
            strips_.emplace_back(rowOf(table, table.titles, widths, strong_, true)).keepWithNext = true;
        }
        const std::size_t count = table.rows.size();
        for (std::size_t row = 0; row < count; ++row) {
            Strip& strip = strips_.emplace_back(
                rowOf(table, table.rows[row], widths, table.strongRow == row ? strong_ : cell_, false));
            strip.header = header;
            strip.keepWithNext = row + 1 < count && (count <= keptWhole || row < 2 || row + 3 >= count);
        }
        if (strips_.size() > first) {
            strips_[first].gapBefore = blockGap - 2;
        }
    }

    void add(const Illustrations& row)
    {
        double width = 0;
        double height = 0;
        for (const Illustration& item : row.items) {
            width += item.picture.size.width();
            height = std::max<double>(height, item.picture.size.height());
        }
        const auto paint = [row, width](QPainter& painter) {
            painter.translate((pageWidth - width) / 2, 0);
            for (const Illustration& item : row.items) {
                painter.save();
                item.picture.paint(painter, QRectF({}, item.picture.size));
                painter.restore();
                painter.translate(item.picture.size.width(), 0);
            }
        };
        // A picture stays with the few lines of table that introduce it.
        if (!strips_.empty() && strips_.back().header && strips_.size() - *strips_.back().header <= 4) {
            strips_.back().keepWithNext = true;
        }
        strips_.push_back({height, paint, blockGap, !row.caption.isEmpty()});
        if (!row.caption.isEmpty()) {
            addText(row.caption, note_, 4);
        }
    }

    QPainter& painter_;
    const Theme& theme_ = lightTheme();
    Type body_ = typeOf(12, theme_.text);
    Type note_ = typeOf(11, theme_.mutedText);
    Type cell_ = typeOf(11, theme_.text);
    Type strong_ = typeOf(11, theme_.text, QFont::DemiBold);
    std::vector<Strip> strips_;
};

struct Placed {
    const Strip* strip = nullptr;
    double top = 0;
};

std::vector<std::vector<Placed>> paginate(const std::vector<Strip>& strips, double room)
{
    std::vector<std::vector<Placed>> pages(1);
    double top = 0;
    for (std::size_t i = 0; i < strips.size(); ++i) {
        const Strip& strip = strips[i];
        double together = strip.height;
        for (std::size_t next = i + 1; next < strips.size() && strips[next - 1].keepWithNext; ++next) {
            together += strips[next].gapBefore + strips[next].height;
        }
        top += pages.back().empty() ? 0 : strip.gapBefore;
        if (!pages.back().empty() && top + (together > 0.8 * room ? strip.height : together) > room) {
            pages.emplace_back();
            top = 0;
            if (strip.header) {
                pages.back().push_back({&strips[*strip.header], 0});
                top = strips[*strip.header].height;
            }
        }
        pages.back().push_back({&strip, top});
        top += strip.height;
    }
    return pages;
}

} // namespace

std::string pdfOf(const Report& report)
{
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setResolution(96);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    writer.setTitle(report.title);
    writer.setCreator("Leeward");
    QPainter painter(&writer);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);

    const std::vector<Strip> strips = Typesetter(painter).set(report);
    const auto pages = paginate(strips, writer.height() - topMargin - bottomMargin);
    const double left = (writer.width() - pageWidth) / 2.0;
    const QRectF footer(left, writer.height() - 48, pageWidth, 16);
    const Type small = typeOf(10, lightTheme().mutedText);
    for (std::size_t page = 0; page < pages.size(); ++page) {
        if (page > 0) {
            writer.newPage();
        }
        for (const auto& [strip, top] : pages[page]) {
            painter.save();
            painter.translate(left, topMargin + top);
            strip->paint(painter);
            painter.restore();
        }
        drawText(painter, footer, small,
                 QFontMetricsF(small.font)
                     .elidedText(report.title.simplified(), Qt::ElideRight, 0.75 * pageWidth));
        drawText(painter, footer, small, QObject::tr("Page %1 of %2").arg(page + 1).arg(pages.size()),
                 Qt::AlignRight);
    }
    painter.end();
    return bytes.data().toStdString();
}

} // namespace leeward::ui::report
