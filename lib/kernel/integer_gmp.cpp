// The large values of Integer, in GMP. Limbs are read and written directly, since GMP's calls for
// small integers take a `long`, which has 32 bits on Windows.

#include "kernel/integer.hpp"

#if !defined(KEEL_WITHOUT_GMP)

#include <array>
#include <cstdlib>

namespace keel::detail {

static_assert(GMP_NUMB_BITS == 64, "keel needs a 64-bit GMP. Build it with -DKEEL_WITH_GMP=OFF.");

/// Shows either form to GMP, for reading, with no allocation.
class Integer::Operand {
 public:
  explicit Operand(const Integer& value)
      : limb_(static_cast<mp_limb_t>(std::abs(value.small_))),
        view_(value.big_ ? value.big_->backend().data()
                         : mpz_roinit_n(small_, &limb_, static_cast<int>(value.sign()))) {}
  Operand(const Operand&) = delete;
  Operand& operator=(const Operand&) = delete;
  ~Operand() = default;

  mpz_srcptr get() const { return view_; }

 private:
  mp_limb_t limb_;
  mpz_t small_;
  mpz_srcptr view_;
};

void Integer::set_large(Int128 value) {
  const auto magnitude = static_cast<Uint128>(value < 0 ? -value : value);
  mpz_ptr big = grow().backend().data();
  mp_limb_t* limbs = mpz_limbs_write(big, 2);
  limbs[0] = static_cast<mp_limb_t>(magnitude);
  limbs[1] = static_cast<mp_limb_t>(magnitude >> 64U);
  mpz_limbs_finish(big, value < 0 ? -2 : 2);
}

void Integer::shrink() {
  if (!big_) return;
  mpz_srcptr big = big_->backend().data();
  if (mpz_size(big) <= 1 && mpz_getlimbn(big, 0) <= largest_small) {
    small_ = mpz_sgn(big) * static_cast<std::int64_t>(mpz_getlimbn(big, 0));
    big_.reset();
  }
}

Integer Integer::large_result(Operation operation, const Integer& a, const Integer& b) {
  // In the order of Operation.
  static const std::array calls = {&mpz_add, &mpz_sub, &mpz_mul, &mpz_divexact, &mpz_gcd};
  Integer result;
  calls[static_cast<std::size_t>(operation)](result.grow().backend().data(), Operand(a).get(),
                                             Operand(b).get());
  result.shrink();
  return result;
}

Integer Integer::shifted_large(unsigned bits) const {
  Integer result;
  mpz_mul_2exp(result.grow().backend().data(), Operand(*this).get(), bits);
  result.shrink();
  return result;
}

void Integer::add_large_product(const Integer& a, const Integer& b) {
  mpz_ptr sum = grow().backend().data();
  mpz_addmul(sum, Operand(a).get(), Operand(b).get());
  shrink();
}

void Integer::eliminate_large(const Integer& a, const Integer& b, const Integer& c,
                              const Integer& divisor) {
  mpz_ptr value = grow().backend().data();
  mpz_mul(value, value, Operand(a).get());
  mpz_submul(value, Operand(b).get(), Operand(c).get());
  mpz_divexact(value, value, Operand(divisor).get());
  shrink();
}

Integer::Rounded Integer::rounded() const {
  Rounded result{};
  result.fraction = mpz_get_d_2exp(&result.exponent, Operand(*this).get());
  return result;
}

std::size_t Integer::hash() const { return mpz_fdiv_ui(Operand(*this).get(), hash_prime); }

}  // namespace keel::detail

#endif
