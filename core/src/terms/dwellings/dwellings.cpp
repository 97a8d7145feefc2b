#include "terms/dwellings/dwellings.h"

#include "base/limits.h"
#include "leeward/error.h"
#include "site/geos.h"
#include "term/relocation.h"
#include "term/term.h"
#include "terms/ground/ground.h"

namespace leeward {
namespace {

constexpr Setting coordinate{.least = -limits::coordinateM, .most = limits::coordinateM};
constexpr Setting groundHeight{.label = trLater("Ground"), .unit = trLater("m"), .least = -500, .most = 9000};
constexpr double setbackToleranceM = 1e-3;
/// How much farther than the setback the excluded ground may reach.
constexpr double arcToleranceM = 0.05;

double distanceToWalls(const Dwelling& dwelling, Point place)
{
    double nearestM = distance(dwelling.place, place);
    bool inside = false;
    for (std::size_t at = 0; at < dwelling.outline.size(); ++at) {
        const Point a = dwelling.outline[at];
        const Point b = dwelling.outline[(at + 1) % dwelling.outline.size()];
        nearestM = std::min(nearestM, distance(place, nearestOnSegment(place, a, b)));
        inside =
            inside != ((a.y > place.y) != (b.y > place.y) && (cross(b - a, place - a) > 0) == (b.y > a.y));
    }
    return inside ? 0 : nearestM;
}

class DwellingTerm final : public Term {
public:
    DwellingTerm(const DwellingSettings& settings, const Project& project) : settings_(settings)
    {
        const Terrain terrain = terrainOf(project);
        beyondGrid_ = std::ranges::count_if(settings.list, [&](const Dwelling& dwelling) {
            return !dwelling.groundM && terrain.lacks(dwelling.place);
        });
        for (const Dwelling& dwelling : settings.list) {
            double reachM = 0;
            for (const Point corner : dwelling.outline) {
                reachM = std::max(reachM, distance(corner, dwelling.place));
            }
            reachesM_.push_back(reachM);
        }
    }

    [[nodiscard]] TermResult evaluate(const Layout& layout, std::span<const double> /*wakedMwh*/,
                                      const std::stop_token& /*stop*/) const override
    {
        TermResult result;
        if (settings_.list.empty()) {
            return result;
        }
        TermTable table{dwellingTableKey,
                        tr("Dwellings"),
                        {{{"name", trLater("Name")}},
                         {{"x", trLater("x"), units::meters}},
                         {{"y", trLater("y"), units::meters}},
                         {{"nearest_turbine_m", trLater("Nearest turbine"), units::meters, 1}}}};
        // For each turbine, the nearest dwelling.
        std::vector<std::pair<double, const Dwelling*>> nearest(
            layout.size(), {std::numeric_limits<double>::infinity(), nullptr});
        for (std::size_t index = 0; index < settings_.list.size(); ++index) {
            const Dwelling& dwelling = settings_.list[index];
            double leastM = std::numeric_limits<double>::infinity();
            for (std::size_t turbine = 0; turbine < layout.size(); ++turbine) {
                if (distance(dwelling.place, layout[turbine].position) - reachesM_[index] <
                    std::max(leastM, nearest[turbine].first)) {
                    const double apartM = distanceToWalls(dwelling, layout[turbine].position);
                    leastM = std::min(leastM, apartM);
                    nearest[turbine] = std::min(nearest[turbine], {apartM, &dwelling});
                }
            }
            table.columns[0].cells.emplace_back(dwelling.name);
            table.columns[1].cells.emplace_back(dwelling.place.x);
            table.columns[2].cells.emplace_back(dwelling.place.y);
            TermCell& nearestCell = table.columns[3].cells.emplace_back();
            if (!layout.empty()) {
                nearestCell = leastM;
            }
            result.features.push_back(
                featureOf(dwelling, tooNear(leastM) ? TermFeature::Status::Bad : TermFeature::Status::Plain));
        }
        result.tables.push_back(std::move(table));
        for (std::size_t turbine = 0; turbine < layout.size(); ++turbine) {
            if (const auto [apartM, dwelling] = nearest[turbine]; tooNear(apartM)) {
                result.violations.push_back(
                    {Violation::Kind::Term,
                     {turbine},
                     settings_.setbackM - apartM,
                     tr("Turbine %1 is %2 m from the dwelling \"%3\", but must keep %4 m.",
                        layout[turbine].id, formatNumber(apartM, 6), dwelling->name, settings_.setbackM),
                     "dwelling_setback"});
            }
        }
        if (settings_.setbackM > 0 && !layout.empty()) {
            result.limits.push_back(
                {"dwelling_setback", tr("Setback from dwellings"), tr("At least %1 m", settings_.setbackM),
                 tr("Nearest %1 m", std::floor(std::ranges::min(nearest).first + setbackToleranceM))});
        }
        if (beyondGrid_ > 0) {
            result.warnings.push_back(tr("Dwellings where the elevation has no data take their ground from "
                                         "the nearest heights that are known: %1 of %2 do.",
                                         beyondGrid_, settings_.list.size()));
        }
        return result;
    }

private:
    [[nodiscard]] bool tooNear(double apartM) const
    {
        return apartM < settings_.setbackM - setbackToleranceM;
    }

    const DwellingSettings& settings_;
    /// From each dwelling's place to its farthest corner.
    std::vector<double> reachesM_;
    std::ptrdiff_t beyondGrid_ = 0;
};

} // namespace

void Dwelling::describe(FieldList& field)
{
    const auto height = [](const char* label) {
        return Setting{.label = label,
                       .unit = trLater("m"),
                       .least = 0,
                       .most = 300,
                       .step = 0.5,
                       .whenEmpty = trLater("as for all")};
    };
    const auto limit = [](const char* label, const char* unit, double most) {
        return Setting{
            .label = label, .unit = unit, .least = 0, .most = most, .whenEmpty = trLater("as for all")};
    };
    Setting ground = groundHeight;
    ground.whenEmpty = trLater("from the elevation");
    field("name", name, {.label = trLater("Name")});
    field.required("x", place.x, coordinate);
    field.required("y", place.y, coordinate);
    field("outline", outline);
    field("ground_m", groundM, ground);
    field("height_m", heightM, height(trLater("Height for noise")));
    field("day_limit_dba", dayLimitDba, limit(trLater("Limit by day"), trLater("dB(A)"), 120));
    field("night_limit_dba", nightLimitDba, limit(trLater("Limit by night"), trLater("dB(A)"), 120));
    field("background", background, {.label = trLater("Background noise")});
    field("window_height_m", windowHeightM, height(trLater("Height of the window")));
    field("facing_deg", facingDeg,
          {.label = trLater("Window faces"),
           .unit = "°",
           .least = -360,
           .most = 360,
           .step = 15,
           .whenEmpty = trLater("all sides")});
    field("flicker_limit_hours", flickerLimitHours,
          limit(trLater("Flicker limit a year"), trLater("h"), 8784));
    field("flicker_limit_minutes", flickerLimitMinutes,
          limit(trLater("Flicker limit a day"), trLater("min"), 1440));
}

void describe(FieldList& field, SpotHeight& spot)
{
    field.required("x", spot.place.x, coordinate);
    field.required("y", spot.place.y, coordinate);
    field.required("ground_m", spot.groundM, groundHeight);
}

void DwellingSettings::describe(FieldList& field)
{
    field("setback_m", setbackM,
          {.label = trLater("Setback from dwellings"),
           .unit = trLater("m"),
           .least = 0,
           .most = 20'000,
           .step = 50});
    Setting level = groundHeight;
    level.label = trLater("Level ground at");
    level.whenEmpty = trLater("interpolated");
    level.help = trLater("Where there is no elevation, turbines stand at this height. Otherwise their ground "
                         "is interpolated between the heights that dwellings state.");
    field("level_ground_m", levelGroundM, level);
    field("list", list);
    field("spot_heights", spotHeights);
}

void DwellingSettings::check(const Project& /*project*/) const
{
    if (list.size() > mostDwellings) {
        throw Error(tr("There are %1 dwellings, but the limit is %2.", list.size(), mostDwellings));
    }
    for (const Dwelling& dwelling : list) {
        const bool placed = std::ranges::all_of(
            dwelling.outline, [](Point corner) { return length(corner) <= 2 * limits::coordinateM; });
        if (!placed || (!dwelling.outline.empty() && dwelling.outline.size() < 3)) {
            throw Error(
                tr("The outline of the dwelling \"%1\" needs at least three corners, each a place on Earth.",
                   dwelling.name));
        }
    }
}

std::vector<ExcludedGround> DwellingSettings::excludedGround(const Project& /*project*/) const
{
    if (setbackM <= 0 || list.empty()) {
        return {};
    }
    std::vector<Geometry> parts;
    std::vector<Area> shapes;
    for (const Dwelling& dwelling : list) {
        parts.push_back(Geometry::path({dwelling.place}).buffered(setbackM, arcToleranceM));
        shapes.push_back({dwelling.name, Line{{dwelling.place}}, {}, setbackM});
        if (!dwelling.outline.empty()) {
            shapes.push_back({dwelling.name, dwelling.outline, {}, setbackM});
            parts.push_back(Geometry::ring(dwelling.outline).madeValid().buffered(setbackM, arcToleranceM));
        }
    }
    return {
        {tr("Too near a dwelling"), Geometry::unionOf(std::move(parts)).polygons(), {}, std::move(shapes)}};
}

std::vector<TermFeature> DwellingSettings::features(const Project& /*project*/) const
{
    std::vector<TermFeature> all(list.size());
    std::ranges::transform(list, all.begin(), [](const Dwelling& dwelling) { return featureOf(dwelling); });
    return all;
}

std::vector<std::string> DwellingSettings::remarks(const Project& project) const
{
    if (groundHeights(project)) {
        return {tr(
            "Turbines and dwellings stand on the project's elevation, unless a height is stated for them.")};
    }
    if (levelGroundM) {
        return {tr("The project has no elevation, so the ground is taken as level at %1 m, unless a height "
                   "is stated for a place.",
                   *levelGroundM)};
    }
    if (spotHeights.empty() &&
        std::ranges::none_of(list, [](const Dwelling& dwelling) { return dwelling.groundM.has_value(); })) {
        return {tr(
            "The project has no elevation, so the ground between turbines and dwellings is taken as level.")};
    }
    return {tr("The project has no elevation. The ground is interpolated between the heights that are stated "
               "for dwellings and other spots, and hides no turbine.")};
}

void DwellingSettings::relocate(Relocation& relocation)
{
    for (Dwelling& dwelling : list) {
        dwelling.place = relocation.moved(dwelling.place);
        std::ranges::transform(dwelling.outline, dwelling.outline.begin(), relocation.moved);
        if (dwelling.facingDeg) {
            dwelling.facingDeg = wrapDegrees(*dwelling.facingDeg + relocation.turnDeg);
        }
    }
    for (SpotHeight& spot : spotHeights) {
        spot.place = relocation.moved(spot.place);
    }
}

std::shared_ptr<const Term> DwellingSettings::prepare(const TermContext& context) const
{
    return std::make_shared<DwellingTerm>(*this, context.project);
}

const std::vector<Dwelling>& dwellingsOf(const Project& project)
{
    static const std::vector<Dwelling> none;
    const auto* settings = settingsOf<DwellingSettings>(project);
    return settings != nullptr ? settings->list : none;
}

Terrain terrainOf(const Project& project)
{
    const auto* settings = settingsOf<DwellingSettings>(project);
    std::vector<SpotHeight> spots = settings != nullptr ? settings->spotHeights : std::vector<SpotHeight>();
    for (const Dwelling& dwelling : dwellingsOf(project)) {
        if (dwelling.groundM) {
            spots.push_back({dwelling.place, *dwelling.groundM});
        }
    }
    return Terrain(groundHeights(project), std::move(spots),
                   settings != nullptr ? settings->levelGroundM : std::nullopt);
}

TermFeature featureOf(const Dwelling& dwelling, TermFeature::Status status, std::string description)
{
    return {.symbol = TermFeature::Symbol::House,
            .points = {dwelling.place},
            .legend = tr("Dwelling"),
            .status = status,
            .label = dwelling.name,
            .description = std::move(description)};
}

std::string firstFew(const std::vector<std::string>& texts)
{
    constexpr std::size_t few = 5;
    std::string joined;
    for (std::size_t at = 0; at < std::min(texts.size(), few); ++at) {
        joined += (at > 0 ? ", " : "") + texts[at];
    }
    return texts.size() > few ? tr("%1 and %2 more", joined, texts.size() - few) : joined;
}

} // namespace leeward
