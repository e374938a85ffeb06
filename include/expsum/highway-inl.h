// The functions on Highway vectors, for use inside your own loops:
//
//   namespace es = expsum::HWY_NAMESPACE;
//   const auto y = es::erf(d, x);   // d is the tag of x, with lanes of double or float
//
// Include this like any Highway -inl.h header, after <hwy/foreach_target.h> if you use that, and
// link the CMake target expsum::registers. On x86 and NEON the kernels are inlined. Those with FMA
// give the bits of the span API, whatever your compiler flags, provided that you round to nearest.
// Other targets call the library. <expsum/functions.hpp> has the domains and bounds.

#if defined(EXPSUM_HIGHWAY_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef EXPSUM_HIGHWAY_INL_H
#undef EXPSUM_HIGHWAY_INL_H
#else
#define EXPSUM_HIGHWAY_INL_H
#endif

#include <expsum/function_list.h>
#include <hwy/highway.h>

#include <expsum/functions.hpp>

// Vectors of unknown size cannot be members of the kernels' packs.
#undef EXPSUM_INLINES_KERNELS
#if HWY_ARCH_X86 || \
    (HWY_ARCH_ARM_A64 && !(HWY_TARGET & (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)))
#define EXPSUM_INLINES_KERNELS 1
#include "kernels/functions/all-inl.h"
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

// `function` is the library's in-place form; `variance` is empty or one number.
template <class D, class... Variance>
HWY_INLINE hn::Vec<D> through_memory(D d, hn::Vec<D> x,
                                     void (*function)(std::span<hn::TFromD<D>>, Variance...),
                                     Variance... variance) {
  hn::TFromD<D> lanes[hn::MaxLanes(D())];
  hn::StoreU(x, d, lanes);
  function({lanes, hn::Lanes(d)}, variance...);
  return hn::LoadU(d, lanes);
}

#if EXPSUM_INLINES_KERNELS
template <class Kernel, class D>
HWY_INLINE hn::Vec<D> inlined([[maybe_unused]] D d, hn::Vec<D> x) {
  namespace kernels = expsum::kernels::HWY_NAMESPACE;
  if constexpr (hn::MaxLanes(D()) == 1) {
    const kernels::SinglePack<hn::TFromD<D>> value = hn::GetLane(x);
    return hn::Set(d, hn::GetLane(kernels::evaluate(Kernel{}, value).reg[0]));
  } else {
    return kernels::evaluate(Kernel{}, kernels::PackOf<D, 1>(x)).reg[0];
  }
}
#endif

}  // namespace detail

#if EXPSUM_INLINES_KERNELS
#define EXPSUM_BODY(name, Kernel, ...) \
  detail::inlined<typename kernels::HWY_NAMESPACE::Kernel>(d, x)
#else
#define EXPSUM_BODY(name, Kernel, ...) \
  detail::through_memory<D __VA_OPT__(, double)>(d, x, expsum::name __VA_OPT__(, ) __VA_ARGS__)
#endif

#define EXPSUM_ON_VECTORS_Unary(name, Kernel, ...)                \
  template <class D>                                              \
  HWY_INLINE detail::hn::Vec<D> name(D d, detail::hn::Vec<D> x) { \
    return EXPSUM_BODY(name, Kernel<detail::hn::TFromD<D>>, );    \
  }

// A variance needs some setting up, which the library does on each call.
#define EXPSUM_ON_VECTORS_WithVariance(name, Kernel, ...)                          \
  template <class D>                                                               \
  HWY_INLINE detail::hn::Vec<D> name(D d, detail::hn::Vec<D> x) {                  \
    return EXPSUM_BODY(name, Kernel<detail::hn::TFromD<D>>::Default, 1.0);         \
  }                                                                                \
  template <class D>                                                               \
  HWY_INLINE detail::hn::Vec<D> name(D d, detail::hn::Vec<D> x, double variance) { \
    return detail::through_memory<D, double>(d, x, expsum::name, variance);        \
  }

#define EXPSUM_ON_VECTORS(Shape, ...) EXPSUM_ON_VECTORS_##Shape(__VA_ARGS__)
EXPSUM_FUNCTION_LIST(EXPSUM_ON_VECTORS)

#undef EXPSUM_BODY
#undef EXPSUM_ON_VECTORS
#undef EXPSUM_ON_VECTORS_Unary
#undef EXPSUM_ON_VECTORS_WithVariance

}  // namespace expsum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
