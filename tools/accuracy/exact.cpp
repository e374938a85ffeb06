#include "tools/accuracy/exact.h"

#include <cmath>

namespace expsum::accuracy {
namespace {

const Big kRootPi = sqrt(Big::pi());
const Big kRoot2 = sqrt(Big(2));
constexpr double kFar = 1e4;  // Beyond this, erfc leaves MPFR's default exponent range.

// Newton's method, from a start at which it converges monotonically.
template <class Step>
Big root(Big y, const Step& step) {
  for (;;) {
    const Big change = step(y);
    y = y + change;
    if (!(abs(change) > abs(y) * 0x1p-60)) {
      return y;
    }
  }
}

Big small_erfinv(const Big& x) {
  return root(x * kRootPi / 2,
              [&](const Big& y) { return (x - erf(y)) * exp(y * y) * kRootPi / 2; });
}

}  // namespace

Big gaussian(const Big& x, double variance) { return exp(-x * x / 2 / variance); }

Big erfcx(const Big& x) {
  if (!(x > kFar)) {
    return exp(x * x) * erfc(x);
  }
  Big series = 1;
  for (int k = 8; k > 0; --k) {
    series = 1 - series * (2 * k - 1) / (2 * x * x);
  }
  return series / (x * kRootPi);
}

Big normal_cdf(const Big& x) { return erfc(-x / kRoot2) / 2; }

Big normal_logcdf(const Big& x) {
  if (x < -kFar) {
    return log(erfcx(-x / kRoot2) / 2) - x * x / 2;
  }
  return x < 0 ? log(normal_cdf(x)) : log1p(-normal_cdf(-x));
}

Big gelu(const Big& x) { return x < -kFar ? -0.0 : x * normal_cdf(x); }

Big erfinv(const Big& x) {
  if (x == 0 || abs(x) < 0.5) {
    return x == 0 ? x : small_erfinv(x);
  }
  return x < 0 ? -erfcinv(1 + x) : erfcinv(1 - x);
}

Big erfcinv(const Big& x) {
  if (x > 0.5) {
    return erfinv(1 - x);
  }
  if (!(x > 0)) {
    return x == 0 ? INFINITY : NAN;
  }
  return root(sqrt(-log(x)), [&](const Big& y) {
    const Big tail = erfc(y);
    return log(tail / x) * tail * exp(y * y) * kRootPi / 2;
  });
}

Big normal_quantile(const Big& x) { return 0 - kRoot2 * erfcinv(2 * x); }

}  // namespace expsum::accuracy
