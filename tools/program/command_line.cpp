#include "command_line.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <cmath>

#include "detail/names.hpp"
#include "keel/error.hpp"
#include "keel/version.hpp"
#include "platform/io/decimal.hpp"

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

bool parses_as(const std::string& text, std::uint64_t& number) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size();
}

bool parses_as(const std::string& text, double& number) {
  const char* const last = text.data() + text.size();
  return detail::parse_finite_double(text.data(), last, number) == last;
}

/// The command that a word names. CLI11 would say only that the word was not expected.
std::string command_named(std::string_view word, const CLI::App& app) {
  std::vector<std::string_view> names;
  for (const CLI::App* command : app.get_subcommands({})) names.emplace_back(command->get_name());
  try {
    return std::string(names[detail::position_of_name(word, names, "command")]);
  } catch (const Error& error) {
    throw UsageError(error.what());
  }
}

/// The arguments as CLI11 takes them, which is from the last to the first.
std::vector<std::string> words_to_parse(std::vector<std::string> words, const CLI::App& app) {
  const auto names_command = [&] { return !words.empty() && !words[0].starts_with('-'); };
  if (!words.empty() && detail::lower(words[0]) == "version") words[0] = "--version";
  if (names_command()) words[0] = command_named(words[0], app);
  if (names_command() && words[0] == "help") {
    words.erase(words.begin());
    if (names_command()) words[0] = command_named(words[0], app);
    words.insert(words.begin() + (names_command() ? 1 : 0), "--help");
  }
  return {words.rbegin(), words.rend()};
}

/// The flag of the chosen command that an unknown one most likely stands for.
std::optional<std::string> likely_flag(std::string_view word, const CLI::App& app) {
  if (!word.starts_with('-')) return std::nullopt;
  word = word.substr(0, word.find('='));
  word.remove_prefix(std::min(word.find_first_not_of('-'), word.size()));
  const CLI::App& command = app.get_subcommands().empty() ? app : *app.get_subcommands()[0];
  std::vector<std::string_view> names;
  for (const CLI::Option* option : command.get_options()) {
    names.insert(names.end(), option->get_lnames().begin(), option->get_lnames().end());
  }
  const auto likely = detail::likely_name(word, names);
  return likely ? std::optional("--" + std::string(*likely)) : std::nullopt;
}

/// Throws if any argument was not expected. That is told before any other fault, which it has often
/// caused: the value of a misspelt flag is taken for a file, or a required flag is missing.
void refuse_unexpected(const CLI::App& app) {
  std::vector<std::string> words = app.remaining(true);
  std::erase(words, "--");
  if (words.empty()) return;
  std::string message = words.size() == 1 ? "unexpected argument:" : "unexpected arguments:";
  std::string advice;
  for (const std::string& word : words) {
    message += ' ' + word;
    const auto flag = likely_flag(word, app);
    if (flag == word) throw UsageError(word + " must come after the command");
    if (flag) advice += (advice.empty() ? "; did you mean " : " and ") + *flag;
  }
  throw UsageError(advice.empty() ? message : message + advice + '?');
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
  app.add_subcommand("help", "The options of a command, with examples: keel help COMMAND")
      ->group("Commands");
  app.footer(
      "Examples:\n"
      "  keel hull points.csv\n"
      "  keel hull scan.ply -o hull.stl\n"
      "  keel generate ball 1000 -d 3 | keel hull --format json\n"
      "  keel help hull\n\n"
      "The exit status is 0 on success, 1 on bad input or a failed check, and 2 on bad\nusage.");

  std::vector<std::string> words = words_to_parse({argv + std::min(argc, 1), argv + argc}, app);
  try {
    app.parse(words);
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const std::runtime_error& error) {  // CLI11's own, or a UsageError from an option
    refuse_unexpected(app);
    throw UsageError(error.what());
  }
  for (const auto& subcommand : subcommands) {
    if (app.got_subcommand(subcommand->name())) return subcommand->run();
  }
  std::cerr << app.help();
  return 2;
}

}  // namespace keel::program
