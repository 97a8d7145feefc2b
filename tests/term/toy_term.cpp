#include "term/toy_term.h"

#include "term/search.h"
#include "terms/term_list.h"

#include <numeric>

namespace leeward::test {
namespace {

// The one line in a list.
// NOLINTNEXTLINE(bugprone-throwing-static-initialization)
[[maybe_unused]] const bool listed = (addKnownTerm(std::make_shared<TermSettingsOf<TollSettings>>()), true);

double tollAt(const TollSettings& toll, Point place)
{
    return toll.costPerM * (toll.surface == Surface::Asphalt ? 2 : 1) * place.x;
}

double feesOf(const TollSettings& toll)
{
    return std::transform_reduce(toll.gates.begin(), toll.gates.end(), 0.0, std::plus(),
                                 std::mem_fn(&TollGate::fee));
}

/// That a chain has made the term's own moves.
struct Stamp : TermState {};

class TollPricer final : public TermPricer {
public:
    TollPricer(const TollSettings& toll, std::size_t neighbors) : toll_(toll), neighbors_(neighbors) {}

    void reset(const Farm& farm) override { places_ = farm.positions; }
    void remove(std::size_t index) override
    {
        places_[index] = places_.back();
        places_.pop_back();
    }
    void add(Point place, const RotorKind* /*kind*/) override { places_.push_back(place); }
    [[nodiscard]] Charge price(Point place, const RotorKind* /*kind*/) const override
    {
        return {tollAt(toll_, place), 0, penaltyMwh(excessM() + excessOf(place)) - penaltyMwh(excessM())};
    }
    [[nodiscard]] Charge total() const override
    {
        Charge charge{feesOf(toll_), 0, penaltyMwh(excessM())};
        for (const Point place : std::span(places_).subspan(neighbors_)) {
            charge.capital += tollAt(toll_, place);
        }
        return charge;
    }
    std::uint64_t afterSweep(const Cooling& /*cooling*/, Random& /*random*/) override
    {
        swept_ = true;
        return 0;
    }
    void saveState(Farm& farm) const override
    {
        if (swept_) {
            putState(farm, std::make_shared<const Stamp>());
        }
    }

private:
    static double penaltyMwh(double excessM) { return 100 * std::max(excessM, 0.0); }
    /// It aims a meter within the limit.
    [[nodiscard]] double excessOf(Point place) const
    {
        return toll_.mostMeanNorthM ? place.y - *toll_.mostMeanNorthM + 1 : 0;
    }
    [[nodiscard]] double excessM() const
    {
        double sumM = 0;
        for (const Point place : std::span(places_).subspan(neighbors_)) {
            sumM += excessOf(place);
        }
        return sumM;
    }

    const TollSettings& toll_;
    std::size_t neighbors_;
    std::vector<Point> places_;
    bool swept_ = false;
};

class TollSearch final : public TermSearch {
public:
    TollSearch(const TollSettings& toll, const SearchSpace& where) : TermSearch(where), toll_(toll) {}

    [[nodiscard]] std::unique_ptr<TermPricer> pricer(const Rates& /*rates*/) const override
    {
        return std::make_unique<TollPricer>(toll_, space().neighborCount);
    }
    void writeState(const Farm& farm, std::span<Turbine* const> turbines) const override
    {
        for (Turbine* turbine : turbines.subspan(space().neighborCount)) {
            if (toll_.tickets && stateOf<Stamp>(farm) != nullptr) {
                turbine->state["ticket"] = "bought on the way";
            }
        }
    }

private:
    const TollSettings& toll_;
};

class TollTerm final : public Term {
public:
    explicit TollTerm(const TollSettings& toll) : toll_(toll) {}

    [[nodiscard]] TermResult evaluate(const Layout& layout, std::span<const double> /*wakedMwh*/,
                                      const std::stop_token& /*stop*/) const override
    {
        TermResult result{.charge = {feesOf(toll_)}};
        TermColumn tolls{{"toll", "Toll", units::money}};
        double meanNorthM = 0;
        for (std::size_t index = 0; index < layout.size(); ++index) {
            const Turbine& turbine = layout[index];
            tolls.cells.emplace_back(tollAt(toll_, turbine.position));
            result.charge.capital += tollAt(toll_, turbine.position);
            meanNorthM += turbine.position.y / static_cast<double>(layout.size());
            if (toll_.closedSouthOfM && turbine.position.y < *toll_.closedSouthOfM) {
                result.violations.push_back(
                    {Violation::Kind::Term, {index}, 1, turbine.id + " has no road.", "south"});
            }
            if (toll_.tickets && !turbine.state.contains("ticket")) {
                result.violations.push_back(
                    {Violation::Kind::Term, {index}, 1, turbine.id + " has no ticket.", "ticket"});
            }
        }
        if (toll_.mostMeanNorthM) {
            result.limits.push_back({"mean_north", "Mean distance north", "Not too far", "Measured"});
            if (const double overM = meanNorthM - *toll_.mostMeanNorthM; overM > 0) {
                result.violations.push_back(
                    {Violation::Kind::Term, {}, overM, "The farm is too far north.", "mean_north"});
            }
        }
        result.figures = {{{"toll_cost", "All tolls", units::money, -1}, result.charge.capital}};
        result.turbineColumns = {tolls};
        TermTable& gates =
            result.tables.emplace_back(TermTable{"gates", "Table of gates", {{{"name", "Gate"}}}});
        for (const TollGate& gate : toll_.gates) {
            gates.columns.front().cells.emplace_back(gate.name);
        }
        return result;
    }

    [[nodiscard]] TermTraits traits() const override
    {
        return {.costs = true,
                .limits = toll_.mostMeanNorthM.has_value(),
                .ownMoves = toll_.tickets,
                .completionShare = toll_.tickets ? 0.01 : 0};
    }
    [[nodiscard]] std::shared_ptr<const TermSearch> search(const SearchSpace& space) const override
    {
        return std::make_shared<TollSearch>(toll_, space);
    }
    [[nodiscard]] Layout completed(Layout layout, const Effort& /*effort*/) const override
    {
        for (Turbine& turbine : layout) {
            turbine.state.try_emplace("ticket", "bought afterward");
        }
        return layout;
    }
    [[nodiscard]] std::string whyInfeasible(const Layout& /*layout*/) const override
    {
        return "The south is full.";
    }

private:
    const TollSettings& toll_;
};

} // namespace

void TollGate::describe(FieldList& field)
{
    field.required("name", name, {.label = "Name"});
    field("fee", fee, {.label = "Fee", .unit = "%1", .least = 0});
}

void TollSettings::describe(FieldList& field)
{
    field("cost_per_m", costPerM, {.label = "Road cost", .unit = "%1/m", .least = 0, .most = 1e6});
    field("surface", surface, {.label = "Surface", .choices = {"Gravel", "Asphalt"}});
    field("gates", gates, {.label = "Gates"});
    field("replaced_share", replacedShare,
          {.label = "Roads in the cost model", .unit = "%", .least = 0, .most = 1, .scale = 100});
    field.group("Toll limits");
    field("closed_south_of_m", closedSouthOfM,
          {.label = "Closed south of", .unit = "m", .whenEmpty = "open"});
    field("most_mean_north_m", mostMeanNorthM,
          {.label = "Mean distance north", .unit = "m", .whenEmpty = "any"});
    field("tickets", tickets, {.label = "Tickets", .applies = surface == Surface::Gravel});
}

std::vector<ExcludedGround> TollSettings::excludedGround(const Project& /*project*/) const
{
    if (!closedSouthOfM) {
        return {};
    }
    const double northM = *closedSouthOfM + 1e-3;
    return {{"No roads", {{{{-1e5, -1e5}, {1e5, -1e5}, {1e5, northM}, {-1e5, northM}}}}}};
}

std::shared_ptr<const Term> TollSettings::prepare(const TermContext& /*context*/) const
{
    return std::make_shared<TollTerm>(*this);
}

} // namespace leeward::test
