#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace keel::detail::io {

// Limits far beyond any real file, which bound the memory, time and stack that a damaged one takes.
inline constexpr std::size_t max_line_length = std::size_t{16} << 20U;
inline constexpr std::size_t max_columns = 65536;
inline constexpr std::size_t max_number_length = 10000;
inline constexpr std::int64_t max_exact_exponent = 10000;
inline constexpr std::size_t max_nesting = 256;

/// Why a file is refused. Source::locate turns it into a keel::Error with the name and the place.
class Fault : public std::runtime_error {
 public:
  Fault(const std::string& cause, std::uint64_t line) : std::runtime_error(cause), line_(line) {}

  /// 0 for wherever the reading stands.
  std::uint64_t line() const { return line_; }

 private:
  std::uint64_t line_;
};

[[noreturn]] inline void refuse(const std::string& cause) { throw Fault(cause, 0); }

[[noreturn]] inline void refuse_at(std::uint64_t line, const std::string& cause) {
  throw Fault(cause, line);
}

/// Runs `work`, and blames `line` for any fault that names none.
template <std::invocable Work>
decltype(auto) at_line(std::uint64_t line, const Work& work) {
  try {
    return work();
  } catch (const Fault& fault) {
    refuse_at(fault.line() != 0 ? fault.line() : line, fault.what());
  }
}

/// For a file that ends after `found` of the `declared` things.
[[noreturn]] inline void refuse_cut_off(std::uint64_t found, std::uint64_t declared,
                                        const std::string& things) {
  refuse("the file is cut off: it ends after " + std::to_string(found) + " of the " +
         std::to_string(declared) + " " + things + " that it declares");
}

}  // namespace keel::detail::io
