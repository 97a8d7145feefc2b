#include "io/cables/cable_files.h"

#include "base/limits.h"
#include "io/table/cells.h"
#include "io/text/strings.h"

#include <cmath>

namespace leeward::io {

void surveyPoint(const std::filesystem::path& /*path*/, const ImportOptions& /*options*/, FileSurvey& survey)
{
    survey.format = tr("Point");
    survey.roles = {Role::Substations};
}

void readPoint(Reading& reading)
{
    reading.settleRole({Role::Substations});
    const std::string text = reading.path.string().substr(pointPrefix.size());
    const std::vector<std::string_view> parts = split(text, ',');
    const auto x = parts.size() == 2 ? parseNumber(trimmed(parts[0])) : std::nullopt;
    const auto y = parts.size() == 2 ? parseNumber(trimmed(parts[1])) : std::nullopt;
    if (!x || !y) {
        throw Error(tr("A point is written point:X,Y."));
    }
    reading.result.substations.push_back({.position = {*x, *y}});
}

bool namesSubstations(const std::filesystem::path& path)
{
    const std::string name = lowered(path.stem().string());
    return containsAny(name, {"substation", "umspann"}) && !containsAny(name, {"turbine", "layout"});
}

std::string setSubstationProperty(Substation& substation, std::string_view quantity, std::string_view cell,
                                  std::optional<double> number)
{
    if (cell.empty() || isGapFlag(cell)) {
        return {};
    }
    if (quantity == "most_feeders") {
        if (!number || *number < 1 || *number > limits::turbines || *number != std::floor(*number)) {
            return tr("it must be a whole number from 1");
        }
        substation.mostFeeders = static_cast<int>(*number);
    } else {
        if (!number || *number <= 0) {
            return tr("it must be a number above 0");
        }
        substation.mostLoadMw = number;
    }
    return {};
}

} // namespace leeward::io
