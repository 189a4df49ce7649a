#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <initializer_list>
#include <sstream>
#include <string>
#include <vector>

#include "keel/io.hpp"
#include "support/expect_error.hpp"

namespace keel::test {

using Rows = std::vector<std::vector<double>>;

inline Rows rows_of(PointView<double> points) {
  Rows rows;
  for (std::size_t i = 0; i < points.size(); ++i)
    rows.emplace_back(points[i], points[i] + points.dimension());
  return rows;
}

inline Rows read_rows(const std::string& bytes, const std::string& name = "in",
                      const ReadOptions& options = {}) {
  std::istringstream in(bytes);
  const PointCloud<double> points = read_points(in, name, options);
  return rows_of(points.view());
}

/// Like a pipe, it cannot seek.
class Pipe : public std::streambuf {
 public:
  explicit Pipe(std::string bytes) : bytes_(std::move(bytes)) {
    setg(bytes_.data(), bytes_.data(), bytes_.data() + bytes_.size());
  }

 private:
  std::string bytes_;
};

inline Rows read_piped(const std::string& bytes) {
  Pipe pipe(bytes);
  std::istream in(&pipe);
  const PointCloud<double> points = read_points(in, "pipe");
  return rows_of(points.view());
}

/// Whether reading gives these rows.
inline testing::AssertionResult reads(const std::string& bytes, const Rows& rows,
                                      const std::string& name = "in",
                                      const ReadOptions& options = {}) {
  const std::string shown = testing::PrintToString(bytes.substr(0, 200));
  try {
    const Rows found = read_rows(bytes, name, options);
    if (found == rows) return testing::AssertionSuccess();
    return testing::AssertionFailure() << shown << " gives " << testing::PrintToString(found);
  } catch (const Error& error) {
    return testing::AssertionFailure() << shown << " gives " << error.what();
  }
}

inline testing::AssertionResult refused(const std::string& bytes,
                                        std::initializer_list<std::string> phrases,
                                        const std::string& name = "in",
                                        const ReadOptions& options = {}) {
  return throws_mentioning([&] { read_rows(bytes, name, options); }, phrases)
         << " for " << testing::PrintToString(bytes.substr(0, 200));
}

inline std::string repeated(const std::string& text, std::size_t times) {
  std::string result;
  for (std::size_t i = 0; i < times; ++i) result += text;
  return result;
}

template <class Number>
  requires std::is_arithmetic_v<Number>
std::string packed(std::initializer_list<Number> numbers, std::endian order = std::endian::little) {
  std::string result;
  for (const Number number : numbers) {
    auto bytes = std::bit_cast<std::array<char, sizeof(Number)>>(number);
    if (order != std::endian::native) std::reverse(bytes.begin(), bytes.end());
    result.append(bytes.begin(), bytes.end());
  }
  return result;
}

/// A LAS 1.`minor` file that declares `count` points, with an offset of 1 on each axis.
inline std::string las_file(int minor, std::uint32_t count, double scale,
                            const std::vector<std::int32_t>& steps) {
  const std::uint16_t header_size = minor == 4 ? 375 : 227;
  const std::uint32_t points_at = header_size + 54U;
  std::string file(points_at, '\0');
  const auto put = [&](std::size_t at, const std::string& bytes) {
    file.replace(at, bytes.size(), bytes);
  };
  put(0, "LASF");
  put(24, {1, static_cast<char>(minor)});
  put(94, packed({header_size}) + packed({points_at}));
  put(105, packed<std::uint16_t>({20}));
  put(minor == 4 ? 247 : 107, packed({count}));
  put(131, packed<double>({scale, scale, scale, 1, 1, 1}));
  for (std::size_t i = 0; i < steps.size(); i += 3)
    file += packed({steps[i], steps[i + 1], steps[i + 2], 7, 7});
  return file;
}

}  // namespace keel::test
