// The correctly rounded float of any function: its kernel for double, rounded, but for the inputs
// in a list. All functions share this code, which calls the kernel on a block of widened floats.

#if defined(EXPSUM_KERNELS_ROUNDED_THROUGH_DOUBLE_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_ROUNDED_THROUGH_DOUBLE_INL_H
#undef EXPSUM_KERNELS_ROUNDED_THROUGH_DOUBLE_INL_H
#else
#define EXPSUM_KERNELS_ROUNDED_THROUGH_DOUBLE_INL_H
#endif

#include <span>
#include "../simd/array-inl.h"
#include "narrowing-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

struct ThroughDouble {
  // It gets whole registers, and arrays that do not overlap.
  Paths (*in_double)(const double* x, double* y, std::size_t count);
  std::span<const HardInput> hard;

  // y may be x.
  HWY_NOINLINE void operator()(const float* x, float* y, std::size_t count) const {
    alignas(64) double arguments[kBlock];
    alignas(64) double values[kBlock];
    for (std::size_t start = 0; start < count; start += kBlock) {
      const std::size_t length = std::min(kBlock, count - start);
      std::size_t filled = 0;
      for (; filled < length; filled += P::kLanes) {
        store(widened(quieted(load_up_to<P>(x + start + filled, length - filled))),
              arguments + filled);
      }
      in_double(arguments, values, filled);
      for (std::size_t i = 0; i < length; i += P::kLanes) {
        auto [rounded, in_doubt] = narrow<Input::kAny>(load(values + i));
        if (HWY_UNLIKELY(in_doubt)) {
          float lanes[P::kLanes];
          rounded.store(lanes);
          settle(x + start + i, lanes, std::min(P::kLanes, length - i));
          rounded = P::load(lanes);
        }
        store_up_to(rounded, y + start + i, length - i);
      }
    }
  }

 private:
  using P = NarrowPack<float>;
  using Wide = NarrowPack<double>;

  static constexpr std::size_t kBlock = 384;  // Whole packs of any width.
  static constexpr std::size_t kSecondHalf = P::kLanes - Wide::kLanes;

  static EXPSUM_INLINE Pair<Wide> load(const double* from) {
    return {Wide::load(from), Wide::load(from + kSecondHalf)};
  }

  static EXPSUM_INLINE void store(Pair<Wide> v, double* to) {
    v.first.store(to);
    v.second.store(to + kSecondHalf);
  }

  HWY_NOINLINE void settle(const float* x, float* y, std::size_t count) const {
    for (std::size_t i = 0; i < count; ++i) {
      y[i] = listed_or(y[i], x[i], hard);
    }
  }
};

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
