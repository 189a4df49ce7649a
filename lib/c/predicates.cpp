#include "keel/kernel/predicates.hpp"

#include <string>

#include "c/arrays.hpp"
#include "c/call.hpp"

namespace api = keel::detail::c_api;

namespace keel::detail::c_api {
namespace {

using KernelOfDoubles = ExactKernel<double>;

const double* given_point(const double* point) { return &required(point, "a point"); }

template <std::invocable Predicate>
keel_status sign_of(const char* function, int* sign, const Predicate& predicate) {
  return answer(function, sign, [&] { return static_cast<int>(predicate()); });
}

/// Calls predicate(kernel, view) on the points, once they are known to be finite and `fits` has
/// accepted their number and dimension. `needed` says what it accepts.
template <std::predicate<std::size_t, std::size_t> Fits,
          std::invocable<KernelOfDoubles, PointView<double>> Predicate>
keel_status sign_on(const char* function, const keel_points* points, int* sign, const char* needed,
                    const Fits& fits, const Predicate& predicate) {
  return sign_of(function, sign, [&] {
    const keel_points& given = required(points, "points");
    if (!fits(given.count, given.dimension)) {
      throw InvalidArgument("needs " + std::string(needed) + ", not " +
                            std::to_string(given.count) + " of dimension " +
                            std::to_string(given.dimension));
    }
    return GivenPoints(points).visit([&]<Coordinate T>(PointView<T> view) {
      require_finite(view);
      return predicate(ExactKernel<T>(), view);
    });
  });
}

}  // namespace
}  // namespace keel::detail::c_api

keel_status keel_orient2d(const double a[2], const double b[2], const double c[2], int* sign) {
  return api::sign_of(__func__, sign, [&] {
    return api::KernelOfDoubles::orient2d(api::given_point(a), api::given_point(b),
                                          api::given_point(c));
  });
}

keel_status keel_orient3d(const double a[3], const double b[3], const double c[3],
                          const double d[3], int* sign) {
  return api::sign_of(__func__, sign, [&] {
    return api::KernelOfDoubles::orient3d(api::given_point(a), api::given_point(b),
                                          api::given_point(c), api::given_point(d));
  });
}

keel_status keel_incircle(const double a[2], const double b[2], const double c[2],
                          const double d[2], int* sign) {
  return api::sign_of(__func__, sign, [&] {
    return api::KernelOfDoubles::incircle(api::given_point(a), api::given_point(b),
                                          api::given_point(c), api::given_point(d));
  });
}

keel_status keel_insphere(const double a[3], const double b[3], const double c[3],
                          const double d[3], const double e[3], int* sign) {
  return api::sign_of(__func__, sign, [&] {
    return api::KernelOfDoubles::insphere(api::given_point(a), api::given_point(b),
                                          api::given_point(c), api::given_point(d),
                                          api::given_point(e));
  });
}

keel_status keel_orientation(const keel_points* points, int* sign) {
  return api::sign_on(
      __func__, points, sign, "d + 1 points of dimension d",
      [](std::size_t count, std::size_t d) { return count == d + 1; },
      [](auto /*kernel*/, auto p) { return keel::orientation(p); });
}

keel_status keel_side_of_sphere(const keel_points* points, int* sign) {
  return api::sign_on(
      __func__, points, sign, "4 points of dimension 2 or 5 of dimension 3",
      [](std::size_t count, std::size_t d) { return (d == 2 || d == 3) && count == d + 2; },
      [](auto kernel, auto p) {
        return p.dimension() == 2 ? kernel.incircle(p[0], p[1], p[2], p[3])
                                  : kernel.insphere(p[0], p[1], p[2], p[3], p[4]);
      });
}

keel_status keel_compare_distance(const keel_points* points, int* sign) {
  return api::sign_on(
      __func__, points, sign, "3 points",
      [](std::size_t count, std::size_t /*d*/) { return count == 3; },
      [](auto kernel, auto p) {
        return kernel.compare_distance(p[0], p[1], p[0], p[2], p.dimension());
      });
}

keel_status keel_compare_lexicographic(const keel_points* points, int* sign) {
  return api::sign_on(
      __func__, points, sign, "2 points",
      [](std::size_t count, std::size_t /*d*/) { return count == 2; },
      [](auto kernel, auto p) {
        return keel::detail::compare_lexicographic(kernel, p[0], p[1], p.dimension());
      });
}

keel_status keel_compare_polar(const keel_points* points, int* sign) {
  return api::sign_on(
      __func__, points, sign, "3 points of dimension 2",
      [](std::size_t count, std::size_t d) { return count == 3 && d == 2; },
      [](auto kernel, auto p) { return keel::detail::compare_polar(kernel, p[0], p[1], p[2]); });
}
