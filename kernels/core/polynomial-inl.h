// Polynomials with constant coefficients, or with those of a table row.

#if defined(EXPSUM_KERNELS_CORE_POLYNOMIAL_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_POLYNOMIAL_INL_H
#undef EXPSUM_KERNELS_CORE_POLYNOMIAL_INL_H
#else
#define EXPSUM_KERNELS_CORE_POLYNOMIAL_INL_H
#endif

#include <array>
#include <cstddef>

#include "../simd/pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// c[kFirst] + c[kFirst + 1] x + ... + c[kLast] x^(kLast - kFirst), by Horner's rule.
template <std::size_t kFirst, std::size_t kLast, class P, class Coefficients>
EXPSUM_INLINE P horner(P x, const Coefficients& c) {
  if constexpr (kFirst == kLast) {
    return c[kFirst];
  } else {
    return mul_add(horner<kFirst + 1, kLast>(x, c), x, c[kFirst]);
  }
}

template <class P, std::size_t kCount>
EXPSUM_INLINE P polynomial(P x, const std::array<Lane<P>, kCount>& c) {
  return horner<0, kCount - 1>(x, c);
}

// The polynomial whose coefficients are columns kFirst to kLast of each lane's row.
template <std::size_t kFirst, std::size_t kLast, class P, class Rows>
EXPSUM_INLINE P row_polynomial(P x, const Rows& rows) {
  if constexpr (kFirst == kLast) {
    return rows.template column<kFirst>();
  } else {
    const P higher = row_polynomial<kFirst + 1, kLast>(x, rows);
    return mul_add(higher, x, rows.template column<kFirst>());
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
