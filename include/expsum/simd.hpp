// The functions on std::experimental::simd of double and float, native or of a fixed size:
//
//   const stdx::native_simd<double> y = expsum::erf(x);
//   const auto [sines, cosines] = expsum::sincos(expsum::pow(x, 2.5));
//
// The bits are those of the span API, provided that you round to nearest. Link expsum::expsum.
//
// This header gains names with each release.
#pragma once

#include <expsum/detail/lanes.hpp>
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

#include <expsum/detail/simd_functions.inc>

}  // namespace expsum
