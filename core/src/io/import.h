#pragma once

#include "leeward/error.h"
#include "leeward/project.h"
#include "terms/cables/cable_settings.h"
#include "terms/dwellings/dwellings.h"

#include <cstddef>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Importing takes three steps: surveyFile() tells what can be chosen, readImport() gives a value to preview,
// and applyImport() puts that into a project. Each throws Error, naming the file, and is safe on any thread.

namespace leeward::io {

/// What a file is used for. A plant is a whole case: site, wind, turbines and layout, or some of them.
enum class Role {
    Boundary,
    Exclusions,
    Layout,
    Neighbors,
    Wind,
    Turbine,
    Backdrop,
    Plant,
    Elevation,
    Depth,
    Dwellings,
    Sound,
    Substations,
    CableTypes
};

/// A word that flags and options use, and its translated title.
struct Choice {
    std::string name;
    std::string title;
};

std::string roleTitle(Role role);

/// Both roles give the ground's heights.
inline bool isRaster(Role role)
{
    return role == Role::Elevation || role == Role::Depth;
}

/// What a table's columns can hold in this role: the keys of ImportOptions::columns.
std::vector<Choice> quantitiesOf(Role role);

/// The units in which files of this role may come: the values of ImportOptions::units. An entry's title is
/// its dimension, so a dialog offers one list for each distinct title.
std::vector<Choice> unitsOf(Role role);

/// The endings of the files that can serve in this role, each with its dot.
std::vector<std::string> importEndings(Role role);

/// Whether both are among the files of one WAsP resource grid, which any of them imports whole.
bool areOfOneResourceGrid(const std::filesystem::path& one, const std::filesystem::path& other);

/// The user's corrections. Whatever is left empty is detected, and what that assumed is reported.
struct ImportOptions {
    std::optional<Role> role;
    /// From a quantity to a column's title or its number from 1. An empty value turns the quantity off.
    std::map<std::string, std::string> columns;
    /// At most one for each dimension.
    std::vector<std::string> units;
    /// '.' or ','.
    std::optional<char> decimalMark;

    /// The coordinate system of a file that states none: an authority code, WKT or a PROJ string.
    std::string crs;
    /// `crs` holds even if the file states another.
    bool overrideCrs = false;
    /// Layers, or a workbook's sheet, by name. Empty takes all that suit the role.
    std::vector<std::string> layers;
    /// Features by name or as FIELD=VALUE. Empty takes all.
    std::vector<std::string> features;
    /// The setback of the exclusions' layers. Lines and points cover no ground without one.
    std::optional<double> bufferM;

    /// The height of wind data, which also picks among several heights; or a turbine's hub height.
    std::optional<double> heightM;
    /// How many sectors a time series is binned into.
    std::optional<int> sectors;

    std::optional<double> rotorDiameterM;
    /// Of a .wtg file's tables: an index into FileSurvey::curveTables, or else the first that has the mode in
    /// its comment and the nearest air density.
    std::optional<std::size_t> curveTable;
    std::string mode;
    std::optional<double> airDensityKgM3;
    /// The name of the type that a table of sound is for.
    std::string turbineType;

    /// Of a raster: swaps north and south within its extent.
    bool flip = false;
    /// A value that means no data, besides the one that the file declares.
    std::optional<double> noData;
    /// Whether greater values lie deeper.
    std::optional<bool> positiveDown;

    /// The ground's roughness length, at which a generalized wind climate is read.
    std::optional<double> roughnessM;
    /// From a Question's key to the name of one of its answers.
    std::map<std::string, std::string> answers;

    /// Of a power curve that gives shares of it, or power coefficients.
    std::optional<double> ratedPowerKw;
    /// `layers` does not bring the folders and blocks within those that it names.
    bool layersAlone = false;
    /// Any other unit makes `bufferM` a multiple of a turbine's size.
    SetbackUnit bufferUnit = SetbackUnit::Meters;
    /// The id of the project's layer that the file is a newer state of, or 0 to leave that open.
    int reloadedLayer = 0;
};

/// A point on which a file allows several readings.
struct Question {
    /// A word such as "order": the key of ImportOptions::answers.
    std::string key;
    /// A few words that label the answers, such as "Order of the coordinates".
    std::string title;
    std::vector<Choice> answers;
    /// The name of the answer that the reading went on with. Empty if it cannot go on without one.
    std::string taken;
};

/// The file cannot be read until the last of these questions is answered.
class OpenQuestion : public Error {
public:
    OpenQuestion(const std::string& text, std::vector<Question> asked)
        : Error(text), questions(std::make_shared<const std::vector<Question>>(std::move(asked)))
    {
    }
    std::shared_ptr<const std::vector<Question>> questions;
};

/// Readers name the flag that settles a doubt in brackets, as in "Give one (--diameter)." This takes those
/// out, for the window's translator and for the project's record.
std::string withoutFlags(std::string_view sentence);

struct LayerSurvey {
    std::string name;
    std::size_t polygons = 0;
    std::size_t lines = 0;
    std::size_t points = 0;
    /// The distinct names of its features, up to a thousand.
    std::vector<std::string> features;
};

/// What there is to choose from in a file. It is known even where reading needs the user's help.
struct FileSurvey {
    /// Such as "Shapefile" or "WAsP wind climate".
    std::string format;
    /// The likeliest comes first.
    std::vector<Role> roles;
    /// The coordinate system that the file states, by name.
    std::string crsName;
    /// A workbook's sheets are layers without features.
    std::vector<LayerSurvey> layers;
    /// Of a table: a title for each column, and the first rows.
    std::vector<std::string> columns;
    std::vector<std::vector<std::string>> sampleRows;
    /// Of a .wtg file: a description of each table.
    std::vector<std::string> curveTables;
    /// Of a GIS file: the fields of all its layers. ImportOptions::columns can name them, or count them
    /// from 1.
    std::vector<std::string> attributes;
    /// Of a generalized wind climate.
    std::vector<double> roughnessesM;
    /// Holds a time series, though it is no table.
    bool series = false;
};

/// Heeds only the options that decide how a table is split: the sheet and the decimal mark.
FileSurvey surveyFile(const std::filesystem::path& path, const ImportOptions& options = {});

/// What the user should know of a reading, one sentence each.
struct Notes {
    /// What the file left open, and how it was settled.
    std::vector<std::string> assumptions;
    /// What looks wrong, or was left out.
    std::vector<std::string> warnings;
};

/// Of a time series.
struct SeriesCounts {
    std::size_t used = 0;
    std::size_t dropped = 0;
    /// The vector mean of the records' directions, unless they cancel.
    std::optional<double> meanDirectionDeg;
};

/// What a file says of the air, where it has no rose.
struct AirFacts {
    double densityKgM3 = 0;
    double shearExponent = 0;
    double turbulenceIntensity = 0;
};

/// Of a raster, as the project keeps it.
struct RasterFacts {
    std::size_t columns = 0;
    std::size_t rows = 0;
    double cellXM = 0;
    double cellYM = 0;
    double lowestM = 0;
    double highestM = 0;
    double missingShare = 0;
};

/// What a file says of its turbines. The rest was filled in.
struct TurbineFacts {
    bool ids = false;
    bool types = false;
    bool pins = false;
};

/// A file's contents, fitted to a project: in its coordinate system, and naming only types that exist.
struct Import {
    std::string fileName;
    Role role = Role::Plant;
    /// A plant's name.
    std::string name;
    /// The system of the coordinates below, and the project's from then on. Empty for plain meters.
    std::string crs;
    std::vector<Area> regions;
    std::vector<Area> exclusions;
    Layout layout;
    std::vector<NamedLayout> neighbors;
    std::vector<Backdrop> backdrops;
    /// Settings that the file does not give are the project's.
    std::optional<Wind> wind;
    std::optional<SeriesCounts> series;
    std::vector<TurbineType> turbineTypes;
    std::optional<WakeModel> wakeModel;
    std::optional<Spacing> spacing;
    std::optional<std::vector<Loss>> losses;
    std::vector<Dwelling> dwellings;
    /// By the name of the project's type that they are for.
    std::map<std::string, std::vector<OperatingMode>> modesByType;
    /// Each takes the place of the project's term of its key, so it starts as a copy of that.
    Terms terms;
    /// The key of a term's overlay that shows what was read, if any.
    std::string overlay;
    std::optional<RasterFacts> raster;
    /// Their ids may be empty or taken.
    std::vector<Substation> substations;
    std::vector<CableType> cableTypes;
    /// The ends of a plant's cables: an index into `layout`, or -1 for the first substation, -2 for the
    /// second.
    std::vector<std::pair<int, int>> links;
    /// The title of the column that each quantity was read from.
    std::map<std::string, std::string> columns;
    Notes notes;
    /// What ImportOptions::answers can settle, or has settled.
    std::vector<Question> questions;
    /// The project that the file holds, if it is one. As a whole plant it can take the target's place.
    std::shared_ptr<const Project> source;
    std::optional<AirFacts> air;
    /// Those that the regions and exclusions name. Their ids hold only within the import.
    std::vector<SiteLayer> layers;
    /// The site's own, which only a plant that replaces the project's brings along.
    double boundarySetbackM = 0;
    double exclusionSetbackM = 0;
    /// The user gave the layers' setback, so it holds even for one that is reloaded.
    bool setbackChosen = false;
    /// As in ImportOptions.
    int reloadedLayer = 0;
    TurbineFacts stated;
};

/// As a boundary or an exclusion, `path` may also be circle:X,Y,RADIUS, and as a substation point:X,Y.
Import readImport(const std::filesystem::path& path, const ImportOptions& options, const Project& target);

/// What becomes of the things of its kind that a project has already. The wind and the ground's heights can
/// only be replaced.
enum class Merge {
    /// They all go, and turbines whose type goes get the first new one. A plant takes the place of all that
    /// stands on the map, and another project that of everything.
    Replace,
    /// None of them changes. What is new gets another name where its own is taken.
    Add,
    /// Those that the file holds too take on what it says of them. None goes.
    Update,
    /// The file is a newer state of a layer, a layout, a farm or a list. What it no longer holds goes. The
    /// rest keeps what the file does not speak of. Pinned turbines stay, and the former layout is saved.
    Reload,
    /// A turbine type is added, and the farm's own turbines get it.
    Use,
    /// All that stands on the map goes, and so does the coordinate system. Read the file for withoutPlaces().
    NewSite
};

/// The project with the import in it and its assumptions on record. `project` is the target that the import
/// was read for. `remarks` gets what the user should know of the way in which the two were joined.
Project applyImport(Project project, const Import& import, Merge merge, Notes* remarks = nullptr);

} // namespace leeward::io
