// Finds the elements of a call about which NumPy or SciPy may have something to report.

#if defined(EXPSUM_KERNELS_SCREENS_SUSPECTS_INL_H) == defined(EXPSUM_TARGET_TOGGLE)
#ifdef EXPSUM_KERNELS_SCREENS_SUSPECTS_INL_H
#undef EXPSUM_KERNELS_SCREENS_SUSPECTS_INL_H
#else
#define EXPSUM_KERNELS_SCREENS_SUSPECTS_INL_H
#endif

#include <array>
#include <span>

#include "../simd/array-inl.h"
#include "boxes.h"

HWY_BEFORE_NAMESPACE();
namespace expsum::kernels::HWY_NAMESPACE {

// A range, as one addition and one comparison. The sum wraps around.
template <class T>
class Interval {
 public:
  explicit Interval(BitRange<T> range)
      : shift_(static_cast<BitsOf<T>>(Unsigned{kMagnitudeMask<T>} -
                                      static_cast<Unsigned>(range.last))),
        below_(kMagnitudeMask<T> - (range.last - range.first) - 1) {}

  template <class P>
  EXPSUM_INLINE auto holds(P x) const {
    return bits(x) + shift_ > below_;
  }

 private:
  using Unsigned = std::make_unsigned_t<BitsOf<T>>;

  BitsOf<T> shift_;
  BitsOf<T> below_;
};

template <class T, bool kHasY>
class Intervals {
 public:
  explicit Intervals(const Box<T>& box) : x_(box.x), y_(box.size_of_y), result_(box.result) {}

  template <class P>
  EXPSUM_INLINE auto hold(P x, P y, P result) const {
    if constexpr (kHasY) {
      return x_.holds(x) & result_.holds(result) & y_.holds(abs(y));
    } else {
      return x_.holds(x) & result_.holds(result);
    }
  }

 private:
  Interval<T> x_;
  Interval<T> y_;
  Interval<T> result_;
};

template <class P>
EXPSUM_INLINE auto lacks(P x, BitsOf<Lane<P>> exponent_bits) {
  return ((bits(x) + kExponentUnit<Lane<P>>)&exponent_bits).equals(0);
}

template <class P>
EXPSUM_INLINE std::array<Lane<P>, P::kLanes> lanes_of(P x) {
  std::array<Lane<P>, P::kLanes> lanes;
  x.store(lanes.data());
  return lanes;
}

template <class P>
EXPSUM_INLINE NarrowPack<Lane<P>> register_of(P x, std::size_t which) {
  return {x.reg[which]};
}

// The boxes I... are tried on every pack, since a branch on scattered suspects would cost more.
template <class T, bool kHasY, bool kTracks, std::size_t... I>
HWY_NOINLINE std::size_t first_outside(const Elements<T>& shared, std::span<const Box<T>> boxes,
                                       Extremes<T>* extremes) {
  using P = WidePack<T>;
  const Elements<T> all = shared;
  [[maybe_unused]] const std::array<Intervals<T, kHasY>, sizeof...(I)> first = {
      Intervals<T, kHasY>(boxes[I])...};
  NarrowPack<T> least = 0;
  NarrowPack<T> greatest = 0;
  std::size_t i = 0;
  const auto is_clear = [&](std::size_t left) EXPSUM_LAMBDA {
    const P x = load_up_to<P>(all.x + i, left);
    const P y = kHasY ? load_up_to<P>(all.y + i, left) : x;
    const P result = load_up_to<P>(all.results + i, left);
    const auto unusual = lacks(x, kUsualBits<T>);
    if constexpr (kTracks) {
      const P usual = unless(unusual, x);
      for (std::size_t k = 0; k < kPackRegisters; ++k) {
        least = min(least, register_of(usual, k));
        greatest = max(greatest, register_of(usual, k));
      }
    }
    auto open = unusual | lacks(result, kInfinityBits<T> - kExponentUnit<T>);
    ((open = open & !first[I].hold(x, y, result)), ...);
    for (std::size_t k = sizeof...(I); HWY_UNLIKELY(any(open)); ++k) {
      if (k == boxes.size()) {
        for (const auto marks = lanes_of(only_if(open, Bits<P>(1))); const auto mark : marks) {
          if (mark != 0) {
            break;
          }
          ++i;
        }
        return false;
      }
      open = open & !Intervals<T, kHasY>(boxes[k]).hold(x, y, result);
    }
    return true;
  };
  bool goes_on = true;
  while (i + P::kLanes <= all.count && (goes_on = is_clear(P::kLanes))) {
    i += P::kLanes;
  }
  if (goes_on && i < all.count && is_clear(all.count - i)) {
    i = all.count;
  }
  if constexpr (kTracks) {
    for (const T x : lanes_of(least)) {
      extremes->least = std::min(extremes->least, x);
    }
    for (const T x : lanes_of(greatest)) {
      extremes->greatest = std::max(extremes->greatest, x);
    }
  }
  return i;
}

template <class T, bool kHasY, bool kTracks>
std::size_t first_unsettled_as(const Elements<T>& all, std::span<const Box<T>> boxes,
                               Extremes<T>* extremes) {
  return (boxes.empty()       ? first_outside<T, kHasY, kTracks>
          : boxes.size() == 1 ? first_outside<T, kHasY, kTracks, 0>
                              : first_outside<T, kHasY, kTracks, 0, 1>)(all, boxes, extremes);
}

template <class T>
std::size_t first_unsettled(const Elements<T>& all, std::span<const Box<T>> boxes,
                            Extremes<T>* extremes) {
  return (extremes != nullptr ? first_unsettled_as<T, false, true>
          : all.x == all.y    ? first_unsettled_as<T, false, false>
                              : first_unsettled_as<T, true, false>)(all, boxes, extremes);
}

template <class T>
void replace(const Elements<T>& shared, const Box<T>& box, T value) {
  using P = WidePack<T>;
  const Elements<T> all = shared;
  const Intervals<T, true> intervals(box);
  for (std::size_t i = 0; i < all.count; i += P::kLanes) {
    const std::size_t left = all.count - i;
    const P result = load_up_to<P>(all.results + i, left);
    const auto inside =
        intervals.hold(load_up_to<P>(all.x + i, left), load_up_to<P>(all.y + i, left), result);
    store_up_to(from_bits(select(inside, Bits<P>(bits_of(value)), bits(result))), all.results + i,
                left);
  }
}

template <class T>
bool classify(const T* values, std::size_t count, BitsOf<T>* classes) {
  using P = WidePack<T>;
  const Bits<P> one = 1;
  Bits<P> all = 0;
  for (std::size_t i = 0; i < count; i += P::kLanes) {
    const P x = load_up_to<P>(values + i, count - i);
    const Bits<P> each = only_if(is_below(x, kSmallestNormal<T>), one) + only_if(is_zero(x), one) +
                         unless(is_finite(x), Bits<P>(3)) + only_if(is_nan(x), one);
    store_up_to(each, classes + i, count - i);
    all = all | each;
  }
  return any(all > 0);
}

}  // namespace expsum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
