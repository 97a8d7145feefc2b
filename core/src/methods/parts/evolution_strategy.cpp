#include "methods/parts/evolution_strategy.h"

#include <Eigen/Cholesky>

#include <numeric>

namespace leeward {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr Index mostFullVariables = 400;

} // namespace

struct EvolutionStrategy::State {
    VectorXd mean;
    double step = 0;
    VectorXd weights;
    // The tutorial's mu_eff, c_sigma, c_c, c_1 and c_mu.
    double effective = 0;
    double stepRate = 0;
    double pathRate = 0;
    double rankOneRate = 0;
    double rankMuRate = 0;

    bool full = true;
    /// The lower triangle and its Cholesky factor, or else one column with the diagonal and its root.
    MatrixXd covariance;
    MatrixXd factor;
    VectorXd stepPath;
    VectorXd covariancePath;
    int generation = 0;
    /// A column for each child: its standard normal draw, that shaped by the covariance, and the child.
    MatrixXd draws;
    MatrixXd offsets;
    MatrixXd children;

    void addToCovariance(const VectorXd& vector, double weight)
    {
        if (full) {
            covariance.selfadjointView<Eigen::Lower>().rankUpdate(vector, vector, weight / 2);
        } else {
            covariance.col(0) += weight * vector.cwiseAbs2();
        }
    }
};

EvolutionStrategy::EvolutionStrategy(std::span<const double> mean, double step, std::size_t offspring)
    : state_(std::make_unique<State>())
{
    State& s = *state_;
    const auto size = static_cast<Index>(mean.size());
    const auto n = static_cast<double>(size);
    const Index children = offspring > 0 ? std::max<Index>(static_cast<Index>(offspring), 2)
                                         : 4 + static_cast<Index>(3 * std::log(n));
    s.mean = Eigen::Map<const VectorXd>(mean.data(), size);
    s.step = step;
    s.weights.resize(children / 2);
    for (Index rank = 0; rank < s.weights.size(); ++rank) {
        s.weights[rank] =
            std::log(static_cast<double>(children + 1) / 2) - std::log(static_cast<double>(rank + 1));
    }
    s.weights /= s.weights.sum();
    s.effective = 1 / s.weights.squaredNorm();
    s.full = size <= mostFullVariables;
    const double haste = s.full ? 1 : (n + 2) / 3;
    s.stepRate = (s.effective + 2) / (n + s.effective + 5);
    s.pathRate = (4 + s.effective / n) / (n + 4 + 2 * s.effective / n);
    s.rankOneRate = haste * 2 / (std::pow(n + 1.3, 2) + s.effective);
    s.rankMuRate = std::min(1 - s.rankOneRate, haste * 2 * (s.effective - 2 + 1 / s.effective) /
                                                   (std::pow(n + 2, 2) + s.effective));

    s.covariance = s.full ? MatrixXd(MatrixXd::Identity(size, size)) : MatrixXd(MatrixXd::Ones(size, 1));
    s.factor = s.covariance;
    s.stepPath = s.covariancePath = VectorXd::Zero(size);
    s.draws = s.offsets = s.children = MatrixXd::Zero(size, children);
}

EvolutionStrategy::~EvolutionStrategy() = default;

std::size_t EvolutionStrategy::offspring() const
{
    return static_cast<std::size_t>(state_->children.cols());
}

std::span<const double> EvolutionStrategy::mean() const
{
    return {state_->mean.data(), static_cast<std::size_t>(state_->mean.size())};
}

std::span<const double> EvolutionStrategy::child(std::size_t index) const
{
    return {state_->children.col(static_cast<Index>(index)).data(), mean().size()};
}

double EvolutionStrategy::spread() const
{
    const State& s = *state_;
    return s.step * std::sqrt((s.full ? s.covariance.trace() : s.covariance.sum()) /
                              static_cast<double>(s.mean.size()));
}

double EvolutionStrategy::effortNs() const
{
    return static_cast<double>(state_->children.cols()) *
           (40 * static_cast<double>(mean().size()) + 0.5 * static_cast<double>(state_->factor.size()));
}

void EvolutionStrategy::keepSpread(double least)
{
    state_->step *= std::max(1.0, least / spread());
}

void EvolutionStrategy::sample(Random& random)
{
    State& s = *state_;
    std::generate_n(s.draws.data(), s.draws.size(), [&] { return random.normal(); });
    if (s.full) {
        s.offsets.noalias() = s.factor.triangularView<Eigen::Lower>() * s.draws;
    } else {
        s.offsets = s.factor.col(0).asDiagonal() * s.draws;
    }
    s.children = (s.step * s.offsets).colwise() + s.mean;
}

void EvolutionStrategy::adapt(std::span<const double> fitness)
{
    State& s = *state_;
    const auto n = static_cast<double>(s.mean.size());
    std::vector<Index> order(fitness.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&](Index index) { return fitness[static_cast<std::size_t>(index)]; });

    s.covariance *= 1 - s.rankOneRate - s.rankMuRate;
    VectorXd draw = VectorXd::Zero(s.mean.size());
    VectorXd offset = draw;
    for (Index rank = 0; rank < s.weights.size(); ++rank) {
        const Index index = order[static_cast<std::size_t>(rank)];
        draw += s.weights[rank] * s.draws.col(index);
        offset += s.weights[rank] * s.offsets.col(index);
        s.addToCovariance(s.offsets.col(index), s.rankMuRate * s.weights[rank]);
    }
    s.mean += s.step * offset;

    ++s.generation;
    const double expectedNorm = std::sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n));
    s.stepPath =
        (1 - s.stepRate) * s.stepPath + std::sqrt(s.stepRate * (2 - s.stepRate) * s.effective) * draw;
    const double pathNorm = s.stepPath.norm() / expectedNorm;
    // While the step is still growing fast, the covariance must not grow as well.
    const bool steady =
        pathNorm / std::sqrt(1 - std::pow(1 - s.stepRate, 2 * s.generation)) < 1.4 + 2 / (n + 1);
    s.covariancePath = (1 - s.pathRate) * s.covariancePath +
                       (steady ? std::sqrt(s.pathRate * (2 - s.pathRate) * s.effective) : 0) * offset;
    s.addToCovariance(s.covariancePath, s.rankOneRate);
    const double damping = 1 + 2 * std::max(0.0, std::sqrt((s.effective - 1) / (n + 1)) - 1) + s.stepRate;
    s.step *= std::exp(s.stepRate / damping * (pathNorm - 1));

    if (!s.full) {
        s.factor = s.covariance.cwiseSqrt();
    } else if (s.generation % (1 + static_cast<int>(n / 10)) == 0) {
        if (const Eigen::LLT<MatrixXd> cholesky(s.covariance); cholesky.info() == Eigen::Success) {
            s.factor = cholesky.matrixLLT();
        }
    }
}

} // namespace leeward
