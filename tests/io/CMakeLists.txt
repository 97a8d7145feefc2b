find_package(GDAL REQUIRED)
find_package(netCDF REQUIRED)
find_package(ZLIB REQUIRED)

leeward_add_gtest(io_tests
    cable_files_test.cpp
    coordinates_test.cpp
    drawing_test.cpp
    dwelling_files_test.cpp
    export_test.cpp
    geo_test.cpp
    merge_test.cpp
    plan_test.cpp
    plant_test.cpp
    project_file_test.cpp
    raster_test.cpp
    reprojection_test.cpp
    table_test.cpp
    turbine_files_test.cpp
    wind_climate_test.cpp
    wind_netcdf_test.cpp
    wind_series_test.cpp
    wind_test.cpp
)
target_link_libraries(io_tests PRIVATE GDAL::GDAL netCDF::netcdf ZLIB::ZLIB)
