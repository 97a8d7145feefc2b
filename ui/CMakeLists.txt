add_library(leeward_ui STATIC)
target_include_directories(leeward_ui PUBLIC .)
target_link_libraries(leeward_ui PUBLIC leeward_core_internal Qt6::Charts Qt6::Network Qt6::Svg Qt6::Widgets)
target_compile_definitions(leeward_ui PUBLIC QT_NO_CAST_TO_ASCII QT_NO_FOREACH)
# The time goes into the core and into Qt, so a light optimization serves and halves the build.
target_compile_options(leeward_ui PUBLIC $<$<AND:$<CXX_COMPILER_ID:GNU,Clang>,$<CONFIG:Release>>:-O1>)
if(LEEWARD_SANITIZERS)
    target_compile_options(leeward_ui PUBLIC -O0)
endif()
leeward_hands_over_threads(document/latest_job.cpp)
target_precompile_headers(leeward_ui PRIVATE precompiled.h)
leeward_collect_seldom(leeward_ui)
# A source that ends with #include "moc_<name>.cpp" spares the one shared moc file a rebuild for its header.
set_target_properties(leeward_ui PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)

file(GLOB bundled CONFIGURE_DEPENDS
     ${PROJECT_SOURCE_DIR}/resources/icons/*.svg ${PROJECT_SOURCE_DIR}/resources/examples/*.leeward)
qt_add_resources(leeward_ui bundled PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${bundled})

file(GLOB catalogs CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(leeward_ui TS_FILES ${catalogs} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(leeward_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

leeward_add_folders(leeward_ui .)
# Only the map's painting and its overlays have loops of their own that are worth more than -Og.
leeward_join(leeward_ui drawing -O1 basemap/* map/* map/paint/*)
leeward_join(leeward_ui editing -Og charts/* document/* forms/* map/tools/* report/* style/* widgets/*)
leeward_join(leeward_ui pages -Og panels/* panels/studies/* dialogs/*)
leeward_join(leeward_ui frame -Og terms/* terms/*/* window/*)
