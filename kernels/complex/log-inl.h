// log z = log(a² + b²) / 2 + i angle(z),   a and b the larger and the smaller size of z's parts.
//
// The rounded sum of the squares only chooses the logarithm's interval. Its three rounding errors
// join r after the 1 is taken off, the largest first. Wherever such a sum cancels it is exact, so
// the real part keeps its digits however near to the unit circle z lies.

#if defined(EXPSUM_KERNELS_COMPLEX_LOG_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_COMPLEX_LOG_INL_H
#undef EXPSUM_KERNELS_COMPLEX_LOG_INL_H
#else
#define EXPSUM_KERNELS_COMPLEX_LOG_INL_H
#endif

#include "../core/log-inl.h"
#include "polar-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct ComplexLog : OnThePlane {
  template <Input kInput, class P>
  static EXPSUM_INLINE Pair<P> evaluate(Pair<P> z) {
    const auto [x, y] = z;
    const P angle = ComplexAngle<T>::template evaluate<kInput>(z);
    if constexpr (kInput == Input::kOrdinary) {
      return {log_of_size<kInput>(larger_magnitude(x, y), smaller_magnitude(x, y), P(0)), angle};
    } else {
      const auto finite = is_finite(x) & is_finite(y);
      const auto zero = is_zero(x) & is_zero(y);
      const P re = of_finite(select(finite & !zero, abs(x), 1), only_if(finite, abs(y)));
      raise_flags(any(zero), false);
      return {select(is_infinite(x) | is_infinite(y), infinity<P>(),
                     select(zero, -infinity<P>(), with_nans(re, z))),
              angle};
    }
  }

 private:
  // A smaller b / a matters only where a is 1.
  static constexpr T kLeast = power_of_two<T>(-kPlaneReach<T> - 2);

  // log(√(a² + b²) 2^(-offset / 2))
  template <Input kInput, class P>
  static EXPSUM_INLINE P log_of_size(P a, P b, P offset) {
    const auto [large, large_error] = exact_square(a);
    const auto [small, small_error] = exact_square(b);
    const auto [sum, sum_error] = ordered_sum(large, small);
    const auto at = LogInterval<LogTable<T>, P>::template of<kInput>(sum, offset);
    const P scale = at.scale_to_one();
    const P leading = mul_add(sum_error, scale, at.rest());
    const P r = mul_add(small_error, scale, mul_add(large_error, scale, leading));
    const auto [high, low] = ordered_sum(at.plus_k_times(Constants<T>::kLn2High, at.log), r);
    const P tail = mul_add(r * polynomial(r, LogTable<T>::kTail), r,
                           at.plus_k_times(Constants<T>::kLn2Low, low));
    return (high + tail) * T{0.5};
  }

  // For sizes that are not both 0.
  template <class P>
  static EXPSUM_INLINE P of_finite(P x, P y) {
    const Bits<P> larger = max(unbounded_bits(x), unbounded_bits(y));
    const Bits<P> smaller = min(unbounded_bits(x), unbounded_bits(y));
    const Bits<P> binade = binade_of<T>(larger);
    const Bits<P> least = binade + bits_of(kLeast);
    const P log = log_of_size<Input::kAny>(from_bits(larger - binade),
                                           from_bits(max(smaller, least) - binade),
                                           exponent_field(binade) * -2);
    const auto is_beside_one = larger.equals(bits_of(T{1})) & (smaller < least);
    return select(is_beside_one, half_square(from_bits(min(smaller, bits_of(kLeast)))), log);
  }

  // b² / 2, which may underflow. b may have the bits that unbounded_bits gives.
  template <class P>
  static EXPSUM_INLINE P half_square(P b) {
    constexpr T kVanishing = power_of_two<T>(kIsDouble<T> ? -540 : -77);
    const P raised = add_exponent(from_bits(max(bits(b), bits_of(kVanishing))), kHeadroom<T> / 2);
    return scale_down<Input::kAny>(raised * T{0.5} * raised);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
