// I is its power series. K is the difference of two of those for a small x, and else a trapezoid
// rule. From √(v² + x²) = 120 on, both are 20 terms of Debye's expansion. J and Y come from MPFR's
// orders 0 and 1 by their recurrence.

#include "tools/accuracy/bessels.h"

#include <algorithm>

#include "tools/accuracy/truth/shared/arb.h"

namespace expsum::accuracy {
namespace {

constexpr double kEndless = std::numeric_limits<double>::infinity();

mpfr_prec_t bits_for(double a, double b) {
  return Big::kBits + std::clamp(std::ilogb(std::max({std::abs(a), std::abs(b), 1.0})), 0, 1024);
}

// The coefficients of u_k(p) / p^k in p².
const std::vector<std::vector<Big>>& debye_polynomials() {
  static const auto kAll = [] {
    std::vector<std::vector<Big>> all = {{1}};
    for (int k = 0; k < 20; ++k) {
      std::vector<Big> next(all.back().size() + 1);
      for (std::size_t i = 0; i + 1 < next.size(); ++i) {
        const double power = k + 2.0 * static_cast<double>(i);
        next[i] = next[i] + all.back()[i] * (power / 2 + 1 / Big(8 * (power + 1)));
        next[i + 1] = -all.back()[i] * (power / 2 + 5 / Big(8 * (power + 3)));
      }
      all.push_back(next);
    }
    return all;
  }();
  return kAll;
}

Big log_by_debye(double sign, const Big& v, const Big& x) {
  const Big w = hypot(v, x);
  const Big square = v / w * (v / w);
  Big sum = 0;
  Big power = 1;
  for (const std::vector<Big>& polynomial : debye_polynomials()) {
    Big term = 0;
    for (auto c = polynomial.rbegin(); c != polynomial.rend(); ++c) {
      term = term * square + *c;
    }
    sum = sum + term * power;
    power = power * sign / w;
    if (abs(power) < 1e-45) {
      break;
    }
  }
  const Big pi = Big::pi();
  return sign * (w - v * log((v + w) / x)) + log(sum / sqrt(sign > 0 ? 2 * pi * w : 2 * w / pi));
}

// For any order but a negative whole one.
Big i_by_series(const Big& v, const Big& x, const Big& tolerance) {
  const Big ratio = x * x / 4;
  Big term = 1;
  Big sum = 1;
  for (int k = 1; k < -v + 2 || abs(term) > abs(sum) * tolerance; ++k) {
    term = term * ratio / (k * (v + k));
    sum = sum + term;
  }
  return pow(x / 2, v) / Big::of(mpfr_gamma, v + 1) * sum;
}

Big k_by_difference(const Big& v, const Big& x) {
  const Big::Precision scope(256);
  const Big order = v + 0x1p-90;  // No double is so near to a whole number, unless it is tiny.
  return Big::pi() / 2 * (i_by_series(-order, x, 1e-66) - i_by_series(order, x, 1e-66)) /
         Big::of(mpfr_sinpi, order);
}

Big k_by_integral(const Big& v, const Big& x) {
  const double step = std::min(0.1, 0.5 / std::sqrt(hypot(v, x).to_double()));
  const Big by_t = exp(Big(step));
  const Big by_vt = exp(v * step);
  Big of_t = 1;
  Big of_vt = 1;
  Big sum = exp(-x) / 2;
  for (Big term = sum; term > sum * 1e-26; sum = sum + term) {
    of_t = of_t * by_t;
    of_vt = of_vt * by_vt;
    term = exp(-x * (of_t + 1 / of_t) / 2) * (of_vt + 1 / of_vt) / 2;
  }
  return sum * step;
}

// For finite v >= 0 and x > 0.
Big log_of_modified(Modified kind, const Big& v, const Big& x) {
  if (hypot(v, x) > 120) {
    return log_by_debye(kind == Modified::kI ? 1 : -1, v, x);
  }
  return log(kind == Modified::kI ? i_by_series(v, x, 1e-26)
             : x < 8              ? k_by_difference(v, x)
                                  : k_by_integral(v, x));
}

// MPFR's own range of exponents is wide, but has an end.
Big bounded_exp(const Big& log) { return exp(log > 1e6 ? 1e6 : log); }

Big scaled_as(Scaling scaling, double sign, const Big& log) {
  if (scaling == Scaling::kLog) {
    return sign < 0                              ? NAN
           : log == kEndless || log == -kEndless ? Big(log.to_double() > 0 ? 1 : -1) / 0
                                                 : log;
  }
  return log == kEndless ? Big(sign) / 0 : sign * bounded_exp(log);
}

struct Reflection {
  Big log_i;
  Big log_k;  // With its weight.
  double sign;
};

Reflection reflection(Scaling scaling, double v, double x) {
  const Big weight = 2 / Big::pi() * Big::of(mpfr_sinpi, Big(-v));
  const double shift = scaling == Scaling::kScaled ? x : 0;
  return {log_of_modified(Modified::kI, -v, x) - shift,
          log_of_modified(Modified::kK, -v, x) + log(abs(weight)) - shift, weight < 0 ? -1.0 : 1.0};
}

Big any_i(Scaling scaling, double v, double x) {
  const bool is_whole = v == std::floor(v);
  if (x < 0 && !is_whole) {
    return NAN;
  }
  const double sign =
      std::signbit(x) && is_whole && std::isfinite(v) && std::fmod(v, 2) != 0 ? -1 : 1;
  if (x == 0 && v < 0 && !is_whole) {
    return scaled_as(scaling, Big::of(mpfr_sinpi, Big(-v)) < 0 ? -1 : 1, kEndless);
  }
  if (x == 0 || std::isinf(v)) {
    return scaled_as(scaling, scaling == Scaling::kLog ? 1 : sign, v == 0 ? 0 : -kEndless);
  }
  if (std::isinf(x)) {
    return scaled_as(scaling, sign, scaling == Scaling::kScaled ? -kEndless : kEndless);
  }
  if (v >= 0 || is_whole) {
    const double shift = scaling == Scaling::kScaled ? std::abs(x) : 0;
    return scaled_as(scaling, sign,
                     log_of_modified(Modified::kI, std::abs(v), std::abs(x)) - shift);
  }
  const auto [log_i, log_k, of_k] = reflection(scaling, v, x);
  const Big larger = log_i > log_k ? log_i : log_k;
  const Big sum = exp(log_i - larger) + of_k * exp(log_k - larger);
  return scaled_as(scaling, sum < 0 ? -1 : 1, larger + log(abs(sum)));
}

// The order n, from the orders 0 and 1. Also gives the order n + 1.
std::pair<Big, Big> climb(std::pair<Big, Big> pair, int n, const Big& x) {
  if (n > 1'000'000) {  // Only floats are tried there, for which long double is precise enough.
    const long double half = x.to_long_double() / 2;
    std::pair last = {pair.first.to_long_double(), pair.second.to_long_double()};
    for (int k = 1; k <= n; ++k) {
      last = {last.second, k / half * last.second - last.first};
    }
    return {static_cast<double>(last.first), static_cast<double>(last.second)};
  }
  const Big step = 2 / x;
  for (int k = 1; k <= n; ++k) {
    pair = {pair.second, k * step * pair.second - pair.first};
  }
  return pair;
}

Big plain_whole_order(bool is_y, int n, const Big& x) {
  if (n > 2000 && x > 64.0 * n * n) {  // MPFR's own is quick only there.
    const auto own = [&](mpfr_ptr y, mpfr_srcptr at, mpfr_rnd_t mode) {
      return (is_y ? mpfr_yn : mpfr_jn)(y, n, at, mode);
    };
    return Big::of(own, x);
  }
  if (!is_y && !(x < n)) {
    return climb({Big::of(mpfr_j0, x), Big::of(mpfr_j1, x)}, n, x).first;
  }
  const auto [y, next] = climb({Big::of(mpfr_y0, x), Big::of(mpfr_y1, x)}, n, x);
  if (is_y) {
    return y;
  }
  Big ratio = 0;  // Of J(k) to J(k - 1), from far above.
  for (int k = n + 60 + 20 * static_cast<int>(std::cbrt(n)); k > n; --k) {
    ratio = 1 / (2 * Big(k) / x - ratio);
  }
  return 2 / (Big::pi() * x * (ratio * y - next));
}

}  // namespace

Big modified_bessel(Modified kind, Scaling scaling, double v, double x) {
  if (std::isnan(v) || std::isnan(x) || (std::isinf(v) && std::isinf(x))) {
    return NAN;
  }
  const Big::Precision scope(bits_for(v, x));
  if (kind == Modified::kI) {
    return any_i(scaling, v, x);
  }
  if (x <= 0 || std::isinf(v) || std::isinf(x)) {
    return x < 0 ? NAN : scaled_as(scaling, 1, std::isinf(x) ? -kEndless : kEndless);
  }
  return scaled_as(scaling, 1,
                   log_of_modified(kind, std::abs(v), x) + (scaling == Scaling::kScaled ? x : 0));
}

std::optional<Big> modified_bessel_by_arb([[maybe_unused]] Modified kind, [[maybe_unused]] double v,
                                          [[maybe_unused]] double x) {
#ifdef EXPSUM_WITH_ARB
  using truth::Ball;
  return truth::by_arb([&](Ball& result, slong bits) {
    if (kind == Modified::kI) {
      return acb_hypgeom_bessel_i_0f1(result, Ball(v), Ball(x), 0, bits);
    }
    acb_hypgeom_bessel_k_0f1(result, Ball(v), Ball(x), 0, bits);
  });
#else
  return std::nullopt;
#endif
}

Big larger_reflected_term(Scaling scaling, double v, double x) {
  if (!(v < 0 && v != std::floor(v) && x > 0 && std::isfinite(x))) {
    return 0;
  }
  const Big::Precision scope(bits_for(v, x));
  const auto [log_i, log_k, sign] = reflection(scaling, v, x);
  const Big larger = log_i > log_k ? log_i : log_k;
  return scaling == Scaling::kLog ? 1 / abs(exp(log_i - larger) + sign * exp(log_k - larger))
                                  : bounded_exp(larger);
}

Big matern_correlation(double r, double nu) {
  if (!(r >= 0 && nu > 0)) {
    return NAN;
  }
  if (r == 0 || std::isinf(r) || std::isinf(nu)) {
    return exp(-Big(r) * r / 2);
  }
  const Big::Precision scope(bits_for(nu, nu));
  const Big z = sqrt(2 * Big(nu)) * r;
  return 2 * exp(nu * log(z / 2) + log_of_modified(Modified::kK, nu, z) -
                 Big::of(mpfr_lngamma, Big(nu)));
}

Big whole_order_bessel(bool is_y, double order, double x) {
  if (!(std::abs(order) <= 0x1p31) || order != std::floor(order) || std::isnan(x) ||
      (is_y && x < 0)) {
    return NAN;
  }
  const bool is_odd = std::fmod(order, 2) != 0;
  const double sign = is_odd && std::signbit(order) != (!is_y && std::signbit(x)) ? -1 : 1;
  if (x == 0 || std::isinf(x)) {
    return sign * (x != 0 ? 0 : is_y ? Big(-1) / 0 : order == 0 ? 1 : 0);
  }
  const double n = std::abs(order);
  if (n > 2000 &&
      std::abs(x) <= std::max(n / 2, n - 110 * std::cbrt(n))) {  // It is beyond 2^±1300.
    return sign * (is_y ? -exp2(Big(1300)) : exp2(Big(-1300)));
  }
  return sign * plain_whole_order(is_y, static_cast<int>(n), std::abs(x));
}

}  // namespace expsum::accuracy
