#include "ui/window_driver.h"

#include "inner/layers.h"
#include "project/defaults.h"
#include "window/application.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QProgressDialog>
#include <QSettings>
#include <QTest>

#include <algorithm>
#include <stdexcept>

namespace leeward::test {
namespace {

void await(const char* what, const std::function<bool()>& condition)
{
    if (!QTest::qWaitFor(condition, 120'000)) {
        throw std::runtime_error(std::string("Gave up waiting for ") + what);
    }
}

QWidget* findIn(const QWidget& parent, const QString& name)
{
    for (QWidget* widget : parent.findChildren<QWidget*>()) {
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        const bool named =
            widget->accessibleName() == name || (button != nullptr && button->text().remove(u'&') == name);
        if (named && widget->isVisible()) {
            return widget;
        }
    }
    throw std::runtime_error("No visible widget is called " + name.toStdString());
}

} // namespace

void setUpApplicationIn(const std::filesystem::path& home)
{
    qputenv("XDG_DATA_HOME", (home / "data").c_str());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, QString::fromStdString(home / "settings"));
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    ui::setUpApplication();
}

Project smallFarm()
{
    Project project = newProject(FarmKind::Unstated);
    project.wind.standIn = project.turbineTypes[0].standIn = project.economics.standIn = false;
    project.site.regions = {{"Field", Ring{{0, 0}, {4000, 0}, {4000, 3000}, {0, 3000}}}};
    groupIntoLayers(project.site, false);
    project.wind.directionStepDeg = 10;
    project.optimization.seconds = 0.3;
    for (const double y : {730, 1530, 2330}) {
        for (const double x : {1130, 1930, 2730}) {
            project.layout.push_back(
                {"T" + std::to_string(project.layout.size() + 1), {x, y}, project.turbineTypes[0].name});
        }
    }
    return project;
}

WindowDriver::WindowDriver(QSize size)
{
    window.setWindowState(Qt::WindowNoState);
    window.resize(size);
    window.show();
    await("the window", [this] { return window.isActiveWindow(); });
}

void WindowDriver::open(Project project)
{
    workspace.document.reset(std::move(project));
    settle();
}

void WindowDriver::settle()
{
    QApplication::processEvents();
    await("the figures and the map",
          [this] { return workspace.evaluation.isCurrent() && map.layers().isSettled(); });
}

void WindowDriver::finishRun()
{
    await("the run", [this] { return !workspace.runs.isRunning(); });
    settle();
}

void WindowDriver::moveTo(Point place, Qt::KeyboardModifiers keys)
{
    QTest::mouseEvent(QTest::MouseMove, window.windowHandle(), Qt::NoButton, keys, pixelOf(place));
}

void WindowDriver::press(Point place, Qt::KeyboardModifiers keys, Qt::MouseButton button)
{
    moveTo(place, keys);
    QTest::mousePress(window.windowHandle(), button, keys, pixelOf(place));
}

void WindowDriver::release(Point place, Qt::KeyboardModifiers keys, Qt::MouseButton button)
{
    QTest::mouseRelease(window.windowHandle(), button, keys, pixelOf(place));
}

void WindowDriver::click(Point place, Qt::KeyboardModifiers keys, Qt::MouseButton button)
{
    press(place, keys, button);
    release(place, keys, button);
}

void WindowDriver::clickAll(const std::vector<Point>& places)
{
    for (const Point place : places) {
        click(place);
    }
}

void WindowDriver::doubleClick(Point place)
{
    moveTo(place);
    QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, pixelOf(place));
}

void WindowDriver::pull(Point from, Point to, Qt::KeyboardModifiers keys)
{
    press(from, keys);
    moveTo(0.5 * (from + to), keys);
    moveTo(to, keys);
}

void WindowDriver::drag(Point from, Point to, Qt::KeyboardModifiers keys)
{
    pull(from, to, keys);
    release(to, keys);
}

void WindowDriver::key(Qt::Key key, Qt::KeyboardModifiers keys)
{
    // After a dialog, the offscreen platform leaves no window active.
    if (!window.isActiveWindow()) {
        window.activateWindow();
        await("the window", [this] { return window.isActiveWindow(); });
    }
    QTest::keyClick(window.windowHandle(), key, keys);
}

void WindowDriver::choose(const char* action)
{
    auto* entry = window.findChild<QAction*>(action);
    if (entry == nullptr || !entry->isEnabled()) {
        throw std::runtime_error(std::string("No enabled action is called ") + action);
    }
    entry->trigger();
}

QWidget* WindowDriver::find(const QString& name) const
{
    return findIn(window, name);
}

void WindowDriver::onDialog(std::function<void(QDialog&)> answer)
{
    auto* timer = new QTimer(&window);
    timer->callOnTimeout([timer, answer = std::move(answer)] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog != nullptr && qobject_cast<QProgressDialog*>(dialog) == nullptr) {
            timer->stop();
            answer(*dialog);
        }
    });
    timer->start(5);
}

void WindowDriver::answerWith(const QString& button)
{
    onDialog([button](QDialog& dialog) { QTest::mouseClick(findIn(dialog, button), Qt::LeftButton); });
}

void WindowDriver::typeIntoDialog(const QStringList& fields)
{
    onDialog([fields](QDialog& dialog) {
        const QList<QLineEdit*> edits = dialog.findChildren<QLineEdit*>();
        for (qsizetype i = 0; i < fields.size(); ++i) {
            edits[i]->selectAll();
            QTest::keyClicks(edits[i], fields[i]);
        }
        QTest::keyClick(edits[fields.size() - 1], Qt::Key_Return);
    });
}

const Turbine& WindowDriver::turbine(const std::string& id) const
{
    const auto found = std::ranges::find(project().layout, id, &Turbine::id);
    if (found == project().layout.end()) {
        throw std::runtime_error("No turbine is called " + id);
    }
    return *found;
}

QPoint WindowDriver::pixelOf(Point place) const
{
    return map.mapTo(&window, map.viewport().toScreen(place).toPoint());
}

bool WindowDriver::near(Point a, Point b) const
{
    return distance(a, b) <= map.viewport().meters(1.5);
}

QString WindowDriver::banner() const
{
    const auto* card = map.findChild<QWidget*>("banner");
    QString text;
    for (const QLabel* label : card->findChildren<QLabel*>()) {
        text += label->text();
    }
    return card->isVisible() ? text : QString();
}

} // namespace leeward::test
