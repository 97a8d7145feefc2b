#include "window/menus.h"

#include "map/map_view.h"
#include "style/icons.h"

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
    for (const char* name :
         {"overlay-none", "overlay-wind", "overlay-loss", "overlay-resource", "overlay-placement"}) {
        QAction* action = actions[name];
        const int row = picker->count();
        picker->addItem(action->iconText());
        picker->setItemData(row, action->statusTip(), Qt::ToolTipRole);
        QObject::connect(action, &QAction::changed, picker, [=] {
            static_cast<QStandardItemModel*>(picker->model())->item(row)->setEnabled(action->isEnabled());
            if (action->isChecked()) {
                picker->setCurrentIndex(row);
            }
        });
        QObject::connect(picker, &QComboBox::activated, action, [=](int chosen) {
            if (chosen == row) {
                action->trigger();
            }
        });
    }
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
