#include "tools/prove/record/tracked.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

#include "kernels/simd/format.h"

namespace expsum::prove {
namespace {

using kernels::bits_of;

constexpr int kDigits = 53;
constexpr int kLeastQuantum = -1074;
constexpr int kQuantumOfZero = 1 << 20;
constexpr double kLeastNormal = kernels::kSmallestNormal<double>;
constexpr std::int64_t kUnit = kernels::kExponentUnit<double>;
constexpr std::int64_t kMagnitude = kernels::kMagnitudeMask<double>;

std::vector<Step> steps;

bool is_before(double a, double b) {
  return a < b || (a == b && std::signbit(a) && !std::signbit(b));
}

double smallest_size(double low, double high) { return std::max({low, -high, 0.0}); }
double largest_size(double low, double high) { return std::max(-low, high); }

int last_place(double size) { return std::ilogb(std::max(size, kLeastNormal)) - (kDigits - 1); }

bool is_zero(const Real& a) { return a.is_constant() && a.low == 0; }

bool is_power_of_two(const Real& a) {
  return a.is_constant() && std::isnormal(a.low) && bits_of(a.low) % kUnit == 0;
}

bool are_opposite(const Real& a, const Real& b) {
  return a.formula && b.formula && a.formula->step == b.formula->step &&
         a.formula->factor == -b.formula->factor;
}

// Whether rounding to 53 bits gives what rounding to a double does.
bool fits_a_double(double low, double high, int quantum) {
  return std::isfinite(largest_size(low, high)) &&
         (quantum >= kLeastQuantum || smallest_size(low, high) > kLeastNormal);
}

// Rounding is monotone, so the extremes of a b + c lie at the corners.
Real range_of_fused(const Real& a, const Real& b, const Real& c) {
  double low = std::numeric_limits<double>::infinity();
  double high = -low;
  for (const double u : {a.low, a.high}) {
    for (const double v : {b.low, b.high}) {
      const double lower = std::fma(u, v, c.low);
      const double upper = std::fma(u, v, c.high);
      if (std::isnan(lower) || std::isnan(upper)) {
        return Real::unknown();
      }
      low = std::min(low, lower, is_before);
      high = std::max(high, upper, is_before);
    }
  }
  return Real::somewhere(low, high);
}

// The numbers whose bits are those of `from`, moved by whole binades to between low and high, where
// one of the two is subnormal.
Real moved_within_binades(const Real& from, std::int64_t low, std::int64_t high) {
  const std::int64_t old_field = bits_of(from.low) / kUnit;
  const std::int64_t new_field = low / kUnit;
  if (high > (new_field + 1) * kUnit) {  // So `from` is in one binade too.
    return Real::unknown();
  }
  const auto base = [](std::int64_t field) { return std::bit_cast<double>(field * kUnit); };
  const auto shift = std::max<std::int64_t>(new_field, 1) - std::max<std::int64_t>(old_field, 1);
  const Real one = Real::constant(1);
  const Real fraction = fused(from, one, Real::constant(-base(old_field)));
  return fused(scaled(fraction, static_cast<int>(shift)), one, Real::constant(base(new_field)));
}

}  // namespace

Real Real::constant(double value) { return somewhere(value, value); }

Real Real::somewhere(double low, double high) {
  const double size = smallest_size(low, high);
  if (!(low <= high) || std::isinf(size)) {
    return {low, high, low == high ? std::optional(Operand{low}) : std::nullopt, 0};
  }
  if (low < high) {
    return {low, high, {}, last_place(size)};
  }
  const auto digits = static_cast<std::uint64_t>(bits_of(size) | kUnit);
  return {low, high, Operand{low},
          size == 0 ? kQuantumOfZero : last_place(size) + std::countr_zero(digits)};
}

Real Real::unknown() { return constant(std::numeric_limits<double>::quiet_NaN()); }

Real start_record(double low, double high) {
  steps.clear();
  Real x = Real::somewhere(low, high);
  if (!x.is_constant()) {
    x.formula = Operand{1, Operand::kInput};
  }
  return x;
}

const std::vector<Step>& recorded_steps() { return steps; }

Real fused(const Real& a, const Real& b, const Real& c) {
  Real y = range_of_fused(a, b, c);
  if (!y.is_known() || y.is_constant()) {
    return y;
  }
  if (is_zero(a) || is_zero(b)) {
    return c;
  }
  if (is_zero(c) && (is_power_of_two(a) || is_power_of_two(b))) {
    const auto& [power, other] = is_power_of_two(a) ? std::pair(a, b) : std::pair(b, a);
    return scaled(power.low < 0 ? negated(other) : other, std::ilogb(power.low));
  }
  if (b.is_constant() && b.low == 1 && are_opposite(a, c)) {
    return Real::constant(0);
  }
  const int quantum = std::min(a.quantum + b.quantum, c.quantum);
  y.quantum = std::max(y.quantum, quantum);
  if (a.formula && b.formula && c.formula && fits_a_double(y.low, y.high, quantum)) {
    const bool exact = std::ilogb(largest_size(y.low, y.high)) < quantum + kDigits;
    steps.push_back({*a.formula, *b.formula, *c.formula, exact});
    y.formula = Operand{1, static_cast<int>(steps.size())};
  }
  return y;
}

Real negated(const Real& a) {
  Real y{-a.high, -a.low, a.formula, a.quantum};
  if (y.formula) {
    y.formula->factor = -y.formula->factor;
  }
  return y;
}

Real absolute(const Real& a) {
  if (a.is_constant()) {
    return Real::constant(std::abs(a.low));
  }
  return a.low > 0 ? a : a.high < 0 ? negated(a) : Real::unknown();
}

Real least(const Real& a, const Real& b) {
  return a.high <= b.low ? a : b.high <= a.low ? b : Real::unknown();
}

Real scaled(const Real& a, int exponent) {
  Real y = Real::somewhere(std::ldexp(a.low, exponent), std::ldexp(a.high, exponent));
  if (a.formula && !y.is_constant() && fits_a_double(y.low, y.high, a.quantum + exponent)) {
    const double factor = std::ldexp(a.formula->factor, exponent);
    if (factor != 0 && std::isfinite(factor)) {
      y.formula = Operand{factor, a.formula->step};
    }
    y.quantum = std::max(y.quantum, a.quantum + exponent);
  }
  return y;
}

Word to_bits(const Real& a) {
  if (a.is_known() && bits_of(a.low) == bits_of(a.high)) {
    return Word::constant(bits_of(a.low));
  }
  if (a.low > 0) {
    return {bits_of(a.low), bits_of(a.high), a};
  }
  if (a.high < 0) {
    return {bits_of(a.high), bits_of(a.low), negated(a)};
  }
  return Word::unknown();
}

Real to_real(const Word& a) {
  if (a.is_constant()) {
    return Real::constant(std::bit_cast<double>(a.low));
  }
  if (a.high < 0) {
    return negated(to_real({a.low & kMagnitude, a.high & kMagnitude, a.follows}));
  }
  if (a.low < 0 || a.high >= kernels::kInfinityBits<double>) {
    return Real::unknown();
  }
  const std::int64_t offset = a.follows ? a.low - bits_of(a.follows->low) : 0;
  if (!a.follows || offset % kUnit != 0) {
    return Real::somewhere(std::bit_cast<double>(a.low), std::bit_cast<double>(a.high));
  }
  if (offset == 0) {
    return *a.follows;
  }
  if (a.low >= kUnit && a.follows->low >= kLeastNormal) {
    return scaled(*a.follows, static_cast<int>(offset / kUnit));
  }
  return moved_within_binades(*a.follows, a.low, a.high);
}

Word sum(const Word& a, const Word& b) {
  Word y{0, 0, a.is_constant() ? b.follows : b.is_constant() ? a.follows : std::nullopt};
  const bool low_wraps = __builtin_add_overflow(a.low, b.low, &y.low);
  const bool high_wraps = __builtin_add_overflow(a.high, b.high, &y.high);
  return (low_wraps || high_wraps) && !(a.is_constant() && b.is_constant()) ? Word::unknown() : y;
}

Word difference(const Word& a, const Word& b) {
  Word y{0, 0, b.is_constant() ? a.follows : std::nullopt};
  const bool low_wraps = __builtin_sub_overflow(a.low, b.high, &y.low);
  const bool high_wraps = __builtin_sub_overflow(a.high, b.low, &y.high);
  return (low_wraps || high_wraps) && !(a.is_constant() && b.is_constant()) ? Word::unknown() : y;
}

// Decided if the mask keeps only bits above all those that vary.
Word both(const Word& a, const Word& mask) {
  const auto varying = std::bit_width(static_cast<std::uint64_t>(a.low ^ a.high));
  const auto first_kept = std::countr_zero(static_cast<std::uint64_t>(mask.low));
  const bool decided = mask.is_constant() && static_cast<int>(varying) <= first_kept;
  return decided ? Word::constant(a.low & mask.low) : Word::unknown();
}

Word either(const Word& a, const Word& mask) {
  const Word common = both(a, mask);
  return common.is_constant() ? sum(a, difference(mask, common)) : Word::unknown();
}

Word shifted_left(const Word& a, int count) {
  return a.is_constant() ? Word::constant(a.low << count) : Word::unknown();
}

Word shifted_right(const Word& a, int count) {
  const Word kept = both(a, Word::constant(-(std::int64_t{1} << count)));
  const auto shifted = static_cast<std::int64_t>(static_cast<std::uint64_t>(kept.low) >> count);
  return kept.is_constant() ? Word::constant(shifted) : kept;
}

Truth less(const Word& a, const Word& b) {
  return a.high < b.low ? Truth::kTrue : a.low >= b.high ? Truth::kFalse : Truth::kUndecided;
}

}  // namespace expsum::prove
