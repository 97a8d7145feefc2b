cmake_minimum_required(VERSION 3.25)
project(Leeward VERSION 0.1.0 DESCRIPTION "Wind farm layout design" LANGUAGES C CXX)

option(LEEWARD_BUILD_TESTS "Build the tests and benchmarks" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
include(packaging/toolchain.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Charts Concurrent Svg Widgets)

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app/window)
add_subdirectory(app/cli)
if(LEEWARD_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
