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

Real input;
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

// Whether numbers of 53 bits in this range are doubles.
bool fits_a_double(double low, double high, int quantum) {
  return std::isfinite(largest_size(low, high)) &&
         (quantum >= kLeastQuantum || smallest_size(low, high) > kLeastNormal);
}

// Whether it is ± the rounded product of the two, with that sign.
bool is_product(const Real& y, double sign, const Real& a, const Real& b) {
  if (!y.formula || y.formula->step <= Operand::kInput || y.formula->factor != sign) {
    return false;
  }
  const Step& step = steps.at(static_cast<std::size_t>(y.formula->step - 1));
  return step.operation == Operation::kFused && step.a == a.formula && step.b == b.formula &&
         step.c.factor == 0;
}

// y, as the result of that step if all its operands have formulas.
Real with_step(Real y, Operation operation, const Real& a, const Real& b = Real::constant(0),
               const Real& c = Real::constant(0)) {
  if (a.formula && b.formula && c.formula && y.low < y.high &&
      std::isfinite(largest_size(y.low, y.high))) {
    steps.push_back({operation, *a.formula, *b.formula, *c.formula});
    y.formula = Operand{1, static_cast<int>(steps.size())};
  }
  return y;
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

bool is_one_normal_binade(std::int64_t low, std::int64_t high) {
  return low >= kUnit && low / kUnit == high / kUnit;
}

// The numbers whose bits fall from high to low as those of `from` rise. That is a line, if neither
// leaves its binade.
Real mirrored_within_binades(const Real& from, std::int64_t low, std::int64_t high) {
  if (!is_one_normal_binade(bits_of(from.low), bits_of(from.high)) ||
      !is_one_normal_binade(low, high)) {
    return Real::unknown();
  }
  const std::int64_t old_field = bits_of(from.low) / kUnit;
  const Real one = Real::constant(1);
  const Real rise = fused(from, one, Real::constant(-from.low));
  return fused(negated(scaled(rise, static_cast<int>(low / kUnit - old_field))), one,
               Real::constant(std::bit_cast<double>(high)));
}

// The same where they fall by thirds, which is nearly a line.
Real guess(const Real& from, std::int64_t low, std::int64_t high) {
  if (!is_one_normal_binade(bits_of(from.low), bits_of(from.high)) ||
      !is_one_normal_binade(low, high)) {
    return Real::unknown();
  }
  const std::int64_t start = high + third(Word::constant(bits_of(from.low))).low;
  return with_step(Real::somewhere(std::bit_cast<double>(low), std::bit_cast<double>(high)),
                   Operation::kGuess, from, Real::constant(std::bit_cast<double>(start)));
}

}  // namespace

bool Word::is_unchanged() const {
  return follows && !is_mirrored && !is_third && low == bits_of(follows->low);
}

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
  input = Real::somewhere(low, high);
  if (!input.is_constant()) {
    input.formula = Operand{1, Operand::kInput};
  }
  return input;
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
  if (is_product(c, -1, a, b)) {  // This is its rounding error.
    const double most = std::ldexp(1.0, last_place(largest_size(c.low, c.high)));
    y = Real::somewhere(-most, most);
  }
  y.quantum = std::max(y.quantum, std::min(a.quantum + b.quantum, c.quantum));
  return with_step(y, Operation::kFused, a, b, c);
}

Real quotient(const Real& a, const Real& b) {
  if (!a.is_known() || !(b.low > 0 || b.high < 0)) {
    return Real::unknown();
  }
  if (is_power_of_two(b)) {
    return scaled(b.low < 0 ? negated(a) : a, -std::ilogb(b.low));
  }
  const auto [low, high] =
      std::minmax({a.low / b.low, a.low / b.high, a.high / b.low, a.high / b.high}, is_before);
  return with_step(Real::somewhere(low, high), Operation::kQuotient, a, b);
}

// In binary, the rounded root of a rounded square that is normal is the number itself.
Real root(const Real& a) {
  if (a.low > kLeastNormal &&
      (is_product(a, 1, input, input) || is_product(a, 1, negated(input), negated(input)))) {
    return input;
  }
  return with_step(Real::somewhere(std::sqrt(a.low), std::sqrt(a.high)), Operation::kRoot, a);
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
    return negated(
        to_real({a.low & kMagnitude, a.high & kMagnitude, a.follows, a.is_mirrored, a.is_third}));
  }
  if (a.low < 0 || a.high >= kernels::kInfinityBits<double>) {
    return Real::unknown();
  }
  if (a.follows && a.is_third) {
    return a.is_mirrored ? guess(*a.follows, a.low, a.high) : Real::unknown();
  }
  if (a.follows && a.is_mirrored) {
    return mirrored_within_binades(*a.follows, a.low, a.high);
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
  Word y = a.is_constant() ? b : b.is_constant() ? a : Word::unknown();
  const bool low_wraps = __builtin_add_overflow(a.low, b.low, &y.low);
  const bool high_wraps = __builtin_add_overflow(a.high, b.high, &y.high);
  return (low_wraps || high_wraps) && !(a.is_constant() && b.is_constant()) ? Word::unknown() : y;
}

Word difference(const Word& a, const Word& b) {
  Word y = a.is_constant() ? b : b.is_constant() ? a : Word::unknown();
  y.is_mirrored = y.is_mirrored != a.is_constant();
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

Word third(const Word& a) {
  const auto of = [](std::int64_t word) { return (word >> 32) * 0x5555'5555; };
  return a.low < 0 ? Word::unknown()
                   : Word{of(a.low), of(a.high), a.is_unchanged() ? a.follows : std::nullopt, false,
                          true};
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

Truth less(const Real& a, const Real& b) {
  return a.high < b.low ? Truth::kTrue : a.low >= b.high ? Truth::kFalse : Truth::kUndecided;
}

}  // namespace expsum::prove
