// The functions on std::experimental::simd of double and float, native or of a fixed size:
//
//   const stdx::native_simd<double> y = expsum::erf(x);
//   const auto [sines, cosines] = expsum::sincos(expsum::pow(x, 2.5));
//
// The bits are those of the span API, provided that you round to nearest. Link expsum::expsum.
#pragma once

#include <expsum/lanes.hpp>
// After the check of the standard.
#include <experimental/simd>

namespace expsum {

namespace detail {

template <class T, class Abi>
using Simd = std::experimental::simd<T, Abi>;

template <class T, class Abi>
[[gnu::always_inline]] inline auto lanes_of(const Simd<T, Abi>& x) {
  std::array<T, Simd<T, Abi>::size()> values;
  x.copy_to(values.data(), std::experimental::element_aligned);
  return values;
}

template <class Function, class Values, class... More>
[[gnu::always_inline]] inline Values simd_map(const Function& function, const Values& x,
                                              const More&... more) {
  return {lanes::apply(function, lanes_of(x), lanes_of(more)...).data(),
          std::experimental::element_aligned};
}

}  // namespace detail

// `None` is empty. It makes a function lose to the standard library's in a call that sees both.
#define EXPSUM_SIMD detail::Simd<T, Abi>
#define EXPSUM_OF_SIMD                                       \
  template <detail::lanes::Real T, class Abi, class... None> \
  [[nodiscard, gnu::always_inline]] inline std::enable_if_t<sizeof...(None) == 0, EXPSUM_SIMD>

#define EXPSUM_ON_SIMD_Unary(name, Function) \
  EXPSUM_OF_SIMD name(const EXPSUM_SIMD& x, None...) { return detail::simd_map(Function{}, x); }

#define EXPSUM_ON_SIMD_WithVariance(name, Function)                                               \
  EXPSUM_ON_SIMD_Unary(name, Function) EXPSUM_OF_SIMD name(const EXPSUM_SIMD& x, double variance, \
                                                           None...) {                             \
    return detail::simd_map(detail::lanes::WithVariance<Function>(variance), x);                  \
  }

#define EXPSUM_ON_SIMD_Binary(name, Function)                                     \
  EXPSUM_OF_SIMD name(const EXPSUM_SIMD& x, const EXPSUM_SIMD& y, None...) {      \
    return detail::simd_map(Function{}, x, y);                                    \
  }                                                                               \
  EXPSUM_OF_SIMD name(const EXPSUM_SIMD& x, std::type_identity_t<T> y, None...) { \
    return detail::simd_map(Function{}, x, EXPSUM_SIMD(y));                       \
  }                                                                               \
  EXPSUM_OF_SIMD name(std::type_identity_t<T> x, const EXPSUM_SIMD& y, None...) { \
    return detail::simd_map(Function{}, EXPSUM_SIMD(x), y);                       \
  }

#define EXPSUM_ON_SIMD_TwoResults(name, Function)
#define EXPSUM_ON_SIMD(Shape, name, Kernel, ...) EXPSUM_ON_SIMD_##Shape(name, detail::lanes::Kernel)
EXPSUM_FUNCTION_LIST(EXPSUM_ON_SIMD)

template <detail::lanes::Real T, class Abi>
[[nodiscard, gnu::always_inline]] inline auto sincos(const EXPSUM_SIMD& x) {
  return std::pair(expsum::sin(x), expsum::cos(x));
}

#undef EXPSUM_OF_SIMD
#undef EXPSUM_ON_SIMD
#undef EXPSUM_ON_SIMD_Binary
#undef EXPSUM_ON_SIMD_TwoResults
#undef EXPSUM_ON_SIMD_Unary
#undef EXPSUM_ON_SIMD_WithVariance
#undef EXPSUM_SIMD

}  // namespace expsum
