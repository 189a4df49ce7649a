// Points, predicates, tables and errors.

#include <array>
#include <compare>
#include <cstdint>
#include <iterator>
#include <keel/generate.hpp>
#include <keel/index_table.hpp>
#include <keel/kernel.hpp>
#include <keel/kernel/exact_point.hpp>
#include <keel/limits.hpp>
#include <keel/verdict.hpp>
#include <keel/version.hpp>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "../check.hpp"

struct Pixel {
  float x;
  float y;
};

template <>
struct keel::PointTraits<Pixel> {
  static constexpr std::size_t dimension = 2;
  static const float& get(const Pixel& p, std::size_t axis) { return axis == 0 ? p.x : p.y; }
};

namespace {

using keel::Sign;
using Point = std::array<double, 2>;
using Points = std::vector<Point>;

static_assert(keel::Coordinate<float> && !keel::Coordinate<char>);
static_assert(keel::WideCoordinate<std::int64_t> && !keel::WideCoordinate<float>);
static_assert(std::same_as<keel::Widened<std::int32_t>, double>);
static_assert(keel::PointRange<std::vector<Pixel>> && !keel::PointRange<std::vector<double>>);
static_assert(std::same_as<keel::CoordinateOf<std::vector<Pixel>>, float>);
static_assert(keel::Kernel<keel::FilteredKernel<float>> && !keel::Kernel<int>);
static_assert(std::same_as<keel::ExactKernel<float>::Coordinate, float>);
static_assert(std::same_as<keel::IndexPair, std::array<std::uint32_t, 2>>);
static_assert(std::same_as<keel::Index, std::uint32_t>);
static_assert(keel::max_points >= 4'294'967'295 && keel::max_dimension >= 1024);
static_assert(-Sign::negative == Sign::positive && Sign::zero * Sign::positive == Sign::zero);
static_assert(static_cast<int>(Sign::negative) == -1 && static_cast<int>(Sign::positive) == 1);

void views() {
  const double rows[] = {0, 1, 9, 2, 3, 9};
  const keel::PointView<double> spaced(rows, 2, 2, 3 * sizeof(double));
  CHECK(spaced.data() == rows && spaced.size() == 2 && spaced.dimension() == 2);
  CHECK(spaced.stride_bytes() == 24 && spaced[1][1] == 3);
  CHECK(keel::PointView<double>(rows, 3, 2)[1][0] == 9 && keel::PointView<double>().empty());

  const Point array = {4, 5};
  const double plain[2] = {4, 5};
  CHECK(keel::PointTraits<Point>::dimension == 2 && keel::PointTraits<Point>::get(array, 1) == 5);
  CHECK(keel::PointTraits<double[2]>::dimension == 2);
  CHECK(keel::PointTraits<double[2]>::get(plain, 0) == 4);
}

void predicates() {
  CHECK(keel::orient2d({0, 0}, {1, 0}, {0, 1}) == Sign::positive);
  CHECK(keel::orient3d({0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, -1}) == Sign::negative);
  CHECK(keel::incircle({0, 0}, {1, 0}, {0, 1}, {1, 1}) == Sign::zero);
  CHECK(keel::insphere({0, 0, 0}, {2, 0, 0}, {0, 2, 0}, {0, 0, 2}, {1, 1, 1}) == Sign::positive);
  CHECK(keel::compare_lexicographic(Point{1, 2}, Point{1, 3}) == Sign::negative);
  CHECK(keel::compare_polar({0, 0}, {0, 1}, {1, 1}) == Sign::positive);
  CHECK(keel::compare_distance(Point{0, 0}, Point{3, 4}, Point{5, 0}) == Sign::zero);
  CHECK(keel::orientation(std::vector<Pixel>{{0, 0}, {0, 1}, {1, 0}}) == Sign::negative);
  CHECK(keel::orientation_in_flat(Points{{0, 0}, {1, 1}}, Points{{3, 3}, {2, 2}}) ==
        Sign::negative);

  using Kernel = keel::ExactKernel<double>;
  const double o[] = {0, 0, 0};
  const double x[] = {2, 0, 0};
  const double y[] = {0, 2, 0};
  const double z[] = {0, 0, 2};
  const double middle[] = {1, 1, 1};
  CHECK(Kernel::compare(1, 2) == Sign::negative && Kernel::orient2d(o, x, y) == Sign::positive);
  CHECK(Kernel::orient3d(o, x, y, z) == Sign::positive);
  CHECK(Kernel::orientation(std::array<const double*, 4>{o, y, x, z}) == Sign::negative);
  CHECK(Kernel::cross(o, x, o, y) == Sign::positive && Kernel::dot(o, x, o, y, 3) == Sign::zero);
  CHECK(Kernel::compare_distance(o, x, o, middle, 3) == Sign::positive);
  CHECK(Kernel::incircle(o, x, y, middle) == Sign::positive);
  CHECK(Kernel::insphere(o, x, y, z, middle) == Sign::positive);
}

void constructed_points() {
  const keel::ExactPoint o;
  const keel::ExactPoint x(6, 0);
  const keel::ExactPoint y(0.0, 8.0);
  const keel::ExactPoint centre = keel::circumcentre(o, x, y);
  CHECK(centre == keel::midpoint(x, y) && centre.rounded() == Point{3, 4});
  CHECK(keel::line_crossing(o, centre, x, y) == centre && near(keel::distance(o, centre), 5));
  CHECK(keel::orient2d(x, centre, y) == Sign::zero);
  CHECK(keel::incircle(o, x, y, centre) == Sign::positive);
  CHECK(keel::compare_lexicographic(x, y) == Sign::positive);
  CHECK(keel::compare_distance(o, x, y) == Sign::negative);
}

void tables() {
  keel::IndexTable table;
  CHECK(table.empty());
  table.push_back(std::array<keel::Index, 2>{0, 1});
  table.push_back(std::array<keel::Index, 2>{2, 3});
  CHECK(table == keel::IndexTable{{0, 1}, {2, 3}} && table == keel::IndexTable({0, 1, 2, 3}, 2));
  const keel::IndexTable::value_type row = table[1];
  CHECK(table.size() == 2 && row[0] == 2);

  using Iterator = keel::IndexTable::const_iterator;
  static_assert(std::same_as<keel::IndexTable::iterator, Iterator>);
  static_assert(std::same_as<Iterator::iterator_category, std::random_access_iterator_tag>);
  static_assert(std::same_as<Iterator::value_type, Iterator::reference>);
  static_assert(std::is_void_v<Iterator::pointer> && std::is_signed_v<Iterator::difference_type>);
  Iterator at;
  at = table.begin();
  CHECK((*at)[1] == 1 && at[1][1] == 3 && table.end() - at == 2 && std::is_lt(at <=> table.end()));
  CHECK(at + 2 == table.end() && 1 + at == table.end() - 1);
  CHECK((at += 2) == table.end());
  CHECK((*--at)[0] == 2);
  CHECK((*at--)[0] == 2);
  CHECK((*at++)[0] == 0);
  CHECK(++at == table.end());
  CHECK((at -= 2) == table.begin());
}

void errors() {
  static_assert(std::derived_from<keel::Error, std::runtime_error>);
  static_assert(std::derived_from<keel::FacetLimitExceeded, keel::LimitExceeded>);
  const keel::Error errors[] = {keel::Error("why"), keel::LimitExceeded("why"),
                                keel::FacetLimitExceeded("why"), keel::Stopped("why"),
                                keel::OutOfMemory("why")};
  for (const keel::Error& error : errors) CHECK(error.what() == std::string("why"));
  CHECK(throws<keel::Error>([] { keel::orient2d({0, 0}, {1, 0}, {0, NAN}); }));
  const keel::Verdict verdict = {"why"};
  CHECK(!verdict && verdict.problem == "why" && keel::Verdict());
  static_assert(noexcept(keel::version()));
  CHECK(keel::version().find('.') != std::string_view::npos);
}

void generated_points() {
  using enum keel::PointSet;
  const std::pair<keel::PointSet, std::string_view> names[] = {
      {cube, "cube"}, {ball, "ball"},   {sphere, "sphere"}, {gauss, "gauss"},
      {grid, "grid"}, {shell, "shell"}, {far, "far"},       {alpha, "alpha"}};
  for (const auto& [set, name] : names) {
    CHECK(keel::name_of(set) == name && keel::point_set_named(name) == set);
  }
  CHECK(keel::point_sets().size() >= std::size(names));

  const keel::GenerateOptions options = {1, 0.5};
  CHECK(options.seed == 1 && options.alpha == 0.5);
  std::vector<double> chunks;
  keel::generate_chunks(alpha, 5, 3, options, [&](std::span<const double> rows) {
    chunks.insert(chunks.end(), rows.begin(), rows.end());
  });
  CHECK(chunks.size() == 15 && chunks == keel::generate_points(alpha, 5, 3));
  CHECK(chunks != keel::generate_points(alpha, 5, 3, {.seed = 2}));
}

}  // namespace

int main() {
  views();
  predicates();
  constructed_points();
  tables();
  errors();
  generated_points();
}
