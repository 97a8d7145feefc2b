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
# The first only direct the work or read small files, and compile in half the time. The second spend theirs in
# the engine or in libraries.
leeward_folder_flags(leeward_core $<$<CONFIG:Release>:-Og> io io/cables io/dwellings io/export io/plan io/plant io/turbine study study/stages)
leeward_folder_flags(leeward_core $<$<CONFIG:Release>:-O1> io/geo io/project project terms)
# Only an older Clang can lint Boost, and it takes long to parse.
set_source_files_properties(src/site/nearest_index.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# The C library is all that is needed. Its CMake target would put its own flags on every source.
find_package(NLopt REQUIRED)
get_target_property(nlopt_library NLopt::nlopt LOCATION)
target_link_libraries(leeward_core PRIVATE ${nlopt_library})

if(LEEWARD_FUZZ)
    # The fuzzer steers by what the readers do. The numeric code would only slow it down, and so would the checks
    # of every pointer, whose faults AddressSanitizer finds too.
    file(GLOB_RECURSE readers LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/src src/io/*.none)
    # What -fsanitize=fuzzer-no-link stands for. That flag itself would not suit the precompiled header.
    set(coverage inline-8bit-counters,pc-table,trace-cmp,indirect-calls)
    leeward_folder_flags(leeward_core
        "-fsanitize-coverage=${coverage};-fno-sanitize=null,alignment,pointer-overflow,object-size,vptr" io ${readers})
endif()

# The kernels are built for AVX-512, AVX2 and plain code, and chosen at run time. The older x86 sets are not
# worth their compile time, and the kernels' vectors need a size that is known when compiling.
set(kernels
    src/energy/pairwise_energy.cpp
    src/energy/surrogate_pricer.cpp
    src/wake/gradient.cpp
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
