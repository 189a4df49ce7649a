#include "keel/detail/sweep_status.hpp"

#include <boost/intrusive/rbtree_algorithms.hpp>

namespace keel::detail {

/// Shows places to Boost.Intrusive, which keeps the tree balanced.
struct SweepStatus::Links {
  using node = Place;
  using node_ptr = Place*;
  using const_node_ptr = const Place*;
  using color = bool;

  static Place* get_parent(const Place* place) { return place->parent_; }
  static Place* get_left(const Place* place) { return place->left_; }
  static Place* get_right(const Place* place) { return place->right_; }
  static bool get_color(const Place* place) { return place->red_; }
  static void set_parent(Place* place, Place* parent) { place->parent_ = parent; }
  static void set_left(Place* place, Place* left) { place->left_ = left; }
  static void set_right(Place* place, Place* right) { place->right_ = right; }
  static void set_color(Place* place, bool is_red) { place->red_ = is_red; }
  static bool red() { return true; }
  static bool black() { return false; }
};

using boost::intrusive::rbtree_algorithms;

SweepStatus::SweepStatus() { rbtree_algorithms<Links>::init_header(&header_); }

SweepStatus::Place* SweepStatus::insert_above(Place* place, Index item) {
  KEEL_ASSERT(place == nullptr || place->parent_ != nullptr, "the place below is in the status");
  Place* added = free_places_.acquire([&] { return &places_.emplace_back(); });
  Place* upper = above(place);
  added->item = item;
  added->below_ = place;
  added->above_ = upper;
  if (place != nullptr) place->above_ = added;
  if (upper != nullptr) upper->below_ = added;
  rbtree_algorithms<Links>::insert_before(&header_, upper == nullptr ? &header_ : upper, added);
  KEEL_ASSERT(
      place == nullptr ? lowest() == added : rbtree_algorithms<Links>::next_node(place) == added,
      "the tree and the list have one order");
  return added;
}

void SweepStatus::erase(Place* place) {
  KEEL_ASSERT(place != nullptr && place->parent_ != nullptr, "a place is erased only once");
  free_places_.release(place);
  if (place->below_ != nullptr) place->below_->above_ = place->above_;
  if (place->above_ != nullptr) place->above_->below_ = place->below_;
  rbtree_algorithms<Links>::erase(&header_, place);
  place->parent_ = nullptr;  // marks it as erased
}

}  // namespace keel::detail
