#pragma once

#include "term/term.h"

namespace leeward {

struct FlowMemory;

/// A term that needs each wind state's flow, and not only each turbine's energy. Its evaluate() has only
/// that, and so gives an estimate, for layouts whose energy is one too.
class FlowTerm : public Term {
public:
    /// With the settings as they are.
    [[nodiscard]] virtual bool readsFlow() const = 0;
    /// `flow` may be null, or hold another layout's flow. The term then solves it itself.
    [[nodiscard]] virtual TermResult evaluateInFlow(const Layout& layout, const FlowMemory* flow,
                                                    const std::stop_token& stop) const = 0;
};

} // namespace leeward
