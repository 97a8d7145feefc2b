# What `cmake --install` puts where, and the two Debian packages that `cpack` makes of it.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(packaging ${PROJECT_SOURCE_DIR}/packaging)
set(generated ${PROJECT_BINARY_DIR}/packaging)

# leeward_install_gzipped(<file> <installed name> <destination> <component>)
function(leeward_install_gzipped file name destination component)
    configure_file(${file} ${generated}/${name} @ONLY)
    execute_process(COMMAND gzip -9 --no-name --force ${generated}/${name} COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${generated}/${name}.gz DESTINATION ${destination} COMPONENT ${component})
endfunction()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
install(TARGETS leeward leeward-cli)
install(FILES ${packaging}/leeward.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${packaging}/leeward.mime.xml RENAME leeward.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ${packaging}/app.leeward.Leeward.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES resources/icons/leeward.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(DIRECTORY resources/examples resources/schema resources/tutorial DESTINATION ${CMAKE_INSTALL_DATADIR}/leeward)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/leeward)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/leeward PATTERN make-pictures EXCLUDE)
foreach(page leeward.1 leeward-cli.1)
    leeward_install_gzipped(${packaging}/${page} ${page} ${CMAKE_INSTALL_MANDIR}/man1 programs)
endforeach()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)
set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Leeward)
install(TARGETS leeward_core EXPORT LeewardTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY core/include/leeward DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT LeewardTargets NAMESPACE Leeward:: DESTINATION ${config_folder})
# Every later release keeps the interface.
write_basic_package_version_file(${generated}/LeewardConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${packaging}/LeewardConfig.cmake ${generated}/LeewardConfigVersion.cmake DESTINATION ${config_folder})

set(LEEWARD_MAINTAINER "Leeward project <leeward@example.invalid>" CACHE STRING "The Debian packages' maintainer")
string(TIMESTAMP package_date "%a, %d %b %Y 00:00:00 +0000" UTC)
foreach(component programs library)
    set(package leeward)
    if(component STREQUAL library)
        set(package libleeward-dev)
    endif()
    string(TOUPPER ${component} key)
    set(CPACK_DEBIAN_${key}_PACKAGE_NAME ${package})
    install(FILES ${packaging}/copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/${package} COMPONENT ${component})
    leeward_install_gzipped(${packaging}/changelog.in changelog ${CMAKE_INSTALL_DATADIR}/doc/${package} ${component})
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT ${LEEWARD_MAINTAINER})
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)

set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so escapes the scan of the binaries.
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS "ca-certificates, fonts-dejavu-core, libssl3, qt6-qpa-plugins, qt6-translations-l10n")
set(CPACK_DEBIAN_PROGRAMS_DESCRIPTION
"Leeward lays out wind farms for the most energy, the lowest cost of energy or
the most profit, while a live map shows turbines and wakes. This package has
the window and the command line.
Both link to Qt Charts, whose license, the GNU GPL version 3, binds them.")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS
    "libgdal-dev, libgeos-dev, libhwy-dev, libnetcdf-dev, libnlopt-dev, libpugixml-dev, libtbb-dev, libyaml-cpp-dev, zlib1g-dev")
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION
"Leeward's core as a static C++20 library, with its headers and a CMake
package. It evaluates and optimizes wind farms, and needs no Qt.")
include(CPack)
