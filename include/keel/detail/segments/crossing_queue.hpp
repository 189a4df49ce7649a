#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "keel/kernel/exact_point.hpp"

namespace keel::detail {

/// The crossings ahead of a sweep line, in lexicographic order: at most one for each strand, that
/// with the strand above it. It is a binary heap from which any entry can be withdrawn, so it never
/// outgrows the status and never holds one pair twice. It needs a StandardFloatState.
class CrossingQueue {
 public:
  bool empty() const { return heap_.empty(); }

  /// Adds the point where ab crosses cd, for a strand that has no entry.
  void push(Index strand, const ExactPoint& a, const ExactPoint& b, const ExactPoint& c,
            const ExactPoint& d);

  /// Withdraws the strand's entry, if it has one.
  void erase(Index strand);

  // These four need an entry.
  bool first_is_before(const ExactPoint& point) const;
  bool first_is_after(const ExactPoint& point) const;
  Index first_strand() const { return heap_.front().strand; }
  ExactPoint pop();

 private:
  /// Bounds on x, as integers that order like the doubles. They settle nearly every comparison.
  struct Bounds {
    std::int64_t low;
    std::int64_t high;
  };
  struct Entry {
    Bounds x;
    Index strand;
  };

  static Bounds bounds_of(const ExactPoint& point);
  static bool is_before(Bounds a_x, const ExactPoint& a, Bounds b_x, const ExactPoint& b);
  bool is_before(const Entry& a, const Entry& b) const;
  void sift(Entry entry, std::size_t hole);

  std::vector<Entry> heap_;
  std::vector<ExactPoint> points_;  // these two for each strand
  std::vector<Index> positions_;
};

}  // namespace keel::detail
