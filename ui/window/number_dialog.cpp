#include "window/number_dialog.h"

#include "widgets/labels.h"
#include "widgets/refusal.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>

namespace leeward::ui {

std::vector<std::optional<double>> askNumbers(QWidget* parent, const QString& title,
                                              const QString& explanation,
                                              const std::vector<NumberQuestion>& questions)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(340);
    auto* form = new QFormLayout(&dialog);
    form->setVerticalSpacing(10);
    form->addRow(plainLabel(explanation));
    std::vector<NumberField*> fields;
    for (const NumberQuestion& question : questions) {
        NumberField* field = fields.emplace_back(new NumberField(question.format));
        field->setAccessibleName(question.label);
        field->setPlaceholderText(question.whenEmpty);
        field->showValue(question.value);
        QObject::connect(field, &NumberField::stepped, field, &QLineEdit::setText);
        form->addRow(question.label, field);
    }
    auto* refusal = new Notice(Notice::Kind::Error);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(refusal);
    form->addRow(buttons);
    fields.front()->setFocus();
    fields.front()->selectAll();

    std::vector<std::optional<double>> answers;
    const auto read = [&] {
        answers.clear();
        for (std::size_t i = 0; i < fields.size(); ++i) {
            fields[i]->setFocus();
            answers.push_back(fields[i]->valueOf(fields[i]->text()));
            if (!answers.back() && questions[i].whenEmpty.isEmpty()) {
                refuse(QCoreApplication::translate("leeward::ui::NumberDialog", "Enter a number."));
            }
        }
        dialog.accept();
    };
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog,
                     [&] { refusal->setText(refusalOf(read)); });
    for (const NumberField* field : fields) {
        QObject::connect(field, &QLineEdit::returnPressed, buttons, &QDialogButtonBox::accepted);
    }
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return dialog.exec() == QDialog::Accepted ? answers : std::vector<std::optional<double>>();
}

} // namespace leeward::ui
