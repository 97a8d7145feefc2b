#include "io/stand_in_line.h"

#include "io/gzip.h"
#include "io/text/strings.h"

#include <string_view>

namespace leeward::io {
namespace {

constexpr std::string_view standInLead = "Made-up stand-ins, not data: ";

} // namespace

std::string standInLine(StandIns standIns)
{
    return standIns.any() ? std::string(standInLead) + joined(standInKeys(standIns)) + "." : std::string();
}

void markStandIns(Import& import, const std::filesystem::path& path)
{
    if (import.source || (!import.wind && import.turbineTypes.empty())) {
        return;
    }
    std::error_code error;
    const std::string head = std::filesystem::is_directory(path, error) ? "" : readUnpacked(path, 4096);
    const std::size_t at = head.find(standInLead);
    const std::string line = at != std::string::npos ? head.substr(at, head.find('.', at) - at) : "";
    if (import.wind) {
        import.wind->standIn = contains(line, "wind");
    }
    for (TurbineType& type : import.turbineTypes) {
        type.standIn = type.standIn || contains(line, "turbine");
    }
}

} // namespace leeward::io
