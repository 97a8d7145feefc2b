#include "panels/term_panels.h"

#include "charts/measures.h"
#include "forms/setting_rows.h"
#include "panels/panel.h"
#include "widgets/grid.h"

#include <QBoxLayout>

namespace leeward::ui {
namespace {

class TermPanel : public Panel {
    Q_DECLARE_TR_FUNCTIONS(TermPanel)
public:
    TermPanel(Workspace& shared, const std::shared_ptr<const TermSettings>& term,
              const std::function<void(Form&, Workspace&)>& addOwn,
              const std::function<void(Project&)>& cleanUp)
        : Panel(shared, modelParts), key_(term->key())
    {
        refreshOn(shared.evaluation, &LiveEvaluation::updated);
        refreshOn(document(), &Document::selectionChanged);
        const QString title = toQt(term->title());
        form().section(title);
        if (addOwn) {
            addOwn(form(), shared);
        }
        form().onlyIf();
        addFigures();
        addSettings(form(), document(), settingGroups(sourceOf(term)));
        form().section(tr("Method"), Form::Fold::Closed, [this] { return !remarks().isEmpty(); });
        form().note([this] { return remarks(); });
        form().section(tr("Removing"), Form::Fold::Closed);
        const auto takeOut = [this, cleanUp](Project& changed) {
            removeTerm(changed.terms, key_);
            if (cleanUp) {
                cleanUp(changed);
            }
        };
        form().buttons({{tr("Remove from the project"), [this, title, takeOut] {
                             editOrRefuse(document(), {tr("Remove %1").arg(title)}, takeOut);
                         }}});
    }

private:
    /// Which figures there are depends on the settings, so their rows are made anew when that changes.
    void addFigures()
    {
        auto* holder = new QWidget;
        auto* column = new QVBoxLayout(holder);
        column->setContentsMargins({});
        form().onlyIf([this] { return result_ && !result_->figures.empty(); });
        form().add(holder, [this, column] {
            QStringList titles;
            for (const Figure& figure : result_->figures) {
                titles << styleOf(figure.quantity, {}).title;
            }
            if (std::exchange(figureTitles_, titles) != titles) {
                delete figures_;
                column->addWidget(figures_ = readoutsOf(titles));
            }
            figures_->refresh();
        });
        form().onlyIf();
    }

    Form* readoutsOf(const QStringList& titles)
    {
        auto* readouts = new Form;
        readouts->layout()->setContentsMargins({});
        for (qsizetype at = 0; at < titles.size(); ++at) {
            readouts->readout(titles[at], [this, at] {
                const Figure& figure = result_->figures.at(static_cast<std::size_t>(at));
                return styleOf(figure.quantity, project().economics).withUnit(figure.value);
            });
        }
        return readouts;
    }

    [[nodiscard]] QString remarks() const
    {
        QStringList paragraphs;
        if (const TermSettings* term = findTerm(project().terms, key_)) {
            std::ranges::transform(term->remarks(project()), std::back_inserter(paragraphs), toQt);
        }
        return paragraphs.join("\n\n");
    }

    void refresh(Parts /*changed*/) override { result_ = termResultOf(workspace(), key_); }

    std::string key_;
    std::shared_ptr<const TermResult> result_;
    QStringList figureTitles_;
    Form* figures_ = nullptr;
};

class TermTablesPanel : public Panel {
public:
    TermTablesPanel(Workspace& shared, std::string key) : Panel(shared, {}, 40), key_(std::move(key))
    {
        refreshOn(shared.evaluation, &LiveEvaluation::updated);
        row_->setContentsMargins(6, 4, 6, 4);
    }

private:
    void refresh(Parts /*changed*/) override
    {
        const std::shared_ptr<const TermResult> result = termResultOf(workspace(), key_);
        const std::size_t tables = result ? result->tables.size() : 0;
        for (std::size_t at = 0; at < std::max(tables, grids_.size()); ++at) {
            if (at == grids_.size()) {
                row_->addWidget(grids_.emplace_back(new Grid(toQt(result->tables[at].title))));
            }
            grids_[at]->setVisible(at < tables);
            if (at < tables) {
                grids_[at]->setContent(gridContentOf(result, result->tables[at], project().economics));
                row_->setStretch(static_cast<int>(at), static_cast<int>(result->tables[at].columns.size()));
            }
        }
    }

    std::string key_;
    QHBoxLayout* row_ = new QHBoxLayout(this);
    std::vector<Grid*> grids_;
};

} // namespace

QWidget* makeTermPanel(Workspace& workspace, const std::shared_ptr<const TermSettings>& term,
                       const std::function<void(Form&, Workspace&)>& addOwn,
                       const std::function<void(Project&)>& cleanUp)
{
    return new TermPanel(workspace, term, addOwn, cleanUp);
}

QWidget* makeTermTablesPanel(Workspace& workspace, const std::string& key)
{
    return new TermTablesPanel(workspace, key);
}

GridContent gridContentOf(const std::shared_ptr<const TermResult>& owner, const TermTable& table,
                          const Economics& economics)
{
    const std::vector<const TermColumn*> columns = shownColumns(table.columns);
    GridContent content{
        .rows = columns.empty() ? 0 : static_cast<int>(columns.front()->cells.size()),
        .cell = [owner, columns](int row, int column) { return variantOf(columns[column]->cells[row]); }};
    for (const TermColumn* column : columns) {
        const MeasureStyle style = cellStyleOf(column->quantity, economics);
        content.columns.push_back({.title = style.columnTitle().replace(u'\n', u' '),
                                   .decimals = style.decimals,
                                   .text = column->holdsText()});
    }
    return content;
}

std::shared_ptr<const TermResult> termResultOf(const Workspace& workspace, std::string_view key)
{
    if (const FiguresPtr figures = workspace.evaluation.figures()) {
        for (const TermResult& result : termResultsOf(figures->evaluation)) {
            if (result.key == key) {
                return {figures, &result};
            }
        }
    }
    return nullptr;
}

} // namespace leeward::ui
