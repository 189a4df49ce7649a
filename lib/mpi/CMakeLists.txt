# keel::mpi is a library of its own, so that libkeel.a does not depend on MPI.
set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI COMPONENTS CXX)
if(NOT MPI_CXX_FOUND)
  message(FATAL_ERROR "KEEL_WITH_MPI needs MPI. On Debian and Ubuntu, install libopenmpi-dev.")
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(keel_mpi STATIC ${sources})
add_library(keel::mpi ALIAS keel_mpi)
keel_configure(keel_mpi)
set_target_properties(keel_mpi PROPERTIES
  EXPORT_NAME mpi
  POSITION_INDEPENDENT_CODE ON
  ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(keel_mpi PUBLIC keel::keel MPI::MPI_CXX)
if(KEEL_UNITY)
  set_target_properties(keel_mpi PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endif()
