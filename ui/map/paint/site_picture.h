#pragma once

#include "map/map_data.h"
#include "map/viewport.h"

#include <QImage>

#include <optional>
#include <set>
#include <stop_token>

class QPainter;

namespace leeward::ui {

/// All that a picture of the site depends on, besides the site.
struct SiteViewing {
    Viewport view;
    double pixelRatio = 1;
    bool dark = false;
    bool showsBuildable = true;
    std::set<AreaRef> selected;
    bool operator==(const SiteViewing&) const = default;
};

/// The site as paintSite() shows it, but made without polygon algebra, and so within a moment for thousands
/// of features. It reaches beyond the view that it is for, so that a pan finds it ready.
struct SitePicture {
    ProjectPtr project;
    Viewport view;
    QImage image;
    /// Of the image's size: opaque where a hub may stand.
    QImage buildable;

    void paint(QPainter& painter, const Viewport& now) const;
};

/// For any thread. Gives up once it is asked to stop.
std::optional<SitePicture> renderSite(const SiteViewing& viewing, const MapData& mapData,
                                      const std::stop_token& stop = {});

/// Clears what is not buildable in a premultiplied image of the ground in `box`.
void cutToBuildable(QImage& image, const Box& box, const SitePicture& site);

} // namespace leeward::ui
