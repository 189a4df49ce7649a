#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <span>
#include <vector>

// Vectors in doubles, for the searches that only choose and for the bounds that check their choice.
// Everything in this namespace needs a StandardFloatState.

namespace keel::detail::floating {

/// The u of the error bounds: one operation is off by at most u times its result.
inline constexpr double roundoff = 0x1p-53;
inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double tiniest = std::numeric_limits<double>::denorm_min();

using Vec3 = std::array<double, 3>;

inline Vec3 operator+(const Vec3& a, const Vec3& b) {
  return {a[0] + b[0], a[1] + b[1], a[2] + b[2]};
}
inline Vec3 operator-(const Vec3& a, const Vec3& b) {
  return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}
inline Vec3 operator*(double k, const Vec3& a) { return {k * a[0], k * a[1], k * a[2]}; }

/// Makes no negative zero, which would show in a file.
inline Vec3 operator-(const Vec3& a) { return Vec3() - a; }

inline Vec3 vec3(const double* p) { return {p[0], p[1], p[2]}; }
inline double dot(const Vec3& a, const Vec3& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
inline double length(const Vec3& a) { return std::sqrt(dot(a, a)); }
inline Vec3 cross(const Vec3& a, const Vec3& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

inline double dot(const double* a, const double* b, std::size_t size) {
  if (size == 3) return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  double sum = 0;
  for (std::size_t i = 0; i < size; ++i) sum += a[i] * b[i];
  return sum;
}

/// target += factor * source.
inline void add_scaled(double* target, double factor, const double* source, std::size_t size) {
  for (std::size_t i = 0; i < size; ++i) target[i] += factor * source[i];
}

inline double largest_magnitude(std::span<const double> values) {
  double largest = 0;
  for (const double x : values) largest = std::max(largest, std::abs(x));
  return largest;
}

/// Scales a finite vector of any size to length 1. Returns false if it is zero.
inline bool normalize(std::span<double> vector) {
  const double largest = largest_magnitude(vector);
  if (largest == 0) return false;
  if (largest < 0x1p-400 || largest > 0x1p400) {
    for (double& x : vector) x /= largest;
  }
  const double norm = std::sqrt(dot(vector.data(), vector.data(), vector.size()));
  for (double& x : vector) x = x / norm + 0.0;
  return true;
}

/// The zero vector stays as it is.
inline Vec3 unit(Vec3 a) {
  normalize(a);
  return a;
}

/// A unit vector at right angles to `a`, which is not zero.
inline Vec3 perpendicular(const Vec3& a) {
  return unit(std::abs(a[0]) > std::abs(a[2]) ? Vec3{-a[1], a[0], 0} : Vec3{0, -a[2], a[1]});
}

/// Takes from the vector its parts along the orthonormal rows. The second pass removes what the
/// rounding of the first has left.
inline void orthogonalize(std::span<double> vector, std::span<const double> rows) {
  const std::size_t size = vector.size();
  for (int pass = 0; pass < 2; ++pass) {
    for (std::size_t at = 0; at < rows.size(); at += size) {
      add_scaled(vector.data(), -dot(vector.data(), &rows[at], size), &rows[at], size);
    }
  }
}

}  // namespace keel::detail::floating
