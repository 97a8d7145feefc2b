#include "window/status_bar.h"

#include "map/map_view.h"
#include "style/quantities.h"

#include <QLabel>

namespace leeward::ui {
namespace {

QLabel* statusLabel(const QString& name, Qt::Alignment alignment)
{
    auto* label = new QLabel;
    label->setAccessibleName(name);
    label->setTextFormat(Qt::PlainText);
    label->setAlignment(alignment | Qt::AlignVCenter);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setContentsMargins(6, 0, 6, 0);
    return label;
}

} // namespace

StatusBar::StatusBar(Workspace& workspace, const MapView& map)
    : workspace_(workspace), map_(map), hint_(statusLabel(tr("Hint"), Qt::AlignLeft)),
      summary_(statusLabel(tr("Selection and buildable area"), Qt::AlignRight)),
      coordinates_(statusLabel(tr("Coordinates"), Qt::AlignRight))
{
    setSizeGripEnabled(false);
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    // A fixed size spares the window a new layout at each move of the mouse.
    coordinates_->setFixedSize(
        fontMetrics().horizontalAdvance(tr("x %1 m   y %2 m").arg("8,888,888", "8,888,888")) + 16,
        fontMetrics().height() + 2);
    addWidget(hint_, 1);
    addPermanentWidget(summary_);
    addPermanentWidget(coordinates_);
    connect(&map, &MapView::stateChanged, this, &StatusBar::refresh);
    connect(&workspace.runs, &RunController::runningChanged, this, &StatusBar::refresh);
    connect(&workspace.view, &ViewState::toolChanged, this, &QStatusBar::clearMessage);
    connect(&workspace.document, &Document::gestureBegan, this, &QStatusBar::clearMessage);
    connect(&workspace.runs, &RunController::started, this, &QStatusBar::clearMessage);
    connect(&workspace.runs, &RunController::finished, this, [this](const OptimizeResult& result) {
        if (workspace_.runs.kind() != RunKind::Assist) {
            const QString text = result.stopReason == StopReason::Stopped
                                     ? tr("Stopped after %1 s. The best layout so far yields %2 a year.")
                                     : tr("Optimized in %1 s. The layout yields %2 a year.");
            showMessage(text.arg(numberText(result.run.seconds, 1), energyText(result.evaluation.aepMwh)),
                        6000);
        }
    });
}

void StatusBar::refresh()
{
    const RunController& runs = workspace_.runs;
    const bool steerable = runs.isRunning() && runs.kind() != RunKind::Assist &&
                           workspace_.view.tool() == Tool::Select && !workspace_.document.inGesture();
    hint_->setText(
        steerable
            ? tr("Optimizing… Drag or pin a turbine, or change the site, and the run carries on from that")
            : map_.tool().hint());

    QStringList facts;
    const Selection& selection = workspace_.document.selection();
    if (const std::size_t count = selection.size(); count > 1) {
        facts << tr("%1 selected").arg(numberText(static_cast<double>(count), 0));
    }
    if (const MapData& mapData = map_.layers().mapData(); mapData.project &&
                                                          !mapData.project->site.regions.empty() &&
                                                          (mapData.buildable || mapData.buildableM2 > 0)) {
        facts << tr("%1 buildable").arg(areaText(mapData.buildableM2));
    }
    summary_->setText(facts.join(QStringLiteral(" · ")));

    const std::optional<Point> place = map_.pointerPlace();
    const int decimals = map_.viewport().pixelsPerMeter > 2 ? 1 : 0;
    coordinates_->setText(
        place ? tr("x %1 m   y %2 m").arg(numberText(place->x, decimals), numberText(place->y, decimals))
              : QString());
}

} // namespace leeward::ui
