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
        set_source_files_properties(${source} PROPERTIES COMPILE_FLAGS ${flags})
    endif()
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
