#include "panels/bindings.h"

#include "panels/model_settings.h"
#include "widgets/refusal.h"

namespace leeward::ui {

void editOrRefuse(Document& document, const EditName& name, const Document::Change& change)
{
    QString reason;
    const QObject listener;
    QObject::connect(&document, &Document::editRefused, &listener,
                     [&](const QString& text) { reason = text; });
    if (!document.edit(name.text, change, name.mergeKey)) {
        refuse(reason);
    }
}

void addSettings(Form& form, Document& document, const std::vector<ModelSetting>& settings)
{
    for (const ModelSetting& setting : settings) {
        const auto value = bindWith<std::optional<double>>(document, setting.get, setting.set);
        const auto present = [value] { return *value.get(); };
        form.onlyIf([&document, setting] { return setting.appliesTo(document.project()); });
        if (setting.kind == ModelSetting::Kind::Choice) {
            form.choice<int>(setting.title, setting.texts, {present, value.set});
        } else if (setting.kind == ModelSetting::Kind::Flag) {
            form.flag(setting.title, {present, value.set});
        } else if (setting.kind == ModelSetting::Kind::OptionalNumber) {
            form.number(setting.title, setting.format, value, setting.texts.front());
        } else {
            NumberField* field = form.number(setting.title, setting.format, {present, value.set});
            form.alsoUpdate(
                [&document, field, setting] { field->setUnit(setting.unit(document.project())); });
        }
        form.explain(setting.help);
    }
    form.onlyIf();
}

void addSettings(Form& form, Document& document, const std::vector<SettingGroup>& groups)
{
    for (const SettingGroup& group : groups) {
        form.section(group.title, Form::Fold::Open, [&document, settings = group.settings] {
            return std::ranges::any_of(
                settings, [&](const ModelSetting& setting) { return setting.appliesTo(document.project()); });
        });
        addSettings(form, document, group.settings);
    }
}

} // namespace leeward::ui
