#include "project/validate.h"

#include "base/limits.h"
#include "base/text.h"
#include "leeward/error.h"
#include "project/layouts.h"
#include "project/settings.h"
#include "term/settings.h"
#include "turbine/modes.h"
#include "turbine/sound.h"
#include "wind/rose.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace leeward {
namespace {

constexpr double fastestMs = 200;
constexpr double mostModes = 40;

/// The checks on one part of a project. Messages start with that part's name.
class Part {
public:
    explicit Part(std::string name) : name_(std::move(name)) {}

    [[noreturn]] void fail(const std::string& problem) const { throw Error(tr("%1: %2", name_, problem)); }

    void within(const std::string& field, double value, double least, double most) const
    {
        if (value < least || value > most || std::isnan(value)) {
            checkRange(tr("%1: %2", name_, field), value, {.least = least, .most = most});
        }
    }

    void positive(const std::string& field, double value, double most) const
    {
        checkRange(tr("%1: %2", name_, field), value, {.least = 0, .most = most, .aboveLeast = true});
    }

    template <class Record> void settings(const Record& record) const { checkRanges(name_, refTo(record)); }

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
    part.within(tr("the buffer in meters"), area.bufferM, 0, isRegion ? 0 : limits::distanceM);
    part.within(tr("the stage"), area.stage, 0, limits::turbines);
    std::size_t vertices = 0;
    if (const auto* circle = std::get_if<Circle>(&area.shape)) {
        part.place(circle->center);
        part.positive(tr("the radius in meters"), circle->radiusM, limits::distanceM);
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

void validateLayers(const std::vector<SiteLayer>& layers)
{
    constexpr int greatestId = 1'000'000'000;
    constexpr double greatestMultiple = 100;
    std::unordered_set<int> ids;
    std::unordered_set<std::string_view> names;
    for (const SiteLayer& layer : layers) {
        const Part part(tr("Layer \"%1\"", layer.name));
        part.within(tr("the id"), layer.id, 1, greatestId);
        if (!ids.insert(layer.id).second) {
            part.fail(tr("another layer has the id %1 too.", layer.id));
        }
        if (!names.insert(layer.name).second) {
            part.fail(tr("another layer has this name."));
        }
        const bool meters = layer.setback.unit == SetbackUnit::Meters;
        part.within(meters ? tr("the setback in meters") : tr("the setback as a multiple"),
                    layer.setback.value, 0, meters ? limits::distanceM : greatestMultiple);
        const std::string& color = layer.color;
        if (!color.empty() && (color.size() != 7 || color[0] != '#' ||
                               color.find_first_not_of("0123456789abcdefABCDEF", 1) != std::string::npos)) {
            part.fail(tr("the color must have the form #rrggbb."));
        }
    }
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

constexpr double mostRatedKw = 200'000;

void validatePower(const Part& part, const TurbineType& type)
{
    if (const auto* table = std::get_if<PowerTable>(&type.power)) {
        const double peakKw = table->powerKw.empty() ? 0 : std::ranges::max(table->powerKw);
        if (!type.derated && peakKw > 2 * type.ratedPowerKw && peakKw <= mostRatedKw) {
            part.fail(
                tr("a power in kW is %1, more than twice the rating of %2. Correct the rating, or first set "
                   "the type to be derated, which caps the curve at the rating.",
                   peakKw, type.ratedPowerKw));
        }
        // Some makers list what an idling turbine draws. A curve in watts is far beyond the upper bound.
        part.curve(tr("a power in kW"), table->speedsMs, table->powerKw, -type.ratedPowerKw,
                   2 * (type.derated ? mostRatedKw : type.ratedPowerKw));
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

void validateSound(const Part& part, const std::vector<SoundPower>& sound)
{
    std::vector<double> speedsMs;
    for (const SoundPower& row : sound) {
        if (row.totalDba.has_value() != row.octavesDba.empty()) {
            part.fail(tr("the sound at %1 m/s needs either a total or octaves.", row.speedMs));
        }
        if (!row.totalDba && row.octavesDba.size() != octavesHz.size()) {
            part.fail(tr("the spectrum at %1 m/s has %2 bands, but needs the 8 octaves from 63 Hz to 8 kHz.",
                         row.speedMs, row.octavesDba.size()));
        }
        part.allWithin(tr("a sound power in dB(A)"),
                       row.totalDba ? std::vector{*row.totalDba} : row.octavesDba, 0, 150);
        speedsMs.push_back(row.speedMs);
    }
    part.ascending(tr("a wind speed in m/s"), speedsMs, fastestMs);
}

void validateCurves(const Part& part, const TurbineType& type)
{
    part.positive(tr("the rated power in kW"), type.ratedPowerKw, mostRatedKw);
    validatePower(part, type);
    part.curve(tr("a thrust coefficient"), type.thrust.speedsMs, type.thrust.ct, 0, 5);
    part.within(tr("the stationary thrust coefficient"), type.thrust.stationaryCt.value_or(0), 0, 5);
}

void validateModes(const TurbineType& type)
{
    for (std::size_t index = 0; index < type.modes.size(); ++index) {
        const OperatingMode& mode = type.modes[index];
        const Part part(tr("Turbine type \"%1\", mode \"%2\"", type.name, mode.name));
        if (mode.name.empty() || std::ranges::count(type.modes, mode.name, &OperatingMode::name) > 1) {
            part.fail(tr("each mode needs a name of its own."));
        }
        part.within(tr("the offset in dB"), mode.offsetDb.value_or(0), -20, 20);
        validateSound(part, mode.sound);
        validateCurves(part, inMode(type, index));
    }
}

void validateLayout(const Project& project, const Layout& layout, const std::string& name)
{
    if (layout.size() > limits::turbines) {
        Part(name).fail(tr("there are %1 turbines, but the limit is %2.", layout.size(), limits::turbines));
    }
    // This runs at each move of a drag.
    const std::string height = tr("the hub height in meters");
    const std::string diameter = tr("the rotor diameter in meters");
    const std::string stage = tr("the stage");
    std::unordered_set<std::string_view> ids;
    for (const Turbine& turbine : layout) {
        const Part part(tr("%1, turbine \"%2\"", name, turbine.id));
        if (turbine.id.empty() || !ids.insert(turbine.id).second) {
            part.fail(tr("each turbine needs an id of its own."));
        }
        const auto type = std::ranges::find(project.turbineTypes, turbine.type, &TurbineType::name);
        if (type == project.turbineTypes.end()) {
            part.fail(tr("the project has no turbine type \"%1\".", turbine.type));
        }
        modesOf(turbine, *type);
        part.place(turbine.position);
        part.within(height, hubHeightM(project, turbine), rotorDiameterM(project, turbine) / 2, 1000);
        part.within(diameter, rotorDiameterM(project, turbine), 0.1, 1000);
        part.within(stage, turbine.stage, 1, limits::turbines);
    }
}

} // namespace

void validate(const Site& site)
{
    const Part part(tr("Site"));
    part.settings(site);
    validateLayers(site.layers);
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
    part.settings(wind);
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
    part.within(tr("the air density in kg/m³"), type.airDensityKgM3, 0.3, 2);
    validateCurves(part, type);
    part.positive(tr("the blade width in meters"), type.bladeWidthM.value_or(1), 50);
    part.within(tr("the number of modes"), static_cast<double>(type.modes.size()), 0, mostModes);
    validateModes(type);
}

void validate(const WakeModel& model)
{
    Part(tr("Wake model")).settings(model);
}

void validate(const Constraints& constraints)
{
    const Part part(tr("Constraints"));
    part.settings(constraints);
    if (constraints.count) {
        part.within(tr("the greatest number of turbines"), constraints.count->most, 1, limits::turbines);
        part.within(tr("the least number of turbines"), constraints.count->least, 0, constraints.count->most);
    }
}

void validate(const Economics& economics)
{
    const Part part(tr("Economics"));
    part.settings(economics);
    std::vector<double> capacitiesMw;
    capacitiesMw.reserve(economics.stanley2021.balanceOfStation.size());
    for (const BalanceOfStationRow& row : economics.stanley2021.balanceOfStation) {
        capacitiesMw.push_back(row.capacityMw);
    }
    part.ascending(tr("a balance-of-station capacity in MW"), capacitiesMw, limits::amount);
    for (const TypePrice& price : economics.plain.typePrices) {
        if (std::ranges::count(economics.plain.typePrices, price.type, &TypePrice::type) > 1) {
            part.fail(tr("the turbine type \"%1\" has two prices.", price.type));
        }
    }
}

void validate(const OptimizeOptions& options)
{
    const Part part(tr("Optimization"));
    part.settings(options);
    part.positive(tr("the number of evaluations"), static_cast<double>(options.evaluations.value_or(1)),
                  1e15);
    for (const auto& [name, value] : options.parameters) {
        part.within(name, value, -limits::amount, limits::amount);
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
    for (const auto& term : project.terms.list) {
        checkRanges(term->title(), term->record());
        term->check(project);
    }
    if (const double share = replacedBy(project).capitalShare; share > 1) {
        throw Error(
            tr("The shares that are taken out of the cost model's capital add up to %1%.", 100 * share));
    }
}

} // namespace leeward
