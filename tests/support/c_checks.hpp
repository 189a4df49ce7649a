#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "keel/index_table.hpp"
#include "keel/keel.h"
#include "keel/polygon/polygon.hpp"
#include "support/named_points.hpp"

// The C API against the C++ API. A check returns the first difference, or an empty string.

namespace keel::test {

/// Ways to lay points out. The first two are read in place.
enum class CLayout { packed, padded, unaligned, by_columns, backwards, axes_reversed, count };

/// A copy of some points in a buffer with no room to spare, so that a sanitizer sees any overrun.
class LaidOutPoints {
 public:
  /// With `as_floats`, the coordinates must be floats already.
  LaidOutPoints(const NamedPoints& points, CLayout layout, bool as_floats);
  LaidOutPoints(const LaidOutPoints&) = delete;
  LaidOutPoints& operator=(const LaidOutPoints&) = delete;
  ~LaidOutPoints() = default;

  const keel_points* get() const { return &points_; }

 private:
  std::vector<unsigned char> bytes_;
  keel_points points_ = {};
};

/// Whether the table keeps the rules of a keel_table and has these rows.
bool has_rows(const keel_table& table, const IndexTable& rows, bool rows_may_differ = false);

/// `given` describes the same points as `points`.
std::string c_hull_fault(const keel_points* given, const NamedPoints& points);
std::string c_delaunay_fault(const keel_points* given, const NamedPoints& points);

/// Tries each predicate on the first points, if there are enough.
std::string c_predicates_fault(const keel_points* given, const NamedPoints& points);

/// `given` describes the same rings as `polygon`. Both APIs may refuse them, with one message.
std::string c_polygon_fault(const keel_polygon& given, const Polygon& polygon, unsigned flags);

}  // namespace keel::test
