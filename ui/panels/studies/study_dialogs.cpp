#include "panels/studies/study_dialogs.h"

#include "charts/measures.h"
#include "document/alternatives.h"
#include "document/workspace.h"
#include "forms/bindings.h"
#include "inner/basics.h"
#include "inner/inputs.h"
#include "inner/searches.h"
#include "panels/studies/study_dialog.h"
#include "style/quantities.h"
#include "widgets/grid.h"
#include "widgets/labels.h"

#include <QThread>

#include <tuple>

namespace leeward::ui {
namespace {

template <class T> Binding<T> bindPlan(T& variable)
{
    return bindTo(variable, [] {});
}

void askForCounts(QWidget* parent, Workspace& workspace)
{
    CountPlan plan = usualCountPlan(workspace.document.project());
    StudyDialog dialog(
        parent, StudyDialog::tr("Count Study"),
        StudyDialog::tr("Looks for the best layout for each number of turbines, so that you can "
                        "weigh energy, cost and profit. "
                        "Pinned turbines stay; the others are of the project's first type."),
        plan.options);
    const NumberFormat turbines{.least = 1, .most = limits::turbines, .whole = true};
    dialog.form().number(StudyDialog::tr("Fewest turbines"), turbines,
                         asNumber(bindPlan(plan.turbines.least)));
    dialog.form().number(StudyDialog::tr("Most turbines"), turbines, asNumber(bindPlan(plan.turbines.most)));
    dialog.addBudget(StudyDialog::tr("Time in all"));
    dialog.addMethod(methodList());
    dialog.run(workspace.studies, plan, 340);
}

void askForRace(QWidget* parent, Workspace& workspace)
{
    const Project& project = workspace.document.project();
    RacePlan plan{.methods = {"anneal", "debo", "pattern-search", "cma-es"}, .options = project.optimization};
    plan.options.seconds = 2;
    if (const std::optional<RaceStudy>& last = studiesOf(project).methods) {
        plan = {last->plan.methods, last->plan.seeds, last->plan.options};
    }
    StudyDialog dialog(
        parent, StudyDialog::tr("Method Race"),
        StudyDialog::tr("Runs each method from the same random layouts, on one core and for the same time."),
        plan.options);
    Form& form = dialog.form();
    dialog.addObjective();
    form.number(StudyDialog::tr("Runs of each method"), {.least = 1, .most = 1000, .whole = true},
                asNumber(bindPlan(plan.seeds)));
    dialog.addBudget(StudyDialog::tr("Time for each run"));
    form.readout(StudyDialog::tr("Time in all"), [&] {
        const double rounds =
            std::ceil(static_cast<double>(plan.methods.size()) * plan.seeds / QThread::idealThreadCount());
        return StudyDialog::tr("about %1 s").arg(numberText(rounds * dialog.options().seconds, 0));
    });
    form.section(StudyDialog::tr("Methods"));
    for (const MethodInfo& method : methodList()) {
        form.flag(toQt(method.name) + ": " + toQt(method.title),
                  {[&plan, name = method.name] { return std::ranges::count(plan.methods, name) > 0; },
                   [&plan, name = method.name](bool chosen, const EditName&) {
                       std::erase(plan.methods, name);
                       plan.methods.insert(plan.methods.end(), chosen ? 1 : 0, name);
                   }});
        form.explain(toQt(method.summary));
    }
    dialog.run(workspace.studies, plan, 640);
}

/// Keeps the stages about as large as they were, in turbines of the first type.
void changeUnit(StagePlan& plan, StageUnit unit, const Project& project)
{
    if (std::exchange(plan.unit, unit) == unit || project.turbineTypes.empty()) {
        return;
    }
    const CostCalculator costs(project.economics);
    const Fleet one = fleetOf(costs, project, {{.type = project.turbineTypes.front().name}});
    Fleet built;
    double total = 0;
    for (Stage& stage : plan.stages) {
        const Fleet before = built;
        total += stage.size;
        do {
            built = built + one;
        } while ((unit == StageUnit::Capital ? built.turbines + 1 : costs.capitalCost(built + one)) <=
                     total &&
                 static_cast<std::size_t>(built.turbines) < limits::turbines);
        constexpr double roundTo = 1e5;
        stage.size =
            unit == StageUnit::Turbines
                ? built.turbines - before.turbines
                : roundTo * std::ceil((costs.capitalCost(built) - costs.capitalCost(before)) / roundTo);
    }
}

void addStageSizes(Form& form, StagePlan& plan, const Economics& economics)
{
    auto* grid = new Grid(StudyDialog::tr("Sizes of the stages"));
    grid->fitRows(6);
    QObject::connect(
        grid, &Grid::entered, &form, [&form, &plan, grid](int row, int column, const TextBlock& block) {
            form.attempt(grid, [&] {
                std::vector<Stage> stages = plan.stages;
                stages.resize(std::max(stages.size(), std::min(row + block.size(), StagePlan::mostStages)),
                              stages.back());
                for (std::size_t line = 0; line < block.size() && row + line < stages.size(); ++line) {
                    const auto columns = static_cast<int>(grid->content().columns.size());
                    for (int at = std::max(column, 1);
                         at < std::min<qsizetype>(columns, column + block[line].size()); ++at) {
                        (at == 1 ? stages[row + line].size : stages[row + line].weight) =
                            grid->valueOf(block[line][at - column], at).toDouble();
                    }
                }
                validate(StagePlan{plan.way, plan.unit, stages});
                plan.stages = std::move(stages);
            });
        });
    form.add(grid, [&plan, grid, capital = styleOf(Measure::CapitalCost, economics)] {
        std::vector<GridColumn> columns = {
            {StudyDialog::tr("Stage"), 0},
            plan.unit == StageUnit::Turbines
                ? GridColumn{.title = StudyDialog::tr("Turbines"), .editable = true}
                : GridColumn{.title = StudyDialog::tr("Budget (%1)").arg(capital.unit),
                             .editable = true,
                             .scale = capital.scale}};
        if (plan.way == StageWay::Plots) {
            columns.push_back({.title = StudyDialog::tr("Weight"), .editable = true});
        }
        grid->setContent(
            {columns, static_cast<int>(plan.stages.size()), [stages = plan.stages](int row, int column) {
                 return QVariant(column == 0   ? row + 1.0
                                 : column == 1 ? stages[row].size
                                               : stages[row].weight);
             }});
    });
}

void askForStages(QWidget* parent, Workspace& workspace)
{
    const ProjectPtr project = workspace.document.snapshot();
    StagePlan plan = usualStagePlan(*project);
    StudyDialog dialog(parent, StudyDialog::tr("Stage Study"),
                       StudyDialog::tr("Lays out a farm that is built in stages, and replaces the present "
                                       "layout with it. Pinned turbines keep their places and stages."),
                       plan.options);
    Form& form = dialog.form();
    form.wide().choice(StudyDialog::tr("Way"),
                       {StudyDialog::tr("Subsets: the full farm first"),
                        StudyDialog::tr("Plots: each stage on its own land")},
                       bindPlan(plan.way));
    form.note([&plan] {
        return plan.way == StageWay::Subsets
                   ? StudyDialog::tr("The finished farm is as good as it can be. Each stage is the best part "
                                     "of the next.")
                   : StudyDialog::tr("To give a stage its plot, right-click a region on the map and choose "
                                     "Assign to Stage. "
                                     "A weight counts the farm as it stands after that stage.");
    });
    using Sizes = std::pair<StageUnit, std::vector<Stage>>;
    Alternatives<Sizes> earlier;
    const auto reshape = [&](StageUnit unit, std::size_t count) {
        std::tie(plan.unit, plan.stages) = earlier.switchFrom(
            {plan.unit, plan.stages}, Kept::UntilEdited,
            [=](const Sizes& sizes) { return sizes.first == unit && sizes.second.size() == count; },
            [&](const Sizes& original) {
                StagePlan next{plan.way, original.first, original.second};
                next.stages.resize(count, Stage(next.stages.back()));
                changeUnit(next, unit, *project);
                return Sizes(next.unit, next.stages);
            });
    };
    form.number(
        StudyDialog::tr("Stages"), {.least = 1, .most = StagePlan::mostStages, .whole = true},
        {[&plan] { return static_cast<double>(plan.stages.size()); },
         [&](double count, const EditName&) { reshape(plan.unit, static_cast<std::size_t>(count)); }});
    form.choice(
        StudyDialog::tr("Sizes in"), {StudyDialog::tr("Turbines"), StudyDialog::tr("Capital")},
        Binding<StageUnit>{[&plan] { return plan.unit; },
                           [&](StageUnit unit, const EditName&) { reshape(unit, plan.stages.size()); }});
    addStageSizes(form, plan, project->economics);
    dialog.addObjective();
    dialog.addBudget(StudyDialog::tr("Time in all"));
    std::vector<MethodInfo> methods = methodList();
    std::erase_if(methods, [&](const MethodInfo& method) {
        return method.name != "anneal" && method.name != "eps" && method.name != plan.options.method;
    });
    dialog.addMethod(methods);
    dialog.run(workspace.studies, plan, 600);
}

/// Hub heights in even steps. Without the lowest, each type keeps its own.
struct HubSteps {
    std::optional<double> lowestM;
    double highestM = 160;
    double stepM = 20;
    bool operator==(const HubSteps&) const = default;

    static HubSteps through(std::vector<double> heightsM)
    {
        std::ranges::sort(heightsM);
        if (heightsM.empty()) {
            return {};
        }
        const double spanM = heightsM.back() - heightsM.front();
        return {heightsM.front(), heightsM.back(),
                spanM > 0 ? spanM / static_cast<double>(heightsM.size() - 1) : HubSteps().stepM};
    }

    [[nodiscard]] std::vector<double> heightsM() const
    {
        std::vector<double> all;
        for (int step = 0; lowestM && *lowestM + step * stepM <= std::max(highestM, *lowestM) + 1e-6;
             ++step) {
            all.push_back(std::round(10 * (*lowestM + step * stepM)) / 10);
        }
        return all;
    }
};

/// The project's types, then those of its last study, then the library's.
void addTypesToTry(Form& form, TurbinePlan& plan, const Project& project)
{
    std::vector<TurbineType> offered;
    for (const std::vector<TurbineType>& types : {project.turbineTypes, plan.types, turbineLibrary()}) {
        std::ranges::copy_if(types, std::back_inserter(offered), [&](const TurbineType& type) {
            return std::ranges::count(offered, type.name, &TurbineType::name) == 0;
        });
    }
    form.section(StudyDialog::tr("Turbine types"));
    for (const TurbineType& type : offered) {
        const QString label = type.approximate ? StudyDialog::tr("%1, %2 m rotor (approximate)")
                                               : StudyDialog::tr("%1, %2 m rotor");
        form.flag(
            label.arg(toQt(type.name), numberText(type.rotorDiameterM, 0)),
            {[&plan, type] { return std::ranges::count(plan.types, type.name, &TurbineType::name) > 0; },
             [&plan, type](bool chosen, const EditName&) {
                 std::erase_if(plan.types, [&](const TurbineType& each) { return each.name == type.name; });
                 plan.types.insert(plan.types.end(), chosen ? 1 : 0, type);
             }});
    }
}

void askForTurbines(QWidget* parent, Workspace& workspace)
{
    const ProjectPtr project = workspace.document.snapshot();
    TurbinePlan plan = usualTurbinePlan(*project);
    StudyDialog dialog(
        parent, StudyDialog::tr("Turbine Study"),
        StudyDialog::tr("Looks for the best layout and count for each type at each hub height. Pinned "
                        "turbines stay. To try a maker's type, first add it on the Turbines page."),
        plan.options);
    Form& form = dialog.form();
    dialog.addObjective();
    HubSteps hubs = HubSteps::through(plan.hubHeightsM);
    const NumberFormat meters{.unit = StudyDialog::tr("m"), .least = 1, .most = 1000, .step = 5};
    form.number(StudyDialog::tr("Lowest hub"), meters, bindPlan(hubs.lowestM),
                StudyDialog::tr("each type's own"));
    form.onlyIf([&hubs] { return hubs.lowestM.has_value(); });
    form.number(StudyDialog::tr("Highest hub"), meters, bindPlan(hubs.highestM));
    form.number(StudyDialog::tr("In steps of"), meters, bindPlan(hubs.stepM));
    form.onlyIf();
    bool suitsRotor = !plan.turbines;
    CountRange counts = plan.turbines.value_or(usualCounts(*project));
    const NumberFormat turbines{.least = 1, .most = limits::turbines, .whole = true};
    form.flag(StudyDialog::tr("Suit the range of counts to each rotor"), bindPlan(suitsRotor));
    form.onlyIf([&suitsRotor] { return !suitsRotor; });
    form.number(StudyDialog::tr("Fewest turbines"), turbines, asNumber(bindPlan(counts.least)));
    form.number(StudyDialog::tr("Most turbines"), turbines, asNumber(bindPlan(counts.most)));
    form.onlyIf();
    dialog.addBudget(StudyDialog::tr("Time in all"));
    addTypesToTry(form, plan, *project);
    form.section(StudyDialog::tr("Method"), Form::Fold::Closed);
    dialog.addMethod(methodList());
    dialog.run(
        [&, given = plan.hubHeightsM] {
            // Heights from the command line need not be evenly spaced.
            plan.hubHeightsM = hubs == HubSteps::through(given) ? given : hubs.heightsM();
            plan.turbines = suitsRotor ? std::nullopt : std::optional(counts);
            plan.options = dialog.options();
            validate(plan);
            workspace.studies.start(plan);
        },
        620);
}

} // namespace

void askForStudy(QWidget* parent, Workspace& workspace, StudyKind kind)
{
    workspace.document.completeInput();
    (kind == StudyKind::Methods    ? askForRace
     : kind == StudyKind::Stages   ? askForStages
     : kind == StudyKind::Turbines ? askForTurbines
                                   : askForCounts)(parent, workspace);
}

bool canStartStudy(const Workspace& workspace)
{
    return !workspace.studies.running() &&
           (!workspace.runs.isRunning() || workspace.runs.kind() == RunKind::Assist);
}

} // namespace leeward::ui
