#include "box.hpp"

#include "input.hpp"

namespace keel::program {
namespace {

template <FileCoordinate T>
detail::io::ExactBox parse_corners(const std::string& text) {
  const std::vector<T> ends = parse_numbers<T>("--box", text);
  if (ends.size() != 4 || !(ends[0] < ends[2] && ends[1] < ends[3])) {
    throw UsageError("--box: give four numbers X0,Y0,X1,Y1 with X0 < X1 and Y0 < Y1");
  }
  return {ExactPoint(ends[0], ends[1]), ExactPoint(ends[2], ends[3])};
}

}  // namespace

std::optional<detail::io::ExactBox> parse_box(const std::optional<std::string>& text, bool exact) {
  if (!text) return std::nullopt;
  return exact ? parse_corners<Rational>(*text) : parse_corners<double>(*text);
}

}  // namespace keel::program
