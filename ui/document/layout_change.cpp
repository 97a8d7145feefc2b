#include "document/layout_change.h"

#include "document/layout_index.h"
#include "inner/basics.h"
#include "inner/inputs.h"
#include "style/text.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace leeward::ui {
namespace {

/// By the ids of the turbines.
struct TurbineLosses {
    QStringList removed;
    QStringList unpinned;
    QStringList retyped;
    QStringList resized;
    QStringList restaged;
    QStringList modeless;
};

TurbineLosses lossesBetween(const Layout& before, const Layout& after)
{
    TurbineLosses losses;
    const LayoutIndex index(after);
    for (const Turbine& was : before) {
        const Turbine* is = index.find(was.id);
        const auto note = [&](QStringList& ids, bool happened) {
            if (happened) {
                ids << toQt(was.id);
            }
        };
        note(losses.removed, is == nullptr);
        if (is != nullptr) {
            const auto lost = [&](const char* key) {
                return was.state.contains(key) && !is->state.contains(key);
            };
            note(losses.unpinned, was.pinned && (!is->pinned || is->position != was.position));
            note(losses.retyped, is->type != was.type);
            note(losses.resized, (was.hubHeightM && is->hubHeightM != was.hubHeightM) ||
                                     (was.rotorDiameterM && is->rotorDiameterM != was.rotorDiameterM));
            note(losses.restaged, is->stage != was.stage);
            note(losses.modeless, is->type != was.type && (lost(dayModeKey) || lost(nightModeKey)));
        }
    }
    return losses;
}

QString fewIds(const QStringList& ids)
{
    constexpr qsizetype mostNamed = 5;
    const QString first = ids.mid(0, mostNamed).join(", ");
    return ids.size() > mostNamed
               ? Text::tr("%1 and %2 more").arg(first, QString::number(ids.size() - mostNamed))
               : first;
}

QStringList sentencesOn(const TurbineLosses& losses)
{
    QStringList sentences;
    const auto add = [&](const QString& pattern, const QStringList& ids) {
        if (!ids.isEmpty()) {
            sentences << pattern.arg(fewIds(ids));
        }
    };
    add(Text::tr("Removed: %1."), losses.removed);
    add(Text::tr("Pin lost or moved: %1."), losses.unpinned);
    add(Text::tr("Type changed: %1."), losses.retyped);
    add(Text::tr("Own hub height or rotor replaced: %1."), losses.resized);
    add(Text::tr("Build stage changed: %1."), losses.restaged);
    add(Text::tr("Operating mode reset: %1."), losses.modeless);
    return sentences;
}

void tellOfStep(Document& document, const QString& step, const QStringList& sentences)
{
    if (!sentences.isEmpty()) {
        document.tell(QStringLiteral("%1 · %2").arg(step, sentences.join(u' ')));
    }
}

/// A type that was merely renamed since a study must not come back under its old name.
void followRenamedTypes(const Project& before, Project& after)
{
    std::erase_if(after.turbineTypes, [&](const TurbineType& type) {
        const auto renamed = std::ranges::find_if(before.turbineTypes, [&](TurbineType known) {
            known.name = type.name;
            return known == type;
        });
        if (renamed == before.turbineTypes.end() ||
            std::ranges::count(before.turbineTypes, type.name, &TurbineType::name) > 0) {
            return false;
        }
        for (Turbine& turbine : after.layout) {
            turbine.type = turbine.type == type.name ? renamed->name : turbine.type;
        }
        return true;
    });
}

/// For each turbine of `adopted`, the one of `present` that it carries on, or null. Pinned turbines choose
/// first, then namesakes, then the rest; the first and the last take the nearest that is left.
std::vector<const Turbine*> forerunnersOf(const Layout& adopted, const Layout& present)
{
    std::vector<const Turbine*> forerunners(adopted.size());
    std::set<const Turbine*> matched;
    const auto match = [&](const Turbine& turbine, std::optional<std::size_t> at) {
        if (at && forerunners[*at] == nullptr && matched.insert(&turbine).second) {
            forerunners[*at] = &turbine;
        }
    };
    const auto nearestTo = [&](const Turbine& turbine) {
        std::optional<std::size_t> nearest;
        double leastM = 0;
        for (std::size_t at = 0; at < adopted.size() && matched.size() < adopted.size(); ++at) {
            if (forerunners[at] == nullptr) {
                const double apartM = distance(adopted[at].position, turbine.position);
                if (!nearest || apartM < leastM) {
                    nearest = at;
                    leastM = apartM;
                }
            }
        }
        return nearest;
    };
    for (const bool onlyInPlace : {true, false}) {
        for (const Turbine& turbine : present) {
            const auto at = turbine.pinned && !matched.contains(&turbine) ? nearestTo(turbine) : std::nullopt;
            if (at && (!onlyInPlace || adopted[*at].position == turbine.position)) {
                match(turbine, at);
            }
        }
    }
    const LayoutIndex index(adopted);
    for (const Turbine& turbine : present) {
        match(turbine, index.indexOf(turbine.id));
    }
    for (const Turbine& turbine : present) {
        match(turbine, matched.contains(&turbine) ? std::nullopt : nearestTo(turbine));
    }
    return forerunners;
}

} // namespace

void tellLosses(Document& document, const QString& step, const Project& before, const QString& lead)
{
    const Project& after = document.project();
    const TurbineLosses losses = lossesBetween(before.layout, after.layout);
    QStringList sentences = sentencesOn(losses);
    if (const std::optional<CountRange>& count = after.constraints.count) {
        const QString range = count->least == count->most
                                  ? QString::number(count->most)
                                  : QStringLiteral("%1–%2").arg(count->least).arg(count->most);
        if (count != before.constraints.count) {
            sentences << Text::tr("“Turbine count” is now %1.").arg(range);
        } else if (!losses.removed.isEmpty()) {
            sentences << Text::tr("“Turbine count” is set to %1.").arg(range);
        }
    }
    if (!lead.isEmpty()) {
        sentences.prepend(lead);
    }
    tellOfStep(document, step, sentences);
}

void replaceLayout(Document& document, const QString& step, const Document::Change& change,
                   const QString& lead)
{
    const ProjectPtr before = document.snapshot();
    if (document.edit(step, change) && document.snapshot() != before) {
        tellLosses(document, step, *before, lead);
    }
}

QStringList adoptKeepingPins(Project& project, const Document::Change& change)
{
    const Project before = project;
    change(project);
    followRenamedTypes(before, project);

    Layout& layout = project.layout;
    const std::vector<const Turbine*> forerunners = forerunnersOf(layout, before.layout);
    Layout known = before.layout;
    known.insert(known.end(), layout.begin(), layout.end());
    const std::vector<std::string> spareIds = freshIds(known, layout.size());
    const LayoutIndex present(before.layout);
    std::map<std::string, std::string> ids;
    QStringList inserted;
    auto spare = spareIds.begin();
    for (std::size_t at = 0; at < layout.size(); ++at) {
        Turbine& turbine = layout[at];
        const Turbine* was = forerunners[at];
        ids[turbine.id] = was != nullptr                        ? was->id
                          : present.find(turbine.id) != nullptr ? *spare++
                                                                : turbine.id;
        turbine.pinned = was != nullptr && was->pinned;
        if (turbine.pinned) {
            if (turbine.position != was->position) {
                inserted << toQt(was->id);
            }
            // Its mode and its cable belong to the adopted layout.
            Turbine kept = *was;
            kept.id = turbine.id;
            kept.state = std::move(turbine.state);
            turbine = std::move(kept);
        }
    }
    leeward::renameTurbines(project, layout, ids);
    for (const Turbine& turbine : before.layout) {
        if (turbine.pinned && std::ranges::count(forerunners, &turbine) == 0) {
            layout.push_back(turbine);
            inserted << toQt(turbine.id);
        }
    }
    forgetLostModes(project);
    return inserted;
}

void adoptStudied(Document& document, const QString& step, const Document::Change& change)
{
    const ProjectPtr before = document.snapshot();
    QStringList inserted;
    if (document.edit(step, [&](Project& project) { inserted = adoptKeepingPins(project, change); }) &&
        document.snapshot() != before) {
        tellLosses(
            document, step, *before,
            inserted.isEmpty()
                ? QString()
                : Text::tr("Pinned since the study and kept, so the figures differ from the study's: %1.")
                      .arg(fewIds(inserted)));
    }
}

bool editTypes(Document& document, const QString& step, const Document::Change& change)
{
    const ProjectPtr before = document.snapshot();
    if (!document.edit(step, change)) {
        return false;
    }
    TurbineLosses losses = lossesBetween(before->layout, document.project().layout);
    losses.resized.removeIf([&](const QString& id) { return !losses.retyped.contains(id); });
    tellOfStep(document, step, sentencesOn({.resized = losses.resized, .modeless = losses.modeless}));
    return true;
}

void putTypeFirst(Project& project, const std::string& type)
{
    std::vector<TurbineType>& types = project.turbineTypes;
    if (const auto chosen = std::ranges::find(types, type, &TurbineType::name); chosen != types.end()) {
        std::rotate(types.begin(), chosen, chosen + 1);
    }
}

void useForNewTurbines(Document& document, const std::string& type)
{
    document.edit(Text::tr("Choose Type for New Turbines"),
                  [&](Project& project) { putTypeFirst(project, type); });
}

void renameTurbines(Project& project, const std::map<std::size_t, std::string>& ids)
{
    // All at once, since two turbines may swap their ids.
    std::map<std::string, std::string> renamed;
    for (const auto& [index, id] : ids) {
        renamed[project.layout[index].id] = id;
    }
    leeward::renameTurbines(project, project.layout, renamed);
}

} // namespace leeward::ui
