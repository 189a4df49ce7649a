#include "support/hull_shape.hpp"

#include <algorithm>
#include <iterator>
#include <map>
#include <ostream>
#include <utility>

namespace keel::test {

HullShape normalized(HullShape shape) {
  std::sort(shape.vertices.begin(), shape.vertices.end());
  for (IndexRow& facet : shape.facets) std::sort(facet.begin(), facet.end());
  std::sort(shape.facets.begin(), shape.facets.end());
  return shape;
}

HullShape shape_from_incidences(int dimension, IndexRows points_on_facets) {
  HullShape shape = normalized({dimension, {}, std::move(points_on_facets)});
  std::map<Index, IndexRow> smallest_face;
  for (const IndexRow& facet : shape.facets) {
    for (const Index point : facet) {
      IndexRow& face = smallest_face.try_emplace(point, facet).first->second;
      std::erase_if(face, [&](Index other) {
        return !std::binary_search(facet.begin(), facet.end(), other);
      });
    }
  }
  for (const auto& [point, face] : smallest_face) {
    if (face.size() == 1) shape.vertices.push_back(point);
  }
  for (IndexRow& facet : shape.facets) {
    std::erase_if(facet, [&](Index point) { return smallest_face[point].size() > 1; });
  }
  return normalized(std::move(shape));
}

IndexRows rows_of(const IndexTable& table) {
  IndexRows rows;
  for (const auto row : table) rows.emplace_back(row.begin(), row.end());
  return rows;
}

IndexTable table_of(const IndexRows& rows) {
  IndexTable table;
  for (const IndexRow& row : rows) table.push_back(row);
  return table;
}

std::string to_string(std::span<const Index> row) {
  std::string text = "(";
  for (const Index index : row) {
    if (text.size() > 1) text += ' ';
    text += std::to_string(index);
  }
  return text + ")";
}

std::string to_string(const HullShape& shape) {
  std::string text = "dimension " + std::to_string(shape.dimension) + ", vertices " +
                     to_string(shape.vertices) + ", facets ";
  for (const IndexRow& facet : shape.facets) text += to_string(facet);
  return text;
}

std::ostream& operator<<(std::ostream& out, const HullShape& shape) {
  return out << to_string(shape);
}

}  // namespace keel::test
