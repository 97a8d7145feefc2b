#include "window/start_page.h"

#include "document/area_geometry.h"
#include "map/paint/farm.h"
#include "map/paint/site.h"
#include "style/icons.h"
#include "style/quantities.h"
#include "widgets/labels.h"
#include "window/project_files.h"

#include <QAbstractButton>
#include <QAction>
#include <QBoxLayout>
#include <QDir>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QPainterPath>

namespace leeward::ui {
namespace {

constexpr int shownRecentFiles = 5;

/// A button that paints itself, and that Enter presses too.
class FlatButton : public QAbstractButton {
public:
    FlatButton(const QString& title, const QString& detail) : title_(title), detail_(detail)
    {
        setAccessibleName(title);
        setAccessibleDescription(detail);
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::TabFocus);
    }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
            click();
        } else {
            QAbstractButton::keyPressEvent(event);
        }
    }

    [[nodiscard]] bool isLit() const
    {
        return underMouse() || (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange));
    }

    QString title_;
    QString detail_;
};

/// An icon and a title, over a muted line if there is one.
class LinkButton : public FlatButton {
public:
    LinkButton(const QIcon& picture, const QString& title, const QString& detail = {})
        : FlatButton(title, detail)
    {
        setIcon(picture);
        setFixedHeight(fontMetrics().height() * (detail.isEmpty() ? 1 : 2) + 14);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Theme& theme = currentTheme();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(theme.accent, isLit() ? 35 : 0));
        painter.drawRoundedRect(rect(), 5, 5);
        icon().paint(&painter, 6, (height() - 20) / 2, 20, 20);
        const QRect room = rect().adjusted(34, 7, -6, -7);
        painter.setPen(theme.accent);
        painter.drawText(room, Qt::AlignTop, fontMetrics().elidedText(title_, Qt::ElideRight, room.width()));
        painter.setPen(theme.mutedText);
        painter.drawText(room, Qt::AlignBottom,
                         fontMetrics().elidedText(detail_, Qt::ElideLeft, room.width()));
    }
};

class ExampleCard : public FlatButton {
public:
    explicit ExampleCard(const Example& example)
        : FlatButton(example.title, example.summary),
          mapData_(deriveMapData(std::make_shared<const Project>(example.load())))
    {
        setFixedSize(236, pictureHeight + 3 * fontMetrics().height() + 30);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Theme& theme = currentTheme();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        QPainterPath outline;
        outline.addRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
        painter.fillPath(outline, theme.surface);
        paintPicture(painter, theme);
        painter.fillRect(0, pictureHeight, width(), 1, theme.gridLine);
        painter.strokePath(outline, QPen(isLit() ? theme.accent : theme.border, 1));

        const QRect room = rect().adjusted(14, pictureHeight + 11, -14, 0);
        painter.setPen(theme.mutedText);
        painter.drawText(room.adjusted(0, fontMetrics().height() + 7, 0, 0), Qt::TextWordWrap, detail_);
        painter.setPen(isLit() ? theme.accent : theme.text);
        painter.setFont(scaledFont(font(), 1.15, QFont::Bold));
        painter.drawText(room, Qt::AlignTop, title_);
    }

private:
    static constexpr int pictureHeight = 200;

    void paintPicture(QPainter& painter, const Theme& theme) const
    {
        const Project& project = *mapData_.project;
        const MapSettings settings{.hidden = {Layer::Labels, Layer::SpacingRings}};
        Viewport view{.size = QSizeF(width(), pictureHeight)};
        view.fit(boundsOf(project), {20, 20, 20, 20});
        const Scene scene{project, settings, theme, view};
        FarmMarks marks{.legend = Legend{.ramp = [&](double) { return theme.accent.rgb(); }}};
        marks.yields.assign(project.layout.size(), TurbineYield());
        painter.save();
        painter.setClipRect(view.frame().adjusted(4, 4, -4, 0));
        paintSite(painter, scene, mapData_);
        paintFarm(painter, scene, marks);
        painter.restore();
    }

    MapData mapData_;
};

QLabel* heading(const QString& text)
{
    QLabel* label = plainLabel(text);
    label->setFont(scaledFont(label->font(), 1.1, QFont::Bold));
    label->setContentsMargins(0, 0, 0, 6);
    return label;
}

QLayout* masthead(const QString& tagline)
{
    auto* logo = new QLabel;
    logo->setPixmap(icon(QStringLiteral("leeward")).pixmap(64));
    QLabel* name = plainLabel(QGuiApplication::applicationDisplayName());
    name->setFont(scaledFont(name->font(), 2.5));
    QLabel* line = plainLabel(tagline);
    line->setFont(scaledFont(line->font(), 1.15));
    line->setForegroundRole(QPalette::PlaceholderText);
    auto* words = new QVBoxLayout;
    words->setSpacing(2);
    words->addWidget(name);
    words->addWidget(line);
    auto* row = new QHBoxLayout;
    row->setSpacing(16);
    row->addWidget(logo);
    row->addLayout(words, 1);
    return row;
}

} // namespace

StartPage::StartPage(ProjectFiles& files, const QList<QAction*>& beginnings)
    : files_(files), recent_(new QVBoxLayout)
{
    setAccessibleName(tr("Start page"));
    auto* own = new QVBoxLayout;
    own->setSpacing(2);
    own->addStrut(270);
    own->addWidget(heading(tr("Start")));
    for (QAction* action : beginnings) {
        auto* button = new LinkButton(action->icon(), action->text().remove(u'&'));
        connect(button, &QAbstractButton::clicked, action, &QAction::trigger);
        own->addWidget(button);
    }
    own->addSpacing(18);
    own->addWidget(heading(tr("Recent")));
    own->addLayout(recent_);
    own->addStretch();

    auto* cards = new QHBoxLayout;
    cards->setSpacing(16);
    for (const Example& example : examples()) {
        auto* card = new ExampleCard(example);
        card->setObjectName("example-" + example.name);
        connect(card, &QAbstractButton::clicked, this, [this, example] { files_.openExample(example); });
        cards->addWidget(card);
    }
    auto* samples = new QVBoxLayout;
    samples->setSpacing(6);
    samples->addWidget(heading(tr("Open an example")));
    samples->addLayout(cards);
    samples->addSpacing(6);
    samples->addWidget(
        noteLabel(tr("Or drop a file of your own on this window: a project, a boundary, a wind climate, a "
                     "turbine or a layout.")));
    samples->addStretch();

    auto* page = new QGridLayout(this);
    page->setHorizontalSpacing(36);
    page->setVerticalSpacing(30);
    page->addLayout(masthead(tr("Wind farm layout design")), 1, 1, 1, 2);
    page->addLayout(own, 2, 1);
    page->addLayout(samples, 2, 2);
    page->setRowStretch(0, 2);
    page->setRowStretch(3, 3);
    page->setColumnStretch(0, 1);
    page->setColumnStretch(3, 1);

    connect(&files, &ProjectFiles::recentFilesChanged, this, &StartPage::listRecentFiles);
    listRecentFiles();
}

void StartPage::listRecentFiles()
{
    while (const std::unique_ptr<QLayoutItem> item{recent_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (const QString& path : ProjectFiles::recentFiles().mid(0, shownRecentFiles)) {
        const QFileInfo file(path);
        auto* button = new LinkButton(icon(QStringLiteral("turbine")), file.completeBaseName(),
                                      QDir::toNativeSeparators(file.path()));
        button->setToolTip(plainToolTip(QDir::toNativeSeparators(path)));
        // Queued, since opening a file rebuilds this list.
        connect(
            button, &QAbstractButton::clicked, this, [this, path] { files_.openFile(path); },
            Qt::QueuedConnection);
        recent_->addWidget(button);
    }
    if (recent_->isEmpty()) {
        recent_->addWidget(noteLabel(tr("Projects that you open or save appear here.")));
    }
}

} // namespace leeward::ui
