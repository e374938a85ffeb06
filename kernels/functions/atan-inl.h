// atan(x) = atan(q / p) + atan t,   t = (p a - q) / (p + q a),   a = |x|.
//
// p and q are those of a's interval, one of eight. Below 3/8, t is a. Above, t is at most a third
// of the result's binade, so that its roundings cost under half an ULP and need not be put back.

#if defined(EXPSUM_KERNELS_FUNCTIONS_ATAN_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_FUNCTIONS_ATAN_INL_H
#undef EXPSUM_KERNELS_FUNCTIONS_ATAN_INL_H
#else
#define EXPSUM_KERNELS_FUNCTIONS_ATAN_INL_H
#endif

#include "../core/polynomial-inl.h"
#include "../core/scaling-inl.h"
#include "../simd/lookup-inl.h"
#include "../tables/atan.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Unit has the Table for its angles, arc(t, t²) for atan t, and with_start() for |x| below a bound.
template <class T, class Unit>
struct AtanIn {
  static constexpr bool kGuesses = true;

  using Table = typename Unit::Table;

  // From here on the result is π/2.
  static constexpr T kSaturation = power_of_two<T>(kIsDouble<T> ? 64 : 32);

  template <class P>
  struct Stage {
    P x;
    P angle;
    P t;
  };

  static constexpr Window<T> ordinary() { return {kSaturation, kIsDouble<T> ? 128 : 64}; }

  template <class P>
  static EXPSUM_INLINE Stage<P> start(P x) {
    const P a = abs(x);
    const P within = max(min(a, Table::kLast), Table::kFirst);
    const auto row = look_up<P, Table::kRows>(shift_right<kFractionBits<T> - 1>(bits(within)));
    const P p = row.template column<0>();
    const P q = row.template column<1>();
    return {x, row.template column<2>(), mul_sub(p, a, q) / mul_add(q, a, p)};
  }

  template <class P>
  static EXPSUM_INLINE P finish(const Stage<P>& stage) {
    return with_sign(stage.angle + Unit::arc(stage.t, floored_square(stage.t)), stage.x);
  }

  template <Input kInput, class P>
  static EXPSUM_INLINE P evaluate(P x) {
    if constexpr (kInput == Input::kOrdinary) {
      return finish(start(x));
    } else {
      const P y = finish(start(with_sign(clamp_magnitude(x, 1 / kSaturation, kSaturation), x)));
      return Unit::with_start(y, x, 1 / kSaturation);
    }
  }
};

template <class T>
struct AtanRadians {
  using Table = AtanTable<T>;

  template <class P>
  static EXPSUM_INLINE P arc(P t, P square) {
    return mul_add(t * square, polynomial(square, Table::kTail), t);
  }

  template <class P>
  static EXPSUM_INLINE P with_start(P y, P x, T bound) {
    return with_identity_start(y, x, bound);
  }
};

template <class T>
struct Atan : AtanIn<T, AtanRadians<T>> {};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
