#include "panels/pages.h"

#include "charts/measures.h"
#include "forms/setting_rows.h"
#include "panels/panel.h"
#include "widgets/table_editor.h"

namespace leeward::ui {
namespace {

class EconomicsPanel : public Panel {
    Q_DECLARE_TR_FUNCTIONS(EconomicsPanel)
public:
    explicit EconomicsPanel(Workspace& shared) : Panel(shared, Part::Economics)
    {
        const std::vector<SettingGroup> groups = settingGroups(sourceOf(&Project::economics));
        addSettings(form(), document(), {groups.front()});
        addLosses();
        addSettings(form(), document(), std::vector(groups.begin() + 1, groups.end()));
        form().note([this] { return explanationOf(economics().costModel); });
        addBalanceOfStation();
    }

private:
    [[nodiscard]] const Economics& economics() const { return project().economics; }

    void addLosses()
    {
        const auto write = [this](const TableRows& rows) {
            editOrRefuse(document(), {tr("Edit losses")}, [&](Project& changed) {
                changed.economics.losses.clear();
                for (const TableRow& row : rows) {
                    changed.economics.losses.push_back({row[0].toString().toStdString(), row[1].toDouble()});
                }
            });
        };
        const auto usualLoss = [](const TableRows& rows, std::size_t) {
            const TableRows usual = {
                {tr("Availability"), 3.0}, {tr("Electrical"), 2.0}, {tr("Performance"), 1.0}};
            return rows.size() < usual.size() ? usual[rows.size()] : TableRow{tr("Other"), 0.0};
        };
        auto* table = new TableEditor(tr("Losses"), write, usualLoss);
        table->grid().fitRows(8);
        table->grid().setEmptyText(tr("None. Add availability, electrical and other losses here."));
        form().section(tr("Losses other than wakes"));
        form().add(table, [this, table] {
            table->grid().setContent(
                {{{.title = tr("Loss"), .editable = true, .text = true}, {tr("Share (%)"), 2, true}},
                 static_cast<int>(economics().losses.size()),
                 [losses = economics().losses](int row, int column) {
                     return column == 0 ? QVariant(toQt(losses[row].name)) : losses[row].percent;
                 }});
        });
        form().onlyIf([this] { return economics().losses.size() > 1; });
        form().readout(tr("Together"), [this] {
            double kept = 1;
            for (const Loss& loss : economics().losses) {
                kept *= 1 - loss.percent / 100;
            }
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
