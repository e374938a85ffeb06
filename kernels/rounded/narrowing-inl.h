// Rounds doubles to floats, and tells whether any of them is in doubt.

#if defined(EXPSUM_KERNELS_ROUNDED_NARROWING_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_ROUNDED_NARROWING_INL_H
#undef EXPSUM_KERNELS_ROUNDED_NARROWING_INL_H
#else
#define EXPSUM_KERNELS_ROUNDED_NARROWING_INL_H
#endif

#include "../simd/input-inl.h"
#include "../simd/widths-inl.h"
#include "midpoints.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
struct Narrowed {
  P y;
  bool in_doubt;
};

template <class Wide>
EXPSUM_INLINE bool any_in_doubt(Pair<Wide> v) {
  return any(((unordered_trailing_words(v) - kFirstInDoubt) & kDroppedMask) < kDoubtWidth);
}

// An ordinary result is no subnormal float. One that is gets the smallest normal float added to its
// size, which puts its midpoints where the test expects them, and spares Intel processors a stall.
template <Input kInput, class Wide>
EXPSUM_INLINE auto narrow(Pair<Wide> v) {
  using P = decltype(narrowed(v));
  if constexpr (kInput == Input::kOrdinary) {
    return Narrowed<P>{narrowed(v), any_in_doubt(v)};
  } else {
    constexpr double kEdge = kSmallestNormal<float>;
    const auto raised = [](Wide a) EXPSUM_LAMBDA {
      return abs(a) + only_if(is_below(a, kEdge), Wide(kEdge));
    };
    const Pair<Wide> sizes = {raised(v.first), raised(v.second)};
    const Bits<P> leading = words<true>(v);
    const auto subnormal =
        (leading & kMagnitudeMask<float>) < static_cast<std::int32_t>(bits_of(kEdge) >> 32);
    const P size =
        from_bits(bits(narrowed(sizes)) - only_if(subnormal, Bits<P>(kExponentUnit<float>)));
    return Narrowed<P>{with_sign(size, from_bits(leading)), any_in_doubt(sizes)};
  }
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
