// The Gaussian tail that erfc, erfcx and the normal distribution build on.
//
// On a grid of points b (step 1/128; float: 1/64), with d = a - b and the local form p,
//
//   erfc(b + d) = erfc(b) (1 - R d (1 + p)),   R = erf'(b) / erfc(b).
//
// R d stays under 0.22, so nothing cancels and the accuracy is relative. A row holds erfc(b) and
// R - 2b; the latter is small enough to lend its last four bits to the rounding error of the
// former. erfc(b) is stored times 2^kHeadroom, which keeps it normal where the result is not.

#if defined(EXPSUM_KERNELS_CORE_TAIL_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_TAIL_INL_H
#undef EXPSUM_KERNELS_CORE_TAIL_INL_H
#else
#define EXPSUM_KERNELS_CORE_TAIL_INL_H
#endif

#include "../simd/lookup-inl.h"
#include "../tables/erfc.h"
#include "extended-inl.h"
#include "local_form-inl.h"
#include "scaling-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// erfc(a) 2^kHeadroom as value (1 + excess), within about 0.6 ULP before it is rounded.
template <class P>
struct Tail {
  using T = Lane<P>;
  using Table = ErfcTable<T>;

  P value;
  P excess;

  // kTiny <= a <= kLimit, give or take a quarter of a step.
  static EXPSUM_INLINE Tail at(P a) {
    const P index = a + kGridRounder;
    const P b = index - kGridRounder;
    return from_offset(index, b, a, a - b);
  }

  // At x / √2, which is not rounded on the way.
  static EXPSUM_INLINE Tail at_deviations(P x) {
    const P a = x * (Constants<T>::kSqrt2High / 2);
    const P index = a + kGridRounder;
    const P b = index - kGridRounder;
    const P d = cancelling_mul_add(x, Constants<T>::kSqrt2High / 2, -b);
    return from_offset(index, b, a, mul_add(x, Constants<T>::kSqrt2Low / 2, d));
  }

  EXPSUM_INLINE P rounded() const { return mul_add(value, excess, value); }

  EXPSUM_INLINE Extended<P> extended() const {
    const P high = rounded();
    return {high, mul_add(value, excess, value - high)};
  }

 private:
  static constexpr T kGridRounder = kRounder<T> * Table::kStep;

  static EXPSUM_INLINE Tail from_offset(P index, P b, P a, P d) {
    const RowsInMemory<P, 2> row(Table::kRows[0], bits(index));
    const P integral = mul_add(d, local_excess<Table>(a, d), d);
    const P coded_rate = row.template column<1>();
    const Bits<P> code = shift_left<kFractionBits<T> - Table::kCodeBits>(bits(coded_rate));
    const P value_error =
        from_bits((code & (kExponentUnit<T> - 1)) | bits_of(std::numeric_limits<T>::epsilon()));
    return {row.template column<0>(),
            neg_mul_add(mul_add(b, 2, coded_rate), integral, value_error)};
  }
};

// Up to the first, the normal tail Φ(-x) is a normal number. From the second on, x Φ(-x) rounds to
// 0.
template <class T>
inline constexpr T kOrdinaryDeviations = kIsDouble<T> ? 37.25 : 12.875;
template <class T>
inline constexpr T kDeviationLimit = kIsDouble<T> ? 38.6875 : 14.484375;

// For a function with f(x) + f(-x) = 2 middle, whose value at |x| is tail: f(x).
template <class P>
EXPSUM_INLINE P reflect(P tail, P x, Lane<P> middle) {
  return (P(middle) - with_sign(P(middle), x)) + with_sign(tail, x);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
