#include "panels/pages.h"

#include "document/layout_change.h"
#include "panels/studies/study_panel.h"
#include "widgets/grid.h"

#include <QBoxLayout>
#include <QPushButton>

#include <algorithm>

namespace leeward::ui {
namespace {

/// The legend is narrow, and would otherwise show only the maker that all types share.
Plot withShortNames(Plot plot)
{
    const QString maker =
        plot.series.size() > 1 ? plot.series.front().name.section(u' ', 0, 0) + u' ' : QString();
    if (std::ranges::all_of(plot.series,
                            [&](const PlotSeries& series) { return series.name.startsWith(maker); })) {
        for (PlotSeries& series : plot.series) {
            series.name.remove(0, maker.size());
        }
    }
    return plot;
}

class TurbineStudyPanel : public StudyPanel {
    Q_DECLARE_TR_FUNCTIONS(TurbineStudyPanel)
public:
    explicit TurbineStudyPanel(Workspace& shared)
        : StudyPanel(shared, StudyKind::Turbines, Part::Economics, tr("Run Turbine Study…"))
    {
        strip().addWidget(adopt_);
        strip().addStretch();
        auto* body = new QWidget;
        auto* row = new QHBoxLayout(body);
        row->setContentsMargins({});
        row->addWidget(plot_, 1);
        row->addWidget(table_, 2);
        setBody(body);
        table_->setSelectionBehavior(QAbstractItemView::SelectRows);
        table_->setSelectionMode(QAbstractItemView::SingleSelection);

        connect(plot_, &PlotView::pointHovered, this, [this](int series, int point) {
            series < 0 ? endPreview() : previewRank(rankAt(series, point));
        });
        connect(plot_, &PlotView::pointClicked, this,
                [this](int series, int point) { adoptRank(rankAt(series, point)); });
        connect(table_, &Grid::rowsPicked, this, &TurbineStudyPanel::offerPicked);
        connect(table_, &Grid::activated, this,
                [this](const QModelIndex& index) { adoptRank(static_cast<std::size_t>(index.row())); });
        connect(adopt_, &QPushButton::clicked, this, [this] { adoptRank(pickedRank()); });
    }

private:
    [[nodiscard]] const TurbineStudy& study() const { return *studies().turbines; }
    [[nodiscard]] const TurbineChoice& choiceAt(std::size_t rank) const
    {
        return study().choices.at(ranking_.at(rank).index);
    }
    [[nodiscard]] std::size_t rankAt(int series, int point) const
    {
        return ranksByType(study(), ranking_).at(series).at(point);
    }
    /// The best, unless another row is selected.
    [[nodiscard]] std::size_t pickedRank() const
    {
        const std::vector<int> rows = table_->selectedRows();
        return rows.empty() ? 0 : std::min<std::size_t>(rows.front(), ranking_.size() - 1);
    }

    void previewRank(std::size_t rank)
    {
        auto previewed = std::make_shared<Project>(project());
        adoptKeepingPins(*previewed,
                         [&](Project& changed) { adoptChoice(changed, study(), choiceAt(rank)); });
        const Evaluation& figures = ranking_.at(rank).figures;
        const Measure measure = measureOf(study().plan.options.objective);
        workspace().view.setPreview(
            {std::move(previewed), figures,
             tr("%1 · Turbines: %2 · %3\nClick the point to adopt this type and layout.")
                 .arg(toQt(titleOf(choiceAt(rank))), QString::number(figures.turbines.size()),
                      styleOf(measure, project().economics).withUnit(valueOf(measure, figures)))});
    }

    void adoptRank(std::size_t rank)
    {
        endPreview();
        adoptStudied(document(), tr("Adopt Turbine Type"),
                     [&](Project& changed) { adoptChoice(changed, study(), choiceAt(rank)); });
    }

    void offerPicked()
    {
        adopt_->setVisible(!ranking_.empty());
        if (!ranking_.empty()) {
            adopt_->setText(tr("Adopt: %1").arg(toQt(titleOf(choiceAt(pickedRank()))).replace(u'&', "&&")));
        }
    }

    std::vector<std::string> showResults(Parts /*changed*/) override
    {
        const TurbineStudy none;
        const TurbineStudy& shown = studies().turbines ? study() : none;
        ranking_ = rankingOf(shown, project().economics);
        plot_->setEmptyText(isRunning()
                                ? tr("Waiting for the first layout…")
                                : tr("Run the study to see which type and hub height suit this site."));
        plot_->setPlot(withShortNames(choicePlot(shown, ranking_, project().economics)));
        showTable(*table_, choiceTable(shown, ranking_, project().economics));
        table_->setVisible(!ranking_.empty());
        offerPicked();
        return warningsOf(shown, project());
    }

    std::vector<RankedChoice> ranking_;
    QPushButton* adopt_ = new QPushButton;
    PlotView* plot_ = new PlotView;
    Grid* table_ = new Grid(tr("Results of the turbine study"));
};

} // namespace

QWidget* makeTurbineStudyPanel(Workspace& workspace)
{
    return new TurbineStudyPanel(workspace);
}

} // namespace leeward::ui
