#pragma once

#include <filesystem>
#include <string>

namespace leeward::test {

/// A file of this checkout.
std::filesystem::path sourcePath(const std::string& relative);

/// A file of the published cases and samples, which lie in `shared` beside the checkout.
std::filesystem::path sharedPath(const std::string& relative);

/// Whether that folder is there. Throws if it is not and LEEWARD_REQUIRE_SHARED is set, so that CI cannot
/// pass by skipping.
bool haveShared();

inline constexpr const char* sharedMissing =
    "The published cases are not in a folder 'shared' beside the checkout.";

/// An empty folder that goes away with this object.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    [[nodiscard]] std::filesystem::path operator/(const std::string& name) const { return path_ / name; }

private:
    std::filesystem::path path_;
};

} // namespace leeward::test

/// For GoogleTest. Under Qt Test, call QSKIP with the same text.
#define SKIP_WITHOUT_SHARED() \
    if (!leeward::test::haveShared()) { \
        GTEST_SKIP() << leeward::test::sharedMissing; \
    }
