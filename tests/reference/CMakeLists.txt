leeward_add_cli_test(iea37_test)
leeward_add_cli_test(impacts_test)
leeward_add_cli_test(peers_test)
leeward_add_cli_test(stanley_test)

add_executable(rotor_states rotor_states.cpp)
set_target_properties(rotor_states PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
target_link_libraries(rotor_states PRIVATE leeward_core_internal)
set_property(TEST stanley_test APPEND PROPERTY ENVIRONMENT LEEWARD_ROTOR_STATES=$<TARGET_FILE:rotor_states>)
