#include "io/text/json_writer.h"

#include "base/parallel.h"
#include "base/text.h"
#include "io/text/strings.h"
#include "leeward/error.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace leeward::io {

void JsonWriter::beginObject(Flow flow)
{
    begin('{', '}', flow);
}

void JsonWriter::beginArray(Flow flow)
{
    begin('[', ']', flow);
}

void JsonWriter::end()
{
    const Level level = levels_.back();
    levels_.pop_back();
    if (level.flow == Flow::Lines && !level.empty) {
        newLine();
    }
    text_ += level.closer;
}

JsonWriter& JsonWriter::key(std::string_view name)
{
    raw(jsonString(name));
    text_ += ": ";
    lastKey_ = name;
    afterKey_ = true;
    return *this;
}

void JsonWriter::null()
{
    raw("null");
}

void JsonWriter::value(bool flag)
{
    raw(flag ? "true" : "false");
}

void JsonWriter::value(double number)
{
    if (!std::isfinite(number)) {
        throw Error(tr("%1 is %2; it must be a finite number.", lastKey_, number));
    }
    separate();
    appendExact(text_, number);
}

void JsonWriter::value(std::string_view text)
{
    raw(jsonString(text));
}

void JsonWriter::manyNumbers(std::size_t count, const std::function<double(std::size_t)>& numberAt)
{
    constexpr std::size_t perPiece = 1U << 15U;
    constexpr std::size_t piecesAtOnce = 32;
    beginArray(Flow::Filled);
    std::vector<JsonWriter> pieces(piecesAtOnce);
    for (std::size_t first = 0; first < count; first += perPiece * piecesAtOnce) {
        pieces.resize(std::min(piecesAtOnce, (count - first + perPiece - 1) / perPiece));
        parallelFor(pieces.size(), [&](std::size_t index) {
            // On this thread's stack, or the writers would fight over cache lines.
            JsonWriter piece = std::move(pieces[index]);
            piece.text_.clear();
            piece.levels_ = levels_;
            piece.levels_.back().empty = true;
            piece.lastKey_ = lastKey_;
            piece.newLine();
            const std::size_t from = first + index * perPiece;
            for (std::size_t at = from; at < std::min(count, from + perPiece); ++at) {
                piece.value(numberAt(at));
            }
            pieces[index] = std::move(piece);
        });
        if (first == 0) {
            text_.reserve(text_.size() + (count / perPiece + 1) * pieces.front().text_.size() * 11 / 10);
        }
        for (const JsonWriter& piece : pieces) {
            text_ += std::exchange(levels_.back().empty, false) ? "" : ",";
            text_ += piece.text_;
        }
    }
    end();
}

std::string JsonWriter::take()
{
    text_ += '\n';
    return std::move(text_);
}

void JsonWriter::begin(char opener, char closer, Flow flow)
{
    separate();
    text_ += opener;
    const bool withinLine = !levels_.empty() && levels_.back().flow == Flow::OneLine;
    levels_.push_back({closer, withinLine ? Flow::OneLine : flow});
}

void JsonWriter::separate()
{
    constexpr std::size_t fillWidth = 90;
    if (afterKey_ || levels_.empty()) {
        afterKey_ = false;
        return;
    }
    Level& level = levels_.back();
    if (!level.empty) {
        text_ += ',';
    }
    if (level.flow == Flow::Lines || (level.flow == Flow::Filled && text_.size() - lineStart_ > fillWidth)) {
        newLine();
    } else if (!level.empty) {
        text_ += ' ';
    }
    level.empty = false;
}

void JsonWriter::newLine()
{
    text_ += '\n';
    lineStart_ = text_.size();
    text_.append(2 * levels_.size(), ' ');
}

void JsonWriter::raw(std::string_view token)
{
    separate();
    text_ += token;
}

std::string jsonString(std::string_view text)
{
    constexpr std::string_view hexDigits = "0123456789abcdef";
    std::string result = "\"";
    while (!text.empty()) {
        const std::size_t length = utf8Length(text);
        const auto byte = static_cast<unsigned char>(text[0]);
        if (length == 0) {
            result += "\\ufffd";
        } else if (byte == '"' || byte == '\\') {
            result += {'\\', text[0]};
        } else if (byte == '\n') {
            result += "\\n";
        } else if (byte < ' ' || byte == 0x7F) {
            result += {'\\', 'u', '0', '0', hexDigits[byte / 16], hexDigits[byte % 16]};
        } else {
            result += text.substr(0, length);
        }
        text.remove_prefix(length > 0 ? length : 1);
    }
    return result + '"';
}

} // namespace leeward::io
