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
find_package(ZLIB REQUIRED)

add_library(leeward_core STATIC)
set_target_properties(leeward_core PROPERTIES EXPORT_NAME core)
target_include_directories(leeward_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE src)
target_compile_features(leeward_core PUBLIC cxx_std_20)
# Those that are only headers are nothing that a program linking to the installed library needs.
target_link_libraries(leeward_core PRIVATE
    $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:Eigen3::Eigen> GDAL::GDAL GEOS::geos_c hwy::hwy netCDF::netcdf
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> pugixml::pugixml TBB::tbb yaml-cpp ZLIB::ZLIB)

# Leeward's own programs and tests also see the headers in src, which carry no promise to anyone else.
add_library(leeward_core_internal INTERFACE)
target_include_directories(leeward_core_internal INTERFACE src)
target_link_libraries(leeward_core_internal INTERFACE leeward_core)

leeward_add_folders(leeward_core src)
target_precompile_headers(leeward_core PRIVATE src/precompiled.h)
set_source_files_properties(src/base/version.cpp PROPERTIES COMPILE_DEFINITIONS LEEWARD_VERSION="${PROJECT_VERSION}")

leeward_collect_seldom(leeward_core)
leeward_join(leeward_core engine -O2 src/base/* src/economics/* src/energy/* src/site/* src/term/* src/turbine/*
             src/wake/* src/wind/*)
leeward_join(leeward_core searches -O2 src/methods/* src/methods/parts/* src/optimize/*)
leeward_join(leeward_core cables -O2 src/terms/cables/* src/terms/cables/routing/*)
leeward_join(leeward_core impacts -O2 src/terms/dwellings/* src/terms/flicker/* src/terms/ground/* src/terms/noise/*)
leeward_join(leeward_core bulk_files -O2 src/io/raster/* src/io/table/* src/io/text/* src/io/wind/*)
# These spend their time in the engine or in libraries.
leeward_join(leeward_core project -O1 src/io/basemap/* src/io/geo/* src/io/project/* src/project/* src/terms/*)
# These only direct the work or read small files, and compile in half the time.
leeward_join(leeward_core small_files -Og src/io/* src/io/cables/* src/io/dwellings/* src/io/export/*
             src/io/merge/* src/io/plan/* src/io/plant/* src/io/turbine/* src/study/* src/study/stages/*)
# Only an older Clang can lint Boost, and it takes long to parse.
set_source_files_properties(src/site/nearest_index.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# The C library is all that is needed. Its CMake target would put its own flags on every source.
find_package(NLopt REQUIRED)
get_target_property(nlopt_library NLopt::nlopt LOCATION)
target_link_libraries(leeward_core PRIVATE ${nlopt_library})

if(LEEWARD_FUZZ)
    # The fuzzer steers by what the readers do. The numeric code would only slow it down, and so would the checks
    # of every pointer, whose faults AddressSanitizer finds too.
    # What -fsanitize=fuzzer-no-link stands for. That flag itself would not suit the precompiled header.
    set(coverage inline-8bit-counters,pc-table,trace-cmp,indirect-calls)
    leeward_unit_flags(leeward_core
        "-fsanitize-coverage=${coverage};-fno-sanitize=null,alignment,pointer-overflow,object-size,vptr"
        bulk_files project small_files)
endif()

# The kernels are built for AVX-512, AVX2 and plain code, and chosen at run time. The older x86 sets are not
# worth their compile time, and the kernels' vectors need a size that is known when compiling.
set(kernels
    src/energy/pairwise_energy.cpp
    src/energy/surrogate_pricer.cpp
    src/wake/gradient.cpp
    src/wake/paired_sweep.cpp
    src/wake/sampling.cpp
    src/wake/solver.cpp
)
set_source_files_properties(
    ${kernels} PROPERTIES SKIP_PRECOMPILE_HEADERS ON COMPILE_DEFINITIONS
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
