#include "tools/prove/record/pieces.h"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <stdexcept>

#include "kernels/simd/format.h"

namespace expsum::prove {
namespace {

std::string hex(double value) {
  char text[32];
  return {text, std::to_chars(text, text + sizeof text, value, std::chars_format::hex).ptr};
}

// Gives the piece the recorded steps that its result depends on, in their order.
void keep_needed_steps(Piece& piece) {
  const std::vector<Step>& all = recorded_steps();
  std::vector<int> numbers(all.size() + 1);
  const auto number_of = [&](Operand a) -> int& {
    return numbers.at(static_cast<std::size_t>(std::max(a.step, 0)));
  };
  number_of(piece.result) = 1;
  for (std::size_t i = all.size(); i > 0; --i) {
    for (const Operand part : {all[i - 1].a, all[i - 1].b, all[i - 1].c}) {
      number_of(part) |= numbers[i];
    }
  }
  const auto renumbered = [&](Operand a) {  // And without the sign of a zero.
    return Operand{a.factor + 0.0, a.step > Operand::kInput ? number_of(a) : a.step};
  };
  for (std::size_t i = 1; i <= all.size(); ++i) {
    if (numbers[i] != 0) {
      Step step = all[i - 1];
      if (step.b.factor < 0) {
        step.a.factor = -step.a.factor;
        step.b.factor = -step.b.factor;
      }
      piece.steps.push_back(
          {step.operation, renumbered(step.a), renumbered(step.b), renumbered(step.c)});
      numbers[i] = static_cast<int>(piece.steps.size());
    }
  }
  piece.result = renumbered(piece.result);
}

// Moves a final scaling into the last step, so that paths which differ in that alone agree.
void absorb_scaling(Piece& piece) {
  if (piece.steps.empty()) {
    return;
  }
  Step& last = piece.steps.back();
  const double a = last.a.factor * piece.result.factor;
  const double c = last.c.factor * piece.result.factor;
  if (last.operation == Operation::kFused && last.a.step == Operand::kConstant &&
      last.c.step == Operand::kConstant && std::isnormal(4 * a) && std::isnormal(a / 4) &&
      std::isnormal(4 * c) && std::isnormal(c / 4)) {
    last.a.factor = a;
    last.c.factor = c;
    piece.result.factor = 1;
  }
}

double result_of(Operation operation, double a, double b, double c) {
  switch (operation) {
    case Operation::kQuotient:
      return a / b;
    case Operation::kRoot:
      return std::sqrt(a);
    case Operation::kGuess:
      return std::bit_cast<double>(kernels::bits_of(b) -
                                   third(Word::constant(kernels::bits_of(a))).low);
    default:
      return std::fma(a, b, c);
  }
}

// A width up to `most` that fits, and whose successor does not. The search starts at `guess`.
std::int64_t widest(const std::function<bool(std::int64_t)>& fits, std::int64_t guess,
                    std::int64_t most) {
  std::int64_t good = 0;
  std::int64_t bad = most + 1;
  std::int64_t next = std::min(guess, most);
  for (std::int64_t stride = 1; bad - good > 1; stride = std::min(stride, INT64_MAX / 16) * 4) {
    const bool fitted = fits(next);
    (fitted ? good : bad) = next;
    const std::int64_t move = std::min(stride, (bad - good) / 2);
    next = fitted ? good + move : bad - move;
  }
  return good;
}

}  // namespace

std::optional<double> Piece::at(double size) const {
  std::vector<double> values{size};
  const auto value = [&](Operand operand) {
    return operand.step == Operand::kConstant
               ? operand.factor
               : operand.factor * values.at(static_cast<std::size_t>(operand.step));
  };
  for (const Step& step : steps) {
    values.push_back(result_of(step.operation, value(step.a), value(step.b), value(step.c)));
  }
  if (row && kernels::bits_of(values.at(1)) % kRowsOfAngles != *row) {
    return std::nullopt;
  }
  return value(result);
}

std::string Piece::line() const {
  const auto text = [](Operand a) { return ' ' + hex(a.factor) + ' ' + std::to_string(a.step); };
  std::string all =
      hex(sign) + ' ' + hex(low) + ' ' + hex(high) + (row ? ' ' + std::to_string(*row) : "");
  for (const Step& step : steps) {
    all += std::string{',', static_cast<char>(step.operation)} + text(step.a) + text(step.b) +
           text(step.c);
  }
  return all + ',' + text(result);
}

void for_each_piece(const std::function<Real(const Real& x)>& kernel, double sign, double first,
                    double last, const std::function<void(Piece)>& visit) {
  const std::int64_t end = kernels::bits_of(last);
  std::int64_t width = 0;
  for (std::int64_t start = kernels::bits_of(first); start <= end; start += width + 1) {
    const auto low = std::bit_cast<double>(start);
    const auto formula = [&](std::int64_t count) {
      const Real size = start_record(low, std::bit_cast<double>(start + count));
      return kernel(sign < 0 ? negated(size) : size).formula;
    };
    width =
        widest([&](std::int64_t count) { return formula(count).has_value(); }, width, end - start);
    const std::optional<Operand> result = formula(width);
    if (!result) {
      throw std::runtime_error("the kernel reads outside its table or gives no number at " +
                               hex(sign * low));
    }
    Piece piece{sign, low, std::bit_cast<double>(start + width), {}, *result};
    keep_needed_steps(piece);
    absorb_scaling(piece);
    visit(std::move(piece));
  }
}

}  // namespace expsum::prove
