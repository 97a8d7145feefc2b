#include "io/reprojection.h"

#include "base/text.h"
#include "io/crs.h"
#include "io/geo/picture.h"
#include "io/geo/placing.h"
#include "io/geo/transformer.h"
#include "leeward/error.h"
#include "project/evaluator.h"
#include "project/origin.h"
#include "project/studies.h"
#include "site/outlines.h"
#include "term/relocation.h"
#include "terms/term_list.h"
#include "wind/rose.h"

#include <deque>
#include <map>

namespace leeward::io {
namespace {

/// Wakes, spacing and setbacks take coordinates for meters on the ground. Beyond this they would be wrong by
/// more than any national grid makes them.
constexpr double mostBearableScaleError = 0.02;

void relocateArea(Area& area, const Relocation& relocation)
{
    if (auto* circle = std::get_if<Circle>(&area.shape)) {
        // It still covers the same ground.
        circle->radiusM = distance(relocation.moved(circle->center),
                                   relocation.moved(circle->center + Point{circle->radiusM, 0}));
    }
    forEachPoint(area, [&](Point& point) { point = relocation.moved(point); });
}

/// A method's bearing is negative while it is free.
void turnBearings(OptimizeOptions& options, double turnDeg)
{
    for (auto& [name, value] : options.parameters) {
        if (name.ends_with("bearing_deg") && value >= 0) {
            value = wrapDegrees(value + turnDeg);
        }
    }
}

/// A copy of a project's studies, with all in them that depends on the coordinates laid open to change.
class OpenStudies {
public:
    explicit OpenStudies(const Project& project) : studies_(studiesOf(project))
    {
        open(studies_.count, [&](CountStudy& study) {
            for (Shared<StudyLayout>& point : study.points) {
                unshare(point);
            }
        });
        open(studies_.methods, [&](RaceStudy& study) {
            for (RaceRun& run : study.runs) {
                unshare(run.result);
            }
        });
        open(studies_.turbines, [&](TurbineStudy& study) {
            for (TurbineChoice& choice : study.choices) {
                unshare(choice.result);
            }
        });
        open(studies_.noise, [&](NoiseStudy& study) {
            for (NoisePoint& point : study.points) {
                layouts.push_back(&point.turbines);
            }
        });
        open(studies_.stages, [](StageStudy&) {});
    }
    OpenStudies(const OpenStudies&) = delete;
    OpenStudies& operator=(const OpenStudies&) = delete;

    void storeIn(Project& project)
    {
        for (auto& [shared, copy] : unshared_) {
            *shared = Shared(std::move(copy));
        }
        if (!records.empty()) {
            changeStudies(project, [&](Studies& stored) { stored = std::move(studies_); });
        }
    }

    std::vector<Layout*> layouts;
    std::vector<StudyRecord*> records;
    std::vector<OptimizeOptions*> options;

private:
    template <class Study, class Open> void open(std::optional<Study>& study, const Open& openResults)
    {
        if (study) {
            records.push_back(&study->record);
            options.push_back(&study->plan.options);
            openResults(*study);
        }
    }

    void unshare(Shared<StudyLayout>& shared)
    {
        layouts.push_back(&unshared_.emplace_back(&shared, *shared).second.turbines);
    }

    Studies studies_;
    std::deque<std::pair<Shared<StudyLayout>*, StudyLayout>> unshared_;
};

/// A layout that was where a run left it still is.
void relocateLayouts(const Relocation& relocation, const std::vector<std::string*>& fingerprints)
{
    std::map<std::string, std::string> renewed;
    for (Layout* layout : relocation.layouts) {
        std::string& places = renewed[placesOf(*layout)];
        for (Turbine& turbine : *layout) {
            turbine.position = relocation.moved(turbine.position);
        }
        places = placesOf(*layout);
    }
    for (std::string* fingerprint : fingerprints) {
        if (const auto found = renewed.find(*fingerprint); found != renewed.end()) {
            *fingerprint = found->second;
        }
    }
}

void relocateTerms(Terms& terms, Relocation& relocation)
{
    for (std::shared_ptr<const TermSettings>& term : terms.list) {
        const std::shared_ptr<TermSettings> copy = term->copy();
        copy->relocate(relocation);
        term = copy;
    }
    // Layouts keep the state of a term that was removed, for when it comes back.
    for (const auto& known : knownTerms()) {
        if (findTerm(terms, known->key()) == nullptr) {
            known->copy()->relocate(relocation);
        }
    }
}

void relocateWind(Wind& wind, Relocation& relocation)
{
    if (auto* grid = std::get_if<ResourceGrid>(&wind.rose)) {
        std::vector<Point> nodes = *grid->nodes;
        std::ranges::transform(nodes, nodes.begin(), relocation.moved);
        grid->nodes = Shared(std::move(nodes));
        relocation.notes.push_back(
            tr("The resource grid's nodes keep their values. Where they no longer "
               "line up with the axes, the wind between them is weighted by distance."));
    }
    if (wind.north == North::Grid) {
        wind.rose = turned(std::move(wind.rose), relocation.turnDeg);
    }
}

/// All but the backdrops, which need GDAL.
void relocateProject(Project& project, Relocation& relocation)
{
    for (std::vector<Area>* areas : {&project.site.regions, &project.site.exclusions}) {
        for (Area& area : *areas) {
            relocateArea(area, relocation);
        }
    }
    relocateWind(project.wind, relocation);
    if (Spacing& spacing = project.constraints.spacing; spacing.alongDiameters || spacing.bearingDeg != 0) {
        spacing.bearingDeg = wrapDegrees(spacing.bearingDeg + relocation.turnDeg);
    }

    OpenStudies studies(project);
    studies.options.push_back(&project.optimization);
    for (OptimizeOptions* options : studies.options) {
        turnBearings(*options, relocation.turnDeg);
    }
    relocation.layouts = studies.layouts;
    relocation.layouts.push_back(&project.layout);
    for (std::vector<NamedLayout>* farms : {&project.neighbors, &project.savedLayouts}) {
        for (NamedLayout& farm : *farms) {
            relocation.layouts.push_back(&farm.turbines);
        }
    }
    std::vector<std::string*> fingerprints;
    if (project.lastRun) {
        fingerprints.push_back(&project.lastRun->places);
    }
    for (StudyRecord* record : studies.records) {
        fingerprints.push_back(&record->startPlaces);
        if (record->startOrigin) {
            fingerprints.push_back(&record->startOrigin->places);
        }
    }
    relocateLayouts(relocation, fingerprints);
    relocateTerms(project.terms, relocation);
    relocation.layouts.clear();
    studies.storeIn(project);
    if (!studies.records.empty()) {
        relocation.notes.push_back(tr("The studies' layouts move too. Their figures are those of the old "
                                      "system, so the studies count as out of date."));
    }
}

std::string roundedText(double value, int decimals)
{
    const double steps = std::pow(10, decimals);
    return formatNumber(std::round(value * steps) / steps + 0.0);
}

/// Throws Error if the system is no use at that place.
void checkSystemSuits(const CrsInfo& system, Point place, std::vector<std::string>& notes)
{
    const Distortion distortion = distortionAt({&place, 1}, system.definition)[0];
    const std::string percent = formatNumber(100 * distortion.scaleError(), 2);
    if (distortion.groundPerArea < 0) {
        throw Error(tr("%1 mirrors the map. Choose a system with x east and y north.", system.name));
    }
    if (distortion.scaleError() > mostBearableScaleError) {
        reproject({&place, 1}, system.definition, wgs84);
        throw Error(tr("%1 distorts distances at the site by %2%, which would falsify wakes and setbacks. "
                       "Choose a system made for the place, such as %3.",
                       system.name, roundedText(100 * distortion.scaleError(), 1), utmZoneAt(place)));
    }
    if (distortion.scaleError() > mostScaleError) {
        notes.push_back(tr("The project's coordinate system distorts distances there by %1%.", percent));
    }
}

} // namespace

std::optional<Point> middleOfProject(const Project& project)
{
    Box box = boundsOf(project.site.regions);
    if (box.empty()) {
        // A move that goes nowhere visits every place.
        const auto visit = [&box](Point place) {
            box.include(place);
            return place;
        };
        Project copy = project;
        Relocation nowhere{visit, visit};
        relocateProject(copy, nowhere);
        for (const Backdrop& backdrop : project.site.backdrops) {
            box.include(backdrop.southWest);
            box.include(backdrop.northEast);
        }
    }
    return box.empty() ? std::nullopt : std::optional(box.center());
}

std::vector<std::string> reprojectProject(Project& project, const std::string& crs)
{
    if (project.site.crs.empty()) {
        throw Error(tr("The project has no coordinate system to convert from. First say which one its "
                       "coordinates are in."));
    }
    const CrsInfo from = describeCrs(project.site.crs);
    const CrsInfo to = describeCrs(metricCrs(crs));
    const std::optional<Point> middle = middleOfProject(project);
    if (from.definition == to.definition || !middle) {
        project.site.crs = to.definition;
        return {};
    }
    const Transformer forward(from.definition, to.definition);
    const Transformer back(to.definition, from.definition);
    Relocation relocation{[&](Point place) { return forward.moved(place); },
                          [&](Point place) { return back.moved(place); }};

    constexpr double stepM = 100;
    const Point north =
        relocation.moved(*middle + Point{0, stepM}) - relocation.moved(*middle - Point{0, stepM});
    relocation.turnDeg = std::remainder(bearingDeg(north), 360);
    checkSystemSuits(to, relocation.moved(*middle), relocation.notes);
    if (distortionAt({&*middle, 1}, from.definition)[0].groundPerArea < 0) {
        throw Error(tr("%1 mirrors the map, so its bearings cannot be converted.", from.name));
    }
    relocation.notes.push_back(tr("A kilometer in the old coordinates is %1 m in the new. Setbacks and the "
                                  "spacing keep their values, and edges stay straight, so in any layout a "
                                  "turbine right at a limit can end up just beyond it.",
                                  roundedText(1000 * length(north) / (2 * stepM), 2)));
    if (const std::string turn = roundedText(std::abs(relocation.turnDeg), 2); turn != "0") {
        relocation.notes.push_back(relocation.turnDeg > 0
                                       ? tr("The site turns by %1° clockwise on the map, and with it all "
                                            "directions that count from grid north.",
                                            turn)
                                       : tr("The site turns by %1° counterclockwise on the map, and with it "
                                            "all directions that count from grid north.",
                                            turn));
    }

    Project moved = project;
    relocateProject(moved, relocation);
    for (Backdrop& backdrop : moved.site.backdrops) {
        backdrop = reprojectedBackdrop(backdrop, from.definition, to.definition);
        relocation.notes.push_back(tr("The picture %1 is resampled.", backdrop.name));
    }
    for (SiteLayer& layer : moved.site.layers) {
        // A file that states no system was taken to be in the project's, and must be reloaded in that one.
        if (!layer.source.file.empty()) {
            layer.source.options.try_emplace("crs", from.definition);
        }
    }
    moved.site.crs = to.definition;
    moved.assumptions.push_back(tr("The project was reprojected from %1 to %2.", from.name, to.name));
    project = std::move(moved);
    return std::move(relocation.notes);
}

std::vector<std::string> compareReprojected(const Project& before, const Project& after,
                                            const std::stop_token& stop)
{
    std::optional<Evaluation> old;
    try {
        old = before.layout.empty() ? std::nullopt : Evaluator(before).evaluate(before.layout, stop);
        const std::optional<Evaluation> now = old ? Evaluator(after).evaluate(after.layout, stop) : old;
        if (!now) {
            return {};
        }
        std::vector sentences = {tr("The net energy goes from %1 to %2 MWh a year.",
                                    roundedText(old->aepMwh, 0), roundedText(now->aepMwh, 0))};
        if (now->violations.size() > old->violations.size()) {
            sentences.push_back(tr("Broken limits go from %1 to %2. Refining the layout mends that.",
                                   old->violations.size(), now->violations.size()));
        }
        return sentences;
    } catch (const Error& error) {
        return old ? std::vector{tr("The layout can no longer be evaluated: %1", error.what())}
                   : std::vector<std::string>();
    }
}

} // namespace leeward::io
