#pragma once

#include "leeward/evaluate.h"
#include "leeward/project.h"

#include <memory>
#include <optional>
#include <stop_token>
#include <vector>

namespace leeward {

class CostCalculator;
class EnergyModel;
class LayoutRules;
struct FlowMemory;

/// A project prepared once for evaluating many layouts. Cheap to copy, and safe to share between threads.
class Evaluator {
public:
    /// Throws Error if an input is invalid, or if the project has no wind.
    explicit Evaluator(const Project& project);

    [[nodiscard]] Evaluation evaluate(const Layout& layout) const;
    /// Gives up within milliseconds of a stop request. A `memory` serves one evaluator and one thread.
    [[nodiscard]] std::optional<Evaluation> evaluate(const Layout& layout, const std::stop_token& stop,
                                                     FlowMemory* memory = nullptr) const;
    /// Far cheaper than evaluate().
    [[nodiscard]] std::vector<Violation> violations(const Layout& layout) const;

    [[nodiscard]] const Project& project() const;
    [[nodiscard]] const EnergyModel& energy() const;
    [[nodiscard]] const CostCalculator& costs() const;
    [[nodiscard]] const LayoutRules& rules() const;

private:
    struct Parts;
    std::shared_ptr<const Parts> parts_;
};

/// The objective in its own unit. The cost of energy of a farm that yields nothing is infinite.
double objectiveValue(const Evaluation& evaluation, Objective objective);
bool isBetter(double value, double other, Objective objective);
bool isBetter(const Evaluation& evaluation, const Evaluation& other, Objective objective);

} // namespace leeward
