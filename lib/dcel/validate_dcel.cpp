#include <string>

#include "keel/dcel.hpp"
#include "keel/detail/dcel/graph_sweep.hpp"

// The points and the ends of the edges fix a subdivision up to the numbers of its faces and the
// half-edges chosen to stand for its cycles. So the validator sweeps them afresh, and compares.

namespace keel {

using namespace detail;

namespace {

void expect(bool holds, const char* kind, std::size_t index, const char* fault) {
  if (!holds) throw Error(kind + (" " + std::to_string(index) + " ") + fault);
}

void check_ranges(const DcelArrays& dcel) {
  const std::size_t half_edges = dcel.origin.size();
  for (Index h = 0; h < half_edges; ++h) {
    expect(dcel.origin[h] < dcel.points.size() || dcel.origin[h] == Dcel::infinity, "half-edge", h,
           "starts at no vertex");
    expect(dcel.next[h] < half_edges, "half-edge", h, "has no next");
    expect(dcel.face[h] < dcel.outer.size(), "half-edge", h, "has no face");
  }
  for (std::size_t i = 0; i < dcel.vertex_of.size(); ++i) {
    expect(dcel.vertex_of[i] < dcel.points.size(), "point", i, "has no vertex");
  }
}

void check_rays(const DcelArrays& dcel) {
  for (Index h = 0; h < dcel.origin.size(); ++h) {
    if (dcel.origin[h] == Dcel::infinity || dcel.origin[h ^ 1U] != Dcel::infinity) continue;
    const auto& [a, b] = dcel.line_of(h / 2).points;
    expect(orient2d(a, b, dcel.points[dcel.origin[h]]) == Sign::zero, "edge", h / 2,
           "has its end off its line");
  }
}

DcelArrays swept_afresh(const DcelArrays& dcel) {
  DcelArrays truth;
  truth.points = dcel.points;
  truth.origin = dcel.origin;
  truth.lines = dcel.lines;
  complete_subdivision(truth);
  for (Index vertex = 0; vertex < truth.vertex_of.size(); ++vertex) {
    if (truth.vertex_of[vertex] == vertex) continue;
    throw Error("vertices " + std::to_string(truth.vertex_of[vertex]) + " and " +
                std::to_string(vertex) + " are at one point");
  }
  return truth;
}

/// Returns the claimed number of each true face.
std::vector<Index> match_faces(const DcelArrays& dcel, const DcelArrays& truth) {
  if (dcel.outer.size() != truth.outer.size()) {
    throw Error("the face count is " + std::to_string(dcel.outer.size()) +
                ", but the edges make it " + std::to_string(truth.outer.size()));
  }
  std::vector<Index> claimed(truth.outer.size(), truth.origin.empty() ? 0 : no_index);
  std::vector<bool> taken(truth.outer.size());
  for (Index h = 0; h < dcel.face.size(); ++h) {
    Index& face = claimed[truth.face[h]];
    if (face == no_index && !taken[dcel.face[h]]) face = dcel.face[h];
    expect(face == dcel.face[h], "half-edge", h, "has the wrong face");
    taken[face] = true;
  }
  return claimed;
}

void check_boundaries(const DcelArrays& dcel, const DcelArrays& truth,
                      const std::vector<Index>& claimed) {
  std::vector<Index> hole_of(dcel.origin.size(), no_index);
  for (Index hole = 0; hole < truth.holes.size(); ++hole) {
    for (Index h = truth.holes[hole].item; hole_of[h] == no_index; h = truth.next[h]) {
      hole_of[h] = hole;
    }
  }
  const auto lies_on = [&](Index h, Index face) {
    return h < dcel.face.size() && dcel.face[h] == face;
  };
  for (Index face = 0; face < claimed.size(); ++face) {
    const Index h = dcel.outer[claimed[face]];
    expect(truth.outer[face] == no_index ? h == no_index
                                         : lies_on(h, claimed[face]) && hole_of[h] == no_index,
           "face", claimed[face], "has the wrong outer boundary");
  }
  std::vector<bool> listed(truth.holes.size());
  for (const auto [face, h] : dcel.holes) {
    expect(lies_on(h, face) && hole_of[h] != no_index && !listed[hole_of[h]], "face", face,
           "lists a hole that it does not have");
    listed[hole_of[h]] = true;
  }
  for (Index hole = 0; hole < listed.size(); ++hole) {
    expect(listed[hole], "face", claimed[truth.holes[hole].face], "lacks a hole");
  }
}

void check_isolated(const DcelArrays& dcel, const DcelArrays& truth,
                    const std::vector<Index>& claimed) {
  std::vector<Index> unlisted(dcel.points.size(), no_index);
  for (const auto [face, vertex] : truth.isolated) unlisted[vertex] = claimed[face];
  for (const auto [face, vertex] : dcel.isolated) {
    expect(vertex < unlisted.size() && face != no_index && unlisted[vertex] == face, "vertex",
           vertex, "is not isolated in the face that lists it");
    unlisted[vertex] = no_index;
  }
  for (Index vertex = 0; vertex < unlisted.size(); ++vertex) {
    expect(unlisted[vertex] == no_index, "vertex", vertex, "is isolated, but no face lists it");
  }
}

}  // namespace

Verdict validate_dcel(const Dcel& dcel) {
  const DcelArrays& arrays = arrays_of(dcel);
  try {
    check_ranges(arrays);
    check_rays(arrays);
    const DcelArrays truth = swept_afresh(arrays);
    for (Index h = 0; h < arrays.next.size(); ++h) {
      expect(arrays.next[h] == truth.next[h], "half-edge", h, "has the wrong next");
    }
    const std::vector<Index> claimed = match_faces(arrays, truth);
    check_boundaries(arrays, truth, claimed);
    check_isolated(arrays, truth, claimed);
  } catch (const Error& fault) {
    return {fault.what()};
  }
  return {};
}

}  // namespace keel
