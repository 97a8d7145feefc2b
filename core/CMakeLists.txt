find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(GDAL REQUIRED)
find_package(GEOS REQUIRED)
find_package(hwy REQUIRED)
find_package(netCDF REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(TBB REQUIRED)
find_package(yaml-cpp REQUIRED)

add_library(leeward_core STATIC)
set_target_properties(leeward_core PROPERTIES EXPORT_NAME core)
target_include_directories(leeward_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE src)
target_compile_features(leeward_core PUBLIC cxx_std_20)
# Those that are only headers are nothing that a program linking to the installed library needs.
target_link_libraries(leeward_core PRIVATE
    $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:Eigen3::Eigen> GDAL::GDAL GEOS::geos_c hwy::hwy netCDF::netcdf
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> pugixml::pugixml TBB::tbb yaml-cpp)

# Leeward's own programs and tests also see the headers in src, which carry no promise to anyone else.
add_library(leeward_core_internal INTERFACE)
target_include_directories(leeward_core_internal INTERFACE src)
target_link_libraries(leeward_core_internal INTERFACE leeward_core)

target_sources(leeward_core PRIVATE
    src/base/parallel.cpp
    src/base/text.cpp
    src/base/version.cpp
    src/economics/cost_calculator.cpp
    src/energy/calibration.cpp
    src/energy/energy_model.cpp
    src/energy/loss_curves.cpp
    src/energy/surrogate_pricer.cpp
    src/energy/pair_table.cpp
    src/energy/pairwise_energy.cpp
    src/energy/resource_raster.cpp
    src/energy/surrogate_model.cpp
    src/optimize/anneal.cpp
    src/optimize/indexed_farm.cpp
    src/optimize/chain_starts.cpp
    src/optimize/chain.cpp
    src/optimize/lattice.cpp
    src/optimize/packing.cpp
    src/optimize/placement.cpp
    src/optimize/polish.cpp
    src/optimize/problem.cpp
    src/optimize/reporter.cpp
    src/optimize/search.cpp
    src/project/defaults.cpp
    src/project/evaluator.cpp
    src/project/figures.cpp
    src/project/layout_rules.cpp
    src/project/layouts.cpp
    src/project/validate.cpp
    src/project/wake_views.cpp
    src/site/buildable_area.cpp
    src/site/geos.cpp
    src/site/nearest_index.cpp
    src/site/outlines.cpp
    src/site/plots.cpp
    src/site/polygon_index.cpp
    src/site/site_check.cpp
    src/turbine/curves.cpp
    src/turbine/library.cpp
    src/wake/farm.cpp
    src/wake/gradient.cpp
    src/wake/presets.cpp
    src/wake/reach.cpp
    src/wake/revision.cpp
    src/wake/sampling.cpp
    src/wake/solver.cpp
    src/wind/climate.cpp
    src/wind/resource_map.cpp
    src/wind/rose.cpp
)
set_source_files_properties(src/base/version.cpp PROPERTIES COMPILE_DEFINITIONS LEEWARD_VERSION="${PROJECT_VERSION}")

add_subdirectory(src/io)
add_subdirectory(src/methods)
add_subdirectory(src/study)

if(LEEWARD_FUZZ)
    # The fuzzer steers by what the readers do. The numeric code would only slow it down, and so would the checks
    # of every pointer, whose faults AddressSanitizer finds too.
    file(GLOB_RECURSE readers src/io/*.cpp)
    set_source_files_properties(
        ${readers} PROPERTIES COMPILE_OPTIONS
        "-fsanitize=fuzzer-no-link;-fno-sanitize=null,alignment,pointer-overflow,object-size,vptr"
    )
endif()

# The kernels are built for AVX-512, AVX2 and plain code, and chosen at run time. The older x86 sets are not
# worth their compile time, and the kernels' vectors need a size that is known when compiling.
set(kernels
    src/energy/pairwise_energy.cpp
    src/energy/surrogate_pricer.cpp
    src/wake/gradient.cpp
    src/wake/revision.cpp
    src/wake/sampling.cpp
    src/wake/solver.cpp
)
set_source_files_properties(
    ${kernels} PROPERTIES COMPILE_DEFINITIONS
    "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SSE4|HWY_AVX3_DL|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)"
)
if(LEEWARD_SANITIZERS)
    # Highway forces its inlining under __OPTIMIZE__. With that, and with checks on each vector temporary, a kernel
    # takes minutes to compile. AddressSanitizer still sees every load and store.
    set_source_files_properties(
        ${kernels} PROPERTIES COMPILE_OPTIONS
        "-U__OPTIMIZE__;-fno-sanitize=null,alignment,pointer-overflow,object-size"
    )
endif()
leeward_hands_over_threads(src/base/parallel.cpp atomics)
