#include "support/rows.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "keel/generate.hpp"
#include "keel/hull.hpp"
#include "keel/hull/workspace.hpp"
#include "support/hull_peers.hpp"

namespace keel::bench {
struct Particle {
  double x, y, z;
  double mass;
};
}  // namespace keel::bench

template <>
struct keel::PointTraits<keel::bench::Particle> {
  static constexpr std::size_t dimension = 3;
  static const double& get(const bench::Particle& p, std::size_t axis) {
    if (axis == 0) return p.x;
    return axis == 1 ? p.y : p.z;
  }
};

namespace keel::bench {

namespace {

/// Points as rows of T, each followed by `Padding` unused values, through a PointView.
template <Coordinate T, std::size_t Padding = 0>
Race::Call viewed(PointView<double> points, std::size_t sets, unsigned threads) {
  const std::size_t dimension = points.dimension();
  const std::size_t width = dimension + Padding;
  std::vector<T> own(points.size() * width);
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t j = 0; j < dimension; ++j) own[i * width + j] = static_cast<T>(points[i][j]);
  }
  return [=, turns = Turns(std::move(own), sets), count = points.size() / sets]() mutable {
    const PointView<T> view(turns.next().data(), count, dimension, width * sizeof(T));
    benchmark::DoNotOptimize(convex_hull(view, {.threads = threads}));
  };
}

Race::Call in_a_workspace(PointView<double> points, std::size_t sets, unsigned /*threads*/) {
  const std::size_t dimension = points.dimension();
  std::vector<double> own(points.data(), points.data() + points.size() * dimension);
  return [dimension, turns = Turns(std::move(own), sets), count = points.size() / sets,
          workspace = std::make_shared<HullWorkspace>()]() mutable {
    benchmark::DoNotOptimize(
        convex_hull(PointView(turns.next().data(), count, dimension), *workspace));
  };
}

/// Points as a range of a fixed-size type, whose first D members are its coordinates.
template <std::copyable Point, std::size_t D>
Race::Call ranged(PointView<double> points, std::size_t sets, unsigned threads) {
  std::vector<Point> own;
  own.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    if constexpr (D == 2) own.push_back({points[i][0], points[i][1]});
    if constexpr (D == 3 && std::same_as<Point, Particle>) {
      own.push_back({points[i][0], points[i][1], points[i][2], 1});
    } else if constexpr (D == 3) {
      own.push_back({points[i][0], points[i][1], points[i][2]});
    }
  }
  return [=, turns = Turns(std::move(own), sets)]() mutable {
    benchmark::DoNotOptimize(convex_hull(turns.next(), {.threads = threads}));
  };
}

void scale_to_integers(std::vector<double>& coordinates, std::size_t /*dimension*/) {
  for (double& x : coordinates) x = std::round(x * 1e9);
}

/// Orders by the first coordinate, or by `lines` scan lines and along each.
Change ordered(double lines) {
  return [lines](std::vector<double>& coordinates, std::size_t dimension) {
    std::vector<std::pair<double, std::size_t>> keys;
    for (std::size_t i = 0; i < coordinates.size(); i += dimension) {
      keys.emplace_back(4 * std::floor(lines * coordinates[i + 1]) + coordinates[i], i);
    }
    std::ranges::sort(keys);
    std::vector<double> sorted;
    for (const auto& key : keys) {
      std::copy_n(&coordinates[key.second], dimension, std::back_inserter(sorted));
    }
    coordinates = std::move(sorted);
  };
}

/// Twenty tight clusters, one after the other.
void cluster(std::vector<double>& coordinates, std::size_t dimension) {
  constexpr std::size_t clusters = 20;
  const std::vector<double> centres = generate_points(PointSet::cube, clusters, dimension);
  for (std::size_t i = 0; i < coordinates.size(); ++i) {
    const std::size_t which = i / dimension * clusters / (coordinates.size() / dimension);
    coordinates[i] = centres[which * dimension + i % dimension] + coordinates[i] / 100;
  }
}

void add_variants(std::vector<Row>& rows, std::size_t dimension, std::size_t count) {
  const Row ball = generated_row(dimension, "ball", count);
  rows.push_back(variant(ball, "float", round_to_floats, viewed<float>));
  rows.push_back(variant(ball, "int32", scale_to_integers, viewed<std::int32_t>));
  rows.push_back(variant(ball, "strided", round_to_floats, viewed<float, 5>));
  if (dimension == 3) rows.push_back(variant(ball, "struct", {}, ranged<Particle, 3>));
  rows.push_back(variant(ball, "view", {}, viewed<double>));
  rows.push_back(variant(ball, "sorted", ordered(0)));
  rows.push_back(variant(ball, "scan", ordered(1000)));
  rows.push_back(variant(generated_row(dimension, "gauss", count), "clustered", cluster));
}

}  // namespace

Row row_of(const std::string& set, std::size_t dimension, std::size_t count, double target,
           decltype(Row::points) points) {
  Row row{set, dimension, count, target, std::move(points), viewed<double>};
  if (count <= 256 && dimension <= 3) row.sets = 1000;
  if (dimension == 2) row.keel = ranged<std::array<double, 2>, 2>;
  if (dimension == 3) row.keel = ranged<std::array<double, 3>, 3>;
  return row;
}

Row generated_row(std::size_t dimension, const std::string& set, std::size_t count, double target) {
  return row_of(set, dimension, count, target, [=](std::size_t sets) {
    return generate_points(point_set_named(set), count * sets, dimension);
  });
}

Row variant(Row row, const std::string& label, const Change& change, decltype(Row::keel) keel) {
  row.set += "-" + label;
  if (keel) row.keel = std::move(keel);
  row.points = [change, plain = row.points, dimension = row.dimension](std::size_t sets) {
    std::vector<double> coordinates = plain(sets);
    if (change) change(coordinates, dimension);
    return coordinates;
  };
  return row;
}

Row with_workspace(const Row& row) { return variant(row, "workspace", {}, in_a_workspace); }

void round_to_floats(std::vector<double>& coordinates, std::size_t /*dimension*/) {
  for (double& x : coordinates) x = static_cast<float>(x);
}

void turn(std::vector<double>& coordinates, std::size_t dimension) {
  // One rotation in each plane of two axes, each by a different angle.
  double angle = 0.3;
  for (std::size_t a = 0; a < dimension; ++a) {
    for (std::size_t b = a + 1; b < dimension; ++b) {
      angle += 0.4;
      const double cosine = std::cos(angle);
      const double sine = std::sin(angle);
      for (std::size_t i = 0; i < coordinates.size(); i += dimension) {
        const double x = coordinates[i + a];
        const double y = coordinates[i + b];
        coordinates[i + a] = cosine * x - sine * y;
        coordinates[i + b] = sine * x + cosine * y;
      }
    }
  }
}

std::vector<Row> uniform_rows_2d() {
  return {
      generated_row(2, "cube", 10'000'000, 40),  generated_row(2, "ball", 10'000'000, 20),
      generated_row(2, "gauss", 10'000'000, 12), generated_row(2, "far", 10'000'000, 30),
      generated_row(2, "grid", 10'000'000, 30),  generated_row(2, "sphere", 2'000'000, 3),
      generated_row(2, "shell", 2'000'000, 5),   generated_row(2, "ball", 32, 1),
  };
}

std::vector<Row> uniform_rows_3d() {
  return {
      generated_row(3, "cube", 2'000'000, 15), generated_row(3, "ball", 2'000'000, 10),
      generated_row(3, "far", 2'000'000, 10),  generated_row(3, "grid", 1'000'000, 5),
      generated_row(3, "sphere", 300'000, 5),  generated_row(3, "shell", 300'000, 2),
      generated_row(3, "ball", 100, 3),
  };
}

std::vector<Row> uniform_rows_above_3d() {
  return {
      generated_row(4, "ball", 200'000, 4), generated_row(4, "sphere", 50'000, 3),
      generated_row(5, "ball", 20'000, 3),  generated_row(5, "grid", 20'000, 1),
      generated_row(6, "ball", 2'000, 3),   generated_row(8, "cube", 100, 2),
  };
}

std::vector<Row> form_rows() {
  std::vector<Row> rows;
  add_variants(rows, 2, 2'000'000);
  add_variants(rows, 3, 1'000'000);
  return rows;
}

}  // namespace keel::bench
