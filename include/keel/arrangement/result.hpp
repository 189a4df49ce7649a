#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "keel/dcel/dcel.hpp"
#include "keel/limits.hpp"

namespace keel {

struct ArrangementOptions {
  /// The work throws LimitExceeded once it has more edges; n lines make up to n². By default, the
  /// limit is what fits half of the memory. 0 is no limit but the 2³¹ - 2 that indices allow.
  std::optional<std::size_t> max_edges = {};

  /// Here max_facets counts edges, after each line is added.
  WorkLimits limits = {};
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
  Arrangement(const Dcel& dcel, detail::ArrangementLines lines);

  // No moves: an arrangement is never left hollow.
  Arrangement(const Arrangement&) = default;
  Arrangement& operator=(const Arrangement&) = default;
  ~Arrangement() = default;

  const Dcel& dcel() const& { return dcel_; }
  Dcel dcel() const&& { return dcel_; }

  /// For each row of the input, the lowest row that is the same line.
  const std::vector<Index>& representatives() const& { return lines_->representatives; }
  std::vector<Index> representatives() const&& { return representatives(); }

  /// The lowest row whose line holds the edge.
  Index line_of(Index edge) const;

  /// Two points on a row's line, in its direction.
  std::array<ExactPoint, 2> line(Index row) const;

 private:
  Dcel dcel_;
  std::shared_ptr<const detail::ArrangementLines> lines_;
};

}  // namespace keel
