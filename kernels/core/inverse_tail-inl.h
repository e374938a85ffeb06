// The kernel of erfcinv and of normal_quantile, which have poles at both ends of their domains.

#if defined(EXPSUM_KERNELS_CORE_INVERSE_TAIL_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_INVERSE_TAIL_INL_H
#undef EXPSUM_KERNELS_CORE_INVERSE_TAIL_INL_H
#else
#define EXPSUM_KERNELS_CORE_INVERSE_TAIL_INL_H
#endif

#include "inverse_double-inl.h"
#include "inverse_float-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// erfcinv(x), or if kInDeviations, -√2 erfcinv(2x).
template <class T, bool kInDeviations>
struct InverseOfTail {
  static constexpr bool kIsShort = true;
  static constexpr bool kHandlesNan = true;
  static constexpr T kEnd = kInDeviations ? 1 : 2;

  static constexpr Range<T> ordinary() {
    return {kIsDouble<T> ? kTiny<T> : kSmallestNormal<T>, kEnd, Signs::kPositive};
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return with_sign(size<kInput>(min(x, P(kEnd) - x)), side(x));
    } else {
      constexpr BitsOf<T> kToTop = kMagnitudeMask<T> - bits_of(kEnd) + 1;
      const auto inside = bits(x) + kToTop > kToTop;
      const P a = only_if(inside, x);
      const P y = size<kInput>(from_bits(max(bits(min(a, P(kEnd) - a)), 1)));
      // y / 0 at the poles and 0 / 0 outside give the results and the flags.
      const auto defined = inside | is_zero(x) | bits(x).equals(bits_of(kEnd));
      const P quotient = only_if(defined, y) / only_if(inside | is_nan(x), P(1));
      return select(is_nan(x), x | quiet_nan<P>(), with_sign(abs(quotient), side(abs(x))));
    }
  }

 private:
  // Something with the sign of the result.
  template <class P>
  static EXPSUM_INLINE P side(P x) {
    const Bits<P> middle = bits_of(kEnd / 2);
    return from_bits(kInDeviations ? bits(x) - middle : middle - bits(x));
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P size(P distance) {
    return inverse_tail<kInput, kInDeviations>(kInDeviations ? distance + distance : distance);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
