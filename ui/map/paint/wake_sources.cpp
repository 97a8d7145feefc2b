#include "map/paint/wake_sources.h"

#include "inner/evaluation.h"
#include "inner/inputs.h"
#include "map/paint/decorations.h"
#include "map/paint/marks.h"
#include "style/quantities.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>

namespace leeward::ui {
namespace {

struct WakeCard {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::WakeCard)
};

constexpr std::size_t mostSources = 5;

} // namespace

WakeSources findWakeSources(const Evaluator& evaluator, const Project& project, std::size_t turbine)
{
    const Layout& layout = project.layout;
    const WakeBreakdown breakdown = wakeBreakdown(evaluator, layout, turbine);
    double grossMwh = 0;
    for (const WakeBreakdown::Direction& direction : breakdown.directions) {
        grossMwh += direction.grossMwh;
    }
    const double percentPerMwh = grossMwh > 0 ? 100 / grossMwh : 0;

    WakeSources wakes{layout[turbine].id};
    for (const WakeBreakdown::Direction& direction : breakdown.directions) {
        wakes.lossByDirection.push_back({direction.directionDeg, direction.lossMwh * percentPerMwh});
        wakes.lossPercent += wakes.lossByDirection.back().size;
    }
    wakes.lossByDirection = gathered(std::move(wakes.lossByDirection));
    const Layout neighbors = neighborTurbines(evaluator.project());
    for (const auto& [index, lossMwh] : breakdown.sources) {
        if (wakes.sources.size() < mostSources && lossMwh * percentPerMwh >= 0.005) {
            const bool ours = index < layout.size();
            const Turbine& source = ours ? layout[index] : neighbors[index - layout.size()];
            const QString id = QString::fromStdString(source.id);
            // A neighbor has the mark that it has on the map.
            wakes.sources.push_back({ours ? id : u'◆' + id, source.position, lossMwh * percentPerMwh});
        }
    }
    return wakes;
}

void paintWakeLinks(QPainter& painter, const Scene& scene, const WakeSources& wakes)
{
    const auto target = std::ranges::find(scene.project.layout, wakes.turbineId, &Turbine::id);
    if (target == scene.project.layout.end()) {
        return;
    }
    for (const WakeSources::Source& source : wakes.sources) {
        const double share = source.lossPercent / wakes.sources.front().lossPercent;
        painter.setPen(
            QPen(withAlpha(scene.theme.selection, 150), 1 + 3 * share, Qt::SolidLine, Qt::RoundCap));
        // Our own turbines may have moved on.
        const auto ours = std::ranges::find(scene.project.layout, source.name.toStdString(), &Turbine::id);
        const Point from = ours != scene.project.layout.end() ? ours->position : source.position;
        painter.drawLine(scene.view.toScreen(from), scene.view.toScreen(target->position));
    }
}

void paintWakeCard(QPainter& painter, const Scene& scene, const WakeSources& wakes, const QRectF& card)
{
    const Theme& theme = scene.theme;
    const QRectF inner = card.adjusted(9, 6, -9, -6);
    paintCard(painter, theme, card);
    const auto row = [&](const QRectF& rect, const QString& name, double percent) {
        const QFontMetricsF metrics(painter.font());
        const QString value = WakeCard::tr("%1%").arg(numberText(percent, 2));
        painter.drawText(rect, Qt::AlignRight, value);
        painter.drawText(
            rect, Qt::AlignLeft,
            metrics.elidedText(name, Qt::ElideRight, rect.width() - metrics.horizontalAdvance(value) - 4));
    };
    painter.setPen(theme.text);
    painter.setFont(mapFont(11, true));
    row(inner, WakeCard::tr("%1 wake loss").arg(QString::fromStdString(wakes.turbineId)), wakes.lossPercent);

    painter.setFont(mapFont(10));
    const QRectF list = inner.adjusted(0, 20, -78, 0);
    for (std::size_t i = 0; i < wakes.sources.size(); ++i) {
        row(list.adjusted(0, 14.0 * static_cast<double>(i + 1), 0, 0), wakes.sources[i].name,
            wakes.sources[i].lossPercent);
    }
    painter.setPen(theme.mutedText);
    painter.drawText(list, Qt::AlignLeft,
                     wakes.sources.empty() ? WakeCard::tr("In no wake") : WakeCard::tr("Waked by"));
    const QRectF plot = inner.adjusted(98, 20, 0, 0);
    painter.drawText(plot, Qt::AlignHCenter | Qt::TextDontClip, WakeCard::tr("Wind from"));

    const QPointF center = plot.center() + QPointF(0, 8);
    constexpr double radius = 33;
    painter.setPen(QPen(theme.border, 0.8));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(center, radius, radius);
    painter.drawLine(center - QPointF(radius, 0), center + QPointF(radius, 0));
    painter.drawLine(center - QPointF(0, radius), center + QPointF(0, radius));
    if (!wakes.sources.empty()) {
        paintPetals(painter, center, radius, wakes.lossByDirection, theme.selection);
    }
}

} // namespace leeward::ui
