// pow(x, y) = e^z,   z = y log |x|.
//
// z reaches 745, so the logarithm has 12 extra bits and the product is not rounded. The error
// before the last rounding stays under half an ULP, which makes every result exact that the format
// holds. pow(x, 2) is x x wherever that is normal.

#if defined(EXPSUM_KERNELS_FUNCTIONS_POW_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_POW_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_POW_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_POW_INL_H
#endif

#include "../core/exp-inl.h"
#include "../core/precise_log-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Pow {
  static constexpr bool kMayLeaveRange = true;

  template <class P>
  static EXPSUM_INLINE bool is_ordinary(Pair<P> arguments) {
    constexpr int kReach = kIsDouble<T> ? 64 : 32;
    return all_within(arguments.first, kPreciseLogRange<T>) &&
           all_within(arguments.second, Window<T>{power_of_two<T>(kReach), 2 * kReach});
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(Pair<P> arguments) {
    const auto [x, y] = arguments;
    if constexpr (kInput == Input::kOrdinary) {
      const auto log = precise_logarithm<kInput>(x);
      const Extended<P> z = extended_product(y, log.high, log.low);
      if (HWY_UNLIKELY(!all_within(z.high, Window<T>{kExpOrdinary<T>}) || any(y.equals(2)))) {
        return of_any_exponent(z, x, y);
      }
      return Exponential<P>::of_sum(z.high, z.low).value();
    } else {
      return of_any(x, y);
    }
  }

 private:
  // Below the first |y|, every finite result is 1. From the second on, y is even, and the result is
  // 1, 0 or too large.
  static constexpr T kNegligible = power_of_two<T>(kIsDouble<T> ? -100 : -45);
  static constexpr T kEnormous = power_of_two<T>(kIsDouble<T> ? 70 : 35);

  template <class P>
  static EXPSUM_INLINE P of_any_exponent(Extended<P> z, P x, P y) {
    constexpr T kRootOfSmallest = power_of_two<T>(std::numeric_limits<T>::min_exponent / 2 - 1);
    const auto [high, low] = limited_exponent(z);
    const auto e = Exponential<P>::of_sum(high, low);
    const auto squared = bits(y).equals(bits_of(T{2})) & !is_below(x, kRootOfSmallest);
    const P factor = only_if(squared, x);
    return select(squared, factor * factor, e.extreme_value(high));
  }

  template <class P>
  static EXPSUM_INLINE P of_any(P x, P y) {
    const P size = clamp_magnitude(y, kNegligible, kEnormous);
    const P parity = neg_mul_add(floor(size * T{0.5}), 2, size);
    const auto odd = parity.equals(1);
    const Bits<P> larger = max(bits(abs(x)), bits(abs(y)));
    const auto limit = is_zero(x) | (larger > kInfinityBits<T> - 1);
    const auto invalid = is_negative(x) & !(odd | parity.equals(0) | limit | is_zero(y));
    const P base = select(limit | invalid, P(1), abs(x));
    const auto log = precise_logarithm_of_any(base);
    const P power =
        of_any_exponent(extended_product(with_sign(size, y), log.high, log.low), base, y);

    // At a limit the power is 1, which is right for |x| = 1.
    const auto grows = !(is_below(x, 1) ^ is_negative(y));
    const P result =
        select(limit & !bits(abs(x)).equals(bits_of(T{1})), only_if(grows, infinity<P>()), power);
    const auto is_finite_below_zero = bits(y) - 1 < (kInfinityBits<T> | ~kMagnitudeMask<T>)-1;
    raise_flags(any(is_zero(x) & is_finite_below_zero), any(invalid));
    const P number = select((larger > kInfinityBits<T>) | invalid, quiet_nan<P>(),
                            with_sign(result, only_if(odd, x)));
    return select(is_zero(y) | bits(x).equals(bits_of(T{1})), P(1), number);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
