#include "terms/cables/network_check.h"

#include "terms/cables/stored_network.h"

namespace leeward::cables {
namespace {

class NetworkCheck {
public:
    NetworkCheck(const CablePlant& plant, const Layout& layout, const std::vector<Link>& links)
        : plant_(plant), settings_(plant.settings()), layout_(layout), links_(links),
          turbines_(static_cast<int>(layout.size())), nodes_(nodesOf(layout, settings_)),
          forest_(links, turbines_, static_cast<int>(settings_.substations.size()))
    {
    }

    std::vector<Violation> run()
    {
        checkTree();
        checkLoads();
        checkCourses();
        return std::move(found_);
    }

private:
    [[nodiscard]] const std::string& id(int node) const { return idOf(node, layout_, settings_); }

    void report(const char* limit, const std::vector<int>& nodes, double amount, std::string message)
    {
        found_.push_back(violationOf(limit, nodes, layout_, amount, std::move(message)));
    }

    void checkTree()
    {
        std::vector<int> stranded;
        for (int turbine = 0; turbine < turbines_; ++turbine) {
            if (forest_.parent[turbine] == noNode) {
                stranded.push_back(turbine);
            }
        }
        if (!stranded.empty()) {
            report(limit::connection, stranded, static_cast<double>(stranded.size()),
                   tr("No cable leads from %1 to a substation.", someIds(stranded, layout_)));
        }
        for (const int index : forest_.surplus) {
            const Link& link = links_[index];
            report(limit::topology, {link.from, link.to}, 1,
                   tr("The cable from %1 to %2 closes a ring or joins two substations.", id(link.from),
                      id(link.to)));
        }
    }

    void checkLoads()
    {
        const std::vector<double> loadsKw = forest_.gathered(plant_.ratingsKw(layout_));
        std::vector<int> children(nodes_.size(), 0);
        for (const int turbine : forest_.outward) {
            const int parent = forest_.parent[turbine];
            if (++children[parent] == 2 && parent < turbines_ &&
                settings_.topology == CableTopology::Radial) {
                report(limit::topology, {parent}, 1,
                       tr("The network is to be radial, but branches at %1.", id(parent)));
            }
            if (!fitsIn(loadsKw[turbine], plant_.capacityKw())) {
                report(limit::capacity, {turbine}, (loadsKw[turbine] - plant_.capacityKw()) / 1000,
                       tr("The cable from %1 to %2 carries %3 MW, but the strongest type only %4 MW.",
                          id(turbine), id(parent), formatNumber(loadsKw[turbine] / 1000, 5),
                          formatNumber(plant_.capacityKw() / 1000, 5)));
            }
        }
        for (int node = turbines_; const Substation& substation : settings_.substations) {
            const int feeders = children[node];
            const double loadMw = loadsKw[node++] / 1000;
            if (substation.mostFeeders && feeders > *substation.mostFeeders) {
                report(limit::feeders, {}, feeders - *substation.mostFeeders,
                       tr("The substation %1 has %2 feeders; its limit is %3.", substation.id, feeders,
                          *substation.mostFeeders));
            }
            if (substation.mostLoadMw && !fitsIn(loadMw, *substation.mostLoadMw)) {
                report(limit::load, {}, loadMw - *substation.mostLoadMw,
                       tr("The substation %1 takes %2 MW; its limit is %3 MW.", substation.id,
                          formatNumber(loadMw, 6), *substation.mostLoadMw));
            }
        }
    }

    void checkCourses()
    {
        for (const Link& link : links_) {
            const std::vector<Point> course = courseOf(link, nodes_);
            if (plant_.site().ground().covers(course)) {
                continue;
            }
            if (plant_.site().withinLand(course)) {
                report(limit::obstacle, {link.from, link.to}, 1,
                       tr("The cable from %1 to %2 runs through an exclusion that blocks cables.",
                          id(link.from), id(link.to)));
            } else {
                report(limit::boundary, {link.from, link.to}, 1,
                       tr("The cable from %1 to %2 leaves the site.", id(link.from), id(link.to)));
            }
        }
        for (const Crossing& crossing : findCrossings(links_, nodes_)) {
            const Link& first = links_[crossing.first];
            const Link& second = links_[crossing.second];
            report(limit::crossing, {first.from, second.from}, 1,
                   tr("The cable from %1 to %2 crosses that from %3 to %4.", id(first.from), id(first.to),
                      id(second.from), id(second.to)));
        }
    }

    const CablePlant& plant_;
    const CableSettings& settings_;
    const Layout& layout_;
    const std::vector<Link>& links_;
    int turbines_;
    std::vector<Point> nodes_;
    Forest forest_;
    std::vector<Violation> found_;
};

} // namespace

Violation violationOf(const char* limit, const std::vector<int>& nodes, const Layout& layout, double amount,
                      std::string message)
{
    Violation violation{Violation::Kind::Term, {}, amount, std::move(message), limit};
    std::ranges::copy_if(nodes, std::back_inserter(violation.turbines),
                         [&](int node) { return node < std::ssize(layout); });
    return violation;
}

std::vector<Violation> checkNetwork(const CablePlant& plant, const Layout& layout,
                                    const std::vector<Link>& links)
{
    return NetworkCheck(plant, layout, links).run();
}

std::vector<Violation> checkClearance(const CableSettings& settings, const Layout& layout)
{
    std::vector<Violation> found;
    for (int turbine = 0; turbine < std::ssize(layout); ++turbine) {
        for (const Substation& substation : settings.substations) {
            const double gapM = distance(layout[turbine].position, substation.position);
            if (gapM < settings.substationClearanceM - 1e-3) {
                found.push_back(violationOf(
                    limit::clearance, {turbine}, layout, settings.substationClearanceM - gapM,
                    tr("%1 stands %2 m from the substation %3; the clearance is %4 m.", layout[turbine].id,
                       formatNumber(gapM, 6), substation.id, settings.substationClearanceM)));
            }
        }
    }
    return found;
}

std::string someIds(const std::vector<int>& turbines, const Layout& layout)
{
    constexpr std::size_t shown = 4;
    std::string ids;
    for (std::size_t i = 0; i < std::min(turbines.size(), shown); ++i) {
        ids += (i > 0 ? ", " : "") + layout[turbines[i]].id;
    }
    return turbines.size() > shown ? tr("%1 and %2 more", ids, turbines.size() - shown) : ids;
}

} // namespace leeward::cables
