#pragma once

#include "project/evaluator.h"
#include "site/site_check.h"
#include "site/spacing.h"

#include <vector>

namespace leeward {

/// The project's own limits on a layout. The Evaluator adds those of its terms.
class LayoutRules {
public:
    /// A limit may be missed by this much, which covers rounding in files.
    static constexpr double toleranceM = 1e-3;

    /// The project must outlive this object, and its site be a limitingSite().
    explicit LayoutRules(const Project& project);

    [[nodiscard]] std::vector<Violation> violations(const Layout& layout) const;
    /// Without the limits on count and capacity.
    [[nodiscard]] std::vector<Violation> placeViolations(const Layout& layout) const;
    /// Whether a hub there keeps the boundary and the exclusions.
    [[nodiscard]] bool allows(Point place, std::optional<TurbineSize> size = {}) const;
    /// Whether some setback is a multiple of a turbine's size.
    [[nodiscard]] bool goesBySize() const { return goesBySize_; }
    [[nodiscard]] std::optional<TightestPair> tightestPair(const Layout& layout) const;
    [[nodiscard]] const SpacingRule& spacing() const { return spacing_; }

private:
    [[nodiscard]] std::vector<SpacingRule::Hub> hubsOf(const Layout& layout, const Layout& neighbors) const;
    void checkGround(const Layout& layout, std::vector<Violation>& found) const;
    void checkSpacing(const Layout& layout, std::vector<Violation>& found) const;
    void checkSize(const Layout& layout, std::vector<Violation>& found) const;

    const Project& project_;
    SiteCheck site_;
    SpacingRule spacing_;
    bool goesBySize_;
};

} // namespace leeward
