/* The list of functions. The C++, C and Python interfaces, the dispatch, the drop-in library, the
 * tests and the benchmarks all follow from it; tools/generate_interfaces.py writes the
 * declarations. The macros are not part of the stable interface.
 *
 * An entry gives the shape, the name, the kernel, what is computed, the domain, and the other
 * libraries' names that it stands in for. The bound is in tools/accuracy/truth/NAME.h.
 * The shapes are
 *
 *   Unary          y = f(x)
 *   WithVariance   y = f(x), with one variance for all elements
 *   Binary         out = f(x, y)
 *   TwoResults     (sines, cosines) = f(x)
 *
 * and the names
 *
 *   Vml(Name)      vdName and its relatives
 *   Libm           the C library's, which <expsum/math.h> takes over
 *   GnuAbi         those of the vector function ABI
 *   Libmvec        both of these, for a function that libmvec has
 *   Finite         the ABI's names for __name_finite
 *   U10, U15, U35  SLEEF's with that accuracy, which every target must meet
 *   NumPy(name)    a ufunc of numpy, whose loops expsum.patch() replaces
 *   SciPy(name)    the same for scipy.special */
#ifndef EXPSUM_FUNCTION_LIST_H
#define EXPSUM_FUNCTION_LIST_H

#define EXPSUM_FUNCTION_LIST(X) \
  EXPSUM_OWN_FUNCTIONS(X) EXPSUM_HALF_YIELDING_FUNCTIONS(X) EXPSUM_YIELDING_FUNCTIONS(X)

/* clang-format off */
#define EXPSUM_OWN_FUNCTIONS(X) \
  X(Unary, erf, Erf, "The error function", \
    "any x", (Vml(Erf), Libmvec, U10, SciPy(erf))) \
  X(Unary, erfc, Erfc, "1 - erf(x)", \
    "any x", (Vml(Erfc), Libmvec, U15, SciPy(erfc))) \
  X(WithVariance, gaussian, Gaussian, "exp(-x^2 / (2 variance))", \
    "any x, and a finite variance > 0", ()) \
  X(Unary, exp, Exp, "e^x", \
    "any x; overflows above 709.78 (float: 88.72)", (Vml(Exp), Libmvec, U10, Finite, NumPy(exp))) \
  X(Unary, log, Log, "The natural logarithm", \
    "x >= 0; -inf at 0", (Vml(Ln), Libmvec, U10, U35, Finite, NumPy(log))) \
  X(Unary, erfcx, Erfcx, "exp(x^2) erfc(x)", \
    "any x; overflows below -26.62 (float: -9.38)", (Vml(Erfcx), SciPy(erfcx))) \
  X(Unary, normal_cdf, NormalCdf, "The standard normal distribution function", \
    "any x", (Vml(CdfNorm), SciPy(ndtr))) \
  X(Unary, normal_logcdf, NormalLogcdf, "The logarithm of normal_cdf", \
    "any x; -0 at +inf", (SciPy(log_ndtr))) \
  X(Unary, gelu, Gelu, "x normal_cdf(x)", \
    "any x; -0 at -inf", ()) \
  X(Unary, erfinv, Erfinv, "The inverse of erf", \
    "-1 <= x <= 1; infinite at both ends", (Vml(ErfInv), SciPy(erfinv))) \
  X(Unary, erfcinv, Erfcinv, "The inverse of erfc", \
    "0 <= x <= 2; infinite at both ends", (Vml(ErfcInv), SciPy(erfcinv))) \
  X(Unary, normal_quantile, NormalQuantile, "The inverse of normal_cdf", \
    "0 <= x <= 1; infinite at both ends", (Vml(CdfNormInv), SciPy(ndtri)))

/* A program may say `using namespace expsum` or `from expsum import *`, and mean another library's
 * functions by these names. So in Python they are not in __all__, and in C++ any other overload that
 * fits single values is preferred to them (see arguments.hpp). */
#define EXPSUM_HALF_YIELDING_FUNCTIONS(X) \
  X(Unary, exp2, Exp2, "2^x", \
    "any x; overflows from 1024 (float: 128)", \
    (Vml(Exp2), Libmvec, U10, U35, Finite, NumPy(exp2), SciPy(exp2))) \
  X(Unary, exp10, Exp10, "10^x", \
    "any x; overflows above 308.25 (float: 38.53)", \
    (Vml(Exp10), Libmvec, U10, U35, Finite, SciPy(exp10))) \
  X(Unary, expm1, Expm1, "e^x - 1", \
    "any x; overflows above 709.78 (float: 88.72)", \
    (Vml(Expm1), Libmvec, U10, NumPy(expm1), SciPy(expm1))) \
  X(Unary, log2, Log2, "The logarithm to base 2", \
    "x >= 0; -inf at 0", (Vml(Log2), Libmvec, U10, U35, NumPy(log2))) \
  X(Unary, log10, Log10, "The logarithm to base 10", \
    "x >= 0; -inf at 0", (Vml(Log10), Libmvec, U10, Finite, NumPy(log10))) \
  X(Unary, log1p, Log1p, "log(1 + x)", \
    "x >= -1; -inf at -1", (Vml(Log1p), Libmvec, U10, NumPy(log1p), SciPy(log1p))) \
  X(Binary, pow, Pow, "x^y", \
    "x >= 0, or a whole y", (Vml(Pow), Libmvec, U10, Finite, NumPy(power), NumPy(float_power))) \
  X(Unary, cbrt, Cbrt, "The cube root", \
    "any x", (Vml(Cbrt), Libmvec, U10, U35, NumPy(cbrt), SciPy(cbrt))) \
  X(Unary, sinh, Sinh, "The hyperbolic sine", \
    "any x; overflows beyond 710.47 (float: 89.41)", \
    (Vml(Sinh), Libmvec, U10, U35, Finite, NumPy(sinh))) \
  X(Unary, cosh, Cosh, "The hyperbolic cosine", \
    "any x; overflows beyond 710.47 (float: 89.41)", \
    (Vml(Cosh), Libmvec, U10, U35, Finite, NumPy(cosh))) \
  X(Unary, tanh, Tanh, "The hyperbolic tangent", \
    "any x", (Vml(Tanh), Libmvec, U10, U35, NumPy(tanh))) \
  X(Unary, asinh, Asinh, "The inverse of sinh", \
    "any x", (Vml(Asinh), Libmvec, U10, NumPy(arcsinh))) \
  X(Unary, acosh, Acosh, "The inverse of cosh", \
    "x >= 1", (Vml(Acosh), Libmvec, U10, Finite, NumPy(arccosh))) \
  X(Unary, atanh, Atanh, "The inverse of tanh", \
    "-1 <= x <= 1; infinite at both ends", (Vml(Atanh), Libmvec, U10, Finite, NumPy(arctanh))) \
  X(Unary, sin, Sin, "The sine", \
    "any finite x", (Vml(Sin), Libmvec, U10, U35, NumPy(sin))) \
  X(Unary, cos, Cos, "The cosine", \
    "any finite x", (Vml(Cos), Libmvec, U10, U35, NumPy(cos))) \
  X(TwoResults, sincos, Sincos, "The bits of sin and of cos", \
    "any finite x", (Vml(SinCos), Libmvec, U10, U35)) \
  X(Unary, tan, Tan, "The tangent", \
    "any finite x", (Vml(Tan), Libmvec, U10, U35, NumPy(tan))) \
  X(Unary, asin, Asin, "The inverse of sin", \
    "-1 <= x <= 1", (Vml(Asin), Libmvec, U10, U35, Finite, NumPy(arcsin))) \
  X(Unary, acos, Acos, "The inverse of cos", \
    "-1 <= x <= 1", (Vml(Acos), Libmvec, U10, U35, Finite, NumPy(arccos))) \
  X(Unary, atan, Atan, "The inverse of tan", \
    "any x", (Vml(Atan), Libmvec, U10, U35, NumPy(arctan))) \
  X(Binary, atan2, Atan2, "The angle of the point (x, y), from -pi to pi", \
    "any y and x", (Vml(Atan2), Libmvec, U10, U35, Finite, NumPy(arctan2))) \
  X(Binary, hypot, Hypot, "sqrt(x^2 + y^2)", \
    "any x and y; overflows only where the result does", \
    (Vml(Hypot), Libmvec, U35, Finite, NumPy(hypot)))

/* The same, and these give way on arrays too. A new function belongs here. */
#define EXPSUM_YIELDING_FUNCTIONS(X) \
  X(Unary, lgamma, Lgamma, "The logarithm of the size of tgamma", \
    "any x; inf at whole x <= 0; for x < 0, a double below 1 in size has the ULP of 1", \
    (Vml(LGamma), GnuAbi, U10, Finite, SciPy(gammaln))) \
  X(Unary, tgamma, Tgamma, "The gamma function", \
    "any x but whole x < 0; infinite at 0; overflows above 171.62 (float: 35.04)", \
    (Vml(TGamma), Libm, GnuAbi, U10, Finite, SciPy(gamma))) \
  X(Unary, digamma, Digamma, "The derivative of lgamma", \
    "any x but whole x < 0; infinite at 0; for x < 0, a double below 2 in size has the ULP of 2", \
    (SciPy(psi))) \
  X(Unary, sinpi, Sinpi, "sin(pi x)", \
    "any finite x", (Vml(Sinpi), Libm, GnuAbi)) \
  X(Unary, cospi, Cospi, "cos(pi x)", \
    "any finite x", (Vml(Cospi), Libm, GnuAbi)) \
  X(Unary, sigmoid, Sigmoid, "1 / (1 + exp(-x))", \
    "any x", (SciPy(expit))) \
  X(Unary, logit, Logit, "log(x / (1 - x)), the inverse of sigmoid", \
    "0 <= x <= 1; infinite at both ends", (SciPy(logit))) \
  X(Unary, softplus, Softplus, "log(1 + exp(x))", \
    "any x", ()) \
  X(Binary, logaddexp, Logaddexp, "log(exp(x) + exp(y))", \
    "any x and y; a result below 1 in size has the ULP of 1", (NumPy(logaddexp))) \
  X(Unary, dawson, Dawson, "Dawson's integral, exp(-x^2) times that of exp(t^2) from 0 to x", \
    "any x", (SciPy(dawsn))) \
  X(Unary, erfi, Erfi, "The imaginary error function, -i erf(ix)", \
    "any x; overflows beyond 26.71 (float: 9.56)", (SciPy(erfi)))
/* clang-format on */

#endif
