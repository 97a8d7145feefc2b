#pragma once

#include "io/export/writers.h"
#include "io/plan/manifest.h"
#include "leeward/evaluate.h"
#include "site/outlines.h"
#include "term/result.h"

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

// What an export of places holds, whatever its format.

namespace leeward::io {

/// A column of the table of turbines, which every layout format carries, or of another layer.
struct LayoutColumn {
    /// A number that is not known is NaN, and is left blank in the file.
    using Values = std::variant<std::vector<std::string>, std::vector<double>, std::vector<int>>;

    std::string name;
    /// At most ten characters, for shapefiles.
    std::string shortName;
    Values values;

    [[nodiscard]] std::string textAt(std::size_t row) const;
};

/// Things of one kind: a layer of a map, or a sheet of a workbook.
struct ExportLayer {
    enum class Shape { None, Point, Line, Area };
    struct Row {
        std::string label;
        /// One, but for an area: its outline and then its holes, each ending where it began.
        std::vector<std::vector<Point>> paths;
        /// What the outline stands for.
        std::optional<Circle> circle;
        /// Where it differs from the layer's. Rows with one text in Style::kindColumn have one color.
        std::string color;
    };
    struct Style {
        /// As #rrggbb.
        std::string color = "#5f6b78";
        double fillOpacity = 0;
        double widthPx = 1;
        /// The column that points are labeled with, if any.
        std::string labelColumn;
        std::string kindColumn;
        bool visible = true;
    };

    /// In a plan it is unique, and fit for a file, a table and a sheet.
    std::string name;
    Shape shape = Shape::None;
    std::vector<Row> rows;
    std::vector<LayoutColumn> columns;
    /// It makes sense without its shapes.
    bool isTable = false;
    /// What its rows are, if that is not its name.
    std::string part;
    Style style;

    [[nodiscard]] const std::string& colorOf(const Row& row) const
    {
        return row.color.empty() ? style.color : row.color;
    }
};

enum class LayersFor { Map, Tables };

/// How long a text a format holds.
enum class TextRoom { Ample, Shapefile, Drawing };

struct ExportContents {
    /// The turbines come first.
    std::vector<ExportLayer> layers;
    /// Only of a whole plan.
    std::optional<PlanManifest> manifest;
};

/// The turbines, and for a whole plan the site and all that the terms add. There, a text that would not come
/// back from the format as it is has a stand-in.
ExportContents contentsOf(Writing& writing, LayersFor purpose, TextRoom room = TextRoom::Ample);

/// Of a map, in longitude and latitude. Throws Error if the project has no coordinate system.
ExportContents contentsInDegrees(Writing& writing);

/// For formats of one layer a file: a path for each. All but the first go beside the export's path, with the
/// manifest. Throws Error rather than overwrite one that is no part of a plan. `companions` are the endings
/// of the files that go with each.
std::vector<std::filesystem::path> pathsOfLayers(Writing& writing, ExportContents& contents,
                                                 const std::vector<std::string>& companions = {});

/// The layer's style as QGIS stores it. `shortNames` is for shapefiles.
std::string qgisStyleOf(const ExportLayer& layer, bool shortNames);

/// Red, green and blue, from 0 to 255.
std::array<int, 3> channelsOf(const std::string& color);

// The parts of contentsOf().

template <class Items, class Get> auto collected(const Items& items, const Get& get)
{
    std::vector<std::decay_t<std::invoke_result_t<Get, decltype(items[0])>>> values;
    values.reserve(items.size());
    for (const auto& item : items) {
        values.push_back(std::invoke(get, item));
    }
    return values;
}

/// Leaves it out if its name is taken.
void addColumn(std::vector<LayoutColumn>& columns, const std::string& name, LayoutColumn::Values values);
/// Rounded to thousandths. Leaves out a column of points too.
void addTermColumn(const TermColumn& column, std::vector<LayoutColumn>& columns);

/// Without yields if there is no evaluation.
ExportLayer turbineLayer(const Project& project, const Layout& layout, const Evaluation* evaluation);

/// With closed rings.
ExportLayer::Row rowOf(const std::string& label, Polygon polygon);
/// The column `winding`, which tells how the rings of the layer's rows run.
void addWindings(ExportLayer& layer);

/// The regions and the exclusions, which are all in layers and have their setbacks settled.
void addSiteLayers(const Project& project, LayersFor purpose, std::vector<ExportLayer>& layers);
/// The ground that each limit closes, and the buildable area.
void addDerivedGround(const Project& project, std::vector<ExportLayer>& layers);

/// The terms' things with a place, and their results if `evaluation` is not null.
void addLayersOfTerms(const Project& project, const Evaluation* evaluation, std::vector<ExportLayer>& layers);
ExportLayer contourLayer(const TermOverlay& overlay, const Project& project);

} // namespace leeward::io
