#include "io/merge/layer_source.h"

#include "io/text/strings.h"
#include "site/site_layers.h"

#include <algorithm>
#include <utility>

namespace leeward::io {
namespace {

using SourceOptions = std::map<std::string, std::string>;

/// No name of a layer, a feature or a unit holds it.
constexpr char betweenNames = '\n';

std::string storedOption(const SourceOptions& stored, const std::string& key)
{
    const auto found = stored.find(key);
    return found == stored.end() ? std::string() : found->second;
}

std::vector<std::string> storedNames(const SourceOptions& stored, const std::string& key)
{
    const std::string text = storedOption(stored, key);
    const std::vector<std::string_view> names = split(text, betweenNames);
    return text.empty() ? std::vector<std::string>() : std::vector<std::string>(names.begin(), names.end());
}

SourceOptions toStore(const ImportOptions& options, const std::vector<Question>& questions)
{
    const std::string between(1, betweenNames);
    SourceOptions stored = {{"crs", options.crs},
                            {"override_crs", options.overrideCrs ? "true" : ""},
                            {"decimal_mark", options.decimalMark ? std::string(1, *options.decimalMark) : ""},
                            {"units", joined(options.units, between)},
                            {"layers", joined(options.layers, between)},
                            {"layers_alone", options.layersAlone && !options.layers.empty() ? "true" : ""},
                            {"features", joined(options.features, between)}};
    std::erase_if(stored, [](const auto& entry) { return entry.second.empty(); });
    for (const auto& [quantity, column] : options.columns) {
        stored["column." + quantity] = column;
    }
    for (const Question& question : questions) {
        // Whether shapes are lines was guessed by the setback, which may be another by then.
        if (options.answers.contains(question.key) || isOneOf(question.key, {"close", "closed", "rows"})) {
            stored["answer." + question.key] = question.taken;
        }
    }
    return stored;
}

SiteLayer layerOfFilePart(const Reading& reading, const std::string& part, int number, bool alone)
{
    ImportOptions options = reading.options;
    const bool named = !part.empty() && (!alone || !options.layers.empty());
    if (named && !alone) {
        options.layers = {part};
        options.layersAlone = true;
        // A feature that is asked for must be there, and these lie on the file's other layers.
        std::erase_if(options.features, [&](const std::string& name) {
            const auto isIt = [&](const Area& area) { return area.layer == number && area.name == name; };
            return !containsAny(name, {"=", "*"}) && std::ranges::none_of(reading.result.exclusions, isIt);
        });
    }
    const bool regions = reading.result.role == Role::Boundary;
    SiteLayer layer{.id = number,
                    .name = named ? part : reading.path.stem().string(),
                    .kind = regions ? LayerKind::Regions : LayerKind::Exclusions,
                    .locked = true};
    if (std::error_code error; std::filesystem::exists(reading.path, error)) {
        layer.source = {sourcePathOf(reading.path), toStore(options, reading.result.questions)};
    } else {
        // A circle from the command line is no file.
        layer.name = regions ? tr("Boundary") : tr("Circle");
    }
    return layer;
}

} // namespace

void makeLayers(Reading& reading)
{
    Import& result = reading.result;
    const ImportOptions& options = reading.options;
    if (result.role != Role::Boundary && result.role != Role::Exclusions) {
        return;
    }
    const bool regions = result.role == Role::Boundary;
    std::vector<Area>& areas = regions ? result.regions : result.exclusions;
    std::erase_if(result.layers, [&](const SiteLayer& layer) {
        return std::ranges::find(areas, layer.id, &Area::layer) == areas.end();
    });
    result.reloadedLayer = options.reloadedLayer;
    if (result.layers.empty() || options.reloadedLayer != 0) {
        // A layer that is reloaded takes all that was read.
        const bool alone = reading.fileLayers.size() < 2 || options.reloadedLayer != 0;
        reading.fileLayers.resize(alone ? 1 : reading.fileLayers.size());
        result.layers.clear();
        for (const std::string& part : reading.fileLayers) {
            result.layers.push_back(
                layerOfFilePart(reading, part, static_cast<int>(result.layers.size()) + 1, alone));
        }
        for (Area& area : areas) {
            area.layer = alone ? 1 : area.layer;
        }
    }
    if (!regions && options.bufferM) {
        result.setbackChosen = true;
        for (SiteLayer& layer : result.layers) {
            layer.setback = {*options.bufferM, options.bufferUnit};
        }
        for (Area& area : areas) {
            area.bufferM = options.bufferUnit == SetbackUnit::Meters ? *options.bufferM : 0;
            joinLayer(area, area.layer);
        }
    }
}

ImportOptions optionsOf(const SiteLayer& layer)
{
    const SourceOptions& stored = layer.source.options;
    ImportOptions options{.role = layer.kind == LayerKind::Regions ? Role::Boundary : Role::Exclusions,
                          .units = storedNames(stored, "units"),
                          .crs = storedOption(stored, "crs"),
                          .overrideCrs = stored.contains("override_crs"),
                          .layers = storedNames(stored, "layers"),
                          .features = storedNames(stored, "features"),
                          .layersAlone = stored.contains("layers_alone"),
                          .reloadedLayer = layer.id};
    if (const std::string mark = storedOption(stored, "decimal_mark"); isOneOf(mark, {".", ","})) {
        options.decimalMark = mark.front();
    }
    for (const auto& [key, value] : stored) {
        if (key.starts_with("column.") || key.starts_with("answer.")) {
            (key.starts_with("column.") ? options.columns : options.answers)[key.substr(key.find('.') + 1)] =
                value;
        }
    }
    return options;
}

bool isSamePart(const LayerSource& one, const LayerSource& other)
{
    const auto agreeOn = [&](const char* key) {
        return storedOption(one.options, key) == storedOption(other.options, key);
    };
    return !one.file.empty() &&
           std::filesystem::path(one.file).filename() == std::filesystem::path(other.file).filename() &&
           agreeOn("layers") && agreeOn("features");
}

std::string sourcePathOf(const std::filesystem::path& path)
{
    std::error_code error;
    return std::filesystem::absolute(path, error).lexically_normal().string();
}

} // namespace leeward::io
