// sin(π r) and cos(π r) for |r| <= 1/2, as polynomials in r².
//
// The sums and the complex functions each have their own fit, and keep it: their bits are pinned.

#if defined(EXPSUM_KERNELS_CORE_HALF_ANGLE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_HALF_ANGLE_INL_H
#undef EXPSUM_KERNELS_CORE_HALF_ANGLE_INL_H
#else
#define EXPSUM_KERNELS_CORE_HALF_ANGLE_INL_H
#endif

#include "../tables/sums.h"
#include "polynomial-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// An angle φ = π r, modulo π.
template <class P, class Table = SumTable<double>>
struct HalfAngle {
  P r;
  P r_squared;

  // φ = π a b
  static EXPSUM_INLINE HalfAngle of_product(P a, Like<P> b) {
    const P r = mul_sub(a, b, mul_add(a, b, kRounder<double>) - kRounder<double>);
    return {r, r * r};
  }

  // Both change their sign with each multiple of π taken out.
  EXPSUM_INLINE P sine() const { return r * polynomial(r_squared, Table::kSine); }
  EXPSUM_INLINE P cosine() const {
    return mul_add(r_squared, polynomial(r_squared, Table::kCosine), 1);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
