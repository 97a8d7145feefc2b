#include "support/paths.h"

#include <cstdlib>
#include <random>
#include <stdexcept>

namespace leeward::test {

std::filesystem::path sourcePath(const std::string& relative)
{
    return std::filesystem::path(LEEWARD_SOURCE_DIR) / relative;
}

std::filesystem::path sharedPath(const std::string& relative)
{
    return sourcePath("../shared/" + relative).lexically_normal();
}

bool haveShared()
{
    const bool present = std::filesystem::is_directory(sharedPath("cases"));
    if (!present && std::getenv("LEEWARD_REQUIRE_SHARED") != nullptr) {
        throw std::runtime_error(sharedMissing);
    }
    return present;
}

ScratchFolder::ScratchFolder()
{
    std::random_device random;
    do {
        path_ = std::filesystem::temp_directory_path() / ("leeward-test-" + std::to_string(random()));
    } while (!std::filesystem::create_directory(path_));
}

ScratchFolder::~ScratchFolder()
{
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

} // namespace leeward::test
