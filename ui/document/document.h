#pragma once

#include "document/parts.h"
#include "document/selection.h"

#include <QObject>
#include <QString>
#include <QUndoStack>

#include <any>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>

namespace leeward::ui {

using ProjectPtr = std::shared_ptr<const Project>;

/// The open project with its history, its selection and its file name. Every change goes through here.
class Document : public QObject {
    Q_OBJECT
public:
    using Change = std::function<void(Project&)>;

    /// Starts with a new project.
    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// The reference holds until the next change.
    [[nodiscard]] const Project& project() const { return *shown_; }
    /// The same project, to keep or to hand to another thread.
    [[nodiscard]] ProjectPtr snapshot() const { return shown_; }

    /// Applies `change` to a copy and makes that the project, as one undo step called `name`. Edits in a row
    /// with the same `mergeKey` share a step; one that changes nothing makes none. If `change` throws Error
    /// or leaves the project invalid, nothing changes, editRefused() gives the reason and the result is
    /// false.
    bool edit(const QString& name, const Change& change, const QString& mergeKey = {});
    /// The same for a caller that shows the reason itself: it throws that as an Error.
    void editOrThrow(const QString& name, const Change& change, const QString& mergeKey = {});
    /// Lets the user know what the latest step took away, and offers to undo it.
    void tell(const QString& news) { emit told(news); }

    /// What the editor keeps beside the project until another one opens. It is neither saved nor undone. Each
    /// key has one type.
    template <class T> T& aside(const std::string& key)
    {
        std::any& kept = aside_[key];
        return kept.has_value() ? std::any_cast<T&>(kept) : kept.emplace<T>();
    }

    /// The edits up to endGesture() show at once but make a single step, such as those of a drag.
    void beginGesture(const QString& name);
    void endGesture();
    /// Restores the project as it was when the gesture began.
    void cancelGesture();
    [[nodiscard]] bool inGesture() const { return gestureStart_ != nullptr; }

    /// Shows a running search's layout without an undo step. Edits made meanwhile get their own steps.
    void showProvisional(Layout layout);
    /// Makes all that the search changed one step or, with `joinLastStep`, a part of the latest step.
    void commitProvisional(const QString& name, const std::optional<RunRecord>& run,
                           bool joinLastStep = false);
    [[nodiscard]] bool isProvisional() const { return shown_ != recorded_ && !inGesture(); }
    /// The project without what a search or a gesture that is under way has done.
    [[nodiscard]] ProjectPtr recorded() const { return recorded_; }

    /// Call before the project is run, saved or exported, so that it has what is still being drawn.
    void completeInput() { emit inputWanted(); }

    /// The next edit gets a step of its own, whatever its `mergeKey`.
    void sealStep() { sealed_ = true; }
    void undo();
    void redo();
    [[nodiscard]] const QUndoStack& history() const { return history_; }

    /// Holds only things that exist.
    [[nodiscard]] const Selection& selection() const { return selection_; }
    void select(Selection selection);

    /// Replaces the project and forgets the history. `filePath` is empty for a project with no file yet.
    void reset(Project project, const QString& filePath = {}, bool modified = false);
    /// Records that `saved`, a snapshot, has been written to that file.
    void setSaved(const ProjectPtr& saved, const QString& filePath);
    [[nodiscard]] QString filePath() const { return filePath_; }
    /// The file's name, or else the project's.
    [[nodiscard]] QString displayName() const;
    [[nodiscard]] bool isModified() const;

signals:
    /// After every change, whatever its cause: up to 60 times a second in a drag or a run.
    void changed(leeward::ui::Parts /*parts*/);
    /// After changed(), once an edit or a whole gesture by the user has become a step.
    void edited(const leeward::Project& /*before*/, leeward::ui::Parts /*parts*/);
    void editRefused(const QString& /*reason*/);
    void told(const QString& /*news*/);
    /// Some of the selection was left as it is, since it is locked or hidden.
    void editBlocked(const QString& /*reason*/);
    void inputWanted();
    void gestureBegan();
    /// Also when it was canceled. Follows edited().
    void gestureEnded();
    /// Before an undo or a redo.
    void aboutToTravel();
    void aboutToReset();
    /// Follows changed(allParts).
    void wasReset();
    void selectionChanged();
    /// The file name or the modified state.
    void fileStateChanged();

private:
    class Step;

    void show(ProjectPtr project);
    void announce(const Project& before, Parts parts);
    void record(const QString& name, const ProjectPtr& before, const QString& mergeKey);
    void push(const QString& name, ProjectPtr after, const QString& mergeKey, bool joinLastStep);
    void restore(Parts parts, const Project& values);

    ProjectPtr shown_;
    /// The project as the history knows it: without a gesture or a search that is under way.
    ProjectPtr recorded_;
    ProjectPtr gestureStart_;
    QString gestureName_;
    QUndoStack history_;
    Selection selection_;
    bool sealed_ = false;
    QString filePath_;
    std::map<std::string, std::any> aside_;
};

} // namespace leeward::ui
