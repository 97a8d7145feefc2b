find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# The time goes into the product's code, so the tests' own is not worth optimizing.
add_library(leeward_test_support STATIC support/paths.cpp)
target_include_directories(leeward_test_support PUBLIC .)
target_compile_options(leeward_test_support PUBLIC $<$<CXX_COMPILER_ID:GNU,Clang>:-O0 -fPIC>)
target_precompile_headers(leeward_test_support PRIVATE support/precompiled.h)
target_link_libraries(leeward_test_support PUBLIC leeward_core_internal PRIVATE GTest::gmock)
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS LEEWARD_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# Those that need no Qt. Their tests have the label "core".
add_custom_target(all_core_tests)

# leeward_add_gtest(<name> <source>...)
function(leeward_add_gtest name)
    add_executable(${name} ${ARGN})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_link_libraries(${name} PRIVATE leeward_test_support GTest::gmock_main)
    target_precompile_headers(${name} REUSE_FROM leeward_test_support)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES LABELS core)
    add_dependencies(all_core_tests ${name})
endfunction()

# leeward_add_cli_test(<name>): runs <name>.py, which drives leeward-cli. The system's Python has the packages.
find_program(LEEWARD_PYTHON python3 HINTS /usr/bin)
function(leeward_add_cli_test name)
    add_test(NAME ${name} COMMAND ${LEEWARD_PYTHON} -B -m unittest --verbose ${name}
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "Ran 0 tests"
        ENVIRONMENT "LEEWARD_CLI=$<TARGET_FILE:leeward-cli>;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support")
endfunction()

add_subdirectory(cables)
add_subdirectory(cli)
add_subdirectory(core)
add_subdirectory(dwellings)
add_subdirectory(fuzz)
add_subdirectory(io)
add_subdirectory(methods)
add_subdirectory(package)
add_subdirectory(reference)
add_subdirectory(study)
add_subdirectory(term)
add_subdirectory(ui)
add_subdirectory(bench)
