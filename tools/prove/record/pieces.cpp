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

// Copies the steps behind an operand, and gives its new number.
Operand keep(Operand operand, std::vector<int>& numbers, std::vector<Step>& kept) {
  if (operand.step <= Operand::kInput) {
    return {operand.factor + 0.0, operand.step};  // Without the sign of a zero.
  }
  int& number = numbers.at(static_cast<std::size_t>(operand.step - 1));
  if (number == 0) {
    Step step = recorded_steps().at(static_cast<std::size_t>(operand.step - 1));
    for (Operand* part : {&step.a, &step.b, &step.c}) {
      *part = keep(*part, numbers, kept);
    }
    if (step.b.factor < 0) {
      step.a.factor = -step.a.factor;
      step.b.factor = -step.b.factor;
    }
    kept.push_back(step);
    number = static_cast<int>(kept.size());
  }
  return {operand.factor, number};
}

// Moves a final scaling into the last step, so that paths which differ in that alone agree.
void absorb_scaling(Piece& piece) {
  if (piece.steps.empty()) {
    return;
  }
  Step& last = piece.steps.back();
  const double a = last.a.factor * piece.result.factor;
  const double c = last.c.factor * piece.result.factor;
  if (last.a.step == Operand::kConstant && last.c.step == Operand::kConstant &&
      std::isnormal(4 * a) && std::isnormal(a / 4) && std::isnormal(4 * c) &&
      std::isnormal(c / 4)) {
    last.a.factor = a;
    last.c.factor = c;
    piece.result.factor = 1;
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

double Piece::at(double size) const {
  std::vector<double> values{size};
  const auto value = [&](Operand operand) {
    return operand.step == Operand::kConstant
               ? operand.factor
               : operand.factor * values.at(static_cast<std::size_t>(operand.step));
  };
  for (const Step& step : steps) {
    values.push_back(std::fma(value(step.a), value(step.b), value(step.c)));
  }
  return value(result);
}

std::string Piece::line() const {
  const auto text = [](Operand a) { return ' ' + hex(a.factor) + ' ' + std::to_string(a.step); };
  std::string all = hex(sign) + ' ' + hex(low) + ' ' + hex(high);
  for (const Step& step : steps) {
    all += ',' + text(step.a) + text(step.b) + text(step.c) + (step.exact ? " exact" : " rounded");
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
    Piece piece{sign, low, std::bit_cast<double>(start + width), {}, {}};
    std::vector<int> numbers(recorded_steps().size());
    piece.result = keep(*result, numbers, piece.steps);
    absorb_scaling(piece);
    visit(std::move(piece));
  }
}

}  // namespace expsum::prove
