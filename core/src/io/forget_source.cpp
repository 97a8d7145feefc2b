#include "io/forget_source.h"

#include "io/plant/plants.h"

namespace leeward::io {

void forgetSource(Project& project, Role role)
{
    const auto isAbout = [](const std::string& sentence, Role topic) {
        return sentence.starts_with(roleTitle(topic) + ", ");
    };
    std::erase_if(project.assumptions, [&](const std::string& sentence) {
        return isRaster(role) ? isAbout(sentence, Role::Elevation) || isAbout(sentence, Role::Depth) ||
                                    sentence.ends_with(bathymetryLeftOut())
                              : isAbout(sentence, role);
    });
}

} // namespace leeward::io
