#include "kernel/integer.hpp"

#include <cmath>
#include <numeric>
#include <utility>

#include "kernel/stage.hpp"

namespace keel::detail {

static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == 8, "keel needs a 64-bit Unix-like platform");

namespace {
thread_local std::uint64_t heap_use_count = 0;

}  // namespace

/// Shows either form to GMP, for reading, with no allocation.
class Integer::GmpView {
 public:
  explicit GmpView(const Integer& value)
      : limb_(static_cast<mp_limb_t>(std::abs(value.small_))),
        view_(value.big_ ? value.big_->backend().data()
                         : mpz_roinit_n(small_, &limb_, static_cast<int>(value.sign()))) {}
  GmpView(const GmpView&) = delete;
  GmpView& operator=(const GmpView&) = delete;
  ~GmpView() = default;

  mpz_srcptr get() const { return view_; }

 private:
  mp_limb_t limb_;
  mpz_t small_;
  mpz_srcptr view_;
};

Integer::Integer(BigInt value) : big_(std::move(value)) {
  ++heap_use_count;
  shrink();
}

void Integer::set_large(Int128 value) {
  const auto magnitude = static_cast<Uint128>(value < 0 ? -value : value);
  mpz_ptr big = as_gmp();
  mp_limb_t* limbs = mpz_limbs_write(big, 2);
  limbs[0] = static_cast<mp_limb_t>(magnitude);
  limbs[1] = static_cast<mp_limb_t>(magnitude >> 64U);
  mpz_limbs_finish(big, value < 0 ? -2 : 2);
}

mpz_ptr Integer::as_gmp() {
  ++heap_use_count;
  if (!big_) {
    big_.emplace();
    if (small_ != 0) *big_ = std::exchange(small_, 0);
  }
  return big_->backend().data();
}

void Integer::shrink() {
  if (!big_) return;
  mpz_srcptr big = big_->backend().data();
  if (mpz_size(big) <= 1 && mpz_getlimbn(big, 0) <= largest_small) {
    small_ = mpz_get_si(big);
    big_.reset();
  }
}

Integer Integer::by_gmp(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), const Integer& a,
                        const Integer& b) {
  Integer result;
  operation(result.as_gmp(), GmpView(a).get(), GmpView(b).get());
  result.shrink();
  return result;
}

Integer Integer::operator<<(unsigned bits) const {
  if (!big_ && bits < 64) return Integer(Int128{small_} * (Int128{1} << bits));
  Integer result;
  mpz_mul_2exp(result.as_gmp(), GmpView(*this).get(), bits);
  result.shrink();
  return result;
}

void Integer::add_large_product(const Integer& a, const Integer& b) {
  mpz_ptr sum = as_gmp();
  mpz_addmul(sum, GmpView(a).get(), GmpView(b).get());
  shrink();
}

void Integer::eliminate(const Integer& a, const Integer& b, const Integer& c,
                        const Integer& divisor) {
  if (!big_ && !a.big_ && !b.big_ && !c.big_ && !divisor.big_) {
    const Int128 value = Int128{small_} * a.small_ - Int128{b.small_} * c.small_;
    if (value >= -largest_small && value <= largest_small) {
      small_ = static_cast<std::int64_t>(value) / divisor.small_;
    } else {
      *this = Integer(value / divisor.small_);
    }
    return;
  }
  mpz_ptr value = as_gmp();
  mpz_mul(value, value, GmpView(a).get());
  mpz_submul(value, GmpView(b).get(), GmpView(c).get());
  mpz_divexact(value, value, GmpView(divisor).get());
  shrink();
}

Integer Integer::divided_by(const Integer& divisor) const {
  if (big_ || divisor.big_) return by_gmp(mpz_divexact, *this, divisor);
  return Integer(small_ / divisor.small_);
}

Integer Integer::gcd(const Integer& a, const Integer& b) {
  return a.big_ || b.big_ ? by_gmp(mpz_gcd, a, b) : Integer(std::gcd(a.small_, b.small_));
}

Integer::Rounded Integer::rounded() const {
  Rounded result{};
  result.fraction = mpz_get_d_2exp(&result.exponent, GmpView(*this).get());
  return result;
}

std::size_t Integer::hash() const {
  // The low limbs of a scaled double are often zero.
  const GmpView view(*this);
  constexpr unsigned long prime = (1UL << 61U) - 1;
  return mpz_fdiv_ui(view.get(), prime);
}

std::uint64_t Integer::heap_uses() { return heap_use_count; }

StageRecord::~StageRecord() {
  StageCounts& tally = stage_counts();
  ++(heap_use_count == heap_uses_ ? tally.on_stack : tally.on_heap);
}

}  // namespace keel::detail
