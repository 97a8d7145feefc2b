#include "widgets/labels.h"

#include "style/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

#include <array>

namespace leeward::ui {

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    // One long word must not widen a dock.
    label->setMinimumWidth(1);
    label->setText(text);
    return label;
}

QLabel* noteLabel(const QString& text)
{
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setFont(scaledFont(label->font(), 0.92));
    return label;
}

QFont scaledFont(QFont font, double factor, QFont::Weight weight)
{
    if (font.pixelSize() > 0) {
        font.setPixelSize(qRound(font.pixelSize() * factor));
    } else {
        font.setPointSizeF(font.pointSizeF() * factor);
    }
    font.setWeight(weight);
    return font;
}

Notice::Notice(Kind kind) : kind_(kind), label_(plainLabel()), button_(new QPushButton)
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(11, 5, 6, 5);
    layout->addWidget(label_, 1);
    layout->addWidget(button_);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    button_->setAutoDefault(false);
    button_->hide();
    connect(button_, &QPushButton::clicked, this, [this] {
        // The action may replace itself.
        const auto action = action_;
        action();
    });
    hide();
}

void Notice::setText(const QString& text)
{
    label_->setText(text);
    setAccessibleName(text);
    setVisible(!text.isEmpty());
}

void Notice::setKind(Kind kind)
{
    if (kind != kind_) {
        kind_ = kind;
        update();
    }
}

void Notice::setAction(const QString& title, std::function<void()> action)
{
    action_ = std::move(action);
    button_->setText(title);
    button_->setVisible(!title.isEmpty());
}

void Notice::paintEvent(QPaintEvent* /*event*/)
{
    const Theme& theme = currentTheme();
    const std::array colors = {theme.accent, theme.good, theme.warning, theme.bad};
    const QColor color = colors.at(static_cast<std::size_t>(kind_));
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(color, 34));
    painter.drawRoundedRect(rect(), 4, 4);
    painter.setClipRect(0, 0, 3, height());
    painter.setBrush(color);
    painter.drawRoundedRect(rect(), 4, 4);
}

SectionHeading::SectionHeading(const QString& title)
{
    setText(title);
    setCheckable(true);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    setFont(scaledFont(font(), 1, QFont::DemiBold));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

QSize SectionHeading::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(text()) + 20, fontMetrics().height() + 12};
}

void SectionHeading::paintEvent(QPaintEvent* /*event*/)
{
    const Theme& theme = currentTheme();
    QPainter painter(this);
    const QRect line = rect().adjusted(0, 6, 0, 0);
    const int middle = line.center().y() + 1;
    painter.setPen(hasFocus() ? theme.accent : theme.text);
    painter.drawText(line, Qt::AlignVCenter, text());
    painter.setPen(theme.border);
    const int textEnd = fontMetrics().horizontalAdvance(text()) + 8;
    if (textEnd < width() - 18) {
        painter.drawLine(textEnd, middle, width() - 18, middle);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.mutedText, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.translate(width() - 6, middle + 0.5);
    painter.rotate(isChecked() ? 0 : -90);
    painter.drawPolyline(QPolygonF({{-4, -2}, {0, 2}, {4, -2}}));
}

} // namespace leeward::ui
