// The tables of log Γ and ψ, for 1 <= x <= kReach. They hold the function divided by factors that
// vanish at its roots, so that the product is relatively accurate there too.
//
// An x below 1 is looked up at x + 1, and one beyond kReach gets a series in 1/x.

#if defined(EXPSUM_KERNELS_CORE_GAMMA_TABLE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_GAMMA_TABLE_INL_H
#undef EXPSUM_KERNELS_CORE_GAMMA_TABLE_INL_H
#else
#define EXPSUM_KERNELS_CORE_GAMMA_TABLE_INL_H
#endif

#include "../tables/gamma.h"
#include "smooth-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class Table, class P>
struct GammaPlace {
  typename P::Truth is_small;  // a < 1
  typename P::Truth is_large;  // a > kReach
  P u;                         // The table is read at 1 + u.

  // For a >= kTiny.
  static EXPSUM_INLINE GammaPlace of(P a) {
    const auto is_small = a < 1;
    return {is_small, a > Table::kReach, min(a, Table::kReach) - unless(is_small, P(1))};
  }

  // The table's value, times the factors. The low part is up to 6% of the whole. For a large
  // argument the result means nothing, so a pack of those is spared the look-up.
  EXPSUM_INLINE Extended<P> times(Extended<P> factors) const {
    if (!any(!is_large)) {
      return factors;
    }
    const Extended<P> entry = smooth_value<Table, false>(u);
    const auto [high, low] = extended_product(entry.high, factors.high, factors.low);
    return {high, mul_add(factors.high, entry.low, low)};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
