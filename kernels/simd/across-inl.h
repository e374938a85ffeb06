// Operations across the lanes of a register, and across the registers of a pack.

#if defined(EXPSUM_KERNELS_SIMD_ACROSS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_ACROSS_INL_H
#undef EXPSUM_KERNELS_SIMD_ACROSS_INL_H
#else
#define EXPSUM_KERNELS_SIMD_ACROSS_INL_H
#endif

#include <cstddef>
#include "pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Lane i gets lane i ^ distance, for a power of two below the number of lanes.
template <class D>
EXPSUM_INLINE Pack<D, 0> partners(Pack<D, 0> a, std::size_t distance) {
  const hn::RebindToSigned<D> di;
  const auto places =
      hn::Xor(hn::Iota(di, 0), hn::Set(di, static_cast<BitsOf<hn::TFromD<D>>>(distance)));
  return {hn::TableLookupLanes(a.reg[0], hn::IndicesFromVec(D(), places))};
}

template <class P>
EXPSUM_INLINE typename P::Truth first_lanes(std::size_t count) {
  static_assert(P::kLanes == P::kRegisterLanes);
  return {{hn::FirstN(typename Bits<P>::Tag(), count)}};
}

template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, 0> register_of(Pack<D, I...> a, std::size_t which) {
  return {a.reg[which]};
}

// The pack whose register i is make(i).
template <class D, std::size_t... I, class Make>
EXPSUM_INLINE Pack<D, I...> from_registers(const Pack<D, I...>* /*type*/, const Make& make) {
  return {make(I).reg[0]...};
}

template <class P, class Make>
EXPSUM_INLINE P from_registers(const Make& make) {
  return from_registers(static_cast<const P*>(nullptr), make);
}

// `one` in each register.
template <class P, class D>
EXPSUM_INLINE P repeated(Pack<D, 0> one) {
  return from_registers<P>([one](std::size_t /*which*/) EXPSUM_LAMBDA { return one; });
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
