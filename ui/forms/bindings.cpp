#include "forms/bindings.h"

#include "forms/choices.h"
#include "forms/setting_rows.h"
#include "widgets/table_editor.h"

namespace leeward::ui {
namespace {

void putRows(const ListRef& list, const TableRows& rows)
{
    list.reset(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row) {
        auto cell = rows[row].begin();
        for (const Field& field : list[row].fields()) {
            if (const auto* text = std::get_if<std::string*>(&field.value)) {
                **text = cell->toString().toStdString();
            } else {
                putNumber(field.value, cell->isValid() ? std::optional(cell->toDouble()) : std::nullopt);
            }
            ++cell;
        }
    }
}

void addTable(Form& form, Document& document, const SettingRow& setting)
{
    const auto write = [&document, setting](const TableRows& rows) {
        editOrRefuse(document, {Text::tr("Edit %1").arg(setting.title())}, [&](Project& project) {
            putRows(std::get<ListRef>(setting.toChangeIn(project)), rows);
        });
    };
    const TableRow usual = setting.usualRow();
    const bool numbers =
        std::ranges::all_of(usual, [](const QVariant& cell) { return cell.typeId() == QMetaType::Double; });
    const TableEditor::NewRow repeating = [usual](const TableRows& rows, std::size_t position) {
        TableRow row = position > 0 ? rows[position - 1] : usual;
        // A first column of text names the rows.
        const QString name = row.front().typeId() == QMetaType::QString ? row.front().toString() : QString();
        const auto isTaken = [&](const TableRow& other) { return other.front() == row.front(); };
        for (int number = 2; !name.isEmpty() && std::ranges::any_of(rows, isTaken); ++number) {
            row.front() = QStringLiteral("%1 (%2)").arg(name, QString::number(number));
        }
        return row;
    };
    auto* table =
        new TableEditor(setting.title(), write, numbers ? TableEditor::interpolating(usual) : repeating);
    table->grid().fitRows(8);
    table->grid().setEmptyText(setting.texts().front());
    form.note(setting.title());
    form.add(table,
             [&document, setting, table] { table->grid().setContent(setting.tableIn(document.project())); });
}

void addControl(Form& form, Document& document, const SettingRow& setting)
{
    // A longer choice does not fit beside its label.
    constexpr qsizetype longestBeside = 22;
    using Kind = SettingRow::Kind;
    const auto value = bindWith<std::optional<double>>(
        document, [setting](const Project& project) { return numberIn(setting.valueIn(project)); },
        [setting](Project& project, std::optional<double> number) {
            putNumber(setting.toChangeIn(project), number);
        });
    const auto present = [value] { return *value.get(); };
    const QStringList texts = setting.texts();
    if (setting.kind() == Kind::Choice) {
        const bool wide =
            std::ranges::any_of(texts, [](const QString& text) { return text.size() > longestBeside; });
        (wide ? form.wide() : form)
            .choice(setting.title(), texts,
                    bindRewritingChoice(document, setting.key()).value_or(Binding<int>{present, value.set}));
    } else if (setting.kind() == Kind::Flag) {
        form.flag(setting.title(), {present, value.set});
    } else if (setting.kind() == Kind::Text) {
        form.text(setting.title(), bindWith<std::string>(
                                       document,
                                       [setting](const Project& project) {
                                           return *std::get<std::string*>(setting.valueIn(project));
                                       },
                                       [setting](Project& project, const std::string& text) {
                                           *std::get<std::string*>(setting.toChangeIn(project)) = text;
                                       }));
    } else {
        NumberField* field = setting.kind() == Kind::OptionalNumber
                                 ? form.number(setting.title(), setting.format(), value, texts.front())
                                 : form.number(setting.title(), setting.format(), {present, value.set});
        form.alsoUpdate([&document, field, setting] { field->setUnit(setting.unit(document.project())); });
    }
}

} // namespace

void editOrRefuse(Document& document, const EditName& name, const Document::Change& change)
{
    document.editOrThrow(name.text, change, name.mergeKey);
}

void addSettings(Form& form, Document& document, const std::vector<SettingRow>& settings)
{
    for (const SettingRow& setting : settings) {
        form.onlyIf([&document, setting] { return setting.appliesTo(document.project()); });
        (setting.kind() == SettingRow::Kind::Table ? addTable : addControl)(form, document, setting);
        form.explain(setting.help());
    }
    form.onlyIf();
}

void addSettings(Form& form, Document& document, const std::vector<SettingGroup>& groups)
{
    for (const SettingGroup& group : groups) {
        if (!group.title.isEmpty()) {
            form.section(group.title, Form::Fold::Open, [&document, settings = group.settings] {
                return std::ranges::any_of(settings, [&](const SettingRow& setting) {
                    return setting.appliesTo(document.project());
                });
            });
        }
        addSettings(form, document, group.settings);
    }
}

} // namespace leeward::ui
