// Times a project's first network, or drags of its turbines. Prints the median and the 95th percentile in ms.

#include "base/random.h"
#include "energy/energy_model.h"
#include "leeward/error.h"
#include "leeward/project_file.h"
#include "project/evaluator.h"
#include "site/buildable_area.h"
#include "terms/cables/cable_defaults.h"
#include "terms/cables/design.h"

#include <chrono>
#include <iostream>

using namespace leeward;

namespace {

template <class Work> void printTimes(std::size_t count, const Work& work)
{
    std::vector<double> timesMs;
    for (std::size_t turn = 0; turn < count; ++turn) {
        const auto began = std::chrono::steady_clock::now();
        work(turn);
        timesMs.push_back(
            std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began).count());
    }
    std::ranges::sort(timesMs);
    std::cout << timesMs[count / 2] << ' ' << timesMs[count * 95 / 100] << '\n';
}

/// Each drag takes a random turbine to a random place in 30 steps, as the window does it.
void timeDrags(const Project& project)
{
    constexpr std::size_t steps = 30;
    const Evaluator evaluator(project);
    const BuildableArea area(project.site);
    Layout layout =
        cables::routed(cables::CablePlant(project), project.layout, {.evaluations = 200'000}).layout;
    FlowMemory memory;
    Random random(1);
    std::size_t turbine = 0;
    Point step;
    printTimes(20 * steps, [&](std::size_t turn) {
        if (turn % steps == 0) {
            turbine = random.below(layout.size());
            step = (1.0 / steps) * (area.sampleInside(random) - layout[turbine].position);
        }
        layout[turbine].position = area.project(layout[turbine].position + step);
        layout = cables::repaired(cables::CablePlant(project), layout, {turbine});
        (void)evaluator.evaluate(layout, std::stop_token(), &memory);
    });
}

} // namespace

int main(int count, char** arguments)
try {
    if (count != 3) {
        throw Error("Usage: cables_bench first|drag|drag-losses PROJECT");
    }
    const std::string mode = arguments[1];
    Project project = loadProject(arguments[2]);
    if (mode == "first") {
        printTimes(20, [&](std::size_t /*turn*/) {
            (void)cables::repaired(cables::CablePlant(project), project.layout);
        });
        return 0;
    }
    if (mode == "drag-losses") {
        changeTerm<CableSettings>(
            project, [](CableSettings& settings) { useCableTypes(settings, CablePreset::Offshore); });
    }
    timeDrags(project);
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
