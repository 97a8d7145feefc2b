#include "base/limits.h"
#include "io/files.h"
#include "io/project/file_layout.h"
#include "io/project_text.h"
#include "io/text/encoding.h"
#include "io/text/json_writer.h"
#include "leeward/project_file.h"
#include "project/validate.h"
#include "site/site_layers.h"

#include <utility>

namespace leeward::io {
namespace {

using Flow = JsonWriter::Flow;

template <class T> void write(JsonWriter& json, const T& value);

template <class Record> void writeFields(JsonWriter& json, const Record& record)
{
    forEachField(record, [&]<class T>(const char* key, const T& member, bool, const Setting*) {
        if constexpr (OneLine<Record> && isA<T, std::optional>) {
            if (!member) {
                return;
            }
        } else if constexpr (OneLine<Record> && isA<T, std::map>) {
            if (member.empty()) {
                return;
            }
        }
        write(json.key(key), member);
    });
}

template <class T> void write(JsonWriter& json, const T& value)
{
    if constexpr (std::is_arithmetic_v<T> || Is<T, std::string>) {
        json.value(value);
    } else if constexpr (std::is_enum_v<T>) {
        json.value(names<T>.at(static_cast<std::size_t>(value)));
    } else if constexpr (Is<T, ChoiceRef>) {
        json.value(value.names[value.get(value.value)]);
    } else if constexpr (Is<T, ListRef>) {
        json.beginArray(Flow::Lines);
        for (std::size_t index = 0; index < value.size(); ++index) {
            json.beginObject(Flow::OneLine);
            writeFields(json, value[index]);
            json.end();
        }
        json.end();
    } else if constexpr (Is<T, Terms>) {
        json.beginObject();
        for (const auto& term : value.list) {
            write(json.key(term->key()), term->record());
        }
        json.end();
    } else if constexpr (Is<T, Point>) {
        json.beginArray(Flow::OneLine);
        json.value(value.x);
        json.value(value.y);
        json.end();
    } else if constexpr (Is<T, Bytes>) {
        json.value(toBase64(*value));
    } else if constexpr (Is<T, GridSectors>) {
        json.manyNumbers(3 * value->size(), [&](std::size_t index) {
            const WeibullSector& sector = (*value)[index / 3];
            return index % 3 == 0 ? sector.probability : index % 3 == 1 ? sector.scaleMs : sector.shape;
        });
    } else if constexpr (Is<T, StudyResults>) {
        write(json, value.studies ? std::optional(*value.studies) : std::nullopt);
    } else if constexpr (isA<T, Shared>) {
        write(json, *value);
    } else if constexpr (isA<T, std::optional>) {
        if (value) {
            write(json, *value);
        } else {
            json.null();
        }
    } else if constexpr (isA<T, std::vector>) {
        using Item = typename T::value_type;
        json.beginArray(std::is_arithmetic_v<Item> || Is<Item, Point> ? Flow::Filled : Flow::Lines);
        for (const Item& item : value) {
            write(json, item);
        }
        json.end();
    } else if constexpr (isA<T, std::map>) {
        json.beginObject();
        for (const auto& [key, item] : value) {
            write(json.key(key), item);
        }
        json.end();
    } else if constexpr (isA<T, std::variant>) {
        json.beginObject();
        json.key(kindKey).value(names<T>.at(value.index()));
        std::visit([&](const auto& alternative) { writeFields(json, alternative); }, value);
        json.end();
    } else {
        json.beginObject(OneLine<T> ? Flow::OneLine : Flow::Lines);
        writeFields(json, value);
        json.end();
    }
}

} // namespace

std::string projectToText(const Project& project)
{
    JsonWriter json;
    json.beginObject();
    json.key(versionKey).value(projectFormatVersion);
    if (findAreaWithLostLayer(project.site) != nullptr) {
        Project mended = project;
        forgetLostLayers(mended.site);
        writeFields(json, std::as_const(mended));
    } else {
        writeFields(json, project);
    }
    json.end();
    return json.take();
}

std::string objectiveName(Objective objective)
{
    return std::string(names<Objective>.at(static_cast<std::size_t>(objective)));
}

} // namespace leeward::io

namespace leeward {

void saveProject(const Project& project, const std::filesystem::path& path)
{
    // A good file is never replaced by one that would not open.
    const std::string text = io::namingFile(path, [&] {
        validate(project);
        validate(studiesOf(project));
        std::string json = io::projectToText(project);
        if (json.size() > limits::fileBytes) {
            throw Error(tr("The file has %1 bytes; the limit is 1 GB.", json.size()));
        }
        return json;
    });
    io::replaceFile(path, text);
}

} // namespace leeward
