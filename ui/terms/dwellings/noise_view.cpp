#include "terms/dwellings/dwelling_views.h"

#include "document/background.h"
#include "forms/setting_rows.h"
#include "inner/evaluation.h"
#include "inner/inputs.h"
#include "inner/searches.h"
#include "panels/editor_window.h"
#include "panels/panel.h"
#include "panels/studies/study_dialogs.h"
#include "panels/turbine_sections.h"
#include "terms/dwellings/chapters.h"
#include "terms/dwellings/dwellings.h"
#include "terms/noise/choose_modes.h"
#include "terms/noise/noise.h"
#include "widgets/labels.h"
#include "widgets/prompts.h"
#include "widgets/table_editor.h"

#include <QProgressDialog>

namespace leeward::ui {
namespace {

/// Chooses off the GUI thread, while the window waits. Closing it gives up.
class ModeChoice : public QProgressDialog {
    Q_DECLARE_TR_FUNCTIONS(ModeChoice)
public:
    ModeChoice(QWidget* parent, Document& document)
        : QProgressDialog(tr("Choosing the modes with the most energy…"), tr("Cancel"), 0, 0, parent)
    {
        setWindowTitle(tr("Choose Modes"));
        connect(this, &QProgressDialog::canceled, this, &QObject::deleteLater);
        const ProjectPtr project = document.snapshot();
        const auto work = [project](const std::stop_token& stop) {
            const OptimizeOptions& options = project->optimization;
            return chooseModes(*project, {options.seconds, options.evaluations, options.seed,
                                          [stop] { return stop.stop_requested(); }});
        };
        const auto keep = [this, project, &document](const Layout& layout) {
            if (document.project().layout != project->layout) {
                end(tr("The layout has changed meanwhile."));
            } else {
                end(refusalOf([&] {
                    editOrRefuse(document, {tr("Choose Modes")},
                                 [&](Project& changed) { changed.layout = layout; });
                }));
            }
        };
        job_.replace(jobOf(work, keep, [this](const QString& reason) { end(reason); }));
        open();
    }

private:
    void end(const QString& failure)
    {
        hide();
        if (!failure.isEmpty()) {
            showFailure(parentWidget(), tr("No modes were chosen."), failure);
        }
        deleteLater();
    }

    LatestJob job_;
};

bool canChooseModes(const Workspace& workspace)
{
    const Project& project = workspace.document.project();
    return !project.layout.empty() && !dwellingsOf(project).empty() && !workspace.runs.isRunning();
}

/// A row for each background and wind speed. A column is filled for all of a background's speeds, or for
/// none.
std::vector<Background> backgroundsFromRows(TableRows rows)
{
    std::ranges::stable_sort(
        rows, {}, [](const TableRow& row) { return std::pair(row[0].toString(), row[1].toDouble()); });
    std::vector<Background> backgrounds;
    for (const TableRow& row : rows) {
        const std::string name = row[0].toString().toStdString();
        Background& background = backgrounds.empty() || backgrounds.back().name != name
                                     ? backgrounds.emplace_back(Background{name})
                                     : backgrounds.back();
        background.speedsMs.push_back(row[1].toDouble());
        for (const auto& [cell, levelsDba] :
             {std::pair(row[2], &background.dayDba), std::pair(row[3], &background.nightDba)}) {
            if (cell.isValid() || !levelsDba->empty()) {
                levelsDba->resize(background.speedsMs.size(),
                                  cell.isValid() ? cell.toDouble() : double{levelsDba->back()});
            }
        }
    }
    return backgrounds;
}

GridContent backgroundContent(const NoiseSettings& noise)
{
    TableRows rows;
    for (const Background& background : noise.backgrounds) {
        for (std::size_t at = 0; at < background.speedsMs.size(); ++at) {
            const auto level = [at](const std::vector<double>& levelsDba) {
                return at < levelsDba.size() ? QVariant(levelsDba[at]) : QVariant();
            };
            rows.push_back({toQt(background.name), background.speedsMs[at], level(background.dayDba),
                            level(background.nightDba)});
        }
    }
    return {{{.title = Text::tr("Name"), .editable = true, .text = true},
             {.title = Text::tr("Speed (m/s)"), .editable = true},
             {.title = Text::tr("By day (dB(A))"), .editable = true, .optional = true},
             {.title = Text::tr("By night (dB(A))"), .editable = true, .optional = true}},
            static_cast<int>(rows.size()),
            [rows](int row, int column) { return rows[row][column]; }};
}

class BackgroundEditor : public Panel {
    Q_DECLARE_TR_FUNCTIONS(BackgroundEditor)
public:
    explicit BackgroundEditor(Workspace& shared) : Panel(shared, Part::Terms)
    {
        const auto write = [this](const TableRows& rows) {
            editOrRefuse(document(), {tr("Edit background noise")}, [&](Project& changed) {
                changeTerm<NoiseSettings>(
                    changed, [&](NoiseSettings& noise) { noise.backgrounds = backgroundsFromRows(rows); });
            });
        };
        const auto newRow = [](const TableRows& rows, std::size_t position) {
            TableRow row = position > 0 ? rows[position - 1] : TableRow{tr("Background"), 3.0, 30.0, 25.0};
            const bool between = position > 0 && position < rows.size() && rows[position][0] == row[0];
            row[1] = between ? (row[1].toDouble() + rows[position][1].toDouble()) / 2 : row[1].toDouble() + 1;
            return row;
        };
        auto* table = new TableEditor(tr("Background noise"), write, newRow);
        form().note(tr("The level without turbines, by wind speed. Rows of one name make one curve. At a "
                       "dwelling that is given a curve, "
                       "the limit is the greater of its fixed one and the background plus the margin."));
        form().onlyIf([this] { return settingsOf<NoiseSettings>(project()) != nullptr; });
        form().add(
            table,
            [this, table] {
                table->grid().setContent(backgroundContent(*settingsOf<NoiseSettings>(project())));
            },
            1);
    }

private:
    void refresh(Parts /*changed*/) override { window()->setWindowTitle(tr("Background noise")); }
};

/// The first type in use that lacks sound, or else the one that new turbines take.
std::size_t typeToHear(const Project& project)
{
    for (const Layout& layout : {project.layout, neighborTurbines(project)}) {
        for (const Turbine& turbine : layout) {
            const std::vector<OperatingMode>& modes = typeOf(project, turbine).modes;
            if (modes.empty() || modes.front().sound.empty()) {
                return typeIndex(project.turbineTypes, turbine.type);
            }
        }
    }
    return 0;
}

void addNoiseRows(Form& form, Workspace& workspace)
{
    Document& document = workspace.document;
    form.buttons(
        {{Text::tr("Show on the map"), [&workspace] { showTermOverlay(workspace, NoiseSettings::key); }},
         {Text::tr("Choose modes"), [&form, &document] { new ModeChoice(form.window(), document); },
          [&workspace] { return canChooseModes(workspace); }}});
    form.buttons(
        {{Text::tr("Modes…"),
          [&form, &workspace] {
              openModeEditor(form.window(), workspace, typeToHear(workspace.document.project()));
          },
          [&document] { return !document.project().turbineTypes.empty(); }},
         {Text::tr("Backgrounds…"), [&form, &workspace] {
              openEditorWindow(form.window(), workspace, new BackgroundEditor(workspace), {560, 520});
          }}});
    form.add(new Notice(Notice::Kind::Error), [&workspace] { return workspace.evaluation.error(); });
    addSettings(form, document, settingsAt(sourceOf(&Project::wind), "night_share"));
}

std::vector<TermCommand> noiseCommands(Workspace& workspace, QWidget& window)
{
    return {{.name = "choose-modes",
             .text = Text::tr("Choose &Modes"),
             .run = [&workspace, &window] { new ModeChoice(&window, workspace.document); },
             .icon = "noise",
             .help = Text::tr(
                 "Finds the modes with the most energy within the limits on noise. No turbine moves."),
             .enabled = [&workspace] { return canChooseModes(workspace); },
             .menu = TermCommand::Menu::Optimize},
            {.name = "study-noise",
             .text = Text::tr("&Noise Limit…"),
             .run = [&workspace, &window] { askForNoiseStudy(&window, workspace); },
             .help = Text::tr("What one decibel costs: the energy under tighter and looser limits."),
             .enabled = [&workspace] { return canStartStudy(workspace); },
             .menu = TermCommand::Menu::Study}};
}

} // namespace

TermView noiseView()
{
    const auto hasStudy = [](const Workspace& workspace) {
        return workspace.studies.shown()->noise || workspace.studies.running() == StudyKind::Term ||
               !workspace.studies.remark(StudyKind::Term).text.isEmpty();
    };
    return {.key = NoiseSettings::key,
            .icon = "noise",
            .addRows = addNoiseRows,
            .makeDetails = makeNoiseStudyPanel,
            .commands = noiseCommands,
            .showsDetails = hasStudy,
            .detailsAreStudy = true,
            .reviseChapter = report::reviseNoiseChapter};
}

} // namespace leeward::ui
