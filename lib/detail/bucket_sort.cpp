#include "detail/bucket_sort.hpp"

namespace keel::detail {

void sort_words(Buffer<std::uint64_t>& words, std::uint64_t limit, unsigned threads) {
  bucket_sort(words, WordOrder::key(limit), WordOrder{}, threads);
}

}  // namespace keel::detail
