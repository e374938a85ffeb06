// Intel's Short Vector Math Library, by its entry points for this target. sincos is left out, since
// it returns its results in a way that only Intel's compilers know.
#pragma once

#include "bench/libraries.h"

#ifdef __AVX512F__
#define EXPSUM_SVML_DOUBLE(name, mode) __svml_##name##8_##mode##_z0
#define EXPSUM_SVML_FLOAT(name, mode) __svml_##name##f16_##mode##_z0
#else
#define EXPSUM_SVML_DOUBLE(name, mode) __svml_##name##4_##mode##_l9
#define EXPSUM_SVML_FLOAT(name, mode) __svml_##name##f8_##mode##_l9
#endif

// X(Shape, our name, their name, mode), for each function.
#define EXPSUM_SVML_FUNCTIONS(X, mode) \
  EXPSUM_LIBMVEC_NAMES(X##_##mode)     \
  EXPSUM_HALF_TURN_NAMES(X##_##mode)   \
  X(Unary, erfinv, erfinv, mode)       \
  X(Unary, erfcinv, erfcinv, mode)     \
  X(Unary, normal_cdf, cdfnorm, mode) X(Unary, normal_quantile, cdfnorminv, mode)

namespace expsum::bench {

#define EXPSUM_PARAMETERS_Unary(Vector) Vector
#define EXPSUM_PARAMETERS_Binary(Vector) Vector, Vector
#define EXPSUM_PARAMETERS_TwoResults(Vector)
#define EXPSUM_DECLARE_SVML(Shape, name, theirs, mode)                                       \
  extern "C" DoubleVector EXPSUM_SVML_DOUBLE(theirs,                                         \
                                             mode)(EXPSUM_PARAMETERS_##Shape(DoubleVector)); \
  extern "C" FloatVector EXPSUM_SVML_FLOAT(theirs, mode)(EXPSUM_PARAMETERS_##Shape(FloatVector));
#define EXPSUM_DECLARE_SVML_ha(Shape, name) EXPSUM_DECLARE_SVML(Shape, name, name, ha)
#define EXPSUM_DECLARE_SVML_br(Shape, name) EXPSUM_DECLARE_SVML(Shape, name, name, br)
EXPSUM_SVML_FUNCTIONS(EXPSUM_DECLARE_SVML, ha)
EXPSUM_SVML_FUNCTIONS(EXPSUM_DECLARE_SVML, br)

#define EXPSUM_IF_ONE_RESULT_Unary(...) __VA_ARGS__
#define EXPSUM_IF_ONE_RESULT_Binary(...) __VA_ARGS__
#define EXPSUM_IF_ONE_RESULT_TwoResults(...)
#define EXPSUM_FROM_SVML(Shape, name, theirs, mode) \
  EXPSUM_IF_ONE_RESULT_##Shape(                     \
      EXPSUM_WRAP(Shape, name, EXPSUM_SVML_DOUBLE(theirs, mode), EXPSUM_SVML_FLOAT(theirs, mode)))
#define EXPSUM_FROM_SVML_ha(Shape, name) EXPSUM_FROM_SVML(Shape, name, name, ha)
#define EXPSUM_FROM_SVML_br(Shape, name) EXPSUM_FROM_SVML(Shape, name, name, br)

// High accuracy: within 1 ULP.
struct SvmlHa : OnVectors {
  static constexpr const char* kName = "svml-ha";
  EXPSUM_SVML_FUNCTIONS(EXPSUM_FROM_SVML, ha)
};

// Bitwise reproducible: the same bits on every processor.
struct SvmlBr : OnVectors {
  static constexpr const char* kName = "svml-br";
  EXPSUM_SVML_FUNCTIONS(EXPSUM_FROM_SVML, br)
};

// Correctly rounded, in float only.
#define EXPSUM_SVML_ROUNDED(X) \
  X(acos)                      \
  X(asin)                      \
  X(atan)                      \
  X(cbrt)                      \
  X(cos)                       \
  X(cosh)                      \
  X(exp) X(exp10) X(exp2) X(expm1) X(log) X(log10) X(log1p) X(log2) X(sin) X(sinh) X(tan) X(tanh)
#define EXPSUM_DECLARE_SVML_cr(name) \
  extern "C" FloatVector EXPSUM_SVML_FLOAT(name, cr)(FloatVector);
EXPSUM_SVML_ROUNDED(EXPSUM_DECLARE_SVML_cr)

}  // namespace expsum::bench
