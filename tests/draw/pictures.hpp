#pragma once

#include <gtest/gtest.h>

#include <sstream>
#include <string>

#include "draw/hull_scene.hpp"
#include "keel/hull.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"

namespace keel::test {

using namespace detail::draw;

/// Would run a script, or break the page, if it were taken for markup.
inline const std::string markup_name = R"(<script>document.title=1<!--&amp;"'\{{scene}}.txt)";

inline std::string svg_of(const Scene& scene) {
  std::ostringstream out;
  write_svg(out, scene);
  return out.str();
}

inline std::string html_of(const Scene& scene) {
  std::ostringstream out;
  write_html(out, scene);
  return out.str();
}

inline Scene picture_of(const NamedPoints& points) {
  return hull_scene(points.view(), convex_hull(points.view()));
}

inline Scene trace_of(const NamedPoints& points, HullAlgorithm algorithm) {
  return hull_trace_scene(points.view(), convex_hull(points.view()), algorithm);
}

}  // namespace keel::test
