#include "terms/ground/ground.h"

#include "leeward/error.h"
#include "term/relocation.h"
#include "terms/ground/ground_limits.h"
#include "terms/ground/ground_term.h"
#include "terms/ground/relocated_heights.h"

#include <mutex>

namespace leeward {
namespace {

/// A depth is a height with the other sign, so the four limits come down to two.
GroundLimits limitsOf(const GroundSettings& settings)
{
    GroundLimits limits{settings.maxSlopeDeg, settings.minElevationM, settings.maxElevationM};
    if (settings.maxDepthM) {
        limits.lowestM = std::max(limits.lowestM.value_or(-*settings.maxDepthM), -*settings.maxDepthM);
    }
    if (settings.minDepthM) {
        limits.highestM = std::min(limits.highestM.value_or(-*settings.minDepthM), -*settings.minDepthM);
    }
    return limits;
}

/// The map, the panels and each run of a study all ask for the same polygons.
GroundBeyondLimits rememberedBeyondLimits(const std::shared_ptr<const HeightGrid>& grid,
                                          const GroundLimits& limits, const std::vector<Area>& regions,
                                          const std::stop_token& stop)
{
    static std::mutex mutex;
    static struct {
        std::weak_ptr<const HeightGrid> grid;
        GroundLimits limits;
        std::vector<Area> regions;
        GroundBeyondLimits found;
    } last;
    const std::scoped_lock lock(mutex);
    if (last.grid.lock() != grid || last.limits != limits || last.regions != regions) {
        GroundBeyondLimits found = groundBeyondLimits(*grid, limits, regions, stop);
        if (stop.stop_requested()) {
            return {};
        }
        last = {grid, limits, regions, std::move(found)};
    }
    return last.found;
}

} // namespace

void GroundSettings::describe(FieldList& field)
{
    const auto height = [](const char* label, double least, const char* help = nullptr) {
        return Setting{.label = label,
                       .unit = trLater("m"),
                       .least = least,
                       .most = 11'000,
                       .whenEmpty = trLater("no limit"),
                       .help = help};
    };
    field.group(trLater("Limits"));
    field("max_slope_deg", maxSlopeDeg,
          {.label = trLater("Steepest slope"),
           .unit = "°",
           .least = 0,
           .most = 89,
           .whenEmpty = trLater("no limit"),
           .help = trLater("Over one cell of the raster to each side of a turbine. 10% is 5.7°.")});
    field("min_elevation_m", minElevationM, height(trLater("Lowest elevation"), -11'000));
    field("max_elevation_m", maxElevationM, height(trLater("Highest elevation"), -11'000));
    field("min_depth_m", minDepthM,
          height(trLater("Least depth"), 0, trLater("With 0, turbines keep off dry land.")));
    field("max_depth_m", maxDepthM, height(trLater("Greatest depth"), 0));

    field.group(trLater("Foundations"));
    field(
        "foundations", foundations,
        {.label = trLater("Foundation cost by depth"),
         .help = trLater("A foundation costs the sum of both columns, with straight lines between the rows. "
                         "Without rows, foundations stay within the cost model.")});
    field("extrapolate", extrapolate,
          {.label = trLater("Costs rise on beyond the deepest row"), .applies = foundations.size() > 1});
    field("replaced_capital_percent", replacedCapitalPercent,
          {.label = trLater("Already in the cost model"),
           .unit = "%",
           .least = 0,
           .most = 100,
           .help = trLater("The share of the cost model's capital that stands for foundations. It is taken "
                           "out, so that they do not count twice."),
           .applies = !foundations.empty(),
           .appliesIn = costsHaveNoLines});
    field("heights", heights);
}

void GroundSettings::check(const Project& /*project*/) const
{
    for (std::size_t row = 1; row < foundations.size(); ++row) {
        if (foundations[row].depthM <= foundations[row - 1].depthM) {
            throw Error(tr("The depths of the foundation table must ascend, but %1 m follows %2 m.",
                           foundations[row].depthM, foundations[row - 1].depthM));
        }
    }
    if (const GroundLimits limits = limitsOf(*this);
        limits.lowestM && limits.highestM && *limits.lowestM > *limits.highestM) {
        throw Error(
            tr("The limits on elevation and depth leave no ground: it would have to lie above %1 m and "
               "below %2 m.",
               *limits.lowestM + 0.0, *limits.highestM + 0.0));
    }
    if (heights != PackedHeights()) {
        unpackHeights(heights);
    }
}

Replaced GroundSettings::replaced(const Project& /*project*/) const
{
    return foundations.empty()
               ? Replaced()
               : Replaced{.capitalShare = replacedCapitalPercent / 100, .lines = {CostLine::Foundations}};
}

FarmKind GroundSettings::evidentKind(const Project& project) const
{
    // Polders lie up to 7 m below the sea, and a raster of land may give the sea beside it a little height.
    constexpr double clearM = 8;
    if (heights.columns == 0) {
        return FarmKind::Unstated;
    }
    const auto grid = unpackHeights(heights);
    if (liesMostlyBelow(*grid, project.site, foundations.empty() ? -clearM : 0).value_or(false)) {
        return FarmKind::Offshore;
    }
    return liesMostlyBelow(*grid, project.site, clearM).value_or(true) ? FarmKind::Unstated
                                                                       : FarmKind::Onshore;
}

std::vector<ExcludedGround> GroundSettings::excludedGround(const Project& project,
                                                           const std::stop_token& stop) const
{
    if (heights.columns == 0) {
        return {};
    }
    const GroundLimits limits = limitsOf(*this);
    GroundBeyondLimits found =
        rememberedBeyondLimits(unpackHeights(heights), limits, project.site.regions, stop);
    if (found.polygons.empty()) {
        return {};
    }
    if (found.coversMuchMore()) {
        return {{tr("Beyond its limits, or too rough"), std::move(found.polygons),
                 tr("The raster is too rough to trace closely, so searches keep off %1% of the site, though "
                    "only %2% breaks a limit or has no data. Smooth the raster, or use coarser cells.",
                    std::round(100 * found.coveredShare), formatNumber(100 * found.beyondShare, 2))}};
    }
    return {{limits == GroundLimits() ? tr("No data on the ground") : tr("Ground beyond its limits"),
             std::move(found.polygons)}};
}

std::vector<std::string> GroundSettings::remarks(const Project& /*project*/) const
{
    std::vector<std::string> paragraphs = {tr(
        "The ground does not yet bend the wind: hills neither speed it up nor turn it, and wakes run as if "
        "all turbines stood at one level.")};
    if (heights.columns > 0) {
        paragraphs.push_back(
            tr("The heights come from %1: %2 by %3 cells of %4 by %5 m. They are bilinear between the cells' "
               "centers. Slopes are taken over one cell to each side, so coarse cells understate them.",
               heights.source, heights.columns, heights.rows, formatNumber(heights.cellXM, 4),
               formatNumber(heights.cellYM, 4)));
    }
    return paragraphs;
}

void GroundSettings::relocate(Relocation& relocation)
{
    if (heights.columns > 0) {
        heights = relocatedHeights(heights, relocation);
    }
}

std::shared_ptr<const Term> GroundSettings::prepare(const TermContext& context) const
{
    if (heights.columns == 0) {
        throw Error(
            tr("The ground has no heights. Import an elevation or depth raster, or remove the ground."));
    }
    return makeGroundTerm(*this, context);
}

std::shared_ptr<const HeightGrid> groundHeights(const Project& project)
{
    const auto* settings = settingsOf<GroundSettings>(project);
    return settings != nullptr && settings->heights.columns > 0 ? unpackHeights(settings->heights) : nullptr;
}

} // namespace leeward
