#include "panels/turbine_sections.h"

#include "charts/plot_view.h"
#include "charts/project_charts.h"
#include "document/alternatives.h"
#include "inner/inputs.h"
#include "panels/editor_window.h"
#include "panels/panel.h"
#include "panels/turbine_edits.h"
#include "widgets/labels.h"
#include "widgets/refusal.h"
#include "widgets/table_editor.h"
#include "widgets/typing.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>

#include <map>

namespace leeward::ui {

GridContent curveContent(const GridColumn& column, const std::vector<double>& speedsMs,
                         const std::vector<double>& values)
{
    return {{{QObject::tr("Speed (m/s)"), 2, true}, column},
            static_cast<int>(speedsMs.size()),
            [speedsMs, values](int row, int which) { return which == 0 ? speedsMs[row] : values[row]; }};
}

void writeCurve(const TableRows& rows, std::vector<double>& speedsMs, std::vector<double>& values)
{
    std::multimap<double, double> sorted;
    for (const TableRow& row : rows) {
        sorted.emplace(row[0].toDouble(), row[1].toDouble());
    }
    speedsMs.clear();
    values.clear();
    for (const auto& [speedMs, value] : sorted) {
        speedsMs.push_back(speedMs);
        values.push_back(value);
    }
}

namespace {

/// The curves that the editor had set aside when it last showed a type.
struct CurvesAside {
    TurbineType type;
    Alternatives<PowerCurve> curves;

    /// The type may have been renamed or resized since, but not replaced.
    [[nodiscard]] bool suit(const TurbineType& now) const
    {
        const bool sameMachine = now.thrust == type.thrust && now.rotorDiameterM == type.rotorDiameterM &&
                                 now.ratedPowerKw == type.ratedPowerKw;
        return now.power == type.power && (now.name == type.name || sameMachine);
    }
};

class CurveEditor : public Panel {
    Q_DECLARE_TR_FUNCTIONS(CurveEditor)
public:
    CurveEditor(Workspace& shared, std::size_t index) : Panel(shared, Part::TurbineTypes), index_(index)
    {
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins({});
        row->setSpacing(0);
        for (Form* column : {power_, thrust_}) {
            column->setFixedWidth(265);
            row->addWidget(column);
        }
        row->addWidget(plot_, 1);
        addPower();
        addThrust();
        for (const CurvesAside& earlier : aside()) {
            curves_ = earlier.suit(type()) ? earlier.curves : curves_;
        }
    }

    /// Once the edits are accepted.
    void keepCurves() const
    {
        aside().push_back({type(), curves_});
        if (openedAs_ != PowerKind::Cubic && kind() == PowerKind::Cubic) {
            document().tell(tr("The cubic law has replaced the table of “%1”, which will not be saved.")
                                .arg(toQt(type().name)));
        }
    }

private:
    [[nodiscard]] bool exists() const { return index_ < project().turbineTypes.size(); }
    [[nodiscard]] const TurbineType& type() const { return project().turbineTypes[index_]; }
    [[nodiscard]] PowerKind kind() const { return static_cast<PowerKind>(type().power.index()); }

    [[nodiscard]] std::vector<CurvesAside>& aside() const
    {
        return document().aside<std::vector<CurvesAside>>("power curves");
    }

    [[nodiscard]] TurbineType givenAs(PowerKind wanted)
    {
        TurbineType next = left_.emplace_back(type());
        next.power = curves_.switchFrom(
            type().power, Kept::Always,
            [wanted](const PowerCurve& curve) { return static_cast<PowerKind>(curve.index()) == wanted; },
            [&](const PowerCurve& original) {
                next.power = original;
                return convertedPower(next, wanted);
            });
        // Generated modes were fitted to each curve in turn, which need not lead back to where they began.
        const auto same = std::ranges::find_if(left_, [&](TurbineType earlier) {
            earlier.modes = next.modes;
            return earlier == next;
        });
        return same != left_.end() ? *same : next;
    }

    void refresh(Parts /*changed*/) override
    {
        if (!exists()) {
            window()->close();
            return;
        }
        window()->setWindowTitle(tr("Curves of %1").arg(toQt(type().name)));
        plot_->setPlot(turbineCurves(type()));
        power_->refresh();
        thrust_->refresh();
    }

    template <class Table, class Locate>
    void addTable(Form& column, const GridColumn& format, Locate locate, std::vector<double> Table::*values)
    {
        const auto write = [=, this](const TableRows& rows) {
            editOrRefuse(document(), {tr("Edit turbine curve")}, [&](Project& changed) {
                Table& table = locate(changed.turbineTypes[index_]);
                writeCurve(rows, table.speedsMs, table.*values);
            });
        };
        auto* editor = new TableEditor(format.title, write, TableEditor::interpolating({3.0, 0.0}));
        const auto show = [=, this] {
            const Table& table = locate(type());
            editor->grid().setContent(curveContent(format, table.speedsMs, table.*values));
        };
        column.add(editor, show, 1);
    }

    void addPower()
    {
        const auto edited = [this](auto& any) -> auto& { return any.turbineTypes[index_]; };
        power_->section(tr("Power"), Form::Fold::Open, [this] { return exists(); });
        power_->choice(
            tr("Given as"), {tr("Power table"), tr("Cp table"), tr("Cubic law")},
            bindWith<PowerKind>(
                document(), [this](const Project&) { return kind(); },
                [this, edited](Project& changed, PowerKind wanted) { edited(changed) = givenAs(wanted); }));
        power_->onlyIf([this] { return curves_.isConverted(type().power); });
        power_->note(
            tr("Converted. Choose the former kind to get its curve back; only the one shown is saved."));
        power_->onlyIf();
        power_->number(tr("At air density"), {.unit = tr("kg/m³"), .step = 0.005},
                       bindAt(document(), edited, &TurbineType::airDensityKgM3));
        power_->explain(tr("The density at which these curves hold. They are adjusted to the site's."));

        power_->onlyIf([this] { return kind() == PowerKind::Table; });
        addTable(
            *power_, {tr("Power (kW)"), 1, true},
            [](auto& any) -> auto& { return std::get<PowerTable>(any.power); }, &PowerTable::powerKw);
        power_->onlyIf([this] { return kind() == PowerKind::Coefficients; });
        addTable(
            *power_, {tr("Cp"), 4, true},
            [](auto& any) -> auto& { return std::get<PowerCoefficientTable>(any.power); },
            &PowerCoefficientTable::cp);

        const auto speed = [&](const QString& label, double CubicPower::*member) {
            const auto law = [edited](auto& any) -> auto& { return std::get<CubicPower>(edited(any).power); };
            power_->number(label, {.unit = tr("m/s"), .step = 0.1}, bindAt(document(), law, member));
        };
        power_->onlyIf([this] { return kind() == PowerKind::Cubic; });
        speed(tr("Cut-in speed"), &CubicPower::cutInMs);
        speed(tr("Rated speed"), &CubicPower::ratedSpeedMs);
        speed(tr("Cut-out speed"), &CubicPower::cutOutMs);
        speed(tr("Zero of the cubic"), &CubicPower::zeroSpeedMs);
        power_->explain(tr("0 gives a pure cube. IEA Task 37 uses the cut-in speed."));
        speed(tr("Corner rounding"), &CubicPower::blendMs);
    }

    void addThrust()
    {
        const auto edited = [this](auto& any) -> auto& { return any.turbineTypes[index_]; };
        thrust_->section(tr("Thrust"), Form::Fold::Open, [this] { return exists(); });
        thrust_->number(tr("Ct when idle"), {.step = 0.01},
                        bindAt(document(), edited, &TurbineType::thrust, &ThrustTable::stationaryCt),
                        tr("nearest row"));
        thrust_->explain(tr("The thrust coefficient at speeds outside the table."));
        thrust_->flag(tr("The curves are approximate"),
                      bindAt(document(), edited, &TurbineType::approximate));
        thrust_->explain(tr("The report says so."));
        addTable(
            *thrust_, {tr("Ct"), 4, true}, [](auto& any) -> auto& { return any.thrust; }, &ThrustTable::ct);
    }

    std::size_t index_;
    PowerKind openedAs_ = kind();
    Alternatives<PowerCurve> curves_;
    /// The type as it was before each change of kind.
    std::vector<TurbineType> left_;
    Form* power_ = new Form;
    Form* thrust_ = new Form;
    PlotView* plot_ = new PlotView;
};

class TurbineGenerator : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(TurbineGenerator)
public:
    TurbineGenerator(QWidget* parent, Document& document) : QDialog(parent), document_(document)
    {
        setWindowTitle(tr("Generate a Turbine"));
        const auto figure = [this](auto& variable) { return bindTo(variable, [this] { preview(); }); };
        form_->section(tr("Headline figures"));
        form_->text(tr("Name"), figure(figures_.name));
        form_->number(tr("Rated power"), {.unit = tr("kW"), .step = 100}, figure(figures_.ratedPowerKw));
        form_->number(tr("Rotor diameter"), {.unit = tr("m")}, figure(figures_.rotorDiameterM));
        form_->number(tr("Hub height"), {.unit = tr("m")}, figure(figures_.hubHeightM));
        form_->number(tr("Cut-in speed"), {.unit = tr("m/s"), .step = 0.5}, figure(figures_.cutInMs));
        form_->number(tr("Cut-out speed"), {.unit = tr("m/s")}, figure(figures_.cutOutMs));
        form_->note(
            tr("The curves are those of a typical pitch-regulated turbine, and are labeled approximate."));
        form_->add(new Notice(Notice::Kind::Error), [this] { return refusal_; });
        form_->setFixedWidth(290);
        buttons_->button(QDialogButtonBox::Ok)->setText(tr("Add type"));
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);

        auto* row = new QHBoxLayout;
        row->addWidget(form_);
        row->addWidget(plot_, 1);
        auto* column = new QVBoxLayout(this);
        column->addLayout(row, 1);
        column->addWidget(buttons_);
        resize(780, 400);
        preview();
    }

    void accept() override
    {
        if (!commitTyping()) {
            return;
        }
        refusal_ = refusalOf([this] {
            editOrRefuse(document_, {tr("Add turbine type")},
                         [this](Project& changed) { addType(changed, generateTurbine(figures_)); });
        });
        form_->refresh();
        if (refusal_.isEmpty()) {
            QDialog::accept();
        }
    }

private:
    void preview()
    {
        Plot curves;
        refusal_ = refusalOf([&] { curves = turbineCurves(generateTurbine(figures_)); });
        plot_->setPlot(curves);
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(refusal_.isEmpty());
        form_->refresh();
    }

    Document& document_;
    HeadlineFigures figures_{tr("My turbine").toStdString(), 6000, 160, 115};
    QString refusal_;
    Form* form_ = new Form;
    PlotView* plot_ = new PlotView;
    QDialogButtonBox* buttons_ = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
};

} // namespace

void openCurveEditor(QWidget* parent, Workspace& workspace, std::size_t type)
{
    auto* editor = new CurveEditor(workspace, type);
    openEditorWindow(parent, workspace, editor, {1000, 520});
    QObject::connect(static_cast<QDialog*>(editor->window()), &QDialog::accepted, editor,
                     &CurveEditor::keepCurves);
}

void openTurbineGenerator(QWidget* parent, Document& document)
{
    auto* dialog = new TurbineGenerator(parent, document);
    dialog->setAttribute(Qt::WA_DeleteOnClose);

    dialog->open();
}

} // namespace leeward::ui
