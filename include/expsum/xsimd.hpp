// The functions on xsimd batches of double and float:
//
//   const xsimd::batch<double> y = expsum::erf(x);
//   const auto [sines, cosines] = expsum::sincos(expsum::pow(x, y));
//
// Link the CMake target expsum::registers. The kernels are inlined if your compiler flags give
// Highway a target with FMA that is as wide as the batch, as -march=native does. Otherwise each
// call goes to the library. Either way the bits are those of the span API, provided that you round
// to nearest.
//
// This header gains names with each release.
#pragma once

// Without this, Highway 1.0.3 refuses -march=native on Ice Lake, Zen 4 and later.
#if defined(__AVX512VBMI2__) && !defined(HWY_WANT_AVX3_DL)
#define HWY_WANT_AVX3_DL
#endif

#include <expsum/highway-inl.h>

#include <array>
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

#include <expsum/detail/xsimd_functions.inc>

}  // namespace expsum
