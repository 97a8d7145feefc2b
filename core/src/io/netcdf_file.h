#pragma once

#include <cstddef>
#include <filesystem>
#include <mutex>
#include <span>
#include <string>
#include <vector>

namespace leeward::io {

/// By its first bytes. Throws Error if its header is so damaged that no library may be given it.
bool isNetcdf(const std::filesystem::path& path);

struct NetcdfAxis {
    std::string name;
    std::size_t size = 0;
};

struct NetcdfVariable {
    int id = 0;
    std::string name;
    std::vector<NetcdfAxis> axes;
    bool numeric = false;
};

/// The variables of a file's root group. Holds the library's lock. Every function throws Error if the file is
/// damaged.
class NetcdfFile {
public:
    explicit NetcdfFile(const std::filesystem::path& path);
    ~NetcdfFile();
    NetcdfFile(const NetcdfFile&) = delete;
    NetcdfFile& operator=(const NetcdfFile&) = delete;

    [[nodiscard]] std::vector<NetcdfVariable> variables() const;

    /// Empty if there is no such attribute.
    [[nodiscard]] std::string text(const NetcdfVariable& variable, const char* attribute) const;

    /// Unpacked, and with NaN for fill values. The last axis runs fastest.
    [[nodiscard]] std::vector<double> values(const NetcdfVariable& variable,
                                             std::span<const std::size_t> start,
                                             std::span<const std::size_t> count) const;
    [[nodiscard]] std::string characters(const NetcdfVariable& variable) const;

private:
    [[nodiscard]] std::vector<double> numbers(const NetcdfVariable& variable, const char* attribute) const;
    void requireWithinLimit(const NetcdfVariable& variable, std::span<const std::size_t> count) const;
    void unpack(const NetcdfVariable& variable, std::span<double> values) const;

    std::scoped_lock<std::mutex> lock_;
    std::string bytes_;
    int id_ = 0;
};

} // namespace leeward::io
