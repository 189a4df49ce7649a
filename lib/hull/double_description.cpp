#include "keel/hull/double_description.hpp"

namespace keel::detail {

void FacetList::insert(PointBits& set, Index point) {
  // Points arrive in ascending order.
  if (set.empty() || set.back().place != point / 64) set.push_back({point / 64, 0});
  set.back().bits |= std::uint64_t{1} << (point % 64);
}

FacetList::PointBits FacetList::intersection(const PointBits& a, const PointBits& b) {
  PointBits common;
  auto other = b.begin();
  for (const Word& word : a) {
    while (other != b.end() && other->place < word.place) ++other;
    if (other != b.end() && other->place == word.place && (word.bits & other->bits) != 0) {
      common.push_back({word.place, word.bits & other->bits});
    }
  }
  return common;
}

bool FacetList::includes(const PointBits& set, const PointBits& subset) {
  auto word = set.begin();
  return std::ranges::all_of(subset, [&](const Word& part) {
    while (word != set.end() && word->place < part.place) ++word;
    return word != set.end() && word->place == part.place && (part.bits & ~word->bits) == 0;
  });
}

void FacetList::add(const Hyperplane& plane, std::span<const Index> points) {
  facets_.push_back({plane, {}});
  for (const Index point : points) insert(facets_.back().points, point);
}

void FacetList::add(const Hyperplane& plane, Ridge ridge, Index point) {
  facets_.push_back(
      {plane, intersection(facets_[ridge.visible].points, facets_[ridge.hidden].points)});
  insert(facets_.back().points, point);
}

std::vector<FacetList::Ridge> FacetList::horizon(std::span<const Sign> sides) {
  std::vector<Ridge> ridges;
  std::vector<std::size_t> near;
  for (std::size_t visible = 0; visible < sides.size(); ++visible) {
    if (sides[visible] != Sign::positive) continue;
    const PointBits& own = facets_[visible].points;
    // A ridge has at least d - 1 points, and so has any third facet that holds it.
    const auto ridge_size = static_cast<int>(facets_[visible].plane.dimension()) - 1;
    for (const Word& word : own) dense_[word.place] = word.bits;
    near.clear();
    for (std::size_t other = 0; other < sides.size(); ++other) {
      int common = 0;
      for (const Word& word : facets_[other].points) {
        const std::uint64_t bits = word.bits & dense_[word.place];
        if (bits != 0) common += std::popcount(bits);
      }
      if (common >= ridge_size && other != visible) near.push_back(other);
    }
    for (const Word& word : own) dense_[word.place] = 0;

    for (const std::size_t hidden : near) {
      if (sides[hidden] != Sign::negative) continue;
      const PointBits common = intersection(own, facets_[hidden].points);
      const auto holds_all = [&](std::size_t third) {
        return third != hidden && includes(facets_[third].points, common);
      };
      if (std::ranges::none_of(near, holds_all)) ridges.push_back({visible, hidden});
    }
  }
  return ridges;
}

void FacetList::finish_point(std::span<const Sign> sides, Index point) {
  for (std::size_t facet = sides.size(); facet-- > 0;) {
    if (sides[facet] == Sign::zero) insert(facets_[facet].points, point);
    if (sides[facet] == Sign::positive) {
      std::swap(facets_[facet], facets_.back());
      facets_.pop_back();
    }
  }
}

IndexTable FacetList::rows() const {
  IndexTable table;
  std::vector<Index> row;
  for (const Facet& facet : facets_) {
    row.clear();
    for (const Word& word : facet.points) {
      for (std::uint64_t bits = word.bits; bits != 0; bits &= bits - 1) {
        row.push_back(static_cast<Index>(64 * word.place) +
                      static_cast<Index>(std::countr_zero(bits)));
      }
    }
    table.push_back(row);
  }
  return table;
}

}  // namespace keel::detail
