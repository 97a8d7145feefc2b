#include "widgets/typing.h"

#include "widgets/input_fields.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QMouseEvent>
#include <QPointer>
#include <QPushButton>
#include <QScrollBar>
#include <QWindow>

namespace leeward::ui {
namespace {

unsigned refusedInputs = 0;

/// The table or tree whose open cell `widget` is, or null.
QAbstractItemView* viewEditedBy(const QWidget& widget)
{
    const QWidget* viewport = widget.parentWidget();
    auto* view = qobject_cast<QAbstractItemView*>(viewport != nullptr ? viewport->parentWidget() : nullptr);
    return view != nullptr && view->indexWidget(view->currentIndex()) == &widget ? view : nullptr;
}

void commitEditor(QWidget& editor)
{
    if (auto* field = qobject_cast<TextField*>(&editor)) {
        field->commit();
    } else if (const QAbstractItemView* view = viewEditedBy(editor)) {
        QAbstractItemDelegate* delegate = view->itemDelegateForIndex(view->currentIndex());
        const QPointer<QWidget> open = &editor;
        emit delegate->commitData(&editor);
        if (open) {
            emit delegate->closeEditor(&editor);
        }
    } else if (auto* box = qobject_cast<QAbstractSpinBox*>(&editor)) {
        box->interpretText();
    }
}

/// Whether a click on `target` leaves the typing alone: it goes on with it, gives it up, or only scrolls.
bool sparesTyping(const QWidget& target)
{
    const QWidget* editor = target.window()->focusWidget();
    const auto* buttons = qobject_cast<const QDialogButtonBox*>(target.parentWidget());
    const bool isEditor = editor != nullptr && (editor == &target || editor->isAncestorOf(&target));
    return isEditor || qobject_cast<const QScrollBar*>(&target) != nullptr ||
           (buttons != nullptr && buttons->button(QDialogButtonBox::Cancel) == &target);
}

/// It sees a press before Qt moves the focus, after which a refusal would come too late to stop a button.
bool mayPress(const QWindow& window, const QMouseEvent& press)
{
    if (QApplication::activePopupWidget() != nullptr) {
        return true;
    }
    for (const QWidget* top : QApplication::topLevelWidgets()) {
        if (top->windowHandle() == &window) {
            const QWidget* target = top->childAt(press.position().toPoint());
            return (target != nullptr && sparesTyping(*target)) || commitTyping();
        }
    }
    return true;
}

class InputGuard : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        switch (event->type()) {
        case QEvent::Shortcut:
            return !commitTyping();
        case QEvent::MouseButtonPress:
            return watched->isWindowType() &&
                   !mayPress(*static_cast<QWindow*>(watched), *static_cast<QMouseEvent*>(event));
        case QEvent::Wheel: {
            const auto* box = qobject_cast<QAbstractSpinBox*>(watched);
            const bool passesBy =
                qobject_cast<QComboBox*>(watched) != nullptr || (box != nullptr && !box->hasFocus());
            if (passesBy) {
                // The panel around it scrolls instead.
                event->ignore();
            }
            return passesBy;
        }
        default:
            return false;
        }
    }
};

} // namespace

bool commitTyping()
{
    const unsigned before = refusedInputs;
    // A window keeps its own focus while another is active. A commit may open or close windows.
    QList<QPointer<QWidget>> editors;
    for (const QWidget* window : QApplication::topLevelWidgets()) {
        if (window->isVisible()) {
            editors << window->focusWidget();
        }
    }
    for (const QPointer<QWidget>& editor : editors) {
        if (editor) {
            commitEditor(*editor);
        }
    }
    return refusedInputs == before;
}

void noteRefusal()
{
    ++refusedInputs;
}

void guardInput()
{
    static QPointer<InputGuard> guard;
    if (!guard) {
        guard = new InputGuard(qApp);
        qApp->installEventFilter(guard);
    }
}

} // namespace leeward::ui
