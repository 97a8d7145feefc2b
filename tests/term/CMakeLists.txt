# A term that lives only here, to show that the frame carries it everywhere.
add_library(leeward_toy_term OBJECT toy_term.cpp)
target_link_libraries(leeward_toy_term PRIVATE leeward_test_support)

leeward_add_gtest(term_tests frame_test.cpp)
target_link_libraries(term_tests PRIVATE leeward_toy_term leeward_test_fixtures)

leeward_add_gtest(ground_tests ground_test.cpp)
target_link_libraries(ground_tests PRIVATE leeward_test_fixtures)

add_executable(toy-cli)
set_target_properties(toy-cli PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_link_libraries(toy-cli PRIVATE leeward_commands leeward_toy_term)
leeward_add_cli_test(toy_cli_test)
set_property(TEST toy_cli_test APPEND PROPERTY ENVIRONMENT LEEWARD_CLI=$<TARGET_FILE:toy-cli>)
