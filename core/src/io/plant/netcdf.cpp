#include "base/limits.h"
#include "io/files.h"
#include "io/geo/gdal.h"
#include "io/plant/tree.h"

#include <netcdf.h>
#include <netcdf_mem.h>

#include <array>
#include <limits>
#include <mutex>

namespace leeward::io {
namespace {

using Name = std::array<char, NC_MAX_NAME + 1>;

void check(int status)
{
    if (status != NC_NOERR) {
        throw Error(tr("The file cannot be read as NetCDF: %1.", nc_strerror(status)));
    }
}

/// Opened from memory under a fixed name, since the library takes some paths for network addresses.
class NetcdfFile {
public:
    explicit NetcdfFile(const std::filesystem::path& path) : bytes_(readBytes(path))
    {
        // The library reads a little past the end of a short classic file.
        bytes_.append(4096, '\0');
        check(nc_open_mem("resource.nc", NC_NOWRITE, bytes_.size(), bytes_.data(), &id_));
    }
    ~NetcdfFile() { nc_close(id_); }
    NetcdfFile(const NetcdfFile&) = delete;
    NetcdfFile& operator=(const NetcdfFile&) = delete;

    [[nodiscard]] int id() const { return id_; }

    [[nodiscard]] std::optional<double> attribute(int variable, const char* name) const
    {
        std::size_t length = 0;
        double value = 0;
        const bool found = nc_inq_attlen(id_, variable, name, &length) == NC_NOERR && length == 1 &&
                           nc_get_att_double(id_, variable, name, &value) == NC_NOERR;
        return found ? std::optional(value) : std::nullopt;
    }

private:
    std::string bytes_;
    int id_ = 0;
};

std::shared_ptr<Node> addItem(Node& parent, const char* key, Node::Kind kind)
{
    auto item = std::make_shared<Node>();
    item->kind = kind;
    item->file = parent.file;
    item->label = parent.label ? parent.label : std::make_shared<const std::string>(key);
    if (parent.kind == Node::Kind::Map) {
        parent.keys.emplace_back(key);
    }
    parent.items.push_back(item);
    return item;
}

void readValues(const NetcdfFile& file, int variable, Array& array)
{
    check(nc_get_var_double(file.id(), variable, array.values.data()));
    const auto fill = file.attribute(variable, "_FillValue");
    const auto missing = file.attribute(variable, "missing_value");
    const double scale = file.attribute(variable, "scale_factor").value_or(1);
    const double offset = file.attribute(variable, "add_offset").value_or(0);
    for (double& value : array.values) {
        const bool gap = value == fill || value == missing || value >= NC_FILL_FLOAT;
        value = gap ? std::numeric_limits<double>::quiet_NaN() : value * scale + offset;
    }
}

void addVariable(const NetcdfFile& file, int variable, Node& root)
{
    constexpr std::size_t mostValues = limits::fileBytes / sizeof(double);
    Name name{};
    nc_type type = NC_NAT;
    int axisCount = 0;
    check(nc_inq_var(file.id(), variable, name.data(), &type, &axisCount, nullptr, nullptr));
    std::vector<int> axes(static_cast<std::size_t>(axisCount));
    check(nc_inq_vardimid(file.id(), variable, axes.data()));

    const auto entry = addItem(root, name.data(), Node::Kind::Map);
    const auto dims = addItem(*entry, "dims", Node::Kind::List);
    auto array = std::make_unique<Array>();
    double count = 1;
    for (const int axis : axes) {
        Name axisName{};
        check(nc_inq_dim(file.id(), axis, axisName.data(), &array->shape.emplace_back()));
        addItem(*dims, "", Node::Kind::Scalar)->scalar = axisName.data();
        count *= static_cast<double>(array->shape.back());
    }
    // Compressed files can hold far more than their size.
    if (count + static_cast<double>(root.weight) > mostValues) {
        throw Error(tr("The file unpacks to more than the limit of 1 GB."));
    }
    root.weight += static_cast<std::size_t>(count);
    array->values.assign(static_cast<std::size_t>(count), std::numeric_limits<double>::quiet_NaN());
    if (count > 0 && type != NC_CHAR && type < NC_STRING) {
        readValues(file, variable, *array);
    }
    addItem(*entry, "data", Node::Kind::Numbers)->numbers = std::move(array);
}

} // namespace

std::shared_ptr<Node> loadNetcdf(const std::filesystem::path& path, bool included)
{
    const std::scoped_lock lock(netcdfMutex());
    const NetcdfFile file(path);
    auto root = std::make_shared<Node>();
    root->kind = Node::Kind::Map;
    if (included) {
        root->file = std::make_shared<const std::string>(path.filename().string());
    }
    int count = 0;
    check(nc_inq_nvars(file.id(), &count));
    for (int variable = 0; variable < count; ++variable) {
        addVariable(file, variable, *root);
    }
    return root;
}

} // namespace leeward::io
