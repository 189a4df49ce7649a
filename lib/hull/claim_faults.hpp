#pragma once

#include <compare>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include "keel/detail/random.hpp"
#include "keel/index_table.hpp"

// The validator's checks that need no geometry.

namespace keel::detail {

/// Ends a validation at the first thing found wrong.
class Fault : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Throws a Fault, with each "{}" of the message replaced by the next number.
[[noreturn]] void fail(std::string message, std::initializer_list<std::size_t> numbers = {});

/// "2, 5, 7"
std::string listed(std::span<const Index> indices);

/// `owner` names the list in a message, and may hold one "{}" for `number`.
void check_indices(std::span<const Index> indices, std::size_t point_count, const char* owner,
                   std::size_t number = 0);

/// Checks the claimed vertices against the true ones, which ascend, as sets.
void check_same_vertices(std::span<const Index> claimed, std::span<const Index> extreme);

/// A hash of one index. The sum of these is a hash of a set.
inline std::uint64_t scrambled(Index index) { return Random(index).next(); }

/// The ridges of a boundary's cells, which must pair up for it to be closed.
class RidgePairs {
 public:
  /// `side` tells the two cells at a ridge apart where they are oriented; otherwise pass 0.
  void add(std::span<const Index> ridge, std::size_t cell, int side);

  /// Adds each ridge of a simplex. `orientation` is 1 or -1 for its vertices as given, or 0.
  void add_simplex(std::span<const Index> simplex, std::size_t cell, int orientation);

  /// `cell` and `cells` are the words for one and for several.
  void check_closed(const std::string& cell, const std::string& cells);

 private:
  /// A row without its entry at `dropped`. Written out, a simplex's ridges would take d^2 words.
  struct Ridge {
    std::uint64_t hash;
    std::size_t row;
    Index dropped;
    int side;
  };

  std::uint64_t add_row(std::span<const Index> points, std::size_t cell);
  std::vector<Index> points_of(const Ridge& ridge) const;
  std::strong_ordering compare_points(const Ridge& a, const Ridge& b) const;

  IndexTable rows_;                 // each ascends
  std::vector<std::size_t> cells_;  // of each row
  std::vector<Ridge> ridges_;
};

}  // namespace keel::detail
