#include "document/commands.h"

#include "document/drawing_layer.h"
#include "document/layout_change.h"
#include "document/locks.h"
#include "document/term_editor.h"
#include "inner/files.h"
#include "inner/inputs.h"
#include "inner/layers.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLocale>
#include <QMimeData>

#include <algorithm>
#include <utility>

namespace leeward::ui {
namespace {

constexpr const char* clipboardFormat = "application/x-leeward-selection";

Selection everythingIn(const Project& project)
{
    Selection all;
    for (const Turbine& turbine : project.layout) {
        all.turbines.insert(turbine.id);
    }
    for (const AreaKind kind : {AreaKind::Region, AreaKind::Exclusion}) {
        for (std::size_t i = 0; i < areasOf(project.site, kind).size(); ++i) {
            all.areas.insert({kind, i});
        }
    }
    return all;
}

/// `name` with the first free number in place of any that it ends in.
std::string numberedName(const std::vector<Area>& areas, const std::string& name)
{
    const std::string stem = name.substr(0, name.find_last_not_of("0123456789 ") + 1);
    for (int number = 1;; ++number) {
        std::string candidate = (stem.empty() ? stem : stem + ' ') + std::to_string(number);
        if (std::ranges::count(areas, candidate, &Area::name) == 0) {
            return candidate;
        }
    }
}

} // namespace

void moveThings(Project& project, const Selection& things, const Motion& motion)
{
    for (const std::size_t index : things.indicesIn(project.layout)) {
        project.layout[index].position = motion(project.layout[index].position);
    }
    for (const AreaRef area : things.areas) {
        moveArea(areaAt(project.site, area), motion);
    }
    movePoints(project, things.points, motion);
}

Commands::Commands(Document& document) : document_(document)
{
    document.endGesture();
}

void Commands::addTurbines(Layout turbines)
{
    insert(turbines.size() == 1 ? tr("Add Turbine") : tr("Add Turbines"),
           [&] { return Project{.layout = std::move(turbines)}; });
}

void Commands::addArea(const QString& step, AreaKind kind, Area area, int layer)
{
    const AreaRef added{kind, areasOf(document_.project().site, kind).size()};
    area.name = numberedName(areasOf(document_.project().site, kind), area.name);
    if (!document_.edit(
            step, [&](Project& project) { addToDrawingLayer(project.site, kind, std::move(area), layer); })) {
        return;
    }
    document_.select({.areas = {added}});
    const Site& site = document_.project().site;
    if (const SiteLayer& joined = *findLayer(site, areaAt(site, added).layer); !joined.limits) {
        document_.tell(
            tr("It went to the layer “%1”, which is not a limit.").arg(QString::fromStdString(joined.name)));
    }
}

void Commands::repair(AreaRef area)
{
    if (!isPickable(document_.project().site, areaAt(document_.project().site, area))) {
        document_.select({.areas = {area}});
        tellLocks();
        return;
    }
    document_.edit(tr("Repair Outline"), [&](Project& project) { repairOutline(project.site, area); });
}

bool Commands::mayChange() const
{
    const bool some = !looseOf(document_.project(), document_.selection()).empty();
    if (!some) {
        tellLocks();
    }
    return some;
}

void Commands::tellLocks() const
{
    if (const QString reason = lockReason(document_.project(), document_.selection()); !reason.isEmpty()) {
        emit document_.editBlocked(reason);
    }
}

void Commands::setLocked(bool locked)
{
    document_.edit(locked ? tr("Lock Layer") : tr("Unlock Layer"),
                   [&](Project& project) { setLayersLocked(project, document_.selection(), locked); });
}

void Commands::remove()
{
    erase(tr("Delete"), looseOf(document_.project(), document_.selection()));
}

void Commands::duplicate()
{
    insert(tr("Duplicate"), [this] {
        Project things = extract(document_.selection());
        const Spacing& spacing = document_.project().constraints.spacing;
        const Point size = boundsOf(things, everythingIn(things)).size();
        double offsetM = std::max({0.1 * size.x, 0.1 * size.y, 10.0});
        for (const TurbineType& type : things.turbineTypes) {
            offsetM = std::max(offsetM, type.rotorDiameterM *
                                            std::max(spacing.diameters, spacing.alongDiameters.value_or(0)));
        }
        moveThings(things, everythingIn(things), shift({offsetM, -offsetM}));
        return things;
    });
}

void Commands::nudge(Point offset)
{
    QString key = QStringLiteral("nudge");
    for (const std::string& id : document_.selection().turbines) {
        key += u'/' + QString::fromStdString(id);
    }
    for (const AreaRef area : document_.selection().areas) {
        key += QStringLiteral("|%1:%2").arg(static_cast<int>(area.kind)).arg(area.index);
    }
    for (const PointRef point : document_.selection().points) {
        key += QStringLiteral("|%1:%2").arg(QString::fromUtf8(point.term)).arg(point.index);
    }
    move(tr("Nudge"), shift(offset), key);
}

void Commands::moveTo(Point place)
{
    const Point middle = boundsOf(document_.project(), document_.selection()).center();
    move(tr("Move"), [=](Point p) { return place + (p - middle); });
}

void Commands::rotate(double degrees)
{
    move(tr("Rotate"), rotation(boundsOf(document_.project(), document_.selection()).center(), degrees));
}

void Commands::setPinned(bool pinned)
{
    changeTurbines(pinned ? tr("Pin") : tr("Unpin"), [&](Turbine& turbine) { turbine.pinned = pinned; });
}

void Commands::setType(const std::string& type)
{
    editTypes(document_, tr("Change Turbine Type"), [&](Project& project) {
        for (const std::size_t index : document_.selection().indicesIn(project.layout)) {
            giveType(project.layout[index], type);
        }
    });
}

void Commands::setHubHeight(std::optional<double> heightM)
{
    changeTurbines(tr("Change Hub Height"), [&](Turbine& turbine) { turbine.hubHeightM = heightM; });
}

void Commands::setStage(int stage)
{
    document_.edit(tr("Assign to Stage"), [&](Project& project) {
        for (const AreaRef area : document_.selection().areas) {
            areaAt(project.site, area).stage = area.kind == AreaKind::Region ? stage : 0;
        }
        for (const std::size_t index : document_.selection().indicesIn(project.layout)) {
            project.layout[index].stage = std::max(stage, 1);
        }
    });
}

void Commands::copy() const
{
    copy(document_.selection());
}

void Commands::copy(const Selection& chosen) const
{
    const Project things = extract(chosen);
    auto* data = new QMimeData;
    data->setData(clipboardFormat, QByteArray::fromStdString(io::projectToText(things)));
    if (!things.layout.empty()) {
        QLocale locale;
        locale.setNumberOptions(QLocale::OmitGroupSeparator);
        QString table = QStringLiteral("x\ty\n");
        for (const Turbine& turbine : things.layout) {
            table += QStringLiteral("%1\t%2\n")
                         .arg(locale.toString(turbine.position.x, 'f', 4),
                              locale.toString(turbine.position.y, 'f', 4));
        }
        data->setText(table);
    }
    QGuiApplication::clipboard()->setMimeData(data);
}

void Commands::cut()
{
    const Selection taken =
        looseOf(document_.project(), {document_.selection().turbines, document_.selection().areas});
    if (!taken.empty()) {
        copy(taken);
    }
    erase(tr("Cut"), taken);
}

void Commands::paste(std::optional<Point> place)
{
    if (!canPaste()) {
        return;
    }
    const QByteArray text = QGuiApplication::clipboard()->mimeData()->data(clipboardFormat);
    insert(tr("Paste"), [&] {
        Project things = io::projectFromText(text.toStdString());
        if (const Selection all = everythingIn(things); place) {
            moveThings(things, all, shift(*place - boundsOf(things, all).center()));
        }
        return things;
    });
}

bool Commands::canPaste()
{
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    return data != nullptr && data->hasFormat(clipboardFormat);
}

Project Commands::extract(const Selection& chosen) const
{
    const Project& project = document_.project();
    Project things;
    for (const std::size_t index : chosen.indicesIn(project.layout)) {
        things.layout.push_back(project.layout[index]);
    }
    for (const TurbineType& type : project.turbineTypes) {
        if (std::ranges::count(things.layout, type.name, &Turbine::type) > 0) {
            things.turbineTypes.push_back(type);
        }
    }
    for (const AreaRef ref : chosen.areas) {
        const Area& area = areasOf(things.site, ref.kind).emplace_back(areaAt(project.site, ref));
        if (const SiteLayer* layer = findLayer(project.site, area.layer);
            layer != nullptr && findLayer(things.site, area.layer) == nullptr) {
            // The turbines that a multiple refers to stay behind.
            things.site.layers.emplace_back(*layer).setback = {
                metersOf(layer->setback, setbackSizeOf(project))};
        }
    }
    return things;
}

void Commands::insert(const QString& step, const std::function<Project()>& things)
{
    Selection added;
    std::string otherLayer;
    const bool accepted = document_.edit(step, [&](Project& project) {
        Project source = things();
        for (TurbineType& type : source.turbineTypes) {
            if (std::ranges::count(project.turbineTypes, type.name, &TurbineType::name) == 0) {
                project.turbineTypes.push_back(std::move(type));
            }
        }
        // A copy is not linked to its original's neighbors.
        for (const auto& term : project.terms.list) {
            for (const std::string& link : term->turbineLinks(project)) {
                std::ranges::for_each(source.layout, [&](Turbine& turbine) { turbine.state.erase(link); });
            }
        }
        const std::vector<std::string> ids = freshIds(project.layout, source.layout.size());
        for (std::size_t i = 0; i < ids.size(); ++i) {
            project.layout.emplace_back(std::move(source.layout[i])).id = ids[i];
            added.turbines.insert(ids[i]);
        }
        for (const AreaKind kind : {AreaKind::Region, AreaKind::Exclusion}) {
            std::vector<Area>& areas = areasOf(project.site, kind);
            for (Area& area : areasOf(source.site, kind)) {
                if (std::ranges::count(areas, area.name, &Area::name) > 0) {
                    area.name = numberedName(areas, area.name);
                }
                added.areas.insert({kind, areas.size()});
                if (std::string layer = addCopyOfArea(project.site, kind, std::move(area), source.site);
                    !layer.empty()) {
                    otherLayer = std::move(layer);
                }
            }
        }
        showLayersOf(project, added);
    });
    if (accepted && !added.empty()) {
        document_.select(std::move(added));
    }
    if (accepted && !otherLayer.empty()) {
        document_.tell(tr("The copy went to the layer “%1”.").arg(QString::fromStdString(otherLayer)));
    }
}

void Commands::erase(const QString& step, const Selection& doomed)
{
    document_.edit(step, [&](Project& project) {
        removePoints(project, doomed.points);
        std::erase_if(project.layout,
                      [&](const Turbine& turbine) { return doomed.turbines.contains(turbine.id); });
        for (const AreaKind kind : {AreaKind::Region, AreaKind::Exclusion}) {
            std::vector<Area> all = std::exchange(areasOf(project.site, kind), {});
            for (std::size_t i = 0; i < all.size(); ++i) {
                if (!doomed.areas.contains({kind, i})) {
                    areasOf(project.site, kind).push_back(std::move(all[i]));
                }
            }
        }
    });
    tellLocks();
}

void Commands::move(const QString& step, const Motion& motion, const QString& mergeKey)
{
    document_.edit(
        step, [&](Project& project) { moveThings(project, looseOf(project, document_.selection()), motion); },
        mergeKey);
    tellLocks();
}

void Commands::changeTurbines(const QString& step, const std::function<void(Turbine&)>& change)
{
    document_.edit(step, [&](Project& project) {
        for (const std::size_t index : document_.selection().indicesIn(project.layout)) {
            change(project.layout[index]);
        }
    });
}

} // namespace leeward::ui
