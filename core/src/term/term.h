#pragma once

#include "term/result.h"

#include <cstdint>
#include <stop_token>

namespace leeward {

class TermSearch;
struct SearchSpace;

/// How a term bears on searches, with its settings as they are. Limits that its excluded ground expresses
/// need no mention.
struct TermTraits {
    /// Its capital depends on where turbines stand, so it steers every objective that counts money.
    bool costs = false;
    /// It takes energy by place, so it steers every objective.
    bool takesEnergy = false;
    /// It has a limit that no polygon expresses. It steers every objective, and only chains can keep it.
    bool limits = false;
    /// It has a state and moves of its own, which only chains make.
    bool ownMoves = false;
    /// Above zero if Term::completed() finishes each result: the share of a run's budget that this gets. A
    /// term without `limits` can then be applied afterward, where a search does not steer by it.
    double completionShare = 0;
};

/// What a step after the search may take.
struct Effort {
    double seconds = 0;
    /// Replaces `seconds`, and makes the result depend on the seed alone.
    std::optional<std::uint64_t> evaluations;
    std::uint64_t seed = 1;
    /// May be empty. Once it holds, the best so far is wanted at once.
    std::function<bool()> stopped;
};

/// A concern beside energy, prepared for one project. Safe to share between threads.
class Term {
public:
    virtual ~Term() = default;

    /// Exact, for any layout of the project's types, feasible or not. `wakedMwh` holds each turbine's energy.
    /// After a stop request the result is thrown away.
    [[nodiscard]] virtual TermResult evaluate(const Layout& layout, std::span<const double> wakedMwh,
                                              const std::stop_token& stop) const = 0;
    /// Override it where the violations come much cheaper than the rest.
    [[nodiscard]] virtual std::vector<Violation> violations(const Layout& layout) const
    {
        return evaluate(layout, std::vector<double>(layout.size()), {}).violations;
    }
    [[nodiscard]] virtual std::vector<TermOverlay> overlays() const { return {}; }

    [[nodiscard]] virtual TermTraits traits() const { return {}; }
    /// Called only if the traits say that it steers. Throws Error if no layout can suit the term.
    [[nodiscard]] virtual std::shared_ptr<const TermSearch> search(const SearchSpace& /*space*/) const
    {
        return nullptr;
    }
    /// The same turbines in the same places, with the best state that the effort finds for them. It starts
    /// from the state that they have. Throws Error, naming the cause, if there is none.
    [[nodiscard]] virtual Layout completed(Layout layout, const Effort& /*effort*/) const { return layout; }
    /// For a search that ended on this layout without keeping the term's limits: what binds, and what would
    /// help.
    [[nodiscard]] virtual std::string whyInfeasible(const Layout& /*layout*/) const { return {}; }
};

} // namespace leeward
