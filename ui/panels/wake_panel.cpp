#include "panels/pages.h"

#include "document/alternatives.h"
#include "forms/setting_rows.h"
#include "inner/inputs.h"
#include "panels/panel.h"

namespace leeward::ui {
namespace {

class WakePanel : public Panel {
    Q_DECLARE_TR_FUNCTIONS(WakePanel)
public:
    explicit WakePanel(Workspace& shared) : Panel(shared, Part::WakeModel)
    {
        addPresets();
        addSettings(form(), document(), settingGroups(sourceOf(&Project::wakeModel)));
    }

private:
    [[nodiscard]] Alternatives<WakeModel>& models() const
    {
        return document().aside<Alternatives<WakeModel>>("wake model");
    }

    void addPresets()
    {
        Options options;
        for (const WakePreset& preset : wakePresets()) {
            options.push_back({toQt(preset.title), toQt(preset.name), toQt(preset.summary)});
        }
        const auto name = [](const Project& shown) { return QVariant(toQt(presetNameOf(shown.wakeModel))); };
        form().section(tr("Preset"));
        // The user's own settings stay on offer, under the empty name that they have among the presets.
        const auto offered = [this, options] {
            Options all = options;
            const auto isOwn = [](const WakeModel& model) { return presetNameOf(model).empty(); };
            if (isOwn(project().wakeModel) ||
                models().recall(project().wakeModel, Kept::Always, isOwn) != nullptr) {
                all.push_back(
                    {tr("Your own settings"), QString(""), tr("The parts below differ from every preset.")});
            }
            return all;
        };
        const auto choose = [this](Project& changed, const QVariant& preset) {
            const std::string wanted = preset.toString().toStdString();
            changed.wakeModel = models().switchFrom(
                changed.wakeModel, Kept::Always,
                [&](const WakeModel& model) { return presetNameOf(model) == wanted; },
                [&](const WakeModel&) { return wakePreset(wanted); });
        };
        form().wide().choice(tr("Wake preset"), offered, bindWith<QVariant>(document(), name, choose));
        form().note([=, this] {
            const auto preset = std::ranges::find(options, name(project()), &Option::value);
            return preset != options.end() ? preset->help : tr("The parts below differ from every preset.");
        });
    }
};

} // namespace

QWidget* makeWakePanel(Workspace& workspace)
{
    return new WakePanel(workspace);
}

} // namespace leeward::ui
