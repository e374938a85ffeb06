// Moving packs to and from arrays, without touching what lies past their ends.

#if defined(EXPSUM_KERNELS_SIMD_MEMORY_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_MEMORY_INL_H
#undef EXPSUM_KERNELS_SIMD_MEMORY_INL_H
#else
#define EXPSUM_KERNELS_SIMD_MEMORY_INL_H
#endif

#include <cstddef>
#include <type_traits>
#include <utility>

#include "pack-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// The compiler knows nothing of the result. So it makes no gather or scatter of an index, and no
// `rep movs`, which is slow to start, of a short length.
EXPSUM_INLINE std::size_t hidden(std::size_t number) {
  asm("" : "+r"(number));
  return number;
}

// The bits of a double, by a load of their own. The compiler would extract them from a register
// that holds it, and run out of others by starting on all lanes at once.
EXPSUM_INLINE std::int64_t bits_in_memory(const double* x) {
  asm volatile("" : : : "memory");
  std::int64_t word = 0;
  hwy::CopyBytes<sizeof word>(x, &word);
  return word;
}

// Several registers of one lane would each take a branch.
template <class P>
inline constexpr bool kUsesMasks =
    !HWY_MEM_OPS_MIGHT_FAULT && (P::kRegisterLanes > 1 || P::kLanes == 1);

// The lanes of register `reg` that are among the first `count` of its pack.
template <class D>
struct Leading {
  std::size_t offset;  // That of the register, or 0 if it has no such lane.
  hn::Mask<D> mask;

  EXPSUM_INLINE Leading(std::size_t reg, std::size_t count)
      : offset(reg * hn::MaxLanes(D()) < count ? reg * hn::MaxLanes(D()) : 0),
        mask(hn::FirstN(D(), reg == 0 || offset > 0 ? count - offset : 0)) {}

  EXPSUM_INLINE hn::Vec<D> load(const hn::TFromD<D>* x, hn::Vec<D> others) const {
    return hn::IfThenElse(mask, hn::MaskedLoad(mask, D(), x + offset), others);
  }
  EXPSUM_INLINE void store(hn::Vec<D> values, hn::TFromD<D>* y) const {
    hn::BlendedStore(values, mask, D(), y + offset);
  }
};

// Loads count >= 1 elements and fills the other lanes with the first, which raises no new flag.
// A lone register is put together in place, since loading it after smaller stores would stall.
template <class D, std::size_t... I>
EXPSUM_INLINE Pack<D, I...> load_first(Pack<D, I...> first, const hn::TFromD<D>* x,
                                       std::size_t count) {
  using P = Pack<D, I...>;
  if constexpr (kUsesMasks<P>) {
    return {Leading<D>(I, count).load(x, first.reg[I])...};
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

template <class D, std::size_t... I>
EXPSUM_INLINE void store_first(Pack<D, I...> values, hn::TFromD<D>* y, std::size_t count) {
  using P = Pack<D, I...>;
  if constexpr (kUsesMasks<P>) {
    (Leading<D>(I, count).store(values.reg[I], y), ...);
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
  constexpr std::size_t kAhead = kPrefetchBytes / sizeof(T);
  for (std::size_t i = 0; i < P::kLanes; i += 64 / sizeof(T)) {
    __builtin_prefetch(array + kAhead + i, std::is_const_v<T> ? 0 : 1);
  }
}

// All of it again, for several arrays that are walked in step.

template <class Arrays>
inline constexpr auto kPlacesOf = std::make_index_sequence<kParts<Arrays>>();

template <Several Arrays>
EXPSUM_INLINE Arrays operator+(Arrays arrays, std::size_t i) {
  return [&]<std::size_t... I>(std::index_sequence<I...>) EXPSUM_LAMBDA {
    return together(part<I>(arrays) + i...);
  }
  (kPlacesOf<Arrays>);
}

template <class P, Several Arrays>
EXPSUM_INLINE auto load_up_to(Arrays x, std::size_t count) {
  return [&]<std::size_t... I>(std::index_sequence<I...>) EXPSUM_LAMBDA {
    return together(load_up_to<P>(part<I>(x), count)...);
  }
  (kPlacesOf<Arrays>);
}

template <Several Packs, Several Arrays>
EXPSUM_INLINE void store_up_to(Packs values, Arrays y, std::size_t count) {
  [&]<std::size_t... I>(std::index_sequence<I...>) EXPSUM_LAMBDA {
    (store_up_to(part<I>(values), part<I>(y), count), ...);
  }
  (kPlacesOf<Arrays>);
}

template <class P, Several Arrays>
EXPSUM_INLINE void prefetch(Arrays arrays) {
  [&]<std::size_t... I>(std::index_sequence<I...>) EXPSUM_LAMBDA {
    (prefetch<P>(part<I>(arrays)), ...);
  }
  (kPlacesOf<Arrays>);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
