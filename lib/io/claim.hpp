#pragma once

// A claimed hull as a file gives it, for `keel check`.

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>

#include "keel/hull/validate.hpp"
#include "keel/io/read.hpp"

namespace keel::detail::io {

struct ClaimFile {
  HullClaim claim;
  std::optional<std::uint64_t> point_count;
  bool is_bare_list = false;  ///< of vertices, whose order is then no part of the claim
};

/// Reads the JSON that write_hull writes, a JSON list of vertices, or Qhull's Fx layout.
ClaimFile read_claim(std::istream& in, const std::string& name);

template <FileCoordinate T>
Verdict judge_claim(PointView<T> points, const ClaimFile& file);

}  // namespace keel::detail::io
