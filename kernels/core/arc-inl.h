// What asin, acos and atan2 share, in radians and in half turns. Each is a multiple of π/4, plus
// or minus the arc sine or arc tangent of a number up to 1/2. That is the number itself, and at
// most 8% more from a polynomial.

#if defined(EXPSUM_KERNELS_CORE_ARC_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_ARC_INL_H
#undef EXPSUM_KERNELS_CORE_ARC_INL_H
#else
#define EXPSUM_KERNELS_CORE_ARC_INL_H
#endif

#include "../tables/arc.h"
#include "../tables/slopes.h"
#include "extended-inl.h"
#include "polynomial-inl.h"
#include "scaling-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// count kStep π/4 + factor (arc.high + arc.low), rounded. Both products with high parts are exact,
// and the first is the larger or 0.
template <int kStep, class P>
EXPSUM_INLINE P turned(P count, P factor, Extended<P> arc) {
  using Table = ArcTable<Lane<P>>;
  const P start = count * (kStep * Table::kEighthTurnHigh);
  const P high = mul_add(factor, arc.high, start);
  const P low =
      mul_add(count, kStep * Table::kEighthTurnLow, mul_add(factor, arc.high, start - high));
  return high + mul_add(factor, arc.low, low);
}

// start + factor (arc.high + arc.low), where factor is the nearest to a power of two over π.
// The sum is within a factor of two of start, or that is 0.
template <class P>
EXPSUM_INLINE Extended<P> in_half_turns(P start, P factor, Extended<P> arc) {
  constexpr auto kSlope = Slopes<Lane<P>>::kInversePi;
  const auto [high, low] = extended_mul_add(factor, arc.high, start);
  return {high, mul_add(factor, mul_add(arc.high, kSlope[1] / kSlope[0], arc.low), low)};
}

// For |x| <= 1/2, asin |x|. Above, asin √((1 - |x|) / 2), which is half of acos |x|.
template <class P>
struct ArcSine {
  using T = Lane<P>;

  P x;
  P square;
  P s;

  static EXPSUM_INLINE ArcSine start(P x) {
    const P square = min(x * x, mul_add(abs(x), -0.5, 0.5));
    return {x, square, sqrt(square)};  // The root of a rounded x² is |x|.
  }

  // Outside the domain, at some point inside.
  static EXPSUM_INLINE ArcSine start_anywhere(P x) {
    return start(with_sign(min(clamp_magnitude(x, kTiny<T> / 4, 1), 1), x));
  }

  EXPSUM_INLINE auto is_half_acos() const { return abs(x) > T{0.5}; }

  // `bias` is added to half of acos.
  EXPSUM_INLINE Extended<P> finish(T bias = 0) const {
    const P s_low = mul_add(cancelling_neg_mul_add(s, s, square), rough_reciprocal<-1>(s), bias);
    return {s, mul_add(s * square, polynomial(square, ArcTable<T>::kSine),
                       only_if(is_half_acos(), s_low))};
  }
};

// The first stage of the kernels that finish an ArcSine.
template <class T>
struct FromArcSine {
  static constexpr Window<T> ordinary() { return {1}; }

  template <class P>
  static EXPSUM_INLINE ArcSine<P> start(P x) {
    return ArcSine<P>::start(x);
  }
};

template <class P>
EXPSUM_INLINE auto is_beyond_one(P x) {
  return bits(abs(x)) > bits_of(Lane<P>{1});
}

// atan(above / below), for a quotient up to 1/2. The error of the division is put back roughly.
template <class P>
struct ArcTangent {
  using T = Lane<P>;

  P above;
  Extended<P> below;
  P t;

  static EXPSUM_INLINE ArcTangent start(P above, Extended<P> below) {
    return {above, below, above / below.high};
  }

  EXPSUM_INLINE Extended<P> finish() const {
    const P rest = neg_mul_add(t, below.low, cancelling_neg_mul_add(t, below.high, above));
    const P square = floored_square(t);
    return {t, mul_add(t * square, polynomial(square, ArcTable<T>::kTangent),
                       rest * rough_reciprocal<0>(below.high))};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
