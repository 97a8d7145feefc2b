#include "base/quantity.h"

#include <algorithm>

namespace leeward {

std::string unitText(const char* symbol, const std::string& currency)
{
    // Millions of a currency code, and of a currency sign.
    const bool isCode = currency.size() > 1 && static_cast<unsigned char>(currency.front()) < 0x80;
    const std::string millions = isCode ? tr("M %1", currency) : tr("M%1", currency);
    const std::string_view text = symbol;
    if (std::ranges::any_of(text, [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); })) {
        return tr(symbol, currency, millions);
    }
    // Signs are the same in every language.
    return text == "%1" ? currency : text == "%2" ? millions : std::string(text);
}

} // namespace leeward
