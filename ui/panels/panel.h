#pragma once

#include "document/workspace.h"
#include "forms/bindings.h"

#include <QTimer>
#include <QWidget>

namespace leeward::ui {

/// A page of a dock. It refreshes once for any number of changes, and not at all while it is hidden.
class Panel : public QWidget {
protected:
    /// Refreshes when one of the `watched` parts changes, but waits `pauseMs` for further changes.
    Panel(Workspace& workspace, Parts watched, int pauseMs = 0);

    /// `changed` holds the watched parts that have changed since the last call.
    virtual void refresh(Parts changed);
    void invalidate(Parts changed = {});
    template <class Sender, class Signal> void refreshOn(Sender& sender, Signal signal)
    {
        connect(&sender, signal, this, [this] { invalidate(); });
    }

    /// A form that fills the panel, scrolls, and is refreshed with it.
    Form& form();

    [[nodiscard]] Workspace& workspace() const { return workspace_; }
    [[nodiscard]] Document& document() const { return workspace_.document; }
    [[nodiscard]] const Project& project() const { return workspace_.document.project(); }

    void showEvent(QShowEvent* event) override;

private:
    void catchUp();

    Workspace& workspace_;
    Form* form_ = nullptr;
    QTimer timer_;
    Parts changed_;
    bool stale_ = true;
};

} // namespace leeward::ui
