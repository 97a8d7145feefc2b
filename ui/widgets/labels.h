#pragma once

#include <QAbstractButton>
#include <QWidget>

#include <functional>

class QLabel;
class QPushButton;

namespace leeward::ui {

/// A wrapping label that never takes its text for markup.
QLabel* plainLabel(const QString& text = {});
/// The same, small and muted, for explanations.
QLabel* noteLabel(const QString& text = {});

QFont scaledFont(QFont font, double factor, QFont::Weight weight = QFont::Normal);

/// A tinted message, which hides while it has no text.
class Notice : public QWidget {
public:
    enum class Kind { Info, Good, Warning, Error };

    explicit Notice(Kind kind);

    void setText(const QString& text);
    void setKind(Kind kind);
    /// Adds a button beside the text. An empty title removes it.
    void setAction(const QString& title, std::function<void()> action = {});

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Kind kind_;
    QLabel* label_;
    QPushButton* button_;
    std::function<void()> action_;
};

/// The title of a group of controls. It is checked while the group is open.
class SectionHeading : public QAbstractButton {
public:
    explicit SectionHeading(const QString& title);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace leeward::ui
