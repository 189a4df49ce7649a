#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "keel/detail/locate/trapezoid_builder.hpp"
#include "keel/detail/platform/compiler.hpp"

// The search structure of a finished trapezoidal map. A query goes down from the root, left or
// right of each wall and below or above each edge, until it meets one of them or reaches a face.

namespace keel::detail {

/// Settles some tests before the kernel is asked. A test is against the line through two of the
/// map's points, or the wall through the first if the second is no_index.
template <class F>
concept TestFilter = std::constructible_from<F, std::span<const ExactPoint>> &&
                     requires(const F& filter, Index from, Index to, const ExactPoint& point) {
                       { filter.side(from, to, point) } -> std::same_as<std::optional<Sign>>;
                     };

struct NoTestFilter {
  explicit NoTestFilter(std::span<const ExactPoint> /*points*/) {}

  static std::optional<Sign> side(Index /*from*/, Index /*to*/, const ExactPoint& /*point*/) {
    return std::nullopt;
  }
};

template <TestFilter Filter = NoTestFilter>
class TrapezoidSearch {
 public:
  template <DoubleKernel K>
  TrapezoidSearch(const PlaneKernel<K>& kernel, const DcelArrays& dcel, std::uint64_t seed)
      : TrapezoidSearch(kernel, OrderedGraph(kernel, dcel), seed) {}

  std::size_t size() const { return tests_.size(); }

  template <DoubleKernel K>
  DcelLocation locate(const PlaneKernel<K>& kernel, const ExactPoint& point) const {
    Index link = root_;
    while (link < face_mark) {
      const Sign side = side_of(kernel, tests_[link], point);
      if (side == Sign::zero) break;
      link = tests_[link].children[side == Sign::positive ? 1 : 0];
    }
    return location_at(link);
  }

  template <DoubleKernel K>
  void locate_each(const PlaneKernel<K>& kernel, std::span<const ExactPoint> points,
                   std::span<DcelLocation> locations) const {
    if (size() > cached_tests) return locate_interleaved(kernel, points, locations);
    for (std::size_t i = 0; i < points.size(); ++i) locations[i] = locate(kernel, points[i]);
  }

 private:
  /// A structure of up to this many tests stays in the cache, so interleaving searches gains
  /// nothing.
  static constexpr std::size_t cached_tests = 200'000;

  /// A link is a test's index, or this plus a face.
  static constexpr Index face_mark = Index{1} << 31U;

  /// Against the line through two points, or the wall through the first if `to` is no_index.
  struct Test {
    Index from;
    Index to;
    std::array<Index, 2> children;
  };

  template <DoubleKernel K>
  TrapezoidSearch(const PlaneKernel<K>& kernel, OrderedGraph graph, std::uint64_t seed)
      : filter_(graph.points) {
    keep_tests(graph, TrapezoidBuilder<K>::build(kernel, graph, seed));
    points_ = std::move(graph.points);
  }

  /// Advances several searches in turn, so that the others work while one waits for memory.
  template <DoubleKernel K>
  void locate_interleaved(const PlaneKernel<K>& kernel, std::span<const ExactPoint> points,
                          std::span<DcelLocation> locations) const {
    struct Search {
      std::size_t query;
      Index link;
    };
    constexpr std::size_t in_flight = 16;  // about as many cache misses as a core can have pending
    std::array<Search, in_flight> searches = {};
    std::size_t running = 0;
    for (std::size_t next = 0; next < points.size() || running > 0;) {
      while (running < searches.size() && next < points.size()) {
        searches[running++] = {next++, root_};
      }
      for (std::size_t i = 0; i < running; ++i) {
        Search& search = searches[i];
        const Sign side = search.link < face_mark
                              ? side_of(kernel, tests_[search.link], points[search.query])
                              : Sign::zero;
        if (side == Sign::zero) {
          locations[search.query] = location_at(search.link);
          search = searches[--running];
        } else {
          search.link = tests_[search.link].children[side == Sign::positive ? 1 : 0];
          if (search.link < face_mark) prefetch_line(&tests_[search.link]);
        }
      }
    }
  }

  template <DoubleKernel K>
  KEEL_ALWAYS_INLINE Sign side_of(const PlaneKernel<K>& kernel, const Test& test,
                                  const ExactPoint& point) const {
    if (const std::optional<Sign> side = filter_.side(test.from, test.to, point)) return *side;
    if (test.to == no_index) return kernel.compare_lexicographic(point, points_[test.from]);
    return kernel.orient2d(points_[test.from], points_[test.to], point);
  }

  /// For a search that has ended at a link.
  DcelLocation location_at(Index link) const {
    if (link >= face_mark) return {DcelPart::face, link - face_mark};
    return {tests_[link].to == no_index ? DcelPart::vertex : DcelPart::edge, tested_[link]};
  }

  void keep_tests(const OrderedGraph& graph, const Buffer<TrapezoidNode>& nodes) {
    using Kind = TrapezoidNode::Kind;
    Buffer<Index> link_to(nodes.size());
    Index count = 0;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      link_to[i] = nodes[i].kind == Kind::trapezoid ? face_mark + nodes[i].item : count++;
    }
    root_ = link_to[0];
    tests_.reserve(count);
    tested_.reserve(count);
    for (const auto& [kind, item, children] : nodes) {
      if (kind == Kind::trapezoid) continue;
      const std::array<Index, 2> links = {link_to[children[0]], link_to[children[1]]};
      if (kind == Kind::wall) {
        tests_.push_back({item, no_index, links});
        tested_.push_back(graph.at_vertex(item).index);
      } else {
        tests_.push_back({graph.edges[item].from, graph.edges[item].to, links});
        tested_.push_back(graph.on_edge(item).index);
      }
    }
  }

  std::vector<ExactPoint> points_;
  Filter filter_;
  Buffer<Test> tests_;
  Buffer<Index> tested_;  // for each test, its vertex or edge in the subdivision
  Index root_ = 0;
};

}  // namespace keel::detail
