add_executable(leeward main.cpp)
target_link_libraries(leeward PRIVATE leeward_ui)
target_precompile_headers(leeward REUSE_FROM leeward_ui)
