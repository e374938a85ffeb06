// The functions on Highway vectors, for use inside your own loops:
//
//   namespace es = expsum::HWY_NAMESPACE;
//   const auto y = es::erf(d, x);   // d is the tag of x, with lanes of double or float
//   const auto z = es::pow(d, x, y);
//   es::sincos(d, x, sines, cosines);
//
// Include this like any Highway -inl.h header, after <hwy/foreach_target.h> if you use that, and
// link the CMake target expsum::registers. On x86 and NEON the kernels are inlined. Those with FMA
// give the bits of the span API, whatever your compiler flags, provided that you round to nearest.
// Other targets call the library. docs/functions.md has the domains and bounds.
//
// This header gains names with each release.

#if defined(EXPSUM_HIGHWAY_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef EXPSUM_HIGHWAY_INL_H
#undef EXPSUM_HIGHWAY_INL_H
#else
#define EXPSUM_HIGHWAY_INL_H
#endif

#include <expsum/detail/standard.hpp>
// Before Highway, whose errors would come first.
#include <hwy/highway.h>

#include <expsum/detail/register_functions.hpp>

// Vectors of unknown size cannot be members of the kernels' packs.
#undef EXPSUM_INLINES_KERNELS
#if HWY_ARCH_X86 || \
    (HWY_ARCH_ARM_A64 && !(HWY_TARGET & (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)))
#define EXPSUM_INLINES_KERNELS 1
// <windows.h> makes macros of these names.
#pragma push_macro("min")
#undef min
#pragma push_macro("max")
#undef max
#pragma push_macro("near")
#undef near
#pragma push_macro("far")
#undef far
#pragma push_macro("small")
#undef small
#include "kernels/functions/all-inl.h"
#pragma pop_macro("min")
#pragma pop_macro("max")
#pragma pop_macro("near")
#pragma pop_macro("far")
#pragma pop_macro("small")
// The kernels' include guards work like Highway's, but must not count the targets that skip them.
#ifdef EXPSUM_TARGET_TOGGLE
#undef EXPSUM_TARGET_TOGGLE
#else
#define EXPSUM_TARGET_TOGGLE
#endif
#else
#define EXPSUM_INLINES_KERNELS 0
#endif

HWY_BEFORE_NAMESPACE();
namespace expsum::HWY_NAMESPACE {

namespace detail {

namespace hn = hwy::HWY_NAMESPACE;

// A vector on its way to the library, and back.
template <class D>
struct InMemory {
  hn::TFromD<D> lanes[hn::MaxLanes(D())];

  HWY_INLINE explicit InMemory(hn::Vec<D> x) { hn::StoreU(x, D(), lanes); }
  HWY_INLINE std::span<hn::TFromD<D>> span() { return {lanes, hn::Lanes(D())}; }
  HWY_INLINE hn::Vec<D> vector() const { return hn::LoadU(D(), lanes); }
};

#if EXPSUM_INLINES_KERNELS
namespace code = expsum::kernels::HWY_NAMESPACE;

template <class D>
HWY_INLINE auto to_pack(D /*d*/, hn::Vec<D> x) {
  if constexpr (hn::MaxLanes(D()) == 1) {
    return code::SinglePack<hn::TFromD<D>>(hn::GetLane(x));
  } else {
    return code::PackOf<D, 1>(x);
  }
}

template <class D, class P>
HWY_INLINE hn::Vec<D> to_vector([[maybe_unused]] D d, P y) {
  if constexpr (hn::MaxLanes(D()) == 1) {
    return hn::Set(d, hn::GetLane(y.reg[0]));
  } else {
    return y.reg[0];
  }
}

template <class Kernel, class D, class... Vectors>
HWY_INLINE auto inlined(D d, Vectors... x) {
  return code::evaluate(Kernel{}, code::together(to_pack(d, x)...));
}
#endif

}  // namespace detail

#include <expsum/detail/highway_functions.inc>

}  // namespace expsum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
