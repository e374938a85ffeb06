// Arithmetic on all doubles of a range at once, which keeps a record of what it does.
//
// A kernel mixes arithmetic with comparisons, look-ups and work on the bits. On a short enough
// range of inputs those come out the same for every input, and a plain formula is left. Where they
// do not, a value loses its formula, and so does all that depends on it.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace expsum::prove {

// factor times the value of a step. Unless it is a constant, the factor is ± a power of two.
struct Operand {
  static constexpr int kConstant = -1;
  static constexpr int kInput = 0;  // |x|. The steps are numbered from 1.

  double factor;
  int step = kConstant;

  bool operator==(const Operand&) const = default;
};

enum class Operation : char { kFused = '+', kQuotient = '/', kRoot = 'r', kGuess = 'g' };

// a b + c, a / b or √a, rounded to a double. It does not overflow. An unused operand is 0.
// A guess has the bits of b less the third() of those of a.
struct Step {
  Operation operation;
  Operand a;
  Operand b{0};
  Operand c{0};
};

// Every value that a double of the kernel can take. -0 counts as less than +0.
struct Real {
  double low;
  double high;
  std::optional<Operand> formula;
  int quantum;  // All values are multiples of 2^quantum.

  static Real constant(double value);
  static Real somewhere(double low, double high);
  static Real unknown();

  [[nodiscard]] bool is_known() const { return low <= high; }
  [[nodiscard]] bool is_constant() const { return low == high; }
};

// The same for a 64-bit integer.
struct Word {
  std::int64_t low;
  std::int64_t high;
  std::optional<Real> follows;  // A positive number whose bits differ from these by a constant.
  bool is_mirrored = false;     // They fall as those of that number rise.
  bool is_third = false;        // It is the third() of its bits that they follow.

  static Word constant(std::int64_t value) { return {value, value, {}}; }
  static Word unknown() { return {INT64_MIN, INT64_MAX, {}}; }

  [[nodiscard]] bool is_constant() const { return low == high; }

  // Whether these are just the bits of the number that they follow.
  [[nodiscard]] bool is_unchanged() const;
};

enum class Truth { kFalse, kUndecided, kTrue };

// Forgets all steps, and gives |x| for 0 <= low <= |x| <= high.
Real start_record(double low, double high);
const std::vector<Step>& recorded_steps();

Real fused(const Real& a, const Real& b, const Real& c);
Real quotient(const Real& a, const Real& b);
Real root(const Real& a);
Real negated(const Real& a);
Real absolute(const Real& a);
Real least(const Real& a, const Real& b);
Real scaled(const Real& a, int exponent);

Word to_bits(const Real& a);
Real to_real(const Word& a);
Word sum(const Word& a, const Word& b);
Word difference(const Word& a, const Word& b);
Word both(const Word& a, const Word& mask);
Word either(const Word& a, const Word& mask);
Word third(const Word& a);  // As rough_third in kernels/simd/ has it.
Word shifted_left(const Word& a, int count);
Word shifted_right(const Word& a, int count);  // Shifts zeros in.

Truth less(const Word& a, const Word& b);
Truth less(const Real& a, const Real& b);

}  // namespace expsum::prove
