#include "platform/io/system.hpp"
#include "platform/system_kind.hpp"

#if defined(KEEL_WINDOWS)

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <string_view>

namespace keel::detail {
namespace {

constexpr DWORD share_all = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

HANDLE handle_of(std::FILE* stream) {
  return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
}

}  // namespace

void use_binary_standard_streams() {
  for (std::FILE* stream : {stdin, stdout, stderr}) {
    if (!is_terminal(stream)) _setmode(_fileno(stream), _O_BINARY);
  }
}

// Not _isatty, which takes NUL for a terminal.
bool is_terminal(std::FILE* stream) {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stream), &mode) != 0;
}

bool can_redraw_messages() {
  DWORD mode = 0;
  return GetConsoleMode(handle_of(stderr), &mode) != 0 &&
         SetConsoleMode(handle_of(stderr), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

bool is_regular_file(std::FILE* stream) { return GetFileType(handle_of(stream)) == FILE_TYPE_DISK; }

// The full names of NUL, CON and named pipes all lie in the device namespace.
bool is_stream_path(const std::string& path) {
  std::array<char, MAX_PATH> full = {};
  const DWORD length = GetFullPathNameA(path.c_str(), MAX_PATH, full.data(), nullptr);
  return length < MAX_PATH && std::string_view(full.data()).starts_with(R"(\\.\)");
}

bool is_standard_input(const std::string& path) {
  const HANDLE file = CreateFileA(path.c_str(), 0, share_all, nullptr, OPEN_EXISTING, 0, nullptr);
  if (file == INVALID_HANDLE_VALUE) return false;
  BY_HANDLE_FILE_INFORMATION input = {};
  BY_HANDLE_FILE_INFORMATION named = {};
  const bool known = GetFileInformationByHandle(handle_of(stdin), &input) != 0 &&
                     GetFileInformationByHandle(file, &named) != 0;
  CloseHandle(file);
  return known && input.dwVolumeSerialNumber == named.dwVolumeSerialNumber &&
         input.nFileIndexHigh == named.nFileIndexHigh && input.nFileIndexLow == named.nFileIndexLow;
}

int error_on_writing(const std::string& path) {
  constexpr int write_access = 2;
  return _access(path.c_str(), write_access) == 0 ? 0 : errno;
}

// Shared for deleting, so that an interrupt can remove it while it is open.
std::FILE* create_private_file(const std::string& path) {
  const HANDLE file = CreateFileA(path.c_str(), GENERIC_WRITE, FILE_SHARE_DELETE, nullptr,
                                  CREATE_NEW, FILE_ATTRIBUTE_NORMAL, nullptr);
  if (file == INVALID_HANDLE_VALUE) {
    const DWORD cause = GetLastError();
    errno = cause == ERROR_FILE_EXISTS ? EEXIST : cause == ERROR_PATH_NOT_FOUND ? ENOENT : EACCES;
    return nullptr;
  }
  return _fdopen(_open_osfhandle(reinterpret_cast<intptr_t>(file), _O_WRONLY | _O_BINARY), "wb");
}

// A new file takes its permissions from its folder.
bool prepare_to_replace(std::FILE* file, const std::string& /*old_path*/) {
  return std::fflush(file) == 0 && _commit(_fileno(file)) == 0;
}

void catch_interrupts(void (*handler)(int)) {
  for (const int signal : {SIGINT, SIGTERM, SIGBREAK}) std::signal(signal, handler);
}

// A handler runs on a thread of its own here, so it may use the C library.
void remove_file_now(const char* path) { std::remove(path); }

void erase_message_line_now() { std::fputs("\r\033[K", stderr); }

}  // namespace keel::detail

#endif
