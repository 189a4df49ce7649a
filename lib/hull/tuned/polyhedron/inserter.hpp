#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "hull/tuned/polyhedron/batch.hpp"
#include "hull/tuned/polyhedron/mesh.hpp"

namespace keel::detail::polyhedron {

/// Quickhull's step, with all that one thread needs for it: add a point, and
/// hand the outside sets of the triangles that it sees to the cone that replaces them.
///
/// Equal points get equal verdicts, so they stay in one set until the lowest index among them is
/// added. The others are then on the cone, and are dropped.
class alignas(64) Inserter {
 public:
  /// In units of one quick test of a point against a plane.
  struct Work {
    std::uint64_t tests = 0;
    std::uint64_t settled = 0;  // points that are in no outside set any more
    bool saw_coplanar = false;  // or else no two neighbours are coplanar
  };

  /// With a region, it leaves the triangles of all others alone.
  void restart(TriangleMesh& mesh, std::optional<Region> region = {});

  /// Makes room for every input of up to this many points.
  void reserve(std::size_t points);

  /// Makes the tetrahedron, whose last corner is inside the plane of the others, and gives it
  /// the points from `begin` to `end`.
  void start_from(const std::array<Index, 4>& corners, std::size_t begin, std::size_t end);

  /// Some point off the plane of these three, which are not collinear, or no_index. It needs a
  /// restart afterwards.
  Index point_off_plane(const std::array<Index, 3>& corners);

  /// Adds a point that is outside the triangle. False, with nothing changed, if that needs a
  /// triangle of another region. The new triangles that have outside sets go on `pending`.
  bool insert(Index triangle, Index apex);

  /// Adds the outside sets of a mesh with the same triangles to this one's.
  void adopt_outside_sets(const TriangleMesh& other, const Work& others_work);

  std::vector<Index> pending;
  Work work;

  /// Past this many tests, it stops in the middle of a step and leaves the outside sets incomplete.
  std::uint64_t budget = 0;

  bool is_over_budget() const { return work.tests > budget; }

 private:
  /// The cone, and its precise planes once they are needed.
  struct Target {
    Cone cone;
    bool has_precise_planes = false;
  };

  /// Uninitialized room for the lists of one insertion. None is longer than the mesh.
  struct Lists {
    HalfEdge* to_cross;
    Index* visible;
    HalfEdge* horizon;  // in order around the apex, in the triangles that stay
    Index* cone;
    std::size_t visible_size = 0;
    std::size_t horizon_size = 0;
  };

  Lists empty_lists();
  bool find_horizon(Index seen, const double* apex, Lists& lists);
  std::span<const std::uint32_t> remove_visible(const Lists& lists);
  std::span<const Index> build_cone(Index apex, const Lists& lists);
  void hand_over(std::span<const std::uint32_t> sets, Index apex, std::span<const Index> cone);
  void queue(std::span<const Index> cone);

  Index claim_triangles();
  std::uint32_t claim_blocks();
  std::uint32_t take_block();
  void take_triangles(std::span<Index> taken);
  Triangle& make_triangle(Index place, const std::array<Index, 3>& corners);

  void load_batch(std::size_t count);
  Target target_of(std::span<const Index> triangles) const;
  BatchMask sort_batch(Target& target, std::size_t count, BatchMask chosen);
  BatchMask settle_doubts(Target& target, BatchMask in_doubt);
  void add_to_outside_sets(BatchMask outside);
  void sort_points(std::span<const Index> first_cone, std::span<const Index> second_cone,
                   std::size_t begin, std::size_t end);

  Batch batch_{};
  std::array<Index, Batch::capacity + block_words> batch_points_{};
  BatchTests tests_{};
  TriangleMesh* mesh_ = nullptr;
  PointView<double> points_;
  Region region_{};
  bool has_region_ = false;

  Index free_triangle_ = no_index;  // the first of a chain through twins[0]
  std::uint32_t free_block_ = 0;    // the first of a chain through each block's first word

  Buffer<std::uint32_t> lists_;
  std::vector<PrecisePlane> precise_planes_;
};

}  // namespace keel::detail::polyhedron
