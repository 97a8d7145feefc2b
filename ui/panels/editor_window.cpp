#include "panels/editor_window.h"

#include "document/layout_index.h"
#include "document/workspace.h"
#include "inner/inputs.h"
#include "widgets/typing.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QMessageBox>
#include <QPushButton>
#include <QShortcut>

#include <algorithm>

namespace leeward::ui {
namespace {

class EditorWindow : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(EditorWindow)
public:
    EditorWindow(QWidget* parent, Workspace& workspace, QWidget* editor)
        : QDialog(parent), document_(workspace.document), opened_(document_.snapshot()),
          firstStep_(document_.history().index()),
          ownsHistory_(!workspace.runs.isRunning() && !workspace.studies.running())
    {
        setAttribute(Qt::WA_DeleteOnClose);
        document_.sealStep();
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        // What came before the window is not its to undo.
        new QShortcut(QKeySequence::Undo, this, this, [this] {
            if (ownsHistory_ && document_.history().index() > firstStep_) {
                document_.undo();
            }
        });
        new QShortcut(QKeySequence::Redo, this, this, [this] {
            if (edited_) {
                document_.redo();
            }
        });
        connect(&document_, &Document::edited, this, [this](const Project&, Parts parts) {
            // A study that ends meanwhile brings its result as an edit, which is not this window's.
            if (!parts.testFlag(Part::StudyResults)) {
                edited_ |= parts;
            }
        });
        auto* column = new QVBoxLayout(this);
        column->addWidget(editor, 1);
        column->addWidget(buttons);
    }

    void accept() override
    {
        if (commitTyping()) {
            QDialog::accept();
        }
    }

    void reject() override
    {
        // Or it would arrive after the rest has been taken back.
        commitTyping();
        while (ownsHistory_ && document_.history().index() > firstStep_) {
            document_.undo();
        }
        // The steps of a search or a study among the window's own must stay, so it takes one more.
        if (!ownsHistory_) {
            document_.edit(tr("Cancel Changes"), [this](Project& project) { takeBackEdits(project); });
        }
        QDialog::reject();
    }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->matches(QKeySequence::Cancel)) {
            leave();
        } else {
            QDialog::keyPressEvent(event);
        }
    }

    void closeEvent(QCloseEvent* event) override
    {
        if (event->spontaneous()) {
            event->ignore();
            leave();
        } else {
            QDialog::closeEvent(event);
        }
    }

private:
    /// Leaves what a search or a study did meanwhile.
    void takeBackEdits(Project& project) const
    {
        const std::vector<NamedLayout> saved = project.savedLayouts;
        copyParts(edited_ & ~(Part::Layout | Part::LastRun), *opened_, project);
        for (const NamedLayout& layout : saved) {
            if (std::ranges::count(project.savedLayouts, layout.name, &NamedLayout::name) == 0) {
                project.savedLayouts.push_back(layout);
            }
        }
        // Of the layout, the window can only have renamed or removed the turbines' modes.
        const LayoutIndex before(opened_->layout);
        for (Turbine& turbine : project.layout) {
            const Turbine* was = edited_.testFlag(Part::Layout) ? before.find(turbine.id) : nullptr;
            for (const char* key : {nightModeKey, dayModeKey}) {
                if (was != nullptr && was->state.contains(key)) {
                    turbine.state[key] = was->state.at(key);
                } else if (was != nullptr) {
                    turbine.state.erase(key);
                }
            }
        }
    }

    /// Esc and the frame's button say less clearly than Cancel that the edits are to go.
    void leave()
    {
        if (!commitTyping()) {
            return;
        }
        if (!(differingParts(*opened_, document_.project()) & edited_)) {
            reject();
            return;
        }
        QMessageBox box(QMessageBox::Question, windowTitle(), tr("Keep the changes made in this window?"),
                        QMessageBox::Discard | QMessageBox::Cancel, this);
        QPushButton* keep = box.addButton(tr("Keep"), QMessageBox::AcceptRole);
        box.setDefaultButton(keep);
        if (box.exec() == QMessageBox::Discard) {
            reject();
        } else if (box.clickedButton() == keep) {
            accept();
        }
    }

    Document& document_;
    ProjectPtr opened_;
    int firstStep_;
    bool ownsHistory_;
    Parts edited_;
};

} // namespace

void openEditorWindow(QWidget* parent, Workspace& workspace, QWidget* editor, QSize size)
{
    auto* window = new EditorWindow(parent, workspace, editor);
    window->resize(size);
    window->open();
}

} // namespace leeward::ui
