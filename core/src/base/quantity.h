#pragma once

#include "base/text.h"

namespace leeward {

/// How numbers of one kind are written. In a symbol, %1 stands for the currency and %2 for millions of it.
struct Unit {
    /// Of the stored value, which JSON, exports and the command line give.
    const char* symbol = "";
    int decimals = 0;
    /// If set, the window and the report show `briefScale` times the value in this unit.
    const char* briefSymbol = nullptr;
    int briefDecimals = 0;
    double briefScale = 1;
};

namespace units {
inline constexpr Unit count{};
inline constexpr Unit meters{trLater("m"), 1};
inline constexpr Unit longMeters{trLater("m"), 1, trLater("km"), 2, 1e-3};
inline constexpr Unit degrees{"°", 1};
inline constexpr Unit percent{"%", 2};
inline constexpr Unit megawatts{trLater("MW"), 1};
inline constexpr Unit energy{trLater("MWh"), 1, trLater("GWh"), 2, 1e-3};
inline constexpr Unit money{"%1", 0, "%2", 2, 1e-6};
inline constexpr Unit moneyPerYear{trLater("%1/yr"), 0, trLater("%2/yr"), 3, 1e-6};
inline constexpr Unit moneyPerMwh{trLater("%1/MWh"), 2};
} // namespace units

/// The one description of a figure. JSON, panels, tables, charts and the report follow from it.
struct Quantity {
    /// In JSON and in exports. It is never changed.
    const char* key = "";
    /// Marked with trLater().
    const char* label = "";
    Unit unit;
    /// 1 if more is better, -1 if less is, and otherwise 0.
    int sense = 0;
};

/// A symbol of a Unit or a Setting, translated and with the currency filled in.
std::string unitText(const char* symbol, const std::string& currency);

} // namespace leeward
