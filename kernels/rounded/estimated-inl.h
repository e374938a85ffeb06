// A faster way to the same floats, for functions that have an estimate: a plain formula in double,
// good to 38 bits. A pack with an estimate that is in doubt goes through the kernel for double.
//
// Estimate<Kernel> has the formula `of(x)`, and the Range kCovered of floats for which it holds.
// Outside that range the function is NaN, infinite or constant, or x itself, so the float kernel is
// exact. An estimate may also have
//
//   kNormal        the part of the range in which no result is subnormal
//   kPole          a negative number at which the range ends
//   kNeverLevels   if finite numbers above the range need the kernel for double

#if defined(EXPSUM_KERNELS_ROUNDED_ESTIMATED_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_ROUNDED_ESTIMATED_INL_H
#undef EXPSUM_KERNELS_ROUNDED_ESTIMATED_INL_H
#else
#define EXPSUM_KERNELS_ROUNDED_ESTIMATED_INL_H
#endif

#include "through_double-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <template <class> class Kernel>
struct Estimate {};

template <template <class> class Kernel>
concept HasEstimate = requires {
  Estimate<Kernel>::kCovered;
};

template <class Formula>
concept MayUnderflow = requires {
  Formula::kNormal;
};

inline constexpr float kFloatInfinity = std::numeric_limits<float>::infinity();

template <template <class> class Kernel>
struct Estimated {
  using Formula = Estimate<Kernel>;

  static constexpr bool kIsShort = true;

  const ThroughDouble* through_double;

  template <class P>
  static EXPSUM_INLINE bool is_ordinary(P x) {
    if constexpr (MayUnderflow<Formula>) {
      return all_within(x, Formula::kNormal);
    } else if constexpr (requires { Formula::kPole; }) {
      return all_within(x, Formula::kCovered) && all_above_minus(x, -Formula::kPole);
    } else {
      return all_within(x, Formula::kCovered);
    }
  }

  template <Input kInput, class P>
  EXPSUM_INLINE P evaluate(P x) const {
    if constexpr (kInput == Input::kOrdinary) {
      const auto [y, in_doubt] = estimate<kInput>(x);
      return HWY_UNLIKELY(in_doubt) ? settled(x) : y;
    } else {
      if constexpr (requires { Formula::kNeverLevels; }) {
        if (any(is_finite(x) & !is_below(x, Formula::kCovered.upper))) {
          return settled(x);
        }
      }
      const auto covered = is_covered(x);
      const auto [y, in_doubt] =
          estimate < MayUnderflow<Formula> ? kInput : Input::kOrdinary > (select(covered, x, 0.5F));
      if (HWY_UNLIKELY(in_doubt)) {
        return settled(x);
      }
      return select(covered, y,
                    Kernel<float>::template evaluate<kInput>(select(covered, P(0.5F), x)));
    }
  }

  template <class P>
  static EXPSUM_INLINE auto is_covered(P x) {
    constexpr Range<float> kRange = Formula::kCovered;
    const Bits<P> word = bits(kRange.signs == Signs::kBoth ? abs(x) : x);
    const auto within = (word > bits_of(kRange.lower) - 1) & (word < bits_of(kRange.upper));
    if constexpr (requires { Formula::kPole; }) {
      return within & ((!is_negative(x)) | is_below(x, -Formula::kPole));
    } else {
      return within;
    }
  }

 private:
  template <Input kResults, class P>
  static EXPSUM_INLINE Narrowed<P> estimate(P x) {
    return narrow<kResults>(
        in_step(widened(x), [](auto v) EXPSUM_LAMBDA { return Formula::of(v); }));
  }

  template <class P>
  EXPSUM_INLINE P settled(P x) const {
    float lanes[P::kLanes];
    x.store(lanes);
    (*through_double)(lanes, lanes, P::kLanes);
    return P::load(lanes);
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
