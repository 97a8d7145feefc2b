#pragma once

#include "widgets/input_fields.h"

#include <QCoreApplication>
#include <QVariant>
#include <QWidget>

#include <functional>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

class QGridLayout;
class QMenu;

namespace leeward::ui {

class Notice;
class SectionHeading;

/// What the history calls a change. Changes in a row with the same key share a step.
struct EditName {
    QString text;
    QString mergeKey;
};

/// Where a control reads and writes its value. `set` throws Error to refuse one.
template <class T> struct Binding {
    std::function<T()> get;
    std::function<void(const T&, const EditName&)> set;
};

template <class T> Binding<T> bindTo(T& variable, const std::function<void()>& changed)
{
    return {[&variable] { return variable; },
            [&variable, changed](const T& value, const EditName&) {
                variable = value;
                changed();
            }};
}

/// An entry of a choice. One without a value heads the entries after it.
struct Option {
    QString text;
    QVariant value;
    QString help;
    bool operator==(const Option&) const = default;
};
using Options = std::vector<Option>;

/// Labeled controls in sections that fold. Each control is bound to a value and named for screen readers.
/// The reason for a refused value appears under its control. A hidden row's binding is never called.
class Form : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Form)
public:
    using Condition = std::function<bool()>;
    using Text = std::function<QString()>;
    enum class Fold { Open, Closed };

    struct Button {
        QString text;
        /// May throw Error.
        std::function<void()> action;
        Condition enabled;
        /// Opens instead of the action.
        QMenu* menu = nullptr;
    };

    Form();

    /// Starts a section, and ends the reach of onlyIf().
    void section(const QString& title, Fold fold = Fold::Open, Condition shown = {});
    /// The rows that follow show only while `shown` holds; always, if there is none.
    void onlyIf(Condition shown = {});
    /// The next control takes the whole width, and only screen readers get its label.
    Form& wide();
    /// Gives the latest control a tooltip.
    void explain(const QString& help);
    /// Runs `update` too, whenever the latest control is refreshed.
    void alsoUpdate(const std::function<void()>& update);

    NumberField* number(const QString& label, const NumberFormat& format, const Binding<double>& binding);
    /// Shows `whenEmpty` while there is no value.
    NumberField* number(const QString& label, const NumberFormat& format,
                        const Binding<std::optional<double>>& binding, const QString& whenEmpty);
    TextField* text(const QString& label, const Binding<std::string>& binding);
    void flag(const QString& label, const Binding<bool>& binding);
    /// A value that is none of the options shows as `otherwise`.
    void choice(const QString& label, const std::function<Options()>& options,
                const Binding<QVariant>& binding, const QString& otherwise = {});
    /// For an enumeration or an index, with a text for each value from zero on.
    template <class T> void choice(const QString& label, const QStringList& texts, const Binding<T>& binding)
    {
        choice(
            label, [texts] { return numbered(texts); }, asVariant(binding));
    }
    void readout(const QString& label, const Text& value);
    void note(const Text& text);
    void note(const QString& text);
    void buttons(const std::vector<Button>& buttons);
    /// Any widget, across the whole width. `update` runs on each refresh that shows it.
    void add(QWidget* widget, std::function<void()> update = {}, int stretch = 0);
    /// A notice that shows while `text` gives one.
    void add(Notice* notice, const Text& text);

    /// Reads every shown value again.
    void refresh();
    /// Runs `action`, and shows under the row of `control` why it failed, if it does.
    void attempt(const QWidget* control, const std::function<void()>& action);
    void clearRefusal();

    static Options numbered(const QStringList& texts);
    template <class T> static Binding<QVariant> asVariant(const Binding<T>& binding)
    {
        return {[binding] { return QVariant(static_cast<int>(binding.get())); },
                [binding](const QVariant& value, const EditName& name) {
                    binding.set(static_cast<T>(value.toInt()), name);
                }};
    }

private:
    struct Row {
        QWidget* label = nullptr;
        QWidget* control = nullptr;
        /// Of the section that the row can be folded into.
        const SectionHeading* heading = nullptr;
        Condition sectionShown;
        Condition shown;
        std::function<void()> update;
        int stretch = 0;
        [[nodiscard]] bool applies() const;
    };

    void addRow(const QString& label, QWidget* control, std::function<void()> update);

    QGridLayout* grid_;
    Notice* refusal_;
    std::vector<Row> rows_;
    /// What the next row inherits.
    Row next_;
    bool wide_ = false;
};

/// A frameless area in which `form` scrolls up and down. It takes the form over.
QWidget* scrolling(Form* form);

} // namespace leeward::ui
