// Estimates from 2^z = s 2^r, where s is the nearest whole power and |r| <= 1/2. They need no
// table.

#if defined(EXPSUM_KERNELS_ROUNDED_ESTIMATES_EXPONENTIALS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_ROUNDED_ESTIMATES_EXPONENTIALS_INL_H
#undef EXPSUM_KERNELS_ROUNDED_ESTIMATES_EXPONENTIALS_INL_H
#else
#define EXPSUM_KERNELS_ROUNDED_ESTIMATES_EXPONENTIALS_INL_H
#endif

#include "../../core/polynomial-inl.h"
#include "../../functions/cosh-inl.h"
#include "../../functions/exp-inl.h"
#include "../../functions/exp10-inl.h"
#include "../../functions/exp2-inl.h"
#include "../../functions/expm1-inl.h"
#include "../../functions/sinh-inl.h"
#include "../../functions/tanh-inl.h"
#include "../../tables/estimates.h"
#include "../estimated-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
struct WholePower {
  using Table = EstimateTable<double>;

  Bits<P> exponent;  // What multiplying by s adds to the bits.
  P r;

  // z = x rate
  static EXPSUM_INLINE WholePower of(P x, double rate) {
    const P coded = mul_add(x, rate, kRounder<double>);
    return {shift_left<kFractionBits<double>>(bits(coded)),
            mul_sub(x, rate, coded - kRounder<double>)};
  }

  EXPSUM_INLINE P value() const { return from_bits(bits(polynomial(r, Table::kPower)) + exponent); }

  EXPSUM_INLINE P less_one() const {
    const P s = from_bits(exponent + bits_of(1.0));
    return mul_add(s * r, polynomial(r, Table::kPowerSlope), s - 1);
  }

  // (2^z + 2^-z) / 2, or if kOdd their difference.
  template <bool kOdd>
  EXPSUM_INLINE P hyperbolic() const {
    const P rising = from_bits(exponent + bits_of(0.5));
    const P falling = from_bits(Bits<P>(bits_of(0.5)) - exponent);
    const P sum = rising + falling;
    const P difference = rising - falling;
    const P square = r * r;
    return mul_add(kOdd ? difference : sum, polynomial(square, Table::kPowerEven),
                   (kOdd ? sum : difference) * r * polynomial(square, Table::kPowerOdd));
  }
};

template <class Base>
struct EstimateOfPower {
  static constexpr Range<float> kCovered = {kTiny<float>, Base::kLimit};
  static constexpr Range<float> kNormal = {kTiny<float>, Base::kOrdinary};
};

template <>
struct Estimate<Exp> : EstimateOfPower<Exp<float>> {
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    return WholePower<P>::of(x, Constants<double>::kLog2E).value();
  }
};

template <>
struct Estimate<Exp2> : EstimateOfPower<Exp2<float>> {
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    return WholePower<P>::of(x, 1).value();
  }
};

template <>
struct Estimate<Exp10> : EstimateOfPower<Exp10<float>> {
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    return WholePower<P>::of(x, Constants<double>::kLog2Of10).value();
  }
};

struct HyperbolicEstimate {
  static constexpr Range<float> kCovered = {kTiny<float>, kHyperbolicLimit<float>};
};

template <>
struct Estimate<Expm1> : HyperbolicEstimate {
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    return WholePower<P>::of(x, Constants<double>::kLog2E).less_one();
  }
};

template <>
struct Estimate<Sinh> : HyperbolicEstimate {
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    return WholePower<P>::of(x, Constants<double>::kLog2E).template hyperbolic<true>();
  }
};

template <>
struct Estimate<Cosh> : HyperbolicEstimate {
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    return WholePower<P>::of(x, Constants<double>::kLog2E).template hyperbolic<false>();
  }
};

template <>
struct Estimate<Tanh> : HyperbolicEstimate {
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    const P m = WholePower<P>::of(x, 2 * Constants<double>::kLog2E).less_one();
    return m / (m + 2);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
