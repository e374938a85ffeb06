// Reading and setting exponents, for which the targets have different instructions.

#if defined(EXPSUM_KERNELS_SIMD_EXPONENT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_EXPONENT_INL_H
#undef EXPSUM_KERNELS_SIMD_EXPONENT_INL_H
#else
#define EXPSUM_KERNELS_SIMD_EXPONENT_INL_H
#endif

#include "pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// The sign and exponent bits of a, read as one signed integer.
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<hn::RebindToFloat<D>, I...> exponent_field(Pack<D, I...> a) {
  using T = hn::TFromD<hn::RebindToFloat<D>>;
  if constexpr (kIsDouble<T> && HWY_ARCH_X86 && HWY_TARGET > HWY_AVX3 && HWY_TARGET != HWY_SCALAR) {
    // Neither the shift nor the conversion below exists for 64-bit lanes before AVX-512.
    constexpr T kZero = kRounder<T> + 2048;
    return from_bits(shift_right<kFractionBits<T>>(a) ^ bits_of(kZero)) - kZero;
  } else {
    return {hn::ConvertTo(hn::RebindToFloat<D>(), hn::ShiftRight<kFractionBits<T>>(a.reg[I]))...};
  }
}

// floor(log2 a), for a positive normal a.
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> exponent_of(Pack<D, I...> a) {
#if EXPSUM_AVX512
  if constexpr (kBytes<D> == 64 && kIsDouble<hn::TFromD<D>>) {
    return {hn::Vec<D>{_mm512_maskz_getexp_pd(0xFF, a.reg[I].raw)}...};
  } else if constexpr (kBytes<D> == 64) {
    return {hn::Vec<D>{_mm512_maskz_getexp_ps(0xFFFF, a.reg[I].raw)}...};
  }
#endif
  return exponent_field(bits(a) - bits_of(hn::TFromD<D>{1}));
}

// a 2^floor(exponent) in one instruction, where kHasScale holds.
template <class D>
inline constexpr bool kHasScale = kBytes<D> == 64;

#if EXPSUM_AVX512
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> scale(Pack<D, I...> a, Pack<D, I...> exponent) {
  if constexpr (kIsDouble<hn::TFromD<D>>) {
    return {hn::Vec<D>{_mm512_maskz_scalef_pd(0xFF, a.reg[I].raw, exponent.reg[I].raw)}...};
  } else {
    return {hn::Vec<D>{_mm512_maskz_scalef_ps(0xFFFF, a.reg[I].raw, exponent.reg[I].raw)}...};
  }
}
#endif

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
