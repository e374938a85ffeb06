// Estimates of asin, acos and atan: a polynomial at an argument that is folded towards 0.

#if defined(EXPSUM_KERNELS_ROUNDED_ESTIMATES_ARCS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_ROUNDED_ESTIMATES_ARCS_INL_H
#undef EXPSUM_KERNELS_ROUNDED_ESTIMATES_ARCS_INL_H
#else
#define EXPSUM_KERNELS_ROUNDED_ESTIMATES_ARCS_INL_H
#endif

#include "../../core/polynomial-inl.h"
#include "../../functions/acos-inl.h"
#include "../../functions/asin-inl.h"
#include "../../functions/atan-inl.h"
#include "../../tables/angle.h"
#include "../../tables/estimates.h"
#include "../estimated-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct ArcEstimate {
  using Table = EstimateTable<double>;

  static constexpr Range<float> kCovered = {kTiny<float>, 1};
  static constexpr double kRightAngle = AngleTable<double>::kQuarterTurn[0];
};

template <>
struct Estimate<Asin> : ArcEstimate {
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    const auto stage = ArcSine<P>::start(x);
    const P arc = stage.s * polynomial(stage.square, Table::kArcSine);
    return with_sign(select(stage.is_half_acos(), mul_add(arc, -2, kRightAngle), arc), x);
  }
};

template <>
struct Estimate<Acos> : ArcEstimate {
  // Near 1 this cancels, but the polynomial's error stays relative, and the rounding is far
  // smaller.
  template <class P>
  static EXPSUM_INLINE P of(P x) {
    return P(kRightAngle) - Estimate<Asin>::of(x);
  }
};

template <>
struct Estimate<Atan> : ArcEstimate {
  static constexpr Range<float> kCovered = {kTiny<float>, kFloatInfinity};

  template <class P>
  static EXPSUM_INLINE P of(P x) {
    const P t = min(abs(x), 1) / max(abs(x), 1);
    const P arc = t * polynomial(t * t, Table::kArcTangent);
    return with_sign(select(abs(x) > 1, P(kRightAngle) - arc, arc), x);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
