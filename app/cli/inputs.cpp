#include "inputs.h"

#include "inner/basics.h"
#include "inner/files.h"
#include "inner/inputs.h"
#include "inner/layers.h"
#include "inner/money.h"
#include "leeward/error.h"
#include "leeward/project_file.h"

#include <algorithm>
#include <map>
#include <utility>

namespace leeward::cli {
namespace {

using io::ImportOptions;
using io::Role;
using Entry = Arguments::Entry;

struct ReadingFlag {
    const char* name;
    const char* value;
    std::string help;
    std::vector<Role> roles;
    void (*apply)(const Entry&, ImportOptions&);
};

void applyUnit(const Entry& entry, ImportOptions& options)
{
    options.units.push_back(entry.value);
    try {
        io::chosenUnit(io::Dimension::Length, options);
    } catch (const Error& error) {
        throw UsageError(error.what());
    }
}

void applyDecimalMark(const Entry& entry, ImportOptions& options)
{
    if (!io::isOneOf(entry.value, {"point", "comma", ".", ","})) {
        entry.refuse(tr("one of %1", "point, comma"));
    }
    options.decimalMark = io::isOneOf(entry.value, {"point", "."}) ? '.' : ',';
}

void applyPositive(const Entry& entry, ImportOptions& options)
{
    if (!io::isOneOf(entry.value, {"up", "down"})) {
        entry.refuse(tr("one of %1", "up, down"));
    }
    options.positiveDown = entry.value == "down";
}

std::vector<ReadingFlag> allReadingFlags()
{
    const std::vector places = {Role::Boundary,  Role::Exclusions,  Role::Layout,
                                Role::Neighbors, Role::Substations, Role::Dwellings};
    const std::vector tables = {Role::Boundary,    Role::Exclusions, Role::Layout,    Role::Neighbors,
                                Role::Wind,        Role::Turbine,    Role::Elevation, Role::Depth,
                                Role::Substations, Role::CableTypes, Role::Dwellings, Role::Sound};
    std::vector questioned = tables;
    questioned.push_back(Role::Plant);
    const std::vector rasters = {Role::Elevation, Role::Depth};
    return {
        {"--column", "QUANTITY=COLUMN", tr("The title or number of the column that holds a quantity"), tables,
         [](const Entry& entry, ImportOptions& options) {
             options.columns[entry.assignment().first] = entry.assignment().second;
         }},
        {"--unit", "UNIT", tr("The unit of lengths, speeds or power, such as ft, km/h or MW"), tables,
         applyUnit},
        {"--decimal", "point|comma", tr("The decimal mark"), tables, applyDecimalMark},
        {"--answer", "QUESTION=ANSWER", tr("Settles what a file leaves open; a note or a warning names both"),
         questioned,
         [](const Entry& entry, ImportOptions& options) {
             options.answers[entry.assignment().first] = entry.assignment().second;
         }},
        {"--layer", "NAME", tr("A layer or sheet to read; * stands for any text"), tables,
         [](const Entry& entry, ImportOptions& options) { options.layers.push_back(entry.value); }},
        {"--feature", "NAME|FIELD=VALUE", tr("Features to read; * stands for any text"), places,
         [](const Entry& entry, ImportOptions& options) { options.features.push_back(entry.value); }},
        {"--file-crs",
         "CODE",
         tr("The coordinate system of this one file, whatever it states"),
         {Role::Boundary, Role::Exclusions, Role::Layout, Role::Neighbors, Role::Wind, Role::Backdrop,
          Role::Plant, Role::Elevation, Role::Depth, Role::Substations, Role::Dwellings},
         [](const Entry& entry, ImportOptions& options) {
             options.crs = entry.value;
             options.overrideCrs = true;
         }},
        {"--buffer",
         "METERS",
         tr("The layer's setback; without it, lines and points exclude no ground"),
         {Role::Exclusions},
         [](const Entry& entry, ImportOptions& options) { options.bufferM = entry.number(); }},
        {"--height",
         "METERS",
         tr("The height of the wind data, or a turbine's hub height"),
         {Role::Wind, Role::Turbine, Role::Plant},
         [](const Entry& entry, ImportOptions& options) { options.heightM = entry.positive(); }},
        {"--roughness",
         "METERS",
         tr("The ground's roughness length, at which a generalized wind climate is read"),
         {Role::Wind},
         [](const Entry& entry, ImportOptions& options) { options.roughnessM = entry.number(); }},
        {"--sectors",
         "N",
         tr("How many sectors a time series is binned into"),
         {Role::Wind, Role::Plant},
         [](const Entry& entry, ImportOptions& options) {
             options.sectors = static_cast<int>(entry.whole(1, 360));
         }},
        {"--diameter",
         "METERS",
         tr("A turbine's rotor diameter"),
         {Role::Turbine},
         [](const Entry& entry, ImportOptions& options) { options.rotorDiameterM = entry.positive(); }},
        {"--rating",
         "KW",
         tr("A turbine's rated power, which a curve per unit needs"),
         {Role::Turbine},
         [](const Entry& entry, ImportOptions& options) { options.ratedPowerKw = entry.positive(); }},
        {"--density",
         "KG/M3",
         tr("The air density of a power curve; picks the nearest of several"),
         {Role::Turbine},
         [](const Entry& entry, ImportOptions& options) { options.airDensityKgM3 = entry.positive(); }},
        {"--mode",
         "NAME",
         tr("Picks the table of a .wtg or .trbx file by its mode"),
         {Role::Turbine},
         [](const Entry& entry, ImportOptions& options) { options.mode = entry.value; }},
        {"--type",
         "NAME",
         tr("The turbine type that a table of sound is for"),
         {Role::Sound},
         [](const Entry& entry, ImportOptions& options) { options.turbineType = entry.value; }},
        {"--flip", "", tr("Swap north and south in a raster that is upside down"), rasters,
         [](const Entry&, ImportOptions& options) { options.flip = true; }},
        {"--no-data", "VALUE", tr("A value that means no data in a raster"), rasters,
         [](const Entry& entry, ImportOptions& options) { options.noData = entry.number(); }},
        {"--positive", "up|down", tr("The way in which a raster's values grow"), rasters, applyPositive},
    };
}

bool suits(const ReadingFlag& flag, const Entry& entry, std::optional<Role> role)
{
    if (!role) {
        return true;
    }
    if (entry.flag == "--column") {
        return std::ranges::count(io::quantitiesOf(*role), entry.assignment().first, &io::Choice::name) > 0;
    }
    return std::ranges::count(flag.roles, *role) > 0;
}

/// As in the window, another kind or cost model brings its usual figures.
void letEconomicsFollow(const Economics& before, const std::string& path, Project& project)
{
    if (path == "economics.kind" && project.economics.kind != FarmKind::Unstated) {
        changeKind(project, std::exchange(project.economics.kind, before.kind));
    } else if (path == "economics.cost_model" || path == "economics") {
        letCostsFollow(before, project);
    }
}

io::Import libraryTurbine(const Input& input)
{
    auto type = findLibraryTurbine(input.path);
    if (!type) {
        std::vector<std::string> names;
        for (const TurbineType& known : turbineLibrary()) {
            names.push_back(known.name);
        }
        throw Error(tr("%1 is neither a file nor a turbine of the library, which has: %2.",
                       io::inQuotes(input.path), io::joined(names)));
    }
    if (input.options.rotorDiameterM) {
        type = generateTurbine({type->name, type->ratedPowerKw, *input.options.rotorDiameterM,
                                input.options.heightM.value_or(type->hubHeightM)});
    }
    type->hubHeightM = input.options.heightM.value_or(type->hubHeightM);
    return {.fileName = type->name, .role = Role::Turbine, .turbineTypes = {*type}};
}

/// A second value for the same thing would silently take the place of the first.
void refuseContradiction(const Entry& entry, const Entry& earlier, const Input& input)
{
    const bool sameThing = entry.flag == earlier.flag &&
                           !io::isOneOf(entry.flag, {"--layer", "--feature", "--unit"}) &&
                           entry.value.substr(0, entry.value.find('=') + 1) ==
                               earlier.value.substr(0, earlier.value.find('=') + 1);
    if (sameThing && entry.value != earlier.value) {
        throw UsageError(tr("%1 is both %2 and %3 for %4. Put each right after the file that it is for.",
                            entry.flag, io::inQuotes(earlier.value), io::inQuotes(entry.value),
                            io::inQuotes(input.path)));
    }
}

} // namespace

std::vector<Flag> readingFlags(const std::vector<Role>& roles)
{
    std::vector<Flag> flags = {
        {"--crs", "CODE", tr("The coordinate system of files that state none, such as EPSG:32632")}};
    for (const ReadingFlag& flag : allReadingFlags()) {
        if (std::ranges::find_first_of(flag.roles, roles) != flag.roles.end()) {
            flags.push_back({flag.name, flag.value, flag.help, Flag::Count::Repeated});
        }
    }
    return flags;
}

std::vector<Input> inputsOf(const Arguments& arguments, const std::vector<FileFlag>& fileFlags)
{
    const std::string crs = arguments.has("--crs") ? io::describeCrs(arguments.text("--crs")).definition : "";
    std::vector<Input> inputs;
    std::vector<std::pair<const Entry*, std::size_t>> others;
    for (const Entry& entry : arguments.entries()) {
        if (const auto file = std::ranges::find(fileFlags, entry.flag, &FileFlag::name);
            file != fileFlags.end()) {
            inputs.push_back({entry.value, {.role = file->role, .crs = crs}});
        } else {
            others.emplace_back(&entry, inputs.size());
        }
    }
    const std::vector<ReadingFlag> flags = allReadingFlags();
    std::map<const Input*, std::vector<const Entry*>> applied;
    for (const auto& [entry, filesBefore] : others) {
        const auto flag = std::ranges::find(flags, entry->flag, &ReadingFlag::name);
        if (flag == flags.end()) {
            continue;
        }
        Input* owner = nullptr;
        for (std::size_t at = 0; at < inputs.size(); ++at) {
            if ((at < filesBefore || owner == nullptr) && suits(*flag, *entry, inputs[at].options.role)) {
                owner = &inputs[at];
            }
        }
        if (owner == nullptr) {
            throw UsageError(
                tr("%1 %2 applies to none of the files that are given.", entry->flag, entry->value));
        }
        for (const Entry* earlier : applied[owner]) {
            refuseContradiction(*entry, *earlier, *owner);
        }
        applied[owner].push_back(entry);
        flag->apply(*entry, owner->options);
    }
    return inputs;
}

void importInto(Project& project, const Input& input, io::Merge merge, io::Notes& notes)
{
    const bool ofTypes = input.options.role == Role::Turbine;
    std::error_code error;
    const io::Import import = ofTypes && !std::filesystem::exists(input.path, error)
                                  ? libraryTurbine(input)
                                  : io::readImport(input.path, input.options, project);
    const std::vector<std::string> known = project.assumptions;
    project = io::applyImport(std::move(project), import, merge, &notes);
    // A later file can settle what an earlier one warned of.
    std::erase_if(notes.warnings, [&](const std::string& warning) {
        const auto records = [&](const std::string& sentence) { return sentence.ends_with(warning); };
        return std::ranges::any_of(known, records) && std::ranges::none_of(project.assumptions, records);
    });
    // What a term assumed as the file started it.
    std::ranges::copy_if(project.assumptions, std::back_inserter(notes.assumptions),
                         [&](const std::string& sentence) {
                             return !sentence.starts_with(io::roleTitle(import.role) + ", ") &&
                                    std::ranges::count(known, sentence) == 0;
                         });
    for (const std::string& assumption : import.notes.assumptions) {
        notes.assumptions.push_back(import.fileName + ": " + assumption);
    }
    for (const std::string& warning : import.notes.warnings) {
        notes.warnings.push_back(import.fileName + ": " + warning);
    }
}

Flag projectFlag()
{
    return {"project", "FILE", tr("A Leeward project"), Flag::Count::Required};
}

Flag setFlag()
{
    return {"--set", "KEY=VALUE",
            tr("Change a setting by its path in the project file, as in wind.shear_exponent=0.2 or "
               "wake_model=jensen"),
            Flag::Count::Repeated};
}

void applySettings(Project& project, const Arguments& arguments)
{
    if (!arguments.has("--set")) {
        return;
    }
    const std::string crsBefore = project.site.crs;
    const std::vector<TurbineType> typesBefore = project.turbineTypes;
    std::vector<Entry> entries = arguments.all("--set");
    // The kind brings usual values, which must not overwrite the others.
    std::ranges::stable_partition(
        entries, [](const Entry& entry) { return entry.assignment().first == "economics.kind"; });
    for (const Entry& entry : entries) {
        const auto [path, value] = entry.assignment();
        try {
            const Economics before = project.economics;
            io::changeSetting(project, path, value);
            letEconomicsFollow(before, path, project);
        } catch (const Error& error) {
            throw Error(tr("--set %1: %2", path, error.what()));
        }
    }
    if (project.site.crs != crsBefore && !project.site.crs.empty()) {
        project.site.crs = io::metricCrs(project.site.crs);
    }
    validate(project);
    letModesFollow(typesBefore, project.turbineTypes);
    settleSetbacks(project);
}

Project projectOf(const Arguments& arguments)
{
    Project project = loadProject(arguments.text("project"));
    applySettings(project, arguments);
    return project;
}

} // namespace leeward::cli
