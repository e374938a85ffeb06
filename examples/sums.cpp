// A sum, its bound, and one interval's terms.

#include <cmath>
#include <cstdio>
#include <expsum/expsum.hpp>

int main() {
  const expsum::ReciprocalSum f(expsum::Order{.terms = 8, .rho = 4}, /*a=*/1.0);
  const double value = f(2.5);              // or f(x, y) and f(values), for arrays
  const double bound = f.error_bound(2.5);  // |value - 1/3.5| <= bound
  const expsum::Interval where = f.interval(2.5);
  const expsum::ExponentialSum terms = f.terms(where.index);
  const double area = terms.integral(where.lower, where.upper);  // log(5/3)
  const expsum::ErfSum quick(expsum::Tolerance{1e-8});           // picks the order

  std::printf("1/3.5 = %.17g within %.1e; erf within 1e-8 takes %d terms\n", value, bound,
              quick.order().terms);
  const bool right = std::abs(value - 1 / 3.5) <= bound &&
                     std::abs(area - std::log(5.0 / 3)) < 1e-13 &&
                     std::abs(quick(1) - std::erf(1)) < 1e-8;
  return right ? 0 : 1;
}
