#include "io/netcdf_file.h"

#include "base/limits.h"
#include "io/files.h"
#include "io/geo/gdal.h"
#include "io/netcdf_header.h"
#include "io/text/strings.h"

#include <netcdf.h>
#include <netcdf_mem.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace leeward::io {
namespace {

using NetcdfName = std::array<char, NC_MAX_NAME + 1>;

[[noreturn]] void refuseDamagedNetcdf()
{
    throw Error(tr("The NetCDF file is damaged or cut short."));
}

void checkNetcdf(int status)
{
    // The system's codes stand for reads beyond the bytes in memory, and would speak of permissions.
    if (status > 0) {
        refuseDamagedNetcdf();
    }
    if (status != NC_NOERR) {
        throw Error(tr("The file cannot be read as NetCDF: %1.", nc_strerror(status)));
    }
}

void requireUnpackable(double bytes)
{
    if (bytes > static_cast<double>(limits::fileBytes)) {
        throw Error(tr("The file unpacks to more than the limit of 1 GB."));
    }
}

} // namespace

bool isNetcdf(const std::filesystem::path& path)
{
    constexpr std::size_t mostHeaderBytes = 16'000'000;
    const std::string mark = readBytes(path, 4);
    const bool classic = isClassicNetcdf(mark);
    if (classic && !netcdfHeaderFits(readBytes(path, mostHeaderBytes))) {
        refuseDamagedNetcdf();
    }
    return classic || mark == "\x89HDF";
}

// Opened from memory under a fixed name, since the library takes some paths for network addresses.
NetcdfFile::NetcdfFile(const std::filesystem::path& path) : lock_(netcdfMutex()), bytes_(readBytes(path))
{
    if (!netcdfHeaderFits(bytes_)) {
        refuseDamagedNetcdf();
    }
    // The library reads a little past the end of a short classic file. Where that file was cut short, these
    // bytes make numbers so large that they count as gaps.
    bytes_.append(4096, '\x7F');
    checkNetcdf(nc_open_mem("resource.nc", NC_NOWRITE, bytes_.size(), bytes_.data(), &id_));
}

NetcdfFile::~NetcdfFile()
{
    nc_close(id_);
}

std::vector<NetcdfVariable> NetcdfFile::variables() const
{
    int count = 0;
    checkNetcdf(nc_inq_nvars(id_, &count));
    std::vector<NetcdfVariable> variables;
    for (int id = 0; id < count; ++id) {
        NetcdfName name{};
        nc_type type = NC_NAT;
        int axisCount = 0;
        checkNetcdf(nc_inq_var(id_, id, name.data(), &type, &axisCount, nullptr, nullptr));
        std::vector<int> axes(static_cast<std::size_t>(axisCount));
        checkNetcdf(nc_inq_vardimid(id_, id, axes.data()));
        variables.push_back({id, name.data(), {}, type != NC_CHAR && type < NC_STRING});
        for (const int axis : axes) {
            std::size_t size = 0;
            checkNetcdf(nc_inq_dim(id_, axis, name.data(), &size));
            variables.back().axes.push_back({name.data(), size});
        }
    }
    return variables;
}

std::string NetcdfFile::text(const NetcdfVariable& variable, const char* attribute) const
{
    nc_type type = NC_NAT;
    std::size_t length = 0;
    std::string text;
    if (nc_inq_att(id_, variable.id, attribute, &type, &length) != NC_NOERR) {
        return text;
    }
    if (char* string = nullptr; type == NC_STRING && length == 1) {
        checkNetcdf(nc_get_att_string(id_, variable.id, attribute, &string));
        text = string != nullptr ? string : "";
        nc_free_string(1, &string);
    } else if (type == NC_CHAR) {
        text.resize(length);
        checkNetcdf(nc_get_att_text(id_, variable.id, attribute, text.data()));
    }
    return text.substr(0, text.find('\0'));
}

std::vector<double> NetcdfFile::numbers(const NetcdfVariable& variable, const char* attribute) const
{
    constexpr std::size_t mostValues = 16;
    std::size_t length = 0;
    if (nc_inq_attlen(id_, variable.id, attribute, &length) != NC_NOERR || length > mostValues) {
        return {};
    }
    std::vector<double> values(length);
    return nc_get_att_double(id_, variable.id, attribute, values.data()) == NC_NOERR ? values
                                                                                     : std::vector<double>();
}

/// A compressed file can hold far more than its size, and each chunk that is touched is unpacked whole.
void NetcdfFile::requireWithinLimit(const NetcdfVariable& variable, std::span<const std::size_t> count) const
{
    std::vector<std::size_t> chunk(count.size());
    int storage = NC_CONTIGUOUS;
    nc_type type = NC_NAT;
    std::size_t valueBytes = 0;
    checkNetcdf(nc_inq_var_chunking(id_, variable.id, &storage, chunk.data()));
    checkNetcdf(nc_inq_vartype(id_, variable.id, &type));
    checkNetcdf(nc_inq_type(id_, type, nullptr, &valueBytes));
    double wanted = sizeof(double);
    auto touched = static_cast<double>(valueBytes);
    for (std::size_t axis = 0; axis < count.size(); ++axis) {
        wanted *= static_cast<double>(count[axis]);
        touched *= static_cast<double>(std::max(count[axis], storage == NC_CHUNKED ? chunk[axis] : 0));
    }
    requireUnpackable(std::max(wanted, touched));
}

void NetcdfFile::unpack(const NetcdfVariable& variable, std::span<double> values) const
{
    nc_type type = NC_NAT;
    checkNetcdf(nc_inq_vartype(id_, variable.id, &type));
    std::vector<double> flags = numbers(variable, "_FillValue");
    if (flags.empty() && (type == NC_SHORT || type == NC_INT)) {
        flags.push_back(type == NC_SHORT ? NC_FILL_SHORT : NC_FILL_INT);
    }
    for (const double missing : numbers(variable, "missing_value")) {
        // It may be stated more precisely than it is stored.
        flags.push_back(type == NC_FLOAT && std::abs(missing) < 1e38 ? static_cast<float>(missing) : missing);
    }
    const std::vector<double> scale = numbers(variable, "scale_factor");
    const std::vector<double> offset = numbers(variable, "add_offset");
    // Classic files have no unsigned types, and mark those that are meant so.
    const bool isUnsigned = lowered(text(variable, "_Unsigned")) == "true";
    const double wrap = !isUnsigned ? 0 : type == NC_BYTE ? 256 : type == NC_SHORT ? 65'536 : 0;
    for (double& value : values) {
        const bool gap = std::ranges::count(flags, value) > 0 || value >= NC_FILL_FLOAT;
        value = gap ? std::numeric_limits<double>::quiet_NaN()
                    : (value < 0 ? value + wrap : value) * (scale.empty() ? 1 : scale[0]) +
                          (offset.empty() ? 0 : offset[0]);
    }
}

std::vector<double> NetcdfFile::values(const NetcdfVariable& variable, std::span<const std::size_t> start,
                                       std::span<const std::size_t> count) const
{
    // HDF5 slows down and swells where one call spans many small chunks.
    constexpr std::size_t chunksACall = 48;
    requireWithinLimit(variable, count);
    std::size_t total = 1;
    for (const std::size_t along : count) {
        total *= along;
    }
    std::vector<double> values(total, std::numeric_limits<double>::quiet_NaN());
    if (total == 0 || !variable.numeric) {
        return values;
    }
    // A scalar has no axes, but the library wants the arrays.
    std::vector<std::size_t> from(start.begin(), start.end());
    std::vector<std::size_t> part(count.begin(), count.end());
    from.push_back(0);
    part.push_back(1);
    std::vector<std::size_t> chunk(part.size());
    int storage = NC_CONTIGUOUS;
    checkNetcdf(nc_inq_var_chunking(id_, variable.id, &storage, chunk.data()));
    if (storage == NC_CHUNKED) {
        // Each chunk is read once, so a cache would only cost time.
        checkNetcdf(nc_set_var_chunk_cache(id_, variable.id, 0, 1, 1));
    }
    const std::size_t steps = part[0];
    const std::size_t stride =
        storage == NC_CHUNKED ? chunksACall * std::max<std::size_t>(chunk[0], 1) : steps;
    for (std::size_t done = 0; done < steps; done += stride, from[0] += stride) {
        part[0] = std::min(stride, steps - done);
        checkNetcdf(
            nc_get_vara_double(id_, variable.id, from.data(), part.data(), &values[done * (total / steps)]));
    }
    // In whole numbers, the padding of a file that was cut short could pass for packed values.
    for (auto last = values.rbegin(); last != values.rend() && (*last == 0x7F7F || *last == 0x7F7F7F7F);
         ++last) {
        *last = std::numeric_limits<double>::quiet_NaN();
    }
    unpack(variable, values);
    return values;
}

std::string NetcdfFile::characters(const NetcdfVariable& variable) const
{
    double size = 1;
    for (const NetcdfAxis& axis : variable.axes) {
        size *= static_cast<double>(axis.size);
    }
    requireUnpackable(size);
    std::string text(static_cast<std::size_t>(size), '\0');
    return nc_get_var_text(id_, variable.id, text.data()) == NC_NOERR ? text : "";
}

} // namespace leeward::io
