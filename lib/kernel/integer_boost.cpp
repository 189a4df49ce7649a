// The large values of Integer, in Boost's cpp_int.

#include "kernel/integer.hpp"

#if defined(KEEL_WITHOUT_GMP)

#include <cmath>

namespace keel::detail {

/// Shows either form as a BigInt. A small one needs no allocation.
class Integer::Operand {
 public:
  explicit Operand(const Integer& value)
      : small_(value.small_), view_(value.big_ ? *value.big_ : small_) {}
  Operand(const Operand&) = delete;
  Operand& operator=(const Operand&) = delete;
  ~Operand() = default;

  const BigInt& get() const { return view_; }

 private:
  BigInt small_;
  const BigInt& view_;
};

void Integer::set_large(Int128 value) {
  const auto magnitude = static_cast<Uint128>(value < 0 ? -value : value);
  BigInt& big = grow();
  big = static_cast<std::uint64_t>(magnitude >> 64U);
  big <<= 64U;
  big += static_cast<std::uint64_t>(magnitude);
  if (value < 0) big.backend().negate();
}

void Integer::shrink() {
  if (!big_ || *big_ > largest_small || *big_ < -largest_small) return;
  small_ = big_->convert_to<std::int64_t>();
  big_.reset();
}

Integer Integer::large_result(Operation operation, const Integer& a, const Integer& b) {
  const Operand x(a);
  const Operand y(b);
  Integer result;
  BigInt& big = result.grow();
  switch (operation) {
    case Operation::add:
      big = x.get() + y.get();
      break;
    case Operation::subtract:
      big = x.get() - y.get();
      break;
    case Operation::multiply:
      big = x.get() * y.get();
      break;
    case Operation::divide_exactly:
      big = x.get() / y.get();
      break;
    case Operation::gcd:
      big = abs(boost::multiprecision::gcd(x.get(), y.get()));
      break;
  }
  result.shrink();
  return result;
}

Integer Integer::shifted_large(unsigned bits) const {
  Integer result = *this;
  result.grow() <<= bits;
  result.shrink();
  return result;
}

void Integer::add_large_product(const Integer& a, const Integer& b) {
  const BigInt product = Operand(a).get() * Operand(b).get();
  grow() += product;
  shrink();
}

void Integer::eliminate_large(const Integer& a, const Integer& b, const Integer& c,
                              const Integer& divisor) {
  BigInt difference = Operand(*this).get() * Operand(a).get();
  difference -= Operand(b).get() * Operand(c).get();
  BigInt quotient = difference / Operand(divisor).get();
  grow() = std::move(quotient);
  shrink();
}

Integer::Rounded Integer::rounded() const {
  if (sign() == Sign::zero) return {};
  constexpr int digits = std::numeric_limits<double>::digits;
  BigInt top = abs(Operand(*this).get());
  const auto length = static_cast<int>(msb(top)) + 1;
  const int kept = std::min(length, digits);
  top >>= static_cast<unsigned>(length - kept);
  const double size = std::ldexp(static_cast<double>(top.convert_to<std::int64_t>()), -kept);
  return {sign() == Sign::negative ? -size : size, length};
}

std::size_t Integer::hash() const {
  const std::uint32_t rest = integer_modulus(Operand(*this).get(), hash_prime);
  return sign() == Sign::negative && rest != 0 ? hash_prime - rest : rest;
}

}  // namespace keel::detail

#endif
