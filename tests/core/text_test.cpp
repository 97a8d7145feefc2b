#include "base/text.h"

#include <gtest/gtest.h>

namespace leeward {
namespace {

TEST(Text, FillsPlaceholdersInAnyOrder)
{
    EXPECT_EQ(tr("%2 of %1 at %3 m, 5%", 10, "four", 2.5), "four of 10 at 2.5 m, 5%");
}

TEST(Text, LeavesUsersTextAlone)
{
    EXPECT_EQ(tr("%1 and %2", "100%2", "b"), "100%2 and b");
}

} // namespace
} // namespace leeward
