// Every point that is left out has witnesses: a few kept points, with a combination that is proven
// to be within the tolerance of it. A failed proof only keeps a point, so rounding can make the
// result larger but never wrong.
//
// A small result is grown, as in Clarkson's method for extreme points, and needs no hull. A large
// one is thinned from the exact hull, where each vertex needs to look only at its neighbours.

#include "convex/simplify/cover.hpp"

#include "convex/floating/hull_distance.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/random.hpp"

namespace keel::detail::floating {
namespace {

/// Growing costs a pass over the kept points for each step, so it gives up beyond this many.
constexpr std::size_t most_grown = 512;

/// Growing tilts each direction by this much, so that a corner wins over the edge or the face that
/// is level but for noise.
constexpr double tilt = 0x1p-9;

class CoverSearch {
 public:
  CoverSearch(const Candidates& candidates, double tolerance)
      : candidates_(candidates),
        frame_(candidates.frame()),
        tolerance_(tolerance),
        slots_(frame_.width() + 1),
        distance_(frame_),
        is_kept_(frame_.size()),
        distances_(frame_.size()),
        witnesses_(frame_.size() * slots_, no_index),
        seen_(frame_.size()) {}

  Cover run() && {
    if (tolerance_ <= 2 * distance_.resolution()) {
      keep_exact_vertices();
    } else if (seems_small() && grow()) {
      thin(nullptr);
    } else {
      thin_in_rounds(keep_exact_vertices());
    }
    std::ranges::sort(kept_);
    return {std::move(kept_), std::move(distances_)};
  }

 private:
  struct Proof {
    Index point;
    double distance;
  };
  struct Use {
    Index point;
    std::size_t next;
  };
  static constexpr std::size_t no_use = std::numeric_limits<std::size_t>::max();

  std::span<const Index> witnesses_of(Index point) const {
    const Index* first = &witnesses_[point * slots_];
    return {first, std::find(first, first + slots_, no_index)};
  }

  void set_witnesses(Index point, std::span<const Index> witnesses) {
    Index* first = &witnesses_[point * slots_];
    std::fill(std::ranges::copy(witnesses, first).out, first + slots_, no_index);
  }

  /// On a smooth surface, a vertex that stands h above its neighbours is needed about h / tolerance
  /// of the time. That is summed over a sample.
  bool seems_small() {
    constexpr std::size_t sample_size = 32;
    const VertexGraph* graph = candidates_.graph();
    if (graph == nullptr || frame_.size() < 2 * sample_size) return true;
    double needed = 0;
    for (std::size_t i = 0; i < sample_size; ++i) {
      const auto vertex = static_cast<Index>(i * frame_.size() / sample_size);
      const double height = distance_.measure(vertex, {(*graph)[vertex]}, {}, {.far = tolerance_});
      needed += std::min(1.0, height / tolerance_);
    }
    // Thinning is quicker where few vertices can go.
    const double share = needed / sample_size;
    return share < 0.5 && 2 * share * static_cast<double>(frame_.size()) < most_grown;
  }

  void keep(Index point) {
    is_kept_[point] = true;
    kept_.push_back(point);
  }

  /// A point that is extreme in about the direction in which `outside` lies from the kept ones.
  Index point_beyond(Index outside, Random& random) const {
    std::vector<double> direction(distance_.step().begin(), distance_.step().end());
    normalize(direction);
    for (double& x : direction) x = tilt * (static_cast<double>(random.next()) * 0x1p-63 - 1) - x;
    const Index extreme = frame_.farthest_along(direction.data());
    return is_kept_[extreme] ? outside : extreme;
  }

  bool grow() {
    // A cube is the usual input that this is meant for, in any dimension.
    const std::size_t most = most_grown + (std::size_t{1} << std::min<std::size_t>(slots_ - 1, 10));
    Random random(0);
    keep(GreedySimplex(frame_).corners()[0]);
    std::span<const Index> start;
    for (Index point = 0; point < frame_.size(); ++point) {
      counter_.step();
      while (!is_kept_[point]) {
        distances_[point] = distance_.measure(point, {kept_}, start, {.near = tolerance_});
        start = distance_.witnesses();
        if (distances_[point] <= tolerance_) break;
        if (kept_.size() == most) return false;
        keep(point_beyond(point, random));
      }
      if (!is_kept_[point]) set_witnesses(point, start);
    }
    return true;
  }

  /// Starts again from the exact hull, and returns its graph if that is not the candidates' own.
  std::optional<VertexGraph> keep_exact_vertices() {
    std::ranges::fill(distances_, 0.0);
    std::ranges::fill(witnesses_, no_index);
    kept_ = all_indices(frame_.size());
    is_kept_.assign(frame_.size(), true);
    if (candidates_.graph() != nullptr) return std::nullopt;
    const Outline outline = outline_of(candidates_, kept_, nullptr);
    is_kept_.assign(frame_.size(), false);
    kept_.clear();
    for (const Index vertex : outline.chosen) keep(vertex);
    return VertexGraph(outline.hull, outline.chosen, frame_.size());
  }

  /// A round leaves holes in the graph, and a vertex beside a large hole waits for the next round.
  void thin_in_rounds(std::optional<VertexGraph> graph) {
    while (thin(graph ? &*graph : candidates_.graph())) {
      std::ranges::sort(kept_);
      const Outline outline = outline_of(candidates_, kept_, nullptr);
      graph.emplace(outline.hull, outline.chosen, frame_.size());
    }
  }

  /// Sets the pool to the kept points that could stand in for this one, and returns false if it may
  /// lack some.
  bool fill_pool(Index vertex, const VertexGraph* graph) {
    if (graph != nullptr) return graph->find_rim(vertex, is_kept_, seen_, pool_);
    pool_.clear();
    for (const Index other : kept_) {
      if (other != vertex && is_kept_[other]) pool_.push_back(other);
    }
    return true;
  }

  /// Removes what it can, the flattest first. Returns whether another round could remove more.
  bool thin(const VertexGraph* graph) {
    is_needed_.resize(frame_.size());
    std::vector<std::pair<double, Index>> order;
    for (const Index vertex : kept_) {
      if (is_needed_[vertex]) continue;
      counter_.step();
      fill_pool(vertex, graph);
      const double height =
          pool_.empty() ? infinity : distance_.measure(vertex, {pool_}, {}, {.far = tolerance_});
      is_needed_[vertex] = height > tolerance_;
      if (!is_needed_[vertex]) order.emplace_back(height, vertex);
    }
    if (order.empty()) return false;
    std::ranges::sort(order);
    uses_.clear();
    first_use_.assign(frame_.size(), no_use);
    for (Index point = 0; point < frame_.size(); ++point) {
      if (!is_kept_[point]) record_uses(point);
    }
    bool some_wait = false;
    for (const auto& [height, vertex] : order) {
      counter_.step();
      if (fill_pool(vertex, graph)) {
        is_needed_[vertex] = !try_to_remove(vertex);
      } else {
        some_wait = true;
      }
    }
    std::erase_if(kept_, [&](Index point) { return !is_kept_[point]; });
    return some_wait;
  }

  void record_uses(Index point) {
    for (const Index witness : witnesses_of(point)) {
      uses_.push_back({point, std::exchange(first_use_[witness], uses_.size())});
    }
  }

  /// Finds witnesses for the point among the pool and its old ones, but for `leaving`.
  bool prove(Index point, Index leaving) {
    const std::size_t pool_size = pool_.size();
    for (const Index witness : witnesses_of(point)) {
      if (witness != leaving && point != leaving) pool_.push_back(witness);
    }
    const double distance = distance_.measure(point, {pool_}, std::span(pool_).subspan(pool_size),
                                              {tolerance_, tolerance_});
    pool_.resize(pool_size);
    proofs_.push_back({point, distance});
    const std::span<const Index> found = distance_.witnesses();
    new_witnesses_.insert(new_witnesses_.end(), found.begin(), found.end());
    new_witnesses_.resize(proofs_.size() * slots_, no_index);
    return distance <= tolerance_;
  }

  bool try_to_remove(Index vertex) {
    proofs_.clear();
    new_witnesses_.clear();
    if (pool_.empty() || !prove(vertex, vertex)) return false;
    seen_.clear();
    for (std::size_t use = first_use_[vertex]; use != no_use; use = uses_[use].next) {
      const Index point = uses_[use].point;
      const std::span<const Index> witnesses = witnesses_of(point);
      const bool is_current = std::ranges::find(witnesses, vertex) != witnesses.end();
      if (is_current && seen_.add(point) && !prove(point, vertex)) return false;
    }
    is_kept_[vertex] = false;
    for (std::size_t i = 0; i < proofs_.size(); ++i) {
      distances_[proofs_[i].point] = proofs_[i].distance;
      set_witnesses(proofs_[i].point, std::span(new_witnesses_).subspan(i * slots_, slots_));
      record_uses(proofs_[i].point);
    }
    return true;
  }

  const Candidates& candidates_;
  const UnitFrame& frame_;
  double tolerance_;
  std::size_t slots_;  // for the witnesses of one point
  HullDistance distance_;
  CheckpointCounter counter_;

  std::vector<Index> kept_;
  std::vector<bool> is_kept_;
  std::vector<bool> is_needed_;
  std::vector<double> distances_;
  std::vector<Index> witnesses_;

  // For each kept point, a list of the points that it is or was a witness for.
  std::vector<std::size_t> first_use_;
  std::vector<Use> uses_;

  Marks seen_;
  std::vector<Index> pool_;
  std::vector<Proof> proofs_;
  std::vector<Index> new_witnesses_;
};

}  // namespace

Cover find_cover(const Candidates& candidates, double tolerance) {
  return CoverSearch(candidates, tolerance).run();
}

}  // namespace keel::detail::floating
