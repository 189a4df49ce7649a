#pragma once

// Where a reader says how its points are joined, if the caller wants more than the points.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "io/fault.hpp"
#include "io/number.hpp"
#include "io/text.hpp"
#include "keel/index_table.hpp"
#include "keel/io/read.hpp"

namespace keel::detail::io {

/// Cuts the points into the rings of a polygon.
class RingSink {
 public:
  struct Ring {
    std::uint64_t end = 0;  ///< the count of points up to its last
    bool is_hole = false;
    bool is_cycle = false;  ///< whether its geometry's type says that it is a ring and not a line
  };

  /// If it takes lines, they count as rings, and bare points or rows of four numbers do not.
  explicit RingSink(bool takes_lines = false) : takes_lines_(takes_lines) {}

  bool takes_lines() const { return takes_lines_; }
  const std::vector<Ring>& rings() const { return rings_; }

  /// Refuses a geometry of this type that has points.
  [[noreturn]] void refuse_type(std::string_view type) const {
    refuse(quote(type) +
           (takes_lines_ ? " has no segments" : " has no area, so it cannot be part of a polygon"));
  }

  /// Makes an outer ring of the points since the last ring, if there are any.
  void end_ring(std::uint64_t points) {
    if (points > (rings_.empty() ? 0 : rings_.back().end)) rings_.push_back({points, false});
  }

  /// For a file of bare rows, which cannot say where a ring ends.
  void end_rows(std::uint64_t points) {
    end_ring(points);
    is_rows_ = true;
  }
  bool is_rows() const { return is_rows_; }

  /// Makes one polygon of the rings from `first` on.
  void end_polygon(std::size_t first, bool outer_is_empty) {
    if (outer_is_empty && !takes_lines_ && first < rings_.size()) {
      refuse("a polygon has a hole, but its outer ring is empty");
    }
    for (std::size_t i = first + 1; i < rings_.size(); ++i) rings_[i].is_hole = true;
  }

  void mark_cycles(std::size_t first) {
    for (std::size_t i = first; i < rings_.size(); ++i) rings_[i].is_cycle = true;
  }

 private:
  bool takes_lines_;
  std::vector<Ring> rings_;
  bool is_rows_ = false;
};

/// Checks that a height or a measure, which is then ignored, is a number or a missing value.
inline void pass_ordinate(std::string_view text) {
  if (!parse_numeral(text) && !is_missing_value(text)) refuse(quote(text) + " is not a number");
}

/// Collects the faces of a mesh. The reader makes sure that the corners are vertices.
class FaceSink {
 public:
  explicit FaceSink(IndexTable& faces) : faces_(faces) {}

  void add(std::uint64_t vertex) { corners_.push_back(static_cast<Index>(vertex)); }

  void end_face() {
    faces_.push_back(corners_);
    corners_.clear();
  }

 private:
  IndexTable& faces_;
  std::vector<Index> corners_;
};

inline std::string lacks_vertex(std::uint64_t vertex, std::uint64_t vertices) {
  return "a face uses vertex " + std::to_string(vertex) + ", but there are only " +
         std::to_string(vertices);
}

/// If both sinks are set, the format decides between them.
struct ShapeSinks {
  RingSink* rings = nullptr;
  FaceSink* faces = nullptr;
  InputFormat* format = nullptr;  ///< gets the one that was found
};

}  // namespace keel::detail::io
