// What eigen.hpp and simd.hpp share: the call of a function on a few lanes.
#pragma once

#include <expsum/detail/standard.hpp>
// After the check of the standard.
#include <array>
#include <bit>

namespace expsum::detail::lanes::symbols {

// Each vector that this file can pass in a register has an overload, which gives its type.
void register_of(...);

}  // namespace expsum::detail::lanes::symbols

#include <expsum/detail/lane_functions.hpp>

namespace expsum::detail::lanes {

template <class T>
concept Real = std::same_as<T, double> || std::same_as<T, float>;

template <class Function>
class WithParameter {
 public:
  // Throws for a bad one now, rather than in the middle of an array.
  explicit WithParameter(double parameter) : parameter_(parameter) { plain(std::span<double>()); }

  auto plain(auto... arguments) const { return Function::plain(arguments..., parameter_); }

 private:
  double parameter_;
};

// One register goes to the library as it is, and anything else as a span. It is always inlined,
// since files that are compiled for other processors have other registers.
template <class Function, class T, std::size_t kLanes, class... More>
[[gnu::always_inline]] inline std::array<T, kLanes> apply(const Function& f,
                                                          const std::array<T, kLanes>& x,
                                                          const More&... more) {
  if constexpr (requires {
                  f.on_registers(symbols::register_of(x), symbols::register_of(more)...);
                }) {
    using Vector = decltype(symbols::register_of(x));
    return std::bit_cast<std::array<T, kLanes>>(
        f.on_registers(std::bit_cast<Vector>(x), std::bit_cast<Vector>(more)...));
  } else {
    std::array<T, kLanes> y;
    f.plain(std::span<const T>(x), std::span<const T>(more)..., std::span<T>(y));
    return y;
  }
}

}  // namespace expsum::detail::lanes
