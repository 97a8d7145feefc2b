#include "terms/cables/stored_network.h"

#include "base/limits.h"

#include <charconv>
#include <set>
#include <unordered_map>

namespace leeward::cables {
namespace {

constexpr const char* bendsKey = "cable_bends";
constexpr const char* lockedKey = "cable_locked";

/// The coordinates in turn, separated by blanks.
std::string textOfBends(const std::vector<Point>& bends)
{
    std::string text;
    for (const Point bend : bends) {
        for (const double value : {bend.x, bend.y}) {
            std::array<char, 32> digits{};
            text += text.empty() ? "" : " ";
            text.append(digits.begin(), std::to_chars(digits.begin(), digits.end(), value).ptr);
        }
    }
    return text;
}

std::optional<std::vector<Point>> bendsOf(const Turbine& turbine)
{
    std::vector<Point> bends;
    const auto entry = turbine.state.find(bendsKey);
    if (entry == turbine.state.end()) {
        return bends;
    }
    const char* const end = entry->second.data() + entry->second.size();
    for (const char* next = entry->second.data(); next != end;) {
        Point& bend = bends.emplace_back();
        for (double* value : {&bend.x, &bend.y}) {
            const auto [after, error] = std::from_chars(next, end, *value);
            if (error != std::errc() || !(std::abs(*value) <= limits::coordinateM) ||
                (after != end && *after != ' ')) {
                return std::nullopt;
            }
            next = after == end ? end : after + 1;
        }
    }
    return bends;
}

} // namespace

std::vector<Point> nodesOf(const Layout& layout, const CableSettings& settings)
{
    std::vector<Point> nodes;
    std::ranges::transform(layout, std::back_inserter(nodes), &Turbine::position);
    std::ranges::transform(settings.substations, std::back_inserter(nodes), &Substation::position);
    return nodes;
}

const std::string& idOf(int node, const Layout& layout, const CableSettings& settings)
{
    return node < std::ssize(layout) ? layout[node].id : settings.substations[node - layout.size()].id;
}

StoredNetwork readNetwork(const Layout& layout, const CableSettings& settings)
{
    std::unordered_map<std::string_view, int> nodeOf;
    for (int node = 0; node < std::ssize(layout) + std::ssize(settings.substations); ++node) {
        nodeOf[idOf(node, layout, settings)] = node;
    }
    StoredNetwork network;
    for (int from = 0; const Turbine& turbine : layout) {
        Link& link = network.links.emplace_back(Link{from++});
        const auto to = nodeOf.find(linkOf(turbine));
        if (to == nodeOf.end() || to->second == link.from) {
            continue;
        }
        if (auto bends = bendsOf(turbine)) {
            link = {link.from, to->second, std::move(*bends)};
        }
        if (isLocked(turbine)) {
            network.locks.emplace_back(link.from, to->second);
        }
    }
    return network;
}

void writeNetwork(const std::vector<Link>& links, const CableSettings& settings, Layout& layout)
{
    std::set<std::pair<int, int>> locks;
    for (const auto& [from, to] : readNetwork(layout, settings).locks) {
        locks.insert(std::minmax(from, to));
    }
    forgetNetwork(layout);
    const Forest forest(links, static_cast<int>(layout.size()),
                        static_cast<int>(settings.substations.size()));
    for (const int turbine : forest.outward) {
        const int parent = forest.parent[turbine];
        setLink(layout[turbine], idOf(parent, layout, settings),
                locks.contains(std::minmax(turbine, parent)));
        Link link = links[forest.uplink[turbine]];
        if (link.from != turbine) {
            std::ranges::reverse(link.bends);
        }
        if (!link.bends.empty()) {
            layout[turbine].state[bendsKey] = textOfBends(link.bends);
        }
    }
}

void setLink(Turbine& turbine, const std::string& toId, bool locked)
{
    turbine.state[toKey] = toId;
    turbine.state.erase(bendsKey);
    setLocked(turbine, locked);
}

std::string linkOf(const Turbine& turbine)
{
    const auto entry = turbine.state.find(toKey);
    return entry != turbine.state.end() ? entry->second : "";
}

bool isLocked(const Turbine& turbine)
{
    const auto entry = turbine.state.find(lockedKey);
    return entry != turbine.state.end() && entry->second == "true";
}

void setLocked(Turbine& turbine, bool locked)
{
    if (locked) {
        turbine.state[lockedKey] = "true";
    } else {
        turbine.state.erase(lockedKey);
    }
}

void renameNode(Layout& layout, const std::string& oldId, const std::string& newId)
{
    for (Turbine& turbine : layout) {
        if (!oldId.empty() && linkOf(turbine) == oldId) {
            turbine.state[toKey] = newId;
        }
    }
}

void moveBends(Layout& layout, const std::function<Point(Point)>& moved)
{
    for (Turbine& turbine : layout) {
        if (auto bends = bendsOf(turbine); bends && !bends->empty()) {
            std::ranges::transform(*bends, bends->begin(), moved);
            turbine.state[bendsKey] = textOfBends(*bends);
        }
    }
}

void forgetNetwork(Layout& layout)
{
    for (Turbine& turbine : layout) {
        for (const char* key : {toKey, bendsKey, lockedKey}) {
            turbine.state.erase(key);
        }
    }
}

} // namespace leeward::cables
