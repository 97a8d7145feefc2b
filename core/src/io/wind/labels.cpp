#include "io/wind/labels.h"

#include "base/plane.h"
#include "io/text/strings.h"

#include <algorithm>
#include <array>

namespace leeward::io {
namespace {

constexpr std::array<std::string_view, 16> compassPoints = {"n", "nne", "ne", "ene", "e", "ese", "se", "sse",
                                                            "s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw"};

std::string_view withoutUnit(std::string_view cell)
{
    for (const std::string_view unit : {"m/s", "deg", "(m/s)", "[m/s]"}) {
        if (cell.size() > unit.size() && lowered(cell.substr(cell.size() - unit.size())) == unit) {
            return trimmed(cell.substr(0, cell.size() - unit.size()));
        }
    }
    return cell;
}

std::optional<double> labelNumber(std::string_view text, const Table& table)
{
    const auto number = table.tryNumber(trimmed(text));
    return number ? number : parseNumber(trimmed(text));
}

std::optional<std::pair<double, double>> rangeIn(std::string_view cell, const Table& table)
{
    for (const std::string_view dash : {"-", "–", " to ", ".."}) {
        const std::size_t at = cell.find(dash, 1);
        if (at != std::string_view::npos) {
            const auto from = labelNumber(cell.substr(0, at), table);
            const auto to = labelNumber(cell.substr(at + dash.size()), table);
            if (from && to) {
                return std::pair(*from, *to);
            }
        }
    }
    return std::nullopt;
}

std::vector<Channel> channels(const Table& table, std::initializer_list<std::string_view> words,
                              std::initializer_list<std::string_view> prefixes)
{
    std::vector<Channel> found;
    for (std::size_t at = 0; at < table.columns().size(); ++at) {
        const Column& column = table.columns()[at];
        const std::string letters = column.key.substr(0, column.key.find_first_of("0123456789"));
        const std::string title = keyOf(column.title);
        const bool named = containsAny(column.key, words) || isOneOf(letters, prefixes);
        const bool otherStatistic = containsAny(title, {"std", "stdev", "sigma", "deviation", "max", "gust",
                                                        "vert", "flag", "radiation", "rotor"}) ||
                                    title.ends_with("sd") || title.ends_with("min") ||
                                    title.starts_with("min") || contains(title, "minimum");
        if (named && !otherStatistic) {
            found.push_back({at, heightInTitle(column)});
        }
    }
    return found;
}

} // namespace

bool isCompassPoint(std::string_view cell)
{
    return cell.size() <= 3 && std::ranges::find(compassPoints, lowered(cell)) != compassPoints.end();
}

bool isTotal(std::string_view cell)
{
    return isOneOf(keyOf(cell), {"all", "total", "totals", "sum", "allsectors", "overall", "omni", "mean"});
}

std::optional<double> directionIn(std::string_view cell, const Table& table)
{
    if (const auto number = labelNumber(withoutUnit(cell), table)) {
        return number;
    }
    if (isCompassPoint(cell)) {
        return 22.5 *
               static_cast<double>(std::ranges::find(compassPoints, lowered(cell)) - compassPoints.begin());
    }
    const auto range = rangeIn(withoutUnit(cell), table);
    return range ? std::optional(wrapDegrees(range->first + wrapDegrees(range->second - range->first) / 2))
                 : std::nullopt;
}

std::optional<double> speedIn(std::string_view cell, const Table& table)
{
    cell = withoutUnit(cell);
    if (cell.starts_with('<') || cell.starts_with('>')) {
        const auto edge = labelNumber(cell.substr(cell.substr(1).starts_with('=') ? 2 : 1), table);
        return edge ? std::optional(cell[0] == '<' ? *edge / 2 : *edge + 0.5) : std::nullopt;
    }
    const auto range = rangeIn(cell, table);
    const auto number = labelNumber(cell, table);
    return number || !range ? number : (range->first + range->second) / 2;
}

std::vector<Channel> speedChannels(const Table& table)
{
    return channels(table, {"speed", "spd", "anem", "velocity"},
                    {"ws", "v", "wsavg", "wsmean", "vavg", "meanws"});
}

std::vector<Channel> directionChannels(const Table& table)
{
    return channels(table, {"dir", "vane"}, {"wd", "d", "wdavg", "wdmean", "meanwd"});
}

std::optional<double> heightInTitle(const Column& column)
{
    const std::string title = lowered(column.title);
    std::optional<double> bare;
    for (std::size_t at = title.find_first_of("0123456789"); at != std::string::npos;) {
        const std::size_t end = std::min(title.find_first_not_of("0123456789.", at), title.size());
        const auto number = parseNumber(std::string_view(title).substr(at, end - at));
        const std::string after = keyOf(title.substr(end));
        if (number && *number >= 1 && *number <= 1000 && after.starts_with('m') &&
            !after.starts_with("min")) {
            return number;
        }
        // A small number is a channel's, as in Speed2.
        if (number && *number >= 10 && *number <= 300 && !after.starts_with("min")) {
            bare = number;
        }
        at = title.find_first_of("0123456789", end);
    }
    return bare;
}

} // namespace leeward::io
