#include "search/batches.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "keel/detail/parallel.hpp"

namespace keel::detail {

void sort_indices(std::vector<Index>& indices) {
  // A radix sort on bytes. For a short list, clearing its counters costs more than comparing.
  constexpr std::size_t digits = 256;
  if (indices.size() < digits / 2) return std::sort(indices.begin(), indices.end());
  const std::size_t highest = std::ranges::max(indices);
  std::vector<Index> sorted(indices.size());
  for (unsigned shift = 0; highest >> shift != 0; shift += 8) {
    std::array<std::size_t, digits + 1> starts = {};
    for (const Index index : indices) ++starts[(index >> shift) % digits + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (const Index index : indices) sorted[starts[(index >> shift) % digits]++] = index;
    indices.swap(sorted);
  }
}

unsigned threads_to_query(std::size_t queries, unsigned requested) {
  constexpr std::size_t threads_from =
      64;  // queries; fewer are answered before threads would start
  return requested == 0 && queries < threads_from ? 1 : usable_threads(requested);
}

std::vector<std::size_t> count_matches(std::size_t rows, unsigned threads, const RowQuery& query) {
  std::vector<std::size_t> counts(rows);
  parallel_each(rows, threads, [&](std::size_t row) {
    Matches matches;
    query(row, matches);
    counts[row] = matches.count;
  });
  return counts;
}

IndexTable list_matches(std::size_t rows, unsigned threads, const RowQuery& query) {
  const Chunks chunks(rows, threads);
  std::vector<IndexTable> parts(chunks.count());
  chunks.run([&](std::size_t chunk, std::size_t begin, std::size_t end) {
    std::vector<Index> list;
    for (std::size_t row = begin; row < end; ++row) {
      list.clear();
      Matches matches = {&list};
      query(row, matches);
      sort_indices(list);
      parts[chunk].push_back(list);
    }
  });
  IndexTable table = std::move(parts[0]);
  for (IndexTable& part : std::span(parts).subspan(1)) {
    for (const std::span<const Index> row : part) table.push_back(row);
    part = {};
  }
  return table;
}

}  // namespace keel::detail
