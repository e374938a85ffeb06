// Complex numbers in two packs.

#if defined(EXPSUM_KERNELS_CORE_COMPLEX_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_COMPLEX_INL_H
#undef EXPSUM_KERNELS_CORE_COMPLEX_INL_H
#else
#define EXPSUM_KERNELS_CORE_COMPLEX_INL_H
#endif

#include <array>
#include <cstddef>
#include "../simd/pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
struct Complex {
  P re;
  P im;
};

template <class P>
EXPSUM_INLINE Complex<P> times(Complex<P> a, Complex<P> b) {
  return {mul_sub(a.re, b.re, a.im * b.im), mul_add(a.re, b.im, a.im * b.re)};
}

// a b + c
template <class P>
EXPSUM_INLINE Complex<P> times_plus(Complex<P> a, Complex<P> b, Complex<P> c) {
  return {mul_add(a.re, b.re, neg_mul_add(a.im, b.im, c.re)),
          mul_add(a.re, b.im, mul_add(a.im, b.re, c.im))};
}

template <class P>
EXPSUM_INLINE Complex<P> squared(Complex<P> z) {
  return {(z.re - z.im) * (z.re + z.im), (z.re + z.re) * z.im};
}

template <class M, class P>
EXPSUM_INLINE Complex<P> select(M mask, Complex<P> yes, Complex<P> no) {
  return {select(mask, yes.re, no.re), select(mask, yes.im, no.im)};
}

// A polynomial with real coefficients, by its remainder modulo the real quadratic that has the root
// z. That takes half the operations of Horner's rule, and is as stable if the terms fall quickly.
template <class P, std::size_t kCount>
EXPSUM_INLINE Complex<P> polynomial(Complex<P> z, const std::array<double, kCount>& c) {
  const P trace = z.re + z.re;
  const P norm = mul_add(z.re, z.re, z.im * z.im);
  P slope = c[kCount - 1];
  P constant = c[kCount - 2];
#pragma GCC unroll 16
  for (std::size_t k = kCount - 2; k > 0; --k) {
    const P next = mul_add(trace, slope, constant);
    constant = neg_mul_add(norm, slope, c[k - 1]);
    slope = next;
  }
  return {mul_add(slope, z.re, constant), slope * z.im};
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
