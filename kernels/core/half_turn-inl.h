// Angles in half turns: a = n + r, with a whole n and |r| <= 1/2. That is exact, and
//
//   sin(π |r|) / π = w + w² + w³ p(w),   w = |r| (1 - |r|).
//
// The first two terms keep their rounding errors. The third is under 2% of the sum.

#if defined(EXPSUM_KERNELS_CORE_HALF_TURN_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_HALF_TURN_INL_H
#undef EXPSUM_KERNELS_CORE_HALF_TURN_INL_H
#else
#define EXPSUM_KERNELS_CORE_HALF_TURN_INL_H
#endif

#include "../simd/input-inl.h"
#include "../tables/half_turn.h"
#include "extended-inl.h"
#include "nearest-inl.h"
#include "polynomial-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// From here on, all numbers are whole.
template <class T>
inline constexpr T kAllWhole = power_of_two<T>(kFractionBits<T>);

template <class P>
struct HalfTurns {
  using T = Lane<P>;

  P coded;  // n, in the last bits.
  P r;

  EXPSUM_INLINE explicit HalfTurns(Nearest<P> nearest) : coded(nearest.coded), r(nearest.rest) {}

  // For a finite a >= kTiny. An ordinary one is below kAllWhole.
  template <Input kInput>
  static EXPSUM_INLINE HalfTurns of(P a) {
    if constexpr (kInput == Input::kOrdinary) {
      return HalfTurns(Nearest<P>::to(a, kAllWhole<T>));
    } else {
      return HalfTurns(
          Nearest<P>::to(min(a, 2 * kAllWhole<T>), only_if(a < kAllWhole<T>, P(kAllWhole<T>))));
    }
  }

  // Numbers with the signs of cos(π a) and of sin(π a).
  EXPSUM_INLINE P cosine_sign() const {
    return from_bits(shift_left<8 * sizeof(T) - 1>(bits(coded)));
  }
  EXPSUM_INLINE P sine_sign() const { return cosine_sign() ^ r; }
};

template <class P>
EXPSUM_INLINE Extended<P> sine_over_pi_from(Extended<P> w) {
  const auto [high, low] = extended_mul_add(w.high, w.high, w.high);
  const P small = mul_add(w.low, mul_add(w.high, 2, 1), low);
  const P cube = w.high * w.high * w.high;
  return {high, mul_add(cube, polynomial(w.high, HalfTurnTable<Lane<P>>::kTail), small)};
}

// sin(π |r|) / π
template <class P>
EXPSUM_INLINE Extended<P> sine_over_pi(P r) {
  return sine_over_pi_from(extended_mul_add(-abs(r), abs(r), abs(r)));
}

// cos(π r) / π. It is the sine at 1/2 - |r|, for which w is 1/4 - r².
template <class P>
EXPSUM_INLINE Extended<P> cosine_over_pi(P r) {
  const auto [square, error] = exact_product(r, r);
  const P w = P(0.25) - square;
  return sine_over_pi_from(Extended<P>{w, ((P(0.25) - w) - square) - error});
}

// π a, rounded, with the sign of `sign`. A zero is always +0.
template <class P>
EXPSUM_INLINE P times_pi(Extended<P> a, P sign) {
  using Table = HalfTurnTable<Lane<P>>;
  const P small = mul_add(a.low, Table::kPiHigh, a.high * Table::kPiLow);
  return with_sign(dominant_mul_add(a.high, Table::kPiHigh, small), sign) + signed_zero<P>(false);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
