#include "style/quantities.h"

#include "inner/basics.h"

#include <QCoreApplication>
#include <QLocale>
#include <QStringList>

#include <cmath>

namespace leeward::ui {
namespace {

struct Quantities {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::Quantities)
};

bool roundsToZero(double value, int decimals)
{
    return std::abs(value) < 0.5 * std::pow(10.0, -decimals);
}

} // namespace

QString numberText(double value, int decimals)
{
    const QString digits = QLocale().toString(std::abs(value), 'f', decimals);
    return value < 0 && !roundsToZero(value, decimals) ? QChar(u'−') + digits : digits;
}

QString signedText(double value, int decimals)
{
    if (roundsToZero(value, decimals)) {
        return QChar(u'±') + numberText(0, decimals);
    }
    return value > 0 ? QChar(u'+') + numberText(value, decimals) : numberText(value, decimals);
}

QString lengthText(double meters)
{
    if (std::abs(meters) >= 10'000) {
        return Quantities::tr("%1 km").arg(numberText(meters / 1000, 2));
    }
    return Quantities::tr("%1 m").arg(numberText(meters, std::abs(meters) < 10 ? 1 : 0));
}

QString areaText(double squareMeters)
{
    if (squareMeters >= 1e6) {
        return Quantities::tr("%1 km²").arg(numberText(squareMeters / 1e6, 2));
    }
    if (squareMeters >= 1e4) {
        return Quantities::tr("%1 ha").arg(numberText(squareMeters / 1e4, 1));
    }
    return Quantities::tr("%1 m²").arg(numberText(squareMeters, 0));
}

QString energyText(double mwh)
{
    if (std::abs(mwh) >= 10'000) {
        return Quantities::tr("%1 GWh").arg(numberText(mwh / 1000, 2));
    }
    return Quantities::tr("%1 MWh").arg(numberText(mwh, 0));
}

QString directionText(double degrees)
{
    //: The 16 points of the compass, clockwise from north, with spaces between them.
    const QStringList points =
        Quantities::tr("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW").split(u' ');
    const double wrapped = wrapDegrees(std::round(degrees * 10) / 10);
    return QStringLiteral("%1° %2").arg(numberText(wrapped, wrapped == std::round(wrapped) ? 0 : 1),
                                        points.value(qRound(wrapped / 22.5) % 16));
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty()
               ? text
               : QStringLiteral("<p style='white-space:pre-wrap'>%1</p>").arg(text.toHtmlEscaped());
}

double roundStep(double least)
{
    if (!(least > 0) || !std::isfinite(least)) {
        return 1;
    }
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * decade >= least * (1 - 1e-12)) {
            return factor * decade;
        }
    }
    return 10 * decade;
}

} // namespace leeward::ui
