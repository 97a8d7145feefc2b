#pragma once

#include "document/document.h"
#include "inner/evaluation.h"

#include <QObject>

#include <memory>
#include <optional>

namespace leeward::ui {

/// A project with its figures. It can lag behind the document, so the indices in `evaluation` are those of
/// `project->layout`.
struct Figures {
    ProjectPtr project;
    Evaluator evaluator;
    Evaluation evaluation;
    /// A large farm's stand-in until the exact figures arrive. Show it marked as such.
    bool estimate = false;
};
using FiguresPtr = std::shared_ptr<const Figures>;

/// Keeps the document's figures up to date, off the GUI thread.
class LiveEvaluation : public QObject {
    Q_OBJECT
public:
    explicit LiveEvaluation(Document& document);
    ~LiveEvaluation() override;

    /// The latest. Null before the first have arrived, and while there is an error.
    [[nodiscard]] FiguresPtr figures() const;
    /// What to show changes against: the figures from before the present drag or run, or else from before the
    /// last edit. Null if there are none.
    [[nodiscard]] FiguresPtr baseline() const;
    /// Why the project has no figures; otherwise empty.
    [[nodiscard]] QString error() const;
    /// The figures are exact and those of the project as it is now, or the error is.
    [[nodiscard]] bool isCurrent() const;

signals:
    void updated();

private:
    class Engine;
    std::unique_ptr<Engine> engine_;
};

} // namespace leeward::ui
