// Sorts suspect elements into kinds, by the classes and signs of their arguments and results.
#pragma once

#include <array>
#include <cstddef>
#include <span>

#include "kernels/screens/boxes.h"

namespace expsum::python {

// By size. Of two arguments, the later class counts.
enum class Class { kOrdinary, kLarge, kTiny, kSubnormal, kZero, kInfinite, kQuietNan, kSignalling };

// From here on SciPy's erfc underflows, and reports it also where the result is 1 or 2.
inline constexpr double kLargeArgument = 26;

// By the bits, since comparing a NaN raises a flag.
template <class T>
kernels::BitsOf<T> size_of(T x) {
  return kernels::bits_of(x) & kernels::kMagnitudeMask<T>;
}

template <class T>
bool is_normal(T x) {
  return size_of(x) >= kernels::kExponentUnit<T> && size_of(x) < kernels::kInfinityBits<T>;
}

template <class T>
bool is_normal(kernels::PartsOf<T> z) {
  return is_normal(z.re) && is_normal(z.im);
}

template <class T>
struct Classified {
  Class type;
  kernels::BitRange<T> range;  // All numbers of that class and sign.
};

template <class T>
Classified<T> classified(T x) {
  using enum Class;
  using Bits = kernels::BitsOf<T>;
  constexpr Bits kInfinity = kernels::kInfinityBits<T>;
  static constexpr std::array kOrder = {kZero,  kSubnormal, kTiny,       kOrdinary,
                                        kLarge, kInfinite,  kSignalling, kQuietNan};
  static constexpr std::array<Bits, kOrder.size() + 1> kEnds = {
      -1,
      0,
      kernels::kExponentUnit<T> - 1,
      kernels::kLeastUsual<T> - 1,
      kernels::bits_of(T{kLargeArgument}) - 1,
      kInfinity - 1,
      kInfinity,
      kInfinity + kernels::kQuietBit<T> - 1,
      kernels::kMagnitudeMask<T>};
  std::size_t place = 0;
  for (std::size_t k = 1; k < kOrder.size(); ++k) {
    place += size_of(x) > kEnds[k] ? 1U : 0U;
  }
  const Bits sign = kernels::bits_of(x) & ~kernels::kMagnitudeMask<T>;
  return {kOrder[place], {sign | (kEnds[place] + 1), sign | kEnds[place + 1]}};
}

// The kinds that a call has met, in as few boxes as come easily: the screen pays for each.
template <class T>
class Settled {
 public:
  using Box = kernels::Box<T>;

  [[nodiscard]] std::span<const Box> boxes() const { return {boxes_.data(), count_}; }

  [[nodiscard]] bool holds(T x, T y, T result) const {
    for (const Box& box : boxes()) {
      if (box.x.holds(kernels::bits_of(x)) && box.size_of_y.holds(size_of(y)) &&
          box.result.holds(kernels::bits_of(result))) {
        return true;
      }
    }
    return false;
  }

  // If there is no room, another kind is forgotten, and so will be met anew.
  void add(Box box) {
    for (std::size_t k = 0; k < count_;) {
      if (absorbs(box, boxes_[k])) {
        boxes_[k] = boxes_[--count_];
        k = 0;
      } else {
        ++k;
      }
    }
    count_ += count_ < boxes_.size() ? 1U : 0U;
    boxes_[count_ - 1] = box;
  }

 private:
  static bool joins(kernels::BitRange<T>& a, kernels::BitRange<T> b) {
    const auto [low, high] = a.first < b.first ? std::array{a, b} : std::array{b, a};
    const bool touch = (low.first < 0) == (high.first < 0) && low.last == high.first - 1;
    a = touch ? kernels::BitRange<T>{low.first, high.last} : a;
    return touch;
  }

  // Grows a by b, if the two make one box.
  static bool absorbs(Box& a, const Box& b) {
    const bool same_x = a.x == b.x;
    const bool same_y = a.size_of_y == b.size_of_y;
    const bool same_result = a.result == b.result;
    return (same_x && same_y && !same_result && joins(a.result, b.result)) ||
           (same_x && !same_y && same_result && joins(a.size_of_y, b.size_of_y)) ||
           (!same_x && same_y && same_result && joins(a.x, b.x));
  }

  std::array<Box, 128> boxes_;
  std::size_t count_ = 0;
};

}  // namespace expsum::python
