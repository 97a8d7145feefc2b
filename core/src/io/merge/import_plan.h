#pragma once

#include "io/import.h"
#include "io/merge/differences.h"

// An import as the user is asked about it: the ways in which it can join the project, and what one of them
// does.

namespace leeward::io {

struct MergeChoice {
    Merge merge = Merge::Add;
    std::string title;
};

/// The file does not fit the project, so none of the ways is harmless. The user must choose one.
class OpenChoice : public Error {
public:
    OpenChoice(const std::string& text, std::vector<MergeChoice> offered)
        : Error(text), choices(std::make_shared<const std::vector<MergeChoice>>(std::move(offered)))
    {
    }
    std::shared_ptr<const std::vector<MergeChoice>> choices;
};

struct ImportPlan {
    Import import;
    /// The first is the harmless one.
    std::vector<MergeChoice> choices;
    Merge merge = Merge::Add;
    /// The project as it would become.
    Project result;
    /// Of applying. They do not go on record.
    Notes remarks;
    /// Found by comparing the project with the result, so they do not depend on what the import meant to do.
    std::vector<Difference> differences;
};

/// Reads the file and tries it on the project. `wanted` holds if it is among the choices. Throws as
/// readImport() does, or OpenChoice.
ImportPlan planImport(const std::filesystem::path& path, const ImportOptions& options, const Project& project,
                      std::optional<Merge> wanted = {});

} // namespace leeward::io
