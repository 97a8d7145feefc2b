#include "charts/chart_data.h"

#include "inner/basics.h"
#include "inner/files.h"

#include <QObject>

#include <numeric>

namespace leeward::ui {
namespace {

std::string cell(const QString& text)
{
    return io::csvText(text.toStdString());
}

std::string cell(double value)
{
    return QByteArray::number(value, 'g', 12).toStdString();
}

} // namespace

QString PlotAxis::caption() const
{
    return unit.isEmpty() ? title : QStringLiteral("%1 (%2)").arg(title, unit);
}

double RosePetal::total() const
{
    return std::accumulate(bands.begin(), bands.end(), 0.0);
}

bool RosePetal::covers(double bearingDeg) const
{
    return wrapDegrees(bearingDeg - directionDeg + widthDeg / 2) < widthDeg;
}

std::string csvOf(const Plot& plot)
{
    std::string text =
        cell(QObject::tr("Series")) + ',' + cell(plot.x.caption()) + ',' + cell(plot.y.caption());
    text += plot.rightY ? ',' + cell(plot.rightY->caption()) + '\n' : "\n";
    for (const PlotSeries& series : plot.series) {
        const char* before = series.onRightAxis ? ",," : ",";
        const char* after = plot.rightY && !series.onRightAxis ? ",\n" : "\n";
        for (const QPointF& point : series.points) {
            text += cell(series.name) + ',' + cell(point.x()) + before + cell(point.y()) + after;
        }
    }
    return text;
}

std::string csvOf(const RoseChart& rose)
{
    std::string text =
        cell(QObject::tr("Wind from (°)")) + ',' + cell(PlotAxis{rose.title, rose.unit}.caption());
    for (const QString& band : rose.bandNames) {
        text += ',' + cell(PlotAxis{rose.bandsTitle + u' ' + band, rose.unit}.caption());
    }
    text += '\n';
    for (const RosePetal& petal : rose.petals) {
        text += cell(petal.directionDeg) + ',' + cell(petal.total());
        for (qsizetype band = 0; band < rose.bandNames.size(); ++band) {
            text += ',' + cell(petal.bands[band]);
        }
        text += '\n';
    }
    return text;
}

} // namespace leeward::ui
