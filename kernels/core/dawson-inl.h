// Dawson's integral D(a) = e^(-a²) ∫₀ᵃ e^(t²) dt in two parts, from which dawson and erfi follow.
//
// Up to kAsymptote it is a times a table. Beyond, it is t + t³ p(t²) with t = 1 / (2a), and the
// rest of that division is kept.

#if defined(EXPSUM_KERNELS_CORE_DAWSON_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_DAWSON_INL_H
#undef EXPSUM_KERNELS_CORE_DAWSON_INL_H
#else
#define EXPSUM_KERNELS_CORE_DAWSON_INL_H
#endif

#include "../tables/dawson.h"
#include "scaling-inl.h"
#include "smooth-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// From here on, D(a) is 1 / (2a) to well within the last bit.
template <class T>
inline constexpr T kDawsonIsReciprocal = power_of_two<T>(kIsDouble<T> ? 64 : 24);

template <class P>
EXPSUM_INLINE Extended<P> dawson_over_argument(P a) {
  return smooth_value<DawsonTable<Lane<P>>, true>(a);
}

// For kTiny <= a <= kDawsonIsReciprocal, about. The low part is up to 7% of the whole.
template <class P>
EXPSUM_INLINE Extended<P> dawson_integral(P a) {
  using Table = DawsonTable<Lane<P>>;
  const auto is_far = a > Table::kAsymptote;
  const P inside = min(a, Table::kAsymptote);
  const Extended<P> quotient = dawson_over_argument(inside);
  const Extended<P> near = extended_product(inside, quotient.high, quotient.low);
  if (!any(is_far)) {
    return near;
  }
  const P twice = max(a, Table::kAsymptote) * 2;
  const P t = P(1) / twice;
  const P square = t * t;
  const P excess =
      mul_add(square, polynomial(square, Table::kRatio), cancelling_neg_mul_add<true>(t, twice, 1));
  return {select(is_far, t, near.high), select(is_far, t * excess, near.low)};
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
