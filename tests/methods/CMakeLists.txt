leeward_add_gtest(methods_tests
    conformance_test.cpp
    own_ways_test.cpp
    parts_test.cpp
)
target_link_libraries(methods_tests PRIVATE leeward_test_fixtures)
