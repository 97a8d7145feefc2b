#include "document/study_controller.h"

#include "document/latest_job.h"
#include "document/layout_change.h"
#include "inner/searches.h"

#include <atomic>
#include <map>
#include <set>
#include <utility>

namespace leeward::ui {
namespace {

/// Shared between the GUI thread and the worker.
struct StudySignals {
    std::atomic<bool> stopAndKeep = false;
    /// A report is on its way. Later ones are dropped, so that a slow window never falls behind.
    std::atomic<bool> reporting = false;
};

std::set<StudyKind> staleStudiesOf(const Project& project)
{
    const Studies& studies = studiesOf(project);
    std::set<StudyKind> stale;
    if (studies.count && isStale(*studies.count, project)) {
        stale = {StudyKind::Count, StudyKind::Price};
    }
    if (studies.methods && isStale(*studies.methods, project)) {
        stale.insert(StudyKind::Methods);
    }
    if (studies.stages && isStale(*studies.stages, project)) {
        stale.insert(StudyKind::Stages);
    }
    if (studies.turbines && isStale(*studies.turbines, project)) {
        stale.insert(StudyKind::Turbines);
    }
    if (studies.noise && isStale(*studies.noise, project)) {
        stale.insert(StudyKind::Term);
    }
    return stale;
}

} // namespace

class StudyController::Engine {
public:
    Engine(StudyController& owner, Document& document, ViewState& view)
        : owner_(owner), document_(document), view_(view)
    {
        connect(&document, &Document::changed, &owner, [this](Parts parts) {
            const bool outdated = parts & (modelParts | Part::Layout) && !std::exchange(remarks, {}).empty();
            if (outdated || parts.testFlag(Part::StudyResults)) {
                merge();
            }
            if (parts & (modelParts | Part::Layout | Part::StudyResults) && !document_.inGesture()) {
                checkInputs();
            }
        });
        connect(&document, &Document::gestureEnded, &owner, [this] {
            checkInputs();
            if (const auto outcome = std::exchange(heldBack_, nullptr)) {
                outcome();
            }
        });
        connect(&document, &Document::aboutToReset, &owner, [this] {
            remarks.clear();
            stale.clear();
            end();
        });
        connect(&view, &ViewState::previewChanged, &owner, [this] {
            // Once the user has ended the preview, it stays away.
            showsLayouts_ = showsLayouts_ && view_.preview() != nullptr;
        });
    }

    /// `study(project, callback)` runs on the worker, and `keep(result, project)` afterward on the GUI
    /// thread.
    template <class Run, class Keep> void start(StudyKind kind, const Run& study, const Keep& keep)
    {
        if (running) {
            return;
        }
        document_.completeInput();
        document_.endGesture();
        view_.endPreview();
        running = kind;
        fraction = 0;
        remarks.erase(kind);
        showsLayouts_ = true;
        signals_ = std::make_shared<StudySignals>();
        worker_.replace([=, this, project = document_.snapshot(), shared = signals_](
                            const std::stop_token& abandoned, const LatestJob::Deliver& deliver) {
            const auto report = [&](const StudyProgress& progress) {
                if (!shared->reporting.exchange(true)) {
                    deliver([this, progress] { onProgress(progress); });
                }
                return !abandoned.stop_requested() && !shared->stopAndKeep;
            };
            try {
                deliver(
                    [=, this, result = study(*project, report)] { finish([=] { keep(result, *project); }); });
            } catch (const std::exception& error) {
                deliver([=, this, reason = QString::fromUtf8(error.what())] {
                    finish([=, this] { remarks[kind] = {reason, true}; });
                });
            }
        });
        view_.showStudy(kind);
        merge();
    }

    void stop()
    {
        if (running) {
            signals_->stopAndKeep = true;
        }
    }

    void keep(const QString& step, const std::function<void(Studies&)>& change)
    {
        document_.edit(step, [&](Project& project) { changeStudies(project, change); });
    }

    /// A result never overwrites a later edit.
    void keepStages(const StagedFarm& farm, const Project& studied)
    {
        const Project& now = document_.project();
        if (now.layout == studied.layout && now.turbineTypes == studied.turbineTypes) {
            replaceLayout(document_, tr("Stage Study"),
                          [&](Project& project) { adoptStages(project, farm); });
            return;
        }
        std::string name;
        for (int number = 1;
             name.empty() || std::ranges::count(now.savedLayouts, name, &NamedLayout::name) > 0; ++number) {
            name = tr("Stages %L1").arg(number).toStdString();
        }
        document_.edit(tr("Stage Study"), [&](Project& project) {
            Project adopted = project;
            adoptLayout(adopted, farm.layout, studied.turbineTypes, {});
            project.turbineTypes = std::move(adopted.turbineTypes);
            project.savedLayouts.push_back({name, farm.layout});
        });
        remarks[StudyKind::Stages].text =
            tr("The farm changed during the study, so the result was kept as the saved layout “%1”.")
                .arg(QString::fromStdString(name));
    }

    std::optional<StudyKind> running;
    double fraction = 0;
    std::shared_ptr<const Studies> shown = std::make_shared<const Studies>();
    std::set<StudyKind> stale;
    std::map<StudyKind, Remark> remarks;

private:
    void onProgress(const StudyProgress& progress)
    {
        const auto shared = signals_;
        fraction = progress.fraction;
        if (std::exchange(found_, progress.found) != progress.found) {
            merge();
        }
        if (showsLayouts_ && !progress.layout->empty() && !document_.inGesture()) {
            auto project = std::make_shared<Project>(document_.project());
            project->layout = *progress.layout;
            view_.setPreview({std::move(project), {}, tr("The study of stages is at work")});
        }
        emit owner_.progressed();
        shared->reporting = false;
    }

    /// An edit during a gesture would be lost if that were canceled.
    void finish(const std::function<void()>& outcome)
    {
        if (document_.inGesture()) {
            heldBack_ = [this, outcome] { finish(outcome); };
            return;
        }
        outcome();
        end();
    }

    void end()
    {
        worker_.cancel();
        heldBack_ = nullptr;
        found_ = nullptr;
        if (std::exchange(running, std::nullopt) == StudyKind::Stages && showsLayouts_) {
            view_.endPreview();
        }
        merge();
    }

    void merge()
    {
        Studies studies = studiesOf(document_.project());
        if (running == StudyKind::Count) {
            studies.count = found_ ? found_->count : std::nullopt;
        } else if (running == StudyKind::Methods) {
            studies.methods = found_ ? found_->methods : std::nullopt;
        } else if (running == StudyKind::Turbines) {
            studies.turbines = found_ ? found_->turbines : std::nullopt;
        } else if (running == StudyKind::Term) {
            studies.noise = found_ ? found_->noise : std::nullopt;
        }
        shown = std::make_shared<const Studies>(std::move(studies));
        emit owner_.updated();
    }

    /// A large resource grid takes too long to hash on the GUI thread.
    void checkInputs()
    {
        if (!document_.project().studyResults.studies && stale.empty()) {
            checker_.cancel();
            return;
        }
        checker_.follow([this, project = document_.snapshot()](const std::stop_token&,
                                                               const LatestJob::Deliver& deliver) {
            deliver([this, found = staleStudiesOf(*project)] {
                if (std::exchange(stale, found) != found) {
                    emit owner_.updated();
                }
            });
        });
    }

    StudyController& owner_;
    Document& document_;
    ViewState& view_;
    std::shared_ptr<const Studies> found_;
    bool showsLayouts_ = false;
    std::function<void()> heldBack_;
    std::shared_ptr<StudySignals> signals_;
    LatestJob worker_;
    LatestJob checker_;
};

StudyController::StudyController(Document& document, ViewState& view)
    : engine_(std::make_unique<Engine>(*this, document, view))
{
}

StudyController::~StudyController() = default;

void StudyController::start(const CountPlan& plan)
{
    engine_->start(
        StudyKind::Count,
        [plan](const Project& project, const StudyCallback& report) {
            return runCountStudy(project, plan, report);
        },
        [this](const CountStudy& study, const Project& /*studied*/) {
            if (!study.points.empty()) {
                engine_->keep(tr("Count Study"), [&](Studies& studies) { studies.count = study; });
            }
        });
}

void StudyController::start(const RacePlan& plan)
{
    engine_->start(
        StudyKind::Methods,
        [plan](const Project& project, const StudyCallback& report) {
            return runRace(project, plan, report);
        },
        [this](const RaceStudy& study, const Project& /*studied*/) {
            if (!study.runs.empty()) {
                engine_->keep(tr("Method Race"), [&](Studies& studies) { studies.methods = study; });
            }
        });
}

void StudyController::start(const StagePlan& plan)
{
    engine_->start(
        StudyKind::Stages,
        [plan](const Project& project, const StudyCallback& report) {
            return runStageStudy(project, plan, report);
        },
        [this](const StagedFarm& farm, const Project& studied) { engine_->keepStages(farm, studied); });
}

void StudyController::start(const TurbinePlan& plan)
{
    engine_->start(
        StudyKind::Turbines,
        [plan](const Project& project, const StudyCallback& report) {
            return runTurbineStudy(project, plan, report);
        },
        [this](const TurbineStudy& study, const Project& /*studied*/) {
            if (!study.choices.empty()) {
                engine_->keep(tr("Turbine Study"), [&](Studies& studies) { studies.turbines = study; });
            }
        });
}

void StudyController::start(const QString& step,
                            const std::function<Outcome(const Project&, const StudyCallback&)>& run)
{
    engine_->start(StudyKind::Term, run, [this, step](const Outcome& outcome, const Project& /*studied*/) {
        engine_->keep(step, outcome);
    });
}

void StudyController::stop()
{
    engine_->stop();
}

std::optional<StudyKind> StudyController::running() const
{
    return engine_->running;
}

double StudyController::fraction() const
{
    return engine_->fraction;
}

std::shared_ptr<const Studies> StudyController::shown() const
{
    return engine_->shown;
}

bool StudyController::isStale(StudyKind kind) const
{
    return engine_->stale.contains(kind);
}

StudyController::Remark StudyController::remark(StudyKind kind) const
{
    const auto found = engine_->remarks.find(kind);
    return found != engine_->remarks.end() ? found->second : Remark();
}

} // namespace leeward::ui

#include "moc_study_controller.cpp" // NOLINT(bugprone-suspicious-include)
