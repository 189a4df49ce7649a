#include "delaunay/linked_mesh.hpp"

#include "delaunay/simplices.hpp"
#include "keel/detail/buffer.hpp"

namespace keel::detail {

namespace {

constexpr std::size_t most_linked = simplex_of(no_corner);

void reserve_large(std::vector<Index>& indices, std::size_t capacity) {
  indices.reserve(capacity);
  prefer_huge_pages(indices.data(), capacity * sizeof(Index));
}

}  // namespace

template <std::size_t D>
LinkedMesh<D>::LinkedMesh(const Simplex& first, std::size_t expected) {
  reserve_large(vertices_, std::min(expected, most_linked) * width);
  reserve_large(links_, std::min(expected, most_linked) * width);
  // These are the facets of a simplex of one more dimension: number s lacks vertex s of `all`.
  std::array<Index, width + 1> all{ghost};
  std::ranges::copy(first, all.begin() + 1);
  set(add(), first);
  for (Index slot = 0; slot < width; ++slot) {
    Simplex beyond = cone(first, slot, ghost);
    std::swap(beyond[1], beyond[2]);
    set(add(), beyond);
  }
  for (Index s = 0; s <= width; ++s) {
    for (Index t = 0; t < s; ++t) join(corner_at(s, all[t]), corner_at(t, all[s]));
  }
}

template <std::size_t D>
LinkedMesh<D>::LinkedMesh(Simplices simplices)
    : vertices_(std::move(simplices.vertices)),
      links_(vertices_.size(), no_corner),
      size_(vertices_.size() / width) {
  if (size_ > most_linked) throw_too_many_simplices(most_linked);
  for (Index s = 0; s < size_; ++s) {
    for (Index slot = 0; slot < width; ++slot) {
      const Index other = simplices.neighbours[start(s) + slot];
      if (other >= s) continue;
      Index back = 0;
      while (back < D && simplices.neighbours[start(other) + back] != s) ++back;
      join(corner_of(s, slot), corner_of(other, back));
    }
  }
}

// The arrays grow in small steps, so that memory is touched only when it is about to be used.
template <std::size_t D>
void LinkedMesh<D>::grow() {
  if (size_ >= most_linked) throw_too_many_simplices(most_linked);
  const std::size_t spare = std::min(vertices_.capacity(), links_.capacity()) / width - size_;
  constexpr std::size_t full_step = 256;  // simplices: about a page of each array
  const std::size_t step = spare == 0 ? full_step : std::min(spare, full_step);
  vertices_.resize(std::min(size_ + step, most_linked) * width);
  links_.resize(vertices_.size());
}

template <std::size_t D>
void LinkedMesh<D>::flip(Corner corner)
  requires(D == 2)
{
  const Corner facing = across(corner);
  const auto [apex, right, left] = cone(corner, vertex(corner));
  const Index far = vertex(facing);
  const std::array outer{across(next_corner(facing)), across(previous_corner(corner)),
                         across(previous_corner(facing)), across(next_corner(corner))};
  const Index first = simplex_of(corner);
  const Index second = simplex_of(facing);
  set(first, {apex, right, far});
  set(second, {apex, far, left});
  attach(corner_of(first, 0), outer[0]);
  attach(corner_of(first, 2), outer[1]);
  attach(corner_of(second, 0), outer[2]);
  attach(corner_of(second, 1), outer[3]);
  join(corner_of(first, 1), corner_of(second, 2));
}

/// Cuts the ghosts off, and moves the last simplices into the holes.
template <std::size_t D>
void LinkedMesh<D>::drop_ghosts() {
  std::vector<Index> holes;
  for (Index s = 0; s < size_; ++s) {
    if (!has_ghost(simplex(s))) continue;
    holes.push_back(s);
    const Corner inner = across(corner_at(s, ghost));
    if (inner != no_corner) links_[place(inner)] = no_corner;
  }
  for (; !holes.empty(); holes.pop_back()) {
    const auto last = static_cast<Index>(--size_);
    if (last == holes.back()) continue;
    set(holes.back(), simplex(last));
    for (Index slot = 0; slot < width; ++slot) {
      attach(corner_of(holes.back(), slot), across(corner_of(last, slot)));
    }
  }
}

template <std::size_t D>
Simplices LinkedMesh<D>::release() && {
  drop_ghosts();
  vertices_.resize(size_ * width);
  links_.resize(size_ * width);
  const auto size = static_cast<Index>(size_);
  Index strays = 0;
  for (Index& link : links_) {
    strays |= static_cast<Index>(link != no_corner) & static_cast<Index>(simplex_of(link) >= size);
    link = link == no_corner ? no_simplex : simplex_of(link);
  }
  if (strays != 0) throw_inconsistent_kernel();
  return {width, std::move(vertices_), std::move(links_)};
}

template class LinkedMesh<2>;
template class LinkedMesh<3>;

}  // namespace keel::detail
