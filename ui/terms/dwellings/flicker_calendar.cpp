#include "terms/dwellings/flicker_calendar.h"

#include "inner/files.h"
#include "style/text.h"
#include "style/theme.h"

#include <QDate>
#include <QLocale>
#include <QPainter>

namespace leeward::ui {
namespace {

constexpr double calendarLine = 14;

class CalendarPainter {
public:
    CalendarPainter(QPainter& painter, const QRectF& frame, const DwellingBreakdown& breakdown,
                    const Theme& theme)
        : painter_(painter), breakdown_(breakdown), theme_(theme), frame_(frame),
          plot_(frame.adjusted(36, calendarLine + 6, -6, -calendarLine - 2))
    {
        for (const auto& [sunrise, sunset] : breakdown.daylight) {
            firstHour_ = std::min(firstHour_, std::max(2 * std::floor(sunrise / 2), 0.0));
            lastHour_ = std::max(lastHour_, std::min(2 * std::ceil(sunset / 2), 24.0));
        }
        for (std::size_t source = 0; source < breakdown.sources.size(); ++source) {
            if (breakdown.sources[source].flickerHours > 0) {
                ranked_.push_back(source);
            }
        }
        std::ranges::stable_sort(ranked_, std::greater(),
                                 [&](std::size_t source) { return breakdown.sources[source].flickerHours; });
    }

    void paint()
    {
        painter_.save();
        painter_.setRenderHint(QPainter::Antialiasing);
        painter_.setFont(pictureFont(10));
        paintNight();
        paintAxes();
        for (const DwellingBreakdown::Spell& spell : breakdown_.spells) {
            // Wider than a day, so that no seams show between days.
            painter_.fillRect(
                QRectF(at(spell.day, spell.fromHour), at(spell.day + 1, spell.toHour) + QPointF(0.6, 0)),
                spell.stopped ? stoppedColor() : colorOf(spell.source));
        }
        paintKey();
        painter_.restore();
    }

private:
    [[nodiscard]] QPointF at(double day, double hour) const
    {
        return {plot_.left() + plot_.width() * day / static_cast<double>(breakdown_.daylight.size()),
                plot_.top() + plot_.height() * (std::clamp(hour, firstHour_, lastHour_) - firstHour_) /
                                  (lastHour_ - firstHour_)};
    }

    [[nodiscard]] QColor stoppedColor() const { return withAlpha(theme_.mutedText, 70); }

    [[nodiscard]] QColor colorOf(std::size_t source) const
    {
        const auto rank = static_cast<std::size_t>(std::ranges::find(ranked_, source) - ranked_.begin());
        return rank < theme_.series.size() ? theme_.series.at(rank) : theme_.text;
    }

    void paintNight()
    {
        QPolygonF day;
        for (std::size_t index = 0; index < breakdown_.daylight.size(); ++index) {
            day.append(at(static_cast<double>(index) + 0.5, breakdown_.daylight[index].first));
            day.prepend(at(static_cast<double>(index) + 0.5, breakdown_.daylight[index].second));
        }
        painter_.fillRect(plot_, theme_.dark ? theme_.surface.darker(150) : theme_.gridLine);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(theme_.surface);
        painter_.drawPolygon(day);
    }

    void paintAxes()
    {
        const QPen grid(withAlpha(theme_.mutedText, 45), 1);
        const int stepHours = plot_.height() < 150 ? 4 : 2;
        for (int hour = stepHours * static_cast<int>(std::ceil(firstHour_ / stepHours)); hour <= lastHour_;
             hour += stepHours) {
            const double y = at(0, hour).y();
            painter_.setPen(grid);
            painter_.drawLine(QPointF(plot_.left(), y), QPointF(plot_.right(), y));
            painter_.setPen(theme_.mutedText);
            painter_.drawText(QRectF(frame_.left(), y - calendarLine / 2, 32, calendarLine),
                              Qt::AlignRight | Qt::AlignVCenter, QStringLiteral("%1:00").arg(hour));
        }
        for (QDate month(2001, 1, 1); month.year() == 2001; month = month.addMonths(1)) {
            const double x = at(month.dayOfYear() - 1, 0).x();
            painter_.setPen(grid);
            painter_.drawLine(QPointF(x, plot_.top()), QPointF(x, plot_.bottom()));
            painter_.setPen(theme_.mutedText);
            painter_.drawText(QRectF(x, plot_.bottom() + 2, plot_.width() / 12, calendarLine),
                              Qt::AlignCenter,
                              QLocale().standaloneMonthName(month.month(), QLocale::NarrowFormat));
        }
    }

    void paintKey()
    {
        std::vector<std::pair<QString, QColor>> entries;
        if (std::ranges::any_of(breakdown_.spells, &DwellingBreakdown::Spell::stopped)) {
            entries.emplace_back(Text::tr("Shut down"), stoppedColor());
        }
        for (std::size_t rank = 0; rank < std::min(ranked_.size(), theme_.series.size() + 1); ++rank) {
            entries.emplace_back(rank < theme_.series.size() ? toQt(breakdown_.sources[ranked_[rank]].name)
                                                             : Text::tr("Others"),
                                 colorOf(ranked_[rank]));
        }
        const QFontMetricsF metrics(painter_.font(), painter_.device());
        double x = plot_.left();
        painter_.setPen(theme_.text);
        for (const auto& [name, color] : entries) {
            const QString text = metrics.elidedText(name, Qt::ElideRight, 70);
            const double width = metrics.horizontalAdvance(text) + 2;
            if (x + 11 + width > frame_.right()) {
                break;
            }
            painter_.fillRect(QRectF(x, frame_.top() + 5, 8, 8), color);
            painter_.drawText(QRectF(x + 11, frame_.top() + 2, width, calendarLine),
                              Qt::AlignVCenter | Qt::TextSingleLine, text);
            x += width + 17;
        }
    }

    QPainter& painter_;
    const DwellingBreakdown& breakdown_;
    const Theme& theme_;
    QRectF frame_;
    QRectF plot_;
    double firstHour_ = 10;
    double lastHour_ = 14;
    /// The sources that shade, with the most hours first.
    std::vector<std::size_t> ranked_;
};

} // namespace

Picture calendarPicture(const DwellingBreakdown& breakdown, QSize size)
{
    const QString title = Text::tr("Flicker at %1").arg(toQt(breakdown.name));
    return {
        title, size, [=](QPainter& painter, const QRectF& frame) {
            constexpr double titleHeight = 22;
            painter.fillRect(frame, lightTheme().surface);
            painter.setFont(pictureFont(12, QFont::DemiBold));
            painter.setPen(lightTheme().text);
            painter.drawText(QRectF(frame.topLeft(), QSizeF(frame.width(), titleHeight)),
                             Qt::AlignCenter | Qt::TextSingleLine, title);
            CalendarPainter(painter, frame.adjusted(0, titleHeight, 0, 0), breakdown, lightTheme()).paint();
        }};
}

void FlickerCalendar::setBreakdown(DwellingBreakdown breakdown)
{
    breakdown_ = std::move(breakdown);
    update();
}

Picture FlickerCalendar::picture() const
{
    return calendarPicture(breakdown_, {720, 420});
}

std::string FlickerCalendar::csv() const
{
    const auto clock = [](double hour) {
        const int seconds = qRound(3600 * hour);
        return QString::asprintf("%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
            .toStdString();
    };
    std::string text = "turbine,day_of_year,from,to,shut_down\n";
    for (const DwellingBreakdown::Spell& spell : breakdown_.spells) {
        text += io::joined({io::csvText(breakdown_.sources[spell.source].name), std::to_string(spell.day + 1),
                            clock(spell.fromHour), clock(spell.toHour), spell.stopped ? "1" : "0"},
                           ",") +
                "\n";
    }
    return text;
}

void FlickerCalendar::paintEvent(QPaintEvent* event)
{
    ChartView::paintEvent(event);
    if (!isEmpty()) {
        QPainter painter(this);
        CalendarPainter(painter, rect(), breakdown_, currentTheme()).paint();
    }
}

} // namespace leeward::ui
