#include "io/export/layers.h"
#include "io/text/strings.h"
#include "io/text/xml_text.h"

#include <algorithm>
#include <cmath>

namespace leeward::io {
namespace {

using QgisAttributes = std::initializer_list<std::pair<const char*, std::string>>;

pugi::xml_node addQgisNode(pugi::xml_node parent, const char* tag, QgisAttributes attributes = {})
{
    pugi::xml_node node = parent.append_child(tag);
    for (const auto& [name, value] : attributes) {
        node.append_attribute(name) = value.c_str();
    }
    return node;
}

std::string qgisColor(const std::string& color, double opacity = 1)
{
    const auto [red, green, blue] = channelsOf(color);
    return std::to_string(red) + "," + std::to_string(green) + "," + std::to_string(blue) + "," +
           std::to_string(std::lround(255 * opacity));
}

void addQgisSymbol(pugi::xml_node symbols, std::size_t index, const ExportLayer& layer,
                   const std::string& color)
{
    constexpr double pixelMm = 0.26;
    const bool point = layer.shape == ExportLayer::Shape::Point;
    const bool line = layer.shape == ExportLayer::Shape::Line;
    const pugi::xml_node symbol = addQgisNode(symbols, "symbol",
                                              {{"name", std::to_string(index)},
                                               {"type", point  ? "marker"
                                                        : line ? "line"
                                                               : "fill"},
                                               {"alpha", "1"}});
    const pugi::xml_node drawn = addQgisNode(symbol, "layer",
                                             {{"class", point  ? "SimpleMarker"
                                                        : line ? "SimpleLine"
                                                               : "SimpleFill"},
                                              {"enabled", "1"}});
    const pugi::xml_node options = addQgisNode(drawn, "Option", {{"type", "Map"}});
    const auto set = [&](const char* name, const std::string& value) {
        addQgisNode(options, "Option", {{"name", name}, {"type", "QString"}, {"value", value}});
    };
    if (point) {
        set("name", "circle");
        set("size", "2.4");
    }
    if (!line) {
        set("color", qgisColor(color, point ? 1 : layer.style.fillOpacity));
    }
    set(line ? "line_color" : "outline_color", qgisColor(point ? "#ffffff" : color));
    set(line ? "line_width" : "outline_width", fixedText(pixelMm * layer.style.widthPx, 2));
}

} // namespace

std::string qgisStyleOf(const ExportLayer& layer, bool shortNames)
{
    const auto kinds = std::ranges::find(layer.columns, layer.style.kindColumn, &LayoutColumn::name);
    const auto labels = std::ranges::find(layer.columns, layer.style.labelColumn, &LayoutColumn::name);
    const bool labeled = labels != layer.columns.end();
    pugi::xml_document xml;
    const pugi::xml_node root = addQgisNode(xml.root(), "qgis",
                                            {{"version", "3.22"},
                                             {"styleCategories", "Symbology|Labeling"},
                                             {"labelsEnabled", labeled ? "1" : "0"}});
    if (kinds == layer.columns.end()) {
        addQgisSymbol(addQgisNode(addQgisNode(root, "renderer-v2", {{"type", "singleSymbol"}}), "symbols"), 0,
                      layer, layer.style.color);
    } else {
        const pugi::xml_node renderer = addQgisNode(
            root, "renderer-v2",
            {{"type", "categorizedSymbol"}, {"attr", shortNames ? kinds->shortName : kinds->name}});
        const pugi::xml_node categories = addQgisNode(renderer, "categories");
        const pugi::xml_node symbols = addQgisNode(renderer, "symbols");
        std::vector<std::string> seen;
        for (std::size_t row = 0; row < layer.rows.size(); ++row) {
            if (const std::string kind = kinds->textAt(row); std::ranges::count(seen, kind) == 0) {
                addQgisNode(categories, "category",
                            {{"value", kind},
                             {"label", kind},
                             {"symbol", std::to_string(seen.size())},
                             {"render", "true"}});
                addQgisSymbol(symbols, seen.size(), layer, layer.colorOf(layer.rows[row]));
                seen.push_back(kind);
            }
        }
    }
    if (labeled) {
        const pugi::xml_node settings =
            addQgisNode(addQgisNode(root, "labeling", {{"type", "simple"}}), "settings");
        addQgisNode(settings, "text-style",
                    {{"fieldName", shortNames ? labels->shortName : labels->name},
                     {"fontSize", "8"},
                     {"textOpacity", "1"},
                     {"textColor", qgisColor(layer.style.color)}});
        addQgisNode(settings, "placement", {{"placement", "0"}, {"dist", "1.5"}});
    }
    return textOfXml(xml);
}

} // namespace leeward::io
