#include "panels/studies/study_panel.h"

#include "charts/chart_marks.h"
#include "document/layout_change.h"
#include "panels/studies/study_dialogs.h"
#include "widgets/grid.h"
#include "widgets/labels.h"
#include "widgets/prompts.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace leeward::ui {

StudyPanel::StudyPanel(Workspace& workspace, StudyKind kind, Parts watched, const QString& startText)
    : Panel(workspace, watched | Part::Wind | Part::TurbineTypes | Part::Economics, 80), kind_(kind),
      startText_(startText), studies_(workspace.studies.shown()), strip_(new QHBoxLayout),
      progress_(new QProgressBar), button_(new QPushButton(startText)),
      notice_(new Notice(Notice::Kind::Warning))
{
    progress_->setRange(0, 1000);
    progress_->setTextVisible(false);
    progress_->setFixedSize(90, 6);
    progress_->setAccessibleName(tr("Progress of the study"));
    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 0, 4, 0);
    row->addLayout(strip_, 1);
    row->addWidget(progress_);
    row->addWidget(button_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 2);
    column->setSpacing(4);
    column->addLayout(row);
    column->addWidget(notice_);
    // A page that is not showing must not set the dock's least size.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    column->setSizeConstraint(QLayout::SetNoConstraint);

    connect(button_, &QPushButton::clicked, this,
            [this, &workspace] { isRunning() ? workspace.studies.stop() : askForPlan(); });
    connect(&workspace.studies, &StudyController::updated, this, [this] { invalidate(Part::StudyResults); });
    connect(&workspace.studies, &StudyController::progressed, this, &StudyPanel::showProgress);
    refreshOn(workspace.runs, &RunController::runningChanged);
}

void StudyPanel::askForPlan()
{
    askForStudy(window(), workspace(), kind_);
}

void StudyPanel::setBody(QWidget* body)
{
    static_cast<QBoxLayout*>(layout())->addWidget(body, 1);
}

void StudyPanel::refresh(Parts changed)
{
    const StudyController& controller = workspace().studies;
    if (std::exchange(studies_, controller.shown()) != controller.shown()) {
        changed |= Part::StudyResults;
    }
    QStringList remarks;
    for (const std::string& warning : showResults(changed)) {
        remarks << toQt(warning);
    }
    if (changed) {
        // The map must show the layout that a click would adopt.
        std::ranges::for_each(findChildren<PlotView*>(), &PlotView::hoverAgain);
    }
    if (controller.isStale(kind_)) {
        remarks.prepend(
            kind_ == StudyKind::Stages
                ? tr("Stale: the layout or its inputs have changed since the study. The table is up to date.")
                : tr("Stale: the inputs have changed since this study. Run it again."));
    }
    if (changed.testAnyFlags(Part::Wind | Part::StudyResults)) {
        roseWarning_ = hasResults() ? coarseRoseWarning(project().wind) : std::nullopt;
    }
    if (roseWarning_) {
        remarks << toQt(*roseWarning_);
    }
    const StandIns standIns = restsOn();
    markCharts(*this, standIns);
    const StudyController::Remark remark = controller.remark(kind_);
    if (!remark.text.isEmpty()) {
        remarks.prepend(remark.text);
    }
    notice_->setKind(remark.isFailure ? Notice::Kind::Error : Notice::Kind::Warning);
    showNotes(isRunning() ? QStringList() : remarks,
              isRunning() ? QString() : toQt(standInCaution(standIns)));
    button_->setText(isRunning() ? tr("Stop Study") : startText_);
    button_->setEnabled(isRunning() || canStartStudy(workspace()));
    showProgress();
}

void StudyPanel::showNotes(QStringList notes, const QString& caution)
{
    // More would leave the charts no room in a flat dock.
    constexpr qsizetype mostLetters = 160;
    const QString all = "• " + notes.join("\n• ");
    const qsizetype count = notes.size();
    while (notes.size() > 1 && notes.join(u' ').size() > mostLetters) {
        notes.removeLast();
    }
    notice_->setAction(notes.size() < count ? tr("%L1 More…").arg(count - notes.size()) : QString(),
                       [this, all] { showRemarks(window(), tr("Before you rely on this study:"), all); });
    notice_->setText((notes << caution).join(u' ').trimmed());
}

bool StudyPanel::hasResults() const
{
    const Studies& all = studies();
    return kind_ == StudyKind::Count      ? all.count.has_value()
           : kind_ == StudyKind::Methods  ? all.methods.has_value()
           : kind_ == StudyKind::Stages   ? all.stages.has_value()
           : kind_ == StudyKind::Turbines ? all.turbines.has_value()
                                          : all.noise.has_value();
}

StandIns StudyPanel::restsOn() const
{
    if (kind_ == StudyKind::Turbines && hasResults()) {
        return standInsOf(*studies().turbines, project());
    }
    // The stages' table shows any layout that has stages.
    const Layout& layout = project().layout;
    const bool hasFigures =
        kind_ == StudyKind::Stages
            ? std::ranges::adjacent_find(layout, std::not_equal_to(), &Turbine::stage) != layout.end()
            : hasResults();
    return hasFigures ? standInsOf(project()) : StandIns();
}

void StudyPanel::showProgress()
{
    progress_->setVisible(isRunning());
    progress_->setValue(qRound(1000 * workspace().studies.fraction()));
}

void StudyPanel::preview(const StudyLayout& layout, const std::vector<TurbineType>& types)
{
    auto previewed = std::make_shared<Project>(project());
    adoptKeepingPins(*previewed, [&](Project& changed) { adoptLayout(changed, layout.turbines, types, {}); });
    const Evaluation figures = figuresOf(layout, types, project().economics);
    const auto text = [&](Measure measure) {
        return styleOf(measure, project().economics).withUnit(valueOf(measure, figures));
    };
    workspace().view.setPreview(
        {std::move(previewed), figures,
         tr("Turbines: %1 · %2 · %3 · %4\nClick the point to adopt this layout.")
             .arg(text(Measure::Turbines), text(Measure::Aep), text(Measure::Coe), text(Measure::Profit))});
}

void StudyPanel::endPreview()
{
    workspace().view.endPreview();
}

void StudyPanel::adopt(const StudyLayout& layout, const std::vector<TurbineType>& types,
                       const RunRecord& origin)
{
    endPreview();
    adoptStudied(document(), tr("Adopt Layout"),
                 [&](Project& changed) { adoptLayout(changed, layout.turbines, types, origin); });
}

void StudyPanel::hideEvent(QHideEvent* /*event*/)
{
    endPreview();
}

void showTable(Grid& grid, const TextTable& table)
{
    std::vector<GridColumn> columns;
    for (const QString& title : table.titles) {
        columns.push_back({.title = title, .text = columns.empty()});
    }
    grid.setContent({columns, static_cast<int>(table.rows.size()),
                     [rows = table.rows](int row, int column) { return QVariant(rows[row][column]); }});
}

} // namespace leeward::ui
