#include "widgets/input_fields.h"

#include "widgets/number_text.h"
#include "widgets/refusal.h"
#include "widgets/typing.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <utility>

namespace leeward::ui {
namespace {

constexpr int unitMargin = 7;

} // namespace

TextField::TextField()
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    // A file that is dropped anywhere on the window is for importing.
    setAcceptDrops(false);
    connect(this, &QLineEdit::editingFinished, this, &TextField::commit);
    guardInput();
}

void TextField::commit()
{
    const QString typed = text();
    setModified(false);
    if (typed != stored_) {
        emit committed(typed);
    }
}

void TextField::showText(const QString& text)
{
    stored_ = text;
    if (!isModified() && text != this->text()) {
        setText(text);
        if (!hasFocus()) {
            setCursorPosition(0);
        }
    }
}

bool TextField::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        // Once a value is committed, undoing it is the document's job.
        if (!isModified() && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
            return false;
        }
        if (isModified() && key->key() == Qt::Key_Escape) {
            event->accept();
            return true;
        }
    }
    return QLineEdit::event(event);
}

void TextField::keyPressEvent(QKeyEvent* event)
{
    const bool typing = isModified();
    if (typing && event->key() == Qt::Key_Escape) {
        setText(stored_);
        return;
    }
    QLineEdit::keyPressEvent(event);
    if (typing && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        // Keeps a dialog open, so that the user sees what the value does.
        event->accept();
    }
}

NumberField::NumberField(NumberFormat format) : format_(std::move(format))
{
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setUnit(std::exchange(format_.unit, {}));
    connect(this, &QLineEdit::textChanged, this, &NumberField::leaveRoomForUnit);
}

void NumberField::showValue(std::optional<double> value)
{
    if (!value) {
        showText({});
        return;
    }
    double shown = *value * format_.scale;
    if (format_.decimals) {
        const double factor = std::pow(10.0, *format_.decimals);
        shown = std::round(shown * factor) / factor;
    }
    showText(typedText(shown));
}

void NumberField::setUnit(const QString& unit)
{
    if (std::exchange(format_.unit, unit) == unit) {
        return;
    }
    setAccessibleDescription(unit);
    leaveRoomForUnit();
}

void NumberField::leaveRoomForUnit()
{
    const bool shown = !format_.unit.isEmpty() && !text().isEmpty();
    if (const int room = shown ? fontMetrics().horizontalAdvance(format_.unit) + 6 : 2;
        room != textMargins().right()) {
        setTextMargins(0, 0, room, 0);
    }
}

std::optional<double> NumberField::valueOf(const QString& text) const
{
    QString typed = text.trimmed();
    if (typed.isEmpty()) {
        return std::nullopt;
    }
    if (typed.endsWith(format_.unit)) {
        typed.chop(format_.unit.size());
    }
    const std::optional<double> value = parseNumber(typed);
    if (!value) {
        refuse(tr("“%1” is not a number.").arg(text));
    }
    const auto withUnit = [this](double number) {
        return (typedText(number) + u' ' + format_.unit).trimmed();
    };
    if (format_.whole && *value != std::round(*value)) {
        refuse(tr("%1 is not a whole number.").arg(typedText(*value)));
    }
    if (*value < format_.least) {
        refuse(tr("%1 is too small: the least is %2.").arg(withUnit(*value), withUnit(format_.least)));
    }
    if (*value > format_.most) {
        refuse(tr("%1 is too large: the most is %2.").arg(withUnit(*value), withUnit(format_.most)));
    }
    return *value / format_.scale;
}

void NumberField::keyPressEvent(QKeyEvent* event)
{
    const std::optional<double> value = parseNumber(text());
    if (!value || (event->key() != Qt::Key_Up && event->key() != Qt::Key_Down)) {
        TextField::keyPressEvent(event);
        return;
    }
    const double steps =
        (event->key() == Qt::Key_Up ? 1 : -1) * (event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1);
    setModified(false);
    emit stepped(typedText(std::clamp(*value + steps * format_.step, format_.least, format_.most)));
}

void NumberField::paintEvent(QPaintEvent* event)
{
    TextField::paintEvent(event);
    if (text().isEmpty()) {
        return;
    }
    QPainter painter(this);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(rect().adjusted(0, 0, -unitMargin, 0), Qt::AlignRight | Qt::AlignVCenter, format_.unit);
}

ChoiceField::ChoiceField()
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setFocusPolicy(Qt::StrongFocus);
    setMaxVisibleItems(24);
    guardInput();
}

void ChoiceField::showPopup()
{
    view()->setMinimumWidth(std::min(view()->sizeHintForColumn(0) + 32, 560));
    QComboBox::showPopup();
}

} // namespace leeward::ui
