#include "io/unsupported.h"

#include "io/files.h"
#include "io/gzip.h"
#include "io/text/strings.h"

#include <array>

namespace leeward::io {
namespace {

struct Unsupported {
    const char* name;
    /// Between blanks.
    std::string_view endings;
    /// How such a file starts.
    std::string_view mark;
    const char* advice;
};

constexpr const char* toSeries = trLater("Export its time series as text or CSV.");
constexpr const char* toTable = trLater("Save it as .xlsx or CSV.");
constexpr const char* toGis = trLater("Convert it to a Shapefile, GeoPackage, GeoJSON or DXF.");
constexpr const char* toParts =
    trLater("Export its parts: wind as .tab or .wrg, turbines as .wtg, and places as CSV or Shapefile.");
constexpr const char* toRaster = trLater("Convert its heights to a GeoTIFF or another grid.");
constexpr const char* unpackIt = trLater("Unpack it first.");

constexpr std::array unsupportedFormats = {
    Unsupported{"GRIB", " .grib .grb .grib2 .grb2 ", "GRIB",
                trLater("Download or convert the data as NetCDF.")},
    Unsupported{"HDF5", " .h5 .hdf5 .hdf .he5 ", "", trLater("Download or convert the data as NetCDF.")},
    Unsupported{"Parquet", " .parquet ", "PAR1", toTable},
    Unsupported{"Arrow", " .feather .arrow ", "ARROW1", toTable},
    Unsupported{"MATLAB", " .mat ", "MATLAB 5", toTable},
    Unsupported{"NumPy", " .npy .npz ", "\x93NUMPY", toTable},
    Unsupported{"Python pickle", " .pkl .pickle ", "", toTable},
    Unsupported{"R", " .rds .rdata .rda ", "", toTable},
    Unsupported{"Excel 97", " .xls ", "\xD0\xCF\x11\xE0", toTable},
    Unsupported{"Excel .xlsb", " .xlsb ", "", toTable},
    Unsupported{"OpenDocument", " .ods ", "", toTable},
    Unsupported{"PDF", " .pdf ", "%PDF-", toTable},
    Unsupported{"Word", " .doc .docx .rtf ", "{\\rtf", toTable},
    Unsupported{"NRG", " .rwd .rld ", "", toSeries},
    Unsupported{"Second Wind Nomad", " .ndf ", "", toSeries},
    Unsupported{"ZX Lidars", " .zph ", "", toSeries},
    Unsupported{"Campbell TOB", "", "\"TOB", toSeries},
    Unsupported{"Windographer", " .windog ", "", toSeries},
    Unsupported{"EnergyPlus", " .epw ", "", toSeries},
    Unsupported{"TurbSim", " .bts .wnd ", "",
                trLater("It holds minutes of turbulence, and no wind climate.")},
    Unsupported{"WindSim", " .wws .tws .pws ", "", toParts},
    Unsupported{"WAsP Workspace", " .wwh .wph .wep ", "", toParts},
    Unsupported{"windPRO", " .wpo .wpobjects .siteres .optireq .flowres ", "", toParts},
    Unsupported{"WindFarmer", " .wow .wwx ", "", toParts},
    Unsupported{"Openwind", " .blb .owtg ", "", toParts},
    Unsupported{"WAsP .map", " .map ", "", toRaster},
    Unsupported{"LAS", " .las .laz ", "LASF", toRaster},
    Unsupported{"SRTM .hgt", " .hgt ", "", toRaster},
    Unsupported{"AutoCAD DWG", " .dwg ", "", toGis},
    Unsupported{"MicroStation DGN", " .dgn ", "", toGis},
    Unsupported{"GPX", " .gpx ", "", toGis},
    Unsupported{"GML", " .gml ", "", toGis},
    Unsupported{"MapInfo", " .mif .mid ", "!table", toGis},
    Unsupported{"Esri Geodatabase", " .gdb .mdb .gdbtable ", "", toGis},
    Unsupported{"FlatGeobuf", " .fgb ", "", toGis},
    Unsupported{"QGIS", " .qgs .qgz ", "", toGis},
    Unsupported{"MBTiles", " .mbtiles ", "", trLater("Choose it as the basemap instead.")},
    Unsupported{"7-Zip", " .7z ", "7z\xBC\xAF", unpackIt},
    Unsupported{"RAR", " .rar ", "Rar!", unpackIt},
    Unsupported{"bzip2", " .bz2 ", "BZh9", unpackIt},
    Unsupported{"xz", " .xz ", "\xFD\x37zXZ", unpackIt},
    Unsupported{"Zstandard", " .zst ", "\x28\xB5\x2F\xFD", unpackIt},
    Unsupported{"tar", " .tar .tgz ", "", unpackIt},
};

[[noreturn]] void refuseFormat(std::string_view name, const char* advice)
{
    throw Error(tr("Leeward does not read this format: %1. %2", name, tr(advice)));
}

} // namespace

void refuseIfUnsupported(const std::filesystem::path& path, std::string_view head)
{
    const std::string ending = innerEndingOf(path);
    const std::string spaced = " " + ending + " ";
    std::error_code error;
    const std::string start = std::filesystem::is_directory(path, error) ? "" : readUnpacked(path, 8);
    for (const Unsupported& format : unsupportedFormats) {
        // A table's first title could be such a word as PAR1.
        const bool marked = !format.mark.empty() && start.starts_with(format.mark) &&
                            (head.empty() || keyOf(format.mark.substr(0, 1)).empty());
        if (marked || contains(format.endings, spaced)) {
            refuseFormat(format.name, format.advice);
        }
    }
    // The ending of windPRO's projects holds its version, as in .w36p.
    if (ending.size() == 5 && ending.starts_with(".w") && isDigit(ending[2]) && isDigit(ending[3])) {
        refuseFormat("windPRO", toParts);
    }
    const std::string text = lowered(trimmed(head).substr(0, 16));
    if (text.starts_with("<!doctype html") || text.starts_with("<html")) {
        refuseFormat("HTML", trLater("A download may have saved a web page in place of the file."));
    }
    if (text.starts_with("<?xml") || text.starts_with("<rvea")) {
        refuseFormat(
            "XML",
            trLater(
                "Of XML files it knows only KML and those of WAsP and WindFarmer for wind and turbines."));
    }
}

} // namespace leeward::io
