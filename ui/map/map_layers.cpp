#include "map/map_layers.h"

#include "document/locks.h"
#include "document/term_editor.h"
#include "inner/layers.h"
#include "map/paint/basemap_credit.h"
#include "map/paint/decorations.h"
#include "map/paint/ground.h"
#include "map/paint/key.h"
#include "map/paint/marks.h"
#include "map/paint/site.h"

#include <QPainter>

namespace leeward::ui {
namespace {

/// Wake sources cost as much as the figures, so they wait this long for a drag to rest, and between looks in
/// a run.
constexpr int wakeSourcesMs = 250;
/// In a pan or a zoom, new pictures are asked for this often. More would starve the frames.
constexpr int viewDelayMs = 120;
/// With more exclusions, the exact outline of the buildable ground takes seconds, and cannot be stopped.
constexpr std::size_t mostQuickExclusions = 500;
/// The outlines of more selected areas than this are painted with the site.
constexpr std::size_t mostLiveOutlines = 100;

/// Keeps the image's memory if it has the size already and no picture shares it.
void sizeLike(QImage& image, const QPainter& painter, QSizeF size, QImage::Format format)
{
    const double ratio = painter.device()->devicePixelRatioF();
    const QSize pixels(static_cast<int>(std::ceil(size.width() * ratio)),
                       static_cast<int>(std::ceil(size.height() * ratio)));
    if (image.size() != pixels || !image.isDetached()) {
        image = QImage(pixels, format);
    }
    image.setDevicePixelRatio(ratio);
}

} // namespace

MapLayers::MapLayers(Workspace& workspace, const Viewport& view, std::function<void()> changed)
    : workspace_(workspace), view_(view), changed_(std::move(changed)), site_([this] {
          repaintGround();
          if (!viewIsAhead_) {
              requestOverlays();
          }
      }),
      overlay_([this] { repaintGround(); }), dragPlacement_([this] {
          baseIsStale_ = true;
          repaintGround();
      }),
      basemap_(workspace, [this] {
          baseIsStale_ = true;
          changed_();
      })
{
    wakeSourcesDelay_.setSingleShot(true);
    connect(&wakeSourcesDelay_, &QTimer::timeout, this, &MapLayers::requestWakeSources);
    viewDelay_.setSingleShot(true);
    connect(&viewDelay_, &QTimer::timeout, this, &MapLayers::followView);

    const Document& document = workspace.document;
    connect(&document, &Document::aboutToReset, this, [this] {
        mapDataJob_.cancel();
        measureJob_.cancel();
        buildableJob_.cancel();
        site_.clear();
        mapData_ = {};
        buildable_ = Buildable::Measuring;
        lastDerived_ = std::make_shared<MapData>();
    });
    connect(&document, &Document::changed, this, [this](Parts parts) {
        if (parts & (modelParts | Part::Layout)) {
            workspace_.view.endPreview();
        }
        if (parts & (Part::Site | Part::Wind | Part::Terms | Part::TurbineTypes | Part::Layers)) {
            requestMapData();
        }
        updateMarks();
        if (parts != Part::Layout || isSearchShowing()) {
            requestOverlays();
        }
    });
    connect(&document, &Document::selectionChanged, this, [this] {
        wakeSources_.reset();
        wakeSourcesJob_.cancel();
        // A press may be the start of a drag.
        wakeSourcesDelay_.start(wakeSourcesMs / 2);
        requestSite();
        requestOverlays();
        changed_();
    });
    // The overlays wait for the figures, which would otherwise have to share the processor with them.
    connect(&workspace.evaluation, &LiveEvaluation::updated, this, [this] {
        listTermOverlays();
        updateMarks();
        requestOverlays();
        if (!wakeSourcesDelay_.isActive() || !isSearchShowing()) {
            wakeSourcesDelay_.start(workspace_.document.inGesture() || isSearchShowing() ? wakeSourcesMs : 0);
        }
    });
    connect(&document, &Document::gestureBegan, this, &MapLayers::updateMarks);
    connect(&workspace.runs, &RunController::runningChanged, this, [this] {
        updateMarks();
        requestOverlays();
    });
    connect(&workspace.view, &ViewState::previewChanged, this, [this] {
        updateMarks();
        requestOverlays();
    });
    connect(&workspace.view, &ViewState::settingsChanged, this,
            [this, shown = workspace.view.settings()]() mutable {
                const MapSettings& now = workspace_.view.settings();
                if (std::exchange(shown, now).hidden != now.hidden) {
                    baseIsStale_ = true;
                    requestSite();
                }
                requestOverlays();
                changed_();
            });
    requestMapData();
    updateMarks();
}

MapLayers::~MapLayers() = default;

void MapLayers::viewChanged()
{
    baseIsStale_ = true;
    viewIsAhead_ = true;
    if (!viewDelay_.isActive()) {
        followView();
    }
    changed_();
}

void MapLayers::followView()
{
    if (viewIsAhead_ && !site_.isSettled()) {
        // One worker at a time leaves the frames a core.
        viewDelay_.start(viewDelayMs / 4);
    } else if (std::exchange(viewIsAhead_, false)) {
        viewDelay_.start(viewDelayMs);
        requestSite();
        requestOverlays();
    } else if (baseIsRough_) {
        baseIsStale_ = true;
        changed_();
    }
}

void MapLayers::showPlacementFor(const std::string& turbineId)
{
    if (turbineId != draggedId_) {
        draggedId_ = turbineId;
        requestOverlays();
    }
}

void MapLayers::composeGround(const QPainter& painter, const Scene& scene)
{
    basemap_.show(view_.visible(), view_.size * painter.device()->devicePixelRatioF());
    const bool otherScreen = ground_.devicePixelRatio() != painter.device()->devicePixelRatioF();
    baseIsStale_ = baseIsStale_ || otherScreen;
    if (std::exchange(baseIsStale_, false)) {
        sizeLike(base_, painter, view_.size, QImage::Format_RGB32);
        QPainter layer(&base_);
        paintGround(layer, scene, mapData_, basemap_.picture(), !viewIsAhead_);
        baseIsRough_ = viewIsAhead_ && (!mapData_.backdrops.empty() || !basemap_.picture().image.isNull());
        if (const OverlayPicture* placement = dragPlacement_.picture()) {
            paintOverlay(layer, scene, mapData_, *placement);
        }
        groundIsStale_ = true;
    }
    if (!std::exchange(groundIsStale_, false)) {
        return;
    }
    const OverlayPicture* picture = overlay_.picture();
    const GroundLayers layers = groundLayers();
    if (picture != nullptr && picture->scaledFor == view_ && picture->layers.sameAs(layers)) {
        ground_ = picture->composed;
        return;
    }
    sizeLike(ground_, painter, view_.size, QImage::Format_RGB32);
    QPainter layer(&ground_);
    layer.drawImage(0, 0, base_);
    if (picture != nullptr) {
        layer.setOpacity(layers.opacity);
        paintOverlay(layer, scene, mapData_, *picture);
        layer.setOpacity(1);
    }
    if (layers.over) {
        layers.over->paint(layer, view_);
    }
    if (otherScreen) {
        QTimer::singleShot(0, this, &MapLayers::viewChanged);
    }
}

GroundLayers MapLayers::groundLayers() const
{
    // Wakes over a placement map are faint, so that both can be read.
    return {base_, dragPlacement_.picture() != nullptr ? 0.5 : 1, site_.picture()};
}

void MapLayers::paintMap(QPainter& painter, const Scene& scene)
{
    composeGround(painter, scene);
    painter.drawImage(0, 0, ground_);
    painter.setRenderHint(QPainter::Antialiasing);
    Features shown = features();
    if (isSearchShowing()) {
        // Lines join turbines that the search has moved on since their evaluation.
        const auto points = std::ranges::stable_partition(
            shown, [](const TermFeature* feature) { return feature->symbol == TermFeature::Symbol::Line; });
        painter.setOpacity(0.25);
        paintFeatures(painter, scene, Features(shown.begin(), points.begin()));
        painter.setOpacity(1);
        shown.erase(shown.begin(), points.begin());
    }
    paintFeatures(painter, scene, shown);
    if (const LayoutPreview* preview = workspace_.view.preview()) {
        for (const Turbine& turbine : preview->planned) {
            paintPlanned(painter, scene, turbine, Plan::Later);
        }
        paintFarm(painter, scene, marks_);
        paintFeatureLabels(painter, scene, shown);
        return;
    }
    if (wakeSources_ && showsTurbines(scene)) {
        paintWakeLinks(painter, scene, *wakeSources_);
    }
    paintSelection(painter, scene);
    paintFarm(painter, scene, marks_);
    paintFeatureLabels(painter, scene, shown);
    for (const OverlayPicture* picture : {overlay_.picture(), dragPlacement_.picture()}) {
        if (picture != nullptr && picture->bestPlace) {
            paintBestPlace(painter, scene, *picture->bestPlace);
        }
    }
}

void MapLayers::paintDecorations(QPainter& painter, const Scene& scene, bool withWakeCard) const
{
    std::vector<const Legend*> legends;
    if (marks_.legend && showsTurbines(scene)) {
        legends.push_back(&*marks_.legend);
    }
    for (const OverlayFeed* feed : {&overlay_, &dragPlacement_}) {
        if (const OverlayPicture* picture = feed->picture()) {
            legends.push_back(&picture->legend);
        }
    }
    ui::paintDecorations(painter, scene, mapData_.rose, legends);
    paintKey(painter, scene, groundKeyOf(scene, mapData_, features()));
    paintBasemapCredit(painter, scene, basemap_.picture());
    if (const LayoutPreview* preview = workspace_.view.preview()) {
        paintTag(painter, scene, {-4, -6}, preview->caption);
    } else if (wakeSources_ && withWakeCard) {
        const QRectF card = spareCard(view_, wakeCardHeight);
        stamp(painter, qHashMulti(4, wakeSources_->turbineId, wakeSources_->lossPercent), card,
              [&](QPainter& own) { paintWakeCard(own, scene, *wakeSources_, card); });
    }
}

QString MapLayers::readout(Point place) const
{
    if (QString text = featureTextAt(view_, features(), place); !text.isEmpty()) {
        return text;
    }
    const OverlayPicture* picture = overlay_.picture();
    return picture != nullptr ? picture->readout(place, workspace_.evaluation.figures().get()) : QString();
}

bool MapLayers::isSettled() const
{
    return overlay_.isSettled() && dragPlacement_.isSettled() && site_.isSettled() && !viewIsAhead_ &&
           mapData_.project == mapDataWanted_ &&
           (buildable_ == Buildable::Measured || buildable_ == Buildable::Outlined);
}

void MapLayers::requestMapData()
{
    mapDataWanted_ = workspace_.document.snapshot();
    mapDataJob_.follow([this, project = mapDataWanted_,
                        last = lastDerived_](const std::stop_token& stop, const LatestJob::Deliver& deliver) {
        // Only a reset stops this, and that leaves `last` behind.
        *last = sketchMapData(project, *last, stop);
        deliver([this, derived = std::make_shared<const MapData>(*last)] { receiveMapData(*derived); });
    });
}

void MapLayers::receiveMapData(const MapData& derived)
{
    const MapData before = std::exchange(mapData_, derived);
    mapData_.buildableM2 = before.buildableM2;
    if (before.inside == mapData_.inside) {
        mapData_.buildable = before.buildable;
    } else {
        measureBuildable();
    }
    requestSite();
    baseIsStale_ = true;
    changed_();
}

void MapLayers::measureBuildable()
{
    buildable_ = Buildable::Measuring;
    buildableJob_.cancel();
    measureJob_.replace([this, project = mapData_.project, inside = mapData_.inside](
                            const std::stop_token& stop, const LatestJob::Deliver& deliver) {
        deliver([this, inside, areaM2 = buildableM2Of(*project, stop)] {
            if (mapData_.inside == inside) {
                mapData_.buildableM2 = areaM2;
                buildable_ = Buildable::Measured;
                if (mapData_.project->site.exclusions.size() <= mostQuickExclusions) {
                    prepareSnapping();
                }
                changed_();
            }
        });
    });
}

void MapLayers::prepareSnapping()
{
    if (buildable_ != Buildable::Measured) {
        return;
    }
    buildable_ = Buildable::Outlining;
    buildableJob_.replace(
        [this, wanted = mapData_](const std::stop_token&, const LatestJob::Deliver& deliver) {
            deliver([this, inside = wanted.inside, ground = buildableGroundOf(wanted)] {
                if (mapData_.inside == inside) {
                    mapData_.buildable = ground;
                    buildable_ = Buildable::Outlined;
                    changed_();
                }
            });
        });
}

void MapLayers::requestSite()
{
    if (!mapData_.project) {
        return;
    }
    // The selection's indices are those of the newest site.
    const std::set<AreaRef>& selected = workspace_.document.selection().areas;
    const bool withSelection = selected.size() > mostLiveOutlines && mapData_.project == mapDataWanted_;
    site_.request({.view = view_,
                   .pixelRatio = ground_.devicePixelRatio(),
                   .dark = currentTheme().dark,
                   .showsBuildable = workspace_.view.settings().shows(Layer::Buildable),
                   .selected = withSelection ? selected : std::set<AreaRef>()},
                  mapData_);
}

void MapLayers::listTermOverlays()
{
    const FiguresPtr figures = workspace_.evaluation.figures();
    if (!figures || !termFigures_ || &figures->evaluator.project() != &termFigures_->evaluator.project()) {
        termOverlays_ = figures ? termOverlaysOf(figures->evaluator) : std::vector<TermOverlay>();
        termFigures_ = figures;
    }
    const MapSettings& settings = workspace_.view.settings();
    const bool settled =
        workspace_.evaluation.isCurrent() && (figures || workspace_.document.project().terms.list.empty());
    if (settings.overlay == Overlay::Term && settled &&
        !findTermOverlay(termOverlays_, settings.termOverlay)) {
        workspace_.view.change([](MapSettings& changed) { changed.overlay = Overlay::WindSpeed; });
    }
}

void MapLayers::requestOverlays()
{
    using Rival = OverlayFeed::Rival;
    const Document& document = workspace_.document;
    const MapSettings& settings = workspace_.view.settings();
    OverlayFeed::Request request{{settings.overlay, workspace_.evaluation.figures(), document.snapshot(),
                                  settings.directionDeg, settings.speedMs},
                                 view_,
                                 ground_.devicePixelRatio(),
                                 currentTheme().dark,
                                 document.inGesture() ? Rival::Drag
                                 : isSearchShowing()  ? Rival::Search
                                                      : Rival::None};
    if (settings.overlay == Overlay::Term) {
        request.subject.figures = termFigures_;
        // An overlay of a hidden term, such as the ground, is hidden with it.
        const Site& site = document.project().site;
        if (termFigures_ &&
            (site.views.empty() ||
             viewOf(site, termOfOverlay(termFigures_->evaluator, settings.termOverlay)).visible)) {
            request.subject.term = findTermOverlay(termOverlays_, settings.termOverlay);
        }
    }
    const bool placement = settings.overlay == Overlay::Placement;
    if (const auto& selected = document.selection().turbines; placement && selected.size() == 1) {
        request.subject.movedId = *selected.begin();
    }
    request.layers = baseIsStale_ ? GroundLayers{.over = site_.picture()} : groundLayers();
    if (const LayoutPreview* preview = workspace_.view.preview()) {
        request.subject.project = preview->project;
        // These two are of the present layout.
        if (placement || settings.overlay == Overlay::WakeLoss) {
            request.subject.kind = Overlay::None;
        }
    }
    overlay_.request(request);

    // The other overlays are opaque and would hide it.
    const bool showsThrough = settings.overlay == Overlay::None || settings.overlay == Overlay::WindSpeed;
    request.subject.kind = showsThrough && !draggedId_.empty() ? Overlay::Placement : Overlay::None;
    request.subject.movedId = draggedId_;
    request.subject.term = nullptr;
    request.layers.under = {};
    dragPlacement_.request(std::move(request));
}

void MapLayers::requestWakeSources()
{
    const FiguresPtr figures = workspace_.evaluation.figures();
    const auto index =
        figures ? workspace_.document.selection().onlyIndexIn(figures->project->layout) : std::nullopt;
    if (!index || figures->estimate) {
        wakeSourcesJob_.cancel();
        wakeSources_.reset();
        changed_();
        return;
    }
    wakeSourcesJob_.follow([this, figures, index](const std::stop_token&, const LatestJob::Deliver& deliver) {
        deliver([this, found = findWakeSources(figures->evaluator, *figures->project, *index)] {
            wakeSources_ = found;
            changed_();
        });
    });
}

bool MapLayers::isSearchShowing() const
{
    return workspace_.runs.isRunning() && !workspace_.document.inGesture();
}

void MapLayers::updateMarks()
{
    if (const LayoutPreview* preview = workspace_.view.preview()) {
        shown_ = preview->project;
        marks_ = farmMarks(shown_->layout, shown_->layout, preview->figures ? &*preview->figures : nullptr);
        changed_();
        return;
    }
    shown_ = workspace_.document.snapshot();
    if (const OverlayPicture* picture = overlay_.picture();
        picture != nullptr && picture->subject.kind == Overlay::WindSpeed && isSearchShowing() &&
        differingParts(*picture->subject.project, *shown_) == Part::Layout) {
        shown_ = picture->subject.project;
    }
    const Layout& layout = shown_->layout;
    const FiguresPtr figures = workspace_.evaluation.figures();
    marks_ = figures ? farmMarks(layout, figures->project->layout, &figures->evaluation)
                     : farmMarks(layout, {}, nullptr);
    changed_();
}

void MapLayers::repaintGround()
{
    groundIsStale_ = true;
    updateMarks();
}

void MapLayers::paintSelection(QPainter& painter, const Scene& scene) const
{
    const Selection& selection = workspace_.document.selection();
    if (selection.areas.size() <= mostLiveOutlines) {
        paintSelectedAreas(painter, scene, selection.areas);
    }
    painter.setPen(QPen(scene.theme.selection, 2.2));
    painter.setBrush(Qt::NoBrush);
    for (const Point place :
         placesOf(scene.project, shownOf(scene.project, {.points = selection.points}).points)) {
        painter.drawRoundedRect(squareAround(view_.toScreen(place), 9.5), 3, 3);
    }
    if (!showsTurbines(scene)) {
        return;
    }
    const QPen pen(scene.theme.selection, selection.turbines.size() > 500 ? 1 : 2.2);
    for (const std::size_t index : selection.indicesIn(scene.project.layout)) {
        const Turbine& turbine = scene.project.layout[index];
        const double radius = turbineRadius(scene, turbine) + 2.2;
        const QPointF at = view_.toScreen(turbine.position);
        stamp(painter, qHashMulti(7, radius, pen.widthF()), squareAround(at, radius + 2),
              [&](QPainter& ring) {
                  ring.setPen(pen);
                  ring.setBrush(Qt::NoBrush);
                  ring.drawEllipse(at, radius, radius);
              });
    }
}

} // namespace leeward::ui
