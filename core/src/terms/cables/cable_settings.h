#pragma once

#include "term/settings.h"

namespace leeward {

/// Three conductors, installed.
struct CableType {
    /// Unique in a project.
    std::string name;
    /// Between lines.
    double voltageKv = 33;
    /// One of these two must be given. With both, the lesser limit holds.
    std::optional<double> currentA;
    std::optional<double> capacityMw;
    /// Of one conductor.
    double resistanceOhmPerKm = 0;
    double pricePerM = 100;
    bool operator==(const CableType&) const = default;

    void describe(FieldList& field);
};

struct Substation {
    /// Unique among the substations and the turbines.
    std::string id;
    Point position;
    std::optional<int> mostFeeders;
    std::optional<double> mostLoadMw;
    bool operator==(const Substation&) const = default;

    void describe(FieldList& field);
};

enum class CableTopology { Branched, Radial };
template <> inline constexpr auto names<CableTopology> = nameList("branched", "radial");

/// The array cables. The network itself is part of the layout: see stored_network.h. Without a substation the
/// term does nothing.
struct CableSettings {
    static constexpr const char* key = "cables";
    static constexpr const char* title = trLater("Cables");

    std::vector<Substation> substations;
    std::vector<CableType> types;
    /// Where the types' figures come from.
    std::string typesSource;
    CableTopology topology = CableTopology::Branched;
    bool insideSite = false;
    /// Of the strips that join separate regions, and a substation outside them, for cables that stay inside.
    double corridorWidthM = 200;
    double substationClearanceM = 0;
    double powerFactor = 1;
    /// The share of the cost model's capital that stands for array cables.
    double replacedCapitalPercent = 0;
    /// The name of the flat loss that stands for their losses.
    std::string replacedLoss;
    bool operator==(const CableSettings&) const = default;

    void describe(FieldList& field);
    void check(const Project& project) const;
    [[nodiscard]] Replaced replaced(const Project& project) const;
    [[nodiscard]] std::vector<ExcludedGround> excludedGround(const Project& project) const;
    [[nodiscard]] std::vector<TermFeature> features(const Project& project) const;
    [[nodiscard]] std::vector<std::string> remarks(const Project& project) const;
    [[nodiscard]] std::vector<std::string> turbineLinks(const Project& project) const;
    void relocate(Relocation& relocation);
    [[nodiscard]] std::shared_ptr<const Term> prepare(const TermContext& context) const;

    /// The rated power that a cable of this type may carry.
    [[nodiscard]] double capacityKw(const CableType& type) const;
    /// What a meter of it loses in a year for each kW² of mean squared power.
    [[nodiscard]] double lossMwhPerMKw2(const CableType& type) const;
};

} // namespace leeward
