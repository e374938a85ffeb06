// The functions on xsimd batches of double and float:
//
//   const xsimd::batch<double> y = expsum::erf(x);
//   const auto [sines, cosines] = expsum::sincos(expsum::pow(x, y));
//
// Link the CMake target expsum::registers. The kernels are inlined if your compiler flags give
// Highway a target with FMA that is as wide as the batch, as -march=native does. Otherwise each
// call goes to the library. Either way the bits are those of the span API, provided that you round
// to nearest.
#pragma once

// Without this, Highway 1.0.3 refuses -march=native on Ice Lake, Zen 4 and later.
#if defined(__AVX512VBMI2__) && !defined(HWY_WANT_AVX3_DL)
#define HWY_WANT_AVX3_DL
#endif

#include <expsum/function_list.h>
#include <expsum/highway-inl.h>

#include <array>
#include <expsum/functions.hpp>
#include <span>
#include <type_traits>
#include <utility>
#include <xsimd/xsimd.hpp>

namespace expsum {

namespace detail {

template <class Batch>
inline constexpr bool kInlinesBatch = EXPSUM_INLINES_KERNELS&& HWY_NATIVE_FMA &&
                                      sizeof(Batch) <= HWY_MAX_BYTES;

// A batch on its way to a Highway vector or a span, and back. Compilers turn the first trip into
// nothing.
template <class T, class Arch>
struct BatchLanes {
  using Batch = xsimd::batch<T, Arch>;

  std::array<T, Batch::size> lanes;

  explicit BatchLanes(const Batch& batch) { batch.store_unaligned(lanes.data()); }

  static auto tag() { return hwy::HWY_NAMESPACE::FixedTag<T, Batch::size>(); }
  auto vector() const { return hwy::HWY_NAMESPACE::LoadU(tag(), lanes.data()); }
  void assign(auto vector) { hwy::HWY_NAMESPACE::StoreU(vector, tag(), lanes.data()); }
  std::span<T> span() { return lanes; }
  Batch batch() const { return Batch::load_unaligned(lanes.data()); }
};

}  // namespace detail

// `Rest` is the variance, or empty. Even then it makes the function lose to xsimd's of the same
// name in a call that sees both.
#define EXPSUM_OF_ONE_BATCH(name, kMostArguments)                                          \
  template <class T, class Arch, class... Rest>                                            \
  inline std::enable_if_t<sizeof...(Rest) < (kMostArguments), xsimd::batch<T, Arch>> name( \
      const xsimd::batch<T, Arch>& x, Rest... rest) {                                      \
    detail::BatchLanes<T, Arch> lanes(x);                                                  \
    if constexpr (detail::kInlinesBatch<xsimd::batch<T, Arch>>) {                          \
      lanes.assign(HWY_NAMESPACE::name(lanes.tag(), lanes.vector(), rest...));             \
    } else {                                                                               \
      name(lanes.span(), rest...);                                                         \
    }                                                                                      \
    return lanes.batch();                                                                  \
  }

#define EXPSUM_ON_BATCHES_Unary(name) EXPSUM_OF_ONE_BATCH(name, 1)
#define EXPSUM_ON_BATCHES_WithVariance(name) EXPSUM_OF_ONE_BATCH(name, 2)

#define EXPSUM_ON_BATCHES_Binary(name)                                                 \
  template <class T, class Arch, class... Rest>                                        \
  inline std::enable_if_t<sizeof...(Rest) == 0, xsimd::batch<T, Arch>> name(           \
      const xsimd::batch<T, Arch>& x, const xsimd::batch<T, Arch>& y, Rest...) {       \
    detail::BatchLanes<T, Arch> lanes(x);                                              \
    detail::BatchLanes<T, Arch> others(y);                                             \
    if constexpr (detail::kInlinesBatch<xsimd::batch<T, Arch>>) {                      \
      lanes.assign(HWY_NAMESPACE::name(lanes.tag(), lanes.vector(), others.vector())); \
    } else {                                                                           \
      name(lanes.span(), others.span(), lanes.span());                                 \
    }                                                                                  \
    return lanes.batch();                                                              \
  }

#define EXPSUM_ON_BATCHES_TwoResults(name)                                         \
  template <class T, class Arch, class... Rest>                                    \
  inline std::enable_if_t<sizeof...(Rest) == 0,                                    \
                          std::pair<xsimd::batch<T, Arch>, xsimd::batch<T, Arch>>> \
  name(const xsimd::batch<T, Arch>& x, Rest...) {                                  \
    detail::BatchLanes<T, Arch> lanes(x);                                          \
    detail::BatchLanes<T, Arch> others(x);                                         \
    if constexpr (detail::kInlinesBatch<xsimd::batch<T, Arch>>) {                  \
      auto first = lanes.vector();                                                 \
      auto second = first;                                                         \
      HWY_NAMESPACE::name(lanes.tag(), lanes.vector(), first, second);             \
      lanes.assign(first);                                                         \
      others.assign(second);                                                       \
    } else {                                                                       \
      name(lanes.span(), lanes.span(), others.span());                             \
    }                                                                              \
    return {lanes.batch(), others.batch()};                                        \
  }

#define EXPSUM_ON_BATCHES(Shape, name, ...) EXPSUM_ON_BATCHES_##Shape(name)
EXPSUM_FUNCTION_LIST(EXPSUM_ON_BATCHES)

#undef EXPSUM_OF_ONE_BATCH
#undef EXPSUM_ON_BATCHES
#undef EXPSUM_ON_BATCHES_Binary
#undef EXPSUM_ON_BATCHES_TwoResults
#undef EXPSUM_ON_BATCHES_Unary
#undef EXPSUM_ON_BATCHES_WithVariance

}  // namespace expsum
