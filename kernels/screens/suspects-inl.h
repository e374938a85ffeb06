// Finds the elements of a call about which NumPy or SciPy may have something to report.

#if defined(EXPSUM_KERNELS_SCREENS_SUSPECTS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SCREENS_SUSPECTS_INL_H
#undef EXPSUM_KERNELS_SCREENS_SUSPECTS_INL_H
#else
#define EXPSUM_KERNELS_SCREENS_SUSPECTS_INL_H
#endif

#include "../simd/array-inl.h"
#include "limits.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

template <class P>
EXPSUM_INLINE auto is_quiet_nan(P x) {
  return bits(abs(x)) > (kInfinityBits<Lane<P>> | kQuietBit<Lane<P>>)-1;
}

template <bool kSkipsHarmless, class P>
EXPSUM_INLINE auto is_suspect(P x, P y, P out) {
  using T = Lane<P>;
  const auto unusual =
      is_below(out, kSmallestNormal<T>) | is_below(x, kTiny<T>) | !(is_finite(out) & is_finite(x));
  if constexpr (kSkipsHarmless) {
    const auto passes_nan = (is_quiet_nan(x) & !is_nan(y)) | (is_quiet_nan(y) & !is_nan(x)) |
                            (is_quiet_nan(x) & is_quiet_nan(y));
    return unusual & !(passes_nan | (is_zero(x) & is_finite(y) & is_finite(out)));
  } else {
    const auto is_power_of_two = (bits(out) & (kExponentUnit<T> - 1)).equals(0);
    return unusual | (is_power_of_two & !is_below(x, T{kLargeArgument}));
  }
}

// Appends to `places` those of one register from i on, and returns their new number.
template <bool kSkipsHarmless, class T>
EXPSUM_INLINE std::size_t list_register(const T* x, const T* y, const T* out, std::size_t i,
                                        std::size_t left, std::uint16_t* places,
                                        std::size_t found) {
  using P = NarrowPack<T>;
  const auto suspect = is_suspect<kSkipsHarmless>(
      load_up_to<P>(x + i, left), load_up_to<P>(y + i, left), load_up_to<P>(out + i, left));
  if (any(suspect)) {
    BitsOf<T> marks[P::kLanes];
    only_if(suspect, Bits<P>(1)).store(marks);
    for (std::size_t lane = 0; lane < std::min(left, P::kLanes); ++lane) {
      places[found] = static_cast<std::uint16_t>(i + lane);
      found += static_cast<std::size_t>(marks[lane]);
    }
  }
  return found;
}

template <class T, bool kSkipsHarmless>
std::size_t list_suspects(const T* x, const T* y, const T* out, std::size_t count,
                          std::uint16_t* places) {
  using P = WidePack<T>;
  constexpr Range<T> kNormal = {kSmallestNormal<T>, kLargest<T>};
  constexpr Range<T> kUsual = {kTiny<T>, kSkipsHarmless ? kLargest<T> : T{kLargeArgument}};
  std::size_t found = 0;
  for (std::size_t first = 0; first < count; first += P::kLanes) {
    const std::size_t end = std::min(first + P::kLanes, count);
    if (end == first + P::kLanes && all_within(P::load(out + first), kNormal) &&
        all_within(P::load(x + first), kUsual)) {
      continue;
    }
    for (std::size_t i = first; i < end; i += P::kRegisterLanes) {
      found = list_register<kSkipsHarmless>(x, y, out, i, count - i, places, found);
    }
  }
  return found;
}

template <class T>
std::size_t screen(const T* x, const T* y, const T* out, std::size_t count, bool skips_harmless,
                   std::uint16_t* places) {
  return (skips_harmless ? list_suspects<T, true> : list_suspects<T, false>)(x, y, out, count,
                                                                             places);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
