#include "energy/loss_curves.h"

#include "base/plane.h"

#include <Eigen/Cholesky>

namespace leeward {
namespace {

constexpr int tableNodes = LossCurves::tableSteps + 1;
constexpr int fitTerms = LossCurves::degree;
using Losses = Eigen::Matrix<double, tableNodes, 1>;
using Basis = Eigen::Matrix<double, tableNodes, fitTerms>;

/// The polynomial is used if it errs by less than this share of the losses.
constexpr double fitTolerance = 0.02;

/// Deeper wakes are too rare to matter to a search.
constexpr double deepestDeficit = 0.75;

} // namespace

LossCurves::LossCurves(const EnergyModel& energy, const RotorKind& kind, const PairTable& pairs)
    : strongest(static_cast<float>(pairs.superposition.signalOf(deepestDeficit / pairs.superposition.scale)))
{
    const DirectionLattice& lattice = pairs.lattice;
    const Losses signals = Losses::LinSpaced(0, strongest);
    const Losses deficits =
        signals.unaryExpr([&](double signal) { return pairs.superposition.deficitOf(signal); });
    std::vector<Losses> byDirection(lattice.count, Losses::Zero());
    std::map<double, Losses> bySpeed;
    for (const WindDirection& direction : energy.directions()) {
        Losses sum = Losses::Zero();
        for (std::size_t i = 0; i < direction.speedsMs.size(); ++i) {
            const double freeMs = direction.speedsMs[i] * kind.freeRatio;
            const double freeMwh = annualMwhPerKw * (*kind.power)(freeMs);
            const auto [losses, isNew] = bySpeed.try_emplace(freeMs, Losses::Zero());
            const double depth = isNew ? pairs.conditions.relativeDepthAt(direction.speedsMs[i]) : 1;
            for (int node = 0; isNew && node < tableNodes; ++node) {
                losses->second[node] =
                    freeMwh -
                    annualMwhPerKw * (*kind.power)(freeMs * std::max(0.0, 1 - depth * deficits[node]));
            }
            if (direction.speedsMs[i] >= kind.runsFromMs && direction.speedsMs[i] <= kind.runsToMs) {
                sum += direction.probability[i] * losses->second;
                grossMwh += direction.probability[i] * freeMwh;
            }
        }
        // A direction between two of the lattice's is shared between them.
        const double position = wrapDegrees(direction.directionDeg - lattice.firstDeg) / lattice.stepDeg();
        const auto before = static_cast<std::size_t>(position);
        const double share = position - static_cast<double>(before);
        byDirection[before % lattice.count] += (1 - share) * sum;
        byDirection[(before + 1) % lattice.count] += share * sum;
    }

    // Most deficits in a farm are small, so those are fitted most closely.
    Basis basis;
    Losses weights;
    for (int node = 0; node < tableNodes; ++node) {
        weights[node] = 1 / std::pow(deficits[node] + 0.1, 1.5);
        for (int term = 0; term < fitTerms; ++term) {
            basis(node, term) = weights[node] * std::pow(signals[node], term + 1);
        }
    }
    const Eigen::LDLT<Eigen::Matrix<double, fitTerms, fitTerms>> normal(basis.transpose().lazyProduct(basis));
    const std::size_t stride = paddedCount<float>(lattice.count + PairTable::blade);
    coefficients.resize(degree * stride);
    double squaredError = 0;
    double squaredLoss = 0;
    for (std::size_t direction = 0; direction < lattice.count + PairTable::blade; ++direction) {
        const Losses& losses = byDirection[direction % lattice.count];
        const Losses weighted = weights.cwiseProduct(losses);
        const Eigen::Matrix<double, fitTerms, 1> fitted =
            normal.solve(basis.transpose().lazyProduct(weighted));
        squaredError += (basis.lazyProduct(fitted) - weighted).squaredNorm();
        squaredLoss += weighted.squaredNorm();
        for (int term = 0; term < fitTerms; ++term) {
            coefficients[static_cast<std::size_t>(term) * stride + direction] =
                static_cast<float>(fitted[term]);
        }
        for (int node = 0; node <= tableNodes; ++node) {
            table.push_back(static_cast<float>(losses[std::min(node, tableNodes - 1)]));
        }
    }
    polynomialFits = squaredError <= fitTolerance * fitTolerance * squaredLoss;
}

} // namespace leeward
