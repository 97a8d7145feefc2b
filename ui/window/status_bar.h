#pragma once

#include <QCoreApplication>
#include <QStatusBar>

class QLabel;

namespace leeward::ui {

class MapView;
struct Workspace;

/// The tool's hint, the selection, the buildable area and the pointer's coordinates; and how a run went.
class StatusBar : public QStatusBar {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::StatusBar)
public:
    StatusBar(Workspace& workspace, const MapView& map);

private:
    void refresh();

    const Workspace& workspace_;
    const MapView& map_;
    QLabel* hint_;
    QLabel* summary_;
    QLabel* coordinates_;
};

} // namespace leeward::ui
