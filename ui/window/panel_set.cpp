#include "window/panel_set.h"

#include "document/workspace.h"
#include "inner/inputs.h"
#include "panels/pages.h"
#include "panels/stand_in_notice.h"
#include "panels/term_panels.h"
#include "style/icons.h"
#include "style/text.h"
#include "style/theme.h"
#include "terms/term_sources.h"
#include "terms/term_views.h"
#include "widgets/labels.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QPainter>
#include <QStackedWidget>
#include <QTabWidget>

#include <QTimer>
#include <vector>

namespace leeward::ui {
namespace {

/// A tab with its icon above its title. Six of them fit a narrow dock in one row.
class PageButton : public QAbstractButton {
public:
    PageButton(const QString& title, QString iconName) : iconName_(std::move(iconName))
    {
        setText(title);
        setToolTip(title);
        setCheckable(true);
        setFocusPolicy(Qt::TabFocus);
        setAttribute(Qt::WA_Hover);
        setFont(scaledFont(font(), 0.82));
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    }

    [[nodiscard]] QSize sizeHint() const override
    {
        return {std::max(fontMetrics().horizontalAdvance(text()) + 6, 34), fontMetrics().height() + 33};
    }
    [[nodiscard]] QSize minimumSizeHint() const override { return {34, sizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Theme& theme = currentTheme();
        const QColor color = isChecked() ? theme.accent : underMouse() ? theme.text : theme.mutedText;
        QPainter painter(this);
        if (hasFocus()) {
            painter.fillRect(rect(), withAlpha(theme.accent, 30));
        }
        const int thickness = isChecked() ? 2 : 1;
        painter.fillRect(0, height() - thickness, width(), thickness,
                         isChecked() ? theme.accent : theme.border);
        ui::icon(iconName_, color).paint(&painter, (width() - 20) / 2, 6, 20, 20);
        painter.setPen(color);
        painter.drawText(rect().adjusted(0, 27, 0, 0), Qt::AlignHCenter,
                         fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }

private:
    QString iconName_;
};

/// Tells its dock what size suits it, whatever its pages would like.
template <class Base> class Sized : public Base {
public:
    explicit Sized(QSize size) : size_(size) {}
    [[nodiscard]] QSize sizeHint() const override { return size_; }

private:
    QSize size_;
};

/// A second row of tabs, with a page for each term. A term that the project lacks takes no room.
QLayout* addTermPages(Workspace& workspace, QButtonGroup* group, QStackedWidget* stack)
{
    auto* row = new QHBoxLayout;
    for (const auto& term : knownTerms()) {
        const TermView view = termViewOf(term->key());
        auto* button = new PageButton(toQt(term->title()), view.icon);
        QWidget* page = makeTermPanel(workspace, term, view.addRows, [term](Project& changed) {
            forgetSourcesOfTerm(changed, term->key());
        });
        page->setAccessibleName(button->text());
        group->addButton(button, stack->addWidget(page));
        row->addWidget(button);
        const auto update = [=, &workspace] {
            const bool present = findTerm(workspace.document.project().terms, term->key()) != nullptr;
            button->setHidden(!present);
            if (!present && button->isChecked()) {
                group->button(0)->setChecked(true);
            }
        };
        button->hide();
        QTimer::singleShot(0, button, update);
        QObject::connect(&workspace.document, &Document::changed, button, update);
        // The user has just added it, and wants to see what it offers.
        QObject::connect(&workspace.document, &Document::edited, button,
                         [=, &workspace](const Project& before) {
                             const auto& terms = workspace.document.project().terms.list;
                             const auto added = std::ranges::find_if(terms, [&](const auto& each) {
                                 return findTerm(before.terms, each->key()) == nullptr;
                             });
                             if (added != terms.end() && (*added)->key() == std::string_view(term->key())) {
                                 button->setChecked(true);
                             }
                         });
    }
    return row;
}

/// A tab for each term, which shows while the term has tables.
void addTermDetails(Workspace& workspace, QTabWidget* tabs)
{
    for (const auto& term : knownTerms()) {
        const TermView view = termViewOf(term->key());
        QWidget* page =
            view.makeDetails ? view.makeDetails(workspace) : makeTermTablesPanel(workspace, term->key());
        const int index =
            tabs->addTab(withStandInFoot(page, workspace.document, energyBasis), toQt(term->title()));
        tabs->setTabVisible(index, false);
        const auto update = [=, &workspace] {
            const auto result = termResultOf(workspace, term->key());
            const bool shown = findTerm(workspace.document.project().terms, term->key()) != nullptr &&
                               (view.showsDetails ? view.showsDetails(workspace)
                                : result          ? !result->tables.empty()
                                                  : tabs->isTabVisible(index));
            if (tabs->isTabVisible(index) != shown) {
                tabs->setTabVisible(index, shown);
            }
        };
        QObject::connect(&workspace.evaluation, &LiveEvaluation::updated, tabs, update);
        if (view.detailsAreStudy) {
            QObject::connect(&workspace.studies, &StudyController::updated, tabs, update);
            QObject::connect(&workspace.view, &ViewState::studyRequested, tabs, [=](StudyKind kind) {
                if (kind == StudyKind::Term) {
                    update();
                    tabs->setCurrentIndex(index);
                }
            });
        }
    }
}

} // namespace

QWidget* makeInputPanels(Workspace& workspace)
{
    struct Page {
        QString title;
        QString icon;
        QWidget* widget;
    };
    const std::vector<Page> pages = {
        {Text::tr("Site"), "region", makeSitePanel(workspace)},
        {Text::tr("Wind"), "wind",
         withMarkedCharts(makeWindPanel(workspace), workspace.document, {.wind = true})},
        {Text::tr("Turbines"), "turbine",
         withMarkedCharts(makeTurbinesPanel(workspace), workspace.document, {.turbine = true})},
        {Text::tr("Wake model", "short, for a tab"), "wake", makeWakePanel(workspace)},
        {Text::tr("Economics", "short, for a tab"), "economics", makeEconomicsPanel(workspace)},
        {Text::tr("Layouts"), "layers",
         withStandInFoot(makeLayoutsPanel(workspace), workspace.document, moneyBasis)}};
    auto* panels = new Sized<QWidget>({310, 600});
    panels->setMinimumWidth(270);
    auto* tabs = new QHBoxLayout;
    auto* stack = new QStackedWidget;
    auto* group = new QButtonGroup(panels);
    for (const Page& page : pages) {
        auto* button = new PageButton(page.title, page.icon);
        page.widget->setAccessibleName(page.title);
        group->addButton(button, stack->addWidget(page.widget));
        tabs->addWidget(button, button->sizeHint().width() + 20);
    }
    group->button(0)->setChecked(true);
    QObject::connect(group, &QButtonGroup::idToggled, stack, [stack](int page, bool checked) {
        if (checked) {
            stack->setCurrentIndex(page);
        }
    });
    auto* column = new QVBoxLayout(panels);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(tabs);
    column->addLayout(addTermPages(workspace, group, stack));
    column->addWidget(stack, 1);
    return panels;
}

QWidget* makeResultPanels(Workspace& workspace)
{
    auto* panels = new Sized<QWidget>({270, 600});
    panels->setMinimumWidth(240);
    auto* column = new QVBoxLayout(panels);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(makeFiguresPanel(workspace));
    column->addWidget(makeOptimizePanel(workspace), 1);
    return panels;
}

QWidget* makeDetailPanels(Workspace& workspace)
{
    auto* tabs = new Sized<QTabWidget>({800, 200});
    tabs->setDocumentMode(true);
    tabs->setAccessibleName(Text::tr("Details"));
    tabs->addTab(withMarkedCharts(makeConvergencePanel(workspace), workspace.document, moneyBasis),
                 Text::tr("Convergence"));
    // In the order of StudyKind.
    const int firstStudy = tabs->addTab(makeCountPanel(workspace), Text::tr("Trade-offs"));
    tabs->addTab(makePricePanel(workspace), Text::tr("Price"));
    tabs->addTab(makeRacePanel(workspace), Text::tr("Race"));
    tabs->addTab(makeStagesPanel(workspace), Text::tr("Stages"));
    const int lastStudy = tabs->addTab(makeTurbineStudyPanel(workspace), Text::tr("Types"));
    QObject::connect(&workspace.view, &ViewState::studyRequested, tabs, [tabs, firstStudy](StudyKind kind) {
        // The price's page shows the count study too.
        if (kind != StudyKind::Term &&
            (kind != StudyKind::Count ||
             tabs->currentIndex() != firstStudy + static_cast<int>(StudyKind::Price))) {
            tabs->setCurrentIndex(firstStudy + static_cast<int>(kind));
        }
    });
    QObject::connect(tabs, &QTabWidget::tabBarClicked, tabs, [=, &workspace](int index) {
        if (index >= firstStudy && index <= lastStudy) {
            workspace.view.showStudy(static_cast<StudyKind>(index - firstStudy));
        }
    });
    tabs->addTab(withStandInFoot(makeWindChartsPanel(workspace), workspace.document, energyBasis),
                 Text::tr("Wind"));
    tabs->addTab(withStandInFoot(makeYieldPanel(workspace), workspace.document, energyBasis),
                 Text::tr("Yield"));
    tabs->addTab(withStandInFoot(makeCashFlowPanel(workspace), workspace.document, moneyBasis),
                 Text::tr("Cash flow"));
    tabs->addTab(withStandInFoot(makeTurbineTablePanel(workspace), workspace.document, energyBasis),
                 Text::tr("Turbines"));
    addTermDetails(workspace, tabs);
    QWidget* problems = makeProblemsPanel(workspace);
    tabs->addTab(problems, Text::tr("Problems"));
    QObject::connect(&workspace.evaluation, &LiveEvaluation::updated, tabs, [tabs, problems, &workspace] {
        const FiguresPtr figures = workspace.evaluation.figures();
        const std::size_t count = figures ? figures->evaluation.violations.size()
                                          : static_cast<std::size_t>(!workspace.evaluation.error().isEmpty());
        const QString title = count > 0 ? Text::tr("Problems (%L1)").arg(count) : Text::tr("Problems");
        if (const int index = tabs->indexOf(problems); tabs->tabText(index) != title) {
            tabs->setTabText(index, title);
        }
    });
    return tabs;
}

} // namespace leeward::ui
