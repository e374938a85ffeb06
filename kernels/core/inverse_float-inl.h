// The inverse of erf in float, as a function of the distance t = 1 - |x| from its pole.
//
// Each of the first 8 octaves of t has a polynomial. The first, around x = 0, gives erfinv(x) - x.
// Beyond them, 8 more polynomials take -log2 t, which ordinary packs compute only for such a lane.
//
// The results are monotone: a polynomial's argument moves in steps that outweigh one rounding of
// its slope. To that end the logarithm is rounded at about twice its distance from the centre.

#if defined(EXPSUM_KERNELS_CORE_INVERSE_FLOAT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_INVERSE_FLOAT_INL_H
#undef EXPSUM_KERNELS_CORE_INVERSE_FLOAT_INL_H
#else
#define EXPSUM_KERNELS_CORE_INVERSE_FLOAT_INL_H
#endif

#include "../tables/erfinv.h"
#include "centred-inl.h"
#include "scaling-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// The inverse at a small t, which may be subnormal unless the input is ordinary.
template <Input kInput, class Table, class P>
EXPSUM_INLINE P far_inverse(P t) {
  using Shared = ErfinvTable<float>;
  const P normal = kInput == Input::kOrdinary ? t : scale_up(t);
  const P k = kInput == Input::kOrdinary
                  ? exponent_of(t)
                  : exponent_field(bits(normal) - bits_of(power_of_two<float>(kHeadroom<float>)));
  const P r = from_bits((bits(normal) & (kExponentUnit<float> - 1)) | bits_of(1.0f)) - 1.5f;
  const Bits<P> index =
      shift_right<kFractionBits<float>>(bits(mul_add(k, k, Shared::kIndexOffset)));
  const P origin = SmallRows<P, Shared::kOrigins>{index}.template column<0>();
  const P log = mul_add(r, polynomial(r, Shared::kLogSlope), k - origin);
  return CentredRow<P, Table::kFarRows>(index).rounded(log);
}

// The inverse at 0 < t <= 1. Where t is rounded, |x| is `a`; else that is ignored.
template <Input kInput, class Table, bool kIsRounded, class P>
EXPSUM_INLINE P inverse_at_distance(P t, [[maybe_unused]] P a) {
  constexpr int kOctaves = std::size(Table::kRows);
  constexpr Window<float> kNear = {1 + std::numeric_limits<float>::epsilon(), kOctaves,
                                   Signs::kPositive};
  constexpr std::int32_t kFirst = bits_of(kNear.upper) - kOctaves * kExponentUnit<float>;
  const CentredRow<P, Table::kRows> row(shift_right<kFractionBits<float>>(bits(t) - kFirst));
  const P d = kIsRounded ? (row.centre() - 1) + a : row.centre() - t;
  // Only in the first octave is d the larger: there the value is 0.
  const P y = mul_add(row.slope(d), d, max(row.value(), d));
  if (kInput == Input::kOrdinary && HWY_LIKELY(all_within(t, kNear))) {
    return y;
  }
  return select(bits(t) < kFirst, far_inverse<kInput, Table>(t), y);
}

// erfinv(x) for kTiny <= |x| < 1.
template <class P>
requires(!kIsDouble<Lane<P>>) EXPSUM_INLINE P inverse_centre(P x) {
  const P a = abs(x);
  return with_sign(inverse_at_distance<Input::kOrdinary, ErfinvTable<float>, true>(P(1) - a, a), x);
}

// erfcinv(q) for 0 < q <= 1, or if kInDeviations, √2 times that.
template <Input kInput, bool kInDeviations, class P>
requires(!kIsDouble<Lane<P>>) EXPSUM_INLINE P inverse_tail(P q) {
  using Table = std::conditional_t<kInDeviations, QuantileTable<float>, ErfinvTable<float>>;
  return inverse_at_distance<kInput, Table, false>(q, q);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
