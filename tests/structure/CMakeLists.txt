# Tests of the tree itself. An instrumented build would only repeat them.
if(KEEL_SANITIZE OR KEEL_COVERAGE OR CMAKE_CROSSCOMPILING)
  return()
endif()

add_test(NAME structure.layers COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/layers_test.sh")
add_test(NAME structure.private_headers COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/private_headers_test.sh")

find_package(Boost CONFIG REQUIRED)
set(includes ${Boost_INCLUDE_DIRS} ${GMP_INCLUDE_DIR})
list(TRANSFORM includes PREPEND -I)
separate_arguments(flags NATIVE_COMMAND "${CMAKE_CXX_FLAGS}")
list(TRANSFORM keel_header_options PREPEND -D OUTPUT_VARIABLE options)
add_test(NAME structure.headers
  COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/headers_test.sh" "${CMAKE_CXX_COMPILER}" ${includes}
          ${flags} ${options})

# g++ and clang are stopped in the same way, but report it differently.
find_program(KEEL_CLANG NAMES clang++-16 clang++)
mark_as_advanced(KEEL_CLANG)
set(compilers "${CMAKE_CXX_COMPILER}")
if(KEEL_CLANG)
  list(APPEND compilers "${KEEL_CLANG}")
endif()
add_test(NAME structure.old_standard
  COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/old_standard_test.sh" ${compilers})
set_tests_properties(structure.old_standard PROPERTIES LABELS structure)

add_test(NAME structure.point_errors COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/point_errors_test.sh"
  "${CMAKE_CXX_COMPILER}" -isystem "${EIGEN_INCLUDE_DIR}")
set_tests_properties(structure.point_errors PROPERTIES LABELS structure)

find_package(Python3 3.11 QUIET)
if(Python3_FOUND)
  add_test(NAME structure.faults_still_fit
    COMMAND Python3::Interpreter "${PROJECT_SOURCE_DIR}/tools/faults.py" --check)
  set_tests_properties(structure.faults_still_fit PROPERTIES LABELS structure)
endif()

# It is the longest test, so it starts first.
set_tests_properties(structure.headers PROPERTIES COST 100 TIMEOUT 600)
set_tests_properties(structure.layers structure.private_headers structure.headers
  PROPERTIES LABELS structure)
