#include "io/export/layers.h"
#include "io/geo/gdal.h"
#include "io/text/strings.h"
#include "io/text/xml_text.h"

#include <cpl_vsi.h>

#include <algorithm>
#include <cmath>
#include <set>

// GDAL's writer leaves markup in names unescaped, within CDATA.

namespace leeward::io {
namespace {

void addKmlText(pugi::xml_node parent, const char* tag, std::string text)
{
    std::ranges::replace_if(
        text, [](unsigned char c) { return c < ' '; }, ' ');
    parent.append_child(tag).text() = text.c_str();
}

void addKmlData(pugi::xml_node parent, const std::string& name, const std::string& value)
{
    pugi::xml_node entry = parent.append_child("Data");
    entry.append_attribute("name") = name.c_str();
    addKmlText(entry, "value", value);
}

void addKmlShape(pugi::xml_node placemark, ExportLayer::Shape shape, const ExportLayer::Row& row)
{
    using enum ExportLayer::Shape;
    pugi::xml_node node = placemark.append_child(shape == Point  ? "Point"
                                                 : shape == Line ? "LineString"
                                                                 : "Polygon");
    if (shape != Point) {
        // Or else it cuts through the hills.
        addKmlText(node, "tessellate", "1");
    }
    for (const auto& path : row.paths) {
        const auto textOf = [](leeward::Point place) {
            return fixedText(place.x, 10) + "," + fixedText(place.y, 10);
        };
        const char* side = &path == row.paths.data() ? "outerBoundaryIs" : "innerBoundaryIs";
        addKmlText(shape == Area ? node.append_child(side).append_child("LinearRing") : node, "coordinates",
                   joined(collected(path, textOf), " "));
    }
}

/// The format has opacity, blue, green and red.
std::string kmlColor(const std::string& color, double opacity)
{
    const auto [red, green, blue] = channelsOf(color);
    std::string digits;
    for (const int channel : {static_cast<int>(std::lround(255 * opacity)), blue, green, red}) {
        digits += {"0123456789abcdef"[channel >> 4 & 15], "0123456789abcdef"[channel & 15]};
    }
    return digits;
}

std::string kmlStyleId(std::size_t layer, const std::string& color)
{
    return "layer" + std::to_string(layer + 1) + "-" + kmlColor(color, 1);
}

void addKmlStyle(pugi::xml_node document, const std::string& id, const std::string& color,
                 const ExportLayer::Style& look)
{
    pugi::xml_node style = document.append_child("Style");
    style.append_attribute("id") = id.c_str();
    pugi::xml_node icon = style.append_child("IconStyle");
    addKmlText(icon, "color", kmlColor(color, 1));
    // Viewers know this white dot by its name. Their usual pin is yellow, and takes no other color.
    addKmlText(icon.append_child("Icon"), "href",
               "http://maps.google.com/mapfiles/kml/shapes/placemark_circle.png");
    addKmlText(style.append_child("LabelStyle"), "scale", look.labelColumn.empty() ? "0" : "0.8");
    pugi::xml_node line = style.append_child("LineStyle");
    addKmlText(line, "color", kmlColor(color, 1));
    addKmlText(line, "width", exactText(look.widthPx + 1));
    addKmlText(style.append_child("PolyStyle"), "color", kmlColor(color, look.fillOpacity));
    addKmlText(style.append_child("BalloonStyle"), "text", "$[description]");
}

/// Viewers show a balloon as a web page, so the cells are escaped once more.
std::string kmlBalloon(const ExportLayer& layer, std::size_t row)
{
    std::vector<std::string> facts;
    for (const LayoutColumn& column : layer.columns) {
        const std::string cell = column.textAt(row);
        if (cell.empty() ||
            isOneOf(column.name, {partColumn, "number", "winding", "shape", "layer_id", "cable_bends"})) {
            continue;
        }
        std::string& fact = facts.emplace_back(column.name + ": ");
        for (const char c : cell) {
            fact += c == '<'   ? "&lt;"
                    : c == '>' ? "&gt;"
                    : c == '&' ? "&amp;"
                    : c == '$' ? "&#36;"
                               : std::string(1, c);
        }
    }
    return joined(facts, "; ");
}

std::string kmlOf(Writing& writing)
{
    const auto [layers, manifest] = contentsInDegrees(writing);
    pugi::xml_document xml;
    pugi::xml_node kml = xml.append_child("kml");
    kml.append_attribute("xmlns") = "http://www.opengis.net/kml/2.2";
    pugi::xml_node document = kml.append_child("Document");
    addKmlText(document, "name", writing.project.name);
    if (manifest) {
        std::set<std::string> ids;
        for (std::size_t at = 0; at < layers.size(); ++at) {
            for (const ExportLayer::Row& row : layers[at].rows) {
                if (const std::string id = kmlStyleId(at, layers[at].colorOf(row)); ids.insert(id).second) {
                    addKmlStyle(document, id, layers[at].colorOf(row), layers[at].style);
                }
            }
        }
        addKmlData(document.append_child("ExtendedData"), manifestMark,
                   joined(piecesOf(manifestToText(*manifest), 30'000), " "));
    }
    for (std::size_t at = 0; at < layers.size(); ++at) {
        const ExportLayer& layer = layers[at];
        pugi::xml_node folder = manifest ? document.append_child("Folder") : document;
        const auto name = [&](pugi::xml_node node, const std::string& text) {
            addKmlText(node, "name", text);
            if (!layer.style.visible) {
                addKmlText(node, "visibility", "0");
            }
        };
        if (manifest) {
            name(folder, layer.name);
        }
        for (std::size_t row = 0; row < layer.rows.size(); ++row) {
            pugi::xml_node placemark = folder.append_child("Placemark");
            name(placemark, layer.rows[row].label);
            if (manifest) {
                addKmlText(placemark, "description", kmlBalloon(layer, row));
                addKmlText(placemark, "styleUrl", "#" + kmlStyleId(at, layer.colorOf(layer.rows[row])));
            }
            const pugi::xml_node data = placemark.append_child("ExtendedData");
            for (const LayoutColumn& column : layer.columns) {
                addKmlData(data, column.name, column.textAt(row));
            }
            addKmlShape(placemark, layer.shape, layer.rows[row]);
        }
    }
    return textOfXml(xml);
}

} // namespace

void writeLayoutKml(Writing& writing)
{
    writing.files.push_back({writing.path, kmlOf(writing)});
}

void writeLayoutKmz(Writing& writing)
{
    const std::string text = kmlOf(writing);
    const GdalScope scope;
    const MemoryFolder folder;
    VSILFILE* member = VSIFOpenL(("/vsizip/" + folder.pathOf("layout.zip") + "/doc.kml").c_str(), "wb");
    const bool written = member != nullptr && VSIFWriteL(text.data(), 1, text.size(), member) == text.size();
    if (member == nullptr || VSIFCloseL(member) != 0 || !written) {
        scope.fail(tr("The file cannot be made."));
    }
    writing.files.push_back({writing.path, folder.bytesOf("layout.zip")});
}

} // namespace leeward::io
