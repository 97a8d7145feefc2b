#include "io/geo/spaced_angles.h"

#include "io/geo/turbine_places.h"
#include "io/table/angles.h"
#include "io/text/strings.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace leeward::io {
namespace {

constexpr std::size_t rowsToFindAngles = 40;

/// Where each row has its angles.
struct AnglePattern {
    /// With seconds, or with fractions of a minute.
    std::size_t parts = 3;
    bool decimalComma = false;
    /// The words before the angles, or those after them, since names differ in length.
    std::size_t skipped = 0;
    bool fromEnd = false;
    /// One or two.
    std::size_t angles = 2;
};

struct SpacedAngles {
    std::array<std::string_view, 2> texts;
    Point degrees;
};

std::vector<std::string_view> wordsOfRow(std::string_view line, bool decimalComma)
{
    const std::string_view gaps = decimalComma ? " \t;|\"" : " \t;|\",";
    std::vector<std::string_view> words;
    for (std::size_t at = line.find_first_not_of(gaps); at != std::string_view::npos;) {
        const std::size_t end = line.find_first_of(gaps, at);
        words.push_back(line.substr(at, end - at));
        at = line.find_first_not_of(gaps, end);
    }
    return words;
}

std::optional<SpacedAngles> spacedAnglesIn(std::string_view line, const AnglePattern& pattern)
{
    const std::vector<std::string_view> words = wordsOfRow(line, pattern.decimalComma);
    const std::size_t needed = pattern.skipped + pattern.angles * pattern.parts;
    if (words.size() < needed) {
        return std::nullopt;
    }
    SpacedAngles found;
    std::size_t at = pattern.fromEnd ? words.size() - needed : pattern.skipped;
    for (std::size_t which = 0; which < pattern.angles; ++which) {
        at += which == 1 && isOneOf(words[at], {"N", "S", "E", "W", "O"}) ? 1 : 0;
        if (at + pattern.parts > words.size()) {
            return std::nullopt;
        }
        const std::string_view last = words[at + pattern.parts - 1];
        const std::string_view text(words[at].begin(), last.end());
        const auto angle = parseAngle(text);
        const bool plain = text.find_first_not_of("0123456789 +-.,") == std::string_view::npos &&
                           text.substr(0, text.size() - last.size()).find_first_of(".,") == text.npos &&
                           (pattern.parts == 3 || containsAny(last, {".", ","})) && isDigit(last.front()) &&
                           isDigit(last.back());
        if (!angle || !plain || std::abs(angle->degrees) > 180) {
            return std::nullopt;
        }
        found.texts.at(which) = text;
        (which == 0 ? found.degrees.x : found.degrees.y) = angle->degrees;
        at += pattern.parts;
    }
    return found;
}

/// How far apart the rows' angles lie, in degrees. Nothing if too few rows have them.
std::optional<double> spreadOfAngles(std::span<const std::string_view> rows, const AnglePattern& pattern)
{
    std::vector<Point> places;
    for (const std::string_view row : rows) {
        if (const auto found = spacedAnglesIn(row, pattern)) {
            places.push_back(found->degrees);
        }
    }
    if (5 * places.size() < 4 * rows.size()) {
        return std::nullopt;
    }
    const Point center = bulkOf(places).center;
    std::vector<double> distances(places.size());
    std::ranges::transform(places, distances.begin(), [&](Point place) { return distance(place, center); });
    std::ranges::sort(distances);
    return distances[distances.size() - 1 - distances.size() / 10];
}

std::optional<AnglePattern> likelyAnglePattern(std::span<const std::string_view> rows, std::size_t angles)
{
    constexpr std::size_t mostSkipped = 6;
    std::optional<AnglePattern> best;
    double leastSpread = 0.9;
    for (const std::size_t parts : {3, 2}) {
        for (const bool decimalComma : {true, false}) {
            for (std::size_t step = 0; step < 2 * mostSkipped; ++step) {
                const AnglePattern pattern{parts, decimalComma, step / 2, step % 2 == 1, angles};
                if (const auto spread = spreadOfAngles(rows, pattern); spread && *spread < leastSpread) {
                    best = pattern;
                    leastSpread = *spread;
                }
            }
        }
        if (best) {
            break;
        }
    }
    return best;
}

std::string markedAngle(std::string_view text)
{
    constexpr std::array marks = {"°", "′", "″"};
    std::vector<std::string_view> parts;
    splitOnBlanks(text, parts);
    std::string marked;
    for (std::size_t at = 0; at < parts.size(); ++at) {
        marked.append(parts[at]).append(marks.at(at));
    }
    std::ranges::replace(marked, ',', '.');
    return marked;
}

Question questionOnAngles(const std::string& taken)
{
    return {"angles",
            tr("Numbers between blanks"),
            {{"yes", tr("Degrees, minutes and seconds")}, {"no", tr("Separate numbers")}},
            taken};
}

} // namespace

std::string withMarkedAngles(std::string text, Reading& reading)
{
    constexpr std::size_t longestText = 4'000'000;
    const Role role = reading.options.role.value_or(Role::Layout);
    if (text.size() > longestText || role == Role::Wind || role == Role::Turbine || role == Role::Sound ||
        role == Role::CableTypes) {
        return text;
    }
    std::vector<std::string_view> rows;
    std::vector<std::string> titles;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view line = takeLine(rest);
        if (std::ranges::count_if(line, isDigit) >= 6 && !line.starts_with('#')) {
            rows.push_back(line);
        } else if (rows.empty()) {
            std::ranges::move(wordsOf(line), std::back_inserter(titles));
        }
    }
    const auto titlesSay = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(titles, [&](const std::string& title) { return isOneOf(title, words); });
    };
    // Rows from all over the table, since a clock's first minutes look like angles too.
    std::vector<std::string_view> sample;
    for (std::size_t at = 0; at < rows.size(); at += 1 + rows.size() / rowsToFindAngles) {
        sample.push_back(rows[at]);
    }
    const auto pattern = sample.empty() ? std::nullopt : likelyAnglePattern(sample, 2);
    if (!pattern || titlesSay({"year", "yy", "yyyy", "month", "hour", "hh", "time", "date"})) {
        return text;
    }
    std::string marked;
    std::string_view rest = text;
    std::string_view example;
    bool inCells = false;
    for (const std::string_view row : rows) {
        if (const auto found = spacedAnglesIn(row, *pattern)) {
            example = example.empty() ? found->texts[0] : example;
            inCells =
                !trimmed({found->texts[0].end(), found->texts[1].begin()}).empty() || contains(row, "\t");
            for (const std::string_view angle : found->texts) {
                marked.append(rest.begin(), angle.begin()).append(markedAngle(angle));
                rest = {angle.end(), rest.end()};
            }
        }
    }
    // Between blanks, each part may have a title of its own.
    if (!inCells && titlesSay({"min", "minutes", "minuten", "sec", "sek", "seconds"})) {
        return text;
    }
    const bool certain = inCells || titlesSay({"lat", "latitude", "latitud", "breite"});
    const std::string answer = reading.ask(questionOnAngles("yes"),
                                           tr("%1 was read as the angle %2, and the other rows likewise.",
                                              inQuotes(example), markedAngle(example)),
                                           certain ? Doubt::Slight : Doubt::Serious);
    return answer == "yes" ? marked.append(rest) : text;
}

void refuseCutAngles(const Table& table, std::pair<std::size_t, std::size_t> coordinates, Reading& reading)
{
    if (table.delimiter() != ' ' || table.hasHeader()) {
        return;
    }
    std::vector<std::string> lines;
    table.forEachRow(
        [&](const Row& row) {
            const std::vector<std::string> cells(row.cells.begin(), row.cells.end());
            lines.push_back(joined(cells, " "));
        },
        rowsToFindAngles);
    const std::vector<std::string_view> rows(lines.begin(), lines.end());
    // Any three small numbers pass for an angle. Only rows that agree on it tell.
    const auto pattern = rows.size() < 2 ? std::nullopt : likelyAnglePattern(rows, 1);
    if (!pattern) {
        return;
    }
    for (const std::string_view row : rows) {
        const auto found = spacedAnglesIn(row, *pattern);
        if (!found) {
            continue;
        }
        const std::string_view angle = found->texts[0];
        const auto first = static_cast<std::size_t>(std::count(row.begin(), angle.begin(), ' '));
        if (coordinates.first < first || coordinates.second >= first + pattern->parts) {
            return;
        }
        const std::string cause = tr("Each row seems to hold only one angle, such as %1, but a place needs a "
                                     "latitude and a longitude.",
                                     inQuotes(angle));
        if (reading.ask(questionOnAngles(""), cause) == "yes") {
            throw Error(cause);
        }
        return;
    }
}

} // namespace leeward::io
