// A tail is its density over the continued fraction of DLMF 8.17.22, or that fraction's limit for
// the gamma distribution. Near a sharp peak, where it is slow, the density is integrated instead.

#include "tools/accuracy/laws.h"

#include <algorithm>
#include <map>
#include <stdexcept>
#include <tuple>
#include <utility>

#include "tools/accuracy/truth/shared/arb.h"

namespace expsum::accuracy {
namespace {

constexpr int kGoodBits = 80;
constexpr int kMostBits = 2400;  // More than precision_for() ever gives.

struct Logs {
  Big lower;
  Big upper;
  Big density;  // By the logarithm of the variable.
};

// log Γ(1 + x) plus a constant, by the recurrence and Stirling's series, to within 1e-28.
Big shifted_stirling(const Big& x) {
  constexpr int kSteps = 32;
  Big product = 1;
  Big c = x;
  for (int step = 0; step < kSteps; ++step) {
    c = c + 1;
    product = product * c;
  }
  const Big square = c * c;
  Big sum = 0;
  for (const auto& [top, bottom] : {std::pair(43867, 244188),
                                    {-3617, 122400},
                                    {1, 156},
                                    {-691, 360360},
                                    {1, 1188},
                                    {-1, 1680},
                                    {1, 1260},
                                    {-1, 360},
                                    {1, 12}}) {
    sum = sum / square + Big(top) / bottom;
  }
  return (c + 0.5) * log(c) - c + sum / c - log(product);
}

// log |Γ(x)|. MPFR's own would take most of the time. The series' error is smooth and 0 at x = 0,
// so it cancels where a parameter is tiny.
Big log_gamma_of(const Big& x) {
  if (x < 0) {
    return log(Big::pi() / abs(Big::of(mpfr_sinpi, x))) - log_gamma_of(1 - x);
  }
  static const Big kAtZero = [] {
    const Big::Precision scope(kMostBits);
    return shifted_stirling(0);
  }();
  return shifted_stirling(x) - kAtZero - log(x);
}

Big log_of_rest(const Big& log) { return log1p(-exp(log)); }

int bits_in(double x) { return std::isinf(x) ? 0 : std::max(std::ilogb(x), 0); }

// Large parameters cancel in the exponent, and small ones in 1 less a tail.
mpfr_prec_t precision_for(double a, double b) {
  return 2 * kGoodBits + bits_in(std::max(a, b)) + std::max(-std::ilogb(std::min(a, b)), 0);
}

// first + α₁/(β₁ + α₂/(β₂ + ...)) by Lentz's method. terms(n) gives α and β.
template <class Terms>
Big lentz(const Big& first, const Terms& terms, int bits) {
  const Big tolerance = exp2(Big(-bits));
  Big value = first == 0 ? tolerance * tolerance : first;
  Big c = value;
  Big d = 0;
  for (int n = 1; n < 100'000; ++n) {
    const auto [alpha, beta] = terms(n);
    c = beta + alpha / c;
    d = 1 / (beta + alpha * d);
    const Big change = c * d;
    value = value * change;
    if (abs(change - 1) < tolerance) {
      return value;
    }
  }
  throw std::runtime_error("a continued fraction has not converged");
}

// The lower tail over the density, for x < (a + 1) / (a + b + 2). bx is b times x. The fraction
// 1 + d(1)/(1 + d(2)/(1 + ...)) is taken two terms at a time.
Big lower_ratio(const Big& a, const Big& x, const Big& bx) {
  const auto odd = [&](int m) {
    return -(a + m) * ((a + m) * x + bx) / ((a + 2 * m) * (a + (2 * m + 1)));
  };
  Big before = odd(0);
  const auto terms = [&](int m) {
    const Big even = m * (bx - m * x) / ((a + (2 * m - 1)) * (a + 2 * m));
    const Big alpha = -before * even;
    before = odd(m);
    return std::pair(alpha, 1 + even + before);
  };
  return 1 / (a * lentz(1 + before, terms, kGoodBits + std::max(-std::ilogb(a.to_double()), 0)));
}

Big upper_gamma_ratio(const Big& a, const Big& x) {
  const auto terms = [&](int n) { return std::pair(n * (a - n), x - a + (2 * n + 1)); };
  return 1 / lentz(x - a + 1, terms, kGoodBits);
}

// The integral of exp(change(v)) over v > 0, for one that falls off within a few times `width`.
// It is the trapezoid rule in s, with v = width exp(s - e^-s).
template <class Change>
Big integral(const Big& width, const Change& change) {
  constexpr double kStep = 1.0 / 16;
  Big sum = 0;
  for (int i = -66; i <= 44; ++i) {
    const Big decay = exp(Big(-i * kStep));
    const Big v = width * exp(i * kStep - decay);
    sum = sum + exp(change(v)) * v * (1 + decay);
  }
  return sum * kStep;
}

bool is_near_the_peak(const Big& variance, const Big& gap) {
  return variance > 1e5 && gap * gap < 25 * variance;
}

Logs from_one_tail(bool is_upper, const Big& density, const Big& ratio) {
  const Big tail = density + log(ratio);
  return is_upper ? Logs{log_of_rest(tail), tail, density} : Logs{tail, log_of_rest(tail), density};
}

Logs gamma_logs(const Big& a, const Big& x) {
  const Big density = a * log(x) - x - log_gamma_of(a);
  const bool is_upper = x > a + 1;
  if (is_near_the_peak(a, x - a)) {
    const auto change = [&](const Big& v) {
      const Big u = is_upper ? v : -v;
      return a * u - x * expm1(u);
    };
    return from_one_tail(is_upper, density, integral(1 / sqrt(a), change));
  }
  return from_one_tail(is_upper, density,
                       is_upper ? upper_gamma_ratio(a, x) : lower_ratio(a, 0, x));
}

// The density is by the logarithm of the odds.
Logs beta_logs(const Big& a, const Big& b, const Big& odds) {
  const Big x = odds / (1 + odds);
  const Big y = 1 / (1 + odds);
  const Big density = -a * log1p(1 / odds) - b * log1p(odds) + log_gamma_of(a + b) -
                      log_gamma_of(a) - log_gamma_of(b);
  const bool is_upper = odds > (a + 1) / (b + 1);
  if (const Big variance = a * b / (a + b); is_near_the_peak(variance, a * y - b * x)) {
    const auto change = [&](const Big& v) {
      const Big u = is_upper ? v : -v;
      return a * u - (a + b) * log1p(x * expm1(u));
    };
    return from_one_tail(is_upper, density, integral(1 / sqrt(variance), change));
  }
  return from_one_tail(is_upper, density,
                       is_upper ? lower_ratio(b, y, a * y) : lower_ratio(a, x, b * x));
}

Logs student_logs(double df, const Big& t) {
  const Big half = log(Big(0.5));
  if (t == 0) {
    return {half, half, -std::numeric_limits<double>::infinity()};
  }
  const Logs of_square =
      std::isinf(df) ? gamma_logs(0.5, t * t / 2) : beta_logs(0.5, Big(df) / 2, t * t / df);
  const Big beyond = of_square.upper + half;
  return t < 0 ? Logs{beyond, log_of_rest(beyond), of_square.density}
               : Logs{log_of_rest(beyond), beyond, of_square.density};
}

Logs at_an_end(bool lower_is_zero) {
  const Big never = -std::numeric_limits<double>::infinity();
  return lower_is_zero ? Logs{never, 0, never} : Logs{0, never, never};
}

// For positive parameters, which only Student's may have infinite.
Logs logs_of(const Law& law, const Big& x) {
  const Big::Precision scope(precision_for(law.a, law.b));
  if (law.family == Family::kStudent) {
    return student_logs(law.a, x);
  }
  if (!(x > 0) || (law.family == Family::kBeta && !(x < 1))) {
    return at_an_end(!(x > 0));
  }
  if (law.family == Family::kGamma) {
    return gamma_logs(law.a, x);
  }
  Logs logs = beta_logs(law.a, law.b, x / (1 - x));
  logs.density = logs.density - log1p(-x);
  return logs;
}

// Several functions are tested at the same points.
Logs remembered_logs(const Law& law, double x) {
  thread_local std::map<std::tuple<Family, double, double, double>, Logs> known;
  if (known.size() > 100'000) {
    known.clear();
  }
  const std::tuple key(law.family, law.a, law.b, x);
  const auto found = known.find(key);
  return found != known.end() ? found->second : known[key] = logs_of(law, x);
}

bool has_no_tail(const Law& law, double x) {
  const auto [family, a, b] = law;
  switch (family) {
    case Family::kGamma:
      return !(a >= 0 && x >= 0) || (a == x && (a == 0 || std::isinf(a)));
    case Family::kBeta:
      return !(a >= 0 && b >= 0 && x >= 0 && x <= 1) || (a == b && (a == 0 || std::isinf(a)));
    default:
      return !(a > 0) || std::isnan(x);
  }
}

Logs any_logs(const Law& law, double x) {
  const auto [family, a, b] = law;
  if (family == Family::kStudent) {
    return std::isinf(x) ? at_an_end(x < 0) : remembered_logs(law, x);
  }
  if (x == 0 || std::isinf(x) || (family == Family::kBeta && x == 1)) {
    return at_an_end(x == 0);
  }
  if (a == 0 || b == 0 || std::isinf(a) || std::isinf(b)) {
    return at_an_end(b == 0 || std::isinf(a));
  }
  return remembered_logs(law, x);
}

bool has_no_quantile(const Law& law, double p) {
  const auto [family, a, b] = law;
  const bool is_degenerate =
      a == 0 || (family != Family::kStudent && std::isinf(a)) || std::isinf(b);
  return !(p >= 0 && p <= 1 && b > 0 && (family == Family::kGamma ? a >= 0 : a > 0)) ||
         (is_degenerate && p > 0 && p < 1);
}

// With MPFR's flag for a pole.
Big pole(double sign) { return Big(sign) / 0; }

// The root of a rising function, to within a factor of 3/2 of its distance from `near`. If that is
// the nearest number, it counts as the root.
template <class T, class Miss>
Big bracketed(T near, const Miss& miss) {
  using Limits = std::numeric_limits<T>;
  const T kept = std::clamp(near, Limits::lowest(), Limits::max());
  const double ulp =
      std::ldexp(Limits::epsilon(), std::ilogb(std::max(std::abs(kept), Limits::min())));
  const double direction = miss(kept) < 0 ? 1 : -1;
  const auto is_within = [&](double ulps) {
    return !(miss(Big(kept) + Big(ulps) * ulp * direction) * direction < 0);
  };
  if (is_within(0.5)) {
    return kept;
  }
  if (std::isinf(near) && direction * near > 0) {
    return Big(kept) * 2;
  }
  double ulps = 0.75;
  while (ulps < 1e6 && !is_within(ulps)) {
    ulps *= 4.0 / 3;
  }
  return Big(kept) + Big(ulps) * ulp * direction;
}

}  // namespace

Big log_of_tail(const Law& law, Side side, double x) {
  if (has_no_tail(law, x)) {
    return NAN;
  }
  const Logs logs = any_logs(law, x);
  const Big& log = side == Side::kLower ? logs.lower : logs.upper;
  return log == -std::numeric_limits<double>::infinity() ? pole(-1) : log;
}

std::optional<Big> tail_by_arb([[maybe_unused]] const Law& law, [[maybe_unused]] Side side,
                               [[maybe_unused]] double x) {
#ifdef EXPSUM_WITH_ARB
  using truth::Ball;
  return truth::by_arb([&](Ball& tail, slong bits) {
    const bool is_upper = side == Side::kUpper;
    Ball at(x);
    if (law.family == Family::kGamma) {
      return (is_upper ? acb_hypgeom_gamma_upper : acb_hypgeom_gamma_lower)(tail, Ball(law.a), at,
                                                                            1, bits);
    }
    if (is_upper) {
      acb_sub(at, Ball(1), at, kMostBits);
    }
    acb_hypgeom_beta_lower(tail, Ball(is_upper ? law.b : law.a), Ball(is_upper ? law.a : law.b), at,
                           1, bits);
  });
#else
  return std::nullopt;
#endif
}

template <class T>
Big quantile_near(const Law& law, Side side, double p, T near) {
  if (has_no_quantile(law, p)) {
    return NAN;
  }
  const bool is_upper = (side == Side::kUpper) != (p > 0.5);
  const double smaller = std::min(p, 1 - p);
  if (smaller == 0) {
    return law.family == Family::kBeta      ? Big(is_upper ? 1 : 0)
           : is_upper                       ? pole(1)
           : law.family == Family::kStudent ? pole(-1)
                                            : Big(0);
  }
  if (std::isnan(near) || (law.family == Family::kStudent && p == 0.5)) {
    return 0;
  }
  const Big wanted = log(Big(smaller));
  const auto miss_of = [&](const Logs& logs) {
    return is_upper ? wanted - logs.upper : logs.lower - wanted;
  };
  // The largest subnormal numbers still have nearly all digits.
  const bool has_digits =
      std::isfinite(near) && std::abs(near) > std::numeric_limits<T>::min() / 1024;
  if (has_digits && !(law.family == Family::kBeta && near > T{1} - T{0x1p-20})) {
    const Logs logs = remembered_logs(law, near);
    if (const Big miss = miss_of(logs); abs(miss) < 1e-3) {
      const Big slope = exp(logs.density - (is_upper ? logs.upper : logs.lower));
      return near - std::abs(near) * miss / (slope > 1 ? slope : 1);
    }
  }
  return bracketed(near, [&](const Big& x) { return miss_of(logs_of(law, x)); });
}

template Big quantile_near(const Law&, Side, double, double);
template Big quantile_near(const Law&, Side, double, float);

Big log_of_beta(double a, double b) {
  if (std::isnan(a) || std::isnan(b) || (a == b && a > 0 && std::isinf(a))) {
    return NAN;
  }
  if (std::isinf(a) || std::isinf(b)) {
    return a > 0 && b > 0 ? -HUGE_VAL : HUGE_VAL;
  }
  const auto is_pole = [](const Big& x) { return !(x > 0) && floor(x) == x; };
  const auto [low, high] = std::minmax(a, b);
  if (is_pole(high) || low == 0) {
    return pole(1);
  }
  const auto [least, most] = std::minmax({std::abs(a), std::abs(b)});
  const Big::Precision scope(precision_for(least, most));
  const Big sum = Big(a) + b;
  if (is_pole(low) != is_pole(sum)) {
    return pole(is_pole(low) ? 1 : -1);
  }
  return is_pole(low) ? log_gamma_of(1 - sum) + log_gamma_of(high) - log_gamma_of(1 - Big(low))
                      : log_gamma_of(a) + log_gamma_of(b) - log_gamma_of(sum);
}

double slack_of(const Law& law) {
  const auto is_moderate = [](double a) { return std::abs(a) >= 1e-3 && std::abs(a) <= 1e5; };
  return is_moderate(law.a) && is_moderate(law.b) ? 1 : 50;
}

}  // namespace expsum::accuracy
