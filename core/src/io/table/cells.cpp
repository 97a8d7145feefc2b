#include "io/table/cells.h"

#include "io/text/strings.h"

#include <algorithm>

namespace leeward::io {
namespace {

/// Spreadsheets end here too. What lies beyond stays in the last cell.
constexpr std::size_t mostColumns = 16'384;

/// The length of the thousands separator that starts the text, or 0.
std::size_t separatorLength(std::string_view text, char decimalMark)
{
    for (const std::string_view separator : {" ", "'", "\u00A0", "\u202F", "\u2009", "\u2019"}) {
        if (text.starts_with(separator)) {
            return separator.size();
        }
    }
    return text.starts_with(decimalMark == '.' ? ',' : '.') ? 1 : 0;
}

std::string_view takeDigits(std::string_view& text)
{
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits;
}

} // namespace

bool RowSplitter::next(Row& row)
{
    row.cells.clear();
    while (row.cells.empty() && !rest_.empty()) {
        row.rewritten.clear();
        row.line = line_;
        skipPadding();
        row.commented = rest_.starts_with('#');
        for (bool more = true; more;) {
            skipPadding();
            const auto quoted = takeQuoted(row);
            row.cells.push_back(trimmed(quoted ? *quoted : takePlain(row.cells.size() >= mostColumns)));
            more = !rest_.empty() && rest_.front() != '\n';
            rest_.remove_prefix(rest_.empty() ? 0 : 1);
        }
        ++line_;
        row.commented = row.commented && !isGapFlag(row.cells[0]);
        while (!row.cells.empty() && row.cells.back().empty()) {
            row.cells.pop_back();
        }
    }
    return !row.cells.empty();
}

void RowSplitter::skipPadding()
{
    while (rest_.starts_with(' ') || (delimiter_ != '\t' && rest_.starts_with('\t'))) {
        rest_.remove_prefix(1);
    }
}

std::optional<std::string_view> RowSplitter::takeQuoted(Row& row)
{
    if (!rest_.starts_with('"')) {
        return std::nullopt;
    }
    std::size_t close = rest_.find('"', 1);
    while (close != std::string_view::npos && rest_.substr(close).starts_with("\"\"")) {
        close = rest_.find('"', close + 2);
    }
    if (close == std::string_view::npos) {
        return std::nullopt;
    }
    const std::size_t after =
        delimiter_ == ' ' ? close + 1 : std::min(rest_.find_first_not_of(' ', close + 1), rest_.size());
    if (after < rest_.size() && !endsCell(rest_[after])) {
        return std::nullopt;
    }
    const std::string_view cell = rest_.substr(1, close - 1);
    rest_.remove_prefix(after);
    line_ += static_cast<std::size_t>(std::ranges::count(cell, '\n'));
    if (!contains(cell, "\"")) {
        return cell;
    }
    std::string& plain = row.rewritten.emplace_back();
    for (std::size_t at = 0; at < cell.size(); at += cell[at] == '"' ? 2 : 1) {
        plain += cell[at];
    }
    return plain;
}

std::string_view RowSplitter::takePlain(bool toLineEnd)
{
    std::size_t end = 0;
    while (end < rest_.size() && !(toLineEnd ? rest_[end] == '\n' : endsCell(rest_[end]))) {
        ++end;
    }
    const std::string_view cell = rest_.substr(0, end);
    rest_.remove_prefix(end);
    return cell;
}

std::optional<double> parseCell(std::string_view cell, char decimalMark)
{
    if (decimalMark == '.') {
        if (const auto plain = parseNumber(cell)) {
            return plain;
        }
    }
    for (const std::string_view sign : {"%", "°"}) {
        if (cell.ends_with(sign)) {
            cell = trimmed(cell.substr(0, cell.size() - sign.size()));
        }
    }
    std::string number;
    for (const std::string_view sign : {"+", "-", "\u2212"}) {
        if (cell.starts_with(sign)) {
            number = sign == "+" ? "+" : "-";
            cell.remove_prefix(sign.size());
            break;
        }
    }
    const std::string_view first = takeDigits(cell);
    number += first;
    const bool mayGroup = !first.empty() && first.size() <= 3 && first[0] != '0';
    while (const std::size_t length = separatorLength(cell, decimalMark)) {
        cell.remove_prefix(length);
        const std::string_view group = takeDigits(cell);
        if (!mayGroup || group.size() != 3) {
            return std::nullopt;
        }
        number += group;
    }
    if (cell.starts_with(decimalMark)) {
        number += '.';
        cell.remove_prefix(1);
    }
    return parseNumber(number.append(cell));
}

bool isNumber(std::string_view cell)
{
    return parseCell(cell, '.') || parseCell(cell, ',');
}

bool isGapFlag(std::string_view cell)
{
    return cell.size() <= 8 &&
           isOneOf(lowered(cell), {"nan", "na", "n/a", "n.a.", "#n/a", "#nv", "#value!", "#div/0!", "null",
                                   "none", "missing", "inf", "-inf", "-", "--", "---", "?"});
}

bool isWkt(std::string_view text)
{
    const std::string_view head = text.substr(0, 48);
    const std::size_t open = head.find('(');
    if (open == std::string_view::npos) {
        return false;
    }
    std::string word = keyOf(head.substr(0, open));
    word.erase(0, word.starts_with("srid") ? word.find_first_not_of("0123456789", 4) : 0);
    word.erase(word.find_last_not_of("zm") + 1);
    word.erase(0, word.starts_with("multi") ? 5 : 0);
    const std::size_t content = text.find_first_not_of("( \t\n", open);
    const bool numbersFollow =
        content != std::string_view::npos && (isDigit(text[content]) || text[content] == '-');
    return (numbersFollow && isOneOf(word, {"point", "linestring", "polygon", "circularstring"})) ||
           isOneOf(word, {"geometrycollection", "curvepolygon", "compoundcurve", "surface"});
}

} // namespace leeward::io
