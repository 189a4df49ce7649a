#include "keel/detail/hull/double_description.hpp"

#include <cmath>
#include <numeric>

namespace keel::detail {

namespace {

/// The points centred, in coordinates that are uncorrelated and of equal spread, by Gram-Schmidt on
/// the columns. That puts the vertices of a symmetric polytope on a sphere.
std::vector<double> whitened(const LocalPoints& points) {
  const std::size_t d = points.dimension;
  std::vector<double> rows(points.coordinates.begin(), points.coordinates.end());
  const auto product = [&](std::size_t a, std::size_t b) {
    double sum = 0;
    for (std::size_t i = 0; i < rows.size(); i += d) sum += rows[i + a] * rows[i + b];
    return sum;
  };
  for (std::size_t axis = 0; axis < d; ++axis) {
    double mean = 0;
    for (std::size_t i = axis; i < rows.size(); i += d)
      mean += rows[i] / static_cast<double>(points.size);
    for (std::size_t i = axis; i < rows.size(); i += d) rows[i] -= mean;
    for (std::size_t earlier = 0; earlier < axis; ++earlier) {
      const double shared = product(axis, earlier);
      for (std::size_t i = 0; i < rows.size(); i += d) rows[i + axis] -= shared * rows[i + earlier];
    }
    const double length = std::sqrt(product(axis, axis));
    for (std::size_t i = axis; i < rows.size(); i += d) rows[i] = length > 0 ? rows[i] / length : 0;
  }
  return rows;
}

}  // namespace

// A point looks extreme if none reaches about as far in its own direction. This only picks an
// order.
void defer_inner_points(const LocalPoints& points, std::vector<Index>& order) {
  const auto in_range = [](double x) { return std::abs(x) <= 2; };
  if (!std::ranges::all_of(points.coordinates, in_range)) return;
  constexpr std::size_t most_rivals = 1024;  // compared with each point, so that this stays linear
  const std::vector<double> rows = whitened(points);
  const auto dot = [&, d = points.dimension](Index a, Index b) {
    return std::inner_product(&rows[a * d], &rows[a * d] + d, &rows[b * d], 0.0);
  };
  std::vector<std::pair<double, Index>> outermost;
  outermost.reserve(order.size());
  for (const Index point : order) outermost.emplace_back(dot(point, point), point);
  std::ranges::sort(outermost, std::greater());
  std::vector<Index> rivals;
  std::vector<bool> looks_extreme(points.size);
  for (const std::pair<double, Index>& entry : outermost) {
    checkpoint();
    const Index point = entry.second;
    constexpr double nearly_one = 1 - 0x1p-20;  // so that rounding does not break a tie
    const double almost = entry.first * nearly_one;
    looks_extreme[point] =
        std::ranges::none_of(rivals, [&](Index rival) { return dot(point, rival) >= almost; });
    if (looks_extreme[point] && rivals.size() < most_rivals) rivals.push_back(point);
  }
  std::stable_partition(order.begin(), order.end(),
                        [&](Index point) { return looks_extreme[point]; });
}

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
    checkpoint();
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
