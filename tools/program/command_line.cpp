#include "command_line.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <cmath>

#include "keel/error.hpp"
#include "keel/version.hpp"

namespace keel::program {

struct Arguments::Parser {
  CLI::App* app = nullptr;
  CLI::Option* last = nullptr;
  std::string heading = "Options";
};

namespace {

constexpr std::size_t help_column = 26;

/// Breaks an option's help so that it stays within 80 columns.
std::string wrapped(std::string help) {
  constexpr std::size_t width = 80 - help_column;
  for (std::size_t start = 0; help.size() - start > width;) {
    const std::size_t space = help.rfind(' ', start + width);
    if (space == std::string::npos || space < start) break;
    help[space] = '\n';
    start = space + 1;
  }
  return help;
}

template <class Number>
  requires std::is_arithmetic_v<Number>
bool parses_as(const std::string& text, Number& number) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size();
}

/// CLI11 would say only that a subcommand is required.
void require_known_subcommand(std::string_view word, Subcommands subcommands) {
  if (word.starts_with('-')) return;
  std::string names;
  for (const auto& subcommand : subcommands) {
    if (subcommand->name() == word) return;
    names.append(names.empty() ? "" : ", ").append(subcommand->name());
  }
  throw UsageError("there is no command \"" + std::string(word) + "\"; choose from " + names);
}

}  // namespace

void Arguments::option(const std::string& names, const std::string& value, const std::string& help,
                       const std::function<void(const std::string&)>& take) {
  const std::string name = names.substr(names.rfind(',') + 1);
  const auto take_or_blame = [name, take](const std::string& text) {
    try {
      take(text);
    } catch (const Error& error) {
      throw UsageError(name + ": " + error.what());
    }
  };
  parser_.last = parser_.app->add_option_function<std::string>(names, take_or_blame, wrapped(help))
                     ->type_name(value)
                     ->group(parser_.heading);
}

void Arguments::text(const std::string& names, const std::string& value, const std::string& help,
                     std::string& target) {
  option(names, value, help, [&target](const std::string& text) { target = text; });
}

void Arguments::texts(const std::string& name, const std::string& help,
                      std::vector<std::string>& target) {
  parser_.last =
      parser_.app->add_option(name, target, wrapped(help))->type_name("")->group(parser_.heading);
}

void Arguments::flag(const std::string& names, const std::string& help, bool& target) {
  parser_.last = parser_.app->add_flag(names, target, wrapped(help))->group(parser_.heading);
}

// NOLINTNEXTLINE(readability-make-member-function-const): it changes the parser
void Arguments::require_last() { parser_.last->required(); }

void Arguments::heading(const std::string& heading) { parser_.heading = heading; }

// NOLINTNEXTLINE(readability-make-member-function-const): it changes the parser
void Arguments::examples(const std::string& lines) { parser_.app->footer("Examples:\n" + lines); }

std::uint64_t Arguments::parse_count(const std::string& text, std::uint64_t least,
                                     std::uint64_t most) {
  std::uint64_t count = 0;
  bool is_whole = parses_as(text, count);
  if (double real = 0; !is_whole && parses_as(text, real) && real >= 0 && real < 0x1p53) {
    is_whole = real == std::floor(real);
    count = static_cast<std::uint64_t>(real);
  }
  if (is_whole && count >= least && count <= most) return count;
  throw Error("\"" + text + "\" is not a whole number from " + std::to_string(least) + " to " +
              std::to_string(most));
}

int run_command_line(int argc, const char* const* argv, Subcommands subcommands) {
  CLI::App app("keel: exact computational geometry\n", "keel");
  app.get_formatter()->column_width(help_column);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.set_help_flag("-h,--help", "Show this help");
  app.set_version_flag("--version", "keel " + std::string(version()), "Show the version");
  app.require_subcommand(0, 1);
  for (const auto& subcommand : subcommands) {
    Arguments::Parser parser = {app.add_subcommand(subcommand->name(), subcommand->summary())};
    parser.app->group("Commands");
    Arguments arguments(parser);
    subcommand->declare(arguments);
  }
  app.footer(
      "Examples:\n"
      "  keel hull points.csv\n"
      "  keel hull scan.ply -o hull.stl\n"
      "  keel generate ball 1000 -d 3 | keel hull --format json\n"
      "  keel hull --help\n\n"
      "The exit status is 0 on success, 1 on bad input or a failed check, and 2 on bad\nusage.");

  if (argc > 1) require_known_subcommand(argv[1], subcommands);
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  for (const auto& subcommand : subcommands) {
    if (app.got_subcommand(subcommand->name())) return subcommand->run();
  }
  std::cerr << app.help();
  return 2;
}

}  // namespace keel::program
