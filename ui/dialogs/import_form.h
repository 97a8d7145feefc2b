#pragma once

#include "inner/files.h"

#include <functional>
#include <map>
#include <string>

namespace leeward::ui {

class Form;

/// What the import dialog knows of a file, and what the user has chosen.
struct ImportChoices {
    io::FileSurvey survey;
    /// The column that the latest reading took for each quantity.
    std::map<std::string, std::string> columnsRead;
    /// What the latest reading asked.
    std::vector<io::Question> questions;
    io::ImportOptions options;
    /// As FIELD=VALUE. It replaces the features that are ticked.
    std::string featureFilter;
    /// Every layer has been unticked.
    bool nothingChosen = false;
    /// The import would reload layers, which have a setback already.
    bool reloads = false;
    /// The names of the project's.
    std::vector<std::string> turbineTypes;

    [[nodiscard]] io::Role role() const;
};

/// The corrections that apply to the file in its role. `changed` follows each one.
void addImportOptions(Form& form, ImportChoices& choices, const std::function<void()>& changed);

} // namespace leeward::ui
