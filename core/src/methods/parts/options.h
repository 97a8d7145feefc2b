#pragma once

#include "base/text.h"
#include "methods/method_list.h"

// What the descriptions of several methods have in common.

namespace leeward {

inline std::string rowsGroup()
{
    return tr("Regular rows");
}
inline std::string candidatesGroup()
{
    return tr("On candidate places");
}
inline std::string gradientGroup()
{
    return tr("Along gradients");
}
inline std::string coordinatesGroup()
{
    return tr("On coordinates, without gradients");
}

inline MethodParameter realParameter(std::string name, std::string title, std::string summary, double initial,
                                     double least, double most)
{
    return {std::move(name),
            std::move(title),
            std::move(summary),
            MethodParameter::Kind::Real,
            initial,
            least,
            most};
}

inline MethodParameter wholeParameter(std::string name, std::string title, std::string summary,
                                      double initial, double least, double most)
{
    return {std::move(name),
            std::move(title),
            std::move(summary),
            MethodParameter::Kind::Integer,
            initial,
            least,
            most};
}

inline MethodParameter startsParameter(double initial = 0)
{
    return wholeParameter("starts", tr("Starts"),
                          tr("The most independent starts, of which the best counts. 0 fills the budget."),
                          initial, 0, 1e6);
}

inline MethodParameter cellParameter()
{
    return realParameter("cell_m", tr("Grid cell (m)"),
                         tr("The distance between candidate places. 0 scales the paper's to the site."), 0, 0,
                         1e5);
}

inline MethodParameter populationParameter()
{
    return wholeParameter("population", tr("Population"),
                          tr("0 takes the paper's, or a smaller one if the budget is short."), 0, 0, 1e5);
}

inline MethodParameter drawsParameter(double initial)
{
    return wholeParameter("draws", tr("Draws for each start"),
                          tr("Each start is the best of this many random layouts. The paper draws one."),
                          initial, 1, 1e5);
}

inline MethodParameter directionsParameter(double initial)
{
    return wholeParameter("directions", tr("Wind directions"),
                          tr("Gradients are taken on a rose of at most this many directions."), initial, 8,
                          3600);
}

inline MethodParameter blockParameter()
{
    return wholeParameter(
        "block", tr("Turbines moved at once"),
        tr("Larger farms are optimized in blocks of this many, in turn. 0 picks the fastest."), 0, 0, 150);
}

} // namespace leeward
