# Helpers for the tests and the fuzz targets. Nothing here links with GoogleTest.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(keel_support STATIC ${sources})
keel_configure_test(keel_support)
keel_hide_from_fuzzer(keel_support)
target_link_libraries(keel_support PUBLIC keel::keel)
target_compile_definitions(keel_support PRIVATE KEEL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
