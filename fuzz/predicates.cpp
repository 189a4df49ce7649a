// Every predicate, on every type and in every rounding mode, against CGAL and the definition.

#include "support/predicates.hpp"

#include <array>
#include <cfenv>

#include "keel/rational.hpp"
#include "kernel/cancelling_kernel.hpp"
#include "oracle/cgal_predicates.hpp"
#include "support/bytes.hpp"

namespace keel::fuzz {
namespace {

template <Coordinate T>
void check_sign_as(const test::Predicate& predicate, const test::NamedPoints& points, int rounding,
                   Sign expected, const std::string& type) {
  const auto typed = test::converted<T>(points);
  if (!typed) return;
  std::fesetround(rounding);
  const Sign found = test::kernel_sign(ExactKernel<T>{}, predicate.kind, typed->view());
  const bool mode_kept = std::fegetround() == rounding;
  std::fesetround(FE_TONEAREST);
  if (!mode_kept) fail(predicate.name + " changed the rounding mode", points);
  if (found != expected) {
    fail(predicate.name + " on " + type + " in rounding mode " + std::to_string(rounding), points);
  }
}

/// Doubles reach only a sliver of the large integers, so an affine map carries the points there.
void check_wide_integers(const test::Predicate& predicate, const test::NamedPoints& points,
                         std::uint64_t factor, std::uint64_t shift) {
  auto wide = test::converted<std::int64_t>(points);
  if (!wide) return;
  for (std::int64_t& value : wide->coordinates) {
    value = static_cast<std::int64_t>(static_cast<std::uint64_t>(value) * factor + shift);
  }
  if (test::kernel_sign(ExactKernel<std::int64_t>{}, predicate.kind, wide->view()) !=
      test::exact_sign(predicate.kind, wide->view())) {
    fail(predicate.name + " on int64, times " + std::to_string(factor) + " plus " +
             std::to_string(shift) + " modulo 2^64",
         points);
  }
}

/// The diameter's filter, in which huge terms cancel.
void check_cancelling_distances(Bytes& bytes) {
  const std::size_t d = 1 + bytes.index(5);
  test::NamedPoints p = decode_points(bytes, d, 4);
  p.coordinates.resize(4 * d);
  if (bytes.flag()) p.coordinates[0] = p.coordinates[2 * d] = -3.4e38;
  if (detail::CancellingKernel<double>::compare_distance(p[0], p[1], p[2], p[3], d) !=
      ExactKernel<double>::compare_distance(p[0], p[1], p[2], p[3], d)) {
    fail("the cancelling filter misjudges two distances", p);
  }
}

void check_predicate(Bytes& bytes) {
  static const std::vector<test::Predicate> predicates = test::all_predicates(7);
  constexpr std::array modes = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
  const test::Predicate& predicate = predicates[bytes.index(predicates.size())];
  const int rounding = modes[bytes.index(modes.size())];
  test::NamedPoints points = decode_points(bytes, predicate.dimension, predicate.arity);
  points.coordinates.resize(predicate.dimension * predicate.arity);

  const Sign expected = test::exact_sign(predicate.kind, points.view());
  if (test::cgal_sign(predicate.kind, points.view()).value_or(expected) != expected) {
    fail("the oracles disagree on " + predicate.name, points);
  }
  check_sign_as<double>(predicate, points, rounding, expected, "double");
  check_sign_as<float>(predicate, points, rounding, expected, "float");
  check_sign_as<std::int32_t>(predicate, points, rounding, expected, "int32");
  check_sign_as<std::int64_t>(predicate, points, rounding, expected, "int64");
  check_sign_as<Rational>(predicate, points, rounding, expected, "Rational");
  const std::uint64_t shift = bytes.bits();
  check_wide_integers(predicate, points, bytes.bits() + 1, shift);
}

}  // namespace
}  // namespace keel::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  keel::fuzz::Bytes bytes(data, size);
  keel::fuzz::check_predicate(bytes);
  keel::fuzz::Bytes again(data, size);
  keel::fuzz::check_cancelling_distances(again);
  return 0;
}
