#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace leeward::io {

/// Writes block-style YAML in which all text is quoted, and every number reads as one in YAML 1.1 and 1.2
/// alike.
class YamlWriter {
public:
    using Body = std::function<void()>;

    void comment(std::string_view line);
    /// `key` may be a path such as "rotor/diameter", which opens several maps at once.
    void map(std::string_view key, const Body& body);
    /// An entry of a list, which is a map.
    void item(const Body& body);
    void textItem(std::string_view value);

    void text(std::string_view key, std::string_view value);
    void number(std::string_view key, double value);
    void flag(std::string_view key, bool value);
    void numbers(std::string_view key, const std::vector<double>& values);
    void texts(std::string_view key, const std::vector<std::string>& values);
    void rows(std::string_view key, const std::vector<std::vector<double>>& values);

    std::string take() { return std::move(text_); }

private:
    void startKey(std::string_view key);
    void appendList(const std::vector<std::string>& tokens);

    std::string text_;
    std::size_t indent_ = 0;
    bool startsItem_ = false;
};

} // namespace leeward::io
