// The parameters of functions such as expsum::sin, for single values.
//
// They take a conversion, and so lose to any other function of that name. After
// `using namespace expsum`, sin(x) and pow(x, 2) still mean those of <cmath>.
#pragma once

#include <concepts>
#include <expsum/detail/standard.hpp>

namespace expsum::detail {

struct Float {
  float value;

  template <std::same_as<float> T>
  constexpr Float(T x) : value(x) {}
};

// A function of these is a template, so that floats prefer the other one.
struct Double {
  double value;

  template <class T>
  requires std::integral<T> || std::same_as<T, float> || std::same_as<T, double>
  constexpr Double(T x) : value(static_cast<double>(x)) {}
};

}  // namespace expsum::detail
