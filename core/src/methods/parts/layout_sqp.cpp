#include "methods/parts/layout_sqp.h"

#include "base/text.h"
#include "methods/parts/sqp_driver.h"
#include "optimize/farm_spacing.h"
#include "optimize/indexed_farm.h"

namespace leeward {
namespace {

/// SQP nears its constraints from outside, so it aims this far within them: farther where no repair can
/// follow.
constexpr double rigidOvershootM = 0.5;
constexpr double looseOvershootM = 0.002;
/// SQP's first guess at the curvature, in a turbine's wake losses per square pitch. A low one makes bold
/// steps.
constexpr double curvature = 0.2;
/// A single step is too small to go on if it gains less than this share of the tolerance.
constexpr double stepShare = 0.01;

bool isFeasible(const Problem& problem, const Farm& farm)
{
    IndexedFarm indexed(problem, problem.fixed());
    for (std::size_t index = problem.fixedCount(); index < farm.size(); ++index) {
        const Point place = farm.positions[index];
        if (distance(place, problem.area().project(place)) > 1e-6 ||
            !indexed.hasRoom(place, *farm.kinds[index])) {
            return false;
        }
        indexed.add(place, farm.kinds[index]);
    }
    return true;
}

class LayoutSqp {
public:
    LayoutSqp(Trial& trial, const Farm& farm, const LayoutVariables& variables, const SqpSettings& settings)
        : trial_(trial), variables_(variables), settings_(settings), farm_(farm), derivatives_(farm.size()),
          best_{farm}, unitM_(trial.setup.pitchM()), unitScore_(curvature * trial.setup.lossScore()),
          overshootM_(variables.rigid ? rigidOvershootM : looseOvershootM)
    {
        variables.place(variables.start, farm_.positions, derivatives_);
        scaleVariables();
        listConstraints();
    }

    SqpResult run(int evaluations)
    {
        evaluationsLeft_ = evaluations;
        const std::size_t size = units_.size();
        SmoothProblem smooth{std::vector<double>(size),
                             std::vector<double>(size),
                             std::vector<double>(size),
                             [this](auto u, auto gradient) { return objective(u, gradient); },
                             constraintCount(),
                             [this](auto u, auto values, auto jacobian) {
                                 moveTo(u);
                                 constraints(values, jacobian);
                             }};
        for (std::size_t variable = 0; variable < size; ++variable) {
            smooth.lower[variable] =
                (variables_.lower[variable] - variables_.start[variable]) / units_[variable];
            smooth.upper[variable] =
                (variables_.upper[variable] - variables_.start[variable]) / units_[variable];
        }

        const double grossMwh =
            trial_.setup.surrogate().losses({}).grossMwh * static_cast<double>(variables_.moved.size());
        minimizeBySqp(smooth, stepShare * settings_.tolerance * trial_.setup.rates().scorePerMwh * grossMwh /
                                  unitScore_);
        return best_;
    }

private:
    struct EdgeConstraint {
        std::size_t turbine = 0;
        /// Without it, the nearest edge.
        std::optional<BoundaryConstraints::Side> side;
    };

    /// A unit of any variable moves the turbines by one pitch, as a root sum of squares.
    void scaleVariables()
    {
        std::vector<double> squares(variables_.start.size(), 0.0);
        for (const std::size_t turbine : variables_.moved) {
            for (const PositionDerivative& derivative : derivatives_[turbine]) {
                squares[derivative.variable] += dot(derivative.perUnit, derivative.perUnit);
            }
        }
        for (const double square : squares) {
            units_.push_back(square > 0 ? unitM_ / std::sqrt(square) : 1);
        }
    }

    void listConstraints()
    {
        const double reachM = variables_.reachM;
        for (const std::size_t turbine : variables_.bounded) {
            const Point place = farm_.positions[turbine];
            if (settings_.boundary.ground().depthM(place) < 1.5 * reachM) {
                edges_.push_back({turbine});
                for (const BoundaryConstraints::Side& side :
                     settings_.boundary.cornerNear(place, 1.5 * reachM)) {
                    edges_.push_back({turbine, side});
                }
            }
        }
        std::vector<bool> moves(farm_.size(), false);
        for (const std::size_t turbine : variables_.moved) {
            moves[turbine] = true;
        }
        trial_.problem.spacing().forEachPair(hubsOf(farm_), 1.5 * reachM, [&](const SpacingRule::Pair& pair) {
            const bool both = moves[pair.first] && moves[pair.second];
            if (both || ((moves[pair.first] || moves[pair.second]) && pair.gapM < reachM)) {
                pairs_.emplace_back(pair.first, pair.second);
            }
            return true;
        });
    }

    [[nodiscard]] std::size_t constraintCount() const { return edges_.size() + pairs_.size(); }

    [[nodiscard]] Point offset(std::size_t turbine, std::size_t other) const
    {
        return trial_.problem.spacing().isotropic(farm_.positions[turbine] - farm_.positions[other]);
    }

    [[nodiscard]] double keptM(std::size_t turbine, std::size_t other) const
    {
        return trial_.problem.spacing().keptM(farm_.kinds[turbine]->diameterM, farm_.kinds[other]->diameterM);
    }

    void moveTo(std::span<const double> u)
    {
        std::vector<double> x = variables_.start;
        for (std::size_t variable = 0; variable < x.size(); ++variable) {
            x[variable] += units_[variable] * u[variable];
        }
        variables_.place(x, farm_.positions, derivatives_);
    }

    /// The chain rule, from a slope in one turbine's position to the scaled variables.
    void pull(std::size_t turbine, Point slope, std::span<double> row) const
    {
        for (const PositionDerivative& derivative : derivatives_[turbine]) {
            row[derivative.variable] += units_[derivative.variable] * dot(slope, derivative.perUnit);
        }
    }

    void constraints(std::span<double> values, std::span<double> jacobian) const
    {
        std::size_t row = 0;
        const auto pullRow = [&](std::size_t turbine, Point slope) {
            if (!jacobian.empty()) {
                pull(turbine, (1 / unitM_) * slope, jacobian.subspan(row * units_.size(), units_.size()));
            }
        };
        for (const EdgeConstraint& edge : edges_) {
            const Point place = farm_.positions[edge.turbine];
            const BoundaryConstraints::Side side = edge.side ? *edge.side : settings_.boundary.nearest(place);
            pullRow(edge.turbine, -1 * side.inward);
            values[row++] = (overshootM_ - side.depthM(place)) / unitM_;
        }
        for (const auto& [turbine, other] : pairs_) {
            const Point apart = offset(turbine, other);
            const Point away =
                trial_.problem.spacing().isotropic((1 / std::max(length(apart), 1e-9)) * apart);
            pullRow(turbine, -1 * away);
            pullRow(other, away);
            values[row++] = (keptM(turbine, other) + overshootM_ - length(apart)) / unitM_;
        }
    }

    std::optional<double> objective(std::span<const double> u, std::span<double> gradient)
    {
        const Search& search = trial_.setup.search();
        const double effortNs = settings_.energy.effortNs(farm_.size());
        const double stepNs = gradientCost * effortNs + sqpStepNs(units_.size(), constraintCount());
        const double now = search.seconds();
        if (evaluationsLeft_-- <= 0 || trial_.progress() >= settings_.until ||
            !trial_.affords(stepNs, lastCall_ ? now - *lastCall_ : 1e-9 * stepNs)) {
            return std::nullopt;
        }
        lastCall_ = now;
        trial_.spend(gradient.empty() ? effortNs : stepNs);

        moveTo(u);
        std::vector<Point> slopes(gradient.empty() ? 0 : farm_.size());
        const double wakedMwh = settings_.energy.totalMwh(farm_, slopes, settings_.widening);
        const double score =
            trial_.problem.goal().scored(farm_, wakedMwh, trial_.setup.rates(), slopes).score;
        std::ranges::fill(gradient, 0);
        for (std::size_t turbine = 0; turbine < slopes.size(); ++turbine) {
            pull(turbine, (-1 / unitScore_) * slopes[turbine], gradient);
        }
        remember(score);
        return (startScore_ - score) / unitScore_;
    }

    void remember(double score)
    {
        std::vector<double> values(variables_.rigid ? 0 : constraintCount());
        if (!variables_.rigid) {
            constraints(values, {});
        }
        double merit = score;
        for (const double value : values) {
            merit -= trial_.setup.lossScore() * std::max(value, 0.0);
        }
        if (!startMerit_) {
            startMerit_ = merit;
            startScore_ = score;
        } else if (merit - *startMerit_ > best_.gain &&
                   (!variables_.rigid || isFeasible(trial_.problem, farm_))) {
            best_ = {farm_, merit - *startMerit_};
            if (variables_.rigid) {
                trial_.show(trial_.estimate(farm_));
            }
        }
    }

    Trial& trial_;
    const LayoutVariables& variables_;
    const SqpSettings& settings_;
    Farm farm_;
    std::vector<PositionDerivatives> derivatives_;
    SqpResult best_;
    /// SQP sees lengths, scores and each variable in these units.
    double unitM_;
    double unitScore_;
    std::vector<double> units_;
    double overshootM_;
    std::vector<EdgeConstraint> edges_;
    std::vector<std::pair<std::size_t, std::size_t>> pairs_;
    int evaluationsLeft_ = 0;
    std::optional<double> lastCall_;
    /// The merit is the score less a penalty on broken constraints.
    std::optional<double> startMerit_;
    double startScore_ = 0;
};

} // namespace

SqpResult solveBySqp(Trial& trial, const Farm& farm, const LayoutVariables& variables,
                     const SqpSettings& settings, int evaluations)
{
    return LayoutSqp(trial, farm, variables, settings).run(evaluations);
}

CoarseEnergy roseForGradients(const RunSetup& setup)
{
    constexpr double leastGradients = 50;
    // On fewer directions, turbines hide between them. Only a gradient too long to wait for justifies that.
    constexpr std::size_t fewest = 36;
    constexpr double longestNs = 3e8;
    const Problem& problem = setup.problem();
    const auto within = [&](double ns) {
        return CoarseEnergy::affordableDirections(problem, problem.fixedCount() + setup.likelyCount(),
                                                  setup.search().parameter("directions"), ns / gradientCost);
    };
    return {problem,
            std::min(std::max(within(setup.threadNs() / leastGradients), fewest), within(longestNs))};
}

std::string needsGradients(const Problem& problem)
{
    return problem.energy().setup().gaussian() ? std::string()
                                               : tr("This method needs gradients, and a top-hat wake has "
                                                    "none. Choose a Gaussian wake model or "
                                                    "another method.");
}

} // namespace leeward
