#include "assessment.h"
#include "command.h"
#include "inner/basics.h"
#include "inner/files.h"
#include "inner/inputs.h"
#include "inner/money.h"
#include "inputs.h"
#include "leeward/project_file.h"
#include "output.h"

#include <algorithm>
#include <array>
#include <numeric>

// new and inspect.

namespace leeward::cli {
namespace {

using io::Role;

struct RoleName {
    Role role;
    const char* name;
};

/// In the order in which `new` reads them: turbines need their types, and a wind without a height needs the
/// hubs'. A raster is cropped to the site.
constexpr std::array roleNames = {RoleName{Role::Plant, "plant"},
                                  RoleName{Role::Turbine, "turbine"},
                                  RoleName{Role::Sound, "sound"},
                                  RoleName{Role::Boundary, "boundary"},
                                  RoleName{Role::Exclusions, "exclusions"},
                                  RoleName{Role::Layout, "layout"},
                                  RoleName{Role::Neighbors, "neighbors"},
                                  RoleName{Role::Wind, "wind"},
                                  RoleName{Role::Backdrop, "backdrop"},
                                  RoleName{Role::Dwellings, "dwellings"},
                                  RoleName{Role::Elevation, "elevation"},
                                  RoleName{Role::Depth, "depth"},
                                  RoleName{Role::CableTypes, "cable-types"},
                                  RoleName{Role::Substations, "substations"}};

std::vector<Flag> withReadingFlags(std::vector<Flag> flags)
{
    std::vector<Role> roles(roleNames.size());
    std::ranges::transform(roleNames, roles.begin(), &RoleName::role);
    std::ranges::move(readingFlags(roles), std::back_inserter(flags));
    return flags;
}

void addSiteFacts(Result& result, const Site& site)
{
    if (!site.regions.empty()) {
        result.count("regions", tr("Regions"), site.regions.size());
    }
    if (!site.exclusions.empty()) {
        result.count("exclusions", tr("Exclusions"), site.exclusions.size());
    }
    if (!site.regions.empty() || !site.exclusions.empty()) {
        const auto& areas = site.regions.empty() ? site.exclusions : site.regions;
        result.number("area_km2", tr("Area"), io::groundAreaM2(areas, site.crs) / 1e6, 4, "km²");
    }
    if (!site.crs.empty()) {
        result.text("crs", "", site.crs);
        result.text("", tr("Coordinate system"), io::describeCrs(site.crs).name);
    }
}

/// The mean of the nodes' own means, which the grid's mean rose only approximates.
double meanOverNodesMs(const ResourceGrid& grid)
{
    double weighted = 0;
    double total = 0;
    for (const WeibullSector& sector : *grid.sectors) {
        weighted += sector.probability > 0 ? sector.probability * meanSpeedMs(sector) : 0;
        total += sector.probability;
    }
    return total > 0 ? weighted / total : 0;
}

/// The vector mean by frequency, unless the directions cancel.
std::optional<double> meanDirectionDeg(const TableRose& table)
{
    Point sum;
    for (std::size_t at = 0; at < table.directionsDeg.size(); ++at) {
        const std::vector<double>& row = table.probability[at];
        sum = sum + std::accumulate(row.begin(), row.end(), 0.0) * unitToward(table.directionsDeg[at]);
    }
    return length(sum) > 1e-6 ? std::optional(bearingDeg(sum)) : std::nullopt;
}

void addWindFacts(Result& result, const Wind& wind, const std::optional<io::SeriesCounts>& series = {})
{
    result.text("", tr("Wind"), wind.standIn ? tr("a made-up stand-in") : "");
    const auto* grid = std::get_if<ResourceGrid>(&wind.rose);
    if (grid != nullptr) {
        result.count("points", tr("Grid points"), grid->nodes->size());
    }
    const TableRose table = tabulate(wind.rose);
    result.count("sectors", tr("Sectors"), table.directionsDeg.size());
    result.number("mean_speed_ms", tr("Mean wind speed"),
                  grid != nullptr ? meanOverNodesMs(*grid) : meanSpeedMs(wind.rose), 2, "m/s");
    result.number("mean_direction_deg", tr("Mean direction"),
                  series ? series->meanDirectionDeg : meanDirectionDeg(table), 0, "°");
    result.number("height_m", tr("Height of the wind"), wind.heightM, 1, "m");
}

void addTypeFacts(Result& result, const TurbineType& type)
{
    result.text("turbine_type", tr("Turbine type"), type.name);
    result.number("rated_power_kw", tr("Rated power"), type.ratedPowerKw, 0, "kW");
    result.number("rotor_diameter_m", tr("Rotor diameter"), type.rotorDiameterM, 1, "m");
    result.number("hub_height_m", tr("Hub height"), type.hubHeightM, 1, "m");
    if (!type.modes.empty()) {
        result.count("modes", tr("Modes"), type.modes.size());
    }
}

void addRasterFacts(Result& result, const io::RasterFacts& raster)
{
    result.count("grid_columns", tr("Columns of the raster"), raster.columns);
    result.count("grid_rows", tr("Rows of the raster"), raster.rows);
    result.number("cell_x_m", tr("Cell, west to east"), raster.cellXM, 2, "m");
    result.number("cell_y_m", tr("Cell, south to north"), raster.cellYM, 2, "m");
    result.number("lowest_m", tr("Lowest ground"), raster.lowestM, 2, "m");
    result.number("highest_m", tr("Highest ground"), raster.highestM, 2, "m");
    result.number("no_data_percent", tr("Cells without data"), 100 * raster.missingShare, 1, "%");
}

std::optional<FarmKind> kindOf(const Arguments& arguments)
{
    const Arguments::Entry* kind = arguments.find("--kind");
    if (kind == nullptr) {
        return std::nullopt;
    }
    if (!io::isOneOf(kind->value, {"onshore", "offshore"})) {
        kind->refuse(tr("one of %1", "onshore, offshore"));
    }
    return kind->value == "onshore" ? FarmKind::Onshore : FarmKind::Offshore;
}

/// Follows the imports, since a plant's file may have brought another kind or taken the losses away.
void settleKind(Project& project, const Arguments& arguments, io::Notes& notes)
{
    if (const std::optional<FarmKind> kind = kindOf(arguments)) {
        changeKind(project, *kind);
        return;
    }
    const auto setsKind = [](const Arguments::Entry& entry) {
        return entry.assignment().first == "economics.kind";
    };
    if (std::ranges::any_of(arguments.all("--set"), setsKind)) {
        return;
    }
    if (!arguments.has("--from")) {
        notes.assumptions.push_back(tr("No kind was given (--kind), so the farm is taken to be onshore."));
    } else if (io::endingOf(arguments.text("--from")) != ".leeward") {
        notes.assumptions.push_back(
            tr("No kind was given (--kind), so the farm gets onshore costs, but no kind's "
               "losses, shear or turbulence."));
    }
}

/// The system that --set gives the project is the one that its files are converted to, so it comes first.
Project startingProject(const Arguments& arguments)
{
    Project project = newProject(kindOf(arguments).value_or(FarmKind::Onshore));
    if (arguments.has("--from") && !arguments.has("--kind")) {
        prepareForPublishedCase(project);
    }
    for (const Arguments::Entry& entry : arguments.all("--set")) {
        if (const auto [path, value] = entry.assignment(); path == "site.crs" && !value.empty()) {
            project.site.crs = io::metricCrs(value);
        }
    }
    return project;
}

void runNew(const Arguments& arguments)
{
    std::vector<FileFlag> fileFlags;
    fileFlags.reserve(roleNames.size());
    for (const auto& [role, name] : roleNames) {
        fileFlags.push_back({role == Role::Plant ? "--from" : std::string("--") + name, role});
    }
    const std::vector<Input> inputs = inputsOf(arguments, fileFlags);
    if (arguments.has("--elevation") && arguments.has("--depth")) {
        throw UsageError(tr("A project has one raster of the ground. Give either --elevation or --depth."));
    }
    const std::filesystem::path output = arguments.text("--output");
    Project project = startingProject(arguments);
    io::Notes notes;
    for (const auto& [role, name] : roleNames) {
        // Regions and types take the place of those of --from or the defaults; exclusions come on top.
        io::Merge merge =
            role == Role::Exclusions || role == Role::Neighbors ? io::Merge::Add : io::Merge::Replace;
        for (const Input& input : inputs) {
            if (input.options.role != role) {
                continue;
            }
            importInto(project, input, merge, notes);
            // A later table of sound refines the modes of an earlier one.
            merge = role == Role::Sound ? io::Merge::Update : io::Merge::Add;
        }
    }
    if (project.name.empty()) {
        project.name = output.stem().string();
    }
    const auto noted = std::ssize(project.assumptions);
    settleKind(project, arguments, notes);
    notes.assumptions.insert(notes.assumptions.end(), project.assumptions.begin() + noted,
                             project.assumptions.end());
    applySettings(project, arguments);
    std::ranges::move(sourcesOf(project), std::back_inserter(notes.assumptions));
    std::ranges::move(doubtsAboutCosts(project), std::back_inserter(notes.warnings));

    // A project of format version 1 brings such notes along.
    std::erase_if(notes.assumptions,
                  [](const std::string& note) { return io::contains(note, ", none given: "); });
    std::ranges::move(standInNotes(project), std::back_inserter(notes.assumptions));
    if (project.economics.standIn) {
        notes.assumptions.back() +=
            " " + tr("Once they are yours, say so with --set economics.stand_in=false.");
    }
    for (const TurbineType& type : project.turbineTypes) {
        std::ranges::move(contradictionsOf(type), std::back_inserter(notes.warnings));
    }
    if (project.site.regions.empty()) {
        notes.warnings.push_back(
            tr("The project has no boundary (--boundary), so it can be evaluated but not optimized."));
    }

    Result result(arguments);
    result.text("project", tr("Project"), output.string());
    addSiteFacts(result, project.site);
    result.count("turbines", tr("Turbines"), project.layout.size());
    if (!project.turbineTypes.empty()) {
        addTypeFacts(result, project.turbineTypes[0]);
    }
    addWindFacts(result, project.wind);
    addKind(result, project);
    result.restOn(standInsOf(project));
    saveProject(project, output);
    result.finish(notes.assumptions, result.withIdleSettings(project, notes.warnings));
}

std::optional<Role> roleOf(const Arguments::Entry* entry)
{
    if (entry == nullptr) {
        return std::nullopt;
    }
    std::vector<std::string> names;
    for (const auto& [role, name] : roleNames) {
        if (entry->value == names.emplace_back(name)) {
            return role;
        }
    }
    entry->refuse(tr("one of %1", io::joined(names)));
}

/// What the reading flags can choose from.
void addChoices(Result& result, const io::FileSurvey& survey, const io::Import& import)
{
    const auto list = [&](const char* key, const std::string& label, const std::vector<std::string>& items) {
        if (!items.empty()) {
            result.json().key(key).value(items);
            result.text("", label, io::someOf(items));
        }
    };
    std::vector<std::string> layers;
    std::vector<std::string> features;
    for (const io::LayerSurvey& layer : survey.layers) {
        layers.push_back(layer.name);
        features.insert(features.end(), layer.features.begin(), layer.features.end());
    }
    list("layers", tr("Layers"), layers);
    list("features", tr("Features"), features);
    list("tables", tr("Tables"), survey.curveTables);
    list("columns", tr("Columns"), survey.columns);
    list("attributes", tr("Attributes"), survey.attributes);
    if (!import.columns.empty()) {
        std::vector<std::string> read;
        result.json().key("columns_read").beginObject();
        for (const auto& [quantity, title] : import.columns) {
            result.json().key(quantity).value(title);
            read.push_back(std::string(quantity).append("=").append(title));
        }
        result.json().end();
        result.text("", tr("Columns read"), io::joined(read));
    }
}

/// What --answer can settle.
void addQuestions(Result& result, const std::vector<io::Question>& questions)
{
    if (questions.empty()) {
        return;
    }
    result.json().key("questions").beginObject();
    for (const io::Question& question : questions) {
        std::vector<std::string> answers(question.answers.size());
        std::ranges::transform(question.answers, answers.begin(), &io::Choice::name);
        result.json().key(question.key).beginObject();
        result.json().key("taken").value(question.taken);
        result.json().key("answers").value(answers);
        result.json().end();
        result.text("", question.title,
                    tr("%1=%2, of %3", question.key, question.taken, io::someOf(answers)));
    }
    result.json().end();
}

void runInspect(const Arguments& arguments)
{
    const Input input = inputsOf(arguments, {{"file", roleOf(arguments.find("--as"))}}).at(0);
    const io::Import import = io::readImport(input.path, input.options, newProject());
    const io::FileSurvey survey = io::surveyFile(input.path, input.options);
    const bool isProject = io::endingOf(input.path) == ".leeward" && import.role == Role::Plant;

    Result result(arguments);
    result.text("kind", "",
                isProject ? "project"
                : io::isRaster(import.role)
                    ? "raster"
                    : std::ranges::find(roleNames, import.role, &RoleName::role)->name);
    result.text("", tr("Kind"), io::roleTitle(import.role));
    result.text("format", tr("Format"), survey.format);
    if (!survey.crsName.empty()) {
        result.text("file_crs", tr("Stated system"), survey.crsName);
    }
    addSiteFacts(result, {.crs = import.crs, .regions = import.regions, .exclusions = import.exclusions});
    if (!import.layout.empty() || import.role == Role::Plant || import.role == Role::Neighbors) {
        result.count(
            "turbines", tr("Turbines"),
            (import.role == Role::Neighbors ? import.neighbors.at(0).turbines : import.layout).size());
    }
    if (!import.turbineTypes.empty()) {
        addTypeFacts(result, import.turbineTypes[0]);
    }
    if (import.wind) {
        addWindFacts(result, *import.wind, import.series);
    }
    if (import.raster) {
        addRasterFacts(result, *import.raster);
    }
    if (!import.substations.empty()) {
        result.count("substations", tr("Substations"), import.substations.size());
    }
    if (!import.cableTypes.empty()) {
        result.count("cable_types", tr("Cable types"), import.cableTypes.size());
    }
    if (!import.dwellings.empty()) {
        result.count("dwellings", tr("Dwellings"), import.dwellings.size());
    }
    if (!import.modesByType.empty()) {
        result.count("modes", tr("Modes"), import.modesByType.begin()->second.size());
    }
    if (import.series) {
        result.count("records", tr("Records used"), import.series->used);
        result.count("dropped_records", tr("Records dropped"), import.series->dropped);
    }
    addChoices(result, survey, import);
    addQuestions(result, import.questions);
    result.finish(import.notes.assumptions, import.notes.warnings);
}

} // namespace

std::vector<Command> importCommands()
{
    using Count = Flag::Count;
    return {
        {"new",
         tr("Make a project from other programs' files. Flags such as --layer apply to the file before "
            "them."),
         withReadingFlags(
             {{"-o,--output", "FILE", tr("The project to write"), Count::Required},
              {"--from", "FILE",
               tr("A project, an IEA Task 37 layout or a windIO system, with all that it holds")},
              {"--kind", "onshore|offshore",
               tr("Whose usual costs, losses, shear and turbulence to start with")},
              {"--boundary", "FILE", tr("Regions, from a file or as circle:X,Y,RADIUS"), Count::Repeated},
              {"--exclusions", "FILE", tr("Ground where no turbine may stand"), Count::Repeated},
              {"--wind", "FILE", tr("A rose, a resource grid or a time series")},
              {"--turbine", "FILE|NAME", tr("A turbine type, or one of the library such as \"Generic 6 MW\""),
               Count::Repeated},
              {"--layout", "FILE", tr("The turbines' positions")},
              {"--neighbors", "FILE", tr("A farm that casts wakes but is not yours"), Count::Repeated},
              {"--dwellings", "FILE",
               tr("Homes, as points or outlines, with their limits on noise and flicker"), Count::Repeated},
              {"--sound", "FILE", tr("A table of a turbine type's modes and their sound powers"),
               Count::Repeated},
              {"--backdrop", "FILE", tr("A GeoTIFF or georeferenced picture to lie under the map"),
               Count::Repeated},
              {"--elevation", "FILE", tr("The ground's heights: GeoTIFF, Esri ASCII, Surfer, NetCDF or XYZ")},
              {"--depth", "FILE", tr("The water's depths, of either sign, in the same formats")},
              {"--substations", "FILE", tr("Substations, from a file or as point:X,Y"), Count::Repeated},
              {"--cable-types", "FILE", tr("A table of cable types, in place of the defaults")},
              setFlag()}),
         runNew},
        {"inspect", tr("Say what a file holds, and how it would be read."),
         withReadingFlags({{"file", "FILE", tr("Any file that Leeward reads"), Count::Required},
                           {"--as", "KIND",
                            tr("Read it as boundary, exclusions, layout, neighbors, wind, turbine, backdrop, "
                               "elevation, depth, dwellings, sound, substations, cable-types or plant")}}),
         runInspect}};
}

} // namespace leeward::cli
