#pragma once

#include <QCoreApplication>
#include <QWidget>

class QAction;
class QVBoxLayout;

namespace leeward::ui {

class ProjectFiles;

/// What the window shows while no project is open: the examples, ways to begin, and the recent files.
class StartPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::StartPage)
public:
    /// `beginnings` become buttons.
    StartPage(ProjectFiles& files, const QList<QAction*>& beginnings);

private:
    void listRecentFiles();

    ProjectFiles& files_;
    QVBoxLayout* recent_;
};

} // namespace leeward::ui
