#include "dwellings/village.h"

#include "leeward/error.h"
#include "terms/ground/ground.h"
#include "turbine/library.h"

namespace leeward::test {

Project villageProject()
{
    Project project = smallProject();
    project.turbineTypes = {findLibraryTurbine("Generic 3.4 MW").value()};
    Random random(3);
    project.layout = layoutAt(project, scatter(8, 2400, 450, random));
    changeTerm<DwellingSettings>(project, [](DwellingSettings& dwellings) {
        for (const Point place : std::vector<Point>{{-350, 300},
                                                    {-400, 1200},
                                                    {-380, 1300},
                                                    {-300, 2100},
                                                    {900, 2800},
                                                    {1900, 2750},
                                                    {2800, 1700},
                                                    {2750, 500},
                                                    {1300, -400},
                                                    {1150, 1250}}) {
            dwellings.list.push_back({"House " + std::to_string(dwellings.list.size() + 1), place});
        }
    });
    changeTerm<NoiseSettings>(project, [](NoiseSettings& noise) { noise.nightLimitDba = 38; });
    return project;
}

void addFlicker(Project& project, double latitudeDeg)
{
    changeTerm<FlickerSettings>(project, [&](FlickerSettings& flicker) {
        flicker.latitudeDeg = latitudeDeg;
        flicker.longitudeDeg = 10;
        flicker.gridNorthDeg = 0;
        flicker.limitHours = 40;
        flicker.limitMinutes.reset();
    });
}

void addHills(Project& project)
{
    HeightGrid grid{{-1000, -1000}, 100, 100, 45, 45};
    for (int node = 0; node < grid.columns * grid.rows; ++node) {
        const double x = grid.southWest.x + grid.cellXM * (node % grid.columns);
        grid.heightsM.push_back(200 - 130 * std::exp(-std::pow((x - 150) / 300, 2)) +
                                90 * std::exp(-std::pow((x - 2550) / 120, 2)));
    }
    changeTerm<GroundSettings>(project, [&](GroundSettings& ground) { ground.heights = packHeights(grid); });
}

std::vector<double> dwellingColumn(const Evaluation& evaluation, std::string_view key)
{
    std::vector<double> values;
    for (const TermResult& result : termResultsOf(evaluation)) {
        for (const TermTable& table : result.tables) {
            for (const TermColumn& column : table.columns) {
                for (std::size_t row = 0; column.quantity.key == key && row < column.cells.size(); ++row) {
                    const auto* value = std::get_if<double>(&column.cells[row]);
                    values.push_back(value != nullptr ? *value : std::nan(""));
                }
            }
        }
    }
    return values.empty() ? throw Error("No column " + std::string(key)) : values;
}

double figureOf(const Evaluation& evaluation, std::string_view key)
{
    for (const TermResult& result : termResultsOf(evaluation)) {
        for (const Figure& figure : result.figures) {
            if (figure.quantity.key == key) {
                return figure.value.value();
            }
        }
    }
    throw Error("No figure " + std::string(key));
}

std::string errorOf(const std::function<void()>& work)
{
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

} // namespace leeward::test
