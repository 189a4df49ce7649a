#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The result of arrangement, and its options.
///
/// ```cpp
/// keel::Arrangement lines = keel::arrangement(keel::dual_lines(points), {.max_edges = 1000});
/// keel::Index row = lines.line_of(0);
/// ```

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "keel/dcel/dcel.hpp"
#include "keel/limits.hpp"

namespace keel {

/// The limits on an arrangement, which for n lines can have n² edges.
struct ArrangementOptions {
  /// The call throws LimitExceeded once it has more edges than this. By default the limit is what
  /// fits in half of the machine's or container's memory. 0 leaves only the limit of 2³¹ - 2 that
  /// indices impose.
  std::optional<std::size_t> max_edges = {};
};

namespace detail {

struct ArrangementLines {
  std::vector<Index> representatives;             // for each row
  std::vector<std::array<ExactPoint, 2>> points;  // for each row that represents itself
  std::vector<Index> row_of_edge;
};

}  // namespace detail

/// The subdivision of the plane by lines. Its vertices are where two or more distinct lines meet,
/// and its faces are convex. A line runs towards greater x, or upwards if it is vertical, and so
/// does the even half-edge of each edge on it.
///
/// It is immutable, cheap to copy, and safe to use from many threads. An index that is out of range
/// throws keel::Error.
class Arrangement {
 public:
  /// @private This constructor is for the library's own use.
  Arrangement(const Dcel& dcel, detail::ArrangementLines lines);

  // There are no move operations, so an object that was moved from stays usable.
  Arrangement(const Arrangement&) = default;
  Arrangement& operator=(const Arrangement&) = default;
  ~Arrangement() = default;

  /// Returns the subdivision. Its unbounded edges end at Dcel::infinity, and its unbounded faces
  /// are counted.
  const Dcel& dcel() const& { return dcel_; }
  Dcel dcel() const&& { return dcel_; }

  /// Returns, for each input row, the lowest row that is the same line, whatever its scale or sign.
  const std::vector<Index>& representatives() const& { return lines_->representatives; }
  std::vector<Index> representatives() const&& { return representatives(); }

  /// Returns the lowest row whose line holds this edge.
  Index line_of(Index edge) const;

  /// Returns two points on a row's line, in the line's direction.
  std::array<ExactPoint, 2> line(Index row) const;

 private:
  Dcel dcel_;
  std::shared_ptr<const detail::ArrangementLines> lines_;
};

}  // namespace keel
