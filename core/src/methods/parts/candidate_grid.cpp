#include "methods/parts/candidate_grid.h"

#include "base/text.h"
#include "leeward/error.h"

namespace leeward {
namespace {

/// The most cells that the bounds of the site's parts may cover.
constexpr double mostCells = 4e6;
/// The cells of Stanley et al. (2021), in rotor diameters.
constexpr double usualCell = 0.72;

Box boundsOf(const Ring& ring)
{
    Box box;
    for (const Point vertex : ring) {
        box.include(vertex);
    }
    return box;
}

/// Rounding may put a node that lies on the edge just outside.
bool isOn(const BuildableArea& area, Point place)
{
    constexpr double hairM = 1e-5;
    return area.contains(place) ||
           std::ranges::any_of(std::array<Point, 4>{{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}},
                               [&](Point way) { return area.contains(place + hairM * way); });
}

} // namespace

CandidateGrid::CandidateGrid(const RunSetup& setup)
    : CandidateGrid(setup, usualCell * setup.diameterM(),
                    std::max(2500.0, 30.0 * static_cast<double>(setup.likelyCount())))
{
}

CandidateGrid::CandidateGrid(const RunSetup& setup, double wantedM, double mostNodes) : setup_(setup)
{
    const BuildableArea& area = setup.problem().area();
    const double sideM = std::max(area.bounds().size().x, area.bounds().size().y);
    double boundsM2 = 0;
    for (const Polygon& polygon : area.polygons()) {
        const Point size = boundsOf(polygon.outline).size();
        boundsM2 += size.x * size.y;
    }
    const double finestM = std::max(std::sqrt(boundsM2 / mostCells), area.perimeterM() / mostCells);

    if (const double askedM = setup.search().parameter("cell_m"); askedM > 0) {
        if (askedM < finestM) {
            throw Error(tr("A grid cell of %1 m is too small for this site. It must be at least %2 m.",
                           askedM, std::ceil(10 * finestM) / 10));
        }
        lay(askedM);
        if (size() < setup.leastCount()) {
            throw Error(tr("A grid cell of %1 m leaves %2 places for %3 turbines. Choose a smaller one.",
                           askedM, size(), setup.leastCount()));
        }
        return;
    }
    const double cellM = std::max({wantedM, std::sqrt(area.areaM2() / mostNodes), finestM});
    lay(sideM / std::max(1.0, std::round(sideM / cellM)));
    // Narrow ground slips between the nodes.
    while (size() < 4 * setup.leastCount() && cellM_ / 2 >= finestM) {
        lay(cellM_ / 2);
    }
}

void CandidateGrid::lay(double cellM)
{
    const Problem& problem = setup_.problem();
    const Point corner = problem.area().bounds().low;
    const auto placeOf = [&](Cell cell) {
        return corner + cellM * Point{static_cast<double>(cell.second), static_cast<double>(cell.first)};
    };
    const IndexedFarm pins(problem, problem.fixed());
    cellM_ = cellM;
    cells_.clear();
    for (const Polygon& polygon : problem.area().polygons()) {
        const Box box = boundsOf(polygon.outline);
        const Point low = (1 / cellM) * (box.low - corner);
        const Point high = (1 / cellM) * (box.high - corner);
        for (long row = std::lround(low.y); row <= std::lround(high.y); ++row) {
            for (long column = std::lround(low.x); column <= std::lround(high.x); ++column) {
                const Point place = placeOf({row, column});
                if (isOn(problem.area(), place) && pins.hasRoom(place, *setup_.kindAfter(0))) {
                    cells_.emplace_back(row, column);
                }
            }
        }
    }
    std::ranges::sort(cells_);
    cells_.erase(std::unique(cells_.begin(), cells_.end()), cells_.end());
    places_.resize(cells_.size());
    std::ranges::transform(cells_, places_.begin(),
                           [&](Cell cell) { return problem.area().project(placeOf(cell)); });
}

std::optional<std::size_t> CandidateGrid::nodeAt(Cell cell) const
{
    const auto found = std::ranges::lower_bound(cells_, cell);
    return found != cells_.end() && *found == cell
               ? std::optional(static_cast<std::size_t>(found - cells_.begin()))
               : std::nullopt;
}

std::optional<std::size_t> CandidateGrid::neighbor(std::size_t node, int east, int north) const
{
    return nodeAt({cells_[node].first + north, cells_[node].second + east});
}

bool CandidateGrid::onBorder(std::size_t node) const
{
    for (int around = 0; around < 9; ++around) {
        if (!neighbor(node, around % 3 - 1, around / 3 - 1)) {
            return true;
        }
    }
    return false;
}

void CandidateGrid::fill(IndexedFarm& indexed, std::size_t count, Random& random,
                         std::vector<std::size_t>& nodes) const
{
    // Random nodes serve while there is room. The last gaps take a search.
    constexpr std::size_t randomTries = 30;
    std::size_t node = 0;
    for (std::size_t tries = 0; size() > 0 && indexed.freeCount() < count && tries < randomTries + size();
         ++tries) {
        node = tries < randomTries ? random.below(size()) : (node + 1) % size();
        const RotorKind* kind = setup_.kindAfter(indexed.freeCount());
        if (indexed.hasRoom(places_[node], *kind)) {
            indexed.add(places_[node], kind);
            nodes.push_back(node);
            tries = 0;
        }
    }
}

std::vector<std::size_t> CandidateGrid::snap(const Farm& farm) const
{
    constexpr long reach = 3;
    const Problem& problem = setup_.problem();
    IndexedFarm indexed(problem, problem.fixed());
    std::vector<std::size_t> nodes;
    for (std::size_t index = problem.fixedCount(); index < farm.size() && nodes.size() < setup_.mostCount();
         ++index) {
        const Point place = farm.positions[index];
        const Point cells = (1 / cellM_) * (place - problem.area().bounds().low);
        const RotorKind* kind = setup_.kindAfter(nodes.size());
        std::optional<std::size_t> nearest;
        for (long north = -reach; north <= reach; ++north) {
            for (long east = -reach; east <= reach; ++east) {
                const auto node = nodeAt({std::lround(cells.y) + north, std::lround(cells.x) + east});
                if (node && indexed.hasRoom(places_[*node], *kind) &&
                    (!nearest || distance(places_[*node], place) < distance(places_[*nearest], place))) {
                    nearest = node;
                }
            }
        }
        if (nearest) {
            indexed.add(places_[*nearest], kind);
            nodes.push_back(*nearest);
        }
    }
    return nodes;
}

} // namespace leeward
