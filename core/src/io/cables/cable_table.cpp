#include "io/cables/cable_files.h"

#include "io/table/columns.h"
#include "io/text/strings.h"

#include <algorithm>

// A table with a row for each type of cable. Catalogs give prices and resistances by the meter, the kilometer
// or the foot, so each unit is read from its title, and one that is not known is refused.

namespace leeward::io {
namespace {

/// The two words around the "per" of a title, in lower case. Without one, its last word and nothing.
struct TitleUnit {
    std::string amount;
    std::string per;
    /// All but the "per" and the one after it.
    std::vector<std::string> words;
};

TitleUnit unitInTitle(const Column& column)
{
    const bool ownRow = !contains(column.title, column.unit);
    std::string text;
    for (const char c : lowered(ownRow ? column.title + " " + column.unit : column.title)) {
        text += c == '/' ? " per " : std::string(1, contains("_()[],", {&c, 1}) ? ' ' : c);
    }
    std::vector<std::string_view> words;
    splitOnBlanks(text, words);
    const auto per = std::ranges::find(words, "per");
    TitleUnit unit{per == words.begin() ? "" : std::string(*(per - 1)),
                   per == words.end() || per + 1 == words.end() ? "" : std::string(*(per + 1))};
    if (per == words.end() && !keyOf(column.unit).empty()) {
        // As in (k V).
        unit.amount = keyOf(column.unit);
    }
    words.erase(per, per + std::min<std::ptrdiff_t>(2, words.end() - per));
    unit.words.assign(words.begin(), words.end());
    return unit;
}

[[noreturn]] void refuseUnit(const Column& column, const char* examples)
{
    throw Error(tr("The unit of the column %1 is not known. Name one in its title, such as %2.",
                   inQuotes(column.title), examples));
}

double metersPer(const TitleUnit& unit, const Column& column, const char* examples)
{
    const std::optional<double> meters = isOneOf(unit.per, {"mi", "mile"}) ? 1609.344
                                         : unit.per == "kft"               ? 304.8
                                                             : unitFactor(Dimension::Length, unit.per);
    if (!meters) {
        refuseUnit(column, examples);
    }
    return *meters;
}

/// The code of a currency that is written so, or nothing.
std::string currencyCode(std::string_view word)
{
    return isOneOf(word, {"$", "us$", "usd"})    ? "USD"
           : isOneOf(word, {"€", "eur", "euro"}) ? "EUR"
           : isOneOf(word, {"£", "gbp"})         ? "GBP"
           : isOneOf(word, {"dkk", "nok", "sek", "pln", "chf", "cad", "aud", "cny", "inr", "jpy"})
               ? std::string(word)
               : "";
}

std::string ratingOf(const CableType& type)
{
    return type.currentA ? formatNumber(*type.currentA, 6) + " A" : formatNumber(*type.capacityMw, 6) + " MW";
}

struct Money {
    std::string code;
    double factor = 1;
};

/// A currency, a word for thousands or millions, or both in one, as in k€ and £m.
std::optional<Money> moneyIn(std::string_view word, const std::string& ownCurrency)
{
    for (const auto& [scale, factor] : {std::pair<std::string_view, double>{"", 1},
                                        {"k", 1e3},
                                        {"t", 1e3},
                                        {"tsd", 1e3},
                                        {"thousand", 1e3},
                                        {"thousands", 1e3},
                                        {"m", 1e6},
                                        {"mm", 1e6},
                                        {"mn", 1e6},
                                        {"mio", 1e6},
                                        {"mio.", 1e6},
                                        {"million", 1e6},
                                        {"millions", 1e6}}) {
        if (!word.starts_with(scale) && !word.ends_with(scale)) {
            continue;
        }
        const std::string_view rest =
            word.substr(word.starts_with(scale) ? scale.size() : 0, word.size() - scale.size());
        if (rest.empty() || rest == lowered(ownCurrency) || !currencyCode(rest).empty()) {
            return Money{currencyCode(rest), factor};
        }
    }
    return std::nullopt;
}

class CableColumns {
public:
    CableColumns(const Table& table, Reading& reading)
        : table_(table), reading_(reading), picker_(table, reading)
    {
        guess("voltage", {"voltage", "spannung"});
        guess("current", {"current", "ampacity", "strom"});
        guess("resistance", {"resistance", "widerstand"});
        guess("price", {"price", "cost", "preis", "kosten"});
        guess("cross_section", {"section", "querschnitt"});
        const auto& columns = table.columns();
        if (const auto text = std::ranges::find(columns, false, &Column::numeric); text != columns.end()) {
            picker_.guess("cable_name", text - columns.begin());
        }
        name_ = picker_.use("cable_name");
        section_.column = picker_.use("cross_section");
        settleRating();
        settleVoltage();
        settleResistance();
        settlePrice();
    }

    [[nodiscard]] CableType typeIn(const Row& row) const
    {
        CableType type{.name = name_ ? std::string(withoutFormulaGuard(row[*name_])) : "",
                       .voltageKv = voltage_.column ? required(row, voltage_) : usualKv_,
                       .currentA = optional(row, current_),
                       .capacityMw = optional(row, capacity_),
                       .pricePerM = required(row, price_)};
        if (!type.currentA && !type.capacityMw) {
            table_.refuse(row, current_.column ? *current_.column : *capacity_.column,
                          tr("it must be a number above 0"));
        }
        if (resistance_.column) {
            type.resistanceOhmPerKm = resistance_.factor * table_.number(row, *resistance_.column);
            if (type.resistanceOhmPerKm < 0) {
                table_.refuse(row, *resistance_.column, tr("it must not be negative"));
            }
        }
        if (type.name.empty()) {
            const std::optional<double> section = optional(row, section_);
            type.name = formatNumber(type.voltageKv, 6) + " kV " +
                        (section ? formatNumber(*section, 6) + " mm²" : ratingOf(type));
        }
        return type;
    }

private:
    struct Measured {
        ColumnIndex column;
        /// To the unit of CableType.
        double factor = 1;
    };

    /// The only column whose title has one of these parts.
    void guess(const std::string& quantity, std::initializer_list<std::string_view> parts)
    {
        const auto& columns = table_.columns();
        const auto fits = [&](const Column& column) { return containsAny(column.key, parts); };
        if (std::ranges::count_if(columns, fits) == 1) {
            picker_.guess(quantity, std::ranges::find_if(columns, fits) - columns.begin());
        }
    }

    [[nodiscard]] const Column& columnOf(const Measured& measured) const
    {
        return table_.columns()[*measured.column];
    }

    void assumeUnit(const Measured& measured, const std::string& unit, const char* examples)
    {
        if (!columnOf(measured).unit.empty()) {
            refuseUnit(columnOf(measured), examples);
        }
        reading_.assume(tr("%1 was taken to be in %2.", inQuotes(columnOf(measured).title), unit));
    }

    void settleRating()
    {
        current_.column = picker_.use("current");
        capacity_.column = picker_.use("capacity");
        if (capacity_.column) {
            const std::string unit = unitInTitle(columnOf(capacity_)).amount;
            if (isOneOf(unit, {"a", "amps", "ka"}) && !current_.column) {
                std::swap(current_, capacity_);
            } else if (const auto kw = unit == "mva"   ? 1000
                                       : unit == "kva" ? 1
                                                       : unitFactor(Dimension::Power, unit)) {
                capacity_.factor = *kw / 1000;
            } else {
                assumeUnit(capacity_, "MW", "MW, kW, A");
            }
        }
        if (!capacity_.column && !current_.column) {
            picker_.require("current");
        }
        if (current_.column) {
            const std::string unit = unitInTitle(columnOf(current_)).amount;
            current_.factor = unit == "ka" ? 1000 : 1;
            if (!isOneOf(unit, {"a", "amps", "ka"})) {
                assumeUnit(current_, "A", "A, kA");
            }
        }
    }

    void settleVoltage()
    {
        voltage_.column = picker_.use("voltage");
        if (!voltage_.column) {
            usualKv_ = assumedVoltageKv(reading_);
        } else if (const std::string unit = unitInTitle(columnOf(voltage_)).amount; unit == "v") {
            voltage_.factor = 1e-3;
        } else if (unit != "kv") {
            assumeUnit(voltage_, "kV", "kV, V");
        }
    }

    void settleResistance()
    {
        constexpr const char* examples = "Ω/km, mΩ/m";
        resistance_.column = picker_.use("resistance");
        if (!resistance_.column) {
            reading_.warn(tr("The cables have no resistance, so they lose nothing."));
        } else if (const TitleUnit unit = unitInTitle(columnOf(resistance_)); unit.per.empty()) {
            assumeUnit(resistance_, "Ω/km", examples);
        } else {
            // With Greek omega, and with the sign for ohm.
            const bool milli =
                isOneOf(unit.amount, {"mΩ", "m\u2126", "mohm", "mohms", "milliohm", "milliohms"});
            if (!milli &&
                !isOneOf(unit.amount, {"Ω", "\u2126", "ohm", "ohms", "resistance", "r", "widerstand"})) {
                refuseUnit(columnOf(resistance_), examples);
            }
            resistance_.factor = (milli ? 1 : 1000) / metersPer(unit, columnOf(resistance_), examples);
        }
    }

    void settlePrice()
    {
        constexpr const char* examples = "$/m, €/km, k€/km";
        price_.column = picker_.require("price");
        const std::string& own = reading_.target.economics.currency;
        const TitleUnit unit = unitInTitle(columnOf(price_));
        std::string code;
        for (const std::string& word : unit.words) {
            const std::optional<Money> money = moneyIn(word, own);
            if (money) {
                price_.factor *= money->factor;
                code = money->code.empty() ? code : money->code;
            } else if (contains(word, "000") ||
                       (word == unit.amount && !unit.per.empty() &&
                        !containsAny(word, {"price", "cost", "installed", "preis", "kosten"}))) {
                refuseUnit(columnOf(price_), examples);
            }
        }
        if (!unit.per.empty()) {
            price_.factor /= metersPer(unit, columnOf(price_), examples);
        } else if (price_.factor != 1) {
            refuseUnit(columnOf(price_), examples);
        } else {
            assumeUnit(price_, own + "/m", examples);
        }
        if (!code.empty() && code != currencyCode(lowered(own))) {
            reading_.warn(tr("%1 is not in the project's currency, %2. Nothing was converted.",
                             inQuotes(columnOf(price_).title), own));
        }
    }

    [[nodiscard]] double required(const Row& row, const Measured& measured) const
    {
        const double value = table_.number(row, *measured.column);
        if (value <= 0) {
            table_.refuse(row, *measured.column, tr("it must be a number above 0"));
        }
        return measured.factor * value;
    }

    [[nodiscard]] std::optional<double> optional(const Row& row, const Measured& measured) const
    {
        const bool given =
            measured.column && !row[*measured.column].empty() && !isGapFlag(row[*measured.column]);
        return given ? std::optional(required(row, measured)) : std::nullopt;
    }

    const Table& table_;
    Reading& reading_;
    ColumnPicker picker_;
    ColumnIndex name_;
    Measured section_;
    Measured voltage_;
    Measured current_;
    Measured capacity_;
    Measured resistance_;
    Measured price_;
    double usualKv_ = 0;
};

} // namespace

bool looksLikeCableTypes(const Table& table)
{
    const auto has = [&](std::initializer_list<std::string_view> parts) {
        return std::ranges::any_of(table.columns(),
                                   [&](const Column& column) { return containsAny(column.key, parts); });
    };
    return has({"price", "cost", "preis", "kosten"}) && has({"current", "ampacity", "capacity", "strom"}) &&
           !columnTitled(table, "x");
}

void readCableTable(const Table& table, Reading& reading)
{
    constexpr std::size_t mostRows = 1000;
    const CableColumns columns(table, reading);
    std::vector<CableType>& types = reading.result.cableTypes;
    // A project takes far fewer, and says so.
    table.forEachRow([&](const Row& row) { types.push_back(columns.typeIn(row)); }, mostRows);
    // A column such as the material names only a family.
    const std::vector<CableType> named = types;
    for (CableType& type : types) {
        if (std::ranges::count(named, type.name, &CableType::name) > 1) {
            reading.assume(tr("Cable types of one name were told apart by their ratings."));
            type.name += " " + ratingOf(type);
        }
    }
}

} // namespace leeward::io
