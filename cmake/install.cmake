# Installation, the CMake package and the Debian package.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/restow)

install(TARGETS restow EXPORT restow INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/restow TYPE INCLUDE)
install(EXPORT restow NAMESPACE restow:: FILE restowTargets.cmake DESTINATION ${package_folder})
configure_file(cmake/restowConfig.cmake.in restowConfig.cmake @ONLY)
# A program written against one release keeps working in every later one.
write_basic_package_version_file(restowConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/FindCoinOr.cmake cmake/FindMinizip.cmake cmake/FindUtf8Proc.cmake
              cmake/plain_library.cmake ${PROJECT_BINARY_DIR}/restowConfig.cmake
              ${PROJECT_BINARY_DIR}/restowConfigVersion.cmake DESTINATION ${package_folder})
install(FILES README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)

if(RESTOW_PROGRAM)
  install(TARGETS restow_cli)
  install(FILES ${PROJECT_BINARY_DIR}/src/restow.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/src/restow.bash RENAME restow
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The restow maintainers")
set(CPACK_PACKAGE_DESCRIPTION "Plans how a ship is loaded over a voyage, and the order in which each yard is emptied,
so that as few containers as possible are moved twice. Has the program and the C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# HDF5 and LAPACK are loaded at run time, so dpkg-shlibdeps cannot see them.
execute_process(COMMAND dpkg-query --search ${RESTOW_HDF5_PATH} OUTPUT_VARIABLE hdf5_owner ERROR_QUIET)
string(REGEX REPLACE ":.*" "" hdf5_package "${hdf5_owner}")
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS ${hdf5_package} "liblapack3 | liblapack.so.3")
# What a program that links the library needs.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libfmt-dev, libtbb-dev, coinor-libcbc-dev, coinor-libcgl-dev, \
coinor-libclp-dev, coinor-libosi-dev, liblapack-dev, libblas-dev, libbz2-dev, zlib1g-dev, libutf8proc-dev, \
libexpat1-dev, libminizip-dev")
include(CPack)
