// Chooses a few vertices with a large hull. It adds those that add the most volume, and then moves
// each to the best place for it. With the triangles fixed, the volume is linear in one vertex, so
// that place is the candidate that is extreme along the sum of their area vectors.

#include "convex/simplify/budget.hpp"

namespace keel::detail::floating {
namespace {

/// Each round of additions makes a new hull, and adds this share of the vertices that there are.
constexpr std::size_t growth_divisor = 8;

/// The volume seldom grows after this many sweeps.
constexpr int most_sweeps = 32;

class VertexChooser {
 public:
  explicit VertexChooser(const Candidates& candidates)
      : candidates_(candidates), frame_(candidates.frame()), summit_(frame_.size()) {}

  std::vector<Index> choose(std::size_t most) {
    GreedySimplex simplex(frame_);
    while (simplex.grow()) {
    }
    adopt(simplex.corners());
    for (int sweep = 0; sweep < most_sweeps; ++sweep) {
      while (outline_.chosen.size() < most && add_vertices(most)) {
      }
      if (sweep + 1 == most_sweeps || !move_vertices()) break;
    }
    return outline_.chosen;
  }

 private:
  void adopt(std::vector<Index> chosen) {
    checkpoint();
    std::ranges::sort(chosen);
    chosen.erase(std::unique(chosen.begin(), chosen.end()), chosen.end());
    outline_ = outline_of(candidates_, chosen, nullptr);
  }

  Vec3 at(Index candidate) const { return vec3(frame_[candidate]); }

  Vec3 area_of(std::span<const Index> simplex, const std::vector<Index>& chosen) const {
    const Vec3 first = at(chosen[simplex[0]]);
    const Vec3 last = simplex.size() == 3 ? at(chosen[simplex[2]]) - first : Vec3{0, 0, 1};
    return cross(at(chosen[simplex[1]]) - first, last);
  }

  Index extreme(const Vec3& direction, Index start) {
    return summit_.find(*candidates_.graph(), frame_.view(), direction.data(), start);
  }

  bool add_vertices(std::size_t most) {
    struct Offer {
      double gain;
      Index point;
      Index simplex;
    };
    const IndexTable& simplices = outline_.hull.simplices();
    std::vector<Index> chosen = outline_.chosen;
    std::vector<Offer> offers;
    for (Index s = 0; s < simplices.size() && simplices[s].size() > 1; ++s) {
      const Vec3 area = area_of(simplices[s], chosen);
      const Index corner = chosen[simplices[s][0]];
      const Index point = extreme(area, corner);
      offers.push_back({dot(area, at(point) - at(corner)), point, s});
    }
    std::ranges::stable_sort(offers, std::greater(), &Offer::gain);
    const std::size_t before = chosen.size();
    const std::size_t goal =
        std::min(most, before + (before + growth_divisor - 1) / growth_divisor);
    // Offers on neighbouring simplices overlap, so only the best of them is taken.
    std::vector<bool> is_used(frame_.size());
    std::vector<bool> is_busy(before);
    for (const Index point : chosen) is_used[point] = true;
    for (const Offer& offer : offers) {
      const std::span<const Index> corners = simplices[offer.simplex];
      const bool is_beside =
          std::ranges::any_of(corners, [&](Index v) { return bool{is_busy[v]}; });
      if (chosen.size() == goal || is_used[offer.point] || is_beside) continue;
      for (const Index corner : corners) is_busy[corner] = true;
      is_used[offer.point] = true;
      chosen.push_back(offer.point);
    }
    adopt(std::move(chosen));
    return outline_.chosen.size() > before;
  }

  bool move_vertices() {
    const IndexTable& simplices = outline_.hull.simplices();
    if (outline_.hull.dimension() != static_cast<int>(candidates_.dimension())) return false;
    std::vector<Index> chosen = outline_.chosen;
    std::vector<std::vector<Index>> simplices_at(chosen.size());
    for (Index s = 0; s < simplices.size(); ++s) {
      for (const Index corner : simplices[s]) simplices_at[corner].push_back(s);
    }
    for (std::size_t v = 0; v < chosen.size(); ++v) {
      Vec3 gradient = {};
      for (const Index s : simplices_at[v]) gradient = gradient + area_of(simplices[s], chosen);
      chosen[v] = extreme(gradient, chosen[v]);
    }
    if (chosen == outline_.chosen) return false;
    adopt(std::move(chosen));
    return true;
  }

  const Candidates& candidates_;
  const UnitFrame& frame_;
  Summit summit_;
  Outline outline_;
};

}  // namespace
}  // namespace keel::detail::floating

keel::SimplifiedHull keel::detail::simplify_to_vertices(PointView<double> points, std::size_t most,
                                                        const SimplifyOptions& options) {
  using namespace floating;
  return simplify_to_budget(
      points, most, "vertices", options,
      [&](const Hull<double>& hull) { return hull.vertices().size() <= most; },
      [&](const Candidates& candidates, const Candidates& work, const Flattening* flattening) {
        std::vector<Index> chosen = VertexChooser(work).choose(most);
        for (Index& point : chosen) {
          if (flattening != nullptr) point = work.input_index(point);
        }
        std::ranges::sort(chosen);
        return finish_unmerged(candidates, chosen, flattening);
      });
}
