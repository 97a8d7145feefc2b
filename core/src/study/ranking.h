#pragma once

#include "project/studies.h"

// A count study's layouts under given costs and prices. Nothing here searches, or computes a wake.

namespace leeward {

Evaluation figuresOf(const StudyLayout& layout, const std::vector<TurbineType>& types,
                     const Economics& economics);
/// For each point.
std::vector<Evaluation> figuresOf(const CountStudy& study, const Economics& economics);

/// Among those with at least that much energy, if there are any.
std::optional<std::size_t> bestOf(const std::vector<Evaluation>& figures, Objective objective,
                                  std::optional<double> leastAepMwh = {});

/// Those that no other beats in both energy and cost of energy, by ascending energy.
std::vector<std::size_t> frontOf(const std::vector<Evaluation>& figures);

struct PricePoint {
    double pricePerMwh = 0;
    /// The study's most profitable point, and its figures at that price.
    std::size_t point = 0;
    Evaluation figures;
};

/// Over the question's range, in even steps (Stanley et al. 2021, section 6.6). Empty if no layout has the
/// least energy.
std::vector<PricePoint> priceCurve(const CountStudy& study, Economics economics,
                                   const PriceQuestion& question);

} // namespace leeward
