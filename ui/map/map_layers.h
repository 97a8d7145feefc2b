#pragma once

#include "basemap/basemap_feed.h"
#include "document/workspace.h"
#include "map/overlay_feed.h"
#include "map/paint/farm.h"
#include "map/paint/features.h"
#include "map/paint/wake_sources.h"
#include "map/site_feed.h"

#include <QImage>
#include <QObject>

#include <functional>
#include <optional>

namespace leeward::ui {

/// What the live map shows besides its tool. It follows the workspace, has the slow parts derived off the GUI
/// thread, and keeps the ground as pictures, so that neither a moving turbine nor a pan costs much to paint.
class MapLayers : public QObject {
public:
    /// `changed` is called whenever the map should be painted again.
    MapLayers(Workspace& workspace, const Viewport& view, std::function<void()> changed);
    ~MapLayers() override;

    /// Call after the viewport or the theme has changed.
    void viewChanged();
    /// Shades the site by where this turbine would do best, whichever overlay is chosen. Empty for none.
    void showPlacementFor(const std::string& turbineId);
    /// Turbines may be about to snap to the buildable ground. That of a large site is outlined only then.
    void prepareSnapping();

    /// The project to paint. In a run it is the one that the wake field shows, a moment behind the document,
    /// so that the wakes stay on their turbines.
    [[nodiscard]] const Project& project() const { return *shown_; }
    /// Everything that moves with the ground.
    void paintMap(QPainter& painter, const Scene& scene);
    void paintDecorations(QPainter& painter, const Scene& scene, bool withWakeCard) const;

    [[nodiscard]] const MapData& mapData() const { return mapData_; }
    [[nodiscard]] const BasemapFeed& basemap() const { return basemap_; }
    /// The picture of the site, or null.
    [[nodiscard]] const SitePicture* site() const { return site_.picture().get(); }
    /// The chosen overlay's picture, or null.
    [[nodiscard]] const OverlayPicture* overlay() const { return overlay_.picture(); }
    /// Those that the latest figures offer.
    [[nodiscard]] const std::vector<TermOverlay>& termOverlays() const { return termOverlays_; }
    /// Valid until the event loop runs again.
    [[nodiscard]] Features features() const
    {
        return featuresToShow(shown_->site, mapData_, marks_.terms.get());
    }
    /// Of the one selected turbine.
    [[nodiscard]] const std::optional<WakeSources>& wakeSources() const { return wakeSources_; }
    [[nodiscard]] QString readout(Point place) const;
    /// Nothing is being computed for the map.
    [[nodiscard]] bool isSettled() const;

private:
    void requestMapData();
    void receiveMapData(const MapData& derived);
    void measureBuildable();
    void requestSite();
    void followView();
    void listTermOverlays();
    void requestOverlays();
    void requestWakeSources();
    [[nodiscard]] bool isSearchShowing() const;
    void updateMarks();
    void repaintGround();
    void composeGround(const QPainter& painter, const Scene& scene);
    [[nodiscard]] GroundLayers groundLayers() const;
    void paintSelection(QPainter& painter, const Scene& scene) const;

    Workspace& workspace_;
    const Viewport& view_;
    std::function<void()> changed_;
    MapData mapData_;
    ProjectPtr mapDataWanted_;
    ProjectPtr shown_;
    FarmMarks marks_;
    /// The figures keep alive the terms that the overlays are of.
    FiguresPtr termFigures_;
    std::vector<TermOverlay> termOverlays_;
    std::string draggedId_;
    std::optional<WakeSources> wakeSources_;

    /// All that lies under the chosen overlay, and all that lies under the turbines.
    QImage base_;
    QImage ground_;
    bool baseIsStale_ = true;
    bool baseIsRough_ = false;
    bool groundIsStale_ = true;

    /// Touched only by its worker.
    std::shared_ptr<MapData> lastDerived_ = std::make_shared<MapData>();
    QTimer wakeSourcesDelay_;
    /// While it runs, the pictures that there are serve a moving view.
    QTimer viewDelay_;
    bool viewIsAhead_ = false;
    /// How far the work on the buildable ground has come.
    enum class Buildable { Measuring, Measured, Outlining, Outlined } buildable_ = Buildable::Measuring;
    SiteFeed site_;
    OverlayFeed overlay_;
    OverlayFeed dragPlacement_;
    BasemapFeed basemap_;
    LatestJob mapDataJob_;
    LatestJob measureJob_;
    LatestJob buildableJob_;
    LatestJob wakeSourcesJob_;
};

} // namespace leeward::ui
