// The short path from decimal to double, against the C library's strtod.

#include "io/number.hpp"

#include <cstdlib>

#include "io/reading.hpp"
#include "support/random.hpp"

namespace keel::test {
namespace {

testing::AssertionResult scans_like_strtod(const std::string& text) {
  char* expected_end = nullptr;
  const double expected = std::strtod(text.c_str(), &expected_end);
  const std::vector<char> bytes(text.begin(), text.end());  // so that reading past them is caught
  double value = 0;
  const char* const end = detail::io::scan_double(bytes.data(), bytes.data() + bytes.size(), value);
  if (end != nullptr && end - bytes.data() == expected_end - text.c_str() &&
      std::bit_cast<std::uint64_t>(value) == std::bit_cast<std::uint64_t>(expected)) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure() << text;
}

TEST(ScanDouble, AgreesOnRandomDecimals) {
  constexpr std::array<const char*, 8> endings = {"",  "",   " 1234567", ",",
                                                  ":", "/2", "e+",       "\xB9\xFF"};
  Random random(1);
  const auto digits = [&](int count) {
    std::string text;
    while (count-- > 0) text += static_cast<char>('0' + random.integer(0, 9));
    return text;
  };
  for (int i = 0; i < 200000; ++i) {
    std::string text = i % 2 == 0 ? "-" : "";
    text += digits(random.integer(1, i % 3 == 0 ? 21 : 2));
    if (i % 7 != 0) text.append(".").append(digits(random.integer(0, 20)));
    if (i % 5 == 0)
      text.append(i % 25 == 0 ? "E+" : "e-").append(std::to_string(random.integer(0, 30)));
    ASSERT_TRUE(scans_like_strtod(text + endings[random.index(endings.size())]));
  }
}

TEST(ScanDouble, AgreesAtAndBesideTies) {
  Random random(2);
  for (int i = 0; i < 20000; ++i) {
    // An odd number of 54 bits is halfway between two doubles, and so is its quotient by 2^places.
    std::uint64_t tie = random.bits() >> 10U | std::uint64_t{1} << 53U | 1U;
    const std::size_t places = random.index(4);
    for (std::size_t k = 0; k < places; ++k) tie *= 5;
    for (const std::uint64_t digits : {tie - 1, tie, tie + 1}) {
      std::string text = std::to_string(digits);
      ASSERT_TRUE(scans_like_strtod(text.insert(text.size() - places, 1, '.')));
    }
  }
  for (const char* text : {"-0", "0.0e-5", "0.99999999999999999", "9999999999999999999", "1e-27"}) {
    EXPECT_TRUE(scans_like_strtod(text));
  }
}

}  // namespace
}  // namespace keel::test
