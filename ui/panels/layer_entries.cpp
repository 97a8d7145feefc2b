#include "panels/layer_entries.h"

#include "basemap/basemap_dialog.h"
#include "document/map_settings.h"
#include "document/term_editor.h"
#include "inner/inputs.h"
#include "inner/layers.h"
#include "style/text.h"
#include "style/theme.h"
#include "widgets/number_text.h"

#include <algorithm>
#include <cmath>

namespace leeward::ui {
namespace {

QString briefSetback(const Setback& setback)
{
    const QString value = typedText(std::round(setback.value * 100) / 100);
    return (setback.unit == SetbackUnit::TipHeights       ? Text::tr("%1 × tip")
            : setback.unit == SetbackUnit::RotorDiameters ? Text::tr("%1 × rotor")
                                                          : Text::tr("%1 m"))
        .arg(value);
}

LayerEntry entryWithView(const Site& site, EntryId id, const QString& title, const QString& icon,
                         const std::string& key)
{
    return {id, title, icon, key, viewOf(site, key)};
}

LayerEntry entryOfLayer(const Site& site, const SiteLayer& layer)
{
    LayerEntry entry{.id = {EntryId::Kind::Layer, layer.id},
                     .title = toQt(layer.name),
                     .view = {layer.visible, layer.locked},
                     .lockable = true,
                     .color = shownColorOf(layer),
                     .areas = areaKindOf(layer),
                     .limits = layer.limits};
    if (!layer.limits) {
        entry.detail = Text::tr("off");
    } else if (layer.setback.value > 0) {
        entry.detail = briefSetback(layer.setback);
    }
    const std::vector<Area>& areas = areasOfKind(site, layer.kind);
    for (std::size_t index = 0; index < areas.size(); ++index) {
        if (const Area& area = areas[index]; area.layer == layer.id) {
            entry.items.push_back(
                {index, toQt(area.name), area.ownSetback ? briefSetback({area.bufferM}) : QString()});
        }
    }
    return entry;
}

LayerEntry entryOfTerm(const Project& project, const MapSettings& settings, const TermListing& listing)
{
    LayerEntry entry = entryWithView(project.site, {EntryId::Kind::Term, 0, listing.term}, listing.title,
                                     listing.icon, std::string(listing.term));
    entry.overlay = listing.overlay;
    entry.lockable = listing.overlay.empty();
    if (listing.setbackM > 0) {
        entry.detail = briefSetback({listing.setbackM});
    }
    if (!listing.overlay.empty()) {
        entry.view.visible &= settings.overlay == Overlay::Term && settings.termOverlay == listing.overlay;
    }
    for (const QString& name : listing.points) {
        entry.items.push_back({entry.items.size(), name});
    }
    return entry;
}

void keepMatches(std::vector<LayerEntry>& entries, const QString& search)
{
    const auto matches = [&](const QString& name) { return name.contains(search, Qt::CaseInsensitive); };
    for (LayerEntry& entry : entries) {
        if (!matches(entry.title)) {
            std::erase_if(entry.items, [&](const LayerItem& item) { return !matches(item.name); });
        }
    }
    std::erase_if(entries,
                  [&](const LayerEntry& entry) { return entry.items.empty() && !matches(entry.title); });
}

} // namespace

void LayerEntry::addTo(Selection& selection, const LayerItem& item) const
{
    if (id.kind == EntryId::Kind::Layer) {
        selection.areas.insert({areas, item.index});
    } else {
        selection.points.insert({id.term, item.index});
    }
}

std::vector<LayerEntry> layerEntriesOf(const Project& project, const MapSettings& settings,
                                       const QString& search)
{
    using Kind = EntryId::Kind;
    const Site& site = project.site;
    std::vector<LayerEntry> entries = {
        entryWithView(site, {Kind::Turbines}, Text::tr("Turbines"), "turbine", std::string(turbinesEntry))};
    entries.back().lockable = true;
    std::vector<LayerEntry> rasters;
    for (const TermListing& listing : termListingsOf(project)) {
        (listing.overlay.empty() ? entries : rasters).push_back(entryOfTerm(project, settings, listing));
    }
    for (int index = 0; const NamedLayout& farm : project.neighbors) {
        entries.push_back(entryWithView(site, {Kind::Neighbor, index++},
                                        farm.name.empty() ? Text::tr("Neighbors") : toQt(farm.name), "wake",
                                        neighborEntry(farm.name)));
    }
    for (const LayerKind kind : {LayerKind::Exclusions, LayerKind::Regions}) {
        for (const SiteLayer& layer : site.layers) {
            if (layer.kind == kind) {
                entries.push_back(entryOfLayer(site, layer));
            }
        }
    }
    entries.insert(entries.end(), rasters.begin(), rasters.end());
    for (int index = 0; const Backdrop& picture : site.backdrops) {
        entries.push_back(entryWithView(site, {Kind::Backdrop, index++}, toQt(picture.name), "rectangle",
                                        backdropEntry(picture.name)));
    }
    // A site in plain meters has no place on a map of the world.
    if (!site.crs.empty() || settings.basemap) {
        entries.push_back(
            {{Kind::Basemap}, basemapTitle(settings), "layers", {}, {settings.basemap != nullptr}});
    }
    if (!search.isEmpty()) {
        keepMatches(entries, search);
    }
    return entries;
}

AreaKind areaKindOf(const SiteLayer& layer)
{
    return layer.kind == LayerKind::Regions ? AreaKind::Region : AreaKind::Exclusion;
}

QColor shownColorOf(const SiteLayer& layer)
{
    const Theme& theme = currentTheme();
    return !layer.color.empty()               ? QColor(toQt(layer.color))
           : layer.kind == LayerKind::Regions ? theme.region
                                              : theme.exclusion;
}

} // namespace leeward::ui
