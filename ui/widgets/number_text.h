#pragma once

#include <QString>
#include <QStringList>

#include <optional>
#include <vector>

// Numbers and tables as users type, copy and paste them.

namespace leeward::ui {

/// A finite number in the user's locale. The other decimal mark serves too, where it cannot be a group mark.
std::optional<double> parseNumber(const QString& text);

/// For an editor: up to twelve digits in the user's locale, with no group marks and no trailing zeros.
QString typedText(double value);

/// Rows of cells.
using TextBlock = std::vector<QStringList>;

/// Splits copied text at tabs, or else at semicolons, commas or spaces. Empty lines are dropped. If any
/// number shows which decimal mark the text uses, all are rewritten so that parseNumber() reads them alike.
/// With `severalColumns`, a comma that is the only separator there is cannot be a decimal mark.
TextBlock splitBlock(const QString& text, bool severalColumns = false);

} // namespace leeward::ui
