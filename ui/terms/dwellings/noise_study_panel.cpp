#include "terms/dwellings/dwelling_views.h"

#include "document/layout_change.h"
#include "panels/studies/study_dialog.h"
#include "panels/studies/study_panel.h"
#include "style/quantities.h"
#include "terms/dwellings/noise_study_charts.h"
#include "terms/noise/noise_study.h"
#include "widgets/grid.h"
#include "widgets/labels.h"

#include <QBoxLayout>
#include <QLabel>

namespace leeward::ui {
namespace {

class NoiseStudyPanel : public StudyPanel {
    Q_DECLARE_TR_FUNCTIONS(NoiseStudyPanel)
public:
    explicit NoiseStudyPanel(Workspace& shared)
        : StudyPanel(shared, StudyKind::Term, Part::Economics, tr("Run Noise Study…"))
    {
        verdict_->setWordWrap(false);
        verdict_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        strip().addWidget(verdict_, 1);
        auto* body = new QWidget;
        auto* row = new QHBoxLayout(body);
        row->setContentsMargins({});
        row->addWidget(plot_, 1);
        row->addWidget(table_, 1);
        setBody(body);
        connect(plot_, &PlotView::pointHovered, this,
                [this](int series, int point) { series < 0 ? endPreview() : showPoint(pointAt(point)); });
        connect(plot_, &PlotView::pointClicked, this, [this](int /*series*/, int point) {
            const NoiseStudy& study = *studies().noise;
            adopt({pointAt(point).turbines}, study.turbineTypes,
                  originOf(study.plan.options, study.record, pointAt(point).turbines));
        });
    }

private:
    [[nodiscard]] const NoisePoint& pointAt(int index) const
    {
        return *pointsWithLayout(*studies().noise).at(index);
    }

    void showPoint(const NoisePoint& point)
    {
        auto previewed = std::make_shared<Project>(project());
        adoptKeepingPins(*previewed, [&](Project& changed) {
            adoptLayout(changed, point.turbines, studies().noise->turbineTypes, {});
        });
        workspace().view.setPreview({std::move(previewed),
                                     {},
                                     tr("Limits shifted by %1 dB · %2\nClick the point to adopt this layout. "
                                        "The project keeps its own limits.")
                                         .arg(signedText(point.shiftDb, 1), energyText(point.aepMwh))});
    }

    void askForPlan() override { askForNoiseStudy(window(), workspace()); }

    std::vector<std::string> showResults(Parts /*changed*/) override
    {
        const NoiseStudy none;
        const NoiseStudy& study = studies().noise ? *studies().noise : none;
        plot_->setEmptyText(isRunning() ? tr("Waiting for the first layout…")
                                        : tr("Run the study to see what one decibel costs."));
        plot_->setPlot(noiseStudyPlot(study, project().economics));
        showTable(*table_, noiseStudyTable(study, project().economics));
        verdict_->setText(noiseStudyVerdict(study));
        return noiseStudyWarnings(study, project().terms);
    }

    QLabel* verdict_ = plainLabel();
    PlotView* plot_ = new PlotView;
    Grid* table_ = new Grid(tr("Results of the noise study"));
};

} // namespace

QWidget* makeNoiseStudyPanel(Workspace& workspace)
{
    return new NoiseStudyPanel(workspace);
}

void askForNoiseStudy(QWidget* parent, Workspace& workspace)
{
    const Project& project = workspace.document.project();
    NoisePlan plan{.options = project.optimization};
    plan.options.seconds *= static_cast<double>(plan.shiftCount());
    plan = studiesOf(project).noise ? studiesOf(project).noise->plan : plan;
    StudyDialog dialog(
        parent, Text::tr("Noise Study"),
        Text::tr(
            "Shifts every limit on noise by each amount, and looks for the best places and modes under it."),
        plan.options);
    const NumberFormat decibels{.unit = Text::tr("dB")};
    dialog.form().number(Text::tr("Least shift"), decibels, bindTo(plan.leastShiftDb, [] {}));
    dialog.form().number(Text::tr("Greatest shift"), decibels, bindTo(plan.mostShiftDb, [] {}));
    dialog.form().number(Text::tr("In steps of"), decibels, bindTo(plan.stepDb, [] {}));
    dialog.addObjective();
    dialog.addBudget(Text::tr("Time in all"));
    dialog.run(
        [&] {
            plan.options = dialog.options();
            validate(plan);
            workspace.studies.start(
                Text::tr("Noise Study"),
                [plan](const Project& studied, const StudyCallback& report) -> StudyController::Outcome {
                    const NoiseStudy study = runNoiseStudy(studied, plan, report);
                    return [study](Studies& studies) {
                        studies.noise = study.points.empty() ? studies.noise : study;
                    };
                });
        },
        340);
}

} // namespace leeward::ui
