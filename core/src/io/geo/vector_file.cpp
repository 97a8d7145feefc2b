#include "io/geo/vector_file.h"

#include "io/cables/cable_files.h"
#include "io/crs.h"
#include "io/dwellings/dwelling_reader.h"
#include "io/files.h"
#include "io/geo/line_closing.h"
#include "io/geo/place_source.h"
#include "io/geo/turbine_places.h"
#include "io/table/cells.h"
#include "io/text/strings.h"

#include <algorithm>
#include <set>

// Chooses among the records of a GIS file or a drawing, and hands them to the role's reader.

namespace leeward::io {
namespace {

namespace fs = std::filesystem;
using RecordPart = PlaceRecord::Part;

std::string_view driverFor(const fs::path& path, std::string_view head)
{
    const std::string ending = endingOf(path);
    if (isOneOf(ending, {".shp", ".shx", ".dbf", ".prj", ".zip", ".shz"})) {
        return "ESRI Shapefile";
    }
    if (isOneOf(ending, {".kml", ".kmz"})) {
        return "KML";
    }
    if (ending == ".gpkg") {
        return "GPKG";
    }
    if (ending == ".dxf") {
        return "DXF";
    }
    const bool geoJson =
        isOneOf(ending, {".geojson", ".json"}) ||
        (trimmed(head).starts_with('{') && containsAny(head, {"\"coordinates\"", "\"features\""}));
    return geoJson ? "GeoJSON" : "";
}

std::unique_ptr<PlaceSource> openPlaces(const fs::path& path, const ImportOptions& options)
{
    const std::string_view driver = driverFor(path, "{\"features\"");
    return driver == "DXF"   ? openDrawing(path, options)
           : driver == "KML" ? openKmlFile(path, options)
                             : openGisFile(path, driver, options);
}

std::string fieldText(const PlaceRecord& record, std::optional<std::size_t> field)
{
    return field ? record.field(*field) : std::string();
}

bool matchesFeature(const PlaceRecord& record, std::string_view choice)
{
    const std::size_t equals = choice.find('=');
    const auto field = equals == std::string_view::npos
                           ? std::nullopt
                           : fieldNamed(record.fieldNames, choice.substr(0, equals));
    return field ? matchesPattern(record.field(*field), choice.substr(equals + 1))
                 : matchesPattern(record.feature.name, choice);
}

/// The user's list of layers or features, which keeps track of the entries that have matched.
class Selection {
public:
    explicit Selection(const std::vector<std::string>& choices)
        : choices_(choices), unmatched_(choices.begin(), choices.end())
    {
    }

    bool admits(const std::string& name, const std::function<bool(const std::string&)>& matches)
    {
        if (seen_.size() < 20 && !name.empty() && std::ranges::find(seen_, name) == seen_.end()) {
            seen_.push_back(name);
        }
        bool admitted = choices_.empty();
        for (const std::string& choice : choices_) {
            if (matches(choice)) {
                admitted = true;
                unmatched_.erase(choice);
            }
        }
        return admitted;
    }
    [[nodiscard]] const std::set<std::string>& unmatched() const { return unmatched_; }
    [[nodiscard]] const std::vector<std::string>& seen() const { return seen_; }

private:
    const std::vector<std::string>& choices_;
    std::set<std::string> unmatched_;
    std::vector<std::string> seen_;
};

/// A field of text may have either decimal mark.
std::optional<double> numberInField(std::string_view text)
{
    return parseNumber(text) ? parseNumber(text) : parseCell(text, ',');
}

/// `set` is setTurbineProperty() or its like.
void readPointFields(const PlaceRecord& record, const ImportOptions& options, const auto& quantities,
                     const auto& set, auto& thing)
{
    for (const auto& name : quantities) {
        const std::string quantity(name);
        const std::string cell = fieldText(record, fieldFor(record.fieldNames, quantity, options));
        const std::string rule = set(thing, quantity, cell, numberInField(cell));
        if (!rule.empty()) {
            throw Error(tr("Feature %1: %2 is %3; %4.", record.number, quantity, inQuotes(cell), rule));
        }
    }
}

/// Tells the roles that a file's records can serve.
class RoleTally {
public:
    void add(const PlaceRecord& record)
    {
        const Feature& feature = record.feature;
        const bool outlined = !feature.polygons.empty() || std::ranges::any_of(feature.lines, isNearlyClosed);
        hasAreas_ = hasAreas_ || outlined || !feature.circles.empty();
        if (record.part == RecordPart::SymbolContent) {
            return;
        }
        hasOutlines_ = hasOutlines_ || outlined || std::ranges::any_of(feature.circles, isSiteSized);
        places_ += feature.points.size() + feature.circles.size();
        if (!outlined && feature.lines.size() == 1 && open_.size() < mostJoined) {
            open_.push_back({.lines = feature.lines, .layer = feature.layer});
        }
    }

    std::vector<Role> roles()
    {
        hasOutlines_ = hasOutlines_ || joinLines(open_) > 0;
        std::vector<Role> roles = rolesOfGeometry(hasAreas_ || hasOutlines_, places_ > 0);
        // Several symbols or small circles, and nothing else that is closed, are turbines.
        if (!hasOutlines_ && places_ > 1) {
            std::ranges::stable_partition(roles, [](Role role) { return role == Role::Layout; });
        }
        return roles;
    }

    /// Besides those of symbols. Call roles() first.
    [[nodiscard]] bool hasOutlines() const { return hasOutlines_; }

private:
    static constexpr std::size_t mostJoined = 20'000;
    bool hasAreas_ = false;
    bool hasOutlines_ = false;
    std::size_t places_ = 0;
    std::vector<Feature> open_;
};

class RecordReader {
public:
    RecordReader(PlaceSource& source, Reading& reading)
        : reading_(reading), options_(reading.options), role_(options_.role),
          attributes_(source.attributes()), layers_(options_.layers), chosen_(options_.features)
    {
        if (!role_ && suggestsDwellings(reading.path, attributes_)) {
            role_ = Role::Dwellings;
        }
        // What a block reference stands for depends on the role.
        if ((!role_ || role_ == Role::Boundary) && source.formatName() == "DXF") {
            RoleTally tally;
            source.forEachRecord([&](PlaceRecord& record) {
                if (record.part != RecordPart::Label && admits(record)) {
                    tally.add(record);
                }
            });
            role_ = role_.value_or(tally.roles().front());
            withoutSymbols_ = role_ == Role::Boundary && tally.hasOutlines();
        }
        if (role_ == Role::Dwellings) {
            reading.settleRole({Role::Dwellings});
            dwellings_.emplace(reading, attributes_);
        }
    }

    void take(PlaceRecord& record)
    {
        Feature& feature = record.feature;
        if (record.part == RecordPart::Label) {
            if (std::isfinite(feature.points[0].x + feature.points[0].y)) {
                labels_.try_emplace({feature.points[0].x, feature.points[0].y}, feature.name);
            }
            return;
        }
        if (withoutSymbols_ && record.part != RecordPart::Whole) {
            symbols_ += record.part == RecordPart::SymbolPlace && admits(record) ? 1 : 0;
            return;
        }
        const bool spots = takesPoints(role_) || dwellings_;
        if (!admits(record) || record.part == (spots ? RecordPart::SymbolContent : RecordPart::SymbolPlace)) {
            return;
        }
        if (!record.unreadKind.empty() || (record.placeless && !dwellings_)) {
            noteUnread(record);
            if (vertexCount(feature) == 0) {
                return;
            }
        }
        if (record.part == RecordPart::SymbolPlace) {
            // Each state of a dynamic block is a block of its own, with a number for a name.
            const std::string block = lowered(fieldText(record, fieldNamed(record.fieldNames, "Block")));
            if (!block.starts_with("*u")) {
                blocks_.insert(block);
            }
        }
        if (role_ == Role::Substations) {
            readPointFields(record, options_, substationProperties, setSubstationProperty,
                            feature.substation);
        } else if (!dwellings_ && !feature.points.empty() && role_ != Role::Boundary &&
                   role_ != Role::Exclusions) {
            readPointFields(record, options_, turbineProperties, setTurbineProperty, feature.turbine);
            findTypeAmongFields(record);
        }
        if (!record.placeless) {
            bringToOneSystem(record);
        }
        if (dwellings_) {
            const auto cell = [&](std::size_t column) {
                return fieldText(record, fieldNamed(record.fieldNames, attributes_[column]));
            };
            dwellings_->add({cell, numberInField, [&] { return feature; }, feature.name});
        } else {
            features_.add(std::move(feature));
        }
    }

    void finish()
    {
        if (!layers_.unmatched().empty()) {
            throw Error(tr("There is no layer %1. The layers are: %2.",
                           inQuotes(*layers_.unmatched().begin()), someOf(layers_.seen())));
        }
        if (!chosen_.unmatched().empty()) {
            throw Error(tr("No feature matches %1. The features' names are: %2.",
                           inQuotes(*chosen_.unmatched().begin()), someOf(chosen_.seen())));
        }
        if (options_.layers.empty() && layersRead_.size() > 1) {
            reading_.assume(tr("All layers were read: %1. The import can be limited to some of them.",
                               someOf({layersRead_.begin(), layersRead_.end()})));
        }
        if (symbols_ > 0) {
            // A single one may be the site itself.
            const std::string sentence =
                tr("Block references were taken for symbols, not for regions: %1 (--layer).", symbols_);
            symbols_ == 1 ? reading_.warn(sentence) : reading_.assume(sentence);
        }
        if (!hiddenLayers_.empty()) {
            const std::string sentence =
                tr("Layers that are frozen or off are read only if they are chosen: %1 (--layer).",
                   someOf({hiddenLayers_.begin(), hiddenLayers_.end()}));
            if (layersRead_.empty()) {
                throw Error(sentence);
            }
            reading_.assume(sentence);
        }
        if (unreadCount_ > 0) {
            const std::string sentence =
                tr("Features without a shape that can be read were left out: %1 (%2).", unreadCount_,
                   someOf(unread_));
            if (layersRead_.empty()) {
                throw Error(tr("There are no polygons, lines or points to read.") + " " + sentence);
            }
            reading_.warn(sentence);
        }
        if (blocks_.size() > 1) {
            reading_.warn(tr("References to different blocks were all read: %1. Choose the layers, or only "
                             "those where Block=NAME, if some mark other things (--layer, --feature).",
                             someOf({blocks_.begin(), blocks_.end()})));
        }
        dwellings_ ? dwellings_->finish() : features_.moveInto(reading_, role_);
        nameByLabels();
    }

private:
    bool admits(const PlaceRecord& record)
    {
        if (record.hidden && options_.layers.empty()) {
            hiddenLayers_.insert(record.feature.layer);
            return false;
        }
        const auto onLayer = [&](const std::string& choice) {
            const auto matches = [&](const std::string& layer) { return matchesPattern(layer, choice); };
            return matches(record.feature.layer) ||
                   (!options_.layersAlone && std::ranges::any_of(record.outerLayers, matches));
        };
        return layers_.admits(record.feature.layer, onLayer) &&
               chosen_.admits(record.feature.name,
                              [&](const std::string& choice) { return matchesFeature(record, choice); });
    }

    /// A field of any title serves, if it names one of the project's types and the usual one does not.
    void findTypeAmongFields(PlaceRecord& record)
    {
        Turbine& turbine = record.feature.turbine;
        if (options_.columns.contains("type") || namesTurbineType(turbine.type, reading_.target)) {
            return;
        }
        for (std::size_t field = 0; field < record.fieldNames.size(); ++field) {
            if (std::string cell = record.field(field); namesTurbineType(cell, reading_.target)) {
                std::erase_if(turbine.state, [&](const auto& entry) { return entry.second == cell; });
                turbine.type = std::move(cell);
                reading_.assume(tr("%1 was read as the column \"%2\".", inQuotes(record.fieldNames[field]),
                                   tr("Turbine type")));
                return;
            }
        }
    }

    void noteUnread(const PlaceRecord& record)
    {
        constexpr std::size_t mostNamed = 20;
        const std::string& name = record.feature.name;
        const std::string what = record.unreadKind.empty() && name.empty()
                                     ? tr("feature %1", record.number)
                                     : std::string(trimmed(record.unreadKind + " " + name));
        ++unreadCount_;
        if (unread_.size() < mostNamed && std::ranges::count(unread_, what) == 0) {
            unread_.push_back(what);
        }
    }

    void bringToOneSystem(PlaceRecord& record)
    {
        if (layersRead_.empty()) {
            reading_.statedCrs = record.crs;
        } else if (record.crs.empty() != reading_.statedCrs.empty()) {
            throw Error(tr(
                "Only some of the features have a coordinate system. Read the layers one by one (--layer)."));
        }
        forEachPath(record.feature,
                    [&](std::vector<Point>& path) { reproject(path, record.crs, reading_.statedCrs); });
        layersRead_.insert(record.feature.layer);
    }

    /// A label that starts exactly at a turbine, a substation or a dwelling gives its name.
    void nameByLabels()
    {
        const auto rename = [&](std::string& name, Point place) {
            if (const auto label = labels_.find({place.x, place.y}); label != labels_.end()) {
                name = label->second;
            }
        };
        for (Turbine& turbine : reading_.result.layout) {
            rename(turbine.id, turbine.position);
        }
        for (Substation& substation : reading_.result.substations) {
            rename(substation.id, substation.position);
        }
        for (Dwelling& dwelling : reading_.result.dwellings) {
            rename(dwelling.name, dwelling.place);
        }
    }

    Reading& reading_;
    const ImportOptions& options_;
    std::optional<Role> role_;
    std::vector<std::string> attributes_;
    Selection layers_;
    Selection chosen_;
    FeatureSet features_;
    std::optional<DwellingReader> dwellings_;
    std::map<std::pair<double, double>, std::string> labels_;
    std::set<std::string> layersRead_;
    std::set<std::string> hiddenLayers_;
    std::set<std::string> blocks_;
    std::vector<std::string> unread_;
    std::size_t unreadCount_ = 0;
    /// A turbine's symbol beside a site's outline is no region.
    bool withoutSymbols_ = false;
    std::size_t symbols_ = 0;
};

} // namespace

bool isVectorFile(const fs::path& path, std::string_view head)
{
    return !driverFor(path, head).empty();
}

void surveyVectorFile(const fs::path& path, const ImportOptions& options, FileSurvey& survey)
{
    constexpr std::size_t mostNames = 1000;
    const std::unique_ptr<PlaceSource> source = openPlaces(path, options);
    survey.format = source->formatName();
    std::string crs;
    RoleTally tally;
    std::map<std::string, std::size_t> layerIndices;
    bool holdsAny = false;
    source->forEachRecord([&](const PlaceRecord& record) {
        const Feature& feature = record.feature;
        holdsAny = holdsAny || record.part != RecordPart::Label;
        if (record.part == RecordPart::Label || vertexCount(feature) == 0) {
            return;
        }
        const auto [index, isNew] = layerIndices.try_emplace(feature.layer, survey.layers.size());
        LayerSurvey& layer =
            isNew ? survey.layers.emplace_back(LayerSurvey{feature.layer}) : survey.layers[index->second];
        const auto closed = static_cast<std::size_t>(std::ranges::count_if(feature.lines, isNearlyClosed));
        layer.polygons += feature.polygons.size() + feature.circles.size() + closed;
        layer.lines += feature.lines.size() - closed;
        layer.points += feature.points.size();
        tally.add(record);
        if (!feature.name.empty() && layer.features.size() < mostNames &&
            std::ranges::find(layer.features, feature.name) == layer.features.end()) {
            layer.features.push_back(feature.name);
        }
        crs = crs.empty() ? record.crs : crs;
    });
    // Reading names what a file holds in their place.
    if (!holdsAny) {
        throw Error(tr("There are no polygons, lines or points to read."));
    }
    survey.roles = tally.roles();
    survey.attributes = source->attributes();
    if (suggestsDwellings(path, survey.attributes)) {
        std::ranges::stable_partition(survey.roles, [](Role role) { return role == Role::Dwellings; });
    }
    survey.crsName = crs.empty() ? crs : describeCrs(crs).name;
}

void readVectorFile(Reading& reading)
{
    const std::unique_ptr<PlaceSource> source = openPlaces(reading.path, reading.options);
    source->describe(reading);
    RecordReader reader(*source, reading);
    source->forEachRecord([&](PlaceRecord& record) { reader.take(record); });
    reader.finish();
}

} // namespace leeward::io
