// What a kernel is, and how it tells ordinary input from the rest.
//
// A kernel is a struct with
//   Range<T> ordinary() const;   or a Window, or   template <class P> bool is_ordinary(P x) const;
//   template <Input, class P> P evaluate(P x) const;
// where a Pair<P> stands for two arguments or results, and a Tuple for more. evaluate<kOrdinary>,
// the *short path*, may assume that every lane is ordinary. evaluate<kAny> takes everything, and
// gives an ordinary lane the same bits. A kernel that calls nothing ordinary has that path alone.
// A NaN raises no flag. Neither path multiplies by a subnormal number or rounds a product to one:
// on Intel processors that takes over a hundred cycles.
//
// A kernel that divides or takes a root may also offer its short path as finish(start(x)), where
// start ends in that slow instruction. Its other traits are the concepts below.

#if defined(EXPSUM_KERNELS_SIMD_INPUT_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_INPUT_INL_H
#undef EXPSUM_KERNELS_SIMD_INPUT_INL_H
#else
#define EXPSUM_KERNELS_SIMD_INPUT_INL_H
#endif

#include <concepts>

#include "flags.h"
#include "range-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

enum class Input { kOrdinary, kAny };

// Each of the next four is a static bool of the kernel, and false if it is missing.

// Otherwise a lone argument that is a NaN arrives quiet, and its result is thrown away.
template <class Kernel>
concept HandlesNan = Kernel::kHandlesNan;

// It has very little to do.
template <class Kernel>
concept IsShort = Kernel::kIsShort;

// Its ordinary input can overflow or underflow.
template <class Kernel>
concept MayLeaveRange = Kernel::kMayLeaveRange;

// On one double it runs as a TwinPack. A chain of calls then takes up to a quarter less time, and
// independent calls up to half as long again. No polynomial's x⁴ may underflow on its short path.
template <class Kernel>
concept Guesses = Kernel::kGuesses;

// On AVX2, a kernel may give its short path more or fewer registers than the driver would. It
// should only where that loses on neither Intel nor AMD: `scripts/report cycles` shows both.
template <class Kernel>
concept ChoosesRegisters = (Kernel::kAvx2Registers > 0);

template <class Kernel, class Arguments>
concept HasShortPath = requires(const Kernel kernel) {
  kernel.ordinary();
}
|| requires(const Kernel kernel, Arguments x) { kernel.is_ordinary(x); };

template <class Kernel, class Arguments>
concept HasStages = requires(const Kernel kernel, Arguments x) {
  kernel.start(x);
};

template <class Kernel, class Arguments, class Results>
concept IsKernel = requires(const Kernel kernel, Arguments x) {
  { kernel.template evaluate<Input::kAny>(x) } -> std::same_as<Results>;
  requires !HasStages<Kernel, Arguments> || requires {
    requires HasShortPath<Kernel, Arguments>;
    { kernel.finish(kernel.start(x)) } -> std::same_as<Results>;
  };
};

// |x|, kept between kTiny and about upper unless x is known to be ordinary.
template <Input kInput, class P>
EXPSUM_INLINE P magnitude(P x, Lane<P> upper) {
  if constexpr (kInput == Input::kOrdinary) {
    return abs(x);
  } else {
    return clamp_magnitude(x, kTiny<Lane<P>>, upper);
  }
}

// Whether |x| < bound. False for a NaN.
template <class P>
EXPSUM_INLINE auto is_below(P x, Lane<P> bound) {
  return bits(abs(x)) < bits_of(bound);
}

template <class P>
EXPSUM_INLINE auto is_finite(P x) {
  return bits(abs(x)) < kInfinityBits<Lane<P>>;
}

template <class P>
EXPSUM_INLINE auto is_nan(P x) {
  return bits(abs(x)) > kInfinityBits<Lane<P>>;
}

template <class P>
EXPSUM_INLINE auto is_infinite(P x) {
  return bits(abs(x)).equals(kInfinityBits<Lane<P>>);
}

template <class P>
EXPSUM_INLINE auto is_zero(P x) {
  return bits(abs(x)).equals(0);
}

template <class P>
EXPSUM_INLINE auto is_plus_infinity(P x) {
  return bits(x).equals(kInfinityBits<Lane<P>>);
}

// Whether x is +inf, or a NaN without the sign bit.
template <class P>
EXPSUM_INLINE auto is_plus_infinity_or_nan(P x) {
  return bits(x) > kInfinityBits<Lane<P>> - 1;
}

template <class P>
EXPSUM_INLINE P infinity() {
  return from_bits(Bits<P>(kInfinityBits<Lane<P>>));
}

template <class P>
EXPSUM_INLINE P quiet_nan() {
  return from_bits(Bits<P>(kInfinityBits<Lane<P>> | kQuietBit<Lane<P>>));
}

// y, but `infinity` at a pole and a NaN outside the domain, with the flags of C's Annex F.
template <class P, class M>
EXPSUM_INLINE P with_domain_errors(P y, P x, M pole, Like<P> infinity, M outside) {
  raise_flags(any(pole), any(outside & !is_nan(x)));
  return select(outside, quiet_nan<P>(), select(pole, infinity, y));
}

// The same for a function without poles.
template <class P, class M>
EXPSUM_INLINE P with_domain_errors(P y, P x, M outside) {
  raise_flags(false, any(outside & !is_nan(x)));
  return select(outside, quiet_nan<P>(), y);
}

// x, but with no signalling NaN, on which any arithmetic would raise the invalid flag.
template <class P>
EXPSUM_INLINE P quieted(P x) {
  return from_bits(bits(x) | only_if(is_nan(x), Bits<P>(kQuietBit<Lane<P>>)));
}

template <class P, class M>
EXPSUM_INLINE Pair<P> select(M mask, P yes, Pair<P> no) {
  return {select(mask, yes, no.first), select(mask, yes, no.second)};
}

template <class Kernel, class P>
EXPSUM_INLINE auto evaluate_any(const Kernel& kernel, P x) {
  if constexpr (HandlesNan<Kernel> || Several<P>) {
    return kernel.template evaluate<Input::kAny>(x);
  } else {
    const P quiet = quieted(x);
    return select(is_nan(x), quiet, kernel.template evaluate<Input::kAny>(quiet));
  }
}

// `result`, but the first NaN of the two arguments, made quiet, where there is one.
template <class P>
EXPSUM_INLINE P with_nans(P result, Pair<P> x) {
  const P nan = from_bits(bits(select(is_nan(x.first), x.first, x.second)) | kQuietBit<Lane<P>>);
  return select(is_nan(x.first) | is_nan(x.second), nan, result);
}

template <class Kernel, class Arguments>
EXPSUM_INLINE bool is_ordinary(const Kernel& kernel, Arguments x) {
  if constexpr (requires { kernel.ordinary(); }) {
    return all_within(x, kernel.ordinary());
  } else {
    return kernel.is_ordinary(x);
  }
}

template <class Kernel, class Arguments>
EXPSUM_INLINE auto evaluate(const Kernel& kernel, Arguments x) {
  if (HWY_LIKELY(is_ordinary(kernel, x))) {
    return kernel.template evaluate<Input::kOrdinary>(x);
  }
  return evaluate_any(kernel, x);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
