#pragma once

#include "term/settings.h"

namespace leeward {

/// How the limits on flicker are kept.
enum class FlickerRemedy { Placement, Shutdown };
template <> inline constexpr auto names<FlickerRemedy> = nameList("placement", "shutdown");

/// Shadow flicker at the project's dwellings.
struct FlickerSettings {
    static constexpr const char* key = "flicker";
    static constexpr const char* title = trLater("Shadow flicker");

    /// The German guideline's, which many countries follow.
    static constexpr double usualHours = 30;
    static constexpr double usualMinutes = 30;

    /// On the worst case, for dwellings without their own.
    std::optional<double> limitHours = usualHours;
    std::optional<double> limitMinutes = usualMinutes;
    std::optional<double> limitExpectedHours;
    FlickerRemedy remedy = FlickerRemedy::Placement;

    /// Where one is absent, the project's coordinate system gives it.
    std::optional<double> latitudeDeg;
    std::optional<double> longitudeDeg;
    std::optional<double> gridNorthDeg;

    /// Each month's sunshine as a share of its daylight. Without them there is no expected case.
    std::vector<double> sunshine;
    /// As Weather::running. Without them, the rose and the first turbine type give them.
    std::vector<double> running;

    double heightM = 2;
    double leastElevationDeg = 3;
    double rangeM = 2500;
    bool tiltingRotor = false;
    int year = 2025;
    int stepSeconds = 60;
    bool operator==(const FlickerSettings&) const = default;

    void describe(FieldList& field);
    void check(const Project& project) const;
    [[nodiscard]] std::vector<std::string> remarks(const Project& project) const;
    void relocate(Relocation& relocation);
    [[nodiscard]] std::shared_ptr<const Term> prepare(const TermContext& context) const;
};

} // namespace leeward
