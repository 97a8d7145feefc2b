#include "panels/turbine_sections.h"

#include "charts/mode_charts.h"
#include "charts/plot_view.h"
#include "dialogs/imports.h"
#include "document/alternatives.h"
#include "forms/setting_rows.h"
#include "inner/inputs.h"
#include "panels/editor_window.h"
#include "panels/panel.h"
#include "panels/turbine_edits.h"
#include "widgets/labels.h"
#include "widgets/table_editor.h"

#include <QGridLayout>
#include <QTabWidget>

namespace leeward::ui {
namespace {

bool hasOctaves(const OperatingMode& mode)
{
    return std::ranges::any_of(mode.sound, [](const SoundPower& row) { return !row.totalDba; });
}

GridContent soundContent(const OperatingMode& mode)
{
    const bool octaves = hasOctaves(mode);
    GridContent content{{{Text::tr("Speed (m/s)"), 1, true}},
                        static_cast<int>(mode.sound.size()),
                        [sound = mode.sound, octaves](int row, int column) {
                            return column == 0 ? sound[row].speedMs
                                   : octaves   ? octavesDbaOf(sound[row]).at(column - 1)
                                               : totalDbaOf(sound[row]);
                        }};
    for (const int hertz : octaves ? std::span<const int>(octavesHz) : std::span<const int>()) {
        content.columns.push_back({Text::tr("%1 Hz").arg(hertz), 1, true});
    }
    if (!octaves) {
        content.columns.push_back({Text::tr("Total (dB(A))"), 1, true});
    }
    return content;
}

std::vector<SoundPower> soundFromRows(const TableRows& rows)
{
    std::vector<SoundPower> sound;
    for (const TableRow& row : rows) {
        SoundPower& power = sound.emplace_back(SoundPower{row[0].toDouble()});
        if (row.size() == 2) {
            power.totalDba = row[1].toDouble();
        }
        for (qsizetype column = 1; row.size() > 2 && column < row.size(); ++column) {
            power.octavesDba.push_back(row[column].toDouble());
        }
    }
    std::ranges::stable_sort(sound, {}, &SoundPower::speedMs);
    return sound;
}

class ModeEditor : public Panel {
    Q_DECLARE_TR_FUNCTIONS(ModeEditor)
public:
    ModeEditor(Workspace& shared, std::size_t type)
        : Panel(shared, Part::TurbineTypes | Part::Wind), type_(type)
    {
        tables_->setAccessibleName(tr("Tables of the mode"));
        tables_->setDocumentMode(true);
        tables_->addTab(sound_, tr("Sound"));
        tables_->addTab(power_, tr("Power"));
        tables_->addTab(thrust_, tr("Thrust"));
        QWidget* facts = scrolling(facts_);
        facts->setFixedWidth(300);
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins({});
        grid->addWidget(facts, 0, 0, 2, 1);
        grid->addWidget(tables_, 0, 1, 1, 2);
        grid->addWidget(soundPlot_, 1, 1);
        grid->addWidget(powerPlot_, 1, 2);
        grid->setRowStretch(0, 5);
        grid->setRowStretch(1, 4);
        grid->setColumnStretch(1, 1);
        grid->setColumnStretch(2, 1);
        soundPlot_->setEmptyText(tr("There is no sound data yet."));
        addList();
        addFacts();
        addSound();
        addCurves();
    }

private:
    [[nodiscard]] bool hasModes() const
    {
        return type_ < project().turbineTypes.size() && !type().modes.empty();
    }
    [[nodiscard]] const TurbineType& type() const { return project().turbineTypes[type_]; }
    [[nodiscard]] std::size_t index() const { return std::min(chosen_, type().modes.size() - 1); }
    [[nodiscard]] const OperatingMode& mode() const { return type().modes[index()]; }

    void changeModes(const std::function<void(std::vector<OperatingMode>&)>& change)
    {
        editOrRefuse(document(), {tr("Edit modes")},
                     [&](Project& changed) { change(changed.turbineTypes[type_].modes); });
    }

    template <class T>
    Binding<T> bindMode(const std::function<T()>& get,
                        const std::function<void(OperatingMode&, const T&)>& set)
    {
        return bindWith<T>(
            document(), [get](const Project&) { return get(); },
            [this, set](Project& changed, const T& value) {
                set(changed.turbineTypes[type_].modes[index()], value);
            });
    }

    /// For a value that rewrites the mode's tables. Going back to it brings them back.
    template <class T>
    Binding<T> bindForm(const std::function<T(const OperatingMode&)>& get,
                        const std::function<void(OperatingMode&, const T&)>& set)
    {
        return bindMode<T>(
            [this, get] { return get(mode()); },
            [this, set](OperatingMode& changed, const T& value) {
                OperatingMode next = changed;
                set(next, value);
                const auto formOf = [](const OperatingMode& any) {
                    return std::pair(any.ratedPowerKw, hasOctaves(any));
                };
                changed =
                    document()
                        .aside<Alternatives<OperatingMode>>("mode " + changed.name + " of " + type().name)
                        .switchFrom(
                            changed, Kept::UntilEdited,
                            [&](const OperatingMode& earlier) { return formOf(earlier) == formOf(next); },
                            [&](const OperatingMode&) { return next; });
            });
    }

    void refresh(Parts /*changed*/) override
    {
        if (type_ >= project().turbineTypes.size()) {
            window()->close();
            return;
        }
        window()->setWindowTitle(tr("Modes of %1").arg(toQt(type().name)));
        soundPlot_->setPlot(soundCurves(type().modes));
        powerPlot_->setPlot(modePowerCurves(type()));
        for (Form* form : {facts_, sound_, power_, thrust_}) {
            form->refresh();
        }
    }

    void addList()
    {
        const auto any = [this] { return hasModes(); };
        const auto names = [this] {
            QStringList titles;
            for (const OperatingMode& each : type().modes) {
                titles << toQt(each.name);
            }
            return Form::numbered(titles);
        };
        const auto add = [this] {
            OperatingMode added = hasModes() ? mode() : OperatingMode();
            added.name = unusedName(tr("Mode %1").arg(type().modes.size()).toStdString(), type().modes);
            changeModes([&](auto& modes) { modes.push_back(added); });
            chosen_ = type().modes.size() - 1;
        };
        const auto remove = [this] {
            const ProjectPtr before = document().snapshot();
            const QString name = toQt(mode().name);
            changeModes(
                [this](auto& modes) { modes.erase(modes.begin() + static_cast<std::ptrdiff_t>(index())); });
            if (project().layout != before->layout || project().neighbors != before->neighbors) {
                document().tell(tr("The turbines that ran in “%1” now run in the first mode.").arg(name));
            }
        };
        const auto import = [this] { askAndImport(this, workspace(), {io::Role::Sound, type().name}); };
        facts_->section(tr("Modes"));
        facts_->wide().choice(tr("Mode"), names,
                              Form::asVariant<std::size_t>({[this] { return index(); },
                                                            [this](std::size_t value, const EditName&) {
                                                                chosen_ = value;
                                                                invalidate();
                                                            }}),
                              tr("None yet"));
        facts_->buttons({{tr("Add"), add}, {tr("Remove"), remove, any}, {tr("Import…"), import}});
        facts_->onlyIf([any] { return !any(); });
        facts_->note(tr("Noise needs the maker's sound powers. Until you have them, typical ones for this "
                        "rotor can stand in, marked as generated."));
        facts_->buttons({{tr("Generate typical modes"),
                          [this] { changeModes([this](auto& modes) { modes = typicalModes(type()); }); }}});
    }

    void addFacts()
    {
        const auto editedType = [this](auto& any) -> auto& { return any.turbineTypes[type_]; };
        const auto edited = [this, editedType](auto& any) -> auto& { return editedType(any).modes[index()]; };
        facts_->onlyIf([this] { return hasModes(); });
        facts_->text(tr("Mode name"), bindWith<std::string>(
                                          document(), [this](const Project&) { return mode().name; },
                                          [this](Project& changed, const std::string& name) {
                                              renameMode(changed, type_, index(), name);
                                          }));
        facts_->number(
            tr("Power held to"), {.unit = tr("kW"), .step = 100},
            bindForm<std::optional<double>>(
                &OperatingMode::ratedPowerKw,
                [this](OperatingMode& changed, std::optional<double> kw) { capPower(changed, type(), kw); }),
            tr("the type's"));
        facts_->explain(tr("Replaces the mode's power curve by the type's, cut off there."));
        facts_->number(tr("Added for uncertainty"), {.unit = tr("dB"), .step = 0.1},
                       bindAt(document(), edited, &OperatingMode::offsetDb), tr("the method's"));
        facts_->flag(tr("Generated, not measured"), bindAt(document(), edited, &OperatingMode::approximate));
        facts_->note(tr("A turbine runs in the first mode unless it is given another."));
        facts_->section(tr("All modes"));
        facts_->number(tr("Blade width"), {.unit = tr("m"), .step = 0.1},
                       bindAt(document(), editedType, &TurbineType::bladeWidthM), tr("not known"));
        facts_->explain(tr(
            "The mean of the greatest chord and the chord at 90% radius. It bounds how far shadows reach."));
        addSettings(*facts_, document(), settingsAt(sourceOf(&Project::wind), "night_share"));
    }

    void addSound()
    {
        const auto convert = [](OperatingMode& changed, bool toOctaves) {
            for (SoundPower& row : changed.sound) {
                const Octaves octaves = octavesDbaOf(row);
                row = toOctaves ? SoundPower{row.speedMs, {}, {octaves.begin(), octaves.end()}}
                                : SoundPower{row.speedMs, totalDbaOf(row)};
            }
        };
        sound_->onlyIf([this] { return hasModes() && !mode().sound.empty(); });
        sound_->flag(tr("In octaves"), bindForm<bool>(hasOctaves, convert));
        sound_->explain(
            tr("A-weighted sound powers by the wind at the hub. A total takes a reference spectrum."));
        sound_->onlyIf([this] { return hasModes(); });
        const auto write = [this](const TableRows& rows) {
            changeModes([&](auto& modes) { modes[index()].sound = soundFromRows(rows); });
        };
        const auto newRow = [this](const TableRows& rows, std::size_t position) {
            TableRow first =
                rows.empty() ? TableRow(hasOctaves(mode()) ? 1 + octavesHz.size() : 2, 100.0) : rows.front();
            first[0] = rows.empty() ? 10.0 : first[0].toDouble() / 2;
            return TableEditor::interpolating(first)(rows, position);
        };
        auto* editor = new TableEditor(tr("Sound powers"), write, newRow);
        editor->grid().setEmptyText(tr("There is no sound data yet."));
        sound_->add(
            editor, [this, editor] { editor->grid().setContent(soundContent(mode())); }, 1);
    }

    void addCurve(Form& form, const GridColumn& column, const std::function<GridContent()>& content,
                  const std::function<void(OperatingMode&, const TableRows&)>& write)
    {
        auto* editor = new TableEditor(
            column.title,
            [this, write](const TableRows& rows) {
                changeModes([&](auto& modes) { write(modes[index()], rows); });
            },
            TableEditor::interpolating({3.0, 0.0}));
        form.onlyIf([this] { return hasModes(); });
        form.add(
            editor, [editor, content] { editor->grid().setContent(content()); }, 1);
    }

    void addCurves()
    {
        const GridColumn power{tr("Power (kW)"), 1, true};
        const auto powerRows = [this, power] {
            const PowerTable table = powerTableOf(inMode(type(), index()));
            return curveContent(power, table.speedsMs, table.powerKw);
        };
        addCurve(*power_, power, powerRows, [](OperatingMode& changed, const TableRows& rows) {
            PowerTable table;
            writeCurve(rows, table.speedsMs, table.powerKw);
            changed.ratedPowerKw = rows.empty() ? 0 : std::ranges::max(table.powerKw);
            changed.power = std::move(table);
        });
        const GridColumn thrust{tr("Ct"), 4, true};
        const auto thrustRows = [this, thrust] {
            const ThrustTable table = mode().thrust.value_or(type().thrust);
            return curveContent(thrust, table.speedsMs, table.ct);
        };
        addCurve(*thrust_, thrust, thrustRows, [this](OperatingMode& changed, const TableRows& rows) {
            ThrustTable table = changed.thrust.value_or(type().thrust);
            writeCurve(rows, table.speedsMs, table.ct);
            changed.thrust = std::move(table);
        });
    }

    std::size_t type_;
    std::size_t chosen_ = 0;
    Form* facts_ = new Form;
    Form* sound_ = new Form;
    Form* power_ = new Form;
    Form* thrust_ = new Form;
    QTabWidget* tables_ = new QTabWidget;
    PlotView* soundPlot_ = new PlotView;
    PlotView* powerPlot_ = new PlotView;
};

} // namespace

void openModeEditor(QWidget* parent, Workspace& workspace, std::size_t type)
{
    openEditorWindow(parent, workspace, new ModeEditor(workspace, type), {1060, 640});
}

} // namespace leeward::ui
