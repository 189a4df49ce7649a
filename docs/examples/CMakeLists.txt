file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(${name}_example "${source}")
  keel_configure_test(${name}_example)
  target_link_libraries(${name}_example PRIVATE keel::keel)
  add_test(NAME examples.${name}
    COMMAND "${CMAKE_COMMAND}" -DPROGRAM=$<TARGET_FILE:${name}_example> "-DSOURCE=${source}"
            -P "${CMAKE_CURRENT_SOURCE_DIR}/check.cmake")
  set_tests_properties(examples.${name} PROPERTIES LABELS examples)
endforeach()
