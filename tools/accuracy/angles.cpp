#include "tools/accuracy/angles.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numbers>
#include <utility>

#include "kernels/simd/format.h"
#include "tools/accuracy/big.h"

namespace expsum::accuracy {
namespace {

// 2^exponent 2/π, modulo 4.
Big quarter_turns(int exponent) {
  mpfr_t value;
  mpfr_init2(value, std::max(exponent, 0) + 2 * Big::kBits);
  mpfr_const_pi(value, MPFR_RNDN);
  mpfr_ui_div(value, 1, value, MPFR_RNDN);
  mpfr_mul_2si(value, value, exponent - 1, MPFR_RNDN);
  mpfr_frac(value, value, MPFR_RNDN);
  const Big turns = Big::of(mpfr_set, static_cast<mpfr_srcptr>(value));
  mpfr_clear(value);
  return 4 * turns;
}

// The last denominator below `limit` in the continued fraction of x.
double best_multiplier(Big x, double limit) {
  double earlier = 0;
  double last = 1;
  for (;;) {
    x = 1 / (x - floor(x));
    const double next = (floor(x) * last + earlier).to_double();
    if (!(next < limit)) {
      return last;
    }
    earlier = std::exchange(last, next);
  }
}

}  // namespace

template <class T>
const std::vector<double>& hardest_angles() {
  using Limits = std::numeric_limits<T>;
  static const std::vector<double> kAngles = [] {
    std::vector<double> angles;
    for (int unit = 1 - Limits::digits; unit <= Limits::max_exponent - Limits::digits; ++unit) {
      const double multiplier =
          best_multiplier(quarter_turns(unit), std::ldexp(1.0, Limits::digits));
      angles.push_back(std::ldexp(multiplier, unit));
    }
    return angles;
  }();
  return kAngles;
}

template const std::vector<double>& hardest_angles<double>();
template const std::vector<double>& hardest_angles<float>();

ReducedAngle reduce_angle(float x) {
  constexpr int kFirstField = 127 + 23;  // From here on, floats are integers.
  // For each binade three parts, of which the first two are short enough for exact products.
  static const auto kParts = [] {
    std::array<std::array<double, 3>, 255 - kFirstField> parts{};
    for (int unit = 0; unit < std::ssize(parts); ++unit) {
      const Big all = quarter_turns(unit);
      const Big first = floor(all * 0x1p27) * 0x1p-27;
      const Big second = floor((all - first) * 0x1p56) * 0x1p-56;
      parts[unit] = {first.to_double(), second.to_double(), (all - first - second).to_double()};
    }
    return parts;
  }();
  const int unit = (kernels::bits_of(std::abs(x)) >> 23) - kFirstField;
  if (unit < 0 || !std::isfinite(x)) {
    return {0, x};
  }
  const double m = x * kernels::power_of_two<double>(-unit);
  const auto [first, second, third] = kParts[unit];
  const double whole =
      (m * first + m * second + kernels::kRounder<double>)-kernels::kRounder<double>;
  return {static_cast<int>(whole) & 3,
          (((m * first - whole) + m * second) + m * third) * (std::numbers::pi / 2)};
}

}  // namespace expsum::accuracy
