#pragma once

#include "document/workspace.h"
#include "window/action_set.h"
#include "window/project_files.h"

#include <QMainWindow>

#include <memory>

class QStackedWidget;

namespace leeward::ui {

class Arrangement;
class MapView;

/// Leeward's window: the start page, or else the map among its panels.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// The workspace outlives the window.
    explicit MainWindow(Workspace& workspace);
    ~MainWindow() override;

    /// Opens a project, or else offers to import the files.
    void openFiles(const QStringList& paths);

    [[nodiscard]] ProjectFiles& files() { return files_; }
    [[nodiscard]] MapView& map() { return *map_; }
    [[nodiscard]] bool hasProject() const;

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void fillFileMenu(QMenu* menu);
    void addRecentFiles(QMenu* menu);
    void followWorkspace();
    void showEditor(bool shown);
    void updateTitle();

    Workspace& workspace_;
    ProjectFiles files_;
    ActionSet actions_;
    QStackedWidget* pages_;
    MapView* map_;
    std::unique_ptr<Arrangement> arrangement_;
};

} // namespace leeward::ui
