#include "window/tool_options_card.h"

#include "map/map_view.h"
#include "window/map_card.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QToolButton>

#include <algorithm>

namespace leeward::ui {
namespace {

class ToolOptionsCard : public MapCard {
    Q_DECLARE_TR_FUNCTIONS(leeward::ui::ToolOptionsCard)
public:
    explicit ToolOptionsCard(const MenuContext& context)
        : MapCard(&context.map), workspace_(context.workspace), options_(context.map.toolOptions())
    {
        setAccessibleName(tr("Tool options"));
        form_->setContentsMargins(7, 6, 7, 6);
        form_->setVerticalSpacing(4);
        form_->setSizeConstraint(QLayout::SetFixedSize);
        move(10, 10);

        addOutlines(context.actions);
        addNumber({Tool::Road}, tr("Buffer to each side"), options_.roadBufferM, 1, 100'000, 10, tr(" m"));
        addNumber({Tool::House}, tr("Buffer"), options_.houseBufferM, 1, 100'000, 50, tr(" m"));
        addRow({Tool::Turbine, Tool::Row, Tool::Grid}, tr("Type"), types_);
        connect(types_, &QComboBox::textActivated, this,
                [this](const QString& name) { options_.turbineType = name.toStdString(); });
        addNumber({Tool::Row, Tool::Grid}, tr("Spacing in a row"), options_.spacingInRow, 1, 100, 0.5,
                  tr(" D"));
        addNumber({Tool::Grid}, tr("Between rows"), options_.spacingOfRows, 1, 100, 0.5, tr(" D"));
        addNumber({Tool::Grid}, tr("Bearing of rows"), options_.rowBearingDeg, 0, 179.9, 5,
                  QStringLiteral("°"))
            ->setWrapping(true);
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
        control->setFocusPolicy(qobject_cast<QAbstractSpinBox*>(control) != nullptr ? Qt::StrongFocus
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

    QDoubleSpinBox* addNumber(const std::set<Tool>& tools, const QString& label, double& value, double least,
                              double most, double step, const QString& unit)
    {
        auto* box = new QDoubleSpinBox;
        box->setDecimals(step < 10 ? 1 : 0);
        box->setRange(least, most);
        box->setSingleStep(step);
        box->setSuffix(unit);
        box->setValue(value);
        connect(box, &QDoubleSpinBox::valueChanged, this, [&value](double typed) { value = typed; });
        addRow(tools, label, box);
        return box;
    }

    void listTypes()
    {
        types_->clear();
        for (const TurbineType& type : workspace_.document.project().turbineTypes) {
            types_->addItem(QString::fromStdString(type.name));
        }
        types_->setCurrentIndex(std::max(types_->findText(QString::fromStdString(options_.turbineType)), 0));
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
