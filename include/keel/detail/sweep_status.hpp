#pragma once

#include <concepts>
#include <cstddef>
#include <deque>
#include <span>
#include <vector>

#include "keel/detail/assert.hpp"
#include "keel/detail/free_list.hpp"
#include "keel/kernel/point_view.hpp"

namespace keel::detail {

/// The status of a plane sweep: the items that the sweep line meets, from bottom to top, in a
/// red-black tree. It never compares two items. The caller finds a place with a test of its own and
/// says where an item goes, so the order may change as the line moves: to pass a crossing, exchange
/// the items of the places. Searching, inserting and erasing take O(log n), neighbours O(1).
class SweepStatus {
 public:
  /// It stays at its address until it is erased.
  class Place {
   public:
    Index item = no_index;

    /// Null at the ends.
    Place* below() const { return below_; }
    Place* above() const { return above_; }

   private:
    friend SweepStatus;

    bool red_ = false;
    Place* left_ = nullptr;
    Place* right_ = nullptr;
    Place* parent_ = nullptr;
    Place* below_ = nullptr;
    Place* above_ = nullptr;
  };

  SweepStatus();
  SweepStatus(const SweepStatus&) = delete;
  SweepStatus& operator=(const SweepStatus&) = delete;
  ~SweepStatus() = default;

  /// Null if there are no items.
  Place* lowest() const { return header_.parent_ == nullptr ? nullptr : header_.left_; }
  Place* highest() const { return header_.parent_ == nullptr ? nullptr : header_.right_; }

  /// The highest place whose item passes, or null. Those that pass must be below those that fail.
  template <std::predicate<Index> IsBelow>
  Place* highest_where(const IsBelow& is_below) const {
    Place* found = nullptr;
    for (Place* place = header_.parent_; place != nullptr;) {
      const bool passes = is_below(place->item);
      if (passes) found = place;
      place = passes ? place->right_ : place->left_;
    }
    return found;
  }

  /// The place above this one; the lowest for null.
  Place* above(const Place* place) const { return place == nullptr ? lowest() : place->above_; }

  /// Puts the item just above the place; at the bottom for null.
  Place* insert_above(Place* place, Index item);

  void erase(Place* place);

  /// Replaces the `count` items just above `beneath` by `items`, from bottom to top, and calls
  /// placed(item, place) for each. Places are reused, so the tree changes only by the difference in
  /// number. Returns the highest of those places, or `beneath` if there is none.
  template <std::invocable<Index, Place*> Placed>
  Place* replace_run(Place* beneath, std::size_t count, std::span<const Index> items,
                     const Placed& placed) {
    Place* place = beneath;
    for (const Index item : items) {
      if (count == 0) {
        place = insert_above(place, item);
      } else {
        --count;
        place = above(place);
        KEEL_ASSERT(place != nullptr, "the run to replace lies within the status");
        place->item = item;
      }
      placed(item, place);
    }
    for (; count > 0; --count) erase(above(place));
    return place;
  }

 private:
  struct Links;

  Place header_;  // its parent is the root, and its children are the lowest and highest places
  std::deque<Place> places_;
  FreeList<Place*> free_places_;
};

}  // namespace keel::detail
