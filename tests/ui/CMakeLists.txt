find_package(Qt6 REQUIRED COMPONENTS Test)

# leeward_add_ui_executable(<name> <source>...)
# Keeps the library's flags, without which its precompiled header would not serve.
function(leeward_add_ui_executable name)
    add_executable(${name} ${ARGN})
    set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
    target_link_libraries(${name} PRIVATE leeward_ui Qt6::Test $<LINK_ONLY:leeward_test_support>)
    target_precompile_headers(${name} REUSE_FROM leeward_ui)
endfunction()

# leeward_add_qt_test(<name> <source>...)
function(leeward_add_qt_test name)
    leeward_add_ui_executable(${name} ${ARGN})
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen)
endfunction()
