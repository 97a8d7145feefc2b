#include "panels/pages.h"

#include "charts/measures.h"
#include "document/alternatives.h"
#include "forms/setting_rows.h"
#include "inner/money.h"
#include "panels/panel.h"
#include "panels/stand_in_notice.h"
#include "widgets/refusal.h"
#include "widgets/table_editor.h"

namespace leeward::ui {
namespace {

/// In the order of LossGroup.
QStringList lossGroupTitles()
{
    QStringList titles;
    for (std::size_t group = 0; group < names<LossGroup>.size(); ++group) {
        titles << toQt(leeward::titleOf(static_cast<LossGroup>(group)));
    }
    return titles;
}

/// A pasted cell may hold anything.
LossGroup lossGroupTitled(const QString& text)
{
    const QStringList titles = lossGroupTitles();
    const auto found = std::ranges::find_if(titles, [&](const QString& title) {
        return title.compare(text.trimmed(), Qt::CaseInsensitive) == 0;
    });
    if (found == titles.end() && !text.trimmed().isEmpty()) {
        refuse(Text::tr("“%1” is no group of losses. The groups are: %2.").arg(text, titles.join(", ")));
    }
    return found != titles.end() ? static_cast<LossGroup>(found - titles.begin()) : LossGroup::Other;
}

class EconomicsPanel : public Panel {
    Q_DECLARE_TR_FUNCTIONS(EconomicsPanel)
public:
    explicit EconomicsPanel(Workspace& shared)
        : Panel(shared, Part::Economics | Part::Terms | Part::Wind | Part::TurbineTypes)
    {
        addStandInNotice(form(),
                         tr("These costs and this price are typical ones. Enter yours, then confirm them."),
                         bindMember(document(), &Project::economics, &Economics::standIn));
        // Revenue, costs, and the rest.
        const std::vector<SettingGroup> groups = settingGroups(sourceOf(&Project::economics));
        addKind();
        addSettings(form(), document(), {groups[0]});
        addLosses();
        addSettings(form(), document(), {groups[1]});
        addComputedLines();
        form().note([this] { return explanationOf(economics().costModel); });
        addBalanceOfStation();
        addTypePrices();
        addSettings(form(), document(), std::vector(groups.begin() + 2, groups.end()));
        addSources();
    }

private:
    [[nodiscard]] const Economics& economics() const { return project().economics; }

    /// All that follows the kind of farm.
    static constexpr Parts kindParts = Part::Economics | Part::Wind | Part::Terms | Part::Assumptions;

    [[nodiscard]] Alternatives<Project>& farms() const
    {
        return document().aside<Alternatives<Project>>("kind of farm");
    }

    static Project partsOfKind(const Project& whole)
    {
        Project parts;
        copyParts(kindParts, whole, parts);
        return parts;
    }

    void addKind()
    {
        const auto isOf = [](FarmKind kind) {
            return [kind](const Project& farm) { return farm.economics.kind == kind; };
        };
        const auto kinds = [this, isOf] {
            Options options;
            for (const FarmKind kind : {FarmKind::Onshore, FarmKind::Offshore, FarmKind::Unstated}) {
                if (kind != FarmKind::Unstated ||
                    farms().recall(partsOfKind(project()), Kept::UntilEdited, isOf(kind)) != nullptr) {
                    options.push_back({toQt(leeward::titleOf(kind)), static_cast<int>(kind)});
                }
            }
            return options;
        };
        const auto choose = [this, isOf](Project& changed, FarmKind kind) {
            const Project parts =
                farms().switchFrom(partsOfKind(changed), Kept::UntilEdited, isOf(kind), [&](const Project&) {
                    changeKind(changed, kind);
                    letCostsFollow(economics(), changed);
                    return partsOfKind(changed);
                });
            copyParts(kindParts, parts, changed);
        };
        form().choice(tr("Kind of farm"), kinds,
                      Form::asVariant(bindWith<FarmKind>(
                          document(), [](const Project& shown) { return shown.economics.kind; }, choose)),
                      toQt(leeward::titleOf(FarmKind::Unstated)));
        form().explain(
            tr("Costs, losses, shear and turbulence follow the kind, unless you have changed them."));
        form().onlyIf([this] { return !costsHaveNoLines(project()); });
        form().note([this] { return toQt(sourcesOf(project()).front()); });
    }

    void addComputedLines()
    {
        for (const CostLine line : allCostLines) {
            form().onlyIf([this, line] {
                return !costsHaveNoLines(project()) &&
                       std::ranges::count(replacedBy(project()).lines, line) > 0;
            });
            form().readout(toQt(leeward::titleOf(line)), [] { return tr("computed"); });
        }
        form().onlyIf();
    }

    void addTypePrices()
    {
        const auto write = [this](const TableRows& rows) {
            editOrRefuse(document(), {tr("Edit prices by type")}, [&](Project& changed) {
                changed.economics.plain.typePrices.clear();
                for (const TableRow& row : rows) {
                    changed.economics.plain.typePrices.push_back(
                        {row[0].toString().toStdString(), row[1].toDouble()});
                }
            });
        };
        const auto nextType = [this](const TableRows&, std::size_t) {
            for (const TurbineType& type : project().turbineTypes) {
                if (std::ranges::count(economics().plain.typePrices, type.name, &TypePrice::type) == 0) {
                    return TableRow{toQt(type.name), economics().plain.turbinesPerKw};
                }
            }
            refuse(tr("Each turbine type has its price already."));
        };
        auto* table = new TableEditor(tr("Prices by type"), write, nextType);
        table->grid().fitRows(6);
        table->grid().setEmptyText(tr("All types cost the same per kW."));
        form().section(tr("Prices by type"), Form::Fold::Closed,
                       [this] { return !costsHaveNoLines(project()); });
        form().add(table, [this, table] {
            const std::vector<TypePrice>& prices = economics().plain.typePrices;
            table->grid().setContent({{{.title = tr("Turbine type"), .editable = true, .text = true},
                                       {toQt(unitText(trLater("%1/kW"), economics().currency)), {}, true}},
                                      static_cast<int>(prices.size()),
                                      [prices](int row, int column) {
                                          return column == 0 ? QVariant(toQt(prices[row].type))
                                                             : prices[row].perKw;
                                      }});
        });
    }

    void addSources()
    {
        form().section(tr("Sources"), Form::Fold::Open, [this] { return !sourcesOf(project()).empty(); });
        form().note([this] {
            QStringList sentences;
            for (const std::string& sentence : sourcesOf(project())) {
                sentences << toQt(sentence);
            }
            return sentences.join(u'\n');
        });
        form().onlyIf([this] { return economics().kind != FarmKind::Unstated; });
        form().buttons({{tr("Reset to the Kind's Defaults"), [this] {
                             editOrRefuse(document(), {tr("Reset economics")}, [](Project& changed) {
                                 resetEconomics(changed, changed.economics.kind);
                             });
                         }}});
    }

    void addLosses()
    {
        const auto write = [this](const TableRows& rows) {
            std::vector<Loss> losses;
            for (const TableRow& row : rows) {
                losses.push_back(
                    {row[0].toString().toStdString(), row[1].toDouble(), lossGroupTitled(row[2].toString())});
            }
            editOrRefuse(document(), {tr("Edit losses")},
                         [&](Project& changed) { changed.economics.losses = losses; });
        };
        const auto usualLoss = [](const TableRows& rows, std::size_t) {
            const auto named = [](LossGroup group, double percent) {
                const QString title = toQt(leeward::titleOf(group));
                return TableRow{title, percent, title};
            };
            const TableRows usual = {named(LossGroup::Availability, 3), named(LossGroup::Electrical, 2),
                                     named(LossGroup::Performance, 1)};
            return rows.size() < usual.size() ? usual[rows.size()] : named(LossGroup::Other, 0);
        };
        auto* table = new TableEditor(tr("Losses"), write, usualLoss);
        table->grid().fitRows(8);
        table->grid().setEmptyText(tr("None. Add availability, electrical and other losses here."));

        form().section(tr("Flat losses"));
        form().add(table, [this, table] {
            table->grid().setContent(
                {{{.title = tr("Loss"), .editable = true, .text = true},
                  {"%", 2, true},
                  {.title = tr("Group"), .editable = true, .text = true, .choices = lossGroupTitles()}},
                 static_cast<int>(economics().losses.size()),
                 [losses = economics().losses](int row, int column) {
                     const Loss& loss = losses[row];
                     return column == 1 ? QVariant(loss.percent)
                                        : toQt(column == 0 ? loss.name : leeward::titleOf(loss.group));
                 }});
        });
        form().onlyIf([this] { return !replacedBy(project()).losses.empty(); });
        form().note([this] {
            return tr("“%1” is not counted, since it is computed from the layout.")
                .arg(toQt(replacedBy(project()).losses.front()));
        });
        form().onlyIf([this] { return economics().losses.size() > 1; });
        form().readout(tr("Together"), [this] {
            const double kept = CostCalculator(economics(), replacedBy(project())).deliveredShare();
            return styleOf(Measure::OtherLoss, economics()).withUnit(100 * (1 - kept));
        });
        form().explain(tr("Each loss takes its share of what the others leave."));
    }

    void addBalanceOfStation()
    {
        form().onlyIf([this] { return economics().costModel == CostModel::Stanley2021; });
        const auto write = [this](const TableRows& rows) {
            editOrRefuse(document(), {tr("Edit balance of station")}, [&](Project& changed) {
                std::vector<BalanceOfStationRow>& table = changed.economics.stanley2021.balanceOfStation;
                table.clear();
                for (const TableRow& row : rows) {
                    table.push_back({row[0].toDouble(), row[1].toDouble()});
                }
                std::ranges::sort(table, {}, &BalanceOfStationRow::capacityMw);
            });
        };
        auto* table =
            new TableEditor(tr("Balance of station"), write, TableEditor::interpolating({100.0, 400.0}));
        table->grid().fitRows(9);
        form().add(table, [this, table] {
            const std::vector<BalanceOfStationRow>& rows = economics().stanley2021.balanceOfStation;
            table->grid().setContent(
                {{{tr("Farm capacity\n(MW)"), {}, true},
                  {tr("Balance of station\n(%1/kW)").arg(toQt(economics().currency)), {}, true}},
                 static_cast<int>(rows.size()),
                 [rows](int row, int column) {
                     return column == 0 ? rows[row].capacityMw : rows[row].costPerKw;
                 }});
        });
    }
};

} // namespace

QWidget* makeEconomicsPanel(Workspace& workspace)
{
    return new EconomicsPanel(workspace);
}

} // namespace leeward::ui
