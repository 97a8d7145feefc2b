#include "io/crs.h"
#include "io/files.h"
#include "io/geo/gdal.h"
#include "io/geo/picture.h"
#include "io/raster/raster.h"
#include "io/text/encoding.h"
#include "io/text/strings.h"

#include <gdal_priv.h>

#include <array>
#include <charconv>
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

/// Nearly all values are of this form. Both parts of the quotient are exact, so it is correctly rounded.
std::optional<double> shortDecimal(std::string_view word)
{
    constexpr std::size_t mostExactDigits = 15;
    const bool negative = word.starts_with('-');
    word.remove_prefix(negative ? 1 : 0);
    if (word.empty() || word.size() > mostExactDigits || !isDigit(word[0])) {
        return std::nullopt;
    }
    std::int64_t digits = 0;
    // Zero until the point.
    std::int64_t divisor = 0;
    for (const char c : word) {
        if (isDigit(c)) {
            digits = 10 * digits + (c - '0');
            divisor *= 10;
        } else if (c == '.' && divisor == 0) {
            divisor = 1;
        } else {
            return std::nullopt;
        }
    }
    return static_cast<double>(negative ? -digits : digits) /
           static_cast<double>(std::max<std::int64_t>(divisor, 1));
}

/// The values of a text grid, in the file's order. GDAL reads a word as zero, does not mind if values are
/// left over, and takes ten times as long.
class TextValues {
public:
    TextValues(std::unique_ptr<std::istream> text, bool esri, std::size_t promised)
        : text_(std::move(text)), esri_(esri), promised_(promised)
    {
        rewind();
    }

    void read(std::size_t first, std::span<double> values)
    {
        if (first < index_) {
            rewind();
        }
        while (index_ < first) {
            requireValue();
        }
        for (double& value : values) {
            value = numberOf(requireValue());
        }
    }

    void requireNoneLeftOver()
    {
        while (!nextWord().empty()) {
            ++index_;
        }
        if (index_ != promised_) {
            refuseCount();
        }
    }

private:
    [[noreturn]] void refuseCount() const
    {
        throw Error(tr("The header promises %1 values, but the file has %2.", promised_, index_));
    }

    /// An Esri header has a value after each keyword; Surfer's has eight after its mark.
    void rewind()
    {
        text_->clear();
        text_->seekg(0);
        buffer_.clear();
        at_ = index_ = 0;
        line_ = 1;
        std::string_view word = nextWord();
        while (isOneOf(lowered(word), {"dsaa", "ncols", "nrows", "xllcorner", "yllcorner", "xllcenter",
                                       "yllcenter", "cellsize", "dx", "dy", "nodata_value"})) {
            for (int count = esri_ ? 1 : 8; count > 0; --count) {
                std::ignore = numberOf(nextWord());
            }
            word = nextWord();
        }
        at_ -= word.size();
    }

    /// Valid until the next call. Empty at the end.
    std::string_view nextWord()
    {
        constexpr std::size_t pieceBytes = std::size_t{1} << 20U;
        constexpr std::size_t longestWord = 512;
        // Control characters count as blanks, as the Ctrl+Z that ends old DOS files must.
        const auto separates = [](char c) { return static_cast<unsigned char>(c) <= ' '; };
        for (;; ++at_) {
            if (buffer_.size() - at_ < longestWord && text_->good()) {
                buffer_.erase(0, std::exchange(at_, 0));
                const std::size_t kept = buffer_.size();
                buffer_.resize(kept + pieceBytes);
                text_->read(&buffer_[kept], pieceBytes);
                buffer_.resize(kept + static_cast<std::size_t>(text_->gcount()));
            }
            if (at_ == buffer_.size() || !separates(buffer_[at_])) {
                break;
            }
            line_ += buffer_[at_] == '\n' ? 1 : 0;
        }
        const char* start = buffer_.data() + at_;
        const char* end = start;
        // The string's own terminator ends the last word.
        while (!separates(*end)) {
            ++end;
        }
        at_ += static_cast<std::size_t>(end - start);
        return {start, end};
    }

    std::string_view requireValue()
    {
        const std::string_view word = nextWord();
        if (word.empty()) {
            refuseCount();
        }
        ++index_;
        return word;
    }

    /// NaN is a value too.
    [[nodiscard]] double numberOf(std::string_view word) const
    {
        if (const std::optional<double> plain = shortDecimal(word)) {
            return *plain;
        }
        double value = 0;
        const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
        if (error == std::errc() && end == word.data() + word.size()) {
            return value;
        }
        std::string withPoint(word);
        std::ranges::replace(withPoint, ',', esri_ ? '.' : ',');
        if (const auto number = parseNumber(withPoint)) {
            return *number;
        }
        throw Error(tr("Line %1: %2 is not a number.", line_, inQuotes(word)));
    }

    std::unique_ptr<std::istream> text_;
    bool esri_;
    std::size_t promised_;
    std::string buffer_;
    std::size_t at_ = 0;
    std::size_t line_ = 1;
    /// Of the next value.
    std::size_t index_ = 0;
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
        // GDAL takes neither a byte-order mark nor UTF-16, nor stray blanks at the start.
        const std::string start = readBytes(path, 256);
        if (isText(driver_) &&
            (std::isalpha(static_cast<unsigned char>(start[0])) == 0 || contains(start, {"\0", 1}) ||
             !contains(start, "\n") || start.starts_with("DSAA ") || start.starts_with("DSAA\t"))) {
            plainText_ = trimmed(readText(path));
            plainText_ += '\n';
            if (driver_ == "GSAG") {
                plainText_.replace(0, std::min(plainText_.find_first_not_of(" \t", 4), plainText_.size()),
                                   "DSAA");
            }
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
            openText(raster);
        }
        if (dataset_->GetRasterCount() > 1) {
            reading.assume(tr("The first of %1 bands was read.", dataset_->GetRasterCount()));
        }
        raster.read = [this](const CellRange& cells, std::span<double> values) { read(cells, values); };
        return raster;
    }

    /// Too many values shift all rows after the first of them.
    void requireNoneLeftOver() const
    {
        if (text_) {
            text_->requireNoneLeftOver();
        }
    }

private:
    [[nodiscard]] GDALRasterBand& band() const { return *dataset_->GetRasterBand(1); }

    void openText(Raster& raster)
    {
        std::unique_ptr<std::istream> stream = std::make_unique<std::istringstream>(plainText_);
        if (plainText_.empty()) {
            stream = std::make_unique<std::ifstream>(path_, std::ios::binary);
        }
        text_ = std::make_unique<TextValues>(std::move(stream), driver_ == "AAIGrid",
                                             static_cast<std::size_t>(raster.columns) *
                                                 static_cast<std::size_t>(raster.rows));
        // Surfer's rows run from the south, and GDAL's from the north.
        if (driver_ == "GSAG") {
            raster.first = raster.first + (raster.rows - 1) * raster.rowStep;
            raster.rowStep = -1 * raster.rowStep;
        }
    }

    void readTextCells(const CellRange& cells, std::span<double> values) const
    {
        const auto width = static_cast<std::size_t>(dataset_->GetRasterXSize());
        const auto columns = static_cast<std::size_t>(cells.columns);
        const std::size_t first =
            static_cast<std::size_t>(cells.row) * width + static_cast<std::size_t>(cells.column);
        for (std::size_t row = 0; row * columns < values.size(); ++row) {
            text_->read(first + row * width, values.subspan(row * columns, columns));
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
        if (text_) {
            readTextCells(cells, values);
        } else {
            readBand(band(), cells, values.data(), GDT_Float64);
        }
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
    std::unique_ptr<TextValues> text_;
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
        file.requireNoneLeftOver();
    }
}

} // namespace leeward::io
