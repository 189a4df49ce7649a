#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The exception that keel throws.
///
/// ```cpp
/// try {
///   keel::convex_hull(std::vector<std::vector<double>>{{0, 0}, {1, 2, 3}});
/// } catch (const keel::Error& error) {
///   std::cout << error.what() << '\n';
/// }
/// ```

#include <stdexcept>

namespace keel {

/// Is thrown for bad input, with a message that names the place and the cause. keel's other
/// exceptions derive from it.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace keel
