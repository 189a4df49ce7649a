#include "facet_limit.hpp"

#include <string>

#include "detail/usable_memory.hpp"
#include "progress.hpp"

namespace keel::program {
namespace {

/// Above 3D a facet's vertices, neighbours and plane take 16 d + 24 bytes, and three times that
/// while their arrays double; the rest is for the clean-up. Up to 3D only a finished result is
/// counted, which should not be refused if it fitted.
std::uint64_t bytes_per_facet(std::size_t dimension) {
  return dimension <= 3 ? 32 : 64 * (dimension + 2);
}

}  // namespace

void FacetLimit::declare(Arguments& arguments, const std::string& what) {
  arguments.count("--max-facets",
                  "Give up if more " + what +
                      " are needed; 0 for no limit. The default suits the memory of this machine",
                  most_, 0, by_memory - 1);
}

WorkLimits FacetLimit::for_hull(std::size_t dimension, Progress& progress) const {
  // A quarter of the memory is left for the input and the output.
  const auto memory_for_facets = [] { return detail::usable_memory() / 4 * 3; };
  const std::uint64_t most =
      most_ != by_memory ? most_ : memory_for_facets() / bytes_per_facet(dimension) + 1;
  return {.max_facets = most, .progress = [&progress](const ProgressReport& report) {
            progress.report_share(report.share);
            progress.report_facets(report.facets);
          }};
}

// Above 3D a triangulation is found as a hull of one more dimension. In 3D a simplex has 32 bytes,
// in arrays that double.
WorkLimits FacetLimit::for_triangulation(std::size_t dimension, Progress& progress) const {
  WorkLimits limits = for_hull(dimension <= 3 ? dimension : dimension + 1, progress);
  constexpr std::uint64_t copies_while_doubling = 3;
  if (most_ == by_memory && dimension == 3) {
    limits.max_facets = limits.max_facets / copies_while_doubling + 1;
  }
  return limits;
}

}  // namespace keel::program
