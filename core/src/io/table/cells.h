#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Cutting delimited text into cells, and reading numbers as people write them.

namespace leeward::io {

struct Row {
    /// Where the row starts, from 1.
    std::size_t line = 0;
    /// Trimmed and unquoted, without empty cells at the end.
    std::vector<std::string_view> cells;
    /// The row starts with # outside quotes, and not with a flag such as #N/A.
    bool commented = false;
    /// Holds the cells that differ from the file's text.
    std::deque<std::string> rewritten;

    std::string_view operator[](std::size_t column) const
    {
        return column < cells.size() ? cells[column] : std::string_view();
    }
};

/// Gives the rows that are not empty, one at a time. A blank as the delimiter stands for any run of white
/// space.
class RowSplitter {
public:
    RowSplitter(std::string_view text, char delimiter) : rest_(text), delimiter_(delimiter) {}

    /// False at the end of the text.
    bool next(Row& row);

private:
    [[nodiscard]] bool endsCell(char c) const
    {
        return c == delimiter_ || c == '\n' || (delimiter_ == ' ' && c == '\t');
    }
    void skipPadding();
    std::optional<std::string_view> takeQuoted(Row& row);
    std::string_view takePlain(bool toLineEnd);

    std::string_view rest_;
    char delimiter_;
    std::size_t line_ = 1;
};

/// Allows digits grouped in threes, a typographic minus, and a percent or degree sign after the number.
std::optional<double> parseCell(std::string_view cell, char decimalMark);

/// Under either decimal mark.
bool isNumber(std::string_view cell);

/// A word for "no value", such as NaN or #N/A.
bool isGapFlag(std::string_view cell);

/// Starts as a geometry in well-known text does.
bool isWkt(std::string_view text);

} // namespace leeward::io
