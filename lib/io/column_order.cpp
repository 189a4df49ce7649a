#include "io/column_order.hpp"

#include <algorithm>
#include <cctype>

namespace keel::detail::io {
namespace {

/// Names for the `count` coordinates of two points, with each point's mark after or before the
/// axis.
void add_two_points(std::vector<ColumnNames>& usual, std::size_t count, const ColumnNames& axes,
                    const ColumnNames& marks) {
  if (2 * axes.size() < count) return;
  ColumnNames suffixed;
  ColumnNames prefixed;
  for (const std::string& mark : marks) {
    for (std::size_t axis = 0; axis < count / 2; ++axis) {
      suffixed.push_back(axes[axis] + mark);
      prefixed.push_back(mark + axes[axis]);
    }
  }
  usual.insert(usual.end(), {suffixed, prefixed});
}

}  // namespace

std::vector<ColumnNames> names_of_coefficients(std::size_t count) {
  ColumnNames lettered;
  ColumnNames numbered;
  for (std::size_t i = 0; i < count; ++i) {
    if (i < 26) lettered.emplace_back(1, static_cast<char>('a' + i));
    numbered.push_back(i + 1 < count ? "a" + std::to_string(i + 1) : "b");
  }
  return {lettered, numbered};
}

std::vector<ColumnNames> names_of_box_corners(std::size_t count) {
  std::vector<ColumnNames> usual = {{"west", "south", "east", "north"}};
  constexpr const char* marks[][2] = {{"min", "max"}, {"low", "high"}, {"0", "1"}, {"1", "2"}};
  for (const auto& [low, high] : marks) add_two_points(usual, count, {"x", "y", "z"}, {low, high});
  add_two_points(usual, count, {"lon", "lat"}, {"min", "max"});
  return usual;
}

std::vector<ColumnNames> names_of_segment_ends() {
  std::vector<ColumnNames> usual;
  constexpr const char* marks[][2] = {{"1", "2"},       {"0", "1"},  {"a", "b"},
                                      {"start", "end"}, {"", "end"}, {"from", "to"}};
  for (const auto& [from, to] : marks) {
    add_two_points(usual, 4, {"x", "y"}, {from, to});
    add_two_points(usual, 4, {"lon", "lat"}, {from, to});
  }
  return usual;
}

std::vector<std::size_t> column_order(const std::vector<std::string>& header,
                                      const std::vector<ColumnNames>& usual) {
  ColumnNames given;
  for (const std::string& name : header) {
    std::string& plain = given.emplace_back();
    for (const char c : name) {
      const auto byte = static_cast<unsigned char>(c);
      if (std::isalnum(byte) != 0) plain += static_cast<char>(std::tolower(byte));
    }
  }
  std::vector<std::size_t> order;
  for (const ColumnNames& wanted : usual) {
    if (!std::ranges::is_permutation(given, wanted)) continue;
    for (const std::string& name : wanted) {
      order.push_back(static_cast<std::size_t>(std::ranges::find(given, name) - given.begin()));
    }
    break;
  }
  return order;
}

}  // namespace keel::detail::io
