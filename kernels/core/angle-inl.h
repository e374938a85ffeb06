// Angle reduction: x = n π/2 + r, with r in two parts and to full relative precision.
//
// Ordinary angles lose n π/2 in three steps, the first two without loss (Cody and Waite). For huge
// ones, x = m 2^e with an integer m, and a table has 2^e 2/π modulo 4 in four parts (Payne and
// Hanek). Their products with m are added without loss. No double is nearer to a multiple of π/2
// than 2^-61, and no float than 2^-30, which leaves r over ten bits to spare.

#if defined(EXPSUM_KERNELS_CORE_ANGLE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_CORE_ANGLE_INL_H
#undef EXPSUM_KERNELS_CORE_ANGLE_INL_H
#else
#define EXPSUM_KERNELS_CORE_ANGLE_INL_H
#endif

#include "../simd/lookup-inl.h"
#include "../tables/angle.h"
#include "../tables/huge_angle.h"
#include "extended-inl.h"
#include "scaling-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class T>
inline constexpr T kOrdinaryAngle = power_of_two<T>(AngleTable<T>::kOrdinaryExponent);

template <class T>
constexpr auto ordinary_angles() {
  if constexpr (kIsDouble<T>) {
    return Window<T>{kOrdinaryAngle<T>};
  } else {  // A window would end at 2^-12.
    return Range<T>{kTiny<T>, kOrdinaryAngle<T>};
  }
}

// The angle x, in steps of π/2 over 2^kHalvings.
template <class P, int kHalvings = 0>
struct Angle {
  using T = Lane<P>;
  using Table = AngleTable<T>;
  static constexpr T kOrdinary = kOrdinaryAngle<T>;

  Bits<P> steps;  // n, in the last two bits.
  Extended<P> r;  // About half a step at most.

  // Unless x is ordinary, one below kTiny counts as kTiny, and so does an infinity or a NaN.
  template <Input kInput>
  static EXPSUM_INLINE Angle of(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return of_moderate(x);
    } else {
      const auto moderate = is_below(x, kOrdinary);
      const Angle near = of_moderate(select(moderate & !is_below(x, kTiny<T>), x, kTiny<T>));
      const auto huge = is_finite(x) & !moderate;
      if (!any(huge)) {
        return near;
      }
      const Angle far = of_huge(select(huge, x, kOrdinary));
      return {select(huge, far.steps, near.steps),
              {select(huge, far.r.high, near.r.high), select(huge, far.r.low, near.r.low)}};
    }
  }

 private:
  static constexpr T kShare = power_of_two<T>(-kHalvings);

  static EXPSUM_INLINE Angle of_moderate(P x) {
    constexpr T kSecond = -Table::kQuarterTurn[1] * kShare;
    const P coded = count(x);
    const P n = coded - kRounder<T>;
    const P rough = cancelling_mul_add<true>(n, -Table::kQuarterTurn[0] * kShare, x);
    // What is taken off must be a number of the format. For double, the product is short enough.
    const P high = kIsDouble<T> ? mul_add(n, kSecond, rough) : rough + n * kSecond;
    const P low = cancelling_mul_add<true>(n, kSecond, rough - high);
    return {bits(coded), {high, mul_add(n, -Table::kQuarterTurn[2] * kShare, low)}};
  }

  // n + kRounder. For a large float it may be off by a little more than a half.
  static EXPSUM_INLINE P count(P x) {
    if constexpr (kHasFma || kIsDouble<T>) {
      return mul_add(x, Table::kTwoOverPi / kShare, kRounder<T>);
    } else {
      const auto [product, error] = exact_product(x, Table::kTwoOverPi / kShare);
      const P coded = product + kRounder<T>;
      return coded + ((product - (coded - kRounder<T>)) + error);
    }
  }

  static EXPSUM_INLINE Angle of_huge(P x) {
    const Bits<P> binade = shift_right<kFractionBits<T>>(bits(abs(x)) - bits_of(kOrdinary));
    const RowsInMemory<P, 4> row(HugeAngleTable<T>::kRows, binade, kHalvings);
    const P m =
        from_bits((bits(x) & ~kInfinityBits<T>) | bits_of(power_of_two<T>(kFractionBits<T>)));

    constexpr T kToEights = 8 * kRounder<T>;
    const P first = row.template column<0>();
    const P whole = cancelling_mul_add<true>(m, first, P(kToEights) - mul_add(m, first, kToEights));
    const auto [second, second_error] = exact_product(m, row.template column<1>());
    const auto [third, third_error] = exact_product(m, row.template column<2>());

    const P coded = (whole + second) + kRounder<T>;
    const auto [leading, leading_error] = ordered_sum(whole - (coded - kRounder<T>), second);
    const auto [middle, middle_error] = exact_sum(second_error, third);
    const auto [fraction, error] = exact_sum(leading, middle);
    const P smallest = mul_add(m, row.template column<3>(), middle_error + third_error);
    const P rest = (leading_error + error) + smallest;

    constexpr T kHigh = Table::kQuarterTurn[0] * kShare;
    constexpr T kLow = (Table::kQuarterTurn[1] + Table::kQuarterTurn[2]) * kShare;
    const auto [high, low] = extended_product(fraction, kHigh, kLow);
    return {bits(coded), ordered_sum(high, mul_add(rest, kHigh, low))};
  }
};

// The result y of a circular function at x, given its value `start` below kTiny.
template <Input kInput, class P>
EXPSUM_INLINE P with_special_angles(P y, P x, Like<P> start) {
  if constexpr (kInput == Input::kOrdinary) {
    return y;
  } else {
    return with_domain_errors(select(is_below(x, kTiny<Lane<P>>), start, y), x, is_infinite(x));
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
