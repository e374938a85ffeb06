// The array driver, for arrays whose elements are not the kernel's numbers, and for kernels that
// have no short path.
//
// A block of each array is converted to *planes* of those numbers: one plane for a real array, and
// two for a complex one. So all types in memory share one copy of the kernel, a result is rounded
// once, and a call may be in place.

#if defined(EXPSUM_KERNELS_SIMD_PLANES_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SIMD_PLANES_INL_H
#undef EXPSUM_KERNELS_SIMD_PLANES_INL_H
#else
#define EXPSUM_KERNELS_SIMD_PLANES_INL_H
#endif

#include <algorithm>
#include <bit>
#include <cstddef>
#include <limits>
#include <type_traits>
#include <utility>

#include "array-inl.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

inline constexpr std::size_t kPlaneLength = 96;

template <class Pointer>
inline constexpr std::size_t kPlanesOf = requires(Pointer array) {
  array->im;
}
? 2 : 1;

// Converting a signalling NaN would raise the invalid flag.
template <class T, class Stored>
EXPSUM_INLINE T widened(Stored x) {
  if constexpr (std::is_same_v<Stored, T>) {
    return x;
  } else {
    const BitsOf<Stored> word = bits_of(x);
    const bool is_nan = (word & std::numeric_limits<BitsOf<Stored>>::max()) > kInfinityBits<Stored>;
    return std::bit_cast<Stored>(word | (is_nan ? kQuietBit<Stored> : 0));
  }
}

// For one array, or several together.
template <class T, class Arrays>
class Planes {
  static constexpr std::size_t kEach = kPlanesOf<decltype(part<0>(std::declval<Arrays>()))>;
  static constexpr std::size_t kCount = kEach * kParts<Arrays>;

 public:
  template <class Number>
  EXPSUM_INLINE auto starts() {
    return [&]<std::size_t... I>(std::index_sequence<I...>) EXPSUM_LAMBDA {
      return together(static_cast<Number*>(of_[I])...);
    }
    (std::make_index_sequence<kCount>());
  }

  // Fills up to `padded`, a multiple of the pack, with copies of the first element, which raise no
  // new flag.
  template <class P = WidePack<T>>
  EXPSUM_INLINE void read(Arrays arrays, std::size_t length, std::size_t padded) {
    for_each_number(arrays, 1, [padded](T& ours, auto theirs) EXPSUM_LAMBDA {
      P(widened<T>(theirs)).store(&ours + padded - P::kLanes);
    });
    if (length > 1) {  // Loading a register stalls after a store to one of its lanes.
      for_each_number(arrays, length,
                      [](T& ours, auto theirs) EXPSUM_LAMBDA { ours = widened<T>(theirs); });
    }
  }

  EXPSUM_INLINE void write(Arrays arrays, std::size_t length) {
    for_each_number(arrays, length, []<class Stored>(T ours, Stored& theirs) EXPSUM_LAMBDA {
      theirs = static_cast<Stored>(ours);
    });
  }

 private:
  template <std::size_t kPlace = 0, class Copy>
  EXPSUM_INLINE void for_each_number(Arrays arrays, std::size_t length, const Copy& copy) {
    auto* array = part<kPlace>(arrays);
    for (std::size_t i = 0; i < length; ++i) {
      if constexpr (kEach == 2) {
        copy(of_[2 * kPlace][i], array[i].re);
        copy(of_[2 * kPlace + 1][i], array[i].im);
      } else {
        copy(of_[kPlace][i], array[i]);
      }
    }
    if constexpr (kPlace + 1 < kParts<Arrays>) {
      for_each_number<kPlace + 1>(arrays, length, copy);
    }
  }

  alignas(64) T of_[kCount][kPlaneLength];
};

// For a kernel with no short path. Such kernels are long, and lose time beside code for a tail.
template <class T, class Kernel, class X, class Y>
HWY_NOINLINE void apply_to_whole_packs(const Kernel& kernel, X x, Y y, std::size_t count) {
  using P = WidePack<T>;
  static_assert(IsKernel<Kernel, Loaded<T, X>, Loaded<T, Y>>);
  for (std::size_t i = 0; i < count; i += P::kLanes) {
    store_up_to(evaluate_any(kernel, load_up_to<P>(x + i, P::kLanes)), y + i, P::kLanes);
  }
}

// As apply(), with T the type that the kernel computes in.
template <class T, class Kernel, class X, class Y>
Paths apply_in_planes(const Kernel& kernel, X x, Y y, std::size_t count) {
  constexpr std::size_t kLanes = WidePack<T>::kLanes;
  static_assert(kPlaneLength % kLanes == 0);
  Planes<T, X> from;
  Planes<T, Y> to;
  auto in = from.template starts<const T>();
  auto out = to.template starts<T>();
  for (std::size_t done = 0; done < count; done += kPlaneLength) {
    const std::size_t length = hidden(std::min(kPlaneLength, count - done));
    const std::size_t padded = (length + kLanes - 1) / kLanes * kLanes;
    from.read(x + done, length, padded);
    if constexpr (HasShortPath<Kernel, Loaded<T, decltype(in)>>) {
      apply<T>(kernel, in, out, padded);
    } else {
      apply_to_whole_packs<T>(kernel, in, out, padded);
    }
    to.write(y + done, length);
  }
  return Paths::kGeneralToo;  // The last rounding may leave the range.
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
