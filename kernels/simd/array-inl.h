// The array driver: runs a kernel over memory, with any number of arguments and results. It owns
// blocking and tails.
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
#include <type_traits>

#include "input-inl.h"
#include "memory-inl.h"
#include "paths.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// As many registers to a pack as the register file can hold a kernel's values for.
#if HWY_MAX_BYTES == 64
inline constexpr std::size_t kPackRegisters = 4;
#elif HWY_MAX_BYTES == 32 || HWY_TARGET == HWY_SCALAR
inline constexpr std::size_t kPackRegisters = 3;
#else
inline constexpr std::size_t kPackRegisters = 2;
#endif

template <class T>
using WidePack = PackOf<hn::ScalableTag<T>, kPackRegisters>;

// Two stages overlap best when each is short.
template <class T>
using StagedPack = PackOf<hn::ScalableTag<T>, 2>;

template <class T>
using NarrowPack = PackOf<hn::ScalableTag<T>, 1>;

// What a kernel gets from such arrays, or gives to them.
template <class T, class X>
using Loaded = decltype(load_up_to<NarrowPack<T>>(std::declval<X>(), 0));

// Whether the kernel has two stages, and what it keeps between them fits half of the registers.
template <class Kernel, class T, class X>
concept RunsInStages = requires(Kernel kernel, X x) {
  requires sizeof(kernel.start(load_up_to<StagedPack<T>>(x, 0))) <=
      (EXPSUM_AVX512 || EXPSUM_NEON ? 16 : 8) * sizeof(NarrowPack<T>);
};

template <class Kernel>
constexpr std::size_t ordinary_registers() {
  if constexpr (HWY_MAX_BYTES == 32 && ChoosesRegisters<Kernel>) {
    return Kernel::kAvx2Registers;
  } else {
    return kPackRegisters;
  }
}

template <class Kernel, class T, class X>
using OrdinaryPack = std::conditional_t<RunsInStages<Kernel, T, X>, StagedPack<T>,
                                        PackOf<hn::ScalableTag<T>, ordinary_registers<Kernel>()>>;

// The general path is long, and slow to compile for wide packs. They pay where it would otherwise
// take over three times as long as the short one.
template <class Kernel, class T, class X>
using GeneralPack =
    PackOf<hn::ScalableTag<T>,
           IsShort<Kernel> || !HasShortPath<Kernel, Loaded<T, X>> ? kPackRegisters : 2>;

// Below, x and y are each a pointer to T, or several of them together.

template <class T, class Kernel, class X, class Y>
HWY_NOINLINE Paths apply_any(const Kernel& shared, X x, Y y, std::size_t count) {
  using P = GeneralPack<Kernel, T, X>;
  const Kernel kernel = shared;  // A copy, which no store to y can change.
  for (std::size_t i = 0; i < count; i += P::kLanes) {
    store_up_to(evaluate_any(kernel, load_up_to<P>(x + i, count - i)), y + i, count - i);
  }
  return Paths::kGeneralToo;
}

template <class P, class X, class Y>
EXPSUM_INLINE void prefetch_before(std::size_t end, X x, Y y, std::size_t i) {
  if (HWY_UNLIKELY(i + P::kLanes < end)) {
    prefetch<P>(x + i);
    prefetch<P>(y + i);
  }
}

// Takes the short path from pack i < count on, as long as it applies. Returns where it stopped.
template <class P, class Kernel, class X, class Y>
EXPSUM_INLINE std::size_t ordinary_run(const Kernel& kernel, X x, Y y, std::size_t i,
                                       std::size_t count, std::size_t prefetch_end) {
  for (; i < count; i += P::kLanes) {
    prefetch_before<P>(prefetch_end, x, y, i);
    const auto values = load_up_to<P>(x + i, P::kLanes);
    if (HWY_UNLIKELY(!is_ordinary(kernel, values))) {
      break;
    }
    store_up_to(kernel.template evaluate<Input::kOrdinary>(values), y + i, P::kLanes);
  }
  return i;
}

// The same for a kernel in two stages: the divider works on the next pack while this one is
// finished.
template <class P, class Kernel, class X, class Y>
EXPSUM_INLINE std::size_t staged_run(const Kernel& kernel, X x, Y y, std::size_t i,
                                     std::size_t count, std::size_t prefetch_end) {
  const auto first = load_up_to<P>(x + i, P::kLanes);
  if (!is_ordinary(kernel, first)) {
    return i;
  }
  auto stage = kernel.start(first);
  for (bool more = true; more; i += P::kLanes) {
    prefetch_before<P>(prefetch_end, x, y, i);
    // The last round starts its own pack again, in vain.
    more =
        i + P::kLanes < count && is_ordinary(kernel, load_up_to<P>(x + i + P::kLanes, P::kLanes));
    const auto next =
        kernel.start(load_up_to<P>(x + (HWY_LIKELY(more) ? i + P::kLanes : i), P::kLanes));
    store_up_to(kernel.finish(stage), y + i, P::kLanes);
    stage = next;
  }
  return i;
}

template <class T, class Kernel, class X, class Y>
HWY_NOINLINE Paths apply_to_packs(const Kernel& shared, X x, Y y, std::size_t count) {
  using P = OrdinaryPack<Kernel, T, X>;
  constexpr std::size_t kGeneralRun = 16 * WidePack<T>::kLanes;
  const Kernel kernel = shared;
  const std::size_t prefetch_end =
      count > kCachedBytes / sizeof(T) ? count - kPrefetchBytes / sizeof(T) : 0;
  Paths paths = Paths::kShortOnly;
  for (std::size_t i = 0; i < count;) {
    if constexpr (RunsInStages<Kernel, T, X>) {
      i = staged_run<P>(kernel, x, y, i, count, prefetch_end);
    } else {
      i = ordinary_run<P>(kernel, x, y, i, count, prefetch_end);
    }
    const std::size_t run = std::min(count - i, kGeneralRun);
    if (run > 0) {
      paths = apply_any<T>(shared, x + i, y + i, run);
    }
    i += run;
  }
  return paths;
}

// For less than a wide pack, a register at a time.
template <class T, class Kernel, class X, class Y>
HWY_NOINLINE Paths apply_to_few(const Kernel& kernel, X x, Y y, std::size_t count) {
  using P = NarrowPack<T>;
  for (std::size_t i = 0; i < count; i += P::kLanes) {
    const auto values = load_up_to<P>(x + i, count - i);
    if (HWY_UNLIKELY(!is_ordinary(kernel, values))) {
      return apply_any<T>(kernel, x + i, y + i, count - i);
    }
    store_up_to(kernel.template evaluate<Input::kOrdinary>(values), y + i, count - i);
  }
  return MayLeaveRange<Kernel> ? Paths::kGeneralToo : Paths::kShortOnly;
}

template <class T, class Kernel, class X, class Y>
HWY_NOINLINE Paths apply_to_many(const Kernel& kernel, X x, Y y, std::size_t count) {
  const std::size_t packed = count - count % OrdinaryPack<Kernel, T, X>::kLanes;
  const Paths paths = apply_to_packs<T>(kernel, x, y, packed);
  return std::max(paths, apply_to_few<T>(kernel, x + packed, y + packed, count - packed));
}

// y[i] = kernel(x[i]) for i < count. An output is one of the inputs, or overlaps no other array.
// It only jumps on, so that a short array pays for no stack frame.
template <class T, class Kernel, class X, class Y>
EXPSUM_INLINE Paths apply(const Kernel& kernel, X x, Y y, std::size_t count) {
  static_assert(IsKernel<Kernel, Loaded<T, X>, Loaded<T, Y>>);
  if constexpr (HasShortPath<Kernel, Loaded<T, X>>) {
    return count < std::max(WidePack<T>::kLanes, OrdinaryPack<Kernel, T, X>::kLanes)
               ? apply_to_few<T>(kernel, x, y, count)
               : apply_to_many<T>(kernel, x, y, count);
  } else {
    return apply_any<T>(kernel, x, y, count);
  }
}

template <class T, class Kernel, class... Values>
HWY_NOINLINE T apply_any_to_value(const Kernel& kernel, const Values... x) {
  T y = 0;
  apply_any<T>(kernel, together(&x...), &y, 1);
  return y;
}

// The first of the twins. The second is ready sooner and nearly always equal, so the processor
// predicts this branch, and goes on with the guess while the first is still being computed.
EXPSUM_INLINE double confirmed(TwinPack twins) {
  const double exact = hn::GetLane(twins.reg[0]);
  const double guess = hn::GetLane(twins.reg[1]);
  if (HWY_LIKELY(!__builtin_islessgreater(exact, guess))) {
    return guess;
  }
  asm volatile("");  // Keeps it a branch.
  return exact;
}

// These two are for a kernel with one result.
template <class T, bool kGuesses, class Kernel, class... Values>
EXPSUM_INLINE T ordinary_value(const Kernel& kernel, Values... x) {
  if constexpr (kGuesses && kIsDouble<T> && kAreTwins<TwinPack>) {
    return confirmed(kernel.template evaluate<Input::kOrdinary>(together(TwinPack(x)...)));
  } else {
    const auto values = together(SinglePack<T>(x)...);
    return hn::GetLane(kernel.template evaluate<Input::kOrdinary>(values).reg[0]);
  }
}

template <class T, class Kernel, class... Values>
EXPSUM_INLINE T apply_to_value(const Kernel& kernel, Values... x) {
  if (HWY_LIKELY(is_ordinary(kernel, together(SinglePack<T>(x)...)))) {
    return ordinary_value<T, Guesses<Kernel>>(kernel, x...);
  }
  return apply_any_to_value<T>(kernel, x...);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
