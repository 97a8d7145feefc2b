#include "methods/methods.h"
#include "methods/parts/genetic.h"
#include "methods/parts/options.h"
#include "methods/parts/patterns.h"
#include "optimize/indexed_farm.h"

#include <bit>

// Stanley et al. (2021), section 4.2: turbines evenly along the boundary and a sheared, turned grid inside,
// in eleven variables that a genetic algorithm breeds as bits.

namespace leeward {
namespace {

using Bits = std::vector<std::uint8_t>;

constexpr std::size_t realBits = 8;
constexpr std::size_t realVariables = 8;

class BitReader {
public:
    explicit BitReader(const Bits& bits) : bits_(bits) {}

    /// From `low` to `high`, in as many steps as the bits allow.
    double real(double low, double high, std::size_t width = realBits)
    {
        double value = 0;
        for (std::size_t bit = 0; bit < width; ++bit) {
            value = 2 * value + bits_[next_++];
        }
        return std::lerp(low, high, value / (std::exp2(static_cast<double>(width)) - 1));
    }
    std::size_t whole(std::size_t low, std::size_t high)
    {
        return static_cast<std::size_t>(
            std::lround(real(static_cast<double>(low), static_cast<double>(high), widthFor(low, high))));
    }
    static std::size_t widthFor(std::size_t low, std::size_t high)
    {
        return std::bit_width(std::max<std::size_t>(high - low, 1));
    }

private:
    const Bits& bits_;
    std::size_t next_ = 0;
};

/// Turns bits into a farm.
class BoundaryGridCode {
public:
    BoundaryGridCode(const RunSetup& setup, Random& random)
        : setup_(setup), problem_(setup.problem()), perimeter_(problem_.area().polygons()),
          pins_(problem_, problem_.fixed()), spanM_(length(problem_.area().bounds().size()))
    {
        const double gapM = std::max({problem_.nearestM(), problem_.pitchM(setup.mostCount()) / 2, 1.0});
        mostOnBoundary_ = std::min(setup.mostCount(), static_cast<std::size_t>(perimeter_.lengthM() / gapM));
        mostLines_ = std::clamp<std::size_t>(static_cast<std::size_t>(spanM_ / gapM), 2, 256);
        for (int sample = 0; sample < 500; ++sample) {
            deepestM_ = std::max(deepestM_, problem_.area().depthM(problem_.area().sampleInside(random)));
        }
    }

    [[nodiscard]] std::size_t size() const
    {
        return realVariables * realBits + 2 * BitReader::widthFor(1, mostLines_) +
               BitReader::widthFor(0, mostOnBoundary_);
    }

    /// A place that is too near an earlier turbine stays empty.
    [[nodiscard]] Farm decode(const Bits& bits) const
    {
        IndexedFarm indexed = pins_;
        const auto add = [&](Point place) {
            if (indexed.freeCount() < setup_.mostCount() &&
                indexed.hasRoom(place, *setup_.kindAfter(indexed.freeCount()))) {
                indexed.add(place, setup_.kindAfter(indexed.freeCount()));
            }
        };
        BitReader reader(bits);
        const std::size_t onBoundary = reader.whole(0, mostOnBoundary_);
        const double shift = reader.real(0, 1);
        for (const Perimeter::Slot& slot : perimeter_.slots(onBoundary)) {
            add(perimeter_.at(slot, shift).place);
        }
        std::ranges::for_each(innerPlaces(reader), add);
        return indexed.farm();
    }

private:
    /// Nearest to the grid's center first.
    [[nodiscard]] std::vector<Point> innerPlaces(BitReader& reader) const
    {
        const Box& bounds = problem_.area().bounds();
        // The paper shrinks the boundary toward its center. Keeping a distance from the edge is the same on a
        // square, and also serves concave and split sites.
        const double setbackM = (1 - reader.real(0, 1)) * deepestM_;
        const std::size_t columns = reader.whole(1, mostLines_);
        const double alongM = spreadOver(reader, columns, problem_.nearestM());
        const std::size_t rows = reader.whole(1, mostLines_);
        const double acrossM = spreadOver(reader, rows, problem_.nearestM() * std::numbers::sqrt3 / 2);
        const double offsetM = acrossM * std::tan(toRadians(reader.real(-45, 45)));
        const double bearing = reader.real(0, 180);
        const Point center{reader.real(bounds.low.x, bounds.high.x),
                           reader.real(bounds.low.y, bounds.high.y)};
        const RowLattice lattice = RowLattice::rows(center, bearing, alongM, acrossM, offsetM);

        std::vector<Point> places;
        if (lattice.closestM(problem_.spacing()) < problem_.nearestM()) {
            return places;
        }
        for (std::size_t row = 0; row < rows; ++row) {
            for (std::size_t column = 0; column < columns; ++column) {
                const Point place =
                    lattice.at(static_cast<double>(column) - static_cast<double>(columns - 1) / 2,
                               static_cast<double>(row) - static_cast<double>(rows - 1) / 2);
                if (problem_.area().contains(place) && problem_.area().depthM(place) >= setbackM) {
                    places.push_back(place);
                }
            }
        }
        std::ranges::stable_sort(places, {}, [&](Point place) { return distance(place, center); });
        return places;
    }

    /// Reads the grid's width or height, from the least that its lines need, and returns their distance.
    [[nodiscard]] double spreadOver(BitReader& reader, std::size_t lines, double leastM) const
    {
        const auto gaps = static_cast<double>(std::max<std::size_t>(lines - 1, 1));
        const double closestM = std::max(1.001 * leastM, 1.0);
        return reader.real(closestM, std::max(spanM_ / gaps, 1.5 * closestM));
    }

    const RunSetup& setup_;
    const Problem& problem_;
    Perimeter perimeter_;
    IndexedFarm pins_;
    double spanM_;
    double deepestM_ = 0;
    std::size_t mostOnBoundary_ = 0;
    std::size_t mostLines_ = 0;
};

Bits flipped(Bits bits, double rate, Random& random)
{
    for (std::uint8_t& bit : bits) {
        bit ^= random.chance(rate) ? 1U : 0U;
    }
    return bits;
}

/// Climbs toward the least count, so that a run finds a farm however short its budget is.
Bits fullEnough(Trial& trial, const BoundaryGridCode& code, Bits bits)
{
    const std::size_t wanted = trial.problem.fixedCount() + trial.problem.leastFree();
    std::size_t size = code.decode(bits).size();
    for (std::size_t step = 0; size < wanted && step < 100 + 200'000 / wanted && !trial.stopped(); ++step) {
        Bits next = flipped(bits, trial.random.uniform(0.02, 0.2), trial.random);
        if (const std::size_t nextSize = code.decode(next).size(); nextSize >= size) {
            size = nextSize;
            bits = std::move(next);
        }
    }
    return bits;
}

Farm breedBoundaryGrid(Trial& trial, const BoundaryGridCode& code)
{
    Random& random = trial.random;
    const double rate = trial.parameter("mutation");
    const Species<std::uint8_t> species{
        [&](std::size_t member) {
            const Bits bits = flipped(Bits(code.size()), 0.5, random);
            return trial.index == 0 && member == 0 ? fullEnough(trial, code, bits) : bits;
        },
        [&](Bits child, const Bits& father) {
            const auto cut = static_cast<std::ptrdiff_t>(random.below(child.size()));
            std::copy(father.begin() + cut, father.end(), child.begin() + cut);
            return child;
        },
        [&](Bits& bits) { bits = flipped(std::move(bits), rate, random); },
        [&](const Bits& bits) { return code.decode(bits); }};
    Farm best = evolve(trial, species, {.generations = 1000, .leastGenerations = 80}).front();
    return trial.problem.freeCount(best) >= trial.problem.leastFree() ? best : Farm{};
}

} // namespace

Method geneticBoundaryGridMethod()
{
    return {
        .info =
            {"genetic-boundary-grid",
             tr("Genetic boundary and grid"),
             rowsGroup(),
             tr("Breeds a ring along the boundary around a grid, and their counts (Stanley et al. 2021)."),
             {populationParameter(),
              realParameter("mutation", tr("Mutation rate"), tr("The chance that a child's bit flips."), 0.02,
                            0, 0.5),
              startsParameter()}},
        .run =
            [](Search& search, Random& random) {
                const RunSetup setup(search, random);
                const BoundaryGridCode code(setup, random);
                return bestOfStarts(setup, random,
                                    [&](Trial& trial) { return breedBoundaryGrid(trial, code); });
            },
        .promisesForm = [](const Search&) { return true; }};
}

} // namespace leeward
