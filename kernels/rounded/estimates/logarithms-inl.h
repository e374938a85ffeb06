// Estimates from log2(2^k z) = k + s p(s²), with s = (z - 1) / (z + 1) and 1/√2 <= z < √2.

#if defined(EXPSUM_KERNELS_ROUNDED_ESTIMATES_LOGARITHMS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_ROUNDED_ESTIMATES_LOGARITHMS_INL_H
#undef EXPSUM_KERNELS_ROUNDED_ESTIMATES_LOGARITHMS_INL_H
#else
#define EXPSUM_KERNELS_ROUNDED_ESTIMATES_LOGARITHMS_INL_H
#endif

#include "../../core/polynomial-inl.h"
#include "../../functions/log-inl.h"
#include "../../functions/log10-inl.h"
#include "../../functions/log1p-inl.h"
#include "../../functions/log2-inl.h"
#include "../../tables/estimates.h"
#include "../estimated-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <>
struct Estimate<Log2> {
  static constexpr Range<float> kCovered = {std::numeric_limits<float>::denorm_min(),
                                            kFloatInfinity, Signs::kPositive};

  template <class P>
  static EXPSUM_INLINE P of(P x) {
    constexpr double kLeast = Constants<double>::kSqrt2High / 2;
    const Bits<P> exponent = (bits(x) - bits_of(kLeast)) & -kExponentUnit<double>;
    const P z = from_bits(bits(x) - exponent);
    const P s = (z - 1) / (z + 1);
    return mul_add(s, polynomial(s * s, EstimateTable<double>::kLog2), exponent_field(exponent));
  }
};

template <>
struct Estimate<Log> : Estimate<Log2> {
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    return Estimate<Log2>::of(x) * (1 / Constants<double>::kLog2E);
  }
};

template <>
struct Estimate<Log10> : Estimate<Log2> {
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    return Estimate<Log2>::of(x) * (1 / Constants<double>::kLog2Of10);
  }
};

template <>
struct Estimate<Log1p> {
  static constexpr Range<float> kCovered = {0x1p-29F, kFloatInfinity};
  static constexpr float kPole = -1;

  // From 2^-29 on, the sum is exact or x is too large for that to matter.
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    return Estimate<Log>::of(x + 1);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
