#pragma once

#include <optional>

#include "support/predicates.hpp"

namespace keel::test {

/// CGAL's answer, for the predicates of fixed size that its kernel has.
std::optional<Sign> cgal_sign(PredicateKind kind, PointView<double> points);

}  // namespace keel::test
