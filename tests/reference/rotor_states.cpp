// Prints each turbine's rotor speed and turbulence in one wind state, which the command line does not show.
// Usage: rotor_states PROJECT DIRECTION SPEED X Y [X Y]...

#include "energy/energy_model.h"
#include "leeward/project_file.h"

#include <cstdio>

int main(int argc, char** argv)
{
    using namespace leeward;
    try {
        const std::vector<std::string> words(argv + 1, argv + argc);
        const Project project = loadProject(words.at(0));
        const EnergyModel energy(project.wind, project.turbineTypes, project.wakeModel, {});
        const RotorKind* kind = energy.kindOf({.type = project.turbineTypes.at(0).name});
        Farm farm;
        for (std::size_t at = 3; at < words.size(); at += 2) {
            farm.add({std::stod(words[at]), std::stod(words.at(at + 1))}, kind);
        }
        const double speedMs = std::stod(words.at(2));
        FlowSolution flow;
        solveFlow(energy.setup(), farm, std::stod(words.at(1)), {&speedMs, 1}, flow);
        for (std::size_t row = 0; row < flow.rotorSpeedMs.size(); row += flow.stride) {
            std::printf("%.15g %.15g\n", flow.rotorSpeedMs[row], flow.intensity[row]);
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
