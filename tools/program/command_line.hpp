#pragma once

// A thin face on CLI11, which is slow to compile and so is included by one source file.

#include <concepts>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <limits>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace keel::program {

/// Ends the program with status 2, where a keel::Error ends it with 1.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Where a subcommand declares its arguments. `names` is like "-o,--output"; a name with no dash is
/// positional. `value` is what the help calls the value, such as "FILE".
class Arguments {
 public:
  struct Parser;
  explicit Arguments(Parser& parser) : parser_(parser) {}

  /// `take` gets the value, and may throw a keel::Error to say that it is bad usage.
  void option(const std::string& names, const std::string& value, const std::string& help,
              const std::function<void(const std::string&)>& take);

  void text(const std::string& names, const std::string& value, const std::string& help,
            std::string& target);

  /// A positional argument that takes all that are left.
  void texts(const std::string& name, const std::string& help, std::vector<std::string>& target);

  void flag(const std::string& names, const std::string& help, bool& target);

  /// A whole number from `least` to `most`, which may be written as 1e6.
  template <std::unsigned_integral Count>
  void count(const std::string& names, const std::string& help, Count& target,
             std::uint64_t least = 0, std::uint64_t most = std::numeric_limits<Count>::max()) {
    option(names, "N", help, [&target, least, most](const std::string& text) {
      target = static_cast<Count>(parse_count(text, least, most));
    });
  }

  template <std::unsigned_integral Count>
  void count(const std::string& names, const std::string& help, std::optional<Count>& target) {
    option(names, "N", help, [&target](const std::string& text) {
      target = static_cast<Count>(parse_count(text, 0, std::numeric_limits<Count>::max()));
    });
  }

  void threads(unsigned& target) {
    count("--threads", "The most threads to use; 0, the default, allows all of them", target);
  }

  /// Makes the argument that was declared last one that must be given.
  void require_last();

  /// Puts the options that follow under a heading of their own in the help.
  void heading(const std::string& heading);

  /// Lines for the end of the help.
  void examples(const std::string& lines);

 private:
  static std::uint64_t parse_count(const std::string& text, std::uint64_t least,
                                   std::uint64_t most);

  Parser& parser_;
};

class Subcommand {
 public:
  virtual ~Subcommand() = default;
  virtual std::string name() const = 0;
  virtual std::string summary() const = 0;
  virtual void declare(Arguments& arguments) = 0;

  /// Returns the exit status.
  virtual int run() = 0;
};

using Subcommands = std::initializer_list<std::unique_ptr<Subcommand>>;

/// Parses the arguments, and runs the subcommand they name or answers --help or --version. Returns
/// the exit status, or throws.
int run_command_line(int argc, const char* const* argv, Subcommands subcommands);

}  // namespace keel::program
