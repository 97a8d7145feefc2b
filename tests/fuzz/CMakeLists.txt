add_library(leeward_fuzz_feed STATIC feed.cpp)
target_link_libraries(leeward_fuzz_feed PUBLIC leeward_test_support)

leeward_add_gtest(fuzz_cases_tests cases_test.cpp)
target_link_libraries(fuzz_cases_tests PRIVATE leeward_fuzz_feed)

# Without LEEWARD_FUZZ it is only compiled, so that it cannot rot.
if(LEEWARD_FUZZ)
    add_executable(fuzz_readers fuzz_readers.cpp)
    set_target_properties(fuzz_readers PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
else()
    add_library(fuzz_readers OBJECT fuzz_readers.cpp)
endif()
target_link_libraries(fuzz_readers PRIVATE leeward_fuzz_feed)
