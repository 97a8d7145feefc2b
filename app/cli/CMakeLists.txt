find_package(CLI11 REQUIRED)

add_executable(leeward-cli
    command.cpp
    export_command.cpp
    import_commands.cpp
    inputs.cpp
    main.cpp
    output.cpp
    run_commands.cpp
    search.cpp
    study_commands.cpp
    study_output.cpp
)
target_link_libraries(leeward-cli PRIVATE leeward_core_internal CLI11::CLI11 $<LINK_ONLY:leeward_ui>)
# Reports and maps are drawn with Qt, through one header that needs none of it.
target_include_directories(leeward-cli PRIVATE ${PROJECT_SOURCE_DIR}/ui)
