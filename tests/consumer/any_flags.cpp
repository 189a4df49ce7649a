// This file is built with flags that break floating-point filters, and calls keel in every rounding
// mode. Inputs and right answers come from keel_support, in the standard floating-point state.

#include <array>
#include <bit>
#include <cfenv>
#include <cstdint>
#include <functional>
#include <iostream>
#include <limits>
#include <string>
#include <vector>

#include "keel/delaunay.hpp"
#include "keel/detail/hull/tuning.hpp"
#include "keel/hull.hpp"
#include "support/brute_force_hull.hpp"
#include "support/families.hpp"
#include "support/hull_reference.hpp"
#include "support/predicates.hpp"

#ifdef __SSE__
#include <xmmintrin.h>
#endif

namespace keel::test {
namespace {

/// The rounding mode, and on x86 the flush-to-zero and trap bits.
std::array<unsigned, 2> control_state() {
#ifdef __SSE__
  const unsigned control = _mm_getcsr() & ~unsigned{_MM_EXCEPT_MASK};
#else
  const unsigned control = 0;
#endif
  return {static_cast<unsigned>(std::fegetround()), control};
}

bool flushes_subnormals() {
  const volatile double least_normal = std::numeric_limits<double>::min();
  const volatile double half = least_normal / 2;
  return std::bit_cast<std::uint64_t>(double{half}) == 0;
}

/// Every double that a hull gives, as bits. This also makes it do its deferred work.
std::vector<std::uint64_t> numbers_of(const Hull<double>& hull) {
  std::vector<std::uint64_t> bits = {hull.neighbours().size(), hull.simplices().size()};
  const auto add = [&](double value) { bits.push_back(std::bit_cast<std::uint64_t>(value)); };
  add(hull.volume());
  add(hull.boundary_measure());
  if (hull.facets().empty()) return bits;
  add(hull.hyperplane(0).offset());
  for (const double value : hull.hyperplane(0).normal()) add(value);
  return bits;
}

class Consumer {
 public:
  Consumer() {
    std::fegetenv(&own_state_);
    std::fesetenv(FE_DFL_ENV);
  }

  int failures() const { return failures_; }

  void check_predicates() {
    for (const Predicate& predicate : all_predicates(5)) {
      for (std::uint64_t seed = 0; seed < 8; ++seed) {
        for (const NamedPoints& points :
             degenerate_families(predicate.dimension, predicate.arity, seed)) {
          check_predicate<double>(predicate, points);
          check_predicate<float>(predicate, with_subnormal_floats(points));
          check_predicate<std::int64_t>(predicate, points);
        }
      }
    }
  }

  void check_small_hulls() {
    for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
      for (const NamedPoints& points : degenerate_families(dimension, dimension < 4 ? 18 : 10)) {
        const HullShape shape = brute_force_hull(points.view());
        check_hull<double>(points, shape);
        check_hull<float>(with_subnormal_floats(points), shape);
      }
    }
  }

  /// Worker threads start in the state of the thread that makes them, so this runs first.
  void check_threaded_hulls() {
    for (const std::size_t dimension : {2U, 3U}) {
      for (const NamedPoints& points : degenerate_families(dimension, 3000)) {
        if (points.name.starts_with("cospherical with")) continue;  // slow, and no different
        const Hull<double> expected = convex_hull(points.view(), {.threads = 1});
        Hull<double> hull;
        in_every_mode(
            points,
            [&] {
              hull = detail::exact_hull(points.view(), {.threads = 2}, detail::HullTuning::eager());
            },
            [&] { return same_listing(hull, expected) ? "" : "another hull on two threads"; });
      }
    }
  }

  void check_triangulations() {
    for (const std::size_t dimension : {2U, 3U}) {
      for (const NamedPoints& points : degenerate_families(dimension, 10)) {
        for (const DelaunayAlgorithm algorithm : delaunay_algorithms(dimension)) {
          const IndexTable expected = delaunay(points.view(), {algorithm}).simplices();
          IndexTable found;
          in_every_mode(
              points, [&] { found = delaunay(points.view(), {algorithm}).simplices(); },
              [&] { return found == expected ? "" : "another triangulation"; });
        }
      }
    }
  }

  void check_refusal() {
    NamedPoints points = generic_points(2, 5000);
    points.coordinates[8000] = std::bit_cast<double>(std::uint64_t{0x7ff8} << 48U);
    std::string message;
    const auto call = [&] {
      message.clear();
      try {
        convex_hull(points.view());
      } catch (const Error& error) {
        message = error.what();
      }
    };
    in_every_mode({"a NaN", 2}, call,
                  [&] { return message.find("4000") != std::string::npos ? "" : "not refused"; });
  }

 private:
  static NamedPoints with_subnormal_floats(const NamedPoints& points) {
    return scaled(points, -148).value_or(points);
  }

  template <Coordinate T>
  void check_predicate(const Predicate& predicate, const NamedPoints& points) {
    const auto typed = converted<T>(points);
    if (!typed) return;
    const Sign expected = exact_sign(predicate.kind, points.view());
    Sign found{};
    in_every_mode(
        points, [&] { found = kernel_sign(ExactKernel<T>{}, predicate.kind, typed->view()); },
        [&] { return found == expected ? "" : "wrong " + predicate.name; });
  }

  template <Coordinate T>
  void check_hull(const NamedPoints& points, const HullShape& shape) {
    const auto typed = converted<T>(points);
    if (!typed) return;
    const HullReference reference(points.view(), shape);
    for (const HullAlgorithm algorithm : hull_algorithms(points.dimension)) {
      const HullOptions options = {.algorithm = algorithm, .boundary_points = true};
      const std::vector<std::uint64_t> expected = numbers_of(convex_hull(typed->view(), options));
      Hull<double> hull;
      std::string problem;
      const auto call = [&] {
        hull = convex_hull(typed->view(), options);
        problem = numbers_of(hull) == expected ? validate_hull(typed->view(), hull).problem
                                               : "other measures or normals";
      };
      in_every_mode(points, call, [&] { return problem + reference.fault(hull); });
    }
  }

  /// Makes the call in this program's own state, and asks what is wrong in the standard one.
  void in_every_mode(const NamedPoints& points, const std::function<void()>& call,
                     const std::function<std::string()>& fault) {
    for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST}) {
      std::fesetenv(&own_state_);
      std::fesetround(mode);
      const auto before = control_state();
      call();
      const bool kept = control_state() == before;
      std::fesetenv(FE_DFL_ENV);
      const std::string problem = kept ? fault() : "the floating-point state was changed";
      if (!problem.empty() && ++failures_ <= 5) {
        std::cerr << "rounding mode " << mode << ": " << problem << '\n'
                  << (points.size() < 50 ? to_string(points) : points.name) << '\n';
      }
    }
  }

  std::fenv_t own_state_{};
  int failures_ = 0;
};

int run_consumer() {
#ifdef __FAST_MATH__
  constexpr bool meant_to_flush = true;
#else
  constexpr bool meant_to_flush = false;
#endif
  const bool flushed_at_start = flushes_subnormals();
  Consumer consumer;
  if (flushed_at_start != meant_to_flush || flushes_subnormals()) {
    std::cerr << "this build does not have the floating-point state that it is meant to test\n";
    return 1;
  }
  consumer.check_threaded_hulls();
  consumer.check_predicates();
  consumer.check_small_hulls();
  consumer.check_triangulations();
  consumer.check_refusal();
  std::cout << consumer.failures() << " failures\n";
  return consumer.failures() == 0 ? 0 : 1;
}

}  // namespace
}  // namespace keel::test

int main() try {
#if defined(__FMA__) && defined(__x86_64__)
  constexpr int skipped = 77;
  if (!__builtin_cpu_supports("fma")) return skipped;
#endif
  return keel::test::run_consumer();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
