#pragma once

#include "term/settings.h"

namespace leeward {

enum class NoiseMethod { Iso, Interim, Ioa };
template <> inline constexpr auto names<NoiseMethod> = nameList("iso", "interim", "ioa");

/// The sound at a dwelling without turbines. Linear between its rows; the first and last continue.
struct Background {
    std::string name;
    std::vector<double> speedsMs;
    /// Either may be empty, and then the fixed limit alone holds.
    std::vector<double> dayDba;
    std::vector<double> nightDba;
    bool operator==(const Background&) const = default;

    void describe(FieldList& field);
};

/// Noise at the project's dwellings. Where a value is absent, the method's holds.
struct NoiseSettings {
    static constexpr const char* key = "noise";
    static constexpr const char* title = trLater("Noise");

    NoiseMethod method = NoiseMethod::Iso;
    /// For dwellings without their own. Without either, there is no limit.
    std::optional<double> dayLimitDba = 55;
    std::optional<double> nightLimitDba = 45;
    /// At a dwelling with a background, the limit is the greater of the fixed one and the background plus
    /// this.
    double backgroundMarginDb = 5;
    std::vector<Background> backgrounds;
    /// The backgrounds' speeds are standardized to 10 m, as in ETSU-R-97, and not those at the hub.
    bool standardizedSpeeds = false;

    double sourceGround = 0.5;
    double middleGround = 0.5;
    double receiverGround = 0.5;
    double temperatureC = 10;
    double humidityPercent = 70;
    double pressureKpa = 101.325;
    std::optional<double> heightM;
    std::optional<double> offsetDb;
    std::optional<double> fixedGroundDb;
    /// Empty, or one for each octave.
    std::vector<double> absorptionDbKm;
    bool operator==(const NoiseSettings&) const = default;

    void describe(FieldList& field);
    void check(const Project& project) const;
    [[nodiscard]] std::vector<std::string> remarks(const Project& project) const;
    [[nodiscard]] std::shared_ptr<const Term> prepare(const TermContext& context) const;

    /// With the method's values filled in.
    [[nodiscard]] double usualHeightM() const
    {
        return heightM.value_or(method == NoiseMethod::Interim ? 5 : 4);
    }
    [[nodiscard]] double usualOffsetDb() const;
};

} // namespace leeward
