#include "io/claim.hpp"
#include "io/scanner.hpp"

namespace keel::detail::io {
namespace {

Index read_index(Scanner& scanner) {
  const std::uint64_t index = require_count(scanner.word("an index"), "an index");
  if (index >= max_points) refuse("the index " + std::to_string(index) + " is beyond any input");
  return static_cast<Index>(index);
}

std::vector<Index> read_indices(Scanner& scanner) {
  std::vector<Index> indices;
  scanner.list('[', ']', [&] { indices.push_back(read_index(scanner)); });
  return indices;
}

IndexTable read_index_table(Scanner& scanner) {
  IndexTable table;
  scanner.list('[', ']', [&] { table.push_back(read_indices(scanner)); });
  return table;
}

int read_claimed_dimension(Scanner& scanner) {
  const std::string_view word = scanner.word("a dimension");
  if (word == "-1") return -1;
  const std::uint64_t dimension = require_count(word, "a dimension");
  if (dimension > max_dimension) refuse("the dimension " + quote(word) + " is beyond any input");
  return static_cast<int>(dimension);
}

ClaimFile read_claim_object(Scanner& scanner) {
  ClaimFile file;
  bool has_vertices = false;
  scanner.object([&](const std::string& key) {
    if (key == "vertices") {
      file.claim.vertices = read_indices(scanner);
      has_vertices = true;
    } else if (key == "facets") {
      file.claim.facets = read_index_table(scanner);
    } else if (key == "simplices") {
      file.claim.simplices = read_index_table(scanner);
    } else if (key == "dimension") {
      file.claim.dimension = read_claimed_dimension(scanner);
    } else if (key == "points" && scanner.peek() != '[') {
      file.point_count = require_count(scanner.word("a count"), "the number of points");
    } else {
      scanner.skip_value();
    }
  });
  if (!has_vertices) refuse("the claim has no \"vertices\"");
  return file;
}

std::vector<Index> read_counted_indices(Scanner& scanner) {
  constexpr std::string_view expected = "JSON, or the number of vertices and then their indices";
  const std::uint64_t count = require_count(scanner.word(expected), expected);
  std::vector<Index> indices;
  while (indices.size() < count) {
    if (scanner.peek() == Scanner::end) refuse_cut_off(indices.size(), count, "vertices");
    indices.push_back(read_index(scanner));
  }
  return indices;
}

}  // namespace

ClaimFile read_claim(std::istream& in, const std::string& name) {
  Source source(in, name);
  try {
    source.decode_text();
    Scanner scanner(source);
    ClaimFile file;
    if (scanner.peek() == '{') {
      file = read_claim_object(scanner);
    } else {
      file.is_bare_list = true;
      file.claim.vertices =
          scanner.peek() == '[' ? read_indices(scanner) : read_counted_indices(scanner);
    }
    if (scanner.peek() != Scanner::end) scanner.refuse_token("the end of the claim");
    return file;
  } catch (const Fault& fault) {
    throw source.locate(fault);
  }
}

}  // namespace keel::detail::io
