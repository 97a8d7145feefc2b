#include "terms/ground/packed_heights.h"

#include "base/field_list.h"
#include "base/limits.h"
#include "base/text.h"
#include "leeward/error.h"

#include <zlib.h>

#include <cstdint>
#include <deque>
#include <mutex>
#include <utility>

namespace leeward {
namespace {

/// Of a variable-length integer: 35 bits span any two heights on Earth at the finest step.
constexpr std::size_t mostBytesANode = 5;
constexpr int finestDecimals = 4;
constexpr double farthestHeightM = 20'000;

double stepsPerMeter(int decimals)
{
    return std::pow(10.0, decimals);
}

/// Files mostly hold single precision, in which 31.8 is not quite 31.8.
bool losesNothing(const std::vector<double>& heightsM, int decimals)
{
    const double perMeter = stepsPerMeter(decimals);
    return std::ranges::all_of(heightsM, [perMeter](double heightM) {
        return std::isnan(heightM) ||
               static_cast<float>(std::round(heightM * perMeter) / perMeter) == static_cast<float>(heightM);
    });
}

/// Guesses each node from those before it.
class Predictor {
public:
    explicit Predictor(int columns) : below_(static_cast<std::size_t>(columns)) {}

    [[nodiscard]] std::int64_t guess() const { return west_ + below_[column_] - southWest_; }
    /// For a gap, which must not carry a slope on without end.
    [[nodiscard]] std::int64_t level() const { return column_ > 0 ? west_ : below_[0]; }

    void advance(std::int64_t steps)
    {
        southWest_ = std::exchange(below_[column_], steps);
        west_ = steps;
        if (++column_ == below_.size()) {
            column_ = 0;
            west_ = southWest_ = 0;
        }
    }

private:
    std::vector<std::int64_t> below_;
    std::size_t column_ = 0;
    std::int64_t west_ = 0;
    std::int64_t southWest_ = 0;
};

[[noreturn]] void refuseDamaged()
{
    throw Error(tr("The ground's stored heights are damaged. Import the raster again."));
}

std::vector<Bytef> inflated(const std::string& stream, std::size_t mostBytes)
{
    std::vector<Bytef> bytes(mostBytes);
    uLongf size = bytes.size();
    if (uncompress(bytes.data(), &size, reinterpret_cast<const Bytef*>(stream.data()), stream.size()) !=
        Z_OK) {
        refuseDamaged();
    }
    bytes.resize(size);
    return bytes;
}

HeightGrid decode(const PackedHeights& packed)
{
    const double count = static_cast<double>(packed.columns) * packed.rows;
    const auto isCell = [](double cellM) { return cellM >= 1e-3 && cellM < limits::coordinateM; };
    if (packed.columns < 2 || packed.rows < 2 || count > mostHeightNodes || !isCell(packed.cellXM) ||
        !isCell(packed.cellYM) || !(length(packed.southWest) < limits::coordinateM) || packed.decimals < 0 ||
        packed.decimals > finestDecimals) {
        refuseDamaged();
    }
    HeightGrid grid{packed.southWest, packed.cellXM, packed.cellYM, packed.columns, packed.rows};
    grid.heightsM.resize(static_cast<std::size_t>(count));
    const std::vector<Bytef> bytes = inflated(*packed.data, grid.heightsM.size() * mostBytesANode);
    const double perMeter = stepsPerMeter(packed.decimals);
    Predictor predictor(grid.columns);
    std::size_t at = 0;
    for (double& heightM : grid.heightsM) {
        std::uint64_t code = 0;
        for (std::size_t place = 0; place == 0 || bytes[at - 1] >= 0x80; ++place) {
            if (at == bytes.size() || place == mostBytesANode) {
                refuseDamaged();
            }
            code |= std::uint64_t{bytes[at++] & 0x7fU} << (7 * place);
        }
        if (code-- == 0) {
            heightM = noHeight;
            predictor.advance(predictor.level());
            continue;
        }
        const auto half = static_cast<std::int64_t>(code / 2);
        const std::int64_t steps = predictor.guess() + (code % 2 == 0 ? half : -half - 1);
        heightM = static_cast<double>(steps) / perMeter;
        if (std::abs(heightM) > farthestHeightM) {
            refuseDamaged();
        }
        predictor.advance(steps);
    }
    if (at != bytes.size()) {
        refuseDamaged();
    }
    return grid;
}

} // namespace

void PackedHeights::describe(FieldList& field)
{
    field("source", source);
    field("south_west", southWest);
    field("cell_x_m", cellXM);
    field("cell_y_m", cellYM);
    field("columns", columns);
    field("rows", rows);
    field("decimals", decimals);
    field("data", data);
}

PackedHeights packHeights(const HeightGrid& grid, int mostDecimals)
{
    PackedHeights packed{{}, grid.southWest, grid.cellXM, grid.cellYM, grid.columns, grid.rows};
    while (packed.decimals < std::min(mostDecimals, finestDecimals) &&
           !losesNothing(grid.heightsM, packed.decimals)) {
        ++packed.decimals;
    }
    const double perMeter = stepsPerMeter(packed.decimals);
    Predictor predictor(grid.columns);
    std::vector<Bytef> bytes;
    bytes.reserve(grid.heightsM.size());
    for (const double heightM : grid.heightsM) {
        const std::int64_t steps = std::isnan(heightM) ? predictor.level() : std::llround(heightM * perMeter);
        const std::int64_t miss = steps - predictor.guess();
        auto code = static_cast<std::uint64_t>(std::isnan(heightM) ? 0
                                               : miss >= 0         ? 2 * miss + 1
                                                                   : -2 * miss);
        for (; code >= 0x80; code >>= 7U) {
            bytes.push_back(static_cast<Bytef>(code | 0x80U));
        }
        bytes.push_back(static_cast<Bytef>(code));
        predictor.advance(steps);
    }
    uLongf size = compressBound(bytes.size());
    std::string stream(size, '\0');
    // Harder levels take several times as long, and gain little on what is left after the guess.
    if (compress2(reinterpret_cast<Bytef*>(stream.data()), &size, bytes.data(), bytes.size(), 3) != Z_OK) {
        throw std::bad_alloc();
    }
    stream.resize(size);
    packed.data = Shared(std::move(stream));
    return packed;
}

std::shared_ptr<const HeightGrid> unpackHeights(const PackedHeights& packed)
{
    // Each edit of a project validates it and sets up its terms anew. An import's preview adds a second grid.
    constexpr std::size_t remembered = 2;
    using Entry = std::pair<PackedHeights, std::shared_ptr<const HeightGrid>>;
    static std::mutex mutex;
    static std::deque<Entry> recent;
    const std::scoped_lock lock(mutex);
    const auto found = std::ranges::find(recent, packed, &Entry::first);
    if (found != recent.end()) {
        return found->second;
    }
    recent.emplace_front(packed, std::make_shared<const HeightGrid>(decode(packed)));
    recent.resize(std::min(recent.size(), remembered));
    return recent.front().second;
}

} // namespace leeward
