#include "optimize/method.h"

#include "leeward/error.h"
#include "optimize/completion.h"

namespace leeward {

void requireServes(const Method& method, const Problem& problem)
{
    if (const std::string term = unhonoredTerm(problem.evaluator(), method.support); !term.empty()) {
        throw Error(tr("The method \"%1\" cannot honor the term \"%2\". Choose simulated annealing.",
                       method.info.name, term));
    }
    if (const std::string objection = method.objection ? method.objection(problem) : ""; !objection.empty()) {
        throw Error(objection);
    }
}

} // namespace leeward
