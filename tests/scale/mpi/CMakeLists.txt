# keel::mpi on 1 to 4 ranks of this machine.

add_executable(scale_mpi_tests ranks_test.cpp ../allocations.cpp)
keel_configure_test(scale_mpi_tests)
target_link_libraries(scale_mpi_tests PRIVATE keel::mpi keel_support)

add_executable(hull_of_files_example "${PROJECT_SOURCE_DIR}/docs/examples/mpi/hull_of_files.cpp")
keel_configure_test(hull_of_files_example)
target_link_libraries(hull_of_files_example PRIVATE keel::mpi)

set(tests "")
foreach(ranks RANGE 1 4)
  add_test(NAME mpi.ranks_${ranks}
    COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/launch.sh" ${ranks} $<TARGET_FILE:scale_mpi_tests>)
  list(APPEND tests mpi.ranks_${ranks})
endforeach()
add_executable(scale_mpi_threads_tests threads_test.cpp)
keel_configure_test(scale_mpi_threads_tests)
target_link_libraries(scale_mpi_threads_tests PRIVATE keel::mpi)
foreach(level single funneled serialized)
  add_test(NAME mpi.threads_${level}
    COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/launch.sh" 2 $<TARGET_FILE:scale_mpi_threads_tests> ${level})
  list(APPEND tests mpi.threads_${level})
endforeach()
if(TARGET keel_program AND KEEL_INSTALL)
  add_test(NAME mpi.example
    COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/example_test.sh" "${CMAKE_COMMAND}" "${PROJECT_BINARY_DIR}"
            "${CMAKE_CXX_COMPILER}")
  list(APPEND tests mpi.example)
endif()
# A hang is a failure.
set_tests_properties(${tests} PROPERTIES LABELS mpi TIMEOUT 120 ENVIRONMENT "MPIEXEC=${MPIEXEC_EXECUTABLE}")
