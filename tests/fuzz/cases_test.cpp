#include "fuzz/feed.h"
#include "io/files.h"
#include "support/paths.h"

#include <gtest/gtest.h>

namespace leeward::test {
namespace {

namespace fs = std::filesystem;

TEST(Fuzzing, BeginsFromFilesThatAreAccepted)
{
    for (const fs::directory_entry& seed : fs::directory_iterator(sourcePath("tests/fuzz/seeds"))) {
        EXPECT_GT(feedReaders(seed.path().extension().string(), io::readBytes(seed.path())), 0) << seed;
    }
}

} // namespace
} // namespace leeward::test
