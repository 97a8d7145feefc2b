#include "io/export/contours.h"

#include "base/parallel.h"
#include "io/geo/gdal.h"

#include <gdal_alg.h>

#include <set>

namespace leeward::io {
namespace {

constexpr double noValue = -1e30;

/// Values at the centers of square cells, in rows from the south.
struct Samples {
    Point corner;
    double cellM = 1;
    std::vector<std::vector<double>> rows;
};

Samples samplesOf(const TermOverlay& overlay, const Layout& layout, const Box& box)
{
    // A value that follows the layout costs something for each turbine.
    const double count =
        overlay.followsLayout ? std::clamp(8e6 / static_cast<double>(layout.size() + 1), 4e4, 4e5) : 2.5e5;
    Samples samples{box.low, std::sqrt(box.size().x * box.size().y / count)};
    const auto cells = [&](double lengthM) {
        return static_cast<std::size_t>(std::ceil(lengthM / samples.cellM));
    };
    samples.rows.resize(cells(box.size().y));
    const TermOverlay::Sampler sampler = overlay.samplerFor(layout);
    parallelFor(samples.rows.size(), [&](std::size_t row) {
        std::vector<Point> places(cells(box.size().x));
        for (std::size_t column = 0; column < places.size(); ++column) {
            places[column] = box.low + samples.cellM * Point{static_cast<double>(column) + 0.5,
                                                             static_cast<double>(row) + 0.5};
        }
        samples.rows[row] = sampler(places);
        std::ranges::replace_if(
            samples.rows[row], [](double value) { return !std::isfinite(value); }, noValue);
    });
    return samples;
}

std::set<double> contourLevels(const TermOverlay& overlay, const Samples& samples)
{
    constexpr double mostSteps = 12;
    double least = std::numeric_limits<double>::infinity();
    double most = -least;
    for (const std::vector<double>& row : samples.rows) {
        for (const double value : row) {
            least = value == noValue ? least : std::min(least, value);
            most = std::max(most, value);
        }
    }
    if (most <= least) {
        return {};
    }
    const auto [low, high] = overlay.range.value_or(std::pair(least, most));
    const double decade = std::pow(10, std::floor(std::log10((high - low) / mostSteps)));
    const double needed = (high - low) / mostSteps / decade;
    const double step = decade * (needed <= 1 ? 1 : needed <= 2 ? 2 : needed <= 5 ? 5 : 10);
    std::set<double> levels(overlay.limits.begin(), overlay.limits.end());
    for (auto steps = std::llround(std::ceil(low / step)); static_cast<double>(steps) * step <= high;
         ++steps) {
        levels.insert(static_cast<double>(steps) * step);
    }
    std::erase_if(levels, [&](double level) { return level <= least || level >= most; });
    return levels;
}

CPLErr keepContour(double level, int count, double* x, double* y,
                   void* contours) // NOLINT(readability-non-const-parameter)
{
    Contour& contour = static_cast<std::vector<Contour>*>(contours)->emplace_back(Contour{level});
    for (int at = 0; at < count; ++at) {
        contour.points.push_back({x[at], y[at]});
    }
    return CE_None;
}

} // namespace

std::vector<Contour> contoursOf(const TermOverlay& overlay, const Layout& layout, const Box& box)
{
    // The generator traces every level of a regular series. With this step, only one lies among the values.
    constexpr double endlessStep = 1e12;
    Samples samples = samplesOf(overlay, layout, box);
    std::vector<Contour> contours;
    const GdalScope scope;
    for (const double level : contourLevels(overlay, samples)) {
        const std::unique_ptr<void, void (*)(void*)> generator(
            GDAL_CG_Create(static_cast<int>(samples.rows.front().size()),
                           static_cast<int>(samples.rows.size()), TRUE, noValue, endlessStep, level,
                           keepContour, &contours),
            GDAL_CG_Destroy);
        for (std::vector<double>& row : samples.rows) {
            GDAL_CG_FeedLine(generator.get(), row.data());
        }
    }
    std::erase_if(contours, [](const Contour& contour) { return contour.points.size() < 2; });
    for (Contour& contour : contours) {
        for (Point& point : contour.points) {
            point = samples.corner + samples.cellM * point;
        }
    }
    return contours;
}

} // namespace leeward::io
