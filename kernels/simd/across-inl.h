// Operations across the lanes of a register, and across the registers of a pack.

#if defined(EXPSUM_KERNELS_SIMD_ACROSS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_ACROSS_INL_H
#undef EXPSUM_KERNELS_SIMD_ACROSS_INL_H
#else
#define EXPSUM_KERNELS_SIMD_ACROSS_INL_H
#endif

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include "pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Lane i gets lane i ^ distance, for a power of two below the number of lanes. Highway's look-up of
// lanes would need its library in a build with assertions.
template <class D>
EXPSUM_INLINE Pack<D, 0> partners(Pack<D, 0> a, [[maybe_unused]] std::size_t distance) {
#if HWY_TARGET == HWY_SCALAR
  return a;
#else
  using Unit = std::conditional_t<kBytes<D> == 16, std::uint8_t, std::uint32_t>;
  const hn::Repartition<Unit, D> d;
  const auto apart = static_cast<Unit>(distance * sizeof(hn::TFromD<D>) / sizeof(Unit));
  const auto places = hn::Xor(hn::Iota(d, 0), hn::Set(d, apart));
  const auto units = hn::BitCast(d, a.reg[0]);
#if EXPSUM_AVX512
  const decltype(units) moved{_mm512_maskz_permutexvar_epi32(0xFFFF, places.raw, units.raw)};
#elif EXPSUM_AVX2
  const decltype(units) moved{_mm256_permutevar8x32_epi32(units.raw, places.raw)};
#else
  const auto moved = hn::TableLookupBytes(units, places);
#endif
  return {hn::BitCast(D(), moved)};
#endif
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
