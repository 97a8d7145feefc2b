find_package(hwy REQUIRED)

add_library(leeward_test_fixtures STATIC fixtures.cpp)
target_link_libraries(leeward_test_fixtures PUBLIC leeward_test_support)

leeward_add_gtest(core_tests
    anneal_test.cpp
    directions_test.cpp
    economics_test.cpp
    energy_test.cpp
    inputs_test.cpp
    layers_test.cpp
    scalar_model.cpp
    site_test.cpp
    text_test.cpp
)
target_link_libraries(core_tests PRIVATE leeward_test_fixtures hwy::hwy rapidcheck)
