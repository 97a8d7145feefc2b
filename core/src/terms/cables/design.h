#pragma once

#include "terms/cables/network_check.h"
#include "terms/cables/routing/router.h"

// Designing a layout's network. No function here moves a turbine. Build the CablePlant from the project; that
// is quick unless the site has changed.

namespace leeward::cables {

/// The network that stands for a layout.
struct CurrentNetwork {
    /// One from each turbine that a cable can reach, toward its substation.
    std::vector<Link> links;
    /// What is wrong with it, and could not be repaired.
    std::vector<Violation> violations;
    enum class Origin { Stored, Repaired, Drafted };
    /// A layout without any links gets a draft.
    Origin origin = Origin::Stored;
    /// The first fault of a stored network that was repaired.
    std::string fault;
};

/// The layout's own network if that is valid, or else a quick repair of it, which is always the same.
CurrentNetwork currentNetwork(const CablePlant& plant, const Layout& layout);

/// After an edit, in milliseconds: keeps a valid network as it is, and otherwise what it can of it. The
/// cables around the turbines that have `moved` are improved either way. It never fails: what cannot be
/// connected is left without a link, for the evaluation to report.
Layout repaired(const CablePlant& plant, Layout layout, const std::vector<std::size_t>& moved = {});

struct RoutedLayout {
    Layout layout;
    std::uint64_t evaluations = 0;
    bool stopped = false;
};

/// The best network that the budget finds, on the threads that parallelFor() has. It keeps the locked links.
/// Throws Error, naming the cause, if there is no valid one.
RoutedLayout routed(const CablePlant& plant, Layout layout, const RoutingBudget& budget);

/// Links a turbine to the turbine or substation of that id and locks the link. Other links give way as far as
/// they must. Throws Error, naming the cause, if that cannot be done.
Layout reconnected(const CablePlant& plant, Layout layout, std::size_t turbine, const std::string& toId);

/// Moves these substations, one after another, to where the network is cheapest, and routes that. They may
/// stand wherever a turbine may, outside the clearance. The budget's progress gets no links. Returns the
/// evaluations. Throws Error as routed() does, and then changes nothing.
std::uint64_t moveToBestPlaces(Project& project, const std::vector<std::size_t>& substations,
                               const RoutingBudget& budget);

} // namespace leeward::cables
