#pragma once

#include <QString>

// Numbers with their units, in the user's locale.

namespace leeward::ui {

QString numberText(double value, int decimals);
/// With a plus or a minus sign.
QString signedText(double value, int decimals);
/// In m or km.
QString lengthText(double meters);
/// In m², ha or km².
QString areaText(double squareMeters);
/// In MWh or GWh.
QString energyText(double mwh);
/// Such as "270° W".
QString directionText(double degrees);

/// A tooltip that shows `text` as it stands, even if it looks like markup.
QString plainToolTip(const QString& text);

/// The smallest of 1, 2 or 5 times a power of ten that is at least `least`.
double roundStep(double least);

} // namespace leeward::ui
