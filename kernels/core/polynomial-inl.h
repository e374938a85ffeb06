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

// The same by Estrin's scheme, where c(i) takes i as a type. With seven terms or more it forms x⁴.
template <std::size_t kFirst, std::size_t kLast, class P, class Coefficient>
EXPSUM_INLINE P estrin(P x, const Coefficient& c) {
  if constexpr (kFirst == kLast) {
    return c(std::integral_constant<std::size_t, kFirst>());
  } else {
    constexpr std::size_t kLower = kLast - kFirst >= 6 ? 4 : kLast - kFirst >= 2 ? 2 : 1;
    const P power = kLower == 4 ? (x * x) * (x * x) : kLower == 2 ? x * x : x;
    return mul_add(estrin<kFirst + kLower, kLast>(x, c), power,
                   estrin<kFirst, kFirst + kLower - 1>(x, c));
  }
}

// `exact`, but for the second of twins.
template <std::size_t kFirst, std::size_t kLast, class P, class Coefficient>
EXPSUM_INLINE P with_guess(P exact, P x, const Coefficient& c) {
  if constexpr (kAreTwins<P> && kLast - kFirst >= 3) {
    return {exact.reg[0], estrin<kFirst, kLast>(x, c).reg[1]};
  } else {
    return exact;
  }
}

template <class P, std::size_t kCount>
EXPSUM_INLINE P polynomial(P x, const std::array<Lane<P>, kCount>& c) {
  const auto coefficient = [&](auto i) EXPSUM_LAMBDA { return c[i]; };
  return with_guess<0, kCount - 1>(horner<0, kCount - 1>(x, c), x, coefficient);
}

template <std::size_t kFirst, std::size_t kLast, class P, class Rows>
EXPSUM_INLINE P row_horner(P x, const Rows& rows) {
  if constexpr (kFirst == kLast) {
    return rows.template column<kFirst>();
  } else {
    const P higher = row_horner<kFirst + 1, kLast>(x, rows);
    return mul_add(higher, x, rows.template column<kFirst>());
  }
}

// The polynomial whose coefficients are columns kFirst to kLast of each lane's row.
template <std::size_t kFirst, std::size_t kLast, class P, class Rows>
EXPSUM_INLINE P row_polynomial(P x, const Rows& rows) {
  const auto column = [&](auto i)
                          EXPSUM_LAMBDA { return rows.template column<decltype(i)::value>(); };
  return with_guess<kFirst, kLast>(row_horner<kFirst, kLast>(x, rows), x, column);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
