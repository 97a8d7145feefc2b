#pragma once

#include "inner/inputs.h"
#include "widgets/grid.h"
#include "widgets/input_fields.h"

#include <QStringList>

#include <functional>
#include <optional>
#include <vector>

// The core's descriptions of settings, as rows for the form that edits them and the report that states them.

namespace leeward::ui {

/// Where a record of settings lies in a project.
struct SettingsSource {
    RecordRef defaults;
    /// Nothing if the project has none. Only to be read.
    std::function<std::optional<RecordRef>(const Project&)> view;
    std::function<RecordRef(Project&)> edit;
};

template <class Record> SettingsSource sourceOf(Record Project::*member)
{
    return {refTo(Record()).atDefaults(), [member](const Project& project) { return refTo(project.*member); },
            [member](Project& project) { return refTo(project.*member); }};
}
/// For the term of the same key in any project.
SettingsSource sourceOf(const std::shared_ptr<const TermSettings>& term);

class SettingRow {
public:
    enum class Kind { Number, OptionalNumber, Choice, Flag, Text, Table };

    /// `path` holds the index of a field in the source's record, and so on through the records within it.
    SettingRow(SettingsSource source, std::vector<std::size_t> path, Kind kind);

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] const char* key() const { return shape_.key; }
    [[nodiscard]] QString title() const;
    [[nodiscard]] QString help() const;
    /// The text of each choice, or the one that stands for no number.
    [[nodiscard]] QStringList texts() const;
    [[nodiscard]] NumberFormat format() const;

    /// Whether it has any effect with the project's other settings. What follows needs that to hold.
    [[nodiscard]] bool appliesTo(const Project& project) const;
    [[nodiscard]] QString unit(const Project& project) const;
    /// Only to be read.
    [[nodiscard]] ValueRef valueIn(const Project& project) const;
    [[nodiscard]] ValueRef toChangeIn(Project& project) const;
    /// With its unit. Not for a table.
    [[nodiscard]] QString valueText(const Project& project) const;
    /// Only for a table. It owns its cells.
    [[nodiscard]] GridContent tableIn(const Project& project) const;
    /// A table's row at its defaults.
    [[nodiscard]] QVariantList usualRow() const;

private:
    /// It applies only if all the records around it do.
    [[nodiscard]] Field fieldOf(RecordRef record) const;

    SettingsSource source_;
    std::vector<std::size_t> path_;
    Kind kind_;
    Field shape_;
};

struct SettingGroup {
    /// Empty for the settings before the first group.
    QString title;
    std::vector<SettingRow> settings;
};

/// A row for each field that has a label. A list makes a table if its records hold only labeled numbers and
/// texts.
std::vector<SettingGroup> settingGroups(const SettingsSource& source);
/// Without the settings before the first group, which have places of their own.
std::vector<SettingGroup> titledGroups(const SettingsSource& source);
/// The rows of the field with this key: its own, or those of the record that it is.
std::vector<SettingRow> settingsAt(const SettingsSource& source, std::string_view key);

QString explanationOf(CostModel model);

} // namespace leeward::ui
