#include "io/project/file_layout.h"
#include "io/project_text.h"
#include "io/text/json_writer.h"

#include <cmath>

namespace leeward::io {
namespace {

using Flow = JsonWriter::Flow;

template <class T> void describeValue(JsonWriter& json, const T& initial);

template <class T>
constexpr bool isScalar = std::is_arithmetic_v<T> || std::is_enum_v<T> || Is<T, std::string>;

void describeSetting(JsonWriter& json, const Setting& about, bool isNumber)
{
    if (about.label != nullptr) {
        json.key("title").value(about.label);
    }
    if (isNumber && std::isfinite(about.least)) {
        json.key(about.aboveLeast ? "exclusiveMinimum" : "minimum").value(about.least);
    }
    if (isNumber && std::isfinite(about.most)) {
        json.key("maximum").value(about.most);
    }
}

template <class T>
void writeSchema(JsonWriter& json, const T& initial, bool withDefault = false, const Setting* about = nullptr)
{
    json.beginObject(isScalar<T> || Is<T, ChoiceRef> || Is<T, Point> || Is<T, std::vector<double>> ||
                             Is<T, std::optional<double>>
                         ? Flow::OneLine
                         : Flow::Lines);
    describeValue(json, initial);
    if (about != nullptr) {
        describeSetting(json, *about, std::is_arithmetic_v<T> || isA<T, std::optional>);
    }
    if constexpr (Is<T, ChoiceRef>) {
        if (withDefault) {
            json.key("default").value(initial.names[initial.get(initial.value)]);
        }
    } else if constexpr (std::is_enum_v<T>) {
        if (withDefault) {
            json.key("default").value(names<T>.at(static_cast<std::size_t>(initial)));
        }
    } else if constexpr (isScalar<T>) {
        if (withDefault) {
            json.key("default").value(initial);
        }
    }
    json.end();
}

/// A record may start with a key that says what it is: a variant's kind or the file's version.
template <class Record, class Tag = int>
void describeRecord(JsonWriter& json, const Record& record, const char* tagKey = nullptr, Tag tag = {})
{
    std::vector<std::string> requiredKeys;
    json.key("type").value("object");
    json.key("additionalProperties").value(false);
    json.key("properties").beginObject();
    if (tagKey != nullptr) {
        json.key(tagKey).beginObject(Flow::OneLine);
        if constexpr (std::is_integral_v<Tag>) {
            // Each version only adds to the one before.
            json.key("type").value("integer");
            json.key("minimum").value(1);
            json.key("maximum").value(tag);
        } else {
            json.key("const").value(tag);
        }
        json.end();
        requiredKeys.emplace_back(tagKey);
    }
    forEachField(record, [&](const char* key, const auto& member, bool required, const Setting* about) {
        writeSchema(json.key(key), member, !required, about);
        if (required) {
            requiredKeys.emplace_back(key);
        }
    });
    json.end();
    if (!requiredKeys.empty()) {
        json.key("required").beginArray(Flow::OneLine);
        for (const std::string& key : requiredKeys) {
            json.value(key);
        }
        json.end();
    }
}

template <class T> void describeValue(JsonWriter& json, const T& initial)
{
    if constexpr (isScalar<T> && !std::is_enum_v<T>) {
        json.key("type").value(Is<T, bool>                   ? "boolean"
                               : std::is_integral_v<T>       ? "integer"
                               : std::is_floating_point_v<T> ? "number"
                                                             : "string");
    } else if constexpr (std::is_enum_v<T>) {
        json.key("enum").value(std::vector(names<T>.begin(), names<T>.end()));
    } else if constexpr (Is<T, ChoiceRef>) {
        json.key("enum").value(std::vector(initial.names.begin(), initial.names.end()));
    } else if constexpr (Is<T, ListRef>) {
        json.key("type").value("array");
        writeSchema(json.key("items"), initial.item);
    } else if constexpr (Is<T, Terms>) {
        json.key("type").value("object");
        json.key("additionalProperties").value(false);
        json.key("properties").beginObject();
        for (const auto& term : knownTerms()) {
            writeSchema(json.key(term->key()), term->record());
        }
        json.end();
    } else if constexpr (Is<T, Point>) {
        describeValue(json, std::vector<double>());
        json.key("minItems").value(2);
        json.key("maxItems").value(2);
    } else if constexpr (Is<T, Bytes>) {
        json.key("type").value("string");
        json.key("contentEncoding").value("base64");
    } else if constexpr (Is<T, GridSectors>) {
        json.key("description").value("Probability, Weibull A and k of each sector, node after node.");
        describeValue(json, std::vector<double>());
    } else if constexpr (Is<T, StudyResults>) {
        describeValue(json, std::optional<Studies>());
    } else if constexpr (isA<T, Shared>) {
        describeValue(json, *initial);
    } else if constexpr (isA<T, std::optional>) {
        json.key("oneOf").beginArray();
        json.beginObject(Flow::OneLine);
        json.key("type").value("null");
        json.end();
        writeSchema(json, typename T::value_type{});
        json.end();
    } else if constexpr (isA<T, std::vector>) {
        json.key("type").value("array");
        writeSchema(json.key("items"), typename T::value_type{});
    } else if constexpr (isA<T, std::map>) {
        json.key("type").value("object");
        writeSchema(json.key("additionalProperties"), typename T::mapped_type{});
    } else if constexpr (isA<T, std::variant>) {
        json.key("oneOf").beginArray();
        for (std::size_t index = 0; index < names<T>.size(); ++index) {
            json.beginObject();
            std::visit([&](const auto& record) { describeRecord(json, record, kindKey, names<T>[index]); },
                       alternativeAt<T>(index));
            json.end();
        }
        json.end();
    } else {
        describeRecord(json, initial);
    }
}

} // namespace

std::string projectSchema()
{
    JsonWriter json;
    json.beginObject();
    json.key("$schema").value("https://json-schema.org/draft/2020-12/schema");
    json.key("title").value("Leeward project");
    json.key("description")
        .value(
            "Coordinates are meters, x east and y north. Directions are where the wind comes from, clockwise "
            "from north. Leeward also checks data and references, which this schema does not.");
    describeRecord(json, Project(), versionKey, projectFormatVersion);
    json.end();
    return json.take();
}

} // namespace leeward::io
