#include "src/tabulated/problem.h"

#include <cstdio>
#include <cstdlib>

#include "src/checks.h"

namespace expsum::detail {
namespace {

// A polynomial's own rounding is a few times 1e-16.
constexpr double kLeastRtol = 1e-15;

std::string rough(double error) {
  return text(kernels::is_positive_and_finite(error) ? rounded_up(error) : error);
}

std::string reached(const Shortfall& shortfall) {
  return "the error is " + rough(shortfall.absolute) + ", or a relative " +
         rough(shortfall.relative);
}

std::string wider_tolerances(const Shortfall& shortfall) {
  constexpr double kMargin = 8;
  const std::string atol = "atol=" + rough(kMargin * shortfall.absolute);
  return kMargin * shortfall.relative < 1
             ? "rtol=" + rough(kMargin * shortfall.relative) + " or " + atol
             : atol;
}

}  // namespace

std::string place_in(const Stretch& stretch) {
  const double middle = number_at(stretch.inner) + stretch.width() / 2;
  double shortest = stretch.inner == 0 ? 0 : middle;
  for (int decimals = 16; decimals >= 0 && stretch.inner > 0; --decimals) {
    std::array<char, 32> digits{};
    std::snprintf(digits.data(), digits.size(), "%.*e", decimals, middle);
    const double rounded = std::strtod(digits.data(), nullptr);
    if (stretch.inner <= key_of(rounded) && key_of(rounded) <= stretch.outer) {
      shortest = rounded;
    }
  }
  return text(stretch.at(key_of(shortest)));
}

void check_problem(const TableProblem& problem) {
  if (kernels::is_nan(problem.lo) || kernels::is_nan(problem.hi) ||
      key_of(problem.lo) >= key_of(problem.hi)) {
    refuse(kTableCaller, "lo must be less than hi, but they are " + text(problem.lo) + " and " +
                             text(problem.hi));
  }
  const auto [rtol, atol] = problem.tolerances;
  if (atol && !(kernels::is_width(*atol) && *atol < kUnbounded)) {
    refuse(kTableCaller, "atol", "finite, and 0 or more", *atol);
  }
  if (!kernels::is_width(rtol) || rtol >= 1) {
    refuse(kTableCaller, "rtol", "0 or more, and less than 1", rtol);
  }
  if (rtol < kLeastRtol && atol.value_or(0) == 0) {
    refuse(kTableCaller, "rtol", "at least " + text(kLeastRtol) + " unless atol is positive", rtol);
  }
  for (const double x : problem.breaks) {
    if (kernels::is_nan(x) || x < problem.lo || x > problem.hi) {
      refuse(kTableCaller, "each of the breaks", "from lo to hi", x);
    }
  }
}

void refuse_value(const TableProblem& problem, double x, double y) {
  const std::string remedy = x == problem.lo   ? "Pass a larger lo"
                             : x == problem.hi ? "Pass a smaller hi"
                                               : "Pass a range without that place";
  refuse(kTableCaller, "f is " + std::string(kernels::is_nan(y) ? "NaN" : text(y)) +
                           " at x = " + text(x) + ", but must be finite. " + remedy +
                           (kernels::is_nan(y) ? ", or give f a value there"
                                               : ", since no table can hold a pole"));
}

void refuse_noise(const Shortfall& shortfall) {
  refuse(kTableCaller,
         "f is noisy, or has a pole or very short waves, near x = " + place_in(shortfall.stretch) +
             ": however short the pieces, " + reached(shortfall) + ". For noise pass " +
             wider_tolerances(shortfall) + ", and else a range without that place");
}

void refuse_jump(const Stretch& stretch, double error) {
  const std::string place = place_in(stretch);
  refuse(kTableCaller, "f jumps or has a pole near x = " + place + ", where the error is " +
                           rough(error) + ". For a jump or a cusp pass breaks=[" + place +
                           "], and for a pole a range without it");
}

void refuse_root(const Shortfall& shortfall, double atol) {
  refuse(kTableCaller, "f has a root near x = " + place_in(shortfall.stretch) + ", where " +
                           reached(shortfall) + ". Leave atol out, or pass atol=" + rough(atol));
}

void refuse_size(const Shortfall& shortfall) {
  refuse(kTableCaller, "f needs over " + std::to_string(kMostPieces) + " pieces. Near x = " +
                           place_in(shortfall.stretch) + " " + reached(shortfall) +
                           " so far. Pass a shorter range, or " + wider_tolerances(shortfall));
}

}  // namespace expsum::detail
