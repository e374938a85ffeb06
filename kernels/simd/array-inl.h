// The array driver: runs a kernel over memory. It owns blocking and tails.
//
// Whole packs of ordinary input take the short path. A pack with anything else sends the next few
// packs down the general path too, so that scattered special values cost few mispredicted branches.
// Both paths give the same bits, so where they switch has no effect on results.

#if defined(EXPSUM_KERNELS_SIMD_ARRAY_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_ARRAY_INL_H
#undef EXPSUM_KERNELS_SIMD_ARRAY_INL_H
#else
#define EXPSUM_KERNELS_SIMD_ARRAY_INL_H
#endif

#include <algorithm>
#include <cstddef>

#include "input-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// As many registers to a pack as the register file can hold a kernel's values for.
#if HWY_MAX_BYTES == 64
inline constexpr std::size_t kPackRegisters = 4;
#elif HWY_MAX_BYTES == 32
inline constexpr std::size_t kPackRegisters = 3;
#else
inline constexpr std::size_t kPackRegisters = 2;
#endif

template <class T>
using WidePack = PackOf<hn::ScalableTag<T>, kPackRegisters>;

template <class T>
using NarrowPack = PackOf<hn::ScalableTag<T>, 1>;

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

template <class P>
EXPSUM_INLINE void prefetch(const Lane<P>* x, Lane<P>* y) {
  constexpr std::size_t kAhead = kPrefetchBytes / sizeof *x;
  for (std::size_t i = 0; i < P::kLanes; i += 64 / sizeof *x) {
    __builtin_prefetch(x + kAhead + i);
    __builtin_prefetch(y + kAhead + i, 1);
  }
}

template <class Kernel, class T>
HWY_NOINLINE void apply_any(const Kernel& shared, const T* x, T* y, std::size_t count) {
  using P = WidePack<T>;
  const Kernel kernel = shared;  // A copy, which no store to y can change.
  for (std::size_t i = 0; i < count; i += P::kLanes) {
    store_up_to(evaluate_any(kernel, load_up_to<P>(x + i, count - i)), y + i, count - i);
  }
}

template <class Kernel, class T>
HWY_NOINLINE void apply_to_packs(const Kernel& shared, const T* x, T* y, std::size_t count) {
  using P = WidePack<T>;
  constexpr std::size_t kGeneralRun = 16 * P::kLanes;
  const Kernel kernel = shared;
  const std::size_t prefetch_end =
      count > kCachedBytes / sizeof(T) ? count - kPrefetchBytes / sizeof(T) : 0;
  for (std::size_t i = 0; i < count;) {
    for (; i < count; i += P::kLanes) {
      if (HWY_UNLIKELY(i + P::kLanes < prefetch_end)) {
        prefetch<P>(x + i, y + i);
      }
      const P values = P::load(x + i);
      if (HWY_UNLIKELY(!all_within(values, kernel.ordinary()))) {
        break;
      }
      kernel.template evaluate<Input::kOrdinary>(values).store(y + i);
    }
    const std::size_t run = std::min(count - i, kGeneralRun);
    if (run > 0) {
      apply_any(shared, x + i, y + i, run);
    }
    i += run;
  }
}

// y[i] = kernel(x[i]) for i < count. x and y are the same or do not overlap.
template <class Kernel, class T>
EXPSUM_INLINE void apply(const Kernel& kernel, const T* x, T* y, std::size_t count) {
  using P = NarrowPack<T>;
  const std::size_t packed = count - count % WidePack<T>::kLanes;
  if (packed > 0) {
    apply_to_packs(kernel, x, y, packed);
  }
  for (std::size_t i = packed; i < count; i += P::kLanes) {
    const P values = load_up_to<P>(x + i, count - i);
    if (HWY_UNLIKELY(!all_within(values, kernel.ordinary()))) {
      return apply_any(kernel, x + i, y + i, count - i);
    }
    store_up_to(kernel.template evaluate<Input::kOrdinary>(values), y + i, count - i);
  }
}

template <class Kernel, class T>
HWY_NOINLINE T apply_any_to_value(const Kernel& kernel, T x) {
  apply_any(kernel, &x, &x, 1);
  return x;
}

template <class Kernel, class T>
EXPSUM_INLINE T apply_to_value(const Kernel& kernel, T x) {
  const SinglePack<T> value = x;
  if (HWY_LIKELY(all_within(value, kernel.ordinary()))) {
    return hn::GetLane(kernel.template evaluate<Input::kOrdinary>(value).reg[0]);
  }
  return apply_any_to_value(kernel, x);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
