#pragma once

#include <concepts>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace leeward::io {

/// Streams JSON laid out for people: rows of numbers and small records stay on one line. It builds no tree,
/// so a grid of millions of numbers costs only its text.
class JsonWriter {
public:
    enum class Flow {
        /// One member a line.
        Lines,
        /// As many as fit on each line.
        Filled,
        OneLine,
    };

    void beginObject(Flow flow = Flow::Lines);
    void beginArray(Flow flow = Flow::Lines);
    /// Ends the innermost object or array.
    void end();
    JsonWriter& key(std::string_view name);

    void null();
    void value(bool flag);
    /// Throws Error unless the number is finite.
    void value(double number);
    void value(std::string_view text);
    void value(const char* text) { value(std::string_view(text)); }
    template <std::integral T> void value(T number) { raw(std::to_string(number)); }
    template <class T> void value(const std::optional<T>& maybe)
    {
        if (maybe) {
            value(*maybe);
        } else {
            null();
        }
    }
    template <class T> void value(const std::vector<T>& items)
    {
        beginArray(std::is_arithmetic_v<T> ? Flow::Filled : Flow::Lines);
        for (const T& item : items) {
            value(item);
        }
        end();
    }

    /// An array of millions of numbers, spelled on all cores.
    void manyNumbers(std::size_t count, const std::function<double(std::size_t)>& numberAt);

    /// The finished text, with a final line end.
    std::string take();

private:
    struct Level {
        char closer = '}';
        Flow flow = Flow::Lines;
        bool empty = true;
    };

    void begin(char opener, char closer, Flow flow);
    void separate();
    void newLine();
    void raw(std::string_view token);

    std::string text_;
    std::vector<Level> levels_;
    std::size_t lineStart_ = 0;
    std::string lastKey_;
    bool afterKey_ = false;
};

/// The text as a JSON string, which YAML reads too. Bytes that are not UTF-8 become U+FFFD.
std::string jsonString(std::string_view text);

} // namespace leeward::io
