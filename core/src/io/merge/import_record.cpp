#include "io/merge/import_record.h"

#include "io/plant/plants.h"

#include <algorithm>

namespace leeward::io {

void recordNotes(Project& project, const Import& import)
{
    const std::string lead = roleTitle(import.role) + ", " + import.fileName + ": ";
    for (const auto* sentences : {&import.notes.assumptions, &import.notes.warnings}) {
        for (const std::string& sentence : *sentences) {
            const std::string note = lead + withoutFlags(sentence);
            if (std::ranges::count(project.assumptions, note) == 0) {
                project.assumptions.push_back(note);
            }
        }
    }
}

void forgetSource(Project& project, Role role, const std::string& fileName)
{
    const auto isAbout = [&](const std::string& sentence, Role topic) {
        return sentence.starts_with(roleTitle(topic) + ", " + (fileName.empty() ? "" : fileName + ": "));
    };
    std::erase_if(project.assumptions, [&](const std::string& sentence) {
        return isRaster(role) ? isAbout(sentence, Role::Elevation) || isAbout(sentence, Role::Depth) ||
                                    sentence.ends_with(bathymetryLeftOut())
                              : isAbout(sentence, role);
    });
}

} // namespace leeward::io
