#include "window/menus.h"

#include "map/map_view.h"
#include "style/icons.h"

#include <QActionGroup>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QMenu>
#include <QStandardItemModel>
#include <QToolBar>
#include <QToolButton>

namespace leeward::ui {
namespace {

struct ToolBar {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::ToolBar)
};

QToolButton* addButton(QToolBar* bar, QAction* action, const QString& caption = {})
{
    bar->addAction(action);
    auto* button = static_cast<QToolButton*>(bar->widgetForAction(action));
    button->setAccessibleName(action->iconText());
    if (!caption.isEmpty()) {
        action->setIconText(caption);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    return button;
}

void addOverlayPicker(QToolBar* bar, const ActionSet& actions)
{
    auto* picker = new QComboBox;
    picker->setAccessibleName(ToolBar::tr("Overlay"));
    picker->setToolTip(ToolBar::tr("Overlay"));
    picker->setFocusPolicy(Qt::TabFocus);
    picker->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    const QList<QAction*> choices = actions["overlay-none"]->actionGroup()->actions();
    // The hidden ones come last, so a row is the index of its action.
    const auto follow = [picker, choices] {
        const auto shown = static_cast<int>(std::ranges::count_if(
            choices, [](const QAction* action) { return action->isVisible() && !action->text().isEmpty(); }));
        auto* model = static_cast<QStandardItemModel*>(picker->model());
        model->setRowCount(shown);
        for (int row = 0; row < shown; ++row) {
            picker->setItemText(row, choices[row]->iconText());
            picker->setItemData(row, choices[row]->statusTip(), Qt::ToolTipRole);
            model->item(row)->setEnabled(choices[row]->isEnabled());
            if (choices[row]->isChecked()) {
                picker->setCurrentIndex(row);
            }
        }
    };
    for (const QAction* action : choices) {
        QObject::connect(action, &QAction::changed, picker, follow);
    }
    QObject::connect(picker, &QComboBox::activated, picker, [choices](int row) { choices[row]->trigger(); });
    follow();
    bar->addWidget(picker);
}

QDoubleSpinBox* addWindBox(QToolBar* bar, ViewState& view, double MapSettings::*member, const QString& name)
{
    auto* box = new QDoubleSpinBox;
    box->setAccessibleName(name);
    box->setToolTip(name);
    box->setKeyboardTracking(false);
    box->setAlignment(Qt::AlignRight);
    box->setFocusPolicy(Qt::StrongFocus);
    box->setMaximum(359);
    QObject::connect(box, &QDoubleSpinBox::valueChanged, &view, [&view, member](double value) {
        view.change([=](MapSettings& settings) { settings.*member = value; });
    });
    const auto show = [box, &view, member] {
        const QSignalBlocker blocker(box);
        box->setValue(view.settings().*member);
        box->setEnabled(view.settings().overlay == Overlay::WindSpeed);
    };
    QObject::connect(&view, &ViewState::settingsChanged, box, show);
    show();
    bar->addWidget(box);
    return box;
}

void addWindBoxes(QToolBar* bar, ViewState& view)
{
    QDoubleSpinBox* direction = addWindBox(bar, view, &MapSettings::directionDeg, ToolBar::tr("Wind from"));
    direction->setDecimals(0);
    direction->setWrapping(true);
    direction->setSuffix(QStringLiteral("°"));
    QDoubleSpinBox* speed =
        addWindBox(bar, view, &MapSettings::speedMs, ToolBar::tr("Free wind speed at hub height"));
    speed->setDecimals(1);
    speed->setRange(1, 40);
    speed->setSuffix(ToolBar::tr(" m/s"));
}

} // namespace

void fillToolBar(QToolBar* bar, const MenuContext& context)
{
    const ActionSet& actions = context.actions;
    const auto add = [&](const QStringList& names) {
        for (const QString& name : names) {
            addButton(bar, actions[name]);
        }
    };
    add({"open", "save", "undo", "redo"});
    bar->addSeparator();
    add({"select"});
    addButton(bar, actions["region"], ToolBar::tr("Region"));
    addButton(bar, actions["exclusion"], ToolBar::tr("Exclusion"));
    add({"hole", "road", "house"});
    addButton(bar, actions["turbine"], ToolBar::tr("Turbine"));
    add({"row", "grid", "measure"});
    bar->addSeparator();
    addButton(bar, actions["optimize"], ToolBar::tr("Optimize"));
    add({"stop"});
    addButton(bar, actions["assist"], ToolBar::tr("Assist"));
    bar->addSeparator();
    addOverlayPicker(bar, actions);
    addWindBoxes(bar, context.workspace.view);
    bar->addSeparator();
    auto* menu = context.window.findChild<QMenu*>("layers");
    menu->setIcon(icon(QStringLiteral("layers")));
    addButton(bar, menu->menuAction())->setPopupMode(QToolButton::InstantPopup);
    add({"snap", "fit-site"});
}

} // namespace leeward::ui
