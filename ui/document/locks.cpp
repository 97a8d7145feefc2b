#include "document/locks.h"

#include "inner/inputs.h"
#include "inner/layers.h"
#include "leeward/error.h"

#include <QCoreApplication>

#include <functional>

namespace leeward::ui {
namespace {

struct Locks {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::Locks)
};

EntryView viewOfArea(const Site& site, AreaRef area)
{
    const SiteLayer* layer = findLayer(site, areaAt(site, area).layer);
    return layer != nullptr ? EntryView{layer->visible, layer->locked} : EntryView();
}

bool isLooseView(EntryView view)
{
    return view.visible && !view.locked;
}

Selection thingsWhoseView(const Site& site, Selection things, bool (*holds)(EntryView))
{
    if (!holds(viewOf(site, turbinesEntry))) {
        things.turbines.clear();
    }
    std::erase_if(things.areas, [&](AreaRef area) { return !holds(viewOfArea(site, area)); });
    std::erase_if(things.points, [&](PointRef point) { return !holds(viewOf(site, point.term)); });
    return things;
}

void changeViewsOf(Site& site, const Selection& things, const std::function<void(EntryView&)>& change)
{
    std::set<std::string_view> entries;
    if (!things.turbines.empty()) {
        entries.insert(turbinesEntry);
    }
    for (const PointRef point : things.points) {
        entries.insert(point.term);
    }
    for (const std::string_view entry : entries) {
        EntryView view = viewOf(site, entry);
        change(view);
        setView(site, entry, view);
    }
    for (const AreaRef area : things.areas) {
        if (SiteLayer* layer = findLayer(site, areaAt(site, area).layer)) {
            EntryView view{layer->visible, layer->locked};
            change(view);
            layer->visible = view.visible;
            layer->locked = view.locked;
        }
    }
}

QString reasonOfView(EntryView view, const QString& layer)
{
    return view.locked ? Locks::tr("The layer “%1” is locked, so what is in it stays as it is.").arg(layer)
                       : Locks::tr("The layer “%1” is hidden, so what is in it stays as it is.").arg(layer);
}

} // namespace

bool isLooseEntry(const Site& site, std::string_view entry)
{
    return isLooseView(viewOf(site, entry));
}

Selection looseOf(const Project& project, const Selection& things)
{
    return thingsWhoseView(project.site, things, isLooseView);
}

Selection shownOf(const Project& project, const Selection& things)
{
    return thingsWhoseView(project.site, things, [](EntryView view) { return view.visible; });
}

QString lockReason(const Project& project, const Selection& things)
{
    const Site& site = project.site;
    if (!things.turbines.empty() && !isLooseEntry(site, turbinesEntry)) {
        return reasonOfView(viewOf(site, turbinesEntry), Locks::tr("Turbines"));
    }
    for (const PointRef point : things.points) {
        if (!isLooseEntry(site, point.term)) {
            return reasonOfView(viewOf(site, point.term),
                                QString::fromStdString(findTerm(project.terms, point.term)->title()));
        }
    }
    for (const AreaRef area : things.areas) {
        if (const EntryView view = viewOfArea(site, area); !isLooseView(view)) {
            return reasonOfView(view,
                                QString::fromStdString(findLayer(site, areaAt(site, area).layer)->name));
        }
    }
    return {};
}

void requireLoose(const Project& project, const Selection& things)
{
    if (const QString reason = lockReason(project, things); !reason.isEmpty()) {
        throw Error(reason.toStdString());
    }
}

void setLayersLocked(Project& project, const Selection& things, bool locked)
{
    changeViewsOf(project.site, things, [locked](EntryView& view) {
        view.locked = locked;
        view.visible = view.visible || !locked;
    });
}

void showLayersOf(Project& project, const Selection& things)
{
    changeViewsOf(project.site, things, [](EntryView& view) { view.visible = true; });
}

} // namespace leeward::ui
