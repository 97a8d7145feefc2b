#include "base/limits.h"
#include "io/crs.h"
#include "io/files.h"
#include "io/geo/gdal.h"
#include "io/geo/place_source.h"
#include "io/geo/rings.h"
#include "io/text/encoding.h"
#include "io/text/strings.h"

#include <cpl_vsi.h>
#include <pugixml.hpp>

#include <algorithm>
#include <deque>
#include <map>

namespace leeward::io {
namespace {

/// Without a prefix such as kml: or gx:.
std::string_view kmlTag(pugi::xml_node node)
{
    const std::string_view name = node.name();
    return name.substr(name.find(':') + 1);
}

pugi::xml_node kmlChild(pugi::xml_node parent, std::string_view tag)
{
    return parent.find_child([&](pugi::xml_node child) { return kmlTag(child) == tag; });
}

std::string kmlText(pugi::xml_node node)
{
    std::string text;
    for (const pugi::xml_node part : node.children()) {
        text += part.value();
    }
    return std::string(trimmed(text));
}

void requireKmlDepth(std::size_t depth)
{
    if (depth > limits::nesting) {
        throw Error(tr("The nesting is deeper than the limit of %1 levels.", limits::nesting));
    }
}

Point kmlPlace(std::string_view longitude, std::string_view latitude, std::string_view whole)
{
    const auto x = parseNumber(trimmed(longitude));
    const auto y = parseNumber(trimmed(latitude));
    if (!x || !y) {
        throw Error(tr("%1 is not a longitude and a latitude.", inQuotes(whole)));
    }
    return {*x, *y};
}

/// Blanks separate the places. Google Earth forgives those beside a comma, so files have them.
std::vector<Point> kmlPath(pugi::xml_node shape)
{
    std::string text;
    for (const char c : kmlText(kmlChild(shape, "coordinates"))) {
        while (c == ',' && !text.empty() && isBlank(text.back())) {
            text.pop_back();
        }
        if (!isBlank(c) || !text.ends_with(',')) {
            text += c;
        }
    }
    std::vector<std::string_view> tuples;
    splitOnBlanks(text, tuples);
    std::vector<Point> path;
    for (std::string_view tuple : tuples) {
        const auto numbers = split(tuple.substr(0, tuple.find_last_not_of(',') + 1), ',');
        // Some programs put commas between the places too, and then give each its height.
        const bool complete = numbers.size() == 2 || numbers.size() % 3 == 0;
        for (std::size_t at = 0; at < numbers.size(); at += 3) {
            path.push_back(kmlPlace(numbers[at], complete ? numbers[at + 1] : "", tuple));
        }
    }
    return path;
}

Ring kmlRing(pugi::xml_node shape)
{
    Ring ring = kmlPath(shape);
    if (!ring.empty() && ring.front() != ring.back()) {
        ring.push_back(ring.front());
    }
    return ring;
}

/// The schema allows one ring in each boundary and one outer boundary. Files have several of both.
void addKmlPolygon(PlaceRecord& record, pugi::xml_node polygon)
{
    std::vector<Ring> outlines;
    std::vector<Ring> holes;
    for (const pugi::xml_node side : polygon.children()) {
        for (const pugi::xml_node ring : side.children()) {
            if (Ring points = kmlRing(ring); !points.empty()) {
                (kmlTag(side) == "innerBoundaryIs" ? holes : outlines).push_back(std::move(points));
            }
        }
    }
    if (outlines.empty()) {
        record.unreadKind = "Polygon";
    }
    addPolygons(record.feature, std::move(outlines), std::move(holes));
}

void addKmlShapes(PlaceRecord& record, pugi::xml_node parent, std::size_t depth)
{
    requireKmlDepth(depth);
    Feature& feature = record.feature;
    for (const pugi::xml_node node : parent.children()) {
        const std::string_view tag = kmlTag(node);
        std::vector<Point> path;
        if (tag == "Point") {
            std::ranges::copy(kmlPath(node), std::back_inserter(feature.points));
        } else if (const pugi::xml_node place = kmlChild(node, "Location");
                   tag == "Model" && !place.empty()) {
            const std::string x = kmlText(kmlChild(place, "longitude"));
            const std::string y = kmlText(kmlChild(place, "latitude"));
            feature.points.push_back(kmlPlace(x, y, std::string(x).append(",").append(y)));
        } else if (tag == "LineString" || tag == "LinearRing") {
            path = tag == "LineString" ? kmlPath(node) : kmlRing(node);
        } else if (tag == "Polygon") {
            addKmlPolygon(record, node);
        } else if (tag == "Track") {
            std::vector<std::string_view> numbers;
            for (const pugi::xml_node fix : node.children()) {
                splitOnBlanks(fix.child_value(), numbers);
                if (kmlTag(fix) == "coord" && numbers.size() >= 2) {
                    path.push_back(kmlPlace(numbers[0], numbers[1], fix.child_value()));
                }
            }
        } else if (tag == "MultiGeometry" || tag == "MultiTrack") {
            addKmlShapes(record, node, depth + 1);
        }
        if (!path.empty()) {
            feature.lines.push_back({std::move(path)});
        }
    }
}

/// By their names.
std::vector<std::pair<std::string, std::string>> kmlFields(pugi::xml_node placemark)
{
    std::vector<std::pair<std::string, std::string>> fields = {
        {"Name", kmlText(kmlChild(placemark, "name"))}};
    if (const pugi::xml_node description = kmlChild(placemark, "description")) {
        fields.emplace_back("description", kmlText(description));
    }
    for (const pugi::xml_node data : kmlChild(placemark, "ExtendedData").children()) {
        if (kmlTag(data) == "Data") {
            fields.emplace_back(data.attribute("name").value(), kmlText(kmlChild(data, "value")));
        }
        for (const pugi::xml_node simple : data.children()) {
            if (kmlTag(simple) == "SimpleData") {
                fields.emplace_back(simple.attribute("name").value(), kmlText(simple));
            }
        }
    }
    return fields;
}

std::string archivedBytes(const GdalScope& scope, const std::string& member)
{
    GByte* bytes = nullptr;
    vsi_l_offset size = 0;
    if (VSIIngestFile(nullptr, member.c_str(), &bytes, &size, limits::fileBytes) == 0) {
        scope.fail(tr("The file is damaged or incomplete."));
    }
    const std::unique_ptr<GByte, void (*)(void*)> owned(bytes, VSIFree);
    return {bytes, bytes + size};
}

class KmlFile : public PlaceSource {
public:
    KmlFile(const std::filesystem::path& path, const ImportOptions& options)
        : options_(options), stem_(path.stem().string())
    {
        if (endingOf(path) != ".kmz") {
            parse(readBytes(path));
        } else {
            const GdalScope scope;
            for (const std::string& member : checkedArchive(path)) {
                if (endingOf(member) == ".kml" && !contains(member, "__MACOSX/")) {
                    members_.push_back(std::filesystem::path(member).filename().string());
                    parse(archivedBytes(scope, member));
                }
            }
            if (documents_.empty()) {
                scope.fail(tr("The archive is damaged or holds no %1. Unpack any other file first.", "KML"));
            }
        }
        constexpr std::size_t mostFields = 500;
        forEachFeature([&](pugi::xml_node node, std::span<const std::string>) {
            for (const auto& [name, text] : kmlFields(node)) {
                if (fieldNames_.size() < mostFields && std::ranges::count(fieldNames_, name) == 0 &&
                    !fieldNamed(fieldNames_, name)) {
                    fieldNames_.push_back(name);
                }
            }
        });
    }

    [[nodiscard]] std::string formatName() const override { return "KML"; }
    [[nodiscard]] std::vector<std::string> attributes() const override { return fieldNames_; }

    void forEachRecord(const std::function<void(PlaceRecord&)>& visit) override
    {
        // A placemark's name is what people see of it.
        const std::string quantity = takesPoints(options_.role) ? "id" : "name";
        const std::string nameField = options_.columns.contains(quantity) && options_.role != Role::Dwellings
                                          ? options_.columns.at(quantity)
                                          : "Name";
        std::int64_t number = 0;
        forEachFeature([&](pugi::xml_node node, std::span<const std::string> folders) {
            std::map<std::string, std::string> fields;
            for (auto& [name, text] : kmlFields(node)) {
                if (!text.empty()) {
                    fields.try_emplace(lowered(name), std::move(text));
                }
            }
            const auto textOf = [&](const std::string& name) {
                const auto found = fields.find(lowered(name));
                return found == fields.end() ? std::string() : found->second;
            };
            PlaceRecord record{.feature = {.name = textOf(nameField), .layer = folders.back()},
                               .outerLayers = folders.first(folders.size() - 1),
                               .crs = wgs84,
                               .fieldNames = fieldNames_,
                               .field = [&](std::size_t field) { return textOf(fieldNames_[field]); },
                               .number = ++number};
            if (kmlTag(node) == "Placemark") {
                readShapes(record, node);
            } else {
                record.unreadKind = kmlTag(node);
            }
            visit(record);
        });
    }

private:
    using Visit = std::function<void(pugi::xml_node, std::span<const std::string>)>;

    void parse(std::string bytes)
    {
        // The declaration may name an encoding that the text no longer has.
        const std::string text = decodeText(std::move(bytes));
        pugi::xml_document& document = documents_.emplace_back();
        const auto parsed =
            document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
        if (!parsed) {
            const auto before = std::string_view(text).substr(0, static_cast<std::size_t>(parsed.offset));
            throw Error(tr("The file cannot be read as %1.", "KML") + " " +
                        tr("Line %1: this is not valid XML (%2).", 1 + std::ranges::count(before, '\n'),
                           parsed.description()));
        }
    }

    void readShapes(PlaceRecord& record, pugi::xml_node placemark) const
    {
        Feature& feature = record.feature;
        try {
            addKmlShapes(record, placemark, 0);
        } catch (const Error& error) {
            throw Error(tr("Placemark %1, %2: %3", record.number, inQuotes(feature.name), error.what()));
        }
        // A model often comes with a point that carries its label.
        feature.points.erase(std::unique(feature.points.begin(), feature.points.end()), feature.points.end());
        // So does an area.
        if (feature.points.size() == 1 && !feature.polygons.empty() && !takesPoints(options_.role) &&
            options_.role != Role::Dwellings) {
            feature.points.clear();
        }
        record.placeless = feature.points.empty() && feature.lines.empty() && feature.polygons.empty();
    }

    void forEachFeature(const Visit& visit) const
    {
        for (const pugi::xml_document& document : documents_) {
            std::vector<std::string> folders = {stem_};
            walk(document.root(), folders, visit);
        }
    }

    void walk(pugi::xml_node parent, std::vector<std::string>& folders, const Visit& visit) const
    {
        requireKmlDepth(folders.size());
        for (const pugi::xml_node node : parent.children()) {
            const std::string_view tag = kmlTag(node);
            if (isOneOf(tag, {"kml", "Document", "Folder"})) {
                const std::string name = kmlText(kmlChild(node, "name"));
                folders.push_back(name.empty() ? folders.back() : name);
                walk(node, folders, visit);
                folders.pop_back();
            } else if (isOneOf(tag, {"Placemark", "GroundOverlay"}) ||
                       (tag == "NetworkLink" && !linksToMember(node))) {
                visit(node, folders);
            }
        }
    }

    /// Every document of an archive is read anyway.
    [[nodiscard]] bool linksToMember(pugi::xml_node link) const
    {
        const std::string target = kmlText(kmlChild(kmlChild(link, "Link"), "href"));
        return !contains(target, ":") &&
               std::ranges::count(members_, target.substr(target.rfind('/') + 1)) > 0;
    }

    const ImportOptions& options_;
    std::string stem_;
    std::deque<pugi::xml_document> documents_;
    std::vector<std::string> members_;
    std::vector<std::string> fieldNames_;
};

} // namespace

std::unique_ptr<PlaceSource> openKmlFile(const std::filesystem::path& path, const ImportOptions& options)
{
    return std::make_unique<KmlFile>(path, options);
}

} // namespace leeward::io
