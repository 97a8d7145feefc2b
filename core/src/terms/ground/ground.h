#pragma once

#include "term/settings.h"
#include "term/term.h"
#include "terms/ground/foundations.h"
#include "terms/ground/packed_heights.h"

namespace leeward {

/// The ground under the farm: where it is too steep, high or deep, and what foundations cost in it.
struct GroundSettings {
    static constexpr const char* key = "ground";
    static constexpr const char* title = trLater("Ground");
    /// Of the overlay that shows the heights or the depths.
    static constexpr const char* reliefKey = "relief";

    std::optional<double> maxSlopeDeg;
    std::optional<double> minElevationM;
    std::optional<double> maxElevationM;
    std::optional<double> minDepthM;
    std::optional<double> maxDepthM;
    /// Without rows, foundations stay within the cost model. Depths ascend.
    std::vector<FoundationRow> foundations;
    bool extrapolate = false;
    double replacedCapitalPercent = 0;
    /// Has no columns until a raster is imported.
    PackedHeights heights;
    bool operator==(const GroundSettings&) const = default;

    void describe(FieldList& field);
    void check(const Project& project) const;
    [[nodiscard]] Replaced replaced(const Project& project) const;
    [[nodiscard]] FarmKind evidentKind(const Project& project) const;
    [[nodiscard]] std::vector<ExcludedGround> excludedGround(const Project& project,
                                                             const std::stop_token& stop = {}) const;
    [[nodiscard]] std::vector<std::string> remarks(const Project& project) const;
    void relocate(Relocation& relocation);
    [[nodiscard]] std::shared_ptr<const Term> prepare(const TermContext& context) const;
};

/// Null if the project has none.
std::shared_ptr<const HeightGrid> groundHeights(const Project& project);

} // namespace leeward
