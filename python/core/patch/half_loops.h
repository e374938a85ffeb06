// The loops that stand in for NumPy's of float16.
//
// As in witnesses.h, NumPy is asked about the first element of each kind that it might warn of.
#pragma once

#include <algorithm>
#include <cstdint>

#include "python/core/patch/host_loops.h"

namespace expsum::python {

class HalfWitnesses {
 public:
  using H = detail::Float16;

  explicit HalfWitnesses(const HostLoop& host) : calls_(host) {}

  // The compiler vectorises the first two loops, as long as they copy no struct.
  void examine(std::span<const H> x, std::span<const H> y) {
    std::int16_t farthest = 0;
    for (const H& result : y) {
      const int beyond_normal = (result.bits - H::kSmallestNormal) & H::kSize;
      farthest = std::max(farthest, static_cast<std::int16_t>(beyond_normal));
    }
    if (farthest < H::kInfinity - H::kSmallestNormal) [[likely]] {
      return;
    }
    std::uint16_t kinds = 0;
    std::int16_t largest = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
      kinds |= kind_of(x[i], y[i]);
      const auto size = static_cast<std::int16_t>(y[i].bits & H::kSize);
      largest = std::max(largest, size < H::kSmallestNormal ? size : std::int16_t{0});
    }
    // A subnormal result underflows unless its float was exact, which is least likely for this one.
    for (std::size_t i = 0; largest > largest_; ++i) {
      if ((y[i].bits & H::kSize) == largest) {
        largest_ = largest;
        calls_.ask(x[i]);
      }
    }
    for (std::size_t i = 0; (kinds & ~met_) != 0; ++i) {
      if (const std::uint16_t kind = kind_of(x[i], y[i]); (kind & ~met_) != 0) {
        met_ |= kind;
        calls_.ask(x[i]);
      }
    }
  }

  void finish() { calls_.clear_our_flags(); }

 private:
  // One bit, or none for a harmless element.
  static std::uint16_t kind_of(const H& x, const H& y) {
    const auto argument = static_cast<std::int16_t>(x.bits & H::kSize);
    const auto result = static_cast<std::int16_t>(y.bits & H::kSize);
    const auto bit = [](int place, bool first, bool second) {
      return static_cast<std::uint16_t>(-(int{first} & int{second}) & (1 << place));
    };
    const bool is_finite = argument < H::kInfinity;
    return bit(0, result == 0, (int{argument > 0} & int{is_finite}) != 0) |
           bit(1, result > 0, result < H::kSmallestNormal) |
           bit(2, result == H::kInfinity, is_finite) |
           bit(3, result > H::kInfinity, argument <= H::kInfinity) |
           bit(4, argument > H::kInfinity, argument < H::kInfinity + H::kQuiet);
  }

  HostCalls calls_;
  std::uint16_t met_ = 0;
  std::int16_t largest_ = 0;  // Of the subnormal results.
};

[[gnu::noinline]] inline void stand_in(const RealFunction<detail::Float16, detail::Float16>& f,
                                       const HostLoop& host, char** args, npy_intp count,
                                       const npy_intp* steps) {
  using H = detail::Float16;
  HalfWitnesses witnesses(host);
  const auto map = [&](std::span<const H> x, std::span<H> y) {
    constexpr std::size_t kLength = 1024;
    for (std::size_t i = 0; i < y.size(); i += kLength) {
      const std::size_t length = std::min(kLength, y.size() - i);
      f.array(&x[i], &y[i], length);
      witnesses.examine(x.subspan(i, length), y.subspan(i, length));
    }
  };
  const auto out = operand<H>(args, steps, 1);
  run(map, count, kept(operand<const H>(args, steps, 0), out), out);
  witnesses.finish();
}

}  // namespace expsum::python
