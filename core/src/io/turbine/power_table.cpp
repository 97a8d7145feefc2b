#include "io/table/columns.h"
#include "io/table/table_format.h"
#include "io/text/strings.h"
#include "io/turbine/draft.h"

#include <algorithm>
#include <numbers>

namespace leeward::io {
namespace {

/// Speeds reach from near calm to a gale.
bool spansSpeeds(const ColumnRange& range)
{
    return range.count >= 4 && range.least >= 0 && range.least <= 5 && range.most >= 10 && range.most <= 60;
}

/// The first number after one of the words, within its line.
std::optional<double> numberAfter(const std::string& text, std::initializer_list<std::string_view> words)
{
    for (const std::string_view word : words) {
        const std::size_t at = text.find(word);
        const std::size_t start = text.find_first_of("0123456789\n", at);
        if (start != std::string::npos && text[start] != '\n') {
            std::string number = text.substr(start, text.find_first_not_of("0123456789.,", start) - start);
            number.erase(number.find_last_not_of(".,") + 1);
            std::ranges::replace(number, ',', '.');
            return parseNumber(number);
        }
    }
    return std::nullopt;
}

/// Libraries of curves put the rotor in the file's name, as in NREL-5MW-D126-H90 and IEA_Reference_15MW_240.
void readFileName(TurbineDraft& draft, double ratedKw, Reading& reading)
{
    std::string name = lowered(reading.path.stem().string());
    std::ranges::replace_if(
        name, [](char c) { return c == '_' || c == '-'; }, ' ');
    std::vector<std::string_view> words;
    splitOnBlanks(name, words);
    for (const std::string_view word : words) {
        const bool lettered = isOneOf(word.substr(0, 1), {"d", "h", "v", "n", "e"});
        const double number = parseNumber(word.substr(lettered ? 1 : 0)).value_or(0);
        const double wattsPerM2 = 1000 * ratedKw / (std::numbers::pi / 4 * number * number);
        if (word.starts_with('h')) {
            if (number >= 10 && number <= 300 && !draft.hubHeightM && !reading.options.heightM) {
                draft.hubHeightM = number;
                reading.assume(tr("The hub height, %1 m, was taken from the file's name.", number));
            }
        } else if (wattsPerM2 > 150 && wattsPerM2 < 650 && !draft.rotorDiameterM &&
                   !reading.options.rotorDiameterM) {
            draft.rotorDiameterM = number;
            reading.assume(
                tr("The rotor diameter, %1 m, was taken from the file's name (--diameter).", number));
        }
    }
}

/// No farm's turbine has under 25 kW or over 50 MW.
double unitByMagnitude(double most, Reading& reading)
{
    const double factor = most <= 25 ? 1000 : most > 50'000 ? 0.001 : 1;
    reading.assume(tr("The power has no unit and was read as %1 (--unit).", factor == 1  ? "kW"
                                                                            : factor > 1 ? "MW"
                                                                                         : "W"));
    return factor;
}

ColumnIndex titleWith(const Table& table, std::initializer_list<std::string_view> words,
                      std::string_view without)
{
    ColumnIndex found;
    for (std::size_t column = 0; column < table.columns().size(); ++column) {
        if (containsAny(table.columns()[column].key, words) &&
            !contains(table.columns()[column].key, without)) {
            if (found) {
                return std::nullopt;
            }
            found = column;
        }
    }
    return found;
}

/// Sound beside a power curve makes the type's one mode.
void addSoundOfCurve(const Table& table, std::size_t speed, Reading& reading)
{
    const Project withType{.turbineTypes = reading.result.turbineTypes};
    const ImportOptions options{.columns = {{"speed", std::to_string(speed + 1)}},
                                .units = reading.options.units,
                                .turbineType = withType.turbineTypes[0].name};
    Reading sound{reading.path, options, withType, {.role = Role::Sound}};
    try {
        readSoundTable(table, sound);
    } catch (const Error& error) {
        reading.warn(tr("The sound was left out: %1", error.what()));
        return;
    }
    const OperatingMode& mode = sound.result.modesByType.at(options.turbineType).front();
    reading.result.turbineTypes[0].modes = {{mode.name, mode.sound, mode.offsetDb}};
    reading.assume(tr("The sound powers were read as those of the type's only mode."));
}

} // namespace

bool looksLikePowerCurve(const Table& table)
{
    if (table.hasHeader()) {
        return (columnTitled(table, "speed") || titleWith(table, {"speed"}, "rotor")) &&
               (columnTitled(table, "power") || columnTitled(table, "cp") ||
                titleWith(table, {"power"}, "coef"));
    }
    const std::vector<ColumnRange> ranges = numericRanges(table);
    return ranges.size() >= 2 && ranges[0].column == 0 && spansSpeeds(ranges[0]) &&
           ranges[1].least < 0.2 * ranges[1].most && (ranges.size() == 2 || ranges[2].most < 2);
}

void readPowerCurveTable(const Table& table, Reading& reading)
{
    ColumnPicker picker(table, reading);
    if (table.hasHeader()) {
        picker.guess("speed", titleWith(table, {"speed"}, "rotor"));
        picker.guess("power", titleWith(table, {"power"}, "coef"));
        picker.guess("ct", titleWith(table, {"thrustcoef"}, "force"));
    } else if (const auto ranges = numericRanges(table); looksLikePowerCurve(table)) {
        picker.guess("speed", ranges[0].column);
        picker.guess("power", ranges[1].column);
        // Of two coefficients, only that of thrust passes the Betz limit.
        const auto thrust = std::find_if(ranges.begin() + 2, ranges.end(), [](const ColumnRange& range) {
            return range.most > 0.6 && range.most < 2;
        });
        picker.guess("ct", thrust == ranges.end() ? ColumnIndex() : thrust->column);
    }
    const std::size_t speed = picker.require("speed");
    const ColumnIndex cp = picker.use("cp");
    const ColumnIndex power = cp ? picker.use("power") : picker.require("power");
    const ColumnIndex ct = picker.use("ct");
    const double speedUnit = picker.unit(speed, Dimension::Speed).value_or(1);

    TurbineDraft draft;
    table.forEachRow([&](const Row& row) {
        const double speedMs = speedUnit * table.number(row, speed);
        for (const auto& [column, curve] :
             {std::pair{power, &draft.powerKw}, {cp, &draft.cp}, {ct, &draft.ct}}) {
            if (column && (row[*column].empty() || isGapFlag(row[*column]))) {
                reading.warn(tr("%1 has gaps, which were bridged by straight lines.",
                                inQuotes(table.columns()[*column].title)));
            } else if (column) {
                const bool percent = table.columns()[*column].unit == "%" || row[*column].ends_with('%');
                curve->push_back(
                    {speedMs, table.number(row, *column) / (percent && column != power ? 100 : 1)});
            }
        }
    });
    if (draft.powerKw.empty() && draft.cp.empty()) {
        throw Error(tr("A power curve needs at least two rows, and some power."));
    }

    const std::string preamble = lowered(table.preamble());
    const std::string titleRows =
        table.hasHeader() ? preamble.substr(0, preamble.rfind(lowered(table.columns()[speed].title)))
                          : preamble;
    draft.rotorDiameterM = numberAfter(titleRows, {"diameter"});
    draft.hubHeightM = numberAfter(titleRows, {"hub height", "hub_height"});
    draft.airDensityKgM3 = numberAfter(titleRows, {"air density", "air_density"});
    if (draft.rotorDiameterM || draft.hubHeightM || draft.airDensityKgM3) {
        reading.assume(
            tr("The rotor diameter, hub height or air density was read from the rows above the table."));
    }
    if (!draft.powerKw.empty()) {
        const double most = std::ranges::max(draft.powerKw, {}, &CurvePoint::value).value;
        const auto stated = picker.unit(*power, Dimension::Power);
        const double unit = stated ? *stated : unitByMagnitude(most, reading);
        for (CurvePoint& point : draft.powerKw) {
            point.value = unit < 1 ? point.value / 1000 : point.value * unit;
        }
        readFileName(draft, most * unit, reading);
    }
    reading.result.turbineTypes = {completeTurbine(std::move(draft), reading)};
    if (hasSoundColumns(table)) {
        addSoundOfCurve(table, speed, reading);
    }
}

} // namespace leeward::io
