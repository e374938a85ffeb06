// The inverse that erfinv, erfcinv and normal_quantile build on.
//
//   erfinv(x) = x f(w),   w = -log(1 - x²).
//
// f is smooth and grows like √w, so one polynomial of degree 6 (float: 2) for each 64th of an
// octave of w + 4 covers the centre and both tails, with no branch and no iteration. w reaches the
// polynomial unrounded and its constant term has two parts, which leaves the rounding of 1 - x²
// and that of the last product as the main errors.

#if defined(EXPSUM_KERNELS_CORE_INVERSE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_INVERSE_INL_H
#undef EXPSUM_KERNELS_CORE_INVERSE_INL_H
#else
#define EXPSUM_KERNELS_CORE_INVERSE_INL_H
#endif

#include "../tables/erfinv.h"
#include "log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// f(w), from log(1 - x²) = -w.
template <class P>
EXPSUM_INLINE Extended<P> inverse_ratio(Extended<P> log) {
  using T = Lane<P>;
  using Table = ErfinvTable<T>;
  constexpr int kIndexShift = kFractionBits<T> - Table::kOctaveBits;
  constexpr BitsOf<T> kWidth = BitsOf<T>{1} << kIndexShift;

  const Bits<P> position = bits(P(Table::kOffset) - log.high);
  const auto row =
      look_up<P, Table::kRows>(shift_right<kIndexShift>(position - bits_of(Table::kOffset)));
  const P middle = from_bits((position & -kWidth) | kWidth / 2);
  const P d = ((P(Table::kOffset) - middle) - log.high) - log.low;
  const P low = row_polynomial<1, std::size(Table::kRows[0]) - 1>(d, row);
  return {row.template column<0>(), low};
}

// erfcinv(q) for 0 < q < 2, times √2 if kInDeviations.
template <Input kInput, bool kInDeviations, class P>
EXPSUM_INLINE P inverse_tail(P q) {
  using T = Lane<P>;
  const P twice = q + q;
  // 1 - x² = q (2 - q). Below kTiny the square counts for nothing, and q may be subnormal.
  const P factor = kInput == Input::kOrdinary ? q : max(q, kTiny<T>);
  const P gap = cancelling_mul_add<true>(-factor, factor, factor + factor);
  const auto ratio = inverse_ratio(kInput == Input::kOrdinary
                                       ? logarithm<Input::kOrdinary>(gap)
                                       : logarithm_of_any(select(q < kTiny<T>, twice, gap)));
  auto x = ordered_sum(P(1), -factor);
  if constexpr (kInDeviations) {
    const auto scaled = extended_product(x.high, Constants<T>::kSqrt2High, Constants<T>::kSqrt2Low);
    x = {scaled.high, mul_add(x.low, Constants<T>::kSqrt2High, scaled.low)};
  }
  // Without FMA, float results are not monotone if x.low ratio.low is left out.
  const P rest = x.low * (kHasFma || kIsDouble<T> ? ratio.high : ratio.high + ratio.low);
  return dominant_mul_add(x.high, ratio.high, mul_add(x.high, ratio.low, rest));
}

// For a function of x on [0, end] with poles at both ends.
template <class P>
struct OpenInterval {
  using Truth = typename P::Truth;

  P x;
  Truth zero;
  Truth pole;
  Truth inside;

  EXPSUM_INLINE OpenInterval(P argument, Lane<P> end)
      : x(argument),
        zero(is_zero(x)),
        pole(zero | bits(x).equals(bits_of(end))),
        inside((bits(x) > 0) & (bits(x) < bits_of(end))) {}

  // y inside, `direction` infinity at 0, the opposite at the end, and NaN elsewhere.
  EXPSUM_INLINE P complete(P y, Lane<P> direction) const {
    const P at_pole = times_sign(infinity<P>(), select(zero, P(direction), -direction));
    return with_domain_errors(y, x, pole, at_pole, !(inside | pole));
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
