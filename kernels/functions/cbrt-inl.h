// cbrt(x), without a table or a division.
//
// The bits of a = |x| give y ≈ a^(-1/3) to 4%, and a polynomial in 1 - a y³ improves that to over
// half the precision. Then t = a y², and one Newton step with the exact residual a - t³ leaves
// little more than the last rounding. So cubes give exact roots.

#if defined(EXPSUM_KERNELS_FUNCTIONS_CBRT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_CBRT_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_CBRT_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_CBRT_INL_H
#endif

#include "../core/extended-inl.h"
#include "../core/polynomial-inl.h"
#include "../core/scaling-inl.h"
#include "../tables/cbrt.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
struct Cbrt {
  // Within 2^±kReach, the residual neither overflows nor underflows.
  static constexpr int kReach = kIsDouble<T> ? 512 : 64;

  static constexpr Window<T> ordinary() { return {power_of_two<T>(kReach), 2 * kReach}; }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return with_sign(of_moderate(abs(x)), x);
    } else {
      constexpr BitsOf<T> kStep = (kIsDouble<T> ? 200 : 30) * kExponentUnit<T>;
      const Bits<P> word = unbounded_bits(abs(x));
      const auto large = word > bits_of(power_of_two<T>(kReach)) - 1;
      const auto small = word < bits_of(power_of_two<T>(-kReach));
      const Bits<P> step = only_if(small, Bits<P>(kStep)) - only_if(large, Bits<P>(kStep));
      const P y = from_bits(bits(of_moderate(from_bits(word + step + step + step))) - step);
      return select(is_finite(x) & !is_zero(x), with_sign(y, x), x);
    }
  }

  // y, from the bits.
  template <class P>
  static EXPSUM_INLINE P guess_for(P a) {
    return from_bits(Bits<P>(bits_of(Table::kGuess) + bits_of(T{1}) / 3) - rough_third(bits(a)));
  }

 private:
  using Table = CbrtTable<T>;

  template <class P>
  static EXPSUM_INLINE P of_moderate(P a) {
    const P guess = guess_for(a);
    const P y = guess * polynomial(neg_mul_add(a * guess, guess * guess, 1), Table::kFactor);
    const P y_squared = y * y;
    const P t = a * y_squared;
    const auto [square, error] = exact_product(t, t);
    const P residual = neg_mul_add(error, t, cancelling_neg_mul_add(square, t, a));
    return mul_add(residual, y_squared * (T{1} / 3), t);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
