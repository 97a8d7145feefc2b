#include "report/sections.h"

#include "forms/setting_rows.h"
#include "inner/evaluation.h"
#include "style/quantities.h"
#include "style/text.h"
#include "widgets/number_text.h"

#include <algorithm>

namespace leeward::ui::report {
namespace {

Table tableOfColumns(const std::vector<TermColumn>& columns, const Economics& economics)
{
    Table table;
    QStringList totals;
    for (const TermColumn* column : shownColumns(columns)) {
        const MeasureStyle style = cellStyleOf(column->quantity, economics);
        table.titles << style.columnTitle();
        table.alignment += column->holdsText() ? u'l' : u'r';
        table.rows.resize(column->cells.size());
        double total = 0;
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const QVariant cell = variantOf(column->cells[row]);
            total += cell.toDouble();
            table.rows[row] << (cell.typeId() == QMetaType::QString
                                    ? cell.toString()
                                    : style.number(cell.isValid() ? std::optional(cell.toDouble())
                                                                  : std::nullopt));
        }
        totals << (column->summed ? style.number(total) : totals.empty() ? Text::tr("Total") : QString());
    }
    if (!table.rows.empty() && std::ranges::any_of(columns, &TermColumn::summed)) {
        table.strongRow = table.rows.size();
        table.rows.push_back(totals);
    }
    return table;
}

Table tableOfGrid(const GridContent& content)
{
    Table table{.rows = std::vector<QStringList>(static_cast<std::size_t>(content.rows))};
    for (int index = 0; index < std::ssize(content.columns); ++index) {
        const GridColumn& column = content.columns[index];
        table.titles << column.title;
        table.alignment += column.text ? u'l' : u'r';
        for (int row = 0; row < content.rows; ++row) {
            const QVariant cell = content.cell(row, index);
            table.rows[row] << (column.text || !cell.isValid() ? cell.toString()
                                                               : typedText(cell.toDouble() * column.scale));
        }
    }
    return table;
}

/// The summary's map is too busy to follow lines on.
Illustrations mapOfLines(const Subject& subject, const QString& title)
{
    Illustration map = mapIllustration(subject, {.overlay = Overlay::None}, title);
    map.picture.size.setHeight(500);
    return {{map}};
}

void addUnlessEmpty(Section& section, const QString& heading, Table table)
{
    if (!table.rows.empty()) {
        section.blocks.insert(section.blocks.end(), {Subheading{heading}, std::move(table)});
    }
}

/// The first overlay, and each other one that shows a limit.
void addOverlayMaps(Section& section, const Subject& subject, const Term& term)
{
    const std::vector<TermOverlay> overlays = term.overlays();
    for (const TermOverlay& overlay : overlays) {
        if (&overlay != overlays.data() && overlay.limits.empty()) {
            continue;
        }
        const QString label = toQt(leeward::tr(overlay.quantity.label));
        const MapSettings settings{.overlay = Overlay::Term, .termOverlay = overlay.quantity.key};
        section.blocks.emplace_back(Illustrations{
            {mapIllustration(subject, settings, label)},
            overlay.limits.empty() ? Text::tr("%1, with contours.").arg(label)
                                   : Text::tr("%1, with contours. A red line marks each limit.").arg(label)});
    }
}

} // namespace

Table settingsTable(const Project& project, std::vector<QStringList> first,
                    const std::vector<SettingGroup>& groups)
{
    Table table{.alignment = "ll", .rows = std::move(first)};
    for (const SettingGroup& group : groups) {
        for (const SettingRow& setting : group.settings) {
            if (setting.kind() != SettingRow::Kind::Table && setting.appliesTo(project)) {
                table.rows.push_back({setting.title(), setting.valueText(project)});
            }
        }
    }
    return table;
}

Section termSection(const Subject& subject, std::size_t index)
{
    const Project& project = subject.project;
    const std::shared_ptr<const TermSettings>& settings = project.terms.list.at(index);
    const TermResult& result = termResultsOf(subject.evaluation)[index];
    Section section{toQt(result.title)};

    KeyFigures figures;
    for (const Figure& figure : result.figures) {
        const MeasureStyle style = styleOf(figure.quantity, project.economics);
        figures.items.push_back({style.title, style.number(figure.value), style.unit});
    }
    if (!figures.items.empty()) {
        section.blocks.emplace_back(figures);
    }
    if (std::ranges::count(result.features, TermFeature::Symbol::Line, &TermFeature::symbol) > 0) {
        section.blocks.emplace_back(mapOfLines(subject, section.title));
    }
    for (const std::string& remark : settings->remarks(project)) {
        section.blocks.emplace_back(Paragraph{toQt(remark)});
    }
    for (const ExcludedGround& ground : settings->excludedGround(project, subject.stop)) {
        if (!ground.caveat.empty()) {
            section.blocks.emplace_back(Paragraph{toQt(ground.caveat), Tone::Caution});
        }
    }

    addOverlayMaps(section, subject, *subject.evaluator.terms().at(index).term);

    const std::vector<SettingGroup> groups = settingGroups(sourceOf(settings));
    addUnlessEmpty(section, Text::tr("Settings"), settingsTable(project, {}, groups));
    for (const SettingGroup& group : groups) {
        for (const SettingRow& setting : group.settings) {
            if (setting.kind() == SettingRow::Kind::Table && setting.appliesTo(project)) {
                addUnlessEmpty(section, setting.title(), tableOfGrid(setting.tableIn(project)));
            }
        }
    }

    for (const TermTable& table : result.tables) {
        addUnlessEmpty(section, toQt(table.title), tableOfColumns(table.columns, project.economics));
    }
    if (Table table = tableOfColumns(result.turbineColumns, project.economics); !table.rows.empty()) {
        table.titles.prepend(Text::tr("ID"));
        table.alignment.prepend(u'l');
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            // A row of totals may follow the turbines.
            table.rows[row].prepend(row < project.layout.size() ? toQt(project.layout[row].id) : QString());
        }
        addUnlessEmpty(section, Text::tr("By turbine"), std::move(table));
    }
    return section;
}

} // namespace leeward::ui::report
