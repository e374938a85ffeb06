// Moving packs to and from arrays, without touching what lies past their ends.

#if defined(EXPSUM_KERNELS_SIMD_MEMORY_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_MEMORY_INL_H
#undef EXPSUM_KERNELS_SIMD_MEMORY_INL_H
#else
#define EXPSUM_KERNELS_SIMD_MEMORY_INL_H
#endif

#include <cstddef>
#include <type_traits>

#include "pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// Loads count >= 1 elements and fills the other lanes with the first, which raises no new flag.
// A lone register is put together in place, since loading it after smaller stores would stall.
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> load_first(Pack<D, I...> first, const hn::TFromD<D>* x,
                                       std::size_t count) {
  using P = Pack<D, I...>;
  if constexpr (!HWY_MEM_OPS_MIGHT_FAULT && P::kLanes == P::kRegisterLanes) {
    const auto mask = hn::FirstN(D(), count);
    return {hn::IfThenElse(mask, hn::MaskedLoad(mask, D(), x), first.reg[0])};
  } else if constexpr (P::kLanes == P::kRegisterLanes) {
    auto lanes = first.reg[0];
#pragma GCC unroll 8
    for (std::size_t i = 1; i < P::kLanes; ++i) {
      lanes = hn::IfThenElse(hn::FirstN(D(), i), lanes, hn::Set(D(), x[i < count ? i : 0]));
    }
    return {lanes};
  } else {
    Lane<P> lanes[P::kLanes];
    for (std::size_t i = 0; i < P::kLanes; ++i) {
      lanes[i] = x[i < count ? i : 0];
    }
    return P::load(lanes);
  }
}

template <class P>
EXPSUM_INLINE void store_first(P values, Lane<P>* y, std::size_t count) {
  if constexpr (!HWY_MEM_OPS_MIGHT_FAULT && P::kLanes == P::kRegisterLanes) {
    const typename P::Tag d;
    hn::BlendedStore(values.reg[0], hn::FirstN(d, count), d, y);
  } else {
    Lane<P> lanes[P::kLanes];
    values.store(lanes);
    for (std::size_t i = 0; i < P::kLanes; ++i) {
      y[i < count ? i : 0] = lanes[i < count ? i : 0];
    }
  }
}

template <class P>
EXPSUM_INLINE P load_up_to(const Lane<P>* x, std::size_t count) {
  return HWY_LIKELY(count >= P::kLanes) ? P::load(x) : load_first(P(*x), x, count);
}

template <class P>
EXPSUM_INLINE void store_up_to(P values, Lane<P>* y, std::size_t count) {
  if (HWY_LIKELY(count >= P::kLanes)) {
    values.store(y);
  } else {
    store_first(values, y, count);
  }
}

// A kernel keeps the processor too busy to run far ahead of itself. For arrays beyond the caches,
// this asks for the lines that the pack kPrefetchBytes further on will need.
inline constexpr std::size_t kPrefetchBytes = 2048;
inline constexpr std::size_t kCachedBytes = std::size_t{1} << 18;

template <class P, class T>
EXPSUM_INLINE void prefetch(T* array) {
  for (std::size_t i = 0; i < P::kLanes; i += 64 / sizeof(T)) {
    __builtin_prefetch(array + kPrefetchBytes / sizeof(T) + i, std::is_const_v<T> ? 0 : 1);
  }
}

// All of it again, for two arrays that are walked in step.

template <class T>
EXPSUM_INLINE Pair<T*> operator+(Pair<T*> arrays, std::size_t i) {
  return {arrays.first + i, arrays.second + i};
}

template <class P>
EXPSUM_INLINE Pair<P> load_up_to(Pair<const Lane<P>*> x, std::size_t count) {
  return {load_up_to<P>(x.first, count), load_up_to<P>(x.second, count)};
}

template <class P>
EXPSUM_INLINE void store_up_to(Pair<P> values, Pair<Lane<P>*> y, std::size_t count) {
  store_up_to(values.first, y.first, count);
  store_up_to(values.second, y.second, count);
}

template <class P, class T>
EXPSUM_INLINE void prefetch(Pair<T*> arrays) {
  prefetch<P>(arrays.first);
  prefetch<P>(arrays.second);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
