find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# The time goes into the product's code, so the tests' own is not worth optimizing.
add_library(leeward_test_support STATIC support/paths.cpp)
target_include_directories(leeward_test_support PUBLIC .)
target_compile_options(leeward_test_support PUBLIC $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
target_link_libraries(leeward_test_support PUBLIC leeward_core_internal)
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS LEEWARD_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# leeward_add_gtest(<name> <source>...)
function(leeward_add_gtest name)
    add_executable(${name} ${ARGN})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_link_libraries(${name} PRIVATE leeward_test_support GTest::gmock_main)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
