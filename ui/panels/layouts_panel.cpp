#include "panels/pages.h"

#include "charts/measures.h"
#include "document/background.h"
#include "document/layout_change.h"
#include "panels/panel.h"
#include "style/quantities.h"
#include "widgets/grid.h"
#include "widgets/labels.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPointer>

namespace leeward::ui {
namespace {

constexpr std::array comparedMeasures = {Measure::Turbines, Measure::Capacity,       Measure::Aep,
                                         Measure::WakeLoss, Measure::CapacityFactor, Measure::Coe,
                                         Measure::Profit};

struct Score {
    Layout layout;
    Evaluation evaluation;
};

/// Scores the saved layouts that are not among `known` yet.
std::vector<Score> scoreLayouts(const Project& project, const std::vector<Score>& known,
                                const std::stop_token& stop)
{
    std::optional<Evaluator> evaluator;
    std::vector<Score> scores;
    for (const NamedLayout& saved : project.savedLayouts) {
        if (const auto same = std::ranges::find(known, saved.turbines, &Score::layout); same != known.end()) {
            scores.push_back(*same);
            continue;
        }
        if (!evaluator) {
            evaluator.emplace(project);
        }
        std::optional<Evaluation> evaluation = evaluator->evaluate(saved.turbines, stop);
        if (!evaluation) {
            break;
        }
        scores.push_back({saved.turbines, std::move(*evaluation)});
    }
    return scores;
}

class LayoutsPanel : public Panel {
    Q_DECLARE_TR_FUNCTIONS(LayoutsPanel)
public:
    explicit LayoutsPanel(Workspace& shared)
        : Panel(shared, modelParts | Part::SavedLayouts | Part::Optimization, 30)
    {
        refreshOn(shared.evaluation, &LiveEvaluation::updated);
        refreshOn(shared.view, &ViewState::settingsChanged);
        addList();
        addChosen();
    }

private:
    [[nodiscard]] const std::vector<NamedLayout>& saved() const { return project().savedLayouts; }
    [[nodiscard]] std::size_t index() const { return std::min(chosen_, saved().size() - 1); }

    /// Null until it has been worked out.
    [[nodiscard]] const Evaluation* scoreOf(std::size_t layout) const
    {
        const auto score = std::ranges::find(scores_, saved()[layout].turbines, &Score::layout);
        return score != scores_.end() ? &score->evaluation : nullptr;
    }

    void refresh(Parts changed) override
    {
        if (changed.testAnyFlags(modelParts)) {
            scores_.clear();
        }
        if (changed) {
            scoring_.replace(
                jobOf([shown = document().snapshot(), known = scores_](
                          const std::stop_token& stop) { return scoreLayouts(*shown, known, stop); },
                      [this](std::vector<Score> scores) {
                          scores_ = std::move(scores);
                          failure_.clear();
                          invalidate();
                      },
                      [this](const QString& reason) {
                          failure_ = tr("The saved layouts cannot be scored. %1").arg(reason);
                          invalidate();
                      }));
        }
        if (everything_) {
            everything_->setContent(overview({comparedMeasures.begin(), comparedMeasures.end()}, true));
        }
    }

    static GridContent contentOf(std::vector<GridColumn> columns, const std::vector<QVariantList>& rows)
    {
        return {std::move(columns), static_cast<int>(rows.size()),
                [rows](int row, int column) { return rows[row].value(column); }};
    }

    /// A row for each saved layout. In full, the present one leads, and the limits are checked.
    [[nodiscard]] GridContent overview(const std::vector<Measure>& measures, bool full) const
    {
        std::vector<GridColumn> columns = {{.title = tr("Layout"), .text = true}};
        for (const Measure measure : measures) {
            const MeasureStyle style = styleOf(measure, project().economics);
            columns.push_back(
                {.title = style.columnTitle(), .decimals = style.decimals, .scale = style.scale});
        }
        std::vector<QVariantList> rows;
        const auto addRow = [&](const QString& name, const Evaluation* evaluation) {
            QVariantList& row = rows.emplace_back(QVariantList{name});
            if (evaluation == nullptr) {
                return;
            }
            for (const Measure measure : measures) {
                const std::optional<double> value = valueOf(measure, *evaluation);
                row << (value ? *value : QVariant());
            }
            row << static_cast<double>(evaluation->violations.size());
        };
        if (full) {
            const FiguresPtr figures = workspace().evaluation.figures();
            columns.push_back({tr("Limits\nbroken"), 0});
            addRow(tr("Present layout"), figures && !figures->estimate ? &figures->evaluation : nullptr);
        }
        for (std::size_t layout = 0; layout < saved().size(); ++layout) {
            addRow(toQt(saved()[layout].name), scoreOf(layout));
        }
        return contentOf(columns, rows);
    }

    [[nodiscard]] GridContent comparison() const
    {
        const FiguresPtr figures = workspace().evaluation.figures();
        const Evaluation* score = scoreOf(index());
        std::vector<QVariantList> rows;
        for (const Measure measure : comparedMeasures) {
            const MeasureStyle style = styleOf(measure, project().economics);
            const std::optional<double> then = score != nullptr ? valueOf(measure, *score) : std::nullopt;
            const std::optional<double> now = figures ? valueOf(measure, figures->evaluation) : std::nullopt;
            const QString mark = figures && figures->estimate ? "≈ " : "";
            rows.push_back(
                {style.title, style.withUnit(then),
                 now && then ? mark + signedText((*now - *then) * style.scale, style.decimals) : QString()});
        }
        return contentOf({{.text = true}, {tr("Saved")}, {tr("Change")}}, rows);
    }

    void addList()
    {
        auto* list = new Grid(tr("Saved layouts"));
        list->setSelectionBehavior(QAbstractItemView::SelectRows);
        list->setSelectionMode(QAbstractItemView::SingleSelection);
        list->fitRows(8);
        list->setEmptyText(tr("Save the present layout to come back to it, or to compare."));
        connect(list, &Grid::rowsPicked, this, [this, list] {
            if (const std::vector<int> rows = list->selectedRows(); !rows.empty()) {
                chosen_ = rows.front();
            }
            invalidate();
        });
        connect(list, &Grid::doubleClicked, this, [this] {
            workspace().view.change(
                [this](MapSettings& settings) { settings.ghostLayout = saved()[index()].name; });
        });
        connect(list, &Grid::deleteRequested, this, &LayoutsPanel::remove);
        form().section(tr("Saved layouts"));
        form().add(list, [this, list] {
            list->setContent(
                overview({Measure::Turbines, measureOf(project().optimization.objective)}, false));
            list->showSelected(saved().empty() ? std::vector<int>() : std::vector{static_cast<int>(index())});
        });
        form().add(new Notice(Notice::Kind::Error), [this] { return failure_; });
        const auto save = [this] {
            editOrRefuse(document(), {tr("Save layout")}, [](Project& changed) {
                const std::string name = tr("Layout %1").arg(changed.savedLayouts.size() + 1).toStdString();
                changed.savedLayouts.push_back({unusedName(name, changed.savedLayouts), changed.layout});
            });
            chosen_ = saved().size() - 1;
        };
        form().buttons({{tr("Save present"), save, [this] { return !project().layout.empty(); }},
                        {tr("Compare all…"), [this] { compareAll(); }, [this] { return !saved().empty(); }}});
    }

    void addChosen()
    {
        ViewState& view = workspace().view;
        const auto name = [this] { return saved()[index()].name; };
        const auto isGhost = [&view, name] { return view.settings().ghostLayout == name(); };
        const auto showGhost = [&view, name](bool on, const EditName&) {
            view.change([&](MapSettings& settings) { settings.ghostLayout = on ? name() : ""; });
        };
        const auto rename = [=, this](const std::string& wanted, const EditName& step) {
            if (wanted.empty() || unusedName(wanted, saved()) != wanted) {
                refuse(tr("Each saved layout needs a name of its own."));
            }
            const bool wasGhost = isGhost();
            editOrRefuse(document(), step,
                         [&](Project& changed) { changed.savedLayouts[index()].name = wanted; });
            if (wasGhost) {
                showGhost(true, {});
            }
        };
        const auto overwrite = [this] {
            editOrRefuse(document(), {tr("Overwrite saved layout")}, [this](Project& changed) {
                changed.savedLayouts[index()].turbines = changed.layout;
            });
        };
        const auto differs = [this] { return saved()[index()].turbines != project().layout; };

        form().section(tr("Selected layout"), Form::Fold::Open, [this] { return !saved().empty(); });
        form().text(tr("Layout name"), {name, rename});
        form().buttons({{tr("Restore"), [this] { restore(); }, differs},
                        {tr("Overwrite"), overwrite, differs},
                        {tr("Delete"), [this] { remove(); }}});
        form().flag(tr("Show as a ghost on the map"), {isGhost, showGhost});
        auto* table = new Grid(tr("Saved and present layout compared"));
        table->fitRows(static_cast<int>(comparedMeasures.size()));
        form().add(table, [this, table] { table->setContent(comparison()); });
        form().note([this] {
            const Evaluation* score = scoreOf(index());
            const QString basis = tr("The change is from this layout to the present one. Both are scored "
                                     "with the site, wind and costs as they are now.");
            return score == nullptr || score->feasible()
                       ? basis
                       : basis + u' ' + tr("Limits that this one breaks: %L1.").arg(score->violations.size());
        });
    }

    void restore()
    {
        const bool unsaved = !project().layout.empty() &&
                             std::ranges::count(saved(), project().layout, &NamedLayout::turbines) == 0;
        replaceLayout(
            document(), tr("Restore layout"),
            [this](Project& changed) { changed.layout = saved()[index()].turbines; },
            unsaved ? tr("The layout that it replaced was not among the saved ones.") : QString());
    }

    void remove()
    {
        if (!saved().empty()) {
            document().edit(tr("Delete saved layout"), [this](Project& changed) {
                changed.savedLayouts.erase(changed.savedLayouts.begin() +
                                           static_cast<std::ptrdiff_t>(index()));
            });
        }
    }

    void compareAll()
    {
        auto* dialog = new QDialog(this);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setWindowTitle(tr("Layouts Compared"));
        everything_ = new Grid(tr("Layouts compared"));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
        auto* column = new QVBoxLayout(dialog);
        column->addWidget(everything_, 1);
        column->addWidget(buttons);
        dialog->resize(880, 320);
        dialog->open();
        invalidate();
    }

    std::size_t chosen_ = 0;
    std::vector<Score> scores_;
    QString failure_;
    QPointer<Grid> everything_;
    LatestJob scoring_;
};

} // namespace

QWidget* makeLayoutsPanel(Workspace& workspace)
{
    return new LayoutsPanel(workspace);
}

} // namespace leeward::ui
