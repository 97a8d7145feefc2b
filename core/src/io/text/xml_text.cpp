#include "io/text/xml_text.h"

#include "base/text.h"
#include "io/text/strings.h"
#include "leeward/error.h"

#include <algorithm>

namespace leeward::io {

XmlText::XmlText(std::string text) : text_(std::move(text))
{
    const auto parsed =
        document_.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!parsed) {
        throw Error(tr("Line %1: this is not valid XML (%2).", lineAt(parsed.offset), parsed.description()));
    }
}

std::optional<double> XmlText::optional(pugi::xml_node node, const char* name) const
{
    const std::string_view cell =
        node.attribute(name).empty() ? node.child_value(name) : node.attribute(name).value();
    std::string text(trimmed(cell));
    std::ranges::replace(text, ',', '.');
    const auto value = parseNumber(text);
    if (!value && !text.empty()) {
        throw Error(tr("Line %1: %2 is %3; %4.", lineAt(node.offset_debug()), name, inQuotes(cell),
                       tr("it must be a number")));
    }
    return value == -99999 ? std::nullopt : value;
}

double XmlText::required(pugi::xml_node node, const char* name) const
{
    const auto value = optional(node, name);
    if (!value) {
        throw Error(tr("Line %1: %2 has no %3.", lineAt(node.offset_debug()), node.name(), name));
    }
    return *value;
}

double XmlText::amount(pugi::xml_node node, const char* name) const
{
    const double value = required(node, name);
    if (value < 0 || value > 1e6) {
        throw Error(tr("Line %1: %2 is %3; %4.", lineAt(node.offset_debug()), name, value,
                       tr("it must be from 0 to a million")));
    }
    return value;
}

std::ptrdiff_t XmlText::lineAt(std::ptrdiff_t offset) const
{
    return 1 + std::ranges::count(std::string_view(text_).substr(0, static_cast<std::size_t>(offset)), '\n');
}

std::string textOfXml(const pugi::xml_document& document)
{
    struct Collector final : pugi::xml_writer {
        std::string text;
        void write(const void* data, std::size_t size) override
        {
            text.append(static_cast<const char*>(data), size);
        }
    } collector;
    document.save(collector, "  ");
    return std::move(collector.text);
}

} // namespace leeward::io
