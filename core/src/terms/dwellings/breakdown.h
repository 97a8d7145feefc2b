#pragma once

#include "project/evaluator.h"

#include <span>

namespace leeward {

/// What each turbine does to one dwelling.
struct DwellingBreakdown {
    struct Source {
        /// Its id, and for a neighbor its farm's name.
        std::string name;
        double distanceM = 0;
        /// By night, at the dwelling's loudest wind speed.
        std::optional<double> noiseDba;
        /// In the worst case, if it stood alone and never stopped.
        std::optional<double> flickerHours;
    };
    /// An unbroken time in one turbine's shadow. Hours are local mean time.
    struct Spell {
        std::size_t source = 0;
        int day = 0;
        double fromHour = 0;
        double toHour = 0;
        /// The turbine is shut down then.
        bool stopped = false;
    };
    /// Infinite limits stand for none.
    struct AtSpeed {
        double speedMs = 0;
        double dayDba = 0;
        double dayLimitDba = 0;
        double nightDba = 0;
        double nightLimitDba = 0;
    };

    std::string name;
    /// The noise of all turbines together.
    std::vector<AtSpeed> bySpeed;
    /// The neighbors, and then the layout.
    std::vector<Source> sources;
    std::vector<Spell> spells;
    /// For each day of the year, the hours from sunrise to sunset. Empty if the project has no flicker.
    std::vector<std::pair<double, double>> daylight;
};

/// For the dwellings with those indices. Incomplete after a stop request.
std::vector<DwellingBreakdown> breakdownsOf(const Evaluator& evaluator, const Layout& layout,
                                            std::span<const std::size_t> dwellings,
                                            const std::stop_token& stop = {});

} // namespace leeward
