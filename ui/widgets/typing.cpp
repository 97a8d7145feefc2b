#include "widgets/typing.h"

#include "widgets/input_fields.h"

#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QMouseEvent>
#include <QPointer>
#include <QPushButton>
#include <QScrollBar>
#include <QWindow>

#include <utility>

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

/// Null unless it is one of our own windows' widgets.
QWidget* widgetUnder(const QWindow& window, const QMouseEvent& mouse)
{
    for (QWidget* top : QApplication::topLevelWidgets()) {
        if (top->windowHandle() == &window) {
            QWidget* child = top->childAt(mouse.position().toPoint());
            return child != nullptr ? child : top;
        }
    }
    return nullptr;
}

bool isPlainButton(const QWidget& widget)
{
    const auto* push = qobject_cast<const QPushButton*>(&widget);
    return (push != nullptr && push->menu() == nullptr) || qobject_cast<const QCheckBox*>(&widget) != nullptr;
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
                   takesPress(*static_cast<QWindow*>(watched), *static_cast<QMouseEvent*>(event));
        case QEvent::MouseButtonRelease:
            return held_ && watched->isWindowType() && takesRelease(*static_cast<QMouseEvent*>(event));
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

private:
    /// It sees a press before Qt moves the focus, after which a refusal would come too late to stop a button.
    bool takesPress(const QWindow& window, const QMouseEvent& press)
    {
        const QPointer<QWidget> target =
            QApplication::activePopupWidget() == nullptr ? widgetUnder(window, press) : nullptr;
        if (!target || sparesTyping(*target)) {
            return false;
        }
        const QRect place(target->mapToGlobal(QPoint()), target->size());
        const auto* field = qobject_cast<const QLineEdit*>(target->window()->focusWidget());
        const bool typed = field != nullptr && field->isModified();
        if (!commitTyping() || !target) {
            return true;
        }
        // The new value may add or remove rows, and so move a control from under the pointer.
        if (typed && press.button() == Qt::LeftButton && isPlainButton(*target)) {
            held_ = static_cast<QAbstractButton*>(target.data());
            heldAt_ = place;
            held_->setFocus(Qt::MouseFocusReason);
            held_->setDown(true);
            return true;
        }
        return widgetUnder(window, press) != target;
    }

    bool takesRelease(const QMouseEvent& mouse)
    {
        const QPointer<QAbstractButton> button = std::exchange(held_, nullptr);
        button->setDown(false);
        if (heldAt_.contains(mouse.globalPosition().toPoint()) && button->isVisible()) {
            button->click();
        }
        return true;
    }

    /// A button whose press committed a value, and where on the screen it was.
    QPointer<QAbstractButton> held_;
    QRect heldAt_;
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
