#include "panels/pages.h"

#include "charts/measures.h"
#include "charts/project_charts.h"
#include "charts/rose_view.h"
#include "document/background.h"
#include "document/commands.h"
#include "document/layout_change.h"
#include "document/layout_index.h"
#include "document/locks.h"
#include "inner/inputs.h"
#include "panels/panel.h"
#include "style/icons.h"
#include "style/quantities.h"
#include "widgets/grid.h"
#include "widgets/refusal.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QToolButton>

#include <array>
#include <numeric>
#include <utility>

namespace leeward::ui {
namespace {

/// The terms' columns stand before X, where a narrow window still shows them.
enum Column { Id, Aep, WakeLoss, X, Y, Type, HubHeight, Pinned };

std::vector<const TermColumn*> termColumnsOf(const Figures* figures)
{
    std::vector<const TermColumn*> columns;
    for (const TermResult& term :
         figures != nullptr ? termResultsOf(figures->evaluation) : std::span<const TermResult>()) {
        std::ranges::copy(shownColumns(term.turbineColumns), std::back_inserter(columns));
    }
    return columns;
}

/// Breaks a long name at its last space, so that the column can be about as narrow as its cells.
QString wrappedTitle(QString title)
{
    const QString name = title.section(u'\n', 0, 0);
    if (const qsizetype space = name.lastIndexOf(u' '); name.size() > 8 && space > 0) {
        title[space] = u'\n';
    }
    return title;
}

/// Orders numbers by value, and names so that T2 comes before T10.
std::pair<QString, double> sortKey(const QVariant& cell)
{
    if (cell.typeId() != QMetaType::QString) {
        return {{}, cell.toDouble()};
    }
    const QString text = cell.toString();
    qsizetype digits = text.size();
    while (digits > 0 && text[digits - 1].isDigit()) {
        --digits;
    }
    return {text.left(digits).toCaseFolded(), text.mid(digits).toDouble()};
}

struct WakeCauses {
    RoseChart byDirection;
    std::vector<QVariantList> sources;
};

WakeCauses causesOf(const Figures& figures, std::size_t turbine)
{
    const Project& project = *figures.project;
    const WakeBreakdown breakdown = wakeBreakdown(figures.evaluator, project.layout, turbine);
    QStringList names;
    for (const Turbine& each : project.layout) {
        names << toQt(each.id);
    }
    for (const NamedLayout& farm : project.neighbors) {
        for (const Turbine& each : farm.turbines) {
            names << toQt(each.id + ", " + farm.name);
        }
    }
    WakeCauses causes{lossRose(breakdown)};
    for (const WakeBreakdown::Source& source : breakdown.sources) {
        if (source.lossMwh >= 0.05) {
            causes.sources.push_back({names.value(static_cast<qsizetype>(source.index)), source.lossMwh});
        }
    }
    return causes;
}

class TurbineTablePanel : public Panel {
    Q_DECLARE_TR_FUNCTIONS(TurbineTablePanel)
public:
    explicit TurbineTablePanel(Workspace& shared) : Panel(shared, Part::Layout | Part::TurbineTypes, 40)
    {
        refreshOn(shared.evaluation, &LiveEvaluation::updated);
        refreshOn(document(), &Document::selectionChanged);
        refreshOn(document(), &Document::gestureEnded);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(6, 4, 6, 4);
        row->addWidget(table_, 1);
        row->addWidget(directions_);
        row->addWidget(sources_);
        auto* switches = new QVBoxLayout;
        switches->addWidget(causes_);
        switches->addWidget(allColumns_);
        switches->addStretch();
        row->addLayout(switches);
        allColumns_->setText(QStringLiteral("…"));
        allColumns_->setCheckable(true);
        allColumns_->setAutoRaise(true);
        allColumns_->setAccessibleName(tr("Also show the columns that do not fit"));
        allColumns_->setToolTip(allColumns_->accessibleName());
        refreshOn(*allColumns_, &QToolButton::toggled);
        causes_->setIcon(icon("wake"));
        causes_->setCheckable(true);
        causes_->setAutoRaise(true);
        causes_->setAccessibleName(tr("Causes of the wake loss"));
        causes_->setToolTip(causes_->accessibleName());
        connect(causes_, &QToolButton::clicked, this, [this](bool on) {
            causesWanted_ = on;
            invalidate();
        });
        directions_->setFixedWidth(roseWidth);
        directions_->setEmptyText(tr("Select one turbine to see where its wake loss comes from."));
        sources_->setFixedWidth(sourcesWidth);
        sources_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);

        sources_->setSelectionBehavior(QAbstractItemView::SelectRows);
        connect(sources_, &Grid::doubleClicked, this, [this](const QModelIndex& index) {
            document().select({.turbines = {index.siblingAtColumn(0).data().toString().toStdString()}});
        });

        table_->setEmptyText(tr("There are no turbines yet."));
        table_->setSelectionBehavior(QAbstractItemView::SelectRows);
        table_->horizontalHeader()->setSortIndicator(Id, Qt::AscendingOrder);
        table_->horizontalHeader()->setSortIndicatorShown(true);
        // Sorting is what a click on a title is for, not selecting the column.
        disconnect(table_->horizontalHeader(), SIGNAL(sectionPressed(int)), table_, nullptr);
        refreshOn(*table_->horizontalHeader(), &QHeaderView::sortIndicatorChanged);
        connect(table_, &Grid::rowsPicked, this, &TurbineTablePanel::selectRows);
        connect(table_, &Grid::doubleClicked, this, [this](const QModelIndex& cell) {
            if (!cell.flags().testFlag(Qt::ItemIsEditable)) {
                workspace().view.reveal(document().selection());
            }
        });
        connect(table_, &Grid::deleteRequested, this, [this] {
            selectRows();
            Commands(document()).remove();
        });
        connect(table_, &Grid::entered, this, &TurbineTablePanel::enter);
        refreshOn(*table_, &Grid::editingEnded);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { invalidate(); }

private:
    static constexpr int roseWidth = 176;
    static constexpr int sourcesWidth = 146;

    void enter(int row, int column, const TextBlock& block)
    {
        Selection entered;
        const bool accepted = editTypes(document(), tr("Edit turbines"), [&](Project& changed) {
            // The table may be a moment behind the project, and an id may be among the cells.
            std::vector<std::size_t> indices;
            const LayoutIndex present(project().layout);
            for (std::size_t at = row; at < std::min(row + block.size(), order_.size()); ++at) {
                const std::string& id = shown_->layout[order_[at]].id;
                const std::optional<std::size_t> index = present.indexOf(id);
                if (!index) {
                    refuse(tr("There is no turbine “%1” any more.").arg(toQt(id)));
                }
                indices.push_back(*index);
            }
            std::map<std::size_t, std::string> ids;
            table_->readBlock(row, column, block, [&](int line, int at, const QVariant& value) {
                if (at == Id) {
                    ids[indices[line - row]] = value.toString().toStdString();
                } else {
                    putCell(changed, indices[line - row], at - static_cast<int>(termColumnCount_), value);
                }
            });
            renameTurbines(changed, ids);
            for (const std::size_t index : indices) {
                entered.turbines.insert(changed.layout[index].id);
            }
        });
        if (accepted && column == Id) {
            document().select(entered);
        }
    }

    static void putCell(Project& changed, std::size_t index, int column, const QVariant& value)
    {
        Turbine& turbine = changed.layout[index];
        const QString text = value.toString();
        if (column == X || column == Y) {
            requireLoose(changed, {.turbines = {turbine.id}});
            (column == X ? turbine.position.x : turbine.position.y) = value.toDouble();
        } else if (column == Type) {
            giveType(turbine, text.toStdString());
        } else if (column == HubHeight) {
            if (!value.isValid()) {
                turbine.hubHeightM.reset();
            } else if (value.toDouble() != hubHeightM(changed, turbine)) {
                turbine.hubHeightM = value.toDouble();
            }
        } else {
            turbine.pinned = text.compare(tr("yes"), Qt::CaseInsensitive) == 0;
            if (!turbine.pinned && !text.isEmpty() && text.compare(tr("no"), Qt::CaseInsensitive) != 0) {
                refuse(tr("“%1” is neither “%2” nor “%3”.").arg(text, tr("yes"), tr("no")));
            }
        }
    }

    [[nodiscard]] std::vector<GridColumn> columnsOf(const Figures* figures) const
    {
        QStringList types;
        for (const TurbineType& type : project().turbineTypes) {
            types << toQt(type.name);
        }
        std::vector<GridColumn> columns = {
            {.title = tr("ID"), .editable = true, .text = true},
            {tr("AEP\n(MWh)"), 0},
            {tr("Wakes\n(%)"), 2},
            {tr("x\n(m)"), 0, true},
            {tr("y\n(m)"), 0, true},
            {.title = tr("Type"), .editable = true, .text = true, .choices = types},
            {.title = tr("Hub\n(m)"), .editable = true, .optional = true},
            {.title = tr("Pinned"), .editable = true, .text = true, .choices = {tr("no"), tr("yes")}}};
        for (int at = X; const TermColumn* column : termColumnsOf(figures)) {
            const MeasureStyle style = cellStyleOf(column->quantity, shown_->economics);
            columns.insert(columns.begin() + at++, {wrappedTitle(style.columnTitle()), style.decimals});
        }
        return columns;
    }

    static QVariant cellOf(const Project& shown, const Figures* figures, std::size_t index, int column)
    {
        const Turbine& turbine = shown.layout[index];
        const std::vector<const TermColumn*> ofTerms = termColumnsOf(column < X ? nullptr : figures);
        if (column >= X && column - X < std::ssize(ofTerms)) {
            return variantOf(ofTerms[column - X]->cells[index]);
        }
        switch (column < X ? column : column - static_cast<int>(ofTerms.size())) {
        case Id:
            return toQt(turbine.id);
        case Aep:
            return figures != nullptr ? figures->evaluation.turbines[index].aepMwh : QVariant();
        case WakeLoss:
            return figures != nullptr ? figures->evaluation.turbines[index].wakeLossPercent : QVariant();
        case X:
            return turbine.position.x;
        case Y:
            return turbine.position.y;
        case Type:
            return toQt(turbine.type);
        case HubHeight:
            return hubHeightM(shown, turbine);
        case Pinned:
            return turbine.pinned ? tr("yes") : tr("no");
        default:
            return {};
        }
    }

    void refresh(Parts /*changed*/) override
    {
        if (table_->isEditing()) {
            return;
        }
        const FiguresPtr figures = workspace().evaluation.figures();
        shown_ = figures ? figures->project : document().snapshot();
        const std::size_t ofTerms = termColumnsOf(figures.get()).size();
        const bool shifted = std::exchange(termColumnCount_, ofTerms) != ofTerms;
        QHeaderView& header = *table_->horizontalHeader();
        if (shifted && header.sortIndicatorSection() >= X) {
            // Another column has taken that place.
            header.setSortIndicator(Id, Qt::AscendingOrder);
        }
        sort(figures.get());
        table_->setContent(
            {columnsOf(figures.get()), static_cast<int>(order_.size()),
             [shown = shown_, figures, order = order_](int row, int column) {
                 const QVariant cell = cellOf(*shown, figures.get(), order[row], column);
                 const bool estimated = figures && figures->estimate && (column == Aep || column == WakeLoss);
                 return estimated ? "≈ " + numberText(cell.toDouble(), column == Aep ? 0 : 2) : cell;
             }});
        fitColumns(termColumnsOf(figures.get()));
        std::vector<int> rows;
        for (std::size_t row = 0; row < order_.size(); ++row) {
            if (document().selection().turbines.contains(shown_->layout[order_[row]].id)) {
                rows.push_back(static_cast<int>(row));
            }
        }
        table_->showSelected(rows);

        explainLoss(figures);
    }

    /// The table comes before the causes, and its own columns before the terms' figures, until the user says
    /// otherwise.
    void fitColumns(const std::vector<const TermColumn*>& ofTerms)
    {
        const int room = width() - 2 * causes_->sizeHint().width();
        const std::array wishes = {room, table_->neededWidth(), static_cast<int>(ofTerms.size()),
                                   causesWanted_ ? static_cast<int>(*causesWanted_) : -1,
                                   static_cast<int>(allColumns_->isChecked())};
        if (wishes == fittedFor_) {
            return;
        }
        for (int column = 0; column < std::ssize(table_->content().columns); ++column) {
            table_->setColumnHidden(column, false);
        }
        causes_->setChecked(causesWanted_.value_or(table_->neededWidth() + roseWidth + sourcesWidth <= room));
        directions_->setVisible(causes_->isChecked());
        const auto tooWide = [&] { return table_->neededWidth() > room; };
        allColumns_->setVisible(tooWide() && !ofTerms.empty());
        for (const bool texts : {false, true}) {
            for (auto at = static_cast<int>(ofTerms.size()); at-- > 0 && !allColumns_->isChecked();) {
                if (ofTerms[at]->holdsText() == texts && tooWide()) {
                    table_->setColumnHidden(X + at, true);
                }
            }
        }
        table_->setContent(table_->content());
        fittedFor_ = wishes;
        fittedFor_[1] = table_->neededWidth();
    }

    void sort(const Figures* figures)
    {
        const QHeaderView& header = *table_->horizontalHeader();
        std::vector<std::pair<QString, double>> keys;
        keys.reserve(shown_->layout.size());
        for (std::size_t index = 0; index < shown_->layout.size(); ++index) {
            keys.push_back(sortKey(cellOf(*shown_, figures, index, header.sortIndicatorSection())));
        }
        order_.resize(keys.size());
        std::iota(order_.begin(), order_.end(), 0);
        std::ranges::stable_sort(order_, [&](std::size_t a, std::size_t b) { return keys[a] < keys[b]; });
        if (header.sortIndicatorOrder() == Qt::DescendingOrder) {
            std::ranges::reverse(order_);
        }
    }

    void selectRows()
    {
        Selection selection;
        for (const int row : table_->selectedRows()) {
            selection.turbines.insert(shown_->layout[order_[row]].id);
        }
        document().select(selection);
    }

    void explainLoss(const FiguresPtr& figures)
    {
        const std::optional<std::size_t> turbine =
            causes_->isChecked() ? document().selection().onlyIndexIn(shown_->layout) : std::nullopt;
        // Even while it is empty, or a first click would move the cells from under the second.
        sources_->setVisible(causes_->isChecked());
        sources_->setEmptyText(turbine ? tr("No wake reaches it.") : QString());
        if (!figures || !turbine) {
            explaining_.cancel();
            directions_->setRose({});
            sources_->setContent({});
        } else if (document().inGesture()) {
            // The causes cost more than the figures, and would hold those up in a drag.
            return;
        } else if (!figures->estimate && explained_ != std::pair(figures, turbine)) {
            explaining_.follow(
                jobOf([figures, turbine](const std::stop_token&) { return causesOf(*figures, *turbine); },
                      [this](const WakeCauses& causes) { showCauses(causes); }));
        }
        explained_ = {figures, turbine};
    }

    void showCauses(const WakeCauses& causes)
    {
        directions_->setRose(causes.byDirection);
        sources_->setContent({{{.title = tr("Waked by"), .text = true}, {tr("MWh"), 1}},
                              static_cast<int>(causes.sources.size()),
                              [rows = causes.sources](int row, int column) { return rows[row][column]; }});
    }

    ProjectPtr shown_;
    /// From a row to its turbine's place in the layout.
    std::vector<std::size_t> order_;
    std::pair<FiguresPtr, std::optional<std::size_t>> explained_;
    Grid* table_ = new Grid(tr("Table of turbines"));
    RoseView* directions_ = new RoseView;
    Grid* sources_ = new Grid(tr("Turbines that wake the selected one"));
    QToolButton* causes_ = new QToolButton;
    QToolButton* allColumns_ = new QToolButton;
    std::optional<bool> causesWanted_;
    std::array<int, 5> fittedFor_{};
    LatestJob explaining_;
    std::size_t termColumnCount_ = 0;
};

} // namespace

QWidget* makeTurbineTablePanel(Workspace& workspace)
{
    return new TurbineTablePanel(workspace);
}

} // namespace leeward::ui
