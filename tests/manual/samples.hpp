#pragma once

// What the program that tools/manual.py makes of the samples needs in order to check them.

#include <array>
#include <charconv>
#include <cstddef>
#include <exception>
#include <iostream>
#include <optional>
#include <ranges>
#include <set>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include "keel/convex/exact.hpp"
#include "keel/delaunay.hpp"
#include "keel/hull.hpp"
#include "keel/locate.hpp"
#include "keel/polygon.hpp"

namespace samples {

/// The names that a header's sample may use without declaring them.
struct Given {
  using Points = std::vector<std::array<double, 2>>;

  Points points = {{0, 0}, {4, 0}, {4, 4}, {0, 4}, {2, 1}};
  keel::Hull<double> hull = keel::convex_hull(points);
  keel::Polygon polygon{Points{{0, 0}, {4, 0}, {0, 4}}};
  keel::Polygon other_polygon{Points{{1, 1}, {5, 1}, {1, 5}}};
  keel::FilteredKernel<double> my_kernel;
  std::vector<Points> parts = {points, points};
  std::size_t total = 0;
};

inline std::string text_of(bool value) { return value ? "true" : "false"; }

inline std::string text_of(keel::Sign sign) {
  if (sign == keel::Sign::zero) return "Sign::zero";
  return sign == keel::Sign::positive ? "Sign::positive" : "Sign::negative";
}

inline std::string text_of(keel::Location location) {
  if (location == keel::Location::boundary) return "Location::boundary";
  return location == keel::Location::inside ? "Location::inside" : "Location::outside";
}

/// A value as the manual writes it.
template <class T>
std::string text_of(const T& value) {
  if constexpr (std::convertible_to<T, std::string_view>) {
    return std::string(value);
  } else if constexpr (std::is_arithmetic_v<T>) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
  } else if constexpr (requires { value.has_value(); }) {
    return value ? text_of(*value) : "nothing";
  } else if constexpr (std::ranges::range<const T>) {
    std::string items;
    for (const auto& item : value) items += (items.empty() ? "" : ", ") + text_of(item);
    return "{" + items + "}";
  } else {
    return (std::ostringstream() << value).str();
  }
}

inline std::set<std::string> places_reached;
inline bool failed = false;

template <class T>
void expect(const T& value, std::string_view stated, const char* file = __builtin_FILE(),
            int line = __builtin_LINE()) {
  const std::string place = file + (":" + std::to_string(line));
  places_reached.insert(place);
  if (text_of(value) == stated) return;
  std::cerr << place << ": the value is " << text_of(value) << ", not " << stated << '\n';
  failed = true;
}

template <std::default_initializable Sample>
void run(std::string_view file) {
  try {
    Sample().run();
  } catch (const std::exception& error) {
    std::cerr << file << ": a sample throws: " << error.what() << '\n';
    failed = true;
  }
}

/// A stated value that is never reached, as in a handler that nothing throws to, is a failure too.
inline int exit_status(std::size_t stated_count) {
  if (places_reached.size() == stated_count) return failed ? 1 : 0;
  std::cerr << places_reached.size() << " of " << stated_count << " stated values were reached\n";
  return 1;
}

}  // namespace samples
