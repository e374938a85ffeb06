// What every method gives: one tail of a distribution, in a form that cannot underflow.
//
// It is the lower tail or the upper one, whichever the method can do, and is below 0.87. So 1 less
// that tail loses three bits at most.

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_TAIL_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_TAIL_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_TAIL_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_TAIL_INL_H
#endif

#include "../functions/log1p-inl.h"
#include "../tables/distributions.h"
#include "unbounded-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

using Distributions = DistributionTable<double>;

// Whatever grows with the parameters is held *in units*: times this, so that it cannot overflow.
inline constexpr double kUnit = 0x1p-16;

// The relative error at which series and fractions end, for results of that type.
template <class T>
inline constexpr double kTolerance = kIsDouble<T> ? 0x1p-53 : 0x1p-33;

// Another function's kernel, compiled once for all the methods that call it.
template <template <class> class Kernel, class P>
HWY_NOINLINE P outlined(const P& x) {
  return evaluate_any(Kernel<double>{}, x);
}

// log(x 2^k), for a positive normal x.
template <class P>
HWY_NOINLINE Extended<P> outlined_log(const P& x, const Like<P>& k = 0) {
  const auto [high, low] = logarithm<Input::kAny>(x, -k);
  return ordered_sum(high, low);
}

// The argument of a method in the lanes that chose it, and a harmless one in the others.
template <class M, class P>
EXPSUM_INLINE P where(M chosen, P argument, Like<P> harmless) {
  return P::kLanes == 1 ? argument : select(chosen, argument, harmless);
}

template <class P>
EXPSUM_INLINE P within(P x, double size) {
  return max(min(x, size), -size);
}

// true or false, in each lane.
template <class P>
EXPSUM_INLINE typename P::Truth everywhere(bool holds) {
  return Bits<P>(holds ? 1 : 0) > 0;
}

// factor e^exponent
template <class P>
struct LawTail {
  Extended<P> exponent;  // In units.
  P factor;              // Above 2^-900.
  // In units: the size of the derivative of its logarithm, by that of x or of x / (1 - x).
  P slope;
  typename P::Truth is_upper;

  static EXPSUM_INLINE LawTail placeholder() { return {{0, 0}, 0.5, 1, everywhere<P>(false)}; }

  // The same number as a tail whose derivative, in units, is density e^exponent.
  static EXPSUM_INLINE LawTail of_density(Extended<P> exponent, P density, P slope,
                                          typename P::Truth is_upper) {
    // Where the slope is cut off, the exponent is so large that no factor counts.
    return {exponent, density / min(slope, 0x1p600), slope, is_upper};
  }

  template <class M>
  EXPSUM_INLINE void take(M chosen, const LawTail& other) {
    exponent = {where(chosen, other.exponent.high, exponent.high),
                where(chosen, other.exponent.low, exponent.low)};
    factor = where(chosen, other.factor, factor);
    slope = where(chosen, other.slope, slope);
    is_upper = (chosen & other.is_upper) | ((!chosen) & is_upper);
  }

  // Times 2^k, in the lanes where k is not 0.
  EXPSUM_INLINE void scale(P k) {
    const auto [high, low] = exact_sum(exponent.high, k * (Constants<double>::kLn2High * kUnit));
    exponent = {high, mul_add(k, Constants<double>::kLn2Low * kUnit, low + exponent.low)};
  }

  EXPSUM_INLINE P value() const {
    const auto [high, low] = limited_exponent(exponent, 800 * kUnit);
    const auto [eighths, excess] = Exponential<P>::of_sum(high * (1 / kUnit), low * (1 / kUnit));
    const P product = factor * eighths.fraction_power();
    return decayed(mul_add(product, excess, product), floor(eighths.k));
  }

  // It may overflow, unless the lane is left out.
  template <class M>
  EXPSUM_INLINE P log(M wanted) const {
    const auto [high, low] = outlined_log(factor);
    return mul_add(only_if(wanted, exponent.high), 1 / kUnit, high) +
           mul_add(exponent.low, 1 / kUnit, low);
  }
};

// Which tail a function gives, and how.
struct Request {
  bool is_upper;
  bool is_log;
  double tolerance;

  template <class P>
  EXPSUM_INLINE P result_from(const LawTail<P>& tail) const {
    const auto is_other = tail.is_upper ^ everywhere<P>(is_upper);
    if (!is_log) {
      const P value = tail.value();
      return select(is_other, P(1) - value, value);
    }
    const P log = any(!is_other) ? tail.log(!is_other) : 0;
    return any(is_other) ? select(is_other, outlined<Log1p>(-tail.value()), log) : log;
  }

  // The result where the lower tail is exactly 0, or else 1.
  template <class P, class M>
  EXPSUM_INLINE P at_an_end(M lower_is_zero) const {
    const auto is_one = lower_is_zero ^ everywhere<P>(!is_upper);
    return is_log ? unless(is_one, -infinity<P>()) : only_if(is_one, P(1));
  }
};

enum class Side { kLower, kUpper };

// The kernel of a function with results of the type T.
template <class Shared, Side kSide, class T, bool kIsLog = false>
struct Asking : Shared {
  constexpr Asking() : Shared{{kSide == Side::kUpper, kIsLog, kTolerance<T>}} {}
};

// For choosing a group: any number, made so moderate that no product of four raises a flag.
template <class P>
EXPSUM_INLINE P any_shape(P a) {
  return clamp_magnitude(a, kTiny<double>, 1 / kTiny<double>);
}

template <class P>
EXPSUM_INLINE auto is_positive_and_finite(P x) {
  return (bits(x) > 0) & (bits(x) < kInfinityBits<double>);
}

// Whether 0 < x < 1.
template <class P>
EXPSUM_INLINE auto is_proper_fraction(P x) {
  return (bits(x) > 0) & (bits(x) < bits_of(1.0));
}

template <class P>
EXPSUM_INLINE auto is_one(P x) {
  return bits(x).equals(bits_of(1.0));
}

template <class P>
EXPSUM_INLINE auto is_below_zero(P x) {
  return is_negative(x) & !is_zero(x);
}

template <class P>
EXPSUM_INLINE auto is_no_probability(P x) {
  return is_below_zero(x) | (bits(x) > bits_of(1.0));
}

// y where the arguments are plain. Elsewhere their limit, or a NaN outside the domain, with flags.
template <class P, class M, class... Arguments>
EXPSUM_INLINE P with_limits(P y, M is_plain, P limit, M outside, Arguments... x) {
  const auto has_nan = (is_nan(x) | ...);
  const auto is_pole = (is_finite(x) & ...) & is_infinite(limit) & !(is_plain | outside);
  raise_flags(any(is_pole), any(outside & !has_nan));
  return select(outside | has_nan, quiet_nan<P>(), select(is_plain, y, limit));
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
