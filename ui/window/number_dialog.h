#pragma once

#include "widgets/input_fields.h"

#include <optional>
#include <vector>

namespace leeward::ui {

struct NumberQuestion {
    QString label;
    NumberFormat format;
    std::optional<double> value;
    /// Allows an empty answer, and says what that stands for.
    QString whenEmpty;
};

/// An answer for each question, or none at all if the user cancels.
std::vector<std::optional<double>> askNumbers(QWidget* parent, const QString& title,
                                              const QString& explanation,
                                              const std::vector<NumberQuestion>& questions);

} // namespace leeward::ui
