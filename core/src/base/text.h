#pragma once

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>

namespace leeward {

/// Maps a source text to the user's language. Install it once, before any other thread starts.
using Translator = std::string (*)(const char* source);
void setTranslator(Translator translator);

/// What formatNumber() writes for the decimal point. Set it as early as the translator.
void setDecimalMark(char mark);

/// A number for a message, never for a file: at most `digits` significant digits.
std::string formatNumber(double value, int digits = 9);

/// One argument of tr().
struct TextArgument {
    TextArgument(std::string value) : text(std::move(value)) {}
    TextArgument(std::string_view value) : text(value) {}
    TextArgument(const char* value) : text(value) {}
    TextArgument(double value) : text(formatNumber(value)) {}
    template <std::integral T> TextArgument(T value) : text(std::to_string(value)) {}
    std::string text;
};

std::string translateAndFill(const char* source, std::initializer_list<TextArgument> arguments);

/// Marks a text for the translators where it is stored. Pass it through tr() where it is shown.
constexpr const char* trLater(const char* source)
{
    return source;
}

/// Translates `source` and puts the arguments in place of %1 to %9. Arguments are not scanned again,
/// so a user's text stays as it is.
template <class... Arguments> std::string tr(const char* source, const Arguments&... arguments)
{
    return translateAndFill(source, {TextArgument(arguments)...});
}

} // namespace leeward
