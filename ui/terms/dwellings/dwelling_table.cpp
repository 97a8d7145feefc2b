#include "terms/dwellings/dwelling_views.h"

#include "charts/measures.h"
#include "document/background.h"
#include "document/commands.h"
#include "inner/evaluation.h"
#include "panels/panel.h"
#include "panels/term_panels.h"
#include "style/icons.h"
#include "style/theme.h"
#include "terms/dwellings/dwellings.h"
#include "terms/dwellings/flicker_calendar.h"
#include "widgets/grid.h"
#include "widgets/refusal.h"

#include <QBoxLayout>
#include <QCollator>
#include <QHeaderView>

#include <numeric>

namespace leeward::ui {
namespace {

/// The limit of a dwelling's own that a column of the table stands for, or null.
std::optional<double> Dwelling::*limitOfColumn(const TermColumn& column)
{
    const std::string_view key = column.quantity.key;
    return key == "night_limit_dba"       ? &Dwelling::nightLimitDba
           : key == "day_limit_dba"       ? &Dwelling::dayLimitDba
           : key == "flicker_limit_hours" ? &Dwelling::flickerLimitHours
                                          : nullptr;
}

/// The name, then what decides whether a dwelling is within its limits, and then the rest.
std::vector<const TermColumn*> columnsByInterest(const TermTable& table)
{
    static constexpr std::array<std::string_view, 7> first = {
        "name",          "noise_dba",           "night_limit_dba",      "noise_margin_db",
        "flicker_hours", "flicker_limit_hours", "flicker_worst_minutes"};
    std::vector<const TermColumn*> columns = shownColumns(table.columns);
    std::ranges::stable_sort(columns, {}, [](const TermColumn* column) {
        const std::string_view key = column->quantity.key;
        return std::pair(std::ranges::find(first, key) - first.begin(), key == "x" || key == "y");
    });
    return columns;
}

/// The first columns must fit beside the shares and the calendar.
QString narrowTitleOf(const TermColumn& column, const MeasureStyle& style)
{
    const std::string_view key = column.quantity.key;
    return key == "noise_dba"             ? Text::tr("By night\n(dB(A))")
           : key == "night_limit_dba"     ? Text::tr("Limit\n(dB(A))")
           : key == "noise_margin_db"     ? Text::tr("Margin\n(dB)")
           : key == "flicker_hours"       ? Text::tr("Flicker\n(h/yr)")
           : key == "flicker_limit_hours" ? Text::tr("Limit\n(h/yr)")
                                          : style.columnTitle();
}

class DwellingTable : public Panel {
    Q_DECLARE_TR_FUNCTIONS(DwellingTable)
public:
    explicit DwellingTable(Workspace& shared) : Panel(shared, {}, 40)
    {
        refreshOn(shared.evaluation, &LiveEvaluation::updated);
        refreshOn(document(), &Document::selectionChanged);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(6, 4, 6, 4);
        row->addWidget(table_, 3);
        row->addWidget(shares_);
        row->addWidget(calendar_, 2);
        shares_->setFixedWidth(200);
        shares_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
        shares_->setEmptyText(tr("There are no turbines yet."));
        calendar_->setAccessibleName(tr("Flicker calendar"));
        calendar_->setEmptyText(tr("No turbine shades it."));
        calendar_->setToolTip(tr("When each turbine can shade the dwelling, in local mean time."));

        QHeaderView* header = table_->horizontalHeader();
        header->setSortIndicator(-1, Qt::AscendingOrder);
        header->setSortIndicatorShown(true);
        // Sorting is what a click on a title is for, not selecting the column.
        disconnect(header, SIGNAL(sectionPressed(int)), table_, nullptr);
        refreshOn(*header, &QHeaderView::sortIndicatorChanged);
        table_->setSelectionBehavior(QAbstractItemView::SelectRows);
        connect(table_, &Grid::rowsPicked, this, [this] { document().select(selectionOfRows()); });
        connect(table_, &Grid::doubleClicked, this, [this](const QModelIndex& cell) {
            if (!cell.flags().testFlag(Qt::ItemIsEditable)) {
                workspace().view.reveal(document().selection());
            }
        });
        connect(table_, &Grid::deleteRequested, this, [this] {
            document().select(selectionOfRows());
            Commands(document()).remove();
        });
        connect(table_, &Grid::entered, this, &DwellingTable::enter);
        refreshOn(*table_, &Grid::editingEnded);
    }

private:
    [[nodiscard]] Selection selectionOfRows() const
    {
        Selection selection;
        for (const int row : table_->selectedRows()) {
            selection.points.insert({DwellingSettings::key, order_[row]});
        }
        return selection;
    }

    void enter(int row, int column, const TextBlock& block)
    {
        document().edit(tr("Edit dwellings"), [&](Project& changed) {
            changeTerm<DwellingSettings>(changed, [&](DwellingSettings& settings) {
                if (settings.list.size() != order_.size()) {
                    refuse(tr("The dwellings have changed meanwhile."));
                }
                table_->readBlock(row, column, block, [&](int line, int at, const QVariant& value) {
                    Dwelling& dwelling = settings.list[order_[line]];
                    if (const auto limit = limitOfColumn(*columns_[at])) {
                        dwelling.*limit = value.isValid() ? std::optional(value.toDouble()) : std::nullopt;
                    } else {
                        dwelling.name = value.toString().toStdString();
                    }
                });
            });
        });
    }

    void sort()
    {
        const QHeaderView& header = *table_->horizontalHeader();
        order_.resize(columns_.empty() ? 0 : columns_.front()->cells.size());
        std::iota(order_.begin(), order_.end(), 0);
        if (header.sortIndicatorSection() < 0 || header.sortIndicatorSection() >= std::ssize(columns_)) {
            return;
        }
        const std::vector<TermCell>& cells = columns_[header.sortIndicatorSection()]->cells;
        QCollator names;
        names.setNumericMode(true);
        std::ranges::stable_sort(order_, [&](std::size_t a, std::size_t b) {
            const QVariant first = variantOf(cells[a]);
            const QVariant second = variantOf(cells[b]);
            return first.typeId() == QMetaType::QString ? names(first.toString(), second.toString())
                                                        : first.toDouble() < second.toDouble();
        });
        if (header.sortIndicatorOrder() == Qt::DescendingOrder) {
            std::ranges::reverse(order_);
        }
    }

    void refresh(Parts /*changed*/) override
    {
        if (table_->isEditing()) {
            return;
        }
        result_ = termResultOf(workspace(), DwellingSettings::key);
        columns_ = result_ && !result_->tables.empty() ? columnsByInterest(result_->tables.front())
                                                       : std::vector<const TermColumn*>();
        sort();
        GridContent content{.rows = static_cast<int>(order_.size()),
                            .cell =
                                [owner = result_, columns = columns_, order = order_](int row, int column) {
                                    return variantOf(columns[column]->cells[order[row]]);
                                },
                            .icon =
                                [owner = result_, order = order_, good = icon("check", currentTheme().good),
                                 bad = icon("warning", currentTheme().bad)](int row) {
                                    const TermFeature::Status status = owner->features[order[row]].status;
                                    return status == TermFeature::Status::Bad     ? bad
                                           : status == TermFeature::Status::Plain ? QIcon()
                                                                                  : good;
                                }};
        for (const TermColumn* column : columns_) {
            const MeasureStyle style = cellStyleOf(column->quantity, project().economics);
            const bool isLimit = limitOfColumn(*column) != nullptr;
            content.columns.push_back({.title = narrowTitleOf(*column, style),
                                       .decimals = std::min(style.decimals, isLimit ? 1 : 2),
                                       .editable = isLimit || column == columns_.front(),
                                       .text = column->holdsText(),
                                       .optional = isLimit});
        }
        table_->setEmptyText(workspace().evaluation.error());
        table_->setContent(std::move(content));
        std::vector<int> rows;
        for (std::size_t row = 0; row < order_.size(); ++row) {
            if (document().selection().points.contains({DwellingSettings::key, order_[row]})) {
                rows.push_back(static_cast<int>(row));
            }
        }
        table_->showSelected(rows);
        explain(rows.size() == 1 ? std::optional(order_[rows.front()]) : std::nullopt);
    }

    void explain(std::optional<std::size_t> dwelling)
    {
        const FiguresPtr figures = workspace().evaluation.figures();
        if (!dwelling) {
            explaining_.cancel();
            shares_->hide();
            calendar_->hide();
        } else if (explained_ != std::pair(figures, dwelling)) {
            const auto work = [figures, dwelling](const std::stop_token& stop) {
                return breakdownsOf(figures->evaluator, figures->project->layout, std::array{*dwelling}, stop)
                    .front();
            };
            explaining_.follow(
                jobOf(work, [this](DwellingBreakdown breakdown) { showBreakdown(std::move(breakdown)); }));
        }
        explained_ = {figures, dwelling};
    }

    void showBreakdown(DwellingBreakdown breakdown)
    {
        std::vector<DwellingBreakdown::Source> sources = breakdown.sources;
        std::ranges::stable_sort(sources, std::greater(), [](const auto& source) {
            return std::tuple(source.noiseDba, source.flickerHours, -source.distanceM);
        });
        for (DwellingBreakdown::Source& source : sources) {
            source.name = fontMetrics().elidedText(toQt(source.name), Qt::ElideRight, 52).toStdString();
        }
        shares_->setContent(
            {{{.title = tr("Turbine"), .text = true}, {tr("Noise\n(dB(A))"), 1}, {tr("Flicker\n(h/yr)"), 1}},
             static_cast<int>(sources.size()),
             [sources](int row, int column) {
                 const std::optional<double> value =
                     column == 1 ? sources[row].noiseDba : sources[row].flickerHours;
                 return column == 0 ? QVariant(toQt(sources[row].name))
                        : value     ? QVariant(*value)
                                    : QVariant();
             }});
        shares_->show();
        calendar_->setVisible(!breakdown.daylight.empty());
        calendar_->setBreakdown(std::move(breakdown));
    }

    /// Owns the columns.
    std::shared_ptr<const TermResult> result_;
    std::vector<const TermColumn*> columns_;
    /// From a row to its dwelling.
    std::vector<std::size_t> order_;
    std::pair<FiguresPtr, std::optional<std::size_t>> explained_;
    Grid* table_ = new Grid(tr("Table of dwellings"));
    Grid* shares_ = new Grid(tr("Each turbine's share at the selected dwelling"));
    FlickerCalendar* calendar_ = new FlickerCalendar;
    LatestJob explaining_;
};

} // namespace

QWidget* makeDwellingTable(Workspace& workspace)
{
    return new DwellingTable(workspace);
}

} // namespace leeward::ui
