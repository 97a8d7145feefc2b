#include "io/merge/differences.h"

#include "io/crs.h"
#include "io/merge/list_tally.h"
#include "io/merge/pairing.h"
#include "io/merge/record_values.h"
#include "io/text/strings.h"
#include "project/setbacks.h"
#include "project/settings.h"
#include "term/settings.h"
#include "wake/presets.h"
#include "wind/rose.h"

#include <algorithm>
#include <utility>

namespace leeward::io {
namespace {

std::string fromTo(const std::string& before, const std::string& after)
{
    return before + " → " + after;
}

std::string countedNames(NameList names)
{
    constexpr std::size_t mostShown = 3;
    const std::size_t count = names.size();
    std::erase(names, "");
    names.resize(std::min(names.size(), mostShown));
    std::ranges::transform(names, names.begin(), inQuotes);
    return names.empty() ? std::to_string(count)
           : count == 1
               ? names[0]
               : std::to_string(count) + " (" + joined(names) + (count > names.size() ? ", …)" : ")");
}

std::string windSummary(const Wind& wind)
{
    const std::string speed = formatNumber(meanSpeedMs(wind.rose), 3);
    return wind.standIn                                      ? tr("a stand-in of %1 m/s", speed)
           : std::holds_alternative<ResourceGrid>(wind.rose) ? tr("a resource grid of %1 m/s", speed)
                                                             : tr("a rose of %1 m/s", speed);
}

std::string typeSummary(const TurbineType& type)
{
    return tr("%1 kW, rotor %2 m, hub %3 m", std::round(type.ratedPowerKw),
              formatNumber(type.rotorDiameterM, 4), formatNumber(type.hubHeightM, 4));
}

std::string featureCount(std::size_t count)
{
    return count == 1 ? tr("1 feature") : tr("%1 features", count);
}

std::string systemName(const std::string& crs)
{
    return crs.empty() ? tr("none") : describeCrs(crs).name;
}

std::vector<Area> areasOnLayer(const std::vector<Area>& areas, int layer)
{
    std::vector<Area> own;
    for (const Area& area : areas) {
        if (area.layer == layer) {
            // What follows from the layer is told of the layer.
            Area& bare = own.emplace_back(area);
            bare.bufferM = followsLayer(area) ? 0 : area.bufferM;
            bare.layerSetbackM = bare.layer = 0;
        }
    }
    return own;
}

class ProjectComparison {
public:
    ProjectComparison(const Project& before, const Project& after)
        : before_(before), after_(after), rest_(before)
    {
    }

    std::vector<Difference> run()
    {
        comparePart(&Project::name, tr("Name"), [&] {
            note(Kind::Changed, tr("Name"), fromTo(inQuotes(before_.name), inQuotes(after_.name)));
        });
        compareSite();
        comparePart(&Project::layout, tr("Turbines"), [&] { compareLayout(); });
        comparePart(&Project::turbineTypes, tr("Turbine types"), [&] { compareTypes(); });
        comparePart(&Project::neighbors, tr("Neighboring farms"),
                    [&] { compareFarms(tr("Neighboring farms"), before_.neighbors, after_.neighbors); });
        comparePart(&Project::savedLayouts, tr("Saved layouts"),
                    [&] { compareFarms(tr("Saved layouts"), before_.savedLayouts, after_.savedLayouts); });
        comparePart(&Project::wind, tr("Wind"), [&] { compareWind(); });
        comparePart(&Project::wakeModel, tr("Wake model"), [&] { compareWakeModel(); });
        comparePart(&Project::constraints, tr("Limits"), [&] { compareConstraints(); });
        comparePart(&Project::economics, tr("Economics"), [&] {
            compareFields(tr("Economics"), refTo(before_.economics), refTo(after_.economics));
        });
        compareTerms();
        compareRecords();
        if (rest_ != after_) {
            note(Kind::Changed, tr("Other settings"));
        }
        std::ranges::stable_sort(found_, {}, &Difference::kind);
        return std::move(found_);
    }

private:
    using Kind = Difference::Kind;

    void note(Kind kind, const std::string& subject, const std::string& detail = {})
    {
        found_.push_back({kind, subject, detail});
        unkept_ += kind == Kind::Kept ? 0 : 1;
    }

    /// A part that differs is listed, even if `describe` finds no words for it.
    void compareWith(bool equal, const std::string& subject, const std::function<void()>& describe)
    {
        const std::size_t listed = unkept_;
        describe();
        if (!equal && unkept_ == listed) {
            note(Kind::Changed, subject);
        }
    }

    template <class Part>
    void comparePart(Part Project::*part, const std::string& subject, const std::function<void()>& describe)
    {
        rest_.*part = after_.*part;
        if (before_.*part != after_.*part || isA<Part, std::vector>) {
            compareWith(before_.*part == after_.*part, subject, describe);
        } else if (!std::is_same_v<Part, std::string>) {
            note(Kind::Kept, subject);
        }
    }

    /// Those that changed are listed only if `after` gives their names.
    void noteTally(const std::string& subject, const ListTally& tally, const NameList& after = {})
    {
        NameList changed;
        for (std::size_t at = 0; !after.empty() && at < tally.changed.size(); ++at) {
            changed.push_back(after[tally.changed[at].second]);
        }
        noteNames(Kind::Removed, subject, tally.removed);
        noteNames(Kind::Changed, subject, changed);
        noteNames(Kind::Added, subject, tally.added);
        if (tally.kept > 0) {
            note(Kind::Kept, subject, std::to_string(tally.kept));
        }
    }

    void noteNames(Kind kind, const std::string& subject, const NameList& names)
    {
        if (!names.empty()) {
            note(kind, subject, countedNames(names));
        }
    }

    void compareFields(const std::string& title, const RecordRef& before, const RecordRef& after,
                       bool listsOnly = false)
    {
        const std::vector<Field> former = before.fields();
        bool titleUsed = false;
        for (const Field& field : after.fields()) {
            const auto old = std::ranges::find(former, std::string_view(field.key), &Field::key);
            if (field.alias || old == former.end() || old->value.index() != field.value.index()) {
                continue;
            }
            const bool equal = areEqualValues(old->value, field.value);
            const std::string subject = field.about.label != nullptr ? tr(field.about.label) : title;
            if (const auto* list = std::get_if<ListRef>(&field.value)) {
                // A term's first list without a label holds the things that it is named after.
                const bool named = field.about.label != nullptr || !std::exchange(titleUsed, true);
                const auto& oldList = std::get<ListRef>(old->value);
                const NameList names = recordNames(*list);
                ListTally tally(recordNames(oldList), names, [&](std::size_t one, std::size_t other) {
                    return areEqualRecords(oldList[one], (*list)[other]);
                });
                tally.kept = named && listsKept_ ? tally.kept : 0;
                noteTally(named ? subject : tr("%1, further data", title), tally, names);
            } else if (const auto* inner = std::get_if<RecordRef>(&field.value); inner != nullptr && !equal) {
                compareInner(subject, std::get<RecordRef>(old->value), *inner, listsOnly);
            } else if (!equal && !listsOnly) {
                note(Kind::Changed,
                     field.about.label != nullptr ? joined({title, subject}, ", ")
                                                  : tr("%1, further data", title),
                     changeOfSetting(*old, field));
            }
        }
    }

    /// With more digits only where few would hide the change.
    [[nodiscard]] std::string changeOfSetting(const Field& before, const Field& after) const
    {
        for (const int digits : {4, 12}) {
            const std::string was = settingValueText(before, before_.economics.currency, digits);
            const std::string is = settingValueText(after, after_.economics.currency, digits);
            // Large numbers would get an exponent.
            if (was != is && (digits > 4 || !contains(was + is, "e+"))) {
                return fromTo(was, is);
            }
        }
        return {};
    }

    /// One that names its source, as a raster does, is told as a whole.
    void compareInner(const std::string& subject, const RecordRef& before, const RecordRef& after,
                      bool listsOnly)
    {
        const std::string was = recordName(before);
        const std::string is = recordName(after);
        if (was.empty() && is.empty()) {
            compareFields(subject, before, after, listsOnly);
            return;
        }
        noteNames(Kind::Removed, subject, NameList(was.empty() ? 0 : 1, was));
        noteNames(Kind::Added, subject, NameList(is.empty() ? 0 : 1, is));
    }

    void compareLayer(const SiteLayer* before, const SiteLayer* after)
    {
        const SiteLayer& layer = after != nullptr ? *after : *before;
        const auto featuresOf = [&](const Site& site, const SiteLayer* own) {
            return own != nullptr ? areasOnLayer(areasOfKind(site, own->kind), own->id) : std::vector<Area>();
        };
        const std::vector<Area> was = featuresOf(before_.site, before);
        const std::vector<Area> is = featuresOf(after_.site, after);
        const std::string subject = layer.id == 0 ? layer.name
                                    : layer.kind == LayerKind::Regions
                                        ? tr("Boundary layer %1", inQuotes(layer.name))
                                        : tr("Layer %1", inQuotes(layer.name));
        if (before == nullptr || after == nullptr) {
            const std::string features = featureCount(was.size() + is.size());
            note(after == nullptr ? Kind::Removed : Kind::Added, subject,
                 layer.setback.value > 0 ? tr("%1, setback %2", features, setbackText(layer.setback))
                                         : features);
            return;
        }
        ListTally tally = tallyItems(was, is, &Area::name);
        if (const std::size_t kept = std::exchange(tally.kept, 0)) {
            note(Kind::Kept, subject, featureCount(kept));
        }
        noteTally(subject, tally, eachOf(is, &Area::name));
        SiteLayer other = *before;
        if (std::exchange(other.setback, after->setback) != after->setback) {
            note(Kind::Changed, tr("%1, setback", subject),
                 fromTo(setbackText(before->setback), setbackText(after->setback)));
        }
        if (std::exchange(other.source, after->source).file != after->source.file) {
            note(Kind::Changed, tr("%1, file", subject), after->source.file);
        }
        other.id = after->id;
        if (other != *after) {
            note(Kind::Changed, tr("%1, color or state", subject));
        }
    }

    void compareLayers()
    {
        const auto namesakeIn = [](const Site& site, const SiteLayer& layer) {
            const auto found = std::ranges::find(site.layers, layer.name, &SiteLayer::name);
            return found != site.layers.end() && found->kind == layer.kind ? &*found : nullptr;
        };
        for (const SiteLayer& loose : {SiteLayer{.name = tr("Regions"), .kind = LayerKind::Regions},
                                       SiteLayer{.name = tr("Exclusions")}}) {
            compareLayer(&loose, &loose);
        }
        for (const SiteLayer& layer : before_.site.layers) {
            compareLayer(&layer, namesakeIn(after_.site, layer));
        }
        for (const SiteLayer& layer : after_.site.layers) {
            if (namesakeIn(before_.site, layer) == nullptr) {
                compareLayer(nullptr, &layer);
            }
        }
    }

    void compareSite()
    {
        const Site& was = before_.site;
        const Site& is = after_.site;
        rest_.site = is;
        Site unread = was;
        // How a layer's file was read is no part of the project's content.
        for (std::size_t at = 0; at < std::min(unread.layers.size(), is.layers.size()); ++at) {
            unread.layers[at].source.options = is.layers[at].source.options;
        }
        // Locks come with the things that they are for, and those are listed.
        unread.views = before_.terms == after_.terms ? was.views : is.views;
        compareWith(unread == is, tr("Site"), [&] {
            if (was.crs != is.crs) {
                note(was.crs.empty() ? Kind::Added : Kind::Changed, tr("Coordinate system"),
                     was.crs.empty() ? systemName(is.crs) : fromTo(systemName(was.crs), systemName(is.crs)));
            }
            compareLayers();
            compareFields(tr("Setbacks"), refTo(was), refTo(is));
            noteTally(tr("Pictures"), tallyItems(was.backdrops, is.backdrops, &Backdrop::name),
                      eachOf(is.backdrops, &Backdrop::name));
        });
    }

    void compareLayout()
    {
        ListTally tally = tallyItems(before_.layout, after_.layout, &Turbine::id);
        const auto saved = std::ranges::find(after_.savedLayouts, before_.layout, &NamedLayout::turbines);
        if (saved != after_.savedLayouts.end()) {
            noteNames(Kind::Changed,
                      tr("Turbines that stay only in the saved layout %1", inQuotes(saved->name)),
                      std::exchange(tally.removed, {}));
        }
        noteTally(tr("Turbines"), tally);
        NameList moved;
        NameList retyped;
        NameList others;
        for (const auto& [one, other] : tally.changed) {
            Turbine was = before_.layout[one];
            const Turbine& is = after_.layout[other];
            if (std::exchange(was.position, is.position) != is.position) {
                moved.push_back(is.id);
            }
            if (std::exchange(was.type, is.type) != is.type) {
                retyped.push_back(is.id);
            }
            if (was != is) {
                others.push_back(is.id);
            }
        }
        noteNames(Kind::Changed, tr("Turbines that move"), moved);
        noteNames(Kind::Changed, tr("Turbines that get another type"), retyped);
        noteNames(Kind::Changed, tr("Turbines with another pin, hub, stage, mode or cable"), others);
        NameList unpinned;
        for (const Turbine& was : before_.layout) {
            const auto is =
                was.pinned ? std::ranges::find(after_.layout, was.id, &Turbine::id) : after_.layout.end();
            if (was.pinned && (is == after_.layout.end() || !is->pinned)) {
                unpinned.push_back(was.id);
            }
        }
        noteNames(Kind::Removed, tr("Pins"), unpinned);
    }

    void compareTypes()
    {
        const std::vector<TurbineType>& before = before_.turbineTypes;
        const std::vector<TurbineType>& after = after_.turbineTypes;
        ListTally tally = tallyItems(before, after, &TurbineType::name);
        // Nobody chose a stand-in, so it is no loss.
        for (const TurbineType& type : before) {
            if (type.standIn && std::erase(tally.removed, type.name) > 0) {
                note(Kind::Changed, tr("Turbine types"),
                     tr("the stand-in %1 gives way", inQuotes(type.name)));
            }
        }
        noteTally(tr("Turbine types"), tally);
        for (const auto& [one, other] : tally.changed) {
            TurbineType was = before[one];
            const TurbineType& is = after[other];
            noteTally(tr("Modes of %1", inQuotes(is.name)),
                      tallyItems(was.modes, is.modes, &OperatingMode::name),
                      eachOf(is.modes, &OperatingMode::name));
            was.modes = is.modes;
            if (was != is) {
                note(Kind::Changed, tr("Type %1", inQuotes(is.name)),
                     typeSummary(was) == typeSummary(is) ? tr("its curves")
                                                         : fromTo(typeSummary(was), typeSummary(is)));
            }
        }
        if (!before.empty() && !after.empty() && before[0].name != after[0].name) {
            note(Kind::Changed, tr("Type of new turbines"),
                 fromTo(inQuotes(before[0].name), inQuotes(after[0].name)));
        }
    }

    void compareFarms(const std::string& subject, const std::vector<NamedLayout>& before,
                      const std::vector<NamedLayout>& after)
    {
        const ListTally tally = tallyItems(before, after, &NamedLayout::name);
        noteTally(subject, tally);
        for (const auto& [one, other] : tally.changed) {
            const Layout& turbines = after[other].turbines;
            noteTally(tr("Turbines of %1", inQuotes(after[other].name)),
                      tallyItems(before[one].turbines, turbines, &Turbine::id),
                      eachOf(turbines, &Turbine::id));
        }
    }

    void compareWind()
    {
        const Wind& was = before_.wind;
        if (was.rose != after_.wind.rose || was.standIn != after_.wind.standIn) {
            note(Kind::Changed, tr("Wind"), fromTo(windSummary(was), windSummary(after_.wind)));
        }
        compareFields(tr("Wind"), refTo(was), refTo(after_.wind));
    }

    void compareWakeModel()
    {
        const auto titleOfModel = [](const WakeModel& model) {
            for (const WakePreset& preset : wakePresets()) {
                if (preset.model == model) {
                    return preset.title;
                }
            }
            return tr("one of its own");
        };
        note(Kind::Changed, tr("Wake model"),
             fromTo(titleOfModel(before_.wakeModel), titleOfModel(after_.wakeModel)));
    }

    void compareConstraints()
    {
        const auto countText = [](const std::optional<CountRange>& count) {
            return !count                        ? tr("that of the layout")
                   : count->least == count->most ? std::to_string(count->least)
                                                 : tr("%1 to %2", count->least, count->most);
        };
        if (before_.constraints.count != after_.constraints.count) {
            note(Kind::Changed, tr("Number of turbines"),
                 fromTo(countText(before_.constraints.count), countText(after_.constraints.count)));
        }
        compareFields(tr("Limits"), refTo(before_.constraints), refTo(after_.constraints));
    }

    void compareTerm(const TermSettings* before, const TermSettings* after)
    {
        const TermSettings& term = after != nullptr ? *after : *before;
        const RecordRef absent = term.record().atDefaults();
        const bool both = before != nullptr && after != nullptr;
        const std::size_t listed = found_.size();
        compareWith(!both || before->equals(*after), term.title(), [&] {
            compareFields(term.title(), before != nullptr ? before->record() : absent,
                          after != nullptr ? after->record() : absent, !both);
        });
        const auto isNamed = [&](const Difference& each) { return each.subject == term.title(); };
        const bool told =
            both ? found_.size() > listed
                 : std::any_of(found_.begin() + static_cast<std::ptrdiff_t>(listed), found_.end(), isNamed);
        if (!told) {
            note(both               ? Kind::Kept
                 : after == nullptr ? Kind::Removed
                                    : Kind::Added,
                 term.title(), after == nullptr ? tr("with its settings") : "");
        }
    }

    void compareTerms()
    {
        rest_.terms = after_.terms;
        listsKept_ = true;
        for (const auto& term : before_.terms.list) {
            compareTerm(term.get(), findTerm(after_.terms, term->key()));
        }
        for (const auto& term : after_.terms.list) {
            if (findTerm(before_.terms, term->key()) == nullptr) {
                compareTerm(nullptr, term.get());
            }
        }
    }

    /// What the project remembers of its own making.
    void compareRecords()
    {
        if (std::exchange(rest_.studyResults, after_.studyResults).studies) {
            note(before_.studyResults == after_.studyResults ? Kind::Kept
                 : after_.studyResults.studies               ? Kind::Changed
                                                             : Kind::Removed,
                 tr("Studies"));
        } else if (after_.studyResults.studies) {
            note(Kind::Added, tr("Studies"));
        }
        if (std::exchange(rest_.lastRun, after_.lastRun) != after_.lastRun) {
            note(Kind::Changed, tr("The record of the run that made the layout"));
        }
        comparePart(&Project::assumptions, tr("Notes on assumptions"), [&] {
            const ListTally tally(before_.assumptions, after_.assumptions,
                                  [](std::size_t, std::size_t) { return true; });
            if (!tally.removed.empty()) {
                note(Kind::Changed, tr("Notes on assumptions"),
                     tr("%1 no longer hold", tally.removed.size()));
            }
            noteNames(Kind::Added, tr("Notes on assumptions"), NameList(tally.added.size()));
        });
    }

    const Project& before_;
    const Project& after_;
    /// The first project, with each part that has been compared taken from the second.
    Project rest_;
    std::vector<Difference> found_;
    std::size_t unkept_ = 0;
    /// Whether lists among settings are worth naming where they stay as they are.
    bool listsKept_ = false;
};

} // namespace

std::vector<Difference> differences(const Project& before, const Project& after)
{
    return ProjectComparison(before, after).run();
}

} // namespace leeward::io
