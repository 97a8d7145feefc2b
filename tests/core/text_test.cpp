#include "base/text.h"

#include <gtest/gtest.h>

namespace leeward {
namespace {

TEST(Text, NumbersInMessagesTakeTheUsersDecimalMark)
{
    setDecimalMark(',');
    const std::string message = tr("%1 m from %2.", 12.5, "T1.5");
    setDecimalMark('.');
    EXPECT_EQ(message, "12,5 m from T1.5.");
}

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
