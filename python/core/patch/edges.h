// Which arguments put an element of a distribution or a Bessel function on an edge of its domain.
//
// A NaN always does. A zero or an infinity does in some places only: iv(0, x) and stdtr(inf, t) are
// ordinary. So each place is tried once, with ordinary numbers in the others.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <tuple>

#include "kernels/simd/saved_flags.h"
#include "python/core/patch/kinds.h"

namespace expsum::python {

// Ours has compute(y, count, x...).
template <class Ours, class T, std::size_t kArguments>
class Edges {
 public:
  Edges() {
    const kernels::SavedFlags flags;
    Point point{};
    point.fill(T{0.75});
    for (std::size_t k = 0; gives_a_limit(point) && k + 1 < kArguments; ++k) {
      point[k] = static_cast<T>(k + 1);  // Counts must be whole.
    }
    for (std::size_t k = 0; k < kArguments; ++k) {
      const auto is_edge = [&](T x) {
        Point moved = point;
        moved[k] = x;
        return !gives_a_limit(point) && gives_a_limit(moved);
      };
      constexpr T kInfinity = std::numeric_limits<T>::infinity();
      places_[k] = {is_edge(0), is_edge(kInfinity), is_edge(-kInfinity)};
    }
    flags.clear_new_ones();
  }

  template <class... X>
  [[nodiscard]] bool holds(X... x) const {
    const Place* place = places_.data();
    return (place++->is_edge(x) || ...);
  }

  // Sets a mark for each element that is on an edge, and returns their number.
  template <class... X>
  std::size_t mark(std::uint8_t* marks, std::size_t count, const X*... x) const {
    std::fill_n(marks, count, 0);
    std::uint16_t found = 0;
    const Place* place = places_.data();
    for (const T* argument : {x...}) {
      if (const Place here = *place++; found < count) {
        found = 0;
        for (std::size_t i = 0; i < count; ++i) {
          marks[i] |= here.is_edge(argument[i]);
          found += marks[i];
        }
      }
    }
    return found;
  }

  // What an edge gives.
  static bool is_limit(T y) {
    const auto word = kernels::bits_of(y);
    return !is_normal(y) || word == kernels::bits_of(T{1}) || word == kernels::bits_of(T{0.5});
  }

 private:
  using Point = std::array<T, kArguments>;

  // Whether those values of an argument are edges.
  struct Place {
    bool zero;
    bool plus_infinity;
    bool minus_infinity;

    // On 32 bits and without a branch, so that a loop over it is vectorised on any processor.
    [[nodiscard]] bool is_edge(T x) const {
      constexpr int kTrailing = 8 * sizeof(T) - 32;
      constexpr auto kInfinity =
          static_cast<std::int32_t>((kernels::kInfinityBits<T>) >> kTrailing);
      const auto word = std::bit_cast<std::make_unsigned_t<kernels::BitsOf<T>>>(x);
      const int has_more = kTrailing > 0 && static_cast<std::uint32_t>(word) != 0 ? 1 : 0;
      const auto leading = static_cast<std::int32_t>(word >> kTrailing) | has_more;
      const std::int32_t size = leading & INT32_MAX;
      return ((size > kInfinity) | (zero & (size == 0)) | (plus_infinity & (leading == kInfinity)) |
              (minus_infinity & (leading == (kInfinity | INT32_MIN)))) != 0;
    }
  };

  static bool gives_a_limit(const Point& point) {
    T y = 0;
    std::apply([&](const auto&... x) { Ours::compute(&y, 1, &x...); }, point);
    return is_limit(y);
  }

  std::array<Place, kArguments> places_{};
};

}  // namespace expsum::python
