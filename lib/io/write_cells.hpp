#pragma once

// What the writers of subdivisions into convex cells share.

#include <concepts>
#include <span>
#include <string_view>

#include "io/writers.hpp"
#include "keel/kernel/exact_point.hpp"

namespace keel::detail::io {

/// Writes a JSON list with an item for each index below the count.
template <std::invocable<Index> WriteItem>
void write_each(TextOutput& out, std::size_t count, const WriteItem& write_item) {
  out << '[';
  for (Index i = 0; i < count; ++i) {
    if (i > 0) out << ", ";
    write_item(i);
  }
  out << ']';
}

/// With null for the vertex at infinity.
void write_index_list(TextOutput& out, std::span<const Index> indices);

/// As rationals in strings, or as the nearest doubles with null beyond the largest.
void write_exact_point(TextOutput& out, const ExactPoint& point, bool as_rationals);

/// A face for each cell. Corners that round alike count once, and a face left with under three is
/// empty.
Mesh rounded_cells(std::span<const ExactPoint> vertices, const IndexTable& cells);

/// WKT or GeoJSON with a geometry for each face, whose number is the property `key`.
void write_cell_features(TextOutput& out, const Mesh& mesh, OutputFormat format,
                         std::string_view key);

}  // namespace keel::detail::io
