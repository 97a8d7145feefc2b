#include "panels/pages.h"

#include "charts/plot_view.h"
#include "charts/project_charts.h"
#include "dialogs/imports.h"
#include "document/layout_change.h"
#include "inner/inputs.h"
#include "panels/panel.h"
#include "panels/stand_in_notice.h"
#include "panels/turbine_edits.h"
#include "panels/turbine_sections.h"
#include "widgets/labels.h"

#include <QMenu>

namespace leeward::ui {
namespace {

class TurbinesPanel : public Panel {
    Q_DECLARE_TR_FUNCTIONS(TurbinesPanel)
public:
    explicit TurbinesPanel(Workspace& shared)
        : Panel(shared, Part::TurbineTypes | Part::Layout | Part::Neighbors | Part::Terms, 15)
    {
        connect(&document(), &Document::selectionChanged, this, [this] {
            followed_.clear();
            followSelection();
            invalidate();
        });
        connect(&document(), &Document::changed, this, [this](Parts parts) {
            if (parts.testAnyFlags(Part::TurbineTypes | Part::Layout)) {
                followSelection();
            }
        });
        connect(&document(), &Document::edited, this, [this](const Project& before) {
            if (const auto& types = project().turbineTypes; types.size() > before.turbineTypes.size()) {
                choose(std::ranges::mismatch(types, before.turbineTypes).in1 - types.begin());
            }
        });
        addSelectedTurbines(form(), document());
        addTypes();
        addNeighbors(form(), document());
    }

private:
    [[nodiscard]] bool hasTypes() const { return !project().turbineTypes.empty(); }
    [[nodiscard]] std::size_t index() const { return std::min(chosen_, project().turbineTypes.size() - 1); }
    [[nodiscard]] const TurbineType& type() const { return project().turbineTypes[index()]; }

    void choose(std::size_t at)
    {
        chosen_ = at;
        chosenName_ = hasTypes() ? type().name : std::string();
    }

    /// Stays with a type that moves in the list, and turns to that of the selected turbines when it changes.
    void followSelection()
    {
        const std::vector<std::size_t> selected = document().selection().indicesIn(project().layout);
        const std::string name = selected.empty() ? std::string() : project().layout[selected.front()].type;
        if (std::exchange(followed_, name) != name && !name.empty()) {
            chosenName_ = name;
        }
        const std::vector<TurbineType>& types = project().turbineTypes;
        const auto named = std::ranges::find(types, chosenName_, &TurbineType::name);
        choose(named != types.end() ? static_cast<std::size_t>(named - types.begin()) : chosen_);
    }

    void add(const TurbineType& added)
    {
        document().edit(tr("Add turbine type"), [&](Project& changed) { addType(changed, added); });
    }

    QMenu* makeAddMenu()
    {
        auto* menu = new QMenu(this);
        for (const TurbineType& each : turbineLibrary()) {
            menu->addAction(tr("%1, %L2 m rotor (approximate)").arg(toQt(each.name)).arg(each.rotorDiameterM),
                            this, [this, each] { add(each); });
        }
        menu->addSeparator();
        menu->addAction(tr("From Rating and Diameter…"), this,
                        [this] { openTurbineGenerator(this, document()); });
        menu->addAction(tr("From a File…"), this,
                        [this] { askAndImport(this, workspace(), {io::Role::Turbine}); });
        QAction* copy = menu->addAction(tr("Copy of This Type"), this, [this] { add(TurbineType(type())); });
        connect(menu, &QMenu::aboutToShow, this, [this, copy] { copy->setEnabled(hasTypes()); });
        return menu;
    }

    void useForAll()
    {
        editTypes(document(), tr("Change turbine type"), [name = type().name](Project& changed) {
            putTypeFirst(changed, name);
            for (Turbine& turbine : changed.layout) {
                giveType(turbine, name);
            }
        });
    }

    void addTypes()
    {
        const auto any = [this] { return hasTypes(); };
        const auto names = [this] {
            QStringList titles;
            for (const TurbineType& each : project().turbineTypes) {
                titles << toQt(each.name);
            }
            return Form::numbered(titles);
        };
        const auto remove = [this] {
            const bool wasFirst = index() == 0;
            editOrRefuse(document(), {tr("Remove turbine type")},
                         [this](Project& changed) { removeType(changed, index()); });
            if (wasFirst && hasTypes()) {
                document().tell(tr("New turbines now take the type “%1”.")
                                    .arg(toQt(project().turbineTypes.front().name)));
            }
        };
        form().section(tr("Turbine types"));
        form().wide().choice(
            tr("Turbine type"), names,
            Form::asVariant<std::size_t>(
                {[this] { return index(); }, [this](std::size_t value, const EditName&) { choose(value); }}),
            tr("None yet"));
        form().buttons({{.text = tr("Add"), .menu = makeAddMenu()},
                        {tr("Curves…"), [this] { openCurveEditor(this, workspace(), index()); }, any},
                        {tr("Modes…"), [this] { openModeEditor(this, workspace(), index()); }, any},
                        {tr("Remove"), remove, any}});

        form().onlyIf(any);
        auto* plot = new PlotView;
        plot->setFixedHeight(185);
        form().add(plot, [this, plot] {
            if (plotted_ != type()) {
                plotted_ = type();
                plot->setPlot(turbineCurves(plotted_));
            }
        });
        const auto edited = [this](auto& each) -> auto& { return each.turbineTypes[index()]; };
        addStandInNotice(form(),
                         tr("This type only stands in. Add the one that you plan with, or confirm it."),
                         bindAt(document(), edited, &TurbineType::standIn));
        form().text(tr("Type name"), bindWith<std::string>(
                                         document(), [this](const Project&) { return type().name; },
                                         [this](Project& changed, const std::string& name) {
                                             renameType(changed, index(), name);
                                         }));
        form().number(tr("Rated power"), {.unit = tr("kW"), .step = 100},
                      bindAt(document(), edited, &TurbineType::ratedPowerKw));
        form().explain(
            tr("Sets the capacity and the costs. A power table stays as it is, unless the type is derated."));
        addDerating(bindAt(document(), edited, &TurbineType::derated));
        form().number(tr("Rotor diameter"), {.unit = tr("m")},
                      bindAt(document(), edited, &TurbineType::rotorDiameterM));
        form().number(tr("Usual hub height"), {.unit = tr("m")},
                      bindAt(document(), edited, &TurbineType::hubHeightM));
        form().note([this] {
            QStringList notes = {tr("Turbines of this type: %L1.").arg(inUse())};
            if (index() == 0) {
                notes << tr("New ones take it.");
            }
            if (type().approximate) {
                notes << tr("Its curves are approximate, not a maker's.");
            }
            return notes.join(u' ');
        });
        form().onlyIf([this] { return project().turbineTypes.size() > 1; });
        form().buttons(
            {{tr("Use for new ones"), [this] { useForNewTurbines(document(), std::string(type().name)); },
              [this] { return index() > 0; }},
             {tr("Use for all"), [this] { useForAll(); },
              [this] { return index() > 0 || inUse() < std::ssize(project().layout); }}});
    }

    void addDerating(const Binding<bool>& derated)
    {
        auto* notice = new Notice(Notice::Kind::Warning);
        const auto derate = [this, notice, derated] {
            form().attempt(notice, [&] { derated.set(true, {tr("Derate turbine type")}); });
        };
        form().add(notice, [this, notice, derate] {
            notice->setAction(exceedsRating(type()) ? tr("Derate") : QString(), derate);
            QStringList sentences;
            for (const std::string& sentence : contradictionsOf(type())) {
                sentences << toQt(sentence);
            }
            return sentences.join(u' ');
        });
        // The cubic law follows the rating anyway.
        form().onlyIf([this] { return hasTypes() && !std::holds_alternative<CubicPower>(type().power); });
        form().flag(tr("Derated to this power"), derated);
        form().explain(tr("Caps the power curve at the rating, and lowers the thrust with it."));
        form().onlyIf([this] { return hasTypes(); });
    }

    [[nodiscard]] std::ptrdiff_t inUse() const
    {
        return std::ranges::count(project().layout, type().name, &Turbine::type);
    }

    std::size_t chosen_ = 0;
    std::string chosenName_;
    /// The type of the selection, when that was last looked at.
    std::string followed_;
    TurbineType plotted_;
};

} // namespace

QWidget* makeTurbinesPanel(Workspace& workspace)
{
    return new TurbinesPanel(workspace);
}

} // namespace leeward::ui
