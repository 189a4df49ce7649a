#include "keel/generate.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>

#include "detail/names.hpp"
#include "generate/random.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/error.hpp"
#include "keel/kernel/point_view.hpp"

namespace keel {
namespace {

constexpr std::array<std::string_view, 8> point_set_names = {"cube", "ball",  "sphere", "gauss",
                                                             "grid", "shell", "far",    "alpha"};

/// The least side, at least 1, with side^dimension >= count.
std::uint64_t grid_side(std::uint64_t count, std::size_t dimension) {
  const auto holds_all = [&](std::uint64_t side) {
    std::uint64_t rest = count - 1;
    for (std::size_t axis = 0; axis < dimension; ++axis) rest /= side;
    return rest == 0;
  };
  std::uint64_t low = 1;
  std::uint64_t high = count;
  while (low < high) {
    const std::uint64_t middle = low + (high - low) / 2;
    if (holds_all(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

class PointSampler {
 public:
  PointSampler(PointSet set, std::size_t count, std::size_t dimension,
               const GenerateOptions& options)
      : set_(set), dimension_(dimension), random_(options.seed), points_left_(count) {
    const detail::StandardFloatState state;
    if (dimension == 0 || dimension > max_dimension) {
      throw Error("the dimension is " + std::to_string(dimension) + ", but must be from 1 to " +
                  std::to_string(max_dimension));
    }
    if (std::isnan(options.alpha) || options.alpha < 0 || options.alpha > 1) {
      throw Error("the share alpha must be from 0 to 1");
    }
    if (count > std::vector<double>().max_size() / dimension) {
      throw Error(std::to_string(count) + " points are more than can be addressed");
    }
    grid_side_ = grid_side(count, dimension);
    sphere_points_left_ =
        static_cast<std::uint64_t>(std::round(options.alpha * static_cast<double>(count)));
  }

  void fill(std::span<double> rows) {
    const detail::StandardFloatState state;
    for (std::size_t at = 0; at < rows.size(); at += dimension_) draw(rows.subspan(at, dimension_));
  }

 private:
  using Point = std::span<double>;

  void draw(Point point) {
    switch (set_) {
      case PointSet::cube:
        return in_cube(point);
      case PointSet::ball:
        return in_ball(point);
      case PointSet::sphere:
        return on_sphere(point, 0);
      case PointSet::gauss:
        for (double& x : point) x = random_.normal();
        return;
      case PointSet::grid:
        for (double& x : point) x = static_cast<double>(random_.below(grid_side_));
        return;
      case PointSet::shell:
        return on_cube(point);
      case PointSet::far:
        return in_far_ellipsoid(point);
      case PointSet::alpha:
        return on_sphere_or_inside(point);
    }
  }

  void in_cube(Point point) {
    for (double& x : point) x = random_.unit();
  }

  void on_cube(Point point) {
    in_cube(point);
    const std::uint64_t face = random_.below(2 * dimension_);
    point[face / 2] = static_cast<double>(face % 2);
  }

  /// The first coordinates of a uniform point on a sphere with `hidden` more of them.
  void on_sphere(Point point, std::size_t hidden) {
    double square = 0;
    while (square == 0) {
      for (std::size_t axis = 0; axis < dimension_ + hidden; ++axis) {
        const double x = random_.normal();
        if (axis < dimension_) point[axis] = x;
        square += x * x;
      }
    }
    const double length = std::sqrt(square);
    for (double& x : point) x /= length;
  }

  /// Rejection from the cube, while a fair share of it is accepted. Above that, a sphere of two
  /// more dimensions projects uniformly onto the ball.
  void in_ball(Point point) {
    constexpr std::size_t highest_for_rejection = 4;  // where 31% of the cube is in the ball
    if (dimension_ > highest_for_rejection) return on_sphere(point, 2);
    double square = 1;
    while (square >= 1) {
      square = 0;
      for (double& x : point) {
        x = random_.symmetric();
        square += x * x;
      }
    }
  }

  /// A long ellipsoid that is turned away from every axis and moved far from the origin.
  void in_far_ellipsoid(Point point) {
    constexpr double cosine = 0.6;
    constexpr double sine = 0.8;
    constexpr double aspect_ratio = 45;
    constexpr double offset = 1e6;
    in_ball(point);
    point[0] *= aspect_ratio;
    for (std::size_t axis = 1; axis < dimension_; ++axis) {
      const double x = point[axis - 1];
      const double y = point[axis];
      point[axis - 1] = cosine * x - sine * y;
      point[axis] = sine * x + cosine * y;
    }
    for (double& x : point) x += offset;
  }

  /// Selection sampling, so that the share is met exactly and every order is equally likely.
  void on_sphere_or_inside(Point point) {
    if (random_.below(points_left_--) >= sphere_points_left_) return in_ball(point);
    --sphere_points_left_;
    on_sphere(point, 0);
  }

  PointSet set_;
  std::size_t dimension_;
  detail::PortableRandom random_;
  std::uint64_t points_left_;
  std::uint64_t sphere_points_left_ = 0;
  std::uint64_t grid_side_ = 1;
};

}  // namespace

std::vector<double> generate_points(PointSet set, std::size_t count, std::size_t dimension,
                                    const GenerateOptions& options) {
  PointSampler sampler(set, count, dimension, options);
  std::vector<double> coordinates(count * dimension);
  sampler.fill(coordinates);
  return coordinates;
}

void generate_chunks(PointSet set, std::size_t count, std::size_t dimension,
                     const GenerateOptions& options,
                     const std::function<void(std::span<const double>)>& consume) {
  PointSampler sampler(set, count, dimension, options);
  constexpr std::size_t values_per_chunk = 16 * max_dimension;  // several rows in any dimension
  const std::size_t rows_per_chunk = values_per_chunk / dimension;
  std::vector<double> chunk;
  for (std::size_t done = 0; done < count; done += rows_per_chunk) {
    chunk.resize(std::min(rows_per_chunk, count - done) * dimension);
    sampler.fill(chunk);
    consume(chunk);
  }
}

std::vector<PointSet> point_sets() {
  std::vector<PointSet> sets(point_set_names.size());
  for (std::size_t i = 0; i < sets.size(); ++i) sets[i] = static_cast<PointSet>(i);
  return sets;
}

std::string_view name_of(PointSet set) { return point_set_names.at(static_cast<std::size_t>(set)); }

PointSet point_set_named(std::string_view name) {
  return static_cast<PointSet>(detail::position_of_name(name, point_set_names, "point set"));
}

}  // namespace keel
