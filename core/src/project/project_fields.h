#pragma once

#include "project/settings.h"

// The one description of a project's data, which the project file and the studies' fingerprints follow. To
// store a new member, add a line to its type's fields(), or to describe() in settings.cpp if it is a setting.
// A key that is not `required` may be absent from a file and keeps the member's default, so older files stay
// valid. Keys and names are never changed.

namespace leeward {

/// Lets one fields() serve both a value and a constant.
template <class S, class T>
concept Is = std::same_as<std::remove_const_t<S>, T>;

template <> inline constexpr auto names<Shape> = nameList("polygon", "circle", "line");
template <> inline constexpr auto names<LayerKind> = nameList("exclusions", "regions");
template <> inline constexpr auto names<SetbackUnit> = nameList("meters", "tip_heights", "rotor_diameters");
template <> inline constexpr auto names<Rose> = nameList("weibull", "table", "states", "grid");
template <> inline constexpr auto names<PowerCurve> = nameList("table", "cp_table", "cubic");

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
    field("blocks_cables", area.blocksCables);
    field("layer", area.layer);
    field("own_setback", area.ownSetback);
    field("layer_setback_m", area.layerSetbackM);
}

void fields(auto& field, Is<LayerSource> auto& source)
{
    field("file", source.file);
    field("options", source.options);
}

void fields(auto& field, Is<SiteLayer> auto& layer)
{
    field.required("id", layer.id);
    field("name", layer.name);
    field("holds", layer.kind);
    field("color", layer.color);
    field("visible", layer.visible);
    field("locked", layer.locked);
    field("limits", layer.limits);
    field("setback", layer.setback.value);
    field("setback_unit", layer.setback.unit);
    field("source", layer.source);
}

void fields(auto& field, Is<EntryView> auto& view)
{
    field("visible", view.visible);
    field("locked", view.locked);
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
    field("layers", site.layers);
    field("views", site.views);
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
    field("stand_in", wind.standIn);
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

void fields(auto& field, Is<SoundPower> auto& sound)
{
    field.required("speed_ms", sound.speedMs);
    field("total_dba", sound.totalDba);
    field("octaves_dba", sound.octavesDba);
}

void fields(auto& field, Is<OperatingMode> auto& mode)
{
    field.required("name", mode.name);
    field("approximate", mode.approximate);
    field("offset_db", mode.offsetDb);
    field("sound", mode.sound);
    field("rated_power_kw", mode.ratedPowerKw);
    field("power", mode.power);
    field("thrust", mode.thrust);
}

void fields(auto& field, Is<TurbineType> auto& type)
{
    field.required("name", type.name);
    field.required("rotor_diameter_m", type.rotorDiameterM);
    field.required("hub_height_m", type.hubHeightM);
    field.required("rated_power_kw", type.ratedPowerKw);
    field("air_density_kg_m3", type.airDensityKgM3);
    field("approximate", type.approximate);
    field("stand_in", type.standIn);
    field("derated", type.derated);
    field.required("power", type.power);
    field.required("thrust", type.thrust);
    field("blade_width_m", type.bladeWidthM);
    field("modes", type.modes);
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
    field("state", turbine.state);
}

void fields(auto& field, Is<NamedLayout> auto& layout)
{
    field("name", layout.name);
    field.required("turbines", layout.turbines);
}

void fields(auto& field, Is<CountRange> auto& count)
{
    field.required("least", count.least);
    field.required("most", count.most);
}

void fields(auto& field, Is<Constraints> auto& constraints)
{
    field("count", constraints.count);
}

void fields(auto& field, Is<Economics> auto& economics)
{
    field("stand_in", economics.standIn);
}

void fields(auto& field, Is<OptimizeOptions> auto& options)
{
    field("method", options.method);
    field("objective", options.objective);

    field("evaluations", options.evaluations);
    field("seed", options.seed);
    field("refine", options.refine);
    field("parameters", options.parameters);
}

void fields(auto& field, Is<FineRoseCheck> auto& check)
{
    field.required("aep_mwh", check.aepMwh);
    field.required("fine_aep_mwh", check.fineAepMwh);
    field("gain_percent", check.gainPercent);
    field("fine_gain_percent", check.fineGainPercent);
}

void fields(auto& field, Is<RunRecord> auto& run)
{
    field("method", run.method);
    field("objective", run.objective);
    field("seed", run.seed);
    field("evaluations", run.evaluations);
    field("seconds", run.seconds);
    field("program_version", run.programVersion);
    field("applied_afterward", run.appliedAfterward);
    field("fine_rose", run.fineRose);
    field("places", run.places);
    field("start_kept_by", run.startKeptBy);
}

template <class Visit> struct FieldVisitor {
    const Visit& visit;
    void operator()(const char* key, auto& member) const { visit(key, member, false, nullptr); }
    void required(const char* key, auto& member) const { visit(key, member, true, nullptr); }
};

template <class T>
concept HasSettings = requires(FieldList& field, std::remove_const_t<T>& record) { describe(field, record); };

/// Calls `visit(key, member, required, about)` for each field of a record. `about` is null, or the field's
/// Setting. The member of a setting may come as a ChoiceRef, a RecordRef or a ListRef.
template <class Record, class Visit> void forEachField(Record& record, const Visit& visit)
{
    if constexpr (Is<Record, RecordRef>) {
        for (Field& field : record.fields()) {
            const auto visitValue = [&]<class T>(T& value) {
                if constexpr (std::is_pointer_v<T>) {
                    visit(field.key, *value, field.required, &field.about);
                } else {
                    visit(field.key, value, field.required, &field.about);
                }
            };
            if (!field.alias) {
                std::visit(visitValue, field.value);
            }
        }
    } else {
        if constexpr (HasSettings<Record>) {
            const RecordRef settings = refTo(record);
            forEachField(settings, visit);
        }
        const FieldVisitor<Visit> field{visit};
        if constexpr (!HasSettings<Record> || requires { fields(field, record); }) {
            fields(field, record);
        }
    }
}

} // namespace leeward
