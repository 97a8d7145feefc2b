#pragma once

#include "inner/evaluation.h"

namespace leeward::ui {

/// The figures of `layout`, estimated from the `exact` ones of a similar layout in a time that does not grow
/// with the farm: only the turbines around those that differ are evaluated, before and after. If many differ,
/// each keeps the yield that it had. The violations are exact. A `memory` that is kept for one evaluator
/// saves time.
Evaluation estimateFrom(const Evaluator& evaluator, const Layout& exactLayout, const Evaluation& exact,
                        const Layout& layout, const std::stop_token& stop = {}, FlowMemory* memory = nullptr);

} // namespace leeward::ui
