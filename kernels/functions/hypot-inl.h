// hypot(x, y) = √w,   w = a² + b²,   a >= b.
//
// One Newton step from an estimate s of the root finds the rest as (a² - s²) + b². The roundings of
// a² and of that difference cost up to 0.44 ULP. The divider is slow on doubles, so their estimate
// comes from the bits of w, improved by a polynomial.

#if defined(EXPSUM_KERNELS_FUNCTIONS_HYPOT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_HYPOT_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_HYPOT_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_HYPOT_INL_H
#endif

#include "../core/extended-inl.h"
#include "../core/plane-inl.h"
#include "../core/root_guess-inl.h"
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
    const B higher = bits(scale_up(from_bits(only_if(where, word))));  // Elsewhere 0.
    return kIsDouble<T> ? select(where, higher, word) : max(higher, word);
  }

  // √w to over half the precision, and about half of its reciprocal.
  template <class P>
  static EXPSUM_INLINE Pair<P> estimates(P w) {
    if constexpr (kIsDouble<T>) {
      const auto [guess, rough, factor] = RootGuess<P>::template of<HypotTable<T>>(w);
      return {rough * factor, add_exponent(guess, -1) * factor};
    } else {
      const P s = sqrt(w);
      return {s, rough_reciprocal<-1>(s)};
    }
  }

  template <class P>
  static EXPSUM_INLINE P length(P a, P b) {
    const P square = a * a;
    const auto [s, half_inverse] = estimates(mul_add(b, b, square));
    const P rest = cancelling_mul_add<true>(b, b, cancelling_neg_mul_add<true>(s, s, square));
    return mul_add(rest, half_inverse, s);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
