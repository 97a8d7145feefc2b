#include "io/crs.h"
#include "io/files.h"
#include "io/geo/gdal.h"
#include "io/geo/picture.h"
#include "io/raster/raster.h"
#include "io/text/encoding.h"
#include "io/text/strings.h"

#include <gdal_priv.h>

#include <array>
#include <fstream>
#include <sstream>
#include <utility>

namespace leeward::io {
namespace {

/// GDAL holds a whole block of a GeoTIFF in memory.
constexpr double mostBlockBytes = 500e6;

/// GDAL's name for the format, or an empty text.
std::string driverOf(const std::filesystem::path& path, std::string_view head)
{
    const std::string magic = readBytes(path, 4);
    const std::string start = lowered(trimmed(head).substr(0, 9));
    if (start.starts_with("dsaa")) {
        return "GSAG";
    }
    if (isOneOf(magic, {"DSBB", "DSRB"})) {
        return magic == "DSBB" ? "GSBG" : "GS7BG";
    }
    if (start.starts_with("ncols") || start.starts_with("nrows") || start.starts_with("xllc")) {
        return "AAIGrid";
    }
    return isOneOf(endingOf(path), {".tif", ".tiff"}) ? "GTiff" : "";
}

bool isText(const std::string& driver)
{
    return isOneOf(driver, {"GSAG", "AAIGrid"});
}

/// GDAL reads a word as zero, and does not mind if values are left over.
class ValueCounter {
public:
    explicit ValueCounter(bool esri) : esri_(esri) {}

    void scan(std::istream& text)
    {
        std::string piece(std::size_t{1} << 20U, '\0');
        while (text.read(piece.data(), std::ssize(piece)).gcount() > 0) {
            for (const char c : std::string_view(piece).substr(0, static_cast<std::size_t>(text.gcount()))) {
                take(c);
            }
        }
        take('\n');
    }

    /// Those of the header are not counted.
    [[nodiscard]] double count() const { return count_; }

private:
    void take(char c)
    {
        // Ctrl+Z ends old DOS files.
        if (!isBlank(c) && c != '\x1a') {
            word_[std::min(length_++, word_.size() - 1)] = c;
            return;
        }
        if (length_ > 0) {
            endWord({word_.data(), std::min(std::exchange(length_, 0), word_.size())});
        }
        line_ += c == '\n' ? 1 : 0;
    }

    [[nodiscard]] bool isValue(std::string_view word) const
    {
        std::size_t at = word[0] == '-' || word[0] == '+' ? 1 : 0;
        const auto digits = [&] {
            const std::size_t from = at;
            while (at < word.size() && isDigit(word[at])) {
                ++at;
            }
            return at - from;
        };
        const auto skip = [&](char one, char other) {
            const bool there = at < word.size() && (word[at] == one || word[at] == other);
            at += there ? 1 : 0;
            return there;
        };
        std::size_t mantissa = digits();
        mantissa += skip('.', esri_ ? ',' : '.') ? digits() : 0;
        if (skip('e', 'E')) {
            skip('+', '-');
            mantissa = digits() > 0 ? mantissa : 0;
        }
        return (mantissa > 0 && at == word.size()) || (esri_ && isOneOf(word, {"nan", "NaN"}));
    }

    void endWord(std::string_view word)
    {
        // An Esri header has a value after each keyword; Surfer's has eight after its mark.
        if (headerValues_ > 0) {
            --headerValues_;
        } else if (isValue(word)) {
            ++count_;
        } else if (count_ == 0 &&
                   isOneOf(lowered(word), {"dsaa", "ncols", "nrows", "xllcorner", "yllcorner", "xllcenter",
                                           "yllcenter", "cellsize", "dx", "dy", "nodata_value"})) {
            headerValues_ = esri_ ? 1 : 8;
            return;
        }
        if (!isValue(word)) {
            throw Error(tr("Line %1: %2 is not a number.", line_, inQuotes(word)));
        }
    }

    bool esri_;
    std::array<char, 64> word_{};
    std::size_t length_ = 0;
    std::size_t line_ = 1;
    int headerValues_ = 0;
    double count_ = 0;
};

class GridFile {
public:
    explicit GridFile(const std::filesystem::path& path) : path_(path)
    {
        std::string head;
        try {
            head = decodeText(readBytes(path, 256));
        } catch (const Error&) {
            head = {};
        }
        driver_ = driverOf(path, head);
        std::string opened = gdalPath(path);
        // GDAL takes neither a byte-order mark nor UTF-16, nor anything before the header.
        const std::string start = readBytes(path, 256);
        if (isText(driver_) && (std::isalpha(static_cast<unsigned char>(start[0])) == 0 ||
                                contains(start, {"\0", 1}) || !contains(start, "\n"))) {
            plainText_ = trimmed(readText(path));
            plainText_ += '\n';
            opened = folder_.pathOf("grid");
            VSIFCloseL(VSIFileFromMemBuffer(opened.c_str(), reinterpret_cast<GByte*>(plainText_.data()),
                                            plainText_.size(), FALSE));
        }
        dataset_ = openDataset(scope_, opened, driver_.c_str());
        if (dataset_->GetRasterCount() == 0) {
            throw Error(tr("The file holds no grid."));
        }
    }

    [[nodiscard]] std::string title() const
    {
        return driver_ == "GTiff"     ? "GeoTIFF"
               : driver_ == "AAIGrid" ? tr("Esri ASCII grid")
                                      : tr("Surfer grid");
    }

    [[nodiscard]] std::string crs() const { return rasterCrs(*dataset_, path_); }

    [[nodiscard]] bool hasColors() const
    {
        return band().GetColorTable() != nullptr || band().GetColorInterpretation() == GCI_RedBand ||
               (dataset_->GetRasterCount() >= 3 && band().GetRasterDataType() == GDT_Byte);
    }

    [[nodiscard]] std::vector<Role> roles() const
    {
        std::vector<Role> roles = heightRoles(path_.filename().string() + band().GetDescription());
        if (driver_ == "GTiff") {
            // One band of bytes is a gray picture, unless it has the trappings of data.
            int hasNoData = 0;
            band().GetNoDataValue(&hasNoData);
            const bool gray = band().GetRasterDataType() == GDT_Byte && hasNoData == 0 &&
                              std::string_view(band().GetUnitType()).empty();
            roles.insert(gray ? roles.begin() : roles.end(), Role::Backdrop);
        }
        return roles;
    }

    Raster raster(Reading& reading)
    {
        Raster raster{dataset_->GetRasterXSize(), dataset_->GetRasterYSize()};
        requireRasterSize(raster.columns, raster.rows);
        std::array<double, 6> t{};
        if (dataset_->GetGeoTransform(t.data()) != CE_None) {
            throw Error(
                tr("The raster has no place on the map. Put its world file (.tfw or .wld) beside it."));
        }
        raster.columnStep = {t[1], t[4]};
        raster.rowStep = {t[2], t[5]};
        raster.first = Point{t[0], t[3]} + 0.5 * (raster.columnStep + raster.rowStep);
        raster.crs = crs();
        raster.quantity = band().GetDescription();
        raster.unit = band().GetUnitType();
        raster.scale = band().GetScale();
        raster.offset = band().GetOffset();
        int blockColumns = 0;
        band().GetBlockSize(&blockColumns, &raster.rowsABlock);
        if (static_cast<double>(blockColumns) * raster.rowsABlock * dataset_->GetRasterCount() *
                GDALGetDataTypeSizeBytes(band().GetRasterDataType()) >
            mostBlockBytes) {
            throw Error(tr("The raster is stored in blocks beyond the limit of 500 MB. Save it in tiles."));
        }
        if (isText(driver_)) {
            requireOneValueACell(static_cast<double>(raster.columns) * raster.rows);
        }
        if (dataset_->GetRasterCount() > 1) {
            reading.assume(tr("The first of %1 bands was read.", dataset_->GetRasterCount()));
        }
        raster.read = [this](const CellRange& cells, std::span<double> values) { read(cells, values); };
        return raster;
    }

private:
    [[nodiscard]] GDALRasterBand& band() const { return *dataset_->GetRasterBand(1); }

    void requireOneValueACell(double cells) const
    {
        ValueCounter counter(driver_ == "AAIGrid");
        std::ifstream file(path_, std::ios::binary);
        std::istringstream decoded(plainText_);
        counter.scan(plainText_.empty() ? static_cast<std::istream&>(file) : decoded);
        if (counter.count() != cells) {
            throw Error(tr("The header promises %1 values, but the file has %2.", cells, counter.count()));
        }
    }

    template <class T>
    void readBand(GDALRasterBand& from, const CellRange& cells, T* values, GDALDataType type) const
    {
        if (from.RasterIO(GF_Read, cells.column, cells.row, cells.columns, cells.rows, values, cells.columns,
                          cells.rows, type, 0, 0, nullptr) != CE_None) {
            scope_.fail(tr("The file is damaged or incomplete."));
        }
    }

    void read(const CellRange& cells, std::span<double> values) const
    {
        readBand(band(), cells, values.data(), GDT_Float64);
        int hasNoData = 0;
        const double noData = band().GetNoDataValue(&hasNoData);
        if (hasNoData != 0) {
            const bool single = band().GetRasterDataType() == GDT_Float32;
            std::ranges::replace(values, single ? static_cast<float>(noData) : noData, noHeight);
        }
        if ((band().GetMaskFlags() & (GMF_ALL_VALID | GMF_NODATA)) == 0) {
            std::vector<GByte> mask(values.size());
            readBand(*band().GetMaskBand(), cells, mask.data(), GDT_Byte);
            for (std::size_t at = 0; at < values.size(); ++at) {
                values[at] = mask[at] == 0 ? noHeight : values[at];
            }
        }
        // GDAL would keep all blocks, up to a share of the machine's memory.
        int blockColumns = 0;
        int blockRows = 0;
        band().GetBlockSize(&blockColumns, &blockRows);
        if ((cells.row + cells.rows) % blockRows == 0) {
            dataset_->FlushCache();
        }
    }

    const std::filesystem::path& path_;
    GdalScope scope_{{"AAIGRID_DATATYPE", "Float64"}};
    std::string driver_;
    std::string plainText_;
    MemoryFolder folder_;
    Dataset dataset_;
};

} // namespace

bool isGridFile(const std::filesystem::path& path, std::string_view head)
{
    const std::string driver = driverOf(path, head);
    return driver == "GTiff" ? !GridFile(path).hasColors() : !driver.empty();
}

void surveyGridFile(const std::filesystem::path& path, const ImportOptions& /*options*/, FileSurvey& survey)
{
    const GridFile file(path);
    survey.format = file.title();
    survey.roles = file.roles();
    survey.crsName = file.crs().empty() ? "" : describeCrs(file.crs()).name;
}

void readGridFile(Reading& reading)
{
    GridFile file(reading.path);
    if (reading.settleRole(file.roles()) == Role::Backdrop) {
        readPicture(reading);
    } else {
        readHeights(file.raster(reading), reading);
    }
}

} // namespace leeward::io
