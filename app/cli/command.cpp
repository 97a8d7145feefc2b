#include "command.h"

#include "inner/basics.h"
#include "inner/files.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace leeward::cli {

double Arguments::Entry::number() const
{
    const auto parsed = io::parseNumber(value);
    if (!parsed) {
        refuse(tr("a number"));
    }
    return *parsed;
}

double Arguments::Entry::positive() const
{
    if (number() <= 0) {
        refuse(tr("a number above 0"));
    }
    return number();
}

std::uint64_t Arguments::Entry::whole(std::uint64_t least, std::uint64_t most) const
{
    std::uint64_t parsed = 0;
    const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), parsed);
    bool valid = error == std::errc() && end == value.data() + value.size();
    // Budgets are often written as 1e6.
    if (const double real = io::parseNumber(value).value_or(-1);
        !valid && real >= 0 && real <= 1e15 && real == std::floor(real)) {
        parsed = static_cast<std::uint64_t>(real);
        valid = true;
    }
    if (!valid || parsed < least || parsed > most) {
        refuse(tr("a whole number from %1 to %2", least, most));
    }
    return parsed;
}

std::pair<std::string, std::string> Arguments::Entry::assignment() const
{
    const std::size_t equals = value.find('=');
    if (equals == 0 || equals == std::string::npos) {
        refuse("KEY=VALUE");
    }
    return {value.substr(0, equals), value.substr(equals + 1)};
}

void Arguments::Entry::refuse(const std::string& expected) const
{
    throw UsageError(tr("%1 is %2; it must be %3.", flag, io::inQuotes(value), expected));
}

const Arguments::Entry* Arguments::find(std::string_view flag) const
{
    const auto found = std::ranges::find(entries_, flag, &Entry::flag);
    return found == entries_.end() ? nullptr : &*found;
}

std::vector<Arguments::Entry> Arguments::all(std::string_view flag) const
{
    std::vector<Entry> found = entries_;
    std::erase_if(found, [&](const Entry& entry) { return entry.flag != flag; });
    return found;
}

std::string Arguments::text(std::string_view flag) const
{
    const Entry* entry = find(flag);
    return entry != nullptr ? entry->value : std::string();
}

} // namespace leeward::cli
