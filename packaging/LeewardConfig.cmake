# find_package(Leeward) gives the target Leeward::core. It is a static library, so what it links to must be found too.

include(CMakeFindDependencyMacro)
foreach(dependency GDAL GEOS hwy netCDF pugixml TBB yaml-cpp ZLIB)
    find_dependency(${dependency})
endforeach()
include(${CMAKE_CURRENT_LIST_DIR}/LeewardTargets.cmake)
