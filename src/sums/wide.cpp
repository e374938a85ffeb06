#include "src/sums/wide.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "src/sums/precise.h"

namespace expsum::detail {
namespace {

using kernels::bits_of;
using kernels::power_of_two;

constexpr int kLeastNormal = -1022;
constexpr int kLeastSubnormal = -1074;

std::int64_t size_bits(double a) { return bits_of(a) & kernels::kMagnitudeMask<double>; }

// a 2^exponent, for |exponent| up to twice the largest of a double.
DoubleDouble shifted(DoubleDouble a, int exponent) {
  const auto first = power_of_two<double>(exponent / 2);
  const auto second = power_of_two<double>(exponent - exponent / 2);
  return {a.high * first * second, a.low * first * second};
}

// Beyond this, an exponential is out of the reach of any product with doubles.
DoubleDouble within_reach(Wide exponent) {
  constexpr double kReach = 1e6;
  return std::clamp<Wide>(exponent, -kReach, kReach).narrowed();
}

}  // namespace

Wide::Wide(DoubleDouble value, int exponent) : fraction_(value.high) {
  if (size_bits(value.high) == 0 || size_bits(value.high) >= kernels::kInfinityBits<double>) {
    return;
  }
  if (size_bits(value.high) < kernels::kExponentUnit<double>) {
    value = std::copysign(static_cast<double>(size_bits(value.high)), value.high);
    exponent += kLeastSubnormal;
  }
  const int own = static_cast<int>(size_bits(value.high) >> kernels::kFractionBits<double>) - 1023;
  fraction_ = shifted(value, -own);
  exponent_ = exponent + own;
}

bool Wide::is_ordinary() const { return fraction_.high != 0 && std::isfinite(fraction_.high); }

bool is_infinite(Wide a) { return std::isinf(a.fraction_.high); }

Wide::operator double() const {
  if (exponent_ >= std::numeric_limits<double>::max_exponent) {
    return std::copysign(std::numeric_limits<double>::infinity(), fraction_.high);
  }
  if (exponent_ >= kLeastNormal) {
    return fraction_.high * power_of_two<double>(exponent_);
  }
  const double steps = shifted(fraction_, std::max(exponent_ - kLeastSubnormal, -2)).high;
  return std::copysign(std::bit_cast<double>(std::int64_t{std::llround(std::abs(steps))}), steps);
}

DoubleDouble Wide::narrowed() const {
  return shifted(fraction_, std::max(exponent_, 2 * kLeastNormal));
}

Wide operator+(Wide a, Wide b) {
  if (!a.is_ordinary() || !b.is_ordinary()) {
    return a.fraction_.high == 0 && b.is_ordinary()   ? b
           : b.fraction_.high == 0 && a.is_ordinary() ? a
                                                      : Wide(a.fraction_.high + b.fraction_.high);
  }
  if (a.exponent_ < b.exponent_) {
    std::swap(a, b);
  }
  constexpr int kLastShift = -500;
  const int shift = std::max(b.exponent_ - a.exponent_, kLastShift);
  return {a.fraction_ + shifted(b.fraction_, shift), a.exponent_};
}

Wide operator*(Wide a, Wide b) {
  return a.is_ordinary() && b.is_ordinary()
             ? Wide(a.fraction_ * b.fraction_, a.exponent_ + b.exponent_)
             : Wide(a.fraction_.high * b.fraction_.high);
}

Wide operator/(Wide a, Wide b) {
  return a.is_ordinary() && b.is_ordinary()
             ? Wide(a.fraction_ / b.fraction_, a.exponent_ - b.exponent_)
             : Wide(a.fraction_.high / b.fraction_.high);
}

std::partial_ordering operator<=>(Wide a, Wide b) {
  return a.is_ordinary() && b.is_ordinary() ? (a - b).fraction_.high <=> 0
                                            : a.fraction_.high <=> b.fraction_.high;
}

Wide pow(Wide base, int exponent) {
  Wide result = 1;
  for (; exponent > 0; exponent /= 2, base *= base) {
    result = exponent % 2 == 1 ? result * base : result;
  }
  return result;
}

Wide exp(Wide a) {
  const auto [rest, exponent] = precise::reduce_exponent(within_reach(a));
  return {precise::exp(rest), exponent};
}

Wide rough_exp(Wide a) {
  const auto [rest, exponent] = precise::reduce_exponent(within_reach(a));
  return {std::exp(rest.high), exponent};
}

}  // namespace expsum::detail
