#include "io/netcdf_header.h"

#include "io/text/strings.h"

#include <array>
#include <cstdint>

namespace leeward::io {
namespace {

/// Walks the lists of dimensions, attributes and variables in the formats CDF-1, CDF-2 and CDF-5.
class ClassicHeaderWalk {
public:
    ClassicHeaderWalk(std::string_view afterMark, char version)
        : rest_(afterMark), countBytes_(version == 5 ? 8 : 4), offsetBytes_(version == 1 ? 4 : 8)
    {
    }

    bool fits()
    {
        const auto dimension = [&] { skip(1, countBytes_); };
        const auto attribute = [&] {
            const std::size_t valueBytes = bytesOfType(number(tagBytes));
            skip(number(countBytes_), valueBytes);
        };
        const auto variable = [&] {
            skip(number(countBytes_), countBytes_);
            namedList(attribute);
            skip(1, tagBytes + countBytes_ + offsetBytes_);
        };
        // The number of records.
        skip(1, countBytes_);
        namedList(dimension);
        namedList(attribute);
        namedList(variable);
        return fits_;
    }

private:
    static constexpr std::size_t tagBytes = 4;

    template <class Item> void namedList(const Item& item)
    {
        skip(1, tagBytes);
        for (std::uint64_t left = number(countBytes_); fits_ && left > 0; --left) {
            skip(number(countBytes_), 1);
            item();
        }
    }

    std::size_t bytesOfType(std::uint64_t type)
    {
        constexpr std::array<std::size_t, 11> sizes{1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};
        fits_ = fits_ && type >= 1 && type <= sizes.size();
        return fits_ ? sizes[type - 1] : 1;
    }

    std::uint64_t number(std::size_t bytes)
    {
        std::uint64_t value = 0;
        for (const char byte : rest_.substr(0, bytes)) {
            value = value << 8U | static_cast<unsigned char>(byte);
        }
        skip(1, bytes);
        return value;
    }

    /// Everything is padded to four bytes.
    void skip(std::uint64_t count, std::size_t bytesEach)
    {
        fits_ = fits_ && count <= rest_.size() / 4 * 4 / bytesEach;
        rest_.remove_prefix(fits_ ? (count * bytesEach + 3) / 4 * 4 : rest_.size());
    }

    std::string_view rest_;
    std::size_t countBytes_;
    std::size_t offsetBytes_;
    bool fits_ = true;
};

} // namespace

bool isClassicNetcdf(std::string_view bytes)
{
    return isOneOf(bytes.substr(0, 4), {"CDF\x01", "CDF\x02", "CDF\x05"});
}

bool netcdfHeaderFits(std::string_view bytes)
{
    return !isClassicNetcdf(bytes) || ClassicHeaderWalk(bytes.substr(4), bytes[3]).fits();
}

} // namespace leeward::io
