// The Qhull layouts against qconvex itself. Only the order of the facets may differ, and the vertex
// at which each starts.

#include <algorithm>
#include <cmath>
#include <iterator>
#include <sstream>
#include <vector>

#include "program/shell.hpp"

namespace keel::test {
namespace {

using NumberRows = std::vector<std::vector<double>>;

/// One spelling for each oriented facet: a cycle from its least index, or else a sorted simplex and
/// the parity of the sorting.
void normalize_facet(std::vector<double>& facet, bool is_cycle) {
  if (is_cycle)
    return void(
        std::rotate(facet.begin(), std::min_element(facet.begin(), facet.end()), facet.end()));
  std::size_t inversions = 0;
  for (std::size_t i = 0; i < facet.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) inversions += facet[j] > facet[i] ? 1U : 0U;
  }
  std::sort(facet.begin(), facet.end());
  facet.push_back(static_cast<double>(inversions % 2));
}

class Qconvex : public Shell, public testing::WithParamInterface<const char*> {
 protected:
  void SetUp() override {
    Shell::SetUp();
    if (IsSkipped()) return;
    if (run("command -v qconvex && command -v rbox").status != 0) GTEST_SKIP() << "no qconvex";
    output_of("rbox " + std::string(GetParam()) + " >points");
    std::ifstream(path("points")) >> dimension_;
  }

  NumberRows rows_from(const std::string& command) const {
    std::istringstream lines(output_of(command + " <points"));
    NumberRows rows;
    for (std::string line; std::getline(lines, line);) {
      std::istringstream words(line);
      rows.emplace_back(std::istream_iterator<double>(words), std::istream_iterator<double>());
    }
    return rows;
  }

  /// The rows from `first` on are facets, each after `prefix` other numbers.
  NumberRows with_facets_sorted(NumberRows rows, std::size_t first, int prefix) const {
    for (std::size_t i = first; i < rows.size(); ++i) {
      std::vector<double> facet(rows[i].begin() + prefix, rows[i].end());
      normalize_facet(facet, dimension_ == 3);
      rows[i].insert(rows[i].erase(rows[i].begin() + prefix, rows[i].end()), facet.begin(),
                     facet.end());
    }
    std::sort(rows.begin() + static_cast<std::ptrdiff_t>(first), rows.end());
    return rows;
  }

  void expect_same_vertices() const {
    NumberRows ours = rows_from("keel hull --format qhull-fx");
    NumberRows theirs = rows_from("qconvex Fx");
    ASSERT_GT(ours.size(), 2);
    if (dimension_ == 2)
      std::rotate(theirs.begin() + 1, std::find(theirs.begin() + 1, theirs.end(), ours[1]),
                  theirs.end());
    EXPECT_EQ(ours, theirs);
  }

  void expect_same_facets() const {
    EXPECT_EQ(with_facets_sorted(rows_from("keel hull --format qhull-i"), 1, 0),
              with_facets_sorted(rows_from("qconvex i"), 1, 0));
    const NumberRows theirs = rows_from("qconvex o");
    const auto first = static_cast<std::size_t>(2 + theirs[1][0]);
    EXPECT_EQ(with_facets_sorted(rows_from("keel hull --format qhull-o"), first, 1),
              with_facets_sorted(theirs, first, 1));
  }

  void expect_same_planes(const std::string& our_options, const std::string& their_options) const {
    const NumberRows ours = rows_from("keel hull --format qhull-n " + our_options);
    const NumberRows theirs = rows_from("qconvex n " + their_options);
    ASSERT_EQ(ours.size(), theirs.size());
    EXPECT_EQ(NumberRows(ours.begin(), ours.begin() + 2),
              NumberRows(theirs.begin(), theirs.begin() + 2));
    const auto is_near = [](const auto& a, const auto& b) {
      return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                        [](double x, double y) { return std::abs(x - y) < 1e-10; });
    };
    EXPECT_TRUE(std::is_permutation(ours.begin(), ours.end(), theirs.begin(), is_near));
  }

 private:
  int dimension_ = 0;
};

TEST_P(Qconvex, GivesTheSameLayouts) {
  expect_same_vertices();
  expect_same_facets();
  expect_same_planes("", "");
  expect_same_planes("--triangulate", "Qt");
}

INSTANTIATE_TEST_SUITE_P(Rbox, Qconvex,
                         testing::Values("50 D2", "50 D3", "c 20 D3", "20 D4", "12 D5"));

}  // namespace
}  // namespace keel::test
