find_package(CLI11 REQUIRED)

# A library of its own, so that a test can link the program with one more term.
add_library(leeward_commands OBJECT)
leeward_add_folders(leeward_commands .)
# The one source that parses CLI11 seldom changes.
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(leeward_commands PRIVATE leeward_core_internal CLI11::CLI11 $<LINK_ONLY:leeward_ui>)
# Reports and maps are drawn with Qt, through one header that needs none of it.
target_include_directories(leeward_commands PRIVATE . ${PROJECT_SOURCE_DIR}/ui)

add_executable(leeward-cli)
target_link_libraries(leeward-cli PRIVATE leeward_commands)
