// The inverse of erf in double.
//
//   erfinv(x) = x f(g),   g = 1 - x².
//
// Down to 2⁻⁸, f is read from a grid of g. Beyond that it grows like √(-log g), and the same
// table goes on as a grid of -log(g) / 4 > 1. Only packs with such a lane take the logarithm. The
// main errors are the rounding of g and that of the last product.

#if defined(EXPSUM_KERNELS_CORE_INVERSE_DOUBLE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_INVERSE_DOUBLE_INL_H
#undef EXPSUM_KERNELS_CORE_INVERSE_DOUBLE_INL_H
#else
#define EXPSUM_KERNELS_CORE_INVERSE_DOUBLE_INL_H
#endif

#include "../tables/erfinv.h"
#include "log-inl.h"
#include "octave_grid-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// f(gap). Unless the input is ordinary, gap may be subnormal.
template <Input kInput, class P>
EXPSUM_INLINE Extended<P> inverse_ratio(P gap) {
  using Table = ErfinvTable<double>;
  Extended<P> v = {gap, 0};
  if (HWY_UNLIKELY(!all_within(gap, Range<double>{Table::kFirst, 2, Signs::kPositive}))) {
    const auto far = bits(gap) < bits_of(Table::kFirst);
    const auto [high, low] =
        kInput == Input::kOrdinary ? logarithm<Input::kOrdinary>(gap) : logarithm_of_any(gap);
    const P scaled = high * -Table::kLogScale;
    // Flush-to-zero may have made the gap 0.
    const P on_table = kInput == Input::kOrdinary ? scaled : min(scaled, Table::kLast);
    v = {select(far, on_table, gap), only_if(far, low * -Table::kLogScale)};
  }
  const OctaveGrid<Table, P> grid(v.high);
  return grid.at((v.high - grid.point()) + v.low);
}

// erfinv(x) for kTiny <= |x| < 1.
template <class P>
requires kIsDouble<Lane<P>> EXPSUM_INLINE P inverse_centre(P x) {
  const auto ratio = inverse_ratio<Input::kOrdinary>(cancelling_mul_add<true>(-x, x, 1));
  return dominant_mul_add(x, ratio.high, x * ratio.low);
}

// erfcinv(q) for 0 < q <= 1, or if kInDeviations, √2 times that.
template <Input kInput, bool kInDeviations, class P>
requires kIsDouble<Lane<P>> EXPSUM_INLINE P inverse_tail(P q) {
  using Root = Constants<double>;
  // 1 - x² = q (2 - q). Below kTiny the square counts for nothing, and q may be subnormal.
  const P factor = kInput == Input::kOrdinary ? q : max(q, kTiny<double>);
  const P gap = cancelling_mul_add<true>(-factor, factor, factor + factor);
  const auto ratio = inverse_ratio<kInput>(
      kInput == Input::kOrdinary ? gap : select(q < kTiny<double>, q + q, gap));
  auto x = ordered_sum(P(1), -factor);
  if constexpr (kInDeviations) {
    const auto scaled = extended_product(x.high, Root::kSqrt2High, Root::kSqrt2Low);
    x = {scaled.high, mul_add(x.low, Root::kSqrt2High, scaled.low)};
  }
  return dominant_mul_add(x.high, ratio.high, mul_add(x.high, ratio.low, x.low * ratio.high));
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
