#pragma once

#include <optional>
#include <span>
#include <vector>

#include "convex/floating/planes.hpp"
#include "keel/convex/simplify.hpp"

// What the three ways to simplify a hull share.

namespace keel::detail::floating {

/// Points that have the same hull as the input. They are its vertices, unless that hull might cost
/// more than the whole simplification, and then they are all of it.
class Candidates {
 public:
  enum class Kind { vertices, all_points };

  /// The input must outlive this.
  Candidates(PointView<double> input, Kind kind, unsigned threads);

  PointView<double> points() const { return exact_ ? exact_->vertex_points() : input_; }
  std::size_t size() const { return points().size(); }
  std::size_t dimension() const { return input_.dimension(); }
  const UnitFrame& frame() const { return frame_; }
  unsigned threads() const { return threads_; }

  Index input_index(Index i) const { return exact_ ? input_indices_[i] : i; }

  /// The self-indexed hull and its graph, or null if it was not made.
  const Hull<double>* exact() const { return exact_ ? &*exact_ : nullptr; }
  const VertexGraph* graph() const { return graph_ ? &*graph_ : nullptr; }

 private:
  std::optional<Hull<double>> make_exact(Kind kind);

  PointView<double> input_;
  unsigned threads_;
  std::vector<Index> input_indices_;
  std::optional<Hull<double>> exact_;
  std::optional<VertexGraph> graph_;
  UnitFrame frame_;
};

/// The candidates' coordinates along a flat that passes near all of them.
class Flattening {
 public:
  /// The simplex must have at least two corners.
  Flattening(const Candidates& candidates, const GreedySimplex& simplex);

  PointView<double> points() const { return {coordinates_.data(), count_, dimension_}; }

  /// A direction along the flat, as one in the candidates' frame.
  std::vector<double> lifted_direction(const double* direction) const;

  /// The same for a point.
  std::vector<double> lifted_point(const double* point) const;

 private:
  std::size_t count_;
  std::size_t dimension_;
  std::vector<double> origin_;
  std::vector<double> basis_;
  std::vector<double> coordinates_;
};

/// The hull of some candidates, either as they are or flattened.
struct Outline {
  Hull<double> hull;          ///< self-indexed
  std::vector<Index> chosen;  ///< the candidate that each of its vertices is
  const Flattening* flattening = nullptr;

  /// The unit normal of a facet, in the candidates' coordinates.
  void normal(std::size_t facet, std::span<double> normal) const;
};

/// The outline of the chosen candidates, which ascend.
Outline outline_of(const Candidates& candidates, const std::vector<Index>& chosen,
                   const Flattening* flattening);

/// At least the greatest distance from a point of the frame to the hull of the chosen ones, in the
/// frame's units. The hull's point i is chosen[i], and it only guides the search. `known` may give
/// a bound for each point.
double farthest_distance(const UnitFrame& frame, const Hull<double>& hull,
                         std::span<const Index> chosen, std::span<const double> known = {});

/// The outline with its planes, and with its facets merged within a tolerance if there is one.
/// `distance` bounds that of every candidate from the chosen ones' hull.
SimplifiedHull finish(const Candidates& candidates, const Outline& outline, double distance,
                      std::optional<double> tolerance);

}  // namespace keel::detail::floating
