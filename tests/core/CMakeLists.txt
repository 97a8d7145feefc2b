leeward_add_gtest(core_tests
    text_test.cpp
)
