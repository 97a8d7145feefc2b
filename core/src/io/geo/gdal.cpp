#include "io/geo/gdal.h"

#include "base/limits.h"
#include "base/text.h"
#include "io/text/strings.h"
#include "leeward/error.h"

#include <cpl_http.h>
#include <cpl_vsi_virtual.h>
#include <gdal_frmts.h>
#include <ogrsf_frmts.h>

#include <array>
#include <atomic>

namespace leeward::io {
namespace {

CPLHTTPResult* refuseFetch(const char* /*url*/, CSLConstList /*options*/, GDALProgressFunc /*progress*/,
                           void* /*progressData*/, CPLHTTPFetchWriteFunc /*write*/, void* /*writeData*/,
                           void* /*data*/)
{
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    result->pszErrBuf = CPLStrdup("Leeward opens no network connections");
    return result;
}

/// Files can name other files, so GDAL's remote file systems are replaced by ones that hold nothing.
void removeRemoteFileSystems()
{
    // GDAL keeps pointers to the prefixes, and does not free the handlers that it gives up.
    struct Retired {
        CPLStringList prefixes{VSIGetFileSystemsPrefixes()};
        std::vector<VSIFilesystemHandler*> handlers;
    };
    static auto* const retired = new Retired;
    retired->prefixes.AddString("/vsicurl?");
    VSIFilesystemPluginCallbacksStruct* nothing = VSIAllocFilesystemPluginCallbacksStruct();
    for (int at = 0; at < retired->prefixes.size(); ++at) {
        const char* prefix = retired->prefixes[at];
        if (!isOneOf(prefix, {"/vsimem/", "/vsizip/"})) {
            retired->handlers.push_back(VSIFileManager::GetHandler(prefix));
            VSIInstallPluginHandler(prefix, nothing);
        }
    }
    VSIFreeFilesystemPluginCallbacksStruct(nothing);
}

bool startGdal()
{
    CPLHTTPSetFetchCallback(refuseFetch, nullptr);
    OSRSetPROJEnableNetwork(FALSE);
    removeRemoteFileSystems();
    RegisterOGRShape();
    RegisterOGRGeoJSON();
    RegisterOGRGeoPackage();
    RegisterOGRXLSX();
    GDALRegister_GTiff();
    GDALRegister_PNG();
    GDALRegister_JPEG();
    GDALRegister_AAIGrid();
    GDALRegister_GSAG();
    GDALRegister_GSBG();
    GDALRegister_GS7BG();
    GDALRegister_netCDF();
    GDALRegister_MEM();
    GDALRegister_MBTiles();
    // MBTiles reads its database and its tiles through these.
    RegisterOGRSQLite();
    GDALRegister_WEBP();
    return true;
}

void CPL_STDCALL recordFailure(CPLErr level, CPLErrorNum /*number*/, const char* message)
{
    auto& failure = *static_cast<std::string*>(CPLGetErrorHandlerUserData());
    if (level >= CE_Failure && failure.empty()) {
        failure = std::string_view(message).substr(0, 300);
    }
}

} // namespace

GdalScope::GdalScope(std::initializer_list<std::pair<const char*, const char*>> options)
{
    [[maybe_unused]] static const bool started = startGdal();
    CPLPushErrorHandlerEx(recordFailure, &failure_);
    for (const auto& [name, value] : options) {
        CPLSetThreadLocalConfigOption(name, value);
        optionNames_.push_back(name);
    }
}

GdalScope::~GdalScope()
{
    for (const char* name : optionNames_) {
        CPLSetThreadLocalConfigOption(name, nullptr);
    }
    CPLPopErrorHandler();
}

void GdalScope::requireNoFailure() const
{
    if (!failure_.empty()) {
        fail(tr("The file is damaged or incomplete."));
    }
}

void GdalScope::fail(const std::string& text) const
{
    throw Error(failure_.empty() ? text : tr("%1 GDAL says: %2", text, failure_));
}

void CloseDataset::operator()(GDALDataset* dataset) const
{
    GDALClose(dataset);
}

std::string gdalPath(const std::filesystem::path& path)
{
    return std::filesystem::absolute(path).string();
}

Dataset openDataset(GdalScope& scope, const std::string& path, const char* driver)
{
    const std::array<const char*, 2> drivers = {driver, nullptr};
    const bool raster =
        isOneOf(driver, {"GTiff", "PNG", "JPEG", "AAIGrid", "GSAG", "GSBG", "GS7BG", "MBTiles"});
    const unsigned kind = isOneOf(driver, {"netCDF"}) ? GDAL_OF_MULTIDIM_RASTER
                          : raster                    ? GDAL_OF_RASTER
                                                      : GDAL_OF_VECTOR;
    Dataset dataset(GDALDataset::Open(path.c_str(), kind | GDAL_OF_READONLY, drivers.data()));
    if (!dataset) {
        scope.fail(tr("The file cannot be read as %1.", driver));
    }
    return dataset;
}

std::mutex& netcdfMutex()
{
    static std::mutex mutex;
    return mutex;
}

std::vector<std::string> checkedArchive(const std::filesystem::path& path)
{
    const std::string root = "/vsizip/{" + gdalPath(path) + "}";
    const CPLStringList names(VSIReadDirRecursive(root.c_str()));
    std::vector<std::string> members;
    std::uint64_t bytes = 0;
    for (int at = 0; at < names.size(); ++at) {
        members.push_back(root + "/" + names[at]);
        VSIStatBufL status{};
        bytes +=
            VSIStatL(members.back().c_str(), &status) == 0 ? static_cast<std::uint64_t>(status.st_size) : 0;
        if (bytes > limits::fileBytes) {
            throw Error(tr("The archive unpacks to more than the limit of 1 GB."));
        }
    }
    return members;
}

std::string bytesThroughGdal(const GdalScope& scope, const std::string& path)
{
    GByte* data = nullptr;
    vsi_l_offset size = 0;
    const int read = VSIIngestFile(nullptr, path.c_str(), &data, &size, limits::fileBytes);
    const std::unique_ptr<GByte, void (*)(void*)> owner(data, VSIFree);
    if (read == 0) {
        scope.fail(tr("The file is damaged or incomplete."));
    }
    return {data, data + size};
}

MemoryFolder::MemoryFolder()
{
    static std::atomic<unsigned> count;
    path_ = "/vsimem/leeward-" + std::to_string(++count);
}

MemoryFolder::~MemoryFolder()
{
    VSIRmdirRecursive(path_.c_str());
}

std::string MemoryFolder::bytesOf(const std::string& name) const
{
    vsi_l_offset size = 0;
    const GByte* bytes = VSIGetMemFileBuffer(pathOf(name).c_str(), &size, FALSE);
    return bytes == nullptr ? std::string() : std::string(bytes, bytes + size);
}

OGRSpatialReference spatialReference(const std::string& definition)
{
    const GdalScope scope;
    std::string text(trimmed(definition));
    if (!text.empty() && text.find_first_not_of("0123456789") == std::string::npos) {
        text.insert(0, "EPSG:");
    }
    OGRSpatialReference reference;
    const bool known =
        reference.SetFromUserInput(text.c_str(),
                                   OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) == OGRERR_NONE;
    if (known && reference.IsCompound() != 0) {
        reference.StripVertical();
    }
    if (!known || (reference.IsProjected() == 0 && reference.IsGeographic() == 0)) {
        throw Error(tr("%1 is not a known coordinate system for maps. Give a code such as EPSG:32632.",
                       inQuotes(definition)));
    }
    reference.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return reference;
}

std::string definitionOf(const OGRSpatialReference* reference)
{
    if (reference == nullptr || (reference->IsProjected() == 0 && reference->IsGeographic() == 0)) {
        return {};
    }
    // GeoPackage's stand-in for no system.
    if (reference->GetName() != nullptr && lowered(reference->GetName()).starts_with("undefined")) {
        return {};
    }
    const char* authority = reference->GetAuthorityName(nullptr);
    const char* code = reference->GetAuthorityCode(nullptr);
    if (authority != nullptr && code != nullptr && isOneOf(authority, {"EPSG", "ESRI"})) {
        return std::string(authority) + ":" + code;
    }
    const std::array<const char*, 3> options = {"FORMAT=WKT2_2019", "MULTILINE=NO", nullptr};
    char* text = nullptr;
    reference->exportToWkt(&text, options.data());
    std::string wkt = text != nullptr ? text : "";
    CPLFree(text);
    return wkt;
}

} // namespace leeward::io
