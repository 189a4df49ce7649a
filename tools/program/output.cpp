#include "output.hpp"

#include <algorithm>
#include <filesystem>
#include <ostream>

#include "detail/names.hpp"
#include "draw/scene.hpp"
#include "input.hpp"
#include "io/text_output.hpp"
#include "keel/error.hpp"
#include "output_file.hpp"
#include "platform/io/paths.hpp"
#include "platform/io/system.hpp"
#include "progress.hpp"

namespace keel::program {
namespace {

std::string format_of_path(const std::string& path) {
  const std::string extension = detail::name_of_path(detail::path_named(path).extension());
  if (extension.empty()) return "text";
  const auto format = output_format_of_path(path);
  return format ? std::string(name_of(*format)) : detail::lower(extension.substr(1));
}

bool is_same_file(const std::string& output, const std::string& input) {
  std::error_code absent;
  const std::filesystem::path written = detail::path_named(output);
  return output != "-" && std::filesystem::is_regular_file(written, absent) &&
         (input == "-" ? detail::is_standard_input(output)
                       : std::filesystem::equivalent(written, detail::path_named(input), absent));
}

}  // namespace

void Output::declare(Arguments& arguments, const std::vector<OutputFormat>& formats,
                     const std::vector<std::string_view>& pictures) {
  for (const OutputFormat format : formats) choices_.push_back(name_of(format));
  choices_.insert(choices_.end(), pictures.begin(), pictures.end());
  arguments.heading("Writing");
  arguments.text("-o,--output", "FILE", "Write to this file, in the format of its extension",
                 path_);
  arguments.option("--format", "FORMAT", "The output format: " + detail::listed(choices_),
                   [this](const std::string& name) {
                     format_ = choices_[detail::position_of_name(name, choices_, "output format")];
                   });
}

void Output::prepare(const std::vector<std::string>& inputs) {
  if (path_.empty()) throw UsageError("--output: the file name is empty");
  if (format_.empty()) format_ = format_of_path(path_);
  if (std::count(choices_.begin(), choices_.end(), format_) == 0) {
    const auto likely = detail::likely_name(format_, choices_);
    throw UsageError("the extension of " + path_ + " names no format of this command; " +
                     (likely ? "did you mean " + std::string(*likely) + "? Give" : "give") +
                     " --format with one of " + detail::listed(choices_));
  }
  for (const std::string& input : inputs) {
    if (is_same_file(path_, input)) {
      throw UsageError(path_ + " is the input too, and would be lost; write to another file");
    }
  }
  OutputFile::require_writable(path_);
  inputs_ = inputs;
}

void Output::write(const std::function<void(std::ostream&)>& writer) const {
  write([&](std::ostream& out, Progress&) { writer(out); });
}

void Output::write(const std::function<void(std::ostream&, Progress&)>& writer) const {
  OutputFile file(path_);
  std::ostream out(&file);
  out.exceptions(std::ios::badbit);  // lets the file's own error through
  // What goes down a pipe may end on the terminal, or feed a program that has its own bar.
  Progress progress("writing", file.is_on_disk());
  writer(out, progress);
  file.commit();
}

void Output::require_binary_form() const {
  if (format_ == "ply" || format_ == "stl") return;
  throw UsageError("--binary needs the format ply or stl, not " + format_);
}

void Output::require_drawable(std::size_t count, std::size_t dimension) const {
  if (wants_picture() && count > 0) detail::draw::require_drawable(dimension);
}

void Output::draw(detail::draw::Scene scene) const {
  std::string names;
  for (const std::string& input : inputs_) {
    if (input == "-") continue;
    names +=
        (names.empty() ? ": " : ", ") + detail::name_of_path(detail::path_named(input).filename());
  }
  scene.title += names;
  const auto writer = format_ == "svg" ? detail::draw::write_svg : detail::draw::write_html;
  write([&](std::ostream& out) { writer(out, scene); });
}

void end_summary(std::ostream& out, const std::vector<std::string>& columns, bool checked) {
  detail::io::TextOutput summary(out);
  if (!columns.empty()) {
    summary.label("columns read") << detail::listed(columns) << '\n';
  }
  if (checked) summary.label("check") << "passed\n";
  summary.flush();
}

}  // namespace keel::program
