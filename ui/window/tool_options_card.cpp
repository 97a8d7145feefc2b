#include "window/tool_options_card.h"

#include "document/layout_change.h"
#include "map/map_view.h"
#include "widgets/input_fields.h"
#include "widgets/refusal.h"
#include "widgets/typing.h"
#include "window/map_card.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QToolButton>

#include <algorithm>

namespace leeward::ui {
namespace {

class ToolOptionsCard : public MapCard {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::ToolOptionsCard)
public:
    explicit ToolOptionsCard(const MenuContext& context)
        : MapCard(&context.map), workspace_(context.workspace), map_(context.map),
          options_(context.map.toolOptions())
    {
        setAccessibleName(tr("Tool options"));
        form_->setContentsMargins(7, 6, 7, 6);
        form_->setVerticalSpacing(4);
        form_->setSizeConstraint(QLayout::SetFixedSize);
        move(10, 10);

        addOutlines(context.actions);
        const NumberFormat buffer{.unit = tr("m"), .least = 1, .most = 100'000, .step = 10};
        const NumberFormat spacing{.unit = tr("D"), .least = 1, .most = 100, .step = 0.5};
        addNumber({Tool::Road}, tr("Buffer to each side"), options_.roadBufferM, buffer);
        addNumber({Tool::House}, tr("Buffer"), options_.houseBufferM, buffer);
        addRow({Tool::Turbine, Tool::Row, Tool::Grid}, tr("Type of new turbines"), types_);
        types_->setToolTip(tr("The optimizers add turbines of this type too."));
        connect(
            types_, &QComboBox::textActivated, this,
            [this](const QString& name) { useForNewTurbines(workspace_.document, name.toStdString()); },
            Qt::QueuedConnection);
        addNumber({Tool::Row, Tool::Grid}, tr("Spacing in a row"), options_.spacingInRow, spacing);
        addNumber({Tool::Grid}, tr("Between rows"), options_.spacingOfRows, spacing);
        addNumber({Tool::Grid}, tr("Bearing of rows"), options_.rowBearingDeg,
                  {.unit = QStringLiteral("°"), .least = -360, .most = 360, .step = 5});
        auto* staggered = new QCheckBox;
        connect(staggered, &QCheckBox::toggled, this, [this](bool on) { options_.staggered = on; });
        addRow({Tool::Grid}, tr("Staggered"), staggered);

        connect(&workspace_.view, &ViewState::toolChanged, this, &ToolOptionsCard::showRows);
        connect(&workspace_.view, &ViewState::previewChanged, this, &ToolOptionsCard::showRows);
        connect(&workspace_.document, &Document::changed, this, [this](Parts parts) {
            if (parts.testFlag(Part::TurbineTypes)) {
                listTypes();
            }
        });
        listTypes();
        showRows();
    }

private:
    void addRow(const std::set<Tool>& tools, const QString& label, QWidget* control)
    {
        control->setAccessibleName(label);
        // The keyboard stays with the map unless there is something to type.
        control->setFocusPolicy(qobject_cast<NumberField*>(control) != nullptr ? Qt::StrongFocus
                                                                               : Qt::TabFocus);
        form_->addRow(label, control);
        toolsOfRow_.push_back(tools);
    }

    void addOutlines(const ActionSet& actions)
    {
        auto* row = new QHBoxLayout;
        row->setSpacing(2);
        for (const char* name : {"polygon", "rectangle", "circle"}) {
            auto* button = new QToolButton;
            button->setDefaultAction(actions[name]);
            button->setAutoRaise(true);
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
            row->addWidget(button);
        }
        form_->addRow(row);
        toolsOfRow_.push_back({Tool::Region, Tool::Exclusion, Tool::Hole});
    }

    void addNumber(const std::set<Tool>& tools, const QString& label, double& value,
                   const NumberFormat& format)
    {
        auto* field = new NumberField(format);
        field->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
        field->setFixedWidth(96);
        field->showValue(value);
        const auto take = [this, field, &value](const QString& text) {
            if (const QString reason = refusalOf([&] { value = field->valueOf(text).value_or(value); });
                !reason.isEmpty()) {
                noteRefusal();
                emit map_.notified(reason);
            }
            field->showValue(value);
        };
        connect(field, &NumberField::committed, this, take);
        connect(field, &NumberField::stepped, this, take);
        connect(field, &QLineEdit::returnPressed, &map_, qOverload<>(&QWidget::setFocus));
        addRow(tools, label, field);
    }

    void listTypes()
    {
        types_->clear();
        for (const TurbineType& type : workspace_.document.project().turbineTypes) {
            types_->addItem(QString::fromStdString(type.name));
        }
    }

    void showRows()
    {
        const auto applies = [this](const std::set<Tool>& tools) {
            return tools.contains(workspace_.view.tool());
        };
        for (int row = 0; row < form_->rowCount(); ++row) {
            form_->setRowVisible(row, applies(toolsOfRow_[row]));
        }
        // A preview's caption takes the same corner.
        setVisible(std::ranges::any_of(toolsOfRow_, applies) && workspace_.view.preview() == nullptr);
    }

    Workspace& workspace_;
    MapView& map_;
    ToolOptions& options_;
    QFormLayout* form_ = new QFormLayout(this);
    QComboBox* types_ = new QComboBox;
    std::vector<std::set<Tool>> toolsOfRow_;
};

} // namespace

void addToolOptionsCard(const MenuContext& context)
{
    new ToolOptionsCard(context);
}

} // namespace leeward::ui
