# A toolchain file: Zig as a cross compiler for macOS on arm64. KEEL_ZIG names the zig program. Name
# the dependencies' folder in CMAKE_PREFIX_PATH, as tools/setup/platforms.sh does.

set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_PROCESSOR arm64)
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES KEEL_ZIG)

# 13.3 is the first whose std::to_chars writes doubles.
set(CMAKE_C_COMPILER "${KEEL_ZIG}" cc -target aarch64-macos.13.3)
set(CMAKE_CXX_COMPILER "${KEEL_ZIG}" c++ -target aarch64-macos.13.3)
set(CMAKE_AR llvm-ar-16 CACHE FILEPATH "")
set(CMAKE_RANLIB llvm-ranlib-16 CACHE FILEPATH "")
set(CMAKE_INSTALL_NAME_TOOL llvm-install-name-tool-16 CACHE FILEPATH "")
