// Positive numbers whose exponent has no limits: the odds of Student's t reach 10^616.

#if defined(EXPSUM_KERNELS_DISTRIBUTIONS_UNBOUNDED_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_DISTRIBUTIONS_UNBOUNDED_INL_H
#undef EXPSUM_KERNELS_DISTRIBUTIONS_UNBOUNDED_INL_H
#else
#define EXPSUM_KERNELS_DISTRIBUTIONS_UNBOUNDED_INL_H
#endif

#include "../core/exp-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// 2^k, for a whole k at which that is normal.
template <class P>
EXPSUM_INLINE P two_to_the(P k) {
  return from_bits(shift_left<kFractionBits<double>>(bits(k + (kRounder<double> + 1023))));
}

// a 2^k, for a whole k and a normal a > 0. The result may underflow, and is below 2^800.
template <class P>
EXPSUM_INLINE P decayed(P a, P k) {
  const P kept = max(k, P(-1100) - exponent_of(a)) + (kRounder<double> + kHeadroom<double>);
  return scale_down<Input::kAny>(
      from_bits(bits(a) + shift_left<kFractionBits<double>>(bits(kept))));
}

// The methods take no variable below this. A smaller one comes with an *offset*: it is x 2^offset.
inline constexpr int kLeastVariableExponent = -400;

template <class P>
struct Offset {
  Extended<P> x;
  P offset;
};

// fraction 2^exponent, with 1 <= fraction < 2.
template <class P>
struct Unbounded {
  P fraction;
  P exponent;

  // a 2^k, for a finite a > 0.
  static EXPSUM_INLINE Unbounded of(P a, Like<P> k = 0) {
    const Bits<P> word = unbounded_bits(a);
    const Bits<P> binade = binade_of<double>(word);
    return {from_bits(word - binade), exponent_field(binade) + k};
  }

  // For |z| up to four times kExpLimit.
  EXPSUM_INLINE Unbounded times_exp(P z) const {
    const auto [eighths, excess] = Exponential<P>::of_large(z);
    const P product = fraction * eighths.fraction_power();
    return of(mul_add(product, excess, product), exponent + floor(eighths.k));
  }

  // Within 0.05.
  EXPSUM_INLINE P rough_log() const {
    return (exponent + fraction - 1) * Constants<double>::kLn2High;
  }

  // It may overflow or underflow.
  EXPSUM_INLINE P value() const {
    const P large = fraction * two_to_the(min(max(exponent, 0), 1023));
    return select(exponent < 0, decayed(fraction, min(exponent, 0)),
                  large * select(exponent > 1023, P(2), 1));
  }

  // For one that does not overflow.
  EXPSUM_INLINE Offset<P> with_offset() const {
    const P kept = max(exponent, kLeastVariableExponent);
    return {{fraction * two_to_the(kept), 0}, exponent - kept};
  }
};

template <class M, class P>
EXPSUM_INLINE Unbounded<P> select(M mask, Unbounded<P> yes, Unbounded<P> no) {
  return {select(mask, yes.fraction, no.fraction), select(mask, yes.exponent, no.exponent)};
}

// For a finite x > 0.
template <class P>
EXPSUM_INLINE Offset<P> with_offset(P x) {
  if (HWY_UNLIKELY(any(is_below(x, power_of_two<double>(kLeastVariableExponent))))) {
    return Unbounded<P>::of(x).with_offset();
  }
  return {{x, 0}, 0};
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
