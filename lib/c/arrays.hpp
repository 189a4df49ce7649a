#pragma once

#include <concepts>
#include <cstddef>
#include <mutex>
#include <span>
#include <variant>
#include <vector>

#include "keel/index_table.hpp"
#include "keel/keel.h"

// The arrays that pass through the C API: points on the way in, and tables on the way out.

namespace keel::detail::c_api {

/// A keel_points whose layout has been checked, shown as a PointView. It copies only what cannot be
/// read in place.
class GivenPoints {
 public:
  explicit GivenPoints(const keel_points* points);
  GivenPoints(const GivenPoints&) = delete;
  GivenPoints& operator=(const GivenPoints&) = delete;
  ~GivenPoints() = default;

  /// Throws InvalidArgument unless the points have 2 coordinates.
  void require_planar() const;

  /// Calls `use` with a view of doubles or of floats.
  template <std::invocable<PointView<double>> Use>
  auto visit(const Use& use) const {
    return std::visit(use, view_);
  }

 private:
  template <std::floating_point T>
  void read(const keel_points& points);

  std::variant<std::vector<double>, std::vector<float>> copy_;
  std::variant<PointView<double>, PointView<float>> view_;
};

/// Shows indices as rows of width 1.
keel_table column_of(std::span<const Index> indices);

/// Shows an IndexTable as a keel_table, which is made on first use and copies the indices only if
/// the rows overlap. Every call on one object must give the same table, which must outlive it.
class FlatTable {
 public:
  /// For rows of one width.
  keel_table equal_rows(const IndexTable& table) const { return shown(table, false); }

  /// For rows that may differ.
  keel_table unequal_rows(const IndexTable& table) const { return shown(table, true); }

 private:
  keel_table shown(const IndexTable& table, bool with_starts) const;

  mutable std::mutex mutex_;
  mutable bool is_made_ = false;
  mutable keel_table flat_ = {};
  mutable std::vector<Index> indices_;
  mutable std::vector<std::size_t> starts_;
};

}  // namespace keel::detail::c_api
