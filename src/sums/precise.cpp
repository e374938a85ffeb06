#include "src/sums/precise.h"

#include <cmath>

namespace expsum::detail::precise {
namespace {

constexpr int kTaylorTerms = 26;  // Enough for arguments up to 1/2.

}  // namespace

ReducedExponent reduce_exponent(DoubleDouble a) {
  const double k = std::floor(a.high / kLn2.high + 0.5);
  return {a - kLn2 * k, static_cast<int>(k)};
}

DoubleDouble sqrt(DoubleDouble a) {
  const DoubleDouble root = std::sqrt(a.high);
  return root + (a - root * root) / (2 * root);
}

DoubleDouble exp(DoubleDouble a) {
  const auto [rest, exponent] = reduce_exponent(a);
  DoubleDouble sum = 1;
  for (int n = kTaylorTerms; n > 0; --n) {
    sum = 1 + sum * rest / n;
  }
  return sum * kernels::power_of_two<double>(exponent);
}

DoubleDouble log(DoubleDouble a) {
  const auto [reduced, half_exponent] = kernels::split_even_exponent(a.high);
  const DoubleDouble m{reduced, a.low == 0 ? 0 : std::ldexp(a.low, -2 * half_exponent)};
  // Halley's method, from a start within 0.19 of the root: each step cubes the error.
  DoubleDouble y = 2 * (reduced - 1) / (reduced + 1);
  for (int step = 0; step < 4; ++step) {
    const DoubleDouble power = exp(y);
    y = y + 2 * (m - power) / (m + power);
  }
  return y + kLn2 * (2 * half_exponent);
}

Angle angle(DoubleDouble radians) {
  constexpr int kDoublings = 9;
  const DoubleDouble r = radians / (1 << kDoublings);
  Angle result{1, 0};
  for (int n = kTaylorTerms; n > 0; --n) {  // Horner's rule for e^(ir).
    result = {1 - result.sine * r / n, result.cosine * r / n};
  }
  for (int i = 0; i < kDoublings; ++i) {
    const auto [c, s] = result;
    result = {c * c - s * s, 2 * c * s};
  }
  return result;
}

DoubleDouble split_at(DoubleDouble a, int bits) {
  const double high = std::ldexp(std::floor(std::ldexp(a.high, bits) + 0.5), -bits);
  return {high, (a - high).high};
}

}  // namespace expsum::detail::precise
