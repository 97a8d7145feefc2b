#include "energy/energy_model.h"
#include "leeward/error.h"
#include "terms/flicker/flicker_map.h"
#include "terms/flicker/flicker_search.h"

#include <set>

namespace leeward {
namespace {

constexpr Unit hoursAYear{trLater("h/yr"), 1};
constexpr Unit minutesADay{trLater("min"), 0};
/// A dwelling above this share of a limit is marked on the map, and is named as one that binds.
constexpr double nearShare = 0.85;

std::string tenths(double value)
{
    return formatNumber(std::round(10 * value) / 10);
}

/// The greatest share that a dwelling has used of any of its limits. A limit of zero is always near.
double usedShare(const Exposure& exposure, const FlickerLimits& limits)
{
    const auto share = [](double value, std::optional<double> limit) {
        return !limit ? 0 : (value + 1e-3) / (*limit + 1e-3);
    };
    return std::max({share(exposure.hours, limits.hours), share(exposure.worstDayMinutes, limits.dayMinutes),
                     share(exposure.expectedHours, limits.expectedHours)});
}

/// A project that has no limits yet must not pass for one that keeps them.
void warnOfUsualLimits(const std::vector<Exposure>& exposures, std::vector<std::string>& warnings)
{
    const FlickerLimits usual{.hours = FlickerSettings::usualHours,
                              .dayMinutes = FlickerSettings::usualMinutes};
    const auto over = std::ranges::count_if(
        exposures, [&](const Exposure& exposure) { return usual.exceededBy(exposure); });
    if (over > 0) {
        warnings.push_back(tr("Shadow flicker has no limits yet. The usual %1 h a year or %2 min a day are "
                              "exceeded at %3 of %4 dwellings.",
                              *usual.hours, *usual.dayMinutes, over, exposures.size()));
    }
}

class FlickerTerm final : public Term {
public:
    FlickerTerm(const FlickerSettings& settings, const TermContext& context)
        : context_(context),
          model_(std::make_shared<const FlickerModel>(context.project, settings, context.energy))
    {
    }

    [[nodiscard]] TermResult evaluate(const Layout& layout, std::span<const double> wakedMwh,
                                      const std::stop_token& stop) const override
    {
        TermResult result;
        if (model_->dwellings().empty()) {
            return result;
        }
        const FlickerModel::Outcome outcome =
            model_->outcomeOf(model_->rotorsOf(context_.energy.farmOf(layout)), stop);
        result.tables.push_back(tableOf(outcome));
        for (std::size_t dwelling = 0; dwelling < outcome.exposures.size(); ++dwelling) {
            addDwelling(dwelling, outcome.exposures[dwelling], result);
        }
        const double mostHours = std::ranges::max(outcome.exposures, {}, &Exposure::hours).hours;
        const double mostMinutes =
            std::ranges::max(outcome.exposures, {}, &Exposure::worstDayMinutes).worstDayMinutes;
        result.figures.push_back(
            {{"most_flicker_hours", trLater("Most flicker at a dwelling"), hoursAYear, -1}, mostHours});
        if (model_->hasLimits()) {
            result.figures.push_back(
                {{"dwellings_over_flicker", trLater("Dwellings with too much flicker"), units::count, -1},
                 static_cast<double>(result.violations.size())});
            result.limits.push_back(
                {"flicker", tr("Shadow flicker"),
                 model_->shutsDown() ? tr("Each dwelling's limits, kept by shutdowns")
                                     : tr("Each dwelling's limits"),
                 tr("At most %1 h a year and %2 min a day", tenths(mostHours), tenths(mostMinutes))});
        } else {
            warnOfUsualLimits(outcome.exposures, result.warnings);
        }
        if (model_->shutsDown()) {
            addShutdowns(outcome, wakedMwh, result);
        }
        return result;
    }

    [[nodiscard]] std::vector<Violation> violations(const Layout& layout) const override
    {
        // Shutdowns mend all that our own turbines cast.
        return Term::violations(model_->shutsDown() ? Layout() : layout);
    }

    [[nodiscard]] std::vector<TermOverlay> overlays() const override
    {
        std::set<double> limitsHours;
        for (std::size_t dwelling = 0; dwelling < model_->dwellings().size(); ++dwelling) {
            if (const std::optional<double> hours = model_->limitsAt(dwelling).hours) {
                limitsHours.insert(*hours);
            }
        }
        if (limitsHours.empty() && model_->settings().limitHours) {
            limitsHours.insert(*model_->settings().limitHours);
        }
        const auto samplerFor = [this](const Layout& layout) -> TermOverlay::Sampler {
            return [map = std::make_shared<const FlickerMap>(model_, context_.energy.farmOf(layout))](
                       std::span<const Point> places) {
                std::vector<double> hours(places.size());
                std::ranges::transform(places, hours.begin(), [&](Point place) { return map->hours(place); });
                return hours;
            };
        };
        return {
            {.quantity = {"flicker", trLater("Worst-case flicker"), hoursAYear, -1},
             .samplerFor = samplerFor,
             .followsLayout = true,
             .range = std::pair(0.0, std::max(100.0, limitsHours.empty() ? 0 : 2 * *limitsHours.rbegin())),
             .limits = {limitsHours.begin(), limitsHours.end()}}};
    }

    [[nodiscard]] TermTraits traits() const override
    {
        return {.takesEnergy = model_->hasLimits() && model_->shutsDown(),
                .limits = model_->hasLimits() && !model_->shutsDown()};
    }

    [[nodiscard]] std::shared_ptr<const TermSearch> search(const SearchSpace& space) const override
    {
        if (const std::vector<Violation> found =
                space.area != nullptr ? violations({}) : std::vector<Violation>();
            !found.empty()) {
            throw Error(tr("The existing turbines alone cast too much flicker, so no layout can keep the "
                           "limits. %1 Give such a dwelling a limit of its own.",
                           found.front().message));
        }
        return flickerSearch(model_, context_, space);
    }

    [[nodiscard]] std::string whyInfeasible(const Layout& layout) const override
    {
        const std::vector<Exposure> exposures =
            model_->outcomeOf(model_->rotorsOf(context_.energy.farmOf(layout))).exposures;
        std::vector<std::pair<double, std::size_t>> tight;
        for (std::size_t dwelling = 0; dwelling < exposures.size(); ++dwelling) {
            if (const double share = usedShare(exposures[dwelling], model_->limitsAt(dwelling));
                share > nearShare) {
                tight.emplace_back(-share, dwelling);
            }
        }
        std::ranges::sort(tight);
        std::vector<std::string> names;
        names.reserve(tight.size());
        for (const auto& [share, dwelling] : tight) {
            names.push_back(tr("\"%1\"", model_->dwellings()[dwelling].name));
        }
        return names.empty() || model_->shutsDown()
                   ? ""
                   : tr("The limits on flicker bind at %1; shutting turbines down would lift them.",
                        firstFew(names));
    }

private:
    [[nodiscard]] TermTable tableOf(const FlickerModel::Outcome& outcome) const
    {
        TermTable table{dwellingTableKey, tr("Dwellings")};
        const auto add = [&](const Quantity& quantity, const std::vector<Exposure>& exposures,
                             auto Exposure::*member) {
            TermColumn& column = table.columns.emplace_back(TermColumn{quantity});
            for (const Exposure& exposure : exposures) {
                column.cells.emplace_back(static_cast<double>(exposure.*member));
            }
        };
        add({"flicker_hours", trLater("Flicker a year"), hoursAYear, -1}, outcome.exposures,
            &Exposure::hours);
        TermColumn& limits = table.columns.emplace_back(
            TermColumn{{"flicker_limit_hours", trLater("Flicker limit"), hoursAYear}});
        for (std::size_t dwelling = 0; dwelling < outcome.exposures.size(); ++dwelling) {
            TermCell& cell = limits.cells.emplace_back();
            if (const std::optional<double> hours = model_->limitsAt(dwelling).hours) {
                cell = *hours;
            }
        }
        add({"flicker_worst_minutes", trLater("Worst day"), minutesADay, -1}, outcome.exposures,
            &Exposure::worstDayMinutes);
        add({"flicker_days", trLater("Days with flicker"), units::count, -1}, outcome.exposures,
            &Exposure::days);
        if (!model_->settings().sunshine.empty()) {
            add({"flicker_expected_hours", trLater("Expected flicker"), hoursAYear, -1}, outcome.exposures,
                &Exposure::expectedHours);
        }
        if (model_->shutsDown()) {
            add({"flicker_unstopped_hours", trLater("Without shutdowns"), hoursAYear, -1}, outcome.unstopped,
                &Exposure::hours);
        }
        return table;
    }

    void addDwelling(std::size_t index, const Exposure& exposure, TermResult& result) const
    {
        const Dwelling& dwelling = model_->dwellings()[index];
        const FlickerLimits limits = model_->limitsAt(index);
        const auto over = [&](double value, double limit, const std::string& message) {
            result.violations.push_back({Violation::Kind::Term, {}, value - limit, message, "flicker"});
        };
        if (FlickerLimits{.hours = limits.hours}.exceededBy(exposure)) {
            over(exposure.hours, *limits.hours,
                 tr("The dwelling \"%1\" has %2 h of flicker a year, but may have %3.", dwelling.name,
                    formatNumber(exposure.hours, 4), *limits.hours));
        } else if (FlickerLimits{.dayMinutes = limits.dayMinutes}.exceededBy(exposure)) {
            over(exposure.worstDayMinutes, *limits.dayMinutes,
                 tr("The dwelling \"%1\" has %2 min of flicker on its worst day, but may have %3.",
                    dwelling.name, tenths(exposure.worstDayMinutes), *limits.dayMinutes));
        } else if (limits.exceededBy(exposure)) {
            over(exposure.expectedHours, *limits.expectedHours,
                 tr("The dwelling \"%1\" can expect %2 h of flicker a year, but may have %3.", dwelling.name,
                    formatNumber(exposure.expectedHours, 4), *limits.expectedHours));
        }
        using Status = TermFeature::Status;
        const bool limited = limits.hours || limits.dayMinutes || limits.expectedHours;
        // Shutdowns fill every allowance, so under them being near a limit says nothing.
        const bool near = !model_->shutsDown() && usedShare(exposure, limits) > nearShare;
        const Status status = !limited                      ? Status::Plain
                              : limits.exceededBy(exposure) ? Status::Bad
                              : near                        ? Status::Near
                                                            : Status::Good;
        result.features.push_back(featureOf(dwelling, status,
                                            tr("%1 h of flicker a year, %2 min on the worst day",
                                               tenths(exposure.hours), tenths(exposure.worstDayMinutes))));
    }

    void addShutdowns(const FlickerModel::Outcome& outcome, std::span<const double> wakedMwh,
                      TermResult& result) const
    {
        TermColumn stopped{{"shutdown_hours", trLater("Shut down"), hoursAYear, -1}};
        TermColumn lost{{"shutdown_loss_mwh", trLater("Lost to shutdowns"), {trLater("MWh"), 1}, -1}};
        const double yearHours = 24 * static_cast<double>(model_->shadows().sun().days());
        for (std::size_t turbine = 0; turbine < wakedMwh.size(); ++turbine) {
            const double hours =
                model_->shadows().realHours(outcome.stops[context_.energy.neighborCount() + turbine]);
            stopped.cells.emplace_back(hours);
            lost.cells.emplace_back(wakedMwh[turbine] * hours / yearHours);
            result.charge.lostMwh += wakedMwh[turbine] * hours / yearHours;
        }
        result.figures.push_back({lost.quantity, result.charge.lostMwh});
        result.turbineColumns = {std::move(stopped), std::move(lost)};
    }

    TermContext context_;
    std::shared_ptr<const FlickerModel> model_;
};

} // namespace

std::shared_ptr<const Term> FlickerSettings::prepare(const TermContext& context) const
{
    return std::make_shared<FlickerTerm>(*this, context);
}

} // namespace leeward
