#pragma once

#include "optimize/method.h"

// The methods of five papers, which docs/methods.md names and describes.

namespace leeward {

Method gridMethod();
Method boundaryGridMethod();
Method geneticBoundaryGridMethod();

Method greedyMethod();
Method sweepMethod();
Method geneticGridMethod();
Method deboMethod();
Method adremogMethod();
Method dpaMethod();

Method sqpMethod();
Method sqpWecMethod();
Method geneticSqpMethod();
Method pseudoGradientMethod();

Method geneticCoordinatesMethod();
Method cmaEsMethod();
Method patternSearchMethod();
Method epsMethod();

} // namespace leeward
