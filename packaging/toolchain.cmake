# Warnings, and the tools that keep builds quick.

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Members have default values, so initializers may leave them out.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual
                        -Wno-missing-field-initializers -fno-math-errno)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 misjudges std::string concatenation (bug 105329).
    add_compile_options(-Wno-restrict)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC takes the sources of a unity unit for headers, where it objects to members from anonymous namespaces.
    add_compile_options(-Wno-subobject-linkage)
endif()

set(LEEWARD_SANITIZERS "" CACHE STRING "What to pass to -fsanitize=, such as address,undefined")
if(LEEWARD_SANITIZERS)
    add_compile_options(-fsanitize=${LEEWARD_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${LEEWARD_SANITIZERS})
endif()

# For a source that hands work between threads through a library that ThreadSanitizer cannot see into. Its locks
# still count, so the work itself is checked, but the library's own inline code is not. Add `atomics` if that has some.
function(leeward_hands_over_threads source)
    if(LEEWARD_SANITIZERS STREQUAL "thread")
        set(flags -DLEEWARD_THREAD_SANITIZER)
        foreach(part memory-accesses memintrinsics ${ARGN})
            string(APPEND flags " -mllvm -tsan-instrument-${part}=0")
        endforeach()
        set_source_files_properties(${source} PROPERTIES COMPILE_FLAGS ${flags} SKIP_PRECOMPILE_HEADERS ON)
    endif()
endfunction()

# Adds all sources under a folder to a target. Those of one folder are compiled as one unit, which parses their
# headers and instantiates their templates once. So names in anonymous namespaces must differ within a unit.
# -DLEEWARD_UNITY=OFF compiles each by itself, for quicker rebuilds after small edits.
option(LEEWARD_UNITY "Compile many sources as one unit" ON)
function(leeward_add_folders target root)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/${root} ${root}/*.cpp)
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH folder)
        string(MAKE_C_IDENTIFIER "${folder}" group)
        target_sources(${target} PRIVATE ${root}/${source})
        set_source_files_properties(${root}/${source} PROPERTIES UNITY_GROUP "${group}")
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${LEEWARD_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# leeward_unit_flags(<target> <flags> <unit>...). A source with flags of its own would leave its unit.
function(leeward_unit_flags target flags)
    foreach(unit ${ARGN})
        set_property(SOURCE ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${unit}_cxx.cxx
                     APPEND PROPERTY COMPILE_OPTIONS ${flags})
    endforeach()
endfunction()

# leeward_join(<target> <unit> <level> <pattern>...)
# Makes one unit of the sources that match, optimized at that level in a release. A later call overrides.
function(leeward_join target unit level)
    list(TRANSFORM ARGN APPEND .cpp OUTPUT_VARIABLE patterns)
    file(GLOB sources ${patterns})
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
    leeward_unit_flags(${target} $<$<CONFIG:Release>:${level}> ${unit})
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
        # These passes take up to a third of the time at -O2. What is small or declared inline is still inlined.
        leeward_unit_flags(${target} "-fno-inline-functions;-fno-inline-functions-called-once;-fno-schedule-insns2"
                           ${unit})
    endif()
    if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND level MATCHES "-O[g1]")
        # At these levels GCC cannot see that an optional's value is read only if there is one.
        leeward_unit_flags(${target} -Wno-maybe-uninitialized ${unit})
    endif()
endfunction()

# GCC spends a tenth of a large unit's time collecting garbage, to stay below a size that no longer matters.
function(leeward_collect_seldom target)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=1048576>)
endfunction()

if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang")
    # Lets ccache keep precompiled headers.
    add_compile_options("SHELL:-Xclang -fno-pch-timestamp")
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Relative paths let checkouts in different folders share one cache, precompiled headers included.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE_PROGRAM})
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold LEEWARD_HAS_MOLD)
if(LEEWARD_HAS_MOLD)
    add_link_options(-fuse-ld=mold -Wl,--as-needed)
endif()
