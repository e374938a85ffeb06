/* The list of functions. The C++, C and Python interfaces, the dispatch, the tests and the
 * benchmarks all follow from it; tools/generate_interfaces.py writes the declarations. The macros
 * are not part of the stable interface.
 *
 * An entry gives the shape, the name, the kernel, the largest error in ULP, what is computed, and
 * the domain. The shapes are
 *
 *   Unary          y = f(x)
 *   WithVariance   y = f(x), with one variance for all elements */
#ifndef EXPSUM_FUNCTION_LIST_H
#define EXPSUM_FUNCTION_LIST_H

/* clang-format off */
#define EXPSUM_FUNCTION_LIST(X) \
  X(Unary, erf, Erf, 1.0, "The error function", "any x") \
  X(Unary, erfc, Erfc, 1.5, "1 - erf(x)", "any x") \
  X(WithVariance, gaussian, Gaussian, 1.0, "exp(-x^2 / (2 variance))", \
    "any x, and a finite variance > 0") \
  X(Unary, exp, Exp, 1.0, "e^x", "any x; overflows above 709.78 (float: 88.72)") \
  X(Unary, log, Log, 1.0, "The natural logarithm", "x >= 0; -inf at 0") \
  X(Unary, erfcx, Erfcx, 2.0, "exp(x^2) erfc(x)", \
    "any x; overflows below -26.62 (float: -9.38)") \
  X(Unary, normal_cdf, NormalCdf, 2.0, "The standard normal distribution function", "any x") \
  X(Unary, normal_logcdf, NormalLogcdf, 3.0, "The logarithm of normal_cdf", "any x; -0 at +inf") \
  X(Unary, gelu, Gelu, 2.0, "x normal_cdf(x)", "any x; -0 at -inf") \
  X(Unary, erfinv, Erfinv, 2.0, "The inverse of erf", "-1 <= x <= 1; infinite at both ends") \
  X(Unary, erfcinv, Erfcinv, 2.0, "The inverse of erfc", "0 <= x <= 2; infinite at both ends") \
  X(Unary, normal_quantile, NormalQuantile, 2.0, "The inverse of normal_cdf", \
    "0 <= x <= 1; infinite at both ends")
/* clang-format on */

#endif
