#pragma once

#include "document/selection.h"

#include <QColor>
#include <QString>

#include <compare>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// What the layer tree lists.

namespace leeward::ui {

struct MapSettings;

/// A feature of a layer, or a point of a term.
struct LayerItem {
    /// Among the regions, the exclusions or the term's points.
    std::size_t index = 0;
    QString name;
    /// Its setback, if that is its own.
    QString detail;
    bool operator==(const LayerItem&) const = default;
};

/// Tells an entry from the others, also after an edit.
struct EntryId {
    enum class Kind { Turbines, Term, Neighbor, Layer, Backdrop, Basemap };
    Kind kind = Kind::Turbines;
    /// A layer's id, or the index of a neighbor or a picture.
    int number = 0;
    /// A term's key, which is a literal.
    std::string_view term;
    auto operator<=>(const EntryId&) const = default;
};

/// A row at the top of the tree.
struct LayerEntry {
    EntryId id;
    QString title;
    QString icon;
    /// Its key in Site::views. Empty for a layer and the basemap.
    std::string viewKey;
    EntryView view;
    bool lockable = false;
    QString detail;
    /// Of a layer.
    QColor color;
    AreaKind areas = AreaKind::Exclusion;
    bool limits = true;
    /// The key of the term's overlay that it stands for, if any.
    std::string overlay;
    std::vector<LayerItem> items;
    bool operator==(const LayerEntry&) const = default;

    void addTo(Selection& selection, const LayerItem& item) const;
};

/// From the top of the map down. With a `search`, only the entries and items whose names hold it.
std::vector<LayerEntry> layerEntriesOf(const Project& project, const MapSettings& settings,
                                       const QString& search);

AreaKind areaKindOf(const SiteLayer& layer);
QColor shownColorOf(const SiteLayer& layer);

} // namespace leeward::ui
