#pragma once

#include "leeward/project.h"

#include <QString>

#include <vector>

namespace leeward::ui {

/// A project that is built into the program.
struct Example {
    /// Its file in resources/examples, without the ending.
    QString name;
    QString title;
    QString summary;

    [[nodiscard]] Project load() const;
};

std::vector<Example> examples();

} // namespace leeward::ui
