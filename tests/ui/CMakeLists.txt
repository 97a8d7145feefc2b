find_package(Qt6 REQUIRED COMPONENTS Test)

# leeward_add_ui_executable(<name> <source>...)
# Keeps the library's flags, without which its precompiled header would not serve.
function(leeward_add_ui_executable name)
    add_executable(${name} ${ARGN})
    set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    # Qt 6.4's moc cannot parse <concepts> if that is the first standard header that it meets.
    set_target_properties(${name} PROPERTIES AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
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

add_library(leeward_panel_driver OBJECT panel_driver.cpp)
target_include_directories(leeward_panel_driver PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(leeward_panel_driver PRIVATE leeward_ui Qt6::Test)
target_precompile_headers(leeward_panel_driver REUSE_FROM leeward_ui)
foreach(name exchange_test input_panels_test result_panels_test term_panels_test)
    leeward_add_qt_test(${name} ${name}.cpp)
    target_link_libraries(${name} PRIVATE leeward_panel_driver)
endforeach()
target_link_libraries(term_panels_test PRIVATE leeward_toy_term)
leeward_add_ui_executable(panels_bench ../bench/panels_bench.cpp)

add_library(leeward_window_driver STATIC window_driver.cpp)
target_include_directories(leeward_window_driver PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(leeward_window_driver PUBLIC leeward_ui Qt6::Test)
target_precompile_headers(leeward_window_driver REUSE_FROM leeward_ui)

foreach(name basemap_test cables_window_test
        document_test edits_test ground_window_test journey_test language_test
        map_layers_test map_test storm_test studies_test)
    leeward_add_qt_test(${name} ${name}.cpp)
    target_link_libraries(${name} PRIVATE leeward_window_driver)
endforeach()
leeward_add_qt_test(dwelling_window_test dwelling_window_test.cpp)
target_link_libraries(dwelling_window_test PRIVATE leeward_window_driver)
leeward_add_qt_test(layer_tree_test layer_tree_test.cpp)
target_link_libraries(layer_tree_test PRIVATE leeward_window_driver)
leeward_add_qt_test(money_window_test money_window_test.cpp)
target_link_libraries(money_window_test PRIVATE leeward_window_driver)
leeward_add_ui_executable(editor_bench ../bench/editor_bench.cpp)
target_link_libraries(editor_bench PRIVATE leeward_window_driver)

add_test(NAME translations COMMAND ${PROJECT_SOURCE_DIR}/translations/update.py --check)
