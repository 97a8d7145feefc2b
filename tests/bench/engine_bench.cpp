// Times the evaluators on a project's layout, and measures how well the search evaluator prices moves.
// Usage: engine_bench PROJECT THREADS [exact]. Prints JSON. With "exact", it times only the exact evaluator
// and its set-up.

#include "base/parallel.h"
#include "energy/surrogate_pricer.h"
#include "leeward/project_file.h"
#include "optimize/indexed_farm.h"

#include <chrono>
#include <iostream>
#include <string_view>

namespace leeward {
namespace {

/// Of at least three runs, and as many more as fit in half a second.
template <class Work> double medianMs(const Work& work)
{
    std::vector<double> times;
    const auto end = std::chrono::steady_clock::now() + std::chrono::milliseconds(500);
    while (times.size() < 3 || std::chrono::steady_clock::now() < end) {
        const auto began = std::chrono::steady_clock::now();
        work();
        times.push_back(
            std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began).count());
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

/// The root mean square error in the price of a step, as a share of the exact prices' own.
double priceError(const Problem& problem, const SurrogateModel& surrogate, Random& random)
{
    const Farm& farm = problem.start();
    const double exactMwh = problem.energy().totalMwh(farm, {}, Fidelity::Thinned);
    double squaredError = 0;
    double squaredChange = 0;
    for (int move = 0; move < 60; ++move) {
        const std::size_t index = problem.fixedCount() + random.below(problem.freeCount(farm));
        const RotorKind* kind = farm.kinds[index];
        IndexedFarm indexed(problem, farm);
        indexed.remove(index);
        if (const auto place = indexed.nudged(
                farm.positions[index] + 0.3 * problem.pitchM(farm.size()) * random.direction(), *kind)) {
            SurrogatePricer sums(surrogate);
            sums.reset(indexed.farm());
            indexed.add(*place, kind);
            const double change = problem.energy().totalMwh(indexed.farm(), {}, Fidelity::Thinned) - exactMwh;
            squaredError +=
                std::pow(sums.price(*place, kind) - sums.price(farm.positions[index], kind) - change, 2);
            squaredChange += change * change;
        }
    }
    return std::sqrt(squaredError / squaredChange);
}

void measure(const Project& project, bool exactOnly)
{
    const Evaluator evaluator(project);
    const Problem problem(evaluator);
    const EnergyModel& energy = evaluator.energy();
    const Farm& farm = problem.start();
    double sink = 0;
    std::cout << "{\"turbines\": " << project.layout.size();
    std::cout << ", \"prepare_ms\": " << medianMs([&] { sink += Evaluator(project).energy().effortNs(1); });
    std::cout << ", \"exact_ms\": " << medianMs([&] { sink += evaluator.evaluate(project.layout).aepMwh; });
    std::cout << ", \"planned_core_ms\": " << energy.effortNs(farm.size()) / 1e6;
    if (farm.size() <= 200 && !exactOnly) {
        std::vector<Point> gradient(energy.setup().gaussian() ? farm.size() : 0);
        std::cout << ", \"thinned_gradient_ms\": "
                  << medianMs([&] { sink += energy.totalMwh(farm, gradient, Fidelity::Thinned); });
        const auto fit = [&] {
            return SurrogateModel(energy, farm, {}, problem.area().bounds(), problem.nearestM());
        };
        std::cout << ", \"fit_ms\": " << medianMs([&] { sink += fit().origin().x; });

        const SurrogateModel surrogate = fit();
        Random random(1);
        std::vector<Point> places(1000);
        std::ranges::generate(places, [&] { return problem.area().sampleInside(random); });
        SurrogatePricer sums(surrogate);
        sums.reset(farm);
        std::cout << ", \"price_us\": " << medianMs([&] {
            for (const Point place : places) {
                sink += sums.price(place, farm.kinds.back());
            }
        });
        std::cout << ", \"price_error\": " << priceError(problem, surrogate, random);
        std::cout << ", \"superposition\": [" << surrogate.pairs().superposition.exponent << ", "
                  << surrogate.pairs().superposition.scale << "]";
    }
    std::cout << ", \"finite\": " << std::boolalpha << std::isfinite(sink) << "}\n";
}

} // namespace
} // namespace leeward

int main(int argc, char** argv)
{
    if (argc != 3 && (argc != 4 || std::string_view(argv[3]) != "exact")) {
        std::cerr << "Usage: engine_bench PROJECT THREADS [exact]\n";
        return 2;
    }
    try {
        const leeward::Project project = leeward::loadProject(argv[1]);
        leeward::withThreads(std::stoi(argv[2]), [&] { leeward::measure(project, argc == 4); });
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
