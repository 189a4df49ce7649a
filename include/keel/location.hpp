#pragma once

namespace keel {

/// Where a point lies with respect to a closed set.
enum class Location { inside, boundary, outside };

struct LocateOptions {
  /// The most threads to use; 0 decides by the input and the machine. Never changes the result.
  unsigned threads = 0;
};

}  // namespace keel
