#pragma once

#include "term/settings.h"

// A term that the product knows nothing of. It has one of everything that the frame offers.

namespace leeward::test {

enum class Surface { Gravel, Asphalt };

struct TollGate {
    std::string name;
    double fee = 0;
    bool operator==(const TollGate&) const = default;
    void describe(FieldList& field);
};

/// Each turbine pays for a road from the west, where x is 0.
struct TollSettings {
    static constexpr const char* key = "toll";
    static constexpr const char* title = "Toll roads";

    double costPerM = 1000;
    /// Asphalt costs double.
    Surface surface = Surface::Gravel;
    /// Their fees are paid once.
    std::vector<TollGate> gates;
    double replacedShare = 0;
    /// A limit that a polygon expresses.
    std::optional<double> closedSouthOfM;
    /// One that none does: on the mean distance north.
    std::optional<double> mostMeanNorthM;
    /// Each turbine then needs a state, and the term has moves of its own.
    bool tickets = false;
    bool operator==(const TollSettings&) const = default;

    void describe(FieldList& field);
    [[nodiscard]] Replaced replaced(const Project& /*project*/) const { return {replacedShare}; }
    [[nodiscard]] std::vector<ExcludedGround> excludedGround(const Project& project) const;
    [[nodiscard]] std::vector<std::string> remarks(const Project& /*project*/) const
    {
        return {"Roads run due east."};
    }
    [[nodiscard]] std::shared_ptr<const Term> prepare(const TermContext& context) const;
};

} // namespace leeward::test

template <> inline constexpr auto leeward::names<leeward::test::Surface> = nameList("gravel", "asphalt");
