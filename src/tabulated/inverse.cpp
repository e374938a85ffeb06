// The inverse of a table, which is tabulated as any function is. Its samples come from bisection.
//
// Where the table is flat, its own error decides which x has a value. So a result also passes if
// the table's value there is within the tolerance.

#include "kernels/simd/rounding.h"
#include "src/checks.h"
#include "src/tabulated/calculus.h"
#include "src/tabulated/problem.h"

namespace expsum::detail {
namespace {

// `direction` is 1 if the table is to rise, and -1 if it is to fall.
void check_monotone(const Tabulation& table, double direction) {
  const TableContents& given = table.contents();
  std::vector<double> x;
  for (std::size_t k = 0; k < given.pieces.size(); ++k) {
    const double first = number_at(given.pieces[k].start);
    const double width = number_at(table.last_key_of(k)) - first;
    x.insert(x.end(), {first, first + width / 4, first + width / 2, first + width / 4 * 3});
  }
  const std::vector<double> y = table.values_at(x);
  for (std::size_t i = 0, peak = 0; i < y.size(); ++i) {
    if (kernels::is_nan(y[i])) {
      refuse(kTableCaller, "this table has no inverse, since it is NaN at x = " + text(x[i]));
    }
    if (direction * y[i] >= direction * y[peak]) {
      peak = i;
    } else if (!(std::abs(y[peak] - y[i]) <= 4 * given.tolerances.at(y[i]))) {
      refuse(kTableCaller, "only a monotone table has an inverse, but this one " +
                               std::string(direction > 0 ? "falls" : "rises") +
                               " from x = " + text(x[peak]) + " to " + text(x[i]) +
                               ", and not from lo to hi. Pass a range in which f does not turn");
    }
  }
}

// The last x that is searched. Where f overflows, the inverse goes on to an infinite end. Elsewhere
// it stops early enough for its polynomials not to overflow.
Key searched_end(const Tabulation& table, double end) {
  constexpr double kFarthest = 1e300;
  const Key key = key_of(end);
  const bool stops = std::isinf(end) && std::isfinite(table(number_at(key)));
  return stops ? std::clamp(key_of(std::copysign(kFarthest, end)), table.plan().first,
                            table.plan().last)
               : key;
}

// The value of the table there. One that is as good as 0 counts as 0, so that a distribution
// function with long tails has an inverse at 0.
double value_at_end(const Tabulation& table, double end) {
  const double value = table(number_at(searched_end(table, end)));
  return std::isinf(end) && std::abs(value) < 1e-290 ? 0 : value;
}

// For each y, the least x at which the table has reached it. At the value from which the table
// starts, that is lo, or for an infinite lo the greatest x that still has it.
void solve(const Tabulation& table, double direction, std::span<const double> y,
           std::span<double> x) {
  const Key first = searched_end(table, table.contents().lo);
  const Key last = searched_end(table, table.contents().hi);
  const double at_first = value_at_end(table, table.contents().lo);
  const double at_last = value_at_end(table, table.contents().hi);
  std::vector<Key> below(y.size(), first - 1);  // The last key that falls short.
  std::vector<double> values(y.size());
  const auto ahead = [last](Key key, int bit) {
    const auto from = static_cast<std::uint64_t>(key);
    return static_cast<Key>(
        from + std::min(static_cast<std::uint64_t>(last) - from, std::uint64_t{1} << bit));
  };
  for (int bit = 63; bit >= 0; --bit) {
    for (std::size_t i = 0; i < y.size(); ++i) {
      values[i] = number_at(ahead(below[i], bit));
    }
    table(values.data(), values.data(), values.size());
    for (std::size_t i = 0; i < y.size(); ++i) {
      const bool is_short = y[i] == at_first ? direction * values[i] <= direction * y[i]
                                             : direction * values[i] < direction * y[i];
      below[i] = is_short ? ahead(below[i], bit) : below[i];
    }
  }
  for (std::size_t i = 0; i < y.size(); ++i) {
    const double end = y[i] == at_first ? table.contents().lo : table.contents().hi;
    const bool is_end = (y[i] == at_first || y[i] == at_last) && std::isfinite(end);
    x[i] =
        is_end ? end : number_at(y[i] == at_first ? std::max(below[i], first) : ahead(below[i], 0));
  }
}

}  // namespace

TableContents inverse_of(const Tabulation& table) {
  const kernels::NearestRounding scope;
  const TableContents& given = table.contents();
  const double at_first = value_at_end(table, given.lo);
  const double at_last = value_at_end(table, given.hi);
  const double direction = at_last < at_first ? -1 : 1;
  check_monotone(table, direction);
  if (at_first == at_last) {
    refuse(kTableCaller,
           "this table has no inverse, since it is " + text(at_first) + " at both ends");
  }
  // Within the table's own tolerance, the pieces would follow its error.
  Tolerances tolerances = given.tolerances;
  tolerances.rtol = std::min(2 * tolerances.rtol, 0.5);
  TableProblem problem = {
      [&](std::span<const double> y, std::span<double> x) { solve(table, direction, y, x); },
      std::min(at_first, at_last), std::max(at_first, at_last), tolerances};
  problem.other_errors = [&](std::span<const double> y, std::span<const double> x) {
    std::vector<double> errors = table.values_at(x);
    for (std::size_t i = 0; i < y.size(); ++i) {
      errors[i] = std::abs(errors[i] - y[i]) / tolerances.at(y[i]);
    }
    return errors;
  };
  return tabulate_derived(problem, given, "inverse");
}

}  // namespace expsum::detail
