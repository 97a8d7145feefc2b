#include "project/validate.h"

#include "base/limits.h"
#include "base/text.h"
#include "leeward/error.h"
#include "project/layouts.h"
#include "wind/rose.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace leeward {
namespace {

constexpr double fastestMs = 200;
constexpr double farthestM = 1e6;
constexpr double dearest = 1e15;

/// The checks on one part of a project. Messages start with that part's name.
class Part {
public:
    explicit Part(std::string name) : name_(std::move(name)) {}

    [[noreturn]] void fail(const std::string& problem) const { throw Error(tr("%1: %2", name_, problem)); }

    void within(const std::string& field, double value, double least, double most) const
    {
        if (value < least || value > most || std::isnan(value)) {
            fail(tr("%1 is %2, but must be from %3 to %4.", field, value, least, most));
        }
    }

    void positive(const std::string& field, double value, double most) const
    {
        if (value <= 0 || value > most || std::isnan(value)) {
            fail(tr("%1 is %2, but must be above 0 and at most %3.", field, value, most));
        }
    }

    void allWithin(const std::string& field, const std::vector<double>& values, double least,
                   double most) const
    {
        for (const double value : values) {
            within(field, value, least, most);
        }
    }

    void ascending(const std::string& field, const std::vector<double>& values, double most) const
    {
        allWithin(field, values, 0, most);
        const auto fall = std::ranges::adjacent_find(values, std::greater_equal());
        if (fall != values.end()) {
            fail(tr("%1 of %2 follows %3, but they must ascend.", field, fall[1], fall[0]));
        }
    }

    void place(Point point) const
    {
        for (const double coordinate : {point.x, point.y}) {
            if (std::abs(coordinate) > limits::coordinateM || std::isnan(coordinate)) {
                within(tr("a coordinate in meters"), coordinate, -limits::coordinateM, limits::coordinateM);
            }
        }
    }

    /// Returns the number of vertices.
    [[nodiscard]] std::size_t vertices(const std::vector<Point>& points, std::size_t least) const
    {
        if (points.size() < least) {
            fail(tr("an outline has %1 vertices, but needs at least %2.", points.size(), least));
        }
        std::ranges::for_each(points, [this](Point point) { place(point); });
        return points.size();
    }

    void curve(const std::string& field, const std::vector<double>& speedsMs,
               const std::vector<double>& values, double least, double most) const
    {
        if (speedsMs.size() != values.size() || values.empty()) {
            fail(tr("a curve has %1 speeds and %2 values, but needs as many of each, and at least one.",
                    speedsMs.size(), values.size()));
        }
        ascending(tr("a wind speed in m/s"), speedsMs, fastestMs);
        allWithin(field, values, least, most);
    }

private:
    std::string name_;
};

std::size_t validateArea(const Area& area, bool isRegion)
{
    const Part part(isRegion ? tr("Region \"%1\"", area.name) : tr("Exclusion \"%1\"", area.name));
    part.within(tr("the buffer in meters"), area.bufferM, 0, isRegion ? 0 : farthestM);
    part.within(tr("the stage"), area.stage, 0, limits::turbines);
    std::size_t vertices = 0;
    if (const auto* circle = std::get_if<Circle>(&area.shape)) {
        part.place(circle->center);
        part.positive(tr("the radius in meters"), circle->radiusM, farthestM);
    } else if (const auto* line = std::get_if<Line>(&area.shape)) {
        if (isRegion || !area.holes.empty()) {
            part.fail(tr("a line can be neither a region nor have holes."));
        }
        vertices = part.vertices(line->points, 1);
    } else {
        vertices = part.vertices(std::get<Ring>(area.shape), 3);
    }
    for (const Ring& hole : area.holes) {
        vertices += part.vertices(hole, 3);
    }
    return vertices;
}

void validateSectors(const Part& part, const std::vector<WeibullSector>& sectors)
{
    const std::string probability = tr("a sector's probability");
    const std::string scale = tr("a Weibull A in m/s");
    const std::string shape = tr("a Weibull k");
    for (const WeibullSector& sector : sectors) {
        part.within(probability, sector.probability, 0, 1.5);
        part.within(scale, sector.scaleMs, 0, fastestMs);
        part.within(shape, sector.shape, sector.probability > 0 ? 0.1 : 0, 100);
    }
}

void validateRose(const Part& part, const WeibullRose& rose)
{
    part.within(tr("the first direction"), rose.firstDirectionDeg, -360, 360);
    part.within(tr("the number of sectors"), static_cast<double>(rose.sectors.size()), 0, 3600);
    validateSectors(part, rose.sectors);
}

void validateRose(const Part& part, const TableRose& rose)
{
    part.ascending(tr("a direction"), rose.directionsDeg, 360);
    if (rose.directionsDeg.size() > 1 && rose.directionsDeg.back() - rose.directionsDeg.front() >= 360) {
        part.fail(tr("the table lists both 0 and 360 degrees, which are one direction."));
    }
    part.ascending(tr("a wind speed in m/s"), rose.speedsMs, fastestMs);
    if (rose.probability.size() != rose.directionsDeg.size()) {
        part.fail(tr("the table has %1 rows for %2 directions.", rose.probability.size(),
                     rose.directionsDeg.size()));
    }
    for (const std::vector<double>& row : rose.probability) {
        if (row.size() != rose.speedsMs.size()) {
            part.fail(
                tr("a row of the table has %1 values for %2 speeds.", row.size(), rose.speedsMs.size()));
        }
        part.allWithin(tr("a probability"), row, 0, 1.5);
    }
}

void validateRose(const Part& part, const StateRose& rose)
{
    const std::string direction = tr("a direction");
    const std::string speed = tr("a wind speed in m/s");
    const std::string probability = tr("a probability");
    for (const WindState& state : rose.states) {
        part.within(direction, state.directionDeg, -360, 720);
        part.within(speed, state.speedMs, 0, fastestMs);
        part.within(probability, state.probability, 0, 1.5);
    }
}

void validateRose(const Part& part, const ResourceGrid& grid)
{
    part.within(tr("the first direction"), grid.firstDirectionDeg, -360, 360);
    part.within(tr("the number of sectors"), grid.sectorCount, grid.nodes->empty() ? 0 : 1, 3600);
    if (grid.sectors->size() != grid.nodes->size() * static_cast<std::size_t>(grid.sectorCount)) {
        part.fail(tr("the grid has %1 sector entries for %2 nodes of %3 sectors.", grid.sectors->size(),
                     grid.nodes->size(), grid.sectorCount));
    }
    std::ranges::for_each(*grid.nodes, [&](Point node) { part.place(node); });
    validateSectors(part, *grid.sectors);
}

void validatePower(const Part& part, const TurbineType& type)
{
    if (const auto* table = std::get_if<PowerTable>(&type.power)) {
        // Some makers list what an idling turbine draws. A curve in watts is far beyond the upper bound.
        part.curve(tr("a power in kW"), table->speedsMs, table->powerKw, -type.ratedPowerKw,
                   2 * type.ratedPowerKw);
    } else if (const auto* coefficients = std::get_if<PowerCoefficientTable>(&type.power)) {
        part.curve(tr("a power coefficient"), coefficients->speedsMs, coefficients->cp, -1, 1);
    } else {
        const auto& law = std::get<CubicPower>(type.power);
        part.positive(tr("the cut-out speed in m/s"), law.cutOutMs, fastestMs);
        part.positive(tr("the rated speed in m/s"), law.ratedSpeedMs, law.cutOutMs);
        part.within(tr("the cut-in speed in m/s"), law.cutInMs, 0, law.ratedSpeedMs - 0.01);
        part.within(tr("the speed of zero power in m/s"), law.zeroSpeedMs, 0, law.cutInMs);
        part.within(tr("the blend in m/s"), law.blendMs, 0,
                    std::min({law.cutInMs, (law.ratedSpeedMs - law.cutInMs) / 2,
                              (law.cutOutMs - law.ratedSpeedMs) / 2}));
    }
}

void validateLayout(const Project& project, const Layout& layout, const std::string& name)
{
    if (layout.size() > limits::turbines) {
        Part(name).fail(tr("there are %1 turbines, but the limit is %2.", layout.size(), limits::turbines));
    }
    std::unordered_set<std::string_view> ids;
    for (const Turbine& turbine : layout) {
        const Part part(tr("%1, turbine \"%2\"", name, turbine.id));
        if (turbine.id.empty() || !ids.insert(turbine.id).second) {
            part.fail(tr("each turbine needs an id of its own."));
        }
        if (std::ranges::count(project.turbineTypes, turbine.type, &TurbineType::name) == 0) {
            part.fail(tr("the project has no turbine type \"%1\".", turbine.type));
        }
        part.place(turbine.position);
        part.within(tr("the hub height in meters"), hubHeightM(project, turbine),
                    rotorDiameterM(project, turbine) / 2, 1000);
        part.within(tr("the rotor diameter in meters"), rotorDiameterM(project, turbine), 0.1, 1000);
        part.within(tr("the stage"), turbine.stage, 1, limits::turbines);
    }
}

} // namespace

void validate(const Site& site)
{
    const Part part(tr("Site"));
    part.within(tr("the boundary setback in meters"), site.boundarySetbackM, 0, farthestM);
    part.within(tr("the exclusion setback in meters"), site.exclusionSetbackM, 0, farthestM);
    std::size_t vertices = 0;
    for (const Area& region : site.regions) {
        vertices += validateArea(region, true);
    }
    for (const Area& exclusion : site.exclusions) {
        vertices += validateArea(exclusion, false);
    }
    if (vertices > limits::boundaryVertices) {
        part.fail(
            tr("the outlines have %1 vertices, but the limit is %2.", vertices, limits::boundaryVertices));
    }
    for (const Backdrop& backdrop : site.backdrops) {
        part.place(backdrop.southWest);
        part.place(backdrop.northEast);
    }
}

void validate(const Wind& wind)
{
    const Part part(tr("Wind"));
    part.positive(tr("the height in meters"), wind.heightM, 1000);
    part.within(tr("the shear exponent"), wind.shearExponent, -1, 1);
    part.within(tr("the turbulence intensity, as a fraction,"), wind.turbulenceIntensity, 0, 1);
    part.within(tr("the air density in kg/m³"), wind.airDensityKgM3, 0.3, 2);
    part.within(tr("the direction step in degrees"), wind.directionStepDeg, 0.1, 360);
    part.within(tr("the speed step in m/s"), wind.speedStepMs, 0.05, 5);
    std::visit([&](const auto& rose) { validateRose(part, rose); }, wind.rose);
    part.within(tr("the sum of the probabilities, as fractions,"), totalProbability(wind.rose), 0, 1.5);
}

void validate(const TurbineType& type)
{
    const Part part(tr("Turbine type \"%1\"", type.name));
    if (type.name.empty()) {
        part.fail(tr("it needs a name."));
    }
    part.within(tr("the rotor diameter in meters"), type.rotorDiameterM, 0.1, 1000);
    part.within(tr("the hub height in meters"), type.hubHeightM, type.rotorDiameterM / 2, 1000);
    part.positive(tr("the rated power in kW"), type.ratedPowerKw, 200'000);
    part.within(tr("the air density in kg/m³"), type.airDensityKgM3, 0.3, 2);
    validatePower(part, type);
    part.curve(tr("a thrust coefficient"), type.thrust.speedsMs, type.thrust.ct, 0, 5);
    part.within(tr("the stationary thrust coefficient"), type.thrust.stationaryCt.value_or(0), 0, 5);
}

void validate(const WakeModel& model)
{
    const Part part(tr("Wake model"));
    part.within("ka", model.ka, 0, 5);
    part.within("kb", model.kb, 0, 1);
    part.within("alpha", model.alpha, 0, 50);
    part.positive("beta", model.beta, 50);
    part.within(tr("the expansion"), model.expansion, 0, 1);
    part.within(tr("the initial width"), model.initialWidth, 0.01, 2);
    part.positive(tr("the roughness in meters"), model.roughnessM, 5);
    part.positive(tr("the fixed thrust coefficient"), model.fixedThrust.value_or(1), 1);
    part.within(tr("the turbulence constant"), model.crespo.constant, 0, 5);
    part.within(tr("the induction exponent"), model.crespo.inductionExponent, 0, 5);
    part.within(tr("the intensity exponent"), model.crespo.intensityExponent, -1, 1);
    part.within(tr("the distance exponent"), model.crespo.distanceExponent, -5, 0);
}

void validate(const Constraints& constraints)
{
    const Part part(tr("Constraints"));
    const Spacing& spacing = constraints.spacing;
    if (spacing.alongDiameters) {
        part.within(tr("the spacing along the bearing, in diameters,"), *spacing.alongDiameters, 0.1, 100);
    }
    part.within(tr("the spacing in diameters"), spacing.diameters, spacing.alongDiameters ? 0.1 : 0, 100);
    part.within(tr("the spacing's bearing"), spacing.bearingDeg, -360, 360);
    if (constraints.count) {
        part.within(tr("the greatest number of turbines"), constraints.count->most, 1, limits::turbines);
        part.within(tr("the least number of turbines"), constraints.count->least, 0, constraints.count->most);
    }
    part.positive(tr("the capacity cap in MW"), constraints.capacityCapMw.value_or(1), 1e6);
}

void validate(const Economics& economics)
{
    const Part part(tr("Economics"));
    part.within(tr("the price per MWh"), economics.pricePerMwh, 0, dearest);
    for (const Loss& loss : economics.losses) {
        part.within(tr("the loss \"%1\" in percent", loss.name), loss.percent, 0, 100);
    }
    const PlantCost& plant = economics.stanley2021;
    part.within(tr("the turbine cost per kW"), plant.turbinePerKw, 0, dearest);
    part.within(tr("the operating cost per kW and year"), plant.operationPerKwYear, 0, dearest);
    std::vector<double> capacitiesMw;
    for (const BalanceOfStationRow& row : plant.balanceOfStation) {
        part.positive(tr("a balance-of-station capacity in MW"), row.capacityMw, 1e6);
        part.within(tr("a balance-of-station cost per kW"), row.costPerKw, 0, dearest);
        capacitiesMw.push_back(row.capacityMw);
    }
    part.ascending(tr("a balance-of-station capacity in MW"), capacitiesMw, 1e6);
    const ChenCost& chen = economics.chen;
    const SurfaceCost& surface = economics.dupont2013;
    part.allWithin(tr("the fixed charge rate, as a fraction,"), {plant.fixedChargeRate, chen.fixedChargeRate},
                   0, 1);
    part.allWithin(tr("a cost coefficient"),
                   {chen.fixedMillion, chen.perRatingMwMillion, chen.perTurbineMillion, chen.perMwMillion,
                    surface.constant, surface.perRadius, surface.perHeight, surface.perRadiusSquared,
                    surface.perRadiusHeight, surface.perHeightSquared},
                   -dearest, dearest);
    part.within(tr("the operating share of revenue"), surface.operationShareOfRevenue, 0, 1);
    part.positive(tr("the lifetime in years"), surface.lifetimeYears, 200);
}

void validate(const OptimizeOptions& options)
{
    const Part part(tr("Optimization"));
    part.positive(tr("the time in seconds"), options.seconds, 1e7);
    part.positive(tr("the number of evaluations"), static_cast<double>(options.evaluations.value_or(1)),
                  1e15);
    for (const auto& [name, value] : options.parameters) {
        part.within(name, value, -dearest, dearest);
    }
}

void validate(const Project& project)
{
    validate(project.site);
    validate(project.wind);
    for (const TurbineType& type : project.turbineTypes) {
        validate(type);
        if (std::ranges::count(project.turbineTypes, type.name, &TurbineType::name) > 1) {
            throw Error(tr("Two turbine types are both named \"%1\".", type.name));
        }
    }
    validateLayout(project, project.layout, tr("Layout"));
    for (const NamedLayout& farm : project.neighbors) {
        validateLayout(project, farm.turbines, tr("Neighboring farm \"%1\"", farm.name));
    }
    for (const NamedLayout& saved : project.savedLayouts) {
        validateLayout(project, saved.turbines, tr("Saved layout \"%1\"", saved.name));
    }
    validate(project.wakeModel);
    validate(project.constraints);
    validate(project.economics);
    validate(project.optimization);
}

} // namespace leeward
