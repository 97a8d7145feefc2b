#include "panels/pages.h"

#include "charts/measures.h"
#include "charts/plot_view.h"
#include "charts/project_charts.h"
#include "charts/rose_view.h"
#include "document/background.h"
#include "panels/panel.h"

#include <QBoxLayout>

namespace leeward::ui {
namespace {

/// The objective against time in the latest run. It listens even while hidden, but draws only when shown.
class ConvergencePanel : public Panel {
    Q_DECLARE_TR_FUNCTIONS(ConvergencePanel)
public:
    explicit ConvergencePanel(Workspace& shared) : Panel(shared, Part::Economics, 80)
    {
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(4, 4, 4, 2);
        row->addWidget(view_);
        view_->setEmptyText(tr("Press Optimize to watch the search improve the layout."));
        connect(&shared.runs, &RunController::started, this, &ConvergencePanel::begin);
        connect(&shared.runs, &RunController::progressed, this, &ConvergencePanel::record);
        connect(&shared.runs, &RunController::finished, this, &ConvergencePanel::finish);
        connect(&document(), &Document::wasReset, this, [this] {
            trace_ = {};
            invalidate();
        });
    }

private:
    struct Trace {
        Objective objective = Objective::Aep;
        std::optional<double> start;
        QList<QPointF> present;
        QList<QPointF> best;
        QList<QPointF> result;
        /// Grows as a long run's points are thinned.
        double leastGapS = 0;
    };

    void begin()
    {
        trace_ = {project().optimization.objective};
        const FiguresPtr figures = workspace().evaluation.figures();
        if (figures && figures->evaluation.feasible() && !figures->evaluation.turbines.empty()) {
            trace_.start = valueOf(measureOf(trace_.objective), figures->evaluation);
        }
        invalidate();
    }

    void record(const RunProgress& progress)
    {
        constexpr qsizetype mostPoints = 600;
        if (progress.objective != trace_.objective) {
            trace_ = {progress.objective};
        }
        const bool tooSoon =
            !trace_.best.isEmpty() && progress.seconds < trace_.best.back().x() + trace_.leastGapS;
        if (!progress.hasEstimate || !std::isfinite(progress.estimate + progress.bestEstimate) || tooSoon) {
            return;
        }
        trace_.present << QPointF(progress.seconds, progress.estimate);
        trace_.best << QPointF(progress.seconds, progress.bestEstimate);
        if (trace_.best.size() > mostPoints) {
            for (QList<QPointF>* points : {&trace_.present, &trace_.best}) {
                qsizetype position = 0;
                points->removeIf([&position](QPointF) { return position++ % 2 == 1; });
            }
            trace_.leastGapS = 2 * progress.seconds / mostPoints;
        }
        invalidate();
    }

    void finish(const OptimizeResult& result)
    {
        if (const std::optional<double> value = valueOf(measureOf(trace_.objective), result.evaluation)) {
            trace_.result = {{result.run.seconds, *value}};
        }
        invalidate();
    }

    void refresh(Parts /*changed*/) override
    {
        using Style = PlotSeries::Style;
        const MeasureStyle style = styleOf(measureOf(trace_.objective), project().economics);
        Plot plot{.title = tr("Convergence"),
                  .x = {tr("Time"), tr("s"), true},
                  .y = {style.title, style.unit},
                  .series = {{tr("Search, estimated"), trace_.present, Style::Line, 4},
                             {tr("Best, estimated"), trace_.best, Style::Line, 0},
                             {tr("Result, exact"), trace_.result, Style::Dots, 2}}};
        if (const QList<QPointF>& latest = trace_.result.isEmpty() ? trace_.best : trace_.result;
            trace_.start && !latest.isEmpty()) {
            plot.series.push_back(
                {tr("Start"), {{0, *trace_.start}, {latest.back().x(), *trace_.start}}, Style::Dashed, 1});
        }
        for (PlotSeries& series : plot.series) {
            for (QPointF& point : series.points) {
                point.ry() *= style.scale;
            }
        }
        view_->setPlot(std::move(plot));
    }

    Trace trace_;
    PlotView* view_ = new PlotView;
};

class WindChartsPanel : public Panel {
    Q_DECLARE_TR_FUNCTIONS(WindChartsPanel)
public:
    explicit WindChartsPanel(Workspace& shared) : Panel(shared, Part::Wind | Part::TurbineTypes, 30)
    {
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(4, 2, 4, 2);
        row->addWidget(time_, 5);
        row->addWidget(energy_, 4);
        row->addWidget(speeds_, 9);
        speeds_->setEmptyText(tr("There is no wind yet."));
    }

private:
    struct Charts {
        RoseChart time;
        RoseChart energy;
        Plot speeds;
    };

    void refresh(Parts /*changed*/) override
    {
        const auto work = [shown = document().snapshot()](const std::stop_token&) {
            const TurbineType* type = shown->turbineTypes.empty() ? nullptr : &shown->turbineTypes.front();
            return Charts{frequencyRose(shown->wind.rose),
                          type != nullptr ? energyRose(shown->wind, *type) : RoseChart(),
                          speedDistribution(shown->wind, type)};
        };
        drawing_.follow(jobOf(work, [this](Charts charts) {
            time_->setRose(std::move(charts.time));
            time_->setAccessibleName(tr("Frequency rose"));
            energy_->setRose(std::move(charts.energy));
            energy_->setAccessibleName(tr("Energy rose"));
            speeds_->setPlot(std::move(charts.speeds));
        }));
    }

    RoseView* time_ = new RoseView;
    RoseView* energy_ = new RoseView;
    PlotView* speeds_ = new PlotView;
    LatestJob drawing_;
};

} // namespace

QWidget* makeConvergencePanel(Workspace& workspace)
{
    return new ConvergencePanel(workspace);
}

QWidget* makeWindChartsPanel(Workspace& workspace)
{
    return new WindChartsPanel(workspace);
}

} // namespace leeward::ui
