#include "io/export/layers.h"
#include "io/stand_in_line.h"
#include "io/text/strings.h"
#include "project/layouts.h"

#include <algorithm>
#include <cmath>
#include <set>

// GDAL's writer would declare the drawing to be in inches.

namespace leeward::io {
namespace {

constexpr const char* drawingApplication = "LEEWARD_PLAN";

/// Release 12 of the format is in ASCII, with escapes for everything else.
std::string drawingText(std::string_view text)
{
    std::string ascii;
    while (!text.empty()) {
        const std::size_t length = std::max<std::size_t>(utf8Length(text), 1);
        unsigned code = static_cast<unsigned char>(text[0]) & (length == 1 ? 0xFFU : 0xFFU >> (length + 1));
        for (std::size_t at = 1; at < length; ++at) {
            code = code << 6 | (static_cast<unsigned char>(text[at]) & 0x3FU);
        }
        if (code < ' ' || code > 0xFFFF) {
            ascii += ' ';
        } else if (code < 0x7F && code != '\\' && code != '^' && code != '%') {
            ascii += text[0];
        } else {
            ascii += "\\U+";
            for (int shift = 12; shift >= 0; shift -= 4) {
                ascii += "0123456789ABCDEF"[code >> shift & 15];
            }
        }
        text.remove_prefix(length);
    }
    return ascii;
}

void addEntity(std::string& text, const char* kind, const std::string& layer, Point at)
{
    text.append("0\n").append(kind).append("\n8\n").append(layer);
    text.append("\n10\n")
        .append(exactText(at.x))
        .append("\n20\n")
        .append(exactText(at.y))
        .append("\n30\n0\n");
}

void addDrawnText(std::string& text, const std::string& layer, Point at, double letterM,
                  const std::string& label)
{
    addEntity(text, "TEXT", layer, at);
    text.append("40\n").append(exactText(letterM)).append("\n1\n").append(drawingText(label)).append("\n");
}

/// The nearest of the format's colors: from 10 on, 24 hues in five shades, each full and pale.
int colorIndexOf(const std::string& color)
{
    constexpr std::array shades = {255.0, 204.0, 153.0, 127.0, 76.0};
    const std::array<int, 3> wanted = channelsOf(color);
    if (std::ranges::max(wanted) - std::ranges::min(wanted) < 40) {
        return wanted[0] < 64 ? 7 : 8;
    }
    std::pair best(1e9, 7);
    for (int index = 10; index < 250; ++index) {
        const int hue = index / 10 - 1;
        double error = 0;
        for (int channel = 0; channel < 3; ++channel) {
            const double away = std::abs(std::remainder(15.0 * hue - 120.0 * channel, 360));
            const double share = std::clamp(2 - away / 60, 0.0, 1.0);
            const double value = shades.at(index % 10 / 2) * (index % 2 == 0 ? share : (1 + share) / 2);
            error += std::pow(value - wanted.at(channel), 2);
        }
        best = std::min(best, {error, index});
    }
    return best.second;
}

/// The layers of a drawing, whose names have only letters, digits, dashes and underscores.
class DrawingLayers {
public:
    std::string add(const std::string& title, const ExportLayer::Style& style, const char* suffix = "")
    {
        // Old programs take 31 letters.
        constexpr std::size_t mostBytes = 22;
        std::string stem = withoutAccents(title);
        std::size_t kept = 0;
        while (kept < std::min(stem.size(), mostBytes)) {
            kept += std::max<std::size_t>(utf8Length(std::string_view(stem).substr(kept)), 1);
        }
        stem.resize(kept);
        for (char& c : stem) {
            const bool fit = isDigit(c) || c == '-' || (c >= 'A' && c <= 'Z') || (c & 0x80) != 0;
            c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : fit ? c : '_';
        }
        stem = drawingText(stem) + suffix;
        std::string name = stem;
        for (int twin = 2; !names_.insert(name).second; ++twin) {
            name = stem + "_" + std::to_string(twin);
        }
        // A negative color turns it off.
        table_ += "0\nLAYER\n2\n" + name + "\n70\n0\n62\n" +
                  std::to_string((style.visible ? 1 : -1) * colorIndexOf(style.color)) + "\n6\nCONTINUOUS\n";
        return name;
    }

    [[nodiscard]] std::string tables() const
    {
        return "0\nSECTION\n2\nTABLES\n0\nTABLE\n2\nLTYPE\n70\n1\n0\nLTYPE\n2\nCONTINUOUS\n70\n0\n3\nSolid "
               "line\n"
               "72\n65\n73\n0\n40\n0\n0\nENDTAB\n0\nTABLE\n2\nLAYER\n70\n" +
               std::to_string(names_.size()) + "\n" + table_ +
               "0\nENDTAB\n0\nTABLE\n2\nAPPID\n70\n1\n0\nAPPID\n2\n" + drawingApplication +
               "\n70\n0\n0\nENDTAB\n0\nENDSEC\n";
    }

private:
    std::set<std::string> names_;
    std::string table_;
};

/// The row's cells as extended data, which CAD programs keep with an entity.
std::string extendedDataOf(const ExportLayer& layer, std::size_t row, bool ofHole)
{
    std::string data = std::string("1001\n") + drawingApplication + "\n";
    const bool derived = !layer.isTable;
    if (ofHole && !derived) {
        data.append("1000\n").append(partColumn).append("=").append(plan_part::holes).append("\n");
    }
    for (const LayoutColumn& column : layer.columns) {
        const std::string name = ofHole && !derived && column.name == partColumn ? "of" : column.name;
        if (const std::string cell = column.textAt(row);
            !cell.empty() && (!ofHole || name == "number" || column.name == partColumn)) {
            data.append("1000\n")
                .append(drawingText(name))
                .append("=")
                .append(drawingText(cell))
                .append("\n");
        }
    }
    return data;
}

void addDrawnRow(std::string& text, const std::string& name, const ExportLayer& layer, std::size_t index)
{
    const ExportLayer::Row& row = layer.rows[index];
    const std::string color =
        row.color.empty() ? "" : "62\n" + std::to_string(colorIndexOf(row.color)) + "\n";
    for (const std::vector<Point>& path : row.paths) {
        const bool hole = &path != row.paths.data();
        const bool closed = layer.shape == ExportLayer::Shape::Area;
        const std::string ending = color + extendedDataOf(layer, index, hole);
        if (layer.shape == ExportLayer::Shape::Point) {
            addEntity(text, "POINT", name, path.front());
            text += ending;
        } else if (row.circle && !hole) {
            addEntity(text, "CIRCLE", name, row.circle->center);
            text.append("40\n").append(exactText(row.circle->radiusM)).append("\n").append(ending);
        } else {
            addEntity(text, "POLYLINE", name, {});
            text.append(closed ? "66\n1\n70\n1\n" : "66\n1\n").append(ending);
            for (const Point vertex : std::span(path).first(path.size() - (closed ? 1 : 0))) {
                addEntity(text, "VERTEX", name, vertex);
            }
            text.append("0\nSEQEND\n8\n").append(name).append("\n");
        }
    }
}

void addDrawnLayer(std::string& text, const ExportLayer& layer, DrawingLayers& names)
{
    constexpr double letterM = 20;
    const std::string name = names.add(layer.name, layer.style);
    std::string labels;
    for (std::size_t index = 0; index < layer.rows.size(); ++index) {
        addDrawnRow(text, name, layer, index);
        if (const ExportLayer::Row& row = layer.rows[index]; !row.label.empty()) {
            labels = labels.empty() ? names.add(layer.name, layer.style, "_LABELS") : labels;
            addDrawnText(text, labels, row.circle ? row.circle->center : row.paths[0][0], letterM, row.label);
        }
    }
}

std::string drawnTurbines(const Project& project, const ExportLayer& turbines, bool withCells)
{
    const auto yields = std::ranges::find(turbines.columns, "aep_mwh", &LayoutColumn::name);
    const std::string standIns = standInLine(standInsOf(project) & energyBasis);
    std::string text;
    for (std::size_t row = 0; row < project.layout.size(); ++row) {
        const Turbine& turbine = project.layout[row];
        const double letterM = rotorDiameterM(project, turbine) / 4;
        const auto addLabel = [&](const char* layer, int line, const std::string& label) {
            addDrawnText(text, layer, {turbine.position.x, turbine.position.y - 1.5 * letterM * line},
                         letterM, label);
        };
        addEntity(text, "POINT", "TURBINES", turbine.position);
        text += withCells ? extendedDataOf(turbines, row, false) : "";
        addLabel("IDS", 0, turbines.rows[row].label);
        addLabel("TYPES", 1, turbine.type);
        addLabel("STAGES", 2, "Stage " + std::to_string(turbine.stage));
        if (yields != turbines.columns.end()) {
            addLabel("YIELDS", 3, fixedText(std::get<std::vector<double>>(yields->values)[row], 1) + " MWh");
        }
        if (!standIns.empty()) {
            addLabel("YIELDS", 4, standIns);
        }
    }
    return text;
}

/// As the texts of a block that is inserted nowhere, since CAD programs drop comments.
std::string drawnManifest(const PlanManifest& manifest)
{
    const std::string name = drawingApplication;
    std::string text = "0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n8\n0\n2\n" + name +
                       "\n70\n0\n10\n0\n20\n0\n30\n0\n3\n" + name + "\n";
    for (const std::string& piece : piecesOf(manifestToText(manifest), 220)) {
        addDrawnText(text, "0", {}, 1, piece);
    }
    return text + "0\nENDBLK\n8\n0\n0\nENDSEC\n";
}

} // namespace

void writeLayoutDxf(Writing& writing)
{
    const auto [layers, manifest] = contentsOf(writing, LayersFor::Map, TextRoom::Drawing);
    std::string entities = drawnTurbines(writing.project, layers.front(), manifest.has_value());
    DrawingLayers names;
    for (const char* name : {"TURBINES", "IDS", "TYPES", "STAGES", "YIELDS"}) {
        names.add(name, layers.front().style);
    }
    for (const ExportLayer& layer : std::span(layers).subspan(1)) {
        addDrawnLayer(entities, layer, names);
    }
    writing.files.push_back({writing.path, "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$"
                                           "INSUNITS\n70\n6\n9\n$PDMODE\n70\n34\n0\nENDSEC\n" +
                                               (manifest ? names.tables() + drawnManifest(*manifest) : "") +
                                               "0\nSECTION\n2\nENTITIES\n" + entities +
                                               "0\nENDSEC\n0\nEOF\n"});
}

} // namespace leeward::io
