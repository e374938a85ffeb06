// The exponential for functions in which it cancels: against 1, or against its reciprocal.
//
//   e^z = s e^(r + δ),   s ≈ 2^k,   k = z / ln 2 rounded to eighths.
//
// r = z - k kLn2High is exact, and δ makes up for the rest of ln 2 and for the table. The table is
// chosen so that 1/s is nearly exact too. For k = 0, s is 1 and r is z.

#if defined(EXPSUM_KERNELS_CORE_HYPERBOLIC_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_HYPERBOLIC_INL_H
#undef EXPSUM_KERNELS_CORE_HYPERBOLIC_INL_H
#else
#define EXPSUM_KERNELS_CORE_HYPERBOLIC_INL_H
#endif

#include "../tables/hyperbolic.h"
#include "../tables/slopes.h"
#include "exp-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// For |z| up to the first, s/2 and 1/(2s) are normal, with room to spare. From the second on, even
// e^z / 2 overflows.
template <class T>
inline constexpr T kHyperbolicOrdinary = kIsDouble<T> ? 700 : 80;
template <class T>
inline constexpr T kHyperbolicLimit = kIsDouble<T> ? 711 : 90;

// The general path works 2^kOverflowMargin too small, so that only its last product can overflow.
template <Input kInput>
inline constexpr int kOverflowMargin = kInput == Input::kOrdinary ? 0 : 4;

template <Input kInput, class P>
EXPSUM_INLINE P without_margin(P a) {
  return kInput == Input::kOrdinary ? a : a * power_of_two<Lane<P>>(kOverflowMargin<kInput>);
}

// Holds s 2^kExponent.
template <class P, int kExponent>
struct SplitExponential {
  using T = Lane<P>;
  using Table = HyperbolicTable<T>;
  static constexpr T kCoder = kEighthRounder<T> + (kExponent + 1);  // The table holds halves.

  P coded;
  P r;
  P delta;

  static EXPSUM_INLINE SplitExponential of(P z) {
    const P coded = mul_add(z, Constants<T>::kLog2E, kCoder);
    const P k = coded - kCoder;
    return {coded, mul_add(k, -Constants<T>::kLn2High, z),
            mul_add(k, -Constants<T>::kLn2Low, column<2>(coded))};
  }

  // 2^z
  static EXPSUM_INLINE SplitExponential of_base_2(P z) {
    const P coded = z + kCoder;
    return of_multiple(coded, z - (coded - kCoder), Slopes<T>::kLn2, column<2>(coded));
  }

  // 10^z
  static EXPSUM_INLINE SplitExponential of_base_10(P z) {
    const P coded = mul_add(z, Constants<T>::kLog2Of10, kCoder);
    const P k = coded - kCoder;
    constexpr T kLeftOver = Constants<T>::kLog10Of2Low * Slopes<T>::kLn10[0];
    return of_multiple(coded, mul_add(k, -Constants<T>::kLog10Of2High, z), Slopes<T>::kLn10,
                       mul_add(k, -kLeftOver, column<2>(coded)));
  }

  static EXPSUM_INLINE SplitExponential of_sum(Extended<P> z) {
    const SplitExponential e = of(z.high);
    return {e.coded, e.r, e.delta + z.low};
  }

  // The same, divided by 2^exponent.
  EXPSUM_INLINE SplitExponential over(P exponent) const { return {coded - exponent, r, delta}; }

  EXPSUM_INLINE P power() const { return from_bits(bits(column<0>(coded)) + step(coded)); }

  // 2^kExponent / s, for z >= 0. Beyond the ordinary range, where it is negligible, it stops
  // falling.
  template <Input kInput>
  EXPSUM_INLINE P inverse_power() const {
    constexpr int kMost = static_cast<int>(kHyperbolicOrdinary<T> * Constants<T>::kLog2E) + 1;
    const P held = kInput == Input::kOrdinary ? coded : min(coded, kCoder + kMost);
    return add_exponent(from_bits(bits(column<1>(coded)) - step(held)), 2 * (kExponent + 1));
  }

  // (e^z - 1) 2^kExponent, given (s - 1) 2^kExponent. The low part is up to 5% of the whole.
  EXPSUM_INLINE Extended<P> less_one(Extended<P> power_less_one) const {
    const auto [high, low] = extended_mul_add(power(), r, power_less_one.high);
    return {high, mul_add(power(), tail(), low + power_less_one.low)};
  }

  // The same, rounded.
  EXPSUM_INLINE P less_one() const {
    const auto [high, low] = less_one(exact_sum(power(), -power_of_two<T>(kExponent)));
    return high + low;
  }

  // e^z 2^kExponent, rounded.
  EXPSUM_INLINE P value() const { return mul_add(power(), r + tail(), power()); }

 private:
  // r + δ = rest log_of_base + delta
  static EXPSUM_INLINE SplitExponential of_multiple(P coded, P rest,
                                                    const std::array<T, 2>& log_of_base, P delta) {
    const auto [r, error] = exact_product(rest, log_of_base[0]);
    return {coded, r, mul_add(rest, log_of_base[1], delta) + error};
  }

  // e^(r + δ) - 1 - r
  EXPSUM_INLINE P tail() const {
    const P rest = r + delta;
    return mul_add(rest * rest, polynomial(rest, Table::kTail), delta);
  }

  template <std::size_t kColumn>
  static EXPSUM_INLINE P column(P coded) {
    return look_up<P, Table::kRows>(bits(coded)).template column<kColumn>();
  }

  static EXPSUM_INLINE Bits<P> step(P coded) {
    return shift_left<kFractionBits<T> - kEighthBits>(bits(coded));
  }
};

// The kernel of base^x - 1. Base has the SplitExponential `of` x, the two limits above in its own
// terms, a kSaturation below which the result is -1, and with_start() for tiny x.
template <class T, class Base>
struct PowerLessOne {
  static constexpr Window<T> ordinary() { return {Base::kOrdinary}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return of_finite<kInput>(x);
    } else {
      const P y = of_finite<kInput>(clamp_exponent(x, Base::kLimit));
      return select(is_plus_infinity_or_nan(x), x, Base::with_start(y, x));
    }
  }

 private:
  template <Input kInput, class P>
  static EXPSUM_INLINE P of_finite(P x) {
    using Split = SplitExponential<P, -kOverflowMargin<kInput>>;
    return without_margin<kInput>(Base::template of<Split>(max(x, Base::kSaturation)).less_one());
  }
};

// With t = r + δ, e^±|x| / 2 = rising e^t and falling e^-t, each with the margin. Also t² and the
// two polynomials: cosh t = 1 + t² even, and sinh t = t (1 + t² odd).
template <class P>
struct HalfExponentials {
  using T = Lane<P>;

  P rising;
  P falling;
  P r;
  P delta;
  P t;
  P square;
  P even;
  P odd;

  template <Input kInput>
  static EXPSUM_INLINE HalfExponentials of(P x) {
    const P size = magnitude<kInput>(kInput == Input::kOrdinary ? x : only_if(is_finite(x), x),
                                     kHyperbolicLimit<T>);
    const auto e = SplitExponential<P, -1 - kOverflowMargin<kInput>>::of(size);
    const P t = e.r + e.delta;
    const P square = t * t;
    return {e.power(),
            e.template inverse_power<kInput>(),
            e.r,
            e.delta,
            t,
            square,
            polynomial(square, HyperbolicTable<T>::kEven),
            polynomial(square, HyperbolicTable<T>::kOdd)};
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
