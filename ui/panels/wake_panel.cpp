#include "panels/pages.h"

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
    void addPresets()
    {
        Options options;
        for (const WakePreset& preset : wakePresets()) {
            options.push_back({toQt(preset.title), toQt(preset.name), toQt(preset.summary)});
        }
        const auto name = [](const Project& shown) { return QVariant(toQt(presetNameOf(shown.wakeModel))); };
        form().section(tr("Preset"));
        form().wide().choice(
            tr("Wake preset"), [options] { return options; },
            bindWith<QVariant>(document(), name,
                               [](Project& changed, const QVariant& preset) {
                                   changed.wakeModel = wakePreset(preset.toString().toStdString());
                               }),
            tr("Your own settings"));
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
