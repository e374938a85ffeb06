// hypot(x, y) = √w,   w = a² + b²,   a >= b.
//
// One Newton step from an estimate of the root takes in the rounding error of w. That of a² is
// left, and costs up to 0.36 ULP. The divider is slow on doubles, so their estimate comes from the
// bits of w, improved by a polynomial.

#if defined(EXPSUM_KERNELS_FUNCTIONS_HYPOT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_HYPOT_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_HYPOT_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_HYPOT_INL_H
#endif

#include "../core/extended-inl.h"
#include "../core/plane-inl.h"
#include "../core/polynomial-inl.h"
#include "../core/scaling-inl.h"
#include "../tables/hypot.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Hypot {
  static constexpr bool kIsShort = true;

  template <class P>
  static EXPSUM_INLINE bool is_ordinary(Pair<P> point) {
    return are_moderate(point);
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(Pair<P> point) {
    if constexpr (kInput == Input::kOrdinary) {
      const auto [x, y] = point;
      return length(larger_magnitude(x, y), smaller_magnitude(x, y));
    } else {
      const Bits<P> larger = max(bits(abs(point.first)), bits(abs(point.second)));
      const Bits<P> smaller = min(bits(abs(point.first)), bits(abs(point.second)));
      // Near the subnormal range the work is done 2^kHeadroom too large.
      const auto small = larger < bits_of(kSmallestNormal<T> / kTiny<T>);
      const Bits<P> a = raised(small, larger);
      const Bits<P> binade = binade_of<T>(a);
      const Bits<P> b = max(raised(small, smaller) - binade, bits_of(kTiny<T>));
      // The factor that undoes the scaling may be 0, infinite or a NaN. An infinity beats a NaN.
      const auto nan = (larger > kInfinityBits<T>)&!smaller.equals(kInfinityBits<T>);
      const P factor = from_bits((a & kInfinityBits<T>) | only_if(nan, Bits<P>(kQuietBit<T>)));
      const P y = length(from_bits(a - binade), from_bits(b)) * factor;
      return select(small, scale_down<kInput>(only_if(small, y)), y);
    }
  }

 private:
  template <class B, class M>
  static EXPSUM_INLINE B raised(M where, B word) {
    return select(where, bits(scale_up(from_bits(only_if(where, word)))), word);
  }

  // √w to over half the precision, and about half of its reciprocal.
  template <class P>
  static EXPSUM_INLINE Pair<P> estimates(P w) {
    if constexpr (kIsDouble<T>) {
      using Table = HypotTable<T>;
      const P guess =
          from_bits(Bits<P>(bits_of(Table::kGuess) + bits_of(T{1}) / 2) - shift_right<1>(bits(w)));
      const P rough = w * guess;
      const P factor = polynomial(neg_mul_add(rough, guess, 1), Table::kFactor);
      return {rough * factor, guess * factor * T{0.5}};
    } else {
      const P s = sqrt(w);
      return {s, rough_reciprocal<-1>(s)};
    }
  }

  template <class P>
  static EXPSUM_INLINE P length(P a, P b) {
    const auto [w, w_low] = extended_mul_add(b, b, a * a);
    const auto [s, half_inverse] = estimates(w);
    return mul_add(cancelling_neg_mul_add(s, s, w) + w_low, half_inverse, s);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
