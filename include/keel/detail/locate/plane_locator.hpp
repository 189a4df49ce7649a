#pragma once

// What the public structures in the plane ask of a search, whatever its method and its kernel. They
// have checked the queries, and hold a StandardFloatState.

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>

#include "keel/detail/dcel/arrays.hpp"
#include "keel/detail/polygon/boundary.hpp"
#include "keel/locate.hpp"

namespace keel::detail {

class PlaneLocator {
 public:
  PlaneLocator() = default;
  PlaneLocator(const PlaneLocator&) = delete;
  PlaneLocator& operator=(const PlaneLocator&) = delete;
  virtual ~PlaneLocator() = default;

  virtual DcelLocation locate(const ExactPoint& point) const = 0;
  virtual void locate_each(std::span<const ExactPoint> points,
                           std::span<DcelLocation> locations) const = 0;
  virtual std::size_t size() const = 0;

  /// False for a user's kernel, which stays on the calling thread.
  virtual bool allows_threads() const = 0;
};

template <class Search, class K>
concept PlaneSearch =
    requires(const Search& search, const PlaneKernel<K>& kernel, ExactPoint point) {
      { search.locate(kernel, point) } -> std::same_as<DcelLocation>;
    };

template <DoubleKernel K, PlaneSearch<K> Search>
class KernelLocator final : public PlaneLocator {
 public:
  /// `setting` is the slabs' limit, or the trapezoids' seed.
  KernelLocator(const K& kernel, const DcelArrays& dcel, std::uint64_t setting)
      : kernel_(kernel), search_(kernel_, dcel, setting) {}

  DcelLocation locate(const ExactPoint& point) const override {
    return search_.locate(kernel_, point);
  }
  void locate_each(std::span<const ExactPoint> points,
                   std::span<DcelLocation> locations) const override {
    search_.locate_each(kernel_, points, locations);
  }
  std::size_t size() const override { return search_.size(); }
  bool allows_threads() const override { return LibraryKernel<K>; }

 private:
  PlaneKernel<K> kernel_;
  Search search_;
};

/// A polygon's boundary as a subdivision with just two faces, inside and outside, which need not be
/// connected.
DcelArrays inside_outside_subdivision(PolygonBoundary boundary);

}  // namespace keel::detail
