# A toolchain file: Debian's cross compiler for aarch64, with qemu-user to run what it builds.
# KEEL_AARCH64_ROOT names a folder into which the arm64 packages are unpacked; see tools/verify.sh.

set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR aarch64)
set(CMAKE_CXX_COMPILER aarch64-linux-gnu-g++)
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES KEEL_AARCH64_ROOT)

set(unpacked "${KEEL_AARCH64_ROOT}/usr")
set(CMAKE_PREFIX_PATH "${unpacked}")
set(CMAKE_CXX_FLAGS_INIT "-Wno-psabi -isystem ${unpacked}/include/aarch64-linux-gnu")
set(CMAKE_CROSSCOMPILING_EMULATOR qemu-aarch64 -L /usr/aarch64-linux-gnu
  -E "LD_LIBRARY_PATH=${unpacked}/lib/aarch64-linux-gnu")
