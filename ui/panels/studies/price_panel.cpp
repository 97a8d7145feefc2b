#include "panels/pages.h"

#include "inner/searches.h"
#include "panels/studies/study_panel.h"
#include "widgets/labels.h"

#include <QBoxLayout>
#include <QLabel>

#include <algorithm>

namespace leeward::ui {
namespace {

/// The count study's layouts, ranked anew for each price.
class PricePanel : public StudyPanel {
    Q_DECLARE_TR_FUNCTIONS(PricePanel)
public:
    explicit PricePanel(Workspace& shared)
        : StudyPanel(shared, StudyKind::Count, Part::Economics, tr("Run Count Study…"))
    {
        verdict_->setWordWrap(false);
        verdict_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        strip().addWidget(verdict_, 1);
        prices_ = {
            question_->number(tr("Price"), {.least = 0},
                              bindMember(document(), &Project::economics, &Economics::pricePerMwh)),
            question_->number(tr("Lowest"), {.least = 0}, ask(&PriceQuestion::leastPerMwh), tr("auto")),
            question_->number(tr("Highest"), {.least = 0}, ask(&PriceQuestion::mostPerMwh), tr("auto"))};
        question_->number(tr("Least AEP"), {.unit = tr("GWh"), .least = 0, .step = 10, .scale = 1e-3},
                          ask(&PriceQuestion::leastAepMwh), tr("none"));
        question_->explain(
            tr("The most profit is sought among the layouts with at least this much net energy."));
        question_->layout()->setContentsMargins(4, 4, 4, 0);

        auto* body = new QWidget;
        auto* row = new QHBoxLayout(body);
        row->setContentsMargins({});
        row->setSpacing(0);
        QWidget* settings = scrolling(question_);
        settings->setFixedWidth(196);
        row->addWidget(settings);
        for (PlotView* chart : {size_, money_}) {
            row->addWidget(chart, 1);
            connect(chart, &PlotView::pointHovered, this, [this](int series, int point) {
                const StudyLayout* layout = layoutAt(series, point);
                layout != nullptr ? preview(*layout, studies().count->turbineTypes) : endPreview();
            });
            connect(chart, &PlotView::pointClicked, this, [this](int series, int point) {
                if (const StudyLayout* layout = layoutAt(series, point)) {
                    const CountStudy& study = *studies().count;
                    adopt(*layout, study.turbineTypes,
                          originOf(study.plan.options, study.record, layout->turbines));
                }
            });
        }
        setBody(body);
    }

private:
    Binding<std::optional<double>> ask(std::optional<double> PriceQuestion::*member)
    {
        return bindWith<std::optional<double>>(
            document(), [member](const Project& shown) { return studiesOf(shown).price.*member; },
            [member](Project& changed, const std::optional<double>& value) {
                changeStudies(changed, [&](Studies& all) {
                    all.price.*member = value;
                    validate(all.price);
                });
            });
    }

    /// Null if the pointer is on no point.
    [[nodiscard]] const StudyLayout* layoutAt(int series, int point) const
    {
        const std::optional<std::size_t> index = series < 0   ? std::nullopt
                                                 : series < 2 ? curve_.at(point).point
                                                              : best_;
        return index ? &*studies().count->points.at(*index) : nullptr;
    }

    std::vector<std::string> showResults(Parts /*changed*/) override
    {
        const std::optional<CountStudy>& study = studies().count;
        const Economics& economics = project().economics;
        const std::vector<Evaluation> figures =
            study ? figuresOf(*study, economics) : std::vector<Evaluation>();
        curve_ = study ? priceCurve(*study, economics, studies().price) : std::vector<PricePoint>();
        best_ = bestOf(figures, Objective::Profit, studies().price.leastAepMwh);
        size_->setPlot(pricePlot(curve_, Measure::Turbines, Measure::Aep, economics));
        money_->setPlot(pricePlot(curve_, Measure::Profit, Measure::Coe, economics));
        size_->setEmptyText(
            figures.empty()
                ? tr("Run a count study first. Its layouts are then ranked for any price at once.")
                : tr("No layout has that much energy."));

        const auto text = [&](Measure measure) {
            return styleOf(measure, economics).withUnit(valueOf(measure, figures[*best_]));
        };
        verdict_->setText(best_ ? tr("Best count at this price: %1, for a profit of %2")
                                      .arg(text(Measure::Turbines), text(Measure::Profit))
                                : QString());
        for (NumberField* field : prices_) {
            field->setUnit(styleOf(Measure::Coe, economics).unit);
        }
        question_->refresh();
        if (!study) {
            return {};
        }
        // The notice has room for one, which should be about the count that the verdict names.
        std::vector<PricePoint> fromBest = curve_;
        std::ranges::rotate(fromBest, std::ranges::find_if(fromBest, [&](const PricePoint& at) {
                                return best_ &&
                                       figures[at.point].turbines.size() == figures[*best_].turbines.size();
                            }));
        std::vector<std::string> warnings = warningsOf(*study, fromBest);
        std::ranges::move(warningsOf(*study, economics, project().terms), std::back_inserter(warnings));
        return warnings;
    }

    std::vector<PricePoint> curve_;
    /// At the project's own price.
    std::optional<std::size_t> best_;
    std::array<NumberField*, 3> prices_{};
    QLabel* verdict_ = plainLabel();
    Form* question_ = new Form;
    PlotView* size_ = new PlotView;
    PlotView* money_ = new PlotView;
};

} // namespace

QWidget* makePricePanel(Workspace& workspace)
{
    return new PricePanel(workspace);
}

} // namespace leeward::ui
