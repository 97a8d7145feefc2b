find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(GDAL REQUIRED)
find_package(GEOS REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(TBB REQUIRED)
find_package(yaml-cpp REQUIRED)

add_library(leeward_core STATIC)
target_include_directories(leeward_core PUBLIC include PRIVATE src)
target_compile_features(leeward_core PUBLIC cxx_std_20)
target_link_libraries(leeward_core PRIVATE Boost::headers Eigen3::Eigen GDAL::GDAL GEOS::geos_c hwy::hwy
                      nlohmann_json::nlohmann_json pugixml::pugixml TBB::tbb yaml-cpp)

# Leeward's own programs and tests also see the headers in src, which carry no promise to anyone else.
add_library(leeward_core_internal INTERFACE)
target_include_directories(leeward_core_internal INTERFACE src)
target_link_libraries(leeward_core_internal INTERFACE leeward_core)

target_sources(leeward_core PRIVATE
    src/base/text.cpp
    src/base/version.cpp
    src/economics/cost_calculator.cpp
    src/project/defaults.cpp
    src/project/layouts.cpp
    src/project/validate.cpp
    src/site/buildable_area.cpp
    src/site/geos.cpp
    src/site/nearest_index.cpp
    src/site/outlines.cpp
    src/site/polygon_index.cpp
    src/site/site_check.cpp
    src/turbine/curves.cpp
    src/turbine/library.cpp
    src/wake/presets.cpp
    src/wind/climate.cpp
    src/wind/resource_map.cpp
    src/wind/rose.cpp
)
set_source_files_properties(src/base/version.cpp PROPERTIES COMPILE_DEFINITIONS LEEWARD_VERSION="${PROJECT_VERSION}")

add_subdirectory(src/io)
add_subdirectory(src/study)
