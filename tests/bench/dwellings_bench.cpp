// Times the engine's part in a drag and in the overlays of a project with dwellings, for dwellings.py.
// Usage: dwellings_bench PROJECT

#include "base/parallel.h"
#include "base/random.h"
#include "energy/energy_model.h"
#include "leeward/project_file.h"
#include "project/evaluator.h"
#include "term/term.h"

#include <chrono>
#include <cstdio>

using namespace leeward;

namespace {

double millisecondsOf(const std::function<void()>& work)
{
    const auto began = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began).count();
}

/// The 95th percentile, from a move to the exact energy, levels and hours.
double dragMs(const Evaluator& evaluator, Layout layout)
{
    constexpr std::size_t moves = 200;
    Random random(1);
    FlowMemory memory;
    std::vector<double> times;
    while (times.size() < moves) {
        Point& place = layout[times.size() * layout.size() / moves].position;
        place = place + 8 * random.direction();
        times.push_back(millisecondsOf([&] { evaluator.evaluate(layout, {}, &memory).value(); }));
    }
    std::ranges::sort(times);
    return times[moves * 95 / 100];
}

double overlayMs(const TermOverlay& overlay, const Layout& layout, std::size_t columns, std::size_t rows)
{
    Box box;
    std::ranges::for_each(
        layout, [&](Point place) { box.include(place); }, &Turbine::position);
    box = box.grown(1500);
    return millisecondsOf([&] {
        const TermOverlay::Sampler sampler = overlay.samplerFor(layout);
        parallelFor(rows, [&](std::size_t row) {
            std::vector<Point> places;
            while (places.size() < columns) {
                places.push_back(
                    box.low +
                    Point{box.size().x * static_cast<double>(places.size()) / static_cast<double>(columns),
                          box.size().y * static_cast<double>(row) / static_cast<double>(rows)});
            }
            sampler(places);
        });
    });
}

} // namespace

int main(int count, char** arguments)
{
    try {
        const Project project = loadProject(count == 2 ? arguments[1] : "");
        const Evaluator evaluator(project);
        std::printf("{\"drag\": %.2f", dragMs(evaluator, project.layout));
        for (const PreparedTerm& prepared : evaluator.terms()) {
            for (const TermOverlay& overlay : prepared.term->overlays()) {
                std::printf(", \"%s\": [%.1f, %.1f]", overlay.quantity.key,
                            overlayMs(overlay, project.layout, 160, 100),
                            overlayMs(overlay, project.layout, 640, 400));
            }
        }
        std::puts("}");
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
