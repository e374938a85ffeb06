// Estimates from x = n π + r, with |r| <= π/2, or for the tangent half of both. The leading part of
// π is short enough for its product with n to be exact.

#if defined(EXPSUM_KERNELS_ROUNDED_ESTIMATES_ANGLES_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_ROUNDED_ESTIMATES_ANGLES_INL_H
#undef EXPSUM_KERNELS_ROUNDED_ESTIMATES_ANGLES_INL_H
#else
#define EXPSUM_KERNELS_ROUNDED_ESTIMATES_ANGLES_INL_H
#endif

#include "../../core/polynomial-inl.h"
#include "../../functions/cos-inl.h"
#include "../../functions/sin-inl.h"
#include "../../functions/tan-inl.h"
#include "../../tables/estimates.h"
#include "../estimated-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct AngleEstimate {
  using Table = EstimateTable<double>;

  static constexpr Range<float> kCovered = ordinary_angles<float>();
  static constexpr bool kNeverLevels = true;
  static constexpr double kTwoOverPi = AngleTable<double>::kTwoOverPi;

  // x - n share π
  template <class P>
  static EXPSUM_INLINE P rest(P x, P n, double share) {
    return mul_add(n, -share * Table::kPiLow, mul_add(n, -share * Table::kPiHigh, x));
  }

  // sin r, with the other sign where the last bit of `coded` is set.
  template <class P>
  static EXPSUM_INLINE P sine(P r, P coded) {
    return (r ^ from_bits(shift_left<63>(bits(coded)))) * polynomial(r * r, Table::kSine);
  }
};

template <>
struct Estimate<Sin> : AngleEstimate {
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    const P coded = mul_add(x, kTwoOverPi / 2, kRounder<double>);
    return sine(rest(x, coded - kRounder<double>, 1), coded);
  }
};

template <>
struct Estimate<Cos> : AngleEstimate {
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    const P coded = mul_add(x, kTwoOverPi / 2, 0.5) + kRounder<double>;
    return sine(rest(x, (coded - kRounder<double>)-0.5, 1), coded);
  }
};

template <>
struct Estimate<Tan> : AngleEstimate {
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    const P coded = mul_add(x, kTwoOverPi, kRounder<double>);
    const P r = rest(x, coded - kRounder<double>, 0.5);
    const P above = r * polynomial(r * r, Table::kTangentAbove);
    const P below = polynomial(r * r, Table::kTangentBelow);
    const auto odd = shift_left<63>(bits(coded)) < 0;
    return select(odd, -below, above) / select(odd, above, below);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
