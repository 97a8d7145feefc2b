#include "base/version.h"

namespace leeward {

std::string programVersion()
{
    return LEEWARD_VERSION;
}

} // namespace leeward
