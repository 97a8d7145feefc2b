leeward_add_gtest(dwelling_tests flicker_test.cpp modes_test.cpp noise_test.cpp search_test.cpp village.cpp)
target_link_libraries(dwelling_tests PRIVATE leeward_test_fixtures)
