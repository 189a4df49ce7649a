#include "draw/thin.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "draw/frame.hpp"
#include "draw/text.hpp"
#include "keel/detail/random.hpp"

// Leaving out edges or faces at random would leave a mesh full of holes. So corners that share a
// cell of a grid are merged first (Rossignac and Borrel's vertex clustering, 1993), on coarser and
// coarser grids. Only what is still too much on the coarsest is sampled.

namespace keel::detail::draw {
namespace {

constexpr double finest_grid = 1024;
constexpr double coarsest_grid = 24;
constexpr double coarsening = 0.8;

/// A grid with this many cells from -1 to 1. The first position in a cell stands for all in it.
class Clusters {
 public:
  struct Cluster {
    Position at;
    std::uint64_t tag;  ///< random, so that a sum of tags identifies a set of clusters
  };

  explicit Clusters(double cells) : cells_(cells) {}

  const Cluster& of(const Position& position) {
    std::uint64_t cell = 0;
    for (const double value : position) {
      const double step = std::clamp((value + 1) / 2 * cells_, -1e6, 1e6) + 0x1p20;
      cell = (cell << 21U) | static_cast<std::uint64_t>(step);
    }
    return clusters_.try_emplace(cell, Cluster{position, random_.next()}).first->second;
  }

  /// True the first time that a shape with this sum of tags is offered.
  bool is_new(std::uint64_t tags) { return shapes_.insert(tags).second; }

 private:
  double cells_;
  Random random_;
  std::unordered_map<std::uint64_t, Cluster> clusters_;
  std::unordered_set<std::uint64_t> shapes_;
};

/// Moves the shape's corners to their clusters, and says whether it is still worth drawing.
bool merge_corners(Segment& segment, Clusters& clusters) {
  const auto& from = clusters.of(segment.from);
  const auto& to = clusters.of(segment.to);
  segment = {from.at, to.at};
  return from.tag != to.tag && clusters.is_new(from.tag + to.tag);
}

bool merge_corners(Polygon& polygon, Clusters& clusters) {
  std::uint64_t tags = 0;
  for (Ring& ring : polygon) {
    for (Position& corner : ring) corner = clusters.of(corner).at;
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back()) ring.pop_back();
    if (ring.size() < 3) ring.clear();
    for (const Position& corner : ring) tags += clusters.of(corner).tag;
  }
  std::erase(polygon, Ring());
  return !polygon.empty() && clusters.is_new(tags);
}

std::size_t weight(const std::vector<Segment>& segments) { return segments.size(); }

std::size_t weight(const std::vector<Polygon>& polygons) {
  std::size_t corners = 0;
  for (const Polygon& polygon : polygons) {
    for (const Ring& ring : polygon) corners += ring.size();
  }
  return corners;
}

template <std::movable Shape>
void thin(std::vector<Shape>& shapes, std::size_t most, const std::string& what,
          std::vector<std::string>& notes) {
  const std::size_t count = shapes.size();
  if (weight(shapes) <= most) return;
  std::vector<Shape> merged = shapes;
  double cells = finest_grid / coarsening;
  while (weight(merged) > most && cells * coarsening >= coarsest_grid) {
    cells *= coarsening;
    Clusters clusters(cells);
    std::vector<Shape> kept;
    for (Shape& shape : merged) {
      if (merge_corners(shape, clusters)) kept.push_back(std::move(shape));
    }
    merged = std::move(kept);
  }
  // Small shapes that lie apart vanish when merged, and long ones stay too many.
  const bool vanished = merged.size() < std::min(count, most) / 20;
  if (weight(merged) <= most && !vanished) {
    shapes = std::move(merged);
    notes.push_back("Thinned: in the " + what + ", corners within 1/" + decimal(cells, 0) +
                    " of the picture are merged.");
    return;
  }
  std::vector<Shape> sample;
  for (const Index i :
       even_sample(count, std::max<std::size_t>(count * most / weight(shapes), 1))) {
    sample.push_back(std::move(shapes[i]));
  }
  shapes = std::move(sample);
  notes.push_back(thinning_note(shapes.size(), count, what));
}

}  // namespace

std::vector<Index> even_sample(std::size_t count, std::size_t most) {
  const std::size_t runs = std::min(count, most);
  std::vector<Index> sample;
  Random random;
  for (std::size_t run = 0; run < runs; ++run) {
    const std::size_t start = run * count / runs;
    sample.push_back(static_cast<Index>(start + random.below((run + 1) * count / runs - start)));
  }
  return sample;
}

std::vector<Index> spread_sample(std::span<const Position> at, std::span<const Index> candidates,
                                 std::size_t most) {
  Box box;
  for (const Index i : candidates) box.add(at[i]);
  const Frame frame(box);
  std::vector<Index> sample(candidates.begin(), candidates.end());
  for (double cells = static_cast<double>(most); sample.size() > most;) {
    Clusters clusters(cells);
    std::erase_if(sample,
                  [&](Index i) { return !clusters.is_new(clusters.of(frame.place(at[i])).tag); });
    cells *= sample.size() > 8 * most ? 0.5 : coarsening;
  }
  return sample;
}

std::string thinning_note(std::size_t kept, std::size_t count, const std::string& what) {
  return "Thinned: " + grouped(kept) + " of " + grouped(count) + " " + what + " are drawn.";
}

void thin_outlines(Layer& layer, std::vector<std::string>& notes) {
  const bool named = !layer.name.empty();
  thin(layer.segments, most_segments, named ? layer.name : "segments", notes);
  thin(layer.polygons, most_corners, named ? layer.name : "polygons", notes);
}

}  // namespace keel::detail::draw
