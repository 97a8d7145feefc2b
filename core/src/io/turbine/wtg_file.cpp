#include "io/text/encoding.h"
#include "io/text/strings.h"
#include "io/turbine/draft.h"
#include "io/turbine/mode_import.h"

#include <pugixml.hpp>

#include <algorithm>
#include <cmath>

namespace leeward::io {
namespace {

class WtgFile {
public:
    explicit WtgFile(const std::filesystem::path& path) : text_(readText(path))
    {
        const auto parsed =
            document_.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
        if (!parsed) {
            throw Error(
                tr("Line %1: this is not valid XML (%2).", lineAt(parsed.offset), parsed.description()));
        }
        for (const pugi::xml_node table : root().children("PerformanceTable")) {
            tables_.push_back(table);
        }
        if (tables_.empty()) {
            throw Error(tr("The file has no WindTurbineGenerator with a PerformanceTable."));
        }
    }

    [[nodiscard]] pugi::xml_node root() const { return document_.child("WindTurbineGenerator"); }
    [[nodiscard]] const std::vector<pugi::xml_node>& tables() const { return tables_; }

    /// Absent if the attribute is, or is -99999, which stands for that.
    [[nodiscard]] std::optional<double> optional(pugi::xml_node node, const char* attribute) const
    {
        return numberIn(node.attribute(attribute).value(), node, attribute);
    }

    [[nodiscard]] double required(pugi::xml_node node, const char* attribute) const
    {
        const auto value = optional(node, attribute);
        if (!value) {
            throw Error(tr("Line %1: %2 has no %3.", lineAt(node.offset_debug()), node.name(), attribute));
        }
        return *value;
    }

    [[nodiscard]] std::optional<double> numberIn(std::string_view cell, pugi::xml_node node,
                                                 const char* name) const
    {
        std::string text(trimmed(cell));
        std::ranges::replace(text, ',', '.');
        const auto value = parseNumber(text);
        if (!value && !text.empty()) {
            throw Error(tr("Line %1: %2 is %3; %4.", lineAt(node.offset_debug()), name, inQuotes(cell),
                           tr("it must be a number")));
        }
        return value == -99999 ? std::nullopt : value;
    }

    [[nodiscard]] std::vector<std::string> descriptions() const
    {
        std::vector<std::string> texts;
        for (const pugi::xml_node table : tables_) {
            const std::string_view comment = trimmed(table.child_value("Comments"));
            texts.push_back(tr("%1 kg/m³", required(table, "AirDensity")) +
                            (comment.empty() ? "" : ", " + std::string(comment)));
        }
        return texts;
    }

private:
    [[nodiscard]] std::ptrdiff_t lineAt(std::ptrdiff_t offset) const
    {
        return 1 +
               std::ranges::count(std::string_view(text_).substr(0, static_cast<std::size_t>(offset)), '\n');
    }

    std::string text_;
    pugi::xml_document document_;
    std::vector<pugi::xml_node> tables_;
};

/// "1" and "Mode 1" are both found in "Mode 1, 106.5 dB(A)", but not in "Mode 10".
bool namesMode(std::string_view comment, const std::string& mode)
{
    const std::string text = lowered(comment);
    const std::string wanted = (mode.size() <= 2 && isDigit(mode[0]) ? "mode " : "") + lowered(mode);
    const std::size_t at = text.find(wanted);
    return at != std::string::npos && !(isDigit(wanted.back()) && isDigit(text[at + wanted.size()]));
}

std::size_t chosenTable(const WtgFile& file, const Reading& reading)
{
    const ImportOptions& options = reading.options;
    if (options.curveTable) {
        if (*options.curveTable >= file.tables().size()) {
            throw Error(
                tr("There is no table %1; the file has %2.", *options.curveTable + 1, file.tables().size()));
        }
        return *options.curveTable;
    }
    const double density = options.airDensityKgM3.value_or(reading.target.wind.airDensityKgM3);
    std::optional<std::size_t> best;
    double bestGap = 0;
    for (std::size_t at = 0; at < file.tables().size(); ++at) {
        const double gap = std::abs(file.required(file.tables()[at], "AirDensity") - density);
        if ((options.mode.empty() || namesMode(file.tables()[at].child_value("Comments"), options.mode)) &&
            (!best || gap < bestGap - 1e-9)) {
            best = at;
            bestGap = gap;
        }
    }
    if (!best) {
        throw Error(tr("No table has the mode %1. The tables are: %2.", inQuotes(options.mode),
                       joined(file.descriptions(), "; ")));
    }
    return *best;
}

/// The curve within the operating range, with a point at each end that falls between two rows.
std::vector<CurvePoint> clipped(std::vector<CurvePoint> points, double fromMs, double toMs)
{
    std::ranges::stable_sort(points, {}, &CurvePoint::speedMs);
    std::vector<CurvePoint> kept;
    for (std::size_t at = 0; at < points.size(); ++at) {
        const CurvePoint& point = points[at];
        for (const double edgeMs : {fromMs, toMs}) {
            if (at > 0 && points[at - 1].speedMs < edgeMs && edgeMs < point.speedMs) {
                const CurvePoint& before = points[at - 1];
                kept.push_back(
                    {edgeMs, std::lerp(before.value, point.value,
                                       (edgeMs - before.speedMs) / (point.speedMs - before.speedMs))});
            }
        }
        if (point.speedMs >= fromMs && point.speedMs <= toMs) {
            kept.push_back(point);
        }
    }
    return kept;
}

TurbineDraft withCurves(TurbineDraft draft, const WtgFile& file, pugi::xml_node table)
{
    for (const pugi::xml_node point : table.child("DataTable").children("DataPoint")) {
        const double speedMs = file.required(point, "WindSpeed");
        draft.powerKw.push_back({speedMs, file.required(point, "PowerOutput") / 1000});
        if (const auto ct = file.optional(point, "ThrustCoEfficient")) {
            draft.ct.push_back({speedMs, *ct});
        }
    }
    const pugi::xml_node strategy = table.child("StartStopStrategy");
    const double cutInMs = file.optional(strategy, "LowSpeedCutIn").value_or(0);
    const double cutOutMs = file.optional(strategy, "HighSpeedCutOut").value_or(1000);
    draft.powerKw = clipped(std::move(draft.powerKw), cutInMs, cutOutMs);
    draft.ct = clipped(std::move(draft.ct), cutInMs, cutOutMs);
    if (draft.powerKw.empty()) {
        throw Error(tr("A power curve needs at least two rows, and some power."));
    }
    return draft;
}

/// From the attribute for it, or else from a comment such as "Noise level 106.4 dB(A)".
std::optional<double> statedSoundDba(const WtgFile& file, pugi::xml_node table)
{
    constexpr double quietestDba = 70;
    std::optional<double> level = file.optional(table, "MaximumNoiseLevel");
    std::string comment = lowered(table.child_value("Comments"));
    if (level.value_or(0) < quietestDba && contains(comment, "db")) {
        comment = std::string(trimmed(comment.substr(0, comment.find("db"))));
        std::ranges::replace(comment, ',', '.');
        level = parseNumber(comment.substr(comment.find_last_not_of("0123456789.") + 1));
    }
    return level.value_or(0) < quietestDba || *level > 2 * quietestDba ? std::nullopt : level;
}

/// The tables for one air density are the modes. The chosen one comes first.
void addModesOfTables(TurbineType& type, const TurbineDraft& blank, const WtgFile& file,
                      pugi::xml_node chosen, Reading& reading)
{
    std::vector<pugi::xml_node> tables = {chosen};
    std::ranges::copy_if(file.tables(), std::back_inserter(tables), [&](pugi::xml_node table) {
        return table != chosen && file.required(table, "AirDensity") == type.airDensityKgM3;
    });
    if (tables.size() == 1 && !statedSoundDba(file, chosen)) {
        return;
    }
    for (const pugi::xml_node table : tables) {
        const std::string_view comment = table.child_value("Comments");
        OperatingMode mode{std::string(
            trimmed(comment.substr(0, std::min({comment.find(", "), comment.find_first_of("|\n")}))))};
        if (mode.name.empty() || std::ranges::count(type.modes, mode.name, &OperatingMode::name) > 0) {
            mode.name = tr("Table %1", std::ranges::find(file.tables(), table) - file.tables().begin() + 1);
        }
        if (const std::optional<double> levelDba = statedSoundDba(file, table)) {
            mode.sound = {{anySpeedMs, levelDba}};
            reading.assume(
                tr("The file gives only the greatest sound power, which was taken for every wind speed."));
        }
        if (table != chosen) {
            TurbineType own = completeTurbine(withCurves(blank, file, table), reading);
            mode.ratedPowerKw = own.ratedPowerKw;
            mode.power = std::move(own.power);
            mode.thrust = std::move(own.thrust);
        }
        type.modes.push_back(std::move(mode));
    }
}

} // namespace

void surveyWtgFile(const std::filesystem::path& path, const ImportOptions& /*options*/, FileSurvey& survey)
{
    survey.format = tr("WAsP turbine");
    survey.roles = {Role::Turbine};
    survey.curveTables = WtgFile(path).descriptions();
}

void readWtgFile(Reading& reading)
{
    reading.settleRole({Role::Turbine});
    const WtgFile file(reading.path);
    const std::size_t index = chosenTable(file, reading);
    const pugi::xml_node table = file.tables()[index];
    if (file.tables().size() > 1) {
        reading.assume(
            tr("Table %1 of %2 was read: %3.", index + 1, file.tables().size(), file.descriptions()[index]));
    }

    const pugi::xml_node height = file.root().child("SuggestedHeights").child("Height");
    const TurbineDraft draft{.name = std::string(trimmed(file.root().attribute("Description").value())),
                             .rotorDiameterM = file.optional(file.root(), "RotorDiameter"),
                             .hubHeightM = file.numberIn(height.child_value(), height, "Height"),
                             .airDensityKgM3 = file.required(table, "AirDensity"),
                             .stationaryCt = file.optional(table, "StationaryThrustCoEfficient").value_or(0)};
    if (!height.next_sibling("Height").empty() && draft.hubHeightM && !reading.options.heightM) {
        reading.assume(tr("Of the suggested hub heights, the first was taken: %1 m.", *draft.hubHeightM));
    }
    TurbineType type = completeTurbine(withCurves(draft, file, table), reading);
    addModesOfTables(type, draft, file, table, reading);
    reading.result.turbineTypes = {std::move(type)};
}

} // namespace leeward::io
