// The Gaussian tail Q: erfc(a), or Φ(-a), each with a table of its own.
//
// On a grid of points b (step 1/128; float: 1/64), with d = a - b and the local form p,
//
//   Q(b + d) = Q(b) (1 - R d (1 + p)),   R = -Q'(b) / Q(b).
//
// R d stays under 0.22, so nothing cancels and the accuracy is relative. R is nearly kRateSlope b.
// A row holds Q(b) and the rest of R, which is small enough to lend its last four bits to the
// rounding error of Q(b). Q(b) is stored times 2^kHeadroom, which keeps it normal where the result
// is not.

#if defined(EXPSUM_KERNELS_CORE_TAIL_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_TAIL_INL_H
#undef EXPSUM_KERNELS_CORE_TAIL_INL_H
#else
#define EXPSUM_KERNELS_CORE_TAIL_INL_H
#endif

#include "../simd/lookup-inl.h"
#include "extended-inl.h"
#include "local_form-inl.h"
#include "scaling-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Q(a) 2^kHeadroom as value (1 + excess), within about 0.4 ULP before it is rounded.
template <class Table, class P>
struct Tail {
  using T = Lane<P>;

  P value;
  P excess;

  // kTiny <= a <= kLimit, give or take a quarter of a step.
  static EXPSUM_INLINE Tail at(P a) {
    constexpr T kGridRounder = kRounder<T> * Table::kStep;
    const P index = a + kGridRounder;
    const RowsInMemory<P, 2> row(Table::kRows, bits(index));
    const P b = index - kGridRounder;
    const P d = a - b;
    const P p = local_excess<Table>(a, d);
    const P coded_rest = row.template column<1>();
    const Bits<P> code = shift_left<kFractionBits<T> - Table::kCodeBits>(bits(coded_rest));
    const P value_error =
        from_bits((code & (kExponentUnit<T> - 1)) | bits_of(std::numeric_limits<T>::epsilon()));
    if constexpr (kIsDouble<T>) {
      const P linear_rate = Table::kRateSlope == 1 ? b : b + b;
      // Where the excess is large, nine tenths of it are the exact product of linear_rate and d.
      const P rest = mul_add(linear_rate + coded_rest, p, coded_rest);
      const P small = neg_mul_add(d, rest, value_error);
      return {row.template column<0>(), neg_mul_add(linear_rate, d, small)};
    } else {
      const P rate = mul_add(b, Table::kRateSlope, coded_rest);
      return {row.template column<0>(), neg_mul_add(rate, mul_add(d, p, d), value_error)};
    }
  }

  EXPSUM_INLINE P rounded() const { return mul_add(value, excess, value); }
};

// Up to here, Φ(-x) is a normal number.
template <class T>
inline constexpr T kOrdinaryDeviations = kIsDouble<T> ? 37.25 : 12.875;

// For a function with f(x) + f(-x) = 2 middle, whose value at |x| is tail 2^-kHeadroom: f(x), or
// if kRises, f(-x).
template <Input kInput, bool kRises, class P>
EXPSUM_INLINE P reflect(P tail, P x, Lane<P> middle) {
  using T = Lane<P>;
  constexpr T kUnit = kInput == Input::kOrdinary ? power_of_two<T>(-kHeadroom<T>) : 1;
  const P unit = with_sign(P(kUnit), x);
  const P level = mul_add(unit, (kRises ? middle : -middle) / kUnit, middle);
  if constexpr (kInput == Input::kOrdinary) {
    return kRises ? neg_mul_add(tail, unit, level) : mul_add(tail, unit, level);
  } else {
    const P part = with_sign(scale_down<kInput>(tail), x);
    return kRises ? level - part : level + part;
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
