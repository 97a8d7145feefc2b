#pragma once

#include "document/document.h"

#include <map>

// Edits that can take from turbines what the user gave them. It survives, or Document::tell() says what went.

namespace leeward::ui {

/// Tells which turbines of `before` the latest step, called `step`, removed or changed other than by moving
/// them. `lead` goes first, and is told in any case.
void tellLosses(Document& document, const QString& step, const Project& before, const QString& lead = {});

/// Document::edit() for a change that puts another layout in place of the present one.
void replaceLayout(Document& document, const QString& step, const Document::Change& change,
                   const QString& lead = {});

/// Makes `change`, which adopts a study's layout, such that today's pins and ids hold. A pinned turbine that
/// the study did not know takes the place of the nearest one; the result is the ids of those.
QStringList adoptKeepingPins(Project& project, const Document::Change& change);
/// The same as an edit.
void adoptStudied(Document& document, const QString& step, const Document::Change& change);

/// Document::edit() for a change that calls giveType(). Tells who lost a size or a mode of their own.
bool editTypes(Document& document, const QString& step, const Document::Change& change);

/// Puts the type first, where the tools and the optimizers find the one for new turbines.
void putTypeFirst(Project& project, const std::string& type);
void useForNewTurbines(Document& document, const std::string& type);

/// `ids` leads from places in the layout to new ids. Links to those turbines, such as cables, follow.
void renameTurbines(Project& project, const std::map<std::size_t, std::string>& ids);

} // namespace leeward::ui
