#pragma once

#include <cstdio>
#include <string>

// What the program asks of the system beyond standard C++. Where the system is neither POSIX nor
// Windows, each call does what standard C++ allows, as its comment says.

namespace keel::detail {

/// Stops Windows from changing line ends in standard input and output.
void use_binary_standard_streams();

/// Otherwise: false.
bool is_terminal(std::FILE* stream);

/// Whether standard error is a terminal that can erase a line. Otherwise: false.
bool can_redraw_messages();

/// Whether the stream goes to a file on a disk. Otherwise: false.
bool is_regular_file(std::FILE* stream);

/// Whether the path names a device, a pipe or an open descriptor, none of which can be replaced.
bool is_stream_path(const std::string& path);

/// Whether standard input is the file at the path. Otherwise: false.
bool is_standard_input(const std::string& path);

/// The errno that writing to this file or folder would give, or 0. Otherwise: ENOENT or 0.
int error_on_writing(const std::string& path);

/// Opens a file that must not exist yet, for its owner alone where the system has such permissions.
/// Returns null and sets errno if it cannot.
std::FILE* create_private_file(const std::string& path);

/// Gives the file the permissions of the one that it is to replace, or else those of a new file,
/// and waits until it is on the disk. Returns false and sets errno if it is not. Otherwise: it only
/// flushes.
bool prepare_to_replace(std::FILE* file, const std::string& old_path);

/// Has `handler` called on Ctrl-C, a hang-up or a request to terminate, unless the signal is
/// ignored, as under nohup. A limit on file size then fails a write, as a full disk does.
void catch_interrupts(void (*handler)(int));

/// These two may be called from such a handler.
void remove_file_now(const char* path);
void erase_message_line_now();

}  // namespace keel::detail
