#pragma once

#include "charts/measures.h"
#include "document/workspace.h"
#include "forms/bindings.h"
#include "panels/method_form.h"
#include "widgets/typing.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>

namespace leeward::ui {

/// A form over a draft of the optimizer's options, which leaves the project's own as they are.
class StudyDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(StudyDialog)
public:
    StudyDialog(QWidget* parent, const QString& title, const QString& explanation, OptimizeOptions options)
        : QDialog(parent)
    {
        options.evaluations.reset();
        options.refine = false;
        draft_.reset({.optimization = std::move(options)});
        setWindowTitle(title);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
        buttons->addButton(tr("Start"), QDialogButtonBox::AcceptRole)->setDefault(true);
        buttons->setContentsMargins(10, 0, 10, 0);
        connect(buttons, &QDialogButtonBox::accepted, this, [this, buttons] { start(buttons); });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(4, 10, 4, 10);
        column->addWidget(scrolling(form_), 1);
        column->addWidget(buttons);
        form_->note(explanation);
    }

    [[nodiscard]] Form& form() const { return *form_; }
    [[nodiscard]] Document& draft() { return draft_; }
    [[nodiscard]] const OptimizeOptions& options() const { return draft_.project().optimization; }

    template <class T> [[nodiscard]] Binding<T> option(T OptimizeOptions::*member)
    {
        return bindMember(draft_, &Project::optimization, member);
    }

    void addObjective()
    {
        form_->choice(tr("Objective"), objectiveTitles(), option(&OptimizeOptions::objective));
    }

    void addBudget(const QString& timeLabel)
    {
        form_->number(timeLabel, {.unit = tr("s")}, option(&OptimizeOptions::seconds));
        form_->number(tr("Seed"), {.least = 0, .most = 999'999'999'999, .whole = true},
                      asNumber(option(&OptimizeOptions::seed)));
    }

    void addMethod(const std::vector<MethodInfo>& methods)
    {
        addMethodPicker(*form_, draft_, methods);
        addMethodOptions(*form_, draft_, methods);
    }

    template <class Plan> void run(StudyController& studies, Plan& plan, int height)
    {
        const auto startPlan = [&] {
            plan.options = options();
            validate(plan);
            studies.start(plan);
        };
        run(startPlan, height);
    }

    /// Shows the dialog until the user cancels, or `startPlan` throws no Error.
    void run(const std::function<void()>& startPlan, int height)
    {
        start_ = startPlan;
        form_->refresh();
        resize(440, height);
        exec();
    }

private:
    void start(QWidget* buttons)
    {
        bool started = false;
        if (commitTyping()) {
            form_->attempt(buttons, [&] {
                start_();
                started = true;
            });
        }
        if (started) {
            accept();
        }
    }

    Document draft_;
    Form* form_ = new Form;
    std::function<void()> start_;
};

} // namespace leeward::ui
