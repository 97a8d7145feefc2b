#pragma once

#include "leeward/project.h"

#include <array>
#include <string_view>

// The one description of a project's members, which the project file and the studies' fingerprints follow. To
// store a new member, add a line to its type's fields(). A key that is not `required` may be absent from a
// file and keeps the member's default, so older files stay valid. Keys and names are never changed.

namespace leeward {

/// Lets one fields() serve both a value and a constant.
template <class S, class T>
concept Is = std::same_as<std::remove_const_t<S>, T>;

/// The names of an enumeration's values or of a variant's alternatives, in their order.
template <class T> inline constexpr auto names = nullptr;
template <class... Names> constexpr auto nameList(Names... list)
{
    return std::array<std::string_view, sizeof...(Names)>{list...};
}

template <> inline constexpr auto names<Shape> = nameList("polygon", "circle", "line");
template <> inline constexpr auto names<Rose> = nameList("weibull", "table", "states", "grid");
template <> inline constexpr auto names<PowerCurve> = nameList("table", "cp_table", "cubic");
template <> inline constexpr auto names<Objective> = nameList("aep", "coe", "profit");
template <> inline constexpr auto names<CostModel> = nameList("stanley2021", "chen", "dupont2013");
template <>
inline constexpr auto names<Deficit> =
    nameList("gaussian2016", "bastankhah2014", "iea37", "jensen", "turbopark");
template <> inline constexpr auto names<NearWake> = nameList("interpolated", "frozen");
template <> inline constexpr auto names<Decay> = nameList("constant", "roughness", "hub_height");
template <> inline constexpr auto names<Superposition> = nameList("root_sum_square", "linear");
template <> inline constexpr auto names<DeficitReference> = nameList("free_stream", "source_rotor");
template <> inline constexpr auto names<AddedTurbulence> = nameList("none", "slowed_points", "disc_overlap");
template <>
inline constexpr auto names<RotorSampling> = nameList("hub", "grid9", "cross4", "sunflower100", "disc");

template <class T, template <class...> class Template> inline constexpr bool isA = false;
template <template <class...> class Template, class... Arguments>
inline constexpr bool isA<Template<Arguments...>, Template> = true;

void fields(auto& field, Is<Ring> auto& ring)
{
    field.required("points", ring);
}

void fields(auto& field, Is<Circle> auto& circle)
{
    field.required("center", circle.center);
    field.required("radius_m", circle.radiusM);
}

void fields(auto& field, Is<Line> auto& line)
{
    field.required("points", line.points);
}

void fields(auto& field, Is<Area> auto& area)
{
    field("name", area.name);
    field.required("shape", area.shape);
    field("holes", area.holes);
    field("buffer_m", area.bufferM);
    field("stage", area.stage);
}

void fields(auto& field, Is<Backdrop> auto& backdrop)
{
    field("name", backdrop.name);
    field.required("south_west", backdrop.southWest);
    field.required("north_east", backdrop.northEast);
    field.required("image", backdrop.image);
}

void fields(auto& field, Is<Site> auto& site)
{
    field("crs", site.crs);
    field("boundary_setback_m", site.boundarySetbackM);
    field("exclusion_setback_m", site.exclusionSetbackM);
    field("regions", site.regions);
    field("exclusions", site.exclusions);
    field("backdrops", site.backdrops);
}

void fields(auto& field, Is<WeibullSector> auto& sector)
{
    field.required("probability", sector.probability);
    field.required("scale_ms", sector.scaleMs);
    field.required("shape", sector.shape);
}

void fields(auto& field, Is<WeibullRose> auto& rose)
{
    field("first_direction_deg", rose.firstDirectionDeg);
    field.required("sectors", rose.sectors);
}

void fields(auto& field, Is<TableRose> auto& rose)
{
    field("discrete_directions", rose.discreteDirections);
    field.required("directions_deg", rose.directionsDeg);
    field.required("speeds_ms", rose.speedsMs);
    field.required("probability", rose.probability);
}

void fields(auto& field, Is<WindState> auto& state)
{
    field.required("direction_deg", state.directionDeg);
    field.required("speed_ms", state.speedMs);
    field.required("probability", state.probability);
}

void fields(auto& field, Is<StateRose> auto& rose)
{
    field.required("states", rose.states);
}

void fields(auto& field, Is<ResourceGrid> auto& grid)
{
    field("first_direction_deg", grid.firstDirectionDeg);
    field.required("sector_count", grid.sectorCount);
    field.required("nodes", grid.nodes);
    field.required("sectors", grid.sectors);
}

void fields(auto& field, Is<Wind> auto& wind)
{
    field("height_m", wind.heightM);
    field("shear_exponent", wind.shearExponent);
    field("turbulence_intensity", wind.turbulenceIntensity);
    field("air_density_kg_m3", wind.airDensityKgM3);
    field("direction_step_deg", wind.directionStepDeg);
    field("speed_step_ms", wind.speedStepMs);
    field("rose", wind.rose);
}

void fields(auto& field, Is<PowerTable> auto& table)
{
    field.required("speeds_ms", table.speedsMs);
    field.required("power_kw", table.powerKw);
}

void fields(auto& field, Is<PowerCoefficientTable> auto& table)
{
    field.required("speeds_ms", table.speedsMs);
    field.required("cp", table.cp);
}

void fields(auto& field, Is<CubicPower> auto& cubic)
{
    field.required("cut_in_ms", cubic.cutInMs);
    field.required("rated_speed_ms", cubic.ratedSpeedMs);
    field.required("cut_out_ms", cubic.cutOutMs);
    field("zero_speed_ms", cubic.zeroSpeedMs);
    field("blend_ms", cubic.blendMs);
}

void fields(auto& field, Is<ThrustTable> auto& table)
{
    field.required("speeds_ms", table.speedsMs);
    field.required("ct", table.ct);
    field("stationary_ct", table.stationaryCt);
}

void fields(auto& field, Is<TurbineType> auto& type)
{
    field.required("name", type.name);
    field.required("rotor_diameter_m", type.rotorDiameterM);
    field.required("hub_height_m", type.hubHeightM);
    field.required("rated_power_kw", type.ratedPowerKw);
    field("air_density_kg_m3", type.airDensityKgM3);
    field("approximate", type.approximate);
    field.required("power", type.power);
    field.required("thrust", type.thrust);
}

void fields(auto& field, Is<Turbine> auto& turbine)
{
    field.required("id", turbine.id);
    field.required("x", turbine.position.x);
    field.required("y", turbine.position.y);
    field.required("type", turbine.type);
    field("hub_height_m", turbine.hubHeightM);
    field("rotor_diameter_m", turbine.rotorDiameterM);
    field("pinned", turbine.pinned);
    field("stage", turbine.stage);
}

void fields(auto& field, Is<NamedLayout> auto& layout)
{
    field("name", layout.name);
    field.required("turbines", layout.turbines);
}

void fields(auto& field, Is<CrespoHernandez> auto& crespo)
{
    field("constant", crespo.constant);
    field("induction_exponent", crespo.inductionExponent);
    field("intensity_exponent", crespo.intensityExponent);
    field("distance_exponent", crespo.distanceExponent);
}

void fields(auto& field, Is<WakeModel> auto& model)
{
    field("deficit", model.deficit);
    field("ka", model.ka);
    field("kb", model.kb);
    field("alpha", model.alpha);
    field("beta", model.beta);
    field("near_wake", model.nearWake);
    field("expansion", model.expansion);
    field("initial_width", model.initialWidth);
    field("decay", model.decay);
    field("roughness_m", model.roughnessM);
    field("expanded_radius", model.expandedRadius);
    field("overlap_weights_square", model.overlapWeightsSquare);
    field("fixed_thrust", model.fixedThrust);
    field("ground_image", model.groundImage);
    field("superposition", model.superposition);
    field("reference", model.reference);
    field("turbulence", model.turbulence);
    field("crespo", model.crespo);
    field("rotor", model.rotor);
    field("cubic_mean", model.cubicMean);
    field("double_shear", model.doubleShear);
}

void fields(auto& field, Is<Spacing> auto& spacing)
{
    field("diameters", spacing.diameters);
    field("along_diameters", spacing.alongDiameters);
    field("bearing_deg", spacing.bearingDeg);
}

void fields(auto& field, Is<CountRange> auto& count)
{
    field.required("least", count.least);
    field.required("most", count.most);
}

void fields(auto& field, Is<Constraints> auto& constraints)
{
    field("spacing", constraints.spacing);
    field("count", constraints.count);
    field("capacity_cap_mw", constraints.capacityCapMw);
}

void fields(auto& field, Is<BalanceOfStationRow> auto& row)
{
    field.required("capacity_mw", row.capacityMw);
    field.required("cost_per_kw", row.costPerKw);
}

void fields(auto& field, Is<PlantCost> auto& cost)
{
    field("turbine_per_kw", cost.turbinePerKw);
    field("operation_per_kw_year", cost.operationPerKwYear);
    field("fixed_charge_rate", cost.fixedChargeRate);
    field("balance_of_station", cost.balanceOfStation);
}

void fields(auto& field, Is<ChenCost> auto& cost)
{
    field("fixed_million", cost.fixedMillion);
    field("per_rating_mw_million", cost.perRatingMwMillion);
    field("per_turbine_million", cost.perTurbineMillion);
    field("per_mw_million", cost.perMwMillion);
    field("fixed_charge_rate", cost.fixedChargeRate);
}

void fields(auto& field, Is<SurfaceCost> auto& cost)
{
    field("constant", cost.constant);
    field("per_radius", cost.perRadius);
    field("per_height", cost.perHeight);
    field("per_radius_squared", cost.perRadiusSquared);
    field("per_radius_height", cost.perRadiusHeight);
    field("per_height_squared", cost.perHeightSquared);
    field("operation_share_of_revenue", cost.operationShareOfRevenue);
    field("lifetime_years", cost.lifetimeYears);
}

void fields(auto& field, Is<Loss> auto& loss)
{
    field("name", loss.name);
    field.required("percent", loss.percent);
}

void fields(auto& field, Is<Economics> auto& economics)
{
    field("price_per_mwh", economics.pricePerMwh);
    field("currency", economics.currency);
    field("losses", economics.losses);
    field("cost_model", economics.costModel);
    field("stanley2021", economics.stanley2021);
    field("chen", economics.chen);
    field("dupont2013", economics.dupont2013);
}

void fields(auto& field, Is<OptimizeOptions> auto& options)
{
    field("method", options.method);
    field("objective", options.objective);
    field("seconds", options.seconds);
    field("evaluations", options.evaluations);
    field("seed", options.seed);
    field("refine", options.refine);
    field("parameters", options.parameters);
}

void fields(auto& field, Is<RunRecord> auto& run)
{
    field("method", run.method);
    field("objective", run.objective);
    field("seed", run.seed);
    field("evaluations", run.evaluations);
    field("seconds", run.seconds);
    field("program_version", run.programVersion);
}

template <class Visit> struct FieldVisitor {
    const Visit& visit;
    void operator()(const char* key, auto& member) const { visit(key, member, false); }
    void required(const char* key, auto& member) const { visit(key, member, true); }
};

/// Calls `visit(key, member, required)` for each field of a record.
template <class Record, class Visit> void forEachField(Record& record, const Visit& visit)
{
    const FieldVisitor<Visit> field{visit};
    fields(field, record);
}

} // namespace leeward
