// Lays out eight turbines through the installed library, and saves the project under the name given.

#include <leeward/optimize.h>
#include <leeward/project_file.h>

#include <iostream>

namespace {

leeward::Project smallFarm()
{
    leeward::Project project;
    project.site.regions = {
        {.name = "Field", .shape = leeward::Ring{{0, 0}, {2000, 0}, {2000, 1500}, {0, 1500}}}};
    project.wind.rose =
        leeward::WeibullRose{.sectors = {{0.1, 7, 2}, {0.2, 8, 2}, {0.2, 8, 2}, {0.5, 10, 2.2}}};
    project.turbineTypes = {{.name = "3 MW",
                             .rotorDiameterM = 120,
                             .hubHeightM = 100,
                             .ratedPowerKw = 3000,
                             .power = leeward::CubicPower{.cutInMs = 3, .ratedSpeedMs = 11, .cutOutMs = 25},
                             .thrust = {.speedsMs = {3, 11, 25}, .ct = {0.8, 0.7, 0.1}}}};
    project.wakeModel = leeward::wakePreset("gaussian2016");
    project.constraints.count = {8, 8};
    project.optimization.evaluations = 20'000;
    return project;
}

} // namespace

int main(int argc, char** argv)
{
    try {
        const char* path = argc > 1 ? argv[1] : "farm.leeward";
        leeward::Project project = smallFarm();
        project.layout = leeward::optimize(project).layout;
        leeward::saveProject(project, path);
        const leeward::Evaluation figures = leeward::evaluate(leeward::loadProject(path));
        std::cout << figures.turbines.size() << " turbines yield " << figures.aepMwh << " MWh a year.\n";
        return figures.feasible() && figures.turbines.size() == 8 && figures.wakeLossPercent < 10 ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
