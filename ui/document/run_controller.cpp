#include "document/run_controller.h"

#include "document/latest_job.h"
#include "document/layout_change.h"
#include "document/layout_index.h"
#include "inner/evaluation.h"
#include "widgets/typing.h"

#include <algorithm>
#include <atomic>
#include <set>
#include <utility>

namespace leeward::ui {
namespace {

constexpr double assistSeconds = 0.7;
/// An edit late in a run still leaves the others time to make room.
constexpr double leastShareAfterEdit = 0.1;

using Ids = std::set<std::string>;

/// Pins the turbines that were placed by hand, except where only moving one can make the layout feasible.
void pinHandPlaced(Project& project, const Ids& handPlaced)
{
    if (handPlaced.empty()) {
        return;
    }
    Layout& layout = project.layout;
    std::vector<bool> held(layout.size());
    for (std::size_t i = 0; i < layout.size(); ++i) {
        held[i] = !layout[i].pinned && handPlaced.contains(layout[i].id);
    }
    for (const Violation& violation : Evaluator(project).violations(layout)) {
        const std::vector<std::size_t>& involved = violation.turbines;
        if (std::ranges::all_of(involved, [&](std::size_t i) { return held[i] || layout[i].pinned; })) {
            const auto yielding =
                std::ranges::find_if(involved, [&](std::size_t i) -> bool { return held[i]; });
            if (yielding != involved.end()) {
                held[*yielding] = false;
            }
        }
    }
    for (std::size_t i = 0; i < layout.size(); ++i) {
        layout[i].pinned = layout[i].pinned || held[i];
    }
}

/// Takes back the pins that only the worker's copy had.
Layout withPinsOf(const Layout& original, Layout layout)
{
    const LayoutIndex index(original);
    for (Turbine& turbine : layout) {
        const Turbine* before = index.find(turbine.id);
        turbine.pinned = before != nullptr && before->pinned;
    }
    return layout;
}

/// Shared between the GUI thread and the worker.
struct Signals {
    std::atomic<bool> stopAndKeep = false;
    /// A report is on its way. Later ones are dropped, so that a slow window never falls behind.
    std::atomic<bool> reporting = false;
};

} // namespace

/// A run is a chain of legs: each edit ends one, and the next starts from the edited project.
class RunController::Engine {
public:
    Engine(RunController& owner, Document& document) : owner_(owner), document_(document)
    {
        connect(&document, &Document::edited, &owner,
                [this](const Project& before, Parts parts) { onEdited(before, parts); });
        connect(&document, &Document::gestureEnded, &owner, [this] {
            if (const auto outcome = std::exchange(heldBack_, nullptr)) {
                outcome();
            }
        });
        connect(&document, &Document::aboutToTravel, &owner, [this] { abandon(); });
        connect(&document, &Document::aboutToReset, &owner, [this] { abandon(); });
    }

    void start(RunKind runKind, Ids handPlaced = {}, std::optional<CountRange> count = {})
    {
        if (runKind != RunKind::Assist) {
            document_.completeInput();
        }
        document_.endGesture();
        if (running && kind != RunKind::Assist) {
            return;
        }
        abandon();
        const Project& project = document_.project();
        if (runKind == RunKind::Selection && document_.selection().turbines.empty()) {
            emit owner_.failed(tr("Select the turbines to optimize first."));
            return;
        }
        if (project.layout.empty() && !count && !project.constraints.count && !project.site.regions.empty()) {
            emit owner_.countNeeded();
            return;
        }
        kind = runKind;
        running = true;
        options_ = project.optimization;
        options_.refine = kind == RunKind::Refine || kind == RunKind::Assist;
        if (kind == RunKind::Assist) {
            options_ = {.objective = options_.objective,
                        .seconds = assistSeconds,
                        .seed = options_.seed,
                        .refine = true};
        }
        movable_ = document_.selection().turbines;
        handPlaced_ = std::move(handPlaced);
        count_ = count;
        keepCount_ = kind == RunKind::Selection || kind == RunKind::Assist;
        earlierLegs_ = progress_ = {.objective = options_.objective};
        startLeg();
        emit owner_.started(kind);
        emit owner_.runningChanged(true);
    }

    void stop()
    {
        if (running) {
            signals_->stopAndKeep = true;
        }
    }

    bool running = false;
    bool assist = false;
    RunKind kind = RunKind::Everything;

private:
    [[nodiscard]] Project problem() const
    {
        Project project = document_.project();
        project.optimization = options_;
        const double share = std::max(1 - earlierLegs_.fraction, leastShareAfterEdit);
        project.optimization.seconds *= share;
        if (auto& evaluations = project.optimization.evaluations) {
            evaluations = std::max<std::uint64_t>(1, static_cast<std::uint64_t>(share * *evaluations));
        }
        if (keepCount_) {
            project.constraints.count.reset();
        } else if (count_) {
            project.constraints.count = count_;
        }
        if (kind == RunKind::Selection) {
            for (Turbine& turbine : project.layout) {
                turbine.pinned = turbine.pinned || !movable_.contains(turbine.id);
            }
        }
        return project;
    }

    void startLeg()
    {
        heldBack_ = nullptr;
        signals_ = std::make_shared<Signals>();
        worker_.replace([this, project = problem(), handPlaced = handPlaced_, shared = signals_,
                         assists = kind == RunKind::Assist](const std::stop_token& abandoned,
                                                            const LatestJob::Deliver& deliver) mutable {
            const auto report = [&](const Progress& progress) {
                if (!shared->reporting.exchange(true)) {
                    deliver([this, progress] { onProgress(progress); });
                }
                return !abandoned.stop_requested() && !shared->stopAndKeep;
            };
            try {
                pinHandPlaced(project, handPlaced);
                OptimizeResult found = optimize(project, report);
                if (!assists && !shared->stopAndKeep) {
                    found.run.fineRose =
                        checkOnFineRose(project, found.layout, found.evaluation.aepMwh, abandoned);
                }
                deliver([this, result = std::move(found)] { afterGesture([=, this] { onResult(result); }); });
            } catch (const std::exception& failure) {
                deliver([this, reason = QString::fromUtf8(failure.what())] {
                    afterGesture([=, this] { onFailure(reason); });
                });
            }
        });
    }

    /// An outcome waits for the end of a gesture, which makes it void if it changed anything.
    void afterGesture(std::function<void()> outcome)
    {
        if (document_.inGesture()) {
            heldBack_ = std::move(outcome);
        } else {
            outcome();
        }
    }

    void onProgress(const Progress& leg)
    {
        const auto shared = signals_;
        if (!document_.inGesture()) {
            progress_ = {earlierLegs_.fraction + (1 - earlierLegs_.fraction) * leg.fraction,
                         earlierLegs_.seconds + leg.seconds,
                         earlierLegs_.evaluations + leg.evaluations,
                         options_.objective,
                         !leg.layout.empty(),
                         leg.estimate,
                         leg.bestEstimate};
            if (progress_.hasEstimate) {
                document_.showProvisional(withPinsOf(document_.project().layout, leg.layout));
            }
            emit owner_.progressed(progress_);
        }
        shared->reporting = false;
    }

    void onResult(OptimizeResult result)
    {
        result.layout = withPinsOf(document_.project().layout, std::move(result.layout));
        result.run.seconds += earlierLegs_.seconds;
        result.run.evaluations += earlierLegs_.evaluations;
        result.origin.fineRose = result.origin.fineRose ? result.origin.fineRose : result.run.fineRose;
        // After an edit, the start of the last leg is the work of the earlier ones.
        if (!result.startKept || earlierLegs_.hasEstimate) {
            result.startKept = false;
            result.origin = result.run;
        }
        document_.showProvisional(result.layout);
        end(kind == RunKind::Assist ? std::nullopt : std::optional(result.origin));
        emit owner_.finished(result);
    }

    void onFailure(const QString& reason)
    {
        end(std::nullopt);
        if (!signals_->stopAndKeep) {
            emit owner_.failed(reason);
        }
    }

    void abandon()
    {
        if (running) {
            end(std::nullopt);
        }
    }

    void end(const std::optional<RunRecord>& record)
    {
        worker_.cancel();
        heldBack_ = nullptr;
        running = false;
        const ProjectPtr given = document_.recorded();
        document_.commitProvisional(stepName(), record, kind == RunKind::Assist);
        emit owner_.runningChanged(false);
        tellLosses(document_, stepName(), *given);
    }

    [[nodiscard]] QString stepName() const
    {
        switch (kind) {
        case RunKind::Selection:
            return tr("Optimize Selection");
        case RunKind::Refine:
            return tr("Refine");
        case RunKind::Assist:
            return tr("Assist");
        case RunKind::Everything:
            break;
        }
        return tr("Optimize");
    }

    /// Lets the run go on under the project's new options. False if they leave it nothing more to do.
    bool takeOptions(const OptimizeOptions& wanted)
    {
        const bool otherMethod = wanted.method != options_.method;
        const bool refined = options_.refine;
        options_ = wanted;
        const double spent = wanted.evaluations ? static_cast<double>(progress_.evaluations) /
                                                      static_cast<double>(*wanted.evaluations)
                                                : progress_.seconds / wanted.seconds;
        progress_.fraction = std::min(spent, 1.0);
        // With most of the budget still ahead, a fresh search finds more. It keeps its start if that is
        // better.
        options_.refine =
            kind == RunKind::Refine || (!otherMethod && (refined || (spent > 0.5 && progress_.hasEstimate)));
        return spent < 1;
    }

    void onEdited(const Project& before, Parts parts)
    {
        const Project& project = document_.project();
        const bool newProblem = parts & (modelParts | Part::Layout) ||
                                project.optimization.objective != before.optimization.objective;
        const bool newOptions = parts.testFlag(Part::Optimization) && running && kind != RunKind::Assist &&
                                !signals_->stopAndKeep;
        if (newOptions && !takeOptions(project.optimization) && !newProblem) {
            stop();
            return;
        }
        if (!newProblem && !newOptions) {
            return;
        }
        Ids placed = running ? handPlaced_ : Ids();
        const LayoutIndex index(before.layout);
        for (const Turbine& turbine : project.layout) {
            const Turbine* was = index.find(turbine.id);
            if (was == nullptr || was->position != turbine.position) {
                placed.insert(turbine.id);
            } else if (was->pinned && !turbine.pinned) {
                placed.erase(turbine.id);
            }
        }
        const bool hasFarm = !project.layout.empty() && !project.site.regions.empty();
        if (!running) {
            if (assist && hasFarm) {
                start(RunKind::Assist, std::move(placed));
            }
        } else if (signals_->stopAndKeep || (project.layout.empty() && !before.layout.empty())) {
            abandon();
        } else {
            handPlaced_ = std::move(placed);
            if (project.constraints.count != before.constraints.count) {
                count_.reset();
                keepCount_ = kind == RunKind::Selection || kind == RunKind::Assist;
            }
            keepCount_ = keepCount_ || project.layout.size() != before.layout.size();
            options_.objective = project.optimization.objective;
            options_.refine = options_.refine || (newProblem && progress_.hasEstimate);
            earlierLegs_ = kind == RunKind::Assist ? RunProgress() : progress_;
            startLeg();
            emit owner_.steered();
        }
    }

    RunController& owner_;
    Document& document_;
    OptimizeOptions options_;
    /// Of a run on the selection.
    Ids movable_;
    Ids handPlaced_;
    bool keepCount_ = false;
    std::optional<CountRange> count_;
    RunProgress earlierLegs_;
    RunProgress progress_;
    std::function<void()> heldBack_;
    std::shared_ptr<Signals> signals_;
    LatestJob worker_;
};

RunController::RunController(Document& document) : engine_(std::make_unique<Engine>(*this, document)) {}

RunController::~RunController() = default;

void RunController::start(RunKind kind)
{
    if (commitTyping()) {
        engine_->start(kind);
    }
}

void RunController::startWithCount(int turbines)
{
    engine_->start(RunKind::Everything, {}, CountRange{turbines, turbines});
}

void RunController::stop()
{
    engine_->stop();
}

bool RunController::isRunning() const
{
    return engine_->running;
}

RunKind RunController::kind() const
{
    return engine_->kind;
}

bool RunController::assist() const
{
    return engine_->assist;
}

void RunController::setAssist(bool on)
{
    if (std::exchange(engine_->assist, on) != on) {
        emit assistChanged(on);
    }
}

} // namespace leeward::ui

#include "moc_run_controller.cpp" // NOLINT(bugprone-suspicious-include)
