#include "io/dwellings/dwelling_reader.h"

#include "io/merge/merge_lists.h"
#include "io/table/cells.h"
#include "io/text/strings.h"
#include "io/units.h"
#include "term/term.h"
#include "terms/flicker/flicker.h"
#include "terms/noise/noise.h"

namespace leeward::io {
namespace {

struct DwellingAttribute {
    const char* quantity;
    const char* title;
    /// Best first, as attributeKey() gives them. Shapefiles cut a name to ten letters.
    std::string_view keys;
    /// Null for a text.
    std::optional<double> Dwelling::*number = nullptr;
    bool isLength = false;
};

constexpr std::array<DwellingAttribute, 10> dwellingAttributes = {{
    {"name", trLater("Name"),
     "name dwelling receptor receiver house dwellingname receptorname bezeichnung immissionsort label "
     "address adresse id receptorid houseid nr no"},
    {"night_limit", trLater("Limit by night"),
     "nightlimit limitnight nightlimi limitnigh limitbynight noiselimitnight nightnoiselimit irwnacht "
     "richtwertnacht grenzwertnacht lnight night nacht limit noiselimit noiselimi irw richtwert grenzwert",
     &Dwelling::nightLimitDba},
    {"day_limit", trLater("Limit by day"),
     "daylimit limitday limitbyday noiselimitday daynoiselimit irwtag richtwerttag grenzwerttag lday day",
     &Dwelling::dayLimitDba},
    {"height", trLater("Height for noise"),
     "receiverheight receptorheight noiseheight heightfornoise height hhe hohe hoehe", &Dwelling::heightM,
     true},
    {"ground", trLater("Ground"),
     "ground groundheight groundlevel gelndehhe gelandehohe elevation elev altitude z", &Dwelling::groundM,
     true},
    {"window_height", trLater("Height of the window"), "windowheight windowhei flickerheight",
     &Dwelling::windowHeightM, true},
    {"facing", trLater("Window faces"), "facing windowfaces windowbearing windowazimuth",
     &Dwelling::facingDeg},
    {"flicker_hours", trLater("Flicker limit a year"), "flickerlimithours flickerlimit flickerli limithours",
     &Dwelling::flickerLimitHours},
    {"flicker_minutes", trLater("Flicker limit a day"), "flickerlimitminutes limitminutes",
     &Dwelling::flickerLimitMinutes},
    {"background", trLater("Background noise"), "background backgroundnoise"},
}};

/// The title's last word, which may be a unit, and the key of what comes before.
std::pair<std::string, std::string> splitUnit(std::string title)
{
    title = lowered(title);
    if (const std::size_t weighting = title.find("b(a)"); weighting != std::string::npos) {
        title.replace(weighting, 4, "ba");
    }
    const std::size_t cut = title.find_last_of(" _([/");
    return cut == std::string::npos ? std::pair(keyOf(title), std::string())
                                    : std::pair(keyOf(title.substr(0, cut)), keyOf(title.substr(cut)));
}

std::string attributeKey(const std::string& title)
{
    const auto [name, unit] = splitUnit(title);
    const bool isUnit = isOneOf(unit, {"db", "dba", "deg"}) || unitFactor(Dimension::Length, unit);
    // Only the unit tells the two limits on flicker apart.
    return isUnit ? name : name + (unit == "h" ? "hours" : unit == "min" ? "minutes" : unit);
}

std::optional<std::size_t> usualColumn(const DwellingAttribute& attribute,
                                       const std::vector<std::string>& titles)
{
    for (const std::string_view key : split(attribute.keys, ' ')) {
        if (const auto found = std::ranges::find(titles, key, attributeKey); found != titles.end()) {
            return static_cast<std::size_t>(found - titles.begin());
        }
    }
    // A tag is a day only beside a night.
    const auto day = std::ranges::find(titles, "tag", attributeKey);
    const bool german = attribute.number == &Dwelling::dayLimitDba && day != titles.end() &&
                        std::ranges::count(titles, "nacht", attributeKey) > 0;
    return german ? std::optional(static_cast<std::size_t>(day - titles.begin())) : std::nullopt;
}

bool namesLimit(const std::string& title)
{
    return containsAny(keyOf(title), {"limit", "irw", "richtwert", "grenzwert"});
}

/// Of the area, or of the corners where there is none.
Point middleOf(const Ring& ring)
{
    Point moment;
    Point sum;
    double area = 0;
    for (std::size_t at = 0; at < ring.size(); ++at) {
        const Point a = ring[at] - ring.front();
        const Point b = ring[(at + 1) % ring.size()] - ring.front();
        moment = moment + cross(a, b) * (a + b);
        area += cross(a, b);
        sum = sum + a;
    }
    Box box;
    for (const Point corner : ring) {
        box.include(corner);
    }
    const Point centroid = ring.front() + (1 / (3 * area)) * moment;
    return box.contains(centroid) ? centroid : ring.front() + (1 / static_cast<double>(ring.size())) * sum;
}

} // namespace

std::vector<Choice> dwellingQuantities()
{
    std::vector<Choice> choices;
    choices.reserve(dwellingAttributes.size());
    for (const DwellingAttribute& attribute : dwellingAttributes) {
        choices.push_back({attribute.quantity, tr(attribute.title)});
    }
    return choices;
}

bool suggestsDwellings(const std::filesystem::path& path, const std::vector<std::string>& titles)
{
    const auto speaksOfThem = [](const std::string& text) {
        return containsAny(lowered(text), {"dwelling", "houses", "homes", "receptor", "receiver", "residen",
                                           "immission", "wohnh", "häuser"});
    };
    return speaksOfThem(path.stem().string()) || std::ranges::any_of(titles, [&](const std::string& title) {
               return speaksOfThem(title) ||
                      (namesLimit(title) && containsAny(keyOf(title), {"night", "nacht", "noise", "db"}));
           });
}

DwellingReader::DwellingReader(Reading& reading, std::vector<std::string> titles)
    : reading_(reading), titles_(std::move(titles))
{
    for (const DwellingAttribute& attribute : dwellingAttributes) {
        pickColumn(attribute.quantity, usualColumn(attribute, titles_));
    }
    const auto guessedTitle = [&](const char* quantity) {
        return columns_.contains(quantity) && !reading.options.columns.contains(quantity)
                   ? titles_[columns_.at(quantity)]
                   : "";
    };
    if (const std::string title = guessedTitle("night_limit");
        !title.empty() && !containsAny(keyOf(title), {"nigh", "nacht"})) {
        reading.assume(tr("%1 was read as the limit by night.", inQuotes(title)));
    }
    if (const std::string title = guessedTitle("height"); !title.empty()) {
        reading.assume(
            tr("%1 was read as the height above the ground at which noise is found.", inQuotes(title)));
    }
    for (std::size_t column = 0; column < titles_.size(); ++column) {
        const bool isRead =
            std::ranges::any_of(columns_, [&](const auto& entry) { return entry.second == column; });
        if (!isRead && (namesLimit(titles_[column]) ||
                        containsAny(keyOf(titles_[column]), {"night", "nacht", "maxdb"}))) {
            reading.warn(
                tr("%1 was not read. If it holds a limit, choose it for one.", inQuotes(titles_[column])));
        }
    }
}

void DwellingReader::pickColumn(const std::string& quantity, std::optional<std::size_t> usual)
{
    const auto indexOf = [&](const std::string& choice) {
        auto found = std::ranges::find(titles_, choice);
        found =
            found != titles_.end() ? found : std::ranges::find(titles_, attributeKey(choice), attributeKey);
        const double number = parseNumber(choice).value_or(0);
        if (found == titles_.end() && (number < 1 || number > static_cast<double>(titles_.size()))) {
            throw Error(tr("There is no column %1. The columns are: %2.", inQuotes(choice), someOf(titles_)));
        }
        return found != titles_.end() ? static_cast<std::size_t>(found - titles_.begin())
                                      : static_cast<std::size_t>(number) - 1;
    };
    const auto& chosen = reading_.options.columns;
    if (const auto choice = chosen.find(quantity); choice != chosen.end()) {
        usual = choice->second.empty() ? std::nullopt : std::optional(indexOf(choice->second));
    } else if (std::ranges::any_of(chosen, [&](const auto& other) {
                   return !other.second.empty() && indexOf(other.second) == usual;
               })) {
        usual.reset();
    }
    if (usual) {
        columns_[quantity] = *usual;
        reading_.result.columns[quantity] = titles_[*usual];
    }
}

std::string DwellingReader::nameOf(const Record& record) const
{
    const std::string own = columns_.contains("name") ? record.cell(columns_.at("name")) : "";
    return !own.empty()           ? own
           : !record.name.empty() ? record.name
                                  : reading_.path.stem().string() + " " + std::to_string(records_ + 1);
}

Dwelling DwellingReader::attributesOf(const Record& record) const
{
    Dwelling dwelling{nameOf(record)};
    for (const DwellingAttribute& attribute : dwellingAttributes) {
        const auto column = columns_.find(attribute.quantity);
        if (column == columns_.end() || attribute.number == nullptr) {
            continue;
        }
        const std::string& title = titles_[column->second];
        const std::string cell = record.cell(column->second);
        const std::optional<double> number = record.number(cell);
        if (number && *number > -999) {
            dwelling.*attribute.number =
                *number *
                (attribute.isLength ? unitFactor(Dimension::Length, splitUnit(title).second).value_or(1) : 1);
        } else if (number || isGapFlag(cell)) {
            reading_.warn(
                tr("Where %1 is %2, the value for all dwellings holds.", inQuotes(title), inQuotes(cell)));
        } else if (!cell.empty()) {
            throw Error(tr("%1 is %2; it must be a number, or empty.", title, inQuotes(cell)));
        }
    }
    dwelling.background = columns_.contains("background") ? record.cell(columns_.at("background")) : "";
    return dwelling;
}

void DwellingReader::addShapes(const Dwelling& attributes, Feature shape)
{
    std::vector<Dwelling>& dwellings = reading_.result.dwellings;
    const std::size_t before = dwellings.size();
    const std::size_t linesBefore = openLines_;
    for (Line& line : shape.lines) {
        if (line.points.size() >= 4 && line.points.front() == line.points.back()) {
            shape.polygons.push_back({std::move(line.points)});
        } else {
            ++openLines_;
        }
    }
    for (const Circle& circle : shape.circles) {
        shape.points.push_back(circle.center);
    }
    for (const Point point : shape.points) {
        dwellings.emplace_back(attributes).place = point;
    }
    for (Polygon& polygon : shape.polygons) {
        Dwelling& dwelling = dwellings.emplace_back(attributes);
        dwelling.outline = withoutRepeats(std::move(polygon.outline));
        if (dwelling.outline.size() < 3) {
            throw Error(tr("Its outline has fewer than three corners."));
        }
        dwelling.place = middleOf(dwelling.outline);
        reading_.assume(tr(
            "Noise and flicker are found at the middle of each outline. A setback counts from its walls."));
    }
    if (dwellings.size() == before && openLines_ == linesBefore) {
        throw Error(tr("It has no place."));
    }
    for (std::size_t at = before; dwellings.size() > before + 1 && at < dwellings.size(); ++at) {
        dwellings[at].name += " (" + std::to_string(at - before + 1) + ")";
    }
}

void DwellingReader::add(const Record& record)
{
    const std::string subject = tr("Dwelling %1", inQuotes(nameOf(record)));
    Dwelling attributes;
    try {
        attributes = attributesOf(record);
        addShapes(attributes, record.shape());
    } catch (const Error& error) {
        throw Error(tr("%1: %2", subject, error.what()));
    }
    checkRanges(subject, refTo(attributes));
    ++records_;
    if (reading_.result.dwellings.size() > DwellingSettings::mostDwellings) {
        throw Error(tr("There are more dwellings than the limit of %1.", DwellingSettings::mostDwellings));
    }
}

void DwellingReader::finish()
{
    std::vector<Dwelling>& dwellings = reading_.result.dwellings;
    if (dwellings.empty()) {
        throw Error(tr("Dwellings need points or outlines, and there are none."));
    }
    if (openLines_ > 0) {
        reading_.warn(tr("Open lines were left out, since they are no dwellings: %1.", openLines_));
    }
    // GIS programs fill a height that they do not know with zeros.
    const bool allZero =
        std::ranges::all_of(dwellings, [](const Dwelling& dwelling) { return dwelling.groundM == 0.0; });
    if (allZero && !reading_.options.columns.contains("ground")) {
        reading_.assume(tr("%1 is 0 throughout, and was not taken for the ground's height.",
                           inQuotes(titles_[columns_.at("ground")])));
        for (Dwelling& dwelling : dwellings) {
            dwelling.groundM.reset();
        }
    } else if (columns_.contains("ground")) {
        reading_.assume(tr("%1 was read as the ground's height above the sea.",
                           inQuotes(titles_[columns_.at("ground")])));
    }
    if (settingsOf<DwellingSettings>(reading_.target) == nullptr &&
        settingsOf<NoiseSettings>(reading_.target) == nullptr) {
        reading_.assume(tr("Dwellings without limits of their own have %1 dB(A) by day and %2 by night, "
                           "until others are set.",
                           *NoiseSettings().dayLimitDba, *NoiseSettings().nightLimitDba));
        reading_.assume(tr("Shadow flicker has no limit for all dwellings until one is set."));
    }
}

void mergeDwellings(Project& project, const std::vector<Dwelling>& dwellings, Merge merge)
{
    if (dwellings.empty()) {
        return;
    }
    const bool first = settingsOf<DwellingSettings>(project) == nullptr;
    changeTerm<DwellingSettings>(
        project, [&](DwellingSettings& settings) { mergeDwellingList(settings.list, dwellings, merge); });
    if (first) {
        changeTerm<NoiseSettings>(project, [](NoiseSettings&) {});
    }
    // Without a place on Earth, it would keep the project from being evaluated at all.
    if (first && !project.site.crs.empty() && settingsOf<FlickerSettings>(project) == nullptr) {
        // Limits differ by country, and ones that nobody chose could rule out every layout.
        changeTerm<FlickerSettings>(project, [](FlickerSettings& flicker) {
            flicker.limitHours = flicker.limitMinutes = std::nullopt;
        });
    }
}

} // namespace leeward::io
