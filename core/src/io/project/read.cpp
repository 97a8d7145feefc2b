#include "base/limits.h"
#include "io/files.h"
#include "io/project/file_layout.h"
#include "io/project_text.h"
#include "io/text/encoding.h"
#include "io/text/strings.h"
#include "leeward/project_file.h"
#include "project/setbacks.h"
#include "project/stand_ins.h"
#include "project/validate.h"
#include "site/layer_grouping.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <span>
#include <utility>

namespace leeward::io {
namespace {

using Json = nlohmann::json;

/// Builds the tree as the library does, but refuses repeated keys and deep nesting.
class StrictBuilder final : public nlohmann::json_sax<Json> {
public:
    explicit StrictBuilder(Json& root) : root_(root) {}

    bool null() override { return add(nullptr); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(number_integer_t value) override { return add(value); }
    bool number_unsigned(number_unsigned_t value) override { return add(value); }
    bool number_float(number_float_t value, const string_t& /*text*/) override { return add(value); }
    bool string(string_t& value) override { return add(std::move(value)); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(Json::object()); }
    bool start_array(std::size_t /*size*/) override { return open(Json::array()); }
    bool end_object() override { return end_array(); }
    bool end_array() override
    {
        open_.pop_back();
        return true;
    }
    bool key(string_t& name) override
    {
        if (open_.back()->contains(name)) {
            throw Error(tr("The key %1 appears twice in one object.", inQuotes(name)));
        }
        member_ = &(*open_.back())[name];
        return true;
    }
    bool parse_error(std::size_t /*at*/, const std::string& /*token*/, const Json::exception& error) override
    {
        const std::string_view text = error.what();
        throw Error(tr("This is not valid JSON: %1", text.substr(text.find(' ') + 1, 300)));
    }

private:
    Json& nextSlot()
    {
        return open_.empty() ? root_ : open_.back()->is_array() ? open_.back()->emplace_back() : *member_;
    }
    bool add(Json value)
    {
        nextSlot() = std::move(value);
        return true;
    }
    bool open(Json container)
    {
        if (open_.size() >= limits::nesting) {
            throw Error(tr("The nesting is deeper than the limit of %1 levels.", limits::nesting));
        }
        open_.push_back(&(nextSlot() = std::move(container)));
        return true;
    }

    Json& root_;
    Json* member_ = nullptr;
    std::vector<Json*> open_;
};

Json parseStrictly(std::string_view text)
{
    Json root;
    StrictBuilder builder(root);
    Json::sax_parse(text, &builder);
    return root;
}

/// Where a value lies. It is spelled out only for an error.
struct Place {
    const Place* parent = nullptr;
    std::string_view key;
    std::size_t index = 0;

    [[nodiscard]] std::string text() const
    {
        const std::string own = key.empty() ? std::to_string(index) : std::string(key);
        return parent == nullptr           ? std::string()
               : parent->parent == nullptr ? own
                                           : parent->text() + "." + own;
    }
};

[[noreturn]] void refuse(const Json& json, const Place& place, const std::string& expected)
{
    const std::string found = json.is_object()   ? tr("an object")
                              : json.is_array()  ? tr("a list of %1", json.size())
                              : json.is_string() ? inQuotes(json.get_ref<const std::string&>())
                                                 : json.dump();
    throw Error(tr("%1 is %2; it must be %3.", place.text(), found, expected));
}

void require(bool met, const Json& json, const Place& place, std::string (*expected)())
{
    if (!met) {
        refuse(json, place, expected());
    }
}

void requireObject(const Json& json, const Place& place)
{
    require(json.is_object(), json, place, [] { return tr("an object"); });
}

[[noreturn]] void refuseKey(const Place& place, const std::vector<std::string>& keys)
{
    throw Error(tr("%1 is not a known key. The keys there are: %2.", inQuotes(place.text()), joined(keys)));
}

const Json* findMember(const Json& json, const Place& member, bool required)
{
    const auto found = json.find(member.key);
    if (found == json.end() && required) {
        throw Error(tr("%1 is missing.", member.text()));
    }
    return found == json.end() ? nullptr : &*found;
}

void checkKeys(const Json& json, const Place& place, const std::vector<std::string>& keys,
               std::string_view tagKey)
{
    requireObject(json, place);
    for (auto member = json.begin(); member != json.end(); ++member) {
        const bool isTag = !tagKey.empty() && member.key() == tagKey;
        if (!isTag && std::ranges::find(keys, member.key()) == keys.end()) {
            refuseKey({&place, member.key()}, keys);
        }
    }
}

std::size_t nameIndex(const Json& json, const Place& place, std::span<const std::string_view> choices)
{
    // The choice "true", as of north, is easily written without its quotes.
    const auto found = json.is_string()    ? std::ranges::find(choices, json.get_ref<const std::string&>())
                       : json.is_boolean() ? std::ranges::find(choices, json.get<bool>() ? "true" : "false")
                                           : choices.end();
    if (found == choices.end()) {
        refuse(json, place, tr("one of %1", joined({choices.begin(), choices.end()})));
    }
    return static_cast<std::size_t>(found - choices.begin());
}

double numberOf(const Json& json, const Place& place)
{
    require(json.is_number(), json, place, [] { return tr("a number"); });
    return json.get<double>();
}

const std::string& textOf(const Json& json, const Place& place)
{
    require(json.is_string(), json, place, [] { return tr("text"); });
    return json.get_ref<const std::string&>();
}

template <class T> T wholeNumberOf(const Json& json, const Place& place)
{
    if (json.is_number_unsigned() && std::in_range<T>(json.get<std::uint64_t>())) {
        return json.get<T>();
    }
    // JSON does not tell 1e6 from 1000000.
    constexpr double exactLimit = 9e15;
    const double number = numberOf(json, place);
    if (number != std::floor(number) || std::abs(number) > exactLimit ||
        !std::in_range<T>(static_cast<std::int64_t>(number))) {
        refuse(
            json, place,
            tr("a whole number from %1 to %2", std::numeric_limits<T>::min(), std::numeric_limits<T>::max()));
    }
    return static_cast<T>(number);
}

GridSectors gridSectorsOf(const Json& json, const Place& place)
{
    require(json.is_array() && json.size() % 3 == 0, json, place,
            [] { return tr("a list of probability, A and k for each sector"); });
    const auto at = [&](std::size_t index) { return numberOf(json[index], {&place, {}, index}); };
    std::vector<WeibullSector> sectors(json.size() / 3);
    for (std::size_t i = 0; i < sectors.size(); ++i) {
        sectors[i] = {at(3 * i), at(3 * i + 1), at(3 * i + 2)};
    }
    return GridSectors(std::move(sectors));
}

template <class Record> std::vector<std::string> listedKeys(const Record& record)
{
    std::vector<std::string> keys;
    forEachField(record, [&](const char* key, const auto&, bool, const Setting*) { keys.emplace_back(key); });
    return keys;
}

template <class Record> const std::vector<std::string>& keysOf(const Record& record)
{
    static const std::vector<std::string> keys = listedKeys(record);
    return keys;
}

std::vector<std::string> keysOf(const RecordRef& record)
{
    return listedKeys(record);
}

/// Puts a copy of the term that the key names, or its defaults, in its place, and returns that to be changed.
RecordRef termToChange(Terms& terms, const Place& place)
{
    const TermSettings* present = findTerm(terms, place.key);
    std::vector<std::string> keys;
    for (const auto& known : knownTerms()) {
        if (place.key == keys.emplace_back(known->key())) {
            const auto changed = (present != nullptr ? *present : *known).copy();
            putTerm(terms, changed);
            return changed->record();
        }
    }
    refuseKey(place, keys);
}

template <class T> void read(const Json& json, const Place& place, T& value);

template <class Record>
void readFields(const Json& json, const Place& place, Record& record, std::string_view tagKey = {})
{
    checkKeys(json, place, keysOf(record), tagKey);
    forEachField(record, [&](const char* key, auto& member, bool required, const Setting*) {
        const Place here{&place, key};
        if (const Json* found = findMember(json, here, required)) {
            read(*found, here, member);
        }
    });
}

template <class T> void read(const Json& json, const Place& place, T& value)
{
    if constexpr (Is<T, bool>) {
        require(json.is_boolean(), json, place, [] { return tr("true or false"); });
        value = json.get<bool>();
    } else if constexpr (std::is_integral_v<T>) {
        value = wholeNumberOf<T>(json, place);
    } else if constexpr (Is<T, double>) {
        value = numberOf(json, place);
    } else if constexpr (Is<T, std::string>) {
        value = textOf(json, place);
    } else if constexpr (std::is_enum_v<T>) {
        value = static_cast<T>(nameIndex(json, place, names<T>));
    } else if constexpr (Is<T, ChoiceRef>) {
        value.set(value.value, nameIndex(json, place, value.names));
    } else if constexpr (Is<T, ListRef>) {
        require(json.is_array(), json, place, [] { return tr("a list"); });
        value.reset(json.size());
        for (std::size_t index = 0; index < value.size(); ++index) {
            RecordRef item = value[index];
            try {
                read(json[index], {&place, {}, index}, item);
            } catch (const Error& error) {
                // In a long list, a name says more than an index.
                const auto name = json[index].find("name");
                if (name == json[index].end() || !name->is_string()) {
                    throw;
                }
                throw Error(
                    tr("%1: %2", inQuotes(name->template get_ref<const std::string&>()), error.what()));
            }
        }
    } else if constexpr (Is<T, Terms>) {
        requireObject(json, place);
        value = {};
        for (auto member = json.begin(); member != json.end(); ++member) {
            const Place here{&place, member.key()};
            RecordRef term = termToChange(value, here);
            read(*member, here, term);
        }
    } else if constexpr (Is<T, Point>) {
        require(json.is_array() && json.size() == 2, json, place, [] { return tr("a point [x, y]"); });
        value = {numberOf(json[0], {&place, {}, 0}), numberOf(json[1], {&place, {}, 1})};
    } else if constexpr (Is<T, Bytes>) {
        value = Bytes(namingFile(place.text(), [&] { return fromBase64(textOf(json, place)); }));
    } else if constexpr (Is<T, GridSectors>) {
        value = gridSectorsOf(json, place);
    } else if constexpr (Is<T, StudyResults>) {
        const auto studies = json.is_null() ? nullptr : std::make_shared<Studies>();
        if (studies) {
            read(json, place, *studies);
        }
        value.studies = studies;
    } else if constexpr (isA<T, Shared>) {
        std::remove_cvref_t<decltype(*value)> contents;
        read(json, place, contents);
        value = T(std::move(contents));
    } else if constexpr (isA<T, std::optional>) {
        value.reset();
        if (!json.is_null()) {
            read(json, place, value.emplace());
        }
    } else if constexpr (isA<T, std::vector>) {
        require(json.is_array(), json, place, [] { return tr("a list"); });
        value = T(json.size());
        for (std::size_t index = 0; index < value.size(); ++index) {
            read(json[index], {&place, {}, index}, value[index]);
        }
    } else if constexpr (isA<T, std::map>) {
        requireObject(json, place);
        value.clear();
        for (auto member = json.begin(); member != json.end(); ++member) {
            read(*member, {&place, member.key()}, value[member.key()]);
        }
    } else if constexpr (isA<T, std::variant>) {
        requireObject(json, place);
        const Place kind{&place, kindKey};
        value = alternativeAt<T>(nameIndex(*findMember(json, kind, true), kind, names<T>));
        std::visit([&](auto& record) { readFields(json, place, record, kindKey); }, value);
    } else {
        readFields(json, place, value);
    }
}

using Path = std::span<const std::string_view>;

/// A setting's new value: JSON if it reads as such, else the text itself.
Json settingValue(std::string_view text)
{
    const bool structured = text.starts_with('[') || text.starts_with('{');
    return structured || Json::accept(text) ? parseStrictly(text) : Json(text);
}

std::size_t itemIndex(const Place& item, std::size_t size)
{
    const double index = parseNumber(item.key).value_or(-1);
    if (index < 0 || index != std::floor(index) || index >= static_cast<double>(size)) {
        throw Error(tr("%1 does not exist: the list has %2 items, counted from 0.", item.text(), size));
    }
    return static_cast<std::size_t>(index);
}

template <class T> void change(T& value, const Place& place, Path path, std::string_view text);

template <class Record> void changeField(Record& record, const Place& place, Path path, std::string_view text)
{
    const Place here{&place, path.front()};
    if (std::ranges::count(keysOf(record), here.key) == 0) {
        refuseKey(here, keysOf(record));
    }
    forEachField(record, [&](const char* key, auto& member, bool, const Setting*) {
        if (here.key == key) {
            change(member, here, path.subspan(1), text);
        }
    });
}

template <class T> void change(T& value, const Place& place, Path path, std::string_view text)
{
    if (path.empty()) {
        if constexpr (Is<T, std::string>) {
            value = text;
            return;
        } else if constexpr (Is<T, WakeModel>) {
            if (!text.starts_with('{')) {
                value = wakePreset(text);
                return;
            }
        }
        read(settingValue(text), place, value);
        return;
    }
    if constexpr (isA<T, std::optional>) {
        change(value ? *value : value.emplace(), place, path, text);
    } else if constexpr (isA<T, std::vector>) {
        const Place here{&place, path.front()};
        change(value[itemIndex(here, value.size())], here, path.subspan(1), text);
    } else if constexpr (Is<T, ListRef>) {
        const Place here{&place, path.front()};
        RecordRef item = value[itemIndex(here, value.size())];
        change(item, here, path.subspan(1), text);
    } else if constexpr (Is<T, Terms>) {
        const Place here{&place, path.front()};
        RecordRef term = termToChange(value, here);
        if (path.size() == 1 && text == "null") {
            removeTerm(value, here.key);
        } else {
            change(term, here, path.subspan(1), text);
        }
    } else if constexpr (isA<T, std::map>) {
        change(value[std::string(path.front())], {&place, path.front()}, path.subspan(1), text);
    } else if constexpr (isA<T, std::variant>) {
        std::visit([&](auto& record) { changeField(record, place, path, text); }, value);
    } else if constexpr (std::is_aggregate_v<T> && !Is<T, Point> && !Is<T, StudyResults> &&
                         !Is<T, ChoiceRef>) {
        changeField(value, place, path, text);
    } else {
        throw Error(tr("%1 is set as a whole and has no part %2.", place.text(), inQuotes(path.front())));
    }
}

constexpr std::string_view layersPath = "site.layers.";

/// Puts a layer's index in place of its name, which may hold dots or be a number itself.
std::string withLayerIndex(std::string_view path, const std::vector<SiteLayer>& layers)
{
    const std::string_view rest = path.substr(layersPath.size());
    const SiteLayer* named = nullptr;
    std::vector<std::string> names;
    for (const SiteLayer& layer : layers) {
        if (rest.starts_with(layer.name + '.') &&
            (named == nullptr || layer.name.size() > named->name.size())) {
            named = &layer;
        }
        names.push_back(inQuotes(layer.name));
    }
    if (named != nullptr) {
        return std::string(layersPath)
            .append(std::to_string(named - layers.data()))
            .append(rest.substr(named->name.size()));
    }
    if (!layers.empty() && !parseNumber(rest.substr(0, rest.find('.')))) {
        throw Error(tr("No layer has that name. The layers are: %1.", joined(names)));
    }
    return std::string(path);
}

void requireLayers(const Site& site)
{
    if (const Area* area = findAreaWithLostLayer(site)) {
        throw Error(tr("%1 names the layer %2, but no layer of its kind has that id.", inQuotes(area->name),
                       area->layer));
    }
}

} // namespace

Project projectFromText(std::string_view json)
{
    const Json root = parseStrictly(json);
    if (!root.is_object() || !root.contains(versionKey)) {
        throw Error(tr("This is not a Leeward project: it has no format_version."));
    }
    const Place top;
    const int version = wholeNumberOf<int>(root[versionKey], {&top, versionKey});
    if (version > projectFormatVersion) {
        throw Error(
            tr("The project has format_version %1, but this Leeward knows only up to %2. Open it with a "
               "newer Leeward.",
               version, projectFormatVersion));
    }
    if (version < 1) {
        refuse(root[versionKey], {&top, versionKey}, tr("1 or more"));
    }
    Project project;
    readFields(root, top, project, versionKey);
    if (version == 1) {
        markFormerStandIns(project);
    }
    validate(project);
    requireLayers(project.site);
    // Such a file may well hold surveyed shapes, so they start locked.
    if (!root.contains(Json::json_pointer("/site/layers"))) {
        groupIntoLayers(project.site, true);
    }
    settleSetbacks(project);
    validate(studiesOf(project));
    return project;
}

void changeSetting(Project& project, std::string_view path, std::string_view value)
{
    std::string dotted(path);
    if (path.starts_with(layersPath)) {
        // As `layers` and the window show them.
        groupIntoLayers(project.site, false);
        dotted = withLayerIndex(path, project.site.layers);
    }
    std::erase(dotted, ']');
    std::ranges::replace(dotted, '[', '.');
    changeField(project, Place(), split(dotted, '.'), value);
    if (dotted.ends_with(".layer")) {
        requireLayers(project.site);
    }
    // A value that says whether it is a stand-in has the last word.
    const Json given = value.starts_with('{') && Json::accept(value) ? parseStrictly(value) : Json();
    if (!given.contains("stand_in")) {
        unmarkReplaced(project, dotted == "wind" && given.contains("rose") ? "wind.rose" : dotted);
    }
}

} // namespace leeward::io

namespace leeward {

Project loadProject(const std::filesystem::path& path)
{
    return io::namingFile(path, [&] { return io::projectFromText(io::readText(path)); });
}

} // namespace leeward
