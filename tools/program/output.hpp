#pragma once

#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "command_line.hpp"
#include "keel/io/write.hpp"

namespace keel::detail::draw {
struct Scene;
}

namespace keel::program {

class Progress;

/// The pictures that Output::draw makes of a scene.
inline std::vector<std::string_view> picture_formats() { return {"svg", "html"}; }

/// The arguments -o and --format, and the writing itself.
class Output {
 public:
  /// `formats` and `pictures` are what the subcommand can write; "text" is the default. A picture,
  /// such as "svg", is chosen by its name or extension like any format.
  void declare(Arguments& arguments, const std::vector<OutputFormat>& formats,
               const std::vector<std::string_view>& pictures = {});

  /// Settles the format, and throws if the file cannot be written or is one of `inputs`. Call this
  /// before the work, so that none is wasted.
  void prepare(const std::vector<std::string>& inputs = {});

  /// The name of the chosen format or picture.
  const std::string& format_name() const { return format_; }

  /// The chosen format, if it is no picture.
  OutputFormat format() const { return output_format_named(format_); }

  /// Runs `writer` on standard output, or on a file that replaces the old one only when it is
  /// whole.
  void write(const std::function<void(std::ostream&)>& writer) const;
  void write(const std::function<void(std::ostream&, Progress&)>& writer) const;

  bool wants_picture() const { return format_ == "svg" || format_ == "html"; }

  /// For --binary. Throws unless the format is PLY or STL.
  void require_binary_form() const;

  /// Throws if a picture is wanted of points that have too many coordinates for one.
  void require_drawable(std::size_t count, std::size_t dimension) const;

  /// Writes the scene as the chosen picture, with the names of the inputs after its title.
  void draw(detail::draw::Scene scene) const;

 private:
  std::vector<std::string_view> choices_;
  std::string format_;
  std::string path_ = "-";
  std::vector<std::string> inputs_;
};

/// The last lines of a summary: the columns that were read, if they have names, and the check.
void end_summary(std::ostream& out, const std::vector<std::string>& columns, bool checked);

}  // namespace keel::program
