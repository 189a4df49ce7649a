#include "keel/detail/hull/faces.hpp"

#include <algorithm>
#include <bit>
#include <string>
#include <utility>

#include "detail/bucket_sort.hpp"
#include "detail/table_rewriter.hpp"
#include "hull/hull_data.hpp"
#include "keel/detail/hull/steps.hpp"
#include "keel/error.hpp"

namespace keel::detail {

namespace {

/// The vertices in ascending order of input index, and each point's place in that list.
struct Ranking {
  std::vector<Index> vertices;
  std::vector<Index> rank;
};

Ranking rank_vertices(const IndexTable& facets, std::span<const Index> input_index,
                      unsigned threads) {
  Ranking ranking{{}, std::vector<Index>(input_index.size())};
  for (const auto facet : facets) {
    for (const Index v : facet) ranking.rank[v] = 1;
  }
  Buffer<std::uint64_t> words;
  constexpr std::size_t headroom = 8;  // only a guess at the size: the buffer grows if it must
  words.reserve(std::min(input_index.size(), facets.size() + headroom));
  std::uint64_t limit = 0;
  for (Index v = 0; v < input_index.size(); ++v) {
    if (ranking.rank[v] == 0) continue;
    words.push_back((std::uint64_t{input_index[v]} << 32U) | v);
    limit = std::max(limit, words.back());
  }
  sort_words(words, limit, threads);
  ranking.vertices.resize(words.size());
  parallel_each(words.size(), threads, [&](std::size_t i) {
    ranking.vertices[i] = static_cast<Index>(words[i] >> 32U);
    ranking.rank[static_cast<Index>(words[i])] = static_cast<Index>(i);
  });
  return ranking;
}

void normalize_row(std::span<Index> row, bool cyclic) {
  if (cyclic) {
    std::ranges::rotate(row, std::ranges::min_element(row));
  } else {
    std::ranges::sort(row);
  }
}

/// The same for a simplex, with no branch that depends on the data.
void normalize_simplex(std::span<const Index> ranks, Index* row, bool cyclic) {
  if (cyclic) {
    const Index least = std::min({ranks[0], ranks[1], ranks[2]});
    const std::size_t first = std::size_t{ranks[1] == least} + 2 * std::size_t{ranks[2] == least};
    const Index twice[] = {ranks[0], ranks[1], ranks[2], ranks[0], ranks[1], ranks[2]};
    std::copy_n(twice + first, 3, row);
    return;
  }
  for (const Index v : ranks) {
    Index below = 0;
    for (const Index w : ranks) below += w < v ? 1 : 0;
    row[below] = v;
  }
}

/// Simplices whose ranks fit one word each are sorted as words.
IndexTable ordered_simplices(const IndexTable& facets, std::size_t width, const Ranking& ranking,
                             bool cyclic, unsigned threads) {
  const auto bits = static_cast<unsigned>(std::bit_width(ranking.vertices.size()));
  Buffer<std::uint64_t> words(facets.size());
  parallel_each(facets.size(), threads, [&](std::size_t f) {
    Index ranks[64];
    Index row[64];
    const auto facet = facets[f];
    for (std::size_t i = 0; i < width; ++i) row[i] = ranks[i] = ranking.rank[facet[i]];
    normalize_simplex({ranks, width}, row, cyclic);
    std::uint64_t word = 0;
    for (std::size_t i = 0; i < width; ++i) word = (word << bits) | row[i];
    words[f] = word;
  });
  sort_words(words, std::uint64_t{ranking.vertices.size()} << (bits * (width - 1)), threads);
  std::vector<Index> rows = large_vector<Index>(words.size() * width);
  parallel_each(words.size(), threads, [&](std::size_t f) {
    std::uint64_t word = words[f];
    for (std::size_t i = width; i-- > 0; word >>= bits) {
      rows[f * width + i] = ranking.vertices[word & ((std::uint64_t{1} << bits) - 1)];
    }
  });
  return {std::move(rows), width};
}

/// Orders rows of any length, by a key made of their first entries and then by the rest.
struct RowOrder {
  struct Row {
    double key;
    std::span<const Index> entries;
  };
  static double key(const Row& row) { return row.key; }
  bool operator()(const Row& a, const Row& b) const {
    if (a.key != b.key) return a.key < b.key;
    return std::ranges::lexicographical_compare(a.entries, b.entries);
  }
};

IndexTable ordered_rows(const IndexTable& facets, const Ranking& ranking, bool cyclic,
                        unsigned threads) {
  std::vector<std::size_t> starts{0};
  for (const auto facet : facets) starts.push_back(starts.back() + facet.size());
  Buffer<Index> entries(starts.back());
  Buffer<RowOrder::Row> rows(facets.size());
  const auto bits = static_cast<unsigned>(std::bit_width(ranking.vertices.size()));
  const std::size_t key_entries = 63 / bits;
  parallel_each(facets.size(), threads, [&](std::size_t f) {
    const std::span<Index> row(entries.data() + starts[f], entries.data() + starts[f + 1]);
    std::ranges::transform(facets[f], row.begin(), [&](Index v) { return ranking.rank[v]; });
    normalize_row(row, cyclic);
    std::int64_t key = 0;
    for (std::size_t i = 0; i < key_entries; ++i)
      key = (key << bits) | (i < row.size() ? row[i] : 0);
    rows[f] = {static_cast<double>(key), row};
  });
  const auto key_limit = static_cast<double>(std::uint64_t{1} << (bits * key_entries));
  bucket_sort(rows, key_limit, RowOrder{}, threads);
  for (Index& entry : entries) entry = ranking.vertices[entry];
  IndexTable table;
  for (const RowOrder::Row& row : rows) table.push_back(row.entries);
  return table;
}

}  // namespace

void complete_low_dimensional(HullFaces& faces) {
  faces.dimension = static_cast<int>(std::min<std::size_t>(faces.vertices.size(), 3)) - 1;
  TableRewriter facets(faces.facets);
  if (faces.dimension == 2) return facets.edges_of_cycle(faces.vertices);
  const std::span<Index> ends = facets.equal_rows(faces.dimension == 1 ? 2 : 0, 1);
  std::copy_n(faces.vertices.begin(), ends.size(), ends.begin());
}

HullFaces low_dimensional_faces(std::vector<Index> vertices) {
  HullFaces faces{.vertices = std::move(vertices), .facets = {}};
  complete_low_dimensional(faces);
  return faces;
}

HullFaces ordered_faces(int dimension, const IndexTable& facets, std::span<const Index> input_index,
                        bool cyclic, unsigned threads) {
  checkpoint();
  Ranking ranking = rank_vertices(facets, input_index, threads);
  if (ranking.vertices.empty()) throw_inconsistent_kernel();
  const auto width = static_cast<std::size_t>(dimension);
  const bool fit_words =
      width * static_cast<std::size_t>(std::bit_width(ranking.vertices.size())) <= 64 &&
      std::ranges::all_of(facets, [&](auto facet) { return facet.size() == width; });
  IndexTable ordered = fit_words ? ordered_simplices(facets, width, ranking, cyclic, threads)
                                 : ordered_rows(facets, ranking, cyclic, threads);
  return {dimension, std::move(ranking.vertices), std::move(ordered)};
}

HullFaces renamed(const HullFaces& faces, std::span<const Index> names) {
  std::vector<Index> row;
  const auto rename = [&](std::span<const Index> indices) -> const std::vector<Index>& {
    row.clear();
    for (const Index i : indices) row.push_back(names[i]);
    return row;
  };
  if (faces.dimension <= 2) return low_dimensional_faces(rename(faces.vertices));
  HullFaces result{faces.dimension, rename(faces.vertices), {}};
  for (const auto facet : faces.facets) result.facets.push_back(rename(facet));
  return result;
}

void throw_too_many_facets() {
  throw Error("the hull has more than " + std::to_string(max_points) +
              " facets, the limit of 32-bit indices");
}

void WatchedSteps::operator()(HullStep step, std::span<const Index> points) const {
  std::vector<Index> indices(points.begin(), points.end());
  if (!input_index_.empty()) {
    for (Index& point : indices) point = input_index_[point];
  }
  const WatchScope users_code(nullptr);
  observer_->on_step(step, indices);
}

}  // namespace keel::detail
