#pragma once

#include <map>
#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace leeward {

/// Meters in the project's coordinate system: x east, y north.
struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

/// A closed outline in either winding. The first vertex is not repeated at the end.
using Ring = std::vector<Point>;

struct Circle {
    Point center;
    double radiusM = 0;
    bool operator==(const Circle&) const = default;
};

/// An open path, such as a road, or a single point, such as a house. It covers ground only through
/// Area::bufferM.
struct Line {
    std::vector<Point> points;
    bool operator==(const Line&) const = default;
};

using Shape = std::variant<Ring, Circle, Line>;

/// A region or an exclusion.
struct Area {
    std::string name;
    Shape shape;
    std::vector<Ring> holes;
    /// Exclusions only: the ground within this distance of the shape belongs to it.
    double bufferM = 0;
    /// Regions only: the build stage whose plot this is, or 0 for any.
    int stage = 0;
    /// Exclusions only: cables go around it too.
    bool blocksCables = false;
    /// The id of its layer, or 0 for none.
    int layer = 0;
    /// Exclusions only: `bufferM` is its own, and its layer's setback does not replace it.
    bool ownSetback = false;
    /// Its setback within its layer when Leeward last worked that out. An exclusion whose `bufferM` has since
    /// been set to anything else keeps that as its own.
    double layerSetbackM = 0;
    bool operator==(const Area&) const = default;
};

/// Large data that copies of a project share. It is replaced, never changed, and compares by content.
template <class T> class Shared {
public:
    Shared() : Shared(T{}) {}
    explicit Shared(T value) : value_(std::make_shared<const T>(std::move(value))) {}
    const T& operator*() const { return *value_; }
    const T* operator->() const { return value_.get(); }
    bool operator==(const Shared& other) const { return value_ == other.value_ || *value_ == *other.value_; }

private:
    std::shared_ptr<const T> value_;
};

/// A north-up picture under the map.
struct Backdrop {
    std::string name;
    /// The bytes of a PNG or JPEG file.
    Shared<std::string> image;
    Point southWest;
    Point northEast;
    bool operator==(const Backdrop&) const = default;
};

enum class SetbackUnit { Meters, TipHeights, RotorDiameters };

struct Setback {
    double value = 0;
    SetbackUnit unit = SetbackUnit::Meters;
    bool operator==(const Setback&) const = default;
};

/// What a layer was read from, so that it can be read again.
struct LayerSource {
    /// Empty for a layer that was drawn or grouped.
    std::string file;
    /// How it was read, in a form that is Leeward's own business.
    std::map<std::string, std::string> options;
    bool operator==(const LayerSource&) const = default;
};

enum class LayerKind { Exclusions, Regions };

/// A group of exclusions or of regions. They name it in Area::layer.
struct SiteLayer {
    /// Above 0, unique in the site, and kept through edits.
    int id = 0;
    std::string name;
    LayerKind kind = LayerKind::Exclusions;
    /// As #rrggbb, or empty for the usual color of its kind.
    std::string color;
    bool visible = true;
    /// The editor leaves its areas alone.
    bool locked = false;
    /// Without it, its areas are only shown.
    bool limits = true;
    /// Hubs keep this far from its exclusions, or this far inside the boundary in its regions. The site's own
    /// setbacks are added.
    Setback setback;
    LayerSource source;
    bool operator==(const SiteLayer&) const = default;
};

/// How the editor treats things that are in no layer, such as the turbines.
struct EntryView {
    bool visible = true;
    bool locked = false;
    bool operator==(const EntryView&) const = default;
};

/// Hubs may stand in or on the union of the regions, less the exclusions and the setbacks.
struct Site {
    /// A metric coordinate system as an authority code or WKT; empty for plain local meters.
    std::string crs;
    std::vector<Area> regions;
    std::vector<Area> exclusions;
    double boundarySetbackM = 0;
    double exclusionSetbackM = 0;
    std::vector<Backdrop> backdrops;
    std::vector<SiteLayer> layers;
    /// By keys that are Leeward's own business. They change no figure.
    std::map<std::string, EntryView> views;
    bool operator==(const Site&) const = default;
};

} // namespace leeward
