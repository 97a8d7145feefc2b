#pragma once

#include "map/map_view.h"
#include "support/paths.h"
#include "window/main_window.h"

#include <QAbstractButton>
#include <QDialog>

#include <functional>
#include <vector>

namespace leeward::test {

/// Sets the application up as the program does, with its settings and autosaves in `home`.
void setUpApplicationIn(const std::filesystem::path& home);

/// A region 4 km by 3 km with nine turbines, T1 to T9, in rows from the southwest, under a coarse rose.
Project smallFarm();

/// The real window, worked by mouse and key events that take the same way as a user's. Places are on the
/// ground.
class WindowDriver {
public:
    explicit WindowDriver(QSize size = {1366, 768});

    /// Waits until its figures and its map are complete.
    void open(Project project);
    void settle();
    void finishRun();

    void moveTo(Point place, Qt::KeyboardModifiers keys = {});
    void press(Point place, Qt::KeyboardModifiers keys = {}, Qt::MouseButton button = Qt::LeftButton);
    void release(Point place, Qt::KeyboardModifiers keys = {}, Qt::MouseButton button = Qt::LeftButton);
    void click(Point place, Qt::KeyboardModifiers keys = {}, Qt::MouseButton button = Qt::LeftButton);
    void clickAll(const std::vector<Point>& places);
    void doubleClick(Point place);
    /// Leaves the button down.
    void pull(Point from, Point to, Qt::KeyboardModifiers keys = {});
    void drag(Point from, Point to, Qt::KeyboardModifiers keys = {});
    void key(Qt::Key key, Qt::KeyboardModifiers keys = {});
    /// A menu's entry, by its object name.
    void choose(const char* action);
    /// The visible widget that has this accessible name, or else this text.
    [[nodiscard]] QWidget* find(const QString& name) const;

    /// Each deals with the next modal dialog, so call it before whatever opens that.
    void onDialog(std::function<void(QDialog&)> answer);
    void answerWith(const QString& button);
    void typeIntoDialog(const QStringList& fields);

    [[nodiscard]] const Project& project() const { return workspace.document.project(); }
    [[nodiscard]] const ui::Selection& selection() const { return workspace.document.selection(); }
    [[nodiscard]] int steps() const { return workspace.document.history().index(); }
    [[nodiscard]] const Turbine& turbine(const std::string& id) const;
    [[nodiscard]] Point at(const std::string& id) const { return turbine(id).position; }
    [[nodiscard]] QPoint pixelOf(Point place) const;
    /// Within what a mouse can hit.
    [[nodiscard]] bool near(Point a, Point b) const;
    /// What the banner on the map says, or an empty string.
    [[nodiscard]] QString banner() const;

    ui::Workspace workspace;
    ui::MainWindow window{workspace};
    ui::MapView& map = window.map();
};

} // namespace leeward::test
