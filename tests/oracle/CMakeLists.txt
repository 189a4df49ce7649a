# CGAL behind plain interfaces. These files are slow to compile and are not under test, so they get
# no sanitizers and little optimization, and one build's archive can serve another.
find_path(CGAL_INCLUDE_DIR CGAL/version.h)
find_path(EIGEN_INCLUDE_DIR Eigen/Core PATH_SUFFIXES eigen3)
mark_as_advanced(CGAL_INCLUDE_DIR EIGEN_INCLUDE_DIR)
keel_require("${CGAL_INCLUDE_DIR}" CGAL libcgal-dev)
keel_require("${EIGEN_INCLUDE_DIR}" "Eigen, for CGAL" libeigen3-dev)

# CGAL has GMP where there is one, whatever keel uses.
find_package(GMP QUIET)
set(number_libraries "")
if(GMP_FOUND)
  find_library(MPFR_LIBRARY mpfr)
  mark_as_advanced(MPFR_LIBRARY)
  keel_require("${MPFR_LIBRARY}" "MPFR, for CGAL" libmpfr-dev)
  set(number_libraries "${MPFR_LIBRARY}" GMP::GMP)
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(KEEL_ORACLE_ARCHIVE)
  add_library(keel_oracle STATIC IMPORTED GLOBAL)
  set_target_properties(keel_oracle PROPERTIES IMPORTED_LOCATION "${KEEL_ORACLE_ARCHIVE}")
else()
  add_library(keel_oracle STATIC ${sources})
  set_target_properties(keel_oracle PROPERTIES POSITION_INDEPENDENT_CODE ON)
  # Much of the time goes to CGAL's kernel, which the files of one unit share.
  if(MINGW)
    # The names of so many functions would overflow the table of a Windows object file.
    set_source_files_properties(cgal_overlay.cpp PROPERTIES COMPILE_OPTIONS -O1)
  elseif(KEEL_UNITY AND NOT CMAKE_UNITY_BUILD)
    set_target_properties(keel_oracle PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 5)
  endif()
  target_compile_features(keel_oracle PRIVATE cxx_std_20)
  target_compile_options(keel_oracle PRIVATE -O0 -g0 -frounding-math -ffp-contract=off
    $<$<BOOL:${MINGW}>:-Wa,-mbig-obj>)
  target_compile_definitions(keel_oracle PRIVATE NDEBUG CGAL_EIGEN3_ENABLED CGAL_DISABLE_GMPXX
    $<$<NOT:$<BOOL:${GMP_FOUND}>>:CGAL_DISABLE_GMP> BOOST_NO_CXX98_FUNCTION_BASE=
    ${keel_header_options})
  target_include_directories(keel_oracle PRIVATE
    "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/tests")
  target_include_directories(keel_oracle SYSTEM PRIVATE
    "${CGAL_INCLUDE_DIR}" "${EIGEN_INCLUDE_DIR}"
    $<TARGET_PROPERTY:keel,INTERFACE_INCLUDE_DIRECTORIES>)
endif()
target_link_libraries(keel_oracle INTERFACE keel_support ${number_libraries})
