#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/hull/faces.hpp"
#include "keel/detail/hull/steps.hpp"

// What Quickhull and Kirkpatrick-Seidel share in the plane. Both begin with the chord between the
// leftmost and the rightmost point, once each way. A chord with points beyond it is replaced by a
// path through vertices among them, and a chord with none is an edge of the hull. The chords wait
// on an explicit stack, because Quickhull's can nest as deep as the input is long.

namespace keel::detail {

/// Two vertices of the hull, and the points strictly to the right of the line through them.
struct Chord {
  Index from;
  Index to;
  std::span<Index> beyond;
};

/// Stacks the chords along the path, first chord on top, and shares the points out among them.
template <Kernel K, Steps S>
void stack_chords(const K& kernel, ViewOf<K> points, std::span<const Index> path,
                  std::span<Index> rest, std::vector<Chord>& stack, const S& steps) {
  const auto take = [&rest](const auto& wanted) {
    const auto end = std::partition(rest.begin(), rest.end(), wanted);
    const std::span<Index> taken(rest.begin(), end);
    rest = rest.subspan(taken.size());
    return taken;
  };
  take([&](Index point) { return std::ranges::find(path, point) != path.end(); });
  for (std::size_t i = path.size() - 1; i > 0; --i) {
    const Index from = path[i - 1];
    const Index to = path[i];
    stack.push_back({from, to, take([&](Index point) {
                       return kernel.orient2d(points[from], points[to], points[point]) ==
                              Sign::negative;
                     })});
  }
  report_path(steps, HullStep::push, path);
  report_discarded(steps, rest);
}

/// `split(chord, path)` appends the vertices that the path passes through: one or more of the
/// points beyond the chord, in order.
template <Kernel K, std::invocable<const Chord&, std::vector<Index>&> Split, Steps S>
std::vector<Index> split_chords(const K& kernel, ViewOf<K> points, const Split& split,
                                const S& steps) {
  const auto [leftmost, rightmost] = lexicographic_ends(kernel, points);
  std::vector<Index> all = all_indices(points.size());
  std::vector<Index> path{leftmost, rightmost, leftmost};
  std::vector<Chord> stack;
  stack_chords(kernel, points, path, all, stack, steps);

  std::vector<Index> hull;
  while (!stack.empty()) {
    const Chord chord = stack.back();
    stack.pop_back();
    if (chord.beyond.empty()) {
      hull.push_back(chord.from);
      continue;
    }
    checkpoint();
    path.assign(1, chord.from);
    split(chord, path);
    if (path.size() == 1) throw_inconsistent_kernel();
    path.push_back(chord.to);
    steps(HullStep::pop, {chord.from, chord.to});
    stack_chords(kernel, points, path, chord.beyond, stack, steps);
  }
  return hull;
}

}  // namespace keel::detail
