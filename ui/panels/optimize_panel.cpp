#include "panels/pages.h"

#include "charts/measures.h"
#include "forms/choices.h"
#include "forms/setting_rows.h"
#include "inner/basics.h"
#include "inner/evaluation.h"
#include "inner/files.h"
#include "panels/method_form.h"
#include "panels/panel.h"
#include "style/quantities.h"
#include "widgets/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace leeward::ui {
namespace {

enum class CountMode { Present, Exactly, Range };

/// Beyond this, a number field cannot tell whole numbers apart.
constexpr double largestWhole = 999'999'999'999;

CountMode countModeOf(const std::optional<CountRange>& count)
{
    return !count ? CountMode::Present : count->least == count->most ? CountMode::Exactly : CountMode::Range;
}

std::optional<CountRange> usualCountIn(CountMode mode, const Project& project)
{
    std::optional<CountRange> count = project.constraints.count;
    const int present = !project.layout.empty() ? static_cast<int>(project.layout.size())
                        : count                 ? count->most
                                                : 20;
    if (mode == CountMode::Present) {
        count.reset();
    } else if (mode == CountMode::Exactly) {
        count = {present, present};
    } else {
        count = {std::max(1, present / 2), std::min<int>(2 * present, limits::turbines)};
    }
    return count;
}

class OptimizePanel : public Panel {
    Q_DECLARE_TR_FUNCTIONS(OptimizePanel)
public:
    explicit OptimizePanel(Workspace& shared)
        : Panel(shared, Part::Optimization | Part::Constraints | Part::LastRun)
    {
        const std::vector<MethodInfo> methods = methodList();
        form().section(tr("Optimize"));
        addGoal();
        addBudget();
        addMethodPicker(form(), document(), methods);
        addMethodOptions(form(), document(), methods);
        addFurtherSettings();
        addFooter();
    }

private:
    template <class T> Binding<T> option(T OptimizeOptions::*member)
    {
        return bindMember(document(), &Project::optimization, member);
    }

    void addGoal()
    {
        const NumberFormat turbines{.least = 1, .most = limits::turbines, .whole = true};
        const auto range = [](auto& any) -> auto& { return *any.constraints.count; };
        form().choice(tr("Objective"), objectiveTitles(), option(&OptimizeOptions::objective));
        form().choice(tr("Turbine count"), {tr("As it is"), tr("Exactly"), tr("Best in a range")},
                      bindAlternatives<CountMode>(
                          document(), "count", Kept::Always,
                          [](auto& any) -> auto& { return any.constraints.count; }, countModeOf,
                          [this](const std::optional<CountRange>&, CountMode mode) {
                              return usualCountIn(mode, project());
                          }));
        form().onlyIf([this] { return countModeOf(project().constraints.count) == CountMode::Exactly; });
        form().number(tr("Number"), turbines,
                      bindWith<double>(
                          document(), [](const Project& shown) { return shown.constraints.count->most; },
                          [](Project& changed, double count) {
                              changed.constraints.count = {static_cast<int>(count), static_cast<int>(count)};
                          }));
        form().onlyIf([this] { return countModeOf(project().constraints.count) == CountMode::Range; });
        form().number(tr("At least"), turbines, asNumber(bindAt(document(), range, &CountRange::least)));
        form().number(tr("At most"), turbines, asNumber(bindAt(document(), range, &CountRange::most)));
        addSettings(form(), document(), settingsAt(sourceOf(&Project::constraints), "capacity_cap_mw"));
    }

    void addBudget()
    {
        const auto evaluations = [](auto& any) -> auto& { return *any.optimization.evaluations; };
        addSettings(form(), document(), settingsAt(sourceOf(&Project::optimization), "seconds"));
        form().onlyIf([this] { return project().optimization.evaluations.has_value(); });
        form().number(tr("Evaluations"), {.least = 1, .most = largestWhole, .step = 100'000, .whole = true},
                      asNumber(bindAt(document(), evaluations)));
        form().onlyIf(
            [this] { return project().lastRun && !notesOf(*project().lastRun, project()).empty(); });
        form().note([this] {
            return tr("Last run: %1").arg(toQt(io::joined(notesOf(*project().lastRun, project()), " ")));
        });
        form().onlyIf();
    }

    void addFurtherSettings()
    {
        form().section(tr("Repeating a run"), Form::Fold::Closed);
        form().number(tr("Seed"), {.least = 0, .most = largestWhole, .whole = true},
                      asNumber(option(&OptimizeOptions::seed)));
        form().flag(tr("Count evaluations, not time"),
                    bindAlternatives<bool>(
                        document(), "evaluations", Kept::Always,
                        [](auto& any) -> auto& { return any.optimization.evaluations; },
                        [](std::optional<std::uint64_t> most) { return most.has_value(); },
                        [](std::optional<std::uint64_t>, bool counted) {
                            return counted ? std::optional<std::uint64_t>(1'000'000) : std::nullopt;
                        }));
        form().explain(tr("The same seed and number of evaluations give the same layout on one machine."));
    }

    void addFooter()
    {
        RunController& runs = workspace().runs;
        progress_->setRange(0, 1000);
        progress_->setTextVisible(false);
        progress_->setFixedHeight(6);
        progress_->setAccessibleName(tr("Progress of the run"));
        status_->setWordWrap(false);
        status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        run_->setDefault(true);
        refine_->setToolTip(tr("Improves the present layout by small moves."));
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(run_, 2);
        buttons->addWidget(refine_, 1);
        auto* footer = new QVBoxLayout;
        footer->setContentsMargins(10, 4, 10, 6);
        footer->setSpacing(5);
        footer->addWidget(failure_);
        footer->addLayout(buttons);
        footer->addWidget(progress_);
        footer->addWidget(status_);
        static_cast<QBoxLayout*>(layout())->addLayout(footer);

        connect(run_, &QPushButton::clicked, this,
                [this, &runs] { isSearching() ? runs.stop() : runs.start(RunKind::Everything); });
        connect(refine_, &QPushButton::clicked, this, [&runs] { runs.start(RunKind::Refine); });
        connect(&runs, &RunController::started, this, [this] {
            latest_ = {};
            failure_->setText({});
            invalidate();
        });
        connect(&runs, &RunController::progressed, this, [this](const RunProgress& progress) {
            latest_ = progress;
            showProgress();
        });
        connect(&runs, &RunController::failed, failure_, &Notice::setText);
        connect(&document(), &Document::edited, this, [this] { failure_->setText({}); });
        connect(&document(), &Document::wasReset, this, [this] { failure_->setText({}); });
        refreshOn(runs, &RunController::runningChanged);
    }

    [[nodiscard]] bool isSearching() const
    {
        return workspace().runs.isRunning() && workspace().runs.kind() != RunKind::Assist;
    }

    void refresh(Parts /*changed*/) override
    {
        run_->setText(isSearching() ? tr("Stop") : tr("Optimize"));
        run_->setAccessibleName(isSearching() ? tr("Stop optimizing") : tr("Start optimizing"));
        refine_->setEnabled(!isSearching());
        showProgress();
    }

    void showProgress()
    {
        if (!isVisible()) {
            return;
        }
        const auto effort = [](const QString& pattern, double seconds, std::uint64_t evaluations) {
            const auto count = static_cast<double>(evaluations);
            return pattern.arg(numberText(seconds, 1), count < 1e6
                                                           ? numberText(count, 0)
                                                           : tr("%1 M").arg(numberText(count / 1e6, 1)));
        };
        const bool running = workspace().runs.isRunning();
        const std::optional<RunRecord>& last = project().lastRun;
        progress_->setValue(running ? qRound(1000 * latest_.fraction) : 0);
        if (running && !latest_.hasEstimate) {
            status_->setText(tr("Looking for a feasible layout…"));
        } else if (running) {
            status_->setText(effort(tr("%1 s, %2 evaluations"), latest_.seconds, latest_.evaluations));
        } else {
            status_->setText(
                last && !last->startKeptBy.empty() ? tr("The last run kept its start.")
                : last ? effort(tr("Last run: %1 s, %2 evaluations"), last->seconds, last->evaluations)
                       : tr("Stop keeps the best layout so far."));
        }
    }

    RunProgress latest_;
    QPushButton* run_ = new QPushButton;
    QPushButton* refine_ = new QPushButton(tr("Refine"));
    QProgressBar* progress_ = new QProgressBar;
    QLabel* status_ = noteLabel();
    Notice* failure_ = new Notice(Notice::Kind::Error);
};

} // namespace

QWidget* makeOptimizePanel(Workspace& workspace)
{
    return new OptimizePanel(workspace);
}

} // namespace leeward::ui
