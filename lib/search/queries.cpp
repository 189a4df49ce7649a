#include "keel/search/queries.hpp"

#include <algorithm>
#include <string>

#include "keel/detail/parallel.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/float_bits.hpp"
#include "kernel/point_checks.hpp"
#include "search/batches.hpp"

namespace keel {
namespace detail {
namespace {

/// What an error calls a query: "the centre", or "box" and its row in a batch.
struct QueryName {
  const char* role;
  std::size_t row = no_index;

  std::string operator()() const {
    return row == no_index ? role : std::string(role).append(" ").append(std::to_string(row));
  }
};

/// Checks every row of a batch, and returns the threads to use on it.
template <WideCoordinate T>
unsigned prepare_batch(const BoxStructure<T>& structure, PointView<T> rows, std::size_t width,
                       const char* role, const SearchOptions& options) {
  for (std::size_t row = 0; row < rows.size(); ++row) {
    checked_point<T>({rows[row], rows.dimension()}, width, QueryName{role, row});
  }
  return structure.allows_threads ? threads_to_query(rows.size(), options.threads) : 1;
}

template <WideCoordinate T>
unsigned prepare_boxes(const BoxStructure<T>& structure, PointView<T> boxes,
                       const SearchOptions& options) {
  if (structure.dimension == 0 && !boxes.empty() && boxes.dimension() % 2 != 0) {
    throw Error("box 0 has an odd number of coordinates, so it is not two corners");
  }
  return prepare_batch(structure, boxes, 2 * structure.dimension, "box", options);
}

template <WideCoordinate T>
void require_radius(const T& radius) {
  if constexpr (std::floating_point<T>) {
    if (!is_finite(radius)) throw Error("the radius is NaN or infinite");
  }
  if (radius < 0) throw Error("the radius is negative");
}

void require_a_point(std::size_t count) {
  if (count == 0) throw Error("there are no points, so none is nearest");
}

template <WideCoordinate T>
std::size_t match_box(const BoxStructure<T>& structure, const QueryPoint<T>& low,
                      const QueryPoint<T>& high, Matches matches) {
  const StandardFloatState state;
  const T* from =
      checked_point(low.coordinates(), structure.dimension, QueryName{"the low corner"});
  const T* to =
      checked_point(high.coordinates(), low.coordinates().size(), QueryName{"the high corner"});
  if (structure.size > 0) structure.find_in_box(from, to, matches);
  return matches.count;
}

template <WideCoordinate T>
std::size_t match_ball(const DistanceStructure<T>& tree, const QueryPoint<T>& centre,
                       const T& radius, Matches matches) {
  const StandardFloatState state;
  const T* at = checked_point(centre.coordinates(), tree.dimension, QueryName{"the centre"});
  require_radius(radius);
  if (tree.size > 0) tree.find_in_ball(at, radius, matches);
  return matches.count;
}

template <WideCoordinate T>
RowQuery box_rows(const BoxStructure<T>& structure, PointView<T> boxes) {
  return [&structure, boxes](std::size_t row, Matches& matches) {
    if (structure.size == 0) return;
    structure.find_in_box(boxes[row], boxes[row] + structure.dimension, matches);
  };
}

template <WideCoordinate T>
RowQuery ball_rows(const DistanceStructure<T>& tree, PointView<T> centres, const T& radius) {
  require_radius(radius);
  return [&tree, centres, &radius](std::size_t row, Matches& matches) {
    if (tree.size > 0) tree.find_in_ball(centres[row], radius, matches);
  };
}

/// The k nearest to each query, row after row. There are at least k points.
template <WideCoordinate T>
std::vector<Index> nearest_to_rows(const DistanceStructure<T>& tree, PointView<T> queries,
                                   std::size_t k, const SearchOptions& options) {
  const StandardFloatState state;
  const unsigned threads = prepare_batch(tree, queries, tree.dimension, "query", options);
  std::vector<Index> found(queries.size() * k);
  if (k == 0) return found;
  parallel_each(queries.size(), threads, [&](std::size_t row) {
    tree.find_nearest(queries[row], {found.data() + row * k, k});
  });
  return found;
}

}  // namespace
}  // namespace detail

using namespace detail;

template <WideCoordinate T>
std::size_t RangeSearch<T>::count(const QueryPointOf<T>& low, const QueryPointOf<T>& high) const {
  return match_box(*structure_, low, high, {});
}

template <WideCoordinate T>
std::vector<Index> RangeSearch<T>::report(const QueryPointOf<T>& low,
                                          const QueryPointOf<T>& high) const {
  std::vector<Index> list;
  match_box(*structure_, low, high, {&list});
  sort_indices(list);
  return list;
}

template <WideCoordinate T>
std::vector<std::size_t> RangeSearch<T>::count_rows(PointView<T> boxes,
                                                    const SearchOptions& options) const {
  const StandardFloatState state;
  const unsigned threads = prepare_boxes(*structure_, boxes, options);
  return count_matches(boxes.size(), threads, box_rows(*structure_, boxes));
}

template <WideCoordinate T>
IndexTable RangeSearch<T>::report_rows(PointView<T> boxes, const SearchOptions& options) const {
  const StandardFloatState state;
  const unsigned threads = prepare_boxes(*structure_, boxes, options);
  return list_matches(boxes.size(), threads, box_rows(*structure_, boxes));
}

template <WideCoordinate T>
Index KdTree<T>::nearest(const QueryPointOf<T>& query) const {
  const StandardFloatState state;
  const T* at = checked_point(query.coordinates(), tree_->dimension, QueryName{"the query"});
  require_a_point(tree_->size);
  Index found = no_index;
  tree_->find_nearest(at, {&found, 1});
  return found;
}

template <WideCoordinate T>
std::vector<Index> KdTree<T>::k_nearest(const QueryPointOf<T>& query, std::size_t k) const {
  const StandardFloatState state;
  const T* at = checked_point(query.coordinates(), tree_->dimension, QueryName{"the query"});
  std::vector<Index> found(std::min(k, tree_->size));
  if (!found.empty()) tree_->find_nearest(at, found);
  return found;
}

template <WideCoordinate T>
std::size_t KdTree<T>::count_in_ball(const QueryPointOf<T>& centre,
                                     const RadiusOf<T>& radius) const {
  return match_ball(*tree_, centre, radius.value, {});
}

template <WideCoordinate T>
std::vector<Index> KdTree<T>::report_in_ball(const QueryPointOf<T>& centre,
                                             const RadiusOf<T>& radius) const {
  std::vector<Index> list;
  match_ball(*tree_, centre, radius.value, {&list});
  sort_indices(list);
  return list;
}

template <WideCoordinate T>
std::vector<Index> KdTree<T>::nearest_rows(PointView<T> queries,
                                           const SearchOptions& options) const {
  if (!queries.empty()) require_a_point(tree_->size);
  return nearest_to_rows(*tree_, queries, 1, options);
}

template <WideCoordinate T>
IndexTable KdTree<T>::k_nearest_rows(PointView<T> queries, std::size_t k,
                                     const SearchOptions& options) const {
  const std::size_t width = std::min(k, tree_->size);
  IndexTable table(nearest_to_rows(*tree_, queries, width, options), width);
  while (table.size() < queries.size()) table.push_back({});  // rows of no width
  return table;
}

template <WideCoordinate T>
std::vector<std::size_t> KdTree<T>::count_ball_rows(PointView<T> centres, const T& radius,
                                                    const SearchOptions& options) const {
  const StandardFloatState state;
  const unsigned threads = prepare_batch(*tree_, centres, tree_->dimension, "centre", options);
  return count_matches(centres.size(), threads, ball_rows(*tree_, centres, radius));
}

template <WideCoordinate T>
IndexTable KdTree<T>::report_ball_rows(PointView<T> centres, const T& radius,
                                       const SearchOptions& options) const {
  const StandardFloatState state;
  const unsigned threads = prepare_batch(*tree_, centres, tree_->dimension, "centre", options);
  return list_matches(centres.size(), threads, ball_rows(*tree_, centres, radius));
}

#define KEEL_INSTANTIATE(T)      \
  template class RangeSearch<T>; \
  template class KdTree<T>;
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
