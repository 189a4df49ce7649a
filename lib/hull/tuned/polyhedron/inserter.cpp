#include "hull/tuned/polyhedron/inserter.hpp"

#include <bit>
#include <cstring>
#include <numeric>
#include <utility>

#include "keel/detail/assert.hpp"
#include "keel/detail/platform/compiler.hpp"
#include "keel/detail/watch.hpp"

namespace keel::detail::polyhedron {

namespace {

/// What these cost beside a quick test of one point against one plane.
constexpr std::uint64_t precise_test_cost = 4;
constexpr std::uint64_t lone_test_cost = 8;
constexpr std::uint64_t triangle_cost = 32;

constexpr std::size_t triangles_a_claim = TriangleMesh::triangles_a_claim;
constexpr std::size_t blocks_a_claim = TriangleMesh::blocks_a_claim;

/// For at least one.
constexpr BatchMask first_points(std::size_t count) {
  return ~BatchMask{0} >> (Batch::capacity - count);
}

std::size_t lowest_point(BatchMask mask) {
  return static_cast<std::size_t>(std::countr_zero(mask));
}

/// `e` and `f` lead from the first corner to the others.
inline void reset(Triangle& triangle, const std::array<Index, 3>& corners, const Vector3& e,
                  const Vector3& f, Region region) {
  triangle.normal = CrossProduct(e, f).scaled();
  triangle.farthest = 0;
  triangle.corners = corners;
  triangle.blocks = 0;
  triangle.region = region;
  triangle.is_removed = false;
}

}  // namespace

void Inserter::restart(TriangleMesh& mesh, std::optional<Region> region) {
  mesh_ = &mesh;
  points_ = mesh.points;
  region_ = region.value_or(Region{});
  has_region_ = region.has_value();
  tests_ = BatchTests::best();
  free_triangle_ = no_index;
  free_block_ = 0;
  pending.clear();
  work = {};
}

void Inserter::reserve(std::size_t points) {
  const std::size_t triangles = 2 * points + 2 * triangles_a_claim;
  pending.reserve(triangles);
  lists_.reserve(4 * triangles);
  precise_planes_.reserve(points);
}

KEEL_NOINLINE Index Inserter::claim_triangles() {
  const auto first = static_cast<Index>(mesh_->triangles.claim(triangles_a_claim));
  Triangle* const claimed = mesh_->triangles.data() + first;
  for (Index i = 0; i < triangles_a_claim; ++i) {
    claimed[i].twins[0] = i + 1 < triangles_a_claim ? first + i + 1 : no_index;
    claimed[i].outside = 0;
    claimed[i].blocks = 0;
    claimed[i].is_queued = false;
    claimed[i].is_removed = true;
  }
  return first;
}

KEEL_NOINLINE std::uint32_t Inserter::claim_blocks() {
  const auto first =
      static_cast<std::uint32_t>(mesh_->outside_sets.claim(blocks_a_claim * block_words));
  Index* const pool = mesh_->outside_sets.data();
  for (std::uint32_t i = 0, block = first; i < blocks_a_claim; ++i, block += block_words) {
    pool[block] = i + 1 < blocks_a_claim ? block + block_words : 0;
  }
  return first;
}

inline std::uint32_t Inserter::take_block() {
  const std::uint32_t block = free_block_ != 0 ? free_block_ : claim_blocks();
  free_block_ = mesh_->outside_sets.data()[block];
  return block;
}

inline void Inserter::take_triangles(std::span<Index> taken) {
  Index next = free_triangle_;
  for (Index& triangle : taken) {
    if (next == no_index) [[unlikely]] {
      next = claim_triangles();
    }
    triangle = next;
    next = mesh_->triangles.data()[next].twins[0];
  }
  free_triangle_ = next;
}

Triangle& Inserter::make_triangle(Index place, const std::array<Index, 3>& corners) {
  Triangle& triangle = mesh_->triangles.data()[place];
  const double* a = points_[corners[0]];
  reset(triangle, corners, difference(points_[corners[1]], a), difference(points_[corners[2]], a),
        region_);
  return triangle;
}

inline void Inserter::load_batch(std::size_t count) {
  const PointView<double> points = points_;
  for (std::size_t i = 0; i < count; ++i) {
    const double* point = points[batch_points_[i]];
    for (std::size_t axis = 0; axis < 3; ++axis) batch_.coordinates[axis][i] = point[axis];
  }
}

inline Inserter::Target Inserter::target_of(std::span<const Index> triangles) const {
  const Triangle* mesh = mesh_->triangles.data();
  return {{mesh, triangles, points_[mesh[triangles[0]].corners[0]]}};
}

/// Returns those of the points that are outside.
BatchMask Inserter::settle_doubts(Target& target, BatchMask in_doubt) {
  const Cone& cone = target.cone;
  Verdicts verdicts{0, in_doubt};
  if (tests_.precise != nullptr) {
    if (!target.has_precise_planes) {
      precise_planes_.clear();
      for (const Index t : cone.triangles) {
        const auto& corners = cone.mesh[t].corners;
        precise_planes_.push_back(
            tests_.precise_plane(cone.apex, points_[corners[1]], points_[corners[2]]));
      }
      target.has_precise_planes = true;
    }
    verdicts = tests_.precise(cone, precise_planes_.data(), batch_, in_doubt);
    work.tests += precise_test_cost * cone.triangles.size() *
                  static_cast<std::uint64_t>(std::popcount(in_doubt));
  }
  for (BatchMask left = verdicts.in_doubt; left != 0; left &= left - 1) {
    const std::size_t i = lowest_point(left);
    const double* point = points_[batch_points_[i]];
    for (const Index t : cone.triangles) {
      work.tests += lone_test_cost;
      const Triangle& triangle = cone.mesh[t];
      if (side_of(points_, triangle, point) != Sign::positive) continue;
      // Only a guess at the height, from the corner that is less likely to be an outlier.
      const double height = dot(triangle.normal, difference(point, points_[triangle.corners[1]]));
      batch_.exits[i] = (std::bit_cast<std::uint64_t>(std::abs(height)) & Batch::height_half) | t;
      verdicts.outside |= BatchMask{1} << i;
      break;
    }
  }
  return verdicts.outside;
}

inline void Inserter::add_to_outside_sets(BatchMask outside) {
  Triangle* const triangles = mesh_->triangles.data();
  Index* pool = mesh_->outside_sets.data();
  std::uint64_t added = 0;
  for (; outside != 0; outside &= outside - 1, ++added) {
    const std::size_t i = lowest_point(outside);
    const std::uint64_t exit = batch_.exits[i];
    const Index point = batch_points_[i];
    Triangle& triangle = triangles[static_cast<Index>(exit)];
    triangle.farthest = std::max(triangle.farthest, (exit & Batch::height_half) | Index{~point});
    std::uint32_t end = triangle.outside;
    if (end % block_words == 0) [[unlikely]] {
      const std::uint32_t block = take_block();
      pool = mesh_->outside_sets.data();
      pool[block] = end;
      end = block + 1;
      if (triangle.blocks < Triangle::most_blocks) ++triangle.blocks;
    }
    pool[end] = point;
    triangle.outside = end + 1;
  }
  work.settled -= added;
}

/// Gives the cone those of the chosen points that are outside it, and returns the others.
inline BatchMask Inserter::sort_batch(Target& target, std::size_t count, BatchMask chosen) {
  const Verdicts verdicts = tests_.quick(target.cone, batch_, count);
  work.tests += count * target.cone.triangles.size();
  BatchMask outside = verdicts.outside & chosen;
  if ((verdicts.in_doubt & chosen) != 0) {
    outside |= settle_doubts(target, verdicts.in_doubt & chosen);
  }
  add_to_outside_sets(outside);
  return chosen & ~outside;
}

inline void Inserter::queue(std::span<const Index> cone) {
  Triangle* const triangles = mesh_->triangles.data();
  for (const Index t : cone) {
    if (triangles[t].outside == 0 || triangles[t].is_queued) continue;
    triangles[t].is_queued = true;
    pending.push_back(t);
  }
}

void Inserter::sort_points(std::span<const Index> first_cone, std::span<const Index> second_cone,
                           std::size_t begin, std::size_t end) {
  Target first = target_of(first_cone);
  CheckpointCounter checkpoints;
  for (std::size_t start = begin; start < end; start += Batch::capacity) {
    checkpoints.step();
    const std::size_t count = std::min(Batch::capacity, end - start);
    std::iota(batch_points_.begin(), batch_points_.begin() + Batch::capacity,
              static_cast<Index>(start));
    load_batch(count);
    work.settled += count;
    const BatchMask left = sort_batch(first, count, first_points(count));
    if (left == 0 || second_cone.empty()) continue;
    Target second = target_of(second_cone);
    sort_batch(second, count, left);
    // The two cones share the room for precise planes.
    if (second.has_precise_planes) first.has_precise_planes = false;
  }
}

void Inserter::start_from(const std::array<Index, 4>& corners, std::size_t begin, std::size_t end) {
  constexpr std::array<std::array<unsigned, 3>, 4> faces{
      {{0, 1, 2}, {0, 3, 1}, {0, 2, 3}, {1, 3, 2}}};
  constexpr std::array<std::array<HalfEdge, 3>, 4> twins{
      {{half_edge(1, 2), half_edge(3, 2), half_edge(2, 0)},
       {half_edge(2, 2), half_edge(3, 0), half_edge(0, 0)},
       {half_edge(0, 2), half_edge(3, 1), half_edge(1, 0)},
       {half_edge(1, 1), half_edge(2, 1), half_edge(0, 1)}}};
  std::array<Index, 4> taken;  // 0 to 3, since the mesh is empty
  take_triangles(taken);
  for (const Index t : taken) {
    const auto& face = faces[t];
    make_triangle(t, {corners[face[0]], corners[face[1]], corners[face[2]]}).twins = twins[t];
  }
  sort_points(std::span(taken).first(3), std::span(taken).last(1), begin, end);
  queue(taken);
}

void Inserter::adopt_outside_sets(const TriangleMesh& other, const Work& others_work) {
  work.tests += others_work.tests;
  work.settled += others_work.settled;
  for (Index t = 0; t < other.triangles.claimed(); ++t) {
    const Triangle& theirs = other.triangles.data()[t];
    if (theirs.outside == 0) continue;
    Triangle& own = mesh_->triangles.data()[t];
    own.farthest = std::max(own.farthest, theirs.farthest);
    for (std::uint32_t end = theirs.outside; end != 0;) {
      const Index* from = other.outside_sets.data() + block_of(end);
      const std::uint32_t block = take_block();
      std::copy_n(from, end - block_of(end), mesh_->outside_sets.data() + block);
      mesh_->outside_sets.data()[block] = std::exchange(own.outside, block + end - block_of(end));
      if (own.blocks < Triangle::most_blocks) ++own.blocks;
      end = from[0];
    }
    queue({&t, 1});
  }
}

Index Inserter::point_off_plane(const std::array<Index, 3>& corners) {
  std::array<Index, 2> sides;
  take_triangles(sides);
  const Triangle& front = make_triangle(sides[0], corners);
  const Triangle& back = make_triangle(sides[1], {corners[0], corners[2], corners[1]});
  sort_points(sides, {}, 0, points_.size());
  return point_of(std::max(front.farthest, back.farthest));
}

inline Inserter::Lists Inserter::empty_lists() {
  const std::size_t room = mesh_->triangles.capacity();
  if (lists_.size() < 4 * room) [[unlikely]] {
    lists_.clear();
    lists_.resize(4 * room);
  }
  std::uint32_t* const first = lists_.data();
  return {first, first + room, first + 2 * room, first + 3 * room};
}

/// A depth-first search meets the horizon's edges in order.
inline bool Inserter::find_horizon(Index seen, const double* apex, Lists& lists) {
  Triangle* const triangles = mesh_->triangles.data();
  const PointView<double> points = points_;
  const Vector3 eye{apex[0], apex[1], apex[2]};
  HalfEdge* top = lists.to_cross;
  lists.visible[lists.visible_size++] = seen;
  triangles[seen].is_removed = true;
  *top++ = triangles[seen].twins[2];
  *top++ = triangles[seen].twins[1];
  prefetch_line(triangles + triangle_of(top[-1]));
  prefetch_line(triangles + triangle_of(top[-2]));
  for (HalfEdge edge = triangles[seen].twins[0];;) {
    Triangle& triangle = triangles[triangle_of(edge)];
    if (has_region_ && triangle.region != region_) [[unlikely]] {
      for (const Index t : std::span(lists.visible, lists.visible_size)) {
        triangles[t].is_removed = false;
      }
      return false;
    }
    if (!triangle.is_removed) {
      const Sign side = side_of(points, triangle, eye.data());
      if (side == Sign::positive) {
        triangle.is_removed = true;
        lists.visible[lists.visible_size++] = triangle_of(edge);
        const unsigned next = next_corner(corner_of(edge));
        *top = triangle.twins[next_corner(next)];
        prefetch_line(triangles + triangle_of(*top++));
        edge = triangle.twins[next];
        continue;
      }
      if (side == Sign::zero) work.saw_coplanar = true;
      lists.horizon[lists.horizon_size++] = edge;
    }
    if (top == lists.to_cross) return true;
    edge = *--top;
  }
}

/// Returns the outside sets that are not empty, in place of the list of visible triangles.
inline std::span<const std::uint32_t> Inserter::remove_visible(const Lists& lists) {
  Triangle* const triangles = mesh_->triangles.data();
  std::size_t sets = 0;
  Index next = free_triangle_;
  for (const Index t : std::span(lists.visible, lists.visible_size)) {
    const std::uint32_t outside = std::exchange(triangles[t].outside, 0);
    lists.visible[sets] = outside;
    sets += outside != 0 ? 1 : 0;
    triangles[t].twins[0] = std::exchange(next, t);
  }
  free_triangle_ = next;
  return {lists.visible, sets};
}

inline std::span<const Index> Inserter::build_cone(Index apex, const Lists& lists) {
  const std::span<Index> cone(lists.cone, lists.horizon_size);
  take_triangles(cone);
  Triangle* const triangles = mesh_->triangles.data();
  const PointView<double> points = points_;
  const Vector3 top{points[apex][0], points[apex][1], points[apex][2]};
  const HalfEdge last = lists.horizon[cone.size() - 1];
  Index before = cone.back();
  Index from = triangles[triangle_of(last)].corners[corner_of(last)];
  Vector3 e = difference(points[from], top.data());
  for (std::size_t k = 0; k < cone.size(); ++k) {
    const Index t = cone[k];
    const HalfEdge edge = lists.horizon[k];
    Triangle& kept = triangles[triangle_of(edge)];
    const Index to = kept.corners[corner_of(edge)];
    KEEL_ASSERT(kept.corners[next_corner(corner_of(edge))] == from, "the horizon is one cycle");
    const Vector3 f = difference(points[to], top.data());
    reset(triangles[t], {apex, from, to}, e, f, region_);
    kept.twins[corner_of(edge)] = half_edge(t, 1);
    triangles[t].twins[1] = edge;
    triangles[t].twins[0] = half_edge(before, 2);
    triangles[before].twins[2] = half_edge(t, 0);
    before = t;
    from = to;
    e = f;
  }
  return cone;
}

inline void Inserter::hand_over(std::span<const std::uint32_t> sets, Index apex,
                                std::span<const Index> cone) {
  Target target{{mesh_->triangles.data(), cone, points_[apex]}};
  CheckpointCounter checkpoints;
  std::size_t count = 0;
  const auto flush = [&] {
    load_batch(count);
    work.settled += count;
    sort_batch(target, count, first_points(count));
    count = 0;
  };
  for (std::uint32_t end : sets) {
    while (end != 0) {
      if (count + block_words - 1 > Batch::capacity) {
        if (is_over_budget()) return;
        checkpoints.step();
        flush();
      }
      Index* const pool = mesh_->outside_sets.data();
      const std::uint32_t block = block_of(end);
      std::memcpy(&batch_points_[count], pool + block + 1, (block_words - 1) * sizeof(Index));
      count += end - block - 1;
      end = pool[block];
      pool[block] = free_block_;
      free_block_ = block;
    }
  }
  // Late in the run, the apex is often the only point.
  if (count == 0 || (count == 1 && batch_points_[0] == apex)) {
    work.settled += count;
  } else {
    flush();
  }
  queue(cone);
}

bool Inserter::insert(Index triangle, Index apex) {
  KEEL_ASSERT(side_of(points_, mesh_->triangles.data()[triangle], points_[apex]) == Sign::positive,
              "every point of an outside set is outside its triangle");
  Lists lists = empty_lists();
  const bool found = find_horizon(triangle, points_[apex], lists);
  work.tests += lone_test_cost * (lists.visible_size + lists.horizon_size);
  if (!found) return false;
  work.tests += triangle_cost * lists.horizon_size;
  const std::span<const std::uint32_t> sets = remove_visible(lists);
  hand_over(sets, apex, build_cone(apex, lists));
  return true;
}

}  // namespace keel::detail::polyhedron
