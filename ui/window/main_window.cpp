#include "window/main_window.h"

#include "dialogs/imports.h"
#include "inner/searches.h"
#include "map/map_view.h"
#include "widgets/typing.h"
#include "window/arrangement.h"
#include "window/map_banner.h"
#include "window/start_page.h"
#include "window/status_bar.h"
#include "window/tool_options_card.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QCloseEvent>
#include <QDir>
#include <QMenuBar>
#include <QMimeData>
#include <QStackedWidget>
#include <QToolBar>
#include <QUrl>

namespace leeward::ui {
namespace {

QStringList localFiles(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths << url.toLocalFile();
        }
    }
    return paths;
}

/// A letter that starts to edit a table's cell is not meant as a tool's shortcut.
bool isTypedIntoCell(const QKeyEvent& key)
{
    const auto* table = qobject_cast<const QAbstractItemView*>(QApplication::focusWidget());
    return table != nullptr && table->currentIndex().flags().testFlag(Qt::ItemIsEditable) &&
           (key.modifiers() & ~(Qt::ShiftModifier | Qt::KeypadModifier)) == 0 && key.key() < Qt::Key_Escape;
}

/// It tells more than the empty chart of a run.
void showSavedStudy(Workspace& workspace)
{
    const Studies& studies = studiesOf(workspace.document.project());
    if (studies.count || studies.stages || studies.methods) {
        workspace.view.showStudy(studies.count    ? StudyKind::Count
                                 : studies.stages ? StudyKind::Stages
                                                  : StudyKind::Methods);
    } else if (studies.turbines) {
        workspace.view.showStudy(StudyKind::Turbines);
    } else if (studies.noise) {
        workspace.view.showStudy(StudyKind::Term);
    }
}

} // namespace

MainWindow::MainWindow(Workspace& workspace)
    : workspace_(workspace), files_(workspace.document, workspace.studies, *this),
      actions_([this] { return hasProject(); }), pages_(new QStackedWidget), map_(new MapView(workspace))
{
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    setCentralWidget(pages_);
    setStatusBar(new StatusBar(workspace, *map_));
    QToolBar* toolBar = addToolBar(tr("Tools"));
    toolBar->setObjectName("tools");
    toolBar->setMovable(false);
    arrangement_ = std::make_unique<Arrangement>(*this, *toolBar, workspace);

    const MenuContext context{workspace, *map_, actions_, *this};
    fillFileMenu(menuBar()->addMenu(tr("&File")));
    fillEditMenu(menuBar()->addMenu(tr("&Edit")), context);
    QMenu* view = menuBar()->addMenu(tr("&View"));
    fillViewMenu(view, context);
    arrangement_->fillMenu(view->addMenu(tr("&Panels")), actions_);
    QMenu* site = menuBar()->addMenu(tr("&Site"));
    fillSiteMenu(site, context);
    QMenu* optimize = menuBar()->addMenu(tr("&Optimize"));
    fillOptimizeMenu(optimize, context);
    QMenu* study = menuBar()->addMenu(tr("S&tudy"));
    fillStudyMenu(study, context);
    addTermCommands({site, optimize, study}, context);
    fillHelpMenu(menuBar()->addMenu(tr("&Help")), context);
    fillToolBar(toolBar, context);
    addToolOptionsCard(context);
    connect(map_, &MapView::menuRequested, this,
            [context](const QPoint& position) { showMapMenu(position, context); });

    auto* banner = new MapBanner(context);
    connect(&workspace.runs, &RunController::failed, banner, &MapBanner::warn);
    connect(&workspace.document, &Document::editRefused, banner, &MapBanner::warn);
    connect(&files_, &ProjectFiles::autosaveFailed, banner, [banner](const QString& reason) {
        banner->warn(tr("Your work is not being autosaved. %1").arg(reason));
    });

    pages_->addWidget(new StartPage(files_, {actions_["new"], actions_["open"], actions_["import"]}));
    pages_->addWidget(map_);
    followWorkspace();
    showEditor(false);
}

MainWindow::~MainWindow()
{
    // A field that loses the focus as it is destroyed would edit the document, and call back into this.
    if (QWidget* field = focusWidget()) {
        field->clearFocus();
    }
    map_->blockSignals(true);
}

void MainWindow::openFiles(const QStringList& paths)
{
    if (!commitTyping()) {
        return;
    }
    const auto project = std::ranges::find_if(
        paths, [](const QString& path) { return path.endsWith(".leeward", Qt::CaseInsensitive); });
    QStringList others = paths;
    if (project != paths.end()) {
        others.removeAll(*project);
    }
    if (project != paths.end() ? files_.openFile(*project) : hasProject() || files_.newProject()) {
        importFiles(this, workspace_, others);
    }
}

bool MainWindow::hasProject() const
{
    return pages_->currentWidget() == map_;
}

bool MainWindow::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride && isTypedIntoCell(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QMainWindow::event(event);
}

void MainWindow::keyPressEvent(QKeyEvent* event)
{
    // The status bar promises that Esc ends a tool, wherever the focus is.
    if (event->key() == Qt::Key_Escape && hasProject() && !map_->hasFocus()) {
        map_->setFocus();
        if (!map_->unfinished().isBegun()) {
            workspace_.view.setTool(Tool::Select);
        }
    } else {
        QMainWindow::keyPressEvent(event);
    }
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(files_.mayDiscard());
    if (event->isAccepted()) {
        workspace_.runs.stop();
        workspace_.studies.stop();
        arrangement_->remember();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!localFiles(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    // Later, so that the program that the files came from does not wait on a dialog.
    QTimer::singleShot(0, this, [this, paths = localFiles(*event->mimeData())] { openFiles(paths); });
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::fillFileMenu(QMenu* menu)
{
    actions_.add(menu, {.name = "new",
                        .text = tr("&New Project"),
                        .run = [this] { files_.newProject(); },
                        .icon = "new",
                        .key = QKeySequence::New,
                        .withoutProject = true});
    actions_.add(menu, {.name = "open",
                        .text = tr("&Open Project…"),
                        .run = [this] { files_.open(); },
                        .icon = "open",
                        .key = QKeySequence::Open,
                        .withoutProject = true});
    addRecentFiles(menu->addMenu(tr("Open &Recent")));
    QMenu* samples = menu->addMenu(tr("Open E&xample"));
    for (const Example& example : examples()) {
        actions_.add(samples, {.name = "open-" + example.name,
                               .text = example.title,
                               .run = [this, example] { files_.openExample(example); },
                               .help = example.summary,
                               .withoutProject = true});
    }
    menu->addSeparator();
    actions_.add(menu, {.name = "save",
                        .text = tr("&Save"),
                        .run = [this] { files_.save(); },
                        .icon = "save",
                        .key = QKeySequence::Save});
    actions_.add(menu, {.name = "save-as",
                        .text = tr("Save &As…"),
                        .run = [this] { files_.saveAs(); },
                        .key = Qt::CTRL | Qt::SHIFT | Qt::Key_S});
    menu->addSeparator();
    addExchangeEntries(
        menu, {workspace_, *map_, actions_, *this, [this] { return hasProject() || files_.newProject(); }});
    menu->addSeparator();
    const auto closeProject = [this] {
        if (files_.closeProject()) {
            showEditor(false);
        }
    };
    actions_.add(
        menu,
        {.name = "close", .text = tr("&Close Project"), .run = closeProject, .key = Qt::CTRL | Qt::Key_W});
    actions_.add(menu, {.name = "quit",
                        .text = tr("&Quit"),
                        .run = [this] { close(); },
                        .key = Qt::CTRL | Qt::Key_Q,
                        .withoutProject = true});
}

void MainWindow::addRecentFiles(QMenu* menu)
{
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        const QStringList paths = ProjectFiles::recentFiles();
        for (const QString& path : paths) {
            menu->addAction(menuText(QDir::toNativeSeparators(path)), this,
                            [this, path] { files_.openFile(path); });
        }
        menu->addSeparator();
        menu->addAction(tr("&Clear the List"), &files_, &ProjectFiles::clearRecentFiles)
            ->setEnabled(!paths.isEmpty());
    });
}

void MainWindow::followWorkspace()
{
    const Document& document = workspace_.document;
    const auto updateActions = [this] { actions_.update(); };
    connect(&document, &Document::changed, this, [this](Parts parts) {
        if (parts.testFlag(Part::Name)) {
            updateTitle();
        }
        if (parts.testFlag(Part::Wind) &&
            !std::holds_alternative<ResourceGrid>(workspace_.document.project().wind.rose) &&
            workspace_.view.settings().overlay == Overlay::Resource) {
            workspace_.view.change([](MapSettings& settings) { settings.overlay = Overlay::WindSpeed; });
        }
        actions_.update();
    });
    connect(&document.history(), &QUndoStack::indexChanged, this, updateActions);
    connect(&workspace_.runs, &RunController::runningChanged, this, updateActions);
    connect(&workspace_.runs, &RunController::assistChanged, this, updateActions);
    connect(&workspace_.studies, &StudyController::updated, this, updateActions);
    connect(&workspace_.view, &ViewState::settingsChanged, this, updateActions);
    connect(map_, &MapView::stateChanged, this, updateActions);
    connect(&document, &Document::fileStateChanged, this, &MainWindow::updateTitle);
    connect(&document, &Document::gestureEnded, this, &MainWindow::updateTitle);
    connect(&document, &Document::wasReset, this, [this] {
        showEditor(true);
        showSavedStudy(workspace_);
    });
    connect(&files_, &ProjectFiles::saved, this, [this] {
        statusBar()->showMessage(
            tr("Saved as %1").arg(QDir::toNativeSeparators(workspace_.document.filePath())), 4000);
    });
}

void MainWindow::showEditor(bool shown)
{
    // A stack is as large as its largest page, and the start page would crowd the docks out.
    // So the one that leaves goes first, or the window would grow to hold both.
    if (!shown) {
        arrangement_->setShown(false);
    }
    const QSizePolicy::Policy startPolicy = shown ? QSizePolicy::Ignored : QSizePolicy::Preferred;
    pages_->widget(0)->setSizePolicy(startPolicy, startPolicy);
    pages_->setCurrentIndex(shown ? 1 : 0);
    arrangement_->setShown(shown);
    pages_->currentWidget()->setFocus();
    actions_.update();
    updateTitle();
}

void MainWindow::updateTitle()
{
    const Document& document = workspace_.document;
    // Qt shows the placeholder as a star while the window is modified, and takes two in a row as text.
    setWindowTitle(hasProject() ? document.displayName().replace("[*]", "[*][*]") + "[*]"
                                : QGuiApplication::applicationDisplayName());
    setWindowModified(hasProject() && document.isModified());
}

} // namespace leeward::ui

#include "moc_main_window.cpp" // NOLINT(bugprone-suspicious-include)
