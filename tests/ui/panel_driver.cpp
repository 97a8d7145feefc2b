#include "ui/panel_driver.h"
#include "inner/layers.h"

#include "project/defaults.h"
#include "widgets/grid.h"
#include "widgets/labels.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace leeward::test {
namespace {

void overtype(QLineEdit& editor, const QString& text)
{
    editor.selectAll();
    QTest::keyClick(&editor, Qt::Key_Backspace);
    editor.insert(text);
    QTest::keyClick(&editor, Qt::Key_Return);
    QTest::qWait(1);
}

} // namespace

Project smallFarm()
{
    Project project = newProject(FarmKind::Unstated);
    project.wind.standIn = project.turbineTypes[0].standIn = project.economics.standIn = false;
    project.name = "Test farm";
    project.site.regions = {{"Field", Ring{{0, 0}, {4000, 0}, {4000, 4000}, {0, 4000}}}};
    project.site.exclusions = {{"Pond", Circle{{3500, 3500}, 200}}};
    groupIntoLayers(project.site, false);
    project.wind.directionStepDeg = 10;
    for (const double y : {500.0, 1500.0, 2500.0}) {
        for (const double x : {500.0, 1500.0, 2500.0}) {
            project.layout.push_back(
                {"T" + std::to_string(project.layout.size() + 1), {x, y}, project.turbineTypes.front().name});
        }
    }
    return project;
}

void press(const QWidget& root, const QString& button)
{
    control<QAbstractButton>(root, button).click();
}

void enter(const QWidget& root, const QString& field, const QString& text)
{
    overtype(control<QLineEdit>(root, field), text);
}

void choose(const QWidget& root, const QString& choice, const QString& option)
{
    auto& box = control<QComboBox>(root, choice);
    const int index = box.findText(option, Qt::MatchStartsWith);
    if (index < 0) {
        throw std::runtime_error("No option is called " + option.toStdString());
    }
    box.setCurrentIndex(index);
    emit box.activated(index);
}

void enterCell(const QWidget& root, const QString& table, int row, int column, const QString& text)
{
    auto& grid = control<ui::Grid>(root, table);
    const QModelIndex cell = grid.model()->index(row, column);
    grid.setCurrentIndex(cell);
    QTest::keyClick(&grid, Qt::Key_F2);
    auto* editor = qobject_cast<QLineEdit*>(grid.indexWidget(cell));
    if (editor == nullptr) {
        throw std::runtime_error("The cell cannot be edited in " + table.toStdString());
    }
    overtype(*editor, text);
}

void clickCell(const QWidget& root, const QString& table, int row, int column)
{
    auto& grid = control<ui::Grid>(root, table);
    const QModelIndex cell = grid.model()->index(row, column);
    grid.scrollTo(cell);
    QTest::mouseClick(grid.viewport(), Qt::LeftButton, {}, grid.visualRect(cell).center());
}

QString cellText(const QWidget& root, const QString& table, int row, int column)
{
    return control<ui::Grid>(root, table).model()->index(row, column).data().toString();
}

void pickFromMenu(const QWidget& root, const QString& button, const QString& entry)
{
    for (QAction* action : control<QPushButton>(root, button).menu()->actions()) {
        if (action->text().startsWith(entry)) {
            action->trigger();
            return;
        }
    }
    throw std::runtime_error("No entry is called " + entry.toStdString());
}

QString notices(const QWidget& root)
{
    QStringList texts;
    for (const QWidget* widget : root.findChildren<QWidget*>()) {
        if (dynamic_cast<const ui::Notice*>(widget) != nullptr && widget->isVisible()) {
            texts << widget->accessibleName();
        }
    }
    return texts.join(u'\n');
}

} // namespace leeward::test
