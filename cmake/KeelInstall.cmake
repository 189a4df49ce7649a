include(CMakePackageConfigHelpers)

set(keel_package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/keel")
install(TARGETS keel ${keel_c_targets} EXPORT keelTargets)
if(TARGET keel_program)
  install(TARGETS keel_program)
endif()
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs/" TYPE DOC OPTIONAL)
set(keel_headers_left_out PATTERN mpi.hpp EXCLUDE PATTERN build_options.hpp EXCLUDE)
if(NOT KEEL_WITH_IO)
  list(APPEND keel_headers_left_out PATTERN io.hpp EXCLUDE PATTERN io EXCLUDE)
endif()
install(DIRECTORY "${PROJECT_SOURCE_DIR}/include/keel" TYPE INCLUDE ${keel_headers_left_out})
install(FILES "${keel_options_header}" DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/keel/detail/platform")
install(EXPORT keelTargets NAMESPACE keel:: DESTINATION "${keel_package_dir}")
if(KEEL_WITH_MPI)
  # An export of its own, so that a project that does not ask for it needs no MPI.
  install(TARGETS keel_mpi EXPORT keelMpiTargets)
  install(FILES "${PROJECT_SOURCE_DIR}/include/keel/mpi.hpp"
    DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/keel")
  install(EXPORT keelMpiTargets NAMESPACE keel:: DESTINATION "${keel_package_dir}")
endif()

configure_package_config_file(cmake/keelConfig.cmake.in keelConfig.cmake
  INSTALL_DESTINATION "${keel_package_dir}")
# A program written against one release works with every later one.
write_basic_package_version_file(keelConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES
  "${PROJECT_BINARY_DIR}/keelConfig.cmake"
  "${PROJECT_BINARY_DIR}/keelConfigVersion.cmake"
  cmake/FindGMP.cmake
  DESTINATION "${keel_package_dir}")

# The library is static, so whoever links it needs what it links.
set(keel_pc_requires "")
set(keel_debian_depends libboost-dev)
if(KEEL_WITH_GMP)
  string(APPEND keel_pc_requires gmp)
  list(APPEND keel_debian_depends libgmp-dev)
endif()
if(KEEL_WITH_HIGHWAY)
  string(APPEND keel_pc_requires " libhwy")
  list(APPEND keel_debian_depends libhwy-dev)
endif()
if(KEEL_WITH_TBB)
  string(APPEND keel_pc_requires " tbb")
  list(APPEND keel_debian_depends libtbb-dev)
endif()

# keel.pc finds the rest from its own place, so an installed tree can be moved.
file(RELATIVE_PATH keel_pc_to_includes
  "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
get_directory_property(keel_pc_boost DIRECTORY lib DEFINITION Boost_INCLUDE_DIRS)
list(REMOVE_ITEM keel_pc_boost ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
list(TRANSFORM keel_pc_boost PREPEND " -I")
list(JOIN keel_pc_boost "" keel_pc_boost)
list(TRANSFORM keel_cxx_runtime PREPEND " -l" OUTPUT_VARIABLE keel_pc_runtime)
list(JOIN keel_pc_runtime "" keel_pc_runtime)
configure_file(cmake/keel.pc.in keel.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/keel.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
if(KEEL_BUILD_SHARED)
  configure_file(cmake/keel_c.pc.in keel_c.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/keel_c.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ)
  find_program(KEEL_DPKG_SHLIBDEPS dpkg-shlibdeps)
  mark_as_advanced(KEEL_DPKG_SHLIBDEPS)
  if(KEEL_DPKG_SHLIBDEPS)
    list(APPEND CPACK_GENERATOR DEB)
  endif()
  set(CPACK_PACKAGE_VENDOR keel)
  set(CPACK_PACKAGE_CONTACT "The keel maintainers" CACHE STRING "The maintainer that a .deb names")
  set(CPACK_PACKAGE_DESCRIPTION "A C++20 library and a program whose every decision is exact.")
  set(CPACK_PACKAGE_FILE_NAME
    "keel-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  list(JOIN keel_debian_depends ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
  set(CPACK_SOURCE_GENERATOR TGZ)
  set(CPACK_SOURCE_IGNORE_FILES "/[.]git/;${PROJECT_SOURCE_DIR}/build[^/]*/")
  set(CPACK_VERBATIM_VARIABLES ON)
  include(CPack)
endif()
