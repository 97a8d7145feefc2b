#pragma once

#include <pugixml.hpp>

#include <optional>
#include <string>

namespace leeward::io {

/// An XML file whose numbers are attributes or elements, as WAsP writes them. Errors name the line.
class XmlText {
public:
    explicit XmlText(std::string text);

    [[nodiscard]] const pugi::xml_document& document() const { return document_; }

    /// Absent if the attribute or element is, or is -99999, which stands for that.
    [[nodiscard]] std::optional<double> optional(pugi::xml_node node, const char* name) const;
    [[nodiscard]] double required(pugi::xml_node node, const char* name) const;
    /// As required(), from 0 to a million.
    [[nodiscard]] double amount(pugi::xml_node node, const char* name) const;

private:
    [[nodiscard]] std::ptrdiff_t lineAt(std::ptrdiff_t offset) const;

    std::string text_;
    pugi::xml_document document_;
};

/// Indented, in UTF-8.
std::string textOfXml(const pugi::xml_document& document);

} // namespace leeward::io
