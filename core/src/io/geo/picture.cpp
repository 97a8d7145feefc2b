#include "io/geo/picture.h"

#include "io/crs.h"
#include "io/files.h"
#include "io/geo/gdal.h"
#include "io/geo/placing.h"
#include "io/text/strings.h"

#include <gdal_priv.h>
#include <gdal_utils.h>

#include <algorithm>
#include <array>

namespace leeward::io {
namespace {

/// Sharp on any screen, and small enough to keep in a project.
constexpr int mostPixelsASide = 4096;
constexpr double mostSourcePixels = 4e9;

using GeoTransform = std::array<double, 6>;
using Plane = std::vector<GByte>;

Dataset openPicture(GdalScope& scope, const std::filesystem::path& path)
{
    const std::string ending = endingOf(path);
    Dataset picture = openDataset(scope, gdalPath(path),
                                  ending == ".png"           ? "PNG"
                                  : ending.starts_with(".j") ? "JPEG"
                                                             : "GTiff");
    if (picture->GetRasterCount() == 0) {
        throw Error(tr("The file holds no picture."));
    }
    return picture;
}

/// The picture's bands as bytes of red, green, blue and opacity.
class ColorReader {
public:
    ColorReader(const GdalScope& scope, const PictureWindow& window) : scope_(scope), window_(window) {}

    std::array<Plane, 4> read(GDALDataset& picture) const
    {
        GDALRasterBand& first = *picture.GetRasterBand(1);
        std::array<Plane, 4> planes;
        planes[3] = samples<GByte>(*first.GetMaskBand(), GDT_Byte, GRIORA_NearestNeighbour);
        if (const GDALColorTable* palette = first.GetColorTable()) {
            const auto indices = samples<GUInt16>(first, GDT_UInt16, GRIORA_NearestNeighbour);
            for (std::size_t at = 0; at < indices.size(); ++at) {
                const GDALColorEntry* entry = palette->GetColorEntry(indices[at]);
                const GDALColorEntry color = entry != nullptr ? *entry : GDALColorEntry{};
                planes[0].push_back(static_cast<GByte>(color.c1));
                planes[1].push_back(static_cast<GByte>(color.c2));
                planes[2].push_back(static_cast<GByte>(color.c3));
                planes[3][at] = std::min(planes[3][at], static_cast<GByte>(color.c4));
            }
            return planes;
        }
        for (int band = 0; band < 3; ++band) {
            planes[band] = band == 0 || picture.GetRasterCount() >= 3
                               ? levels(*picture.GetRasterBand(band + 1), planes[3])
                               : planes[0];
        }
        return planes;
    }

private:
    template <class T>
    std::vector<T> samples(GDALRasterBand& band, GDALDataType type, GDALRIOResampleAlg resampling) const
    {
        std::vector<T> values(static_cast<std::size_t>(window_.width) *
                              static_cast<std::size_t>(window_.height));
        GDALRasterIOExtraArg extra;
        INIT_RASTERIO_EXTRA_ARG(extra);
        extra.eResampleAlg = window_.hasty ? GRIORA_NearestNeighbour : resampling;
        std::stop_token stop = window_.stop;
        extra.pProgressData = &stop;
        extra.pfnProgress = [](double, const char*, void* token) {
            return static_cast<std::stop_token*>(token)->stop_requested() ? 0 : 1;
        };
        if (band.RasterIO(GF_Read, window_.left, window_.top, window_.columns, window_.rows, values.data(),
                          window_.width, window_.height, type, 0, 0, &extra) != CE_None) {
            scope_.fail(tr("The file is damaged or incomplete."));
        }
        return values;
    }

    Plane levels(GDALRasterBand& band, const Plane& opacity) const
    {
        if (band.GetRasterDataType() == GDT_Byte) {
            return samples<GByte>(band, GDT_Byte, GRIORA_Average);
        }
        const auto values = samples<float>(band, GDT_Float32, GRIORA_NearestNeighbour);
        const auto shown = [&](std::size_t at) { return opacity[at] > 0 && std::isfinite(values[at]); };
        double least = std::numeric_limits<double>::max();
        double most = -least;
        for (std::size_t at = 0; at < values.size(); ++at) {
            least = shown(at) ? std::min<double>(least, values[at]) : least;
            most = shown(at) ? std::max<double>(most, values[at]) : most;
        }
        Plane plane(values.size());
        for (std::size_t at = 0; at < values.size(); ++at) {
            plane[at] = shown(at) && most > least
                            ? static_cast<GByte>(255 * (values[at] - least) / (most - least))
                            : 0;
        }
        return plane;
    }

    const GdalScope& scope_;
    const PictureWindow& window_;
};

Box boundsOf(const GeoTransform& t, GDALDataset& picture)
{
    Box box;
    for (const int column : {0, picture.GetRasterXSize()}) {
        for (const int row : {0, picture.GetRasterYSize()}) {
            box.include({t[0] + column * t[1] + row * t[2], t[3] + column * t[4] + row * t[5]});
        }
    }
    return box;
}

/// In red, green, blue and opacity, no larger than a project keeps it, and with its coordinates times
/// `scale`.
Dataset reducedCopy(const GdalScope& scope, GDALDataset& source, GeoTransform transform, double scale)
{
    const double sourceWidth = source.GetRasterXSize();
    const double sourceHeight = source.GetRasterYSize();
    const double shrink = std::min(1.0, mostPixelsASide / std::max(sourceWidth, sourceHeight));
    const int width = std::max(1, static_cast<int>(std::lround(sourceWidth * shrink)));
    const int height = std::max(1, static_cast<int>(std::lround(sourceHeight * shrink)));
    const std::array<double, 3> factors = {1, sourceWidth / width, sourceHeight / height};
    for (std::size_t at = 0; at < transform.size(); ++at) {
        transform[at] *= scale * factors[at % 3];
    }
    Dataset picture(
        GetGDALDriverManager()->GetDriverByName("MEM")->Create("", width, height, 4, GDT_Byte, nullptr));
    std::array<Plane, 4> planes =
        readColors(scope, source, {0, 0, source.GetRasterXSize(), source.GetRasterYSize(), width, height});
    for (int band = 0; band < 4; ++band) {
        if (!picture ||
            picture->GetRasterBand(band + 1)->RasterIO(GF_Write, 0, 0, width, height, planes[band].data(),
                                                       width, height, GDT_Byte, 0, 0, nullptr) != CE_None) {
            scope.fail(tr("The picture cannot be stored."));
        }
    }
    picture->GetRasterBand(4)->SetColorInterpretation(GCI_AlphaBand);
    picture->SetGeoTransform(transform.data());
    return picture;
}

Dataset northUp(const GdalScope& scope, GDALDataset& picture, const Conversion& conversion)
{
    CPLStringList arguments;
    for (const char* word : {"-of", "MEM", "-r", "bilinear"}) {
        arguments.AddString(word);
    }
    if (conversion.from != conversion.to) {
        const OGRSpatialReference from = spatialReference(conversion.from);
        picture.SetSpatialRef(&from);
        arguments.AddString("-t_srs").AddString(describeCrs(conversion.to).definition.c_str());
    }
    GDALWarpAppOptions* options = GDALWarpAppOptionsNew(arguments.List(), nullptr);
    GDALDatasetH source = GDALDataset::ToHandle(&picture);
    Dataset warped(GDALDataset::FromHandle(GDALWarp("", nullptr, 1, &source, options, nullptr)));
    GDALWarpAppOptionsFree(options);
    if (!warped) {
        scope.fail(tr("The picture cannot be turned to the project's coordinates."));
    }
    return warped;
}

std::string asPng(const GdalScope& scope, GDALDataset& picture)
{
    const MemoryFolder folder;
    Dataset png(GetGDALDriverManager()->GetDriverByName("PNG")->CreateCopy(
        folder.pathOf("p.png").c_str(), &picture, FALSE, nullptr, nullptr, nullptr));
    if (!png) {
        scope.fail(tr("The picture cannot be stored."));
    }
    png.reset();
    return folder.bytesOf("p.png");
}

} // namespace

std::array<std::vector<std::uint8_t>, 4> readColors(const GdalScope& scope, GDALDataset& picture,
                                                    const PictureWindow& window)
{
    return ColorReader(scope, window).read(picture);
}

Backdrop reprojectedBackdrop(const Backdrop& backdrop, const std::string& from, const std::string& to)
{
    GdalScope scope;
    std::string bytes = *backdrop.image;
    const MemoryFolder folder;
    const std::string path = folder.pathOf("backdrop");
    VSIFCloseL(
        VSIFileFromMemBuffer(path.c_str(), reinterpret_cast<GByte*>(bytes.data()), bytes.size(), FALSE));
    const Dataset source = openDataset(scope, path, bytes.starts_with("\x89PNG") ? "PNG" : "JPEG");
    const Point size = backdrop.northEast - backdrop.southWest;
    GeoTransform transform = {backdrop.southWest.x,
                              size.x / source->GetRasterXSize(),
                              0,
                              backdrop.northEast.y,
                              0,
                              -size.y / source->GetRasterYSize()};
    const Dataset picture = northUp(scope, *reducedCopy(scope, *source, transform, 1), {1, from, to});
    picture->GetGeoTransform(transform.data());
    const Box bounds = boundsOf(transform, *picture);
    Backdrop moved = backdrop;
    moved.image = Shared(asPng(scope, *picture));
    moved.southWest = bounds.low;
    moved.northEast = bounds.high;
    return moved;
}

std::string rasterCrs(GDALDataset& raster, std::filesystem::path path)
{
    std::string crs = definitionOf(raster.GetSpatialRef());
    std::error_code error;
    if (crs.empty() && std::filesystem::exists(path.replace_extension(".prj"), error)) {
        return namingFile(path.filename(), [&] { return describeCrs(readBytes(path, 1 << 16)).definition; });
    }
    return crs;
}

bool isPicture(const std::filesystem::path& path)
{
    return isOneOf(endingOf(path), {".tif", ".tiff", ".png", ".jpg", ".jpeg"});
}

void surveyPicture(const std::filesystem::path& path, const ImportOptions& /*options*/, FileSurvey& survey)
{
    GdalScope scope;
    const std::string crs = rasterCrs(*openPicture(scope, path), path);
    survey.format = tr("Georeferenced picture");
    survey.roles = {Role::Backdrop};
    survey.crsName = crs.empty() ? crs : describeCrs(crs).name;
}

void readPicture(Reading& reading)
{
    reading.settleRole({Role::Backdrop});
    GdalScope scope;
    const Dataset source = openPicture(scope, reading.path);
    GeoTransform transform{};
    if (source->GetGeoTransform(transform.data()) != CE_None) {
        throw Error(tr(
            "The picture has no place on the map. Put its world file (.pgw, .jgw, .tfw or .wld) beside it."));
    }
    const double sourceWidth = source->GetRasterXSize();
    const double sourceHeight = source->GetRasterYSize();
    if (sourceWidth * sourceHeight > mostSourcePixels) {
        throw Error(
            tr("The picture has %1 by %2 pixels; the limit is 4 billion in all.", sourceWidth, sourceHeight));
    }
    reading.statedCrs = rasterCrs(*source, reading.path);
    const Conversion conversion = chooseConversion(reading, boundsOf(transform, *source));

    Dataset picture = reducedCopy(scope, *source, transform, conversion.scale);
    if (std::max(sourceWidth, sourceHeight) > mostPixelsASide) {
        reading.assume(tr("The picture was reduced to %1 by %2 pixels.", picture->GetRasterXSize(),
                          picture->GetRasterYSize()));
    }
    if (GDALRasterBand& first = *source->GetRasterBand(1);
        first.GetColorTable() == nullptr && first.GetRasterDataType() != GDT_Byte) {
        reading.assume(tr("The values were stretched from black to white."));
    }
    picture->GetGeoTransform(transform.data());
    const bool upright = transform[1] > 0 && transform[2] == 0 && transform[4] == 0 && transform[5] < 0;
    if (!upright || conversion.from != conversion.to) {
        picture = northUp(scope, *picture, conversion);
        picture->GetGeoTransform(transform.data());
    }

    const Box bounds = boundsOf(transform, *picture);
    reading.result.crs = conversion.to;
    reading.result.backdrops.push_back(
        {reading.path.stem().string(), Shared(asPng(scope, *picture)), bounds.low, bounds.high});
    checkNearProject(reading, bounds);
}

} // namespace leeward::io
