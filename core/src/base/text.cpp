#include "base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace leeward {
namespace {

Translator installedTranslator = nullptr;
char decimalMark = '.';

} // namespace

void setTranslator(Translator translator)
{
    installedTranslator = translator;
}

void setDecimalMark(char mark)
{
    decimalMark = mark;
}

std::string formatNumber(double value, int digits)
{
    std::array<char, 64> buffer{};
    char* const end = buffer.data() + buffer.size();
    auto written = std::to_chars(buffer.data(), end, value, std::chars_format::general, digits);
    // Only what no one could read otherwise keeps its exponent.
    if (const double size = std::abs(value);
        size >= 1e-9 && size < 1e15 && std::find(buffer.data(), written.ptr, 'e') != written.ptr) {
        double rounded = std::round(value);
        if (size < 1) {
            std::from_chars(buffer.data(), written.ptr, rounded);
        }
        written = std::to_chars(buffer.data(), end, rounded, std::chars_format::fixed);
    }
    std::replace(buffer.data(), written.ptr, '.', decimalMark);
    return {buffer.data(), written.ptr};
}

std::string translateAndFill(const char* source, std::initializer_list<TextArgument> arguments)
{
    const std::string pattern = installedTranslator != nullptr ? installedTranslator(source) : source;
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const auto index = static_cast<std::size_t>(pattern[at + 1] - '1');
        if (pattern[at] == '%' && index < arguments.size()) {
            text += arguments.begin()[index].text;
            ++at;
        } else {
            text += pattern[at];
        }
    }
    return text;
}

} // namespace leeward
