# The targets of the C API, whose code is in the library itself.

# What a C++ compiler links by itself, and a C compiler does not.
set(keel_cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER keel_cxx_runtime INCLUDE REGEX "^(stdc[+][+]|c[+][+].*|m)$")
list(REMOVE_DUPLICATES keel_cxx_runtime)
if(APPLE AND NOT keel_cxx_runtime)
  set(keel_cxx_runtime c++)  # a cross compiler may not reveal it
endif()
foreach(library IN LISTS keel_cxx_runtime)
  target_link_libraries(keel INTERFACE $<$<LINK_LANGUAGE:C>:${library}>)
endforeach()

set(keel_c_includes
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

# keel::c is the static library without its demand for C++20.
add_library(keel_c INTERFACE)
add_library(keel::c ALIAS keel_c)
set_target_properties(keel_c PROPERTIES EXPORT_NAME c)
target_include_directories(keel_c INTERFACE ${keel_c_includes})
target_link_libraries(keel_c INTERFACE $<LINK_ONLY:keel::keel>)
set(keel_c_targets keel_c)

if(NOT KEEL_BUILD_SHARED)
  return()
endif()

# keel::c_shared exports the functions that the header declares, and nothing else.
set(keel_c_header "${PROJECT_SOURCE_DIR}/include/keel/keel.h")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${keel_c_header}")
file(READ "${keel_c_header}" keel_c_functions)
string(REGEX REPLACE "//[^\n]*" "" keel_c_functions "${keel_c_functions}")
string(REGEX MATCHALL "keel_[a-z0-9_]+[(]" keel_c_functions "${keel_c_functions}")
list(TRANSFORM keel_c_functions REPLACE "[(]" "")

# Writes a file with one line for each function, in which NAME stands for the function's name.
function(keel_write_functions path head line tail)
  set(text "${head}")
  foreach(name IN LISTS keel_c_functions)
    string(REPLACE NAME ${name} entry "${line}")
    string(APPEND text "${entry}\n")
  endforeach()
  file(CONFIGURE OUTPUT "${path}" CONTENT "${text}${tail}" @ONLY)
endfunction()

# Its one source only names the functions, so the linker takes their objects from the static
# library, and leaves out those that the C API does not reach.
set(keel_exports "${PROJECT_BINARY_DIR}/keel_c_exports")
keel_write_functions("${keel_exports}.cpp" "#include <keel/keel.h>\n" "auto* NAME_address = &NAME;" "")
add_library(keel_c_shared SHARED "${keel_exports}.cpp")
add_library(keel::c_shared ALIAS keel_c_shared)
list(APPEND keel_c_targets keel_c_shared)
# Its name is not libkeel, which a linker would prefer to the static library that C++ callers need.
set_target_properties(keel_c_shared PROPERTIES
  OUTPUT_NAME keel_c EXPORT_NAME c_shared SOVERSION 1 EXPORT_COMPILE_COMMANDS OFF)
target_include_directories(keel_c_shared INTERFACE ${keel_c_includes})
target_link_libraries(keel_c_shared PRIVATE keel::keel)

if(WIN32 OR CYGWIN)
  keel_write_functions("${keel_exports}.def" "EXPORTS\n" "  NAME" "")
  target_sources(keel_c_shared PRIVATE "${keel_exports}.def")
else()
  if(APPLE)
    keel_write_functions("${keel_exports}.txt" "" "_NAME" "")
    target_link_options(keel_c_shared PRIVATE "LINKER:-exported_symbols_list,${keel_exports}.txt")
  else()
    keel_write_functions("${keel_exports}.txt" "{\nglobal:\n" "  NAME;" "local:\n  *;\n};\n")
    target_link_options(keel_c_shared PRIVATE "LINKER:--version-script,${keel_exports}.txt")
  endif()
  set_property(TARGET keel_c_shared APPEND PROPERTY LINK_DEPENDS "${keel_exports}.txt")
endif()
