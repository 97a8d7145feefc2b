#include "window/map_banner.h"

#include "document/locks.h"
#include "map/map_view.h"
#include "style/icons.h"
#include "widgets/labels.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

#include <algorithm>

namespace leeward::ui {

MapBanner::MapBanner(const MenuContext& context)
    : MapCard(&context.map), context_(context), icon_(new QLabel), label_(plainLabel()),
      button_(new QPushButton), dismiss_(new QToolButton)
{
    setObjectName("banner");
    setAccessibleName(tr("Message"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 8, 10, 8);
    row->setSpacing(10);
    row->addWidget(icon_);
    row->addWidget(label_, 1);
    row->addWidget(button_);
    row->addWidget(dismiss_);
    dismiss_->setText(QStringLiteral("×"));
    dismiss_->setAccessibleName(tr("Dismiss"));
    dismiss_->setAutoRaise(true);
    button_->setDefault(true);
    button_->setFocusPolicy(Qt::TabFocus);
    connect(button_, &QPushButton::clicked, this, [this] { context_.actions[shown_.action]->trigger(); });
    hide();

    Workspace& workspace = context.workspace;
    warningTime_.setSingleShot(true);
    connect(&warningTime_, &QTimer::timeout, this, [this] { warn({}); });
    connect(&workspace.document, &Document::edited, this, [this] { warn({}); });
    connect(&workspace.document, &Document::wasReset, this, [this] { warn({}); });
    connect(&workspace.runs, &RunController::runningChanged, this, [this] { warn({}); });
    connect(dismiss_, &QToolButton::clicked, this, [this] { tell({}); });
    connect(&workspace.document, &Document::told, this, &MapBanner::tell);
    // Its button must never undo another step.
    connect(&workspace.document, &Document::edited, this, [this] { tell({}); });
    for (const auto signal : {&Document::aboutToTravel, &Document::wasReset}) {
        connect(&workspace.document, signal, this, [this] { tell({}); });
    }
    connect(&workspace.runs, &RunController::runningChanged, this, [this, &workspace] {
        // Assist's moves join the step before them.
        if (workspace.runs.kind() != RunKind::Assist) {
            tell({});
        }
    });
    connect(&workspace.evaluation, &LiveEvaluation::updated, this, &MapBanner::refresh);
    connect(&context.map, &MapView::stateChanged, this, &MapBanner::refresh);
    connect(&context.map, &MapView::notified, this, &MapBanner::warn);
    connect(&context.map, &MapView::discarded, this, [this](const QString& text) { offer(text, "undo"); });
    connect(&workspace.document, &Document::editBlocked, this,
            [this](const QString& reason) { offer(reason, "unlock"); });
    context.map.installEventFilter(this);
}

void MapBanner::warn(const QString& text)
{
    offer(text, {});
}

void MapBanner::offer(const QString& text, const QString& action)
{
    warning_ = {text, true, action};
    warningTime_.start((action.isEmpty() ? 3000 : 8000) + 50 * static_cast<int>(text.size()));
    refresh();
}

void MapBanner::tell(const QString& news)
{
    news_ = news;
    refresh();
}

bool MapBanner::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange) {
        place();
    }
    return MapCard::eventFilter(watched, event);
}

MapBanner::Message MapBanner::message() const
{
    const Workspace& workspace = context_.workspace;
    const Project& project = workspace.document.project();
    const MapData& mapData = context_.map.layers().mapData();
    if (!warning_.text.isEmpty()) {
        return warning_;
    }
    if (!news_.isEmpty() && context_.map.unfinished().undoText().isEmpty()) {
        // During a search, Undo would take back the search and not this.
        const bool searching = workspace.runs.isRunning() && workspace.runs.kind() != RunKind::Assist;
        return {news_, true, searching ? "" : "undo"};
    }
    if (!mapData.crossings.empty()) {
        const Area& area = areaAt(mapData.project->site, mapData.crossings.front().area);
        return {tr("The outline of “%1” crosses itself.").arg(QString::fromStdString(area.name)), true,
                "repair"};
    }
    if (const QString error = workspace.evaluation.error(); !error.isEmpty()) {
        return {error, true};
    }
    // Advice would be in the way of someone who is already drawing.
    if (workspace.view.tool() != Tool::Select || workspace.runs.isRunning() || !project.layout.empty()) {
        return {};
    }
    if (project.site.regions.empty()) {
        return {tr("Begin with the ground where turbines may stand. Draw it, or drop a boundary file here."),
                false, "region"};
    }
    return {tr("Place turbines by hand, or let Leeward place them."), false, "optimize"};
}

void MapBanner::refresh()
{
    // Neither button must act on anything but what the text is about.
    const Document& document = context_.workspace.document;
    const UnfinishedOutline& outline = context_.map.unfinished();
    if ((warning_.action == "unlock" &&
         lockReason(document.project(), document.selection()) != warning_.text) ||
        (warning_.action == "undo" && (outline.isBegun() || outline.undoText().isEmpty()))) {
        warning_ = {};
    }
    if (Message next = message(); next != shown_) {
        shown_ = std::move(next);
        label_->setText(shown_.text);
        button_->setVisible(!shown_.action.isEmpty());
        dismiss_->setHidden(news_.isEmpty() || shown_.text != news_);
        if (!shown_.action.isEmpty()) {
            // The text names the step already.
            button_->setText(shown_.action == "undo" ? tr("Undo")
                                                     : context_.actions[shown_.action]->text().remove(u'&'));
        }
        place();
        setVisible(!shown_.text.isEmpty());
    }
}

/// Over the scale bar, and clear of the legends where the map is wide enough.
void MapBanner::place()
{
    const Theme& theme = currentTheme();
    icon_->setPixmap(
        (shown_.warning ? icon("warning", theme.warning) : icon("info", theme.accent)).pixmap(20));
    const QWidget& map = context_.map;
    const int buttonWidth = shown_.action.isEmpty() ? 0 : button_->sizeHint().width() + 10;
    const int wanted = label_->fontMetrics().horizontalAdvance(shown_.text) + buttonWidth +
                       (dismiss_->isHidden() ? 0 : dismiss_->sizeHint().width() + 10) + 60;
    const int width = std::min({wanted, 560, std::max(map.width() - 220, 330)});
    const int height = layout()->heightForWidth(width);
    const Project& project = context_.workspace.document.project();
    const int legendsWidth = project.layout.empty() && project.neighbors.empty() ? 0 : 204;
    setGeometry(std::max(std::min((map.width() - width) / 2, map.width() - legendsWidth - width), 10),
                map.height() - height - 54, width, height);
}

} // namespace leeward::ui
