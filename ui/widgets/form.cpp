#include "widgets/form.h"

#include "style/quantities.h"
#include "widgets/labels.h"
#include "widgets/refusal.h"
#include "widgets/typing.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QStandardItemModel>
#include <QTimer>

#include <algorithm>

namespace leeward::ui {
namespace {

/// Each row is followed by a line of the grid for the refusal, and the last of all takes the spare height.
int gridLine(std::size_t row)
{
    return 2 * static_cast<int>(row);
}

EditName changeOf(const QString& label)
{
    return {Form::tr("Change “%1”").arg(label)};
}

void fill(QComboBox& box, const Options& options)
{
    box.clear();
    auto* model = static_cast<QStandardItemModel*>(box.model());
    for (const Option& option : options) {
        box.addItem(option.text, option.value);
        QStandardItem* item = model->item(box.count() - 1);
        if (!option.help.isEmpty()) {
            item->setToolTip(plainToolTip(option.help));
        }
        if (!option.value.isValid()) {
            item->setEnabled(false);
            item->setFont(scaledFont(box.font(), 0.92, QFont::DemiBold));
        }
    }
}

} // namespace

bool Form::Row::applies() const
{
    return (!sectionShown || sectionShown()) && (!shown || shown());
}

Form::Form() : grid_(new QGridLayout(this)), refusal_(new Notice(Notice::Kind::Error))
{
    grid_->setContentsMargins(10, 2, 10, 10);
    grid_->setHorizontalSpacing(8);
    grid_->setVerticalSpacing(5);
    grid_->setColumnStretch(0, 1);
    grid_->setColumnStretch(1, 1);
    refusal_->setParent(this);
    refusal_->setObjectName("refusal");
    refusal_->hide();
}

void Form::section(const QString& title, Fold fold, Condition shown)
{
    auto* heading = new SectionHeading(title);
    heading->setChecked(fold == Fold::Open);
    connect(heading, &QAbstractButton::toggled, this, [this] {
        clearRefusal();
        refresh();
    });
    next_ = {.sectionShown = std::move(shown)};
    add(heading);
    next_.heading = heading;
}

void Form::onlyIf(Condition shown)
{
    next_.shown = std::move(shown);
}

Form& Form::wide()
{
    wide_ = true;
    return *this;
}

void Form::explain(const QString& help)
{
    for (QWidget* widget : {rows_.back().label, rows_.back().control}) {
        if (widget != nullptr) {
            widget->setToolTip(plainToolTip(help));
        }
    }
}

void Form::alsoUpdate(const std::function<void()>& update)
{
    rows_.back().update = [first = rows_.back().update, update] {
        first();
        update();
    };
}

void Form::addRow(const QString& label, QWidget* control, std::function<void()> update)
{
    Row row = next_;
    row.control = control;
    row.update = std::move(update);
    const int line = gridLine(rows_.size());
    if (!label.isEmpty()) {
        control->setAccessibleName(label);
    }
    if (std::exchange(wide_, false) || label.isEmpty()) {
        grid_->addWidget(control, line, 0, 1, 2);
    } else {
        QLabel* caption = plainLabel(label);
        caption->setBuddy(control);
        row.label = caption;
        grid_->addWidget(caption, line, 0);
        grid_->addWidget(control, line, 1);
    }
    rows_.push_back(std::move(row));
    grid_->setRowStretch(line, 0);
    grid_->setRowStretch(line + 2, 1);
}

NumberField* Form::number(const QString& label, const NumberFormat& format, const Binding<double>& binding)
{
    const auto set = [binding](const std::optional<double>& value, const EditName& name) {
        if (!value) {
            refuse(tr("A number is needed here."));
        }
        binding.set(*value, name);
    };
    return number(label, format, {binding.get, set}, {});
}

NumberField* Form::number(const QString& label, const NumberFormat& format,
                          const Binding<std::optional<double>>& binding, const QString& whenEmpty)
{
    auto* field = new NumberField(format);
    field->setPlaceholderText(whenEmpty);
    const auto commit = [=, this](const QString& typed, const EditName& name) {
        attempt(field, [&] { binding.set(field->valueOf(typed), name); });
    };
    connect(field, &TextField::committed, this,
            [=](const QString& typed) { commit(typed, changeOf(label)); });
    connect(field, &NumberField::stepped, this, [=](const QString& typed) {
        commit(typed, {changeOf(label).text, "step " + label});
    });
    addRow(label, field, [field, binding] { field->showValue(binding.get()); });
    return field;
}

TextField* Form::text(const QString& label, const Binding<std::string>& binding)
{
    auto* field = new TextField;
    connect(field, &TextField::committed, this, [=, this](const QString& typed) {
        attempt(field, [&] { binding.set(typed.trimmed().toStdString(), changeOf(label)); });
    });
    addRow(label, field, [field, binding] { field->showText(QString::fromStdString(binding.get())); });
    return field;
}

void Form::flag(const QString& label, const Binding<bool>& binding)
{
    auto* box = new QCheckBox(QString(label).replace(u'&', "&&"));
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(box, &QCheckBox::clicked, this,
            [=, this](bool checked) { attempt(box, [&] { binding.set(checked, changeOf(label)); }); });
    wide().addRow(label, box, [box, binding] { box->setChecked(binding.get()); });
}

void Form::choice(const QString& label, const std::function<Options()>& options,
                  const Binding<QVariant>& binding, const QString& otherwise)
{
    auto* box = new ChoiceField;
    box->setPlaceholderText(otherwise);
    connect(box, &QComboBox::activated, this, [=, this](int index) {
        attempt(box, [&] {
            if (const QVariant value = box->itemData(index); value != binding.get()) {
                binding.set(value, changeOf(label));
            }
        });
    });
    addRow(label, box, [box, options, binding, listed = Options()]() mutable {
        if (Options now = options(); now != listed) {
            listed = std::move(now);
            fill(*box, listed);
        }
        const QVariant value = binding.get();
        box->setCurrentIndex(value.isValid() ? box->findData(value) : -1);
    });
}

Options Form::numbered(const QStringList& texts)
{
    Options options;
    for (const QString& text : texts) {
        options.push_back({text, static_cast<int>(options.size())});
    }
    return options;
}

void Form::readout(const QString& label, const Text& value)
{
    QLabel* shown = plainLabel();
    shown->setWordWrap(false);
    shown->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    shown->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    shown->setTextInteractionFlags(Qt::TextSelectableByMouse);
    addRow(label, shown, [shown, value] {
        shown->setText(value());
        shown->setAccessibleDescription(shown->text());
    });
}

void Form::note(const Text& text)
{
    QLabel* label = noteLabel();
    add(label, [label, text] { label->setText(text()); });
}

void Form::note(const QString& text)
{
    add(noteLabel(text));
}

void Form::buttons(const std::vector<Button>& buttons)
{
    auto* bar = new QWidget;
    auto* layout = new QHBoxLayout(bar);
    layout->setContentsMargins({});
    layout->setSpacing(5);
    std::vector<std::pair<QPushButton*, Condition>> switched;
    for (const Button& button : buttons) {
        auto* push = new QPushButton(button.text);
        push->setAutoDefault(false);
        push->setMinimumWidth(40);
        layout->addWidget(push);
        if (button.menu != nullptr) {
            push->setMenu(button.menu);
        } else {
            connect(push, &QPushButton::clicked, this, [this, bar, button] {
                if (commitTyping() && (!button.enabled || button.enabled())) {
                    attempt(bar, button.action);
                }
            });
        }
        if (button.enabled) {
            switched.emplace_back(push, button.enabled);
        }
    }
    add(bar, [switched] {
        for (const auto& [push, enabled] : switched) {
            push->setEnabled(enabled());
        }
    });
}

void Form::add(QWidget* widget, std::function<void()> update, int stretch)
{
    addRow({}, widget, std::move(update));
    rows_.back().stretch = stretch;
}

void Form::add(Notice* notice, const Text& text)
{
    const Condition outer = next_.shown;
    onlyIf([outer, text] { return (!outer || outer()) && !text().isEmpty(); });
    add(notice, [notice, text] { notice->setText(text()); });
    onlyIf(outer);
}

void Form::refresh()
{
    for (const Row& row : rows_) {
        const bool shown = (row.heading == nullptr || row.heading->isChecked()) && row.applies();
        if (row.stretch > 0) {
            // Far more than the stretch of the spare height at the end.
            grid_->setRowStretch(gridLine(static_cast<std::size_t>(&row - rows_.data())),
                                 shown ? 1000 * row.stretch : 0);
        }
        if (shown && row.update) {
            row.update();
        }
        for (QWidget* widget : {row.label, row.control}) {
            if (widget != nullptr) {
                widget->setVisible(shown);
            }
        }
    }
}

void Form::attempt(const QWidget* control, const std::function<void()>& action)
{
    const auto row = std::ranges::find(rows_, control, &Row::control);
    if (row != rows_.end() && !row->applies()) {
        return;
    }
    const int line = gridLine(static_cast<std::size_t>(row - rows_.begin())) + 1;
    const QString reason = refusalOf(action);
    if (!reason.isEmpty()) {
        grid_->removeWidget(refusal_);
        grid_->addWidget(refusal_, std::min(line, gridLine(rows_.size()) - 1), 0, 1, 2);
        noteRefusal();
        // Once it has its place. It may be the only sign of why a command did nothing.
        QTimer::singleShot(0, this, [this] {
            for (QWidget* outer = parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
                if (auto* area = qobject_cast<QScrollArea*>(outer)) {
                    area->ensureWidgetVisible(refusal_, 0, 30);
                }
            }
        });
    }
    refusal_->setText(reason);
    refresh();
}

void Form::clearRefusal()
{
    refusal_->setText({});
}

QWidget* scrolling(Form* form)
{
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(form);
    return area;
}

} // namespace leeward::ui
