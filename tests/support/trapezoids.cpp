#include "support/trapezoids.hpp"

#include <algorithm>
#include <set>

namespace keel::test::trapezoids {

namespace {

Rational wedge(const Point& a, const Point& b, const Point& c, const Point& d) {
  return (b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]);
}

/// A wire's heights at the two sides of a slab.
struct Passage {
  std::array<Rational, 2> y;
  const Wire* wire;
};

}  // namespace

Wire::Wire(const ExactPoint& from, const ExactPoint& to, std::size_t loop_number)
    : low(exact_coordinates(from)), high(exact_coordinates(to)), loop(loop_number) {
  if (high < low) {
    low.swap(high);
    heading = -1;
  }
}

bool Wire::holds(const Point& point) const {
  return !(point < low) && !(high < point) && wedge(low, high, low, point) == 0;
}

std::vector<Point> common_part(const Wire& a, const Wire& b) {
  if (a.high < b.low || b.high < a.low) return {};
  const Rational across = wedge(a.low, a.high, b.low, b.high);
  if (across == 0) {
    const Point& first = std::max(a.low, b.low);
    const Point& last = std::min(a.high, b.high);
    if (!a.holds(first) || !b.holds(first)) return {};
    return first == last ? std::vector{first} : std::vector{first, last};
  }
  const Rational s = wedge(a.low, b.low, b.low, b.high) / across;
  const Rational t = wedge(a.low, b.low, a.low, a.high) / across;
  if (s < 0 || s > 1 || t < 0 || t > 1) return {};
  return {Point{a.low[0] + s * (a.high[0] - a.low[0]), a.low[1] + s * (a.high[1] - a.low[1])}};
}

bool for_each_piece(std::span<const Wire> wires, std::size_t crossing, std::size_t loops,
                    const std::function<void(std::span<const int>, const Rational&)>& visit) {
  std::set<Rational> cuts;
  for (std::size_t i = 0; i < wires.size(); ++i) {
    cuts.insert({wires[i].low[0], wires[i].high[0]});
    for (std::size_t j = 0; i < crossing && j < i; ++j) {
      for (const Point& point : common_part(wires[i], wires[j])) cuts.insert(point[0]);
    }
  }
  const std::vector<Rational> xs(cuts.begin(), cuts.end());
  std::vector<std::vector<Passage>> slabs(xs.size());
  for (const Wire& wire : wires) {
    if (wire.low[0] == wire.high[0]) continue;
    const Rational slope = (wire.high[1] - wire.low[1]) / (wire.high[0] - wire.low[0]);
    auto i = static_cast<std::size_t>(std::ranges::lower_bound(xs, wire.low[0]) - xs.begin());
    for (Rational y = wire.low[1]; xs[i] != wire.high[0]; ++i) {
      slabs[i].push_back({{y, wire.low[1] + slope * (xs[i + 1] - wire.low[0])}, &wire});
      y = slabs[i].back().y[1];
    }
  }
  std::vector<int> windings(loops);
  for (std::size_t i = 0; i + 1 < xs.size(); ++i) {
    std::vector<Passage>& slab = slabs[i];
    std::ranges::sort(slab, [](const Passage& a, const Passage& b) { return a.y < b.y; });
    for (std::size_t k = 0; k < slab.size(); ++k) {
      windings[slab[k].wire->loop] += slab[k].wire->heading;
      if (k + 1 == slab.size() || slab[k].y == slab[k + 1].y) continue;
      const auto& [below, above] = std::tie(slab[k].y, slab[k + 1].y);
      if (above[1] < below[1]) return false;
      visit(windings, (above[0] - below[0] + above[1] - below[1]) * (xs[i + 1] - xs[i]) / 2);
    }
    if (windings != std::vector<int>(loops)) return false;
  }
  return true;
}

}  // namespace keel::test::trapezoids
