#include "io/plan/manifest.h"

#include "base/plane.h"
#include "base/text.h"
#include "io/geo/gdal.h"
#include "io/project_text.h"
#include "io/text/encoding.h"
#include "io/text/json_writer.h"
#include "io/text/strings.h"
#include "leeward/error.h"

#include <cpl_json.h>

#include <algorithm>
#include <charconv>

namespace leeward::io {
namespace {

constexpr int manifestVersion = 1;

[[noreturn]] void refuseManifest()
{
    throw Error(
        tr("The plan's settings are damaged. Choose its layers to read them as plain shapes (--layer)."));
}

std::string onOneLine(std::string_view json)
{
    std::string line;
    while (!json.empty()) {
        line += trimmed(takeLine(json));
    }
    return line;
}

std::vector<std::string> textsIn(const CPLJSONArray& list)
{
    std::vector<std::string> texts;
    for (int at = 0; list.IsValid() && at < list.Size(); ++at) {
        texts.push_back(list[at].ToString());
    }
    return texts;
}

} // namespace

std::string manifestToText(const PlanManifest& manifest)
{
    std::vector<std::string> pairs;
    for (const auto& [written, exact] : manifest.texts) {
        pairs.insert(pairs.end(), {written, exact});
    }
    JsonWriter json;
    json.beginObject();
    json.key(manifestMark).value(manifestVersion);
    json.key("tables").value(manifest.tables);
    json.key("state").value(manifest.stateKeys);
    json.key("texts").value(pairs);
    json.key("project").value(onOneLine(projectToText(manifest.project)));
    json.end();
    return json.take();
}

PlanManifest manifestFromText(const std::string& text)
{
    const GdalScope scope;
    CPLJSONDocument document;
    if (!document.LoadMemory(text) || document.GetRoot().GetInteger(manifestMark) < 1) {
        refuseManifest();
    }
    const CPLJSONObject root = document.GetRoot();
    if (root.GetInteger(manifestMark) > manifestVersion) {
        throw Error(tr("The plan is from a newer Leeward."));
    }
    PlanManifest manifest{.project = projectFromText(root.GetString("project")),
                          .stateKeys = textsIn(root.GetArray("state")),
                          .tables = textsIn(root.GetArray("tables"))};
    const std::vector<std::string> pairs = textsIn(root.GetArray("texts"));
    for (std::size_t at = 1; at < pairs.size(); at += 2) {
        manifest.texts[pairs[at - 1]] = pairs[at];
    }
    // A table is a file beside the plan, and nowhere else.
    if (std::ranges::any_of(manifest.tables, [](const std::string& name) { return contains(name, "/"); })) {
        refuseManifest();
    }
    return manifest;
}

std::vector<std::string> piecesOf(const std::string& text, std::size_t letters)
{
    // Some writers of JSON escape a slash.
    std::string code = toBase64(text);
    std::ranges::replace(code, '/', '_');
    const std::size_t count = (code.size() + letters - 1) / letters;
    std::vector<std::string> pieces;
    pieces.reserve(count);
    for (std::size_t piece = 0; piece < count; ++piece) {
        pieces.push_back(std::string(manifestMark) + ":" + std::to_string(piece + 1) + ":" +
                         std::to_string(count) + ":" + code.substr(piece * letters, letters));
    }
    return pieces;
}

std::string joinPieces(std::string_view bytes)
{
    constexpr std::string_view letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+_=:";
    const std::string lead = std::string(manifestMark) + ":";
    const auto wholeIn = [](std::string_view digits) {
        std::size_t number = 0;
        std::from_chars(digits.data(), digits.data() + digits.size(), number);
        return number;
    };
    std::map<std::size_t, std::string_view> pieces;
    std::size_t count = 0;
    for (std::size_t at = bytes.find(lead); at != std::string_view::npos; at = bytes.find(lead)) {
        bytes.remove_prefix(at);
        const std::string_view word = bytes.substr(0, bytes.find_first_not_of(letters));
        bytes.remove_prefix(word.size());
        if (const auto parts = split(word, ':'); parts.size() == 4) {
            pieces.try_emplace(wholeIn(parts[1]), parts[3]);
            count = std::max(count, wholeIn(parts[2]));
        }
    }
    if (pieces.size() != count) {
        refuseManifest();
    }
    std::string code;
    for (const auto& piece : pieces) {
        code += piece.second;
    }
    std::ranges::replace(code, '_', '/');
    return fromBase64(code);
}

std::filesystem::path manifestBeside(const std::filesystem::path& first)
{
    // A plan as CSV and one as Shapefiles may share a name.
    const bool table = first.extension() != ".shp";
    return first.parent_path() / (first.stem().string() + (table ? "-csv" : "-shp") + ".plan");
}

std::filesystem::path tableBeside(const std::filesystem::path& first, const std::string& table)
{
    // The first file of a plan as CSV may have any ending.
    const char* ending = first.extension() == ".shp" ? ".shp" : ".csv";
    return first.parent_path() / (first.stem().string() + "-" + table + ending);
}

std::string shortColumnName(const std::string& name, const std::vector<std::string>& taken)
{
    constexpr std::size_t mostLetters = 10;
    std::string shortName = name.substr(0, mostLetters);
    for (int twin = 2; std::ranges::count(taken, shortName) > 0; ++twin) {
        shortName = name.substr(0, mostLetters - 2) + std::to_string(twin);
    }
    return shortName;
}

char windingOf(const Ring& ring)
{
    double twiceM2 = 0;
    for (std::size_t at = 2; at < ring.size(); ++at) {
        twiceM2 += cross(ring[at - 1] - ring[0], ring[at] - ring[0]);
    }
    return twiceM2 > 0 ? 'l' : 'r';
}

} // namespace leeward::io
