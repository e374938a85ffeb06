#include "src/sums/precise.h"

#include <array>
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

DoubleDouble gaussian_scale(double variance) {
  const auto [reduced, half_exponent] = kernels::split_even_exponent(variance);
  return 1 / sqrt(2 * reduced) * kernels::power_of_two<double>(-half_exponent);
}

DoubleDouble exp(DoubleDouble a) {
  const auto [rest, exponent] = reduce_exponent(a);
  // e^r - 1 for a 256th of the rest, where only the first terms need two doubles. Then doublings.
  constexpr int kDoublings = 8;
  constexpr double kShare = 1.0 / (1 << kDoublings);
  const DoubleDouble r = {rest.high * kShare, rest.low * kShare};
  const double x = r.high;
  DoubleDouble sum = 1.0 / 720 + x * (1.0 / 5040 + x * (1.0 / 40320 + x / 362880));
  constexpr std::array<DoubleDouble, 5> kLeading = {1 / DoubleDouble(120), 1 / DoubleDouble(24),
                                                    1 / DoubleDouble(6), 0.5, 1};
  for (const DoubleDouble& coefficient : kLeading) {
    sum = sum * r + coefficient;
  }
  sum = sum * r;
  for (int i = 0; i < kDoublings; ++i) {
    sum = sum * (sum + 2);
  }
  sum = sum + 1;
  const auto power = kernels::power_of_two<double>(exponent);
  return {sum.high * power, sum.low * power};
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
