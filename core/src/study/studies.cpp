#include "study/studies.h"

namespace leeward {

bool StudyResults::operator==(const StudyResults& other) const
{
    const Studies none;
    return studies == other.studies || (studies ? *studies : none) == (other.studies ? *other.studies : none);
}

} // namespace leeward
