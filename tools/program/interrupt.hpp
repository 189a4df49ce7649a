#pragma once

namespace keel::program {

/// From here on Ctrl-C, a hang-up or a request to terminate tidies up, and then ends the process by
/// that signal, so that a calling script sees it.
void handle_interrupts();

/// From here on, GMP running out of memory tidies up and ends the process with a message and status
/// 1. It cannot throw, and would otherwise abort.
void handle_gmp_memory();

/// The unfinished file to remove then, or null. The text must stay until it is replaced.
void remove_on_interrupt(const char* path);

/// Whether there is a progress bar to erase then.
void erase_line_on_interrupt(bool erase);

}  // namespace keel::program
