include(CMakePackageConfigHelpers)

set(keel_package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/keel")
install(TARGETS keel EXPORT keelTargets)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/include/keel" TYPE INCLUDE)
install(EXPORT keelTargets NAMESPACE keel:: DESTINATION "${keel_package_dir}")

configure_package_config_file(cmake/keelConfig.cmake.in keelConfig.cmake
  INSTALL_DESTINATION "${keel_package_dir}")
# A program written against one release works with every later one.
write_basic_package_version_file(keelConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES
  "${PROJECT_BINARY_DIR}/keelConfig.cmake"
  "${PROJECT_BINARY_DIR}/keelConfigVersion.cmake"
  cmake/FindGMP.cmake
  DESTINATION "${keel_package_dir}")
