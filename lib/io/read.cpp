// The public readers: they turn the sink's chunks into doubles or rationals.

#include <algorithm>
#include <fstream>

#include "io/readers.hpp"
#include "keel/io/text_output.hpp"
#include "keel/rational.hpp"

namespace keel {
namespace detail::io {
namespace {

Rational rational_of(const Decimal& decimal) {
  // Through GMP itself, because Boost would take a leading zero for octal.
  BigInt digits;
  mpz_set_str(digits.backend().data(), std::string(decimal.whole).append(decimal.fraction).c_str(),
              10);
  if (decimal.negative) digits = -digits;
  const std::int64_t exponent = decimal.exponent - std::ssize(decimal.fraction);
  BigInt power;
  mpz_ui_pow_ui(power.backend().data(), 10, static_cast<unsigned long>(std::abs(exponent)));
  if (exponent < 0) return {digits, power};
  digits *= power;
  return Rational{digits};
}

Rational rational_of(std::string_view text) {
  const Numeral numeral = exact_numeral(text);
  Rational value = rational_of(numeral.numerator);
  if (numeral.denominator) value /= rational_of(*numeral.denominator);
  return value;
}

void append(const Chunk& chunk, std::vector<double>& coordinates) {
  coordinates.insert(coordinates.end(), chunk.values.begin(), chunk.values.end());
}

void append(const Chunk& chunk, std::vector<Rational>& coordinates) {
  for (std::size_t i = 0; i < chunk.values.size(); ++i) {
    const std::string& numeral = chunk.numerals[i];
    coordinates.push_back(numeral.empty() ? to_rational(chunk.values[i]) : rational_of(numeral));
  }
}

/// Makes room for as many values as the file promises by the share of it that they have taken so
/// far, which spares copying them as they grow. A misleading start costs a bounded factor.
template <FileCoordinate T>
void reserve_by_share(std::vector<T>& values, std::size_t needed, double share_read) {
  if (needed <= values.capacity() || share_read <= 0) return;
  const double factor = std::clamp(1.05 / share_read, 1.25, 1024.0);
  values.reserve(static_cast<std::size_t>(static_cast<double>(needed) * factor));
}

}  // namespace

std::string scaled_numeral(std::int64_t count, double scale, double offset) {
  Rational value = rational_of(text_of(scale));
  value *= count;
  value += rational_of(text_of(offset));
  return text_of(value);
}

}  // namespace detail::io

template <FileCoordinate T>
PointCloud<T> read_points(std::istream& in, const std::string& name, const ReadOptions& options) {
  using namespace detail::io;
  PointCloud<T> cloud;
  Source source(in, name, options.progress);
  PointSink sink(!std::same_as<T, double>, [&](const Chunk& chunk) {
    cloud.dimension = chunk.dimension;
    cloud.columns = chunk.column_names;
    reserve_by_share(cloud.coordinates, cloud.coordinates.size() + chunk.values.size(),
                     source.share_read());
    append(chunk, cloud.coordinates);
  });
  read_source(source, options, sink);
  return cloud;
}

template <FileCoordinate T>
PointCloud<T> read_points(const std::string& path, const ReadOptions& options) {
  std::ifstream file;
  detail::open_for_reading(file, path);
  return read_points<T>(file, path, options);
}

template <FileCoordinate T>
void read_chunks(std::istream& in, const std::string& name, const ReadOptions& options,
                 const std::function<void(PointView<std::type_identity_t<T>>)>& consume) {
  using namespace detail::io;
  PointCloud<T> points;
  Source source(in, name, options.progress);
  PointSink sink(!std::same_as<T, double>, [&](const Chunk& chunk) {
    points.dimension = chunk.dimension;
    points.coordinates.clear();
    append(chunk, points.coordinates);
    if (points.size() > 0) consume(points.view());
  });
  read_source(source, options, sink);
}

template PointCloud<double> read_points(std::istream&, const std::string&, const ReadOptions&);
template PointCloud<Rational> read_points(std::istream&, const std::string&, const ReadOptions&);
template PointCloud<double> read_points(const std::string&, const ReadOptions&);
template PointCloud<Rational> read_points(const std::string&, const ReadOptions&);
template void read_chunks<double>(std::istream&, const std::string&, const ReadOptions&,
                                  const std::function<void(PointView<double>)>&);
template void read_chunks<Rational>(std::istream&, const std::string&, const ReadOptions&,
                                    const std::function<void(PointView<Rational>)>&);

}  // namespace keel
