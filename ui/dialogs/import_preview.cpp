#include "dialogs/import_preview.h"

#include "charts/mode_charts.h"
#include "charts/picture.h"
#include "charts/project_charts.h"
#include "inner/files.h"
#include "inner/inputs.h"
#include "map/map_picture.h"
#include "style/quantities.h"
#include "style/text.h"
#include "widgets/number_text.h"

namespace leeward::ui {
namespace {

QString summaryOf(const io::Import& import, bool isPlaced)
{
    QStringList parts;
    const auto count = [&](std::size_t number, const QString& pattern) {
        if (number > 0) {
            parts << pattern.arg(number);
        }
    };
    if (!import.regions.empty()) {
        parts << Text::tr("Regions: %L1, covering %2")
                     .arg(import.regions.size())
                     .arg(areaText(areaM2(coveredPolygons(import.regions))));
    }
    count(import.exclusions.size(), Text::tr("Exclusions: %L1"));
    count(import.layout.size(), Text::tr("Turbines: %L1"));
    std::size_t neighbors = 0;
    for (const NamedLayout& farm : import.neighbors) {
        neighbors += farm.turbines.size();
    }
    count(neighbors, Text::tr("Neighboring turbines: %L1"));
    count(import.substations.size(), Text::tr("Substations: %L1"));
    count(import.links.size(), Text::tr("Cables: %L1"));
    count(import.cableTypes.size(), Text::tr("Cable types: %L1"));
    count(import.dwellings.size(), Text::tr("Dwellings: %L1"));
    for (const auto& [type, modes] : import.modesByType) {
        parts << Text::tr("Modes of %1: %2").arg(toQt(type), QString::number(modes.size()));
    }
    count(import.backdrops.size(), Text::tr("Pictures: %L1"));
    if (const auto& grid = import.raster) {
        parts << Text::tr("%L1 × %L2 cells of %3 × %4 m")
                     .arg(grid->columns)
                     .arg(grid->rows)
                     .arg(numberText(grid->cellXM, 1), numberText(grid->cellYM, 1))
              << Text::tr("Ground from %1 to %2 m")
                     .arg(numberText(grid->lowestM, 1), numberText(grid->highestM, 1));
    }
    if (import.wind) {
        parts << Text::tr("Mean wind %1 m/s at %2 m")
                     .arg(numberText(meanSpeedMs(import.wind->rose), 2), typedText(import.wind->heightM));
    }
    if (import.series) {
        parts
            << Text::tr("Rows used: %L1, dropped: %L2").arg(import.series->used).arg(import.series->dropped);
    }
    if (import.turbineTypes.size() == 1) {
        const TurbineType& type = import.turbineTypes.front();
        parts << Text::tr("%1: %2 kW, rotor %3 m, hub %4 m")
                     .arg(toQt(type.name), numberText(type.ratedPowerKw, 0),
                          numberText(type.rotorDiameterM, 1), numberText(type.hubHeightM, 1));
        count(type.modes.size(), Text::tr("Modes: %L1"));
    } else {
        count(import.turbineTypes.size(), Text::tr("Turbine types: %L1"));
    }
    if (isPlaced && !import.crs.empty()) {
        parts << toQt(io::describeCrs(import.crs).name);
    }
    return parts.join(" · ");
}

/// A wrong unit shows at a glance.
Plot cablePrices(const io::Import& import, const Economics& economics)
{
    PlotSeries dots{.name = Text::tr("Cable types"), .style = PlotSeries::Style::Dots, .inLegend = false};
    for (const auto& type : import.cableTypes) {
        dots.points << QPointF(CableSettings().capacityKw(type) / 1000, type.pricePerM);
    }
    return {.title = dots.name,
            .x = {Text::tr("Capacity"), Text::tr("MW"), true},
            .y = {Text::tr("Installed price"), Text::tr("%1/m").arg(toQt(economics.currency)), true},
            .series = {dots}};
}

} // namespace

ImportPreview previewOf(const io::Import& import, const Project& merged, QSize mapSize, double pixelRatio,
                        const Theme& theme)
{
    const bool isPlaced = !import.regions.empty() || !import.exclusions.empty() || !import.layout.empty() ||
                          !import.substations.empty() || !import.dwellings.empty() ||
                          !import.neighbors.empty() || !import.backdrops.empty() ||
                          !import.terms.list.empty();
    ImportPreview preview{summaryOf(import, isPlaced)};
    if (isPlaced) {
        const MapSettings settings{.overlay = import.overlay.empty() ? Overlay::None : Overlay::Term,
                                   .termOverlay = import.overlay};
        const auto paint = [&](QPainter& painter, const QRectF& frame) {
            paintMap(painter, frame, merged, nullptr, settings, theme);
        };
        preview.map = imageOf({{}, mapSize, paint}, pixelRatio);
        preview.map.setDevicePixelRatio(pixelRatio);
    } else if (import.wind) {
        preview.rose = frequencyRose(import.wind->rose);
        preview.plot = speedDistribution(*import.wind, nullptr);
    } else if (!import.turbineTypes.empty()) {
        preview.plot = turbineCurves(import.turbineTypes.front());
    } else if (!import.cableTypes.empty()) {
        preview.plot = cablePrices(import, merged.economics);
    } else if (!import.modesByType.empty()) {
        preview.plot = soundCurves(import.modesByType.begin()->second);
    }
    return preview;
}

} // namespace leeward::ui
