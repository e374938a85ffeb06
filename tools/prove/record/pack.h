// A pack type on which the kernels run unchanged, and which records. It stands in for everything
// that kernels/simd/ builds from instructions, so this is what the proofs assume of those.
#pragma once

#include <hwy/highway.h>

// The formulas are those of the targets with FMA, whatever runs the recorder.
#undef HWY_NATIVE_FMA
#define HWY_NATIVE_FMA 1

#include <algorithm>
#include <cmath>

#include "kernels/simd/exponent-inl.h"
#include "kernels/simd/input-inl.h"
#include "kernels/simd/lookup-inl.h"
#include "tools/prove/record/pieces.h"

namespace expsum::prove {

namespace simd = kernels::HWY_NAMESPACE;

// The ways in which a target can take a kernel's formula.
struct Plain {
  static constexpr bool kFuses = true;
};

struct Scaling : Plain {};  // AVX-512, for which kHasScale holds.

struct Unfused : Plain {  // Only for code that does not ask for kHasFma.
  static constexpr bool kFuses = false;
};

struct Condition {
  Truth truth;

  Condition operator&(Condition b) const { return {std::min(truth, b.truth)}; }
  Condition operator|(Condition b) const { return {std::max(truth, b.truth)}; }
  Condition operator!() const { return {static_cast<Truth>(2 - static_cast<int>(truth))}; }

  template <class Value>
  [[nodiscard]] Value choose(const Value& yes, const Value& no) const {
    return truth == Truth::kTrue ? yes : truth == Truth::kFalse ? no : Value::unknown();
  }

  // A kernel asks this for its flags, or to skip work whose result no lane would select.
  friend bool any(Condition a) { return a.truth != Truth::kFalse; }
};

// Set when a branch is taken that is not right for all inputs. The record is then void.
inline bool is_branch_undecided = false;

inline bool holds(Condition where) {
  is_branch_undecided = is_branch_undecided || where.truth == Truth::kUndecided;
  return where.truth == Truth::kTrue;
}

template <class Target>
struct Recorded;

template <class Target>
struct RecordedBits {
  using B = RecordedBits;

  Word word;

  RecordedBits(const Word& value) : word(value) {}
  RecordedBits(std::int64_t value) : word(Word::constant(value)) {}

  B operator+(const B& b) const { return sum(word, b.word); }
  B operator-(const B& b) const { return difference(word, b.word); }
  B operator&(const B& b) const { return both(word, b.word); }
  B operator|(const B& b) const { return either(word, b.word); }
  Condition operator<(const B& b) const { return {less(word, b.word)}; }
  Condition operator>(const B& b) const { return b < *this; }
  [[nodiscard]] Condition equals(const B& b) const { return !((*this < b) | (b < *this)); }

  friend B rough_third(const B& a) { return third(a.word); }
  friend B max(const B& a, const B& b) { return (a < b).choose(b.word, a.word); }
  friend B select(Condition where, const B& yes, const B& no) {
    return where.choose(yes.word, no.word);
  }
  friend B only_if(Condition where, const B& a) { return where.choose(a.word, Word::constant(0)); }
  friend Recorded<Target> from_bits(const B& a) { return to_real(a.word); }

  friend Recorded<Target> exponent_field(const B& a) {
    const Word field = both(a.word, Word::constant(-kernels::kExponentUnit<double>));
    const auto value = static_cast<double>(field.low >> kernels::kFractionBits<double>);
    return field.is_constant() ? Real::constant(value) : Real::unknown();
  }
};

template <int kCount, class Target>
RecordedBits<Target> shift_left(const RecordedBits<Target>& a) {
  return shifted_left(a.word, kCount);
}

template <int kCount, class Target>
RecordedBits<Target> shift_right(const RecordedBits<Target>& a) {
  return shifted_right(a.word, kCount);
}

template <class Target>
struct Recorded {
  using P = Recorded;
  using Tag = Target;
  using Lane = double;
  using Bits = RecordedBits<Target>;
  using Truth = Condition;

  Real real;

  Recorded(const Real& value) : real(value) {}
  Recorded(double value) : real(Real::constant(value)) {}

  P operator+(const P& b) const { return fused(real, Real::constant(1), b.real); }
  P operator-(const P& b) const { return *this + -b; }
  P operator*(const P& b) const { return fused(real, b.real, Real::constant(-0.0)); }
  P operator/(const P& b) const { return quotient(real, b.real); }
  P operator-() const { return negated(real); }
  P operator|(const P& b) const { return from_bits(bits(*this) | bits(b)); }
  Condition operator<(const P& b) const { return {less(real, b.real)}; }
  Condition operator>(const P& b) const { return b < *this; }

  friend P mul_add(const P& a, const P& b, const P& c) {
    return Target::kFuses ? P(fused(a.real, b.real, c.real)) : a * b + c;
  }
  friend P mul_sub(const P& a, const P& b, const P& c) { return mul_add(a, b, -c); }
  friend P neg_mul_add(const P& a, const P& b, const P& c) { return mul_add(-a, b, c); }

  friend P sqrt(const P& a) { return root(a.real); }
  friend P abs(const P& a) { return absolute(a.real); }
  friend P min(const P& a, const P& b) { return least(a.real, b.real); }
  friend P max(const P& a, const P& b) { return -min(-a, -b); }
  friend P min_magnitude(const P& a, const P& b) { return min(abs(a), b); }
  friend Bits bits(const P& a) { return to_bits(a.real); }

  friend P select(Condition where, const P& yes, const P& no) {
    return where.choose(yes.real, no.real);
  }
  friend P only_if(Condition where, const P& a) { return select(where, a, P(0)); }
  friend P unless(Condition where, const P& a) { return select(where, P(0), a); }

  friend P with_sign(const P& a, const P& b) {
    return a.real.low >= 0 ? select(bits(b) < 0, -a, a) : P(Real::unknown());
  }

  friend bool all_within(const P& x, simd::Range<double> range) {
    const Bits word = bits(range.signs == simd::Signs::kBoth ? abs(x) : x);
    return holds((word > kernels::bits_of(range.lower) - 1) &
                 (word < kernels::bits_of(range.upper)));
  }
  friend bool all_within(const P& x, simd::Window<double> window) {
    return all_within(x, simd::Range<double>{std::ldexp(window.upper, -window.binades),
                                             window.upper, window.signs});
  }
  friend bool all_above_minus(const P& x, double size) { return holds(x > -size); }

  // The last 32 bits of a number that was moved may be anything.
  friend P clamp_magnitude(const P& x, double lower, double upper) {
    constexpr std::int64_t kTrailing = simd::kTrailingBits<double>;
    const auto near = [](double end) {
      const std::int64_t first = kernels::bits_of(end) & ~kTrailing;
      return Word{first, first | kTrailing, {}};
    };
    const P a = abs(x);
    return select(bits(a) < near(lower).low, to_real(near(lower)),
                  select(bits(a) > near(upper).high, to_real(near(upper)), a));
  }

  friend P exponent_of(const P& a) {
    const Condition normal = (bits(a) > kernels::kExponentUnit<double> - 1) & simd::is_finite(a);
    return select(normal, exponent_field(bits(a) - kernels::bits_of(1.0)), Real::unknown());
  }

  friend P scale(const P& a, const P& exponent) {
    const bool decided = exponent.real.is_constant() && std::abs(exponent.real.low) < 4096;
    return decided ? scaled(a.real, static_cast<int>(std::floor(exponent.real.low)))
                   : Real::unknown();
  }
};

// If set, a look-up by the bits of the first step gives this row. That lets one record stand for
// all angles whose counts of steps are equal but for whole turns.
inline std::optional<int> assumed_row;

inline bool is_first_step(const Word& a) {
  return a.is_unchanged() && a.follows->formula == Operand{1, 1};
}

}  // namespace expsum::prove

namespace expsum::kernels::HWY_NAMESPACE {

template <>
inline constexpr bool kHasScale<prove::Plain> = false;
template <>
inline constexpr bool kHasScale<prove::Scaling> = true;
template <std::size_t kRows>
inline constexpr bool kPermutes<prove::Plain, kRows> = true;
template <std::size_t kRows>
inline constexpr bool kPermutes<prove::Scaling, kRows> = true;

template <class Target, const auto& kTable, Loads kLoads>
struct SmallRows<prove::Recorded<Target>, kTable, kLoads> {
  prove::RecordedBits<Target> index;

  template <std::size_t kColumn>
  [[nodiscard]] prove::Recorded<Target> column() const {
    if (prove::assumed_row && std::size(kTable) == prove::kRowsOfAngles &&
        prove::is_first_step(index.word)) {
      return kTable[*prove::assumed_row][kColumn];
    }
    if (!index.word.is_constant()) {
      return prove::Real::unknown();
    }
    return kTable[static_cast<std::size_t>(index.word.low) % std::size(kTable)][kColumn];
  }
};

template <class Target, std::size_t kColumns>
class RowsInMemory<prove::Recorded<Target>, kColumns> {
 public:
  template <std::size_t kRows>
  RowsInMemory(const double (&table)[kRows][kColumns], const prove::RecordedBits<Target>& index,
               std::size_t first = 0) {
    const auto row = first + static_cast<std::size_t>(index.word.low & kTrailingBits<double>);
    if (index.word.is_constant() && row < kRows) {
      row_ = table[row];
    }
  }

  template <std::size_t kColumn>
  [[nodiscard]] prove::Recorded<Target> column() const {
    return row_ ? prove::Real::constant(row_[kColumn]) : prove::Real::unknown();
  }

 private:
  const double* row_ = nullptr;
};

}  // namespace expsum::kernels::HWY_NAMESPACE
