// A single complex argument. It takes a conversion, as those in arguments.hpp do.
#pragma once

#include <complex>
#include <concepts>
#include <expsum/detail/standard.hpp>

namespace expsum::detail {

template <class T>
struct OneComplex {
  std::complex<T> value;

  template <std::same_as<std::complex<T>> C>
  constexpr OneComplex(C z) : value(z) {}
};

}  // namespace expsum::detail
