#pragma once

#include "document/document.h"
#include "leeward/optimize.h"

#include <QObject>

#include <cstdint>
#include <memory>

namespace leeward::ui {

enum class RunKind {
    Everything,
    /// Only the selected turbines move.
    Selection,
    Refine,
    /// The short run with which Assist follows an edit.
    Assist,
};

/// Counted over the whole run, across the restarts that edits cause.
struct RunProgress {
    double fraction = 0;
    double seconds = 0;
    std::uint64_t evaluations = 0;
    Objective objective = Objective::Aep;
    /// The search has a feasible layout, so the two estimates below mean something.
    bool hasEstimate = false;
    double estimate = 0;
    /// Since the latest edit.
    double bestEstimate = 0;
};

/// Runs the optimizer on a worker, as the project's options say, and shows its layouts in the document. A run
/// pauses for a gesture and carries on from each edit; turbines placed by hand meanwhile stay where they are.
class RunController : public QObject {
    Q_OBJECT
public:
    explicit RunController(Document& document);
    ~RunController() override;

    /// Does nothing during a run, unless that is Assist's.
    void start(RunKind kind);
    /// Optimizes everything with this many turbines, and leaves the project's own limit on the count as it
    /// is.
    void startWithCount(int turbines);
    /// Keeps the best layout so far. finished() follows shortly.
    void stop();
    [[nodiscard]] bool isRunning() const;
    /// Of the present run, or else the last.
    [[nodiscard]] RunKind kind() const;

    [[nodiscard]] bool assist() const;
    void setAssist(bool on);

signals:
    void started(leeward::ui::RunKind /*kind*/);
    void progressed(const leeward::ui::RunProgress& /*progress*/);
    /// The run carries on from an edit.
    void steered();
    /// The result is in the document. Its record covers the whole run.
    void finished(const leeward::OptimizeResult& /*result*/);
    void failed(const QString& /*reason*/);
    /// Also when a run ends with neither of the two above, as on undo.
    void runningChanged(bool /*running*/);
    void assistChanged(bool /*on*/);
    /// start() found neither turbines nor a count to place. The window asks for one.
    void countNeeded();

private:
    class Engine;
    std::unique_ptr<Engine> engine_;
};

} // namespace leeward::ui
