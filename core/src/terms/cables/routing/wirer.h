#pragma once

#include "terms/cables/routing/spans.h"

#include <span>

namespace leeward::cables {

/// The turbines on one feeder, and the tree that joins them.
struct Wiring {
    /// The first has the feeder. Each is followed at once by all that feed through it.
    std::vector<int> turbines;
    /// For each, the index of its parent in `turbines`; `noNode` for the first.
    std::vector<int> parents;
    /// A node number.
    int substation = noNode;
    /// Without detours around other cables.
    double cost = 0;

    [[nodiscard]] bool branches() const;
};

/// By turbine, the next node toward its substation.
std::vector<int> parentsOf(const std::vector<Wiring>& wirings, int turbines);

/// Finds a cheap tree for the turbines of one feeder, whatever their load. For one thread.
class Wirer {
public:
    explicit Wirer(const RoutingProblem& problem);

    [[nodiscard]] Spans& spans() { return spans_; }
    [[nodiscard]] const RoutingProblem& problem() const { return spans_.problem(); }

    /// To the nearest substation if none is named. The order of the turbines makes no difference.
    void wire(std::span<const int> turbines, int substation, Wiring& result);
    /// Only the cost of that.
    [[nodiscard]] double cost(std::span<const int> turbines, int substation);
    /// The feeders of a tree as it stands.
    [[nodiscard]] std::vector<Wiring> wiringsOf(const std::vector<int>& parents);

    /// The trees that differ from this one in a single link, and cost less than `mostRise` more.
    [[nodiscard]] std::vector<Wiring> variationsOf(const Wiring& wiring, double mostRise);

    [[nodiscard]] bool locked(int turbine, int node) const
    {
        return std::ranges::find(partners_[turbine], node) != partners_[turbine].end();
    }
    /// What a broken rule costs: more than any network could save by it.
    [[nodiscard]] double penalty() const { return penalty_; }
    /// The pairs of turbines looked at so far, as a measure of time that repeats.
    [[nodiscard]] std::uint64_t effort() const { return effort_; }

private:
    // These number the turbines from 0 in the order of `nodes_`, with the substation last.
    void choose(std::span<const int> turbines, int substation);
    void measure();
    [[nodiscard]] int indexOf(int node) const;
    [[nodiscard]] double spanM(int a, int b) const { return spansM_[a * (count_ + 1) + b]; }
    /// The span, less a large bonus if the link is locked.
    [[nodiscard]] double rankM(int a, int b) const
    {
        return spanM(a, b) - (anyLocks_ && locked(nodes_[std::min(a, b)], nodes_[std::max(a, b)]) ? 1e9 : 0);
    }
    void growSpanningTree();
    bool exchangeLink(int position);
    /// Drops the link above `cut`, and hangs what it carried from `anchor` by `turbine`.
    void rehang(int cut, int turbine, int anchor);
    void growString();
    void improveString();
    [[nodiscard]] double costOfString(const std::vector<int>& string);
    /// Sets the order, sizes and loads from the parents.
    void arrange();
    [[nodiscard]] double costOfTree() const;
    void describe(Wiring& result);

    Spans spans_;
    std::vector<std::vector<int>> partners_;
    bool flatPrice_;
    double penalty_ = 0;
    std::uint64_t effort_ = 0;

    int count_ = 0;
    bool anyLocks_ = false;
    std::vector<int> nodes_;
    std::vector<double> spansM_;
    std::vector<int> parents_;
    std::vector<int> order_;
    std::vector<int> sizes_;
    std::vector<int> loads_;
    std::vector<int> scratch_;
    std::vector<double> amounts_;
};

} // namespace leeward::cables
