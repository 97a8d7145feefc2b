#include "panels/panel.h"

#include <QBoxLayout>

#include <utility>

namespace leeward::ui {

Panel::Panel(Workspace& workspace, Parts watched, int pauseMs) : workspace_(workspace), changed_(watched)
{
    timer_.setSingleShot(true);
    timer_.setInterval(pauseMs);
    connect(&timer_, &QTimer::timeout, this, &Panel::catchUp);
    connect(&workspace.document, &Document::changed, this, [this, watched](Parts parts) {
        if (parts.testAnyFlags(watched)) {
            invalidate(parts & watched);
        }
    });
}

void Panel::refresh(Parts /*changed*/) {}

void Panel::invalidate(Parts changed)
{
    changed_ |= changed;
    stale_ = true;
    if (isVisible() && !timer_.isActive()) {
        timer_.start();
    }
}

Form& Panel::form()
{
    if (form_ == nullptr) {
        form_ = new Form;
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->setSpacing(0);
        column->addWidget(scrolling(form_), 1);
        for (const auto signal :
             {&Document::wasReset, &Document::aboutToTravel, &Document::selectionChanged}) {
            connect(&document(), signal, form_, &Form::clearRefusal);
        }
    }
    return *form_;
}

void Panel::showEvent(QShowEvent* /*event*/)
{
    catchUp();
}

void Panel::catchUp()
{
    if (isVisible() && std::exchange(stale_, false)) {
        refresh(std::exchange(changed_, {}));
        if (form_ != nullptr) {
            form_->refresh();
        }
    }
}

} // namespace leeward::ui
