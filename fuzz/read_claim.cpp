// A claim is refused, or judged; and it is right about a square only if it lists the four corners.

#include <algorithm>
#include <array>
#include <sstream>

#include "io/claim.hpp"
#include "keel/error.hpp"
#include "support/bytes.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace keel;
  std::istringstream in(std::string(data, data + size));
  detail::io::ClaimFile file;
  try {
    file = detail::io::read_claim(in, "input");
  } catch (const Error&) {
    return 0;
  }
  constexpr std::array<double, 10> square = {0, 0, 2, 0, 0, 2, 2, 2, 1, 1};
  const bool accepted =
      static_cast<bool>(judge_claim(PointView<double>(square.data(), 5, 2), file));
  std::sort(file.claim.vertices.begin(), file.claim.vertices.end());
  const bool has_corners = file.claim.vertices == std::vector<Index>{0, 1, 2, 3};
  if (accepted && !has_corners) fuzz::fail("a wrong claim is accepted");
  if (!accepted && has_corners && file.is_bare_list) fuzz::fail("a right list is rejected");
  return 0;
}
