#include "io/plan/plan_reader.h"

#include "io/crs.h"
#include "io/files.h"
#include "io/geo/placing.h"
#include "io/geo/vector_file.h"
#include "io/geo/workbook.h"
#include "io/plan/plan_project.h"
#include "io/project/whole_project.h"
#include "io/reprojection.h"
#include "io/table/table_format.h"
#include "io/text/strings.h"
#include "terms/cables/cable_result.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace leeward::io {
namespace {

Format plainFormatOf(const std::filesystem::path& path)
{
    return isWorkbook(path) || endsAsPlanTable(path) ? Format{surveyTable, readTable}
                                                     : Format{surveyVectorFile, readVectorFile};
}

/// What the user chooses rows by: the site's layer, or the kind of thing.
std::string groupOfRow(const PlanRow& row)
{
    const std::string part = row.part();
    const std::string layer = row.text(part == plan_part::layers ? "name" : "site_layer");
    return !layer.empty()                  ? layer
           : part == cables::table::cables ? plan_part::turbines
                                           : part.substr(0, part.rfind("_outlines"));
}

/// A row that was added in another program is what all others of its table are. Returns how many are left.
std::size_t adoptNewRows(std::vector<PlanRow>& rows)
{
    const auto tableOf = [](const PlanRow& row) { return row.feature.layer + "/" + row.text("layer"); };
    std::map<std::string, const PlanRow*> models;
    for (const PlanRow& row : rows) {
        if (!row.part().empty()) {
            const PlanRow*& model = models.try_emplace(tableOf(row), &row).first->second;
            model = model != nullptr && model->part() == row.part() &&
                            model->text("layer_id") == row.text("layer_id")
                        ? model
                        : nullptr;
        }
    }
    std::size_t strangers = 0;
    for (PlanRow& row : rows) {
        if (!row.part().empty()) {
            continue;
        }
        const PlanRow* model = models[tableOf(row)];
        strangers += model == nullptr ? 1 : 0;
        for (const char* column : {partColumn, "layer_id", "site_layer", "layer_setback_m"}) {
            if (model != nullptr && row.text(column).empty() && !model->text(column).empty()) {
                row.cells[column] = model->text(column);
            }
        }
    }
    return strangers;
}

/// Keeps the rows that are read, and that go with the file if it is one of several. Returns how many are of
/// no known part.
std::size_t keepReadRows(PlanRows& plan)
{
    const std::size_t strangers = adoptNewRows(plan.rows);
    std::map<std::string, bool> read;
    std::erase_if(plan.rows, [&](const PlanRow& row) {
        const auto [entry, isNew] = read.try_emplace(row.part());
        return !(entry->second = isNew ? isReadPart(entry->first) : entry->second);
    });
    std::set<std::string> groups;
    for (const PlanRow& row : plan.rows) {
        if (row.inChosenFile && row.part() != cables::table::cables) {
            groups.insert(groupOfRow(row));
        }
    }
    std::erase_if(plan.rows,
                  [&](const PlanRow& row) { return plan.besideFirst && !groups.contains(groupOfRow(row)); });
    return strangers;
}

std::vector<Role> rolesOfPlan(const PlanRows& plan)
{
    const std::array<std::pair<const char*, Role>, 6> parts = {
        {{plan_part::turbines, Role::Layout},
         {plan_part::regions, Role::Boundary},
         {plan_part::exclusions, Role::Exclusions},
         {plan_part::neighbors, Role::Neighbors},
         {DwellingSettings::key, Role::Dwellings},
         {cables::table::substations, Role::Substations}}};
    std::vector<Role> roles;
    for (const auto& [part, role] : parts) {
        if (std::ranges::count(plan.rows, part, &PlanRow::part) > 0) {
            roles.push_back(role);
        }
    }
    if ((plan.manifest && !plan.besideFirst) || roles.size() > 1) {
        roles.insert(roles.begin(), Role::Plant);
    }
    if (std::ranges::count(roles, Role::Layout) > std::ranges::count(roles, Role::Neighbors)) {
        roles.push_back(Role::Neighbors);
    }
    if (plan.manifest && !plan.besideFirst) {
        roles.push_back(Role::Turbine);
        if (settingsOf<CableSettings>(plan.manifest->project) != nullptr) {
            roles.push_back(Role::CableTypes);
        }
    }
    return roles;
}

/// False if one of the choices is nothing that is read.
bool keepChosenRows(PlanRows& plan, const std::vector<std::string>& choices)
{
    std::set<std::string> groups;
    for (const std::string& choice : choices) {
        bool matched = false;
        for (const PlanRow& row : plan.rows) {
            if (matchesPattern(groupOfRow(row), choice) || matchesPattern(row.feature.layer, choice)) {
                groups.insert(groupOfRow(row));
                matched = true;
            }
        }
        if (!matched) {
            return false;
        }
    }
    std::erase_if(plan.rows,
                  [&](const PlanRow& row) { return !choices.empty() && !groups.contains(groupOfRow(row)); });
    return true;
}

/// To within a few micrometers, though the way back from degrees is a millimeter off under some datums.
void reprojectBack(std::vector<Point>& points, const std::string& from, const std::string& to)
{
    reproject(points, from, to);
    std::vector<Point> again = points;
    reproject(again, to, from);
    reproject(again, from, to);
    const auto snapped = [](double value) {
        const double whole = std::round(value * 1000) / 1000;
        return std::abs(value - whole) < 1e-5 ? whole : value;
    };
    for (std::size_t at = 0; at < points.size(); ++at) {
        const Point point = points[at] + (points[at] - again[at]);
        points[at] = {snapped(point.x), snapped(point.y)};
    }
}

void bringRowsTo(std::vector<PlanRow>& rows, const std::string& crs)
{
    std::map<std::string, std::vector<Point*>> places;
    for (PlanRow& row : rows) {
        if (!row.crs.empty() && !crs.empty() && row.crs != crs) {
            forEachPath(row.feature, [&](std::vector<Point>& path) {
                for (Point& point : path) {
                    places[row.crs].push_back(&point);
                }
            });
        }
    }
    for (const auto& [from, list] : places) {
        std::vector<Point> points(list.size());
        std::ranges::transform(list, points.begin(), [](const Point* place) { return *place; });
        reprojectBack(points, from, crs);
        for (std::size_t at = 0; at < list.size(); ++at) {
            *list[at] = points[at];
        }
    }
}

Box boundsOfRows(const std::vector<PlanRow>& rows)
{
    Box bounds;
    std::size_t vertices = 0;
    for (const PlanRow& row : rows) {
        vertices += row.text("radius_m").empty() ? vertexCount(row.feature) / 2 : 1;
        if (const Box box = boundsOf(row.feature); !box.empty()) {
            bounds.include(box.low);
            bounds.include(box.high);
        } else if (const auto x = row.number("x"), y = row.number("y"); x && y) {
            bounds.include({*x, *y});
        }
    }
    requireVertexLimit(vertices);
    return bounds;
}

/// In the system that the project is to have, since only a whole project can be converted with its terms.
Project placedProjectOf(PlanRows& plan, Reading& reading)
{
    PlanManifest manifest = plan.manifest.value_or(PlanManifest());
    std::string& crs = manifest.project.site.crs;
    if (const auto placed =
            std::ranges::find_if(plan.rows, [](const PlanRow& row) { return !row.crs.empty(); });
        !plan.manifest && placed != plan.rows.end()) {
        crs = placed->crs;
    }
    bringRowsTo(plan.rows, crs);
    reading.statedCrs = crs;
    reading.statedUnitM = 1;
    const Box bounds = boundsOfRows(plan.rows);
    if (crs.empty() || bounds.empty() || reading.options.overrideCrs) {
        return projectOfPlan(manifest, plan.rows, reading);
    }
    const std::string wanted = chooseConversion(reading, bounds).to;
    reading.statedCrs = wanted;
    if (!plan.manifest) {
        for (PlanRow& row : plan.rows) {
            row.crs = crs;
        }
        bringRowsTo(plan.rows, crs = wanted);
    }
    Project project = projectOfPlan(manifest, plan.rows, reading);
    if (crs != wanted) {
        for (const std::string& sentence : reprojectProject(project, wanted)) {
            reading.assume(sentence);
        }
    }
    return project;
}

void warnOfGaps(const PlanRows& plan, std::size_t strangers, Reading& reading)
{
    if (!plan.manifest) {
        reading.assume(
            tr("The plan has lost its settings, such as the turbine types and the layers' colors, so "
               "only its features were read."));
    }
    if (plan.manifest && reading.result.role == Role::Plant) {
        for (const std::string& sentence : plan.manifest->project.assumptions) {
            reading.assume(sentence);
        }
    }
    if (!plan.missingFiles.empty() && !plan.besideFirst) {
        reading.warn(tr("These files of the plan are missing: %1.", someOf(plan.missingFiles)));
    }
    if (strangers > 0) {
        reading.warn(tr("Features that are no part of the plan as Leeward wrote it were left out: %1. Choose "
                        "their layers to read them (--layer).",
                        strangers));
    }
}

/// Nothing if the plan's settings are damaged and the user has chosen layers, as that error advises.
std::optional<PlanRows> tryPlanRows(const std::filesystem::path& path, bool chosen)
{
    try {
        return loadPlanRows(path);
    } catch (const Error&) {
        if (!chosen) {
            throw;
        }
        return std::nullopt;
    }
}

} // namespace

void surveyPlan(const std::filesystem::path& path, const ImportOptions& options, FileSurvey& survey)
{
    PlanRows plan = tryPlanRows(path, true).value_or(PlanRows());
    keepReadRows(plan);
    survey.roles = rolesOfPlan(plan);
    if (survey.roles.empty()) {
        plainFormatOf(path).survey(path, options, survey);
        return;
    }
    survey.format = tr("Leeward plan (%1)", plan.format);
    const std::string crs = plan.manifest ? plan.manifest->project.site.crs : plan.rows.front().crs;
    survey.crsName = crs.empty() ? crs : describeCrs(crs).name;
    for (const PlanRow& row : plan.rows) {
        const std::string group = groupOfRow(row);
        const std::string shape = row.text("shape");
        if (row.part() == group || !row.text("site_layer").empty()) {
            const auto known = std::ranges::find(survey.layers, group, &LayerSurvey::name);
            LayerSurvey& layer =
                known != survey.layers.end() ? *known : survey.layers.emplace_back(LayerSurvey{group});
            ++(shape == "line"                     ? layer.lines
               : shape.empty() || shape == "point" ? layer.points
                                                   : layer.polygons);
        }
    }
}

void readPlan(Reading& reading)
{
    const ImportOptions& options = reading.options;
    const bool chosen = !options.layers.empty();
    PlanRows plan = options.features.empty() && options.columns.empty()
                        ? tryPlanRows(reading.path, chosen).value_or(PlanRows())
                        : PlanRows();
    const std::size_t strangers = keepReadRows(plan);
    const std::vector<Role> roles =
        keepChosenRows(plan, options.layers) ? rolesOfPlan(plan) : std::vector<Role>();
    // Whoever picks one layer or one file for another role, such as a boundary for an exclusion, means it.
    const bool recast = !roles.empty() && options.role && std::ranges::count(roles, *options.role) == 0 &&
                        (chosen || plan.besideFirst || (!plan.manifest && roles.front() != Role::Plant));
    if (roles.empty() || recast) {
        plainFormatOf(reading.path).read(reading);
        return;
    }
    if (options.role && std::ranges::count(roles, *options.role) == 0) {
        throw Error(tr("The file holds nothing to read as \"%1\".", roleTitle(*options.role)));
    }
    const Role role = reading.settleRole(roles);
    warnOfGaps(plan, chosen ? 0 : strangers, reading);
    Project project = placedProjectOf(plan, reading);
    if (chosen || plan.besideFirst) {
        Site& site = project.site;
        std::erase_if(site.layers, [&](const SiteLayer& layer) {
            return std::ranges::count(site.regions, layer.id, &Area::layer) +
                       std::ranges::count(site.exclusions, layer.id, &Area::layer) ==
                   0;
        });
    }
    Import& result = reading.result;
    if (role == Role::Neighbors && project.layout.empty()) {
        result.neighbors = std::move(project.neighbors);
    } else if (role == Role::Plant && !plan.manifest) {
        // Without their settings, these join the project's own terms.
        result.dwellings = dwellingsOf(project);
        if (const auto* cabling = settingsOf<CableSettings>(project)) {
            result.substations = cabling->substations;
        }
        project.terms = {};
    }
    takeProjectParts(std::move(project), reading);
    if (!plan.manifest) {
        result.spacing.reset();
    }
}

} // namespace leeward::io
