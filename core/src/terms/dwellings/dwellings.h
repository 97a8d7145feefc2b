#pragma once

#include "term/settings.h"
#include "terms/dwellings/terrain.h"

namespace leeward {

/// Where a value is absent, the noise or the flicker settings give it.
struct Dwelling {
    std::string name;
    /// Where noise and flicker are found.
    Point place;
    /// The building's walls, if they are known. The setback then counts from them.
    Ring outline;
    /// Without it, the project's elevation or spot heights give the ground.
    std::optional<double> groundM;
    /// Above the ground, for noise and for flicker.
    std::optional<double> heightM;
    std::optional<double> windowHeightM;
    /// The grid bearing in which its window looks. Without it, shadows count from all sides.
    std::optional<double> facingDeg;
    std::optional<double> dayLimitDba;
    std::optional<double> nightLimitDba;
    /// The name of one of the noise settings' backgrounds, or empty.
    std::string background;
    std::optional<double> flickerLimitHours;
    std::optional<double> flickerLimitMinutes;
    bool operator==(const Dwelling&) const = default;

    void describe(FieldList& field);
};

void describe(FieldList& field, SpotHeight& spot);

/// The neighbors' homes, which the terms for noise and flicker share, and the distance to keep from them.
struct DwellingSettings {
    static constexpr const char* key = "dwellings";
    static constexpr const char* title = trLater("Dwellings");
    static constexpr std::size_t mostDwellings = 20'000;

    double setbackM = 0;
    std::vector<Dwelling> list;
    /// The ground at turbines or elsewhere, where there is no elevation or it is known better.
    std::vector<SpotHeight> spotHeights;
    /// Without an elevation, the height of the ground away from the spot heights. If absent, it is
    /// interpolated.
    std::optional<double> levelGroundM;
    bool operator==(const DwellingSettings&) const = default;

    void describe(FieldList& field);
    void check(const Project& project) const;
    [[nodiscard]] std::vector<ExcludedGround> excludedGround(const Project& project) const;
    [[nodiscard]] std::vector<TermFeature> features(const Project& project) const;
    [[nodiscard]] std::vector<std::string> remarks(const Project& project) const;
    void relocate(Relocation& relocation);
    [[nodiscard]] std::shared_ptr<const Term> prepare(const TermContext& context) const;
};

/// Empty if the project has none.
const std::vector<Dwelling>& dwellingsOf(const Project& project);

/// The project's elevation, with its spot heights and those that dwellings state.
Terrain terrainOf(const Project& project);

/// The key of the table to which each of the three terms adds its columns.
inline constexpr const char* dwellingTableKey = "dwellings";

/// A dwelling on the map. The terms' features for one dwelling are joined, and the worst status holds.
TermFeature featureOf(const Dwelling& dwelling, TermFeature::Status status = TermFeature::Status::Plain,
                      std::string description = {});

/// The first few of the texts, and how many more there are.
std::string firstFew(const std::vector<std::string>& texts);

} // namespace leeward
