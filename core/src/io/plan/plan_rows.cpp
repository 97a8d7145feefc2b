#include "io/plan/plan_rows.h"

#include "io/files.h"
#include "io/geo/gdal.h"
#include "io/geo/place_source.h"
#include "io/geo/workbook.h"
#include "io/table/cells.h"
#include "io/text/encoding.h"
#include "io/text/strings.h"

#include <cpl_vsi.h>
#include <ogrsf_frmts.h>

#include <algorithm>
#include <cmath>

namespace leeward::io {
namespace {

/// A CAD program puts its own long header before all else.
constexpr std::size_t searchedPlanBytes = 400'000;

/// `path` is for GDAL. Empty if there is no such file.
std::string startThroughGdal(const std::string& path)
{
    std::string bytes;
    if (VSILFILE* file = VSIFOpenL(path.c_str(), "rb")) {
        bytes.resize(searchedPlanBytes);
        bytes.resize(VSIFReadL(bytes.data(), 1, bytes.size(), file));
        VSIFCloseL(file);
    }
    return bytes;
}

bool bearsPlanMark(const std::string& path)
{
    std::string start = lowered(startThroughGdal(path));
    // As in UTF-16.
    std::erase(start, '\0');
    return containsAny(start, {partColumn, manifestMark});
}

std::string columnOfTitle(std::string_view title)
{
    std::string column = lowered(title);
    std::ranges::replace(column, ' ', '_');
    return column;
}

/// From the row of titles on, above which people put more. Empty if it is no table of a plan.
std::string_view fromPlanTitles(std::string_view text)
{
    constexpr int mostLines = 20;
    for (int line = 0; line < mostLines; ++line) {
        const std::string_view start = text;
        if (contains(columnOfTitle(takeLine(text)), partColumn)) {
            return start;
        }
    }
    return {};
}

/// By the numbers that can be read in only one way.
bool showsDecimalCommas(std::string_view text, char delimiter)
{
    std::ptrdiff_t lead = 0;
    RowSplitter splitter(text, delimiter);
    for (Row line; splitter.next(line);) {
        for (const std::string_view cell : line.cells) {
            lead += (parseCell(cell, ',') ? 1 : 0) - (parseCell(cell, '.') ? 1 : 0);
        }
    }
    return lead > 0;
}

std::vector<std::string> membersEndingIn(const std::filesystem::path& archive, std::string_view ending)
{
    std::vector<std::string> members = checkedArchive(archive);
    std::erase_if(members, [&](const std::string& member) {
        return endingOf(member) != ending || contains(member, "__MACOSX/");
    });
    return members;
}

bool isPlanPackage(GdalScope& scope, const std::filesystem::path& path)
{
    const Dataset dataset = openDataset(scope, gdalPath(path), "GPKG");
    for (OGRLayer* layer : dataset->GetLayers()) {
        if (layer->GetLayerDefn()->GetFieldIndex(partColumn) >= 0) {
            return true;
        }
    }
    return false;
}

bool isShapefilePart(const std::filesystem::path& path)
{
    return isOneOf(endingOf(path), {".shp", ".shx", ".dbf", ".prj"});
}

class PlanLoader {
public:
    explicit PlanLoader(const std::filesystem::path& path)
    {
        const std::string ending = endingOf(path);
        if (endsAsPlanTable(path)) {
            loadFiles(path);
        } else if (isShapefilePart(path)) {
            loadFiles(std::filesystem::path(path).replace_extension(".shp"));
        } else if (isWorkbook(path)) {
            loadWorkbook(path);
        } else if (ending == ".gpkg") {
            GdalScope scope;
            const Dataset dataset = openDataset(scope, gdalPath(path), "GPKG");
            const char* pieces = dataset->GetMetadataItem(manifestMark);
            takeManifest(joinPieces(pieces != nullptr ? pieces : ""));
            loadPlaces(*openGisFile(path, "GPKG", options_));
        } else if (ending == ".zip" || ending == ".kmz") {
            const GdalScope scope;
            for (const std::string& member : membersEndingIn(path, ending == ".zip" ? ".plan" : ".kml")) {
                const std::string bytes = bytesThroughGdal(scope, member);
                takeManifest(ending == ".zip" ? bytes : joinPieces(bytes));
            }
            loadPlaces(ending == ".zip" ? *openGisFile(path, "ESRI Shapefile", options_)
                                        : *openKmlFile(path, options_));
        } else {
            takeManifest(joinPieces(readText(path)));
            loadPlaces(ending == ".dxf"   ? *openDrawing(path, options_)
                       : ending == ".kml" ? *openKmlFile(path, options_)
                                          : *openGisFile(path, "GeoJSON", options_));
        }
    }

    PlanRows take()
    {
        for (PlanRow& row : plan_.rows) {
            const auto found = paths_.find({row.part(), row.text("number")});
            if (found == paths_.end()) {
                continue;
            }
            std::vector<Polygon>& polygons = row.feature.polygons;
            if (polygons.empty()) {
                polygons.emplace_back();
            }
            for (const auto& [ring, vertices] : found->second) {
                Ring& points = ring == 0 ? polygons[0].outline : polygons[0].holes.emplace_back();
                for (const auto& vertex : vertices) {
                    points.push_back(vertex.second);
                }
            }
            paths_.erase(found);
        }
        return std::move(plan_);
    }

private:
    /// By their numbers, and among equals as they came.
    using Vertices = std::multimap<double, Point>;

    void takeManifest(const std::string& text)
    {
        if (!text.empty()) {
            plan_.manifest = manifestFromText(text);
        }
    }

    /// The plan's first file, whose name starts that of `path`.
    std::filesystem::path findFirstFile(const std::filesystem::path& path)
    {
        const std::string stem = path.stem().string();
        for (std::size_t cut = stem.size(); cut != std::string::npos && cut > 0;
             cut = stem.rfind('-', cut - 1)) {
            std::filesystem::path first =
                path.parent_path() / (stem.substr(0, cut) + path.extension().string());
            if (std::error_code error; std::filesystem::exists(manifestBeside(first), error)) {
                namingFile(manifestBeside(first).filename(),
                           [&] { takeManifest(readText(manifestBeside(first))); });
                if (cut == stem.size() || (plan_.manifest && std::ranges::count(plan_.manifest->tables,
                                                                                stem.substr(cut + 1)) > 0)) {
                    return first;
                }
                plan_.manifest.reset();
            }
        }
        return path;
    }

    void loadFiles(const std::filesystem::path& path)
    {
        const std::filesystem::path first = findFirstFile(path);
        plan_.besideFirst = first != path;
        std::vector<std::string> tables =
            plan_.manifest ? plan_.manifest->tables : std::vector<std::string>();
        tables.insert(tables.begin(), "");
        for (const std::string& table : tables) {
            const std::filesystem::path file = table.empty() ? first : tableBeside(first, table);
            chosen_ = file == path;
            if (!chosen_ && !isPlanFile(file)) {
                plan_.missingFiles.push_back(file.filename().string());
            } else if (endsAsPlanTable(file)) {
                plan_.format = "CSV";
                loadTable(readText(file), table.empty() ? first.stem().string() : table);
            } else {
                loadPlaces(*openGisFile(file, "ESRI Shapefile", options_));
            }
        }
    }

    void loadWorkbook(const std::filesystem::path& path)
    {
        plan_.format = tr("Workbook");
        Notes notes;
        const std::vector<std::string> sheets = sheetNames(path);
        if (std::ranges::count(sheets, manifestMark) > 0) {
            takeManifest(joinPieces(sheetAsText(path, {manifestMark}, notes)));
        }
        for (const std::string& sheet : sheets) {
            if (sheet != manifestMark) {
                loadTable(sheetAsText(path, {sheet}, notes), sheet);
            }
        }
    }

    void loadTable(const std::string& whole, const std::string& name)
    {
        // Users add sheets of their own, which have no such titles.
        const std::string_view text = fromPlanTitles(whole);
        const std::string_view first = text.substr(0, text.find('\n'));
        const char delimiter = contains(first, "\t") ? '\t' : contains(first, ";") ? ';' : ',';
        const bool decimalComma = showsDecimalCommas(text, delimiter);
        RowSplitter splitter(text, delimiter);
        Row line;
        splitter.next(line);
        std::vector<std::string> titles(line.cells.size());
        std::ranges::transform(line.cells, titles.begin(), columnOfTitle);
        const bool guarded = plan_.format == "CSV";
        while (splitter.next(line)) {
            PlanRow row{.feature = {.layer = name}, .decimalComma = decimalComma};
            for (std::size_t column = 0; column < titles.size(); ++column) {
                setCell(row, titles[column], guarded ? withoutFormulaGuard(line[column]) : line[column]);
            }
            add(std::move(row));
        }
    }

    void loadPlaces(PlaceSource& source)
    {
        plan_.format = source.formatName();
        const Project none;
        const std::filesystem::path nowhere;
        Reading reading{nowhere, options_, none};
        source.describe(reading);
        if (reading.statedUnitM.value_or(1) != 1) {
            throw Error(tr("The plan is no longer in meters. Choose its layers to read them as plain shapes "
                           "(--layer)."));
        }
        source.forEachRecord([&](PlaceRecord& record) {
            if (record.part == PlaceRecord::Part::Label || record.part == PlaceRecord::Part::SymbolContent) {
                return;
            }
            PlanRow row{.crs = record.crs};
            for (std::size_t field = 0; field < record.fieldNames.size(); ++field) {
                setCell(row, lowered(record.fieldNames[field]), record.field(field));
            }
            row.feature = std::move(record.feature);
            add(std::move(row));
        });
    }

    void setCell(PlanRow& row, const std::string& column, std::string_view cell) const
    {
        if (!cell.empty()) {
            std::string& text = row.cells[column] = cell;
            if (plan_.manifest && plan_.manifest->texts.contains(text)) {
                text = plan_.manifest->texts.at(text);
            }
        }
    }

    void add(PlanRow row)
    {
        const std::string part = row.part();
        const bool vertex =
            part == plan_part::vertices || (part.empty() && row.feature.layer == plan_part::vertices);
        if (!vertex && part != plan_part::holes) {
            row.inChosenFile = chosen_;
            plan_.rows.push_back(std::move(row));
            return;
        }
        std::map<int, Vertices>& rings = paths_[{row.text("of"), row.text("number")}];
        if (vertex) {
            for (const char* axis : {"x", "y"}) {
                if (!row.number(axis)) {
                    row.refuse(axis, "", tr("it must be a number"));
                }
            }
            // A spreadsheet may have sorted the rows.
            Vertices& ring = rings[row.whole("ring")];
            ring.emplace(row.number("vertex").value_or(ring.empty() ? 0 : ring.rbegin()->first),
                         Point{*row.number("x"), *row.number("y")});
        }
        for (const Line& line : row.feature.lines) {
            Vertices& hole = rings[static_cast<int>(rings.size()) + 1];
            for (const Point point : line.points) {
                hole.emplace(0, point);
            }
        }
    }

    const ImportOptions options_;
    PlanRows plan_;
    bool chosen_ = true;
    /// By a row's part and number. The ring 0 is its outline or its line.
    std::map<std::pair<std::string, std::string>, std::map<int, Vertices>> paths_;
};

} // namespace

std::string PlanRow::text(const std::string& column, const std::string& shortName) const
{
    auto found = cells.find(column);
    if (found == cells.end()) {
        found = cells.find(shortName.empty() ? shortColumnName(column, {}) : shortName);
    }
    return found == cells.end() ? std::string() : found->second;
}

std::optional<double> PlanRow::number(const std::string& column, const std::string& shortName) const
{
    const std::string cell = text(column, shortName);
    const auto withPoint = parseCell(cell, '.');
    const auto withComma = parseCell(cell, ',');
    if (withPoint && withComma && *withPoint != *withComma && contains(cell, ",") != decimalComma) {
        refuse(column, cell, tr("it may mean %1 or %2", exactText(*withPoint), exactText(*withComma)));
    }
    const auto value = parseNumber(cell) ? withPoint : withComma;
    if (!value && !cell.empty()) {
        refuse(column, cell, tr("it must be a number"));
    }
    return value;
}

int PlanRow::whole(const std::string& column, int absent) const
{
    const double value = number(column).value_or(absent);
    if (value != std::floor(value) || value < 0 || value > 1e9) {
        refuse(column, text(column), tr("it must be a whole number"));
    }
    return static_cast<int>(value);
}

void PlanRow::refuse(const std::string& column, const std::string& cell, const std::string& rule) const
{
    const std::string name = !text("id").empty()     ? text("id")
                             : !text("name").empty() ? text("name")
                                                     : text("number");
    throw Error(tr("%1, %2: %3 is %4; %5.", feature.layer, inQuotes(name), column, inQuotes(cell), rule));
}

bool endsAsPlanTable(const std::filesystem::path& path)
{
    return !isShapefilePart(path) && !isWorkbook(path) &&
           !isOneOf(endingOf(path), {".geojson", ".json", ".kml", ".kmz", ".dxf", ".gpkg", ".zip"});
}

bool isPlanFile(const std::filesystem::path& path)
{
    const std::string ending = endingOf(path);
    try {
        if (endsAsPlanTable(path)) {
            if (std::error_code error;
                ending != ".csv" &&
                (ending == ".leeward" || !std::filesystem::exists(manifestBeside(path), error))) {
                return false;
            }
            std::string start = readBytes(path, 8192);
            std::erase(start, '\0');
            return !fromPlanTitles(start).empty();
        }
        GdalScope scope;
        if (isShapefilePart(path)) {
            return bearsPlanMark(gdalPath(std::filesystem::path(path).replace_extension(".dbf")));
        }
        if (isWorkbook(path)) {
            return bearsPlanMark("/vsizip/{" + gdalPath(path) + "}/xl/workbook.xml");
        }
        if (ending == ".zip" || ending == ".kmz") {
            return std::ranges::any_of(membersEndingIn(path, ending == ".zip" ? ".dbf" : ".kml"),
                                       bearsPlanMark);
        }
        return ending == ".gpkg" ? isPlanPackage(scope, path) : bearsPlanMark(gdalPath(path));
    } catch (const Error&) {
        // The format's own reader says what is wrong.
        return false;
    }
}

PlanRows loadPlanRows(const std::filesystem::path& path)
{
    return PlanLoader(path).take();
}

} // namespace leeward::io
