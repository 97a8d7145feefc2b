#pragma once

#include "leeward/project.h"
#include "widgets/input_fields.h"

#include <QStringList>

#include <functional>
#include <optional>
#include <vector>

// The constants of the models, each described once for the panel that edits it and the report that states it.

namespace leeward::ui {

struct ModelSetting {
    enum class Kind { Number, OptionalNumber, Choice, Flag };

    QString title;
    Kind kind = Kind::Number;
    /// Its unit may hold %1 in place of the currency.
    NumberFormat format;
    /// The text of each choice, or the one that stands for no number.
    QStringList texts;
    QString help;
    /// Whether it has any effect with the project's other settings. Null means always.
    std::function<bool(const Project&)> applies;
    /// Choices and flags count from zero.
    std::function<std::optional<double>(const Project&)> get;
    std::function<void(Project&, std::optional<double>)> set;

    [[nodiscard]] bool appliesTo(const Project& project) const { return !applies || applies(project); }
    [[nodiscard]] QString unit(const Project& project) const;
    /// With its unit.
    [[nodiscard]] QString valueText(const Project& project) const;
};

struct SettingGroup {
    QString title;
    std::vector<ModelSetting> settings;
};

std::vector<SettingGroup> airSettings();
std::vector<SettingGroup> wakeSettings();
/// The coefficients of all three cost models.
std::vector<ModelSetting> costSettings();

/// In the order of CostModel.
QStringList costModelTitles();
QString explanationOf(CostModel model);

} // namespace leeward::ui
