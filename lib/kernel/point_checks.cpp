#include "kernel/point_checks.hpp"

#include <cstdint>

#include "keel/error.hpp"

namespace keel::detail {

void throw_wrong_width(const std::string& subject, std::size_t found, std::size_t needed) {
  throw Error(subject + " " + std::to_string(found) +
              (found == 1 ? " coordinate" : " coordinates") + " instead of " +
              std::to_string(needed));
}

void throw_bad_coordinate(const std::string& point, std::size_t axis, double value) {
  const bool is_nan = decompose(value).mantissa != std::uint64_t{1} << 52U;
  throw Error(point + ": coordinate " + std::to_string(axis) + " is " +
              (is_nan ? "NaN" : "infinite"));
}

}  // namespace keel::detail
