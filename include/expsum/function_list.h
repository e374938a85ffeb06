/* The list of functions. The C++, C and Python interfaces, the dispatch tables, the tests and the
 * benchmarks all follow from it. The macro is not part of the stable interface.
 *
 * Each line gives the name, the kernel, the largest error in ULP, and what is computed. */
#ifndef EXPSUM_FUNCTION_LIST_H
#define EXPSUM_FUNCTION_LIST_H

/* clang-format off */
#define EXPSUM_FUNCTION_LIST(PLAIN, WITH_VARIANCE) \
  PLAIN(erf, Erf, 1.0, "The error function") \
  PLAIN(erfc, Erfc, 1.5, "The complementary error function, 1 - erf(x)") \
  WITH_VARIANCE(gaussian, Gaussian, 1.0, "The Gaussian exp(-x**2 / (2 variance))") \
  PLAIN(exp, Exp, 1.0, "The exponential function") \
  PLAIN(log, Log, 1.0, "The natural logarithm") \
  PLAIN(erfcx, Erfcx, 2.0, "The scaled complementary error function, exp(x**2) erfc(x)") \
  PLAIN(normal_cdf, NormalCdf, 2.0, "The standard normal distribution function") \
  PLAIN(normal_logcdf, NormalLogcdf, 3.0, "The logarithm of normal_cdf") \
  PLAIN(gelu, Gelu, 2.0, "The Gaussian error linear unit, x normal_cdf(x)") \
  PLAIN(erfinv, Erfinv, 2.0, "The inverse of erf") \
  PLAIN(erfcinv, Erfcinv, 2.0, "The inverse of erfc") \
  PLAIN(normal_quantile, NormalQuantile, 2.0, "The inverse of normal_cdf")
/* clang-format on */

#endif
