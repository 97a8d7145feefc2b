#pragma once

#include <QComboBox>
#include <QLineEdit>

#include <limits>
#include <optional>

namespace leeward::ui {

/// A line of text that is committed by Enter or by leaving it, and restored by Esc.
class TextField : public QLineEdit {
    Q_OBJECT
public:
    TextField();

    /// Waits while the user is typing.
    void showText(const QString& text);
    /// Emits committed() if the text is new.
    void commit();

signals:
    void committed(const QString& text);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QString stored_;
};

/// How a number is shown and what it may be. The limits and the step are in the unit shown.
struct NumberFormat {
    QString unit;
    double least = -std::numeric_limits<double>::infinity();
    double most = std::numeric_limits<double>::infinity();
    /// Of the arrow keys.
    double step = 1;
    /// Shown value per stored value: 100 for a fraction that is shown in percent.
    double scale = 1;
    bool whole = false;
    /// Rounds what is shown, for values that are computed rather than typed.
    std::optional<int> decimals;
};

/// A number with its unit. Unlike a spin box it never clamps or rounds what is typed: it says what is wrong.
class NumberField : public TextField {
    Q_OBJECT
public:
    explicit NumberField(NumberFormat format);

    void showValue(std::optional<double> value);
    void setUnit(const QString& unit);
    /// The stored value that `text` stands for; nothing for an empty text. Throws Error if it is not allowed.
    [[nodiscard]] std::optional<double> valueOf(const QString& text) const;

signals:
    /// By an arrow key.
    void stepped(const QString& text);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void leaveRoomForUnit();

    NumberFormat format_;
};

/// A combo box that fits a narrow panel.
class ChoiceField : public QComboBox {
public:
    ChoiceField();
    void showPopup() override;
};

} // namespace leeward::ui
