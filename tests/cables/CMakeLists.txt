find_package(nlohmann_json REQUIRED)

leeward_add_gtest(cable_tests
    cable_fixtures.cpp
    check_test.cpp
    joint_test.cpp
    pricing_test.cpp
    routing_test.cpp
)
target_link_libraries(cable_tests PRIVATE leeward_test_fixtures nlohmann_json::nlohmann_json)
set_target_properties(cable_tests PROPERTIES UNITY_BUILD ON)
