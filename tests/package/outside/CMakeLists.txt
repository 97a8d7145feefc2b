cmake_minimum_required(VERSION 3.25)
project(SmallFarm LANGUAGES CXX)

find_package(Leeward 0.1 REQUIRED)
add_executable(small_farm main.cpp)
target_link_libraries(small_farm PRIVATE Leeward::core)
