#pragma once

#include "io/import.h"

// What a project's assumptions say of the files that it was made from.

namespace leeward::io {

/// A warning tells what stands in for the file's data, so it goes on record too.
void recordNotes(Project& project, const Import& import);

/// Takes off the record what was noted of the files of that role, or only of the one of that name.
void forgetSource(Project& project, Role role, const std::string& fileName = {});

} // namespace leeward::io
