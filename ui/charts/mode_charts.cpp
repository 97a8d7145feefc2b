#include "charts/mode_charts.h"

#include "charts/project_charts.h"
#include "inner/inputs.h"
#include "style/text.h"

namespace leeward::ui {

Plot soundCurves(const std::vector<OperatingMode>& modes)
{
    constexpr double calmMs = 3;
    constexpr double strongMs = 15;
    Plot plot{.title = Text::tr("Sound power"),
              .x = {Text::tr("Wind speed at the hub"), Text::tr("m/s")},
              .y = {Text::tr("Sound power"), Text::tr("dB(A)")}};
    for (const OperatingMode& mode : modes) {
        if (mode.sound.empty()) {
            continue;
        }
        PlotSeries series{.name = toQt(mode.name), .color = static_cast<int>(&mode - modes.data())};
        for (const SoundPower& row : mode.sound) {
            series.points << QPointF(row.speedMs, totalDbaOf(row));
        }
        // The first and the last level continue.
        if (series.points.front().x() > calmMs) {
            series.points.prepend({calmMs, series.points.front().y()});
        }
        if (series.points.back().x() < strongMs) {
            series.points.append({strongMs, series.points.back().y()});
        }
        plot.series.push_back(std::move(series));
    }
    return plot;
}

Plot modePowerCurves(const TurbineType& type)
{
    Plot plot = turbineCurves(type);
    plot.rightY.reset();
    plot.series.clear();
    for (std::size_t mode = 0; mode < type.modes.size(); ++mode) {
        plot.series.push_back({.name = toQt(type.modes[mode].name),
                               .points = turbineCurves(inMode(type, mode)).series.front().points,
                               .color = static_cast<int>(mode)});
    }
    return plot;
}

} // namespace leeward::ui
