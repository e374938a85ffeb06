// Arrays of complex numbers, for the array driver. Loading splits them into a pack of real parts
// and one of imaginary parts, and storing joins those.

#if defined(EXPSUM_KERNELS_SIMD_INTERLEAVED_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_INTERLEAVED_INL_H
#undef EXPSUM_KERNELS_SIMD_INTERLEAVED_INL_H
#else
#define EXPSUM_KERNELS_SIMD_INTERLEAVED_INL_H
#endif

#include <cstddef>
#include <type_traits>
#include "memory-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// T is const for an argument.
template <class T>
struct Interleaved {
  T* parts;

  EXPSUM_INLINE Interleaved operator+(std::size_t i) const { return {parts + 2 * i}; }
};

// What the driver takes for an array, and what a kernel takes for one value.

template <class T>
EXPSUM_INLINE T* for_driver(T* array) {
  return array;
}

template <class T>
EXPSUM_INLINE Interleaved<const T> for_driver(const PartsOf<T>* array) {
  return {reinterpret_cast<const T*>(array)};
}

template <class T>
EXPSUM_INLINE Interleaved<T> for_driver(PartsOf<T>* array) {
  return {reinterpret_cast<T*>(array)};
}

template <class T>
EXPSUM_INLINE SinglePack<T> in_packs(std::type_identity_t<T> x) {
  return x;
}

template <class T, class Part>
EXPSUM_INLINE Pair<SinglePack<T>> in_packs(PartsOf<Part> z) {
  return {z.re, z.im};
}

template <class D, std::size_t... I>
EXPSUM_INLINE Pair<Pack<D, I...>> load_split(Pair<Pack<D, I...>> z, const hn::TFromD<D>* parts) {
  (hn::LoadInterleaved2(D(), parts + 2 * I * hn::MaxLanes(D()), z.first.reg[I], z.second.reg[I]),
   ...);
  return z;
}

template <class D, std::size_t... I>
EXPSUM_INLINE void store_joined(Pair<Pack<D, I...>> z, hn::TFromD<D>* parts) {
  (hn::StoreInterleaved2(z.first.reg[I], z.second.reg[I], D(), parts + 2 * I * hn::MaxLanes(D())),
   ...);
}

// The lanes beyond `count` get the first element, which raises no new flag.
template <class P, class T>
EXPSUM_INLINE Pair<P> load_up_to(Interleaved<T> z, std::size_t count) {
  if (HWY_LIKELY(count >= P::kLanes)) {
    return load_split(Pair<P>{0, 0}, z.parts);
  }
  Lane<P> parts[2 * P::kLanes];
  for (std::size_t i = 0; i < P::kLanes; ++i) {
    hwy::CopyBytes<2 * sizeof(Lane<P>)>(z.parts + hidden(i < count ? 2 * i : 0), parts + 2 * i);
  }
  return load_split(Pair<P>{0, 0}, parts);
}

template <class P>
EXPSUM_INLINE void store_up_to(Pair<P> values, Interleaved<Lane<P>> z, std::size_t count) {
  if (HWY_LIKELY(count >= P::kLanes)) {
    return store_joined(values, z.parts);
  }
  Lane<P> parts[2 * P::kLanes];
  store_joined(values, parts);
  for (std::size_t i = 0; i < P::kLanes; ++i) {
    const std::size_t place = hidden(i < count ? 2 * i : 0);
    hwy::CopyBytes<2 * sizeof(Lane<P>)>(parts + place, z.parts + place);
  }
}

template <class P, class T>
EXPSUM_INLINE void prefetch(Interleaved<T> z) {
  prefetch<P>(z.parts);
  prefetch<P>(z.parts + P::kLanes);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
