#pragma once

#include "inner/imports.h"

#include <QStringList>

#include <memory>
#include <stop_token>

// What an import does to a project, a line each.

namespace leeward::ui {

QStringList differenceLines(const std::vector<io::Difference>& differences, io::Difference::Kind kind);

/// Compares a project with what one import after another would make of it, and evaluates it only once. For
/// one thread at a time.
class FigureComparison {
public:
    /// The buildable area, the energy and the broken limits, before and after. What would take long is left
    /// out.
    QStringList lines(const std::shared_ptr<const Project>& before, const Project& after,
                      const std::stop_token& stop);

private:
    /// Each is empty where the project has no such figure.
    struct Texts {
        QString area;
        QString energy;
        QString brokenLimits;
        /// Why it has none, if it is unfinished.
        QString obstacle;
    };

    static Texts textsOf(const Project& project, bool withEnergy, const std::stop_token& stop);

    /// What `was_` holds for.
    std::shared_ptr<const Project> known_;
    bool knownWithEnergy_ = false;
    Texts was_;
};

} // namespace leeward::ui
