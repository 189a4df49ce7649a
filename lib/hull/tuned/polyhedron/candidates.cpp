#include "hull/tuned/polyhedron/candidates.hpp"

#include <cmath>
#include <numeric>

#include "keel/detail/parallel.hpp"
#include "keel/detail/platform/compiler.hpp"
#include "keel/detail/random.hpp"

namespace keel::detail::polyhedron {

namespace {

// A larger sample and smaller cells cost more, and leave fewer points. For a ball, the sum is least
// when they grow with these powers of n. The factors are measured.

std::size_t sample_size(std::size_t points) {
  const double root = std::cbrt(static_cast<double>(points));
  return std::min(static_cast<std::size_t>(2 * root * root), points / 2);
}

std::size_t cells_a_side(std::size_t points) {
  const auto cells = static_cast<std::size_t>(1.6 * std::cbrt(static_cast<double>(points)));
  return std::clamp<std::size_t>(cells, 8, Grid::most_cells_a_side);
}

/// A point from each of `count` equal stretches of the input, whatever its order.
template <std::invocable<std::size_t> Take>
void spread_over(std::size_t points, std::size_t count, Random& random, const Take& take) {
  const std::size_t stretch = points / count;
  for (std::size_t i = 0; i < count; ++i) take(i * points / count + random.below(stretch));
}

/// A ball around most of the points, and far beyond. What lies outside it, such as a scanner's mark
/// for a missing value, would squeeze all the others into one cell.
class UsualRange {
 public:
  explicit UsualRange(PointView<double> points) {
    std::array<double, 15> values;
    const auto quantile = [&](std::size_t rank, const auto& value_of) {
      for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = value_of(points[i * points.size() / values.size()]);
      }
      std::ranges::sort(values, {}, order_key);
      return values[rank];
    };
    for (std::size_t axis = 0; axis < 3; ++axis) {
      centre_[axis] = quantile(values.size() / 2, [&](const double* p) { return p[axis]; });
    }
    constexpr double far_beyond = 64;
    radius_ =
        far_beyond * quantile(2 * values.size() / 3, [&](const double* p) { return distance(p); });
  }

  bool contains(const double* point) const { return distance(point) <= radius_; }

 private:
  double distance(const double* point) const {
    return sum_of_sizes(difference(point, centre_.data()));
  }

  Vector3 centre_{};
  double radius_ = 0;
};

}  // namespace

void Candidates::reserve(std::size_t points, const HullTuning& tuning) {
  coordinates_.reserve(3 * points);
  if (points < tuning.sieve_from) return;
  sieve_.reserve(sample_size(points), cells_a_side(points));
  survives_.reserve(points / Grid::run + 1);
  chunk_starts_.reserve(2);
  input_index_.reserve(points);
}

template <FitsDouble T>
void Candidates::copy_chosen(PointView<T> input, unsigned threads) {
  constexpr std::size_t look_ahead = 16;
  const std::span<const Index> chosen = input_index_;
  const std::size_t count = chosen.empty() ? input.size() : chosen.size();
  coordinates_.clear();
  coordinates_.resize(3 * count);
  parallel_each(count, threads, [input, chosen, count, to = coordinates_.data()](std::size_t i) {
    if (!chosen.empty()) prefetch_line(input[chosen[std::min(i + look_ahead, count - 1)]] + 1);
    const T* point = input[chosen.empty() ? i : chosen[i]];
    for (std::size_t axis = 0; axis < 3; ++axis) to[3 * i + axis] = point[axis];
  });
  points_ = {coordinates_.data(), count, 3};
}

template <FitsDouble T>
bool Candidates::fit_sieve(PointView<T> input, Builder& builder, unsigned threads,
                           const HullTuning& tuning) {
  const SubtaskScope subtask;
  Random random;
  input_index_.reserve(sample_size(input.size()));
  spread_over(input.size(), sample_size(input.size()), random,
              [&](std::size_t i) { input_index_.push_back(static_cast<Index>(i)); });
  copy_chosen(input, threads);
  input_index_.clear();
  const UsualRange usual(points_);
  std::size_t kept = 0;
  for (std::size_t i = 0; i < points_.size(); ++i) {
    const Vector3 point{points_[i][0], points_[i][1], points_[i][2]};
    std::ranges::copy(point, &coordinates_[3 * kept]);
    kept += usual.contains(point.data()) ? 1U : 0U;
  }
  const PointView<double> sample(coordinates_.data(), kept, 3);
  if (kept == 0 || builder.triangulate(sample, threads, tuning) != Outcome::built ||
      !sieve_.fit(builder.mesh(), sample, cells_a_side(input.size()), threads)) {
    return false;
  }
  // Unless a fair share of the points goes, the pass and the copy cost more than they save.
  const std::size_t trials = std::min<std::size_t>(input.size(), 128);
  std::size_t survivors = 0;
  spread_over(input.size(), trials, random,
              [&](std::size_t i) { survivors += sieve_.covers(input[i]) ? 0U : 1U; });
  return 3 * survivors < 2 * trials || tuning.always_sieve;
}

template <FitsDouble T>
void Candidates::sift(PointView<T> input, unsigned threads) {
  survives_.resize((input.size() + Grid::run - 1) / Grid::run);
  const Chunks chunks(survives_.size(), threads);
  chunk_starts_.assign(chunks.count() + 1, 0);
  chunks.run([&](std::size_t chunk, std::size_t begin, std::size_t end) {
    constexpr std::size_t words_a_checkpoint = 1024;
    std::size_t count = 0;
    for (std::size_t word = begin; word < end; ++word) {
      // The pass counts as half of the call.
      if (word % words_a_checkpoint == 0) checkpoint(word, 2 * survives_.size());
      survives_[word] = sieve_.survivors(input, Grid::run * word);
      count += static_cast<std::size_t>(std::popcount(survives_[word]));
    }
    chunk_starts_[chunk + 1] = count;
  });
  std::partial_sum(chunk_starts_.begin(), chunk_starts_.end(), chunk_starts_.begin());
  input_index_.resize(chunk_starts_.back());
  chunks.run([&](std::size_t chunk, std::size_t begin, std::size_t end) {
    Index* next = input_index_.data() + chunk_starts_[chunk];
    for (std::size_t word = begin; word < end; ++word) {
      for (std::uint64_t bits = survives_[word]; bits != 0; bits &= bits - 1) {
        *next++ =
            static_cast<Index>(Grid::run * word + static_cast<std::size_t>(std::countr_zero(bits)));
      }
    }
  });
}

template <FitsDouble T>
void Candidates::choose(PointView<T> input, Builder& builder, unsigned threads,
                        const HullTuning& tuning) {
  input_index_.clear();
  if (input.size() >= tuning.sieve_from && fit_sieve(input, builder, threads, tuning)) {
    sift(input, threads);
  } else if constexpr (std::same_as<T, double>) {
    points_ = input;
    return;
  }
  copy_chosen(input, threads);
}

#define KEEL_INSTANTIATE(T) \
  template void Candidates::choose(PointView<T>, Builder&, unsigned, const HullTuning&);
KEEL_INSTANTIATE(double)
KEEL_INSTANTIATE(float)
KEEL_INSTANTIATE(std::int32_t)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail::polyhedron
