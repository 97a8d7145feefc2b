#pragma once

#include "report/sections.h"

// What an authority needs beyond the chapter that any term gets.

namespace leeward::ui::report {

void reviseDwellingChapter(const Subject& subject, Section& section);
void reviseNoiseChapter(const Subject& subject, Section& section);
void reviseFlickerChapter(const Subject& subject, Section& section);

} // namespace leeward::ui::report
