#include "io/export/yaml_writer.h"

#include "io/text/json_writer.h"
#include "io/text/strings.h"

#include <algorithm>

namespace leeward::io {
namespace {

/// YAML 1.1 takes 1e-07 for text.
std::string yamlNumber(double value)
{
    std::string text = exactText(value);
    return contains(text, "e") && !contains(text, ".") ? text.insert(text.find('e'), ".0") : text;
}

template <class T, class Spell> std::vector<std::string> spelled(const std::vector<T>& values, Spell spell)
{
    std::vector<std::string> tokens(values.size());
    std::ranges::transform(values, tokens.begin(), spell);
    return tokens;
}

} // namespace

void YamlWriter::comment(std::string_view line)
{
    std::string printable(line);
    std::ranges::replace_if(printable, isBlank, ' ');
    text_.append(indent_, ' ').append("# ").append(printable).append("\n");
}

void YamlWriter::map(std::string_view key, const Body& body)
{
    const std::size_t slash = key.starts_with('"') ? std::string_view::npos : key.find('/');
    startKey(key.substr(0, slash));
    text_ += '\n';
    indent_ += 2;
    if (slash == std::string_view::npos) {
        body();
    } else {
        map(key.substr(slash + 1), body);
    }
    indent_ -= 2;
}

void YamlWriter::item(const Body& body)
{
    indent_ += 2;
    startsItem_ = true;
    body();
    indent_ -= 2;
}

void YamlWriter::textItem(std::string_view value)
{
    text_.append(indent_, ' ').append("- ").append(jsonString(value)).append("\n");
}

void YamlWriter::text(std::string_view key, std::string_view value)
{
    startKey(key);
    text_ += " " + jsonString(value) + "\n";
}

void YamlWriter::number(std::string_view key, double value)
{
    startKey(key);
    text_ += " " + yamlNumber(value) + "\n";
}

void YamlWriter::flag(std::string_view key, bool value)
{
    startKey(key);
    text_ += value ? " true\n" : " false\n";
}

void YamlWriter::numbers(std::string_view key, const std::vector<double>& values)
{
    startKey(key);
    appendList(spelled(values, yamlNumber));
}

void YamlWriter::texts(std::string_view key, const std::vector<std::string>& values)
{
    startKey(key);
    appendList(spelled(values, jsonString));
}

void YamlWriter::rows(std::string_view key, const std::vector<std::vector<double>>& values)
{
    map(key, [&] {
        for (const std::vector<double>& row : values) {
            text_.append(indent_, ' ').append("-");
            appendList(spelled(row, yamlNumber));
        }
    });
}

void YamlWriter::startKey(std::string_view key)
{
    text_.append(indent_ - (startsItem_ ? 2 : 0), ' ')
        .append(startsItem_ ? "- " : "")
        .append(key)
        .append(":");
    startsItem_ = false;
}

void YamlWriter::appendList(const std::vector<std::string>& tokens)
{
    constexpr std::size_t fillWidth = 80;
    text_ += " [";
    std::size_t lineStart = text_.size();
    for (const std::string& token : tokens) {
        if (&token != tokens.data() && text_.size() - lineStart > fillWidth) {
            lineStart = text_.append(",\n").append(indent_ + 4, ' ').size();
        } else if (&token != tokens.data()) {
            text_ += ", ";
        }
        text_ += token;
    }
    text_ += "]\n";
}

} // namespace leeward::io
