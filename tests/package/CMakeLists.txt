# An outside program would need the sanitizer's flags too.
if(NOT LEEWARD_SANITIZERS)
    add_test(NAME outside_program
             COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/build-outside-program ${PROJECT_BINARY_DIR} ${CMAKE_CXX_COMPILER})
endif()

# Also compiled here, for the warnings and the linter.
add_library(leeward_outside_program OBJECT outside/main.cpp)
target_link_libraries(leeward_outside_program PRIVATE leeward_core)
