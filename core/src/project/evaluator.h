#pragma once

#include "leeward/evaluate.h"
#include "leeward/project.h"
#include "project/figures.h"

#include <memory>
#include <optional>
#include <stop_token>
#include <vector>

namespace leeward {

class CostCalculator;
class EnergyModel;
class LayoutRules;
class Term;
struct FlowMemory;

struct PreparedTerm {
    std::shared_ptr<const TermSettings> settings;
    std::shared_ptr<const Term> term;
};

/// The two turbines that have the least distance to spare.
struct TightestPair {
    double apartM = 0;
    /// What the spacing rule asks for along the line between them.
    double neededM = 0;
};

/// For Evaluator::evaluate().
std::shared_ptr<FlowMemory> newFlowMemory();

/// A project prepared once for evaluating many layouts. Cheap to copy, and safe to share between threads.
class Evaluator {
public:
    /// Throws Error if an input is invalid, or if the project has no wind.
    explicit Evaluator(const Project& project);

    [[nodiscard]] Evaluation evaluate(const Layout& layout) const;
    /// Gives up within milliseconds of a stop request. A `memory` serves one evaluator and one thread.
    [[nodiscard]] std::optional<Evaluation> evaluate(const Layout& layout, const std::stop_token& stop,
                                                     FlowMemory* memory = nullptr) const;
    /// The first half of evaluate(): only the wakes.
    [[nodiscard]] std::optional<Yields> yields(const Layout& layout, const std::stop_token& stop,
                                               FlowMemory* memory = nullptr) const;
    /// All the rest, where the energy after wakes is known or estimated.
    [[nodiscard]] Evaluation evaluate(const Layout& layout, const Yields& yields,
                                      const std::stop_token& stop) const;
    /// The one place that checks a layout against every limit. Far cheaper than evaluate().
    [[nodiscard]] std::vector<Violation> violations(const Layout& layout) const;

    [[nodiscard]] std::optional<TightestPair> tightestPair(const Layout& layout) const;

    [[nodiscard]] const Project& project() const;
    [[nodiscard]] const EnergyModel& energy() const;
    [[nodiscard]] const CostCalculator& costs() const;
    [[nodiscard]] const LayoutRules& rules() const;
    /// In the project's order.
    [[nodiscard]] const std::vector<PreparedTerm>& terms() const;

private:
    struct Parts;
    std::shared_ptr<const Parts> parts_;
};

/// The objective in its own unit. The cost of energy of a farm that yields nothing is infinite.
double objectiveValue(const Evaluation& evaluation, Objective objective);
bool isBetter(double value, double other, Objective objective);
bool isBetter(const Evaluation& evaluation, const Evaluation& other, Objective objective);

} // namespace leeward
