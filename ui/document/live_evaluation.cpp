#include "document/live_evaluation.h"

#include "document/estimate.h"
#include "document/latest_job.h"

#include <QElapsedTimer>
#include <QTimer>

#include <cstdint>
#include <limits>
#include <utility>

namespace leeward::ui {
namespace {

/// A farm whose exact figures take longer gets estimates first.
constexpr int slowMs = 100;
/// How long the pointer rests before a slow farm's exact figures are begun.
constexpr int restMs = 150;
/// During a run, the pause between evaluations as a multiple of their duration, to leave the cores to the
/// search.
constexpr int runPauseFactor = 5;
/// During a run, figures that take longer are so far behind the map that they are marked as estimates.
constexpr int runLagMs = 400;

/// Counts the document's changes. Figures of the same `model` share their evaluator.
struct Revision {
    std::uint64_t any = 0;
    std::uint64_t model = 0;
    bool operator==(const Revision&) const = default;
};

/// Touched only by the worker.
struct PreparedModel {
    std::uint64_t revision = 0;
    std::optional<Evaluator> evaluator;
    std::shared_ptr<FlowMemory> memory = newFlowMemory();
};

} // namespace

class LiveEvaluation::Engine {
public:
    Engine(LiveEvaluation& owner, Document& document) : owner_(owner), document_(document)
    {
        delay_.setSingleShot(true);
        connect(&delay_, &QTimer::timeout, &owner, [this] { requestExact(); });
        connect(&document, &Document::changed, &owner, [this](Parts parts) { onChanged(parts); });
        connect(&document, &Document::aboutToReset, &owner, [this] { forget(); });
        connect(&document, &Document::gestureBegan, &owner, [this] { continuing_ = false; });
        connect(&document, &Document::gestureEnded, &owner, [this] { onSettled(); });
        connect(&document.history(), &QUndoStack::indexChanged, &owner, [this] { onSettled(); });
        onChanged(allParts);
    }

    [[nodiscard]] bool isCurrent() const { return exactRevision_ == revision_; }

    FiguresPtr figures;
    FiguresPtr baseline;
    QString error;

private:
    void onChanged(Parts parts)
    {
        if (!(parts & (modelParts | Part::Layout))) {
            return;
        }
        ++revision_.any;
        revision_.model += parts & modelParts ? 1 : 0;
        if (!continuing_) {
            baseline = figures;
        }
        continuing_ = document_.inGesture() || document_.isProvisional();

        const bool slow = exactMs_ > slowMs || (awaited_ && awaitedFor_.elapsed() > 4 * slowMs);
        if (document_.isProvisional()) {
            if (exactMs_ > runLagMs) {
                markAsEstimate();
            }
            if (!awaited_ && !delay_.isActive()) {
                delay_.start(runPauseFactor * exactMs_);
            }
        } else if (slow) {
            requestEstimate();
            exactJob_.cancel();
            awaited_.reset();
            exactMs_ = std::max(exactMs_, slowMs + 1);
            delay_.start(document_.inGesture() ? restMs : 0);
        } else {
            requestExact();
        }
    }

    /// A gesture or a run may have ended, so there is no more reason to wait.
    void onSettled()
    {
        continuing_ = continuing_ && document_.isProvisional();
        if (!continuing_ && !isCurrent() && awaited_ != revision_) {
            exactJob_.cancel();
            awaited_.reset();
            delay_.start(0);
        }
    }

    void forget()
    {
        exactJob_.cancel();
        estimateJob_.cancel();
        awaited_.reset();
        figures = baseline = exact_ = nullptr;
        error.clear();
        exactMs_ = 0;
        lastMs_ = std::numeric_limits<int>::max();
        continuing_ = false;
        emit owner_.updated();
    }

    void requestExact()
    {
        delay_.stop();
        if (!awaited_) {
            awaitedFor_.start();
        }
        awaited_ = revision_;
        exactJob_.follow([this, project = document_.snapshot(), revision = revision_,
                          model = model_](const std::stop_token& stop, const LatestJob::Deliver& deliver) {
            try {
                if (!model->evaluator || model->revision != revision.model) {
                    *model = {revision.model, Evaluator(*project)};
                }
                QElapsedTimer clock;
                clock.start();
                if (auto evaluation =
                        model->evaluator->evaluate(project->layout, stop, model->memory.get())) {
                    const auto result = std::make_shared<const Figures>(
                        Figures{project, *model->evaluator, std::move(*evaluation)});
                    deliver([=, this, ms = clock.elapsed()] {
                        onExact(revision, result, {}, static_cast<int>(ms));
                    });
                }
            } catch (const std::exception& failure) {
                deliver([=, this, reason = QString::fromUtf8(failure.what())] {
                    onExact(revision, {}, reason, 0);
                });
            }
        });
    }

    void onExact(Revision revision, const FiguresPtr& result, const QString& reason, int ms)
    {
        estimateJob_.cancel();
        figures = exact_ = result;
        error = reason;
        if (revision.model != exactRevision_.model) {
            estimateMemory_ = newFlowMemory();
        }
        exactRevision_ = revision;
        // One slow evaluation may have been a busy moment of the machine.
        exactMs_ = std::min(ms, std::exchange(lastMs_, ms));
        awaitedFor_.start();
        if (awaited_ == revision) {
            awaited_.reset();
            if (!isCurrent()) {
                delay_.start(runPauseFactor * ms);
            }
        }
        emit owner_.updated();
    }

    void requestEstimate()
    {
        if (!exact_) {
            return;
        }
        if (exactRevision_.model != revision_.model) {
            // Nothing quick follows a change of the model.
            markAsEstimate();
            return;
        }
        estimateJob_.follow([this, project = document_.snapshot(), exact = exact_, memory = estimateMemory_](
                                const std::stop_token& stop, const LatestJob::Deliver& deliver) {
            try {
                const auto result = std::make_shared<const Figures>(
                    Figures{project, exact->evaluator,
                            estimateFrom(exact->evaluator, exact->project->layout, exact->evaluation,
                                         project->layout, stop, memory.get()),
                            true});
                if (!stop.stop_requested()) {
                    deliver([this, result] { onEstimate(result); });
                }
            } catch (const std::exception&) {
                // The exact evaluation meets the same fault, and reports it.
                return;
            }
        });
    }

    void markAsEstimate()
    {
        if (figures && !figures->estimate) {
            Figures marked = *figures;
            marked.estimate = true;
            onEstimate(std::make_shared<const Figures>(std::move(marked)));
        }
    }

    void onEstimate(const FiguresPtr& estimate)
    {
        figures = estimate;
        emit owner_.updated();
    }

    LiveEvaluation& owner_;
    Document& document_;
    Revision revision_;
    Revision exactRevision_;
    FiguresPtr exact_;
    int exactMs_ = 0;
    int lastMs_ = std::numeric_limits<int>::max();
    /// The newest revision that the worker has been asked for and has not delivered.
    std::optional<Revision> awaited_;
    QElapsedTimer awaitedFor_;
    /// The next change belongs to the same drag or run as the last, and so keeps its baseline.
    bool continuing_ = false;
    QTimer delay_;
    std::shared_ptr<PreparedModel> model_ = std::make_shared<PreparedModel>();
    /// Touched only by the estimates' worker, and good for the model of `exact_`.
    std::shared_ptr<FlowMemory> estimateMemory_ = newFlowMemory();
    LatestJob exactJob_;
    LatestJob estimateJob_;
};

LiveEvaluation::LiveEvaluation(Document& document) : engine_(std::make_unique<Engine>(*this, document)) {}

LiveEvaluation::~LiveEvaluation() = default;

FiguresPtr LiveEvaluation::figures() const
{
    return engine_->figures;
}

FiguresPtr LiveEvaluation::baseline() const
{
    return engine_->baseline;
}

QString LiveEvaluation::error() const
{
    return engine_->error;
}

bool LiveEvaluation::isCurrent() const
{
    return engine_->isCurrent();
}

} // namespace leeward::ui

#include "moc_live_evaluation.cpp" // NOLINT(bugprone-suspicious-include)
