#include "io/turbine/spectrum_columns.h"

#include "io/text/strings.h"
#include "leeward/error.h"

#include <algorithm>
#include <ranges>

namespace leeward::io {
namespace {

constexpr Band lowestOctave = -12;

int nominalHz(Band band)
{
    constexpr std::array<int, 10> decade = {1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000};
    const int decades = static_cast<int>(std::floor(band / 10.0));
    return static_cast<int>(
        std::lround(decade.at(static_cast<std::size_t>(band - 10 * decades)) * std::pow(10, decades)));
}

} // namespace

std::optional<Band> bandNamed(std::string_view text)
{
    std::string name = lowered(text);
    std::ranges::replace(name, ',', '.');
    const std::size_t start = std::min(name.find_first_of("0123456789"), name.size());
    const std::size_t end = std::min(name.find_first_not_of("0123456789.", start), name.size());
    const std::string before = keyOf(name.substr(0, start));
    const std::string after = keyOf(name.substr(end));
    const bool kilo = after == "k" || after.starts_with("khz") || after.starts_with("kdb");
    const bool inHertz = after.starts_with("hz") || after.starts_with("khz");
    const bool plain =
        isOneOf(before, {"", "f", "hz", "l", "lw", "lwa", "db", "dba", "oct", "octave", "band"}) &&
        (kilo || after.empty() || after.starts_with("db"));
    const double hertz = parseNumber(name.substr(start, end - start)).value_or(0) * (kilo ? 1000 : 1);
    if (hertz < (inHertz ? 5 : 15) || hertz > 25'000 || !(inHertz || plain)) {
        return std::nullopt;
    }
    const double thirds = 10 * std::log10(hertz / 1000);
    return std::abs(thirds - std::round(thirds)) < 0.1 ? std::optional(static_cast<Band>(std::lround(thirds)))
                                                       : std::nullopt;
}

Octaves octavesOf(const Spectrum& spectrum)
{
    const bool thirds = std::ranges::any_of(
        spectrum, [](const auto& entry) { return entry.first % 3 != 0 && entry.first >= lowestOctave - 1; });
    Octaves octaves{};
    for (std::size_t octave = 0; octave < octaves.size(); ++octave) {
        const Band middle = lowestOctave + 3 * static_cast<Band>(octave);
        double energy = 0;
        for (Band band = middle - (thirds ? 1 : 0); band <= middle + (thirds ? 1 : 0); ++band) {
            if (!spectrum.contains(band)) {
                throw Error(thirds ? tr("The spectrum lacks the band at %1 Hz. It needs every third of an "
                                        "octave from 50 Hz to 10 kHz.",
                                        nominalHz(band))
                                   : tr("The spectrum lacks the band at %1 Hz. It needs every octave from 63 "
                                        "Hz to 8 kHz.",
                                        nominalHz(band)));
            }
            energy += energyOf(spectrum.at(band));
        }
        octaves[octave] = thirds ? std::round(100 * levelOf(energy)) / 100 : spectrum.at(middle);
    }
    return octaves;
}

std::string withHertzInTitles(std::string text)
{
    constexpr std::size_t headBytes = 4096;
    constexpr std::ptrdiff_t leastOctaves = 6;
    constexpr const char* separators = ",;\t|\" \r\n";
    // Where each of a line's bands ends. They must ascend, which no row of data does by chance.
    std::map<Band, std::size_t> ends;
    bool ascend = true;
    for (std::size_t start = 0, end = 0; start < std::min(text.size(), headBytes); start = end + 1) {
        end = std::min(text.find_first_of(separators, start), text.size());
        const std::string_view word = std::string_view(text).substr(start, end - start);
        if (const std::optional<Band> band = bandNamed(word);
            band && parseNumber(word) && (*band < lowestOctave || parseNumber(word) == nominalHz(*band))) {
            ascend = ascend && (ends.empty() || *band > ends.rbegin()->first);
            ends[*band] = end;
        }
        if (end < text.size() && text[end] != '\n') {
            continue;
        }
        const auto isOctave = [](const auto& entry) {
            return entry.first % 3 == 0 && entry.first >= lowestOctave;
        };
        if (ascend && std::ranges::count_if(ends, isOctave) >= leastOctaves) {
            for (const auto& [band, at] : std::views::reverse(ends)) {
                text.insert(at, lowered(text.substr(at, 3)) == " hz" ? "" : "Hz");
            }
            break;
        }
        ends.clear();
        ascend = true;
    }
    return text;
}

} // namespace leeward::io
