// atanpi(x) = atan(x) / π, by the formula of atan with a table in half turns.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ATANPI_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ATANPI_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ATANPI_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ATANPI_INL_H
#endif

#include "../tables/slopes.h"
#include "atan-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct AtanHalfTurns {
  using Table = AtanpiTable<T>;

  template <class P>
  static EXPSUM_INLINE P arc(P t, P square) {
    constexpr auto kSlope = Slopes<T>::kInversePi;
    const P excess = mul_add(square, polynomial(square, Table::kTail), kSlope[1]);
    return dominant_mul_add(t, kSlope[0], t * excess);
  }

  template <class P>
  static EXPSUM_INLINE P with_start(P y, P x, T bound) {
    return with_linear_start(y, x, Slopes<T>::kInversePi, bound);
  }
};

template <class T>
struct Atanpi : AtanIn<T, AtanHalfTurns<T>> {};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
