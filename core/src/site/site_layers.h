#pragma once

#include "leeward/site.h"

#include <string>
#include <string_view>
#include <vector>

// Look-ups and small edits on a site's layers.

namespace leeward {

/// Null if there is none, as for the id 0.
const SiteLayer* findLayer(const Site& site, int id);
SiteLayer* findLayer(Site& site, int id);

/// An area in no layer limits, shows and is not locked.
bool isLimit(const Site& site, const Area& area);
bool isShown(const Site& site, const Area& area);
/// Shown, and not locked.
bool isPickable(const Site& site, const Area& area);

/// Whether a layer of regions is off, which may be why a limitingSite() has none.
bool hasRegionsOff(const Site& site);

/// Keys of Site::views. A term's things go by the term's key.
inline constexpr std::string_view turbinesEntry = "turbines";
std::string neighborEntry(std::string_view name);
std::string backdropEntry(std::string_view name);

EntryView viewOf(const Site& site, std::string_view entry);
void setView(Site& site, std::string_view entry, EntryView view);

/// Gives the layer a new id, numbers its name if that is taken, and chooses a color if it has none. The
/// reference holds until the next layer is added or removed.
SiteLayer& addLayer(Site& site, SiteLayer layer);
/// With its areas.
void removeLayer(Site& site, int id);
/// The regions or the exclusions, whichever the layer's areas are among.
inline auto& areasOfKind(auto& site, LayerKind kind)
{
    return kind == LayerKind::Regions ? site.regions : site.exclusions;
}

/// What a setback can be a multiple of.
struct TurbineSize {
    double tipHeightM = 0;
    double rotorDiameterM = 0;
    bool operator==(const TurbineSize&) const = default;
};

inline TurbineSize turbineSize(double hubHeightM, double diameterM)
{
    return {hubHeightM + diameterM / 2, diameterM};
}

double metersOf(const Setback& setback, TurbineSize size);
/// Whether its setback is a multiple of a turbine's size.
bool goesBySize(const SiteLayer& layer);

/// Whether the exclusion has its layer's setback, and not one of its own.
bool followsLayer(const Area& area);
/// Puts the area in the layer, whose setback it has from then on.
void joinLayer(Area& area, int id);
/// Makes the exclusion differ from its layer, even if the two setbacks are equal for now.
void setOwnSetback(Area& area, double setbackM);

/// Writes each layer's setback, in meters for turbines of that size, into the areas that have it.
void settleSetbacks(Site& site, TurbineSize size);
/// Settled, and without the areas of layers that are off.
Site limitingSite(Site site, TurbineSize size);

/// Whether the area names a layer that is not there or holds the other kind, as one does that a program took
/// from another project. Settling takes it out of that layer, and it keeps its buffer.
bool hasLostLayer(const Site& site, const Area& area, LayerKind kind);
/// Null if there is none.
const Area* findAreaWithLostLayer(const Site& site);
void forgetLostLayers(Site& site);

} // namespace leeward
